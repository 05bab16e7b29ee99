// Ethernet frames, and the UDP datagrams inside them.
import { Buffer } from "node:buffer";
import {
  internetChecksum,
  type IpPayload,
  IpProtocol,
  IpReader,
  udpPayloadOf,
  uncut,
} from "../../dissect/mod.ts";

export const ETHER_TYPE = { ndn: 0x8624, ipv4: 0x0800, ipv6: 0x86dd } as const;
export const ETHERNET_HEADER = 14;
/** A shorter payload is padded with zeros. */
export const LEAST_PAYLOAD = 46;

const UDP = IpProtocol.udp;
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

/** An IP packet, and its Ethernet type. It is never fragmented, whatever the MTU. */
export function encodeDatagram(
  { source, destination, payload }: Datagram,
): Pick<EthernetFrame, "type" | "payload"> {
  const [hosts, length] = [source.host + destination.host, 8 + payload.length];
  const ports = hex(source.port, 2) + hex(destination.port, 2);
  const udp = Buffer.concat([Buffer.from(`${ports}${hex(length, 2)}0000`, "hex"), payload]);
  const pseudoHeader = Buffer.from(hosts + hex(UDP, 2) + hex(length, 2), "hex");
  udp.writeUint16BE(internetChecksum(Buffer.concat([pseudoHeader, udp])), 6);
  if (source.host.length > 8) {
    const header = `60000000${hex(length, 2)}${hex(UDP, 1)}${hex(HOP_LIMIT, 1)}${hosts}`;
    return { type: ETHER_TYPE.ipv6, payload: Buffer.concat([Buffer.from(header, "hex"), udp]) };
  }
  const header = Buffer.from(
    `4500${hex(20 + length, 2)}00000000${hex(HOP_LIMIT, 1)}${hex(UDP, 1)}0000${hosts}`,
    "hex",
  );
  header.writeUint16BE(internetChecksum(header), 10);
  return { type: ETHER_TYPE.ipv4, payload: Buffer.concat([header, udp]) };
}

function decodeDatagram(
  { protocol, source, destination, ...udp }: IpPayload,
): Datagram | undefined {
  const { bytes: payload, size } = udpPayloadOf(udp);
  // A forwarder with a raw socket can send any frame.
  if (protocol !== UDP || payload.length !== size || 8 + size !== udp.size) return undefined;
  const header = bufferOf(udp.bytes);
  return {
    source: { host: source, port: header.readUint16BE(0) },
    destination: { host: destination, port: header.readUint16BE(2) },
    payload,
  };
}

/** Reads the datagrams that are sent on one interface. */
export class DatagramReader {
  readonly #payloads: IpPayload[] = [];
  readonly #ip = new IpReader((payload) => this.#payloads.push(payload));

  /** Undefined for another protocol, and for a fragment that completes nothing. */
  read({ type, payload }: EthernetFrame): Datagram | undefined {
    if (type !== ETHER_TYPE.ipv4 && type !== ETHER_TYPE.ipv6) return undefined;
    const time = performance.now();
    this.#ip.expire(time);
    this.#ip.read(uncut(payload), { frame: 0, time });
    const whole = this.#payloads.splice(0).find(({ lacksFragments }) => !lacksFragments);
    return whole && decodeDatagram(whole);
  }
}
