// Checks what the harness relies on before the cases do, so that one fault is found once.
import type { Result } from "../../reports/mod.ts";
import { allEnded, type Target } from "../../targets/mod.ts";
import type { Attempt } from "../attempt.ts";
import type { Script } from "../case.ts";
import type { CaseProgress, Confirmer } from "../confirm.ts";
import { type Workaround, WORKAROUNDS } from "../fixture/workarounds.ts";
import type { FaceKind } from "../language/setting.ts";
import { unmetBy } from "../prerequisites.ts";
import { findProblem, isFailure, wentWrong } from "../verdict.ts";
import { CHECKS, type PreflightCheck, scriptOf, SERVES, type Use, useOf } from "./checks.ts";

/** A check is broken only if so many further runs, each on a fresh forwarder, go wrong alike. */
const RERUNS = 2;
/** A busy machine can cause these, however often. */
const MAY_BE_SLOWNESS: readonly (string | undefined)[] = ["stall", "lost probe"];
/** Once an answer has taken so many milliseconds, one that is missing may be on its way. */
const SLOW_ANSWER = 300;

/** How a case can be run, given the checks. */
export interface Clearance {
  readonly workarounds: Workaround[];
  /** The ids of the checks that call for those. */
  readonly workedAround: string[];
  /** The id of a check that keeps it from being run. */
  readonly blockedBy?: string;
}

interface CheckOutcome {
  readonly result: Result;
  /** Set when it is broken: the workarounds with which it holds, if any. */
  readonly workarounds?: readonly Workaround[];
}

/** Ports and FaceIds differ between runs that went wrong in one way. */
function wayOf({ outcome, symptom, reason = "" }: Attempt): string {
  return `${outcome} ${symptom ?? reason.replace(/\d+/g, "")}`;
}

function mayBeSlowness({ outcome, symptom, timing, hasExited }: Attempt): boolean {
  if (outcome === "fault") return MAY_BE_SLOWNESS.includes(symptom);
  return outcome === "late" || !hasExited && (timing?.targetLateMs ?? 0) >= SLOW_ANSWER;
}

function isBroken(runs: readonly Attempt[]): boolean {
  return runs.every((run) =>
    wentWrong(run) && !mayBeSlowness(run) && wayOf(run) === wayOf(runs[0]!)
  );
}

/** The set-up is what a check is about, so what the forwarder did wrong in it is a failure. */
function asFailure(run: Attempt): Attempt {
  if (isFailure(run)) return run;
  const reason = run.reason!.replace(/^The set-up failed[.:] (.)/, (_, one) => one.toUpperCase());
  return { ...run, outcome: "mismatch", reason, symptom: "set-up" };
}

/** The checks of one run, and what follows from them for its cases. */
export class Preflight {
  readonly #outcomes = new Map<PreflightCheck, CheckOutcome>();

  constructor(private readonly target: Target, private readonly confirmer: Confirmer) {}

  /** The verdict of each check that was called for, and that the target has the means for. */
  get results(): Result[] {
    return CHECKS.flatMap((check) => this.#outcomes.get(check)?.result ?? []);
  }

  /** Runs the checks on which these cases rely, and no others. */
  async run(uses: readonly Use[]): Promise<void> {
    const started = new Map<PreflightCheck, Promise<void>>();
    const start = (check: PreflightCheck): Promise<void> => {
      if (!started.has(check)) started.set(check, runAfterItsOwn(check));
      return started.get(check)!;
    };
    const runAfterItsOwn = async (check: PreflightCheck): Promise<void> => {
      const script = scriptOf(check);
      if (unmetBy(script.prerequisites, this.target)) return;
      const use = useOf(script, "local");
      const earlier = CHECKS.slice(0, CHECKS.indexOf(check));
      await Promise.all(earlier.filter((one) => one.reliance(use)).map(start));
      this.#outcomes.set(check, await this.#judge(check, script, this.#clear(use, earlier)));
    };
    for (const check of CHECKS) if (uses.some(check.reliance)) void start(check).catch(() => {});
    await allEnded([...started.values()]);
  }

  clearanceOf(script: Script, faceKind: FaceKind): Clearance {
    return this.#clear(useOf(script, faceKind), CHECKS);
  }

  #clear(use: Use, checks: readonly PreflightCheck[]): Clearance {
    const clearance: Clearance = { workarounds: [], workedAround: [] };
    for (const check of checks) {
      const found = this.#outcomes.get(check)?.workarounds;
      const reliance = found && check.reliance(use);
      if (!reliance) continue;
      const hasWorkaround = found.length > 0;
      const isServed = hasWorkaround && found.every((one) => SERVES[one](use));
      if (!isServed && reliance === "needs") return { ...clearance, blockedBy: check.id };
      const taken = isServed ? found : check.fallback ? [check.fallback] : [];
      clearance.workarounds.push(...taken);
      if (taken.length > 0) clearance.workedAround.push(check.id);
    }
    return clearance;
  }

  async #judge(check: PreflightCheck, script: Script, given: Clearance): Promise<CheckOutcome> {
    const { id, says, level, source } = script;
    const { confirmer } = this;
    const progress: CaseProgress = { discarded: [], durationMs: 0 };
    const resultOf = (found: Omit<Result, "id">): Result => ({
      ...{ id, says, level, source, wholeRun: true },
      ...found,
      line: undefined,
      ...progress.discarded.length > 0 && { discarded: progress.discarded },
      durationMs: Math.round(progress.durationMs),
    });
    if (given.blockedBy) {
      return { result: resultOf({ verdict: "skip", reason: `it relies on ${given.blockedBy}` }) };
    }
    const variant = { faceKind: "local", workarounds: given.workarounds } as const;
    const first = await confirmer.firstRun(script, progress, variant);
    if (first.outcome === "pass") return { result: resultOf({ verdict: "pass" }) };
    // The cases then find out for themselves.
    if (first.outcome === "skip" || first.outcome === "late") {
      return { result: resultOf({ verdict: "skip", reason: first.reason }) };
    }

    // Each alone, and then all together. Side by side, since every one may wait for a time-out.
    const untried = check.workarounds.filter((one) => !given.workarounds.includes(one));
    const trials = [...untried.map((one) => [one]), ...untried.length > 1 ? [untried] : []];
    const playing = [...Array<Workaround[]>(RERUNS).fill([]), ...trials].map((added) => {
      const workarounds = [...given.workarounds, ...added];
      return confirmer.onTime(script, progress, { ...variant, workarounds }, true);
    });
    const played = await allEnded(playing);
    const own = [first, ...played.slice(0, RERUNS)];
    const workarounds = isBroken(own)
      ? trials.find((_, index) => played[RERUNS + index]!.outcome === "pass") ?? []
      : undefined;
    const isForwarders = (run: Attempt): boolean =>
      workarounds !== undefined && (workarounds.length > 0 || run.expected !== undefined);
    const runs = own.map((run) =>
      confirmer.blame(script, isForwarders(run) ? asFailure(run) : run)
    );
    const isConfirmed = runs.some(({ hasExited }) => hasExited) ||
      runs.filter(isFailure).length >= 2;
    const problem = findProblem(script, [{ script, label: "", runs, isConfirmed }], false)!;
    const notes = workarounds?.map((one) => `To go on, ndnspec ${WORKAROUNDS[one]}.`);
    return { result: resultOf({ ...problem, ...notes?.length && { notes } }), workarounds };
  }
}
