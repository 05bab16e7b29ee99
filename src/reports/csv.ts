import { stringify } from "csv-stringify/sync";
import {
  alignResults,
  type AnyReport,
  type Comparison,
  runLabel,
  runLetter,
} from "./comparison.ts";
import { describeDiscarded } from "./facts.ts";
import { describeMachine } from "./provenance.ts";
import { COSTS, type Ratio } from "./ratio.ts";
import type { Provenance, Report, Result } from "./result.ts";
import { areaOf, differsFromNfd, isOwnStack } from "./summary.ts";
import { symptomsOf } from "./symptoms.ts";
import { visibleLine } from "./text.ts";

type Value = string | number | boolean | undefined;

const FIELDS = [
  "verdict",
  "known",
  "level",
  "says",
  "source",
  "reason",
  "expected",
  "actual",
  "file",
  "line",
] as const;

/** These columns come last, so that the others keep their places. */
const LATER_COLUMNS: Record<string, (result: Result) => Value> = {
  ownStack: (result) => isOwnStack(result) || undefined,
  differs: (result) => differsFromNfd(result) || undefined,
  symptoms: (result) => symptomsOf(result).join("; "),
  newSymptoms: ({ newSymptoms }) => newSymptoms?.join("; "),
  needs: ({ needs }) => needs?.join("; "),
  intermittent: ({ intermittent }) => intermittent,
  discarded: ({ discarded }) => discarded?.map(describeDiscarded).join("; "),
  durationMs: ({ durationMs }) => durationMs,
};

const PROVENANCE_HEAD = ["startedAt", "ndnspecVersion", "machine"];

function provenanceCells({ startedAt, ndnspecVersion, machine }: Provenance = {}): Value[] {
  return [startedAt, ndnspecVersion, machine && describeMachine(machine)];
}

function runRows(report: Report): Value[][] {
  const { results, target, provenance } = report;
  const metricKeys = [...new Set(results.flatMap(({ metrics }) => Object.keys(metrics ?? {})))];
  const laterHead = [...Object.keys(LATER_COLUMNS), ...PROVENANCE_HEAD];
  return [
    ["id", "area", "target", "version", ...FIELDS, ...metricKeys, ...laterHead],
    ...results.map((result) => [
      result.id,
      areaOf(result.id),
      ...isOwnStack(result)
        ? ["ndnspec", provenance?.ndnspecVersion]
        : [target.name, target.version],
      ...FIELDS.map((field) => result[field]),
      ...metricKeys.map((key) => result.metrics?.[key]),
      ...Object.values(LATER_COLUMNS).map((valueOf) => valueOf(result)),
      ...provenanceCells(provenance),
    ]),
  ];
}

const QUOTIENT_KEYS = ["ratio", "low", "high", "answer"] as const;
const ANSWER_HEAD = [
  "answer",
  "method",
  ...COSTS.flatMap((cost) => QUOTIENT_KEYS.map((key) => `${cost} ${key}`)),
];

function answerCells(ratio: Ratio | undefined): Value[] {
  const costs = COSTS.flatMap((cost) => QUOTIENT_KEYS.map((key) => ratio?.[cost]?.[key]));
  return [ratio?.answer, ratio?.method, ...costs];
}

function comparisonRows(comparison: Comparison): Value[][] {
  const { runs, changes, ratios } = comparison;
  const verdicts = new Map(comparison.results.map(({ id, verdict }) => [id, verdict]));
  const notes = new Map(comparison.results.map(({ id, notes }) => [id, notes]));
  const changeById = new Map(changes.map((change) => [change.id, change]));
  const ratiosById = Map.groupBy(ratios, ({ id }) => id);
  const ratioRuns = [...new Set(ratios.map(({ run }) => run))].sort((one, other) => one - other);
  const ratioKeys = ["ratio", "low", "high"] as const;
  const ratioHead = ratioRuns.flatMap((run) =>
    ratioKeys.map((key) => `${runLetter(run)}/A ${key}`)
  );
  const laterHead = [
    "verdict",
    ...runs.flatMap((_, run) =>
      Object.keys(LATER_COLUMNS).map((key) => `${runLetter(run)} ${key}`)
    ),
    ...PROVENANCE_HEAD,
    ...ratioRuns.flatMap((run) => ANSWER_HEAD.map((key) => `${runLetter(run)}/A ${key}`)),
  ];
  return [
    ["id", "area", "change", ...runs.map(runLabel), "details", ...ratioHead, ...laterHead],
    ...[...alignResults(runs)].map(([id, results]) => [
      id,
      areaOf(id),
      changeById.get(id)?.kind,
      ...results.map((result) => result?.verdict),
      (changeById.get(id)?.details ?? notes.get(id))?.join("; "),
      ...ratioRuns.flatMap((run) => {
        const ratio = ratiosById.get(id)?.find((one) => one.run === run);
        return ratioKeys.map((key) => ratio?.[key]);
      }),
      verdicts.get(id),
      ...results.flatMap((one) =>
        Object.values(LATER_COLUMNS).map((valueOf) => one && valueOf(one))
      ),
      ...provenanceCells(comparison.provenance),
      ...ratioRuns.flatMap((run) =>
        answerCells(ratiosById.get(id)?.find((one) => one.run === run))
      ),
    ]),
  ];
}

/** Text that a spreadsheet would take for a formula gets an apostrophe in front. */
function inert(text: string): string {
  return visibleLine(text).replace(/^(?=\s*[=+\-@＝＋－＠])/, "'");
}

/** Renders a run or a comparison as CSV, with one row for each case. */
export function renderCsv(report: AnyReport): string {
  const rows = report.kind === "compare" ? comparisonRows(report) : runRows(report);
  // Quoting also keeps a cell whole where the list separator is a semicolon.
  return stringify(rows, { quoted_match: /;/, cast: { string: inert, boolean: String } });
}
