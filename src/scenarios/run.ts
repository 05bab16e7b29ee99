import { InputError } from "../input/mod.ts";
import { isProblem, type Result, type TargetInfo } from "../reports/mod.ts";
import type { Target } from "../targets/mod.ts";
import { type Case, isScript, type Script, scriptsOf } from "./case.ts";
import { Confirmer } from "./confirm.ts";
import { Preflight } from "./preflight/preflight.ts";
import { unmetBy } from "./prerequisites.ts";
import { Forwarders, type Outage } from "./forwarders.ts";
import { Judge } from "./judge.ts";
import type { Relay } from "./fixture/trace.ts";
import { createScheduler } from "./scheduler.ts";

const DEFAULT_JOBS = 18;
/** The commands and probes of one case leave 30 to 55 answers in the cache of NFD or ndnd. */
const ANSWERS_PER_CASE = 60;

/** Choices for `runCases`. */
export interface RunOptions {
  /** Calls the run off. The results so far are still returned. */
  readonly signal?: AbortSignal;
  /** How many cases run side by side; 18 by default. */
  readonly jobs?: number;
  /** Called with each result as it is reached. */
  readonly onResult?: (result: Result) => void;
  /** A result that passes has its `packets` too, those of the case's first passing run. */
  readonly keepsPackets?: boolean;
  /** In a case with several forwarders, every other one is an instance of this private target. */
  readonly beside?: Target;
  /** Tampers with the cases' packets, to prove that they can fail. No failure is then run again. */
  readonly relay?: Relay;
  /**
   * First checks what the harness relies on. A check that fails is among the results, and the cases
   * behind it are run with a workaround or are blocked.
   */
  readonly preflight?: boolean;
  /** Starts a case only when another has its verdict. A failure shows sooner, and the run is slower. */
  readonly inOrder?: boolean;
}

/** What a run of cases found. */
export interface Grading {
  /** The forwarder, with the version that it states. */
  readonly target: TargetInfo;
  /** One result for each case that was judged, in the order of the cases. */
  readonly results: Result[];
  /** With `preflight`: the verdict of each check. */
  readonly preflight?: Result[];
}

/** A crash must not go unreported just because no single case brings it back. */
function unexplainedCrash(
  outages: readonly Outage[],
  outageCauses: ReadonlySet<Script>,
): Result[] {
  const first = outages.find(({ cases }) => cases.isDisjointFrom(outageCauses))?.end;
  if (!first) return [];
  return [{
    id: "robustness/survives-the-run",
    verdict: "fail",
    says: "The forwarder keeps running while cases run side by side.",
    level: "must",
    wholeRun: true,
    reason: `${first.reason} No single case could be shown to cause it.`,
    symptoms: [first.symptom!],
    log: first.log,
  }];
}

function withoutSteps({ id, says, level, source, file, line }: Case): Result {
  const reason = "The case has no steps that can be run. Make it with loadCases or parseCases, " +
    "and copy it by spread or with structuredClone.";
  return { id, verdict: "error", says, level, source, file, line, reason };
}

/** Whether a case has several forwarders. */
export function isTopology(one: Case): boolean {
  return isScript(one) && one.forwarders.size > 1;
}

/** The capabilities without which a case is skipped. */
export function needsOf(one: Case): string[] {
  return isScript(one) ? [...one.prerequisites.capabilities] : [];
}

/** What a run will leave in a cache. */
export interface CacheUse {
  packets: number;
  octets: number;
  /** The further Data that answers the harness's own commands and probes. */
  answers?: number;
}

/** About how much Data the cases send on this target, if none has to be run again. */
export function cachedData(cases: readonly Case[], target: Target): CacheUse {
  const total = { packets: 0, octets: 0, answers: 0 };
  for (const { prerequisites, transports } of cases.filter(isScript).flatMap(scriptsOf)) {
    if (unmetBy(prerequisites, target)) continue;
    const runs = transports?.filter((transport) => !target.lacks(transport)).length ?? 1;
    total.packets += runs * prerequisites.data.packets;
    total.octets += runs * prerequisites.data.octets;
    total.answers += runs * ANSWERS_PER_CASE;
  }
  return total;
}

/**
 * Runs cases from `loadCases` or `parseCases`, or copies of them, against a target. A case without
 * steps gets an `error`. Every forwarder that it starts is gone when it returns.
 *
 * @throws {TargetError} When the target will not start.
 * @throws {InputError} When `jobs` is below 1.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseCases, resolveTarget, runCases } from "@ndnspec/ndnspec";
 *
 * const yaml = `cases:
 *   follows-route:
 *     says: An Interest follows the route for its name.
 *     level: must
 *     source: our design
 *     routes: { /p: B }
 *     steps:
 *       - A sends: { interest: /p/1 }
 *       - B gets: { interest: /p/1 }`;
 * const cases = parseCases(yaml, "mine.yaml");
 * const { results } = await runCases(cases, await resolveTarget("embedded"));
 * assert.equal(results[0]?.verdict, "pass");
 * ```
 */
export async function runCases(
  cases: readonly Case[],
  target: Target,
  options: RunOptions = {},
): Promise<Grading> {
  const { signal, relay, keepsPackets, onResult, beside, inOrder, jobs = DEFAULT_JOBS } = options;
  if (!(jobs >= 1)) throw new InputError(`jobs must be 1 or more, not ${jobs}`);
  const forwarders = new Forwarders(target, { signal, relay, keepsPackets }, beside);
  const confirmer = new Confirmer(forwarders, createScheduler(jobs), !relay);
  const preflight = new Preflight(target, confirmer);
  const judge = new Judge(target, forwarders, confirmer, preflight);
  const judged = new Map<Case, Result>();
  function record(one: Case, result: Result): void {
    judged.set(one, result);
    onResult?.(result);
  }

  try {
    const { version } = await forwarders.sharedInstance();
    for (const one of cases) if (!isScript(one)) record(one, withoutSteps(one));
    const order = cases.filter(isScript);
    const uses = options.preflight ? order.flatMap((script) => judge.usesOf(script)) : [];
    await preflight.run(uses).catch((error) => {
      if (!signal?.aborted) throw error;
    });
    const failedChecks = preflight.results.filter(isProblem);
    for (const result of failedChecks) onResult?.(result);

    // The longest waits go first, so that they overlap with the rest.
    if (!inOrder) {
      order.sort((one, other) => other.prerequisites.waiting - one.prerequisites.waiting);
    }
    // When all start at once, the runs that confirm a failure wait behind every first run.
    const waiting = order.values();
    const takeTurns = async (): Promise<void> => {
      for (const script of waiting) {
        signal?.throwIfAborted();
        record(script, await judge.judge(script));
      }
    };
    const runs = await Promise.allSettled(order.slice(0, inOrder ? jobs : Infinity).map(takeTurns));
    const broken = runs.find((run) => run.status === "rejected");
    if (broken && !signal?.aborted) throw broken.reason;

    const results = cases.flatMap((one) => judged.get(one) ?? []);
    results.push(...failedChecks);
    if (!signal?.aborted) {
      await forwarders.checkShared();
      results.push(...judge.findings);
      results.push(...unexplainedCrash(forwarders.outages, confirmer.outageCauses));
      results.push(...await forwarders.checkRestored());
    }
    return {
      target: { name: target.name, version },
      results,
      ...options.preflight && { preflight: preflight.results },
    };
  } finally {
    await forwarders.stop();
  }
}
