// Checks what one sender sends to one receiver, and joins its NDNLPv2 fragments.
import { Nack, type NetworkPacket } from "../../ndn/lp/mod.ts";
import { Data, type DecodeOptions } from "../../ndn/packet/mod.ts";
import type { Certificate } from "../../ndn/security/mod.ts";
import { DecodeError } from "../../ndn/tlv/mod.ts";
import { type Inspection, inspectPacket, invalid } from "../inspect.ts";
import {
  beginsLikePacket,
  extentAt,
  isMeantAsPacket,
  isPacketType,
  splitPackets,
} from "../shape.ts";
import { visibleFault, visibleName } from "./cut_packet.ts";
import type { Direction, Exchanges } from "./exchanges.ts";
import type { FrameStamp } from "./file.ts";
import { FragmentJoiner } from "./lp_fragments.ts";
import type { Captured } from "./octets.ts";

/** Why octets were not checked. None of these is a verdict on their sender. */
export const OMISSIONS = {
  "snap-length": "cut by the capture's snap length",
  "lost-segments": "TCP segments are missing from the capture",
  "mid-stream": "the start of the packet is not in the capture",
  "unfinished": "the end of the packet is not in the capture",
  "ip-fragments": "IP fragments are missing",
  "lp-fragments": "NDNLPv2 fragments are missing",
  "lp-mismatch": "NDNLPv2 fragments do not fit together, and may be of different packets",
  "websocket": "not a binary WebSocket message that can be read",
  "not-ndn": "not an NDN packet",
  "link-type": "a link type that ndnspec does not read",
} as const;

export type Omission = keyof typeof OMISSIONS;

/** One line of a capture's list: a packet with its findings, or octets that were not checked. */
export interface ListEntry {
  readonly at: FrameStamp;
  readonly transport: string;
  readonly from: string;
  readonly to: string;
  /** These last only until the listener returns. */
  readonly bytes?: Uint8Array;
  readonly inspection?: Inspection;
  readonly unchecked?: { cause: Omission; size?: number; kind?: string; name?: string };
  readonly isReassembled?: boolean;
  readonly isSigned?: boolean;
  /** The kind and name of an invalid packet, if they can be read. */
  readonly subject?: string;
  readonly nackReason?: string;
  /** For each Interest that a Data answers, the milliseconds that it waited. */
  readonly roundTrips?: readonly number[];
}

/** What all flows share. */
export interface FlowContext {
  readonly options: DecodeOptions;
  readonly certificate?: Certificate;
  readonly exchanges: Exchanges;
  readonly onEntry: (entry: ListEntry) => void;
}

/** What both directions of a link share. */
export interface LinkState {
  readonly id: number;
  /** By its port or protocol number, or because it has carried a packet. */
  isNdn: boolean;
  /** For each direction, when its octets next go unread. */
  readonly omissions: [{ time?: number }, { time?: number }];
}

function hasSignature(packet: NetworkPacket | undefined): boolean {
  return !(packet instanceof Nack) && packet?.signatureInfo !== undefined;
}

export class Flow implements Direction {
  #fragments: FragmentJoiner | undefined;

  constructor(
    private readonly context: FlowContext,
    private readonly state: LinkState,
    private readonly side: 0 | 1,
    public transport: string,
    readonly from: string,
    readonly to: string,
    readonly isGroup: boolean,
  ) {}

  get link(): number {
    return this.state.id;
  }

  get nextOmission(): { time?: number } {
    return this.state.omissions[1 - this.side]!;
  }

  get isNdn(): boolean {
    return this.state.isNdn;
  }

  recognize(): void {
    this.state.isNdn = true;
  }

  /** A datagram, a link's frame or a WebSocket message, which may be another protocol's. */
  receiveMessage(message: Captured, at: FrameStamp, cause: Omission = "snap-length"): void {
    const { bytes, size } = message;
    if (size <= 0) return;
    if (bytes.length < size) return this.receiveCut(message, cause, at);
    if (!(this.isNdn ? isMeantAsPacket(bytes) : beginsLikePacket(bytes, 0))) {
      return this.omit("not-ndn", size, at);
    }
    // NFD drops a datagram that holds more than one packet.
    if (this.transport === "udp") return this.receive(bytes, at);
    for (const packet of splitPackets(bytes)) this.receive(packet, at);
  }

