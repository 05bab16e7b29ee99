import { InputError } from "../input/mod.ts";
import { defaultCommandLine } from "./arguments.ts";
import { checkDescription } from "./check.ts";
import type { Context, StartOptions, TrafficControl } from "./context.ts";
import type { GradingDescription, RunDescription } from "./description.ts";
import type { RunEvent } from "./events.ts";

/** A run that has been started. Its events can be read once. */
export interface Run extends AsyncIterable<RunEvent>, TrafficControl {}

/** Each kind is loaded alone, which saves a traffic generator time and memory. */
async function execute(description: RunDescription, context: Context): Promise<void> {
  checkDescription(description);
  switch (description.kind) {
    case "conformance":
      return (await import("./conformance.ts")).runConformance(description, context);
    case "perf":
      return (await import("./perf.ts")).runPerf(description, context);
    case "interop":
      return (await import("./interop.ts")).runLibraries(description, context);
    case "compare":
      return (await import("./compare.ts")).runComparison(description, context);
    case "explore":
      return (await import("./explore.ts")).runExploration(description, context);
    case "report":
      return (await import("./report.ts")).renderAgain(description, context);
    case "traffic-client":
      return (await import("./traffic.ts")).runClient(description, context);
    case "traffic-server":
      return (await import("./traffic.ts")).runServer(description, context);
  }
}

/**
 * Starts a run. It prints nothing, handles no signal of the process, and stays in its network
 * namespace. Leaving the loop early calls the run off, and waits until it has cleared up.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { startRun } from "@ndnspec/ndnspec";
 *
 * const filter = ["cs/stale-data-is-not-served"];
 * for await (const event of startRun({ kind: "conformance", target: "embedded", filter })) {
 *   if (event.type === "result") console.log(event.id, event.result.verdict);
 *   if (event.type === "end") assert.ok(event.success);
 * }
 * ```
 *
 * @throws {InputError} From the loop, for a bad description or file.
 * @throws {TargetError} From the loop, for a target that will not start.
 */
export function startRun(description: RunDescription, options: StartOptions = {}): Run {
  const left = new AbortController();
  const accepted = Promise.withResolvers<TrafficControl>();
  let queue: RunEvent[] = [];
  let wake = (): void => {};
  let outcome: { error?: unknown } | undefined;

  const work = execute(description, {
    ...options,
    signal: AbortSignal.any([left.signal, ...options.signal ? [options.signal] : []]),
    commandLine: options.commandLine ?? defaultCommandLine,
    emit(event): void {
      if (!left.signal.aborted) queue.push({ ...event, time: Date.now() });
      wake();
    },
    acceptControl: accepted.resolve,
  }).then(() => outcome = {}, (error: unknown) => outcome = { error }).then(() => wake());

  async function* events(): AsyncGenerator<RunEvent> {
    try {
      while (queue.length > 0 || !outcome) {
        if (queue.length === 0) await new Promise<void>((resolve) => wake = resolve);
        const ready = queue;
        queue = [];
        yield* ready;
      }
      if ("error" in outcome) throw outcome.error;
    } finally {
      left.abort();
      await work;
    }
  }

  async function control(): Promise<TrafficControl> {
    const found = "file" in description && await Promise.race([accepted.promise, work]);
    if (found && !outcome) return found;
    throw new InputError("only traffic that is running can be changed");
  }

  const iterator = events();
  return {
    [Symbol.asyncIterator]: () => iterator,
    change: async (change) => (await control()).change(change),
    stopSending: async () => (await control()).stopSending(),
  };
}

/** The ids that a run would judge. */
export async function listIds(description: GradingDescription): Promise<string[]> {
  const { selectItems } = await import("./grading.ts");
  const all: readonly { id: string }[] = description.kind === "interop"
    ? (await (await import("./interop.ts")).loadInterop(description)).all
    : description.kind === "perf"
    ? await (await import("../perf/mod.ts")).loadWorkloads(description.paths ?? [])
    : await (await import("./conformance.ts")).loadConformance(description);
  return selectItems(description, all).own.map(({ id }) => id);
}

/** Installs the libraries of an interop run. It is the one step that needs the outside network. */
export async function installDrivers(
  description: RunDescription,
  onInstall: (text: string) => void,
): Promise<void> {
  if (description.kind !== "interop") return;
  await (await import("./interop.ts")).installFor(description, onInstall);
}

/** The probing of targets, which is loaded only for the command that needs it. */
export function loadSurvey(): Promise<typeof import("./survey.ts")> {
  return import("./survey.ts");
}
