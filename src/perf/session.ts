import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../input/mod.ts";
import { TransportError } from "../ndn/face/mod.ts";
import { ManagementError } from "../ndn/mgmt/mod.ts";
import type { Result } from "../reports/mod.ts";
import {
  describeExit,
  type Exit,
  type Instance,
  type Target,
  TargetError,
} from "../targets/mod.ts";
import { collectAll, TrafficError } from "../traffic/mod.ts";
import { answersCommands, findLeftovers } from "./final_checks.ts";
import { failureIn, foldTrials, identify } from "./fold.ts";
import { skipReason } from "./footprint.ts";
import type { Slice, SlicedRunner, SliceLoad, Trial } from "./kind.ts";
import type { Workload } from "./load.ts";
import type { MeasuredSide } from "./pairing/pair.ts";

/** The errors that come of the workload or of the forwarder, and are no bug of ours. */
const SET_UP_ERRORS = [InputError, TrafficError, TransportError, ManagementError];
/** A socket closes a moment before its process is seen to have ended. */
const EXIT_DELAY = 250;

/** One workload on one target: set up once, and then measured trial by trial. */
export class WorkloadSession {
  readonly #workload: Workload;
  readonly #target: Target;
  readonly #prefix = `/ndnspec/${crypto.randomUUID().slice(0, 8)}`;
  readonly #interruption: AbortSignal | undefined;
  readonly #exited = new AbortController();
  readonly #trials: Trial[] = [];
  #notes: string[] = [];
  #instance: Instance | undefined;
  #runner: SlicedRunner | undefined;
  #exit: Exit | undefined;
  /** Set when the workload was skipped or broke off. */
  #ending: Omit<Result, "id"> | undefined;
  /** Without the turns of other targets. */
  #durationMs = 0;

  private constructor(workload: Workload, target: Target, signal: AbortSignal | undefined) {
    this.#workload = workload;
    this.#target = target;
    this.#interruption = signal;
  }

  /**
   * Starts a forwarder for the workload, and warms it up. Rejects with a `TargetError` when a
   * private one will not start; whatever else goes wrong shows in the result. `finish` must follow.
   */
  static async start(
    workload: Workload,
    target: Target,
    signal?: AbortSignal,
  ): Promise<WorkloadSession> {
    const session = new WorkloadSession(workload, target, signal);
    try {
      await session.#timed(() => session.#open());
      return session;
    } catch (error) {
      if (error instanceof TargetError && !target.isPrivate) {
        // It went away during the run, whose report must still say when.
        session.#ending = { verdict: "error", reason: error.message };
        return session;
      }
      await session.finish();
      throw error;
    }
  }

