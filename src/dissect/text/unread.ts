// Titles, labels and code may surround octets. Other octets may not, or they would pass unchecked.
import { InputError } from "../../input/mod.ts";

/** What one form of writing finds in a text. */
export interface FoundOctets {
  readonly runs: Uint8Array[];
  /** The text, with blanks for what was read and for comments. */
  readonly unread: string;
}

const OCTETS = new RegExp(
  [
    // A line of nothing but hex.
    String.raw`^ ?[0-9a-f]{2}[0-9a-f ]*$`,
    // A row with a mistake in its offset, or without one.
    String.raw`^ ?(?:\S{1,18} )?(?:(?:[0-9a-f]{2}){1,2}(?: |$)){4}`,
    String.raw`^ ?0\w{3,15}:? (?:[0-9a-f]{2}){1,2}(?: |$)`,
    String.raw`(?:\b0x[0-9a-f]{1,2}\s*,\s*){3}`,
    String.raw`(?:\b\d{1,3}\s*,\s*){6}`,
    String.raw`(?:\\x[0-9a-f]{2}){3}`,
    // A packet as a string of hex.
    String.raw`["'\x60](?:05|06|64)[0-9a-f ]{6,}["'\x60]`,
  ].join("|"),
  "im",
);

export function blank(text: string): string {
  return text.replace(/./g, " ");
}

export function lineAt(text: string, index: number): number {
  return text.slice(0, index).split("\n").length;
}

/** @throws {InputError} If the reading left octets out. */
export function wholeRuns({ runs, unread }: FoundOctets, file: string | undefined): Uint8Array[] {
  const text = unread.replace(/[ \t]+/g, " ");
  const found = OCTETS.exec(text);
  if (!found) return runs;
  throw new InputError(
    "these octets are not written as the others are; mend them, or decode them apart",
    file,
    lineAt(text, found.index),
  );
}
