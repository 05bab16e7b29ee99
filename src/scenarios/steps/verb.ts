import type { z } from "../../input/mod.ts";
import type { Script } from "../case.ts";
import type { PrerequisiteCollector } from "../prerequisites.ts";
import type { CaseFace } from "../fixture/case_face.ts";
import type { Fixture } from "../fixture/fixture.ts";

/** Stands for the face that got the packet in the last `A or B gets`. */
export const CHOSEN_FACE = "it";

/** The faces that a step names. A verb that takes none must not look at them. */
export type StepFaces = readonly [CaseFace, ...CaseFace[]];

/** One kind of step. */
export interface Verb<Value> {
  /** How many faces stand before the verb; `some` allows `A or B`. */
  readonly faces: "none" | "one" | "some";
  /** What follows the colon. */
  readonly schema: z.ZodType<Value>;
  /** Why the step cannot be played with the set-up of this case. */
  whyImpossible?(value: Value, script: Script): string | undefined;
  /** Adds what the step needs of a target. */
  addPrerequisites?(value: Value, prerequisites: PrerequisiteCollector): void;
  /** Does the step, and throws a `Mismatch` when the forwarder is at fault. */
  run(fixture: Fixture, faces: StepFaces, value: Value): Promise<void>;
}
