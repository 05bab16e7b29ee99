// Follows each face through a case, so that a step that could not be run, or could not fail, is
// refused before anything starts.
import { InputError } from "../input/mod.ts";
import type { Script, Step } from "./case.ts";
import { faceOfVariable, variablesIn } from "./references.ts";
import { VERBS } from "./steps/verbs.ts";

/** What a face cannot do for now, and since which line. */
interface FaceState {
  readonly state: "closed" | "paused";
  readonly line: number;
}

function isPossible({ state }: FaceState, { verb, value }: Step): boolean {
  if (verb === "closes") return true;
  if (state === "paused") return verb === "sends" || verb === "resumes";
  // What came before the closing is still there to be taken.
  return verb === "connects" || verb === "collects" || verb === "may get" ||
    verb === "gets" && typeof value !== "string";
}

/** The state of a case's faces, as its steps go by. */
export class StepOrderChecker {
  private readonly faceStates = new Map<string, FaceState>();
  private readonly unconnected: Set<string>;
  private readonly stopped = new Set<string>();

  constructor(private readonly script: Script) {
    this.unconnected = new Set([...script.faces].flatMap(([name, { late }]) => late ? name : []));
  }

  /** Why a value cannot have the faces' variables that it uses, at this point of the case. */
  missingVariable(value: unknown): string | undefined {
    for (const variable of variablesIn(value)) {
      const name = faceOfVariable(variable);
      const face = this.script.faces.get(name);
      if (!face) continue;
      if (variable.endsWith("_port") && (!face.listen || face.interface)) {
        return "only a listening face has a port, unless it is on an interface";
      }
      if (variable === name && face.listen) return `${name} has no FaceId, since it only listens`;
      if (this.unconnected.has(name)) return `${name} has no FaceId: ${name} is not connected yet`;
    }
    return undefined;
  }

  /** Throws an `InputError` at the first step that is out of place. */
  run(): void {
    const { steps, file } = this.script;
    for (const step of steps) {
      const cause = this.missingVariable(step.value) ??
        VERBS[step.verb].whyImpossible?.(step.value, this.script) ??
        step.faces.map((name) => this.follow(name, step)).find(Boolean);
      if (cause) throw new InputError(cause, file, step.line);
    }
    for (const [name, { state, line }] of this.faceStates) {
      if (state !== "paused") continue;
      throw new InputError(`${name} never resumes or closes, so its packets go unseen`, file, line);
    }
  }

  /** Notes what a step does to a face, or says why it cannot. */
  private follow(name: string, step: Step): string | undefined {
    const { verb, value, line } = step;
    const face = this.script.faces.get(name);
    // Which face `it` is shows only when the case runs.
    if (!face) return undefined;
    if (face.peer && (verb === "gets" || verb === "may get" || verb === "collects")) {
      return `${name} is the end of a link, and passes on whatever it gets`;
    }
    if (face.listen && (verb === "registers" || verb === "unregisters")) {
      return `${name} has no FaceId, since it only listens`;
    }
    const isListener = face.listen && !face.interface;
    if ((verb === "stops" || verb === "listens") && !isListener) {
      return `${name} is no listening face on loopback`;
    }
    if (verb === "connects" && face.listen && !isListener) {
      return `${name} is on an interface, where nothing connects to it`;
    }
    if (verb === "listens" && !this.stopped.delete(name)) return `${name} listens already`;
    if (this.stopped.has(name) && (verb === "connects" || verb === "sends" || verb === "stops")) {
      return `${name} has stopped listening`;
    }
    if (verb === "stops") this.stopped.add(name);
    const faceState = this.faceStates.get(name);
    if (faceState && !isPossible(faceState, step)) {
      return `${name} is ${faceState.state} since line ${faceState.line}`;
    }
    if (verb === "resumes" && !faceState) return `${name} is not paused`;

    if (verb === "connects") this.unconnected.delete(name);
    if (verb === "connects" || verb === "resumes" || verb === "closes") {
      this.faceStates.delete(name);
    }
    if (verb === "pauses") this.faceStates.set(name, { state: "paused", line });
    // The forwarder may come back to a listening face at any time.
    if ((verb === "closes" || value === "closed") && !face.listen) {
      this.faceStates.set(name, { state: "closed", line });
    }
    return undefined;
  }
}
