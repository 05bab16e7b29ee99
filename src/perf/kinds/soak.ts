import { setTimeout as sleep } from "node:timers/promises";
import { decimal, InputError } from "../../input/mod.ts";
import { formatMetric, formatNumber } from "../../reports/mod.ts";
import { LIMITS, type LoadShape } from "../../traffic/mod.ts";
import type { Figures, Trial, WorkloadKind } from "../kind.ts";
import { EXCHANGE_METRICS } from "./exchange_figures.ts";
import { type ExchangeFixture, exchangeProcedure } from "./exchange_fixture.ts";
import { exchangeKeys } from "./exchange_settings.ts";
import { riseOf, staysAbove } from "./growth.ts";

/** The lengths of the periods, in durations. A further one is run only while something grows. */
const PERIODS = [1, 1, 2];
const SAMPLES_PER_PERIOD = 32;
/** A period with fewer samples or exchanges than these shows nothing. */
const LEAST = { samples: 8, exchanges: 1000 };
/** NFD keeps its latest answers to our requests for the status, in fewer bytes than this. */
const MEMORY_NOISE = 512 * 1024;
/** Our own requests for the status add fewer entries than this to a table. */
const TABLE_NOISE = 100;
/** The cache may take this many durations after the warm-up to fill. */
const FILLING_DURATIONS = 4;
const FILLING_STEPS = 8;

const TABLES = [
  "nNameTreeEntries",
  "nFibEntries",
  "nPitEntries",
  "nMeasurementsEntries",
  "nCsEntries",
] as const;
const QUANTITIES = ["memory", ...TABLES] as const;
type Quantity = typeof QUANTITIES[number];

/** A forwarder's resident memory in bytes, and the entries in each of its tables. */
export type Sizes = Record<Quantity, number>;

/** What a soak needs of a forwarder. */
export interface SoakSubject {
  /** Offers the steady load for some milliseconds. */
  load(duration: number): Promise<Trial>;
  sizes(): Promise<Sizes>;
  cacheCapacity: number;
}

/** How long to soak, and what to allow. */
export interface Soak {
  duration: number;
  /** Bytes for each exchange. */
  allowedGrowth: number;
  /** The Interests that may be pending at one time. */
  pending: number;
}

interface Period {
  trial: Trial;
  samples: Sizes[];
  /** The exchanges in half of it, over which a rise is measured. */
  exchanges: number;
}

/** Loads the forwarder until its cache is full, or takes no more. Gives a trial that failed. */
async function fillCache(subject: SoakSubject, duration: number): Promise<Trial | undefined> {
  let entries = (await subject.sizes()).nCsEntries;
  for (let step = 0; entries < subject.cacheCapacity; step++) {
    if (step === FILLING_DURATIONS * FILLING_STEPS) {
      throw new InputError(
        `The cache has only ${entries} of ${subject.cacheCapacity} packets, so growth cannot be ` +
          "judged. Lengthen warmUp, or set a smaller cache",
      );
    }
    const trial = await subject.load(duration / FILLING_STEPS);
    if (trial.failure) return trial;
    const before = entries;
    entries = (await subject.sizes()).nCsEntries;
    // The one that may be new is our own status.
    if (entries <= before + 1) break;
  }
  return undefined;
}

async function runPeriod(subject: SoakSubject, duration: number): Promise<Period> {
  const samples: Sizes[] = [];
  const loaded = new AbortController();
  const { signal } = loaded;
  const began = performance.now();
  const sample = async (): Promise<void> => {
    while (!signal.aborted) {
      samples.push(await subject.sizes());
      await sleep(duration / SAMPLES_PER_PERIOD, undefined, { signal }).catch(() => {});
    }
  };
  const loading = subject.load(duration).finally(() => loaded.abort());
  const [, sampling] = await Promise.allSettled([loading, sample()]);
  const trial = await loading;
  const exchanges = (trial.figures.exchangesPerSecond ?? 0) * (performance.now() - began) / 1000;
  if (!trial.failure) {
    if (sampling.status === "rejected") throw sampling.reason;
    if (samples.length < LEAST.samples || exchanges < LEAST.exchanges) {
      throw new InputError(
        `${Math.round(exchanges)} exchanges and ${samples.length} samples are too few to judge ` +
          `growth, which takes ${LEAST.exchanges} and ${LEAST.samples}. Lengthen duration`,
      );
    }
  }
  return { trial, samples, exchanges: exchanges / 2 };
}

function seriesOf({ samples }: Period, quantity: Quantity): number[] {
  return samples.map((sizes) => sizes[quantity]);
}

