// One round of measurements, in which every side has the same conditions.
import type { Slice, SliceLoad } from "../kind.ts";
import type { Placement, Side } from "./placement.ts";

/** Milliseconds on the shared core. */
const TOGETHER = 150;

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
  load: SliceLoad,
  afterEach?: (side: number, slice: Slice) => Promise<void>,
): Promise<Slice[] | undefined> {
  const slices: Slice[] = [];
  for (const side of orderOf(sides, round)) {
    const slice = await sides[side]!.slice(load);
    if (!slice) return undefined;
    slices[side] = slice;
    await afterEach?.(side, slice);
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
  return (await inTurn(sides, round, { count }))?.map(figuresOf);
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
  const alone = await inTurn(sides, round, { count }, async (side, { activeMs }) => {
    const before = latest;
    latest = await placement.read();
    const { cpuMs, withheldMs } = placement.workOf(side, before, latest);
    // The host's part is counted in steps of 10 ms, and may be more than it was.
    busy[side] = cpuMs / Math.max(cpuMs, activeMs - withheldMs);
  });
  // A process that has just ended has no times.
  if (![...cpuUs, ...busy].every((value) => value > 0)) return undefined;
  return alone?.map((slice, side) => ({
    ...figuresOf(slice),
    cpuUs: cpuUs[side],
    busy: busy[side],
  }));
}
