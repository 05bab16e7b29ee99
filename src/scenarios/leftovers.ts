// Checks that a run has left an attached forwarder's tables as it found them.
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../input/mod.ts";
import type { Name } from "../ndn/packet/mod.ts";
import type { Result } from "../reports/mod.ts";
import { type Instance, localAddressOf, openSession, type Target } from "../targets/mod.ts";

const DATASETS = ["rib", "fib", "strategy-choice"] as const;
/** NFD answers a command before it changes its tables. */
const PAUSES = [0, 50, 200, 1000];

/** `roots` are the prefixes that the run has used, by their keys; each ends in a random word. */
async function listLeftovers(
  target: Target,
  instance: Instance,
  roots: ReadonlySet<string>,
): Promise<string[]> {
  await using session = await openSession(localAddressOf(instance).uri);
  const isOurs = (name: Name): boolean =>
    [2, 3].some((length) => length <= name.length && roots.has(name.prefixKey(length)));
  const found: string[] = [];
  for (const module of DATASETS.filter((one) => !target.lacks(`mgmt:${one}`))) {
    const entries = await session.client.dataset(`${module}/list`);
    found.push(...entries.flatMap(({ name }) => isOurs(name) ? `${module}/list has ${name}` : []));
  }
  return found;
}

/** A result for the whole run, if the forwarder still has routes or strategies of ours. */
export async function findLeftovers(
  target: Target,
  instance: Instance,
  roots: ReadonlySet<string>,
): Promise<Result[]> {
  let found: string[] = [];
  for (const pause of PAUSES) {
    await sleep(pause);
    found = await listLeftovers(target, instance, roots).catch((error) => [messageOf(error)]);
    if (found.length === 0) return [];
  }
  return [{
    id: "robustness/tables-are-restored",
    verdict: "error",
    says: "The run takes back every route and strategy that it gave an attached forwarder.",
    wholeRun: true,
    reason: "The forwarder's tables may not be as they were.",
    expected: "no entry of this run",
    actual: found.join("\n"),
  }];
}
