import { InputError } from "../input/mod.ts";
import {
  alignResults,
  type Change,
  CHANGE_KINDS,
  type Comparison,
  describeTarget,
  isJudged,
  isOwnStack,
  isPreflight,
  isUndecided,
  type Ratio,
  type Report,
  type Result,
  runLetter,
} from "../reports/mod.ts";
import { type Difference, differencesOf, isWorsening } from "./difference.ts";
import { compareSpeed, speedRules } from "./speed.ts";

/** A difference between the baseline and one other run. */
export interface Finding extends Difference {
  id: string;
  /** The index of the other run. */
  run: number;
  /** The case's result in that run. */
  result?: Result;
}

/** Choices for a comparison. */
export interface CompareOptions {
  /** Accepts that cases are missing or no longer judged, and that nothing could be compared. */
  allowSkips?: boolean;
  /** The change of a workload's speed that matters, in percent: 5 unless given. */
  threshold?: number;
}

type Row = readonly (Result | undefined)[];

/** Refuses runs that cannot be compared. */
export function checkComparable(
  runs: readonly Pick<Report, "kind">[],
  { threshold }: CompareOptions = {},
): void {
  const kinds = [...new Set(runs.map(({ kind }) => kind))];
  if (kinds.length > 1) {
    throw new InputError(`cannot compare runs of different kinds: ${kinds.join(" and ")}`);
  }
  if (threshold === undefined) return;
  if (kinds[0] !== "perf") throw new InputError("a threshold is for workloads: add --perf");
  if (!(threshold > 0 && threshold <= 100)) {
    throw new InputError(`the threshold is a percentage above 0 and up to 100, not ${threshold}`);
  }
}

/** A finding about a whole run is absent when all is well. */
function withImpliedPasses(runs: readonly Report[], row: Row): Row {
  const finding = row.find((result) => result?.wholeRun);
  if (!finding) return row;
  return runs.map(({ incomplete }, run) =>
    row[run] ?? (incomplete ? undefined : { id: finding.id, verdict: "pass" })
  );
}

/** Every difference between the first run and each of the others. */
export function findDifferences(
  runs: readonly Report[],
  options: CompareOptions = {},
): Finding[] {
  if (runs.length < 2) throw new InputError("a comparison needs at least two runs");
  checkComparable(runs, options);
  const rules = runs.map((run) => speedRules(runs[0]!, run, options));
  // An interrupted run lacks cases that were neither added nor removed.
  const differencesIn = ([baseline, other]: Row, run: number): Difference[] => {
    if (baseline && other) return differencesOf(baseline, other, rules[run]!);
    if (other && !runs[0]!.incomplete) return [{ kind: "added", key: "added" }];
    if (baseline && !runs[run]!.incomplete) return [{ kind: "removed", key: "removed" }];
    return [];
  };
  return [...alignResults(runs)].flatMap(([id, stated]) => {
    const row = withImpliedPasses(runs, stated);
    return row.flatMap((result, run) =>
      run === 0
        ? []
        : differencesIn([row[0], result], run).map((one) => ({ ...one, id, run, result }))
    );
  });
}

function gravest(findings: readonly Finding[]): Finding | undefined {
  const gravity = ({ kind }: Finding): number => CHANGE_KINDS.indexOf(kind);
  return findings.toSorted((one, other) => gravity(one) - gravity(other))[0];
}

function changeOf(id: string, row: Row, findings: readonly Finding[]): Change {
  return {
    id,
    kind: gravest(findings)!.kind,
    kinds: row.map((_, run) => gravest(findings.filter((one) => one.run === run))?.kind ?? null),
    verdicts: row.map((result) => result?.verdict ?? null),
    details: findings.flatMap(({ run, detail }) => detail ? `${runLetter(run)}: ${detail}` : []),
  };
}

/** What fails a case that got no worse: nothing shows that it holds, or that it is no worse. */
function objectionTo(baseline: Result | undefined, other: Result | undefined): string | undefined {
  if (other?.verdict === "error") return "not judged";
  if (other?.verdict === "fail" && isPreflight(other)) {
    return "the other results rest on this check";
  }
  if (other?.verdict !== "fail" || other.known || baseline && isJudged(baseline)) return undefined;
  return "it fails, and the baseline did not judge it";
}

