import { Buffer } from "node:buffer";
import { Nack, type NackReasonName } from "../../ndn/lp/mod.ts";
import { Data, Interest, Name, type Verifier } from "../../ndn/packet/mod.ts";
import { encodeTlv, TlvType } from "../../ndn/tlv/mod.ts";
import type { ClientCounts } from "../counts.ts";
import { BATCH_SIZE, DIGEST_SIZE, sharedDigestBatch } from "../digest/digest_batch.ts";
import { type Link, rethrowUnlessMalformed } from "../engine/link.ts";
import { ACCEPT_OLD_FORMAT, DataPacketView, type PacketView } from "../engine/packet_view.ts";
import type { TrafficEventDetail, TrafficObserver } from "../events.ts";
import type { ClientPattern } from "../model.ts";
import { makeVerifier } from "../signing.ts";
import type { InterestMaker } from "./interest_maker.ts";
import type { Nonces } from "./nonces.ts";
import type { PendingTable } from "./pending.ts";
import { NONE } from "./records.ts";
import type { Tally } from "./tally.ts";

/** From this size on, a call into the runtime compares faster than a loop. */
const LONG_CONTENT = 512;

/** No digest was computed: the packet has another kind of signature. */
const NO_DIGEST = -1;

// Data waits here for the digests of its batch. A batch is settled before anything is awaited.
const views = Array.from({ length: BATCH_SIZE }, () => new DataPacketView());
const digestNumbers = new Int32Array(BATCH_SIZE);

function hasContent(view: DataPacketView, pattern: ClientPattern): boolean {
  const { bytes, contentStart, contentEnd } = view;
  const { expectedContent: expected, expectedSize } = pattern;
  const size = contentEnd - contentStart;
  if (!expected) return expectedSize === undefined || size === expectedSize;
  if (size !== expected.length) return false;
  if (size >= LONG_CONTENT) {
    return Buffer.compare(bytes.subarray(contentStart, contentEnd), expected) === 0;
  }
  for (let at = 0; at < size; at++) {
    if (bytes[contentStart + at] !== expected[at]) return false;
  }
  return true;
}

/** Checks each packet that a consumer receives, and settles the Interests that it answers. */
export class Replies {
  /** The latency of the latest Data, in milliseconds. */
  latestLatency = 0;

  readonly #digests = sharedDigestBatch();
  readonly #verifiers: (Verifier | undefined)[];
  readonly #prefixes: Uint8Array[];
  /** Whether some Interest can be answered by Data with another name than its own. */
  readonly #matchesLoosely: boolean;
  #waiting = 0;

