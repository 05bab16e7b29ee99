import {
  Cursor,
  Element,
  Grammar,
  readElement,
  readElementAt,
  tlvSize,
  TlvType,
  toBytes,
  toUint64,
  type Uint64,
  Writer,
} from "../tlv/mod.ts";
import { NameComponent } from "./component.ts";
import { ImplicitDigest } from "./conventions.ts";
import { metaInfoLength, readMetaInfo, writeMetaInfo } from "./meta_info.ts";
import { type ComponentLike, Name, type NameLike } from "./name.ts";
import type { DecodeOptions } from "./options.ts";
import { type SignatureFields, SignatureInfo } from "./signature_info.ts";
import { describeSigner, digestSha256, sha256, type Signer } from "./signing.ts";

/** Assigned values of ContentType. */
export const ContentType = {
  /** Any payload; the default. */
  Blob: 0,
  /** A list of names for ForwardingHint. */
  Link: 1,
  /** A public key. */
  Key: 2,
  /** An application-level Nack. */
  Nack: 3,
  /** A prefix announcement. */
  PrefixAnnouncement: 5,
} as const;

const DATA = new Grammar("Data", [
  { type: TlvType.Name, required: true },
  { type: TlvType.MetaInfo },
  { type: TlvType.Content },
  { type: TlvType.SignatureInfo, required: true },
  { type: TlvType.SignatureValue, required: true },
], { strictStart: true });

/** Arguments of the {@link Data} constructor. Whatever is undefined stays off the wire. */
export interface DataInit {
  /** Name, without the implicit digest. */
  readonly name: NameLike;
  /** ContentType. */
  readonly contentType?: Uint64;
  /** FreshnessPeriod, in milliseconds. */
  readonly freshnessPeriod?: Uint64;
  /** FinalBlockId. */
  readonly finalBlockId?: ComponentLike;
  /** The proposed CompressionType. Standard decoders may refuse the packet. */
  readonly compressionType?: Uint64;
  /** The proposed EncryptionType. Standard decoders may refuse the packet. */
  readonly encryptionType?: Uint64;
  /** Content; text is written as UTF-8. */
  readonly content?: Uint8Array | string;
  /** With `signatureValue`: a signature made elsewhere, which is written unchecked. */
  readonly signatureInfo?: SignatureInfo;
  /** With `signatureInfo`: a signature made elsewhere, which is written unchecked. */
  readonly signatureValue?: Uint8Array;
}

const NO_BYTES = new Uint8Array();

function optionalUint64(value: Uint64 | undefined, what: string): Uint64 | undefined {
  return value === undefined ? undefined : toUint64(value, what);
}

/**
 * A Data packet. Only its signature can change. A decoded one keeps the octets it came in.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { Data, Interest } from "@ndnspec/ndnspec";
 *
 * const data = Data.decode(new Data({ name: "/a/1", content: "hi" }).encode());
 * assert.ok(new Interest({ name: "/a", canBePrefix: true }).matches(data));
 * ```
 */
export class Data {
  /** Name, without the implicit digest. */
  declare readonly name: Name;
  /** ContentType; undefined means Blob. */
  declare readonly contentType: Uint64 | undefined;
  /** FreshnessPeriod, in milliseconds; undefined means never fresh. */
  declare readonly freshnessPeriod: Uint64 | undefined;
  /** FinalBlockId. */
  declare readonly finalBlockId: NameComponent | undefined;
  /** The proposed CompressionType. */
  declare readonly compressionType: Uint64 | undefined;
  /** The proposed EncryptionType. */
  declare readonly encryptionType: Uint64 | undefined;

  // Octets stay an Element until someone asks for them, because a view is costly to make.
  #content: Uint8Array | Element | undefined;
  #signatureValue: Uint8Array | Element | undefined;
  #signatureInfo: SignatureInfo | undefined;
  #element: Element | undefined;
  #signatureInfoOffset = 0;
  #signatureValueOffset = 0;
  #fullName: Name | undefined;

  /** Checks and holds the fields. Content is not copied until the packet is encoded. */
  constructor(init: DataInit) {
    const { finalBlockId, content, signatureInfo, signatureValue } = init;
    this.name = Name.from(init.name);
    this.contentType = optionalUint64(init.contentType, "ContentType");
    this.freshnessPeriod = optionalUint64(init.freshnessPeriod, "FreshnessPeriod");
    this.finalBlockId = finalBlockId === undefined ? undefined : NameComponent.from(finalBlockId);
    this.compressionType = optionalUint64(init.compressionType, "CompressionType");
    this.encryptionType = optionalUint64(init.encryptionType, "EncryptionType");
    if ((signatureInfo === undefined) !== (signatureValue === undefined)) {
      throw new RangeError("Give both signatureInfo and signatureValue, or neither");
    }
    this.#content = content === undefined ? undefined : toBytes(content);
    this.#signatureInfo = signatureInfo;
    this.#signatureValue = signatureValue;
  }

