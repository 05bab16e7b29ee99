import {
  checkRange,
  integerTlvSize,
  MAX_UINT64,
  readElement,
  tlvSize,
  TlvType,
  toUint64,
  type Uint64,
  Writer,
} from "../tlv/mod.ts";
import { LpPacket } from "./lp_packet.ts";

const SEQUENCE_SIZE = 8;
const NOTHING = new Uint8Array();

/** Cuts packets down to an MTU. Use one for each link, since it numbers the fragments. */
export class Fragmenter {
  readonly #mtu: number;
  #sequence: bigint;
  #writer: Writer | undefined;

  /** `mtu` bounds each encoded LpPacket. Sequence numbers wrap around after 2^64-1. */
  constructor(mtu: number, firstSequence: Uint64 = 0) {
    this.#mtu = checkRange(mtu, 1, Number.MAX_SAFE_INTEGER, "The MTU");
    this.#sequence = BigInt(toUint64(firstSequence, "The first Sequence"));
  }

  /**
   * Gives `packet` itself if it fits, and otherwise its fragments, with its header fields on the
   * first. Throws a RangeError if the headers leave no room.
   */
  fragment(packet: LpPacket): LpPacket[] {
    if (this.#fits(packet)) return [packet];
    const fragments: LpPacket[] = [];
    this.forEachFrame(packet, (frame) => fragments.push(LpPacket.decode(frame.slice())));
    return fragments;
  }

  /** Like `fragment`, but passes each one on encoded, in a buffer that the next one overwrites. */
  forEachFrame(packet: LpPacket, take: (frame: Uint8Array) => void): void {
    if (this.#fits(packet)) return void take(packet.encode());
    const payload = packet.get("fragment") ?? NOTHING;
    if (packet.isPartial) throw new RangeError("A fragment cannot be fragmented again");
    const header = otherFieldsOf(packet);
    // No FragIndex or FragCount can be wider than the payload's length.
    const firstRoom = this.#room(numberingSize(0, payload.length) + header.length);
    const room = this.#room(numberingSize(payload.length, payload.length));
    const count = 1 + Math.ceil((payload.length - firstRoom) / room);

    take(this.#encode(0, count, header, payload.subarray(0, firstRoom)));
    for (let index = 1, start = firstRoom; index < count; index++, start += room) {
      take(this.#encode(index, count, NOTHING, payload.subarray(start, start + room)));
    }
  }

  #fits(packet: LpPacket): boolean {
    // The first test spares a large packet the copy that encoding makes.
    return (packet.get("fragment")?.length ?? 0) < this.#mtu && packet.encode().length <= this.#mtu;
  }

  #encode(index: number, count: number, header: Uint8Array, part: Uint8Array): Uint8Array {
    const length = numberingSize(index, count) + header.length +
      tlvSize(TlvType.Fragment, part.length);
    const writer = this.#writer ??= new Writer(this.#mtu);
    writer.position = 0;
    writer.header(TlvType.LpPacket, length);
    writer.header(TlvType.Sequence, SEQUENCE_SIZE);
    writer.unsigned(this.#sequence, SEQUENCE_SIZE);
    writer.integerTlv(TlvType.FragIndex, index);
    writer.integerTlv(TlvType.FragCount, count);
    writer.raw(header);
    writer.tlv(TlvType.Fragment, part);
    this.#sequence = this.#sequence === MAX_UINT64 ? 0n : this.#sequence + 1n;
    return writer.bytes.subarray(0, writer.position);
  }

  /** The most payload that fits behind header fields of this size. */
  #room(fieldsSize: number): number {
    for (let room = this.#mtu - fieldsSize; room > 0; room--) {
      const size = tlvSize(TlvType.LpPacket, fieldsSize + tlvSize(TlvType.Fragment, room));
      if (size <= this.#mtu) return room;
    }
    throw new RangeError(`An MTU of ${this.#mtu} leaves no room behind the NDNLPv2 header`);
  }
}

/** Octets in Sequence, FragIndex and FragCount. */
function numberingSize(index: number, count: number): number {
  return tlvSize(TlvType.Sequence, SEQUENCE_SIZE) + integerTlvSize(TlvType.FragIndex, index) +
    integerTlvSize(TlvType.FragCount, count);
}

/** The encoded header fields that follow those three. */
function otherFieldsOf(packet: LpPacket): Uint8Array {
  const header = packet.clone().remove("sequence").remove("fragIndex").remove("fragCount");
  return readElement(header.remove("fragment").encode()).value;
}