  constructor(
    private readonly patterns: ClientPattern[],
    private readonly makers: InterestMaker[],
    private readonly table: PendingTable,
    private readonly nonces: Nonces,
    private readonly observer: TrafficObserver | undefined,
    public tally: Tally,
  ) {
    this.#verifiers = patterns.map(({ certificate }) => certificate && makeVerifier(certificate));
    this.#prefixes = makers.map(({ names }) => names.prefix.value);
    this.#matchesLoosely = patterns.some(({ canBePrefix, selectors }, index) =>
      canBePrefix || selectors ||
      makers[index]!.names.prefix.at(-1)?.type === TlvType.ImplicitSha256DigestComponent
    );
  }

  take(link: Link, frames: Uint8Array[], now: number): void {
    for (const frame of frames) {
      try {
        const packet = link.unwrap(frame);
        if (packet?.[0] === TlvType.Data && !link.header?.has("nack")) this.#takeData(packet);
        else if (packet) this.#takeOther(link, packet, now);
      } catch (error) {
        rethrowUnlessMalformed(error);
        this.tally.stray.malformed++;
      }
      if (this.#waiting === BATCH_SIZE) this.#settleWaiting(now);
    }
    this.#settleWaiting(now);
  }

  /** Ends the Interests whose lifetime is over. */
  expire(now: number): void {
    while (this.table.nextExpiry <= now) {
      const request = this.table.soonest();
      if (this.observer) this.report(request, { kind: "timeout" });
      this.#giveUp(request, "timedOut");
    }
  }

  abandonAll(): void {
    while (this.table.size > 0) this.#giveUp(this.table.soonest(), "abandoned");
  }

  report(request: number, detail: TrafficEventDetail, name?: Name): void {
    if (!this.observer?.kinds.includes(detail.kind)) return;
    const { requests } = this.table;
    this.observer.report({
      ...detail,
      pattern: requests.pattern[request]!,
      globalId: requests.globalId[request]!,
      localId: requests.localId[request]!,
      name: name ??
        Name.decode(encodeTlv(TlvType.Name, this.table.nameOf(requests.entry[request]!))),
    });
  }

  #giveUp(request: number, count: "timedOut" | "abandoned"): void {
    const { requests, entries } = this.table;
    this.tally.counts[requests.pattern[request]!]![count]++;
    entries.expired[requests.entry[request]!]!++;
    this.table.remove(request);
  }

  #takeData(packet: Uint8Array): void {
    const view = views[this.#waiting]!;
    view.read(packet);
    // Loose matching decodes the name, and a bad one must be found out here.
    if (this.#matchesLoosely) Data.decode(packet);
    digestNumbers[this.#waiting++] = view.isDigestSigned
      ? this.#digests.add(packet.subarray(view.signedStart, view.signedEnd))
      : NO_DIGEST;
  }

  #settleWaiting(now: number): void {
    this.#digests.compute();
    for (let index = 0; index < this.#waiting; index++) {
      const view = views[index]!;
      const digest = digestNumbers[index]!;
      const isIntact = digest === NO_DIGEST ||
        (view.signatureEnd - view.signatureStart === DIGEST_SIZE &&
          this.#digests.matches(digest, view.bytes, view.signatureStart));
      if (this.#matchesLoosely) this.#settleLoosely(view, isIntact, now);
      else this.#settleExactly(view, isIntact, now);
    }
    this.#digests.clear();
    this.#waiting = 0;
  }

  #settleExactly(view: DataPacketView, isIntact: boolean, now: number): void {
    const { oldest, shared } = this.table.entries;
    const entry = this.table.find(view.bytes, view.nameStart, view.nameEnd);
    if (!oldest[entry]) return this.#countSurplus(entry, view);
    const isFresh = this.#noteFirstSight(entry, view) ||
      this.table.requestWith(entry, view.nonce) !== NONE;
    shared[entry]!--;
    while (oldest[entry]) this.#answer(oldest[entry], view, isIntact, isFresh, now);
  }

  #settleLoosely(view: DataPacketView, isIntact: boolean, now: number): void {
    const { requests, entries } = this.table;
    const data = Data.decode(view.bytes);
    const related: number[] = [];
    const matching: number[] = [];
    for (let length = data.fullName.length; length > 0; length--) {
      const name = data.fullName.prefix(length);
      const entry = this.table.find(name.value, 0, name.value.length);
      if (!entry) continue;
      const { canBePrefix, selectors } = this.patterns[entries.pattern[entry]!]!;
      if (length >= data.name.length || canBePrefix || selectors) related.push(entry);
      for (const request of this.table.requestsOf(entry)) {
        if (this.#rebuild(request, name).matches(data)) matching.push(request);
      }
    }
    if (matching.length === 0) {
      const awaited = related.find((entry) => this.#isAwaited(entry));
      // Data that a pending Interest's Selectors rule out is no duplicate of anything.
      const settled = related.find((entry) => !entries.oldest[entry]);
      return this.#countSurplus(awaited ?? settled ?? NONE, view);
    }
    const isNew = related.filter((entry) => this.#noteFirstSight(entry, view)).length > 0;
    const isFresh = isNew || matching.some((request) => requests.nonce[request] === view.nonce);
    entries.shared[requests.entry[matching[0]!]!]!--;
    for (const request of matching) this.#answer(request, view, isIntact, isFresh, now);
  }

  /**
   * Whether Data was made for an Interest of ours, and comes for the first time. That Interest may
   * be over already, when a slow producer is asked for one name again and again.
   */
  #noteFirstSight(entry: number, { nonce }: PacketView): boolean {
    const { origin } = this.table.entries;
    const serial = nonce === undefined ? undefined : this.nonces.serialAfter(nonce, origin[entry]!);
    if (serial !== undefined) origin[entry] = serial;
    return serial !== undefined;
  }

  /** A pending Interest, as far as matching goes. */
  #rebuild(request: number, name: Name): Interest {
    const pattern = this.table.requests.pattern[request]!;
    const selectors = this.makers[pattern]!.selectorsOf(this.table.requests.localId[request]!);
    return new Interest({ name, canBePrefix: this.patterns[pattern]!.canBePrefix, selectors });
  }

  #answer(
    request: number,
    view: DataPacketView,
    isIntact: boolean,
    isFresh: boolean,
    now: number,
  ): void {
    const { requests, entries } = this.table;
    const index = requests.pattern[request]!;
    const pattern = this.patterns[index]!;
    const counts = this.tally.counts[index]!;
    const verifier = this.#verifiers[index];
    const isRight = hasContent(view, pattern);
    const isSigned = isIntact && (view.isDigestSigned || !pattern.expectsDigest) &&
      (!verifier || verifier.verify(Data.decode(view.bytes)));
    if (!isRight) counts.wrongContent++;
    else if (!isSigned) counts.badSignature++;
    else {
      counts.answered++;
      counts.contentBytes += view.contentEnd - view.contentStart;
      if (view.nonce === undefined) counts.cacheUnknown++;
      else if (!isFresh) counts.cached++;
    }
    const latency = this.#time(request, now);
    if (this.observer?.kinds.includes("data")) {
      const isChecked = pattern.expectedContent || pattern.expectedSize !== undefined || !isSigned;
      const isConsistent = isChecked ? isRight && isSigned : undefined;
      this.report(request, { kind: "data", isConsistent, latency }, Data.decode(view.bytes).name);
    }
    entries.shared[requests.entry[request]!]!++;
    this.table.remove(request);
  }

  /** Records the latency of a reply, and gives it. */
  #time(request: number, now: number): number {
    const { dueAt, pattern } = this.table.requests;
    const latency = this.latestLatency = now - dueAt[request]!;
    this.tally.latencies[pattern[request]!]!.record(latency);
    this.tally.lastDataAt = now;
    return latency;
  }

  #takeOther(link: Link, packet: Uint8Array, now: number): void {
    const interest = Interest.decode(packet, ACCEPT_OLD_FORMAT);
    const nack = link.header?.get("nack");
    if (!nack) return void this.tally.stray.unsolicited++;
    // The Data that came before the Nack must be settled before it.
    this.#settleWaiting(now);
    const { oldest, shared } = this.table.entries;
    const name = interest.name.value;
    const entry = this.table.find(name, 0, name.length);
    const refused = this.table.requestWith(entry, interest.nonce && interest.nonce | 0);
    if (!refused) {
      const isKnown = !oldest[entry] || this.#isAwaited(entry);
      return this.#countSurplus(isKnown ? entry : NONE, undefined);
    }
    // A forwarder keeps one Nonce for each face, so its Nack stands for the older Interests too.
    const reason = new Nack(interest, nack.reason).reasonName;
    while (reason !== "Duplicate" && oldest[entry] !== refused) {
      shared[entry]!++;
      this.#refuse(oldest[entry]!, reason, now);
    }
    this.#refuse(refused, reason, now);
  }

  #refuse(request: number, reason: NackReasonName, now: number): void {
    const index = this.table.requests.pattern[request]!;
    this.tally.counts[index]![`nacked${reason}`]++;
    if (reason === this.patterns[index]!.expectedNack) this.#time(request, now);
    if (this.observer) this.report(request, { kind: "nack", reason });
    this.table.remove(request);
  }

  /** Whether a settled Interest of this name may still get its own reply. */
  #isAwaited(entry: number): boolean {
    return this.table.entries.expired[entry]! + this.table.entries.shared[entry]! > 0;
  }

  /** Counts a reply that settles no pending Interest. */
  #countSurplus(entry: number, view: PacketView | undefined): void {
    if (!entry) return void this.#countsFor(view).unsolicited++;
    if (view) this.#noteFirstSight(entry, view);
    const { pattern, shared, expired } = this.table.entries;
    const counts = this.tally.counts[pattern[entry]!]!;
    if (shared[entry]! > 0) {
      shared[entry]!--;
      counts.redundant++;
    } else if (expired[entry]! > 0) {
      expired[entry]!--;
      counts.late++;
    } else {
      counts.duplicate++;
    }
  }

  #countsFor(view: PacketView | undefined): ClientCounts {
    const pattern = this.#prefixes.findIndex((prefix) => view?.nameStartsWith(prefix));
    return this.tally.counts[pattern] ?? this.tally.stray;
  }
}
