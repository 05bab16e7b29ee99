/** The rule that some input breaks. Codes are stable; messages are not. */
export type DecodeErrorCode =
  /** An element ends after its parent or the input does. */
  | "truncated"
  /** Octets follow where exactly one element belongs. */
  | "trailing-bytes"
  /** TLV-TYPE or TLV-LENGTH is longer than it need be. */
  | "not-shortest-form"
  /** TLV-TYPE is 0 or above 2^32-1. */
  | "type-out-of-range"
  /** The element is not the one that was asked for. */
  | "unexpected-type"
  /** An unrecognized element may not be ignored. */
  | "unknown-critical"
  /** A critical element is out of order, or something precedes a packet's Name. */
  | "out-of-order"
  /** A critical element appears twice. */
  | "repeated-element"
  /** A required element is absent. */
  | "missing-element"
  /** TLV-LENGTH is not one that the element allows. */
  | "bad-length"
  /** The value is not allowed, such as 30 February. */
  | "bad-value"
  /** The type of a name component is above 65535. */
  | "bad-component-type"
  /** An Interest's name has no component. */
  | "empty-name"
  /** Parameters without a digest. */
  | "parameters-digest-missing"
  /** A digest without parameters. */
  | "parameters-digest-unexpected"
  /** A name has two parameters digests. */
  | "parameters-digest-repeated"
  /** The parameters digest is wrong. */
  | "parameters-digest-mismatch"
  /** The URI cannot be parsed. */
  | "bad-uri"
  /** The hex text cannot be parsed. */
  | "bad-hex"
  /** A limit, such as `maxFragments`, is exceeded. */
  | "too-large";

/** The only exception that decoding throws, whatever the input. */
export class DecodeError extends Error {
  /** The rule that was broken. */
  readonly code: DecodeErrorCode;
  /**
   * Where the offending element starts, counted from the start of the outermost input. For a
   * missing element, where its parent starts; for a URI, where the component starts; 0 when the
   * fault lies between packets, as in reassembly.
   */
  readonly offset: number;
  /** The message without the offset. */
  readonly reason: string;

  /** Describes a broken rule at an offset. */
  constructor(code: DecodeErrorCode, offset: number, reason: string) {
    super(`${reason} (at offset ${offset})`);
    this.name = "DecodeError";
    this.code = code;
    this.offset = offset;
    this.reason = reason;
  }
}

/** The result of a decoder, or the error with which it refused. */
export function tryDecode<T>(decode: () => T): T | DecodeError {
  try {
    return decode();
  } catch (error) {
    if (error instanceof DecodeError) return error;
    throw error;
  }
}
