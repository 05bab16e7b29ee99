import { alignResults, type AnyReport, runLabel, runsOf } from "../comparison.ts";
import { type Content, element, type Markup } from "../markup.ts";
import type { Report, Result } from "../result.ts";
import { describeTarget } from "../summary.ts";
import { visibleLine } from "../text.ts";
import { PALETTE } from "./theme.ts";

const PERCENTILES = [["p99.9", "latencyP999Us", [2, 3]], ["p99", "latencyP99Us", []], [
  "p95",
  "latencyP95Us",
  [10, 3, 2, 3],
], ["p50", "latencyP50Us", [6, 4]]] as const;
/** Beyond this spread the short bars would vanish on a linear axis. */
const WIDEST_LINEAR_SPREAD = 10;

type Rows = [id: string, results: (Result | undefined)[]][];

function seriesOf(runs: readonly Report[], index: number, suffix = ""): Record<string, string> {
  const run = runs[index]!;
  const name = runs.length > 1 ? runLabel(run, index) : describeTarget(run.target);
  const colour = PALETTE[index % PALETTE.length]!;
  return { label: visibleLine(name) + suffix, borderColor: colour, backgroundColor: colour };
}

function axis(title: string, isLogarithmic: boolean): object {
  return {
    type: isLogarithmic ? "logarithmic" : "linear",
    title: { display: true, text: isLogarithmic ? `${title} (log scale)` : title },
    ticks: { maxTicksLimit: 7, maxRotation: 0, format: { notation: "compact" } },
  };
}

function figure(caption: string, height: number, chart: object): Markup {
  const attributes = { role: "img", "aria-label": caption, "data-chart": JSON.stringify(chart) };
  return element(
    "figure",
    {},
    element("figcaption", {}, caption),
    element("div", { style: `height: ${height}px` }, element("canvas", attributes)),
  );
}

function throughputChart(runs: readonly Report[], rows: Rows): Markup[] {
  const rateOf = (result?: Result): number | null => result?.metrics?.exchangesPerSecond ?? null;
  const measured = rows.filter(([, results]) => results.some((one) => rateOf(one) !== null));
  if (measured.length === 0) return [];
  const rates = measured.flatMap(([, results]) => results.flatMap((one) => rateOf(one) || []));
  const isWide = Math.max(...rates) > WIDEST_LINEAR_SPREAD * Math.min(...rates);
  const datasets = runs.map((_, index) => ({
    ...seriesOf(runs, index),
    data: measured.map(([, results]) => rateOf(results[index])),
  }));
  const min = isWide ? 10 ** Math.floor(Math.log10(Math.min(...rates) / 2)) : 0;
  const scales = {
    x: { ...axis("Exchanges per second", isWide), min },
    y: { ticks: { autoSkip: false } },
  };
  return [figure("Throughput", 110 + measured.length * (14 + 14 * runs.length), {
    type: "bar",
    data: { labels: measured.map(([id]) => visibleLine(id).replace(/^perf\//, "")), datasets },
    options: { indexAxis: "y", scales },
  })];
}

function pointsOf(result: Result | undefined, key: string): { x: number; y: number }[] {
  return (result?.curve ?? [])
    .flatMap(({ offeredPerSecond: x, [key]: y }) => x !== undefined && y ? [{ x, y }] : [])
    .sort((one, other) => one.x - other.x);
}

function latencyChart(runs: readonly Report[], [id, results]: Rows[number]): Markup[] {
  const datasets = results.flatMap((result, index) =>
    PERCENTILES.map(([name, key, borderDash]) => ({
      ...seriesOf(runs, index, ` ${name}`),
      ...borderDash.length > 0 ? { borderDash, backgroundColor: "transparent" } : {},
      data: pointsOf(result, key),
    }))
  ).filter(({ data }) => data.length > 0);
  if (datasets.length === 0) return [];
  const scales = {
    x: axis("Interests offered per second", false),
    y: axis("Latency, \u00b5s", true),
  };
  const chart = { type: "line", data: { datasets }, options: { scales } };
  return [figure(`Latency against load: ${id}`, 360, chart)];
}

/** The report's charts, each a canvas that carries its Chart.js configuration. */
export function renderCharts(report: AnyReport): Content[] {
  const runs = runsOf(report);
  const rows = [...alignResults(runs)];
  return [...throughputChart(runs, rows), ...rows.flatMap((row) => latencyChart(runs, row))];
}

/** The source of Chart.js for browsers, from the installed package. */
export async function chartLibrary(): Promise<string> {
  // Only an import makes Deno install the package; its browser build is not among its exports.
  await import("chart.js");
  const source = await Deno.readTextFile(
    new URL("chart.umd.min.js", import.meta.resolve("chart.js")),
  );
  return source.replace(/^\/\/# sourceMappingURL=.*/m, "");
}
