// What the first octets of a packet show.
import { LpPacket } from "../../ndn/lp/mod.ts";
import { type DecodeOptions, Name } from "../../ndn/packet/mod.ts";
import { DecodeError, type DecodeErrorCode, TlvType, tryDecode } from "../../ndn/tlv/mod.ts";
import { attempt } from "../attempt.ts";
import { extentAt } from "../shape.ts";
import type { Captured } from "./octets.ts";

/** The rules that an element breaks by its type, length and place alone. */
const HEADER_RULES: readonly DecodeErrorCode[] = [
  "truncated",
  "not-shortest-form",
  "unknown-critical",
  "out-of-order",
  "repeated-element",
  "bad-length",
  "bad-component-type",
];

const filled = new Uint8Array(2 ** 16);

/** A fault that the packet has whatever its missing octets are. */
export function visibleFault(
  { bytes, size }: Captured,
  options: DecodeOptions,
): DecodeError | undefined {
  if (size > filled.length) return undefined;
  const whole = filled.subarray(0, size).fill(0);
  whole.set(bytes);
  const fault = tryDecode(() => LpPacket.decode(whole).networkPacket(options));
  const isSure = fault instanceof DecodeError && HEADER_RULES.includes(fault.code) &&
    extentAt(bytes, fault.offset) !== undefined;
  return isSure ? fault : undefined;
}

/** The kind and name of a packet, if they are among these octets. */
export function visibleName(
  bytes: Uint8Array,
): { kind: "Interest" | "Data" | "Nack"; name: Name } | undefined {
  let packet = extentAt(bytes, 0);
  let isNack = false;
  if (packet?.type === TlvType.LpPacket) {
    let field = extentAt(bytes, packet.valueOffset);
    for (; field && field.type !== TlvType.Fragment; field = extentAt(bytes, field.end)) {
      if (field.type === TlvType.FragIndex && bytes[field.end - 1] !== 0) return undefined;
      isNack ||= field.type === TlvType.Nack;
    }
    packet = field && extentAt(bytes, field.valueOffset);
  }
  if (packet?.type !== TlvType.Interest && packet?.type !== TlvType.Data) return undefined;
  const { type, valueOffset } = packet;
  const end = extentAt(bytes, valueOffset)?.end ?? Infinity;
  const name = end <= bytes.length && attempt(() => Name.decode(bytes.subarray(valueOffset, end)));
  if (!name) return undefined;
  return { kind: type === TlvType.Data ? "Data" : isNack ? "Nack" : "Interest", name };
}
