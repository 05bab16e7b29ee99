import { crashOf, lastWordsOf } from "./crashes.ts";
import { describeMetric, formatNumber } from "./metrics.ts";
import type { CaseBlock, Cell, Fact } from "./outline.ts";
import type { DiscardedRun, Result, TracedPacket } from "./result.ts";
import { differsFromNfd } from "./summary.ts";
import { quoteSymptoms, symptomsOf } from "./symptoms.ts";

/** A packet in the words of a scenario: `A sends ...` or `B gets ...`. */
export function describePacket({ time, face, direction, summary }: TracedPacket): string {
  return `${time.toFixed(1)} ms ${face} ${direction === "sent" ? "sends" : "gets"} ${summary}`;
}

function describeObserved({ observed = {} }: Result): string {
  return Object.entries(observed).map(([key, value]) => `${key} = ${value}`).join(", ");
}

function describeNewSymptoms({ newSymptoms }: Result): string | undefined {
  if (!newSymptoms) return undefined;
  const which = newSymptoms.length > 0 ? `: ${quoteSymptoms(newSymptoms)}` : ".";
  return `Listed as a known failure, but it failed in another way${which}`;
}

/** A run that was thrown away, in one line. */
export function describeDiscarded(run: DiscardedRun): string {
  const { cause, reason, line, expected, actual, lateMs, ownLateMs, targetLateMs } = run;
  const delays = Object.entries({ lateMs, ownLateMs, targetLateMs })
    .flatMap(([key, value]) => value === undefined ? [] : describeMetric(key, value));
  const details = [
    line && `line ${line}`,
    expected && `expected ${expected}`,
    actual && `actual ${actual}`,
    ...delays,
  ]
    .filter(Boolean).join("; ");
  return [reason ? `${cause}: ${reason}` : cause, details && `(${details})`].join(" ").trim();
}

/** What shows that a case did not go the same way every time. */
export function doubtsOf({ intermittent, discarded = [] }: Result): Fact[] {
  const runs = discarded.map(describeDiscarded).join("\n");
  return [
    ...intermittent ? [{ label: "Occurs", text: "Intermittently: not in every run." }] : [],
    ...runs ? [{ label: "Discarded", text: runs, form: "lines" as const }] : [],
  ];
}

function describeNeeds({ needs = [] }: Result): string {
  return needs.length > 0 ? `a target that has ${needs.join(" and ")}` : "";
}

/** All that a result says about a case, in reading order. */
export function factsOf(result: Result): Fact[] {
  const { says, level, file, line, durationMs, packets = [] } = result;
  const symptoms = symptomsOf(result);
  const facts: (Omit<Fact, "text"> & { text?: string })[] = [
    { label: "Requires", text: says && level ? `${says} (${level})` : says },
    { label: "Binds", text: describeNeeds(result) },
    { label: "Source", text: result.source },
    { label: "At", text: file && line ? `${file}:${line}` : file, form: "path" },
    { label: "Reason", text: result.reason },
    { label: "Expected", text: result.expected },
    { label: "Actual", text: result.actual },
    { label: "Symptoms", text: symptoms.length > 0 ? quoteSymptoms(symptoms) : "", form: "path" },
    { label: "Not known", text: describeNewSymptoms(result) },
    { label: "Despite", text: result.workedAround?.join(", ").concat(", with a workaround") },
    ...doubtsOf(result),
    { label: "Notes", text: result.notes?.join("\n"), form: "lines" },
    { label: "Observed", text: describeObserved(result) },
    { label: "Known", text: result.knownReason },
    { label: "Took", text: durationMs === undefined ? "" : `${formatNumber(durationMs)} ms` },
    { label: "Packets", text: packets.map(describePacket).join("\n"), form: "lines" },
    { label: "Log", text: result.log?.trimEnd(), form: "lines" },
    { label: "Rerun", text: result.rerun, form: "command" },
  ];
  return facts.filter((fact): fact is Fact => Boolean(fact.text));
}

/** A verdict, the word for a crash, or a dash where a run lacks the case. */
export function verdictCell(result: Result | undefined): Cell {
  if (!result) return { text: "-" };
  const crash = crashOf(result);
  if (crash) return { text: crash, tone: "crash" };
  return { text: differsFromNfd(result) ? "differs" : result.verdict, tone: result.verdict };
}

/** The end of a log is mostly noise, unless the forwarder died. All of it is kept in a file. */
function logExcerpt(result: Result): string | undefined {
  const { log, expected, wholeRun } = result;
  const isDown = expected === "the forwarder keeps running" || crashOf(result) === "crash";
  const lines = wholeRun || isDown ? 10 : 3;
  const words = isDown ? lastWordsOf(log) : [];
  if (words.length > lines) return words.slice(0, lines).join("\n");
  return log?.trimEnd().split("\n").slice(-lines).join("\n");
}

/** A case in full, but for most of its log unless `isVerbose`. */
export function caseBlock(
  result: Result,
  leadingFacts: readonly Fact[],
  isVerbose: boolean,
): CaseBlock {
  const log = isVerbose ? result.log : logExcerpt(result);
  const facts = [...leadingFacts, ...factsOf({ ...result, log })];
  return { type: "case", id: result.id, verdict: verdictCell(result), facts };
}
