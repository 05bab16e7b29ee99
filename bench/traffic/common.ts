import { median } from "../../src/compare/mod.ts";
import { formatNumber } from "../../src/reports/mod.ts";
import { type Instance, resolveTarget } from "../../src/targets/mod.ts";
import {
  type ClientOutcome,
  seededOctets,
  TrafficGenerator,
  type TrafficObserver,
  type TrafficPath,
} from "../../src/traffic/mod.ts";

export const PAYLOAD = 100;

/** Prints a figure beside its goal. A missed goal makes the exit code 1. */
export function judge(figure: string, goal: string, isMet: boolean): void {
  console.log(`${isMet ? "met   " : "MISSED"} ${figure} (goal: ${goal})`);
  if (!isMet) Deno.exitCode = 1;
}

/** The median, and the range behind it. */
export function describe(values: number[]): string {
  const [least, most] = [Math.min(...values), Math.max(...values)].map(formatNumber);
  return `${formatNumber(median(values))} (${least} to ${most})`;
}

export function rateOf({ total, activeMs }: ClientOutcome): number {
  return 1000 * total.counts.answered / activeMs;
}

/** Starts the NFD on PATH, with its default tables. */
export async function startNfd(cleanUp: AsyncDisposableStack): Promise<Instance> {
  const instance = await (await resolveTarget("nfd")).start();
  cleanUp.defer(() => instance.stop());
  return instance;
}

export function makeFolder(cleanUp: AsyncDisposableStack): string {
  const folder = Deno.makeTempDirSync({ prefix: "ndnspec-bench-" });
  cleanUp.defer(() => Deno.remove(folder, { recursive: true }));
  return folder;
}

/** A consumer and a producer with the traffic of perf/unix/100b. */
export function openPair(
  { endpoints }: Instance,
  observer?: TrafficObserver,
): Promise<TrafficGenerator> {
  const path: TrafficPath = { kind: "forwarder", uri: endpoints.unix! };
  const content = seededOctets(PAYLOAD, 1);
  const both = { summary: "", name: `/ndnspec/${crypto.randomUUID().slice(0, 8)}` };
  const sequence = { first: 2 ** 16, decimal: false };
  return TrafficGenerator.open({
    path,
    seed: 1,
    threads: 1,
    client: {
      consumers: 1,
      patterns: [{ ...both, weight: 1, sequence, expectedContent: content }],
    },
    server: { producers: 1, patterns: [{ ...both, content }] },
  }, { observer });
}
