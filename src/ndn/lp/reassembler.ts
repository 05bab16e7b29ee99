import { MAX_PACKET_SIZE } from "../packet/mod.ts";
import {
  DecodeError,
  readElementAt,
  tlvSize,
  TlvType,
  toUint64,
  type Uint64,
  Writer,
} from "../tlv/mod.ts";
import { LpPacket } from "./lp_packet.ts";

/** Limits of a {@link Reassembler}. */
export interface ReassemblerOptions {
  /** Milliseconds that an incomplete packet waits for its next fragment. Default 500. */
  readonly timeout?: number;
  /** Largest FragCount. Default 400. */
  readonly maxFragments?: number;
  /** Largest reassembled packet, in octets. Default 8800. */
  readonly maxPacketSize?: number;
  /**
   * Octets held for all incomplete packets; the oldest go first. Default 1 MiB. Each fragment
   * counts 512 more.
   */
  readonly maxBufferedBytes?: number;
  /** Monotonic clock in milliseconds. Default `performance.now`. */
  readonly now?: () => number;
}

/** What a {@link Reassembler} has given up on. */
export interface ReassemblerCounters {
  /** Fragments received a second time. */
  duplicates: number;
  /** Incomplete packets that waited too long. */
  timedOut: number;
  /** Incomplete packets dropped to stay within the memory bound. */
  evicted: number;
}

/** Where a fragment lies in a buffer. Its payload comes last. */
interface Place {
  readonly start: number;
  readonly payloadStart: number;
  readonly end: number;
}

interface Incomplete {
  readonly count: number;
  readonly fragments: Map<number, Place>;
  /** Copies of the fragments as they came, since a view would keep a whole receive buffer alive. */
  buffer: Uint8Array;
  filled: number;
  payloadSize: number;
  cost: number;
  deadline: number;
}

const NO_BUFFER = new Uint8Array();

/** Charged for each fragment on top of its octets, so that tiny ones cannot evade the bound. */
const FRAGMENT_OVERHEAD = 512;

/** Joins the fragments from one sender, in any order. It runs no timer, so it needs no closing. */
export class Reassembler {
  /** What has been dropped so far. */
  readonly counters: ReassemblerCounters = { duplicates: 0, timedOut: 0, evicted: 0 };
  readonly #options: Required<ReassemblerOptions>;
  /** By the Sequence of the first fragment, least recently fed first. */
  readonly #partials = new Map<Uint64, Incomplete>();
  #bufferedBytes = 0;
  /** The buffer of the last whole packet. A new one costs more than the rest of the work. */
  #spare: Uint8Array = NO_BUFFER;

  /** Starts with nothing buffered. */
  constructor(options: ReassemblerOptions = {}) {
    this.#options = {
      timeout: options.timeout ?? 500,
      maxFragments: options.maxFragments ?? 400,
      maxPacketSize: options.maxPacketSize ?? MAX_PACKET_SIZE,
      maxBufferedBytes: options.maxBufferedBytes ?? 1024 * 1024,
      now: options.now ?? (() => performance.now()),
    };
  }

  /** Octets charged to incomplete packets. */
  get bufferedBytes(): number {
    this.#expire(this.#options.now());
    return this.#bufferedBytes;
  }

  /**
   * Gives the whole packet, with the header fields of its first fragment, once it is complete. IDLE
   * and unfragmented packets pass through. Throws a DecodeError for a fragment that cannot be used.
   */
  accept(packet: LpPacket): LpPacket | undefined {
    if (packet.isIdle) return packet;
    packet.checkFragmentation();
    if (!packet.isPartial) return packet;
    const now = this.#options.now();
    this.#expire(now);

    const count = packet.get("fragCount")!;
    if (count > this.#options.maxFragments) {
      const reason = `FragCount ${count} is over the limit of ${this.#options.maxFragments}`;
      throw new DecodeError("too-large", 0, reason);
    }
    const index = Number(packet.get("fragIndex") ?? 0);
    const key = sequenceBefore(packet.get("sequence")!, index);
    const partial = this.#partials.get(key) ?? this.#begin(Number(count));
    if (partial.count !== count) {
      const reason = `FragCount is ${count}, but an earlier fragment said ${partial.count}`;
      throw new DecodeError("bad-value", 0, reason);
    }
    if (partial.fragments.has(index)) {
      this.counters.duplicates++;
      return undefined;
    }

    this.#forget(key);
    this.#store(partial, index, packet);
    if (partial.fragments.size < partial.count) return void this.#remember(key, partial, now);
    this.#spare = partial.buffer;
    return join(partial);
  }

  #begin(count: number): Incomplete {
    const buffer = this.#spare;
    this.#spare = NO_BUFFER;
    return { count, fragments: new Map(), buffer, filled: 0, payloadSize: 0, cost: 0, deadline: 0 };
  }

  #store(partial: Incomplete, index: number, packet: LpPacket): void {
    const { length } = packet.get("fragment")!;
    partial.payloadSize += length;
    if (partial.payloadSize > this.#options.maxPacketSize) {
      const reason = `the fragments add up to over ${this.#options.maxPacketSize} octets`;
      throw new DecodeError("too-large", 0, reason);
    }
    const wire = packet.encode();
    const start = partial.filled;
    const end = partial.filled += wire.length;
    if (end > partial.buffer.length) {
      const grown = new Uint8Array(end);
      grown.set(partial.buffer);
      partial.buffer = grown;
    }
    partial.buffer.set(wire, start);
    partial.fragments.set(index, { start, payloadStart: end - length, end });
    partial.cost = partial.buffer.length + partial.fragments.size * FRAGMENT_OVERHEAD;
  }

  #remember(key: Uint64, partial: Incomplete, now: number): void {
    partial.deadline = now + this.#options.timeout;
    this.#partials.set(key, partial);
    this.#bufferedBytes += partial.cost;
    for (const oldest of this.#partials.keys()) {
      if (this.#bufferedBytes <= this.#options.maxBufferedBytes) break;
      this.#forget(oldest);
      this.counters.evicted++;
    }
  }

  #forget(key: Uint64): void {
    this.#bufferedBytes -= this.#partials.get(key)?.cost ?? 0;
    this.#partials.delete(key);
  }

  #expire(now: number): void {
    for (const [key, { deadline }] of this.#partials) {
      if (deadline > now) break;
      this.#forget(key);
      this.counters.timedOut++;
    }
  }
}

/** Sequence numbers wrap around. */
function sequenceBefore(sequence: Uint64, distance: number): Uint64 {
  if (typeof sequence === "number" && sequence >= distance) return sequence - distance;
  return toUint64(BigInt.asUintN(64, BigInt(sequence) - BigInt(distance)));
}

function join({ count, fragments, buffer, payloadSize }: Incomplete): LpPacket {
  const first = fragments.get(0)!;
  const header = readElementAt(buffer, first.start, first.end).children().filter(({ type }) =>
    type !== TlvType.FragIndex && type !== TlvType.FragCount && type !== TlvType.Fragment
  );
  const length = header.reduce(
    (sum, { size }) => sum + size,
    tlvSize(TlvType.Fragment, payloadSize),
  );
  const writer = new Writer(tlvSize(TlvType.LpPacket, length));
  writer.header(TlvType.LpPacket, length);
  for (const field of header) writer.element(field);
  writer.header(TlvType.Fragment, payloadSize);
  for (let index = 0; index < count; index++) {
    const { payloadStart, end } = fragments.get(index)!;
    writer.range(buffer, payloadStart, end);
  }
  return LpPacket.decode(writer.bytes);
}
