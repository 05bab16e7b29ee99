// Builds captures for the tests of this folder and of `decode`.
import { Buffer } from "node:buffer";
import { CaptureFile } from "./capture/file.ts";
import { type CaptureOptions, CaptureReader } from "./capture/reader.ts";

type Part = Uint8Array | string;

/** Joins octets and hex. */
export function octets(...parts: Part[]): Buffer {
  return Buffer.concat(
    parts.map((part) => typeof part === "string" ? Buffer.from(part, "hex") : part),
  );
}

export function hex(number: number, size: number): string {
  return (number >>> 0).toString(16).padStart(2 * size, "0");
}

export function ethernet(type: string, payload: Part, to = "020000000002", from = "020000000001") {
  return octets(to, from, type, payload);
}

export interface Path {
  ports?: [number, number];
  isBack?: boolean;
  isIpv6?: boolean;
}

/** `fragment` is the identification, the offset and whether more follow. */
export function ip(protocol: number, body: Uint8Array, path: Path, fragment?: number[]): Buffer {
  const hosts = ["01", "02"].map((last) => (path.isIpv6 ? "fd".padEnd(30, "0") : "0a0000") + last);
  if (path.isBack) hosts.reverse();
  const [id = 0, offset = 0, more = 0] = fragment ?? [];
  if (!path.isIpv6) {
    const fields = hex(20 + body.length, 2) + hex(id, 2) + hex(more << 13 | offset / 8, 2);
    return ethernet("0800", octets("4500", fields, "40", hex(protocol, 1), "0000", ...hosts, body));
  }
  const extension = fragment ? `${hex(protocol, 1)}00${hex(offset | more, 2)}${hex(id, 4)}` : "";
  const fields = hex(body.length + extension.length / 2, 2) + hex(fragment ? 44 : protocol, 1);
  return ethernet("86dd", octets("60000000", fields, "40", ...hosts, extension, body));
}

function portsOf({ ports = [40000, 6363], isBack }: Path): string {
  return (isBack ? ports.toReversed() : ports).map((port) => hex(port, 2)).join("");
}

export function datagram(payload: Part, path: Path = {}): Buffer {
  const body = octets(payload);
  return octets(portsOf(path), hex(8 + body.length, 2), "0000", body);
}

export function udp(payload: Part, path: Path = {}): Buffer {
  return ip(17, datagram(payload, path), path);
}

export const [FIN, SYN, RST] = [1, 2, 4];

export function tcp(
  sequence: number,
  payload: Part,
  path: Path & { flags?: number; ack?: number } = {},
): Buffer {
  const flags = (path.flags ?? 0) | (path.ack === undefined ? 0 : 16);
  const fields = [hex(sequence, 4), hex(path.ack ?? 0, 4), "50", hex(flags, 1), "ffff00000000"];
  return ip(6, octets(portsOf(path), ...fields, payload), path);
}

export function webSocketFrame(first: number, payload: Uint8Array, isMasked = false): Buffer {
  const [{ length }, key] = [payload, isMasked ? octets("a1b2c3d4") : octets()];
  const size = hex(Math.min(126, length) | (isMasked ? 0x80 : 0), 1) +
    (length < 126 ? "" : hex(length, 2));
  const masked = Uint8Array.from(payload, (octet, at) => octet ^ (key[at % 4] ?? 0));
  return octets(hex(first, 1), size, key, masked);
}

/** A big-endian pcap. A frame comes a millisecond after the last, or at the time given with it. */
export function pcap(
  frames: (Uint8Array | [number, Uint8Array])[],
  { linkType = 1, snapLength = 0xffff } = {},
): Buffer {
  const records = frames.map((entry, index) => {
    const [time, frame] = Array.isArray(entry) ? entry : [index, entry];
    const kept = frame.subarray(0, snapLength);
    const words = [time / 1000, time % 1000 * 1000, kept.length, frame.length];
    return octets(...words.map((word) => hex(word, 4)), kept);
  });
  const header = `a1b2c3d400020004${hex(0, 8)}${hex(snapLength, 4)}${hex(linkType, 4)}`;
  return Buffer.concat([octets(header), ...records]);
}

/** Reads a capture in small chunks. Each line is a packet's kind and name, a rule or a cause. */
export function list(file: Uint8Array, options: CaptureOptions = {}) {
  const lines: string[] = [];
  const entries: object[] = [];
  const reader = new CaptureReader(options, (entry) => {
    const { kind, name, error } = entry.inspection ?? {};
    entries.push(entry);
    lines.push(entry.unchecked?.cause ?? (error ? `invalid ${error.code}` : `${kind} ${name}`));
  });
  const capture = new CaptureFile("file", (frame) => reader.read(frame));
  for (let at = 0; at < file.length; at += 61) capture.push(file.subarray(at, at + 61));
  capture.end();
  return { ...reader.end(), lines, entries };
}
