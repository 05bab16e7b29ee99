import { addCounts, ClientCounts } from "../counts.ts";
import {
  LatencyHistogram,
  LatencyRecorder,
  type LatencySummary,
  type PackedLatency,
} from "./latency.ts";

/** Interests that leave this many milliseconds late on average were not sent on schedule. */
const LATE_SENDING = 2;
/** With more patterns than this, their histograms are sparse. */
const FEW_PATTERNS = 32;

/** The figures of one pattern, or of all. */
export interface ClientFigures {
  /** What became of the Interests. */
  counts: ClientCounts;
  /** From the time that an Interest was due until its Data came. Absent when none came. */
  latency?: LatencySummary;
}

/** What one run of a client measured. */
export interface ClientOutcome {
  /** The figures of each pattern. */
  patterns: ClientFigures[];
  /** Their sum, with the packets that belong to no pattern. */
  total: ClientFigures;
  /** Milliseconds for which Interests were offered. */
  sendingMs: number;
  /** Milliseconds until the end of sending or the last Data, whichever came later. */
  activeMs: number;
  /** The CPU time of all the generator's threads, in milliseconds. */
  cpuMs: number;
  /** The share of `activeMs`, from 0 to 1, for which the busiest thread was at work. */
  busy: number;
  /** The mean of the milliseconds between an Interest's due time and its sending. */
  meanLagMs: number;
  /** The most of them. */
  longestLagMs: number;
  /** Whether Interests had to wait for the socket, or for room among the pending ones. */
  wasHeldBack: boolean;
  /** Whether a window had room, but the next name was still pending. */
  waitedForName: boolean;
  /** The longest time for which a thread did not run while Interests were pending; 0 under 100. */
  longestStallMs: number;
}

/** Whether the generator fell behind its schedule, with nothing holding it back. */
export function sentLate({ meanLagMs, wasHeldBack }: ClientOutcome): boolean {
  return meanLagMs > LATE_SENDING && !wasHeldBack;
}

/** A thread's tally as plain data. */
export interface PackedTally {
  counts: ClientCounts[];
  latencies: PackedLatency[];
  stray: ClientCounts;
  sendingMs: number;
  activeMs: number;
  threadCpuMs: number;
  lagMs: number;
  longestLagMs: number;
  wasHeldBack: boolean;
  waitedForName: boolean;
  longestStallMs: number;
}

/** The figures that the consumers on one thread keep together during a run. */
export class Tally {
  readonly counts: ClientCounts[];
  readonly latencies: LatencyRecorder[];
  /** For packets that belong to no pattern. */
  readonly stray: ClientCounts = new ClientCounts();
  sent = 0;
  lagMs = 0;
  longestLagMs = 0;
  wasHeldBack = false;
  waitedForName = false;
  longestStallMs = 0;
  sendingEndedAt: number;
  lastDataAt: number;
  /** The counts of the runs before this one, for samples. */
  readonly #earlier: ClientCounts[];

  constructor(patterns: number, readonly startedAt: number, previous?: Tally) {
    this.counts = Array.from({ length: patterns }, () => new ClientCounts());
    this.latencies = this.counts.map((_, index) =>
      new LatencyRecorder(patterns > FEW_PATTERNS, previous?.latencies[index])
    );
    this.#earlier = this.counts.map((_, index) =>
      previous ? previous.#sumOfRuns(index) : new ClientCounts()
    );
    this.sendingEndedAt = this.lastDataAt = startedAt;
  }

  pack(threadCpuMs: number): PackedTally {
    const { counts, stray, lagMs, longestLagMs, wasHeldBack, waitedForName, longestStallMs } = this;
    const sendingMs = this.sendingEndedAt - this.startedAt;
    const activeMs = Math.max(sendingMs, this.lastDataAt - this.startedAt);
    const latencies = this.latencies.map((latency) => latency.packRun());
    const times = { sendingMs, activeMs, threadCpuMs, lagMs, longestLagMs, longestStallMs };
    return { counts, latencies, stray, ...times, wasHeldBack, waitedForName };
  }

  /** By pattern: the counts of all runs, and the latencies since the last call. */
  sample(): { counts: ClientCounts; latency: PackedLatency }[] {
    return this.latencies.map((recorder, index) => ({
      counts: this.#sumOfRuns(index),
      latency: recorder.takeInterval(),
    }));
  }

  #sumOfRuns(pattern: number): ClientCounts {
    return addCounts(new ClientCounts(), [this.#earlier[pattern]!, this.counts[pattern]!]);
  }
}

function sumOf(counts: ClientCounts[], latencies: PackedLatency[]): ClientFigures {
  const latency = new LatencyHistogram("dense");
  for (const part of latencies) latency.add(part);
  return { counts: addCounts(new ClientCounts(), counts), latency: latency.summarize() };
}

/** Joins the tallies of all threads. */
export function joinTallies(tallies: PackedTally[], cpuMs: number): ClientOutcome {
  const patterns = tallies[0]!.counts.map((_, index) =>
    sumOf(
      tallies.map(({ counts }) => counts[index]!),
      tallies.map(({ latencies }) => latencies[index]!),
    )
  );
  const total = sumOf(
    tallies.flatMap(({ counts, stray }) => [...counts, stray]),
    tallies.flatMap(({ latencies }) => latencies),
  );
  const greatest = (read: (tally: PackedTally) => number): number => Math.max(...tallies.map(read));
  const activeMs = greatest((tally) => tally.activeMs);
  return {
    patterns,
    total,
    sendingMs: greatest((tally) => tally.sendingMs),
    activeMs,
    cpuMs,
    busy: Math.min(1, greatest((tally) => tally.threadCpuMs) / activeMs || 0),
    meanLagMs: tallies.reduce((sum, { lagMs }) => sum + lagMs, 0) / (total.counts.sent || 1),
    longestLagMs: greatest((tally) => tally.longestLagMs),
    wasHeldBack: tallies.some((tally) => tally.wasHeldBack),
    waitedForName: tallies.some((tally) => tally.waitedForName),
    longestStallMs: greatest((tally) => tally.longestStallMs),
  };
}
