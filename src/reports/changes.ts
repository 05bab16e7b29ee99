// How one run of a comparison stands to the baseline. Only what changed gets a colour.
import {
  alignResults,
  type Change,
  type ChangeKind,
  type Comparison,
  runLetter,
} from "./comparison.ts";
import { crashOf } from "./crashes.ts";
import { verdictCell } from "./facts.ts";
import type { Cell, Tone } from "./outline.ts";
import type { Result } from "./result.ts";
import { failsRun } from "./summary.ts";

export const CHANGE_TONES: Readonly<Record<ChangeKind, Tone | undefined>> = {
  regression: "fail",
  error: "error",
  fix: "pass",
  changed: "warn",
  added: undefined,
  removed: undefined,
};

/** One case in all the runs of a comparison. */
export interface ComparedCase {
  id: string;
  /** Its result in each run. */
  row: (Result | undefined)[];
  change?: Change;
  /** Whether it fails the comparison. */
  isFailing: boolean;
  /** Whether it had a difference that a rerun did not show again. */
  isUnconfirmed: boolean;
}

export function comparedCases(comparison: Comparison): ComparedCase[] {
  const { runs, changes, results, unconfirmed = [] } = comparison;
  const changeById = new Map(changes.map((change) => [change.id, change]));
  const failing = new Set(results.filter((one) => failsRun(one, false)).map(({ id }) => id));
  return [...alignResults(runs)]
    .map(([id, row]) => ({
      id,
      row,
      change: changeById.get(id),
      isFailing: failing.has(id),
      isUnconfirmed: unconfirmed.includes(id),
    }));
}

function detailsIn({ details }: Change, run: number): string[] {
  const prefix = `${runLetter(run)}: `;
  return details.filter((one) => one.startsWith(prefix)).map((one) => one.slice(prefix.length));
}

/** Older comparisons state only the gravest kind of all their runs. */
function kindIn(change: Change | undefined, run: number): ChangeKind | undefined {
  if (!change || run === 0) return undefined;
  const { kinds, kind, verdicts } = change;
  if (kinds) return kinds[run] ?? undefined;
  const differs = verdicts.length === 2 || verdicts[run] !== verdicts[0] ||
    detailsIn(change, run).length > 0;
  return differs ? kind : undefined;
}

/** The change of speed that the comparison counted, if any. */
export function speedIn({ change }: ComparedCase, run: number): "slower" | "faster" | undefined {
  const details = change ? detailsIn(change, run) : [];
  return (["slower", "faster"] as const)
    .find((word) => details.some((detail) => new RegExp(`^${word}(,| by) `).test(detail)));
}

export function isNewCrash({ row }: ComparedCase, run: number): boolean {
  return crashOf(row[run]) !== undefined && crashOf(row[run]) !== crashOf(row[0]);
}

/** A case's outcome in one run. Between two passes it says what the verdicts would hide. */
export function comparedCell(compared: ComparedCase, run: number): Cell {
  const { row, change, isFailing } = compared;
  const result = row[run];
  const { text } = verdictCell(result);
  if (isNewCrash(compared, run)) return { text, tone: "crash" };
  const kind = kindIn(change, run);
  const tone = kind && CHANGE_TONES[kind];
  if (kind && row[0]?.verdict === "pass" && result?.verdict === "pass") {
    const speed = speedIn(compared, run);
    // It may be faster, and a regression by its latency or memory.
    if (kind === "regression") return { text: speed === "slower" ? speed : "worse", tone };
    return { text: kind === "error" ? "not judged" : speed ?? "changed", tone };
  }
  // A failure that the baseline did not judge is no regression, but it fails the comparison.
  const isBlamed = isFailing && run > 0 && result && failsRun(result, false) &&
    (result.verdict === "error" || kind === "changed" || kind === "added");
  return { text, tone: isBlamed ? result.verdict : tone };
}

/** What changed, each thing once. The runs are named only when there is more than one to name. */
export function describeChange(change: Change): string[] {
  const runs = change.verdicts.map((_, run) => ({ run, details: detailsIn(change, run) }));
  const unplaced = change.details
    .filter((detail) => !runs.some(({ run }) => detail.startsWith(`${runLetter(run)}: `)));
  const placed = [...new Set(runs.flatMap(({ details }) => details))].map((detail) => {
    if (runs.length === 2) return detail;
    const letters = runs.filter(({ details }) => details.includes(detail))
      .map(({ run }) => runLetter(run));
    return `${letters.join(", ")}: ${detail}`;
  });
  return [...placed, ...unplaced];
}
