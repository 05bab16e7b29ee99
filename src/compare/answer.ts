import type { Quotient, RatioAnswer } from "../reports/mod.ts";

/** The change of speed that matters, in percent, unless the user sets another. */
export const DEFAULT_THRESHOLD = 5;

/** The words for a quotient below 1, and above. */
export type Directions = readonly [below: RatioAnswer, above: RatioAnswer];

export const SPEED: Directions = ["slower", "faster"];
export const COST: Directions = ["lower", "higher"];

/** A quotient and what may be said of it. */
export interface JudgedQuotient {
  quotient: Quotient;
  /** Whether a change for the worse, of the size that matters, is neither shown nor ruled out. */
  mayBeWorse: boolean;
}

/**
 * Judges a ratio whose truth lies from `least` to `most`. It has changed when that excludes 1 and the
 * ratio is beyond the threshold. The threshold is a factor both ways, so swapped sides agree.
 */
export function judgeQuotient(
  quotient: Quotient,
  [least, most]: readonly [number, number],
  thresholdPercent: number,
  directions: Directions,
): JudgedQuotient {
  const { ratio } = quotient;
  const bound = 1 + thresholdPercent / 100;
  const [isNotBelow, isNotAbove] = [least > 1 / bound, most < bound];
  const answer = most < 1 && ratio <= 1 / bound
    ? directions[0]
    : least > 1 && ratio >= bound
    ? directions[1]
    : isNotBelow && isNotAbove
    ? "same"
    : "could not tell";
  const isNoWorse = directions === SPEED ? isNotBelow : isNotAbove;
  return {
    quotient: { ...quotient, answer },
    mayBeWorse: answer === "could not tell" && !isNoWorse,
  };
}

/** Where something other than a target set its rate, the target may be faster by any amount. */
export function withLowerBounds(
  [least, most]: readonly [number, number],
  baseline: { lowerBound?: boolean },
  other: { lowerBound?: boolean },
): [number, number] {
  return [baseline.lowerBound ? 0 : least, other.lowerBound ? Infinity : most];
}
