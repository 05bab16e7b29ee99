import { type Element, readElement, TlvType } from "../../ndn/tlv/mod.ts";
import { DIGEST_SIZE, sharedDigestBatch } from "../digest/digest_batch.ts";
import { fillOctets } from "../load/random.ts";

/** A component's type and length before its digest. */
const COMPONENT_HEADER = 2;

function childOf(parent: Element, type: number): Element {
  return parent.children().find((child) => child.type === type)!;
}

/** Signs an encoded Interest anew in place, with DigestSha256. Its name ends in the digest. */
export class DigestSigner {
  readonly #digests = sharedDigestBatch();
  readonly #view: DataView;
  /** The two parts of the signed portion, and room to join them. */
  readonly #name: Uint8Array;
  readonly #covered: Uint8Array;
  readonly #signed: Uint8Array;
  /** What the parameters digest covers. */
  readonly #parameters: Uint8Array;
  readonly #digestOffset: number;
  readonly #nonce: Element;
  readonly #timeOffset: number;

  constructor(private readonly packet: Uint8Array) {
    const interest = readElement(packet);
    const name = childOf(interest, TlvType.Name);
    const info = childOf(interest, TlvType.InterestSignatureInfo);
    const { offset } = childOf(interest, TlvType.ApplicationParameters);
    this.#view = new DataView(packet.buffer, packet.byteOffset, packet.length);
    this.#digestOffset = name.end - DIGEST_SIZE;
    this.#name = packet.subarray(name.valueOffset, this.#digestOffset - COMPONENT_HEADER);
    this.#covered = packet.subarray(offset, info.end);
    this.#signed = new Uint8Array(this.#name.length + this.#covered.length);
    this.#parameters = packet.subarray(offset);
    this.#nonce = childOf(info, TlvType.SignatureNonce);
    this.#timeOffset = childOf(info, TlvType.SignatureTime).valueOffset;
  }

  /** The time is in milliseconds since 1970, and so has eight octets. */
  sign(time: number, serial: number, nonce: number): void {
    fillOctets(this.packet, this.#nonce.valueOffset, this.#nonce.end, serial, nonce);
    this.#view.setUint32(this.#timeOffset, time / 2 ** 32);
    this.#view.setUint32(this.#timeOffset + 4, time);
    this.#signed.set(this.#name);
    this.#signed.set(this.#covered, this.#name.length);
    this.#writeDigest(this.#signed, this.packet.length - DIGEST_SIZE);
    this.#writeDigest(this.#parameters, this.#digestOffset);
  }

  #writeDigest(message: Uint8Array, offset: number): void {
    const index = this.#digests.add(message);
    this.#digests.compute();
    this.#digests.copyTo(index, this.#view, offset);
    this.#digests.clear();
  }
}
