import { type Cause, causesOf } from "./causes.ts";
import { crashOf, lastWordsOf } from "./crashes.ts";
import { caseBlock, verdictCell } from "./facts.ts";
import type { Block, Fact, Item } from "./outline.ts";
import type { Result } from "./result.ts";
import { counted } from "./text.ts";

/** How many cases a cause touches, unless that is only the one that is shown. */
function describeReach({ results, blocked, workedAround }: Cause): string {
  return [
    results.length > 1 && `${results.length - 1} more alike`,
    blocked.length > 0 && `${counted(blocked.length, "case is", "cases are")} blocked`,
    workedAround.length > 0 && `${counted(workedAround.length, "case")} ran with a workaround`,
  ].filter(Boolean).join(", ");
}

/** A cause in a line. */
export function causeItem(cause: Cause): Item {
  const [first] = cause.results;
  const { id, reason, actual, log } = first;
  const evidence = crashOf(first) ? lastWordsOf(log)[0] : actual;
  const reach = describeReach(cause);
  const text = [reach && `(${reach})`, reason, evidence];
  return { name: id, caseId: id, badge: verdictCell(first), text: text.filter(Boolean).join(" ") };
}

/** These problems in a line for each cause. */
export function causeItems(problems: readonly Result[]): Item[] {
  return causesOf(problems, []).map(causeItem);
}

function idsOf(label: string, results: readonly Result[]): Fact[] {
  const text = results.map(({ id }) => id).join("\n");
  return text ? [{ label, text, form: "ids" }] : [];
}

/** One case of a cause in full, and the ids of the others. `isVerbose` has those in full too. */
export function causeBlocks(cause: Cause, isVerbose: boolean, leading: Fact[] = []): Block[] {
  const { results: [first, ...others], blocked } = cause;
  const reach = describeReach(cause);
  const facts = [
    ...leading,
    ...reach ? [{ label: "Reach", text: `${reach}.` }] : [],
    ...idsOf("Alike", others),
    ...idsOf("Blocked", blocked),
  ];
  return [
    { ...caseBlock(first, facts, isVerbose), inBrief: causeItem(cause) },
    ...isVerbose ? others.map((result) => caseBlock(result, leading, true)) : [],
  ];
}
