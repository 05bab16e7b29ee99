import { sha256, type SignatureInfo } from "../packet/mod.ts";
import { checkRange, toHex, type Uint64 } from "../tlv/mod.ts";
import { SecurityError } from "./errors.ts";

/** An element of InterestSignatureInfo that guards against replay. */
export type ReplayField = "nonce" | "time" | "seqNum";

/** The policy and the memory bounds of a {@link ReplayChecker}. */
export interface ReplayOptions {
  /** The elements that must be present. By default any one of the three will do. */
  readonly required?: readonly ReplayField[];
  /** Milliseconds by which SignatureTime may differ from the clock; 60,000 by default. */
  readonly gracePeriod?: number;
  /** Whether a key's first SignatureSeqNum is acceptable. By default any is. */
  readonly acceptFirstSeqNum?: (seqNum: Uint64) => boolean;
  /** Keys remembered; 1,000 by default. The one unused for longest is forgotten first. */
  readonly maxKeys?: number;
  /** Nonces remembered for each key; 1,000 by default. The oldest is forgotten first. */
  readonly maxNonces?: number;
  /** The clock, in milliseconds since the Unix epoch. */
  readonly now?: () => number;
}

interface KeyRecord {
  time?: Uint64;
  seqNum?: Uint64;
  /** Digests, since the sender chooses the length of a nonce. */
  readonly nonces: Set<string>;
}

const ELEMENT_NAMES: Record<ReplayField, string> = {
  nonce: "SignatureNonce",
  time: "SignatureTime",
  seqNum: "SignatureSeqNum",
};

/**
 * Refuses signed Interests that were seen before, in bounded memory. For each key, SignatureTime
 * must be later than the last, or than the grace period ago, and at most that far ahead.
 * SignatureNonce must not be among those remembered, and SignatureSeqNum must be above the last.
 */
export class ReplayChecker {
  readonly #options: ReplayOptions;
  readonly #maxKeys: number;
  readonly #maxNonces: number;
  /** In order of last use. */
  readonly #records = new Map<string, KeyRecord>();
  /** The latest time of any forgotten key, so that forgetting does not let a replay through. */
  #forgottenTime = -1;

  /** Starts with no memory of any key. */
  constructor(options: ReplayOptions = {}) {
    this.#options = options;
    this.#maxKeys = checkRange(options.maxKeys ?? 1000, 1, 2 ** 23, "maxKeys");
    this.#maxNonces = checkRange(options.maxNonces ?? 1000, 1, 2 ** 23, "maxNonces");
  }

  /** How many keys are remembered. */
  get size(): number {
    return this.#records.size;
  }

  /**
   * Records an Interest's elements, or throws and records nothing. Call it last, once signature and
   * trust hold. `keyId` is any text that stands for the signing key.
   */
  accept(keyId: string, info: SignatureInfo): void {
    const record = this.#records.get(keyId) ?? { nonces: new Set() };
    const nonce = info.nonce && toHex(sha256(info.nonce).subarray(0, 16));
    this.#checkPresence(info);
    if (info.time !== undefined) this.#checkTime(info.time, record);
    if (nonce !== undefined && record.nonces.has(nonce)) {
      throw new SecurityError("replay-nonce", "this key has used the SignatureNonce before");
    }
    if (info.seqNum !== undefined) this.#checkSeqNum(info.seqNum, record);

    record.time = info.time ?? record.time;
    record.seqNum = info.seqNum ?? record.seqNum;
    if (nonce !== undefined && record.nonces.add(nonce).size > this.#maxNonces) {
      record.nonces.delete(record.nonces.values().next().value!);
    }
    this.#remember(keyId, record);
  }

  #checkPresence(info: SignatureInfo): void {
    const { required } = this.#options;
    const absent = required?.find((field) => info[field] === undefined);
    if (absent) {
      throw new SecurityError("replay-field-missing", `${ELEMENT_NAMES[absent]} is required`);
    }
    if (!required && (info.nonce ?? info.time ?? info.seqNum) === undefined) {
      const names = Object.values(ELEMENT_NAMES).join(", ");
      throw new SecurityError("replay-field-missing", `one of ${names} is required`);
    }
  }

  #checkTime(time: Uint64, record: KeyRecord): void {
    const { gracePeriod = 60_000, now = Date.now } = this.#options;
    const last = record.time ?? Math.max(now() - gracePeriod, this.#forgottenTime);
    if (time <= last) {
      throw new SecurityError("replay-time", `SignatureTime ${time} is not later than ${last}`);
    }
    if (time > now() + gracePeriod) {
      const reason = `SignatureTime ${time} is more than ${gracePeriod} ms ahead of the clock`;
      throw new SecurityError("replay-time", reason);
    }
  }

  #checkSeqNum(seqNum: Uint64, { seqNum: last }: KeyRecord): void {
    if (last !== undefined && seqNum <= last) {
      throw new SecurityError("replay-seq-num", `SignatureSeqNum ${seqNum} is not above ${last}`);
    }
    const { acceptFirstSeqNum } = this.#options;
    if (last === undefined && acceptFirstSeqNum && acceptFirstSeqNum(seqNum) !== true) {
      throw new SecurityError("replay-seq-num", `SignatureSeqNum cannot start at ${seqNum}`);
    }
  }

  #remember(keyId: string, record: KeyRecord): void {
    this.#records.delete(keyId);
    this.#records.set(keyId, record);
    if (this.#records.size <= this.#maxKeys) return;
    const [oldestId, oldest] = this.#records.entries().next().value!;
    this.#forgottenTime = Math.max(this.#forgottenTime, Number(oldest.time ?? -1));
    this.#records.delete(oldestId);
  }
}
