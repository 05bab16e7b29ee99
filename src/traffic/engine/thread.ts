import { join } from "node:path";
import process from "node:process";
import { connect, listen, type Listener, type Transport } from "../../ndn/face/mod.ts";
import type { Provisioner } from "../../ndn/mgmt/mod.ts";
import { MAX_PACKET_SIZE } from "../../ndn/packet/mod.ts";
import { type ClientState, TrafficConsumer } from "../client/consumer.ts";
import { InterestMaker } from "../client/interest_maker.ts";
import { type PackedTally, Tally } from "../client/tally.ts";
import { addCounts, ClientCounts } from "../counts.ts";
import type { TrafficObserver } from "../events.ts";
import { Alarm } from "../load/alarm.ts";
import { deriveSeed } from "../load/random.ts";
import type { Share } from "../load/schedule.ts";
import type { Load, LoadChange, TrafficPlan } from "../model.ts";
import type { ThreadCounts } from "../progress.ts";
import type { ThreadSample } from "../sample.ts";
import { TrafficProducer } from "../server/producer.ts";
import { prefixesOf, ServerState, shareOfPrefixes } from "../server/state.ts";
import { toTrafficError, TrafficError } from "../traffic_error.ts";
import { ReadCoalescer } from "./read_coalescer.ts";
import { BACKLOG, Link } from "./link.ts";
import { Registrar } from "./routes.ts";

/** The link protocol's header comes on top of the largest packet. */
const TRANSPORT_OPTIONS = { maxFrameSize: MAX_PACKET_SIZE + 200 };
/** The octets that all consumers together queue for a peer that does not read. */
const QUEUE_MEMORY = 4 * 2 ** 20;
/** A thread hears of a start sooner than this many milliseconds, unless the clock was set. */
const LATEST_START = 1000;

/** What a generator asks of each of its threads. */
export interface ThreadCalls {
  open(plan: TrafficPlan, thread: Share, expectsChanges: boolean): Promise<void>;
  /** Gets ready for a load. This can take a second, so it comes before the threads' common start. */
  prepare(load: Load): Promise<void>;
  /** Sends a load that began at a time since 1970, and settles when each Interest has an outcome. */
  run(load: Load, startedAt: number): Promise<PackedTally>;
  /** Ends the sending, and lets what is pending settle. */
  stopSending(): Promise<void>;
  /** Cuts the run short. */
  cancel(): Promise<void>;
  /** Applies new settings. A rate acts only on a run that is under way. */
  change(change: LoadChange): Promise<void>;
  counts(): Promise<ThreadCounts>;
  sample(): Promise<ThreadSample>;
  /** Settles with the fault that stopped the thread, or when its server has done its count. */
  ended(): Promise<string | undefined>;
  /** Gives the last sample. */
  close(): Promise<ThreadSample>;
}

function threadCpuMs(): number {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}

/** The consumers and producers on one thread, and the loop that keeps their time. */
export class TrafficThread implements ThreadCalls {
  readonly #consumers: TrafficConsumer[] = [];
  readonly #producers: TrafficProducer[] = [];
  readonly #links: Link[] = [];
  readonly #listeners: Listener[] = [];
  readonly #alarm = new Alarm();
  readonly #coalescer = new ReadCoalescer();
  readonly #ended = Promise.withResolvers<string | undefined>();
  #registrar: Registrar | undefined;
  #server: ServerState | undefined;
  #tally = new Tally(0, 0);
  #endRun: (() => void) | undefined;
  #keepingTime: Promise<void> | undefined;
  #wakeAt = Infinity;
  #hasFailed = false;
  #isClosed = false;

  constructor(
    private readonly observer?: TrafficObserver,
    private readonly provisioner?: Provisioner,
  ) {}

  async open(plan: TrafficPlan, thread: Share, expectsChanges: boolean): Promise<void> {
    try {
      await this.#open(plan, thread);
    } catch (error) {
      throw toTrafficError(error);
    }
    if (expectsChanges) await this.#makeAlarmExact();
  }

