// Shows a run that ends in a report.
import { join } from "node:path";
import { type AnyReport, renderTerminal, runLetter } from "../../reports/mod.ts";
import {
  type GradingDescription,
  listIds,
  type Participant,
  type RunDescription,
  type RunEvent,
  type StartEvent,
  type TrafficDescription,
} from "../../runs/mod.ts";
import { follow } from "../follow.ts";
import { interruptExitCode } from "../interrupt.ts";
import { defaultOutFolder } from "../invocation.ts";
import { print, showProgress, usesColour, write } from "../output.ts";

type Description = Exclude<RunDescription, TrafficDescription>;

/** The flags that are about this process, and no part of a run's description. */
export interface ProcessFlags {
  events?: string;
  list?: boolean;
  verbose?: boolean;
}

function describeTargets(event: StartEvent, description: Description): string[] {
  const { kind, targets, total, seed } = event;
  const named = ({ name, version = "" }: Participant): string => `${name} ${version}`.trim();
  const sides = targets.map((one, index) => `${runLetter(index)}: ${named(one)} (${one.spec})`);
  if (kind === "explore") return [...sides, `Seed: ${seed}`];
  if (kind === "report" || total === undefined) return [];
  if (kind === "compare") return sides;
  const [target] = targets as [Participant];
  const { spec, isPrivate } = target;
  if (kind === "perf") {
    return [`Target: ${named(target)} (${isPrivate ? "a private instance" : spec})`];
  }
  const isFallback = spec === "embedded" &&
    (description as GradingDescription).target === undefined;
  return [`Target: ${spec}${isFallback ? " (there is no nfd on PATH)" : ""}`];
}

function show(event: RunEvent, description: Description, verbose?: boolean): void {
  if (event.type === "start") describeTargets(event, description).forEach((line) => print(line));
  if (event.type === "notice") print(event.text);
  if (event.type === "progress") showProgress(`${event.done}/${event.total} ${event.text}`);
  if (event.type !== "end") return;
  const report = event.report as AnyReport;
  const strict = report.kind !== "compare" && report.strict;
  write(`\n${renderTerminal(report, { colour: usesColour(), strict, verbose })}\n`);
  if (event.folder === undefined) return;
  print(`Report: ${join(event.folder, "report.json")}`);
  print(`Page: ${join(event.folder, "report.html")}`);
}

/** Runs a grading command, or lists its ids. */
export async function grade(
  { events, list, verbose, ...given }: Description & ProcessFlags,
): Promise<void> {
  if (list) return (await listIds(given as GradingDescription)).forEach((id) => print(id));
  const packets = verbose && given.kind === "conformance" && { keepPackets: true };
  const description = { ...given, ...packets, out: given.out ?? defaultOutFolder(given.kind) };
  const { success } = await follow(description, {
    events,
    show: (one) => show(one, description, verbose),
  });
  if (!success) Deno.exitCode = interruptExitCode() ?? Deno.exitCode;
}
