import { Entries, moveInto, NONE, Requests } from "./records.ts";

/** The records that a table starts with. It doubles them as needed, up to its limits. */
const FIRST_SIZE = 16;

/** The size of a table. */
export interface TableLimits {
  /** The most pending Interests. */
  pending: number;
  /** How many settled names are remembered, to tell late and duplicate replies from others. */
  history: number;
  /** Octets in the longest name. */
  nameSize: number;
}

/** A consumer's pending Interests, and the names that it asked for lately. */
export class PendingTable {
  /** Replaced when `add` needs more room. */
  requests: Requests;
  /** Replaced when `enter` needs more room. */
  entries: Entries = new Entries(FIRST_SIZE);
  /** The number of pending Interests. */
  size = 0;

  #names: Uint8Array;
  readonly #buckets: Int32Array;
  /** The first requests are not Interests, but the heads of the rings: one for each lifetime. */
  readonly #rings: number;
  readonly #ringOfPattern: number[];
  #lastRequest: number;
  #spareRequest = NONE;
  #lastEntry = NONE;
  #idleCount = 0;
  #oldestIdle = NONE;
  #newestIdle = NONE;

  /** `lifetimes` has one for each pattern. */
  constructor(private readonly limits: TableLimits, private readonly lifetimes: number[]) {
    const different = [...new Set(lifetimes)];
    this.#rings = this.#lastRequest = different.length;
    this.#ringOfPattern = lifetimes.map((lifetime) => 1 + different.indexOf(lifetime));
    this.requests = new Requests(this.#rings + FIRST_SIZE);
    this.#names = new Uint8Array(FIRST_SIZE * limits.nameSize);
    this.#buckets = new Int32Array(2 ** Math.ceil(Math.log2(4 * limits.history)));
    for (let head = 1; head <= this.#rings; head++) {
      this.requests.earlier[head] = this.requests.later[head] = head;
    }
  }

  get isFull(): boolean {
    return this.size >= this.limits.pending;
  }

  nameOf(entry: number): Uint8Array {
    const start = entry * this.limits.nameSize;
    return this.#names.subarray(start, start + this.entries.nameSize[entry]!);
  }

  /** The pending Interests of a name, the oldest first. */
  requestsOf(entry: number): number[] {
    const found: number[] = [];
    for (let next = this.entries.oldest[entry]!; next; next = this.requests.sibling[next]!) {
      found.push(next);
    }
    return found;
  }

  /** The oldest pending Interest of a name that has this Nonce. */
  requestWith(entry: number, nonce: number | undefined): number {
    const { nonce: nonces, sibling } = this.requests;
    let request = this.entries.oldest[entry]!;
    while (request && nonces[request] !== nonce) request = sibling[request]!;
    return request;
  }

  /** The entry for the name whose TLV-VALUE lies between two offsets. */
  find(bytes: Uint8Array, start: number, end: number): number {
    return this.#search(this.#bucketOf(bytes, start, end), bytes, start, end);
  }

  /**
   * Like `find`, but makes a missing entry, with this `origin`. `add` must follow, unless the name
   * is pending.
   */
  enter(bytes: Uint8Array, start: number, end: number, origin: number = 0): number {
    const bucket = this.#bucketOf(bytes, start, end);
    const known = this.#search(bucket, bytes, start, end);
    if (known) return known;
    const entry = this.#recycle() || this.#newEntry();
    const { entries } = this;
    const names = this.#names;
    let to = entry * this.limits.nameSize;
    for (let from = start; from < end; from++) names[to++] = bytes[from]!;
    entries.nameSize[entry] = end - start;
    entries.expired[entry] = entries.shared[entry] = 0;
    entries.origin[entry] = origin;
    entries.bucket[entry] = bucket;
    entries.nextInBucket[entry] = this.#buckets[bucket]!;
    return this.#buckets[bucket] = entry;
  }

  /** Makes an Interest pending from `now`. The caller fills in the rest of the request. */
  add(entry: number, pattern: number, now: number): number {
    const request = this.#spareRequest || this.#newRequest();
    const { requests, entries } = this;
    this.#spareRequest = requests.sibling[request]!;
    requests.entry[request] = entry;
    requests.pattern[request] = entries.pattern[entry] = pattern;
    requests.expiresAt[request] = now + this.lifetimes[pattern]!;
    requests.sibling[request] = NONE;
    const newest = entries.newest[entry]!;
    if (newest) requests.sibling[newest] = request;
    else entries.oldest[entry] = request;
    entries.newest[entry] = request;

    const head = this.#ringOfPattern[pattern]!;
    this.#join(requests.earlier[head]!, request);
    this.#join(request, head);
    this.size++;
    return request;
  }

  /** Ends a request. */
  remove(request: number): void {
    const { requests, entries } = this;
    const { sibling } = requests;
    const entry = requests.entry[request]!;
    let older = NONE;
    for (let other = entries.oldest[entry]!; other !== request; other = sibling[other]!) {
      older = other;
    }
    if (older) sibling[older] = sibling[request]!;
    else entries.oldest[entry] = sibling[request]!;
    if (entries.newest[entry] === request) entries.newest[entry] = older;
    if (!entries.oldest[entry]) this.#listIdle(entry);

    this.#join(requests.earlier[request]!, requests.later[request]!);
    sibling[request] = this.#spareRequest;
    this.#spareRequest = request;
    this.size--;
  }

  /** The request that expires first. */
  soonest(): number {
    const { later, expiresAt } = this.requests;
    let soonest = NONE;
    for (let head = 1; head <= this.#rings; head++) {
      const first = later[head]!;
      if (first !== head && (!soonest || expiresAt[first]! < expiresAt[soonest]!)) soonest = first;
    }
    return soonest;
  }

  /** When the next request expires. */
  get nextExpiry(): number {
    return this.size > 0 ? this.requests.expiresAt[this.soonest()]! : Infinity;
  }

  #newRequest(): number {
    const request = ++this.#lastRequest;
    if (request === this.requests.entry.length) {
      const size = Math.min(2 * request, 1 + this.#rings + this.limits.pending);
      this.requests = moveInto(new Requests(size), this.requests);
    }
    return request;
  }

  #newEntry(): number {
    const entry = ++this.#lastEntry;
    if (entry === this.entries.bucket.length) {
      const { pending, history, nameSize } = this.limits;
      const size = Math.min(2 * entry, 1 + pending + history);
      this.entries = moveInto(new Entries(size), this.entries);
      const names = new Uint8Array(size * nameSize);
      names.set(this.#names);
      this.#names = names;
    }
    return entry;
  }

  #join(earlier: number, later: number): void {
    this.requests.later[earlier] = later;
    this.requests.earlier[later] = earlier;
  }

