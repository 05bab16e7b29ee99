// The link headers of captured frames. Their numbers are the LINKTYPE values of tcpdump.org.
import { crc32 } from "node:zlib";
import { beginsLikePacket, extentAt, isPacketType } from "../shape.ts";
import { type Captured, uint16, uint32, uncut } from "./octets.ts";

const LinkType = {
  null: 0,
  ethernet: 1,
  ppp: 9,
  raw: 101,
  loop: 108,
  cooked: 113,
  cooked2: 276,
} as const;
const RAW_IP: readonly number[] = [LinkType.raw, 12, 14, 228, 229];
const VLAN_TAGS: readonly number[] = [0x8100, 0x88a8, 0x9100];
/** The second is ndnSIM's. */
const NDN_ETHER_TYPES: readonly number[] = [0x8624, 0x7777];
const IP_ETHER_TYPES: readonly number[] = [0x0800, 0x86dd];
/** Its type, and the start of its header for IPv4 on Ethernet. */
const ARP = "0806000108000604";
const PPP_NDN = 0x77;
const PPP_IP: readonly number[] = [0x21, 0x57];
/** The least payload, without and with a VLAN tag, and those with the frame check sequence. */
const PADDED_SIZES: readonly number[] = [42, 46, 50];

/** What a frame carries. An address is hex, and empty if the link does not show it. */
export interface LinkPayload extends Captured {
  readonly protocol: "ndn" | "ip" | "other";
  readonly transport: string;
  readonly source: string;
  readonly destination: string;
}

function after(
  frame: Captured,
  start: number,
  protocol: LinkPayload["protocol"],
  transport = "",
  source = "",
  destination = "",
): LinkPayload {
  const bytes = frame.bytes.subarray(start);
  return { protocol, transport, source, destination, bytes, size: frame.size - start };
}

function endsInChecksum({ bytes, size }: Captured): boolean {
  return bytes.length === size &&
    crc32(bytes.subarray(0, -4)) === uint32(bytes.subarray(-4).toReversed(), 0);
}

/** `addresses` holds the bounds of the source and then of the destination. */
function byEtherType(
  frame: Captured,
  type: number,
  start: number,
  addresses: readonly [number, number, number, number],
): LinkPayload {
  const { bytes } = frame;
  for (; VLAN_TAGS.includes(type); start += 4) type = uint16(bytes, start + 2);
  if (!NDN_ETHER_TYPES.includes(type)) {
    return after(frame, start, IP_ETHER_TYPES.includes(type) ? "ip" : "other");
  }
  const end = extentAt(bytes, start)?.end ?? Infinity;
  const isPadded = end < frame.size && !beginsLikePacket(bytes, end) &&
    (PADDED_SIZES.includes(frame.size - start) || end + 4 === frame.size && endsInChecksum(frame) ||
      frame.size - start > 46 && bytes.subarray(end).every((octet) => octet === 0));
  return after(
    isPadded ? { bytes: bytes.subarray(0, end), size: end } : frame,
    start,
    "ndn",
    "ether",
    bytes.subarray(addresses[0], addresses[1]).toHex(),
    bytes.subarray(addresses[2], addresses[3]).toHex(),
  );
}

function readPpp(frame: Captured): LinkPayload {
  const { bytes } = frame;
  let start = uint16(bytes, 0) === 0xff03 ? 2 : 0;
  const protocol = bytes[start]! & 1 ? bytes[start]! : uint16(bytes, start++);
  start++;
  if (protocol !== PPP_NDN) return after(frame, start, PPP_IP.includes(protocol) ? "ip" : "other");
  // ndnSIM writes the protocol number twice.
  return after(frame, uint16(bytes, start) === PPP_NDN ? start + 2 : start, "ndn", "ppp");
}

/** Undefined for a link type that is not known. */
export function readLinkLayer(linkType: number, frame: Captured): LinkPayload | undefined {
  const { bytes } = frame;
  switch (linkType) {
    case LinkType.ethernet:
      return byEtherType(frame, uint16(bytes, 12), 14, [6, 12, 0, 6]);
    case LinkType.cooked:
      return byEtherType(frame, uint16(bytes, 14), 16, [6, 6 + Math.min(8, bytes[5]!), 0, 0]);
    case LinkType.cooked2:
      return byEtherType(frame, uint16(bytes, 0), 20, [12, 12 + Math.min(8, bytes[11]!), 0, 0]);
    case LinkType.null:
    case LinkType.loop:
      return after(frame, 4, "ip");
    case LinkType.ppp:
      return readPpp(frame);
    default:
      return RAW_IP.includes(linkType) ? after(frame, 0, "ip") : undefined;
  }
}

function isIpHeader(bytes: Uint8Array): boolean {
  if (bytes[0] === 0x45) return bytes.length >= 20 && [1, 6, 17].includes(bytes[9]!);
  return bytes[0]! >> 4 === 6 && bytes.length >= 40 && !isPacketType(bytes[0]) &&
    [0, 6, 17, 44, 58].includes(bytes[6]!);
}

/** The link type of a frame that came without one, as in a hex dump. Undefined if it is no frame. */
export function guessLinkType(bytes: Uint8Array): number | undefined {
  const { ethernet, cooked, cooked2, raw } = LinkType;
  if (bytes.subarray(12, 20).toHex() === ARP) return ethernet;
  if (uint16(bytes, 0) === PPP_NDN && isPacketType(readPpp(uncut(bytes)).bytes[0])) {
    return LinkType.ppp;
  }
  const isFamily = uint16(bytes, 1) === 0 && (bytes[0] === 0) !== (bytes[3] === 0);
  return [ethernet, cooked, cooked2, raw, ...isFamily ? [LinkType.null] : []].find((linkType) => {
    const payload = readLinkLayer(linkType, uncut(bytes))!;
    if (payload.protocol === "ndn") return isPacketType(payload.bytes[0]);
    return payload.protocol === "ip" && isIpHeader(payload.bytes);
  });
}
