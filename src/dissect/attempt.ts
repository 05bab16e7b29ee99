import { DecodeError } from "../ndn/tlv/mod.ts";

/** The outcome of `read`, or the rule that the octets break. */
export function outcomeOf<Value>(read: () => Value): Value | DecodeError {
  try {
    return read();
  } catch (error) {
    if (error instanceof DecodeError) return error;
    throw error;
  }
}

/** The outcome of `read`, or undefined if the octets are not valid. */
export function attempt<Value>(read: () => Value): Value | undefined {
  const outcome = outcomeOf(read);
  return outcome instanceof DecodeError ? undefined : outcome;
}
