// Where one recording departs from another.
import type { Recording, StatedFields } from "../scenarios/mod.ts";
import { packetsOf, type ScriptPlan } from "./plan.ts";

/** One way in which a recording is not as expected. */
export interface Departure {
  /** The index of the action, or the number of actions for the closing of the faces. */
  readonly step: number;
  /** A face or a dataset. Empty when the run came to an early end. */
  readonly subject: string;
  /** The fields that differ. */
  readonly keys: readonly string[];
  /** Says what differs, and is the same for every script that shows it. */
  readonly signature: string;
  /** An item is there on one side only, which many causes can bring about. */
  readonly isVague: boolean;
}

export function isDataset(subject: string): boolean {
  return subject.includes("/");
}

export function kindOf(packet: StatedFields): string {
  return Object.keys(packet)[0]!;
}

/** The items of `items` that `others` has no twin for. */
function unmatched(
  items: readonly StatedFields[],
  others: readonly StatedFields[],
): StatedFields[] {
  const twins = Map.groupBy(others, (one) => JSON.stringify(one));
  return items.filter((item) => !twins.get(JSON.stringify(item))?.pop());
}

function differingKeys(one: StatedFields, other: StatedFields): string[] {
  return Object.keys({ ...one, ...other })
    .filter((key) => JSON.stringify(one[key]) !== JSON.stringify(other[key]));
}

function compareItems(
  subject: string,
  command: string,
  expected: readonly StatedFields[],
  actual: readonly StatedFields[],
): Omit<Departure, "step" | "subject">[] {
  const extra = unmatched(actual, expected);
  const labelOf = (item: StatedFields): string =>
    isDataset(subject) ? subject : "status" in item ? `${command} answer` : kindOf(item);
  const identityOf = (item: StatedFields): string =>
    `${labelOf(item)} ${
      isDataset(subject) ? item.name : "status" in item || JSON.stringify(item[kindOf(item)])
    }`;
  const alone = (word: string, item: StatedFields): Omit<Departure, "step" | "subject"> => (
    { keys: [], signature: `${word} ${labelOf(item)}`, isVague: true }
  );
  const found = unmatched(expected, actual).map((item) => {
    const index = extra.findIndex((other) => identityOf(other) === identityOf(item));
    if (index < 0) return alone("missing", item);
    const all = differingKeys(item, extra.splice(index, 1)[0]!);
    // Another status brings other fields with it, and another field another size.
    const causes = all.includes("status") ? ["status"] : all.filter((key) => !/size$/i.test(key));
    const keys = causes.length > 0 ? causes : all;
    return { keys, signature: `${labelOf(item)} ${keys[0]}`, isVague: false };
  });
  return [...found, ...extra.map((item) => alone("extra", item))];
}

/** In the order of the steps. Nothing is said of those that `expected` did not come through. */
export function departures(plan: ScriptPlan, expected: Recording, actual: Recording): Departure[] {
  const found = actual.steps.slice(0, expected.steps.length).flatMap((seen, step) => {
    const wanted = expected.steps[step]!;
    const command = `${packetsOf(plan.actions[step]!)[0]?.command ?? "late"}`;
    return Object.keys({ ...wanted, ...seen }).sort().flatMap((subject) =>
      compareItems(subject, command, wanted[subject] ?? [], seen[subject] ?? [])
        .map((one) => ({ ...one, step, subject }))
    );
  });
  const step = actual.steps.length;
  if (!actual.end || expected.end && expected.steps.length <= step) return found;
  const signature = `${actual.end.isInSetUp ? "set-up " : ""}${actual.end.symptom}`;
  return [...found, { step, subject: "", keys: [], signature, isVague: true }];
}

/** What follows a packet that went astray is most likely its effect, unless it ends the run. */
export function earliest(all: readonly Departure[]): Departure[] {
  const firstVague = all.find(({ isVague }) => isVague)?.step ?? Infinity;
  return all.filter(({ step, subject }) => step <= firstVague || !subject);
}
