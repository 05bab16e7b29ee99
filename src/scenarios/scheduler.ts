/** How many runs that came late may be in progress at once. Mostly they wait. */
const QUIET_SLOTS = 3;
/** The share of the slots that waiting runs may fill while busy ones are in line. */
const LARGEST_SHARE = 2 / 3;

/**
 * `waiting`: it spends most of its time waiting on purpose. `busy`: it does not. `quiet`: it came
 * late, and asks for a quieter moment.
 */
export type RunKind = "waiting" | "busy" | "quiet";

/** Says when a run may start. */
export type Scheduler = <T>(kind: RunKind, run: () => Promise<T>) => Promise<T>;

/**
 * Lets so many runs go on at once. Busy runs use the processor while others wait for their timers,
 * and the quiet ones start only when no other is left.
 */
export function createScheduler(slots: number): Scheduler {
  const queued: Record<RunKind, (() => void)[]> = { waiting: [], busy: [], quiet: [] };
  const running: Record<RunKind, number> = { waiting: 0, busy: 0, quiet: 0 };

  function next(): RunKind | undefined {
    const others = running.waiting + running.busy;
    if (others >= slots) return undefined;
    const hasShare = running.waiting >= slots * LARGEST_SHARE;
    if (queued.waiting.length > 0 && !(hasShare && queued.busy.length > 0)) return "waiting";
    if (queued.busy.length > 0) return "busy";
    const hasRoom = others === 0 && running.quiet < Math.min(slots, QUIET_SLOTS);
    return hasRoom && queued.quiet.length > 0 ? "quiet" : undefined;
  }

  function admit(): void {
    for (let kind = next(); kind; kind = next()) {
      running[kind]++;
      queued[kind].shift()!();
    }
  }

  return async (kind, run) => {
    await new Promise<void>((resolve) => {
      queued[kind].push(resolve);
      // Not at once, so that the runs which are asked for together are all in line.
      queueMicrotask(admit);
    });
    try {
      return await run();
    } finally {
      running[kind]--;
      admit();
    }
  };
}
