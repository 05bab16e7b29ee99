import { median } from "../compare/mod.ts";
import { formatNumber, missedThreshold, type Result } from "../reports/mod.ts";
import type { Figures, Trial } from "./kind.ts";
import { GENERATOR_LIMIT, OTHER_LIMITS } from "./limits.ts";
import type { Threshold, Workload } from "./load.ts";

/** Six digits say more than any trial can, and keep a report readable. */
export function rounded(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(6));
}

/** A median would hide the one trial that stalled or lost packets. */
function combine(key: string, values: number[]): number {
  if (/Max|Peak/.test(key)) return Math.max(...values);
  if (key === "lossPercent") return values.reduce((sum, value) => sum + value) / values.length;
  return median(values);
}

function combineFigures(trials: Figures[]): Figures {
  const keys = new Set(trials.flatMap(Object.keys));
  return Object.fromEntries([...keys].map((key) => {
    return [key, rounded(combine(key, trials.flatMap((figures) => figures[key] ?? [])))];
  }));
}

function metricsOf(trials: Figures[]): Figures {
  const metrics = combineFigures(trials);
  const rates = trials.flatMap(({ exchangesPerSecond }) => exchangesPerSecond ?? []);
  if (rates.length < 2 || !metrics.exchangesPerSecond) return metrics;
  const spread = (Math.max(...rates) - Math.min(...rates)) / metrics.exchangesPerSecond;
  return { ...metrics, spreadPercent: rounded(100 * spread) };
}

function curveOf(trials: readonly Trial[]): Figures[] | undefined {
  const curves = trials.flatMap(({ curve }) => curve ? [curve] : []);
  return curves[0]?.map((_, point) => combineFigures(curves.map((curve) => curve[point] ?? {})));
}

function commonNotes(trials: readonly Trial[]): string[] {
  const all = trials.flatMap(({ notes = [] }) => notes);
  return [...new Set(all)].filter((note) =>
    2 * all.filter((other) => other === note).length >= trials.length
  );
}

function describeBounds({ metric, min, max }: Threshold): string {
  const least = min === undefined ? [] : [`at least ${min}`];
  return `${metric} ${[...least, ...max === undefined ? [] : [`at most ${max}`]].join(" and ")}`;
}

/** The figures that a slow generator cannot make worse. */
const TARGETS_OWN = ["cachedPercent", "aggregatedPercent", "forwarderPeakMemoryBytes"];

function judge(
  thresholds: Threshold[],
  metrics: Figures,
  notes: string[],
  hasLost: boolean,
): Partial<Result> {
  const missed = thresholds.filter(({ metric, min = -Infinity, max = Infinity }) =>
    metric in metrics && (metrics[metric]! < min || metrics[metric]! > max)
  );
  const idle = metrics.exchangesPerSecond === 0 ? ["no exchange"] : [];
  if (missed.length > 0) {
    const isConclusive = hasLost && missed.some(({ metric }) => metric === "lossPercent");
    const isOurs = notes.includes(GENERATOR_LIMIT) && !isConclusive &&
      !missed.some(({ metric }) => TARGETS_OWN.includes(metric));
    return {
      verdict: isOurs ? "error" : "fail",
      reason: `A threshold was missed${isOurs ? ", but the generator was the limit" : ""}`,
      symptoms: isOurs
        ? undefined
        : [...missed.map(({ metric }) => missedThreshold(metric)), ...idle],
      ...isConclusive && { conclusive: true },
      line: missed[0]!.line,
      expected: missed.map(describeBounds).join("; "),
      actual: missed.map(({ metric }) => `${metric} ${formatNumber(metrics[metric]!)}`).join("; "),
    };
  }
  if (idle.length > 0) {
    const reason = "No exchange was completed within the workload's bounds";
    return { verdict: "fail", reason, symptoms: idle };
  }
  const unjudged = thresholds.find(({ metric }) => !(metric in metrics));
  if (!unjudged) return { verdict: "pass" };
  const reason = `${unjudged.metric} has a threshold, but could not be measured in this run`;
  return { verdict: "error", reason, line: unjudged.line };
}

/** The part of a result that every outcome of a workload has. */
export function identify({ id, says, file, line, procedure }: Workload): Omit<Result, "verdict"> {
  return { id, says, file, line, ...procedure.needs ? {} : { ownStack: true } };
}

/** The part of a result that says what the target did wrong in a trial. */
export function failureIn({ failure, symptom }: Omit<Trial, "figures">): Omit<Result, "id"> {
  return {
    verdict: "fail",
    reason: failure,
    symptoms: symptom ? [symptom] : undefined,
    conclusive: true,
  };
}

/** Makes a workload's result of one or more trials, and of notes about the run as a whole. */
export function foldTrials(
  workload: Workload,
  trials: readonly Trial[],
  ownNotes: readonly string[] = [],
): Result {
  const figures = trials.map((trial) => trial.figures);
  const metrics = metricsOf(figures);
  const alerts = new Set(trials.flatMap((trial) => trial.alerts ?? []));
  const notes = [...commonNotes(trials), ...alerts, ...ownNotes];
  const discarded = trials.flatMap((trial) => trial.discarded ?? []);
  const hasLost = trials.some((trial) => trial.hasLost);
  const failed = trials.find((trial) => trial.failure);
  return {
    ...identify(workload),
    verdict: "fail",
    ...failed ? failureIn(failed) : judge(workload.thresholds, metrics, notes, hasLost),
    metrics,
    trials: figures.map((one) => combineFigures([one])),
    discarded: discarded.length > 0 ? discarded : undefined,
    curve: curveOf(trials),
    lowerBound: notes.some((note) => OTHER_LIMITS.includes(note)) || undefined,
    notes: notes.length > 0 ? notes : undefined,
  };
}
