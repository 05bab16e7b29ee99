// Joins the NDNLPv2 fragments of one sender. A sender that restarts uses its Sequence numbers again,
// so what is left of an old packet can fit into a new one, and that must not be held against it.
import { LpPacket, Reassembler } from "../../ndn/lp/mod.ts";
import { equalBytes } from "../../ndn/tlv/mod.ts";
import type { FrameStamp } from "./file.ts";
import { MAX_FRAGMENT_PAUSE } from "./ip.ts";

/** Hears what became of each packet. */
export interface FragmentListener {
  /** Whether anything would be said against this packet. */
  isFaulty(packet: Uint8Array): boolean;
  whole(packet: Uint8Array, at: FrameStamp): void;
  omit(cause: "lp-fragments" | "lp-mismatch", size: number, at: FrameStamp): void;
}

/** The fragments that have one first Sequence. */
interface Group {
  readonly count: number;
  /** By FragIndex. */
  readonly fragments: Map<number, LpPacket>;
  /** The indexes that came last, rising and without a pause, as those of one packet do. */
  burst: number[];
  lastIndex: number;
  at: FrameStamp;
  /** Whether a later fragment could still show that these do not belong together. */
  isProvisional: boolean;
  /** Whether there is a sign already that they do not. */
  isDoubtful: boolean;
  /** Whether they took the place of fragments with another FragCount, in mid-packet. */
  changesCount: boolean;
  /** What they make, while it is faulty and provisional. */
  withheld?: Uint8Array;
  isListed?: boolean;
}

/** These are wider than any receiver's, since a limit is no rule of the format. */
const TIMEOUT = 10_000;
const MAX_HELD = 4 * 2 ** 20;
const FRAGMENT_OVERHEAD = 512;

function payloadOf(fragment: LpPacket): Uint8Array {
  return fragment.get("fragment")!;
}

function costOf(fragment: LpPacket): number {
  return fragment.encode().length + FRAGMENT_OVERHEAD;
}

export class FragmentJoiner {
  /** By first Sequence, least recently fed first. */
  readonly #groups = new Map<bigint, Group>();
  /** It gets only complete groups. */
  readonly #reassembler = new Reassembler({
    timeout: Infinity,
    maxFragments: Infinity,
    maxPacketSize: Infinity,
    maxBufferedBytes: Infinity,
  });
  #held = 0;
  /** The last packet listed is kept, to know its repeats and its corrections by. */
  #lastListed: bigint | undefined;

  constructor(private readonly listener: FragmentListener) {}

  /** Takes a valid fragment. */
  accept(fragment: LpPacket, at: FrameStamp): void {
    this.expire(at.time);
    const index = Number(fragment.get("fragIndex") ?? 0);
    const key = BigInt.asUintN(64, BigInt(fragment.get("sequence")!) - BigInt(index));
    const group = this.#groupFor(key, fragment, index, at);
    const isRepeat = group.fragments.has(index);
    if (isRepeat && index === group.lastIndex) return;
    const isLate = at.time - group.at.time > MAX_FRAGMENT_PAUSE;
    if (isLate || index < group.lastIndex) group.burst = [];
    group.burst.push(index);
    group.lastIndex = index;
    if (isRepeat) return;

    const copy = LpPacket.decode(new Uint8Array(fragment.encode()));
    group.fragments.set(index, copy);
    group.at = at;
    group.isDoubtful ||= isLate;
    group.isProvisional ||= group.isDoubtful || group.burst.length < group.fragments.size;
    this.#held += costOf(copy);
    this.#groups.delete(key);
    this.#groups.set(key, group);
    if (group.fragments.size === group.count) this.#join(key, group);
  }

  /** Reports what has waited too long by this time. */
  expire(now: number): void {
    for (const [key, { at }] of this.#groups) {
      if (now - at.time < TIMEOUT && this.#held <= MAX_HELD) return;
      this.#close(key);
    }
  }

  /** The group that a fragment belongs to. One that it contradicts is closed. */
  #groupFor(key: bigint, fragment: LpPacket, index: number, at: FrameStamp): Group {
    const count = Number(fragment.get("fragCount"));
    const old = this.#groups.get(key);
    const twin = old?.fragments.get(index);
    const isRecent = old !== undefined && at.time - old.at.time <= MAX_FRAGMENT_PAUSE;
    // Only link reliability sends a first fragment long after the others.
    const isNewStart = index === 0 && !isRecent && !fragment.has("txSequence");
    const fits = !twin || equalBytes(payloadOf(twin), payloadOf(fragment));
    if (old?.count === count && fits && !isNewStart) return old;

    // The last burst may be the start of the new packet, up to where this fragment contradicts it.
    const burst = isRecent && old.count === count ? old.burst : [];
    const isInBurst = burst.includes(index);
    const kept = isInBurst ? burst.filter((other) => other < index) : burst;
    const group: Group = {
      count,
      fragments: new Map(kept.map((other) => [other, old!.fragments.get(other)!])),
      burst: kept,
      lastIndex: kept.at(-1) ?? -1,
      at,
      isProvisional: isRecent,
      isDoubtful: isInBurst && kept.length > 0,
      changesCount: isRecent && old.count !== count && !twin && index > 0,
    };
    if (old) {
      for (const other of kept) old.fragments.delete(other);
      if (kept.length > 0) old.withheld = undefined;
      this.#close(key);
    }
    this.#groups.set(key, group);
    return group;
  }

  #join(key: bigint, group: Group): void {
    const joined = [...group.fragments.values()].map((part) => this.#reassembler.accept(part));
    const packet = joined.at(-1)!.encodeShortest();
    if (group.isProvisional && this.listener.isFaulty(packet)) {
      group.withheld = packet;
      return;
    }
    if (this.#lastListed !== undefined) this.#close(this.#lastListed);
    this.#lastListed = key;
    group.isListed = true;
    if (!group.isProvisional) group.burst = [];
    this.listener.whole(packet, group.at);
  }

  #close(key: bigint): void {
    const { fragments, at, withheld, isListed, isDoubtful, changesCount } = this.#groups.get(key)!;
    this.#groups.delete(key);
    if (key === this.#lastListed) this.#lastListed = undefined;
    let size = 0;
    for (const fragment of fragments.values()) {
      this.#held -= costOf(fragment);
      size += payloadOf(fragment).length;
    }
    if (isListed) return;
    if (withheld && !isDoubtful) return this.listener.whole(withheld, at);
    this.listener.omit(withheld || changesCount ? "lp-mismatch" : "lp-fragments", size, at);
  }
}
