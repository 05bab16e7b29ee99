// The packet details that `tshark -V -x` and Wireshark's plain text export put before each dump.
import { InputError } from "../../input/mod.ts";
import type { Captured } from "../capture/octets.ts";
import { parseDump } from "./dump.ts";
import { wholeRuns } from "./unread.ts";

const HEADING = /^\s*Frame (\d+): (?:Packet, )?(\d+) bytes? on wire\b.*?, (\d+) bytes? captured/;
const FIRST_ROW = /^\s*0{4,8} +[0-9a-f]{2}(?: [0-9a-f]{2}|\s*$)/i;

interface Heading {
  readonly line: number;
  readonly frame: string;
  readonly size: number;
  readonly captured: number;
  hasDump: boolean;
}

/** The frames of such a text, or undefined if it is none. */
export function parseDetailedFrames(
  text: string,
  file: string | undefined,
): Captured[] | undefined {
  const headings: Heading[] = [];
  // Details hold bit fields and hex, which look like rows.
  const dumps = text.split("\n").map((content, index) => {
    const [, frame, size, captured] = HEADING.exec(content) ?? [];
    if (frame) {
      headings.push({ line: index + 1, frame, size: +size!, captured: +captured!, hasDump: false });
    }
    const heading = headings.at(-1);
    if (heading) heading.hasDump ||= FIRST_ROW.test(content);
    return !heading || heading.hasDump ? content : "";
  });
  if (headings.length === 0) return undefined;
  const found = parseDump(dumps.join("\n"), file);
  const runs = found ? wholeRuns(found, file) : [];
  // Without -x, tshark dumps only what it has no dissector for, which may be part of a packet.
  const lacking = headings.find(({ captured, hasDump }, index) =>
    !hasDump || runs[index]?.length !== captured
  );
  if (lacking) {
    throw new InputError(
      `the ${lacking.captured} octets of frame ${lacking.frame} do not follow; ` +
        "give tshark -x, or export the packet bytes too",
      file,
      lacking.line,
    );
  }
  return runs.map((bytes, index) => ({ bytes, size: headings[index]?.size ?? bytes.length }));
}
