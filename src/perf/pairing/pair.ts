// Measures targets against each other in rounds, until the intervals decide or the time is spent.
import { INTERVALS_PER_PAIR, judgeCost, judgeLoss, judgeSpeed } from "../../compare/mod.ts";
import type { Pairing } from "../../reports/mod.ts";
import { collectAll } from "../../traffic/mod.ts";
import { rounded } from "../fold.ts";
import type { Figures, SliceRunner } from "../kind.ts";
import { GENERATOR_BUSY, Placement, type Side } from "./placement.ts";
import { inTurn, pacedRound, sharedRound, sliceRound, type SpeedRound } from "./rounds.ts";

/** The chance that any interval of a whole comparison misses. */
const ALPHA = 0.05;
/** Fewer rounds say little of their own spread, and a shorter time misses what recurs slowly. */
const LEAST = { rounds: 12, speedMs: 3000, pacedMs: 2000 };
/** A slice at full load is at least this many milliseconds of the fastest side, and two windows. */
const SLICE = 20;
/** Latency is measured at this share of the slowest side's limit. */
const FIXED_LOAD = 0.25;
/** A slice at that load has about so many Interests, within these milliseconds. */
const PACED = { count: 100, shortest: 50, longest: 1000 };
/** A longest wait that is twice another side's, and so many microseconds more, suggests a stall. */
const STALL = 50_000;
/** For that reason alone the rounds go on for so many milliseconds, or this share of the budget. */
const STALL_SEARCH = { ms: 30_000, share: 1 / 3 };
/** Milliseconds between collections of our garbage, which V8 would else do within a slice. */
const COLLECTION_INTERVAL = 2000;

/** How to compare targets. */
export interface PairingOptions {
  /** The change of speed that matters, in percent. */
  threshold: number;
  /** The most milliseconds of rounds. */
  budget: number;
  /** The number of workloads in the comparison, which share the chance of a wrong interval. */
  workloads: number;
}

/** A side, and the figures of its ordinary trials. */
export interface MeasuredSide extends Side, Pick<SliceRunner, "rate" | "overloads"> {
  trials: readonly Figures[];
}

/** Stalls that are too rare for a few rounds show in the trials, as a long wait or as idle time. */
function mayStall(sides: readonly MeasuredSide[], threshold: number): boolean {
  const waits = sides.map(({ trials }) => Math.max(...trials.map((one) => one.latencyMaxUs ?? 0)));
  const shortest = Math.min(...waits);
  if (Math.max(...waits) > Math.max(2 * shortest, shortest + STALL)) return true;
  const shares = sides.flatMap(({ trials }) => {
    const known = trials.flatMap(({ forwarderBusyPercent }) => forwarderBusyPercent ?? []);
    return known.length > 0 ? known.reduce((sum, one) => sum + one) / known.length : [];
  });
  return Math.max(...shares) > Math.min(...shares) * (1 + threshold / 100 / 2);
}

/** The loads of the slices, from a first one at full load on each side. */
async function chooseLoads(
  sides: readonly MeasuredSide[],
): Promise<{ count: number; rate: number; duration: number } | undefined> {
  const slices = await inTurn(sides, 0, (side) => sides[side]!.slice({ duration: 100 }));
  const rates = slices?.map(({ exchanges, activeMs }) => 1000 * exchanges / activeMs);
  if (!rates?.every((rate) => rate > 0)) return undefined;
  const count = Math.ceil(Math.max(2 * sides[0]!.window, SLICE * Math.max(...rates) / 1000));
  const rate = sides[0]!.rate ?? Math.ceil(FIXED_LOAD * Math.min(...rates));
  const wanted = Math.max(PACED.shortest, 1000 * PACED.count / rate);
  return { count, rate, duration: Math.min(PACED.longest, wanted) };
}

function record(pairing: Pairing, { sliceUs, cpuUs, busy }: SpeedRound): void {
  pairing.sliceUs.push(rounded(sliceUs));
  if (cpuUs !== undefined) pairing.cpuUs.push(rounded(cpuUs));
  if (busy !== undefined) pairing.busy.push(rounded(busy));
}

/**
 * Gives each side's rounds. The first side is the baseline. There are none when a side broke off
 * or answered nothing before the first.
 */
