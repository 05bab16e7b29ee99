// A host of ours on one of a forwarder's interfaces.
import { BaseTransport, type IpAddress, parseFaceUri } from "../../ndn/face/mod.ts";
import type { FaceStatus } from "../../ndn/mgmt/mod.ts";
import { DecodeError, readElementAt } from "../../ndn/tlv/mod.ts";
import { addressesOf, FORWARDER_HOST, type HostAddresses } from "./addresses.ts";
import {
  type Datagram,
  encodeDatagram,
  ETHER_TYPE,
  type EthernetFrame,
  hostHex,
  LEAST_PAYLOAD,
  type UdpAddress,
} from "./frames.ts";

/** The groups that NDN uses unless it is told otherwise. */
export const DEFAULT_GROUPS = {
  "ether-multicast": "ether://[01:00:5e:00:17:aa]",
  "udp-multicast": "udp4://224.0.23.170:56363",
  "udp6-multicast": "udp6://[ff02::1234]:56363",
} as const;

export type NeighbourKind = "ether" | "udp" | "udp6" | keyof typeof DEFAULT_GROUPS;

const OWN_PORT = 6363;

/** The interface that a neighbour is on. */
export interface NetworkInterface {
  readonly name: string;
  readonly index: number;
  /** The forwarder's unicast UDP port. */
  readonly port: number;
  send(frame: EthernetFrame): Promise<void>;
}

function uriOf(kind: NeighbourKind, { mac, ipv4, ipv6 }: HostAddresses, port: number): string {
  if (kind.startsWith("ether")) return `ether://[${mac}]`;
  return kind.startsWith("udp6") ? `udp6://[${ipv6}]:${port}` : `udp4://${ipv4}:${port}`;
}

function macOf(uri: string): string {
  return uri.replace(/^ether:\/\/|[[\]:]/g, "").toLowerCase();
}

function udpAddressOf(uri: string): UdpAddress {
  const { host, port } = parseFaceUri(uri) as IpAddress;
  return { host: hostHex(host), port };
}

/** Only a frame of the least size may have padding. In any other, it is for a case to judge. */
function withoutPadding(payload: Uint8Array): Uint8Array {
  if (payload.length > LEAST_PAYLOAD) return payload;
  try {
    const { wire } = readElementAt(payload, 0, payload.length);
    return payload.subarray(wire.length).some(Boolean) ? payload : wire;
  } catch (error) {
    if (error instanceof DecodeError) return payload;
    throw error;
  }
}

/** Sends to the forwarder or to a group, and gets what the forwarder sends to it or to that group. */
export class Neighbour extends BaseTransport {
  /** The Uri of the forwarder's face for this neighbour. */
  readonly faceUri: string;
  /** The forwarder has that face from the start, and shares it with all in the group. */
  readonly isMulticast: boolean;
  readonly #forwarder: HostAddresses;
  readonly #mac: string;
  /** Where the forwarder sends what is meant for this neighbour. */
  readonly #destination: string;
  /** The same, unless the neighbour speaks bare Ethernet. */
  readonly #udpDestination: UdpAddress | undefined;
  #unwritten: Uint8Array[] = [];

  constructor(
    private readonly on: NetworkInterface,
    host: number,
    kind: NeighbourKind,
    group: string | undefined = (DEFAULT_GROUPS as Record<string, string>)[kind],
  ) {
    const [own, forwarder] = [addressesOf(on.index, host), addressesOf(on.index, FORWARDER_HOST)];
    // Frames reach the interface in datagrams, and can be lost like them.
    super("udp", uriOf(kind, own, OWN_PORT), group ?? uriOf(kind, forwarder, on.port));
    this.isMulticast = group !== undefined;
    this.#forwarder = forwarder;
    this.#mac = macOf(own.mac);
    const isEther = kind.startsWith("ether");
    this.#destination = group ?? this.localUri;
    this.#udpDestination = isEther ? undefined : udpAddressOf(this.#destination);
    this.faceUri = isEther ? this.#destination : this.#destination.replace("]", `%${on.name}]`);
  }

  /** A group has a face on each interface. */
  isFace({ uri, localUri }: FaceStatus): boolean {
    const localUris = [`dev://${this.on.name}`, `udp4://${this.#forwarder.ipv4}:`];
    const isOnInterface = !this.isMulticast || uri.includes("%") ||
      localUri === localUris[0] || localUri.startsWith(localUris[1]!);
    return uri === this.faceUri && isOnInterface;
  }

  /** Takes a frame from the forwarder, with the datagram that it ends, if it is meant for us. */
  arrive(frame: EthernetFrame, datagram: Datagram | undefined): void {
    if (this.closeReason || frame.source !== macOf(this.#forwarder.mac)) return;
    if (!this.#udpDestination) {
      if (frame.type !== ETHER_TYPE.ndn || frame.destination !== macOf(this.#destination)) return;
      if (frame.payload.length < LEAST_PAYLOAD) this.droppedFrames++;
      else this.deliver(Uint8Array.from(withoutPadding(frame.payload)));
      return;
    }
    const { host, port } = this.#udpDestination;
    if (datagram?.destination.host !== host || datagram.destination.port !== port) return;
    this.deliver(Uint8Array.from(datagram.payload));
  }

  protected override enqueue(bytes: Uint8Array): void {
    this.#unwritten.push(Uint8Array.from(bytes));
  }

  protected override async writeQueued(): Promise<void> {
    await Promise.all(
      this.#unwritten.splice(0).map((payload) => this.on.send(this.#frame(payload))),
    );
  }

  protected override onWriteError(error: unknown): void {
    this.finish({ cause: "error", message: `${error}` });
  }

  protected override release(): void {}

  #frame(payload: Uint8Array): EthernetFrame {
    const source = this.#mac;
    if (!this.#udpDestination) {
      return { destination: macOf(this.remoteUri), source, type: ETHER_TYPE.ndn, payload };
    }
    const [from, to] = [udpAddressOf(this.localUri), udpAddressOf(this.remoteUri)];
    const destination = this.isMulticast ? "ffffffffffff" : macOf(this.#forwarder.mac);
    return { destination, source, ...encodeDatagram({ source: from, destination: to, payload }) };
  }
}
