// pcap (draft-ietf-opsawg-pcap) and pcapng (draft-ietf-opsawg-pcapng), read piece by piece.
import { InputError } from "../../input/mod.ts";
import { type Captured, OctetQueue } from "./octets.ts";

/** Where in a capture something was seen. */
export interface FrameStamp {
  /** The frame's number, from 1 as in Wireshark. */
  readonly frame: number;
  /** Milliseconds since the first frame. */
  readonly time: number;
  readonly interface?: string;
}

export interface CapturedFrame extends Captured {
  readonly at: FrameStamp;
  readonly linkType: number;
}

interface Interface {
  readonly linkType: number;
  readonly snapLength: number;
  name?: string;
  ticksPerSecond: bigint;
  offsetSeconds: number;
}

/** By magic number: the ticks in a second, and the size of a record's header. */
const PCAP_KINDS = new Map<number, readonly [bigint, number]>([
  [0xa1b2c3d4, [1_000_000n, 16]],
  [0xa1b23c4d, [1_000_000_000n, 16]],
  [0xa1b2cd34, [1_000_000n, 24]],
]);
const PCAP_HEADER = 24;
const Block = { section: 0x0a0d0d0a, interface: 1, oldPacket: 2, simple: 3, packet: 6 } as const;
const InterfaceOption = { name: 2, resolution: 9, offset: 14 } as const;
const BYTE_ORDER_MAGIC = 0x1a2b3c4d;
/** Far above any frame, so a longer record is a sign of damage. */
const MAX_RECORD = 2 ** 24;

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Whether these are the first octets of a pcap or pcapng file. */
export function isCaptureFile(head: Uint8Array): boolean {
  if (head.length < 4) return false;
  const view = viewOf(head);
  return [true, false].some((isLittle) =>
    view.getUint32(0) === Block.section
      ? head.length >= 12 && view.getUint32(8, isLittle) === BYTE_ORDER_MAGIC
      : PCAP_KINDS.has(view.getUint32(0, isLittle))
  );
}

export class CaptureFile {
  readonly #queue = new OctetQueue();
  #interfaces: Interface[] = [];
  #isLittle = true;
  /** The size of a record's header in pcap, and 0 in pcapng. */
  #recordHeader: number | undefined;
  #frames = 0;
  #first: readonly [seconds: number, fraction: number] | undefined;
  #time = 0;

  /** A frame's octets last only until `onFrame` returns. */
  constructor(
    private readonly file: string | undefined,
    private readonly onFrame: (frame: CapturedFrame) => void,
  ) {}

