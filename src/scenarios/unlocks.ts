// Counts the cases that a target can run, and those that each further capability would add.
import { SET_UP_CAPABILITIES, type Target } from "../targets/mod.ts";
import { type Case, isScript, type Script, scriptsOf } from "./case.ts";

/** What one further capability would bring. */
export interface Unlock {
  readonly capability: string;
  /** The cases that lack nothing else. */
  readonly alone: number;
  /** Those that lack others too. */
  readonly withOthers: number;
}

export interface Reach {
  /** The cases that can be run. */
  readonly runnable: number;
  /** The most rewarding first. */
  readonly unlocks: readonly Unlock[];
}

function lackedBy({ prerequisites, transports = [] }: Script, target: Target): Set<string> {
  const lacks = (capability: string): boolean => target.lacks(capability) !== undefined;
  const transport = transports.every(lacks) ? transports.slice(0, 1) : [];
  return new Set(
    [...prerequisites.capabilities, ...transport].filter(lacks).map((capability) => {
      // With NFD's management, that is what offers it.
      const [, module] = SET_UP_CAPABILITIES[capability] ?? [];
      return module && !lacks("mgmt:rib") ? module : capability;
    }),
  );
}

export function reachOf(cases: readonly Case[], target: Target): Reach {
  // A case is run if any point of its sweep is.
  const lacked = cases.filter(isScript).map((script) =>
    scriptsOf(script).map((point) => lackedBy(point, target))
      .reduce((least, one) => one.size < least.size ? one : least)
  );
  const unlocks = [...new Set(lacked.flatMap((one) => [...one]))].map((capability): Unlock => {
    const needing = lacked.filter((one) => one.has(capability));
    const alone = needing.filter(({ size }) => size === 1).length;
    return { capability, alone, withOthers: needing.length - alone };
  });
  return {
    runnable: lacked.filter(({ size }) => size === 0).length,
    unlocks: unlocks.sort((one, other) =>
      other.alone - one.alone || other.withOthers - one.withOthers
    ),
  };
}
