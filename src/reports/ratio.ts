// A workload's figures in one run against those in the baseline, and the words for them.

/** What a comparison made of a figure. `slower` and `faster` are for speed, the next two for costs. */
export type RatioAnswer = "slower" | "faster" | "higher" | "lower" | "same" | "could not tell";

/** A figure of one run, divided by the baseline's. */
export interface Quotient {
  /** The best estimate. */
  ratio: number;
  /** The lower end of its confidence interval; absent where too little was measured for one. */
  low?: number;
  /** The upper end of that interval. */
  high?: number;
  /** Older reports lack this. */
  answer?: RatioAnswer;
}

/** How targets that ran at the same time were measured against each other. */
export type PairingMethod = "shared core" | "alternating slices";

/** A workload's speed in one run, divided by that in the baseline: above 1 is faster. */
export interface Ratio extends Quotient {
  /** The workload's id. */
  id: string;
  /** The index of the run in `runs`. */
  run: number;
  /** How the two were measured. Older reports lack this, and theirs is `unpaired trials`. */
  method?: PairingMethod | "unpaired trials";
  /** Why it is not a better method, or why there is no answer. */
  reason?: string;
  /** The median latency at a fixed load: above 1 is worse. */
  latency?: Quotient;
  /** The 99th percentile at that load. */
  tailLatency?: Quotient;
  /** The peak resident memory. */
  memory?: Quotient;
}

/** What one target measured in the rounds that it ran together with others. */
export interface Pairing {
  /** The same in the results that were measured together, and in no others. */
  id: string;
  /** How they were measured. */
  method: PairingMethod;
  /** Why they could not share a core. */
  reason?: string;
  /** The chance, from 0 to 1, that one of its intervals may miss. */
  alpha: number;
  /** For each round, the microseconds that an exchange took in a slice of its own. */
  sliceUs: number[];
  /** For each round, the CPU time of an exchange on the shared core. */
  cpuUs: number[];
  /** For each round, the share of its own slice, from 0 to 1, for which it did not wait. */
  busy: number[];
  /** Set when the generator was the limit, so that the target may be faster. */
  lowerBound?: boolean;
  /** The fixed load at which latency was measured. */
  offeredPerSecond: number;
  /** For each round at that load, the share of the Interests that was lost. */
  lossPercent: number[];
  /** For each round in which all targets answered at that load, the median latency. */
  latencyP50Us: number[];
  /** For each of those rounds, the 99th percentile. */
  latencyP99Us: number[];
  /** The peak resident memory at the end. */
  peakMemoryBytes?: number;
}

/** The figures beside speed, by their keys in a `Ratio`. */
export const COST_NAMES = {
  latency: "latency",
  tailLatency: "99th percentile latency",
  memory: "memory",
} as const;

export type Cost = keyof typeof COST_NAMES;

export const COSTS = Object.keys(COST_NAMES) as Cost[];

/** A quotient with its interval, such as `0.80x (0.76 to 0.84)`. A narrow one has a digit more. */
export function describeRatio({ ratio, low, high }: Quotient): string {
  if (low === undefined || high === undefined) return `${ratio.toFixed(2)}x (noise unknown)`;
  const digits = high - low < 0.05 && high > low ? 3 : 2;
  return `${ratio.toFixed(digits)}x (${low.toFixed(digits)} to ${high.toFixed(digits)})`;
}

/** An answer with its size, such as `slower by 6.5%` or `the same within 1.2%`. */
export function describeAnswer({ ratio, low = ratio, high = ratio, answer }: Quotient): string {
  if (answer === undefined || answer === "could not tell") return answer ?? "";
  if (answer !== "same") return `${answer} by ${(100 * Math.abs(ratio - 1)).toFixed(1)}%`;
  return `the same within ${(Math.ceil(1000 * Math.max(1 - low, high - 1)) / 10).toFixed(1)}%`;
}

/** Whether any figure of a workload is without an answer. */
export function isUndecided(ratio: Ratio): boolean {
  return [ratio, ...COSTS.map((cost) => ratio[cost])]
    .some((one) => one?.answer === "could not tell");
}
