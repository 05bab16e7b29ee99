import { checkComparable, compareConfirmed, compareReports } from "../compare/mod.ts";
import { filterById, InputError, selects } from "../input/mod.ts";
import {
  alignResults,
  applyKnownFailures,
  type Comparison,
  counted,
  loadKnownFailures,
  type Provenance,
  readReport,
  type Report,
  type Result,
  type TargetInfo,
} from "../reports/mod.ts";
import { resolveTarget, type Target } from "../targets/mod.ts";
import { isSavedReport } from "./arguments.ts";
import { type ComparedSuite, loadComparedSuite } from "./compared_suite.ts";
import type { Context } from "./context.ts";
import type { CompareDescription } from "./description.ts";
import { announceCacheUse, identifyTarget, Reporter } from "./grading.ts";
import { announceIsolation } from "./isolation_notice.ts";
import { readProvenance } from "./provenance.ts";
import { checkOut, publish } from "./publish.ts";

/** A side of a comparison that is run now. */
interface LiveSide {
  index: number;
  target: Target;
  info: TargetInfo;
  reporter: Reporter;
}

async function readSaved(
  source: string,
  { knownFailures }: CompareDescription,
): Promise<Report | undefined> {
  if (!isSavedReport(source)) return undefined;
  const saved = await readReport(source);
  if (saved.kind === "compare") throw new InputError("this is a comparison, not a run", source);
  return knownFailures ? applyKnownFailures(saved, await loadKnownFailures(knownFailures)) : saved;
}

/** Keeps the cases that a glob names by any of their ids, and what befell a whole run. */
function narrow(runs: readonly Report[], { filter, exclude }: CompareDescription): Report[] {
  if (!filter && !exclude) return [...runs];
  const isChosen = (row: Result[]): boolean => {
    const isNamed = (glob: string): boolean => row.some((one) => selects(glob, one));
    return row.some(({ wholeRun }) => wholeRun) ||
      (filter?.some(isNamed) ?? true) && !exclude?.some(isNamed);
  };
  const rows = [...alignResults(runs).values()].map((row) => row.flatMap((one) => one ?? []));
  const kept = new Set(rows.filter(isChosen).flat());
  return runs.map((run) => ({ ...run, results: run.results.filter((one) => kept.has(one)) }));
}

/** With --suite, the other shipped cases are left out by choice. One's own may have been lost. */
async function withoutUnchosen(
  sides: readonly (Report | undefined)[],
  suite: ComparedSuite,
  description: CompareDescription,
  context: Context,
): Promise<readonly (Report | undefined)[]> {
  const idsOf = ({ items }: ComparedSuite): Set<string> =>
    new Set(items.flatMap(({ id, formerIds = [] }) => [id, ...formerIds]));
  const chosen = idsOf(suite);
  const results = sides.flatMap((side) => side?.results ?? []);
  if (!description.suite || results.every(({ id }) => chosen.has(id))) return sides;
  const shipped = await loadComparedSuite(
    suite.kind,
    { ...description, suite: undefined },
    context,
  );
  const unchosen = idsOf(shipped).difference(chosen);
  return sides.map((side) =>
    side && { ...side, results: side.results.filter(({ id }) => !unchosen.has(id)) }
  );
}

function compareSaved(
  runs: readonly Report[],
  description: CompareDescription,
  { emit }: Context,
): Comparison {
  const { filter, exclude, suite, sources } = description;
  if (suite) throw new InputError("--suite is for live targets, and these are all saved reports");
  filterById(runs.flatMap(({ results }) => results), filter, exclude);
  const targets = runs.map(({ target }, index) => ({ spec: sources[index]!, ...target }));
  emit({ type: "start", kind: "compare", targets });
  return compareReports(narrow(runs, description), description);
}

async function compareLive(
  saved: readonly (Report | undefined)[],
  suite: ComparedSuite,
  description: CompareDescription,
  context: Context,
  provenance: Provenance,
): Promise<Comparison> {
  const { sources, filter, exclude, allowSkips, openPorts } = description;
  const { emit, signal } = context;
  const chosen = new Set(filterById(suite.items, filter, exclude).map(({ id }) => id));
  const knownFailures = await loadKnownFailures(description.knownFailures);
  const live: LiveSide[] = [];
  for (const [index, spec] of sources.entries()) {
    if (saved[index]) continue;
    const target = await resolveTarget(spec, description);
    const alone = { kind: suite.kind, paths: description.suite, target: spec };
    const settings = { ...alone, filter, exclude, allowSkips, openPorts };
    const reporter = new Reporter(settings, context, knownFailures, provenance);
    live.push({ index, target, info: await identifyTarget(target), reporter });
  }
  const targets = sources.map((spec, index) => {
    const side = live.find((one) => one.index === index);
    return { spec, ...side?.info ?? saved[index]!.target, isPrivate: side?.target.isPrivate };
  });
  emit({ type: "start", kind: "compare", targets, total: chosen.size });
  const items = suite.items.filter(({ id }) => chosen.has(id));
  await announceIsolation(context, live.map(({ target }) => target), items);
  for (const { target } of live) {
    announceCacheUse(context, target, () => suite.cachedData(chosen, target));
  }

  /** Gives each live side's report in its place among the sides. */
  async function run(ids: ReadonlySet<string>): Promise<(Report | undefined)[]> {
    const found = await suite.run(ids, live.map(({ target }) => target), (result, place) => {
      const { reporter, info, index } = live[place]!;
      reporter.tell(result, { target: info }, index);
    });
    return sources.map((_, index) => {
      const place = live.findIndex((side) => side.index === index);
      const side = live[place];
      return side?.reporter.assemble({ target: side.info, results: found[place]! });
    });
  }

  const fresh = await run(chosen);
  return compareConfirmed(narrow(saved.map((one, index) => one ?? fresh[index]!), description), {
    live: saved.map((one) => !one),
    allowSkips,
    threshold: description.threshold,
    rounds: suite.confirmations,
    signal,
    async rerun(ids): Promise<(Result[] | undefined)[]> {
      const text = `Confirming ${counted(ids.size, "difference")}`;
      emit({ type: "notice", level: "info", text });
      return (await run(ids)).map((report) => report?.results);
    },
  });
}

export async function runComparison(
  description: CompareDescription,
  context: Context,
): Promise<void> {
  const { sources, perf } = description;
  const sides: (Report | undefined)[] = [];
  for (const source of sources) sides.push(await readSaved(source, description));
  const saved = sides.flatMap((side) => side ?? []);
  const kind = perf ? "perf" : saved[0]?.kind ?? "conformance";
  checkComparable([{ kind }, ...saved], description);
  const isPaired = kind === "perf" && !sides[0] && saved.length < sides.length - 1;
  if (description.budget !== undefined && !isPaired) {
    throw new InputError("--budget is for --perf with a live baseline and another live target");
  }
  await checkOut(description, sources.filter(isSavedReport));

  const provenance = await readProvenance();
  const live = saved.length < sides.length && await loadComparedSuite(kind, description, context);
  const kept = live ? await withoutUnchosen(sides, live, description, context) : sides;
  const comparison = live
    ? await compareLive(kept, live, description, context, provenance)
    : compareSaved(saved, description, context);
  await publish({ ...comparison, provenance }, description, context);
}
