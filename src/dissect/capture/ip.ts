// IPv4 and IPv6, with their fragments. Checksums are not read: a sender's card often fills them in.
import type { FrameStamp } from "./file.ts";
import { type Captured, uint16, uint32 } from "./octets.ts";

export const IpProtocol = { tcp: 6, udp: 17 } as const;

/** The payload of a whole IP packet. Addresses are hex. */
export interface IpPayload extends Captured {
  readonly at: FrameStamp;
  readonly source: string;
  readonly destination: string;
  readonly protocol: number;
  /** Set if only the first fragments came. `size` is then not known, and is the largest possible. */
  readonly lacksFragments?: boolean;
}

interface Piece extends Captured {
  readonly offset: number;
}

interface Fragmented {
  first: IpPayload;
  readonly pieces: Piece[];
  size?: number;
  cost: number;
}

/** Hop-by-hop, routing and destination options. */
const IPV6_OPTIONS: readonly number[] = [0, 43, 60];
const IPV6_FRAGMENT = 44;
const MAX_PAYLOAD = 0xffff;
/** Linux's defaults for how long, in milliseconds, and how much it holds fragments. */
const FRAGMENT_TIMEOUT = 30_000;
const MAX_HELD = 4 * 2 ** 20;
const PIECE_OVERHEAD = 256;

/** The octets from the start up to the first that is missing. */
function join(pieces: readonly Piece[]): Uint8Array {
  let end = 0;
  const usable = pieces.filter(({ offset, bytes }) => {
    if (offset > end) return false;
    end = Math.max(end, offset + bytes.length);
    return true;
  });
  const joined = new Uint8Array(end);
  for (const { bytes, offset } of usable) joined.set(bytes, offset);
  return joined;
}

function isComplete({ pieces, size }: Fragmented): boolean {
  const reach = pieces.reduce(
    (end, piece) => piece.offset > end ? end : Math.max(end, piece.offset + piece.size),
    0,
  );
  return reach >= (size ?? Infinity);
}

export class IpReader {
  /** Oldest first. */
  readonly #fragmented = new Map<string, Fragmented>();
  #held = 0;

  constructor(private readonly deliver: (payload: IpPayload) => void) {}

  /** When the oldest fragment that still waits was seen. */
  get waitingSince(): number {
    return this.#fragmented.values().next().value?.first.at.time ?? Infinity;
  }

  read({ bytes, size }: Captured, at: FrameStamp): void {
    const isVersion4 = bytes[0]! >> 4 === 4;
    if (isVersion4 ? bytes.length < 20 : bytes[0]! >> 4 !== 6 || bytes.length < 40) return;
    const [from, width] = isVersion4 ? [12, 4] : [8, 16];
    const source = bytes.subarray(from, from + width).toHex();
    const destination = bytes.subarray(from + width, from + 2 * width).toHex();
    let protocol = bytes[isVersion4 ? 9 : 6]!;
    let start = isVersion4 ? 4 * (bytes[0]! & 0xf) : 40;
    // With segmentation offload the stated length can be 0.
    const stated = uint16(bytes, isVersion4 ? 2 : 4);
    const end = stated === 0 ? size : stated + (isVersion4 ? 0 : 40);
    let [id, offset, hasMore] = [0, 0, false];
    if (isVersion4) {
      id = uint16(bytes, 4);
      offset = 8 * (uint16(bytes, 6) & 0x1fff);
      hasMore = (bytes[6]! & 0x20) !== 0;
    } else {
      for (; IPV6_OPTIONS.includes(protocol); start += 8 + 8 * bytes[start + 1]!) {
        protocol = bytes[start]!;
      }
      if (protocol === IPV6_FRAGMENT) {
        protocol = bytes[start]!;
        id = uint32(bytes, start + 4);
        offset = uint16(bytes, start + 2) & ~7;
        hasMore = (bytes[start + 3]! & 1) !== 0;
        start += 8;
      }
    }
    if (protocol !== IpProtocol.tcp && protocol !== IpProtocol.udp || !(start < end)) return;
    const body = bytes.subarray(start, end);
    const payload = { at, source, destination, protocol, bytes: body, size: end - start };
    if (offset === 0 && !hasMore) return this.deliver(payload);
    this.#hold(`${source} ${destination} ${protocol} ${id}`, payload, offset, hasMore);
  }

  /** Gives up on the fragments that have waited too long by this time, and delivers their start. */
  expire(now: number): void {
    if (this.#fragmented.size === 0) return;
    for (const [key, { first }] of this.#fragmented) {
      if (now - first.at.time < FRAGMENT_TIMEOUT && this.#held <= MAX_HELD) return;
      this.#abandon(key);
    }
  }

  #abandon(key: string): void {
    const { first, pieces } = this.#remove(key);
    this.deliver({ ...first, bytes: join(pieces), size: MAX_PAYLOAD, lacksFragments: true });
  }

  #remove(key: string): Fragmented {
    const packet = this.#fragmented.get(key)!;
    this.#fragmented.delete(key);
    this.#held -= packet.cost;
    return packet;
  }

  #hold(key: string, payload: IpPayload, offset: number, hasMore: boolean): void {
    const piece = { offset, bytes: new Uint8Array(payload.bytes), size: payload.size };
    const twin = this.#fragmented.get(key)?.pieces.find((other) => other.offset === offset);
    if (twin?.bytes.every((octet, index) => octet === piece.bytes[index])) {
      if (twin.size >= piece.size) return;
    } else if (twin) {
      // The identification has come round again, and two packets must not be mixed.
      this.#abandon(key);
    }
    const packet = this.#fragmented.get(key) ?? { first: payload, pieces: [], cost: 0 };
    this.#fragmented.set(key, packet);
    const { pieces } = packet;
    pieces.splice(pieces.findLastIndex((other) => other.offset <= offset) + 1, 0, piece);
    packet.cost += piece.bytes.length + PIECE_OVERHEAD;
    this.#held += piece.bytes.length + PIECE_OVERHEAD;
    if (!hasMore) packet.size = offset + piece.size;
    if (!isComplete(packet)) return;
    this.#remove(key);
    this.deliver({ ...payload, bytes: join(pieces).subarray(0, packet.size), size: packet.size! });
  }
}

/** An IP address in its usual text form, from its hex. IPv6 is in brackets. */
export function showHost(hex: string): string {
  if (hex.length === 8) return Uint8Array.fromHex(hex).join(".");
  return new URL(`http://[${hex.replace(/.{4}(?!$)/g, "$&:")}]`).hostname;
}

export function isGroupHost(hex: string): boolean {
  return hex.length === 8 ? hex.startsWith("e") || hex === "ffffffff" : hex.startsWith("ff");
}
