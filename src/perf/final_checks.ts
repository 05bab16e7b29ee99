// What is asked of a forwarder once a workload has closed its faces.
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../input/mod.ts";
import type { ManagementClient } from "../ndn/mgmt/mod.ts";
import {
  type Instance,
  localAddressOf,
  openSession,
  type Target,
  tryExchange,
} from "../targets/mod.ts";

/** Milliseconds for each try. A forwarder may still be clearing up after thousands of routes. */
const ANSWER_TIMEOUTS = [2000, 3000];
/** NFD answers a command before it changes its tables. */
const PAUSES = [0, 50, 200, 1000];

async function manage<T>(
  instance: Instance,
  action: (client: ManagementClient) => Promise<T>,
): Promise<T> {
  await using session = await openSession(localAddressOf(instance).uri);
  return await action(session.client);
}

/** Whether the forwarder answers a new client, and leaves it as it was. */
export async function answersCommands(instance: Instance, prefix: string): Promise<boolean> {
  for (const lifetime of ANSWER_TIMEOUTS) {
    const name = `${prefix}-unregistered`;
    const asked = instance.provisioner
      ? tryExchange(localAddressOf(instance), instance.provisioner, lifetime)
      : manage(instance, (one) => one.command("rib/unregister", { name }, { lifetime }));
    if (await asked.then(() => true, () => false)) return true;
  }
  return false;
}

/** The entries under a workload's prefix that the forwarder keeps, or why that cannot be told. */
export async function findLeftovers(
  target: Target,
  instance: Instance,
  prefix: string,
): Promise<string[]> {
  const modules = (["rib", "fib", "strategy-choice"] as const).filter((one) =>
    !target.lacks(`mgmt:${one}`)
  );
  const list = async (client: ManagementClient): Promise<string[]> => {
    const entries: string[] = [];
    for (const module of modules) {
      const names = (await client.dataset(`${module}/list`)).map(({ name }) => `${name}`);
      const ours = names.filter((name) => name.startsWith(prefix));
      entries.push(...ours.map((name) => `${module}/list has ${name}`));
    }
    return entries;
  };
  let found: string[] = [];
  for (const pause of PAUSES) {
    await sleep(pause);
    found = await manage(instance, list).catch((error) => [messageOf(error)]);
    if (found.length === 0) break;
  }
  return found;
}
