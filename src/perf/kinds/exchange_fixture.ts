import { setTimeout as sleep } from "node:timers/promises";
import type { ManagementClient } from "../../ndn/mgmt/mod.ts";
import {
  countOwnDrops,
  localAddressOf,
  type MachineTime,
  openSession,
  readMachineTime,
  stealPercent,
  type Usage,
} from "../../targets/mod.ts";
import {
  type ClientOutcome,
  type Load,
  type LoadShape,
  TrafficError,
  TrafficGenerator,
  type TrafficPath,
  type TrafficPlan,
} from "../../traffic/mod.ts";
import type {
  Procedure,
  Slice,
  SlicedRunner,
  SliceLoad,
  SliceRunner,
  Trial,
  WorkloadContext,
} from "../kind.ts";
import { pathTo, planFor } from "./exchange_plan.ts";
import { countNacksAsAnswers, wrongRepliesOf } from "./nacks.ts";
import { chooseStrategy } from "./strategy_choice.ts";
import { holdPending, pendingPlan } from "./pending_interests.ts";
import { forwarderStallOf, isSpoilt, isTargetsLoss } from "./stalls.ts";
import { describeExchanges, failureOf, type Observation } from "./exchange_figures.ts";
import {
  checkExchange,
  exchangeConfig,
  exchangeData,
  exchangeNeeds,
  exchangeNotes,
  type ExchangeSettings,
} from "./exchange_settings.ts";

/** A forwarder that answers no Interest for this many milliseconds has stopped. */
const SILENCE = 5000;
/** Milliseconds before asking again after a Nack. */
const PROBE_PAUSE = 50;
/** How often a measurement is made in all, when a stall of our own spoils it. */
const ATTEMPTS = 3;

/** What the system counts beside the generator. */
interface SystemCounters {
  usage: Usage | undefined;
  machine: MachineTime | undefined;
  ownDrops: number;
  /** The Interests that have reached a producer. */
  forwarded: number;
}

/** A consumer and a producer around a forwarder, and the means to measure them. */
export class ExchangeFixture {
  readonly #cleanUp = new AsyncDisposableStack();
  #generator!: TrafficGenerator;
  #management: ManagementClient | undefined;
  /** Kept from any run, the warm-up and the steps of a search included. */
  #fault: Pick<Trial, "failure" | "symptom"> | undefined;
  readonly #discarded: NonNullable<Trial["discarded"]> = [];
  readonly #alerts = new Set<string>();

  private constructor(
    private readonly settings: ExchangeSettings,
    private readonly context: WorkloadContext,
  ) {}

  static async open(
    settings: ExchangeSettings,
    context: WorkloadContext,
  ): Promise<ExchangeFixture> {
    const fixture = new ExchangeFixture(settings, context);
    try {
      await fixture.#setUp();
      return fixture;
    } catch (error) {
      await fixture.close();
      throw error;
    }
  }

  /** The load that keeps the forwarder busy all the time. */
  get saturation(): LoadShape {
    return { kind: "window", size: this.settings.window };
  }