  async #open(plan: TrafficPlan, thread: Share): Promise<void> {
    const { path, client, server, seed } = plan;
    const consumers = client?.consumers ?? 0;
    const ours = (count: number, offset = 0): Share[] =>
      Array.from({ length: count }, (_, index) => ({ index, count }))
        .filter(({ index }) => (index + offset) % thread.count === thread.index);
    this.#tally = new Tally(client?.patterns.length ?? 0, 0);
    const [ourConsumers, ourProducers] = [ours(consumers), ours(server?.producers ?? 0, consumers)];
    // By the first producer and not by the thread, so that the number of cores changes nothing.
    const serverSeed = deriveSeed(seed, ourProducers[0]?.index ?? 0);
    this.#server = server && new ServerState(server, serverSeed, this.observer);
    const common: ClientState | undefined = client && {
      plan: client,
      makers: client.patterns.map((one, index) =>
        new InterestMaker(one, deriveSeed(seed, 3, index))
      ),
      seed,
      observer: this.observer,
    };
    this.#keepingTime = this.#keepTime();
    if (server?.patterns.some(({ delay }) => delay)) await this.#alarm.makeExact();

    if (path.kind === "direct") {
      for (const share of ourConsumers) {
        const listener = await listen(`unix://${join(path.folder, `${share.index}.sock`)}`);
        this.#listeners.push(listener);
        this.#addConsumer(this.#link(await connect(listener.uri)), common!, share);
        this.#addProducer(this.#link((await listener.accept())!));
      }
      return;
    }

