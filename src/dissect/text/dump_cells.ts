// The cells of one row of a dump, and the column of text that may follow them.
import { SIMPLE_ESCAPES } from "./literals.ts";

export interface CellFormat {
  readonly pattern: RegExp;
  readonly radix: number;
  /** The last row may be filled up to a multiple of this many octets. */
  readonly width: number;
  readonly isLittleEndian?: boolean;
}

const HEX: CellFormat = { pattern: /^(?:0x)?(?:[0-9a-f]{2})+$/i, radix: 16, width: 1 };
const BITS: CellFormat = { pattern: /^[01]{8}$/, radix: 2, width: 1 };
const OCTAL: CellFormat = { pattern: /^[0-3][0-7]{2}$/, radix: 8, width: 1 };
const DECIMAL: CellFormat = { pattern: /^(?:1?\d?\d|2[0-4]\d|25[0-5])$/, radix: 10, width: 1 };
const OCTAL_WORDS: CellFormat = {
  pattern: /^[01][0-7]{5}$/,
  radix: 8,
  width: 2,
  isLittleEndian: true,
};
/** `od -c`, whose cells are four columns wide and may be blank. */
const CHARACTERS: CellFormat = { pattern: /^(?:[0-3][0-7]{2}|\\[0a-z]|\S)$/, radix: 8, width: 16 };

function octetsOf(cell: string, { radix, width, isLittleEndian }: CellFormat): number[] {
  const number = parseInt(cell, radix);
  const octets = radix === 16
    ? Array.from(Uint8Array.fromHex(cell.replace(/^0x/i, "")))
    : width === 2
    ? [number >> 8, number & 0xff]
    : [number];
  return isLittleEndian ? octets.reverse() : octets;
}

/** Whether `text` shows these octets, with a mark such as a dot for those that cannot be printed. */
function shows(text: string, octets: readonly number[]): boolean {
  const expected = octets.filter((octet) => octet !== 0x20);
  const marks = [...text.replace(/\s/g, "")];
  if (marks.length === expected.length + 2 && /^[|>].*[|<]$/.test(text)) marks.splice(0, 1);
  else if (marks.length !== expected.length) return false;
  return expected.every((octet, at) =>
    octet < 0x20 || octet > 0x7e ? /\W/.test(marks[at]!) : marks[at]!.charCodeAt(0) === octet
  );
}

/** The octets, and whether a text column bears them out; or else the word that is no cell. */
function split(rest: string, format: CellFormat): [number[], boolean] | string {
  const octets: number[] = [];
  /** Where a text column that does not match the cells, as after an edit, would begin. */
  let beforeGap: number | undefined;
  let end = 0;
  let digits = Infinity;
  for (const { 0: word, index } of rest.matchAll(/\S+/g)) {
    const isCell = format.pattern.test(word) && (format.radix !== 16 || word.length <= digits);
    const gap = octets.length > 0 ? rest.slice(end, index) : "";
    const isApart = gap.length > 1 || gap === "\t";
    if ((isApart || !isCell) && shows(rest.slice(index).trim(), octets)) return [octets, true];
    if (isApart) beforeGap = octets.length;
    if (!isCell) {
      const tail = rest.slice(index).trim();
      const isText = beforeGap === octets.length && tail.length <= octets.length + 3 &&
        (gap.length > 2 || tail.length >= octets.length || !tail.includes(" "));
      return isText ? [octets, false] : word;
    }
    for (const octet of octetsOf(word, format)) octets.push(octet);
    digits = Math.min(digits, word.length);
    end = index + word.length;
  }
  return [octets, false];
}

function readCharacters(rest: string): number[] | string {
  const octets: number[] = [];
  for (const [padded] of rest.matchAll(/.{4}/g)) {
    const cell = padded.trim() || " ";
    const octet = cell.length === 1
      ? cell.charCodeAt(0)
      : cell.length === 2
      ? SIMPLE_ESCAPES[cell[1]!]
      : parseInt(cell, 8);
    if (cell !== " " && !CHARACTERS.pattern.test(cell) || octet === undefined) return cell;
    octets.push(octet);
  }
  return octets;
}

/** The octets of a row, or the word in it that is no cell. */
export function readCells(rest: string, format: CellFormat): number[] | string {
  if (format === CHARACTERS) return readCharacters(rest);
  const outcome = split(rest, format);
  return typeof outcome === "string" ? outcome : outcome[0];
}

/** `rows` are without their offsets. od and hexdump put no colon after those, and swap words. */
export function cellFormatOf(rows: readonly string[], hasColon: boolean): CellFormat {
  const first = rows[0]!;
  const words = first.trim().split(/\s+/);
  const digits = words[0]!.replace(/^0x/i, "").length;
  if (!hasColon && /^(?: [ \S]{2}\S| {4})+\s*$/.test(first) && /\\/.test(rows.join(""))) {
    if (words.every((word) => CHARACTERS.pattern.test(word))) return CHARACTERS;
  }
  if (digits % 2 === 1) {
    return words.slice(0, 4).every((word) => OCTAL.pattern.test(word)) ? OCTAL : DECIMAL;
  }
  if (digits === 6 && !hasColon) return OCTAL_WORDS;
  if (words.length > 2 && words.slice(0, 3).every((word) => BITS.pattern.test(word))) return BITS;
  if (digits === 2) return HEX;
  const swapped = { ...HEX, width: digits / 2, isLittleEndian: true };
  const isShown = (format: CellFormat): boolean => split(first, format)[1] === true;
  if (isShown(HEX)) return HEX;
  const endsInSize = rows.at(-1) === "";
  return isShown(swapped) || !hasColon && endsInSize || /^0x/i.test(words[0]!) ? swapped : HEX;
}
