import { setTimeout as sleep } from "node:timers/promises";
import {
  countOwnDrops,
  type Instance,
  type MachineTime,
  readMachineTime,
  stealPercent,
  type Usage,
} from "../../targets/mod.ts";
import {
  type ClientOutcome,
  type Load,
  type Path,
  seededOctets,
  type Shape,
  TrafficError,
  TrafficGenerator,
  type TrafficPlan,
} from "../../traffic/mod.ts";
import type { Bench, Procedure, Stage, Trial } from "../kind.ts";
import { describeExchanges, failureOf } from "./exchange_figures.ts";
import {
  checkExchange,
  exchangeConfig,
  exchangeNeeds,
  exchangeNotes,
  type ExchangeSettings,
} from "./exchange_settings.ts";

const SEED = 1;
/** From here on a sequence number keeps its width, so all packets are of one size. */
const FIRST_NUMBER = 2 ** 16;
/** Interests that stay pending are sent this many at a time, which no queue drops. */
const BALLAST_STEP = 256;
const BALLAST_LIFETIME = 3_600_000;
const BALLAST_PATIENCE = 10_000;

function pathTo({ endpoints }: Instance, { transport, mtu }: ExchangeSettings): Path {
  const uri = endpoints[transport as keyof typeof endpoints]!;
  return { kind: "forwarder", uri, controlUri: endpoints.unix ?? endpoints.tcp, mtu };
}

function planFor(settings: ExchangeSettings, prefix: string, path: Path): TrafficPlan {
  const { routes, nameLength, population, lifetime, consumers, producers, threads } = settings;
  const content = seededOctets(settings.payload, SEED);
  const both = { summary: "", name: prefix, routes };
  const sequence = { first: FIRST_NUMBER, decimal: false };
  const asked = { ...both, weight: 1, nameLength, sequence, population, lifetime };
  return {
    path,
    seed: SEED,
    threads,
    client: { consumers, patterns: [{ ...asked, expectedContent: content, expectsDigest: true }] },
    server: { producers, patterns: [{ ...both, content }] },
  };
}

/** What the system counts beside the generator. */
interface Meters {
  usage: Usage | undefined;
  machine: MachineTime | undefined;
  ownDrops: number;
}

/** A consumer and a producer around a forwarder, and the means to measure them. */
export class ExchangeRig {
  readonly #cleanUp = new AsyncDisposableStack();
  #generator!: TrafficGenerator;
  /** Kept from any run, the warm-up and the steps of a search included. */
  #failure: string | undefined;
  readonly #alerts = new Set<string>();

  private constructor(private readonly settings: ExchangeSettings, private readonly stage: Stage) {}

  static async open(settings: ExchangeSettings, stage: Stage): Promise<ExchangeRig> {
    const rig = new ExchangeRig(settings, stage);
    try {
      await rig.#setUp();
      return rig;
    } catch (error) {
      await rig.close();
      throw error;
    }
  }

  /** The load that keeps the forwarder busy all the time. */
  get saturation(): Shape {
    return { kind: "window", size: this.settings.window };
  }

  /** Offers a load for one trial's duration. */
  async measure(shape: Shape): Promise<Trial> {
    const before = await this.#readMeters();
    const outcome = await this.#run({ shape, duration: this.settings.duration });
    const { usage, machine, ownDrops } = await this.#readMeters();
    const trial = describeExchanges({
      outcome,
      shape,
      hasForwarder: this.stage.instance !== undefined,
      usage: before.usage && usage && { ...usage, cpuMs: usage.cpuMs - before.usage.cpuMs },
      ownDrops: ownDrops - before.ownDrops,
      stealPercent: before.machine && machine && stealPercent(before.machine, machine),
    });
    for (const alert of trial.alerts!) this.#alerts.add(alert);
    return trial;
  }

