// Intervals that may be looked at after every round: they hold the truth at all of them at once.

/** The precision of the mixture. This one gives narrow intervals from about ten rounds on. */
const MIXTURE_PRECISION = 0.5;

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The middle value, or the mean of the two in the middle. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  return (sorted[sorted.length - 1 >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/**
 * How far the true mean may be from that of the values. With the chance `alpha` it is further at
 * some point of the series. Infinity while there are too few values. It is the normal mixture of
 * t-tests (Lai 1976; Wang and Ramdas 2023), so it needs no variance.
 */
export function marginOf(values: readonly number[], alpha: number): number {
  const count = values.length;
  const weight = count + MIXTURE_PRECISION;
  const root = (alpha ** 2 * MIXTURE_PRECISION / weight) ** (1 / count);
  const room = root * weight - MIXTURE_PRECISION;
  if (count < 2 || room <= 0) return Infinity;
  const centre = mean(values);
  const variance = mean(values.map((value) => (value - centre) ** 2));
  return Math.sqrt(variance * (1 - root) * weight / room);
}

/**
 * The median of the values, and how far the true one may be from it, as in {@link marginOf}. It is
 * the uniform mixture of sign tests (Robbins 1970), so a few wild values do not widen it.
 */
export function medianOf(
  values: readonly number[],
  alpha: number,
): { median: number; margin: number } {
  const sorted = values.toSorted((one, other) => one - other);
  const count = sorted.length;
  const middle = median(sorted);
  let margin = Infinity;
  // The logarithm of the odds against a median that has only so many values beyond it.
  let evidence = count * Math.LN2 - Math.log(count + 1);
  for (let beyond = 0; evidence >= -Math.log(alpha); beyond++) {
    margin = Math.max(middle - sorted[beyond]!, sorted[count - 1 - beyond]! - middle);
    evidence += Math.log((beyond + 1) / (count - beyond));
  }
  return { median: middle, margin };
}
