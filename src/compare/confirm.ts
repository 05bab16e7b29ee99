import {
  alignResults,
  type Comparison,
  isProblem,
  type Report,
  type Result,
} from "../reports/mod.ts";
import {
  buildComparison,
  type CompareOptions,
  compareReports,
  findDifferences,
  type Finding,
} from "./compare.ts";
import { isWorsening } from "./difference.ts";

/** Runs some cases again on each live target. Gives undefined in the place of a saved report. */
export type Rerun = (ids: ReadonlySet<string>) => Promise<(Result[] | undefined)[]>;

/** How to confirm differences. */
export interface ConfirmOptions extends CompareOptions {
  /** Whether each run was made just now, and can be made again. */
  live: readonly boolean[];
  /** Runs cases again. */
  rerun: Rerun;
  /** How many more times a difference must show. */
  rounds: number;
  /** Ends the reruns early; the comparison is then incomplete. */
  signal?: AbortSignal;
}

/** A rerun that is worse in another way, or cannot be judged, clears nobody. */
function identify(finding: Finding): string {
  return JSON.stringify([finding.id, finding.run, isWorsening(finding) || finding.key]);
}

/**
 * Whether one sighting is enough. The case runner has confirmed its own failures, so one that stays
 * away in a rerun comes and goes. Only a workload's figures can be worse by chance.
 */
function isBeyondChance(kind: Report["kind"], { verdict, conclusive }: Result): boolean {
  return kind !== "perf" || conclusive || verdict === "error" || verdict === "skip";
}

function isCertain({ kind }: Report, finding: Finding): boolean {
  return finding.isPaired || isWorsening(finding) && isBeyondChance(kind, finding.result!);
}

/** The results of a rerun that would have failed the comparison at first sight. */
function faultsIn(rerun: Report, baseline: Report, options: CompareOptions): Result[] {
  const { results } = compareReports([baseline, rerun], options);
  const failing = new Set(results.filter(isProblem).map(({ id }) => id));
  return rerun.results.filter((one) => failing.has(one.id) && isBeyondChance(rerun.kind, one));
}

/** A live baseline's error is no difference, but it is no success if no other run judged the case. */
function withLiveErrors({ runs, results }: Comparison, live: readonly boolean[]): Result[] {
  const rows = alignResults(runs);
  return results.map((result) => {
    const [baseline] = rows.get(result.id)!;
    return live[0] && result.verdict === "skip" && baseline?.verdict === "error"
      ? { ...result, verdict: "error", reason: baseline.reason }
      : result;
  });
}

/** Puts the results that only a rerun found in the place of the first ones. */
function withResults(run: Report, found: readonly Result[]): Report {
  const byId = new Map(run.results.map((result) => [result.id, result]));
  for (const result of found) {
    const { discarded } = byId.get(result.id) ?? result;
    byId.set(result.id, { ...result, discarded, intermittent: true });
  }
  return { ...run, results: [...byId.values()] };
}

/** A rerun's results are not kept, but the runs that it threw away must still be in the report. */
function withDiscarded(run: Report, rerun: readonly Result[] = []): Report {
  const byId = new Map(rerun.map(({ id, discarded }) => [id, discarded]));
  const results = run.results.map((result) => {
    const more = byId.get(result.id);
    return more ? { ...result, discarded: [...result.discarded ?? [], ...more] } : result;
  });
  return { ...run, results };
}

/** Compares runs. A live difference that may be chance counts only when every rerun shows it. */
export async function compareConfirmed(
  first: readonly Report[],
  options: ConfirmOptions,
): Promise<Comparison> {
  const { live, rerun, rounds, signal } = options;
  let runs = first;
  // What befell a whole run, such as a crash, cannot be shown again by single cases.
  const wholeRunIds = new Set(
    runs.flatMap(({ results }) => results.filter(({ wholeRun }) => wholeRun)).map(({ id }) => id),
  );
  const isInDoubt = (finding: Finding): boolean =>
    finding.kind !== "added" && finding.kind !== "removed" && !wholeRunIds.has(finding.id) &&
    !isCertain(first[0]!, finding) && finding.result?.verdict !== "skip" &&
    (live[0] === true || live[finding.run] === true);

  let standing = findDifferences(runs, options);
  const doubted = new Set<string>();
  for (let round = 0; round < rounds && standing.some(isInDoubt); round++) {
    const ids = new Set(standing.filter(isInDoubt).map(({ id }) => id));
    const fresh = signal?.aborted
      ? live.map((isLive) => isLive ? [] : undefined)
      : await rerun(ids);
    const again = runs.map((run, index) => ({ ...run, results: fresh[index] ?? run.results }));
    const seen = new Set(findDifferences(again, options).map(identify));
    const isConfirmed = (one: Finding): boolean => !isInDoubt(one) || seen.has(identify(one));
    for (const { id } of standing.filter((one) => !isConfirmed(one))) doubted.add(id);

    // A fault is no less real for showing first in a rerun.
    const faults = again.map((run, index) =>
      index > 0 && live[index] ? faultsIn(run, first[0]!, options) : []
    );
    runs = runs.map((run, index) => withResults(withDiscarded(run, fresh[index]), faults[index]!));
    const isFault = ({ id, run }: Finding): boolean => faults[run]!.some((one) => one.id === id);
    standing = [
      ...standing.filter((one) => isConfirmed(one) && !isFault(one)),
      ...findDifferences(runs, options).filter(isFault),
    ];
    for (const { id } of faults.flat()) doubted.delete(id);
  }

  const comparison = buildComparison(runs, standing, options);
  return {
    ...comparison,
    results: withLiveErrors(comparison, live),
    unconfirmed: doubted.size > 0 ? [...doubted] : undefined,
    incomplete: comparison.incomplete || signal?.aborted || undefined,
  };
}

/** Judges a saved comparison by today's rules. What its reruns put down to chance stays out. */
export function compareAgain(saved: Comparison, given: CompareOptions): Comparison {
  const { runs, unconfirmed = [], changes, incomplete, threshold } = saved;
  const options = { threshold, ...given };
  const wasCounted = ({ id, kind }: Finding): boolean =>
    !unconfirmed.includes(id) || changes.some((one) => one.id === id && one.kind === kind);
  const findings = findDifferences(runs, options)
    .filter((finding) => wasCounted(finding) || isCertain(runs[0]!, finding));
  const left = unconfirmed.filter((id) =>
    !findings.some((one) => one.id === id && !wasCounted(one))
  );
  return {
    ...saved,
    ...buildComparison(runs, findings, options),
    unconfirmed: left.length > 0 ? left : undefined,
    incomplete,
  };
}
