import { DEFAULT_INTEREST_LIFETIME } from "../../ndn/packet/mod.ts";
import { TlvType } from "../../ndn/tlv/mod.ts";
import type { Link } from "../engine/link.ts";
import type { TrafficObserver } from "../events.ts";
import { LIMITS } from "../limits.ts";
import { deriveSeed, Random } from "../load/random.ts";
import { makeSchedule, portionOf, type Share, withRate } from "../load/schedule.ts";
import type { ClientPlan, Load, LoadShape } from "../model.ts";
import type { InterestMaker, Template } from "./interest_maker.ts";
import { makeKeys } from "./names.ts";
import { Nonces } from "./nonces.ts";
import { PendingTable, type TableLimits } from "./pending.ts";
import { Replies } from "./replies.ts";
import { LOOK_INTERVAL, StallWatch } from "./stall_watch.ts";
import type { Tally } from "./tally.ts";

/** Settled names that all consumers together remember. */
const HISTORY = 16_384;
/** Octets for the names of all consumers together. */
const NAME_MEMORY = 16 * 2 ** 20;
/** An Interest that could not be sent for this many milliseconds is given up. */
const SEND_TIMEOUT = 4000;
/** When a schedule ends, an Interest that is only this many milliseconds late was not held up. */
const GRACE = 100;
/** Milliseconds between looks at what needs no precision, such as timeouts. */
const COARSE_TICK = 5;
/** The most Interests in one go, so that replies are read in between. Signing is slow. */
const SEND_BATCH = { plain: 1024, signed: 8 };
const IDLE = -1;
/** An LpPacket with no field. */
const IDLE_PACKET = Uint8Array.of(TlvType.LpPacket, 0);

/** What the consumers on one thread have in common. */
export interface ClientState {
  readonly plan: ClientPlan;
  /** One for each pattern. */
  readonly makers: InterestMaker[];
  readonly seed: number;
  readonly observer: TrafficObserver | undefined;
}

function tableLimits(makers: InterestMaker[], consumers: number): TableLimits {
  const nameSize = Math.max(...makers.map(({ largest }) => largest.nameEnd - largest.nameStart)) +
    1;
  const fit = (wanted: number, memory: number): number =>
    Math.ceil(Math.min(wanted, memory / nameSize) / consumers);
  const history = Math.max(64, fit(HISTORY, NAME_MEMORY / 4));
  return { nameSize, pending: fit(LIMITS.pending, NAME_MEMORY), history };
}

/** Sends the Interests of one face, when they are due. */
export class TrafficConsumer {
  readonly replies: Replies;

  readonly #table: PendingTable;
  readonly #makers: InterestMaker[];
  readonly #plan: ClientPlan;
  readonly #isObserved: boolean;
  /** By pattern, each made at its first use. */
  readonly #keys: (() => number)[] = [];
  readonly #weightSums: number[];
  readonly #sendBatch: number;
  readonly #random: Random;
  readonly #timing: Random;
  readonly #nonces = new Nonces();
  readonly #stalls = new StallWatch();

  /** The consumers that send a copy of each Interest of this one, and none of their own. */
  readonly #followers: TrafficConsumer[] = [];
  /** The consumer that sends its Interests: itself, unless it follows another. */
  #leader: TrafficConsumer = this;

  #isSending = false;
  #endsWithIdlePackets = false;
  #shape: LoadShape | undefined;
  #schedule: (() => number) | undefined;
  /** The time from which the schedule counts. */
  #origin = 0.5;
  #window = 0;
  #remaining = 0;
  #dueAt = 0.5;
  #endsAt = 0.5;
  // The next Interest, once it is made. It may have to wait for the last of its name.
  #next: Template | undefined;
  #nextPattern = 0;
  #nextNonce = 0;
  #nextKey = 0;

