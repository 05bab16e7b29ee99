import { loadWorkloads, runWorkloads } from "../../src/perf/mod.ts";
import { formatNumber, trialRates } from "../../src/reports/mod.ts";
import { resolveTarget } from "../../src/targets/mod.ts";
import { describe } from "./common.ts";

/** How far the generator is ahead of NFD, by the two shipped workloads. */
export async function benchSelf(): Promise<void> {
  const all = await loadWorkloads();
  const workloads = ["perf/unix/100b", "perf/self/100b"]
    .map((wanted) => all.find(({ id }) => id === wanted)!);
  const results = await runWorkloads(workloads, await resolveTarget("nfd"));
  for (const result of results) console.log(`${result.id}: ${describe(trialRates(result))}/s`);
  const [through, direct] = results.map(({ metrics }) => metrics!.exchangesPerSecond!);
  console.log(`${formatNumber(direct! / through!)} times NFD's rate`);
}
