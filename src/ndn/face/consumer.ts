import { addAbortListener } from "node:events";
import { type LpPacket, type LpPacketInit, Nack, type NetworkPacket } from "../lp/mod.ts";
import {
  Data,
  Interest,
  Name,
  type NameLike,
  randomNonce,
  Segment,
  type Verifier,
  Version,
} from "../packet/mod.ts";
import type { Face } from "./face.ts";
import { PendingInterests } from "./pending_interests.ts";
import {
  checkSignature,
  type Express,
  FetchError,
  fetchSegments,
  joinSegments,
  type SegmentOptions,
} from "./segments.ts";
import { timerDelay } from "./timers.ts";
import { SEND_BACKLOG } from "./transport/base_transport.ts";

/** What became of an Interest. `link` is the LpPacket that carried the answer. */
export type Outcome =
  | { readonly kind: "data"; readonly data: Data; readonly link: LpPacket }
  | { readonly kind: "nack"; readonly nack: Nack; readonly link: LpPacket }
  | { readonly kind: "timeout" };

/** Settings of a consumer. */
export interface ConsumerOptions {
  /** Closes the consumer. */
  readonly signal?: AbortSignal;
}

/** How to express an Interest. */
export interface ExpressOptions {
  /** How often to send again, with a new Nonce, after a timeout; 2 by default. */
  readonly retries?: number;
  /** Milliseconds to wait after each try; the Interest's lifetime by default. */
  readonly timeout?: number;
  /** NDNLPv2 fields to send with the Interest. */
  readonly fields?: LpPacketInit;
  /** Gives up, and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** How to fetch a Data. */
export interface FetchOptions extends ExpressOptions {
  /** Checks the Data. Without it no signature is checked. */
  readonly verifier?: Verifier;
}

interface Pending {
  readonly interest: Interest;
  readonly fields: LpPacketInit | undefined;
  resolve(outcome: Outcome): void;
  reject(reason: unknown): void;
}

/** Expresses Interests on a face, which it may share with producers and other consumers. */
export class Consumer implements Disposable {
  readonly #face: Face;
  readonly #pending = new PendingInterests<Pending>();
  /** The pending Interests that wait for room on the face, oldest first. */
  readonly #unsent = new Set<Pending>();
  readonly #attachments = new DisposableStack();
  #isHeldBack = false;

  /** Makes a consumer that lives until it or the face is closed. */
  constructor(face: Face, { signal }: ConsumerOptions = {}) {
    this.#face = face;
    this.#attachments.defer(face.onPacket((packet, link) => this.#accept(packet, link)));
    this.#attachments.defer(face.onClose(() => this.close()));
    if (signal?.aborted) this.close();
    else if (signal) this.#attachments.use(addAbortListener(signal, () => this.close()));
  }

  /**
   * Sends an Interest, adding a Nonce if it has none, and tells what became of it. Rejects only
   * when aborted, when the consumer or its face closes, or when the Interest is too large. A Nack
   * is final. While the face is backed up, Interests wait in order, and their timeout runs.
   */
  async express(request: Interest | NameLike, options: ExpressOptions = {}): Promise<Outcome> {
    const { retries = 2 } = options;
    const original = toInterest(request);
    let outcome = await this.#tryOnce(withNonce(original, original.nonce), options);
    for (let retry = 0; retry < retries && outcome.kind === "timeout"; retry++) {
      outcome = await this.#tryOnce(withNonce(original, undefined), options);
    }
    return outcome;
  }

  /** Like `express`, but gives the Data, and rejects with a `FetchError` if there is none. */
  async fetch(request: Interest | NameLike, options: FetchOptions = {}): Promise<Data> {
    const interest = toInterest(request);
    const outcome = await this.express(interest, options);
    if (outcome.kind === "data") return checkSignature(outcome.data, options.verifier);
    const cause = outcome.kind === "nack" ? `Nack (${outcome.nack.reasonName})` : "timeout";
    throw new FetchError("unanswered", interest.name, cause);
  }

  /** Sends an Interest once. This is the function that a `ManagementClient` takes. */
  readonly tryFetch: Express = async (interest, signal) => {
    const outcome = await this.express(interest, { retries: 0, signal });
    return outcome.kind === "data" ? outcome.data : undefined;
  };

