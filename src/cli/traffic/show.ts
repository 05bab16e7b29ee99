// Shows a run of traffic as the original tools do: the patterns, a log, and a closing report.
import { describeFileError, InputError } from "../../input/mod.ts";
import type { RunEvent, SnapshotEvent, TrafficDescription, TrafficReport } from "../../runs/mod.ts";
import { formatChange } from "../../runs/mod.ts";
import { nackedOf, type TrafficFile, type TrafficObserver } from "../../traffic/mod.ts";
import { follow } from "../follow.ts";
import { interruptExitCode, stopForBrokenPipe } from "../interrupt.ts";
import { printError, readerLeft, showProgress } from "../output.ts";
import { takeChangesFromInput } from "./changes.ts";
import { TrafficLog } from "./log.ts";
import { clientReport, serverReport } from "./report.ts";

/** The flags that say how traffic is shown. */
export interface OutputFlags {
  timestampFormat?: string;
  quiet?: boolean;
  verbose?: boolean;
  json?: string;
  events?: string;
  /** `--change -` was given. */
  readsChanges?: boolean;
}

function writeJson(path: string, contents: string): void {
  try {
    Deno.writeTextFileSync(path, contents, { append: contents === "" });
  } catch (error) {
    throw new InputError(`cannot write: ${describeFileError(error)}`, path);
  }
}

/** The original tools log each packet unless told not to. A YAML file is meant for higher rates. */
function loggedKinds(
  isClient: boolean,
  form: TrafficFile["form"],
  { quiet, verbose }: OutputFlags,
): TrafficObserver["kinds"] {
  if (form === "yaml" && !verbose) return [];
  if (!isClient) return quiet ? [] : ["received"];
  return quiet ? ["nack", "timeout"] : ["sent", "data", "nack", "timeout"];
}

function describeProgress(
  { progress: { client, server }, total }: SnapshotEvent,
  isClient: boolean,
): string {
  const counts = isClient
    ? `sent ${client.sent}, answered ${client.answered}, Nacked ${nackedOf(client)}, ` +
      `timed out ${client.timedOut}`
    : `received ${server.total.received}, answered ${server.total.answered}`;
  return `${counts}; ${Math.round(isClient ? total.exchangesPerSecond : total.sentPerSecond)}/s`;
}

/** Whether a run that was called off had nothing else wrong with it. A server fell short of its count. */
function hasHeld({ client, fault }: TrafficReport): boolean {
  const { sent = 0, unsent = 0, answered = 0 } = client?.total.counts ?? {};
  return client !== undefined && fault === undefined && answered >= sent + unsent;
}

/** Runs one side of the traffic generator. */
export async function showTraffic(
  description: TrafficDescription,
  flags: OutputFlags,
): Promise<void> {
  const isClient = description.kind === "traffic-client";
  using cleanUp = new DisposableStack();
  // Opened at the start of the run, since only that process of the two is to make a log file.
  let log: TrafficLog;
  let patterns: { summary: string }[] = [];
  let isConnected = false;
  let isOver = false;
  let isCutShort = false;

  function conclude(report: TrafficReport): void {
    const { client, server, fault, explanations } = report;
    isOver = true;
    if (fault !== undefined) log.announce(log.stamped(`ERROR: ${fault}`));
    if (isConnected || fault === undefined) {
      const lines = client
        ? clientReport(patterns, client, server)
        : serverReport(patterns, server!);
      const why = explanations ? ["", "== Why no Data ==", "", ...explanations] : [];
      log.announce([...lines, ...why].join("\n"));
    }
    if (flags.json !== undefined) writeJson(flags.json, `${JSON.stringify(report, null, 2)}\n`);
  }

  // As for the original tools, `| head` ends a run. One that is over keeps its exit code.
  void readerLeft.then(() => {
    isCutShort = !isOver;
    if (isCutShort) stopForBrokenPipe();
  });
  await follow(description, {
    check: () => flags.json !== undefined && writeJson(flags.json, ""),
    // As for the original tools, Ctrl-C is a way to end a run, and no failure.
    isFailure: ({ success, report }) =>
      !success && !(report.incomplete && hasHeld(report as TrafficReport)),
    events: flags.events,
    expectsChanges: flags.readsChanges,
    observe(form): TrafficObserver | undefined {
      const kinds = loggedKinds(isClient, form, flags);
      if (kinds.length === 0) return undefined;
      return { kinds, report: (packet) => log.event(packet, flags.verbose === true) };
    },
    show(event: RunEvent, run): void {
      if (event.type === "start") {
        log = cleanUp.use(new TrafficLog(isClient ? "Client" : "Server", flags.timestampFormat));
        patterns = event.patterns!.map((summary) => ({ summary }));
        event.patterns!.forEach((one, index) =>
          log.note(`Traffic Pattern Type #${index + 1}\n${one}\n`)
        );
        if (flags.readsChanges) void takeChangesFromInput(run);
      } else if (event.type === "notice" && event.level === "warning") {
        printError(`ndnspec: warning: ${event.text}`);
      } else if (event.type === "notice") {
        isConnected = true;
        log.announce(log.stamped(event.text));
      } else if (event.type === "change") {
        log.announce(log.stamped(`Changed to ${formatChange(event.change)}`));
      } else if (event.type === "snapshot") showProgress(describeProgress(event, isClient));
      else if (event.type === "end") conclude(event.report as TrafficReport);
    },
  });
  if (isCutShort) Deno.exitCode = interruptExitCode()!;
}