  /** @throws {InputError} At the first damaged record. */
  push(chunk: Uint8Array): void {
    this.#queue.push(chunk);
    const { bytes } = this.#queue;
    const view = viewOf(bytes);
    let at = 0;
    for (let size; (size = this.#read(bytes, view, at)) > 0;) at += size;
    this.#queue.take(at);
  }

  /** @throws {InputError} If the file ends inside a record. */
  end(): void {
    if (this.#queue.length > 0) throw this.#error("the file is cut short");
  }

  #error(cause: string): InputError {
    const place = this.#frames > 0 ? `after frame ${this.#frames}` : "before its first frame";
    return new InputError(`${cause} ${place}`, this.file);
  }

  /** Reads one record and gives its size, or 0 if it is not all there. */
  #read(bytes: Uint8Array, view: DataView, at: number): number {
    if (bytes.length - at < 12) return 0;
    if (this.#recordHeader) return this.#readRecord(bytes, view, at, this.#recordHeader);
    if (this.#recordHeader === 0 || view.getUint32(at) === Block.section) {
      this.#recordHeader = 0;
      return this.#readBlock(bytes, view, at);
    }
    if (bytes.length < PCAP_HEADER) return 0;
    this.#isLittle = PCAP_KINDS.has(view.getUint32(0, true));
    const [ticksPerSecond, header] = PCAP_KINDS.get(view.getUint32(0, this.#isLittle))!;
    const linkType = view.getUint32(20, this.#isLittle) & 0xffff;
    this.#interfaces = [{ linkType, snapLength: 0, ticksPerSecond, offsetSeconds: 0 }];
    this.#recordHeader = header;
    return PCAP_HEADER;
  }

  #readRecord(bytes: Uint8Array, view: DataView, at: number, header: number): number {
    if (bytes.length - at < header) return 0;
    const word = (index: number): number => view.getUint32(at + 4 * index, this.#isLittle);
    const length = header + word(2);
    if (length > MAX_RECORD) throw this.#error("the file is damaged");
    if (bytes.length - at < length) return 0;
    const source = this.#interfaces[0]!;
    this.#setTime(word(0), word(1) / Number(source.ticksPerSecond));
    this.#emit(source, bytes.subarray(at + header, at + length), word(3));
    return length;
  }

  #readBlock(bytes: Uint8Array, view: DataView, at: number): number {
    const word = (index: number): number => view.getUint32(at + 4 * index, this.#isLittle);
    if (word(0) === Block.section) {
      this.#isLittle = view.getUint32(at + 8, true) === BYTE_ORDER_MAGIC;
      if (word(2) !== BYTE_ORDER_MAGIC) throw this.#error("the file is damaged");
      this.#interfaces = [];
    }
    const [type, length] = [word(0), word(1)];
    const check = (isSound: boolean): void => {
      if (!isSound) throw this.#error("the file is damaged");
    };
    check(length >= 12 && length % 4 === 0 && length <= MAX_RECORD);
    if (bytes.length - at < length) return 0;
    check(word(length / 4 - 1) === length);

    if (type === Block.interface) {
      check(length >= 20);
      this.#interfaces.push(this.#readInterface(bytes.subarray(at + 8, at + length - 4)));
    } else if (type === Block.simple) {
      const source = this.#interfaces[0]!;
      check(length >= 16 && source !== undefined);
      const kept = Math.min(word(2), source.snapLength || Infinity, length - 16);
      this.#emit(source, bytes.subarray(at + 12, at + 12 + kept), word(2));
    } else if (type === Block.packet || type === Block.oldPacket) {
      const index = type === Block.packet ? word(2) : view.getUint16(at + 8, this.#isLittle);
      const source = this.#interfaces[index]!;
      check(length >= 32 && word(5) <= length - 32 && source !== undefined);
      const ticks = BigInt(word(3)) << 32n | BigInt(word(4));
      const { ticksPerSecond: rate, offsetSeconds } = source;
      this.#setTime(Number(ticks / rate) + offsetSeconds, Number(ticks % rate) / Number(rate));
      this.#emit(source, bytes.subarray(at + 28, at + 28 + word(5)), word(6));
    }
    return length;
  }

  #readInterface(body: Uint8Array): Interface {
    const [view, isLittle] = [viewOf(body), this.#isLittle];
    const source: Interface = {
      linkType: view.getUint16(0, isLittle),
      snapLength: view.getUint32(4, isLittle),
      ticksPerSecond: 1_000_000n,
      offsetSeconds: 0,
    };
    for (let at = 8; at + 4 <= body.length;) {
      const [code, length] = [view.getUint16(at, isLittle), view.getUint16(at + 2, isLittle)];
      const value = body.subarray(at + 4, at + 4 + length);
      if (code === InterfaceOption.name) {
        source.name = new TextDecoder().decode(value).replace(/\0+$/, "");
      } else if (code === InterfaceOption.resolution && value.length === 1) {
        source.ticksPerSecond = (value[0]! & 0x80 ? 2n : 10n) ** BigInt(value[0]! & 0x7f);
      } else if (code === InterfaceOption.offset && value.length === 8) {
        source.offsetSeconds = Number(view.getBigInt64(at + 4, isLittle));
      }
      at += 4 + Math.ceil(length / 4) * 4;
    }
    return source;
  }

  #setTime(seconds: number, fraction: number): void {
    const first = this.#first ??= [seconds, fraction];
    this.#time = Math.round((seconds - first[0] + (fraction - first[1])) * 1e9) / 1e6;
  }

  #emit({ linkType, name }: Interface, bytes: Uint8Array, size: number): void {
    const at = { frame: ++this.#frames, time: this.#time, interface: name };
    this.onFrame({ at, linkType, bytes, size: Math.max(size, bytes.length) });
  }
}
