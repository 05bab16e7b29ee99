// Writes a script, with what it should bring about, as an ordinary scenario file.
import type { Recording, StatedFields, StatedValue } from "../scenarios/mod.ts";
import { type Departure, isDataset, kindOf } from "./difference.ts";
import { packetsOf, type ScriptPlan, settingOf, stepOf } from "./plan.ts";

function inOneLine(value: StatedValue): string {
  if (Array.isArray(value)) return `[${value.map(inOneLine).join(", ")}]`;
  if (typeof value !== "object") {
    return /^[\w/$][\w/$=~.-]*$/.test(`${value}`) ? `${value}` : JSON.stringify(value);
  }
  const pairs = Object.entries(value).map(([key, one]) => `${inOneLine(key)}: ${inOneLine(one)}`);
  return pairs.length > 0 ? `{ ${pairs.join(", ")} }` : "{}";
}

function lineOf(step: StatedValue): string {
  if (typeof step !== "object") return `${step}`;
  return Object.entries(step).map(([head, value]) => `${head}: ${inOneLine(value)}`).join();
}

function only(item: StatedFields, keys: readonly string[]): StatedFields {
  return Object.fromEntries(keys.map((key) => [key, item[key] ?? "absent"]));
}

/** The fields that a kind of packet can be asked for, of those that differ in one of them. */
function statedKeys(packet: StatedFields, { keys, signature }: Departure): string[] {
  const kind = kindOf(packet);
  const applies = kind === "status" ? signature.includes(" answer ") : signature.startsWith(kind);
  return [kind, ...applies ? keys : []];
}

function stepsOf(
  plan: ScriptPlan,
  expected: Recording,
  found: Departure,
  index: number,
): StatedValue[] {
  const action = plan.actions[index]!;
  const seen = expected.steps[index] ?? {};
  const isLast = index === found.step;
  const steps = action.verb === "reads" ? [] : [stepOf(action)];
  for (const [subject, items] of Object.entries(seen)) {
    const isFound = isLast && subject === found.subject;
    if (isDataset(subject)) {
      const has = items.map((item) =>
        only(
          item,
          "name" in item
            ? ["name", ...found.keys]
            : [...found.keys, kindOf(item)].slice(0, found.keys.length || 1),
        )
      );
      const conditions = isFound
        ? { ...has.length > 0 && { has }, count: has.length }
        : { count: { min: 0 } };
      steps.push(stepOf({ ...action, value: { ...action.value as StatedFields, ...conditions } }));
    } else if (items.length > 0) {
      const packets = items.map((item) =>
        only(item, isFound ? statedKeys(item, found) : [kindOf(item)])
      );
      const isAccepted = subject === action.face && !isFound && packets.length === 1 &&
        packets[0]!.status === 200 && "command" in (packetsOf(action)[0] ?? {});
      if (isAccepted) steps[0] = { [`${subject} commands`]: action.value! };
      else steps.push({ [`${subject} gets`]: packets.length > 1 ? packets : packets[0]! });
    }
  }
  if (isLast && found.signature.startsWith("extra") && !isDataset(found.subject)) {
    steps.push({ [`${found.subject} gets`]: "nothing" });
  }
  // Two sends of one face could share a read, where the script had them apart.
  const next = plan.actions[index + 1];
  if (
    steps.length === 1 && action.verb === "sends" && next?.verb === "sends" &&
    next.face === action.face
  ) {
    if (Object.keys(seen).length === 0) steps.push({ [`${action.face} gets`]: "nothing" });
  }
  return steps;
}

/** The text of a case, and the first line at which it may fail for the find's sake. */
export interface WrittenCase {
  readonly text: string;
  readonly firstLine: number;
}

export function writeCase(
  key: string,
  about: { says: string; source: string },
  plan: ScriptPlan,
  expected: Recording,
  found: Departure,
): WrittenCase {
  const head = Object.entries({
    says: about.says,
    level: "must",
    source: about.source,
    ...settingOf(plan),
  });
  const byAction = plan.actions.map((_, index) => stepsOf(plan, expected, found, index));
  const lines = [
    "area: explore",
    "cases:",
    `  ${key}:`,
    ...head.map(([name, value]) => `    ${name}: ${inOneLine(value)}`),
    "    steps:",
    ...byAction.flat().map((step) => `      - ${lineOf(step)}`),
  ];
  const firstLine = found.subject ? lines.length - byAction.at(-1)!.length + 1 : 0;
  return { text: `${lines.join("\n")}\n`, firstLine };
}
