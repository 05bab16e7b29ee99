import { causesOf } from "./causes.ts";
import { causeBlocks } from "./causes_outline.ts";
import { type ComparedCase, isNewCrash, speedIn } from "./changes.ts";
import { hasOldCrash } from "./changes_outline.ts";
import {
  alignResults,
  CHANGE_KINDS,
  type ChangeKind,
  type Comparison,
  runLabel,
  runLetter,
} from "./comparison.ts";
import { countCrashes } from "./crashes.ts";
import { type Block, fold, section } from "./outline.ts";
import { describeProvenance, provenanceBlocks } from "./provenance.ts";
import { isUndecided } from "./ratio.ts";
import type { Result } from "./result.ts";
import { isSuccess, shortfallOf } from "./shortfall.ts";
import {
  describeScore,
  describeTarget,
  differsFromNfd,
  failsRun,
  isPreflight,
  isProblem,
  OWN_STACK,
  splitBySubject,
} from "./summary.ts";
import { symptomsOf } from "./symptoms.ts";
import { counted } from "./text.ts";

const NOUNS: Readonly<Record<ChangeKind, [one: string, many: string]>> = {
  regression: ["regression", "regressions"],
  error: ["no longer judged", "no longer judged"],
  fix: ["fix", "fixes"],
  changed: ["changed", "changed"],
  added: ["added", "added"],
  removed: ["removed", "removed"],
};

export function comparisonTitle({ runs }: Comparison): string {
  const [baseline, ...others] = runs.map(({ target }) => describeTarget(target));
  return `${others.join(", ")} compared with ${baseline}`;
}

export function legend({ runs }: Comparison): Block {
  const items = runs.map((run, index) => {
    const crashes = countCrashes(run.results);
    return {
      name: runLabel(run, index) + (index === 0 ? " (baseline)" : ""),
      text: [crashes && `${crashes}.`, describeScore(run.results), run.incomplete && "Incomplete."]
        .filter(Boolean).join(" "),
    };
  });
  return { type: "list", items };
}

export function comparisonProvenance({ provenance, runs }: Comparison): Block[] {
  const ofRuns = runs.flatMap((run, index): Block[] => {
    const text = describeProvenance(run.provenance);
    return text ? [{ type: "text", text: `${runLetter(index)}: ${text}` }] : [];
  });
  return [...provenanceBlocks(provenance), ...ofRuns];
}

export function unconfirmedCases({ unconfirmed = [] }: Comparison): Block[] {
  const items = unconfirmed.map((name) => ({ name, caseId: name }));
  const text = "Not counted: differences that a rerun did not confirm";
  return fold({ text }, { type: "list", items });
}

/** Each run's account of the cases that fail the comparison, by cause. */
export function regressionsInFull({ runs, results }: Comparison, isVerbose: boolean): Block[] {
  const rows = alignResults(runs);
  const outcomeOf = (result: Result | undefined): string =>
    JSON.stringify(result && [result.verdict, symptomsOf(result)]);
  const isWorse = (result: Result, baseline: Result | undefined): boolean =>
    result.verdict === "error" || isPreflight(result) ||
    (isProblem(result) || differsFromNfd(result)) && outcomeOf(result) !== outcomeOf(baseline);
  const failing = results.filter((result) => failsRun(result, false))
    .map(({ id }) => rows.get(id) ?? []);
  const blocks = runs.flatMap((run, index) => {
    const worse = failing.flatMap((row) =>
      row[index] && isWorse(row[index], row[0]) ? row[index] : []
    );
    const label = { label: "Run", text: runLabel(run, index) };
    return causesOf(worse, run.results).flatMap((cause) => causeBlocks(cause, isVerbose, [label]));
  });
  return section("What fails the comparison", ...blocks);
}

function describeChanges({ changes, ratios }: Comparison, results: readonly Result[]): string {
  const ids = new Set(results.map(({ id }) => id));
  const isOpen = ratios.some((one) => ids.has(one.id) && isUndecided(one));
  const none = isOpen ? "The same verdicts" : "No differences";
  const counts = CHANGE_KINDS.flatMap((kind) => {
    const { length } = changes.filter((change) => change.kind === kind && ids.has(change.id));
    return length === 0 ? [] : [counted(length, ...NOUNS[kind])];
  });
  return `${counts.join(", ") || none} in ${counted(results.length, "case")}.`;
}

function describeSpeeds(cases: readonly ComparedCase[]): string {
  return ["slower", "faster"].flatMap((speed) => {
    const { length } = cases.filter((one) => one.row.some((_, run) => speedIn(one, run) === speed));
    return length === 0 ? [] : `${counted(length, "workload is", "workloads are")} ${speed}.`;
  }).join(" ");
}

/** The number of the targets' workloads that are no regression, but have a figure without an answer. */
export function undecidedWorkloads({ ratios, results }: Comparison): number {
  const ids = new Set(ratios.filter(isUndecided).map(({ id }) => id));
  return splitBySubject(results)[0].filter(({ id, verdict }) => ids.has(id) && verdict !== "fail")
    .length;
}

export function comparisonConclusion(
  comparison: Comparison,
  cases: readonly ComparedCase[],
): Block[] {
  const { changes, results } = comparison;
  const [target, own] = splitBySubject(results);
  const kinds = new Map(changes.map(({ id, kind }) => [id, kind]));
  const checks = new Set(
    comparison.runs.flatMap((run) => run.results.filter(isPreflight)).map(({ id }) => id),
  );
  const broken = results.filter((result) => checks.has(result.id) && isProblem(result)).length;
  const others = results.filter(({ id }) =>
    !checks.has(id) && !["regression", "error"].includes(kinds.get(id) ?? "")
  );
  const [failed, errors] = ["fail", "error"]
    .map((wanted) => others.filter(({ verdict }) => verdict === wanted).length);
  const fresh = countCrashes(
    cases.flatMap((one) => one.row.findLast((_, run) => isNewCrash(one, run)) ?? []),
  );
  const old = cases.filter(hasOldCrash).length;
  const open = undecidedWorkloads(comparison);
  const text = [
    comparison.incomplete && "Incomplete: a run was interrupted.",
    describeChanges(comparison, target),
    describeSpeeds(cases),
    open && `Could not tell whether ${counted(open, "workload has", "workloads have")} changed.`,
    old && `${counted(old, "case ends", "cases end")} in a crash or a hang, as in the baseline.`,
    own.length > 0 && `Apart from that, ${OWN_STACK}: ${describeChanges(comparison, own)}`,
    broken && `${counted(broken, "preflight check")} did not pass.`,
    failed && `${counted(failed, "case")} that the baseline did not judge failed.`,
    errors && `${counted(errors, "case")} could not be judged in the baseline, nor now.`,
    shortfallOf(comparison),
  ].filter(Boolean).join(" ");
  const tone = !isSuccess(comparison) ? "fail" : fresh || old || open ? "warn" : "pass";
  const alarm: Block = { type: "text", text: `Not in the baseline: ${fresh}.`, tone: "crash" };
  return [
    ...fresh ? [alarm] : [],
    { type: "text", text, tone },
  ];
}
