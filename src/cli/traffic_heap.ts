import { setInterval } from "node:timers";
import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

const CHECK_INTERVAL = 25;
/** Octets of new objects and buffers that make a collection worth its fraction of a millisecond. */
const GROWTH = 4 * 2 ** 20;

function octetsInUse(): number {
  const { used_heap_size: objects, external_memory: buffers } = getHeapStatistics();
  return objects + buffers;
}

/**
 * A stream of short-lived packets makes V8 grow its young generation to over 50 MB, and leave more
 * than that in dead buffers. Collecting early leaves most of those pages untouched. This holds for
 * the whole process, so it is not the library's choice.
 */
export function favourSmallHeap(): void {
  setFlagsFromString("--memory-saver-mode");
  setFlagsFromString("--expose-gc");
  const collect: (options: { type: "minor" }) => void = runInNewContext("gc");
  let least = Infinity;
  setInterval(() => {
    const inUse = octetsInUse();
    least = Math.min(least, inUse);
    if (inUse - least < GROWTH) return;
    collect({ type: "minor" });
    least = octetsInUse();
  }, CHECK_INTERVAL).unref();
}
