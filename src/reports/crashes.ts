// A crash or a hang matters more than any other failure, whether it is known or not.
import { type Block, type Item, section } from "./outline.ts";
import type { Result } from "./result.ts";
import { isExcused, isProblem } from "./summary.ts";
import { reservedWordOf, symptomsOf } from "./symptoms.ts";
import { counted } from "./text.ts";

const KINDS = ["crash", "hang"] as const;

/** Whether a case ended in a crash or in a hang, and in which. */
export function crashOf(result: Result | undefined): "crash" | "hang" | undefined {
  const words = result && isProblem(result) ? symptomsOf(result).map(reservedWordOf) : [];
  return KINDS.find((kind) => words.includes(kind));
}

/** The lines of a log from that in which a program says why it dies. Empty if there is none. */
export function lastWordsOf(log: string = ""): string[] {
  const lines = log.trimEnd().split("\n");
  const start = lines.findIndex((line) => /assert|panic|fatal|what\(\)|Sanitizer/i.test(line));
  return start < 0 ? [] : lines.slice(start);
}

/** Such as `8 crashes (8 known) and 1 hang`; empty when there is neither. */
export function countCrashes(results: readonly Result[]): string {
  return KINDS.flatMap((kind) => {
    const group = results.filter((result) => crashOf(result) === kind);
    const known = group.filter((result) => isExcused(result, false)).length;
    const count = counted(group.length, kind, kind === "crash" ? "crashes" : "hangs");
    return group.length === 0 ? [] : known > 0 ? `${count} (${known} known)` : count;
  }).join(" and ");
}

/** What happened, and its cause where that is known. */
export function describeCrash({ reason, known, knownReason = "listed." }: Result): string {
  return [reason?.replace(/\.?$/, "."), known && `Known: ${knownReason}`].filter(Boolean).join(" ");
}

/** The line that stands above a run's score. */
export function crashBanner(results: readonly Result[]): Block[] {
  const counts = countCrashes(results);
  return counts ? [{ type: "text", text: `${counts}.`, tone: "crash" }] : [];
}

/** A run's crashes and hangs, the new ones first. */
export function crashList(results: readonly Result[]): Block[] {
  const items = results.filter(crashOf)
    .sort((one, other) => Number(one.known ?? false) - Number(other.known ?? false))
    .map((result): Item => ({
      name: result.id,
      caseId: result.id,
      badge: { text: crashOf(result)!, tone: "crash" },
      text: describeCrash(result),
    }));
  return section("Crashes and hangs", { type: "list", items });
}
