// Tells what runs of octets are, where no file header says so: packets, frames or structures.
import { InputError } from "../input/mod.ts";
import { guessLinkType } from "./capture/link_layer.ts";
import type { ListEntry } from "./capture/flow.ts";
import type { Captured } from "./capture/octets.ts";
import { type CaptureOptions, CaptureReader } from "./capture/reader.ts";
import { inspectPacket, inspectStructure } from "./inspect.ts";
import { extentAt, isFilled, isMeantAsPacket, isPacketType, splitPackets } from "./shape.ts";

/** Whether octets are exactly one packet or structure. Their types are letters in ASCII. */
export function isWholeElement(bytes: Uint8Array): boolean {
  const element = extentAt(bytes, 0);
  return element?.end === bytes.length && isFilled(bytes, element) === true &&
    (isPacketType(element.type) || inspectStructure(bytes) !== undefined);
}

function linkTypeOf({ bytes }: Captured, options: CaptureOptions): number | undefined {
  // A MAC address can begin like a packet.
  const isPacket = isMeantAsPacket(bytes) &&
    inspectPacket(splitPackets(bytes)[0]!, options).inspection.valid;
  return isPacket ? undefined : guessLinkType(bytes);
}

/**
 * Checks whatever the runs hold.
 *
 * @throws {InputError} If one of them is nothing that can be checked.
 */
export function readRuns(
  runs: readonly Captured[],
  options: CaptureOptions,
  file: string | undefined,
): ListEntry[] {
  const entries: ListEntry[] = [];
  const reader = new CaptureReader(options, (entry) => {
    entries.push({ ...entry, bytes: entry.bytes && new Uint8Array(entry.bytes) });
  });
  const linkTypes = runs.map((run) => linkTypeOf(run, options));
  const hasFrames = linkTypes.some((linkType) => linkType !== undefined);
  runs.forEach(({ bytes, size }, index) => {
    const [at, linkType] = [{ frame: index + 1, time: 0 }, linkTypes[index]];
    if (linkType !== undefined) return reader.read({ at, linkType, bytes, size });
    if (isMeantAsPacket(bytes)) {
      return splitPackets(bytes).forEach((packet) => reader.readBare(packet));
    }
    const place = { at, transport: "", from: "", to: "" };
    const inspection = inspectStructure(bytes, options.certificate);
    if (inspection) return entries.push({ ...place, bytes, inspection });
    // The dump of a capture has frames of every protocol.
    if (hasFrames) return entries.push({ ...place, unchecked: { cause: "not-ndn", size } });
    const subject = runs.length > 1 ? `part ${index + 1}` : "this";
    throw new InputError(
      `${subject} is not an NDN packet, a management structure, a frame or a capture: ` +
        (bytes.length > 0 ? `it begins with ${bytes.subarray(0, 8).toHex()}` : "it is empty"),
      file,
    );
  });
  reader.end();
  return entries;
}