    const registrar = this.#registrar = new Registrar(
      path.controlUri,
      this.provisioner,
      path.signing,
    );
    const address = { uri: path.uri, dials: path.dials ?? false };
    const open = async (backlog?: number): Promise<Link> =>
      this.#link(
        await registrar.open(address, { ...TRANSPORT_OPTIONS, mtu: path.mtu }),
        path.mtu,
        backlog,
      );
    const prefixes = server ? prefixesOf(server) : [];
    for (const share of ourProducers) {
      const link = await open();
      this.#addProducer(link);
      await registrar.register(link, shareOfPrefixes(prefixes, share));
    }
    const choosesNextHop = client?.patterns.some((pattern) => pattern.nextHopFaceId !== undefined);
    for (const share of ourConsumers) {
      const link = await open(Math.min(BACKLOG, QUEUE_MEMORY / consumers));
      this.#addConsumer(link, common!, share);
      if (choosesNextHop) await registrar.enableLocalFields(link);
    }
  }

  async prepare({ shape }: Load): Promise<void> {
    if (shape.kind !== "window" && this.#consumers.length > 0) await this.#makeAlarmExact();
  }

  async run(load: Load, startedAt: number): Promise<PackedTally> {
    const { shape } = load;
    const now = performance.now();
    const since = Math.min(Math.max(0, performance.timeOrigin + now - startedAt), LATEST_START);
    const tally = new Tally(this.#tally.counts.length, now - since, this.#tally);
    const cpuBefore = threadCpuMs();
    const { promise, resolve } = Promise.withResolvers<void>();
    this.#tally = tally;
    this.#endRun = resolve;
    for (const consumer of this.#consumers) consumer.begin(load, tally);
    this.#coalescer.window = shape.kind === "window" ? shape.size * this.#consumers.length : 0;
    if (this.#hasFailed || this.#isClosed) void this.cancel();
    this.#alarm.wake();
    await promise;
    this.#coalescer.window = 0;
    return tally.pack(threadCpuMs() - cpuBefore);
  }

  stopSending(): Promise<void> {
    const now = performance.now();
    for (const consumer of this.#consumers) consumer.stopSending(now);
    this.#alarm.wake();
    return Promise.resolve();
  }

  cancel(): Promise<void> {
    const now = performance.now();
    for (const consumer of this.#consumers) consumer.abandon(now);
    this.#checkRun();
    return Promise.resolve();
  }

  async change(change: LoadChange): Promise<void> {
    const { rate, delay } = change;
    const paces = rate !== undefined && this.#consumers.length > 0;
    if (paces || (delay && this.#producers.length > 0)) await this.#makeAlarmExact();
    this.#server?.change(change);
    if (!paces) return;
    const now = performance.now();
    for (const consumer of this.#consumers) consumer.changeRate(rate, now);
    this.#coalescer.window = 0;
    this.#alarm.wake();
  }

  counts(): Promise<ThreadCounts> {
    return Promise.resolve(this.#copyCounts());
  }

  sample(): Promise<ThreadSample> {
    return Promise.resolve({ ...this.#copyCounts(), patterns: this.#tally.sample() });
  }

  ended(): Promise<string | undefined> {
    return this.#ended.promise;
  }

  async close(): Promise<ThreadSample> {
    this.#isClosed = true;
    await Promise.all([this.cancel(), this.#alarm.close(), this.#keepingTime]);
    await this.#registrar?.close();
    await Promise.all(this.#links.map(({ transport }) => transport.close()));
    await Promise.all(this.#listeners.map((listener) => listener.close()));
    for (const producer of this.#producers) producer.abandon();
    this.#ended.resolve(undefined);
    return await this.sample();
  }

  #copyCounts(): ThreadCounts {
    const client = addCounts(new ClientCounts(), [...this.#tally.counts, this.#tally.stray]);
    const server = this.#server;
    const rows = server ? [...server.responders.map(({ counts }) => counts), server.stray] : [];
    return { client, server: rows.map((row) => ({ ...row })) };
  }

  async #makeAlarmExact(): Promise<void> {
    if (!this.#hasFailed && !this.#isClosed) await this.#alarm.makeExact();
  }

  #link(transport: Transport, mtu?: number, backlog?: number): Link {
    if (this.#isClosed) {
      void transport.close();
      throw new TrafficError("The generator was closed while it was opening");
    }
    const link = new Link(transport, mtu, backlog);
    this.#links.push(link);
    return link;
  }

  #addConsumer(link: Link, client: ClientState, share: Share): void {
    const consumer = new TrafficConsumer(link, client, share, this.#tally);
    const [leader] = this.#consumers;
    if (leader && client.plan.asksTogether) consumer.joinWith(leader);
    this.#consumers.push(consumer);
    this.#serve(link, (frames) => {
      const now = performance.now();
      consumer.receive(frames, now);
      this.#coalescer.latency = consumer.replies.latestLatency;
      if (consumer.isDone) this.#checkRun();
      // The Interests that took the place of those answered may have a shorter lifetime.
      else if (consumer.nextExpiry(now) < this.#wakeAt) this.#alarm.wake();
    });
  }

  #addProducer(link: Link): void {
    const server = this.#server!;
    const producer = new TrafficProducer(link, server);
    this.#producers.push(producer);
    this.#serve(link, async (frames) => {
      await producer.receive(frames);
      if (server.delayedBytes > 0 && producer.nextDue < this.#wakeAt) this.#alarm.wake();
      this.#checkServer();
    });
  }

  async #serve(link: Link, handle: (frames: Uint8Array[]) => void | Promise<void>): Promise<void> {
    await link.receive((frames) => {
      this.#coalescer.count(frames.length);
      return handle(frames);
    });
    if (this.#isClosed) return;
    const { remoteUri, closeReason } = link.transport;
    this.#fail(`The connection to ${remoteUri} has ended: ${closeReason?.message}`);
  }

  async #keepTime(): Promise<void> {
    while (!this.#isClosed) {
      const now = performance.now();
      let wakeAt = Infinity;
      for (const consumer of this.#consumers) wakeAt = Math.min(wakeAt, consumer.tick(now));
      if (this.#server?.delayedBytes) {
        for (const producer of this.#producers) wakeAt = Math.min(wakeAt, producer.tick(now));
        this.#checkServer();
      }
      this.#checkRun();
      await this.#alarm.waitUntil(this.#wakeAt = wakeAt);
    }
  }

  #checkRun(): void {
    if (!this.#endRun || !this.#consumers.every(({ isDone }) => isDone)) return;
    this.#endRun();
    this.#endRun = undefined;
  }

  #checkServer(): void {
    if (this.#server!.fault !== undefined) this.#fail(this.#server!.fault);
    else if (this.#server!.isDone) this.#ended.resolve(undefined);
  }

  #fail(fault: string): void {
    this.#hasFailed = true;
    this.#ended.resolve(fault);
    void this.cancel();
  }
}
