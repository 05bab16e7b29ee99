// An interval that may be looked at after every round: it holds the truth at all of them at once.
// It is the normal mixture of t-tests (Lai 1976; Wang and Ramdas 2023), so it needs no variance.

/** The precision of the mixture. This one gives narrow intervals from about ten rounds on. */
const MIXTURE_PRECISION = 0.5;

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/**
 * How far the true mean may be from that of the values. With the chance `alpha` it is further at
 * some point of the series. Infinity while there are too few values.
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
