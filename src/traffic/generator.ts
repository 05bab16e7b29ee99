import process from "node:process";
import type { Provisioner } from "../ndn/mgmt/mod.ts";
import { changeFault } from "./change.ts";
import { type ClientOutcome, joinTallies } from "./client/tally.ts";
import { type ThreadCalls, TrafficThread } from "./engine/thread.ts";
import { startWorkerThread } from "./engine/worker_thread.ts";
import type { TrafficObserver } from "./events.ts";
import { withRate } from "./load/schedule.ts";
import type { Load, LoadChange, TrafficPlan } from "./model.ts";
import { joinCounts, type Progress } from "./progress.ts";
import { Sampler, type ThreadSample, type TrafficSample } from "./sample.ts";
import { TrafficError } from "./traffic_error.ts";

/** Choices for opening a generator. */
export interface GeneratorOptions {
  /** Hears of single packets. */
  observer?: TrafficObserver;
  /**
   * Starts the timer threads that a change may need at once. Otherwise the first change that needs
   * one starts it, which holds packets up for some milliseconds and shows in their latency.
   */
  expectsChanges?: boolean;
  /** Makes the faces and routes of a forwarder that lacks NFD's management. */
  provisioner?: Provisioner;
  /** Gives up opening. */
  signal?: AbortSignal;
}

function threadsFor({ client, server, threads }: TrafficPlan, observer?: TrafficObserver): number {
  // Events and a server's count need one thread that sees every packet.
  if (observer || server?.count !== undefined) return 1;
  return Math.min(threads, (client?.consumers ?? 0) + (server?.producers ?? 0));
}

/**
 * Consumers and producers with open faces. The producers answer until it is closed.
 *
 * @example A consumer and a producer that are joined directly, with no forwarder
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseTrafficFile, TrafficGenerator } from "./mod.ts";
 *
 * const feed = `
 * client: { patterns: [{ name: /demo, names: sequential, lifetime: 10s }] }
 * server: { patterns: [{ name: /demo, contentBytes: 100 }] }`;
 * const { client, server } = await parseTrafficFile(feed, "demo.yaml", "client");
 * const folder = await Deno.makeTempDir();
 * const generator = await TrafficGenerator.open({
 *   path: { kind: "direct", folder },
 *   client,
 *   server,
 *   seed: 1,
 *   threads: 1,
 * });
 * try {
 *   const running = generator.run({ shape: { kind: "constant", rate: 10 }, count: 200 });
 *   await generator.change({ rate: 5000, delay: 2 });
 *   assert.equal((await running).total.counts.answered, 200);
 *   assert.ok((await generator.sample()).total.latencyP50Us! >= 2000);
 * } finally {
 *   await generator.close();
 *   await Deno.remove(folder, { recursive: true });
 * }
 * ```
 */
export class TrafficGenerator implements AsyncDisposable {
  readonly #threads: ThreadCalls[];
  readonly #plan: TrafficPlan;
  readonly #sampler: Sampler;
  #closing: Promise<ThreadSample[]> | undefined;
  #hasRun = false;
  #isRunning = false;
  /** A rate that was given while no run was under way. */
  #nextRate: number | undefined;
  /** Starts and changes take effect in the order of their calls, though each may have to wait. */
  #latestStep: Promise<unknown> = Promise.resolve();

  /** Why the generator cannot go on, such as that the forwarder went away. */
  fault: string | undefined;
  /** Settles on a fault, and when a server with a count has reached it. */
  readonly ended: Promise<void>;

  private constructor(threads: ThreadCalls[], plan: TrafficPlan) {
    this.#plan = plan;
    this.#sampler = new Sampler(plan);
    this.#threads = threads;
    this.ended = Promise.race(threads.map((thread) => thread.ended())).then((fault) => {
      this.fault = fault;
      if (fault !== undefined) this.#cancel();
    });
  }

