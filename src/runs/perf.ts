import {
  cachedByWorkloads,
  loadWorkloads,
  runWorkloads,
  type Workload,
  workloadsOn,
} from "../perf/mod.ts";
import { resolveTarget } from "../targets/mod.ts";
import type { Context } from "./context.ts";
import type { PerfDescription } from "./description.ts";
import {
  announceCacheUse,
  identifyTarget,
  participantOf,
  Reporter,
  selectItems,
} from "./grading.ts";
import { announceIsolation } from "./isolation_notice.ts";

/** Tells which trial of which of these workloads is at hand. */
export function trialTeller(
  { emit }: Context,
  workloads: readonly Workload[],
): (workload: Workload, trial: number) => void {
  return (workload, trial) => {
    const step = trial === 0 ? "warming up" : `trial ${trial} of ${workload.trials}`;
    const [done, total] = [workloads.indexOf(workload), workloads.length];
    emit({ type: "progress", done, total, text: `${workload.id}: ${step}` });
  };
}

export async function runPerf(description: PerfDescription, context: Context): Promise<void> {
  const all = await loadWorkloads(description.paths ?? []);
  const reporter = await Reporter.open(description, context);
  const { own, others, shard } = selectItems(description, all);
  const target = await resolveTarget(description.target, description);
  const info = await identifyTarget(target);
  const targets = [participantOf(target, info.version)];
  context.emit({ type: "start", kind: "perf", targets, total: own.length });
  await announceIsolation(context, [target], own);
  announceCacheUse(context, target, () => cachedByWorkloads(own, target));

  const results = await runWorkloads(own, target, {
    signal: reporter.signal,
    onProgress: trialTeller(context, own),
    onResult: (result) => reporter.tell(result, { target: info }),
  });
  const othersCanJudge = (): Promise<boolean> =>
    Promise.resolve(workloadsOn(others, target).length > 0);
  await reporter.finish({ target: info, results }, shard, othersCanJudge);
}
