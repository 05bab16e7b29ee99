import { freshSeed, type Random, scramble, unscramble } from "../load/random.ts";

/** A duplicate is one of this many latest Nonces. */
const RECENT = 1000;

/** A consumer's Nonces. They are scrambled serial numbers, so none has to be remembered. */
export class Nonces {
  // Not from the seed: a forwarder that remembers the last run would take this one for a loop.
  readonly #first = freshSeed() | 0;
  /** The serial number of the next new Nonce. */
  made = 0;

  next(duplicatePercent: number | undefined, random: Random): number {
    const serial = random.chance(duplicatePercent) && this.made > 0
      ? this.made - 1 - random.below(Math.min(this.made, RECENT))
      : this.made++;
    return scramble(this.#first + serial | 0);
  }

  /** A Nonce's serial number if we made it after that with another. Both wrap at 32 bits. */
  serialAfter(nonce: number, earlier: number): number | undefined {
    const serial = unscramble(nonce) - this.#first | 0;
    return serial - earlier - 1 >>> 0 < this.made - earlier - 1 >>> 0 ? serial : undefined;
  }
}
