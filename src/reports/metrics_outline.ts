// The tables of the workloads' figures.
import { describeMetric, formatMetric, formatNumber, metricName, trialRates } from "./metrics.ts";
import type { Cell, Row, Table } from "./outline.ts";
import type { Report, Result } from "./result.ts";
import { isOwnStack, OWN_STACK } from "./summary.ts";
import { verdictCell } from "./facts.ts";

type Figures = Record<string, number>;

type Columns = Readonly<Record<string, string>>;

/** As many as fit a terminal beside a workload's id. */
const COLUMNS: Columns = {
  exchangesPerSecond: "Exchanges",
  lossPercent: "Loss",
  latencyP50Us: "Median",
  latencyP95Us: "p95",
  latencyP99Us: "p99",
  latencyP999Us: "p99.9",
};
const SERIES_COLUMNS: Columns = { ...COLUMNS, latencyMaxUs: "Max" };

const CURVE_METRICS = [
  "latencyP50Us",
  "latencyP95Us",
  "latencyP99Us",
  "latencyP999Us",
  "lossPercent",
];

function figureCell(figures: Figures | undefined, key: string): Cell {
  return { text: figures && Object.hasOwn(figures, key) ? formatMetric(key, figures[key]!) : "-" };
}

function cellsOf(figures: Figures | undefined, columns: Columns): Cell[] {
  return Object.keys(columns).map((key) => figureCell(figures, key));
}

/** One point of a curve: `At 900/s: median latency 80 µs; ...; loss 0%`. */
function describePoint(point: Figures): string {
  const figures = CURVE_METRICS.filter((key) => key in point)
    .map((key) => describeMetric(key, point[key]!));
  return `At ${formatNumber(point.offeredPerSecond ?? 0)}/s: ${figures.join("; ")}`;
}

function otherFigures(result: Result): string[] {
  const rates = trialRates(result);
  const figures = Object.entries(result.metrics ?? {})
    .filter(([key]) => !Object.hasOwn(COLUMNS, key))
    .map(([key, value]) => describeMetric(key, value));
  if (rates.length > 1) {
    const [lowest, highest] = [Math.min(...rates), Math.max(...rates)].map(formatNumber);
    figures.unshift(`${rates.length} trials from ${lowest} to ${highest}/s`);
  }
  return [figures.join("; "), ...result.curve?.map(describePoint) ?? []];
}

/** A row for each workload. `withAll` puts the figures that have no column into its notes. */
export function workloadTable({ results }: Report, withAll: boolean): Table {
  const rows = results.filter(({ metrics }) => metrics).map((result): Row => {
    const { id, verdict, metrics, notes = [] } = result;
    const tone = verdict === "pass" ? undefined : verdictCell(result).tone;
    return {
      cells: [{ text: id, caseId: id, tone }, ...cellsOf(metrics, COLUMNS)],
      notes: [
        verdict === "pass"
          ? ""
          : [verdictCell(result).text, result.reason].filter(Boolean).join(": "),
        isOwnStack(result) ? `This measures ${OWN_STACK}.` : "",
        ...withAll ? otherFigures(result) : [],
        ...notes,
      ].filter(Boolean),
    };
  });
  return { type: "table", head: ["Workload", ...Object.values(COLUMNS)], rows };
}

/** Every metric of one workload, with a column for each run. */
export function metricTable(row: readonly (Result | undefined)[], columns: string[]): Table {
  const keys = new Set(row.flatMap((result) => Object.keys(result?.metrics ?? {})));
  const rows = [...keys].map((key): Row => {
    const text = metricName(key).replace(/^./, (first) => first.toUpperCase());
    return { cells: [{ text }, ...row.map((result) => figureCell(result?.metrics, key))] };
  });
  return { type: "table", head: ["Metric", ...columns], rows };
}

/** A workload's figures by trial, and by offered rate. */
export function seriesTables({ trials = [], curve = [] }: Result): Table[] {
  const table = (title: string, rows: Cell[][]): Table => (
    {
      type: "table",
      head: [title, ...Object.values(SERIES_COLUMNS)],
      rows: rows.map((cells) => ({ cells })),
    }
  );
  return [
    table(
      "Trial",
      trials.map((trial, index) => [{ text: `${index + 1}` }, ...cellsOf(trial, SERIES_COLUMNS)]),
    ),
    table(
      "Offered",
      curve.map((
        point,
      ) => [figureCell(point, "offeredPerSecond"), ...cellsOf(point, SERIES_COLUMNS)]),
    ),
  ].filter(({ rows }) => rows.length > 0);
}
