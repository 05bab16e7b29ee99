// Arrays and escaped strings, as C, Python, JavaScript, Go, Java and Rust write them.
import { InputError } from "../../input/mod.ts";
import { blank, type FoundOctets, lineAt } from "./unread.ts";

export const SIMPLE_ESCAPES: Readonly<Record<string, number>> = {
  "0": 0,
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  e: 27,
  '"': 34,
  "'": 39,
  "?": 63,
  "\\": 92,
};

const STRING = /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'/g;
const COMMENT = /\/\*[^]*?\*\/|\/\/.*|#.*/g;
const STRING_OR_COMMENT = new RegExp(`${STRING.source}|${COMMENT.source}`, "g");
const BRACKETS = /[[{(][^[\]{}()]*[\]})]|<Buffer [^>]*>/g;
const CHARACTER = /\\(?:x([0-9a-f]{1,2})|u00([0-9a-f]{2})|([0-3][0-7]{2}|[0-7]{1,2})|([^]))|[^]/gi;

function unescape(text: string, start: number, end: number, file: string | undefined): number[] {
  const octets: number[] = [];
  for (const match of text.slice(start, end).matchAll(CHARACTER)) {
    const [whole, hex = match[2], , octal, letter] = match;
    if (letter === "\n" || whole === "\n") continue;
    const plain = letter === undefined ? whole.charCodeAt(0) : SIMPLE_ESCAPES[letter];
    const octet = hex ? parseInt(hex, 16) : octal ? parseInt(octal, 8) : plain;
    if (octet === undefined || octet > 0xff) {
      const line = lineAt(text, start + match.index);
      throw new InputError(`${JSON.stringify(whole)} does not stand for an octet`, file, line);
    }
    octets.push(octet);
  }
  return octets;
}

/** The octets of each escaped string, or undefined if there is none. Adjacent ones are joined. */
export function parseStrings(text: string, file: string | undefined): FoundOctets | undefined {
  if (!/\\(?:x[0-9a-f]|[0-7]|u00)/i.test(text)) return undefined;
  if (/^\s*d?[^\s"'=(]?\\/.test(text) && !/^\s*["']/.test(text)) {
    const start = text.search(/\S/);
    const octets = unescape(text, start, text.trimEnd().length, file);
    return { runs: [Uint8Array.from(octets)], unread: "" };
  }
  const strings: number[][][] = [];
  let end = 0;
  for (const { 0: token, index } of text.matchAll(STRING_OR_COMMENT)) {
    if (!/^["']/.test(token)) continue;
    const between = text.slice(end, index).replace(COMMENT, "");
    if (strings.length === 0 || !/^[\s\\+.]*b?$/.test(between)) strings.push([]);
    end = index + token.length;
    strings.at(-1)!.push(unescape(text, index + 1, end - 1, file));
  }
  // A string of printable characters is a key or a label.
  const found = strings.map((parts) => Uint8Array.from(parts.flat()))
    .filter((octets) => octets.some((octet) => octet < 0x20 || octet > 0x7e));
  const unread = text.replace(
    STRING_OR_COMMENT,
    (token) => /^["'][^\\]*$/.test(token) ? token : blank(token),
  );
  return found.length > 0 ? { runs: found, unread } : undefined;
}

function parseNumber(word: string, isBareHex: boolean): number {
  const digits = word.replace(/_?[ui]8$|u$/i, "");
  if (isBareHex) return /^[0-9a-f]{1,2}$/i.test(digits) ? parseInt(digits, 16) : NaN;
  if (/^0[0-7]+$/.test(digits)) return parseInt(digits, 8);
  // Java's octets have a sign.
  if (/^-\d+$/.test(digits)) return Number(digits) >= -128 ? Number(digits) & 0xff : NaN;
  return /^(?:0x[0-9a-f]+|0b[01]+|\d+)$/i.test(digits) ? Number(digits) : NaN;
}

/** The octets of each array of numbers, or undefined if there is none. */
export function parseArrays(text: string, file: string | undefined): FoundOctets | undefined {
  const code = text.replace(COMMENT, blank)
    .replace(/\((?:byte|char|uint8_t)\)/g, blank);
  const arrays: Uint8Array[] = [];
  const unread = code.replace(BRACKETS, (group: string, index: number) => {
    const start = group.startsWith("<") ? "<Buffer".length : 1;
    const words = [...group.slice(start, -1).matchAll(/[^\s,]+/g)];
    // One word in brackets is a size, and `[u8; 28]` a type.
    if (words.length < 2 || !/^-?\d|^[a-f][0-9a-f]$/i.test(words[0]![0])) return group;
    const isBareHex = start > 1 || !/0x/i.test(group) &&
        words.every(([word]) => word.length === 2) && /\b0|[a-f]/i.test(group);
    arrays.push(Uint8Array.from(words, (word) => {
      const octet = parseNumber(word[0], isBareHex);
      if (octet <= 0xff) return octet;
      const line = lineAt(text, index + start + word.index);
      throw new InputError(`${JSON.stringify(word[0])} is not an octet`, file, line);
    }));
    return blank(group);
  });
  return arrays.length > 0 ? { runs: arrays, unread } : undefined;
}
