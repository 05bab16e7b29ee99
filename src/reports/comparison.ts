import type { Ratio } from "./ratio.ts";
import type { Provenance, Report, Result, TargetInfo, Verdict } from "./result.ts";
import { describeTarget } from "./summary.ts";

/** How a case differs from the baseline. `error` means that it can no longer be judged. */
export type ChangeKind = "regression" | "error" | "fix" | "changed" | "added" | "removed";

/** Every kind of change, the gravest first. */
export const CHANGE_KINDS: readonly ChangeKind[] = [
  "regression",
  "error",
  "fix",
  "changed",
  "added",
  "removed",
];

/** A case whose outcome differs between the baseline and another run. */
export interface Change {
  /** The case's id. */
  id: string;
  /** The gravest difference from the baseline. */
  kind: ChangeKind;
  /** The gravest difference in each run, or null where it has none. Older reports lack this. */
  kinds?: (ChangeKind | null)[];
  /** The verdict in each run, or null where the run lacks the case. */
  verdicts: (Verdict | null)[];
  /** What changed, in words, each after its run's letter: `B: now crashes`. */
  details: string[];
}

/** The contents of a comparison's `report.json`. */
export interface Comparison {
  /** The version of this file format. */
  format: 1;
  /** The command that made the report. */
  kind: "compare";
  /** The target of the last run. */
  target: TargetInfo;
  /** The cases whose outcome differs. */
  changes: Change[];
  /** One entry for each id in any run: `fail` for a regression. */
  results: Result[];
  /** The throughput of each workload, relative to the baseline. */
  ratios: Ratio[];
  /** The change of speed that matters, in percent, if the user set it. */
  threshold?: number;
  /** The ids of live cases that differed at first, but not in the same way when run again. */
  unconfirmed?: string[];
  /** The reports that were compared; the first is the baseline. */
  runs: Report[];
  /** When, by what and where the comparison was made. Each run has its own. */
  provenance?: Provenance;
  /** Set when the user accepts that cases were skipped, or that nothing was compared. */
  allowSkips?: boolean;
  /** Set when any run was interrupted. */
  incomplete?: boolean;
}

/** Anything that `report.json` can hold. */
export type AnyReport = Report | Comparison;

/** The runs that a report shows side by side: itself, unless it is a comparison. */
export function runsOf(report: AnyReport): Report[] {
  return report.kind === "compare" ? report.runs : [report];
}

/** The short name of a compared run: A for the baseline, then B, C and so on. */
export function runLetter(index: number): string {
  return index < 26 ? String.fromCharCode(65 + index) : String(index + 1);
}

/** A run's letter and target. */
export function runLabel(run: Report, index: number): string {
  return `${runLetter(index)}: ${describeTarget(run.target)}`;
}

const WORST_FIRST: readonly Result["verdict"][] = ["fail", "error", "warn", "pass", "skip"];

/**
 * Every id in any run, in order of first appearance, with its result in each run. A case that was
 * renamed stands under its new id, and of those that were merged the worst stands for all.
 */
export function alignResults(runs: readonly Report[]): Map<string, (Result | undefined)[]> {
  const byId = runs.map(({ results }) => new Map(results.map((result) => [result.id, result])));
  const rows = new Map<string, (Result | undefined)[]>();
  for (const { id } of runs.flatMap(({ results }) => results)) {
    if (!rows.has(id)) rows.set(id, byId.map((results) => results.get(id)));
  }
  const replaced = new Set<string>();
  for (const row of rows.values()) {
    // An old id that is still in use beside the new one names another case.
    const formerIds = row.flatMap((result, run) =>
      result?.formerIds?.filter((id) => !byId[run]!.has(id)) ?? []
    );
    byId.forEach((results, run) => {
      const former = formerIds.flatMap((id) => results.get(id) ?? []);
      for (const { id } of former) replaced.add(id);
      [row[run]] = [...row[run] ? [row[run]] : [], ...former].sort((one, other) =>
        WORST_FIRST.indexOf(one.verdict) - WORST_FIRST.indexOf(other.verdict)
      );
    });
  }
  for (const id of replaced) rows.delete(id);
  return rows;
}
