// Tells a quantity that keeps growing from one that levels off, or rises and falls.

function halves(samples: readonly number[]): [number[], number[]] {
  const half = samples.length >> 1;
  return [samples.slice(0, half), samples.slice(-half)];
}

/**
 * The rise from the first half of evenly spaced samples to the second: that of the least value or of
 * the greatest, whichever is less. A garbage collection in either half keeps one of them down.
 */
export function riseOf(samples: readonly number[]): number {
  const [early, late] = halves(samples);
  return Math.min(Math.min(...late) - Math.min(...early), Math.max(...late) - Math.max(...early));
}

/** Whether the end of the last period lies wholly above the first, which chance seldom does. */
export function staysAbove(periods: readonly (readonly number[])[]): boolean {
  return Math.min(...halves(periods.at(-1)!)[1]) > Math.max(...periods[0]!);
}
