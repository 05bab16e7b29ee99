/** The bounds of the settings of a feed file or a workload. */
export const LIMITS = {
  /** Patterns in a client or a server. */
  patterns: 1000,
  /** Consumers, and likewise producers. */
  faces: 256,
  /** Threads. */
  threads: 64,
  /** Interests pending at one time, for all consumers together. */
  pending: 131_072,
  /** Interests a second. */
  rate: 10_000_000,
  /** The fewest Interests a second. */
  leastRate: 0.001,
  /** Numbered prefixes in a pattern. */
  routes: 100_000,
  /** Different names in a pattern with a population. */
  population: 2 ** 32 - 1,
  /** Milliseconds of a lifetime, a delay or an interval. */
  time: 2 ** 32 - 1,
  /** Milliseconds until a scheduled change. A timer fires at once when it is set for longer. */
  changeTime: 2 ** 31 - 1,
} as const;