export async function measurePaired(
  sides: readonly MeasuredSide[],
  { threshold, budget, workloads }: PairingOptions,
): Promise<Pairing[]> {
  collectAll();
  await using placement = await Placement.of(sides);
  const reason = await placement.arrange();
  const loads = await chooseLoads(sides);
  const common = {
    id: crypto.randomUUID(),
    method: reason ? "alternating slices" as const : "shared core" as const,
    reason,
    alpha: ALPHA / (workloads * (sides.length - 1) * INTERVALS_PER_PAIR),
    offeredPerSecond: loads?.rate ?? 0,
  };
  const pairings = sides.map((): Pairing => (
    {
      ...common,
      sliceUs: [],
      cpuUs: [],
      busy: [],
      lossPercent: [],
      latencyP50Us: [],
      latencyP99Us: [],
    }
  ));
  if (!loads) return pairings;
  const { count, ...paced } = loads;
  const [baseline, ...others] = pairings as [Pairing, ...Pairing[]];
  const generatorBusy = sides.map(() => 0);
  const stallSearchMs = mayStall(sides, threshold)
    ? Math.max(STALL_SEARCH.ms, STALL_SEARCH.share * budget)
    : 0;
  let [speedMs, latencyMs, pacedMs] = [0, 0, 0];

  const needsSpeed = (): boolean =>
    baseline.sliceUs.length < LEAST.rounds || speedMs < LEAST.speedMs ||
    speedMs + latencyMs < stallSearchMs ||
    others.some((other) => !judgeSpeed(baseline, other, threshold).isFinal);
  const needsLatency = (): boolean =>
    baseline.latencyP50Us.length < LEAST.rounds || pacedMs < LEAST.pacedMs ||
    others.some((other) =>
      judgeLoss(baseline, other)?.isCertain === false ||
      (["latency", "tailLatency"] as const)
        .some((cost) => !judgeCost(cost, baseline, other, threshold)?.isFinal)
    );

  /** Like the next, it gives false once a side has broken off. */
  async function measureSpeed(): Promise<boolean> {
    const [round, began] = [baseline.sliceUs.length, performance.now()];
    const figures = reason
      ? await sliceRound(sides, round, count)
      : await sharedRound(sides, round, count, placement);
    speedMs += performance.now() - began;
    if (!figures) return false;
    for (const [side, one] of figures.entries()) {
      const pairing = pairings[side]!;
      record(pairing, one);
      generatorBusy[side]! += one.generatorBusy;
      const isHeldBack = generatorBusy[side]! / pairing.sliceUs.length >= GENERATOR_BUSY;
      pairing.lowerBound = isHeldBack || undefined;
    }
    return true;
  }

  async function measureLatency(): Promise<boolean> {
    const [round, began] = [baseline.lossPercent.length, performance.now()];
    const slices = await pacedRound(sides, round, paced, placement);
    latencyMs += performance.now() - began;
    if (!slices) return false;
    for (const [side, { offered, exchanges, activeMs, latency }] of slices.entries()) {
      const pairing = pairings[side]!;
      pacedMs += activeMs;
      pairing.lossPercent.push(rounded(100 * (offered - exchanges) / Math.max(1, offered)));
      if (!latency || slices.some((slice) => !slice.latency)) continue;
      pairing.latencyP50Us.push(Math.max(1, latency.p50));
      pairing.latencyP99Us.push(Math.max(1, latency.p99));
    }
    return true;
  }

  let collectedAt = performance.now();
  const deadline = collectedAt + budget;
  let canGoOn = await measureSpeed() && await measureLatency();
  while (canGoOn && performance.now() < deadline) {
    const [speed, latency] = [needsSpeed(), needsLatency()];
    if (!speed && !latency) break;
    if (performance.now() - collectedAt > COLLECTION_INTERVAL) {
      collectAll();
      collectedAt = performance.now();
    }
    // While both are open, each gets half of the time.
    canGoOn = await (speed && (!latency || speedMs <= latencyMs) ? measureSpeed : measureLatency)();
  }
  for (const [side, pairing] of pairings.entries()) {
    const { instance, overloads } = sides[side]!;
    if (!overloads) pairing.peakMemoryBytes = (await instance.usage?.())?.peakMemoryBytes;
  }
  return pairings;
}
