// Turns what the user gave to `ndnspec decode` into octets.
import { existsSync } from "node:fs";
import { Readable } from "node:stream";
import { stripVTControlCharacters } from "node:util";
import { createGunzip } from "node:zlib";
import {
  type Captured,
  isCaptureFile,
  isWholeElement,
  parseOctets,
  uncut,
} from "../../dissect/mod.ts";
import {
  decodeText,
  describeFileError,
  InputError,
  MAX_FILE_SIZE,
  messageOf,
  readBytes,
} from "../../input/mod.ts";
import { joinBytes } from "../../ndn/tlv/mod.ts";

const STANDARD_INPUT = "standard input";
const CHUNK_SIZE = 2 ** 16;
/** Enough to tell a capture by. */
const HEAD_SIZE = 12;

/** A chunk lasts only until the next is asked for. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** A capture, which is read as it comes, or else runs of octets. */
export type DecodeInput = { file?: string } & ({ capture: Chunks } | { runs: Captured[] });

function asText(bytes: Uint8Array, file: string): string | undefined {
  try {
    // A DOS editor may end a file with Ctrl-Z.
    const coloured = decodeText(bytes.at(-1) === 0x1a ? bytes.subarray(0, -1) : bytes, file);
    const text = stripVTControlCharacters(coloured);
    return /[^\P{Cc}\n\t\f]/u.test(text) ? undefined : text;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Text in a legacy encoding, whose comments or text column are not ASCII.
    const hasControls = bytes.some((octet) => octet < 0x20 && ![9, 10, 13].includes(octet));
    return hasControls
      ? undefined
      : new TextDecoder("latin1").decode(bytes).replace(/\r\n?/g, "\n");
  }
}

function parseFile(bytes: Uint8Array, file: string): Captured[] {
  const text = isWholeElement(bytes) ? undefined : asText(bytes, file);
  return text === undefined ? [uncut(bytes)] : parseOctets(text, file);
}

async function* readChunks(path: string | undefined): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(CHUNK_SIZE);
  try {
    using file = path === undefined ? undefined : await Deno.open(path);
    for (let size; (size = await (file ?? Deno.stdin).read(buffer)) !== null;) {
      yield buffer.subarray(0, size);
    }
  } catch (error) {
    throw new InputError(`cannot read: ${describeFileError(error)}`, path ?? STANDARD_INPUT);
  }
}

async function* gunzip(chunks: Chunks, file: string): AsyncGenerator<Uint8Array> {
  async function* copies(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) yield new Uint8Array(chunk);
  }
  try {
    yield* Readable.from(copies(), { objectMode: false }).compose(createGunzip());
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`cannot decompress: ${messageOf(error)}`, file);
  }
}

function fromRuns(runs: Captured[], file?: string): DecodeInput {
  const parts = runs.map(({ bytes }) => bytes);
  return isCaptureFile(parts[0]!) ? { file, capture: parts } : { file, runs };
}

async function readStream(chunks: AsyncGenerator<Uint8Array>, file: string): Promise<DecodeInput> {
  const parts: Uint8Array[] = [];
  let size = 0;
  async function readPast(limit: number): Promise<Uint8Array> {
    for (let next; size <= limit && !(next = await chunks.next()).done;) {
      parts.push(new Uint8Array(next.value));
      size += next.value.length;
    }
    return joinBytes(parts);
  }
  const head = await readPast(HEAD_SIZE);
  async function* all(): AsyncGenerator<Uint8Array> {
    yield head;
    yield* chunks;
  }
  if (isCaptureFile(head)) return { file, capture: all() };
  if (head[0] === 0x1f && head[1] === 0x8b) return await readStream(gunzip(all(), file), file);
  const bytes = await readPast(MAX_FILE_SIZE);
  if (size <= MAX_FILE_SIZE) return fromRuns(parseFile(bytes, file), file);
  await chunks.return(undefined);
  const limit = `${MAX_FILE_SIZE / 2 ** 20} MiB`;
  throw new InputError(`this is no pcap or pcapng, and anything else is limited to ${limit}`, file);
}

/** The octets in a file, binary or in any text form. */
export async function readPacketFile(path: string): Promise<Uint8Array> {
  return joinBytes(parseFile(await readBytes(path), path).map(({ bytes }) => bytes));
}

/** What the arguments stand for: a file, octets as text, or else standard input. */
export async function readInput(words: readonly string[]): Promise<DecodeInput> {
  const text = words.join(" ");
  if (words.length === 0 && Deno.stdin.isTerminal()) {
    throw new InputError("give a packet as hex, as a file, or on standard input");
  }
  if (words.length === 0 || text === "-") {
    return await readStream(readChunks(undefined), STANDARD_INPUT);
  }
  if (existsSync(text)) return await readStream(readChunks(text), text);
  if (words.length > 1 && words.every((word) => existsSync(word))) {
    throw new InputError("give one file at a time");
  }
  try {
    return fromRuns(parseOctets(text.replace(/\r\n?/g, "\n")));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const shown = text.length > 60 ? `${text.slice(0, 57)}...` : text;
    throw new InputError(`${JSON.stringify(shown)} is neither a file nor hex: ${error.reason}`);
  }
}