/** The comparison's own verdict on a case: it passes when every other run judged it no worse. */
function judge(runs: readonly Report[], id: string, stated: Row, findings: Finding[]): Result {
  const row = withImpliedPasses(runs, stated);
  const blame = (run: number, verdict: Result["verdict"], cause: string): Result => {
    const { says, level, source, file, line, expected, actual, rerun, reason } = row[run] ?? {};
    const { symptoms, needs, intermittent } = row[run] ?? {};
    const words = [describeTarget(runs[run]!.target), cause, reason];
    return {
      ...{ id, verdict, reason: words.filter(Boolean).join(": ") },
      ...{
        says,
        level,
        source,
        file,
        line,
        expected,
        actual,
        rerun,
        symptoms,
        needs,
        intermittent,
      },
    };
  };
  const worst = gravest(findings);
  if (worst && isWorsening(worst)) {
    const { run, kind, key, detail } = worst;
    const isNews = detail !== undefined && detail !== row[run]?.reason;
    const cause = !isNews ? key : detail.startsWith(key) ? detail : `${key}, ${detail}`;
    return blame(run, kind === "error" ? "error" : "fail", cause);
  }
  for (let run = 1; run < row.length; run++) {
    const objection = objectionTo(row[0], row[run]);
    if (objection) return blame(run, row[run]!.verdict, objection);
  }
  const unjudged = row.findIndex((result, run) => run > 0 && !(result && isJudged(result)));
  if (unjudged < 0) return { id, verdict: "pass" };
  const reason = row[unjudged]?.reason ?? (row[unjudged] ? "skipped" : "not in this run");
  return { id, verdict: "skip", reason: `${describeTarget(runs[unjudged]!.target)}: ${reason}` };
}

/** What the comparison's result keeps of any case: whose it is, how long it took, and its reruns. */
function carriedOver(id: string, row: Row): Partial<Result> {
  const results = row.flatMap((result) => result ?? []);
  const discarded = results.flatMap((result) => result.discarded ?? []);
  const isOwn = results.some(isOwnStack);
  return {
    ownStack: isOwn || (isOwnStack({ id, verdict: "pass" }) ? false : undefined),
    durationMs: row.at(-1)?.durationMs,
    discarded: discarded.length > 0 ? discarded : undefined,
  };
}

function ratiosOf(runs: readonly Report[], options: CompareOptions): Ratio[] {
  const rules = runs.map((run) => speedRules(runs[0]!, run, options));
  return [...alignResults(runs)].flatMap(([id, [baseline, ...others]]) =>
    others.flatMap((other, index) => {
      const ratio = baseline && other && compareSpeed(baseline, other, rules[index + 1]!).ratio;
      return ratio ? [{ id, run: index + 1, ...ratio }] : [];
    })
  );
}

/** A format that shows only verdicts would otherwise show this as no difference. */
function notesOn(id: string, ratios: readonly Ratio[]): Partial<Result> {
  const open = ratios.filter((one) => one.id === id && isUndecided(one));
  const notes = open.map(({ run }) => `${runLetter(run)}: could not tell whether it has changed.`);
  return notes.length > 0 ? { notes } : {};
}

/** Makes the report of a comparison from the differences that count. */
export function buildComparison(
  runs: readonly Report[],
  findings: readonly Finding[],
  options: CompareOptions,
): Comparison {
  const { allowSkips, threshold } = options;
  const ratios = ratiosOf(runs, options);
  const rows = alignResults(runs);
  const byId = Map.groupBy(findings, ({ id }) => id);
  return {
    format: 1,
    kind: "compare",
    target: runs.at(-1)!.target,
    allowSkips: allowSkips || undefined,
    incomplete: runs.some(({ incomplete }) => incomplete) || undefined,
    changes: [...byId].map(([id, own]) => changeOf(id, rows.get(id)!, own)),
    ratios,
    threshold,
    results: [...rows].map(([id, row]) => ({
      ...judge(runs, id, row, byId.get(id) ?? []),
      ...carriedOver(id, row),
      ...notesOn(id, ratios),
    })),
    runs: [...runs],
  };
}

/**
 * Compares reports by id. The first is the baseline, and each other one is set against it.
 *
 * @param runs Two or more reports of one kind.
 * @returns A report of its own, which `isSuccess` judges and `writeReport` stores.
 * @throws {InputError} When there are fewer than two runs, they are of different kinds, or the threshold does not fit.
 */
export function compareReports(runs: readonly Report[], options: CompareOptions = {}): Comparison {
  return buildComparison(runs, findDifferences(runs, options), options);
}
