// Finds the packets in a TCP stream, bare or in WebSocket frames, and finds them again after a gap.
import { MAX_PACKET_SIZE } from "../../ndn/packet/mod.ts";
import { TlvType } from "../../ndn/tlv/mod.ts";
import { beginsLikePacket, extentAt, isFilled, isPacketType } from "../shape.ts";
import type { FrameStamp } from "./file.ts";
import type { Flow, Omission } from "./flow.ts";
import { OctetQueue, uncut } from "./octets.ts";
import type { StreamReceiver } from "./tcp.ts";
import {
  frameAt,
  hasKnownOpcode,
  isControl,
  MessageJoiner,
  payloadOf,
  WHOLE_BINARY,
} from "./websocket.ts";

/** No element or message is awaited beyond this size. */
const MAX_ELEMENT = 2 ** 20;
/** What is found by searching may lie inside another packet, but not for longer than this. */
const SURE_RUN = 2 * MAX_PACKET_SIZE;
/** A stream on another port is not NDN if no packet begins in this many octets. */
const MAX_SEARCH = 4 * MAX_PACKET_SIZE;
const HTTP_STARTS = ["GET ", "HTTP/1."];
const latin1 = new TextDecoder("latin1");

export class PacketStream implements StreamReceiver {
  isReading = true;
  readonly #queue = new OctetQueue();
  /** Set once the stream is known to be WebSocket. */
  #messages: MessageJoiner | undefined;
  /** Octets read as packets without a break. The sender is blamed only after a `SURE_RUN`. */
  #run: number;
  #hasPacket = false;
  /** The rest of a packet that was reported as cut. */
  #toDiscard = 0;
  #skipped = 0;
  /** Why octets are being skipped. Undefined if that has been reported. */
  #cause: Omission | undefined;
  #segmentSize = 0;
  #at: FrameStamp = { frame: 0, time: 0 };

  constructor(private readonly flow: Flow, private readonly isFromStart: boolean) {
    this.#run = isFromStart ? SURE_RUN : 0;
    this.#cause = isFromStart ? "not-ndn" : "mid-stream";
  }