  /** Adds what the target did wrong in runs whose figures are not in the trial. */
  withFaults(trial: Trial): Trial {
    return { ...trial, alerts: [...this.#alerts], failure: this.#failure };
  }

  close(): Promise<void> {
    return this.#cleanUp.disposeAsync();
  }

  async #setUp(): Promise<void> {
    const { settings, stage: { instance, prefix } } = this;
    const path = instance ? pathTo(instance, settings) : this.#directPath();
    this.#generator = await this.#open(planFor(settings, prefix, path));
    if (settings.pending) await this.#holdPending(settings.pending, path);
    if (settings.population) {
      await this.#run({ shape: this.saturation, count: settings.population });
    }
    await this.#run({ shape: this.saturation, duration: settings.warmUp });
  }

  async #readMeters(): Promise<Meters> {
    const [usage, machine, ownDrops] = await Promise.all([
      this.stage.instance?.usage?.(),
      readMachineTime(),
      this.settings.transport === "udp" ? countOwnDrops() : 0,
    ]);
    return { usage, machine, ownDrops };
  }

  #directPath(): Path {
    // Not TMPDIR, which may be too long for the path of a socket.
    const folder = Deno.makeTempDirSync({ dir: "/tmp", prefix: "ndnspec-" });
    this.#cleanUp.defer(() => Deno.remove(folder, { recursive: true }));
    return { kind: "direct", folder };
  }

  async #open(plan: TrafficPlan): Promise<TrafficGenerator> {
    return this.#cleanUp.use(await TrafficGenerator.open(plan, { signal: this.stage.signal }));
  }

  async #run(load: Load): Promise<ClientOutcome> {
    const outcome = await this.#generator.run(load, this.stage.signal);
    this.stage.signal.throwIfAborted();
    if (this.#generator.fault !== undefined) throw new TrafficError(this.#generator.fault);
    this.#failure ??= failureOf(outcome.total.counts);
    return outcome;
  }

  /** Fills the PIT with Interests that a silent producer has received. */
  async #holdPending(count: number, path: Path): Promise<void> {
    const { prefix, signal } = this.stage;
    const both = { summary: "", name: `${prefix}-pending` };
    const sequence = { first: FIRST_NUMBER, decimal: false };
    const ballast = await this.#open({
      path,
      seed: SEED,
      threads: 1,
      client: {
        consumers: 1,
        patterns: [{ ...both, weight: 1, sequence, lifetime: BALLAST_LIFETIME }],
      },
      server: { producers: 1, patterns: [{ ...both, silencePercent: 100 }] },
    });
    const received = async (): Promise<number> => (await ballast.progress()).server.total.received;
    for (let held = 0; held < count; held += BALLAST_STEP) {
      const size = Math.min(BALLAST_STEP, count - held);
      const step = new AbortController();
      const sending = ballast.run({ shape: { kind: "window", size }, count: size }, step.signal);
      const deadline = performance.now() + BALLAST_PATIENCE;
      while (await received() < held + size && performance.now() < deadline && !signal.aborted) {
        await sleep(1);
      }
      // The consumer forgets its Interests, and the forwarder does not.
      step.abort();
      await sending;
      signal.throwIfAborted();
      if (await received() < held + size) {
        throw new TrafficError(`Only ${await received()} of ${count} Interests became pending`);
      }
    }
  }
}

/** The procedure of a kind whose trials run on an exchange rig. */
export function exchangeProcedure(
  settings: ExchangeSettings,
  refuse: (key: string, cause: string) => never,
  trial: (rig: ExchangeRig) => Promise<Trial>,
): Procedure {
  checkExchange(settings, refuse);
  return {
    needs: exchangeNeeds(settings),
    config: (target) => exchangeConfig(settings, target),
    notes: (target) => exchangeNotes(settings, target),
    async open(stage: Stage): Promise<Bench> {
      const rig = await ExchangeRig.open(settings, stage);
      return { trial: async () => rig.withFaults(await trial(rig)), close: () => rig.close() };
    },
  };
}