  /** The first octets of a packet. Unless it `isSure` to begin here, it is blamed for nothing. */
  receiveCut(packet: Captured, cause: Omission, at: FrameStamp, isSure: boolean = true): void {
    const { bytes, size } = packet;
    if (!this.isNdn && (bytes.length < 8 || beginsLikePacket(bytes, 0) === false)) return;
    const isPacket = bytes.length > 0 && isMeantAsPacket(bytes);
    const fault = isPacket && isSure && visibleFault(packet, this.context.options);
    if (fault) return this.#list({ at, bytes, inspection: invalid(size, fault) });
    const { kind, name } = isPacket && visibleName(bytes) || {};
    const roundTrips = kind === "Data"
      ? this.context.exchanges.answer(this, name!, undefined, at.time)
      : undefined;
    if (kind !== "Interest" && !roundTrips?.length) this.#markOmission(at);
    this.#list({ at, unchecked: { cause, size, kind, name: name?.toString() }, roundTrips });
  }

  /** Octets after a packet in a stream, with which no receiver can go on. */
  receiveStray(bytes: Uint8Array, at: FrameStamp): void {
    const fault = isPacketType(bytes[0])
      ? new DecodeError("too-large", 0, `the packet claims ${extentAt(bytes, 0)!.end} octets`)
      : new DecodeError("unexpected-type", 0, "what follows the last packet is no packet");
    this.#list({ at, bytes, inspection: invalid(bytes.length, fault) });
  }

  omit(cause: Omission, size: number | undefined, at: FrameStamp): void {
    if (!this.isNdn) return;
    if (cause !== "not-ndn") this.#markOmission(at);
    this.#list({ at, unchecked: { cause, size } });
  }

  receive(bytes: Uint8Array, at: FrameStamp, isReassembled?: boolean): void {
    this.recognize();
    const { options, certificate, exchanges } = this.context;
    const { inspection, link, packet } = inspectPacket(bytes, options, certificate);
    if (link?.isPartial) {
      this.#list({ at, bytes, inspection });
      return (this.#fragments ??= this.#makeJoiner()).accept(link, at);
    }
    let roundTrips, nackReason;
    if (packet instanceof Data) roundTrips = exchanges.answer(this, packet.name, packet, at.time);
    else if (packet instanceof Nack) {
      exchanges.refuse(this, packet.interest, at.time);
      nackReason = packet.reasonName;
    } else if (packet) exchanges.express(this, packet, at.time);
    const isSigned = hasSignature(packet);
    this.#list({ at, bytes, inspection, isReassembled, isSigned, nackReason, roundTrips });
  }

  end(): void {
    this.#fragments?.expire(Infinity);
  }

  #makeJoiner(): FragmentJoiner {
    const { options, certificate } = this.context;
    return new FragmentJoiner({
      isFaulty: (bytes) => {
        const { inspection, packet } = inspectPacket(bytes, options, certificate);
        return !inspection.valid || inspection.notes.length > 0 ||
          hasSignature(packet) && inspection.signature?.verified === false;
      },
      whole: (bytes, at) => this.receive(bytes, at, true),
      omit: (cause, size, at) => this.omit(cause, size, at),
    });
  }

  #markOmission({ time }: FrameStamp): void {
    this.state.omissions[this.side].time = time;
    this.state.omissions[this.side] = {};
  }

  #list(entry: Omit<ListEntry, "transport" | "from" | "to">): void {
    const { transport, from, to } = this;
    const { at, bytes, inspection, unchecked, isReassembled, isSigned, nackReason, roundTrips } =
      entry;
    const seen = inspection?.error && visibleName(bytes!);
    const subject = seen && `${seen.kind} ${seen.name}`;
    // One shape for every entry, and no spread, since this runs for each packet.
    this.context.onEntry({
      at,
      transport,
      from,
      to,
      bytes,
      inspection,
      unchecked,
      subject,
      isReassembled,
      isSigned,
      nackReason,
      roundTrips,
    });
  }
}
