// These functions need `--v8-flags=--expose-gc`, and do nothing without it. The `gc` that node:v8 can
// expose later is no substitute: in Deno it always collects everything, which stalls for 50 ms.
import { setTimeout } from "node:timers";
import { getHeapStatistics } from "node:v8";

/** Milliseconds between looks. Each one wakes the thread, so they are close only under large packets. */
const CHECK_INTERVAL = { calm: 25, churning: 10 };
/** The looks stay close for this many milliseconds after a collection. */
const CHURN_TIME = 100;
/** Octets of new buffers that make a collection worth its fraction of a millisecond. */
const BUFFER_GROWTH = 4 * 2 ** 20;

type Collect = (options: { type: "minor" | "major" }) => void;
const { gc } = globalThis as { gc?: Collect };

/**
 * From now on, frees this thread's dead packets early. V8 looks at the size of its own objects, and
 * would leave over 60 MB in their buffers.
 */
export function collectPacketsEarly(): void {
  if (!gc) return;
  let least = Infinity;
  let collectedAt = -Infinity;
  const look = (): void => {
    const buffers = getHeapStatistics().external_memory;
    least = Math.min(least, buffers);
    if (buffers - least >= BUFFER_GROWTH) {
      gc({ type: "minor" });
      least = getHeapStatistics().external_memory;
      collectedAt = performance.now();
    }
    const isChurning = performance.now() - collectedAt < CHURN_TIME;
    setTimeout(look, CHECK_INTERVAL[isChurning ? "churning" : "calm"]).unref();
  };
  look();
}

/** Collects all garbage. Call it while nothing is measured, so that V8 need not while something is. */
export function collectAll(): void {
  gc?.({ type: "major" });
}
