import { type Pairing, type Result, runLetter } from "../reports/mod.ts";
import type { Target } from "../targets/mod.ts";
import { identify } from "./fold.ts";
import type { Workload } from "./load.ts";
import { measurePaired, type PairingOptions } from "./pairing/pair.ts";
import { WorkloadSession } from "./session.ts";

/** Choices for running workloads. */
export interface PerfOptions {
  /** Stops the run. What was measured until then is kept. */
  signal?: AbortSignal;
  /** Called before the warm-up, with trial 0, and before each trial. */
  onProgress?(workload: Workload, trial: number): void;
  /** Called with each result as its workload ends. */
  onResult?: (result: Result) => void;
}

/** Choices for comparing targets. */
export interface InterleavedOptions extends PerfOptions {
  /** Measures the others against the first target in paired rounds, after the trials. */
  pairing?: PairingOptions & { letters?: readonly string[]; onStart?(workload: Workload): void };
}

/** Why a workload that a program has made or copied cannot be measured. */
function whyUnusable({ trials, procedure }: Workload): string | undefined {
  if (!Number.isInteger(trials) || trials < 1) {
    return `trials must be a whole number of 1 or more, not ${trials}`;
  }
  if (typeof procedure.open === "function") return undefined;
  return "The workload's procedure has no open function, which a copy through JSON loses";
}

/**
 * Measures a workload on several targets, whose trials take turns so that the machine's noise falls
 * on all alike. Gives a result for each target, or undefined where an interruption left none.
 */
export async function runInterleaved(
  workload: Workload,
  targets: readonly Target[],
  options: InterleavedOptions = {},
): Promise<(Result | undefined)[]> {
  const reason = whyUnusable(workload);
  const results = reason
    ? targets.map((): Result => ({ ...identify(workload), verdict: "error", reason }))
    : await runTrials(workload, targets, options);
  for (const result of results) if (result) options.onResult?.(result);
  return results;
}

async function runTrials(
  workload: Workload,
  targets: readonly Target[],
  { signal, onProgress, pairing }: InterleavedOptions,
): Promise<(Result | undefined)[]> {
  const sessions: WorkloadSession[] = [];
  let pairings = new Map<WorkloadSession, Pairing>();
  const finishAll = (): Promise<(Result | undefined)[]> =>
    Promise.all(sessions.map((session) => session.finish()));
  try {
    onProgress?.(workload, 0);
    // Together, since of two equal forwarders the one that warms up first stays 1% slower. Attached
    // ones may be one and the same, which would refuse commands that overtake each other.
    const isTogether = targets.every(({ isPrivate }) => isPrivate);
    for (const group of isTogether ? [targets] : targets.map((target) => [target])) {
      const starts = group.map((target) => WorkloadSession.start(workload, target, signal));
      for (const start of await Promise.allSettled(starts)) {
        if (start.status === "fulfilled") sessions.push(start.value);
      }
      await Promise.all(starts);
    }
    for (let trial = 1; trial <= workload.trials; trial++) {
      onProgress?.(workload, trial);
      // The order turns round, so that a steady drift favours nobody.
      for (const session of trial % 2 ? sessions : sessions.toReversed()) await session.trial();
    }
    if (pairing) pairings = await pairSessions(workload, sessions, pairing);
  } catch (error) {
    await finishAll();
    throw error;
  }
  return (await finishAll()).map((result, index) => {
    const pairing = pairings.get(sessions[index]!);
    return result && pairing ? { ...result, pairing } : result;
  });
}

/** A target on which the workload was skipped or has broken off takes no part. */
async function pairSessions(
  workload: Workload,
  sessions: readonly WorkloadSession[],
  options: NonNullable<InterleavedOptions["pairing"]>,
): Promise<Map<WorkloadSession, Pairing>> {
  const pairings = new Map<WorkloadSession, Pairing>();
  const letterOf = (index: number): string => options.letters?.[index] ?? runLetter(index);
  for (let hasEnded = true; hasEnded;) {
    const all = sessions.map((session, index) => ({
      session,
      side: session.side(letterOf(index)),
    }));
    const able = all.filter(({ side }) => side);
    if (able[0] !== all[0] || able.length < 2) break;
    options.onStart?.(workload);
    const measured = await measurePaired(able.map(({ side }) => side!), options);
    measured.forEach((pairing, index) => pairings.set(able[index]!.session, pairing));
    // One that broke off has ended the rounds of the others too, so they begin again.
    hasEnded = able.some(({ session }) => !session.side(""));
  }
  return pairings;
}

/**
 * Measures workloads one after another, each on a fresh instance of the target. One that cannot be
 * measured as it is described gets an `error`.
 *
 * @throws {TargetError} When a private target will not start.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { loadWorkloads, resolveTarget, runWorkloads } from "@ndnspec/ndnspec";
 *
 * const chain = (await loadWorkloads()).find(({ id }) => id.startsWith("perf/bundle"))!;
 * const [result] = await runWorkloads([{ ...chain, trials: 1 }], await resolveTarget("embedded"));
 * assert.ok(result?.metrics?.bundleInterests);
 * ```
 */
export async function runWorkloads(
  workloads: readonly Workload[],
  target: Target,
  options: PerfOptions = {},
): Promise<Result[]> {
  const results: Result[] = [];
  for (const workload of workloads) {
    if (options.signal?.aborted) break;
    const [result] = await runInterleaved(workload, [target], options);
    if (result) results.push(result);
  }
  return results;
}
