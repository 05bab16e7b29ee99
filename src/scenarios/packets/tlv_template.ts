import { ParametersDigest, sha256 } from "../../ndn/packet/mod.ts";
import {
  concatBytes,
  encodeVarNumber,
  joinBytes,
  readElement,
  TlvType,
  toHex,
} from "../../ndn/tlv/mod.ts";
import { elementType, type Tlv } from "../language/outgoing.ts";
import type { Scope } from "./scope.ts";

/** Octets that are not all alike, so that a fragment in the wrong place shows. */
export function filler(size: number): Uint8Array {
  const octets = new Uint8Array(size);
  for (let index = 0; index < size; index++) octets[index] = 33 + index % 89;
  return octets;
}

/** The same element with a TLV-LENGTH of five octets, which no packet is long enough to need. */
function withOverlongLength(wire: Uint8Array): Uint8Array {
  const { type, value } = readElement(wire);
  const length = Uint8Array.of(0xfe, 0, 0, 0, 0);
  new DataView(length.buffer).setUint32(1, value.length);
  return concatBytes(encodeVarNumber(type), length, value);
}

function typeOf(part: Tlv): number | undefined {
  return typeof part === "string" || Array.isArray(part)
    ? undefined
    : elementType(Object.keys(part)[0]!);
}

/**
 * Encodes a TLV template with no regard for whether it makes a valid packet. `$digest` is the
 * parameters digest when inside a Name, and elsewhere the digest of the elements before its own.
 */
export function encodeTemplate(tlv: Tlv, scope: Scope, digest?: () => Uint8Array): Uint8Array {
  if (typeof tlv === "string") return encodeString(tlv, scope, digest);
  if (Array.isArray(tlv)) return encodeList(tlv, scope);
  const [key, body] = Object.entries(tlv)[0] as [string, Tlv];
  if (key === "packet") return scope.packet(body as string);
  if (key === "fill") return filler(Number(body));
  const value = encodeTemplate(body, scope, digest);
  if (key === "overlong") return withOverlongLength(value);
  return concatBytes(encodeVarNumber(elementType(key)!), encodeVarNumber(value.length), value);
}

function encodeString(template: string, scope: Scope, digest?: () => Uint8Array): Uint8Array {
  const isName = (text: string): boolean => /^(ndn:)?\//.test(text);
  const filled = template.replace(/\$digest\b/g, () => {
    if (!digest) throw new RangeError("$digest belongs in a Name or a SignatureValue");
    return isName(template) ? ParametersDigest.create(digest()).toString() : toHex(digest());
  });
  return isName(scope.text(filled)) ? scope.name(filled).value : scope.hex(filled);
}

function encodeList(parts: readonly Tlv[], scope: Scope): Uint8Array {
  const encoded: Uint8Array[] = [];
  const parametersDigest = (): Uint8Array => {
    const start = parts.findIndex((part) => typeOf(part) === TlvType.ApplicationParameters);
    return sha256(encodeList(start < 0 ? [] : parts.slice(start), scope));
  };
  const precedingDigest = (): Uint8Array => sha256(joinBytes(encoded));
  for (const part of parts) {
    const digest = typeOf(part) === TlvType.Name ? parametersDigest : precedingDigest;
    encoded.push(encodeTemplate(part, scope, digest));
  }
  return joinBytes(encoded);
}
