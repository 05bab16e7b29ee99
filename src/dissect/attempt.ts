import { DecodeError, tryDecode } from "../ndn/tlv/mod.ts";

/** The outcome of `read`, or undefined if the octets are not valid. */
export function attempt<Value>(read: () => Value): Value | undefined {
  const outcome = tryDecode(read);
  return outcome instanceof DecodeError ? undefined : outcome;
}
