// Whether octets are meant as a packet. Whether they are a valid one is left to the real decoders.
import { TlvType } from "../ndn/tlv/mod.ts";

/** Where an element claims to lie. `end` may be past the octets at hand. */
export interface Extent {
  readonly type: number;
  readonly valueOffset: number;
  readonly end: number;
}

const { Interest, Data, LpPacket, Name, Fragment, Sequence } = TlvType;

const COMPONENT_TYPES = new Set<number>(
  Object.entries(TlvType).filter(([name]) => name.endsWith("Component")).map(([, type]) => type),
);
const AFTER_NAME = new Set<number>([
  TlvType.Selectors,
  TlvType.CanBePrefix,
  TlvType.MustBeFresh,
  TlvType.ForwardingHint,
  TlvType.Nonce,
  TlvType.InterestLifetime,
  TlvType.HopLimit,
  TlvType.MetaInfo,
  TlvType.Content,
  TlvType.SignatureInfo,
]);

export function isPacketType(type: number | undefined): boolean {
  return type === Interest || type === Data || type === LpPacket;
}

/** The ranges that NDNLPv2 reserves. */
function isLinkField(type: number): boolean {
  return type >= 80 && type < 100 || type >= 800 && type <= 1000;
}

function widthAt(bytes: Uint8Array, at: number): number {
  const first = bytes[at] ?? 0;
  return first < 0xfd ? 1 : 1 + (2 << (first - 0xfd));
}

function numberAt(bytes: Uint8Array, at: number, width: number): number {
  if (width === 1) return bytes[at]!;
  let number = 0;
  for (let index = 1; index < width; index++) number = number * 256 + bytes[at + index]!;
  return number;
}

/** Reads a header in any form, and never throws. Undefined if it is cut short. */
export function extentAt(bytes: Uint8Array, at: number): Extent | undefined {
  const typeWidth = widthAt(bytes, at);
  const lengthWidth = widthAt(bytes, at + typeWidth);
  const valueOffset = at + typeWidth + lengthWidth;
  if (valueOffset > bytes.length) return undefined;
  const end = valueOffset + numberAt(bytes, at + typeWidth, lengthWidth);
  return { type: numberAt(bytes, at, typeWidth), valueOffset, end };
}

/** Whether elements fill the value exactly. Undefined if more octets are needed to tell. */
export function isFilled(bytes: Uint8Array, { valueOffset, end }: Extent): boolean | undefined {
  let at = valueOffset;
  while (at < end) {
    const child = extentAt(bytes, at);
    if (!child) return end > bytes.length ? undefined : false;
    if (child.type === 0) return false;
    at = child.end;
  }
  return at === end;
}

function beginsWithName(bytes: Uint8Array, packet: Extent): boolean | undefined {
  if ((bytes[packet.valueOffset] ?? Name) !== Name) return false;
  const name = extentAt(bytes, packet.valueOffset);
  const next = name && bytes[name.valueOffset];
  if (!name || next === undefined) return undefined;
  if (name.end === name.valueOffset) return AFTER_NAME.has(next);
  return COMPONENT_TYPES.has(next) && isFilled(bytes, name);
}

function beginsWithFields(bytes: Uint8Array, packet: Extent): boolean | undefined {
  let [isDistinct, hasStray] = [false, false];
  let at = packet.valueOffset;
  while (at < packet.end) {
    const field = extentAt(bytes, at);
    if (!field) return hasStray ? false : undefined;
    if (field.end > packet.end) return false;
    if (field.type === Fragment) {
      // After a field of no known range, only a last field that holds a packet will do.
      if (hasStray && field.end !== packet.end) return false;
      const inner = field.valueOffset;
      return isDistinct && !hasStray || bytes[inner] !== LpPacket && beginsLikePacket(bytes, inner);
    }
    hasStray ||= !isLinkField(field.type);
    isDistinct ||= field.type > 0xff || field.type === Sequence && field.end === at + 10;
    at = field.end;
  }
  return isDistinct && !hasStray;
}

/**
 * Whether a packet begins here, on signs that other traffic shows about once in a billion places.
 * Undefined if more octets are needed to tell.
 */
export function beginsLikePacket(bytes: Uint8Array, at: number): boolean | undefined {
  if (at < bytes.length && !isPacketType(bytes[at])) return false;
  const packet = extentAt(bytes, at);
  return packet && (packet.type === LpPacket ? beginsWithFields : beginsWithName)(bytes, packet);
}

/** Whether octets that should be a packet are one, however broken, and not something else. */
export function isMeantAsPacket(bytes: Uint8Array): boolean {
  const packet = extentAt(bytes, 0);
  if (!isPacketType(packet?.type ?? bytes[0])) return false;
  if (!packet || packet.end === bytes.length || packet.valueOffset === bytes.length) return true;
  if (packet.end < bytes.length && isFilled(bytes, packet)) return true;
  if (packet.type !== LpPacket) {
    const first = bytes[packet.valueOffset]!;
    return first === Name || AFTER_NAME.has(first);
  }
  const field = extentAt(bytes, packet.valueOffset);
  return !field || isLinkField(field.type) && bytes.some((octet) => octet < 9 || octet > 0x7e);
}

/** Cuts packets in a row apart. Whatever else follows a packet stays with it, as its fault. */
export function splitPackets(bytes: Uint8Array): Uint8Array[] {
  const packets: Uint8Array[] = [];
  for (let rest = bytes;;) {
    const end = extentAt(rest, 0)?.end ?? Infinity;
    if (end + 1 >= rest.length || !isMeantAsPacket(rest.subarray(end))) return [...packets, rest];
    packets.push(rest.subarray(0, end));
    rest = rest.subarray(end);
  }
}
