// Ethernet frames, and the UDP datagrams inside them.
import { Buffer } from "node:buffer";

export const ETHER_TYPE = { ndn: 0x8624, ipv4: 0x0800, ipv6: 0x86dd } as const;
export const ETHERNET_HEADER = 14;
/** A shorter payload is padded with zeros. */
export const LEAST_PAYLOAD = 46;

const UDP = 17;
const IPV6_FRAGMENT = 44;
const HOP_LIMIT = 64;

/** Addresses are hex, as in `020000000001`. */
export interface EthernetFrame {
  destination: string;
  source: string;
  type: number;
  payload: Uint8Array;
}

/** A host's address is hex too, of 4 or 16 octets. */
export interface UdpAddress {
  host: string;
  port: number;
}

export interface Datagram {
  source: UdpAddress;
  destination: UdpAddress;
  payload: Uint8Array;
}

function hex(number: number, octets: number): string {
  return number.toString(16).padStart(2 * octets, "0");
}

function bufferOf(octets: Uint8Array): Buffer {
  return Buffer.from(octets.buffer, octets.byteOffset, octets.length);
}

/** The hex of an IP address in its usual text form. */
export function hostHex(host: string): string {
  if (!host.includes(":")) return host.split(".").map((part) => hex(Number(part), 1)).join("");
  const [head = [], tail = []] = host.split("::").map((part) => part ? part.split(":") : []);
  return [...head, ...Array<string>(8 - head.length - tail.length).fill(""), ...tail]
    .map((group) => group.padStart(4, "0")).join("");
}

export function encodeFrame({ destination, source, type, payload }: EthernetFrame): Uint8Array {
  const header = Buffer.from(destination + source + hex(type, 2), "hex");
  return Buffer.concat([header, payload], header.length + Math.max(LEAST_PAYLOAD, payload.length));
}

export function decodeFrame(octets: Uint8Array): EthernetFrame {
  const frame = bufferOf(octets);
  return {
    destination: frame.toString("hex", 0, 6),
    source: frame.toString("hex", 6, 12),
    type: frame.readUint16BE(12),
    payload: frame.subarray(ETHERNET_HEADER),
  };
}

/** The Internet checksum (RFC 1071). UDP takes 0 for none, so that is given as ffff. */
function checksum(octets: Uint8Array): number {
  let sum = 0;
  for (const [index, octet] of octets.entries()) sum += index % 2 ? octet : octet << 8;
  return 0xffff - sum % 0xffff;
}

/** An IP packet, and its Ethernet type. It is never fragmented, whatever the MTU. */
export function encodeDatagram(
  { source, destination, payload }: Datagram,
): Pick<EthernetFrame, "type" | "payload"> {
  const [hosts, length] = [source.host + destination.host, 8 + payload.length];
  const ports = hex(source.port, 2) + hex(destination.port, 2);
  const udp = Buffer.concat([Buffer.from(`${ports}${hex(length, 2)}0000`, "hex"), payload]);
  const pseudoHeader = Buffer.from(hosts + hex(UDP, 2) + hex(length, 2), "hex");
  udp.writeUint16BE(checksum(Buffer.concat([pseudoHeader, udp])), 6);
  if (source.host.length > 8) {
    const header = `60000000${hex(length, 2)}${hex(UDP, 1)}${hex(HOP_LIMIT, 1)}${hosts}`;
    return { type: ETHER_TYPE.ipv6, payload: Buffer.concat([Buffer.from(header, "hex"), udp]) };
  }
  const header = Buffer.from(
    `4500${hex(20 + length, 2)}00000000${hex(HOP_LIMIT, 1)}${hex(UDP, 1)}0000${hosts}`,
    "hex",
  );
  header.writeUint16BE(checksum(header), 10);
  return { type: ETHER_TYPE.ipv4, payload: Buffer.concat([header, udp]) };
}

interface IpPacket {
  source: string;
  destination: string;
  protocol: number;
  isFirst: boolean;
  isLast: boolean;
  body: Buffer;
}

function decodeIpv4(packet: Buffer): IpPacket {
  const fragment = packet.readUint16BE(6);
  return {
    source: packet.toString("hex", 12, 16),
    destination: packet.toString("hex", 16, 20),
    protocol: packet[9]!,
    isFirst: (fragment & 0x1fff) === 0,
    isLast: (fragment & 0x2000) === 0,
    body: packet.subarray(4 * (packet[0]! & 0xf), packet.readUint16BE(2)),
  };
}

function decodeIpv6(packet: Buffer): IpPacket {
  const isFragment = packet[6] === IPV6_FRAGMENT;
  const fragment = isFragment ? packet.readUint16BE(42) : 0;
  return {
    source: packet.toString("hex", 8, 24),
    destination: packet.toString("hex", 24, 40),
    protocol: packet[isFragment ? 40 : 6]!,
    isFirst: fragment >> 3 === 0,
    isLast: (fragment & 1) === 0,
    body: packet.subarray(isFragment ? 48 : 40, 40 + packet.readUint16BE(4)),
  };
}

/** Reads the datagrams that one kernel sends on one interface, so its fragments come in order. */
export class DatagramReader {
  #fragments: Buffer[] = [];

  /** Undefined for another protocol, and for each fragment but the last. */
  read({ type, payload }: EthernetFrame): Datagram | undefined {
    if (type !== ETHER_TYPE.ipv4 && type !== ETHER_TYPE.ipv6) return undefined;
    // A forwarder with a raw socket can send any frame.
    if (payload.length < (type === ETHER_TYPE.ipv4 ? 28 : 48)) return undefined;
    const packet = (type === ETHER_TYPE.ipv4 ? decodeIpv4 : decodeIpv6)(bufferOf(payload));
    if (packet.protocol !== UDP) return undefined;
    this.#fragments = packet.isFirst ? [packet.body] : [...this.#fragments, packet.body];
    if (!packet.isLast) return undefined;
    const udp = Buffer.concat(this.#fragments);
    if (udp.length < 8 || udp.readUint16BE(4) !== udp.length) return undefined;
    return {
      source: { host: packet.source, port: udp.readUint16BE(0) },
      destination: { host: packet.destination, port: udp.readUint16BE(2) },
      payload: udp.subarray(8),
    };
  }
}
