/** While Interests are pending, a consumer looks at the clock at least this often, in milliseconds. */
export const LOOK_INTERVAL = 50;
/** A longer gap between two looks means that the thread did not run. */
const STALL = 2 * LOOK_INTERVAL;
/** Milliseconds in which the replies that came during a stall are read. */
const CATCHING_UP = 50;

/** Keeps a stall of our own, such as on a blocked log, from being counted as the peer's silence. */
export class StallWatch {
  #lookedAt = 0.5;
  #stalledAt = 0.5;
  #caughtUpAt = 0.5;

  /** Gives the milliseconds of a stall that has just ended, or zero. */
  look(now: number, isWaiting: boolean): number {
    const gap = now - this.#lookedAt;
    const hasStalled = isWaiting && gap > STALL;
    if (hasStalled) {
      this.#stalledAt = this.#lookedAt;
      this.#caughtUpAt = now + CATCHING_UP;
    }
    this.#lookedAt = now;
    return hasStalled ? gap : 0;
  }

  /** The time up to which we would have seen every reply. */
  get heardUntil(): number {
    return this.#lookedAt < this.#caughtUpAt ? this.#stalledAt : this.#lookedAt;
  }
}
