import type { CloseReason } from "../ndn/face/mod.ts";
import { type DecodeError, readElement, TlvType, toHex, tryDecode } from "../ndn/tlv/mod.ts";

/** Octets of a frame that a message quotes. */
const LONGEST_QUOTE = 120;

/** Whether a frame is a Data, or an LpPacket with one, whatever else is wrong with it. */
function carriesData(frame: Uint8Array): boolean {
  const inFragment = (): boolean =>
    readElement(frame).children()
      .some(({ type, value }) => type === TlvType.Fragment && value[0] === TlvType.Data);
  return frame[0] === TlvType.Data || tryDecode(inFragment) === true;
}

/** What a forwarder sent and we had to drop, which would otherwise look like silence. */
export class MalformedFrames {
  /** How many of them carry a Data. */
  dataCount = 0;
  private last?: { cause: string; octets: Uint8Array };

  /** For the option of a face that has this name. */
  readonly onInvalid = (error: DecodeError, frame: Uint8Array): void => {
    if (carriesData(frame)) this.dataCount++;
    this.last = { cause: error.message, octets: frame };
  };

  /** A stream may end in octets that make no frame. */
  readonly onClose = ({ cause, message, leftover }: CloseReason): void => {
    if (!leftover) return;
    const why = cause === "framing" ? message : `the stream ends within it (${message})`;
    this.last = { cause: why, octets: leftover };
  };

  /** Adds to a problem the last such frame, if there was one, and why it was dropped. */
  explain(problem: string): string {
    if (!this.last) return problem;
    const { cause, octets } = this.last;
    const rest = octets.length > LONGEST_QUOTE ? `... (${octets.length} octets)` : "";
    const quote = toHex(octets.subarray(0, LONGEST_QUOTE)) + rest;
    return `${problem}\nIt sent a malformed frame, which was dropped: ${cause}\n  ${quote}`;
  }
}
