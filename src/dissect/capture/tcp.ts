// Puts one direction of a TCP connection back in order (RFC 9293).
import type { FrameStamp } from "./file.ts";
import { type Captured, uint32 } from "./octets.ts";

export interface TcpSegment extends Captured {
  readonly at: FrameStamp;
  readonly sequence: number;
  readonly acknowledged: number | undefined;
  readonly isSyn: boolean;
  readonly isFin: boolean;
}

/** Takes the octets of a stream, each once and in order. */
export interface StreamReceiver {
  /** Whether more octets are of any use. */
  readonly isReading: boolean;
  push(bytes: Uint8Array, at: FrameStamp): void;
  /** Octets that were sent, and that the capture lacks. */
  gap(size: number, cause: "snap-length" | "lost-segments", at: FrameStamp): void;
  /** `isClosed` if the sender ended the stream, and not the capture. */
  end(isClosed: boolean): void;
}

const Flag = { fin: 1, syn: 2, reset: 4, ack: 16 } as const;
/** A retransmission is no longer awaited behind this many octets, or milliseconds. */
const MAX_HELD = 8 * 2 ** 20;
const MAX_WAIT = 60_000;
const SEGMENT_OVERHEAD = 256;

export function readSegment({ bytes, size }: Captured, at: FrameStamp): TcpSegment | undefined {
  const start = 4 * (bytes[12]! >> 4);
  if (bytes.length < 14 || start < 20 || start > size) return undefined;
  const flags = bytes[13]!;
  // What a reset carries is a text about its cause, and no part of the stream.
  const end = flags & Flag.reset ? start : size;
  return {
    at,
    sequence: uint32(bytes, 4),
    acknowledged: flags & Flag.ack ? uint32(bytes, 8) : undefined,
    isSyn: (flags & Flag.syn) !== 0,
    isFin: (flags & Flag.fin) !== 0,
    bytes: bytes.subarray(start, end),
    size: end - start,
  };
}

/** How far `sequence` lies after `base`. Sequence numbers wrap around. */
function distance(base: number, sequence: number): number {
  return (sequence - base) | 0;
}

export class TcpStream {
  #receiver: StreamReceiver | undefined;
  #initial: number | undefined;
  /** In a stream met after its start: the earliest octet seen. */
  #earliest: number | undefined;
  #next = 0;
  #isClosed = false;
  /** Segments that came early, in order. */
  #held: TcpSegment[] = [];
  #heldSize = 0;
  #acknowledged: { sequence: number; at: FrameStamp } | undefined;

  constructor(private readonly open: (isFromStart: boolean) => StreamReceiver) {}

  accept(segment: TcpSegment): void {
    if (segment.isSyn) {
      if (segment.sequence !== this.#initial) this.#begin(segment.sequence, true);
      segment = { ...segment, sequence: segment.sequence + 1 };
    }
    if (segment.size === 0 && !segment.isFin) return;
    // The same ports again, in a connection whose SYN the capture lacks.
    const ahead = distance(this.#next, segment.sequence);
    const isNew = this.#isClosed ? ahead > 1 || ahead < -MAX_HELD : ahead < -8 * MAX_HELD;
    if (!this.#receiver || isNew) this.#begin(segment.sequence, false);
    if (!this.#receiver!.isReading) return;
    if (this.#earliest !== undefined) this.#readEarlier(segment, this.#earliest);
    if (this.#isClosed) return;

    if (distance(this.#next, segment.sequence) <= 0) {
      this.#deliver(segment, segment.at);
      this.#release(segment.at);
      return;
    }
    const index = this.#held.findLastIndex(({ sequence }) =>
      distance(sequence, segment.sequence) >= 0
    );
    this.#held.splice(index + 1, 0, { ...segment, bytes: new Uint8Array(segment.bytes) });
    this.#heldSize += segment.bytes.length + SEGMENT_OVERHEAD;
    while (
      this.#held[0] &&
      (this.#heldSize > MAX_HELD || segment.at.time - this.#held[0].at.time > MAX_WAIT)
    ) this.#skipGap();
  }

  /** What the peer has received will not be sent again, so a gap before it is the capture's. */
  acknowledge(sequence: number, at: FrameStamp): void {
    const ahead = distance(this.#next, sequence);
    if (ahead === 0 || this.#acknowledged && ahead > 0 && ahead < MAX_HELD) {
      this.#acknowledged = { sequence, at };
    }
    while (this.#held[0] && distance(this.#held[0].sequence, sequence) > 0) {
      const last = this.#held.at(-1)!;
      if (distance(last.sequence + last.size, sequence) > MAX_HELD) return;
      this.#skipGap();
    }
  }

  end(): void {
    while (this.#held[0]) this.#skipGap();
    if (this.#isClosed || !this.#receiver) return;
    // A FIN takes up one number.
    const lost = this.#acknowledged ? distance(this.#next, this.#acknowledged.sequence) : 0;
    if (lost > 1) this.#receiver.gap(lost, "lost-segments", this.#acknowledged!.at);
    this.#receiver.end(false);
  }

  #begin(sequence: number, isSyn: boolean): void {
    // A SYN that comes after the data behind it does not begin another connection.
    if (isSyn && this.#earliest === (sequence + 1) >>> 0) return;
    this.end();
    this.#receiver = this.open(isSyn);
    this.#initial = isSyn ? sequence : undefined;
    this.#earliest = isSyn ? undefined : sequence;
    this.#next = isSyn ? sequence + 1 : sequence;
    this.#isClosed = false;
    this.#acknowledged = undefined;
  }

  /** Octets from before the first that the capture showed are read as a stream of their own. */
  #readEarlier({ sequence, bytes, at }: TcpSegment, earliest: number): void {
    const size = distance(sequence, earliest);
    if (distance(earliest, this.#next) > MAX_HELD) this.#earliest = undefined;
    if (size <= 0) return;
    const receiver = this.open(false);
    receiver.push(bytes.subarray(0, size), at);
    if (size > bytes.length) receiver.gap(size - bytes.length, "lost-segments", at);
    receiver.end(false);
    this.#earliest = sequence;
  }

  #skipGap(): void {
    const { sequence, at } = this.#held[0]!;
    this.#receiver!.gap(distance(this.#next, sequence), "lost-segments", at);
    this.#next = sequence;
    this.#release();
  }

  /** Delivers the held segments that are now in order, as of `at` or else of their own frames. */
  #release(at?: FrameStamp): void {
    if (this.#held.length === 0) return;
    let count = 0;
    for (const segment of this.#held) {
      if (!this.#isClosed) {
        if (distance(this.#next, segment.sequence) > 0) break;
        this.#deliver(segment, at ?? segment.at);
      }
      this.#heldSize -= segment.bytes.length + SEGMENT_OVERHEAD;
      count++;
    }
    this.#held.splice(0, count);
  }

  #deliver({ sequence, bytes, size, isFin }: TcpSegment, at: FrameStamp): void {
    const seen = distance(sequence, this.#next);
    if (seen > size) return;
    if (seen < bytes.length) this.#receiver!.push(bytes.subarray(seen), at);
    const missing = size - Math.max(seen, bytes.length);
    if (missing > 0) this.#receiver!.gap(missing, "snap-length", at);
    this.#next = (sequence + size) >>> 0;
    if (!isFin) return;
    this.#isClosed = true;
    this.#receiver!.end(true);
  }
}
