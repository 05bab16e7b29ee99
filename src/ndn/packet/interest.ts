import {
  checkRange,
  concatBytes,
  type Element,
  readElement,
  TlvType,
  toBytes,
  toUint64,
  type Uint64,
} from "../tlv/mod.ts";
import { DIGEST_SIZE } from "./component_uri.ts";
import type { Data } from "./data.ts";
import type { InterestInit } from "./interest_init.ts";
import {
  blankFields,
  decodeFields,
  encodeFields,
  type InterestFields,
  NO_HINT,
  patchFields,
} from "./interest_wire.ts";
import { Name, type NameLike } from "./name.ts";
import type { DecodeOptions } from "./options.ts";
import {
  digestMatches,
  signedParameters,
  unsignedParameters,
  withDigest,
  withoutDigest,
} from "./parameters.ts";
import { matchesSelectors, type Selectors } from "./selectors.ts";
import type { SignatureFields, SignatureInfo } from "./signature_info.ts";
import { describeSigner, type Signer } from "./signing.ts";

/** Milliseconds that an Interest without InterestLifetime lives. */
export const DEFAULT_INTEREST_LIFETIME = 4000;

const NO_BYTES = new Uint8Array();
const UNNAMED: InterestInit = { name: Name.from("/") };

/** A Nonce for a new Interest. It detects loops and is no secret, so `Math.random` will do. */
export function randomNonce(): number {
  return Math.random() * 2 ** 32 >>> 0;
}

function endsInImplicitDigest(name: Name): boolean {
  const { bytes, end } = name.element;
  const type = TlvType.ImplicitSha256DigestComponent;
  // One octet rules out nearly every name, without finding the last component.
  return bytes[end - DIGEST_SIZE - 2] === type && name.at(-1)?.type === type;
}

/**
 * An Interest packet. Changing a field of a decoded one re-encodes that element alone: every other
 * octet stays as received, unrecognized elements included.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { Interest } from "@ndnspec/ndnspec";
 *
 * const interest = Interest.decode(new Interest({ name: "/a", hopLimit: 9 }).encode());
 * assert.equal(interest.hopLimit, 9);
 * ```
 */
export class Interest {
  #fields: InterestFields;
  #received: Element | undefined;
  /** The fields as received; the same object as `#fields` until something changes. */
  #original: InterestFields | undefined;
  #wire: Uint8Array | undefined;

  /** Checks and holds the fields. Parameters put their digest into the name. */
  constructor(init: InterestInit) {
    const name = Name.from(init.name);
    const fields = this.#fields = blankFields(name);
    if (init === UNNAMED) return;
    fields.canBePrefix = init.canBePrefix ?? false;
    fields.mustBeFresh = init.mustBeFresh ?? false;
    fields.selectors = init.selectors;
    if (init.forwardingHint) this.forwardingHint = init.forwardingHint;
    if (init.scope !== undefined) this.scope = init.scope;
    this.nonce = init.nonce;
    this.lifetime = init.lifetime;
    this.hopLimit = init.hopLimit;
    const { applicationParameters, signatureInfo, signatureValue } = init;
    if (applicationParameters !== undefined || signatureInfo || signatureValue) {
      fields.parameters = unsignedParameters(toBytes(applicationParameters ?? ""), undefined);
      if (signatureInfo && signatureValue) {
        fields.parameters = signedParameters(
          fields.parameters,
          signatureInfo,
          () => signatureValue,
        );
      } else if (signatureInfo || signatureValue) {
        throw new RangeError("Give both signatureInfo and signatureValue, or neither");
      }
    }
    fields.name = withDigest(name, fields.parameters);
  }

  /** Decodes a whole Interest element without copying it. A signature is not verified. */
  static decode(wire: Uint8Array | Element, options?: DecodeOptions): Interest {
    const element = readElement(wire).expectType(TlvType.Interest);
    const interest = new Interest(UNNAMED);
    interest.#fields = interest.#original = decodeFields(element, options);
    interest.#received = element;
    return interest;
  }

  /**
   * The name, with the parameters digest if there are parameters. Setting it keeps a signature,
   * which then no longer verifies.
   */
  get name(): Name {
    return this.#fields.name;
  }
  set name(name: NameLike) {
    this.#edit().name = withDigest(Name.from(name), this.#fields.parameters);
  }

  /** Whether Data with a longer name matches. */
  get canBePrefix(): boolean {
    return this.#fields.canBePrefix;
  }
  set canBePrefix(value: boolean) {
    this.#edit().canBePrefix = value;
  }

  /** Whether caches must not answer with stale Data. */
  get mustBeFresh(): boolean {
    return this.#fields.mustBeFresh;
  }
  set mustBeFresh(value: boolean) {
    this.#edit().mustBeFresh = value;
  }

  /** The names of ForwardingHint; empty if the element is absent. */
  get forwardingHint(): readonly Name[] {
    return this.#fields.forwardingHint;
  }
  set forwardingHint(names: readonly NameLike[] | undefined) {
    this.#edit().forwardingHint = names?.map(Name.from) ?? NO_HINT;
  }

  /** The four octets of Nonce, read in network order. */
  get nonce(): number | undefined {
    const { nonce } = this.#fields;
    return nonce === undefined ? undefined : nonce >>> 0;
  }
  set nonce(value: number | undefined) {
    this.#edit().nonce = value === undefined
      ? undefined
      : checkRange(value, 0, 0xffff_ffff, "Nonce") | 0;
  }

