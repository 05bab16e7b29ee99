// WebSocket frames (RFC 6455), and their compression (RFC 7692).
import { constants, inflateRawSync } from "node:zlib";
import { concatBytes, joinBytes } from "../../ndn/tlv/mod.ts";
import { uint16, uint32 } from "./octets.ts";

const Opcode = { continuation: 0, text: 1, binary: 2, close: 8, pong: 10 } as const;
/** The first octet of a frame that holds a whole binary message. */
export const WHOLE_BINARY = 0x80 | Opcode.binary;
const COMPRESSED = 0x40;
const WINDOW = 2 ** 15;
const DEFLATE_TAIL = Uint8Array.of(0, 0, 0xff, 0xff);

export interface WebSocketFrame {
  readonly first: number;
  readonly isMasked: boolean;
  readonly payloadOffset: number;
  readonly end: number;
}

/** Undefined if the header is cut short. */
export function frameAt(bytes: Uint8Array, at: number): WebSocketFrame | undefined {
  const short = bytes[at + 1]! & 0x7f;
  const isMasked = bytes[at + 1]! >= 0x80;
  const payloadOffset = at + (short < 126 ? 2 : short === 126 ? 4 : 10) + (isMasked ? 4 : 0);
  if (payloadOffset > bytes.length) return undefined;
  const long = short === 126
    ? uint16(bytes, at + 2)
    : uint32(bytes, at + 2) * 2 ** 32 + uint32(bytes, at + 6);
  const end = payloadOffset + (short < 126 ? short : long);
  return { first: bytes[at]!, isMasked, payloadOffset, end };
}

export function isControl(first: number): boolean {
  return first >= (0x80 | Opcode.close) && first <= (0x80 | Opcode.pong);
}

export function hasKnownOpcode({ first }: WebSocketFrame): boolean {
  return (first & 0x3f) <= Opcode.binary || isControl(first);
}

/** As much of the payload as there is, without its mask. */
export function payloadOf(bytes: Uint8Array, frame: WebSocketFrame): Uint8Array {
  const { payloadOffset, end, isMasked } = frame;
  const payload = bytes.subarray(payloadOffset, end);
  if (!isMasked) return payload;
  const plain = new Uint8Array(payload.length);
  for (let index = 0; index < plain.length; index++) {
    plain[index] = payload[index]! ^ bytes[payloadOffset - 4 + (index & 3)]!;
  }
  return plain;
}

/** Joins the frames of one direction into binary messages. */
export class MessageJoiner {
  #parts: Uint8Array[] = [];
  #size = 0;
  /** The first octet of the message's first frame. */
  #first: number | undefined;
  /** What later messages may refer back to. Undefined once a message is lost. */
  #history: Uint8Array | undefined = new Uint8Array();

  constructor(private readonly maxSize: number) {}

  /** Gives the message that a frame completes, or the size of one that cannot be read. */
  accept(first: number, payload: Uint8Array): Uint8Array | number | undefined {
    const opcode = first & 0xf;
    if (opcode >= Opcode.close) return undefined;
    if (first === WHOLE_BINARY && this.#first === undefined) return payload;
    if (opcode !== Opcode.continuation) this.#first = first;
    this.#size += payload.length;
    if (this.#size <= this.maxSize) this.#parts.push(new Uint8Array(payload));
    if (first < 0x80) return undefined;

    const [kind, size, joined] = [this.#first, this.#size, joinBytes(this.#parts)];
    this.#reset();
    if (kind === undefined || size > this.maxSize) return size;
    const message = kind & COMPRESSED ? this.#inflate(joined) : joined;
    return (kind & 0xf) === Opcode.binary && message || size;
  }

  /** Drops the message under way, and gives its size so far. */
  abandon(): number {
    const size = this.#size;
    this.#reset();
    this.#history = undefined;
    return size;
  }

  #reset(): void {
    [this.#parts, this.#size, this.#first] = [[], 0, undefined];
  }

  #inflate(compressed: Uint8Array): Uint8Array | undefined {
    const history = this.#history ?? new Uint8Array();
    // A stored block in front puts the history into the window.
    const { length } = history;
    const stored = Uint8Array.of(0, length, length >> 8, ~length, ~length >> 8);
    try {
      const all = inflateRawSync(concatBytes(stored, history, compressed, DEFLATE_TAIL), {
        finishFlush: constants.Z_SYNC_FLUSH,
        maxOutputLength: length + this.maxSize,
      });
      this.#history &&= all.subarray(-WINDOW);
      return new Uint8Array(all.subarray(length));
    } catch {
      return this.#history = undefined;
    }
  }
}