  /** Offers a load for one trial's duration, or for so many milliseconds. */
  async measure(shape: LoadShape, duration: number = this.settings.duration): Promise<Trial> {
    let observation = await this.#observe(shape, duration);
    for (let attempt = 1; attempt < ATTEMPTS; attempt++) {
      if (this.#fault || !isSpoilt(observation.outcome, shape, this.settings)) break;
      const ownLateMs = Math.round(observation.outcome.longestStallMs);
      this.#discarded.push({ cause: "late", reason: "The generator stalled.", ownLateMs });
      observation = await this.#observe(shape, duration);
    }
    const trial = describeExchanges(observation);
    for (const alert of trial.alerts!) this.#alerts.add(alert);
    const hasLost = isTargetsLoss(observation.outcome, shape, this.settings);
    return { ...trial, hasLost, ...this.#fault };
  }

  /** Runs one slice of a comparison. It is checked like any run, but never made again. */
  async slice({ rate, ...limits }: SliceLoad): Promise<Slice> {
    const shape: LoadShape = rate ? { kind: "constant", rate } : this.saturation;
    const outcome = await this.#run({ shape, ...limits });
    await this.#checkHealth(outcome, shape);
    const { activeMs, busy: generatorBusy, total: { counts, latency } } = outcome;
    const offered = counts.sent + counts.unsent;
    const exchanges = counts.answered;
    const ownLagUs = outcome.wasHeldBack ? 0 : 1000 * outcome.longestLagMs;
    return { offered, exchanges, activeMs, generatorBusy, ownLagUs, latency, ...this.#fault };
  }

  /** Adds the alerts and the discarded measurements of runs whose figures are not in the trial. */
  withAlerts(trial: Trial): Trial {
    return { ...trial, alerts: [...this.#alerts], discarded: this.#discarded.splice(0) };
  }

  /** A client on a face of its own, which lasts as long as the fixture. */
  async management(): Promise<ManagementClient> {
    const { uri } = localAddressOf(this.context.instance!);
    // Without the signal, since it must still undo its commands after an interruption.
    this.#management ??= this.#cleanUp.use(await openSession(uri)).client;
    return this.#management;
  }

  /** What the forwarder's process has consumed. */
  async usage(): Promise<Usage | undefined> {
    return await this.context.instance?.usage?.();
  }

  close(): Promise<void> {
    return this.#cleanUp.disposeAsync();
  }

  async #setUp(): Promise<void> {
    const { settings, context: { instance, prefix, signal } } = this;
    const isDirect = !instance && settings.transport === "direct";
    const path = isDirect ? this.#directPath() : pathTo(instance, settings);
    if (settings.strategy && instance?.provisioner) {
      await instance.provisioner.setStrategy(prefix, settings.strategy);
    } else if (settings.strategy) {
      // A private forwarder ends with the workload, and NFD can crash when a strategy is unset.
      const cleanUp = instance?.pid === undefined ? this.#cleanUp : undefined;
      await chooseStrategy(await this.management(), prefix, settings.strategy, cleanUp);
    }
    const decimal = this.#lacks("typed-components");
    this.#generator = await this.#open(planFor(settings, prefix, path, decimal));
    if (settings.pending) {
      const generator = await this.#open(pendingPlan(`${prefix}-pending`, path, decimal));
      await holdPending(generator, settings.pending, signal);
    }
    if (settings.population) {
      await this.#run({ shape: this.saturation, count: settings.population });
    }
    const warmUp = await this.#run({ shape: this.saturation, duration: settings.warmUp });
    await this.#checkHealth(warmUp, this.saturation);
  }

  async #observe(shape: LoadShape, duration: number): Promise<Observation> {
    const before = await this.#readSystemCounters();
    const outcome = await this.#run({ shape, duration });
    const { usage, machine, ownDrops, forwarded } = await this.#readSystemCounters();
    await this.#checkHealth(outcome, shape);
    return {
      outcome,
      shape,
      hasForwarder: this.context.instance !== undefined,
      usage: before.usage && usage && { ...usage, cpuMs: usage.cpuMs - before.usage.cpuMs },
      ownDrops: ownDrops - before.ownDrops,
      forwarded: this.settings.aggregate ? forwarded - before.forwarded : undefined,
      stealPercent: before.machine && machine && stealPercent(before.machine, machine),
    };
  }

  /** Looks at every run, so that one whose figures are not kept hides no fault. */
  async #checkHealth(outcome: ClientOutcome, shape: LoadShape): Promise<void> {
    const { sent, answered } = outcome.total.counts;
    if (answered < sent && !this.#fault) await this.#awaitAnswer();
    const stall = this.context.instance && forwarderStallOf(outcome, shape);
    if (!stall) return;
    const failure = `The forwarder kept an Interest waiting for ${(stall / 1000).toFixed(1)} s`;
    this.#fault ??= { failure, symptom: "stall" };
  }

  /** Tells loss from a forwarder that hangs, and lets one that was overloaded work off its queue. */
  async #awaitAnswer(): Promise<void> {
    for (let silence = 0; silence < SILENCE;) {
      const began = performance.now();
      const probe = await this.#run({ shape: { kind: "window", size: 1 }, count: 1 });
      if (probe.total.counts.answered > 0 || this.#fault) return;
      if (probe.total.counts.timedOut === 0) await sleep(PROBE_PAUSE);
      silence += performance.now() - began - probe.longestStallMs;
    }
    const failure = `The forwarder stopped answering: no Interest got its reply for ${
      SILENCE / 1000
    } s`;
    this.#fault = { failure, symptom: "hang" };
  }

  async #readSystemCounters(): Promise<SystemCounters> {
    const [usage, machine, ownDrops, { server }] = await Promise.all([
      this.usage(),
      readMachineTime(),
      this.settings.transport === "udp" ? countOwnDrops() : 0,
      this.#generator.progress(),
    ]);
    return { usage, machine, ownDrops, forwarded: server.total.received };
  }

  #directPath(): TrafficPath {
    // Not TMPDIR, which may be too long for the path of a socket.
    const folder = Deno.makeTempDirSync({ dir: "/tmp", prefix: "ndnspec-" });
    this.#cleanUp.defer(() => Deno.remove(folder, { recursive: true }));
    return { kind: "direct", folder };
  }

  async #open(plan: TrafficPlan): Promise<TrafficGenerator> {
    const { signal, instance } = this.context;
    const options = { signal, provisioner: instance?.provisioner };
    return this.#cleanUp.use(await TrafficGenerator.open(plan, options));
  }

