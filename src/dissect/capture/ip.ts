// IPv4 and IPv6, with their fragments, and UDP. A checksum only tells whether fragments belong
// together, since in a whole packet the sender's card often fills it in after the capture.
import { concatBytes } from "../../ndn/tlv/mod.ts";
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

interface Piece extends IpPayload {
  readonly offset: number;
  readonly isLast: boolean;
  /** Pieces that come in rising order and without a pause have the same number. */
  readonly burst: number;
}

interface Fragmented {
  /** When it began to wait. */
  readonly since: number;
  /** By offset. */
  readonly pieces: Piece[];
  latest: Piece;
}

/** Hop-by-hop, routing and destination options. */
const IPV6_OPTIONS: readonly number[] = [0, 43, 60];
const IPV6_FRAGMENT = 44;
const MAX_PAYLOAD = 0xffff;
/** Linux's defaults for how long, in milliseconds, and how much it holds fragments. */
const FRAGMENT_TIMEOUT = 30_000;
const MAX_HELD = 4 * 2 ** 20;
const PIECE_OVERHEAD = 256;
const UDP_HEADER = 8;
/** The most milliseconds between fragments that were sent in a row. It is NFD's for NDNLPv2. */
export const MAX_FRAGMENT_PAUSE = 500;

function costOf({ bytes }: Piece): number {
  return bytes.length + PIECE_OVERHEAD;
}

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

/** The size of the payload, if no piece of it is missing. */
function wholeSize(pieces: readonly Piece[]): number | undefined {
  let reach = 0;
  for (const { offset, size, isLast } of pieces) {
    if (offset > reach) break;
    if (isLast) return offset + size;
    reach = Math.max(reach, offset + size);
  }
  return undefined;
}

/** The Internet checksum (RFC 1071). UDP takes 0 for none, so that is given as ffff. */
export function internetChecksum(bytes: Uint8Array): number {
  let sum = 0;
  for (let at = 0; at < bytes.length; at += 2) sum += uint16(bytes, at);
  return 0xffff - sum % 0xffff;
}

/** Whether pieces are of two packets with one identification, of which the first lost a piece. */
function isMixed(pieces: readonly Piece[], whole: IpPayload): boolean {
  if (pieces.every(({ burst }) => burst === pieces[0]!.burst)) return false;
  const { source, destination, protocol, bytes, size, at } = whole;
  if (bytes.length < size || protocol === IpProtocol.udp && uint16(bytes, 6) === 0) {
    return pieces.some((piece) => at.time - piece.at.time > MAX_FRAGMENT_PAUSE);
  }
  const addresses = Uint8Array.fromHex(source + destination);
  const lengths = Uint8Array.of(0, protocol, size >> 8, size);
  return internetChecksum(concatBytes(addresses, lengths, bytes)) !== 0xffff;
}

/** The payload of a UDP datagram, with the size that its header states. */
export function udpPayloadOf({ bytes, size }: Captured): Captured {
  const end = bytes.length < 6 ? size : uint16(bytes, 4);
  return { bytes: bytes.subarray(UDP_HEADER, end), size: end - UDP_HEADER };
}

export class IpReader {
  /** Oldest first. */
  readonly #fragmented = new Map<string, Fragmented>();
  #held = 0;

  constructor(private readonly deliver: (payload: IpPayload) => void) {}

  /** When the oldest fragment that still waits was seen. */
  get waitingSince(): number {
    return this.#fragmented.values().next().value?.since ?? Infinity;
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
    for (const [key, { since }] of this.#fragmented) {
      if (now - since < FRAGMENT_TIMEOUT && this.#held <= MAX_HELD) return;
      this.#abandon(key);
    }
  }

  /** Delivers the start of a packet, and gives it up but for the pieces of one burst. */
  #abandon(key: string, keptBurst?: number): void {
    const pieces = this.#remove(key);
    const first = pieces[0]!;
    if (first.offset === 0 && first.burst !== keptBurst) {
      const bytes = join(pieces.filter(({ burst }) => burst === first.burst));
      this.deliver({ ...first, bytes, size: MAX_PAYLOAD, lacksFragments: true });
    }
    for (const piece of pieces) if (piece.burst === keptBurst) this.#add(key, piece);
  }

  #remove(key: string): Piece[] {
    const { pieces } = this.#fragmented.get(key)!;
    this.#fragmented.delete(key);
    for (const piece of pieces) this.#held -= costOf(piece);
    return pieces;
  }

  #add(key: string, piece: Piece): Piece[] {
    const packet = this.#fragmented.get(key) ??
      { since: piece.at.time, pieces: [], latest: piece };
    this.#fragmented.set(key, packet);
    const { pieces } = packet;
    pieces.splice(pieces.findLastIndex(({ offset }) => offset <= piece.offset) + 1, 0, piece);
    packet.latest = piece;
    this.#held += costOf(piece);
    return pieces;
  }

  #hold(key: string, payload: IpPayload, offset: number, hasMore: boolean): void {
    const { bytes, at } = payload;
    const { pieces: earlier = [], latest } = this.#fragmented.get(key) ?? {};
    const follows = latest && latest.offset < offset &&
      at.time - latest.at.time <= MAX_FRAGMENT_PAUSE;
    const burst = (latest?.burst ?? 0) + (follows ? 0 : 1);
    const twin = earlier.find((other) => other.offset === offset);
    if (twin?.bytes.every((octet, index) => octet === bytes[index])) {
      // A repeat takes its place, as it may be the new packet's.
      earlier.splice(earlier.indexOf(twin), 1);
      this.#held -= costOf(twin);
    } else if (twin) {
      // The identification has come round again.
      this.#abandon(key, burst);
    }
    const piece = { ...payload, bytes: new Uint8Array(bytes), offset, isLast: !hasMore, burst };
    const pieces = this.#add(key, piece);
    const total = wholeSize(pieces);
    if (total === undefined) return;
    const whole = { ...payload, bytes: join(pieces).subarray(0, total), size: total };
    if (isMixed(pieces, whole)) return this.#abandon(key, burst);
    this.#remove(key);
    this.deliver(whole);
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
