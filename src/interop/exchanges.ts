import { describeExit, type Instance, type Target } from "../targets/mod.ts";
import { type Judgement, lacking, type VectorFields } from "../vectors/mod.ts";
import { blame, type Library, type RunningProducer } from "./library.ts";
import { ownLibrary } from "./own_library.ts";
import { DriverRelay, RELAYED_EXCHANGES } from "./relayed/mod.ts";
import { judgeConsumer, SEGMENTS } from "./sides.ts";

/** One way for a consumer and a producer to talk. Its name is also the producer's service. */
export interface Exchange {
  readonly says: string;
  readonly source: string;
  /** What `consume` is given beside the forwarder and the name. */
  readonly request: VectorFields;
  readonly expected: VectorFields;
}

const PARAMETERS = SEGMENTS[1]!.slice(0, 600);

/** The exchanges that go through the forwarder, by their names in ids. */
export const EXCHANGES: Readonly<Record<string, Exchange>> = {
  plain: {
    says: "An Interest brings back the Content that the producer made.",
    source: "packet-spec#data-packet",
    request: {},
    expected: { content: SEGMENTS[0]! },
  },
  parameterised: {
    says: "ApplicationParameters reach the producer, whose Data carries their digest in its name.",
    source: "packet-spec#applicationparameters",
    request: { applicationParameters: PARAMETERS },
    expected: { content: PARAMETERS },
  },
  signed: {
    says:
      "The producer verifies an Interest signed with ECDSA, and the consumer verifies the Data.",
    source: "packet-spec#signed-interest",
    request: { applicationParameters: PARAMETERS, signatureNonce: "0102030405060708" },
    expected: { content: PARAMETERS },
  },
  segmented: {
    says: "The consumer fetches every segment up to FinalBlockId, and joins them in order.",
    source: "naming-conventions#rev3",
    request: { segmented: true },
    expected: { content: SEGMENTS.join("") },
  },
  nack: {
    says: "A producer's Nack reaches the consumer with its reason.",
    source: "ndnlpv2#network-nack",
    request: {},
    // Congestion, which cannot be mistaken for a forwarder that has no route.
    expected: { nackReason: "50" },
  },
};

interface ExchangeContext {
  forwarder: string;
  signing: VectorFields;
}

/** How long a forwarder may take to use a route that it has confirmed. */
const ROUTE_TIMEOUT = 10_000;

/** A forwarder, and the producers that have been started on it. */
export class ExchangeRunner {
  readonly #producers = new Map<Library, RunningProducer & { prefix: string }>();
  #crash?: string;
  #isCrashReported = false;

  private constructor(
    private readonly target: Target,
    readonly instance: Instance,
  ) {
    instance.exited.then((exit) => this.#crash = `the forwarder ${describeExit(exit)}`);
  }

  static async start(target: Target): Promise<ExchangeRunner> {
    return new ExchangeRunner(target, await target.start());
  }

  get isAlive(): boolean {
    return this.#crash === undefined;
  }

  /** The forwarder's end, if it has come and no exchange has told of it. */
  takeCrash(): Judgement | undefined {
    if (this.#crash === undefined || this.#isCrashReported) return undefined;
    this.#isCrashReported = true;
    const log = this.instance.logTail();
    return { verdict: "error", reason: this.#crash, symptoms: ["forwarder: crash"], log };
  }

  /** `signing` holds the `key` and `keyName` with which both sides sign. */
  async judge(
    consumer: Library,
    producer: Library,
    service: string,
    signing: VectorFields,
  ): Promise<Judgement> {
    const { unix, tcp } = this.instance.endpoints;
    const forwarder = unix ?? tcp;
    if (!forwarder) return { verdict: "skip", reason: "drivers connect over Unix or TCP only" };
    if (this.instance.provisioner) {
      return { verdict: "skip", reason: "drivers register their prefixes by NFD's management" };
    }
    const relayed = RELAYED_EXCHANGES[service];
    if (relayed) {
      const { needs } = relayed;
      const skip = lacking(consumer, needs.consumer ?? []) ??
        lacking(producer, needs.producer ?? []);
      if (skip) return skip;
      await using relay = await DriverRelay.open(forwarder);
      const judgement = await relayed.judge({ relay, consumer, producer, signing });
      return judgement.verdict === "pass" ? judgement : this.takeCrash() ?? judgement;
    }
    const isNack = service === "nack";
    const reason = isNack ? this.target.lacks("nack") : undefined;
    if (reason) return { verdict: "skip", reason };
    const skip = lacking(consumer, isNack ? ["consume", "receive-nack"] : ["consume"]) ??
      lacking(producer, isNack ? ["produce", "send-nack"] : ["produce"]);
    if (skip) return skip;

    const judgement = await this.#exchange({ forwarder, signing }, consumer, producer, service);
    const running = this.#producers.get(producer);
    const loss = await running?.loss();
    if (judgement.verdict === "pass" && !loss) return judgement;
    // The producer may be at fault, or dead: the next exchange gets a new one.
    this.#producers.delete(producer);
    await running?.stop();
    return this.takeCrash() ?? (loss ? blame(producer, loss, {}, "to produce") : judgement);
  }

  async stop(): Promise<void> {
    await Promise.all([...this.#producers.values()].map((producer) => producer.stop()));
    await this.instance.stop();
  }

  async #exchange(
    { forwarder, signing }: ExchangeContext,
    consumer: Library,
    producer: Library,
    service: string,
  ): Promise<Judgement> {
    const failure = this.#producers.has(producer)
      ? undefined
      : await this.#startProducer({ forwarder, signing }, producer);
    if (failure) return failure;
    const { request, expected } = EXCHANGES[service]!;
    // Each consumer has names of its own, so that no cache answers in the producer's place.
    const name = `${this.#producers.get(producer)!.prefix}/${service}/${consumer.name}/54=%01`;
    const key = service === "signed" ? signing : {};
    return judgeConsumer(consumer, { forwarder, name, ...request, ...key }, expected);
  }

  /** Starts a producer and waits for its route, or says what went wrong. */
  async #startProducer(
    { forwarder, signing }: ExchangeContext,
    producer: Library,
  ): Promise<Judgement | undefined> {
    const prefix = `/ndnspec/interop/${crypto.randomUUID().slice(0, 8)}`;
    const input = { forwarder, prefix, segments: SEGMENTS, ...signing };
    const running = { ...await producer.produce(input), prefix };
    this.#producers.set(producer, running);
    const { started } = running;
    if (started.type !== "output") return blame(producer, started, input, "to produce");

    const deadline = performance.now() + ROUTE_TIMEOUT;
    for (let probe = 0; performance.now() < deadline && !await running.loss(); probe++) {
      const name = `${prefix}/plain/probe/${probe}`;
      const answer = await ownLibrary.ask("consume", { forwarder, name });
      if (answer.type === "output" && "content" in answer.output) return undefined;
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
    const reason = `${producer.name}: registered, but answered no Interest`;
    return { verdict: "fail", reason, symptoms: [`${producer.name}: silent`] };
  }
}
