import type { Result, TargetInfo, Verdict } from "./result.ts";
import { counted } from "./text.ts";

/** Every verdict, in the order of the tables' columns. */
export const VERDICTS: readonly Verdict[] = ["pass", "fail", "warn", "skip", "error"];

/** What reports call the subject of the checks in which no forwarder takes part. */
export const OWN_STACK = "ndnspec's own stack";

/** The vectors, and the interop cases in which no other library takes part. */
const OWN_IDS = /^(vectors|interop\/vectors\/ndnspec|interop\/\w+\/ndnspec\/ndnspec)\//;

/** Whether a result is of our own stack, not of the target. Older reports do not state it. */
export function isOwnStack({ ownStack, id, notes }: Result): boolean {
  return ownStack ?? (OWN_IDS.test(id) || !!notes?.includes("No forwarder takes part."));
}

/** The first segment of the id of a preflight check. */
export const PREFLIGHT_AREA = "preflight";

/** Whether a result is of a check of what the harness itself relies on. */
export function isPreflight({ id, wholeRun }: Result): boolean {
  return wholeRun === true && id.startsWith(`${PREFLIGHT_AREA}/`);
}

/** The target's results, and those of our own stack. */
export function splitBySubject(results: readonly Result[]): [target: Result[], own: Result[]] {
  return [results.filter((result) => !isOwnStack(result)), results.filter(isOwnStack)];
}

/** Whether a case ran, and the target's choice is not NFD's. Older reports say so in the reason. */
export function differsFromNfd({ verdict, differs, reason = "" }: Result): boolean {
  return verdict === "skip" && (differs ?? reason.startsWith("differs from NFD"));
}

/** Whether a result says that its subject does or does not meet the requirement. */
export function isJudged({ verdict }: Result): boolean {
  return verdict !== "skip" && verdict !== "error";
}

/** The group of an id: its first segment, or for interop the table and the library too. */
export function areaOf(id: string): string {
  const segments = id.split("/");
  const depth = segments[0] === "interop" ? Math.min(3, segments.length - 1) : 1;
  return segments.slice(0, Math.max(1, depth)).join("/");
}

export function groupByArea(results: readonly Result[]): Map<string, Result[]> {
  return Map.groupBy(results, ({ id }) => areaOf(id));
}

export function tally(results: readonly Result[]): Record<Verdict, number> {
  const counts = { pass: 0, fail: 0, warn: 0, skip: 0, error: 0 };
  for (const { verdict } of results) counts[verdict]++;
  return counts;
}

/** Whether a result has something to explain: a failure, a warning or an error. */
export function isProblem({ verdict }: Result): boolean {
  return verdict !== "pass" && verdict !== "skip";
}

/** The cases passed, out of those that ran, such as `12/14`. */
export function describeShare(results: readonly Result[]): string {
  const passed = results.filter(({ verdict }) => verdict === "pass").length;
  return `${passed}/${passed + results.filter(isProblem).length}`;
}

/** Whether a known-failure list excuses the result. Nothing excuses an error. */
export function isExcused(result: Result, strict: boolean): boolean {
  return result.known === true && result.verdict !== "error" && !strict;
}

/** Whether a result fails its run. `strict` also counts known failures and warnings. */
export function failsRun(result: Result, strict: boolean): boolean {
  if (result.verdict === "warn") return strict;
  return isProblem(result) && !isExcused(result, strict);
}

/** A target's name and version. */
export function describeTarget({ name, version }: TargetInfo): string {
  return `${name} ${version}`.trim();
}

/** The counts in one line, such as `12 passed, 2 failed (1 known)`. */
function describeCounts(results: readonly Result[]): string {
  const counts = tally(results);
  const known = tally(results.filter((result) => isExcused(result, false)));
  const differing = results.filter(differsFromNfd).length;
  const helped = tally(results.filter(({ workedAround }) => workedAround)).pass;
  const blocked = results.filter(({ blockedBy }) => blockedBy).length;
  const ofWhich = (count: number, words: string): string => count > 0 ? ` (${count} ${words})` : "";
  const phrase = (count: number, words: string, excused = 0): string | false =>
    count > 0 && `${count} ${words}${ofWhich(excused, "known")}`;
  return [
    `${counts.pass} passed${ofWhich(helped, "with a workaround")}`,
    phrase(counts.fail, "failed", known.fail),
    phrase(counts.warn, "warned", known.warn),
    phrase(differing, `${differing === 1 ? "differs" : "differ"} from NFD`),
    phrase(counts.skip - differing, "skipped"),
    counts.error > 0 && counted(counts.error, "error") + ofWhich(blocked, "blocked"),
  ].filter(Boolean).join(", ");
}

/** The target's counts, then those of our own stack, then what had to be run again. */
export function describeScore(results: readonly Result[]): string {
  const [target, own] = splitBySubject(results);
  const discarded = results.flatMap((result) => result.discarded ?? []).length;
  const intermittent = results.filter((result) => result.intermittent).length;
  return [
    target.length === 0 && own.length > 0 ? "No forwarder was graded" : describeCounts(target),
    own.length > 0 && `Apart from that, ${OWN_STACK}: ${describeCounts(own)}`,
    intermittent > 0 && `${counted(intermittent, "case was", "cases were")} intermittent`,
    discarded > 0 && `${counted(discarded, "run was", "runs were")} discarded`,
  ].filter(Boolean).map((sentence) => `${sentence}.`).join(" ");
}