  constructor(
    readonly link: Link,
    { plan, makers, seed, observer }: ClientState,
    private readonly share: Share,
    tally: Tally,
  ) {
    const { patterns } = this.#plan = plan;
    this.#isObserved = observer !== undefined;
    this.#random = new Random(deriveSeed(seed, 1, share.index));
    this.#timing = new Random(deriveSeed(seed, 2, share.index));
    this.#makers = makers;
    this.#sendBatch = SEND_BATCH[patterns.some(({ signing }) => signing) ? "signed" : "plain"];
    let sum = 0;
    this.#weightSums = patterns.map(({ weight }) => sum += weight);
    const lifetimes = patterns.map(({ lifetime }) => lifetime ?? DEFAULT_INTEREST_LIFETIME);
    this.#table = new PendingTable(tableLimits(this.#makers, share.count), lifetimes);
    this.replies = new Replies(patterns, this.#makers, this.#table, this.#nonces, observer, tally);
  }

  /** Whether all is sent and settled. */
  get isDone(): boolean {
    return !this.#isSending && this.#table.size === 0;
  }

  begin(load: Load, tally: Tally): void {
    const { shape, count = Infinity, duration = Infinity, endsWithIdlePackets = false } = load;
    this.#endsWithIdlePackets = endsWithIdlePackets;
    this.replies.tally = tally;
    // A follower has Interests pending before its first look, and the time between runs is no stall.
    this.#stalls.look(tally.startedAt, false);
    this.#remaining = portionOf(count, this.share);
    this.#endsAt = tally.startedAt + duration;
    this.#follow(shape, tally.startedAt);
    this.#isSending = this.#leader === this;
  }

  /** From now on, this one asks for the names of another, and at the same moment. */
  joinWith(leader: TrafficConsumer): void {
    this.#leader = leader;
    leader.#followers.push(this);
  }

  /** Goes on at another rate, with a schedule that owes nothing to the last. */
  changeRate(rate: number, now: number): void {
    if (this.#schedule) this.#send(now);
    if (!this.#isSending || now >= this.#endsAt) return;
    this.#giveUpBefore(this.#overdueAt(now));
    const shape = this.#shape!;
    // The part of an interval that is left carries over, or each change would add an Interest.
    const origin = shape.kind === "constant" && this.#dueAt > now
      ? now + ((this.#dueAt - now) * shape.rate - this.share.index * 1000) / rate
      : now;
    this.#follow(withRate(shape, rate), origin);
  }

  /** As if the duration ended now. */
  stopSending(now: number): void {
    this.#endsAt = Math.min(this.#endsAt, now);
  }

  /** Cuts the run short. */
  abandon(now: number): void {
    if (this.#isSending) this.#endSending(now, this.#overdueAt(now));
    this.#expire(now);
    this.replies.abandonAll();
  }

  receive(frames: Uint8Array[], now: number): void {
    this.#expire(now);
    this.replies.take(this.link, frames, now);
    if (!this.#leader.#isSending) this.#sendIdlePacket();
    else if (this.#window > 0) this.#send(performance.now());
  }

  /** Does what is due, and gives the time at which there will be more to do. */
  tick(now: number): number {
    this.#expire(now);
    const sendAt = this.#send(now);
    return Math.min(sendAt, this.nextExpiry(now));
  }

  /** When to look for timeouts next. */
  nextExpiry(now: number): number {
    if (this.#table.size === 0) return Infinity;
    return Math.min(Math.max(this.#table.nextExpiry, now + COARSE_TICK), now + LOOK_INTERVAL);
  }

  #follow(shape: LoadShape, origin: number): void {
    this.#shape = shape;
    this.#window = shape.kind === "window" ? shape.size : 0;
    this.#schedule = shape.kind === "window"
      ? undefined
      : makeSchedule(shape, this.share, this.#timing);
    this.#origin = origin;
    this.#dueAt = origin + (this.#schedule?.() ?? 0);
  }

  #expire(now: number): void {
    const { replies } = this;
    const stall = this.#stalls.look(now, this.#table.size > 0);
    if (stall > replies.tally.longestStallMs) replies.tally.longestStallMs = stall;
    replies.expire(this.#stalls.heardUntil);
  }

  #send(now: number): number {
    if (!this.#isSending) return Infinity;
    const sendAt = this.#schedule ? this.#sendOnSchedule(now) : this.#fillWindow(now);
    this.link.flush();
    for (const { link } of this.#followers) link.flush();
    if (this.#remaining > 0 && now < this.#endsAt) return Math.min(sendAt, this.#endsAt);
    if (this.#hasLastToSend(now)) return now;
    this.#endSending(now, now);
    this.#sendIdlePacket();
    return Infinity;
  }

  #sendIdlePacket(): void {
    if (!this.#endsWithIdlePackets || this.#table.size === 0 || this.link.isCongested) return;
    this.link.write(IDLE_PACKET);
    this.link.flush();
  }

  /** Whether Interests fell due just before the end, and only wait for their turn. */
  #hasLastToSend(now: number): boolean {
    return this.#schedule !== undefined && this.#remaining > 0 && this.#dueAt < this.#endsAt &&
      now - this.#dueAt < GRACE && !this.#isBlocked();
  }

  #sendOnSchedule(now: number): number {
    const { tally } = this.replies;
    for (let turn = 0; turn < this.#sendBatch; turn++) {
      if (this.#dueAt > now || this.#dueAt >= this.#endsAt || this.#remaining === 0) break;
      if (this.#isBlocked()) {
        tally.wasHeldBack = true;
        if (now - this.#dueAt < SEND_TIMEOUT) return now + 1;
        this.#giveUpNext();
      } else if (this.#prepareNext()) {
        this.#sendNext(this.#dueAt, now);
      }
      this.#dueAt = this.#origin + this.#schedule!();
    }
    return this.#dueAt;
  }

  #fillWindow(now: number): number {
    if (now >= this.#endsAt) return Infinity;
    for (let room = this.#window - this.#table.size; room > 0 && this.#remaining > 0; room--) {
      if (this.#isBlocked()) {
        this.replies.tally.wasHeldBack = true;
        if (now - this.#dueAt < SEND_TIMEOUT) return now + COARSE_TICK;
        this.#giveUpNext();
        continue;
      }
      this.#prepareNext();
      // One Data would answer both, and the window would no longer say how much is in flight.
      if (!this.#sendNext(now, now, true)) break;
      this.#dueAt = now;
    }
    this.#dueAt = now;
    return Infinity;
  }

  #isBlocked(): boolean {
    return this.#table.isFull || this.link.isCongested ||
      this.#followers.length > 0 && this.#followers.some((follower) => follower.#isBlocked());
  }

  /** An Interest that fell due before this time, and is still here, was held up. */
  #overdueAt(now: number): number {
    return this.#isBlocked() ? now : now - GRACE;
  }

  /** What fell due before a time and is still here counts as unsent. */
  #giveUpBefore(time: number): void {
    while (this.#schedule && this.#remaining > 0 && this.#dueAt < time) {
      this.#giveUpNext();
      this.#dueAt = this.#origin + this.#schedule();
    }
  }

  #endSending(now: number, overdueAt: number): void {
    const { tally } = this.replies;
    const endedAt = Math.min(now, this.#endsAt);
    this.#giveUpBefore(Math.min(overdueAt, endedAt));
    // The last Interest of a count takes its interval, like every other.
    const isCounted = this.#schedule && this.#remaining === 0;
    const lastAt = isCounted ? Math.min(Math.max(now, this.#dueAt), this.#endsAt) : endedAt;
    tally.sendingEndedAt = Math.max(tally.sendingEndedAt, lastAt);
    this.#isSending = false;
  }

  #choosePattern(): number {
    const sums = this.#weightSums;
    // A window has no intervals that could pass in silence.
    const idleWeight = this.#schedule ? this.#plan.idleWeight ?? 0 : 0;
    if (sums.length === 1 && idleWeight === 0) return 0;
    const point = this.#random.fraction() * (sums.at(-1)! + idleWeight);
    for (let index = 0; index < sums.length; index++) {
      if (point < sums[index]!) return index;
    }
    return IDLE;
  }

  #giveUpNext(): void {
    const pattern = this.#choosePattern();
    if (pattern === IDLE) return;
    this.replies.tally.counts[pattern]!.unsent += 1 + this.#followers.length;
    this.#remaining--;
  }

  /** Gives false when this turn is an idle one. */
  #prepareNext(): boolean {
    if (this.#next) return true;
    const pattern = this.#choosePattern();
    if (pattern === IDLE) return false;
    const settings = this.#plan.patterns[pattern]!;
    this.#make(pattern, this.#keys[pattern] ??= makeKeys(settings, this.share, this.#random));
    return true;
  }

  #make(pattern: number, nextKey: () => number): void {
    const { duplicateNoncePercent } = this.#plan.patterns[pattern]!;
    this.#nextPattern = pattern;
    this.#nextNonce = this.#nonces.next(duplicateNoncePercent, this.#random);
    this.#nextKey = nextKey();
    const serial = this.replies.tally.counts[pattern]!.sent + 1;
    this.#next = this.#makers[pattern]!.make(this.#nextKey, serial, this.#nextNonce);
  }

  readonly #sameKey = (): number => this.#nextKey;

  #sendNext(dueAt: number, now: number, unlessPending = false): boolean {
    const { frame, nameStart, nameEnd } = this.#next!;
    const entry = this.#table.enter(frame, nameStart, nameEnd, this.#nonces.made - 2);
    const { tally } = this.replies;
    if (unlessPending && this.#table.entries.oldest[entry]) {
      // The thread's other consumers stamp the same template.
      this.#next = { ...this.#next!, frame: frame.slice() };
      tally.waitedForName = true;
      return false;
    }
    const request = this.#table.add(entry, this.#nextPattern, now);
    const { requests } = this.#table;
    requests.nonce[request] = this.#nextNonce;
    requests.dueAt[request] = dueAt;
    requests.localId[request] = ++tally.counts[this.#nextPattern]!.sent;
    requests.globalId[request] = ++tally.sent;
    tally.lagMs += now - dueAt;
    if (now - dueAt > tally.longestLagMs) tally.longestLagMs = now - dueAt;
    this.link.write(frame);
    this.#next = undefined;
    this.#remaining--;
    if (this.#isObserved) this.replies.report(request, { kind: "sent" });
    for (const follower of this.#followers) {
      follower.#make(this.#nextPattern, this.#sameKey);
      follower.#sendNext(dueAt, now);
    }
    return true;
  }
}
