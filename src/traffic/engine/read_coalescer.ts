import { setImmediate } from "node:timers";

/**
 * A sleep takes this share of the latency. NFD works through its input before it sends, and then sends
 * a window in about a tenth of the latency. A sleep near that length lets it run dry.
 */
const LATENCY_SHARE = 1 / 64;
const SHORTEST_SLEEP = 0.05;
const LONGEST_SLEEP = 4;

const sleepCell = new Int32Array(new SharedArrayBuffer(4));

/**
 * Lets packets pile up while a window is being served. A forwarder pays for each time that it wakes
 * its peer, so a generator that wakes for every packet lowers the figure that it measures.
 */
export class ReadCoalescer {
  /** Interests in flight on this thread. Zero turns the sleeps off. */
  window = 0;
  /** The latest latency, in milliseconds. */
  latency = 0;
  #frames = 0;

  /** Takes note of a batch. The sleep comes when every socket has had its turn. */
  count(frames: number): void {
    if (this.window === 0 || this.latency * LATENCY_SHARE < SHORTEST_SLEEP) return;
    if (this.#frames === 0) setImmediate(this.#sleep);
    this.#frames += frames;
  }

  readonly #sleep = (): void => {
    const time = Math.min(LONGEST_SLEEP, this.latency * LATENCY_SHARE);
    // Large batches show that the generator has no time to spare.
    if (this.#frames < this.window / 2) Atomics.wait(sleepCell, 0, 0, time);
    this.#frames = 0;
  };
}
