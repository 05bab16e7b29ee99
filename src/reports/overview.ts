import { comparedCases } from "./changes.ts";
import { areaMatrices, changeTables, crashTables } from "./changes_outline.ts";
import { type AnyReport, type Comparison, runLabel, runLetter } from "./comparison.ts";
import {
  comparisonConclusion,
  comparisonProvenance,
  comparisonTitle,
  legend,
  regressionsInFull,
  unconfirmedCases,
} from "./comparison_outline.ts";
import { crashBanner, crashList } from "./crashes.ts";
import { interopTables } from "./interop_outline.ts";
import { workloadTable } from "./metrics_outline.ts";
import { type Block, type Medium, section } from "./outline.ts";
import { provenanceBlocks } from "./provenance.ts";
import { rateTable } from "./ratio_outline.ts";
import type { Report } from "./result.ts";
import {
  areaTables,
  causeList,
  preflightList,
  runConclusion,
  runDetails,
  runRemarks,
  runTitle,
} from "./run_outline.ts";
import { describeTarget } from "./summary.ts";

/** A report's parts, for a renderer to arrange. */
export interface Overview {
  title: string;
  /** The outcome, in a line or two. */
  conclusion: Block[];
  /** The runs of a comparison, each with its score. */
  legend: Block[];
  /** The crashes and hangs. */
  crashes: Block[];
  /** The tables and lists that sum up the report. */
  summary: Block[];
  /** The cases that need attention. */
  details: Block[];
  /** When and where it was made. */
  provenance: Block[];
}

function runOverview(report: Report, strict: boolean, medium: Medium): Overview {
  const libraries = (report.libraries ?? []).map((one) => ({ name: describeTarget(one) }));
  const counts = report.kind === "interop" ? interopTables(report) : areaTables(report, medium);
  const figures = section("Throughput, loss and latency", workloadTable(report, medium !== "page"));
  return {
    title: runTitle(report),
    conclusion: [...crashBanner(report.results), runConclusion(report, strict)],
    legend: [],
    crashes: crashList(report.results),
    summary: [...figures, ...counts, ...section("Libraries", { type: "list", items: libraries })],
    details: medium === "page"
      ? [...causeList(report, strict), ...preflightList(report), ...runRemarks(report, false)]
      : runDetails(report, strict, medium),
    provenance: provenanceBlocks(report.provenance),
  };
}

function comparisonOverview(report: Comparison, medium: Medium): Overview {
  const columns = report.runs
    .map((run, index) =>
      medium === "terminal" || medium === "verbose" ? runLetter(index) : runLabel(run, index)
    );
  const cases = comparedCases(report);
  return {
    title: comparisonTitle(report),
    conclusion: comparisonConclusion(report, cases),
    legend: [legend(report)],
    crashes: crashTables(cases, columns),
    summary: [
      ...changeTables(cases, columns),
      ...section("Throughput, with 95% intervals", rateTable(cases, report.ratios, columns)),
      ...areaMatrices(cases, columns),
      ...unconfirmedCases(report),
    ],
    details: medium === "page" ? [] : regressionsInFull(report, medium === "verbose"),
    provenance: comparisonProvenance(report),
  };
}

/** Outlines a run or a comparison. */
export function overviewOf(report: AnyReport, strict: boolean, medium: Medium): Overview {
  return report.kind === "compare"
    ? comparisonOverview(report, medium)
    : runOverview(report, strict, medium);
}
