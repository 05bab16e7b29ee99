import {
  ContentType,
  Data,
  type KeyLocator,
  type Name,
  type NameComponent,
  sha256,
  type ValidityPeriod,
  Version,
} from "../packet/mod.ts";
import {
  DecodeError,
  type DecodeErrorCode,
  type Element,
  equalBytes,
  readElement,
  TlvType,
} from "../tlv/mod.ts";
import { fromBase64File, toBase64File } from "./base64.ts";
import { type Description, readDescription } from "./description.ts";
import { isCertificateName, keyNameOf } from "./names.ts";
import { PublicKey } from "./public_key.ts";

const VERSION_MARKER = 0xfd;

/** Revision 3 of the naming conventions has a typed component, revision 1 a marker octet. */
function isVersion(component: NameComponent): boolean {
  const { type, value } = component;
  return Version.read(component) !== undefined ||
    type === TlvType.GenericNameComponent && value[0] === VERSION_MARKER &&
      [1, 2, 4, 8].includes(value.length - 1);
}

/** Throws unless the Data in `element` obeys the certificate format. */
function checkFormat(element: Element): void {
  const refuse = (code: DecodeErrorCode, type: number, rule: string): never => {
    const culprit = element.children().find((child) => child.type === type) ?? element;
    throw new DecodeError(code, culprit.offset, `a certificate ${rule}`);
  };
  const { name, contentType, freshnessPeriod, content, signatureInfo } = Data.decode(element);
  if (!isCertificateName(name) || !isVersion(name.at(-1)!)) {
    const rule = `is named /<Identity>/KEY/<KeyId>/<IssuerId>/<Version>, not ${name}`;
    refuse("bad-value", TlvType.Name, rule);
  }
  if (contentType !== ContentType.Key) {
    refuse("bad-value", TlvType.MetaInfo, `has ContentType KEY (2), not ${contentType ?? "none"}`);
  }
  if (freshnessPeriod === undefined) {
    refuse("missing-element", TlvType.MetaInfo, "needs a FreshnessPeriod");
  }
  if (content.length === 0) refuse("missing-element", TlvType.Content, "needs a public key");
  if (!signatureInfo.keyLocator) {
    refuse("missing-element", TlvType.SignatureInfo, "needs a KeyLocator");
  }
  if (!signatureInfo.validityPeriod) {
    refuse("missing-element", TlvType.SignatureInfo, "needs a ValidityPeriod");
  }
}

/** A Data packet in certificate format. Being one says nothing of trust; ask a validator. */
export class Certificate {
  /** The packet. Do not sign it again. */
  readonly data: Data;
  /** `/<Identity>/KEY/<KeyId>/<IssuerId>/<Version>`. */
  readonly name: Name;
  /** `/<Identity>/KEY/<KeyId>`. */
  readonly keyName: Name;
  /** The KeyDigest of the certified key. */
  readonly keyDigest: Uint8Array;
  /** Identifies the key that signed this certificate. */
  readonly issuer: KeyLocator;
  /** When the certificate holds. */
  readonly validity: ValidityPeriod;
  #publicKey: PublicKey | undefined;

  private constructor(data: Data) {
    this.data = data;
    this.name = data.name;
    this.keyName = data.name.prefix(-2).copy();
    this.keyDigest = sha256(data.content);
    this.issuer = data.signatureInfo.keyLocator!;
    this.validity = data.signatureInfo.validityPeriod!;
  }

  /**
   * Decodes a whole Data element, and throws a `DecodeError` unless it is a certificate. That takes
   * the name `/<Identity>/KEY/<KeyId>/<IssuerId>/<Version>` (a typed or a marker version),
   * ContentType KEY, a FreshnessPeriod, a KeyLocator and a ValidityPeriod.
   */
  static decode(wire: Uint8Array | Element): Certificate {
    const element = readElement(wire);
    checkFormat(element);
    // A certificate is kept for long, and must not keep a receive buffer alive.
    return new Certificate(Data.decode(new Uint8Array(element.wire)));
  }

  /**
   * Reads the text of a certificate file, as `ndnsec cert-dump` writes it. White space and a
   * byte-order mark are ignored.
   */
  static fromBase64(text: string): Certificate {
    return Certificate.decode(fromBase64File(text));
  }

  /** The name of the key's owner. */
  get identity(): Name {
    return this.name.prefix(-4);
  }

  /** The certified key. Throws `bad-key` or `unsupported-key` if it cannot be used. */
  get publicKey(): PublicKey {
    return this.#publicKey ??= new PublicKey(this.data.content);
  }

  /** Every extension. Decoding refuses critical ones, since none is defined. */
  get extensions(): readonly Element[] {
    return this.data.signatureInfo.extensions;
  }

  /** The AdditionalDescription; empty if it is absent or malformed. */
  get description(): Description {
    return readDescription(this.extensions);
  }

  /** Whether the KeyLocator points at the certified key itself. The signature is not checked. */
  get isSelfSigned(): boolean {
    const { name } = this.issuer;
    return name ? keyNameOf(name)?.equals(this.keyName) ?? false : this.matches(this.issuer);
  }

  /** Whether `locator` holds this key's digest, or its name and perhaps more of the full name. */
  matches({ name, digest }: KeyLocator): boolean {
    if (!name) return equalBytes(digest!, this.keyDigest);
    return name.length >= this.keyName.length && name.isPrefixOf(this.data.fullName);
  }

  /** The whole packet. */
  encode(): Uint8Array {
    return this.data.encode();
  }

  /** The text of a certificate file, as `ndnsec cert-install` reads it. */
  toBase64(): string {
    return toBase64File(this.encode());
  }
}
