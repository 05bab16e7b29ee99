// Interests that stay in a forwarder's PIT while something else is measured.
import { setTimeout as sleep } from "node:timers/promises";
import {
  TrafficError,
  type TrafficGenerator,
  type TrafficPath,
  type TrafficPlan,
} from "../../traffic/mod.ts";

/** They are sent this many at a time, which no queue drops. */
const STEP = 256;
const LIFETIME = 3_600_000;
const STEP_TIMEOUT = 10_000;

/** A consumer, and a producer that never answers it. */
export function pendingPlan(name: string, path: TrafficPath, decimal = false): TrafficPlan {
  const both = { summary: "", name };
  const sequence = { first: 2 ** 16, decimal };
  return {
    path,
    seed: 1,
    threads: 1,
    client: { consumers: 1, patterns: [{ ...both, weight: 1, sequence, lifetime: LIFETIME }] },
    server: { producers: 1, patterns: [{ ...both, silencePercent: 100 }] },
  };
}

/** Returns when the producer of a `pendingPlan` has received this many Interests. */
export async function holdPending(
  generator: TrafficGenerator,
  count: number,
  signal: AbortSignal,
): Promise<void> {
  const received = async (): Promise<number> => (await generator.progress()).server.total.received;
  for (let held = 0; held < count; held += STEP) {
    const size = Math.min(STEP, count - held);
    const step = new AbortController();
    const sending = generator.run({ shape: { kind: "window", size }, count: size }, step.signal);
    const deadline = performance.now() + STEP_TIMEOUT;
    while (await received() < held + size && performance.now() < deadline && !signal.aborted) {
      await sleep(1);
    }
    // The consumer forgets its Interests, and the forwarder does not.
    step.abort();
    await sending;
    signal.throwIfAborted();
    if (await received() < held + size) {
      throw new TrafficError(`Only ${await received()} of ${count} Interests became pending`);
    }
  }
}
