import {
  Fragmenter,
  LinkReceiver,
  LpPacket,
  type LpPacketInit,
  type NetworkPacket,
  type ReassemblerOptions,
} from "../lp/mod.ts";
import { type DecodeOptions, MAX_PACKET_SIZE } from "../packet/mod.ts";
import type { DecodeError } from "../tlv/mod.ts";
import { connect } from "./transport/open.ts";
import type { CloseReason, ConnectOptions, Transport } from "./transport/transport.ts";

/** Settings of a face. */
export interface FaceOptions {
  /** Packets are cut into frames of at most this size. By default 8800 on UDP, and none else. */
  readonly mtu?: number;
  /** Limits on reassembly, which is always on. */
  readonly reassembly?: ReassemblerOptions;
  /** How to decode Interests and Data. */
  readonly decode?: DecodeOptions;
  /** Hears of each frame that is dropped because it is invalid. */
  readonly onInvalid?: (error: DecodeError, frame: Uint8Array) => void;
}

/** Takes a packet, and the LpPacket that carried it: `link.get("pitToken")` reads a field. */
export type PacketListener = (packet: NetworkPacket, link: LpPacket) => void;

/** The RangeError for a packet that no forwarder would take. */
export class TooLargeError extends RangeError {}

/** What an LpPacket with the longest PitToken adds to a packet. */
const TOKEN_ROOM = 42;
/** The largest Data that can answer any Interest. */
export const MAX_REPLY_SIZE = MAX_PACKET_SIZE - TOKEN_ROOM;
/** That limit, for a message. */
export const REPLY_LIMIT = `the limit is ${MAX_PACKET_SIZE}, less ${TOKEN_ROOM} for a PitToken`;

/** NFD puts its NDNLPv2 fields on top of a packet that may already have the largest size. */
const HEADER_ROOM = 1024;

/** Sends and receives Interest, Data and Nack, with their NDNLPv2 fields, over a transport. */
export class Face implements AsyncDisposable {
  /** The transport. The face receives from it, but anybody may send raw octets on it. */
  readonly transport: Transport;
  /** Settles when the transport has closed and its last packet has been delivered. */
  readonly closed: Promise<CloseReason>;

  readonly #fragmenter: Fragmenter | undefined;
  readonly #receiver: LinkReceiver;
  readonly #listeners = new Set<PacketListener>();
  readonly #closeListeners = new Set<() => void>();
  #reading: Promise<void> | undefined;

  /** Takes over a transport. Packets wait there until the face has its first listener. */
  constructor(transport: Transport, options: FaceOptions = {}) {
    const mtu = options.mtu ?? (transport.kind === "udp" ? MAX_PACKET_SIZE : undefined);
    this.transport = transport;
    this.#fragmenter = mtu === undefined ? undefined : new Fragmenter(mtu, firstSequence());
    const { reassembly, decode, onInvalid } = options;
    this.#receiver = new LinkReceiver({ reassembly, decode, onInvalid });
    this.closed = transport.closed.then(async (reason) => {
      await this.#reading;
      for (const listener of this.#closeListeners) shielded(listener);
      return reason;
    });
  }

  /** Connects to a URI such as `unix:///run/nfd/nfd.sock`. */
  static async connect(uri: string, options: FaceOptions & ConnectOptions = {}): Promise<Face> {
    const maxFrameSize = options.maxFrameSize ?? MAX_PACKET_SIZE + HEADER_ROOM;
    const transport = await connect(uri, { ...options, maxFrameSize });
    try {
      return new Face(transport, options);
    } catch (error) {
      await transport.close();
      throw error;
    }
  }

  /**
   * Sends a packet, bare if it needs no field, and settles when there is room for more. Throws a
   * RangeError if it is too large, since a forwarder would hang up.
   */
  send(packet: NetworkPacket, fields?: LpPacketInit): Promise<void> {
    const link = LpPacket.wrap(packet, fields);
    const size = (this.#fragmenter ? link.get("fragment")! : link.encodeShortest()).length;
    if (size > MAX_PACKET_SIZE) {
      throw new TooLargeError(`Cannot send ${size} octets: the limit is ${MAX_PACKET_SIZE}`);
    }
    const parts = this.#fragmenter?.fragment(link) ?? [link];
    return parts.map((part) => this.transport.send(part.encodeShortest())).at(-1)!;
  }

  /** Calls a listener with every packet from now on. Gives the function that removes it. */
  onPacket(listener: PacketListener): () => void {
    this.#listeners.add(listener);
    this.#reading ??= this.#readAll();
    return () => void this.#listeners.delete(listener);
  }

  /** Calls a listener when `closed` settles. Unlike `closed.then`, it can be removed again. */
  onClose(listener: () => void): () => void {
    this.#closeListeners.add(listener);
    return () => void this.#closeListeners.delete(listener);
  }

  /** Closes the transport. Safe to call twice. */
  async close(): Promise<void> {
    await this.transport.close();
    await this.closed;
  }

  /** Closes the face. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #readAll(): Promise<void> {
    while (true) {
      const frames = await this.transport.receive();
      if (frames.length === 0) return;
      for (const frame of frames) shielded(() => this.#accept(frame));
    }
  }

  #accept(frame: Uint8Array): void {
    const received = this.#receiver.receive(frame);
    if (!received) return;
    for (const listener of this.#listeners) {
      shielded(() => listener(received.packet, received.link));
    }
  }
}

/**
 * Random, so that a peer cannot mix our fragments with those of an earlier face on the same port.
 * Never 0: ndnd 1.5.3 loses a packet whose first fragment has that Sequence.
 */
function firstSequence(): number {
  return 1 + Math.floor(Math.random() * 2 ** 48);
}

/** Reports what a callback throws as an event target would, so that the face keeps reading. */
function shielded(callback: () => void): void {
  try {
    callback();
  } catch (error) {
    reportError(error);
  }
}
