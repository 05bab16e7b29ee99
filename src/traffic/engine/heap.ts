// These functions need `--v8-flags=--expose-gc`, and do nothing without it. The `gc` that node:v8 can
// expose later is no substitute: in Deno it always collects everything, which stalls for 50 ms.
import { setInterval } from "node:timers";
import { getHeapStatistics } from "node:v8";

const CHECK_INTERVAL = 25;
/** Octets of new buffers that make a collection worth its fraction of a millisecond. */
const BUFFER_GROWTH = 4 * 2 ** 20;

type Collect = (options: { type: "minor" | "major"; flavor?: "last-resort" }) => void;
const { gc } = globalThis as { gc?: Collect };

/**
 * From now on, frees this thread's dead packets early. V8 looks at the size of its own objects, and
 * would leave over 60 MB in their buffers.
 */
export function collectPacketsEarly(): void {
  if (!gc) return;
  let least = Infinity;
  setInterval(() => {
    const buffers = getHeapStatistics().external_memory;
    least = Math.min(least, buffers);
    if (buffers - least < BUFFER_GROWTH) return;
    gc({ type: "minor" });
    least = getHeapStatistics().external_memory;
  }, CHECK_INTERVAL).unref();
}

/** Collects all garbage. Call it while nothing is measured, so that V8 need not while something is. */
export function collectAll(): void {
  gc?.({ type: "major" });
}

/** Gives back all that can be, compiled code too. For a process that will only wait from now on. */
export function releaseMemory(): void {
  gc?.({ type: "major", flavor: "last-resort" });
}
