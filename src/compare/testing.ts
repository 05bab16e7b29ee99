import { createHash } from "node:crypto";

/** Values that are close to standard normal, and the same in every run: sums of a digest's octets. */
export function seededNoise(): () => number {
  let seed = 0;
  return () => {
    const octets = createHash("sha256").update(`${seed++}`).digest();
    return (octets.reduce((sum, one) => sum + one) - 32 * 127.5) / 418.04;
  };
}
