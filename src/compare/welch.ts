import type { Quotient } from "../reports/mod.ts";
import { mean } from "./confidence_sequence.ts";

/** The 97.5th percentile of Student's t, by degrees of freedom. */
const T_QUANTILES: readonly (readonly [freedom: number, quantile: number])[] = [
  [1, 12.706],
  [2, 4.303],
  [3, 3.182],
  [4, 2.776],
  [5, 2.571],
  [6, 2.447],
  [7, 2.365],
  [8, 2.306],
  [10, 2.228],
  [12, 2.179],
  [15, 2.131],
  [20, 2.086],
  [30, 2.042],
  [60, 2],
];

/** Rounds the degrees of freedom down, which widens the interval. */
function tQuantile(freedom: number): number {
  return T_QUANTILES.findLast(([listed]) => listed <= freedom + 1e-9)?.[1] ?? T_QUANTILES[0]![1];
}

function varianceOfMean(values: readonly number[]): number {
  const centre = mean(values);
  return mean(values.map((value) => (value - centre) ** 2)) / (values.length - 1);
}

/**
 * The ratio of the trials' geometric means, with Welch's interval on their logarithms. There is no
 * interval without two trials on each side, or when only some are zero, and no ratio to a baseline of nothing.
 */
export function rateRatio(
  baseline: readonly number[],
  other: readonly number[],
): Quotient | undefined {
  if (other.length === 0 || !(mean(baseline) > 0)) return undefined;
  if (other.length > 1 && mean(other) === 0) return { ratio: 0, low: 0, high: 0 };
  const sides = [baseline, other];
  if (sides.some((rates) => rates.length < 2 || rates.some((rate) => rate <= 0))) {
    return { ratio: mean(other) / mean(baseline) };
  }
  const [before, after] = [baseline.map(Math.log), other.map(Math.log)];
  const [first, second] = [varianceOfMean(before), varianceOfMean(after)];
  const freedom = (first + second) ** 2 /
    (first ** 2 / (before.length - 1) + second ** 2 / (after.length - 1));
  const margin = tQuantile(freedom) * Math.sqrt(first + second);
  const shift = mean(after) - mean(before);
  return { ratio: Math.exp(shift), low: Math.exp(shift - margin), high: Math.exp(shift + margin) };
}
