// Turns octets that were written down in any common way back into octets.
import { InputError } from "../../input/mod.ts";
import { fromHex, joinBytes } from "../../ndn/tlv/mod.ts";
import { isCaptureFile } from "../capture/file.ts";
import { guessLinkType } from "../capture/link_layer.ts";
import { type Captured, uncut } from "../capture/octets.ts";
import { inspectStructure } from "../inspect.ts";
import { beginsLikePacket, extentAt, isMeantAsPacket, splitPackets } from "../shape.ts";
import { parseDump } from "./dump.ts";
import { parseArrays, parseStrings } from "./literals.ts";
import { wholeRuns } from "./unread.ts";
import { parseDetailedFrames } from "./wireshark.ts";

function isFrame(bytes: Uint8Array): boolean {
  return guessLinkType(bytes) !== undefined;
}

/** Whether a frame's packet is left to the next line. */
function isOnlyHeaders(line: Uint8Array): boolean {
  return isFrame(line) && !line.some((_octet, at) => beginsLikePacket(line, at));
}

/** Lines are one run of octets, unless each is a frame, or a packet that the next would spoil. */
function joinLines(lines: readonly Uint8Array[]): Uint8Array[] {
  const joined = joinBytes(lines);
  const isWhole = (packet: Uint8Array): boolean => extentAt(packet, 0)?.end === packet.length;
  const areApart = lines.every(isFrame) ||
    lines.every((line) => beginsLikePacket(line, 0) || isFrame(line)) &&
      !splitPackets(joined).every(isWhole) && !isOnlyHeaders(lines[0]!);
  return areApart ? [...lines] : [joined];
}

/** Hex in any case, with blanks, commas, colons or dashes between, and `0x` or `\x` in front. */
function parseHex(text: string, file: string | undefined): Uint8Array[] {
  const lines = text.split("\n").map((line, index) => {
    const bare = line.replace(/(?:^|\s)(?:#|\/\/).*/, "").replace(/\b0x([0-9a-f])\b/gi, "0$1")
      .replace(/(?<=\b[0-9a-f]{2})-(?=[0-9a-f]{2}\b)|\b0x|\\x|[\s,:"'`]|;\s*$/gi, "");
    const stray = /[^0-9a-f]/iu.exec(bare)?.[0];
    if (stray === undefined) return bare;
    const cause = bare === "*"
      ? "* stands for repeated lines, and without offsets their number is lost; use od -v"
      : `${JSON.stringify(stray)} is not a hex digit, and this is not a packet in base64`;
    throw new InputError(cause, file, index + 1);
  }).filter((line) => line !== "");
  const digits = lines.join("");
  if (digits === "") throw new InputError("there is nothing to decode", file);
  if (digits.length % 2 !== 0) {
    throw new InputError(`there are ${digits.length} hex digits, an odd number`, file);
  }
  const hasWholeOctets = lines.every((line) => line.length % 2 === 0);
  return hasWholeOctets ? joinLines(lines.map(fromHex)) : [fromHex(digits)];
}

function isKnown(bytes: Uint8Array): boolean {
  return isMeantAsPacket(bytes) || isCaptureFile(bytes) || isFrame(bytes) ||
    inspectStructure(bytes) !== undefined;
}

/** Hex with a typing mistake is often valid base64 too, so base64 must give something known. */
function parseBase64(text: string): Uint8Array[] | undefined {
  // Wireshark's "Follow stream" as YAML.
  const blocks = [...text.matchAll(/!!binary \|\n((?:[ \t]+[\w+/=]+(?:\n|$))+)/g)];
  const letters = (blocks.length > 0 ? blocks.map(([, block]) => block).join("") : text)
    .replace(/^-----(?:BEGIN|END) .*|^(?:MIME-Version|Content-[\w-]+):.*|[\s"'`]/gm, "")
    .replaceAll("-", "+").replaceAll("_", "/");
  try {
    const parts = letters.split(/(?<==)(?!=)/).map((part) => Uint8Array.fromBase64(part));
    return isKnown(parts[0]!) ? joinLines(parts) : undefined;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function parseRuns(text: string, file: string | undefined): Uint8Array[] {
  const isPlainHex = /^[\s,:0-9a-f]*$/i.test(
    text.replace(/^\s*\\x(?![^]*\\)|\\x[0-9a-f]{2}(?![0-9a-f])/gi, ""),
  );
  const dumps = parseDump(text, file);
  if (dumps) return wholeRuns(dumps, file);
  if (isPlainHex) return parseHex(text, file);
  const base64 = parseBase64(text);
  if (base64) return base64;
  const literals = parseStrings(text, file) ?? parseArrays(text, file);
  return literals ? wholeRuns(literals, file) : parseHex(text, file);
}

/**
 * The runs of octets in a text: one for each dump, array or string.
 *
 * @throws {InputError} If it is in no known form, or has a mistake.
 */
export function parseOctets(original: string, file?: string): Captured[] {
  // What a chat, a mail or a word processor adds.
  const text = original.replace(/^```.*/gm, "").replace(/[^\S\n\t]/g, " ")
    .replace(/[\u200b\u2060]/g, "");
  return parseDetailedFrames(text, file) ?? parseRuns(text, file).map(uncut);
}
