import type { Comparison, Report, Result } from "../reports/mod.ts";
import { buildComparison, findDifferences, type Finding } from "./compare.ts";

/** Runs some cases again on each live target. Gives undefined in the place of a saved report. */
export type Rerun = (ids: ReadonlySet<string>) => Promise<(Result[] | undefined)[]>;

/** How to confirm differences. */
export interface ConfirmOptions {
  /** Whether each run was made just now, and can be made again. */
  live: readonly boolean[];
  /** Runs cases again. */
  rerun: Rerun;
  /** How many more times a difference must show. */
  rounds: number;
  /** Ends the reruns early; the comparison is then incomplete. */
  signal?: AbortSignal;
}

function identify({ id, run, key }: Finding): string {
  return JSON.stringify([id, run, key]);
}

/** A live error that the baseline shares is no difference, but it is no success either. */
function withLiveErrors(comparison: Comparison, live: readonly boolean[]): Result[] {
  const errors = new Map(
    comparison.runs.filter((_, index) => live[index])
      .flatMap(({ results }) => results.filter(({ verdict }) => verdict === "error"))
      .map(({ id, reason }) => [id, reason]),
  );
  return comparison.results.map((result) =>
    result.verdict === "skip" && errors.has(result.id)
      ? { id: result.id, verdict: "error", reason: errors.get(result.id) }
      : result
  );
}

/** Compares runs, and counts a live target's difference only when every rerun shows it again. */
export async function compareConfirmed(
  runs: readonly Report[],
  { live, rerun, rounds, signal }: ConfirmOptions,
): Promise<Comparison> {
  // What befell a whole run, such as a crash, cannot be shown again by single cases.
  const wholeRunIds = new Set(
    runs.flatMap(({ results }) => results.filter(({ wholeRun }) => wholeRun)).map(({ id }) => id),
  );
  // A crash under load need not come twice to be real. That it stayed away once is no fix, though.
  const isConclusive = ({ id, kind, run }: Finding): boolean =>
    kind === "regression" && runs[run]!.results.some((one) => one.id === id && one.conclusive);
  const isInDoubt = (finding: Finding): boolean =>
    finding.kind !== "added" && finding.kind !== "removed" && !wholeRunIds.has(finding.id) &&
    !isConclusive(finding) && (live[0] === true || live[finding.run] === true);

  const suspected = findDifferences(runs);
  let standing = suspected;
  for (let round = 0; round < rounds && standing.some(isInDoubt); round++) {
    const ids = new Set(standing.filter(isInDoubt).map(({ id }) => id));
    const fresh = signal?.aborted
      ? live.map((isLive) => isLive ? [] : undefined)
      : await rerun(ids);
    const again = runs.map((run, index) => ({ ...run, results: fresh[index] ?? run.results }));
    const seen = new Set(findDifferences(again).map(identify));
    standing = standing.filter((finding) => !isInDoubt(finding) || seen.has(identify(finding)));
  }

  const comparison = buildComparison(runs, standing);
  const confirmed = new Set(standing);
  const doubted = new Set(suspected.filter((one) => !confirmed.has(one)).map(({ id }) => id));
  return {
    ...comparison,
    results: withLiveErrors(comparison, live),
    unconfirmed: doubted.size > 0 ? [...doubted] : undefined,
    incomplete: comparison.incomplete || signal?.aborted || undefined,
  };
}
