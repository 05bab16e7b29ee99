// Makes one verdict of all the runs of a case.
import type { Result, Verdict } from "../reports/mod.ts";
import type { Attempt } from "./attempt.ts";
import type { Script } from "./case.ts";

/** The runs that count, of one way of running a case. */
export interface VariantRuns {
  /** The case, or the point of its sweep. */
  readonly script: Script;
  /** Such as `over tcp`; empty for a case that is run in one way only. */
  readonly label: string;
  readonly runs: readonly Attempt[];
  /** Whether a failure among them has been shown to be more than a single sighting. */
  readonly isConfirmed: boolean;
}

/** The gravest first. A `skip` among runs that went wrong is a difference from NFD. */
const SEVERITY: readonly Verdict[] = ["fail", "error", "warn", "skip"];
/** Among equal verdicts, the run that shows most. */
const SHOWN_FIRST: readonly Attempt["outcome"][] = ["down", "fault", "mismatch", "error", "late"];

export function wentWrong({ outcome }: Attempt): boolean {
  return outcome !== "pass" && outcome !== "skip";
}

/** Whether the run showed something of the forwarder, not merely that it could not be judged. */
export function isFailure({ outcome }: Attempt): boolean {
  return outcome === "mismatch" || outcome === "fault" || outcome === "down";
}

function isIntermittent({ runs }: VariantRuns): boolean {
  return runs.some(wentWrong) && runs.some(({ outcome }) => outcome === "pass");
}

/** `unmet` is the verdict for a case that does not hold. */
function verdictOf(run: Attempt, variant: VariantRuns, unmet: Verdict): Verdict {
  if (!isFailure(run)) return "error";
  const verdict = run.outcome === "mismatch" ? unmet : "fail";
  // Another forwarder may make at random a choice that NFD always makes in one way. To drop a
  // connection now and then is no such choice.
  if (verdict === "skip") return run.hasClosedFace && isIntermittent(variant) ? "error" : verdict;
  // A SHOULD is met or not. What comes and goes is some other fault, and no mere warning.
  if (verdict === "warn" && isIntermittent(variant)) return "error";
  return variant.isConfirmed ? verdict : "error";
}

function reasonOf(run: Attempt, variant: VariantRuns): string {
  const { label, runs } = variant;
  const count = runs.filter(({ outcome }) => outcome !== "pass").length;
  const frequency = isIntermittent(variant)
    ? ` It comes and goes: the case went wrong in ${count} of ${runs.length} runs.`
    : "";
  return `${
    label && `${label.replace(/^./, (first) => first.toUpperCase())}: `
  }${run.reason}${frequency}`;
}

/** A mismatch that only some ways of running the case show is named with each of them. */
function symptomsOf(all: readonly VariantRuns[]): string[] {
  const shows = ({ runs }: VariantRuns, symptom: string | undefined): boolean =>
    runs.some((run) => run.symptom === symptom);
  const symptoms = all.flatMap(({ label, runs }) =>
    runs.filter(wentWrong).map((run) => {
      if (!isFailure(run)) return "not judged";
      const isGeneral = run.outcome !== "mismatch" || all.every((one) => shows(one, run.symptom));
      return isGeneral || !label ? run.symptom! : `${label}, ${run.symptom}`;
    })
  );
  return [...new Set(symptoms)].sort();
}

/** The verdict and its evidence, or undefined when no run went wrong. */
export function findProblem(
  script: Script,
  all: readonly VariantRuns[],
  claimsNfd: boolean,
): Omit<Result, "id"> | undefined {
  const unmet = ({ must: "fail", should: "warn", nfd: claimsNfd ? "fail" : "skip" } as const)[
    script.level
  ];
  const [worst] = all.flatMap((variant) =>
    variant.runs.filter(wentWrong)
      .map((run) => ({ run, variant, verdict: verdictOf(run, variant, unmet) }))
  ).sort((one, other) =>
    SEVERITY.indexOf(one.verdict) - SEVERITY.indexOf(other.verdict) ||
    SHOWN_FIRST.indexOf(one.run.outcome) - SHOWN_FIRST.indexOf(other.run.outcome)
  );
  if (!worst) return undefined;

  const { run, variant, verdict } = worst;
  const { line = script.line, expected, actual, packets, log, observed = {} } = run;
  const found = {
    verdict,
    line,
    expected,
    actual,
    symptoms: symptomsOf(all),
    ...all.some(isIntermittent) && { intermittent: true },
    ...Object.keys(observed).length > 0 && { observed },
  };
  if (verdict === "skip") {
    const reason = "differs from NFD, whose own behaviour this target does not claim";
    return { ...found, differs: true, reason, packets };
  }
  const needs = [...variant.script.prerequisites.capabilities].filter((name) => name !== "private")
    .sort();
  const isBoundByNeeds = run.outcome === "mismatch" && needs.length > 0;
  return { ...found, reason: reasonOf(run, variant), ...isBoundByNeeds && { needs }, packets, log };
}
