// Finds the parts of a packet in place. The usual layouts take a short cut; any other is first put
// before the full decoder, so that no more is accepted here than there.
import { Data, type DecodeOptions, Interest, SignatureType } from "../../ndn/packet/mod.ts";
import { type Element, readElement, readElementAt, TlvType } from "../../ndn/tlv/mod.ts";

/**
 * A non-critical element of MetaInfo, from the range for applications. Our producers put the
 * Interest's Nonce in it, so Data that comes back with another Nonce has been through a cache.
 */
export const ORIGIN_NONCE_TYPE = 200;

export const ACCEPT_OLD_FORMAT: DecodeOptions = { format02: true };

function int32At(bytes: Uint8Array, at: number): number {
  return bytes[at]! << 24 | bytes[at + 1]! << 16 | bytes[at + 2]! << 8 | bytes[at + 3]!;
}

function isInteger({ length }: Element): boolean {
  return length === 1 || length === 2 || length === 4 || length === 8;
}

/** What Interest and Data have in common. A view is reused for packet after packet. */
export class PacketView {
  bytes: Uint8Array = new Uint8Array();
  /** Where the Name's TLV-VALUE lies. */
  nameStart = 0;
  nameEnd = 0;
  /** An Interest's Nonce, or that for which a Data was made, as a signed number. */
  nonce: number | undefined;

  nameStartsWith(prefix: Uint8Array): boolean {
    const { bytes, nameStart } = this;
    if (prefix.length > this.nameEnd - nameStart) return false;
    for (let at = 0; at < prefix.length; at++) {
      if (bytes[nameStart + at] !== prefix[at]) return false;
    }
    return true;
  }

  /** Reads up to the end of the Name, and gives the offset of its header. */
  protected readName(bytes: Uint8Array, type: number): number {
    const { valueOffset, end } = readElement(bytes).expectType(type);
    const name = readElementAt(bytes, valueOffset, end).expectType(TlvType.Name);
    this.bytes = bytes;
    this.nameStart = name.valueOffset;
    this.nameEnd = name.end;
    this.nonce = undefined;
    return valueOffset;
  }
}

export class InterestPacketView extends PacketView {
  /** Throws a DecodeError. */
  read(bytes: Uint8Array): void {
    this.readName(bytes, TlvType.Interest);
    let isUsual = true;
    for (let at = this.nameEnd; at < bytes.length;) {
      const { type, length, valueOffset, end } = readElementAt(bytes, at, bytes.length);
      if (type === TlvType.Nonce && length === 4) this.nonce ??= int32At(bytes, valueOffset);
      else isUsual &&= USUAL_IN_INTEREST.includes(type);
      at = end;
    }
    if (!isUsual) Interest.decode(bytes, ACCEPT_OLD_FORMAT);
  }

  /** Whether only Data of this very name can answer. In format 0.2, Selectors decide that. */
  get needsExactName(): boolean {
    const { bytes } = this;
    for (let at = this.nameEnd; at < bytes.length;) {
      const { type, end } = readElementAt(bytes, at, bytes.length);
      if (type === TlvType.CanBePrefix || type === TlvType.Selectors) return false;
      at = end;
    }
    return true;
  }
}

const USUAL_IN_INTEREST: number[] = [
  TlvType.CanBePrefix,
  TlvType.MustBeFresh,
  TlvType.InterestLifetime,
  TlvType.HopLimit,
];

export class DataPacketView extends PacketView {
  contentStart = 0;
  contentEnd = 0;
  signedStart = 0;
  signedEnd = 0;
  signatureStart = 0;
  signatureEnd = 0;
  /** Whether the signature claims to be DigestSha256. */
  isDigestSigned = false;

  /** Throws a DecodeError. */
  read(bytes: Uint8Array): void {
    this.signedStart = this.readName(bytes, TlvType.Data);
    this.contentStart = this.contentEnd = this.signedEnd = 0;
    let isUsual = true;
    let previous = 0;
    for (let at = this.nameEnd; at < bytes.length;) {
      const child = readElementAt(bytes, at, bytes.length);
      // The four elements that may follow the Name have consecutive types.
      if (child.type <= previous || child.type < TlvType.MetaInfo) isUsual = false;
      if (!this.#readChild(child)) isUsual = false;
      if (child.type === TlvType.SignatureValue && previous !== TlvType.SignatureInfo) {
        isUsual = false;
      }
      previous = child.type;
      at = child.end;
    }
    if (isUsual && previous === TlvType.SignatureValue) this.isDigestSigned = true;
    else this.isDigestSigned = Data.decode(bytes).signatureInfo.type === SignatureType.DigestSha256;
  }

  /** Gives false for an element that the full decoder must judge. */
  #readChild(child: Element): boolean {
    const { bytes, valueOffset, end } = child;
    switch (child.type) {
      case TlvType.MetaInfo:
        return this.#readMetaInfo(valueOffset, end);
      case TlvType.Content:
        this.contentStart = valueOffset;
        this.contentEnd = end;
        return true;
      case TlvType.SignatureInfo:
        return child.length === 3 && bytes[valueOffset] === TlvType.SignatureType &&
          bytes[valueOffset + 1] === 1 && bytes[valueOffset + 2] === SignatureType.DigestSha256;
      case TlvType.SignatureValue:
        this.signedEnd = child.offset;
        this.signatureStart = valueOffset;
        this.signatureEnd = end;
        return true;
      default:
        return false;
    }
  }

  #readMetaInfo(start: number, end: number): boolean {
    let isUsual = true;
    let previous = 0;
    for (let at = start; at < end;) {
      const field = readElementAt(this.bytes, at, end);
      if (field.type === ORIGIN_NONCE_TYPE && field.length === 4) {
        this.nonce = int32At(this.bytes, field.valueOffset);
      } else {
        const isKnown = field.type === TlvType.ContentType ||
          field.type === TlvType.FreshnessPeriod;
        isUsual &&= isKnown && field.type > previous && isInteger(field);
      }
      previous = field.type;
      at = field.end;
    }
    return isUsual;
  }
}
