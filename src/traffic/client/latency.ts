// The one module that imports the histogram library.
import * as hdr from "hdr-histogram-js";

/** Latencies in microseconds. The percentiles are exact to three digits. */
export interface LatencySummary {
  /** The least. */
  min: number;
  /** The mean. */
  mean: number;
  /** The median. */
  p50: number;
  /** The 90th percentile. */
  p90: number;
  /** The 99th percentile. */
  p99: number;
  /** The 99.9th percentile. */
  p999: number;
  /** The greatest. */
  max: number;
}

/** A histogram as plain data, which can come from a worker. */
export interface PackedLatency {
  histogram: string;
  sum: number;
  min: number;
  max: number;
}

/** An HDR histogram of latencies, of a size that does not depend on their number. */
export class Latency {
  readonly #histogram: hdr.Histogram;
  #sum = 0;
  #min = Infinity;
  #max = 0;
  // Packets that are read together often have one latency, and are then recorded in one go.
  #repeated = 0;
  #repeats = 0;

  /** A sparse histogram is slower, but takes no memory for latencies that never occur. */
  constructor(isSparse: boolean = false) {
    const bitBucketSize = isSparse ? "packed" : 64;
    this.#histogram = hdr.build({ bitBucketSize, numberOfSignificantValueDigits: 3 });
  }

  record(milliseconds: number): void {
    const microseconds = Math.round(milliseconds * 1000);
    if (microseconds !== this.#repeated) this.#settle();
    this.#repeated = microseconds;
    this.#repeats++;
  }

  pack(): PackedLatency {
    this.#settle();
    const histogram = hdr.encodeIntoCompressedBase64(this.#histogram);
    return { histogram, sum: this.#sum, min: this.#min, max: this.#max };
  }

  add({ histogram, sum, min, max }: PackedLatency): void {
    if (min === Infinity) return;
    this.#histogram.add(hdr.decodeFromCompressedBase64(histogram, 64));
    this.#include(sum, min, max);
  }

  /** Undefined when nothing was recorded. */
  summarize(): LatencySummary | undefined {
    this.#settle();
    const count = this.#histogram.totalCount;
    if (count === 0) return undefined;
    const at = (percentile: number): number =>
      Math.min(this.#max, this.#histogram.getValueAtPercentile(percentile));
    const percentiles = { p50: at(50), p90: at(90), p99: at(99), p999: at(99.9) };
    return { min: this.#min, mean: this.#sum / count, ...percentiles, max: this.#max };
  }

  #settle(): void {
    if (this.#repeats === 0) return;
    this.#histogram.recordValueWithCount(this.#repeated, this.#repeats);
    this.#include(this.#repeated * this.#repeats, this.#repeated, this.#repeated);
    this.#repeats = 0;
  }

  #include(sum: number, min: number, max: number): void {
    this.#sum += sum;
    this.#min = Math.min(this.#min, min);
    this.#max = Math.max(this.#max, max);
  }
}
