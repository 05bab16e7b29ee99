import { setTimeout as sleep } from "node:timers/promises";
import type { Express } from "../face/mod.ts";
import { Name, type NameLike } from "../packet/mod.ts";
import type { Uint64 } from "../tlv/mod.ts";
import { controlResponseCodec } from "./codecs.ts";
import {
  type CommandOptions,
  type CommandParameters,
  LOCALHOP_PREFIX,
  LOCALHOST_PREFIX,
  makeCommandInterest,
  managementName,
} from "./command.ts";
import { DatasetFetcher, type DatasetOptions } from "./dataset_fetcher.ts";
import { type DatasetEntries, type DatasetName, DATASETS } from "./datasets.ts";
import {
  badAnswer,
  decodeAnswer,
  isUnanswered,
  ManagementError,
  refusal,
  unanswered,
} from "./error.ts";
import { type FaceEvent, followFaceEvents } from "./notifications.ts";
import {
  acceptedRoute,
  areInFib,
  areInRib,
  findInRib,
  type RegisteredRoute,
  type RouteOptions,
} from "./routes.ts";
import type { ControlParameters, ControlResponse, ForwarderStatus } from "./structures.ts";

/** Settings for every request of a client. */
export interface ClientOptions extends Omit<CommandOptions, "time" | "nonce"> {
  /** Milliseconds to wait for an accepted change of routes to take effect; 10,000 by default. */
  readonly settleTimeout?: number;
}

/** NFD leaves RIB commands unanswered while it starts, so the first tries are short. */
const SHORT_TRIES_MS = [250, 1000];
const LONGEST_POLL_PAUSE_MS = 100;

/** Manages a forwarder by NFD's protocol. Failures are `ManagementError`s. */
export class ManagementClient {
  readonly #express: Express;
  readonly #options: ClientOptions;
  readonly #prefix: Name;
  readonly #lifetime: number;
  readonly #datasets: DatasetFetcher;

  /** Makes a client that sends its Interests through a function, such as `consumer.tryFetch`. */
  constructor(express: Express, options: ClientOptions = {}) {
    this.#express = express;
    this.#options = options;
    this.#prefix = Name.from(options.prefix ?? LOCALHOST_PREFIX);
    this.#lifetime = options.lifetime ?? 4000;
    this.#datasets = new DatasetFetcher(express, this.#prefix, this.#lifetime);
  }

  /** Sends a command such as `faces/create` once, and gives the answer, whatever its status. */
  async command(
    command: string,
    parameters: CommandParameters | Uint8Array | undefined,
    options: CommandOptions = {},
  ): Promise<ControlResponse> {
    const interest = makeCommandInterest(command, parameters, { ...this.#options, ...options });
    const data = await this.#express(interest);
    if (!data) throw unanswered(command);
    return decodeAnswer(command, () => controlResponseCodec.decode(data.content));
  }

  /** Sends a command that must succeed, and gives the parameters as they were applied. */
  async apply(
    command: string,
    parameters: CommandParameters,
    options?: CommandOptions,
  ): Promise<ControlParameters> {
    const response = await this.command(command, parameters, options);
    if (response.statusCode !== 200) throw refusal(command, response);
    return response.body ?? {};
  }

  /** The entries of a status dataset, up to date unless the options say otherwise. */
  async dataset<Key extends DatasetName>(
    name: Key,
    options: DatasetOptions = {},
  ): Promise<DatasetEntries[Key][]> {
    const content = await this.#datasets.fetch(name, options);
    return decodeAnswer(name, () => DATASETS[name].decode(content, options));
  }

  /** The forwarder's version and counters. */
  async status(options?: DatasetOptions): Promise<ForwarderStatus> {
    return (await this.dataset("status/general", options))[0]!;
  }

  /** The forwarder's number for the face that this client uses, from an empty `faces/update`. */
  async ownFaceId(): Promise<Uint64> {
    const { faceId } = await this.apply("faces/update", {});
    if (!faceId) throw badAnswer("faces/update", new Error("it has no FaceId"));
    return faceId;
  }

  /** Yields face events until the signal aborts. The first may be from the second before. */
  faceEvents(signal?: AbortSignal): AsyncGenerator<FaceEvent, void> {
    const stream = managementName(this.#prefix, "faces/events");
    return followFaceEvents(this.#express, stream, this.#lifetime, signal);
  }

  /**
   * Adds a route, and returns only when Interests will follow it. NFD answers before that, so it
   * reads the RIB and the FIB until both show the route. For a route that may expire before it is
   * seen, use `apply`.
   */
  async registerPrefix(name: NameLike, options: RouteOptions = {}): Promise<RegisteredRoute> {
    return (await this.registerPrefixes([{ ...options, name }]))[0]!;
  }

  /** Adds many routes like `registerPrefix`, but waits for them all at once. */
  async registerPrefixes(
    requests: readonly (RouteOptions & { readonly name: NameLike })[],
  ): Promise<RegisteredRoute[]> {
    const routes: RegisteredRoute[] = [];
    for (const request of requests) routes.push(await this.#changeRib("rib/register", request));
    const latest = new Map(routes.map((route) => {
      return [`${route.faceId} ${route.origin} ${route.name.key}`, route];
    }));
    const expected = [...latest.values()];

    // NFD answers first, then changes the FIB, and lists the route in the RIB last. The FIB alone
    // would not show whether a new cost, or what other entries inherit, has arrived.
    await this.#settle("rib/register", async () => {
      if (!areInRib(await this.dataset("rib/list"), expected)) return false;
      const isFibHidden = this.#prefix.equals(LOCALHOP_PREFIX);
      return isFibHidden || areInFib(await this.dataset("fib/list"), expected);
    });
    return routes;
  }

  /** Removes a route, and returns only when it is gone. */
  async unregisterPrefix(
    name: NameLike,
    { faceId, origin }: Pick<RouteOptions, "faceId" | "origin"> = {},
  ): Promise<void> {
    const route = await this.#changeRib("rib/unregister", { name, faceId, origin });
    await this.#settle("rib/unregister", async () => {
      return findInRib(await this.dataset("rib/list"), [route])[0] === undefined;
    });
  }

  /** Sends a RIB command, again if it goes unanswered: twice does no more than once. */
  async #changeRib(
    command: string,
    parameters: CommandParameters & { name: NameLike },
  ): Promise<RegisteredRoute> {
    const attempt = async (lifetime: number): Promise<RegisteredRoute> => {
      const body = await this.apply(command, parameters, { lifetime });
      return acceptedRoute(command, parameters.name, body);
    };
    for (const lifetime of SHORT_TRIES_MS.filter((short) => short < this.#lifetime)) {
      try {
        return await attempt(lifetime);
      } catch (error) {
        if (!isUnanswered(error)) throw error;
      }
    }
    return await attempt(this.#lifetime);
  }

  async #settle(command: string, isSettled: () => Promise<boolean>): Promise<void> {
    const { settleTimeout = 10_000 } = this.#options;
    const deadline = performance.now() + settleTimeout;
    for (let pause = 1; !await isSettled(); pause = Math.min(2 * pause, LONGEST_POLL_PAUSE_MS)) {
      if (performance.now() > deadline) {
        const message = `The forwarder accepted ${command}, ` +
          `but its tables did not show it within ${settleTimeout} ms`;
        throw new ManagementError("bad-answer", message);
      }
      await sleep(pause);
    }
  }
}