  /** Measures once more. Does nothing after a skip, a fault or an interruption. */
  async trial(): Promise<void> {
    const runner = this.#runner;
    if (!runner) return;
    await this.#timed(() =>
      this.#attempt(async () => {
        collectAll();
        const trial = await runner.trial();
        this.#trials.push(trial);
        if (trial.failure) this.#fail(trial);
      })
    );
  }

  /** What a comparison needs to pair this target; undefined if the workload cannot be, or has ended. */
  side(name: string): MeasuredSide | undefined {
    const [slices, instance] = [this.#runner?.slices, this.#instance];
    if (!slices || !instance || this.#ending || this.#interruption?.aborted) return undefined;
    const slice = async (load: SliceLoad): Promise<Slice | undefined> => {
      let measured: Slice | undefined;
      await this.#timed(() =>
        this.#attempt(async () => {
          const one = await slices.run(load);
          if (one.failure) this.#fail(one);
          else measured = one;
        })
      );
      return measured;
    };
    const trials = this.#trials.map(({ figures }) => figures);
    const { window, rate, overloads } = slices;
    return { name, instance, window, rate, overloads, trials, slice };
  }

  /** Clears up and gives the result: undefined if an interruption left nothing to report. */
  async finish(): Promise<Result | undefined> {
    const [workload, trials] = [this.#workload, this.#trials];
    try {
      await this.#runner?.close();
      if (this.#instance && !this.#interruption?.aborted) await this.#checkEnd(this.#instance);
    } finally {
      await this.#instance?.stop();
    }
    const isInterrupted = !this.#ending && trials.length < workload.trials;
    const notes = isInterrupted
      ? [...this.#notes, `Interrupted after ${trials.length} of ${workload.trials} trials.`]
      : this.#notes;
    const measured = trials.length > 0 ? foldTrials(workload, trials, notes) : undefined;
    // A threshold means nothing in a workload that broke off.
    const unjudged = { expected: undefined, actual: undefined, symptoms: undefined };
    const result = this.#ending
      ? { ...measured, ...unjudged, ...identify(workload), ...this.#ending }
      : measured;
    return result && { ...result, durationMs: Math.round(this.#durationMs) };
  }

  /** A forwarder may go down as the faces close, or behind an error or a milder failure. */
  async #checkEnd(instance: Instance): Promise<void> {
    const hasHung = this.#ending?.symptoms?.includes("hang");
    if (!this.#exit && !hasHung && await answersCommands(instance, this.#prefix)) {
      return this.#target.isPrivate ? undefined : await this.#checkTables(instance);
    }
    if (!this.#exit) await sleep(EXIT_DELAY);
    if (this.#interruption?.aborted) return;
    if (this.#exit) this.#failByExit(this.#exit);
    else if (!hasHung) this.#fail({ failure: "The forwarder stopped answering", symptom: "hang" });
  }

  async #checkTables(instance: Instance): Promise<void> {
    const found = await findLeftovers(this.#target, instance, this.#prefix);
    if (found.length === 0) return;
    const doubt = `The forwarder's tables may not be as they were: ${found.join("; ")}`;
    // An error, since no list may excuse it.
    const reason = [this.#ending?.reason, doubt].filter(Boolean).join(". ");
    this.#ending = { ...this.#ending, verdict: "error", reason };
  }

  async #open(): Promise<void> {
    const [target, prefix] = [this.#target, this.#prefix];
    const { needs, config, notes, open } = this.#workload.procedure;
    this.#ending = this.#checkNeeds();
    if (this.#ending || this.#interruption?.aborted) return;
    this.#notes = notes?.(target) ?? [];
    const instance = this.#instance = needs && await target.start(config?.(target));
    instance?.exited.then((exit) => {
      this.#exit = exit;
      this.#exited.abort();
    });
    const signal = AbortSignal.any([
      this.#exited.signal,
      this.#interruption ?? this.#exited.signal,
    ]);
    await this.#attempt(async () =>
      void (this.#runner = await open({ target, instance, prefix, signal }))
    );
  }

  #checkNeeds(): Omit<Result, "id"> | undefined {
    try {
      const reason = skipReason(this.#workload, this.#target);
      return reason ? { verdict: "skip", reason } : undefined;
    } catch (error) {
      // A workload that no file has checked may name an unknown capability.
      if (!(error instanceof RangeError)) throw error;
      return { verdict: "error", reason: error.message };
    }
  }

  async #timed(step: () => Promise<void>): Promise<void> {
    const start = performance.now();
    await step();
    this.#durationMs += performance.now() - start;
  }

  async #attempt(step: () => Promise<void>): Promise<void> {
    if (this.#ending || this.#interruption?.aborted) return;
    try {
      await step();
    } catch (error) {
      if (this.#interruption?.aborted) return;
      if (!this.#exit && !SET_UP_ERRORS.some((type) => error instanceof type)) throw error;
      if (!this.#exit) await sleep(EXIT_DELAY);
      if (this.#exit) this.#failByExit(this.#exit);
      else this.#ending = { verdict: "error", reason: (error as Error).message, log: this.#log };
    }
  }

  #fail(trial: Omit<Trial, "figures">): void {
    const failed = failureIn(trial);
    const symptoms = new Set([...this.#ending?.symptoms ?? [], ...failed.symptoms ?? []]);
    this.#ending = { ...failed, symptoms: [...symptoms], log: this.#log };
  }

  #failByExit(exit: Exit): void {
    this.#fail({ failure: `The forwarder ${describeExit(exit)}`, symptom: "crash" });
  }

  get #log(): string | undefined {
    return this.#instance?.logTail() || undefined;
  }
}
