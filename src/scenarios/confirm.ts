// Runs one variant of a case until it is clear which runs count.
import type { DiscardedRun } from "../reports/mod.ts";
import type { Attempt, Variant } from "./attempt.ts";
import type { Script } from "./case.ts";
import type { Forwarders } from "./forwarders.ts";
import type { Scheduler } from "./scheduler.ts";
import { isFailure, type VariantRuns, wentWrong } from "./verdict.ts";

/** The most runs in a row that are thrown away for being late. */
const MOST_LATE_RUNS = 4;
/** The most passes that are played again for being late. A case may be that late on any machine. */
const MOST_LATE_PASSES = 2;
/** A loop or a duplicate shows in every run, and a timer seldom hits the same step three times. */
const MOST_DOUBTFUL_RUNS = 2;
/** The most runs that are made to see a failure again. */
const MOST_RERUNS = 4;
/** A case that waits for so many milliseconds leaves the processor to others. */
const LONG_WAIT = 200;

/** What the runs of a case have cost so far. */
export interface CaseProgress {
  readonly discarded: DiscardedRun[];
  durationMs: number;
}

function discard(progress: CaseProgress, run: Attempt, cause: string): void {
  const { reason, line, expected, actual, timing } = run;
  progress.discarded.push({ cause, reason, line, expected, actual, ...timing });
}

/** Two sightings of some fault that comes and goes must not pass for a SHOULD that is not met. */
function mayComeAndGo({ level }: Script, runs: readonly Attempt[]): boolean {
  return level !== "must" && runs.every(({ outcome }) => outcome === "mismatch") &&
    runs.some(({ hasClosedFace, symptom }) =>
      hasClosedFace || level === "should" && symptom !== runs[0]!.symptom
    );
}

/** Makes the runs of cases on one target, and throws away those that show nothing. */
export class Confirmer {
  /** The cases that brought down a forwarder that they had to themselves. */
  readonly outageCauses = new Set<Script>();

  constructor(
    private readonly forwarders: Forwarders,
    private readonly schedule: Scheduler,
    private readonly confirms: boolean,
  ) {}

  /**
   * A failure is confirmed once it has shown twice, at least once with no other case on the
   * forwarder. A run that passes never takes back one that did not.
   */
  async confirmed(
    script: Script,
    progress: CaseProgress,
    variant: Variant,
  ): Promise<Omit<VariantRuns, "label">> {
    const first = await this.firstRun(script, progress, variant);
    const runs = [first];
    const isConfirmed = (): boolean =>
      !this.confirms || runs.some(({ hasExited }) => hasExited) ||
      runs.filter(isFailure).length >= 2;
    const cannotBeJudged = (): boolean =>
      runs.some(({ outcome }) => outcome === "late") ||
      runs.filter(({ outcome }) => outcome === "error").length >= 2;
    const isOpen = (): boolean => !isConfirmed() || this.confirms && mayComeAndGo(script, runs);
    while (wentWrong(first) && isOpen() && !cannotBeJudged() && runs.length <= MOST_RERUNS) {
      runs.push(await this.onTime(script, progress, variant, true));
    }
    return { script, runs: runs.map((run) => this.blame(script, run)), isConfirmed: isConfirmed() };
  }

  /** The first run that counts: on the shared forwarder, if the case may share one. */
  async firstRun(script: Script, progress: CaseProgress, variant: Variant): Promise<Attempt> {
    const first = await this.onTime(script, progress, variant, false);
    if (first.outcome !== "down" || script.prerequisites.alone) return first;
    // Any case beside this one may have been the cause. The run as a whole answers for it.
    discard(progress, first, "the forwarder that it shared with other cases went down");
    return await this.onTime(script, progress, variant, true);
  }

  /** Puts an outage down to the case, where that can be done. */
  blame(script: Script, run: Attempt): Attempt {
    if (run.outcome !== "down") return run;
    if (!this.forwarders.targetOf(script).isPrivate) {
      const reason =
        `${run.reason} On an attached forwarder there is no telling which case did it.`;
      return { ...run, outcome: "error", reason };
    }
    this.outageCauses.add(script);
    return run;
  }

  /** One run that was not late, or else the last of several that were. */
  async onTime(
    script: Script,
    progress: CaseProgress,
    variant: Variant,
    fresh: boolean,
  ): Promise<Attempt> {
    const kind = script.prerequisites.waiting >= LONG_WAIT ? "waiting" : "busy";
    for (let lateRuns = 0, latePasses = 0, doubtfulRuns = 0;;) {
      // Most passes are on time at the second try, so that one need not prolong the run's end.
      const needsQuiet = lateRuns + doubtfulRuns > 0 || latePasses > 1;
      const run = await this.schedule(needsQuiet ? "quiet" : kind, async () => {
        const start = performance.now();
        const done = await this.forwarders.run(script, variant, fresh);
        progress.durationMs += performance.now() - start;
        return done;
      });
      const isDoubtful = run.outcome === "mismatch" && run.mayBeRetransmission;
      if (isDoubtful && doubtfulRuns++ < MOST_DOUBTFUL_RUNS) {
        discard(progress, run, "an Interest came again, which may have been by the target's timer");
        continue;
      }
      if (run.isLatePass && latePasses++ < MOST_LATE_PASSES) continue;
      if (run.outcome !== "late") return run;
      if (lateRuns++ === MOST_LATE_RUNS) {
        const reason = `${run.reason} But every run fell behind the case's timers, so the ` +
          "machine may be too busy to judge it.";
        return { ...run, reason };
      }
      discard(progress, run, "it ran late, and not for a delay of the target's");
    }
  }
}
