import {
  buildTree,
  type Captured,
  CaptureFile,
  type CaptureOptions,
  CaptureReader,
  type ListEntry,
  readRuns,
} from "../../dissect/mod.ts";
import { InputError } from "../../input/mod.ts";
import { Certificate, SecurityError } from "../../ndn/security/mod.ts";
import { DecodeError } from "../../ndn/tlv/mod.ts";
import { counted } from "../../reports/mod.ts";
import { type Command, defineCommand } from "../commander.ts";
import { ExitCode } from "../exit_code.ts";
import { print, printError } from "../output.ts";
import { collectOnGrowth } from "./heap.ts";
import { type Chunks, readInput, readPacketFile } from "./input.ts";
import { type ListFlags, Listing } from "./listing.ts";
import { renderFindings, renderJson, renderPacket, renderPath, renderTree } from "./render.ts";

interface DecodeFlags extends ListFlags {
  port?: number[];
  format02?: boolean;
  contentTransforms?: boolean;
}

async function readCertificate(path: string): Promise<Certificate> {
  try {
    const certificate = Certificate.decode(await readPacketFile(path));
    // An unusable key is a fault of the file, not a verdict on the packet.
    void certificate.publicKey;
    return certificate;
  } catch (error) {
    if (!(error instanceof DecodeError || error instanceof SecurityError)) throw error;
    throw new InputError(`not a usable certificate: ${error.message}`, path);
  }
}

function parsePorts(text: string, earlier: number[] = []): number[] {
  const ports = text.split(",").map((word) => /^\s*\d+\s*$/.test(word) ? Number(word) : 0);
  if (ports.every((port) => port >= 1 && port <= 0xffff)) return [...earlier, ...ports];
  throw new InputError(`--port takes numbers from 1 to 65535, not ${JSON.stringify(text)}`);
}

function showPacket(entry: ListEntry, flags: DecodeFlags): void {
  const [bytes, inspection] = [entry.bytes!, entry.inspection!];
  const { valid, kind, size, signature } = inspection;
  if (entry.transport) inspection.notes.push(`It was in a frame: ${renderPath(entry)}.`);
  if (flags.json) print(renderJson({ format: 1, ...inspection, elements: buildTree(bytes) }));
  else {
    const tree = flags.summary ? "" : renderPacket(bytes, inspection);
    const verdict = valid ? [`Valid ${kind}, ${counted(size, "octet")}.`] : [];
    print([...tree ? [tree, ""] : [], ...verdict, ...renderFindings(inspection)].join("\n"));
  }
  if (!valid || signature?.verified === false) Deno.exitCode = ExitCode.failure;
}

/** A Name or a SignatureInfo is no packet, but its elements can be shown. */
function showElements(bytes: Uint8Array, flags: DecodeFlags): void {
  const elements = buildTree(bytes);
  if (elements.length !== 1 || !elements[0]!.children || elements[0]!.truncated) return;
  if (flags.json) print(renderJson({ format: 1, size: bytes.length, notes: [], elements }));
  else print(renderTree(elements, undefined).join("\n"));
}

/** An invalid packet outweighs a damaged file, in which the rest could not be judged. */
function conclude({ summary }: Listing, file: string | undefined, damage?: InputError): void {
  if (summary.hasFailure) {
    if (damage) printError(`ndnspec: ${damage.message}`);
    Deno.exitCode = ExitCode.failure;
  } else if (damage) throw damage;
  else if (summary.isInconclusive) Deno.exitCode = ExitCode.failure;
  else if (summary.checked === 0) throw new InputError(summary.emptiness, file);
}

async function listCapture(
  chunks: Chunks,
  file: string | undefined,
  options: CaptureOptions,
  flags: DecodeFlags,
): Promise<void> {
  const listing = new Listing(flags, true);
  const reader = new CaptureReader(options, (entry) => listing.add(entry));
  const capture = new CaptureFile(file, (frame) => reader.read(frame));
  const collect = collectOnGrowth();
  let damage: InputError | undefined;
  try {
    for await (const chunk of chunks) {
      capture.push(chunk);
      listing.flush();
      collect();
    }
    capture.end();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    damage = error;
  }
  listing.end(reader.end());
  conclude(listing, file, damage);
}

function listRuns(
  runs: Captured[],
  file: string | undefined,
  options: CaptureOptions,
  flags: DecodeFlags,
): void {
  let entries: ListEntry[];
  try {
    entries = readRuns(runs, options, file);
  } catch (error) {
    if (runs.length === 1) showElements(runs[0]!.bytes, flags);
    throw error;
  }
  // A fragment on its own is not expected to make a packet.
  const [only, ...others] = entries.filter(({ unchecked }) => unchecked?.cause !== "lp-fragments");
  if (only?.inspection && others.length === 0) return showPacket(only, flags);
  const listing = new Listing(flags, false);
  for (const entry of entries) listing.add(entry);
  if (entries.length > 0) listing.end();
  conclude(listing, file);
}

async function decode(words: string[], flags: DecodeFlags): Promise<void> {
  const certificate = flags.verify === undefined ? undefined : await readCertificate(flags.verify);
  const { format02, contentTransforms, port: ports } = flags;
  const options = { format02, contentTransforms, ports, certificate };
  const input = await readInput(words);
  if ("capture" in input) await listCapture(input.capture, input.file, options, flags);
  else listRuns(input.runs, input.file, options, flags);
}

export function decodeCommand(): Command {
  return defineCommand("decode", "show and check a packet, or the packets of a capture", [
    "decode 050b07030801610a0401020304",
    "decode capture.pcapng --summary",
    "decode packet.bin --verify producer.cert --json",
  ])
    .argument(
      "[packet...]",
      "hex, or a file: pcap, pcapng, binary, hex dump or base64; standard input if absent or -",
    )
    .option("--json", "print JSON")
    .option("--tree", "show the elements of each packet in a capture")
    .option("--summary", "print the summary without the list")
    .option("--port <ports>", "take all traffic on these UDP and TCP ports as NDN", parsePorts)
    .option("--verify <certfile>", "exit 1 unless the signature holds under this certificate's key")
    .option("--format02", "accept Selectors and Scope of the formats before 0.3")
    .option("--content-transforms", "accept the proposed EncryptionType and CompressionType")
    .action(decode);
}
