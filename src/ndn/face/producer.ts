import { addAbortListener } from "node:events";
import { emitWarning } from "node:process";
import { type LpPacket, Nack, NackReason } from "../lp/mod.ts";
import {
  Data,
  digestSha256,
  ImplicitDigest,
  Interest,
  Name,
  type NameLike,
  Segment,
  type Signer,
  Version,
} from "../packet/mod.ts";
import { checkRange, toBytes } from "../tlv/mod.ts";
import { type Face, MAX_REPLY_SIZE, REPLY_LIMIT } from "./face.ts";

/**
 * An answer to an Interest. Text or octets become a signed Data with the Interest's name. A Data or
 * a Nack is sent as it is. Undefined is silence.
 */
export type Reply = Data | Nack | Uint8Array | string | undefined;

/** Answers an Interest. `link` is the LpPacket that carried it. */
export type InterestHandler = (interest: Interest, link: LpPacket) => Reply | Promise<Reply>;

/** Settings of a producer. */
export interface ProducerOptions {
  /** Signs the Data that the producer makes; DigestSha256 by default. */
  readonly signer?: Signer;
  /** FreshnessPeriod of that Data, in milliseconds; 1000 by default. */
  readonly freshnessPeriod?: number;
  /** Interests beyond this many unfinished ones get a Congestion Nack; 4096 by default. */
  readonly maxConcurrent?: number;
  /**
   * Hears of a handler that throws, and of a reply too large to send. By default, the first such
   * error of each handler is a warning on standard error.
   */
  readonly onError?: (error: unknown, interest: Interest) => void;
  /** Closes the producer. */
  readonly signal?: AbortSignal;
}

/** A segmented object that is being served. */
export interface Publication {
  /** The object's name, with its version. */
  readonly name: Name;
  /** Stops serving it. */
  stop(): void;
}

/** With this much unread by the peer, even a Nack would only pile up. */
const MAX_BACKLOG = 16 * 1024 * 1024;

/** More than one signature of a key is longer than another. */
const SIGNATURE_SPREAD = 16;

/** Answers the Interests that reach a face. Routes are made by `ManagementClient.registerPrefix`. */
export class Producer implements Disposable {
  readonly #face: Face;
  readonly #options: ProducerOptions;
  readonly #handlers = new Map<string, InterestHandler>();
  readonly #warnedOf = new WeakSet<InterestHandler>();
  readonly #attachments = new DisposableStack();
  #unfinished = 0;

