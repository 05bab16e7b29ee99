import { type AsnType, fromBER, Integer, ObjectIdentifier, Sequence } from "asn1js";
import { Data } from "../packet/mod.ts";
import { encodeTlv, Grammar, readElement, TlvType } from "../tlv/mod.ts";
import { fromBase64File, toBase64File } from "./base64.ts";
import { Certificate } from "./certificate.ts";
import { SecurityError } from "./errors.ts";
import { PrivateKey } from "./private_key.ts";

const SAFE_BAG_TYPE = 128;
const ENCRYPTED_KEY_TYPE = 129;

const SAFE_BAG = new Grammar("SafeBag", [
  { type: TlvType.Data, required: true },
  { type: ENCRYPTED_KEY_TYPE, name: "EncryptedKey", required: true },
]);

const MAX_ITERATIONS = 2_000_000;

const [PBES2, PBKDF2] = ["1.2.840.113549.1.5.13", "1.2.840.113549.1.5.12"];

/** A private key and its certificate. */
export interface Credentials {
  /** The key, named as the certificate says. */
  readonly privateKey: PrivateKey;
  /** The key's certificate. */
  readonly certificate: Certificate;
}

function fieldsOf(node: AsnType | undefined): AsnType[] {
  return node instanceof Sequence ? node.valueBlock.value : [];
}

/** The parameters in an AlgorithmIdentifier, if it is of the given algorithm. */
function parametersOf(identifier: AsnType | undefined, algorithm: string): AsnType[] {
  const [id, parameters] = fieldsOf(identifier);
  return id instanceof ObjectIdentifier && id.getValue() === algorithm ? fieldsOf(parameters) : [];
}

/** The iteration count of an EncryptedPrivateKeyInfo that uses PBKDF2 (RFC 8018). */
function iterationsOf(encryptedKey: Uint8Array): bigint | undefined {
  try {
    const [encryption] = fieldsOf(fromBER(encryptedKey).result);
    const [derivation] = parametersOf(encryption, PBES2);
    const [_salt, count] = parametersOf(derivation, PBKDF2);
    return count instanceof Integer ? count.toBigInt() : undefined;
  } catch {
    // The parser throws on some malformed strings and times.
    return undefined;
  }
}

/** The file chooses how much work decryption takes, and `node:crypto` sets no limit. */
function checkDerivationCost(encryptedKey: Uint8Array): void {
  const count = iterationsOf(encryptedKey);
  if (count === undefined || count < 1 || count > MAX_ITERATIONS) {
    const reason = `the key is not encrypted with PBKDF2 of at most ${MAX_ITERATIONS} iterations`;
    throw new SecurityError("unsupported-key", reason);
  }
}

/** Signs instead of comparing keys, because one key has several encodings. */
function checkPair({ privateKey, certificate }: Credentials): void {
  if (certificate.publicKey.verify(new Data({ name: certificate.name }).sign(privateKey))) return;
  throw new SecurityError("key-mismatch", `the private key is not that of ${certificate.name}`);
}

/**
 * Opens a SafeBag, given as its element or as the text that `ndnsec export` writes. Its key must
 * belong to its certificate, and be encrypted with AES and at most 2,000,000 rounds of PBKDF2.
 */
export function importSafeBag(safeBag: Uint8Array | string, passphrase: string): Credentials {
  const wire = typeof safeBag === "string" ? fromBase64File(safeBag) : safeBag;
  const fields = SAFE_BAG.parse(readElement(wire).expectType(SAFE_BAG_TYPE));
  const certificate = Certificate.decode(fields.required(TlvType.Data));
  const encryptedKey = fields.required(ENCRYPTED_KEY_TYPE).value;
  checkDerivationCost(encryptedKey);
  const privateKey = PrivateKey.fromPkcs8(certificate.keyName, encryptedKey, passphrase);
  checkPair({ privateKey, certificate });
  return { privateKey, certificate };
}

/** The text of a SafeBag file, as `ndnsec import` reads it. */
export function exportSafeBag(credentials: Credentials, passphrase: string): string {
  checkPair(credentials);
  const encryptedKey = encodeTlv(ENCRYPTED_KEY_TYPE, credentials.privateKey.toPkcs8(passphrase));
  return toBase64File(encodeTlv(SAFE_BAG_TYPE, credentials.certificate.encode(), encryptedKey));
}
