import { type AnyReport, runsOf } from "./comparison.ts";
import { doubtsOf, factsOf } from "./facts.ts";
import { type Attributes, element, type Markup } from "./markup.ts";
import { describeMetric } from "./metrics.ts";
import { describeMachine } from "./provenance.ts";
import type { Provenance, Report, Result } from "./result.ts";
import { describeEarlyEnd } from "./run_outline.ts";
import { shortfallOf } from "./shortfall.ts";
import { areaOf, describeTarget, failsRun, isExcused, isOwnStack, OWN_STACK } from "./summary.ts";

type Outcome = "failure" | "error" | "skipped" | undefined;

/** What fails the report as a whole must be red too, so it becomes a case where it takes one. */
function wholeReportErrors(report: AnyReport): Result[] {
  const isRed = report.kind === "compare" && report.results.some((one) => failsRun(one, false));
  if (isRed && !report.incomplete) return [];
  const [id, reason] = report.incomplete
    ? ["ndnspec/run-is-complete", describeEarlyEnd(report as Report)]
    : ["ndnspec/something-was-judged", shortfallOf(report)];
  return reason ? [{ id, verdict: "error", reason }] : [];
}

/** A case is red in JUnit exactly when it fails the run. */
function outcomeOf(result: Result, strict: boolean): Outcome {
  if (failsRun(result, strict)) return result.verdict === "error" ? "error" : "failure";
  return result.verdict === "skip" || isExcused(result, strict) ? "skipped" : undefined;
}

/** The seconds that the cases took, added up. */
function timeOf(results: readonly Result[]): string {
  return (results.reduce((sum, { durationMs = 0 }) => sum + durationMs, 0) / 1000).toFixed(3);
}

function totals(results: readonly Result[], strict: boolean): Attributes {
  const count = (outcome: Outcome): number =>
    results.filter((result) => outcomeOf(result, strict) === outcome).length;
  const [failures, errors, skipped] = [count("failure"), count("error"), count("skipped")];
  return { tests: results.length, failures, errors, skipped, time: timeOf(results) };
}

function testCase(result: Result, strict: boolean): Markup {
  const { id, verdict } = result;
  const outcome = outcomeOf(result, strict);
  const message = isExcused(result, strict)
    ? `known failure: ${result.knownReason ?? result.reason ?? id}`
    : result.reason ?? result.says;
  const facts = verdict === "pass"
    ? [...doubtsOf(result), ...factsOf(result).filter(({ label }) => label === "At")]
    : factsOf(result);
  const lines = [
    ...verdict === "pass" ? result.notes ?? [] : [`Verdict: ${verdict}`],
    ...facts.map((fact) => `${fact.label}: ${fact.text}`),
    ...result.unexpectedPass ? ["Passed, though listed as a known failure"] : [],
    ...Object.entries(result.metrics ?? {}).map(([key, value]) => describeMetric(key, value)),
  ];
  const body = lines.join("\n");
  return element(
    "testcase",
    { name: id, classname: areaOf(id), time: timeOf([result]) },
    outcome ? element(outcome, { message }, body) : body !== "" && element("system-out", {}, body),
  );
}

function properties({ ndnspecVersion, machine }: Provenance = {}): Markup | false {
  const stated = Object.entries({ ndnspecVersion, machine: machine && describeMachine(machine) })
    .flatMap(([name, value]) => value ? element("property", { name, value }) : []);
  return stated.length > 0 && element("properties", {}, stated);
}

/**
 * Renders a run or a comparison as JUnit XML, with one suite for each area. It keeps to the schema
 * of Jenkins's xUnit plugin, which refuses the whole file for one attribute too many.
 */
export function renderJunit(report: AnyReport, strict: boolean = false): string {
  const results = [...report.results, ...wholeReportErrors(report)];
  const suiteOf = (result: Result): string =>
    areaOf(result.id) + (isOwnStack(result) ? ` (${OWN_STACK})` : "");
  // JUnit's schema allows neither a fraction nor a zone.
  const timestamp = report.provenance?.startedAt?.slice(0, "YYYY-MM-DDThh:mm:ss".length);
  const suites = [...Map.groupBy(results, suiteOf)].map(([name, group]) =>
    element(
      "testsuite",
      { name, ...totals(group, strict), timestamp },
      properties(report.provenance),
      group.map((result) => ["\n", testCase(result, strict)]),
      "\n",
    )
  );
  const targets = runsOf(report).map(({ target }) => describeTarget(target)).join(", ");
  const { skipped: _, ...overall } = totals(results, strict);
  const root = element(
    "testsuites",
    { name: `ndnspec ${report.kind}: ${targets}`, ...overall },
    suites.map((suite) => ["\n", suite]),
    "\n",
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.source}\n`;
}
