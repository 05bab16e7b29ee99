// Judges two targets by the rounds that they ran together.
import type { Cost, Pairing, PairingMethod, Quotient } from "../reports/mod.ts";
import { COST, type JudgedQuotient, judgeQuotient, SPEED, withLowerBounds } from "./answer.ts";
import { marginOf, mean, medianOf } from "./confidence_sequence.ts";

export type Figure = "speed" | Cost;

/**
 * In percent: what two starts of one build differ by, however long they are measured, and the least
 * threshold. Slices also serve forwarders with several threads and a garbage collector.
 */
const LIMITS: Record<PairingMethod, Record<Figure, [betweenStarts: number, threshold: number]>> = {
  "shared core": { speed: [1, 0], latency: [3, 10], tailLatency: [10, 50], memory: [3, 10] },
  "alternating slices": {
    speed: [2, 0],
    latency: [3, 10],
    tailLatency: [10, 50],
    memory: [10, 25],
  },
};

/** The intervals of one pair: three each for speed and the tail, two for latency; loss; memory. */
export const INTERVALS_PER_PAIR = 10;
/** The points of loss at the fixed load that matter. */
const LOSS_THRESHOLD = 1;

/**
 * In fewer rounds, a rise that falls into one slice of four may hardly show. The median decides a
 * latency whose geometric mean is inside the threshold but blurred by stalls of the host.
 */
const LEAST_ROUNDS_FOR_MEDIAN = 40;

const DISAGREEMENT = "the shared core and the slices disagree";
const GENERATOR_LIMIT = "the generator was the limit";
const CPU_ONLY = `${GENERATOR_LIMIT}, so only CPU time was compared`;

/** The logarithm of a quotient, and each round's deviation from it. */
interface Estimate {
  shift: number;
  deviations: number[];
}

/** A judgement, and whether further rounds could still change it. */
export interface PairedQuotient extends JudgedQuotient {
  isFinal: boolean;
}

/** A quotient of totals, in which a rare long stall has its full weight. */
function ofTotals(above: readonly number[], below: readonly number[]): Estimate {
  const [top, bottom] = [mean(above), mean(below)];
  const deviations = above.map((value, round) => value / top - below[round]! / bottom);
  return { shift: Math.log(top / bottom), deviations };
}

function judgeEstimate(
  shift: number,
  sampling: number,
  figure: Figure,
  method: PairingMethod,
  thresholdPercent: number,
  widen = (range: [number, number]): [number, number] => range,
): PairedQuotient {
  const [betweenStarts, leastThreshold] = LIMITS[method][figure];
  const threshold = Math.max(thresholdPercent, leastThreshold);
  const margin = Math.hypot(sampling, betweenStarts / 100);
  const [ratio, low, high] = [Math.exp(shift), Math.exp(shift - margin), Math.exp(shift + margin)];
  const quotient: Quotient = Number.isFinite(high) ? { ratio, low, high } : { ratio };
  const directions = figure === "speed" ? SPEED : COST;
  const judged = judgeQuotient(quotient, widen([low, high]), threshold, directions);
  const { answer } = judged.quotient;
  // An estimate may be past the threshold by chance, so stopping needs more than the answer does.
  const isClear = Math.abs(shift) - margin >= Math.log1p(threshold / 100) ||
    sampling <= betweenStarts / 100;
  return { ...judged, isFinal: answer === "same" || answer !== "could not tell" && isClear };
}

type PairedSpeed = PairedQuotient & Pick<Pairing, "method" | "reason">;

function judgeSlices(
  baseline: Pairing,
  other: Pairing,
  thresholdPercent: number,
  cause: string | undefined,
): PairedSpeed {
  const method = "alternating slices";
  const { shift, deviations } = ofTotals(baseline.sliceUs, other.sliceUs);
  const sampling = marginOf(deviations, other.alpha);
  const widen = (range: [number, number]): [number, number] =>
    withLowerBounds(range, baseline, other);
  const causes = [cause, (baseline.lowerBound || other.lowerBound) && GENERATOR_LIMIT];
  return {
    ...judgeEstimate(shift, sampling, "speed", method, thresholdPercent, widen),
    method,
    reason: causes.filter(Boolean).join(", and ") || undefined,
  };
}

