// The values of the driver protocol: hex, numbers as text, and plain names.
import { Component, Name } from "@ndn/packet";
import { type Encodable, Encoder } from "@ndn/tlv";
import { Buffer } from "node:buffer";

/** A key of the protocol. */
export interface Key {
  type: "digest" | "rsa" | "ecdsa" | "hmac" | "ed25519";
  publicKey?: string;
  privateKey?: string;
  secret?: string;
}

/** The input of an operation. Most of its values are text. */
export type Input = Record<string, string | undefined> & {
  key?: Key;
  canBePrefix?: boolean;
  mustBeFresh?: boolean;
  segmented?: boolean;
  childInherit?: boolean;
  capture?: boolean;
  forwardingHint?: string[];
  frames?: string[];
  interests?: string[];
  segments?: string[];
};

/** The library said no by returning a value rather than by throwing. */
export class Refused extends Error {}

export function bytes(digits = ""): Uint8Array {
  return new Uint8Array(Buffer.from(digits, "hex"));
}

export function hex(octets: Uint8Array | undefined): string | undefined {
  return octets && Buffer.from(octets).toString("hex");
}

export function encoded(value: Encodable): { wire?: string } {
  return { wire: hex(Encoder.encode(value)) };
}

/** Converts a value that may be absent. */
export function optional<Value>(
  text: string | undefined,
  convert: (text: string) => Value,
): Value | undefined {
  return text === undefined ? undefined : convert(text);
}

// Plain names are read and written here, so that a fault in the library's URIs shows only in the
// vectors that are about URIs.
export function plainComponent({ type, value }: Component): string {
  const escaped = Buffer.from(value).toString("latin1").replace(
    /[^\w.~-]/g,
    (octet) => `%${Buffer.from(octet, "latin1").toString("hex").toUpperCase()}`,
  );
  return `${type === 8 ? "" : `${type}=`}${escaped}${/^\.*$/.test(escaped) ? "..." : ""}`;
}

export function plainName(name: Name): string {
  return `/${name.comps.map(plainComponent).join("/")}`;
}

export function toComponent(text: string): Component {
  const [escaped = "", type = "8"] = text.split("=").reverse();
  const value = escaped.replace(/^\.\.\.(\.*)$/, "$1")
    .replace(
      /%(..)/g,
      (_escape, digits) => String.fromCharCode(parseInt(digits, 16)),
    );
  return new Component(
    Number(type),
    new Uint8Array(Buffer.from(value, "latin1")),
  );
}

export function toName(uri = "/"): Name {
  return new Name(uri.split("/").filter(Boolean).map(toComponent));
}
