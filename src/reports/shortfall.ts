// Exit code 0 says that what was asked for was judged, so too little judged is no success.
import { alignResults, type AnyReport, type Comparison, runLetter } from "./comparison.ts";
import type { Report, Result } from "./result.ts";
import { differsFromNfd, failsRun, isJudged, isOwnStack } from "./summary.ts";
import { counted } from "./text.ts";

const WAY_OUT = "--allow-skips accepts that.";

/** Checks of our own stack count only where nothing else was asked for. */
function askedFor(results: readonly Result[]): Result[] {
  const cases = results.filter(({ wholeRun }) => !wholeRun);
  return cases.every(isOwnStack) ? cases : cases.filter((result) => !isOwnStack(result));
}

function runShortfall({ kind, results, shard }: Report): string | undefined {
  // Whatever is wrong with the whole shows in a part that holds some of its cases.
  if (shard && shard.count > 1 && (results.length === 0 || shard.judgedElsewhere)) return undefined;
  const asked = askedFor(results);
  // An error fails the run by itself.
  if (asked.some(({ verdict }) => verdict !== "skip")) return undefined;
  if (asked.length === 0) return `Nothing was judged: the report holds no case. ${WAY_OUT}`;
  const or = asked.some(differsFromNfd) ? " or only differs from NFD's own choice" : "";
  const subject = kind === "interop" ? "another library" : "the target";
  return `Nothing was judged on ${subject}: every selected case was skipped${or}. ${WAY_OUT}`;
}

type Row = readonly (Result | undefined)[];

function lackOfCommonCases(runs: readonly Report[], rows: readonly Row[]): string | undefined {
  const judged = new Set(askedFor(runs.flatMap(({ results }) => results)).filter(isJudged));
  for (let run = 1; run < runs.length; run++) {
    const pairs = rows.map((row) => [row[0], row[run]]).filter((pair) => pair.every(Boolean));
    if (pairs.some((pair) => pair.every((one) => judged.has(one!)))) continue;
    const lack = pairs.length === 0 ? "no id" : "no case that was judged on both targets";
    return `Nothing was compared: A and ${runLetter(run)} have ${lack} in common. ${WAY_OUT}`;
  }
  return undefined;
}

/** A case that has gone missing may be the one that would have failed. */
function lossOfCases(runs: readonly Report[], rows: readonly Row[]): string | undefined {
  const judged = rows.filter(([baseline]) => baseline && isJudged(baseline) && !baseline.wholeRun);
  const losses = runs.flatMap((_, run) => {
    const { length } = judged.filter((row) => !row[run]);
    return length === 0 ? [] : `${runLetter(run)} lacks ${counted(length, "case")} that A judged.`;
  });
  if (losses.length === 0) return undefined;
  return `${losses.join(" ")} Compare a part with --filter or --exclude, or else ${WAY_OUT}`;
}

function comparisonShortfall({ runs }: Comparison): string | undefined {
  const rows = [...alignResults(runs).values()];
  return lackOfCommonCases(runs, rows) ?? lossOfCases(runs, rows);
}

/** Why a report is no success, whatever its results say: a sentence or two, or undefined. */
export function shortfallOf(report: AnyReport): string | undefined {
  if (report.allowSkips || report.incomplete) return undefined;
  return report.kind === "compare" ? comparisonShortfall(report) : runShortfall(report);
}

/**
 * Whether a report is complete, judged something, and all in it is as expected: what exit code 0
 * says.
 *
 * @param strict Counts known failures and warnings as failures too.
 */
export function isSuccess(report: AnyReport, strict: boolean = false): boolean {
  return !report.incomplete && !report.results.some((result) => failsRun(result, strict)) &&
    shortfallOf(report) === undefined;
}
