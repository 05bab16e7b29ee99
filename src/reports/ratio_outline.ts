// The table of a comparison's workloads.
import { type ComparedCase, comparedCell, speedIn } from "./changes.ts";
import { runLetter } from "./comparison.ts";
import { formatNumber } from "./metrics.ts";
import type { Cell, Row, Table } from "./outline.ts";
import { COST_NAMES, COSTS, describeAnswer, describeRatio, type Ratio } from "./ratio.ts";

/** What the comparison made of a speed. One that did not count has no colour, but may have a cause. */
export function judgeRatio(compared: ComparedCase, one: Ratio): Cell | undefined {
  const { run, ratio, answer } = one;
  const speed = speedIn(compared, run);
  const text = describeAnswer(one);
  if (speed) return { text: text || speed, tone: speed === "slower" ? "fail" : "pass" };
  if (answer === "same") return { text };
  if (comparedCell(compared, run).tone === "error") {
    return { text: text || "not judged", tone: "error" };
  }
  if (answer === "could not tell") return { text, tone: "warn" };
  if (compared.isUnconfirmed) return { text: "not confirmed" };
  return compared.row[ratio < 1 ? run : 0]?.lowerBound ? { text: "held back" } : undefined;
}

/** A line for the speed, one for each cost, and one for the method. */
function describeFigures(compared: ComparedCase, one: Ratio): string[] {
  const { run, method, reason } = one;
  const sides = `${runLetter(run)}/A`;
  const speed = [`${sides} = ${describeRatio(one)}`, judgeRatio(compared, one)?.text];
  const rate = formatNumber(compared.row[run]?.pairing?.offeredPerSecond ?? 0);
  const costs = COSTS.flatMap((cost) => {
    const quotient = one[cost];
    const name = COST_NAMES[cost] + (cost === "latency" ? ` at ${rate}/s` : "");
    return quotient
      ? `${sides} ${name} = ${describeRatio(quotient)}, ${describeAnswer(quotient)}`
      : [];
  });
  const how = method ? [`${sides} by ${method}${reason ? `: ${reason}` : ""}`] : [];
  return [speed.filter(Boolean).join(", "), ...costs, ...how];
}

export function rateTable(
  cases: readonly ComparedCase[],
  ratios: readonly Ratio[],
  columns: string[],
): Table {
  const ratiosById = Map.groupBy(ratios, ({ id }) => id);
  const rows = cases.flatMap((compared): Row[] => {
    const { id, row } = compared;
    const rates = row.map((result) => result?.metrics?.exchangesPerSecond);
    if (rates.every((rate) => rate === undefined)) return [];
    const own = ratiosById.get(id) ?? [];
    const figures = rates.map((rate, run) => {
      const ratio = own.find((one) => one.run === run);
      const text = rate === undefined ? "-" : formatNumber(rate);
      return { text, tone: ratio && judgeRatio(compared, ratio)?.tone };
    });
    const remarks = [...new Set(row.flatMap((result) => result?.notes ?? []))].map((note) => {
      const letters = row.flatMap((one, run) => one?.notes?.includes(note) ? runLetter(run) : []);
      return `${letters.join(", ")}: ${note}`;
    });
    const notes = [...own.flatMap((one) => describeFigures(compared, one)), ...remarks];
    return [{ cells: [{ text: id, caseId: id }, ...figures], notes }];
  });
  return { type: "table", head: ["Exchanges/s", ...columns], rows };
}