  push(bytes: Uint8Array, at: FrameStamp): void {
    if (!this.isReading) return;
    const discarded = Math.min(this.#toDiscard, bytes.length);
    this.#toDiscard -= discarded;
    this.#queue.push(discarded > 0 ? bytes.subarray(discarded) : bytes);
    this.#segmentSize = bytes.length;
    this.#at = at;
    while (this.#queue.length > 0 && this.#step(this.#queue.bytes));
    if (this.#skipped > MAX_SEARCH && !this.flow.isNdn) {
      this.isReading = false;
      this.#queue.release();
    }
  }

  gap(size: number, cause: Omission, at: FrameStamp): void {
    if (!this.isReading) return;
    this.#at = at;
    const rest = this.#toDiscard || this.#abandon(cause);
    this.#toDiscard = Math.max(0, rest - size);
    if (rest >= size) return;
    this.flow.omit(cause, size - rest, at);
    this.#run = 0;
    this.#cause = undefined;
  }

  end(isClosed: boolean): void {
    const { bytes } = this.#queue;
    if (isClosed && bytes.length > 0 && !this.#messages && this.#isAtPacket(bytes)) {
      this.#emit(this.#queue.take(bytes.length));
    }
    this.#abandon("unfinished");
    this.#queue.release();
  }

  /** Reports what is under way, and gives the number of its octets that are still to come. */
  #abandon(cause: Omission): number {
    const bytes = this.#queue.take(this.#queue.length);
    const isInStep = this.#run > 0 || bytes.length > 8 && beginsLikePacket(bytes, 0) !== false;
    const frame = this.#messages && this.#run > 0 ? frameAt(bytes, 0) : undefined;
    const packet = !this.#messages && isInStep ? extentAt(bytes, 0) : undefined;
    const unjoined = this.#messages?.abandon() ?? 0;
    if (!frame && !packet && this.#run > 0) this.#cause = cause;
    if (!frame && !packet) this.#skipped += bytes.length;
    this.#reportSkipped();
    if (frame?.first === WHOLE_BINARY) {
      const size = frame.end - frame.payloadOffset;
      this.flow.receiveCut({ bytes: payloadOf(bytes, frame), size }, cause, this.#at);
    } else if (packet) {
      this.flow.receiveCut({ bytes, size: packet.end }, cause, this.#at, this.#run >= SURE_RUN);
    } else if (frame || unjoined) this.flow.omit(cause, unjoined + (frame?.end ?? 0), this.#at);
    return Math.max(0, ((frame ?? packet)?.end ?? 0) - bytes.length);
  }

  /** Reads from the head of the queue. False if more octets are needed. */
  #step(bytes: Uint8Array): boolean {
    if (this.#messages) return this.#run > 0 ? this.#readFrame(bytes) : this.#search(bytes);
    if (!this.#hasPacket && !isPacketType(bytes[0])) {
      const head = latin1.decode(bytes.subarray(0, 8));
      if (HTTP_STARTS.some((start) => start.startsWith(head))) return false;
      if (HTTP_STARTS.some((start) => head.startsWith(start))) return this.#readHandshake(bytes);
    }
    if (!this.#isAtPacket(bytes)) return this.#search(bytes);
    const end = extentAt(bytes, 0)?.end;
    if (!isPacketType(bytes[0]) || end !== undefined && end > MAX_ELEMENT) {
      this.flow.receiveStray(bytes, this.#at);
      this.#skip(1);
      this.#cause = undefined;
      return true;
    }
    if (end === undefined || end > bytes.length) return false;
    this.#emit(this.#queue.take(end));
    return true;
  }

  /** Whether a packet must begin at the head of the queue. */
  #isAtPacket(bytes: Uint8Array): boolean {
    if (this.#run < SURE_RUN) return false;
    // The first packet found may have been the payload of a frame.
    if (!this.isFromStart && bytes[0] === WHOLE_BINARY && this.#run === SURE_RUN) return false;
    return this.#hasPacket || this.flow.isNdn && isPacketType(bytes[0]);
  }

  #emit(packet: Uint8Array): void {
    this.#hasPacket = true;
    this.#run += packet.length;
    this.flow.receive(packet, this.#at);
  }

  #readHandshake(bytes: Uint8Array): boolean {
    const text = latin1.decode(bytes.subarray(0, MAX_SEARCH));
    const end = text.indexOf("\r\n\r\n");
    if (end < 0 && bytes.length < MAX_SEARCH) return false;
    if (end < 0 || !/^upgrade:.*websocket/im.test(text.slice(0, end))) {
      // A body may hold packets, but is no face.
      this.isReading = false;
      this.#queue.release();
      return false;
    }
    this.#queue.take(end + 4);
    this.#beginFrames();
    return true;
  }

  #beginFrames(): void {
    this.#messages ??= new MessageJoiner(MAX_ELEMENT);
    this.#run = SURE_RUN;
    this.flow.transport = "ws";
  }

  #readFrame(bytes: Uint8Array): boolean {
    const frame = frameAt(bytes, 0);
    if (!frame) return false;
    if (!hasKnownOpcode(frame) || frame.end > MAX_ELEMENT) {
      this.#cause = "websocket";
      this.#skipped += this.#messages!.abandon();
      this.#skip(1);
      return true;
    }
    if (frame.end > bytes.length) return false;
    const payload = payloadOf(this.#queue.take(frame.end), frame);
    const message = this.#messages!.accept(frame.first, payload);
    if (typeof message === "number") this.flow.omit("websocket", message, this.#at);
    else if (message) this.flow.receiveMessage(uncut(message), this.#at);
    return true;
  }

  #search(bytes: Uint8Array): boolean {
    // An idle WebSocket sends only pings and pongs, which hide no packet.
    const control = isControl(bytes[0]!) && frameAt(bytes, 0);
    if (control && this.#fillsSegment(bytes, 0, control.end)) {
      this.#queue.take(control.end);
      return false;
    }
    for (let at = 0; at < bytes.length; at++) {
      const isFrame = bytes[at] === WHOLE_BINARY;
      if (!isFrame && (this.#messages || !isPacketType(bytes[at]))) continue;
      const isFound = isFrame ? this.#isFrameAt(bytes, at) : this.#isPacketAt(bytes, at);
      if (isFound === false) continue;
      this.#skip(at);
      if (!isFound) return false;
      this.flow.recognize();
      this.#reportSkipped();
      if (isFrame) this.#beginFrames();
      else {
        const { end } = extentAt(bytes, at)!;
        this.#emit(this.#queue.take(end - at));
        if (this.#fillsSegment(bytes, at, end)) this.#run = Math.max(this.#run, SURE_RUN);
        this.#cause = "mid-stream";
      }
      return true;
    }
    this.#skip(bytes.length);
    return false;
  }

  #fillsSegment(bytes: Uint8Array, at: number, end: number): boolean {
    return end === bytes.length && end - at === this.#segmentSize;
  }

  #isPacketAt(bytes: Uint8Array, at: number): boolean | undefined {
    const packet = extentAt(bytes, at);
    if (!packet) return undefined;
    if (packet.end - at > MAX_SEARCH) return false;
    // Where a packet is to be expected, fewer signs will do, so that a broken one is not skipped.
    const isExpected = this.flow.isNdn &&
      (at === 0 && this.#run > 0 || this.#fillsSegment(bytes, at, packet.end));
    const begins = beginsLikePacket(bytes, at);
    if (begins === false && !isExpected) return false;
    const isWhole = isFilled(bytes, packet);
    if (packet.end > bytes.length) {
      return isWhole === false && !(isExpected && begins) ? false : undefined;
    }
    if (begins && isWhole) return true;
    if (isExpected && isWhole && isPacketType(bytes[packet.end])) return true;
    const isFollowed = packet.end === bytes.length || beginsLikePacket(bytes, packet.end);
    const hasSign = begins || isExpected && (isWhole || bytes[packet.valueOffset] === TlvType.Name);
    return hasSign === true && isFollowed;
  }

  #isFrameAt(bytes: Uint8Array, at: number): boolean | undefined {
    const frame = frameAt(bytes, at);
    if (!frame) return undefined;
    const size = frame.end - frame.payloadOffset;
    if (size > MAX_SEARCH) return false;
    const head = payloadOf(bytes, { ...frame, end: Math.min(frame.end, frame.payloadOffset + 6) });
    if (head.length > 0 && !isPacketType(head[0])) return false;
    if (head.length < Math.min(6, size)) return undefined;
    if (extentAt(head, 0)?.end !== size) return false;
    if (this.flow.isNdn && this.#fillsSegment(bytes, at, frame.end)) return true;
    const begins = beginsLikePacket(payloadOf(bytes, frame), 0);
    return frame.end > bytes.length ? begins : begins === true;
  }

  #skip(count: number): void {
    if (count === 0) return;
    this.#queue.take(count);
    this.#skipped += count;
    this.#run = 0;
  }

  #reportSkipped(): void {
    if (this.#skipped > 0 && this.#cause) this.flow.omit(this.#cause, this.#skipped, this.#at);
    // Until the stream is known as NDN, the count also bounds the search.
    if (this.flow.isNdn) this.#skipped = 0;
  }
}