  /** Makes a producer that lives until it or the face is closed. */
  constructor(face: Face, options: ProducerOptions = {}) {
    this.#face = face;
    this.#options = options;
    this.#attachments.defer(face.onPacket((packet, link) => {
      if (packet instanceof Interest) this.#accept(packet, link);
    }));
    const { signal } = options;
    if (signal?.aborted) this.close();
    else if (signal) this.#attachments.use(addAbortListener(signal, () => this.close()));
  }

  /**
   * Answers Interests under a prefix; the longest prefix wins. Gives the function that stops it.
   * The PitToken goes back with the answer.
   */
  serve(prefix: NameLike, handler: InterestHandler): () => void {
    if (this.#attachments.disposed) throw new RangeError("The producer is closed");
    const { key } = Name.from(prefix);
    if (this.#handlers.has(key)) throw new RangeError(`${prefix} is already being served`);
    this.#handlers.set(key, handler);
    return () => {
      if (this.#handlers.get(key) === handler) this.#handlers.delete(key);
    };
  }

  /**
   * Serves a copy of the content as a segmented object. A name with no version gets the present
   * time as one. Throws a RangeError if any segment would be too large to send. That counts room
   * for a PitToken. One version of a name is served at a time.
   */
  publish(name: NameLike, content: Uint8Array | string, segmentSize = 4096): Publication {
    checkRange(segmentSize, 1, Number.MAX_SAFE_INTEGER, "The segment size");
    const given = Name.from(name).copy();
    const hasVersion = Version.read(given.at(-1)) !== undefined;
    const object = hasVersion ? given : given.append(Version.create(Date.now()));
    const bytes = new Uint8Array(toBytes(content));
    const last = Math.max(0, Math.ceil(bytes.length / segmentSize) - 1);

    // Kept, because a second signature may differ and would change the implicit digest.
    const segments: Data[] = [];
    const segment = (number: number): Data =>
      segments[number] ??= this.#makeData(
        object.append(Segment.create(number)),
        bytes.subarray(number * segmentSize, (number + 1) * segmentSize),
        last,
      );
    checkSizes(segment, last);
    const stop = this.serve(object.prefix(-1), (interest) => {
      const number = Number(Segment.read(interest.name.at(object.length)) ?? 0);
      return number <= last && interest.matches(segment(number)) ? segment(number) : undefined;
    });
    return { name: object, stop };
  }

  /** Leaves the face, which stays open with its routes. Unfinished replies are not sent. */
  close(): void {
    this.#attachments.dispose();
    this.#handlers.clear();
  }

  /** Closes the producer. */
  [Symbol.dispose](): void {
    this.close();
  }

  #accept(interest: Interest, link: LpPacket): void {
    const handler = this.#handlerFor(interest.name);
    if (!handler || this.#face.transport.queuedBytes > MAX_BACKLOG) return;
    const { maxConcurrent = 4096, onError } = this.#options;
    const refuse: InterestHandler = () => new Nack(interest, NackReason.Congestion);
    this.#answer(this.#unfinished < maxConcurrent ? handler : refuse, interest, link)
      .catch((error) => onError ? onError(error, interest) : this.#warn(handler, error, interest));
  }

  /** Whoever sends Interests can cause these, and must neither end the process nor fill its log. */
  #warn(handler: InterestHandler, error: unknown, { name }: Interest): void {
    if (this.#warnedOf.has(handler)) return;
    this.#warnedOf.add(handler);
    const detail = Deno.inspect(error).replace(/[^\P{Cc}\n]/gu, "\uFFFD");
    const label = String(name).slice(0, 200);
    emitWarning(`${label} got no answer; only onError hears of its handler's later errors`, {
      detail,
    });
  }

  async #answer(handler: InterestHandler, interest: Interest, link: LpPacket): Promise<void> {
    this.#unfinished++;
    try {
      const reply = await handler(interest, link);
      if (reply === undefined || this.#attachments.disposed) return;
      const isContent = typeof reply === "string" || reply instanceof Uint8Array;
      const packet = isContent ? this.#makeData(nameOfData(interest), reply) : reply;
      await this.#face.send(packet, { pitToken: link.get("pitToken") });
    } finally {
      this.#unfinished--;
    }
  }

  #handlerFor(name: Name): InterestHandler | undefined {
    for (let length = name.length; length >= 0; length--) {
      const handler = this.#handlers.get(name.prefixKey(length));
      if (handler) return handler;
    }
    return undefined;
  }

  #makeData(name: Name, content: Uint8Array | string, lastSegment?: number): Data {
    const { signer = digestSha256, freshnessPeriod = 1000 } = this.#options;
    const finalBlockId = lastSegment === undefined ? undefined : Segment.create(lastSegment);
    return new Data({ name, content, freshnessPeriod, finalBlockId }).sign(signer);
  }
}

function checkSizes(segment: (number: number) => Data, last: number): void {
  const check = (number: number): number => {
    const { length } = segment(number).encode();
    if (length <= MAX_REPLY_SIZE) return length;
    throw new RangeError(
      `Segment ${number} would have ${length} octets: ${REPLY_LIMIT}`,
    );
  };
  // The last full segment has the longest number. Only near the limit must all be signed to know.
  if (Math.max(check(Math.max(0, last - 1)), check(last)) + SIGNATURE_SPREAD > MAX_REPLY_SIZE) {
    for (let number = 0; number < last; number++) check(number);
  }
}

function nameOfData({ name }: Interest): Name {
  return name.at(-1)?.type === ImplicitDigest.type ? name.prefix(-1) : name;
}