  #lacks(capability: string): boolean {
    const { instance, target } = this.context;
    return instance !== undefined && target?.lacks(capability) !== undefined;
  }

  async #run(load: Load): Promise<ClientOutcome> {
    const endsWithIdlePackets = ["tcp", "ws"].includes(this.settings.transport) &&
      !this.#lacks("ndnlpv2");
    const outcome = await this.#generator.run(
      { ...load, endsWithIdlePackets },
      this.context.signal,
    );
    this.context.signal.throwIfAborted();
    if (this.#generator.fault !== undefined) throw new TrafficError(this.#generator.fault);
    const failure = failureOf(outcome.total.counts);
    if (failure) this.#fault ??= { failure, symptom: "altered data" };
    // Where names repeat, a second Data may be the answer to an Interest of an earlier run.
    const { duplicate } = outcome.total.counts;
    if (duplicate > 0 && this.settings.population === undefined) {
      const replies = this.settings.nack ? "Nacks" : "Data";
      const failure = `${duplicate} ${replies} came for an Interest that had been answered`;
      this.#fault ??= { failure, symptom: "duplicate data" };
    }
    const { nack, signed } = this.settings;
    // The producer checks the parameters digest, which covers the signature too.
    const altered = signed ? (await this.#generator.progress()).server.total.malformed : 0;
    if (altered > 0) {
      const failure = `${altered} signed Interests were altered on the way`;
      this.#fault ??= { failure, symptom: "altered interest" };
    }
    if (!nack) return outcome;
    const wrong = wrongRepliesOf(outcome.total.counts, nack);
    if (wrong) this.#fault ??= { failure: wrong, symptom: "wrong nack" };
    return countNacksAsAnswers(outcome, nack);
  }
}

/**
 * The procedure of a kind whose trials run on an exchange fixture. It has `slices` where a
 * comparison can pair short runs in place of trials.
 */
export function exchangeProcedure(
  settings: ExchangeSettings,
  refuse: (key: string, cause: string) => never,
  trial: (fixture: ExchangeFixture) => Promise<Trial>,
  slices?: Pick<SliceRunner, "rate" | "overloads">,
): Procedure {
  checkExchange(settings, refuse);
  return {
    needs: exchangeNeeds(settings),
    data: exchangeData(settings),
    config: (target) => exchangeConfig(settings, target),
    notes: (target) => exchangeNotes(settings, target),
    async open(context: WorkloadContext): Promise<SlicedRunner> {
      const fixture = await ExchangeFixture.open(settings, context);
      return {
        trial: async () => fixture.withAlerts(await trial(fixture)),
        slices: slices && context.instance && {
          ...slices,
          window: settings.window * settings.consumers,
          run: (load) => fixture.slice(load),
        },
        close: () => fixture.close(),
      };
    },
  };
}
