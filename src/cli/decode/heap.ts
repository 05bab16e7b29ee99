import { getHeapSpaceStatistics } from "node:v8";
import { collectAll } from "../../traffic/mod.ts";

/** The heap may grow by this share between collections, so their cost stays in proportion. */
const GROWTH = 1.15;

/** Gives a function to call often. Left alone, V8 keeps some 100 MB of garbage in a long run. */
export function collectOnGrowth(): () => void {
  // The young generation fills and empties by itself.
  const size = (): number =>
    getHeapSpaceStatistics().find(({ space_name }) => space_name === "old_space")
      ?.space_used_size ?? 0;
  let limit = size() * GROWTH;
  return () => {
    if (size() <= limit) return;
    collectAll();
    limit = size() * GROWTH;
  };
}
