// Intervals that may be looked at after every round: they hold the truth at all of them at once.

/** The precision of the mixture. This one gives narrow intervals from about ten rounds on. */
const MIXTURE_PRECISION = 0.5;

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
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
  const median = (sorted[(count - 1) >> 1]! + sorted[count >> 1]!) / 2;
  let margin = Infinity;
  // The logarithm of the odds against a median that has only so many values beyond it.
  let evidence = count * Math.LN2 - Math.log(count + 1);
  for (let beyond = 0; evidence >= -Math.log(alpha); beyond++) {
    margin = Math.max(median - sorted[beyond]!, sorted[count - 1 - beyond]! - median);
    evidence += Math.log((beyond + 1) / (count - beyond));
  }
  return { median, margin };
}