function allowedRise({ exchanges }: Period, quantity: Quantity, soak: Soak): number {
  if (quantity === "memory") return Math.max(MEMORY_NOISE, soak.allowedGrowth * exchanges);
  const followsLoad = quantity === "nPitEntries" || quantity === "nNameTreeEntries";
  return TABLE_NOISE + (followsLoad ? soak.pending : 0);
}

function describeGrowth(periods: Period[], quantity: Quantity): string {
  const last = periods.at(-1)!;
  const format = (value: number): string =>
    quantity === "memory" ? formatMetric("Bytes", value) : formatNumber(value);
  const [from, to] = [periods[0]!.samples[0]![quantity], last.samples.at(-1)![quantity]];
  const each = riseOf(seriesOf(last, quantity)) / last.exchanges;
  return `${quantity} from ${format(from)} to ${format(to)}, by ${format(each)} an exchange`;
}

/** The figures of the last period, and the worst loss of any. */
function figuresOf(periods: Period[], soak: Soak): Figures {
  const last = periods.at(-1)!;
  return {
    ...last.trial.figures,
    lossPercent: Math.max(...periods.map(({ trial }) => trial.figures.lossPercent ?? 0)),
    memoryGrowthPerExchangeBytes: Math.max(0, riseOf(seriesOf(last, "memory"))) / last.exchanges,
    allowedGrowthPerExchangeBytes: allowedRise(last, "memory", soak) / last.exchanges,
  };
}

/** Loads a forwarder steadily, and fails it for what grows in every period. */
export async function watchGrowth(subject: SoakSubject, soak: Soak): Promise<Trial> {
  const failed = await fillCache(subject, soak.duration);
  if (failed) return failed;
  const periods: Period[] = [];
  let growing: readonly Quantity[] = QUANTITIES;
  for (const length of PERIODS) {
    const period = await runPeriod(subject, length * soak.duration);
    if (period.trial.failure) return period.trial;
    periods.push(period);
    growing = growing.filter((one) =>
      riseOf(seriesOf(period, one)) > allowedRise(period, one, soak)
    );
    if (growing.length === 0) break;
  }
  growing = growing.filter((one) => staysAbove(periods.map((period) => seriesOf(period, one))));
  const details = growing.map((quantity) => describeGrowth(periods, quantity));
  return {
    ...periods.at(-1)!.trial,
    figures: figuresOf(periods, soak),
    hasLost: periods.some(({ trial }) => trial.hasLost),
    ...growing.length > 0 && {
      failure: `The forwarder kept growing under a steady load: ${details.join("; ")}`,
      symptom: `growth: ${growing.join(" and ")}`,
    },
  };
}

async function subjectOf(fixture: ExchangeFixture, shape: LoadShape): Promise<SoakSubject> {
  const client = await fixture.management();
  const [cache] = await client.dataset("cs/info");
  if (!cache) throw new InputError("The forwarder does not tell the capacity of its cache");
  return {
    cacheCapacity: Number(cache.capacity),
    load: (duration) => fixture.measure(shape, duration),
    async sizes(): Promise<Sizes> {
      const status = await client.status();
      const memory = (await fixture.usage())?.residentMemoryBytes;
      if (memory === undefined) {
        throw new InputError("The forwarder's memory cannot be read; that takes Linux's /proc");
      }
      const tables = TABLES.map((table) => [table, Number(status[table])]);
      return { memory, ...Object.fromEntries(tables) };
    },
  };
}

const keys = {
  ...exchangeKeys,
  duration: exchangeKeys.duration.unwrap().default(10_000).describe(
    "The length of the first period in which growth is looked for",
  ),
  rate: decimal(1, LIMITS.rate).optional().describe(
    "A constant rate, in Interests a second, in place of the window",
  ),
  allowedGrowth: decimal(0, 1_000_000).default(16).describe(
    "The bytes of memory that the forwarder may gain for each exchange",
  ),
};

/** Fails a target whose memory or tables keep growing under a steady load. */
export const soak: WorkloadKind<typeof keys> = {
  keys,
  metrics: [...EXCHANGE_METRICS, "memoryGrowthPerExchangeBytes", "allowedGrowthPerExchangeBytes"],
  prepare({ rate, ...settings }, refuse) {
    if (settings.transport === "direct") refuse("transport", "a soak needs a forwarder");
    const pending = settings.window * settings.consumers;
    const procedure = exchangeProcedure(settings, refuse, async (fixture) => {
      const shape: LoadShape = rate ? { kind: "constant", rate } : fixture.saturation;
      return await watchGrowth(await subjectOf(fixture, shape), { ...settings, pending });
    }, { rate });
    // The memory of an attached forwarder cannot be read.
    return { ...procedure, needs: ["private", ...procedure.needs!, "mgmt:status", "mgmt:cs"] };
  },
};
