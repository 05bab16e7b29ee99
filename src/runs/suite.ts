// The vectors and the live cases together, as `conformance` and `compare` judge them.
import { existsSync } from "node:fs";
import {
  findYamlFiles,
  InputError,
  kindOfFile,
  readText,
  refuseDuplicateIds,
  selects,
  shippedPath,
} from "../input/mod.ts";
import { isOwnStack, type Result, type TargetInfo } from "../reports/mod.ts";
import { type Case, type Grading, loadCases, runCases, type RunOptions } from "../scenarios/mod.ts";
import { type Instance, overrideTarget, type Target } from "../targets/mod.ts";
import { loadVectors, runVectors, type Vector } from "../vectors/mod.ts";
import type { Context } from "./context.ts";

export type SuiteItem = Vector | Case;

const vectorItems = new WeakSet<SuiteItem>();

async function loadGiven(paths: readonly string[]): Promise<[Vector[], Case[]]> {
  const vectorFiles: string[] = [];
  const caseFiles: string[] = [];
  for (const file of await findYamlFiles(paths)) {
    const kind = kindOfFile(await readText(file)) ?? "cases";
    if (kind === "vectors") vectorFiles.push(file);
    else if (kind === "cases") caseFiles.push(file);
    else if (paths.includes(file)) {
      throw new InputError(`this file holds ${kind}, not vectors or cases`, file);
    }
  }
  return [await loadVectors(vectorFiles), await loadCases(caseFiles)];
}

/** The shipped folders that can hold what the globs select, if each glob names one. */
async function loadNamedAreas(globs: readonly string[]): Promise<[Vector[], Case[]] | undefined> {
  const areas = new Set(globs.map((glob) => glob.split("/")[0]!));
  const hasVectors = areas.delete("vectors");
  const folders = [...areas].sort().map((area) => shippedPath(`scenarios/${area}`));
  const isNamed = [...areas].every((area) => /^[a-z]+$/.test(area)) && folders.every(existsSync);
  if (globs.length === 0 || !isNamed) return undefined;
  const found: [Vector[], Case[]] = [
    hasVectors ? await loadVectors() : [],
    await loadCases(folders),
  ];
  // A glob that selects nothing gets its suggestion from the whole suite.
  const selectsSome = (glob: string): boolean => found.flat().some((item) => selects(glob, item));
  return globs.every(selectsSome) ? found : undefined;
}

/** Reads the given files and folders, or else what ships: at least all that the globs select. */
export async function loadSuite(
  paths: readonly string[] = [],
  filter: readonly string[] = [],
  exclude: readonly string[] = [],
): Promise<SuiteItem[]> {
  const globs = filter.length > 0 ? [...filter, ...exclude] : [];
  const [vectors, cases] = paths.length > 0
    ? await loadGiven(paths)
    : await loadNamedAreas(globs) ?? [await loadVectors(), await loadCases()];
  for (const vector of vectors) vectorItems.add(vector);
  const items = [...vectors, ...cases];
  if (items.length === 0) {
    throw new InputError(`there are no vectors or cases in ${paths.join(", ")}`);
  }
  refuseDuplicateIds(items);
  return items;
}

/** The live cases among the items. */
export function casesIn(items: readonly SuiteItem[]): Case[] {
  return items.filter((item): item is Case => !vectorItems.has(item));
}

interface SuiteOptions
  extends Pick<RunOptions, "jobs" | "keepsPackets" | "beside" | "preflight" | "inOrder"> {
  onResult(result: Result, target: TargetInfo): void;
}

/** The same target, which notes in `info` the version that it states. */
function notingVersion(target: Target, info: TargetInfo): Target {
  return overrideTarget(target, {
    async start(config): Promise<Instance> {
      const instance = await target.start(config);
      info.version = instance.version;
      return instance;
    },
  });
}

/** A user's case may have an id like a vector's. */
function ofTarget(result: Result): Result {
  return isOwnStack(result) ? { ...result, ownStack: false } : result;
}

/** Checks the vectors against our own stack, and the cases against the target. */
export async function judgeSuite(
  items: readonly SuiteItem[],
  target: Target,
  { signal, emit }: Context,
  { onResult, ...options }: SuiteOptions,
): Promise<Grading> {
  const cases = casesIn(items);
  const info = { name: target.name, version: "" };
  const vectors = items.filter((item): item is Vector => vectorItems.has(item));
  const own = (await runVectors(vectors)).map((result) => ({ ...result, ownStack: true }));
  for (const result of own) onResult(result, info);
  let done = 0;
  const grading = await runCases(cases, notingVersion(target, info), {
    preflight: true,
    ...options,
    signal,
    onResult(result): void {
      onResult(ofTarget(result), info);
      if (result.wholeRun) return;
      emit({ type: "progress", done: ++done, total: cases.length, text: result.id });
    },
  });
  const preflight = grading.preflight?.map(({ id, verdict, says, reason, discarded }) => ({
    id,
    verdict,
    says,
    reason,
    discarded,
  }));
  return { target: grading.target, preflight, results: [...own, ...grading.results.map(ofTarget)] };
}
