import { setTimeout as wait } from "node:timers/promises";

/** A timer set for longer fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The delay to set a timer to, for a wait that may be as long as `Infinity`. */
export function timerDelay(milliseconds: number): number {
  if (Number.isNaN(milliseconds)) throw new RangeError("A time to wait cannot be NaN");
  return Math.max(0, Math.min(milliseconds, LONGEST_TIMER_MS));
}

/** Waits, or rejects with the signal's own reason, which Node's timers would wrap. */
export async function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  await wait(timerDelay(milliseconds), undefined, { signal }).catch(() => signal!.throwIfAborted());
}