  /** InterestLifetime in milliseconds, if the element is present. */
  get lifetime(): Uint64 | undefined {
    return this.#fields.lifetime;
  }
  set lifetime(value: Uint64 | undefined) {
    this.#edit().lifetime = value === undefined ? undefined : toUint64(value, "InterestLifetime");
  }

  /** The lifetime in milliseconds with its default applied, rounded above 2^53. */
  get effectiveLifetime(): number {
    return Number(this.#fields.lifetime ?? DEFAULT_INTEREST_LIFETIME);
  }

  /** HopLimit, from 0 to 255. */
  get hopLimit(): number | undefined {
    return this.#fields.hopLimit;
  }
  set hopLimit(value: number | undefined) {
    this.#edit().hopLimit = value === undefined ? undefined : checkRange(value, 0, 255, "HopLimit");
  }

  /** The Selectors of format 0.2. */
  get selectors(): Selectors | undefined {
    return this.#fields.selectors;
  }
  set selectors(value: Selectors | undefined) {
    this.#edit().selectors = value;
  }

  /** The Scope of early formats: 0 the local forwarder, 1 this host, 2 the next host. */
  get scope(): Uint64 | undefined {
    return this.#fields.scope;
  }
  set scope(value: Uint64 | undefined) {
    this.#edit().scope = value === undefined ? undefined : toUint64(value, "Scope");
  }

  /**
   * Setting them adds, updates or removes the name's digest, and drops any signature. Two digests,
   * or one without parameters, are a RangeError (Redmine 4658).
   */
  get applicationParameters(): Uint8Array | undefined {
    return this.#fields.parameters?.value;
  }
  set applicationParameters(value: Uint8Array | string | undefined) {
    const fields = this.#edit();
    const { name, parameters: old } = fields;
    fields.parameters = value === undefined ? undefined : unsignedParameters(toBytes(value), old);
    fields.name = fields.parameters ? withDigest(name, fields.parameters) : withoutDigest(name);
  }

  /** InterestSignatureInfo. */
  get signatureInfo(): SignatureInfo | undefined {
    return this.#fields.parameters?.signature?.info;
  }

  /** InterestSignatureValue. */
  get signatureValue(): Uint8Array | undefined {
    return this.#fields.parameters?.signature?.value;
  }

  /**
   * The octets that the signature covers. Undefined, so that no verifier accepts the packet, unless
   * there is a signature and the name ends with the right parameters digest.
   */
  get signedPortion(): Uint8Array | undefined {
    const { name, parameters } = this.#fields;
    if (!parameters?.signature) return undefined;
    if (name.at(-1)?.type !== TlvType.ParametersSha256DigestComponent) return undefined;
    if (!digestMatches(name, parameters)) return undefined;
    const covered = parameters.wire.subarray(0, parameters.signature.signedLength);
    return concatBytes(name.prefix(-1).value, covered);
  }

  /** Signs this packet in place and returns it. The parameters digest moves to the name's end. */
  sign(signer: Signer, signatureFields?: SignatureFields): this {
    const { name, parameters: old } = this.#fields;
    const bareName = withoutDigest(name);
    const parameters = signedParameters(
      unsignedParameters(old?.value ?? NO_BYTES, old),
      describeSigner(signer, signatureFields),
      (covered) => signer.sign(concatBytes(bareName.value, covered)),
    );
    const fields = this.#edit();
    fields.parameters = parameters;
    fields.name = withDigest(bareName, parameters);
    return this;
  }

  /**
   * Whether `data` satisfies this Interest. MustBeFresh binds caches only, and is not checked. An
   * implicit digest matches only the Data that has it, never one with such a component in its name.
   * With Selectors, the rules of format 0.2 apply.
   */
  matches(data: Data): boolean {
    const { name, canBePrefix, selectors } = this.#fields;
    // Anybody can write a digest into the name of a Data, so only the computed one counts.
    if (endsInImplicitDigest(name)) {
      if (name.length !== data.name.length + 1 || !name.equals(data.fullName)) return false;
      if (!selectors) return true;
    }
    if (selectors) return matchesSelectors(name, selectors, data);
    return canBePrefix ? name.isPrefixOf(data.name) : name.equals(data.name);
  }

  /** An Interest that can be changed without affecting this one. */
  clone(): Interest {
    const clone = new Interest(UNNAMED);
    clone.#fields = this.#fields === this.#original ? this.#fields : { ...this.#fields };
    clone.#original = this.#original;
    clone.#received = this.#received;
    clone.#wire = this.#wire;
    return clone;
  }

  /** The whole packet. It adds nothing, not even a Nonce. Do not change the result. */
  encode(): Uint8Array {
    if (this.#wire) return this.#wire;
    if (!this.#received || !this.#original) return this.#wire = encodeFields(this.#fields);
    return this.#wire = this.#fields === this.#original
      ? this.#received.wire
      : patchFields(this.#received, this.#original, this.#fields);
  }

  #edit(): InterestFields {
    this.#wire = undefined;
    if (this.#fields === this.#original) this.#fields = { ...this.#fields };
    return this.#fields;
  }
}
