// Pairs each Interest with the Data or Nack that comes back on its link within its lifetime.
import { type Data, ImplicitDigest, Interest, type Name } from "../../ndn/packet/mod.ts";

/** What became of the Interests of a capture. */
export interface InterestCounts {
  answered: number;
  nacked: number;
  unanswered: number;
  /** Of the unanswered: those whose lifetime outlasts the capture. */
  pendingAtEnd: number;
  /** Of the unanswered: those whose answer may be among the octets that were not read. */
  answerMayBeMissing: number;
}

/** One direction of a link. */
export interface Direction {
  readonly from: string;
  readonly to: string;
  /** Whether anybody who hears it may answer. */
  readonly isGroup: boolean;
  /** The same for both directions of a link, and for no other. */
  readonly link: number;
  /** Gets the time of the next octets that go unread on the way back. */
  readonly nextOmission: { time?: number };
}

interface Pending {
  readonly from: string;
  readonly to: string;
  readonly time: number;
  readonly deadline: number;
  readonly nonce: number | undefined;
  readonly canBePrefix: boolean;
  readonly omission: { time?: number };
  /** Kept only if the name is not enough to match by. */
  readonly interest: Interest | undefined;
}

const GROUP = "*";
const DIGEST_COMPONENT = 34;
const LEAST_SWEEP = 256;

function endsInDigest(name: Name): boolean {
  // One octet rules out nearly every name, without finding the last component.
  const { bytes, end } = name.element;
  return bytes[end - DIGEST_COMPONENT] === ImplicitDigest.type &&
    name.at(-1)?.type === ImplicitDigest.type;
}

export class Exchanges {
  readonly counts: InterestCounts = {
    answered: 0,
    nacked: 0,
    unanswered: 0,
    pendingAtEnd: 0,
    answerMayBeMissing: 0,
  };
  /** By link and name, less any implicit digest. */
  readonly #pending = new Map<string, Pending[]>();
  #size = 0;
  #sweepAt = LEAST_SWEEP;
  /** Whether Data must be looked up by its prefixes, and among the Interests sent to groups. */
  #hasPrefixes = false;
  #hasGroups = false;

  /** Before format 0.3 there was no CanBePrefix, and every name was a prefix. */
  constructor(private readonly isFormat02: boolean) {}

  get needsSweep(): boolean {
    return this.#size >= this.#sweepAt;
  }

  express(direction: Direction, interest: Interest, time: number): void {
    const { name, nonce, selectors } = interest;
    const canBePrefix = interest.canBePrefix || this.isFormat02;
    const { from, to, isGroup, link, nextOmission: omission } = direction;
    const hasDigest = endsInDigest(name);
    const key = `${isGroup ? GROUP : link} ${hasDigest ? name.prefixKey(-1) : name.key}`;
    const copy = hasDigest || selectors
      ? Interest.decode(new Uint8Array(interest.encode()), { format02: true })
      : undefined;
    const deadline = time + interest.effectiveLifetime;
    const entry = { from, to, time, deadline, nonce, canBePrefix, omission, interest: copy };
    if (!this.#pending.get(key)?.push(entry)) this.#pending.set(key, [entry]);
    this.#size++;
    this.#hasPrefixes ||= canBePrefix || selectors !== undefined;
    this.#hasGroups ||= isGroup;
  }

  /** Gives the round-trip times of the Interests answered. A cut Data has only its name. */
  answer(direction: Direction, name: Name, data: Data | undefined, time: number): number[] {
    const times: number[] = [];
    for (let length = this.#hasPrefixes ? 0 : name.length; length <= name.length; length++) {
      const isExact = length === name.length;
      const matches = ({ interest, canBePrefix }: Pending): boolean =>
        interest ? data !== undefined && interest.matches(data) : isExact || canBePrefix;
      this.#settle(direction, isExact ? name.key : name.prefixKey(length), time, matches, times);
    }
    this.counts.answered += times.length;
    return times;
  }

  refuse(direction: Direction, { name, nonce }: Interest, time: number): void {
    const key = endsInDigest(name) ? name.prefixKey(-1) : name.key;
    const times: number[] = [];
    this.#settle(direction, key, time, (entry) => entry.nonce === nonce, times);
    this.counts.nacked += times.length;
  }

  /** Counts and forgets the Interests that ran out before this time, or all at the end. */
  sweep(time: number, isEnd: boolean = false): void {
    for (const key of this.#pending.keys()) {
      this.#remove(key, ({ deadline, omission }) => {
        if (!isEnd && deadline >= time) return false;
        this.counts.unanswered++;
        if ((omission.time ?? Infinity) <= deadline) this.counts.answerMayBeMissing++;
        else if (deadline >= time) this.counts.pendingAtEnd++;
        return true;
      });
    }
    this.#sweepAt = LEAST_SWEEP + 2 * this.#size;
  }

  #settle(
    { from, to, link }: Direction,
    nameKey: string,
    time: number,
    matches: (entry: Pending) => boolean,
    times: number[],
  ): void {
    // A loopback interface gives every sender the same address.
    const isBlind = from === "00:00:00:00:00:00";
    const take = (entry: Pending): boolean => {
      const isBack = to === entry.from || to === entry.to && (from !== entry.from || isBlind);
      if (!isBack || time > entry.deadline || !matches(entry)) return false;
      times.push(Math.max(0, Math.round((time - entry.time) * 1e6) / 1e6));
      return true;
    };
    this.#remove(`${link} ${nameKey}`, take);
    if (this.#hasGroups) this.#remove(`${GROUP} ${nameKey}`, take);
  }

  #remove(key: string, isRemoved: (entry: Pending) => boolean): void {
    const entries = this.#pending.get(key);
    if (!entries) return;
    const kept = entries.filter((entry) => !isRemoved(entry));
    this.#size -= entries.length - kept.length;
    if (kept.length > 0) this.#pending.set(key, kept);
    else this.#pending.delete(key);
  }
}
