// Finds the keys that ndn-cxx's signing strings name. The user's key store is only ever read.
import { Buffer } from "node:buffer";
import { createPrivateKey } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readText, scalar, type z } from "../../input/mod.ts";
import { Name, NameComponent, sha256 } from "../../ndn/packet/mod.ts";
import { fromBase64File } from "../../ndn/security/mod.ts";
import { toHex } from "../../ndn/tlv/mod.ts";
import type { Signing } from "../model.ts";
import type { TrafficFileOptions } from "./access.ts";
import { type Environment, processEnvironment, readClientSetting } from "./discovery.ts";
import { nameUri } from "./values.ts";

const DIGEST_IDENTITY = "/localhost/identity/digest-sha256";
const HMAC_IDENTITY = Name.from("/localhost/identity/hmac");

/** Each key with its identity and one of its certificates. The defaults come first. */
const KEYS_QUERY = `
  SELECT identity, identities.is_default AS isDefault, key_name AS key, certificate_name AS cert
  FROM identities JOIN keys ON keys.identity_id = identities.id
  LEFT JOIN certificates ON certificates.key_id = keys.id
  ORDER BY keys.is_default DESC, certificates.is_default DESC`;

interface KeyRow {
  identity: Uint8Array;
  isDefault: number;
  key: Uint8Array;
  cert: Uint8Array | null;
}

/** Whether a text is one of ndn-cxx's signing strings. */
export function isSigningString(value: string): boolean {
  const name = /^(?:id|key|cert):(.*)$/.exec(value)?.[1];
  if (name !== undefined) return nameUri.safeParse(name).success;
  return /^hmac-sha256:[A-Za-z\d+/]{2,}={0,2}$/.test(value);
}

export const SIGNING_STRINGS = "id:NAME, key:NAME, cert:NAME or hmac-sha256:BASE64";

export const signingString: z.ZodType<string, string> = scalar(
  { type: "string" },
  (value, refuse) => isSigningString(value) ? value : refuse(SIGNING_STRINGS),
);

/** A signing string without its secret, for logs. */
export function withoutSecret(value: string): string {
  return value.replace(/^(hmac-sha256:).*/, "$1...");
}

function hmacSigning(base64: string): Signing {
  const secret = new Uint8Array(Buffer.from(base64, "base64"));
  const keyLocator = HMAC_IDENTITY.append(NameComponent.generic(sha256(secret))).toString();
  return { kind: "hmac", secret, keyLocator };
}

/** The folder of a store that is kept in files, from a locator such as `tpm-file:/path`. */
async function storeFolder(
  key: "pib" | "tpm",
  scheme: string,
  environment: Environment,
): Promise<string | undefined> {
  const { value } = await readClientSetting(key, environment);
  const [given = "", ...path] = value.split(":");
  if (given !== "" && given !== scheme) return undefined;
  return path.join(":") || join(environment("HOME") ?? ".", ".ndn");
}

async function listKeys(environment: Environment): Promise<KeyRow[]> {
  const folder = await storeFolder("pib", "pib-sqlite3", environment);
  const path = folder && join(folder, "pib.db");
  if (!path || !existsSync(path)) return [];
  const { DatabaseSync } = await import("node:sqlite");
  const database = new DatabaseSync(path, { readOnly: true });
  try {
    return database.prepare(KEYS_QUERY).all() as unknown as KeyRow[];
  } finally {
    database.close();
  }
}

/** ndn-cxx keeps each key in the traditional form of its algorithm, and does not say which. */
function toPkcs8(der: Uint8Array): Uint8Array {
  for (const type of ["sec1", "pkcs1", "pkcs8"] as const) {
    try {
      const key = createPrivateKey({ key: Buffer.from(der), format: "der", type });
      return new Uint8Array(key.export({ format: "der", type: "pkcs8" }));
    } catch {
      // It has another of the forms.
    }
  }
  throw new Error("its file holds no private key that can be read");
}

async function loadKey({ key, cert }: KeyRow, environment: Environment): Promise<Signing> {
  const folder = await storeFolder("tpm", "tpm-file", environment);
  if (!folder) throw new Error("only a tpm-file store can be read");
  const file = join(folder, "ndnsec-key-file", `${toHex(sha256(key))}.privkey`);
  const pkcs8 = toPkcs8(fromBase64File(await readText(file)));
  return { kind: "key", pkcs8, keyLocator: Name.decode(cert ?? key).toString() };
}

/**
 * The default identity's key, for commands. The KeyLocator is the key's name, which every release of
 * NFD takes: the validator of 0.7.1 cannot handle a certificate's.
 */
export async function commandSigning(environment?: Environment): Promise<Signing> {
  const signing = await resolveSigning(undefined, { environment });
  if (signing.kind !== "key") return signing;
  const locator = Name.from(signing.keyLocator);
  const isCertificate = locator.length >= 4 && locator.at(-4)!.equals("KEY");
  return isCertificate ? { ...signing, keyLocator: locator.prefix(-2).toString() } : signing;
}

/**
 * The signing that a string names. Without one it is that of the default identity, or DigestSha256
 * where there is none. A key that cannot be had gives the reason.
 */
export async function resolveSigning(
  value: string | undefined,
  { environment = processEnvironment, confinedTo }: TrafficFileOptions,
): Promise<Signing> {
  const [, scheme, argument = ""] = /^([\w-]+):(.*)$/.exec(value ?? "") ?? [];
  if (scheme === "hmac-sha256") return hmacSigning(argument);
  if (scheme === "id" && Name.from(argument).equals(DIGEST_IDENTITY)) return { kind: "digest" };
  if (confinedTo !== undefined) {
    if (value === undefined) return { kind: "digest" };
    const cause = `a file that is confined to ${confinedTo} may not use ndn-cxx's key store`;
    return { kind: "unavailable", reason: `cannot sign with ${value}: ${cause}` };
  }
  const isWanted = (row: KeyRow): boolean => {
    if (value === undefined) return row.isDefault !== 0;
    const wire = scheme === "id" ? row.identity : scheme === "key" ? row.key : row.cert;
    return wire !== null && Name.decode(wire).equals(argument);
  };
  try {
    const row = (await listKeys(environment)).find(isWanted);
    if (row) return await loadKey(row, environment);
    if (value === undefined) return { kind: "digest" };
    throw new Error("it is not in ndn-cxx's key store");
  } catch (error) {
    const cause = `cannot sign with ${value ?? "the default identity"}: ${
      (error as Error).message
    }`;
    return { kind: "unavailable", reason: cause };
  }
}
