// Judges speed by trials that were not run together, such as those of saved reports.
import { type Machine, type Result, trialRates } from "../reports/mod.ts";
import { type JudgedQuotient, judgeQuotient, SPEED, withLowerBounds } from "./answer.ts";
import { rateRatio } from "./welch.ts";

/** The factor by which runs of one build differ on a shared host, though their trials agree. */
const BETWEEN_RUNS = { plain: 1.5, withCaveat: 2 };

export function ratesOf(result: Result): number[] {
  const rates = trialRates(result);
  const overall = result.metrics?.exchangesPerSecond;
  return rates.length > 0 || overall === undefined ? rates : [overall];
}

/** Reports that do not state their machine are taken to share one. */
export function areDifferent(one: Machine | undefined, other: Machine | undefined): boolean {
  if (!one || !other) return false;
  return (["os", "arch", "cpu", "cores"] as const).some((key) => one[key] !== other[key]);
}

/**
 * Such trials never show that the speed is the same. `mayBeWorse` is set only where the fall is
 * beyond what runs vary by, and still is no proof.
 */
export function judgeTrials(
  baseline: Result,
  other: Result,
  thresholdPercent: number,
  isOtherMachine: boolean,
): JudgedQuotient & { reason?: string } | undefined {
  const quotient = rateRatio(ratesOf(baseline), ratesOf(other));
  if (!quotient) return undefined;
  const { ratio, low = 0, high = Infinity } = quotient;
  const hasCaveat = [baseline, other].some((one) => one.lowerBound || one.notes?.length);
  const factor = BETWEEN_RUNS[hasCaveat ? "withCaveat" : "plain"];
  const range = isOtherMachine
    ? [0, Infinity] as const
    : withLowerBounds([low / factor, high * factor], baseline, other);
  const judged = judgeQuotient(quotient, range, thresholdPercent, SPEED).quotient;
  if (judged.answer !== "could not tell") return { quotient: judged, mayBeWorse: false };
  const isBeyond = ratio < 1 / factor || ratio > factor;
  const reason = isOtherMachine
    ? "the machines differ"
    : (ratio < 1 ? other : baseline).lowerBound
    ? "something other than the target set the rate"
    : !isBeyond
    ? `runs ${hasCaveat ? "with a caveat" : "that are not paired"} differ by up to ${factor} times`
    : quotient.high === undefined
    ? "two trials with exchanges are needed on each side"
    : "the trials vary too much";
  return { quotient: judged, reason, mayBeWorse: isBeyond && ratio < 1 };
}
