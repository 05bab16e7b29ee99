import { LpPacket, NackReason } from "../../ndn/lp/mod.ts";
import { Interest } from "../../ndn/packet/mod.ts";
import { TlvType } from "../../ndn/tlv/mod.ts";
import { type Link, rethrowUnlessMalformed } from "../engine/link.ts";
import { ACCEPT_OLD_FORMAT, InterestPacketView } from "../engine/packet_view.ts";
import { DataMaker } from "./data_maker.ts";
import type { Responder, ServerState } from "./state.ts";

/** The memory for the Interests that wait for their delay, on one thread. */
const DELAY_MEMORY = 32 * 2 ** 20;
/** What a delayed Interest takes beside its own octets. */
const DELAY_OVERHEAD = 320;
/** Milliseconds until a congested link is tried again. */
const CONGESTION_PAUSE = 5;

interface Delayed {
  readonly packet: Uint8Array;
  readonly pitToken: Uint8Array | undefined;
  readonly dueAt: number;
  next?: Delayed;
}

/** The delayed Interests of one responder, which fall due in the order they came. */
interface DelayQueue {
  first?: Delayed;
  last?: Delayed;
}

/** Answers the Interests that come on one face. */
export class TrafficProducer {
  readonly #view = new InterestPacketView();
  readonly #maker: DataMaker;
  readonly #queues = new Map<Responder, DelayQueue>();

  constructor(readonly link: Link, private readonly server: ServerState) {
    this.#maker = new DataMaker(link);
  }

  /** Answers a batch. It waits while the link is congested, which holds the peer back. */
  async receive(frames: Uint8Array[]): Promise<void> {
    for (let taken = 0; taken < frames.length;) {
      taken = this.#takeSome(frames, taken);
      this.#maker.flush();
      if (this.link.isCongested) await this.link.room;
    }
  }

  /** Sends the delayed answers that are due, and gives the time of the next. */
  tick(now: number): number {
    for (const [responder, queue] of this.#queues) {
      while (queue.first && queue.first.dueAt <= now && !this.link.isCongested) {
        const { packet, pitToken } = this.#takeFirst(queue);
        this.#view.read(packet);
        this.#answer(responder, pitToken);
      }
      // Each change of settings brings new responders.
      if (!queue.first) this.#queues.delete(responder);
    }
    this.#maker.flush();
    return Math.max(this.nextDue, this.link.isCongested ? now + CONGESTION_PAUSE : 0);
  }

  /** When the first delayed answer is due. */
  get nextDue(): number {
    let next = Infinity;
    for (const { first } of this.#queues.values()) next = Math.min(next, first?.dueAt ?? Infinity);
    return next;
  }

  /** Counts the delayed Interests as dropped. */
  abandon(): void {
    for (const [{ counts }, queue] of this.#queues) {
      for (; queue.first; this.#takeFirst(queue)) counts.dropped++;
    }
  }

  #takeSome(frames: Uint8Array[], start: number): number {
    const { link, server } = this;
    const now = performance.now();
    for (let index = start; index < frames.length; index++) {
      try {
        const packet = link.unwrap(frames[index]!);
        if (packet?.[0] === TlvType.Interest && !link.header?.has("nack")) this.#take(packet, now);
        else if (packet) server.stray.unsolicited++;
      } catch (error) {
        rethrowUnlessMalformed(error);
        server.stray.malformed++;
      }
      if (link.isCongested) return index + 1;
    }
    return frames.length;
  }

  #take(packet: Uint8Array, now: number): void {
    const { server } = this;
    if (server.received >= server.limit) return;
    this.#view.read(packet);
    const responder = this.#findResponder();
    if (!responder) return void server.stray.unsolicited++;
    const { counts, pattern, verifier } = responder;
    const isObserved = server.observer?.kinds.includes("received");
    const interest = verifier || isObserved
      ? Interest.decode(packet, ACCEPT_OLD_FORMAT)
      : undefined;
    const globalId = ++server.received;
    const localId = ++counts.received;
    if (isObserved) {
      const event = { pattern: responder.index, globalId, localId, name: interest!.name };
      server.observer!.report({ kind: "received", ...event });
    }

    const pitToken = this.link.header?.get("pitToken");
    if (verifier && !verifier.verify(interest!)) counts.badSignature++;
    else if (pattern.delay) this.#delay(responder, packet, pitToken, now + pattern.delay);
    else this.#answer(responder, pitToken);
  }

  #findResponder(): Responder | undefined {
    for (const responder of this.server.responders) {
      if (this.#view.nameStartsWith(responder.prefix)) return responder;
    }
    return undefined;
  }

  /** Answers the Interest that is in view. */
  #answer({ pattern, template, counts }: Responder, pitToken: Uint8Array | undefined): void {
    const { nackPercent = 0, silencePercent = 0, nackReason = "NoRoute", signing } = pattern;
    const draw = nackPercent + silencePercent > 0 ? this.server.random.fraction() * 100 : 100;
    if (draw < silencePercent) {
      counts.silenced++;
    } else if (draw < silencePercent + nackPercent) {
      const nack = { reason: nackReason === "None" ? undefined : NackReason[nackReason] };
      this.#maker.write(new LpPacket({ pitToken, nack, fragment: this.#view.bytes }).encode());
      counts.nacked++;
    } else if (template && this.#maker.answer(template, this.#view, pitToken)) {
      counts.answered++;
      if (template.suffix.length > 0 && this.#view.needsExactName) counts.unmatchable++;
    } else {
      counts.dropped++;
      if (template) counts.oversized++;
      if (signing?.kind === "unavailable") this.server.fault ??= signing.reason;
    }
  }

  #delay(
    responder: Responder,
    packet: Uint8Array,
    pitToken: Uint8Array | undefined,
    dueAt: number,
  ): void {
    if (this.server.delayedBytes > DELAY_MEMORY) return void responder.counts.dropped++;
    this.server.delayedBytes += packet.length + DELAY_OVERHEAD;
    // Copies, because a view would keep its whole batch in memory.
    const delayed: Delayed = { packet: packet.slice(), pitToken: pitToken?.slice(), dueAt };
    const queue = this.#queues.get(responder) ?? {};
    this.#queues.set(responder, queue);
    if (queue.first) queue.last!.next = delayed;
    else queue.first = delayed;
    queue.last = delayed;
  }

  #takeFirst(queue: DelayQueue): Delayed {
    const delayed = queue.first!;
    queue.first = delayed.next;
    this.server.delayedBytes -= delayed.packet.length + DELAY_OVERHEAD;
    return delayed;
  }
}
