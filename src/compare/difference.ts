import {
  type ChangeKind,
  differsFromNfd,
  isJudged,
  type Result,
  symptomsOf,
} from "../reports/mod.ts";
import { compareSpeed, type SpeedRules } from "./speed.ts";
import { symptomChange } from "./symptoms.ts";
import { describeObserved, describeSymptoms } from "./wording.ts";

/** One way in which a case differs from the baseline. */
export interface Difference {
  kind: ChangeKind;
  /** Equal for two findings of the same difference, though their figures may vary. */
  key: string;
  detail?: string;
  /** Set when paired rounds showed it, whose interval allows for chance already. */
  isPaired?: boolean;
}

/** A case that did not run, or ended in an error, has no rank: it says nothing about the target. */
const RANKS: Readonly<Record<string, number>> = { pass: 0, differs: 1, warn: 2, fail: 3 };

/** Whether a difference fails the comparison. */
export function isWorsening({ kind }: Difference): boolean {
  return kind === "regression" || kind === "error";
}

function outcomeOf(result: Result): string {
  return differsFromNfd(result) ? "differs" : result.verdict;
}

/** Two runs in which the case did not hold: the verdicts and the symptoms may both differ. */
function failureDifferences(baseline: Result, other: Result, key: string): Difference[] {
  const rise = RANKS[outcomeOf(other)]! - RANKS[outcomeOf(baseline)]!;
  const change = symptomChange(baseline, other);
  if (rise === 0 && !change) return [];
  const { gained = [], lost = [] } = change ?? {};
  // The same failure weighs otherwise once its level, or the target's claim to be NFD, has changed.
  const isRegraded = !isJudged(baseline) || !isJudged(other) || baseline.level !== other.level;
  const shift = isRegraded ? 0 : rise;
  const isWorse = shift > 0 || shift === 0 && isJudged(other) && gained.length > 0;
  // A new fault may end the case before the old one could show.
  const past = gained.length > 0 ? "used to" : "no longer";
  const details = [
    ...describeSymptoms("now", gained, differsFromNfd(other)),
    ...describeSymptoms(past, lost, differsFromNfd(baseline)),
    baseline.level !== other.level &&
    `the level changed from ${baseline.level ?? "none"} to ${other.level ?? "none"}`,
    describeKnown(other),
  ];
  const kind = isWorse ? "regression" : shift < 0 ? "fix" : "changed";
  return [{ kind, key, detail: details.filter(Boolean).join("; ") || undefined }];
}

function describeKnown({ known, knownReason = "listed" }: Result): string | undefined {
  return known ? `known: ${knownReason}` : undefined;
}

/** How a case that did not fail before fails now. */
function describeFailure(result: Result): string | undefined {
  const symptoms = describeSymptoms("now", symptomsOf(result), differsFromNfd(result));
  return [...symptoms, describeKnown(result)].filter(Boolean).join("; ") || undefined;
}

/** What was wrong with a case that passes now. */
function describeFix(baseline: Result): string | undefined {
  if (baseline.known && baseline.knownReason) return `fixed: ${baseline.knownReason}`;
  return describeSymptoms("no longer", symptomsOf(baseline), differsFromNfd(baseline)).join("; ") ||
    undefined;
}

function verdictDifferences(baseline: Result, other: Result, allowSkips: boolean): Difference[] {
  const [before, after] = [outcomeOf(baseline), outcomeOf(other)];
  const key = `${before} to ${after}`;
  if (RANKS[before] && RANKS[after]) return failureDifferences(baseline, other, key);
  if (before === after) return [];
  if (after === "error") return [{ kind: "error", key, detail: other.reason }];
  if (other.verdict === "skip") {
    const lost = after === "differs" ? "regression" : "error";
    const kind = isJudged(baseline) && !allowSkips ? lost : "changed";
    return [{ kind, key, detail: after === "differs" && describeFailure(other) || other.reason }];
  }
  const kind = !isJudged(baseline) ? "changed" : before === "pass" ? "regression" : "fix";
  // A baseline that could not be judged had no fault to lose.
  if (after === "pass") {
    return [{ kind, key, detail: RANKS[before] ? describeFix(baseline) : undefined }];
  }
  return [{ kind, key, detail: describeFailure(other) }];
}

/** A value that only one side recorded shows that the suite changed, not the target. */
function observedDifferences(baseline: Result, other: Result): Difference[] {
  const earlier = new Map(Object.entries(baseline.observed ?? {}));
  return Object.entries(other.observed ?? {}).flatMap(([name, after]): Difference[] => {
    const before = earlier.get(name) ?? after;
    const key = JSON.stringify([name, before, after]);
    return before === after
      ? []
      : [{ kind: "changed", key, detail: describeObserved(name, before, after) }];
  });
}

function lostValues(baseline: Result, other: Result): [key: string, detail: string][] {
  // Earlier reports do not say which values were left out of a case that did not hold.
  const isStated = baseline.verdict === "pass" || baseline.observed?.sweep !== undefined;
  if (!isStated && other.verdict !== "pass") return [];
  return Object.entries(other.observed ?? {})
    .filter(([key]) => key.endsWith(": skipped") && baseline.observed?.[key] === undefined)
    .map(([key, why]) => [key, `${key}: ${why}`]);
}

function lostTransports(baseline: Result, other: Result): [key: string, detail: string][] {
  return Object.entries(other.observed ?? {}).flatMap(([key, played]) => {
    if (!/(^|: )transports$/.test(key)) return [];
    const kept = played.split(" ");
    const lost = baseline.observed?.[key]?.split(" ").filter((one) => !kept.includes(one)) ?? [];
    return lost.length > 0 ? [[key, `${key}: no longer played over ${lost.join(", ")}`]] : [];
  });
}

/** Values of a sweep and transports that are no longer played are lost as a whole case would be. */
function extentDifferences(baseline: Result, other: Result, allowSkips: boolean): Difference[] {
  if (!isJudged(baseline)) return [];
  return [...lostValues(baseline, other), ...lostTransports(baseline, other)]
    .map(([key, detail]) => ({ kind: allowSkips ? "changed" : "error", key, detail }));
}

/** How two results for the same case differ. */
export function differencesOf(baseline: Result, other: Result, rules: SpeedRules): Difference[] {
  return [
    ...verdictDifferences(baseline, other, rules.allowSkips),
    ...observedDifferences(baseline, other),
    ...extentDifferences(baseline, other, rules.allowSkips),
    ...compareSpeed(baseline, other, rules).differences,
  ];
}
