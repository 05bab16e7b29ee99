import process from "node:process";
import { type ClientOutcome, joinTallies } from "./client/tally.ts";
import { addCounts, ClientCounts, ServerCounts } from "./counts.ts";
import { startRemoteStation } from "./engine/remote_station.ts";
import { type Snapshot, Station, type StationCalls } from "./engine/station.ts";
import type { Observer } from "./events.ts";
import type { Load, TrafficPlan } from "./model.ts";
import { TrafficError } from "./traffic_error.ts";

/** The errors of the layers below that say what a forwarder did, and are no bug of ours. */
const FORWARDER_ERRORS = ["TransportError", "ManagementError", "TrafficError"];

/** What a server has done. */
export interface ServerOutcome {
  /** The counts of each pattern. */
  patterns: ServerCounts[];
  /** Their sum, with the packets that belong to no pattern. */
  total: ServerCounts;
}

/** The counts so far. */
export interface Progress {
  /** Those of the client's current or latest run. */
  client: ClientCounts;
  /** Those of the server since it was opened. */
  server: ServerOutcome;
}

/** Choices for opening a generator. */
export interface OpenOptions {
  /** Hears of single packets. */
  observer?: Observer;
  /** Gives up opening. */
  signal?: AbortSignal;
}

function joinSnapshots(snapshots: Snapshot[]): Progress {
  const rows = snapshots[0]!.server.map((_, index) =>
    addCounts(new ServerCounts(), snapshots.map(({ server }) => server[index]!))
  );
  return {
    client: addCounts(new ClientCounts(), snapshots.map(({ client }) => client)),
    server: { patterns: rows.slice(0, -1), total: addCounts(new ServerCounts(), rows) },
  };
}

function threadsFor({ client, server, threads }: TrafficPlan, observer?: Observer): number {
  // Events and a server's count need one thread that sees every packet.
  if (observer || server?.count !== undefined) return 1;
  return Math.min(threads, (client?.consumers ?? 0) + (server?.producers ?? 0));
}

/** Consumers and producers with open faces. The producers answer until it is closed. */
export class TrafficGenerator implements AsyncDisposable {
  readonly #stations: StationCalls[];
  #closing: Promise<Progress> | undefined;

  /** Why the generator cannot go on, such as that the forwarder went away. */
  fault: string | undefined;
  /** Settles on a fault, and when a server with a count has reached it. */
  readonly ended: Promise<void>;

  private constructor(stations: StationCalls[]) {
    this.#stations = stations;
    this.ended = Promise.race(stations.map((station) => station.ended())).then((fault) => {
      this.fault = fault;
      if (fault !== undefined) this.#cancel();
    });
  }

  /** Connects every face and registers the server's prefixes. Rejects with a `TrafficError`. */
  static async open(plan: TrafficPlan, options: OpenOptions = {}): Promise<TrafficGenerator> {
    const { observer, signal } = options;
    const count = threadsFor(plan, observer);
    const stations = [
      new Station(observer),
      ...Array.from({ length: count - 1 }, startRemoteStation),
    ];
    const generator = new TrafficGenerator(stations);
    const close = (): void => void generator.close();
    signal?.addEventListener("abort", close);
    try {
      // In turn, because a forwarder refuses commands whose times are out of order.
      for (const [index, station] of stations.entries()) {
        signal?.throwIfAborted();
        await Promise.race([station.open(plan, { index, count }), generator.#abortion(signal)]);
      }
      return generator;
    } catch (error) {
      await generator.close();
      signal?.throwIfAborted();
      const { name, message } = error as Error;
      if (!FORWARDER_ERRORS.includes(name)) throw error;
      throw new TrafficError(generator.fault ?? message, { cause: error });
    } finally {
      signal?.removeEventListener("abort", close);
    }
  }

  /**
   * Sends a load and waits for the outcome of each Interest. The signal and a fault cut the run
   * short; it then gives what was measured. Names go on counting from one run to the next.
   */
  async run(load: Load, signal?: AbortSignal): Promise<ClientOutcome> {
    const cancel = (): void => this.#cancel();
    await Promise.all(this.#stations.map((station) => station.prepare(load)));
    const before = process.cpuUsage();
    const startedAt = performance.timeOrigin + performance.now();
    const running = Promise.all(this.#stations.map((station) => station.run(load, startedAt)));
    if (signal?.aborted || this.fault !== undefined) cancel();
    signal?.addEventListener("abort", cancel);
    const tallies = await running.finally(() => signal?.removeEventListener("abort", cancel));
    const { user, system } = process.cpuUsage(before);
    return joinTallies(tallies, (user + system) / 1000);
  }

  /** The counts so far. */
  async progress(): Promise<Progress> {
    if (this.#closing) return await this.#closing;
    return joinSnapshots(await Promise.all(this.#stations.map((station) => station.snapshot())));
  }

  /** Removes the routes, closes the faces, and gives the final counts. Safe to call twice. */
  close(): Promise<Progress> {
    return this.#closing ??= this.#closeInTurn();
  }

  /** Closes the generator. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.close();
  }

  async #closeInTurn(): Promise<Progress> {
    const snapshots: Snapshot[] = [];
    for (const station of this.#stations) snapshots.push(await station.close());
    return joinSnapshots(snapshots);
  }

  #cancel(): void {
    for (const station of this.#stations) void station.cancel();
  }

  /** Rejects once the signal has closed the generator. A worker that was ended never answers. */
  async #abortion(signal: AbortSignal | undefined): Promise<never> {
    await this.ended;
    signal?.throwIfAborted();
    if (this.fault !== undefined) throw new TrafficError(this.fault);
    return await new Promise(() => {});
  }
}
