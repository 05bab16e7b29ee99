import type { Result } from "./result.ts";

/** The units of a quantity, from the smallest, each `step` times the one before. */
interface Scale {
  units: readonly string[];
  step: number;
}

/** By the ending of a metric's key. */
const SCALES: readonly (readonly [suffix: string, scale: Scale])[] = [
  ["BitsPerSecond", { units: [" bit/s", " kbit/s", " Mbit/s", " Gbit/s"], step: 1000 }],
  ["PerSecond", { units: ["/s"], step: 1 }],
  ["Percent", { units: ["%"], step: 1 }],
  ["Us", { units: [" \u00b5s", " ms", " s"], step: 1000 }],
  ["Ms", { units: [" ms", " s"], step: 1000 }],
  ["Bytes", { units: [" B", " KiB", " MiB", " GiB"], step: 1024 }],
];

/** The metrics whose keys do not make a good name. */
const NAMES: ReadonlyMap<string, string> = new Map(Object.entries({
  offeredPerSecond: "Interests offered",
  latencyP50Us: "median latency",
  latencyP90Us: "90th percentile latency",
  latencyP95Us: "95th percentile latency",
  latencyP99Us: "99th percentile latency",
  latencyP999Us: "99.9th percentile latency",
  latencyMaxUs: "greatest latency",
  cachedPercent: "answered from the cache",
  aggregatedPercent: "Interests aggregated",
  forwarderCpuPerExchangeUs: "forwarder CPU per exchange",
  generatorCpuPerExchangeUs: "generator CPU per exchange",
  machineStealPercent: "CPU withheld by the host",
  spreadPercent: "spread of the trials",
  singleInterests: "Interests without a bundle",
  singleValidationMs: "validation without a bundle",
  bundleInterests: "Interests with a bundle",
  bundleValidationMs: "validation with a bundle",
}));

const WHOLE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const SMALL = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });

/** A figure with thousands separators, and three digits where it is small. */
export function formatNumber(value: number): string {
  return (Math.abs(value) >= 100 ? WHOLE : SMALL).format(value);
}

function scaleOf(key: string): readonly [suffix: string, scale: Scale] {
  return SCALES.find(([suffix]) => key.endsWith(suffix)) ?? ["", { units: [""], step: 1 }];
}

/** A key in camel case as words: `markFromCache` gives `mark from cache`. */
export function wordsOf(key: string): string {
  return key.replace(/(?<=[a-z\d])(?=[A-Z])/g, " ").toLowerCase();
}

/** A metric's name, without its unit. */
export function metricName(key: string): string {
  return NAMES.get(key) ?? wordsOf(key.slice(0, key.length - scaleOf(key)[0].length) || key);
}

/** A metric's value in the unit that suits its size: `latencyP50Us` and 1904 give `1.9 ms`. */
export function formatMetric(key: string, value: number): string {
  const [, { units, step }] = scaleOf(key);
  const power = Math.max(0, units.findLastIndex((_, one) => Math.abs(value) >= step ** one));
  return formatNumber(value / step ** power) + units[power];
}

/** A metric's name and value. */
export function describeMetric(key: string, value: number): string {
  return `${metricName(key)} ${formatMetric(key, value)}`;
}

/** The throughput of each trial. */
export function trialRates({ trials = [] }: Result): number[] {
  return trials.flatMap(({ exchangesPerSecond }) => exchangesPerSecond ?? []);
}
