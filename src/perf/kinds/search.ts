import { decimal, integer } from "../../input/mod.ts";
import type { Trial, WorkloadKind } from "../kind.ts";
import { GENERATOR_LIMIT, SEARCH_LIMIT } from "../limits.ts";
import { EXCHANGE_METRICS, keptUp } from "./exchange_figures.ts";
import { exchangeProcedure } from "./exchange_fixture.ts";
import { exchangeKeys } from "./exchange_settings.ts";

/** A steady rate can be a little above what a window reaches. */
const HEADROOM = 1.25;
/** One hiccup in an early step would cap the whole search, so the first refusals are tried again. */
const SECOND_TRIES = 2;

const keys = {
  ...exchangeKeys,
  allowedLossPercent: decimal(0, 100).default(0).describe(
    "Each trial bisects the rates up to 1.25 times the limit, and reports the highest at " +
      "which the target kept up within this loss",
  ),
  steps: integer(1, 20).default(6).describe(
    "The steps of that bisection. The first two that fail are tried again",
  ),
};

/** How to search. */
export interface Search {
  /** A rate that is taken to be too high. */
  ceiling: number;
  allowedLossPercent: number;
  steps: number;
}

/** Bisects the rates below a ceiling, and gives the trial at the highest that was carried. */
export async function searchRate(
  { ceiling, allowedLossPercent, steps }: Search,
  offer: (rate: number) => Promise<Trial>,
): Promise<Trial> {
  let [carried, refused] = [0, ceiling];
  let best: Trial = { figures: { exchangesPerSecond: 0 } };
  let wasGeneratorLimit = false;
  let secondTries = SECOND_TRIES;
  // A stream loses nothing, however far the target falls behind.
  const isCarried = ({ figures }: Trial): boolean =>
    figures.lossPercent! <= allowedLossPercent && keptUp(figures);
  for (let step = 0; step < steps; step++) {
    const rate = (carried + refused) / 2;
    let trial = await offer(rate);
    if (!trial.failure && !isCarried(trial) && secondTries-- > 0) trial = await offer(rate);
    if (trial.failure) return trial;
    if (isCarried(trial)) {
      [carried, best] = [rate, trial];
    } else {
      refused = rate;
      wasGeneratorLimit = trial.notes?.includes(GENERATOR_LIMIT) ?? false;
    }
  }
  const notes = new Set(best.notes);
  if (wasGeneratorLimit) notes.add(GENERATOR_LIMIT);
  if (refused === ceiling) notes.add(SEARCH_LIMIT);
  return { ...best, notes: [...notes] };
}

/** Finds the highest constant rate at which no more than a share of the Interests is lost. */
export const search: WorkloadKind<typeof keys> = {
  keys,
  metrics: EXCHANGE_METRICS,
  prepare: (settings, refuse) =>
    exchangeProcedure(settings, refuse, async (fixture) => {
      const saturated = await fixture.measure(fixture.saturation);
      const limit = saturated.figures.exchangesPerSecond;
      if (!limit || saturated.failure) return saturated;
      const plan = { ...settings, ceiling: HEADROOM * limit };
      return await searchRate(plan, (rate) => fixture.measure({ kind: "constant", rate }));
    }),
};
