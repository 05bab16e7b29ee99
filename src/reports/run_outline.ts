import { type Cause, causesOf } from "./causes.ts";
import { causeBlocks, causeItem } from "./causes_outline.ts";
import { crashOf } from "./crashes.ts";
import { caseBlock, doubtsOf, verdictCell } from "./facts.ts";
import {
  type Block,
  type Cell,
  fold,
  type Item,
  type Medium,
  type Row,
  section,
  type Table,
} from "./outline.ts";
import type { Report, Result, Verdict } from "./result.ts";
import { isSuccess, shortfallOf } from "./shortfall.ts";
import {
  describeScore,
  describeTarget,
  differsFromNfd,
  failsRun,
  groupByArea,
  isExcused,
  isPreflight,
  isProblem,
  OWN_STACK,
  splitBySubject,
  tally,
} from "./summary.ts";
import { counted } from "./text.ts";

export function runTitle({ kind, target, shard }: Report): string {
  const subject = { conformance: "Conformance of", perf: "Performance of", interop: "Interop on" };
  const part = shard ? `, part ${shard.index} of ${shard.count}` : "";
  return `${subject[kind]} ${describeTarget(target)}${part}`;
}

function areaTable(results: readonly Result[]): Table {
  const hasDifferences = results.some(differsFromNfd);
  const countRow = (name: string, group: readonly Result[]): Row => {
    const counts = tally(group.filter((result) => !differsFromNfd(result)));
    const cell = (tone: Verdict, count = counts[tone]): Cell => (
      { text: String(count), tone: count > 0 ? tone : undefined }
    );
    const differing = hasDifferences ? [cell("skip", group.filter(differsFromNfd).length)] : [];
    const figures = [
      cell("pass"),
      cell("fail"),
      cell("warn"),
      ...differing,
      cell("skip"),
      cell("error"),
    ];
    return { cells: [{ text: name }, ...figures] };
  };
  const rows = [...groupByArea(results)].map(([area, group]) => countRow(area, group));
  if (rows.length > 1) rows.push(countRow("Total", results));
  const differ = hasDifferences ? ["Differ"] : [];
  const head = ["Area", "Passed", "Failed", "Warned", ...differ, "Skipped", "Errors"];
  return { type: "table", head, rows };
}

/** The target's counts by area, and below them those that say nothing about it. */
export function areaTables({ results }: Report, medium: Medium): Block[] {
  const [target, own] = splitBySubject(results);
  // The conclusion has their count, and a bad run needs the room.
  const isOwnShown = medium !== "terminal" || own.some(isProblem) ||
    target.every((one) => !failsRun(one, false));
  return [
    ...section("By area", areaTable(target)),
    ...isOwnShown ? section(`Not the forwarder: ${OWN_STACK}`, areaTable(own)) : [],
  ];
}

/** One line for each reason, since one cause often explains many cases. */
function byReason(results: readonly Result[], key: "reason" | "knownReason"): Block {
  const groups = Map.groupBy(results, (result) => result[key] ?? "no reason given");
  const items = [...groups].map(([text, group]) => ({
    name: group.length === 1 ? group[0]!.id : counted(group.length, "case"),
    text,
  }));
  return { type: "list", items };
}

function describeDifference({ expected, actual, reason }: Result): string | undefined {
  const sides = [expected && `expected ${expected}`, actual && `actual ${actual}`];
  return sides.filter(Boolean).join("; ") || reason;
}

