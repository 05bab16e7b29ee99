import { Data, type DecodeOptions, Interest } from "../packet/mod.ts";
import {
  DecodeError,
  Element,
  readElement,
  tlvSize,
  TlvType,
  typeName,
  type Uint64,
  Writer,
} from "../tlv/mod.ts";
import {
  CODECS,
  FIELD_OF_TYPE,
  isIgnorable,
  LP_FIELDS,
  type LpField,
  type LpValues,
} from "./fields.ts";
import { Nack } from "./nack.ts";

/** What the network layer sends and receives. */
export type NetworkPacket = Interest | Data | Nack;

/** Fields for a new LpPacket. `acks` stands for the repeated `ack`. */
export interface LpPacketInit extends Partial<Omit<LpValues, "ack" | "nonDiscovery">> {
  /** Every Ack. */
  readonly acks?: readonly Uint64[];
  /** Whether NonDiscovery is present. */
  readonly nonDiscovery?: boolean;
}

/** Header fields come by increasing type, and Fragment comes last. */
function rank(type: number): number {
  return type === TlvType.Fragment ? Infinity : type;
}

/**
 * An NDNLPv2 packet. Its fields are always valid and in order; ignorable unknown ones survive.
 * Those have a type from 800 to 959 that is divisible by 4; any other unknown field is an error.
 */
export class LpPacket {
  #elements: Element[] = [];
  #wire: Uint8Array | undefined;

  /** Makes a packet of the given fields. With no `fragment` it is an IDLE packet. */
  constructor(init?: LpPacketInit) {
    if (!init) return;
    for (const field of LP_FIELDS) {
      if (field === "ack") init.acks?.forEach((ack) => this.add(field, ack));
      else if (init[field] !== undefined && init[field] !== false) this.add(field, init[field]);
    }
  }

  /** Puts a network packet into an LpPacket, with further header fields. */
  static wrap(packet: NetworkPacket, fields?: LpPacketInit): LpPacket {
    const wrapped = new LpPacket(fields);
    if (!(packet instanceof Nack)) return wrapped.set("fragment", packet.encode());
    return wrapped.set("nack", { reason: packet.rawReason })
      .set("fragment", packet.interest.encode());
  }

  /**
   * Decodes an LpPacket without copying it. A bare Interest or Data counts as an LpPacket with only
   * a Fragment. What the Fragment holds is not examined until `networkPacket`.
   */
  static decode(wire: Uint8Array | Element): LpPacket {
    const element = readElement(wire);
    const packet = new LpPacket();
    if (element.type === TlvType.Interest || element.type === TlvType.Data) {
      const { bytes, offset, end } = element;
      packet.#elements.push(new Element(bytes, TlvType.Fragment, offset, offset, end));
      return packet;
    }
    packet.#elements = expectFrame(element).children();
    packet.#elements.forEach((child, index) => checkField(child, packet.#elements[index - 1]));
    packet.#wire = element.wire;
    return packet;
  }

  /** Whether there is no Fragment. */
  get isIdle(): boolean {
    return !this.has("fragment");
  }

  /** Whether the Fragment is only a part of a network packet. */
  get isPartial(): boolean {
    return !this.isIdle && (this.get("fragCount") ?? 1) > 1;
  }

  /** The recognized fields that are present, in wire order. */
  get fields(): LpField[] {
    return LP_FIELDS.filter((field) => this.has(field));
  }

  /** The unknown fields that a receiver ignores. */
  get unknownFields(): Element[] {
    return this.#elements.filter(({ type }) => !FIELD_OF_TYPE.has(type));
  }

  /** Whether a field is present. */
  has(field: LpField): boolean {
    return this.#find(field) !== undefined;
  }

  /** The first value of a field. */
  get<Field extends LpField>(field: Field): LpValues[Field] | undefined {
    const element = this.#find(field);
    return element && CODECS[field].read(element);
  }

  /** Every value of a field. */
  list<Field extends LpField>(field: Field): LpValues[Field][] {
    const { type, read } = CODECS[field];
    return this.#elements.filter((element) => element.type === type).map(read);
  }

  /** Replaces every value of a field with one value, or with none for undefined. */
  set<Field extends LpField>(field: Field, value: LpValues[Field] | undefined): this {
    const wire = value === undefined ? undefined : CODECS[field].write(value);
    this.remove(field);
    return wire ? this.#insert(wire) : this;
  }

