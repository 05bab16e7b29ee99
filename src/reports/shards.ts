import { createHash } from "node:crypto";
import { InputError } from "../input/mod.ts";
import { mergeProvenance } from "./provenance.ts";
import type { Report, Result, Shard } from "./result.ts";
import { describeTarget, failsRun, isJudged, isProblem } from "./summary.ts";

/** One part of a split run, and the file it came from. */
export interface Part {
  /** The file's path, by which an error names the part. */
  file: string;
  /** Its contents. */
  report: Report;
}

/** Deals the items out in the order of their ids, and keeps one hand, in the original order. */
export function splitIntoShard<T extends { id: string }>(
  items: readonly T[],
  { index, count }: Shard,
): { items: T[]; shard: Shard } {
  const ids = items.map(({ id }) => id).sort();
  const kept = new Set(ids.filter((_, position) => position % count === index - 1));
  const selection = createHash("sha256").update(ids.join("\n")).digest("hex").slice(0, 16);
  return { items: items.filter(({ id }) => kept.has(id)), shard: { index, count, selection } };
}

function checkBelongs({ file, report }: Part, first: Part): void {
  const traits: Record<string, (report: Report) => string | number | undefined> = {
    "kind": ({ kind }) => kind,
    "target": ({ target }) => describeTarget(target),
    "number of parts": ({ shard }) => shard?.count,
    "selection of cases": ({ shard }) => shard?.selection,
  };
  for (const [name, traitOf] of Object.entries(traits)) {
    const [own, other] = [traitOf(report), traitOf(first.report)];
    if (own === other) continue;
    const cause = `not from the same run as ${first.file}: its ${name} is ${own}, not ${other}`;
    throw new InputError(cause, file);
  }
}

function inOrder(parts: readonly Part[]): Part[] {
  const byIndex = new Map<number, Part>();
  let count = 0;
  for (const part of parts) {
    const { shard } = part.report;
    if (!shard) {
      const cause = "not a part made by --shard; to set whole runs side by side, use compare";
      throw new InputError(cause, part.file);
    }
    checkBelongs(part, parts[0]!);
    count = shard.count;
    const twin = byIndex.get(shard.index);
    if (twin) {
      const cause = `part ${shard.index}/${count} is repeated: ${twin.file} holds it too`;
      throw new InputError(cause, part.file);
    }
    byIndex.set(shard.index, part);
  }
  const ordered: Part[] = [];
  for (let index = 1; index <= count; index++) {
    const part = byIndex.get(index);
    if (!part) throw new InputError(`part ${index}/${count} is missing; ${parts.length} given`);
    ordered.push(part);
  }
  return ordered;
}

function joinResults(parts: readonly Part[]): Result[] {
  const joined = new Map<string, { file: string; result: Result }>();
  for (const { file, report } of parts) {
    for (const result of report.results) {
      const twin = joined.get(result.id);
      if (twin && !result.wholeRun) {
        throw new InputError(`${result.id} is also in ${twin.file}`, file);
      }
      // One part's excused finding must not stand for another's new one.
      if (!twin || !failsRun(twin.result, false)) joined.set(result.id, { file, result });
    }
  }
  return [...joined.keys()].sort().map((id) => joined.get(id)!.result);
}

/** Each part runs the checks that its cases need. The worst verdict stands. */
function joinChecks(reports: readonly Report[]): Result[] {
  const byId = Map.groupBy(reports.flatMap(({ preflight = [] }) => preflight), ({ id }) => id);
  return [...byId.values()].map((all) => all.find(isProblem) ?? all.find(isJudged) ?? all[0]!);
}

/**
 * Joins the parts of a run that `--shard` split, with the results in the order of their ids.
 *
 * @param parts All the parts, in any order.
 * @throws {InputError} When a part is missing, repeated, from another run or no part at all, or
 * when two hold the same case.
 */
export function mergeShards(parts: readonly Part[]): Report {
  const ordered = inOrder(parts);
  if (ordered.length === 0) throw new InputError("there are no parts to merge");
  const reports = ordered.map(({ report }) => report);
  const { shard: _, ...merged } = reports.reduce((all, report) => ({ ...report, ...all }));
  merged.results = joinResults(ordered);
  if (merged.preflight) merged.preflight = joinChecks(reports);
  if (reports.some(({ provenance }) => provenance)) {
    merged.provenance = mergeProvenance(reports.map(({ provenance }) => provenance ?? {}));
  }
  if (!reports.every(({ allowSkips }) => allowSkips)) delete merged.allowSkips;
  if (reports.some(({ incomplete }) => incomplete)) merged.incomplete = true;
  if (merged.libraries) {
    const libraries = reports.flatMap((report) => report.libraries ?? []);
    merged.libraries = [...new Map(libraries.map((one) => [describeTarget(one), one])).values()];
  }
  return merged;
}