/** What fails nothing but must not go unseen. `isBrief` leaves the discarded runs to their count. */
export function runRemarks({ results }: Report, isBrief: boolean): Block[] {
  const list = (
    heading: string,
    chosen: Result[],
    describe: (result: Result) => string | undefined,
  ): Block[] =>
    fold({ text: heading }, {
      type: "list",
      items: chosen.map((result) => ({
        name: result.id,
        caseId: result.id,
        text: describe(result),
      })),
    });
  return [
    ...list(
      "Unexpected passes: listed as known failures",
      results.filter(({ unexpectedPass }) => unexpectedPass),
      ({ knownReason }) => knownReason,
    ),
    ...list(
      "Differences from NFD's own choices",
      results.filter(differsFromNfd),
      describeDifference,
    ),
    ...list(
      "Intermittent cases and discarded runs",
      isBrief ? [] : results.filter((result) => doubtsOf(result).length > 0),
      (result) => doubtsOf(result).map(({ label, text }) => `${label}: ${text}`).join(" "),
    ),
  ];
}

/** Why a run is incomplete. */
export function describeEarlyEnd({ stoppedAt }: Pick<Report, "stoppedAt">): string {
  return stoppedAt
    ? `the run stopped at its first failure, ${stoppedAt}`
    : "the run was interrupted";
}

function describePreflight({ preflight = [], results }: Report): string | undefined {
  const failed = results.filter(isPreflight).filter(isProblem).length;
  const passed = preflight.filter(({ verdict }) => verdict === "pass").length;
  if (failed === 0) return undefined;
  return `Of the preflight checks, which ndnspec relies on, ${failed} did not pass` +
    (passed > 0 ? ` and ${passed} did.` : ".");
}

export function runConclusion(report: Report, strict: boolean): Block {
  const text = [
    report.incomplete && `Incomplete: ${describeEarlyEnd(report)}.`,
    describePreflight(report),
    describeScore(report.results),
    shortfallOf(report),
  ].filter(Boolean).join(" ");
  const tone = !isSuccess(report, strict) ? "fail" : report.results.some(crashOf) ? "warn" : "pass";
  return { type: "text", text, tone };
}

export function preflightList({ preflight = [] }: Report): Block[] {
  const items = preflight.map((result): Item => ({
    name: result.id,
    badge: verdictCell(result),
    text: result.verdict === "pass" ? result.says : result.reason,
  }));
  const isOpen = preflight.some(isProblem);
  return fold({ text: "Preflight checks" }, { type: "list", items }, isOpen);
}

const CAUSES = "What went wrong, by cause";

function newCauses({ results }: Report, strict: boolean): Cause[] {
  return causesOf(results.filter((one) => isProblem(one) && !isExcused(one, strict)), results);
}

/** The causes in a line each, where that says more than the list of cases does. */
export function causeList(report: Report, strict: boolean): Block[] {
  const causes = newCauses(report, strict);
  const isGrouped = causes.some(({ results: [first, second] }) => second || isPreflight(first));
  return isGrouped ? fold({ text: CAUSES }, { type: "list", items: causes.map(causeItem) }) : [];
}

/** One case in full for each cause, and a line for what was expected or skipped. */
export function runDetails(report: Report, strict: boolean, medium: Medium): Block[] {
  const { results } = report;
  const isVerbose = medium === "verbose";
  const excused = results.filter((result) => isProblem(result) && isExcused(result, strict));
  const skipped = results.filter((one) => one.verdict === "skip" && !differsFromNfd(one));
  const inFull = (heading: string, chosen: Result[]): Block[] =>
    isVerbose ? section(heading, ...chosen.map((result) => caseBlock(result, [], true))) : [];
  const passed = results.filter((one) => one.verdict === "pass" && one.packets);
  return [
    ...inFull("Passed", passed),
    ...inFull("Differences from NFD in full", results.filter(differsFromNfd)),
    ...inFull("Known failures in full", excused),
    ...section(CAUSES, ...newCauses(report, strict).flatMap((one) => causeBlocks(one, isVerbose))),
    // The known crashes are in the summary.
    ...section("Known failures", byReason(excused.filter((one) => !crashOf(one)), "knownReason")),
    ...runRemarks(report, medium === "terminal"),
    ...section("Skipped", byReason(skipped, "reason")),
    ...medium === "terminal" ? [] : preflightList(report),
  ];
}
