import type { Level } from "../reports/mod.ts";
import type { Outgoing } from "./language/outgoing.ts";
import type { ConfigSpec, FaceKind, FaceSpec, KeyKind, RouteSpec } from "./language/setting.ts";
import type { ValueTemplate } from "./language/values.ts";
import type { Prerequisites } from "./prerequisites.ts";
import type { VerbName } from "./steps/verbs.ts";

/**
 * A live case, checked and ready to run. It carries its steps in further properties, so it comes
 * from `loadCases` or `parseCases`. A copy by spread or by `structuredClone` keeps them.
 */
export interface Case {
  /** A stable slug, such as `cs/stale-data-is-not-served`. */
  readonly id: string;
  /** The ids that it had in earlier releases, which still select it. */
  readonly formerIds?: string[];
  /** The requirement. */
  readonly says: string;
  /** How binding the requirement is. */
  readonly level: Level;
  /** Where the requirement is written. */
  readonly source: string;
  /** The file that defines the case. */
  readonly file: string;
  /** The line on which the case begins. */
  readonly line: number;
}

/** One line of a case. */
export interface Step {
  readonly verb: VerbName;
  readonly faces: readonly string[];
  readonly value: unknown;
  readonly line: number;
  /** Its place among the steps as they are written, from 1. */
  readonly number: number;
  /** Inside `repeat`: the value of `$i`. */
  readonly round?: number;
}

/** A face that a case uses. */
export interface PlannedFace extends FaceSpec {
  /** The forwarder that it belongs to. */
  readonly at: string;
  /** For the end of a link between forwarders: the other end. */
  readonly peer?: string;
  /** It connects in a step, not before the first. */
  readonly late?: boolean;
  /** It listens, and a step has it stop. */
  readonly stops?: boolean;
  /** A route, a setting or a step depends on its FaceId. */
  readonly needsId?: boolean;
}

/**
 * What the runner needs of a case. It stays out of the public type so that it can change. It is
 * plain data, with no function and no object that counts by its identity, so that a copy runs.
 */
export interface Script extends Case {
  readonly forwarders: ReadonlyMap<string, ConfigSpec>;
  readonly faces: ReadonlyMap<string, PlannedFace>;
  readonly transports?: readonly FaceKind[];
  readonly keys: Readonly<Record<string, KeyKind>>;
  readonly routes: readonly (RouteSpec & { name: ValueTemplate })[];
  readonly strategies: readonly { at: string; name: ValueTemplate; strategy: ValueTemplate }[];
  readonly packets: Readonly<Record<string, Outgoing>>;
  readonly steps: readonly Step[];
  readonly prerequisites: Prerequisites;
  /** With a sweep: the case at each of its points. Its other properties are those of the first. */
  readonly points?: readonly Script[];
  /** Of one such point: its values, as in `size=253`. */
  readonly label?: string;
}

/** The scripts that are played for a case. */
export function scriptsOf(script: Script): readonly Script[] {
  return script.points ?? [script];
}

/** Whether a case has all that the runner needs. One made by hand, or read from JSON, has not. */
export function isScript(one: Case & Partial<Script>): one is Script {
  return one.forwarders instanceof Map && one.faces instanceof Map && Array.isArray(one.steps) &&
    one.prerequisites?.capabilities instanceof Set &&
    [one.keys, one.routes, one.strategies, one.packets].every((part) => part instanceof Object);
}