  #bucketOf(bytes: Uint8Array, start: number, end: number): number {
    let hash = 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash, 257) + bytes[at]! | 0;
    return (hash ^ hash >>> 16) & this.#buckets.length - 1;
  }

  #search(bucket: number, bytes: Uint8Array, start: number, end: number): number {
    const { nameSize, nextInBucket } = this.entries;
    const names = this.#names;
    for (let entry = this.#buckets[bucket]!; entry; entry = nextInBucket[entry]!) {
      if (nameSize[entry] !== end - start) continue;
      const offset = entry * this.limits.nameSize;
      // From the end, which is where names differ.
      let at = end - start - 1;
      while (at >= 0 && names[offset + at] === bytes[start + at]) at--;
      if (at < 0) return entry;
    }
    return NONE;
  }

  #listIdle(entry: number): void {
    const { isListedIdle, nextIdle } = this.entries;
    if (isListedIdle[entry]) return;
    isListedIdle[entry] = 1;
    if (this.#idleCount++ === 0) this.#oldestIdle = entry;
    else nextIdle[this.#newestIdle] = entry;
    this.#newestIdle = entry;
  }

  /** Forgets the name that has been idle longest, once the history is full. */
  #recycle(): number {
    const { isListedIdle, nextIdle, nextInBucket, oldest, bucket } = this.entries;
    while (this.#idleCount >= this.limits.history) {
      const entry = this.#oldestIdle;
      this.#oldestIdle = nextIdle[entry]!;
      this.#idleCount--;
      isListedIdle[entry] = 0;
      // It was asked for again, and will be listed anew when it is settled.
      if (oldest[entry]) continue;

      let previous = this.#buckets[bucket[entry]!]!;
      if (previous === entry) {
        this.#buckets[bucket[entry]!] = nextInBucket[entry]!;
      } else {
        while (nextInBucket[previous] !== entry) previous = nextInBucket[previous]!;
        nextInBucket[previous] = nextInBucket[entry]!;
      }
      return entry;
    }
    return NONE;
  }
}
