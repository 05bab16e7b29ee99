import { caseBlock } from "./facts.ts";
import { describeMetric, formatNumber, trialRates } from "./metrics.ts";
import { type Block, type Row, section, type Table } from "./outline.ts";
import type { Report, Result } from "./result.ts";
import {
  describeCounts,
  describeTarget,
  groupByArea,
  isExcused,
  isProblem,
  isSuccess,
  tally,
  VERDICTS,
} from "./summary.ts";
import { counted } from "./text.ts";

const METRIC_COLUMNS: Readonly<Record<string, string>> = {
  exchangesPerSecond: "Exchanges/s",
  lossPercent: "Loss %",
  latencyP50Us: "p50 us",
  latencyP99Us: "p99 us",
  latencyMaxUs: "Max us",
};

const CURVE_METRICS = ["latencyP50Us", "latencyP99Us", "lossPercent"];

export function runTitle({ kind, target, shard }: Report): string {
  const subject = { conformance: "Conformance of", perf: "Performance of", interop: "Interop on" };
  const part = shard ? `, part ${shard.index} of ${shard.count}` : "";
  return `${subject[kind]} ${describeTarget(target)}${part}`;
}

function countRow(name: string, results: readonly Result[]): Row {
  const counts = tally(results);
  const figures = VERDICTS.map((verdict) => ({
    text: String(counts[verdict]),
    tone: counts[verdict] > 0 ? verdict : undefined,
  }));
  return { cells: [{ text: name }, ...figures] };
}

export function areaTable({ results }: Report): Table {
  const rows = [...groupByArea(results)].map(([area, group]) => countRow(area, group));
  if (rows.length !== 1) rows.push(countRow("Total", results));
  return { type: "table", head: ["Area", "Passed", "Failed", "Warned", "Skipped", "Errors"], rows };
}

/** One point of a curve: `At 900/s: latency p50 80 us; latency p99 300 us; loss 0%`. */
function describePoint(point: Record<string, number>): string {
  const figures = CURVE_METRICS.filter((key) => key in point)
    .map((key) => describeMetric(key, point[key]!));
  return `At ${formatNumber(point.offeredPerSecond ?? 0)}/s: ${figures.join("; ")}`;
}

function metricNotes(result: Result): string[] {
  const rates = trialRates(result);
  const figures = Object.entries(result.metrics ?? {})
    .filter(([key]) => !Object.hasOwn(METRIC_COLUMNS, key))
    .map(([key, value]) => describeMetric(key, value));
  if (rates.length > 1) {
    const [lowest, highest] = [Math.min(...rates), Math.max(...rates)].map(formatNumber);
    figures.unshift(`${rates.length} trials from ${lowest} to ${highest}/s`);
  }
  const points = result.curve?.map(describePoint) ?? [];
  return [figures.join("; "), ...points, ...result.notes ?? []].filter(Boolean);
}

export function metricsTable({ results }: Report): Table {
  const rows = results.filter(({ metrics }) => metrics).map((result): Row => {
    const figures = Object.keys(METRIC_COLUMNS).map((key) => {
      const value = result.metrics?.[key];
      return { text: value === undefined ? "-" : formatNumber(value) };
    });
    return { cells: [{ text: result.id }, ...figures], notes: metricNotes(result) };
  });
  return { type: "table", head: ["Workload", ...Object.values(METRIC_COLUMNS)], rows };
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

export function unexpectedPasses({ results }: Report): Block[] {
  const items = results.filter(({ unexpectedPass }) => unexpectedPass)
    .map(({ id, knownReason }) => ({ name: id, text: knownReason }));
  return section("Unexpected passes: listed as known failures", { type: "list", items });
}

export function runConclusion(report: Report, strict: boolean): Block {
  const warning = report.incomplete ? "Incomplete: the run was interrupted. " : "";
  const text = `${warning}${describeCounts(report.results)}.`;
  return { type: "text", text, tone: isSuccess(report, strict) ? "pass" : "fail" };
}

/** A run's failures in full, and a line for what was expected or skipped. */
export function runDetails(report: Report, strict: boolean): Block[] {
  const problems = report.results.filter(isProblem);
  const excused = problems.filter((result) => isExcused(result, strict));
  const inFull = (verdict: string): Block[] =>
    problems.filter((result) => result.verdict === verdict && !isExcused(result, strict))
      .map((result) => caseBlock(result));
  const skipped = report.results.filter(({ verdict }) => verdict === "skip");
  return [
    ...section("Failures", ...inFull("fail")),
    ...section("Errors: these cases could not be judged", ...inFull("error")),
    ...section("Warnings", ...inFull("warn")),
    ...section("Known failures", byReason(excused, "knownReason")),
    ...unexpectedPasses(report),
    ...section("Skipped", byReason(skipped, "reason")),
  ];
}
