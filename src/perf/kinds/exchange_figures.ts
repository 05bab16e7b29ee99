import type { Usage } from "../../targets/mod.ts";
import {
  type ClientCounts,
  type ClientOutcome,
  type LoadShape,
  sentLate,
} from "../../traffic/mod.ts";
import type { Figures, Trial } from "../kind.ts";
import { GENERATOR_LIMIT, NO_FORWARDER } from "../limits.ts";

/** A thread that works for this share of the time has none to spare. */
const FULLY_BUSY = 0.9;
/** A generator that works for less than this share of the time keeps nobody waiting. */
const HALF_BUSY = 0.5;
/** Replies at less than this share of the rate of their Interests mean that a queue grew. */
const KEEPING_UP = 0.9;
/** The system counts a process's CPU time in steps of 10 ms, so less than this says nothing. */
const LEAST_CPU_MS = 50;
/** A forwarder that works for less than this share of the time was kept waiting. */
const UNDERUSED = 0.7;
/** A machine that was denied this percentage of the time it wanted was too slow to go by. */
const MUCH_STOLEN = 10;

const HOST_BUSY = "The host of this virtual machine withheld CPU time: rates are too low, and " +
  "latency and loss too high.";
const TARGET_UNDERUSED = "The target was often idle: the machine was busy, the window is too " +
  "small, or lost packets held it up.";
const NOT_CARRIED = "The target did not keep up with the rate: Interests queued.";
const GENERATOR_STALLED =
  "The generator stalled for over 100 ms, which is in the highest latencies.";
const SURPLUS_REPLIES = "Replies came twice, or without having been asked for.";

/** The figures that a trial of exchanges can have. */
export const EXCHANGE_METRICS = [
  "exchangesPerSecond",
  "offeredPerSecond",
  "lossPercent",
  "latencyP50Us",
  "latencyP90Us",
  "latencyP95Us",
  "latencyP99Us",
  "latencyP999Us",
  "latencyMaxUs",
  "goodputBitsPerSecond",
  "cachedPercent",
  "aggregatedPercent",
  "forwarderCpuPerExchangeUs",
  "forwarderBusyPercent",
  "forwarderPeakMemoryBytes",
  "generatorCpuPerExchangeUs",
  "generatorBusyPercent",
  "machineStealPercent",
] as const;

/** One run of the generator, and what the forwarder used during it. */
export interface Observation {
  outcome: ClientOutcome;
  shape: LoadShape;
  usage: Usage | undefined;
  hasForwarder: boolean;
  /** Datagrams that were lost in the generator's own sockets. */
  ownDrops: number;
  stealPercent: number | undefined;
  /** Where consumers ask together: the Interests that reached a producer. */
  forwarded?: number;
}

function figuresOf({ outcome, usage, stealPercent, forwarded }: Observation): Figures {
  const { counts, latency } = outcome.total;
  const offered = counts.sent + counts.unsent;
  const seconds = outcome.activeMs / 1000;
  const cpuMs = usage && usage.cpuMs >= LEAST_CPU_MS ? usage.cpuMs : NaN;
  const figures: Record<typeof EXCHANGE_METRICS[number], number | undefined> = {
    exchangesPerSecond: counts.answered / seconds,
    offeredPerSecond: offered / outcome.sendingMs * 1000,
    lossPercent: 100 * (offered - counts.answered) / offered,
    latencyP50Us: latency?.p50,
    latencyP90Us: latency?.p90,
    latencyP95Us: latency?.p95,
    latencyP99Us: latency?.p99,
    latencyP999Us: latency?.p999,
    latencyMaxUs: latency?.max,
    goodputBitsPerSecond: 8 * counts.contentBytes / seconds,
    // A consumer cannot tell the cache's Data from that which another's Interest has fetched.
    cachedPercent: forwarded === undefined ? 100 * counts.cached / counts.answered : undefined,
    aggregatedPercent: 100 * Math.max(0, counts.answered - (forwarded ?? NaN)) / counts.answered,
    forwarderCpuPerExchangeUs: 1000 * cpuMs / counts.answered,
    forwarderBusyPercent: 100 * cpuMs / outcome.activeMs,
    forwarderPeakMemoryBytes: usage?.peakMemoryBytes,
    generatorCpuPerExchangeUs: 1000 * outcome.cpuMs / counts.answered,
    generatorBusyPercent: 100 * outcome.busy,
    machineStealPercent: stealPercent,
  };
  return Object.fromEntries(
    Object.entries(figures).filter((entry): entry is [string, number] => Number.isFinite(entry[1])),
  );
}

/** Whether the replies to a set rate came about as fast as their Interests were offered. */
export function keptUp(
  { exchangesPerSecond = 0, offeredPerSecond = 0, lossPercent = 0 }: Figures,
): boolean {
  return exchangesPerSecond >= KEEPING_UP * offeredPerSecond * (1 - lossPercent / 100);
}

function limitOf(observation: Observation, figures: Figures): string | undefined {
  const { outcome, shape, usage, hasForwarder, ownDrops } = observation;
  if (!hasForwarder) return NO_FORWARDER;
  const { timedOut } = outcome.total.counts;
  if (ownDrops > 0 && 2 * ownDrops >= timedOut) return GENERATOR_LIMIT;
  if (outcome.longestStallMs > 0 && timedOut > 0) return GENERATOR_LIMIT;
  if (outcome.busy >= FULLY_BUSY) return GENERATOR_LIMIT;
  if (shape.kind !== "window") {
    if (sentLate(outcome)) return GENERATOR_LIMIT;
    return keptUp(figures) ? undefined : NOT_CARRIED;
  }
  const forwarderBusy = usage && usage.cpuMs / outcome.activeMs;
  if (forwarderBusy === undefined || forwarderBusy >= FULLY_BUSY) return undefined;
  if (outcome.busy > Math.max(forwarderBusy, HALF_BUSY)) return GENERATOR_LIMIT;
  return forwarderBusy < UNDERUSED ? TARGET_UNDERUSED : undefined;
}

/** What the target did to the replies, if it altered any. */
export function failureOf(counts: ClientCounts): string | undefined {
  const { wrongContent, badSignature, malformed } = counts;
  const faults = [
    wrongContent > 0 && `${wrongContent} with wrong Content`,
    badSignature > 0 && `${badSignature} with a wrong digest`,
    malformed > 0 && `${malformed} malformed`,
  ].filter(Boolean);
  return faults.length > 0 ? `Replies were altered on the way: ${faults.join(", ")}` : undefined;
}

/** Turns a run of the generator into a trial's figures, and says what limited them. */
export function describeExchanges(observation: Observation): Trial {
  const { counts } = observation.outcome.total;
  const figures = figuresOf(observation);
  const isHostBusy = (figures.machineStealPercent ?? 0) >= MUCH_STOLEN;
  return {
    figures,
    notes: [limitOf(observation, figures) ?? [], isHostBusy ? HOST_BUSY : []].flat(),
    alerts: [
      ...counts.duplicate + counts.unsolicited > 0 ? [SURPLUS_REPLIES] : [],
      ...observation.outcome.longestStallMs > 0 ? [GENERATOR_STALLED] : [],
    ],
  };
}