  /** Adds a value. Throws a RangeError if the field is present and may not repeat. */
  add<Field extends LpField>(field: Field, value: LpValues[Field]): this {
    if (field !== "ack" && this.has(field)) {
      throw new RangeError(`${typeName(CODECS[field].type)} may appear only once`);
    }
    return this.#insert(CODECS[field].write(value));
  }

  /** Removes every value of a field, or only the one at `index`. */
  remove(field: LpField, index?: number): this {
    const { type } = CODECS[field];
    let position = 0;
    this.#elements = this.#elements.filter((element) =>
      element.type !== type || (index !== undefined && position++ !== index)
    );
    this.#wire = undefined;
    return this;
  }

  /** A packet that can be changed without affecting this one. */
  clone(): LpPacket {
    const clone = new LpPacket();
    clone.#elements = [...this.#elements];
    clone.#wire = this.#wire;
    return clone;
  }

  /** Throws unless FragIndex, FragCount and Sequence fit together. */
  checkFragmentation(): void {
    const countElement = this.#find("fragCount");
    const indexElement = this.#find("fragIndex");
    const count = countElement?.integer() ?? 1;
    const index = indexElement?.integer() ?? 0;
    if (index >= count) {
      const reason = `FragIndex ${index} is not less than FragCount ${count}`;
      throw new DecodeError("bad-value", (indexElement ?? countElement)!.offset, reason);
    }
    if (count > 1 && !this.has("sequence")) {
      throw new DecodeError("missing-element", countElement!.offset, "a fragment lacks Sequence");
    }
  }

  /** Decodes the Fragment. Gives undefined for an IDLE packet and for a part of a packet. */
  networkPacket(options?: DecodeOptions): NetworkPacket | undefined {
    const fragment = this.#find("fragment");
    if (!fragment) return undefined;
    this.checkFragmentation();
    if (this.isPartial) return undefined;
    const inner = fragment.onlyChild();
    const nack = this.get("nack");
    if (nack) return new Nack(Interest.decode(inner, options), nack.reason);
    if (inner.type === TlvType.Data) return Data.decode(inner, options);
    if (inner.type === TlvType.Interest) return Interest.decode(inner, options);
    const reason = `expected Interest or Data in the Fragment, found ${typeName(inner.type)}`;
    throw new DecodeError("unexpected-type", inner.offset, reason);
  }

  /** The whole LpPacket element. Do not change it. */
  encode(): Uint8Array {
    if (this.#wire) return this.#wire;
    let length = 0;
    for (const element of this.#elements) length += tlvSize(element.type, element.length);
    const writer = new Writer(tlvSize(TlvType.LpPacket, length));
    writer.header(TlvType.LpPacket, length);
    for (const element of this.#elements) {
      writer.header(element.type, element.length);
      writer.range(element.bytes, element.valueOffset, element.end);
    }
    return this.#wire = writer.bytes;
  }

  /** Like `encode`, but gives the bare Fragment when there is no header field. */
  encodeShortest(): Uint8Array {
    return this.#elements.length === 1 && this.get("fragment") || this.encode();
  }

  #find(field: LpField): Element | undefined {
    const { type } = CODECS[field];
    for (const element of this.#elements) if (element.type === type) return element;
    return undefined;
  }

  #insert(wire: Uint8Array): this {
    const element = readElement(wire);
    const index = this.#elements.findLastIndex(({ type }) => rank(type) <= rank(element.type));
    this.#elements.splice(index + 1, 0, element);
    this.#wire = undefined;
    return this;
  }
}

function expectFrame(element: Element): Element {
  if (element.type === TlvType.LpPacket) return element;
  const reason = `expected Interest, Data or LpPacket, found ${typeName(element.type)}`;
  throw new DecodeError("unexpected-type", element.offset, reason);
}

function checkField(element: Element, previous: Element | undefined): void {
  const { type, offset } = element;
  const field = FIELD_OF_TYPE.get(type);
  if (!field && !isIgnorable(type)) {
    const reason = `LpPacket holds an unknown field of type ${type}, which may not be ignored`;
    throw new DecodeError("unknown-critical", offset, reason);
  }
  if (previous && rank(previous.type) > rank(type)) {
    const reason = `${typeName(type)} must come before ${typeName(previous.type)} in LpPacket`;
    throw new DecodeError("out-of-order", offset, reason);
  }
  if (!field) return;
  if (previous?.type === type && field !== "ack") {
    throw new DecodeError("repeated-element", offset, `LpPacket holds a second ${typeName(type)}`);
  }
  CODECS[field].read(element);
}
