import type { Result, TargetInfo } from "../reports/mod.ts";
import type { Target } from "../targets/mod.ts";
import { type Judgement, judgeNoOutput, runVectors } from "../vectors/mod.ts";
import { caseMistake, type InteropCase } from "./cases.ts";
import { type DriverDefinition, OWN_NAME } from "./definition.ts";
import { ExchangeRunner } from "./exchanges.ts";
import { type Library, openLibrary, type Unavailable } from "./library.ts";
import { ownLibrary } from "./own_library.ts";
import { judgeSignature } from "./signatures.ts";

/** Choices for a run. */
export interface InteropOptions {
  /** Ends the run early, with the results so far. */
  signal?: AbortSignal;
  /** Makes a missing toolchain an error, for drivers that the user asked for by name. */
  requireDrivers?: boolean;
  /** Hears of each result as it comes. */
  onResult?: (result: Result) => void;
}

/** What a run found. */
export interface InteropFindings {
  /** The forwarder that carried the exchanges. */
  target: TargetInfo;
  /** The libraries that started, each with the version that its driver states. */
  libraries: TargetInfo[];
  /** One for each case, and errors for a broken driver and for a forwarder that ended unasked. */
  results: Result[];
}

function isUnavailable(entry: Library | Unavailable): entry is Unavailable {
  return "verdict" in entry;
}

async function runCase(
  item: InteropCase,
  entries: ReadonlyMap<string, Library | Unavailable>,
  runner: ExchangeRunner,
): Promise<Result> {
  const { id, says, source, task } = item;
  const mistake = caseMistake(item, [...entries.keys()]);
  if (mistake) {
    return { id, says, source, verdict: "error", reason: `the case cannot be run: ${mistake}` };
  }
  const libraries = item.libraries.map((name) => entries.get(name)!);
  const unavailable = libraries.find(isUnavailable);
  if (unavailable) return { id, verdict: "skip", reason: unavailable.reason };
  const [first, second] = libraries as [Library, Library];
  if (task.table === "vectors") return { ...(await runVectors([task.vector], first))[0]!, id };
  const start = performance.now();
  const judgement = task.table === "signatures"
    ? await judgeSignature(first, second, task.request)
    : await runner.judge(first, second, task.service, task.signing);
  const durationMs = Math.round(performance.now() - start);
  return { id, says, source, level: "must", ...judgement, durationMs };
}

/** A driver that ends after its last case has no case left to show it. */
async function checkSurvival(library: Library): Promise<Result[]> {
  const answer = library.isOwn ? undefined : await library.ask("hello", {});
  if (answer?.type !== "lost") return [];
  return [{
    id: `interop/drivers/${library.name}`,
    wholeRun: true,
    ...judgeNoOutput(answer, {}, ""),
  }];
}

/** The rule of a vector is told where it was not kept, or a report would say it thousands of times. */
function brief(result: Result): Result {
  const { id, verdict, reason, observed, durationMs } = result;
  if (verdict !== "pass" && verdict !== "skip") return result;
  return { id, verdict, reason, observed, durationMs: verdict === "pass" ? durationMs : undefined };
}

/**
 * Runs cases on drivers that `installDriver` has seen, with the exchanges going through `target`. A
 * case that names a library without a driver gets an `error`. Every process that it starts has
 * ended when it returns.
 *
 * @throws {TargetError} When the target will not start.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { listCases, loadVectors, resolveTarget, runInterop } from "@ndnspec/ndnspec";
 *
 * // With no driver, ndnspec's own stack is both consumer and producer.
 * const cases = listCases([], await loadVectors()).filter(({ id }) => id.endsWith("/plain"));
 * const { results } = await runInterop(cases, [], await resolveTarget("embedded"));
 * assert.equal(results[0]?.verdict, "pass");
 * ```
 */
export async function runInterop(
  cases: readonly InteropCase[],
  drivers: readonly DriverDefinition[],
  target: Target,
  { signal, onResult, requireDrivers }: InteropOptions = {},
): Promise<InteropFindings> {
  const entries = new Map<string, Library | Unavailable>([[OWN_NAME, ownLibrary]]);
  const present = (): Library[] =>
    [...entries.values()].filter((entry): entry is Library => !isUnavailable(entry));
  const stopLibraries = (): Promise<unknown> => Promise.all(present().map((one) => one.stop()));
  const results: Result[] = [];
  let runner = await ExchangeRunner.start(target);
  let crash: Judgement | undefined;
  signal?.addEventListener("abort", stopLibraries);
  try {
    for (const driver of drivers) {
      const entry = await openLibrary(driver);
      entries.set(driver.name, entry);
      if (!isUnavailable(entry) || (entry.verdict !== "error" && !requireDrivers)) continue;
      const reason = entry.verdict === "error"
        ? entry.reason
        : `--driver asks for it, but it took no part: ${entry.reason}. --allow-skips accepts that.`;
      const id = `interop/drivers/${driver.name}`;
      results.push({ id, wholeRun: true, ...entry, verdict: "error", reason });
    }
    for (const item of cases) {
      if (!runner.isAlive) {
        crash ??= runner.takeCrash();
        await runner.stop();
        runner = await ExchangeRunner.start(target);
      }
      const result = await runCase(item, entries, runner);
      // A case that the interruption cut short says nothing about its libraries.
      if (signal?.aborted) break;
      const isOwn = item.libraries.length > 0 && item.libraries.every((name) => name === OWN_NAME);
      const subject = isOwn && { ownStack: true };
      results.push({ ...brief(result), ...subject });
      onResult?.({ ...result, ...subject });
    }
    if (!signal?.aborted) {
      results.push(...(await Promise.all(present().map(checkSurvival))).flat());
      crash ??= runner.takeCrash();
      if (crash) {
        results.push({ id: "interop/forwarder/survives-the-run", wholeRun: true, ...crash });
      }
    }
  } finally {
    signal?.removeEventListener("abort", stopLibraries);
    await Promise.all([stopLibraries(), runner.stop()]);
  }
  return {
    target: { name: target.name, version: runner.instance.version },
    libraries: present().map(({ name, version }) => ({ name, version })),
    results,
  };
}

/** An error for each library that took part, and was judged in none of its cases. */
export function findUnjudged(
  cases: readonly InteropCase[],
  { libraries, results }: InteropFindings,
): Result[] {
  const skipped = new Set(results.filter(({ verdict }) => verdict === "skip").map(({ id }) => id));
  return libraries.flatMap(({ name }): Result[] => {
    const own = cases.filter((one) => one.libraries.includes(name));
    if (name === OWN_NAME || own.some(({ id }) => !skipped.has(id))) return [];
    const reason = "--driver asks for it, but it skipped every case. --allow-skips accepts that.";
    return [{ id: `interop/drivers/${name}`, verdict: "error", reason, wholeRun: true }];
  });
}