  /**
   * Connects every face and registers the server's prefixes.
   *
   * @throws {TrafficError} If the forwarder is `unreachable`, has `refused` a route, or went away.
   * @throws The signal's reason, if it aborts first.
   */
  static async open(plan: TrafficPlan, options: GeneratorOptions = {}): Promise<TrafficGenerator> {
    const { observer, expectsChanges = false, provisioner, signal } = options;
    const count = threadsFor(plan, observer);
    const threads = [
      new TrafficThread(observer, provisioner),
      ...Array.from({ length: count - 1 }, () => startWorkerThread(provisioner)),
    ];
    const generator = new TrafficGenerator(threads, plan);
    const close = (): void => void generator.close();
    signal?.addEventListener("abort", close);
    try {
      // In turn, because a forwarder refuses commands whose times are out of order.
      for (const [index, thread] of threads.entries()) {
        signal?.throwIfAborted();
        const opening = thread.open(plan, { index, count }, expectsChanges);
        await Promise.race([opening, generator.#abortion(signal)]);
      }
      generator.#sampler.startedAt = performance.now();
      return generator;
    } catch (error) {
      await generator.close();
      signal?.throwIfAborted();
      if (!(error instanceof TrafficError) || generator.fault === undefined) throw error;
      throw new TrafficError(generator.fault, { cause: error, code: error.code });
    } finally {
      signal?.removeEventListener("abort", close);
    }
  }

  /**
   * Sends a load and waits for the outcome of each Interest. The signal and a fault cut the run
   * short; it then gives what was measured. Names go on counting from one run to the next.
   *
   * @throws {TrafficError} With the code `invalid`, during another run or after `close`.
   */
  async run(load: Load, signal?: AbortSignal): Promise<ClientOutcome> {
    if (this.#closing || this.#isRunning) {
      const state = this.#closing ? "closed" : "running already";
      throw new TrafficError(`The generator is ${state}`, { code: "invalid" });
    }
    this.#isRunning = true;
    try {
      const { outcome } = await this.#inOrder(() => this.#start(load, signal));
      return await outcome;
    } finally {
      signal?.removeEventListener("abort", this.#cancel);
      this.#isRunning = false;
    }
  }

  /**
   * Changes the load, and settles when every thread has taken it up. A rate holds until the end of
   * the run that is under way, or else for the next run. Loss and delay hold for the Interests that
   * arrive from now on. After `close` it does nothing.
   *
   * @throws {TrafficError} With the code `invalid`, for a rate when the plan has no client, for loss
   * or delay when it has no server, and for a value out of range. Nothing is changed then.
   */
  async change(change: LoadChange): Promise<void> {
    const fault = changeFault(change, this.#plan);
    if (fault) throw new TrafficError(fault.cause, { code: "invalid" });
    if (this.#closing) return;
    const { rate, lossPercent, delay } = change;
    const isRunning = this.#isRunning;
    await this.#inOrder(async () => {
      if (!isRunning) this.#nextRate = rate ?? this.#nextRate;
      await Promise.all(this.#threads.map((thread) => thread.change({ rate, lossPercent, delay })));
    });
  }

  /** Ends the run that is under way as its duration would: pending Interests still settle. */
  async stopSending(): Promise<void> {
    if (this.#closing) return;
    await this.#inOrder(async () => {
      await Promise.all(this.#threads.map((thread) => thread.stopSending()));
    });
  }

  /** The counts so far. */
  async progress(): Promise<Progress> {
    return joinCounts(
      await (this.#closing ?? Promise.all(this.#threads.map((thread) => thread.counts()))),
    );
  }

  /**
   * The figures since the previous call. The first interval begins with the first run, or before
   * that, with the opening. A call after a run or after `close` gives the remainder, so the samples
   * add up to the closing counts.
   */
  async sample(): Promise<TrafficSample> {
    if (!this.#closing) {
      const now = performance.now();
      const parts = await Promise.all(this.#threads.map((thread) => thread.sample()));
      return this.#sampler.take(parts, now);
    }
    const parts = await this.#closing;
    const sample = this.#sampler.take(parts, performance.now());
    // These parts serve every later call too, and their latencies must count only once.
    for (const { latency } of parts.flatMap(({ patterns }) => patterns)) latency.buckets = [];
    return sample;
  }

  /** Removes the routes, closes the faces, and gives the final counts. Safe to call twice. */
  async close(): Promise<Progress> {
    return joinCounts(await (this.#closing ??= this.#closeInTurn()));
  }

  /** Closes the generator. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.close();
  }

  #inOrder<Value>(step: () => Promise<Value>): Promise<Value> {
    const result = this.#latestStep.then(step);
    // The step's own caller hears of a failure.
    this.#latestStep = result.catch(() => {});
    return result;
  }

  /** Settles when the run has begun. */
  async #start(given: Load, signal?: AbortSignal): Promise<{ outcome: Promise<ClientOutcome> }> {
    const rate = this.#nextRate;
    const load = rate === undefined ? given : { ...given, shape: withRate(given.shape, rate) };
    this.#nextRate = undefined;
    await Promise.all(this.#threads.map((thread) => thread.prepare(load)));
    const before = process.cpuUsage();
    const now = performance.now();
    if (!this.#hasRun) this.#sampler.startedAt = now;
    this.#hasRun = true;
    const running = this.#threads.map((thread) => thread.run(load, performance.timeOrigin + now));
    if (signal?.aborted || this.fault !== undefined) this.#cancel();
    signal?.addEventListener("abort", this.#cancel);
    const outcome = Promise.all(running).then((tallies) => {
      const { user, system } = process.cpuUsage(before);
      return joinTallies(tallies, (user + system) / 1000);
    });
    return { outcome };
  }

  async #closeInTurn(): Promise<ThreadSample[]> {
    // A worker that has been ended would never answer a start or a change.
    await this.#latestStep;
    const parts: ThreadSample[] = [];
    for (const thread of this.#threads) parts.push(await thread.close());
    return parts;
  }

  readonly #cancel = (): void => {
    for (const thread of this.#threads) void thread.cancel();
  };

  /** Rejects once the signal has closed the generator. A worker that was ended never answers. */
  async #abortion(signal: AbortSignal | undefined): Promise<never> {
    await this.ended;
    signal?.throwIfAborted();
    if (this.fault !== undefined) throw new TrafficError(this.fault);
    return await new Promise(() => {});
  }
}
