import { decimal, z } from "../../input/mod.ts";
import type { Trial, WorkloadKind } from "../kind.ts";
import { GENERATOR_LIMIT } from "../limits.ts";
import { EXCHANGE_METRICS } from "./exchange_figures.ts";
import { type ExchangeFixture, exchangeProcedure } from "./exchange_fixture.ts";
import { exchangeKeys } from "./exchange_settings.ts";

const keys = {
  ...exchangeKeys,
  loadPercents: z.array(decimal(0.1, 200)).min(1).max(100).default([10, 30, 50, 70, 90]).describe(
    "Each trial finds the limit, then offers these shares of it. The points are in the " +
      "result's `curve`; its metrics and thresholds apply to the run at the limit",
  ),
};

const LATE_POINTS =
  "At some rates of the curve the generator fell behind, which is in their latency.";

/** Measures at the limit, which gives the figures and their notes, and then at each point. */
export async function trace(
  fixture: Pick<ExchangeFixture, "measure" | "saturation">,
  loadPercents: number[],
): Promise<Trial> {
  const saturated = await fixture.measure(fixture.saturation);
  const limit = saturated.figures.exchangesPerSecond;
  if (!limit || saturated.failure) return saturated;
  const points: Trial[] = [];
  for (const percent of loadPercents) {
    const point = await fixture.measure({ kind: "constant", rate: limit * percent / 100 });
    if (point.failure) return { ...saturated, failure: point.failure, symptom: point.symptom };
    points.push(point);
  }
  const fellBehind = points.some(({ notes }) => notes?.includes(GENERATOR_LIMIT));
  return {
    figures: saturated.figures,
    curve: points.map(({ figures }) => figures),
    notes: [...saturated.notes ?? [], ...fellBehind ? [LATE_POINTS] : []],
  };
}

/** Finds the target's limit, then measures latency at shares of it. */
export const curve: WorkloadKind<typeof keys> = {
  keys,
  metrics: EXCHANGE_METRICS,
  prepare: (settings, refuse) =>
    exchangeProcedure(settings, refuse, (fixture) => trace(fixture, settings.loadPercents), {
      overloads: true,
    }),
};