/** The speed of `other` against the baseline's, and the method that it rests on. */
export function judgeSpeed(baseline: Pairing, other: Pairing, threshold: number): PairedSpeed {
  const { alpha, method } = other;
  if (method !== "shared core") return judgeSlices(baseline, other, threshold, other.reason);
  const judge = ({ shift, deviations }: Estimate): PairedSpeed => ({
    ...judgeEstimate(shift, marginOf(deviations, alpha), "speed", method, threshold),
    method,
  });
  const slices = ofTotals(baseline.sliceUs, other.sliceUs);
  const slack = LIMITS["alternating slices"].speed[0] / 100;
  const cpu = ofTotals(baseline.cpuUs, other.cpuUs);
  // CPU time alone would miss a forwarder that sleeps.
  const timesOf = ({ cpuUs, busy }: Pairing): number[] =>
    cpuUs.map((time, round) => time / busy[round]!);
  const shared = ofTotals(timesOf(baseline), timesOf(other));
  // The waiting of one that the generator holds back is not its own.
  const isHeldBack = baseline.lowerBound || other.lowerBound;
  const whole = isHeldBack ? { ...judge(cpu), reason: CPU_ONLY } : judge(shared);

  const differences = shared.deviations.map((value, round) => value - slices.deviations[round]!);
  const isRefuted = Math.abs(shared.shift - slices.shift) > marginOf(differences, alpha) + slack;
  const wouldPass = whole.quotient.answer !== "slower" && !whole.mayBeWorse;
  // Slices that are much slower need not prove the shared core wrong, but they allow no pass.
  if (isRefuted || wouldPass && slices.shift < -Math.log1p(threshold / 100) - slack) {
    return judgeSlices(baseline, other, threshold, DISAGREEMENT);
  }
  if (!whole.mayBeWorse) return whole;
  // A busy host blurs the waiting, and hardly the CPU time. That can show a fall, but rule out none.
  const byCpu = judge(cpu);
  const fits = Math.abs(cpu.shift - shared.shift) <= marginOf(shared.deviations, alpha);
  return fits && byCpu.quotient.answer === "slower" ? byCpu : whole;
}

/** A cost of `other` against the baseline's; undefined where it was not measured. */
export function judgeCost(
  cost: Cost,
  baseline: Pairing,
  other: Pairing,
  thresholdPercent: number,
): PairedQuotient | undefined {
  const judge = (shift: number, sampling: number): PairedQuotient =>
    judgeEstimate(shift, sampling, cost, other.method, thresholdPercent);
  if (cost === "memory") {
    const [before, after] = [baseline.peakMemoryBytes, other.peakMemoryBytes];
    return before && after ? judge(Math.log(after / before), 0) : undefined;
  }
  const key = cost === "latency" ? "latencyP50Us" : "latencyP99Us";
  if (other[key].length === 0) return undefined;
  const { alpha, method } = other;
  const bound = 1 + Math.max(thresholdPercent, LIMITS[method][cost][1]) / 100;
  // Percentiles cannot be added up, so each round gives a quotient.
  const logarithms = other[key].map((value, round) => Math.log(value / baseline[key][round]!));
  const byMean = judge(mean(logarithms), marginOf(logarithms, alpha));
  const { median, margin } = medianOf(logarithms, alpha);
  const byMedian = judge(median, margin);
  // A few stalls of the host blur the mean. The median may then decide, unless the mean looks worse.
  const isByMedian = byMedian.quotient.answer === "higher" ||
    byMean.quotient.answer === "could not tell" && byMean.quotient.ratio < bound;
  const mayStop = byMedian.quotient.answer === "higher" ||
    logarithms.length >= LEAST_ROUNDS_FOR_MEDIAN && byMean.quotient.ratio < Math.sqrt(bound);
  const typical = isByMedian ? { ...byMedian, isFinal: byMedian.isFinal && mayStop } : byMean;
  if (cost === "latency" || typical.quotient.answer === "higher") return typical;
  // A pause that falls into few slices shows only in the totals, where so does any stall of the host.
  const { shift, deviations } = ofTotals(other[key], baseline[key]);
  const total = judge(shift, marginOf(deviations, alpha));
  return total.quotient.ratio < bound ? typical : total;
}

/** Whether `other` loses more at the fixed load; undefined where the difference does not matter. */
export function judgeLoss(
  baseline: Pairing,
  other: Pairing,
): { points: number; isCertain: boolean } | undefined {
  const rises = other.lossPercent.map((loss, round) => loss - baseline.lossPercent[round]!);
  const points = mean(rises);
  if (!(points >= LOSS_THRESHOLD)) return undefined;
  return { points, isCertain: points > marginOf(rises, other.alpha) };
}

/** Whether two sets of rounds were run together, and are whole. */
export function arePaired(baseline: Pairing | undefined, other: Pairing | undefined): boolean {
  if (!baseline || baseline.id !== other?.id) return false;
  return (["sliceUs", "latencyP50Us", "lossPercent"] as const)
    .every((key) => baseline[key].length === other[key].length);
}
