import { Mailbox } from "../mailbox.ts";
import type { CloseReason, Transport, TransportKind } from "./transport.ts";

/** A sender is held back while more than this many octets are queued. */
export const SEND_BACKLOG = 256 * 1024;
const LINGER_MS = 1000;
const DONE = Promise.resolve();

export const CLOSED_LOCALLY: CloseReason = { cause: "local", message: "closed by this end" };
export const CLOSED_BY_PEER: CloseReason = { cause: "peer", message: "closed by the peer" };

/** The queues and the life cycle that every kind of transport shares. */
export abstract class BaseTransport implements Transport {
  queuedBytes = 0;
  droppedFrames = 0;
  closeReason: CloseReason | undefined;

  /** The size of the frames that have arrived and that nobody has received. */
  protected unreadBytes = 0;

  readonly #inbox = new Mailbox<Uint8Array>();
  readonly #closed = Promise.withResolvers<CloseReason>();
  #room: PromiseWithResolvers<void> | undefined;
  #writing: Promise<void> | undefined;
  #hasUnwritten = false;
  #takesSends = true;

  constructor(
    readonly kind: TransportKind,
    readonly localUri: string,
    readonly remoteUri: string,
  ) {}

  /** Keeps a copy of the octets for the next `writeQueued`. */
  protected abstract enqueue(bytes: Uint8Array): void;
  /** Writes everything that is queued at the time of the call. */
  protected abstract writeQueued(): Promise<void>;
  /** Decides what a failed write means. Nothing is written after it. */
  protected abstract onWriteError(error: unknown): void;
  /** Called when the waiting frames have been received. */
  protected onInboxEmptied(): void {}
  /** Frees the socket. Called once. */
  protected abstract release(): void | Promise<void>;

  get closed(): Promise<CloseReason> {
    return this.#closed.promise;
  }

  send(bytes: Uint8Array): Promise<void> {
    if (!this.#takesSends) return DONE;
    this.enqueue(bytes);
    this.queuedBytes += bytes.length;
    this.#hasUnwritten = true;
    this.#writing ??= this.#writeAll();
    if (this.queuedBytes <= SEND_BACKLOG) return DONE;
    this.#room ??= Promise.withResolvers();
    return this.#room.promise;
  }

  flush(): Promise<void> {
    return this.#writing ?? DONE;
  }

  async receive(): Promise<Uint8Array[]> {
    const frames = await this.#inbox.takeAll();
    for (const frame of frames) this.#countAsRead(frame);
    return frames;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    while (true) {
      const frames = await this.#inbox.takeAll();
      if (frames.length === 0) return;
      let taken = 0;
      try {
        while (taken < frames.length) {
          // One by one, so that the frames that are put back still hold the peer up.
          this.#countAsRead(frames[taken]!);
          yield frames[taken++]!;
        }
      } finally {
        // A loop that is left early must not swallow the rest of its batch.
        if (taken < frames.length) this.#inbox.putBack(frames.slice(taken));
      }
    }
  }

  async close(): Promise<void> {
    this.#takesSends = false;
    if (this.#writing) {
      const linger = setTimeout(() => this.finish(CLOSED_LOCALLY), LINGER_MS);
      await Promise.race([this.#writing, this.closed]);
      clearTimeout(linger);
    }
    this.finish(CLOSED_LOCALLY);
    await this.closed;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  protected deliver(frame: Uint8Array): void {
    // The extra octet makes a flood of empty datagrams count too.
    this.unreadBytes += frame.length + 1;
    this.#inbox.put(frame);
  }

  /** Closes at once. The first reason stands. */
  protected finish(reason: CloseReason): void {
    if (this.closeReason) return;
    this.closeReason = reason;
    this.#stopSending();
    this.#inbox.end();
    Promise.resolve(this.release()).then(() => this.#closed.resolve(reason));
  }

  #countAsRead(frame: Uint8Array): void {
    this.unreadBytes -= frame.length + 1;
    if (this.unreadBytes === 0) this.onInboxEmptied();
  }

  async #writeAll(): Promise<void> {
    // Lets the caller finish its burst of sends, so that they share a write.
    await DONE;
    try {
      while (this.#hasUnwritten && !this.closeReason) {
        const size = this.queuedBytes;
        this.#hasUnwritten = false;
        await this.writeQueued();
        if (this.closeReason) break;
        this.queuedBytes -= size;
        if (this.queuedBytes <= SEND_BACKLOG) this.#makeRoom();
      }
    } catch (error) {
      this.#stopSending();
      this.onWriteError(error);
    }
    this.#writing = undefined;
  }

  #stopSending(): void {
    this.#takesSends = false;
    this.queuedBytes = 0;
    this.#makeRoom();
  }

  #makeRoom(): void {
    this.#room?.resolve();
    this.#room = undefined;
  }
}