  /**
   * Decodes a whole Data element without copying it. The signature is not verified. Nor is its
   * length or KeyLocator checked against its type.
   */
  static decode(wire: Uint8Array | Element, options?: DecodeOptions): Data {
    const element = readElement(wire).expectType(TlvType.Data);
    const cursor = new Cursor(element);
    // The grammar throws rather than run out before a required element.
    const name = Name.decode(DATA.next(cursor)!);
    let child = DATA.next(cursor)!;
    const hasMetaInfo = child.type === TlvType.MetaInfo;
    const data = new Data(hasMetaInfo ? readMetaInfo(name, child, options) : { name });
    if (hasMetaInfo) child = DATA.next(cursor)!;
    if (child.type === TlvType.Content) {
      data.#content = child;
      child = DATA.next(cursor)!;
    }
    data.#signatureInfo = SignatureInfo.decode(child, options);
    data.#signatureInfoOffset = child.offset;
    child = DATA.next(cursor)!;
    data.#signatureValue = child;
    data.#signatureValueOffset = child.offset;
    DATA.next(cursor); // Checks whatever follows the signature.
    data.#element = element;
    return data;
  }

  /** The octets of Content; empty if the element is absent. */
  get content(): Uint8Array {
    if (this.#content instanceof Element) this.#content = this.#content.value;
    return this.#content ?? NO_BYTES;
  }

  /** Whether there is a Content element, even an empty one. */
  get hasContent(): boolean {
    return this.#content !== undefined;
  }

  /** SignatureInfo. Like `encode`, it gives an unsigned packet a DigestSha256 signature. */
  get signatureInfo(): SignatureInfo {
    if (!this.#signatureInfo) this.sign(digestSha256);
    return this.#signatureInfo!;
  }

  /** SignatureValue. Like `encode`, it gives an unsigned packet a DigestSha256 signature. */
  get signatureValue(): Uint8Array {
    if (!this.#signatureValue) this.sign(digestSha256);
    if (this.#signatureValue instanceof Element) this.#signatureValue = this.#signatureValue.value;
    return this.#signatureValue!;
  }

  /** The octets that the signature covers, exactly as on the wire. */
  get signedPortion(): Uint8Array {
    const { bytes, valueOffset } = this.#encoded();
    return bytes.subarray(valueOffset, this.#signatureValueOffset);
  }

  /** The name followed by the implicit digest. */
  get fullName(): Name {
    return this.#fullName ??= this.name.append(ImplicitDigest.create(sha256(this.encode())));
  }

  /** The whole packet, signed with DigestSha256 if it has no signature yet. Do not change it. */
  encode(): Uint8Array {
    return this.#encoded().wire;
  }

  /** Signs this packet in place, replacing any signature, and returns it. */
  sign(signer: Signer, fields?: SignatureFields): this {
    const info = describeSigner(signer, fields);
    const infoWire = info.encode();
    const old = this.#element;
    const bodySize = old ? this.#signatureInfoOffset - old.valueOffset : this.#bodySize();
    const gap = old ? this.#betweenSignatureElements(old) : NO_BYTES;
    const infoSize = infoWire.length + gap.length;
    const portion = new Writer(bodySize + infoSize);
    if (old) portion.range(old.bytes, old.valueOffset, this.#signatureInfoOffset);
    else this.#writeBody(portion);
    portion.raw(infoWire);
    if (gap.length > 0) portion.raw(gap);
    const value = signer.sign(portion.bytes);

    const trailer = old?.bytes.subarray(
      this.#signatureValueOffset + tlvSize(TlvType.SignatureValue, this.signatureValue.length),
      old.end,
    ) ?? NO_BYTES;
    const writer = this.#start(bodySize, infoSize, value.length, trailer.length);
    writer.raw(portion.bytes);
    writer.tlv(TlvType.SignatureValue, value);
    writer.raw(trailer);
    this.#signatureInfo = info;
    this.#signatureValue = value;
    this.#fullName = undefined;
    return this;
  }

  #betweenSignatureElements({ bytes, end }: Element): Uint8Array {
    const info = readElementAt(bytes, this.#signatureInfoOffset, end);
    return bytes.subarray(info.end, this.#signatureValueOffset);
  }

  #encoded(): Element {
    if (this.#element) return this.#element;
    if (!this.#signatureInfo) return this.sign(digestSha256).#element!;
    const info = this.#signatureInfo.encode();
    const value = this.signatureValue;
    const writer = this.#start(this.#bodySize(), info.length, value.length, 0);
    this.#writeBody(writer);
    writer.raw(info);
    writer.tlv(TlvType.SignatureValue, value);
    return this.#element!;
  }

  /** Lays out a new encoding from the sizes of its parts, and writes its header. */
  #start(body: number, info: number, signatureLength: number, trailer: number): Writer {
    const length = body + info + tlvSize(TlvType.SignatureValue, signatureLength) + trailer;
    const size = tlvSize(TlvType.Data, length);
    const writer = new Writer(size);
    writer.header(TlvType.Data, length);
    this.#element = new Element(writer.bytes, TlvType.Data, 0, writer.position, size);
    this.#signatureInfoOffset = writer.position + body;
    this.#signatureValueOffset = writer.position + body + info;
    return writer;
  }

  #bodySize(): number {
    const metaLength = metaInfoLength(this);
    return this.name.element.size +
      (metaLength > 0 ? tlvSize(TlvType.MetaInfo, metaLength) : 0) +
      (this.hasContent ? tlvSize(TlvType.Content, this.content.length) : 0);
  }

  #writeBody(writer: Writer): void {
    writer.element(this.name.element);
    writeMetaInfo(writer, this);
    if (!this.hasContent) return;
    const { content } = this;
    const offset = writer.position;
    writer.tlv(TlvType.Content, content);
    // From here on the caller may reuse its buffer.
    const end = writer.position;
    this.#content = new Element(writer.bytes, TlvType.Content, offset, end - content.length, end);
  }
}
