// A record is an index into columns of numbers. As objects, a full table of pending Interests would
// take five times the memory.

/** The index of no record. */
export const NONE = 0;

/** Copies every column into the start of its like in a larger set of records, and gives that set. */
export function moveInto<Records extends Requests | Entries>(
  larger: Records,
  old: Records,
): Records {
  const columns: Int32Array[] = Object.values(larger);
  for (const [index, column] of Object.values(old).entries()) columns[index]!.set(column);
  return larger;
}

/** The pending Interests. */
export class Requests {
  readonly entry: Int32Array;
  readonly pattern: Int32Array;
  readonly nonce: Int32Array;
  /** Its number among the Interests of its pattern, and among all, from 1. */
  readonly localId: Float64Array;
  readonly globalId: Float64Array;
  readonly dueAt: Float64Array;
  readonly expiresAt: Float64Array;
  /** The next newer Interest of the same name; for a spare record, the next spare one. */
  readonly sibling: Int32Array;
  /** Its neighbours in the ring of Interests with its lifetime. */
  readonly earlier: Int32Array;
  readonly later: Int32Array;

  constructor(size: number) {
    this.entry = new Int32Array(size);
    this.pattern = new Int32Array(size);
    this.nonce = new Int32Array(size);
    this.localId = new Float64Array(size);
    this.globalId = new Float64Array(size);
    this.dueAt = new Float64Array(size);
    this.expiresAt = new Float64Array(size);
    this.sibling = new Int32Array(size);
    this.earlier = new Int32Array(size);
    this.later = new Int32Array(size);
  }
}

/** The names, each with its pending Interests and what may still come for it. */
export class Entries {
  readonly nameSize: Uint16Array;
  /** The pattern that last asked for the name. */
  readonly pattern: Uint16Array;
  readonly oldest: Int32Array;
  readonly newest: Int32Array;
  /** Interests that timed out, and whose reply has not come since. */
  readonly expired: Int32Array;
  /** Interests that were settled by the reply to another, and whose own may yet come. */
  readonly shared: Int32Array;
  /** Data made for a Nonce with a later serial number than this has not come before. */
  readonly origin: Int32Array;
  readonly bucket: Int32Array;
  readonly nextInBucket: Int32Array;
  readonly nextIdle: Int32Array;
  readonly isListedIdle: Uint8Array;

  constructor(size: number) {
    this.nameSize = new Uint16Array(size);
    this.pattern = new Uint16Array(size);
    this.oldest = new Int32Array(size);
    this.newest = new Int32Array(size);
    this.expired = new Int32Array(size);
    this.shared = new Int32Array(size);
    this.origin = new Int32Array(size);
    this.bucket = new Int32Array(size);
    this.nextInBucket = new Int32Array(size);
    this.nextIdle = new Int32Array(size);
    this.isListedIdle = new Uint8Array(size);
  }
}
