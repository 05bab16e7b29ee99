import { digestSha256, KeyLocator, type Signer } from "../../ndn/packet/mod.ts";
import { HmacKey, PrivateKey, selfSign } from "../../ndn/security/mod.ts";
import type { SigningSpec } from "../language/outgoing.ts";
import type { KeyKind } from "../language/setting.ts";
import type { Scope } from "./scope.ts";

// An RSA key takes long to make, and would hold up every case that runs beside its own.
const signers = new Map<string, Signer>();

function generate(identity: string, kind: KeyKind): Signer {
  if (kind === "digest") return digestSha256;
  if (kind !== "hmac") return PrivateKey.generate(identity, kind);
  return new HmacKey(identity, crypto.getRandomValues(new Uint8Array(32)));
}

/** The key of this name and kind, which is the same throughout a run. */
export function keyOf(name: string, kind: KeyKind): Signer {
  const identity = `/ndnspec/keys/${kind}/${name}`;
  if (!signers.has(identity)) signers.set(identity, generate(identity, kind));
  return signers.get(identity)!;
}

/** A key that a case declares, or one that is named for its kind. */
export function caseKey(name: string, scope: Scope): Signer {
  return keyOf(name, Object.hasOwn(scope.keys, name) ? scope.keys[name]! : name as KeyKind);
}

/**
 * Signs a command for which no key is stated. Even when it trusts anybody, NFD's RIB wants the times
 * of each key to rise, and it takes all DigestSha256 signatures for one key. Commands on different
 * sockets can overtake each other, so each one to the RIB gets a key of its own. `authorized`
 * is for the other modules, since `authorizations` does not govern the RIB.
 */
export function defaultCommandSigner(command: string, authorized: Signer = digestSha256): Signer {
  if (!command.startsWith("rib/")) return authorized;
  return generate(`/ndnspec/keys/once/${crypto.randomUUID().slice(-12)}`, "hmac");
}

export function certificateOf(key: Signer): Uint8Array {
  if (key instanceof PrivateKey) return selfSign(key).encode();
  throw new RangeError("only a key pair can have a certificate");
}

/** The signer that a packet asks for, with the faults that it asks for. */
export function signerFor(signing: SigningSpec | undefined, scope: Scope): Signer {
  const key = caseKey(signing?.key ?? "digest", scope);
  if (!signing?.corrupt && !signing?.keyDigest) return key;
  const byDigest = signing.keyDigest && key instanceof PrivateKey;
  return {
    signatureType: key.signatureType,
    keyLocator: byDigest ? new KeyLocator(key.publicKey.digest) : key.keyLocator,
    sign(signedPortion: Uint8Array): Uint8Array {
      const signature = Uint8Array.from(key.sign(signedPortion));
      if (signing.corrupt) signature[signature.length - 1]! ^= 1;
      return signature;
    },
  };
}

/** The SignatureTime that a packet asks for, if it is not now. */
export function signatureTime(signing: SigningSpec | undefined): number | undefined {
  if (signing?.age === undefined && signing?.ahead === undefined) return undefined;
  return Math.round(Date.now() - (signing.age ?? 0) + (signing.ahead ?? 0));
}
