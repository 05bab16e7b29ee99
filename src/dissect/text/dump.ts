// Dumps with an offset on each line: xxd, od, hexdump, tcpdump, Wireshark, debuggers.
import { InputError } from "../../input/mod.ts";
import { type CellFormat, cellFormatOf, readCells } from "./dump_cells.ts";
import type { FoundOctets } from "./unread.ts";

interface Row {
  readonly line: number;
  readonly indent: number;
  readonly offset: string;
  readonly hasColon: boolean;
  /** What follows the offset. Empty on a last line that only gives the size. */
  readonly rest: string;
  /** Whether a line of `*` comes before it, which stands for repeats of the row before. */
  readonly followsRepeats: boolean;
}

interface Block {
  readonly indent: number;
  readonly base: bigint;
  readonly octets: number[];
  last: readonly number[];
}

const ROW = /^(\s*)(?:0x)?([0-9a-f]{4,16})(?: <[^>]*>)?(:?)(\s.*)?$/i;
const FIRST_CELL = /^\s*(?:(?:0x)?[0-9a-f]+|\\[0a-z]|\S)(?:\s|$)/i;
/** tshark follows a frame with what it made of it, such as "Reassembled TCP (5379 bytes):". */
const DERIVED_OCTETS = /^(?!Frame|Packet)\S.* \(\d+ bytes?\):$/;
/** The heads of the columns, as PowerShell and hex editors write them. */
const RULER = /00 +01 +02 +03 +04 +05 +06 +07\b/;
const RADIXES = [["0x", 16], ["0o", 8], ["", 10]] as const;
const MAX_REPEATED = 2 ** 24;

/** Other lines are titles and summaries. One that should have been a row shows in the offsets. */
function findRows(text: string): { rows: Row[]; unread: string } {
  const rows: Row[] = [];
  let [followsRepeats, isDerived] = [false, false];
  const others = text.split("\n").map((content, index) => {
    const match = ROW.exec(content);
    const [, indent = "", offset = "", colon, rest = ""] = match ?? [];
    const isLikeLast = offset.length === rows.at(-1)?.offset.length && /^0/.test(offset);
    if (content.trim() === "*") followsRepeats = true;
    else if (!match) isDerived = DERIVED_OCTETS.test(content.trim());
    else if (!isDerived && (FIRST_CELL.test(rest) || isLikeLast)) {
      const row = { line: index + 1, indent: indent.length, offset, hasColon: colon === ":" };
      rows.push({ ...row, rest: rest.trim() && rest, followsRepeats });
      followsRepeats = false;
      return "";
    }
    return isDerived || RULER.test(content) ? "" : content.replace(/^\s*(?:#|\/\/).*/, "");
  });
  return { rows, unread: others.join("\n") };
}

/** Joins the rows, with offsets in one radix. Gives the row that does not fit, if there is one. */
function assemble(
  rows: readonly Row[],
  cells: readonly (readonly number[])[],
  [prefix, radix]: typeof RADIXES[number],
  { width }: CellFormat,
): Block[] | Row {
  const blocks: Block[] = [];
  for (const [index, row] of rows.entries()) {
    if ([...row.offset].some((digit) => parseInt(digit, 16) >= radix)) return row;
    const offset = BigInt(prefix + row.offset);
    const excess = ({ base, octets }: Block): number => Number(offset - base) - octets.length;
    if (index === 0 || offset === 0n) {
      blocks.push({ indent: row.indent, base: offset, octets: [], last: [] });
    }
    // Wireshark's "Follow stream" indents one direction, and counts each apart.
    const block = blocks.slice(-2).findLast((block) =>
      block.indent === row.indent && excess(block) === 0
    ) ?? blocks.at(-1)!;
    if (row.followsRepeats && block.last.length > 0 && excess(block) < MAX_REPEATED) {
      while (excess(block) > 0) block.octets.push(...block.last);
    }
    // The size at the end says how much of the last row is filling.
    if (row.rest === "" && excess(block) < 0 && excess(block) > -width) {
      block.octets.length += excess(block);
    }
    if (excess(block) !== 0) return row;
    block.last = cells[index]!;
    for (const octet of block.last) block.octets.push(octet);
  }
  return blocks;
}

function readRows(rows: readonly Row[], file: string | undefined): Uint8Array[] {
  const format = cellFormatOf(rows.map(({ rest }) => rest), rows[0]!.hasColon);
  const cells = rows.map(({ rest, line }) => {
    const octets = readCells(rest, format);
    if (typeof octets !== "string") return octets;
    throw new InputError(`${JSON.stringify(octets)} does not belong in this dump`, file, line);
  });
  let line = 0;
  // Only od counts in octal. Elsewhere 0020 after 16 octets means that a line is missing.
  const mayBeOctal = rows[0]!.offset.length === 7 && !rows[0]!.hasColon;
  for (const radix of RADIXES.filter(([, radix]) => radix !== 8 || mayBeOctal)) {
    const outcome = assemble(rows, cells, radix, format);
    if (Array.isArray(outcome)) return outcome.map(({ octets }) => Uint8Array.from(octets));
    line = Math.max(line, outcome.line);
  }
  throw new InputError("this offset does not follow from the lines before it", file, line);
}

function readDumps(rows: readonly Row[], file: string | undefined): Uint8Array[] | undefined {
  const [first, second] = rows;
  if (!first?.rest) return undefined;
  const cell = /\S+/.exec(first.rest)![0];
  const isZero = /^0+$/.test(first.offset);
  if (isZero && (first.hasColon || cell.length !== first.offset.length)) {
    return readRows(rows, file);
  }
  // Offsets that begin elsewhere could be plain hex, unless they count the octets between them.
  if (!second && !(first.hasColon && first.offset.length >= 8)) return undefined;
  try {
    const runs = readRows(rows, file);
    return runs.length === 1 || first.hasColon ? runs : undefined;
  } catch (error) {
    if (error instanceof InputError && !first.hasColon) return undefined;
    throw error;
  }
}

/** The octets of each dump in a text, or undefined if it has no offsets. */
export function parseDump(text: string, file: string | undefined): FoundOctets | undefined {
  const { rows, unread } = findRows(text);
  const runs = readDumps(rows, file);
  return runs && { runs, unread };
}
