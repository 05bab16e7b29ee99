import { Point } from "@noble/ed25519";
import { Buffer } from "node:buffer";
import { createPublicKey, type KeyObject, verify } from "node:crypto";
import { sha256, SignatureType, type SignedPacket, type Verifier } from "../packet/mod.ts";
import { concatBytes, fromHex, toHex } from "../tlv/mod.ts";
import { SecurityError } from "./errors.ts";

/** The kinds of key pair. Both curves sign a SHA-256 digest, as SignatureSha256WithEcdsa says. */
export type KeyAlgorithm = "rsa" | "ecdsa-p256" | "ecdsa-p384" | "ed25519";

const SIGNATURE_TYPES: Record<KeyAlgorithm, number> = {
  "rsa": SignatureType.Sha256WithRsa,
  "ecdsa-p256": SignatureType.Sha256WithEcdsa,
  "ecdsa-p384": SignatureType.Sha256WithEcdsa,
  "ed25519": SignatureType.Ed25519,
};

const MIN_RSA_BITS = 1024;
const P256_POINT_SIZE = 65;
/** What precedes the point in a SubjectPublicKeyInfo that names P-256. */
const NAMED_P256 = fromHex("3059301306072a8648ce3d020106082a8648ce3d030107034200");
/** The SHA-256 of what precedes the point when OpenSSL spells out the parameters of P-256. */
const EXPLICIT_P256_DIGEST = "06ca2402383746e074bbbc8e99bf14682046c3bec512a64df806df2b1106e46c";

/** Older ndn-cxx wrote explicit curve parameters, which `node:crypto` cannot read. */
function withNamedCurve(spki: Uint8Array): Uint8Array {
  const isExplicit = toHex(sha256(spki.subarray(0, -P256_POINT_SIZE))) === EXPLICIT_P256_DIGEST;
  return isExplicit ? concatBytes(NAMED_P256, spki.subarray(-P256_POINT_SIZE)) : spki;
}

function algorithmOf(key: KeyObject): KeyAlgorithm {
  const type = key.asymmetricKeyType;
  const { namedCurve, modulusLength = 0 } = key.asymmetricKeyDetails ?? {};
  if (type === "ed25519") return "ed25519";
  if (type === "ec" && namedCurve === "prime256v1") return "ecdsa-p256";
  if (type === "ec" && namedCurve === "secp384r1") return "ecdsa-p384";
  if (type === "rsa" && modulusLength >= MIN_RSA_BITS) return "rsa";
  const found = [type, namedCurve, modulusLength || undefined].filter(Boolean).join(" ");
  throw new SecurityError(
    "unsupported-key",
    `the key is ${found}, not RSA of ${MIN_RSA_BITS} bits or more, P-256, P-384 or Ed25519`,
  );
}

/** Whether signatures can be made for a key without its private half, or by nobody. */
function isDegenerate(key: KeyObject): boolean {
  if (key.asymmetricKeyType !== "ed25519") return key.asymmetricKeyDetails?.publicExponent === 1n;
  try {
    return Point.fromBytes(Buffer.from(key.export({ format: "jwk" }).x!, "base64url"))
      .isSmallOrder();
  } catch {
    return true;
  }
}

/** The digest to name when calling `node:crypto`. Ed25519 hashes by itself. */
export function digestFor(algorithm: KeyAlgorithm): string | null {
  return algorithm === "ed25519" ? null : "sha256";
}

/** A public key. It accepts only the one SignatureType that belongs to its algorithm. */
export class PublicKey implements Verifier {
  /** The kind of key. */
  readonly algorithm: KeyAlgorithm;
  /** The SignatureType that this key verifies. */
  readonly signatureType: number;
  /** The DER SubjectPublicKeyInfo, as given. */
  readonly spki: Uint8Array;
  /** The KeyDigest: SHA-256 of `spki`. */
  readonly digest: Uint8Array;
  readonly #key: KeyObject;

  /** Reads a DER SubjectPublicKeyInfo. Throws `bad-key` or `unsupported-key`. */
  constructor(spki: Uint8Array) {
    try {
      const key = Buffer.from(withNamedCurve(spki));
      this.#key = createPublicKey({ key, format: "der", type: "spki" });
    } catch (cause) {
      throw new SecurityError("bad-key", "the key is not a DER SubjectPublicKeyInfo", { cause });
    }
    this.algorithm = algorithmOf(this.#key);
    if (isDegenerate(this.#key)) {
      throw new SecurityError("bad-key", `the ${this.algorithm} key is not one that has a secret`);
    }
    this.signatureType = SIGNATURE_TYPES[this.algorithm];
    this.spki = new Uint8Array(spki);
    this.digest = sha256(spki);
  }

  /** Whether this key signed the packet. Trust and the KeyLocator are a validator's business. */
  verify({ signatureInfo, signatureValue, signedPortion }: SignedPacket): boolean {
    if (signatureInfo?.type !== this.signatureType) return false;
    if (signatureValue === undefined || signedPortion === undefined) return false;
    try {
      return verify(digestFor(this.algorithm), signedPortion, this.#key, signatureValue);
    } catch {
      // Some keys, such as a point that is not on its curve, are refused only when used.
      return false;
    }
  }
}
