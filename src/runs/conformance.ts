import { InputError } from "../input/mod.ts";
import type { Result } from "../reports/mod.ts";
import { cachedData, isTopology, runCases } from "../scenarios/mod.ts";
import { resolveTarget, type Target } from "../targets/mod.ts";
import type { Context } from "./context.ts";
import type { ConformanceDescription } from "./description.ts";
import {
  announceCacheUse,
  identifyTarget,
  judgesAny,
  participantOf,
  Reporter,
  selectItems,
} from "./grading.ts";
import { announceIsolation } from "./isolation_notice.ts";
import { casesIn, judgeSuite, loadSuite, type SuiteItem } from "./suite.ts";

export async function loadConformance(description: ConformanceDescription): Promise<SuiteItem[]> {
  const suite = await loadSuite(description.paths, description.filter, description.exclude);
  if (description.beside === undefined) return suite;
  const topologies = casesIn(suite).filter(isTopology);
  if (topologies.length > 0) return topologies;
  throw new InputError("--beside is for cases with several forwarders, and there is none");
}

async function resolveBeside(description: ConformanceDescription): Promise<Target | undefined> {
  if (description.beside === undefined) return undefined;
  const target = await resolveTarget(description.beside, description);
  if (!target.isPrivate) throw new InputError("--beside needs a forwarder that ndnspec starts");
  return target;
}

export async function runConformance(
  description: ConformanceDescription,
  context: Context,
): Promise<void> {
  const { kind, jobs, keepPackets: keepsPackets, failFast, skipPreflight } = description;
  const suite = await loadConformance(description);
  const reporter = await Reporter.open(description, context);
  const { own, others, shard } = selectItems(description, suite);
  const target = await resolveTarget(description.target, description);
  const beside = await resolveBeside(description);
  const second = beside && await identifyTarget(beside);
  context.emit({ type: "start", kind, targets: [participantOf(target)], total: own.length });
  await announceIsolation(context, beside ? [target, beside] : [target], own);
  announceCacheUse(context, target, () => cachedData(casesIn(own), target));
  const besideName = second && `${second.name} ${second.version}`;
  if (second) context.emit({ type: "notice", level: "info", text: `Beside: ${besideName}` });
  // The report is the target's, and must not pass for one of the target alone.
  const marked = (result: Result): Result =>
    besideName ? { ...result, observed: { ...result.observed, beside: besideName } } : result;

  const grading = await judgeSuite(own, target, { ...context, signal: reporter.signal }, {
    jobs,
    keepsPackets,
    beside,
    preflight: !skipPreflight,
    inOrder: failFast,
    onResult: (result, target) => reporter.tell(marked(result), { target }),
  });
  const othersCanJudge = (): Promise<boolean> =>
    judgesAny(
      context,
      (options) => runCases(casesIn(others), target, { ...options, beside, jobs: 1 }),
    );
  await reporter.finish(
    { ...grading, results: grading.results.map(marked) },
    shard,
    othersCanJudge,
  );
}
