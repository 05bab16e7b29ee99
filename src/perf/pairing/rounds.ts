// One round of measurements, in which every side has the same conditions.
import type { Slice, SliceLoad } from "../kind.ts";
import type { Placement, Side } from "./placement.ts";

/** Milliseconds on the shared core. */
const TOGETHER = 150;
/** In milliseconds: how often our thread shows that it runs, and the gap that is a stall of it. */
const OWN_TIMER = { interval: 2, stall: 8 };
/** Microseconds by which an Interest must leave late for that to spoil a slice's latency. */
const OWN_LAG = 1000;
/** How often a slice is run in all, when a stall of our own spoils it. */
const ATTEMPTS = 3;

/** What a round at full load measured on one side. */
export interface SpeedRound {
  sliceUs: number;
  generatorBusy: number;
  /** Only on a shared core, like `busy`. */
  cpuUs?: number;
  busy?: number;
}

/** The order turns round, so that neither a drift nor going first favours a side. */
function orderOf(sides: readonly Side[], round: number): number[] {
  const order = [...sides.keys()];
  return round % 2 ? order.reverse() : order;
}

/** Runs a slice on one side after the other. Undefined if one of them has broken off. */
export async function inTurn(
  sides: readonly Side[],
  round: number,
  run: (side: number) => Promise<Slice | undefined>,
): Promise<Slice[] | undefined> {
  const slices: Slice[] = [];
  for (const side of orderOf(sides, round)) {
    const slice = await run(side);
    if (!slice) return undefined;
    slices[side] = slice;
  }
  return slices;
}

/** A side that answers nothing in a slice has still used the time. */
function figuresOf({ activeMs, exchanges, generatorBusy }: Slice): SpeedRound {
  return { sliceUs: 1000 * activeMs / Math.max(1, exchanges), generatorBusy };
}

export async function sliceRound(
  sides: readonly Side[],
  round: number,
  count: number,
): Promise<SpeedRound[] | undefined> {
  return (await inTurn(sides, round, (side) => sides[side]!.slice({ count })))?.map(figuresOf);
}

/** Whether our own lateness explains the tail. A pause of the forwarder would be far longer. */
function isLate({ ownLagUs, latency, offered, exchanges }: Slice): boolean {
  return exchanges === offered && ownLagUs >= Math.max(OWN_LAG, (latency?.p99 ?? Infinity) / 2);
}

/** A round at a fixed load. A slice is run again only where no forwarder can have made us late. */
export function pacedRound(
  sides: readonly Side[],
  round: number,
  load: SliceLoad,
  { isApart }: Pick<Placement, "isApart">,
): Promise<Slice[] | undefined> {
  return inTurn(sides, round, async (side) => {
    for (let attempt = 1;; attempt++) {
      const slice = await sides[side]!.slice(load);
      if (!slice || !isApart || !isLate(slice) || attempt === ATTEMPTS) return slice;
    }
  });
}

/** Gives the result, and the most milliseconds for which our own thread stood still meanwhile. */
async function watchForStall<T>(work: () => Promise<T>): Promise<[T, number]> {
  let [lookedAt, longestGap] = [performance.now(), 0];
  const look = (): void => {
    const now = performance.now();
    [lookedAt, longestGap] = [now, Math.max(longestGap, now - lookedAt)];
  };
  const timer = setInterval(look, OWN_TIMER.interval);
  const result = await work().finally(() => clearInterval(timer));
  look();
  return [result, longestGap];
}

/** All sides at once for their CPU time, and then each alone for the time that it waits. */
export async function sharedRound(
  sides: readonly Side[],
  round: number,
  count: number,
  placement: Placement,
): Promise<SpeedRound[] | undefined> {
  const start = await placement.read();
  const together: (Slice | undefined)[] = [];
  await Promise.all(
    orderOf(sides, round).map(async (side) => {
      together[side] = await sides[side]!.slice({ duration: TOGETHER });
    }),
  );
  let latest = await placement.read();
  const cpuUs = together.map((slice, side) =>
    1000 * placement.workOf(side, start, latest).cpuMs / Math.max(1, slice?.exchanges ?? 0)
  );
  const busy: number[] = [];
  const alone = await inTurn(sides, round, async (side) => {
    for (let attempt = 1;; attempt++) {
      const [slice, gap] = await watchForStall(() => sides[side]!.slice({ count }));
      const before = latest;
      latest = await placement.read();
      if (!slice) return undefined;
      const { cpuMs, withheldMs } = placement.workOf(side, before, latest);
      // The forwarder would seem to sleep. A sleep that is far longer than our stall is its own.
      const idleMs = slice.activeMs - withheldMs - cpuMs;
      if (gap > Math.max(OWN_TIMER.stall, idleMs / 2) && attempt < ATTEMPTS) continue;
      // The host's part is counted in steps of 10 ms, and may be more than it was.
      busy[side] = cpuMs / Math.max(cpuMs, slice.activeMs - withheldMs);
      return slice;
    }
  });
  // A process that has just ended has no times.
  if (![...cpuUs, ...busy].every((value) => value > 0)) return undefined;
  return alone?.map((slice, side) => ({
    ...figuresOf(slice),
    cpuUs: cpuUs[side],
    busy: busy[side],
  }));
}