  /**
   * Yields the segments of an object in order. A name with no version finds a fresh one. A segment
   * of an object further down is refused.
   */
  async *segments(
    name: NameLike,
    options: SegmentOptions & FetchOptions = {},
  ): AsyncGenerator<Data, void> {
    const prefix = Name.from(name);
    const target = Version.read(prefix.at(-1)) === undefined
      ? { name: prefix, canBePrefix: true, mustBeFresh: true }
      : { name: prefix.append(Segment.create(0)) };
    // Signatures are checked once, by fetchSegments.
    const express = (interest: Interest, signal?: AbortSignal): Promise<Data> =>
      this.fetch(interest, { ...options, signal, verifier: undefined });
    const discovery = new Interest({ ...target, lifetime: options.lifetime });
    const first = await express(discovery, options.signal);
    yield* fetchSegments(express, checkObject(prefix, first), options);
  }

  /** The whole content of a segmented object; see `segments`. */
  fetchObject(name: NameLike, options?: SegmentOptions & FetchOptions): Promise<Uint8Array> {
    return joinSegments(this.segments(name, options));
  }

  /** Leaves the face, which stays open. What is pending rejects with the code `closed`. */
  close(): void {
    this.#attachments.dispose();
    this.#unsent.clear();
    for (const pending of this.#pending.all()) pending.reject(this.#closed(pending.interest));
  }

  /** Closes the consumer. */
  [Symbol.dispose](): void {
    this.close();
  }

  async #tryOnce(interest: Interest, options: ExpressOptions): Promise<Outcome> {
    const { timeout = interest.effectiveLifetime, fields, signal } = options;
    signal?.throwIfAborted();
    if (this.#attachments.disposed || this.#face.transport.closeReason) {
      throw this.#closed(interest);
    }

    const { promise, resolve, reject } = Promise.withResolvers<Outcome>();
    const pending = { interest, fields, resolve, reject };
    const abort = (): void => reject(signal?.reason);
    const timer = setTimeout(() => resolve({ kind: "timeout" }), timerDelay(timeout));
    signal?.addEventListener("abort", abort);
    this.#pending.add(pending);
    this.#unsent.add(pending);
    if (!this.#isHeldBack) this.#sendAll();
    try {
      return await promise;
    } finally {
      this.#pending.delete(pending);
      this.#unsent.delete(pending);
      signal?.removeEventListener("abort", abort);
      clearTimeout(timer);
    }
  }

  /** Interests wait here and not in the transport, which could not drop those that are given up. */
  async #sendAll(): Promise<void> {
    for (const pending of this.#unsent) {
      this.#unsent.delete(pending);
      try {
        const room = this.#face.send(pending.interest, pending.fields);
        this.#isHeldBack = this.#face.transport.queuedBytes > SEND_BACKLOG;
        if (this.#isHeldBack) await room;
      } catch (error) {
        pending.reject(error);
      }
      this.#isHeldBack = false;
    }
  }

  #accept(packet: NetworkPacket, link: LpPacket): void {
    if (packet instanceof Data) {
      for (const pending of this.#pending.satisfiedBy(packet)) {
        pending.resolve({ kind: "data", data: packet, link });
      }
    } else if (packet instanceof Nack) {
      for (const pending of this.#pending.refusedBy(packet.interest)) {
        pending.resolve({ kind: "nack", nack: packet, link });
      }
    }
  }

  #closed(interest: Interest): FetchError {
    const { closeReason } = this.#face.transport;
    const cause = closeReason
      ? `the face is closed (${closeReason.message})`
      : "the consumer is closed";
    return new FetchError("closed", interest.name, cause);
  }
}

/** CanBePrefix also matches the segments of any object further down. */
function checkObject(prefix: Name, segment: Data): Data {
  const between = segment.name.slice(prefix.length, -1);
  const isVersion = between.length === 1 && Version.read(between.at(0)) !== undefined;
  if (between.length === 0 || isVersion) return segment;
  throw new FetchError("bad-segment", prefix, `${segment.name} belongs to another object`);
}

function toInterest(request: Interest | NameLike): Interest {
  return request instanceof Interest ? request : new Interest({ name: request });
}

function withNonce(original: Interest, nonce: number | undefined): Interest {
  const interest = original.clone();
  interest.nonce = nonce ?? randomNonce();
  return interest;
}
