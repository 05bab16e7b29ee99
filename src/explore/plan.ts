import type { StatedFields, StatedValue } from "../scenarios/mod.ts";

/** One step of a generated script. */
export interface Action {
  /** Empty for `wait`. */
  readonly face: string;
  readonly verb: "sends" | "reads" | "closes" | "connects" | "gets" | "wait";
  readonly value?: StatedValue;
}

/** A generated script: a case that does things, and expects nothing yet. */
export interface ScriptPlan {
  /** The keys of a case that describe its set-up. */
  readonly setting: Readonly<Record<string, StatedFields>>;
  /** It reads or changes what a whole forwarder shares. */
  readonly isAlone: boolean;
  readonly actions: readonly Action[];
}

/** The packets that an action sends. */
export function packetsOf({ verb, value }: Action): StatedFields[] {
  return verb === "sends" ? [value].flat() as StatedFields[] : [];
}

/** Each packet of a list is an event, and so is every other action. */
export function countEvents(actions: readonly Action[]): number {
  return actions.reduce((sum, action) => sum + Math.max(1, packetsOf(action).length), 0);
}

export function stepOf({ face, verb, value }: Action): StatedValue {
  const head = `${face} ${verb}`.trim();
  return value === undefined ? head : { [head]: value };
}

export function settingOf({ setting, isAlone }: ScriptPlan): StatedFields {
  const parts = Object.entries(setting).filter(([, part]) => Object.keys(part).length > 0);
  return { ...isAlone && { alone: true }, ...Object.fromEntries(parts) };
}

/** The case that a recorder plays. */
export function caseOf(plan: ScriptPlan): StatedFields {
  // A file's `reads` must have a condition.
  const steps = plan.actions.map((action) =>
    action.verb === "reads"
      ? { ...action, value: { ...action.value as StatedFields, count: { min: 0 } } }
      : action
  );
  return { ...settingOf(plan), steps: steps.map(stepOf) };
}

export function without(fields: StatedFields, key: string): StatedFields {
  return Object.fromEntries(Object.entries(fields).filter(([other]) => other !== key));
}
