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
  /** The 95th percentile. */
  p95: number;
  /** The 99th percentile. */
  p99: number;
  /** The 99.9th percentile. */
  p999: number;
  /** The greatest. */
  max: number;
}

/** A histogram as plain data, which can come from a worker. */
export interface PackedLatency {
  /** For each bucket that is not empty, its least value and then its count. */
  buckets: number[];
  sum: number;
  min: number;
  max: number;
}

const LAYOUTS = {
  dense: { bitBucketSize: 64, numberOfSignificantValueDigits: 3 },
  /** Slower, but it takes no memory for latencies that never occur. */
  sparse: { bitBucketSize: "packed", numberOfSignificantValueDigits: 3 },
  /** Exact to 1%, and small enough to be read every second without holding packets up. */
  coarse: { bitBucketSize: 64, numberOfSignificantValueDigits: 2 },
} as const;

/** An HDR histogram of latencies in microseconds. Its size does not depend on their number. */
export class LatencyHistogram {
  readonly #histogram: hdr.JsHistogram;
  #sum = 0;
  #min = Infinity;
  #max = 0;

  constructor(layout: keyof typeof LAYOUTS) {
    this.#histogram = hdr.build(LAYOUTS[layout]) as hdr.JsHistogram;
  }

  record(microseconds: number, count: number): void {
    this.#histogram.recordValueWithCount(microseconds, count);
    this.#include(microseconds * count, microseconds, microseconds);
  }

  pack(): PackedLatency {
    const histogram = this.#histogram;
    const buckets: number[] = [];
    for (let index = 0, left = histogram.totalCount; left > 0; index++) {
      const count = histogram.getCountAtIndex(index);
      if (count > 0) buckets.push(histogram.valueFromIndex(index), count);
      left -= count;
    }
    return { buckets, sum: this.#sum, min: this.#min, max: this.#max };
  }

  add({ buckets, sum, min, max }: PackedLatency): void {
    for (let at = 0; at < buckets.length; at += 2) {
      this.#histogram.recordValueWithCount(buckets[at]!, buckets[at + 1]!);
    }
    this.#include(sum, min, max);
  }

  reset(): void {
    if (this.#histogram.totalCount > 0) this.#histogram.reset();
    this.#sum = this.#max = 0;
    this.#min = Infinity;
  }

  /** Undefined when nothing was recorded. */
  summarize(): LatencySummary | undefined {
    const count = this.#histogram.totalCount;
    if (count === 0) return undefined;
    const at = (percentile: number): number =>
      Math.min(this.#max, this.#histogram.getValueAtPercentile(percentile));
    const percentiles = { p50: at(50), p90: at(90), p95: at(95), p99: at(99), p999: at(99.9) };
    return { min: this.#min, mean: this.#sum / count, ...percentiles, max: this.#max };
  }

  #include(sum: number, min: number, max: number): void {
    this.#sum += sum;
    this.#min = Math.min(this.#min, min);
    this.#max = Math.max(this.#max, max);
  }
}

/** The latencies of one pattern: those of a run, and those since the last sample. */
export class LatencyRecorder {
  readonly #run: LatencyHistogram;
  readonly #interval: LatencyHistogram;
  // Packets that are read together often have one latency, and are then recorded in one go.
  #repeated = 0;
  #repeats = 0;

  /** An interval can span runs, so it goes on from the recorder of the run before. */
  constructor(isSparse: boolean, previous?: LatencyRecorder) {
    this.#run = new LatencyHistogram(isSparse ? "sparse" : "dense");
    this.#interval = previous ? previous.#interval : new LatencyHistogram("coarse");
  }

  record(milliseconds: number): void {
    const microseconds = Math.round(milliseconds * 1000);
    if (microseconds !== this.#repeated) this.#flush();
    this.#repeated = microseconds;
    this.#repeats++;
  }

  packRun(): PackedLatency {
    this.#flush();
    return this.#run.pack();
  }

  /** Gives the latencies of the interval, and begins the next. */
  takeInterval(): PackedLatency {
    this.#flush();
    const packed = this.#interval.pack();
    this.#interval.reset();
    return packed;
  }

  #flush(): void {
    if (this.#repeats === 0) return;
    this.#run.record(this.#repeated, this.#repeats);
    this.#interval.record(this.#repeated, this.#repeats);
    this.#repeats = 0;
  }
}
