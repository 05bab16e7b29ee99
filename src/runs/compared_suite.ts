// What the live targets of a comparison are made to do.
import { DEFAULT_THRESHOLD } from "../compare/mod.ts";
import { InputError } from "../input/mod.ts";
import { cachedByWorkloads, loadWorkloads, runInterleaved, type Workload } from "../perf/mod.ts";
import { type Report, type Result, runLetter } from "../reports/mod.ts";
import { cachedData, type CacheUse } from "../scenarios/mod.ts";
import type { Target } from "../targets/mod.ts";
import { isSavedReport } from "./arguments.ts";
import type { Context } from "./context.ts";
import type { CompareDescription } from "./description.ts";
import { trialTeller } from "./perf.ts";
import { casesIn, judgeSuite, loadSuite } from "./suite.ts";

/** The most milliseconds of a workload's rounds. With several, each interval must be surer. */
const DEFAULT_BUDGET = { one: 30_000, several: 90_000 };

/** The cases or workloads on which live targets are compared. */
export interface ComparedSuite {
  readonly kind: "conformance" | "perf";
  readonly items: readonly { id: string; formerIds?: readonly string[] }[];
  /** How many reruns must show a difference that may be chance. */
  readonly confirmations: number;
  /** The Data that some of the items put into a target's cache. */
  cachedData(ids: ReadonlySet<string>, target: Target): CacheUse;
  /** Runs some of the items on every target, and gives each target's results. */
  run(
    ids: ReadonlySet<string>,
    targets: readonly Target[],
    onResult: (result: Result, targetIndex: number) => void,
  ): Promise<Result[][]>;
}

async function loadConformance(
  { suite, filter, exclude }: CompareDescription,
  context: Context,
): Promise<ComparedSuite> {
  const items = await loadSuite(suite, filter, exclude);
  return {
    kind: "conformance",
    items,
    confirmations: 2,
    cachedData: (ids, target) => cachedData(casesIn(items.filter(({ id }) => ids.has(id))), target),
    async run(ids, targets, onResult): Promise<Result[][]> {
      const chosen = items.filter(({ id }) => ids.has(id));
      const columns: Result[][] = [];
      // One after the other: side by side they would disturb each other's timers.
      for (const [index, target] of targets.entries()) {
        const options = { onResult: (result: Result): void => onResult(result, index) };
        const isOff = context.signal.aborted;
        columns.push(isOff ? [] : (await judgeSuite(chosen, target, context, options)).results);
      }
      return columns;
    },
  };
}

async function loadPerf(description: CompareDescription, context: Context): Promise<ComparedSuite> {
  const { sources, suite, threshold = DEFAULT_THRESHOLD } = description;
  const { signal, emit } = context;
  const items = await loadWorkloads(suite);
  const letters = sources.flatMap((source, index) => isSavedReport(source) ? [] : runLetter(index));
  return {
    kind: "perf",
    items,
    confirmations: 1,
    cachedData: (ids, target) => cachedByWorkloads(items.filter(({ id }) => ids.has(id)), target),
    async run(ids, targets, onResult): Promise<Result[][]> {
      const chosen = items.filter(({ id }) => ids.has(id));
      const budget = description.budget ?? DEFAULT_BUDGET[chosen.length > 1 ? "several" : "one"];
      const onProgress = trialTeller(context, chosen);
      const onStart = (workload: Workload): void => {
        const [done, total] = [chosen.indexOf(workload), chosen.length];
        emit({ type: "progress", done, total, text: `${workload.id}: paired rounds` });
      };
      // Every run is set against the baseline, so nothing is paired unless that is live.
      const pairing = isSavedReport(sources[0]!)
        ? undefined
        : { threshold, budget, workloads: chosen.length, letters, onStart };
      const rows: (Result | undefined)[][] = [];
      for (const workload of chosen) {
        if (signal.aborted) break;
        const row = await runInterleaved(workload, targets, { signal, onProgress, pairing });
        row.forEach((result, index) => result && onResult(result, index));
        rows.push(row);
      }
      return targets.map((_, column) => rows.flatMap((row) => row[column] ?? []));
    },
  };
}

export function loadComparedSuite(
  kind: Report["kind"],
  description: CompareDescription,
  context: Context,
): Promise<ComparedSuite> {
  if (kind === "conformance") return loadConformance(description, context);
  if (kind === "perf") return loadPerf(description, context);
  throw new InputError(`${kind} runs are compared as saved reports; run "ndnspec ${kind}" first`);
}
