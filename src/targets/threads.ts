// What the scheduler knows of a forwarder's threads. Only Linux tells.
import { parseMachineTime } from "./machine.ts";
import { readProcFiles, runBriefly } from "./programs.ts";

const MS_PER_TICK = 10;

/** A thread's times since it began, in milliseconds. Unlike those of `Usage` they are exact. */
export interface ThreadTime {
  /** On a core. */
  cpuMs: number;
  /** Ready to run, while something else had the core. */
  queuedMs: number;
}

/** The times of some processes at one moment. */
export interface ThreadTimes {
  /** For each process, its threads by their ids. */
  processes: Map<number, Map<number, ThreadTime>>;
  /** For each core, the milliseconds that the host of a virtual machine has withheld. */
  stolenMs: Map<number, number>;
}

/** A process and its descendants, since a forwarder may be behind a script. */
export async function listProcesses(pid: number): Promise<number[]> {
  const children = (await readProcFiles(`${pid}/task/${pid}/children`))?.match(/\d+/g) ?? [];
  const below = await Promise.all(children.map((child) => listProcesses(Number(child))));
  return [pid, ...below.flat()];
}

/** Reads the lines of `schedstat` files and of /proc/stat, each after its path and a colon. */
export function parseThreadTimes(text: string): ThreadTimes {
  const times: ThreadTimes = { processes: new Map(), stolenMs: new Map() };
  for (const line of text.matchAll(/^\/proc\/(\d+)\/task\/(\d+)\/schedstat:(\d+) (\d+)/gm)) {
    const [pid = 0, thread = 0, cpu = 0, queued = 0] = line.slice(1).map(Number);
    const threads = times.processes.get(pid) ?? new Map();
    times.processes.set(pid, threads.set(thread, { cpuMs: cpu / 1e6, queuedMs: queued / 1e6 }));
  }
  for (const [, core, columns] of text.matchAll(/^\/proc\/stat:cpu(\d+)(.*)/gm)) {
    const { stolen = 0 } = parseMachineTime(`cpu${columns}`) ?? {};
    times.stolenMs.set(Number(core), stolen * MS_PER_TICK);
  }
  return times;
}

/** One program reads them all, so that they are of one moment. What has ended is left out. */
export async function readThreadTimes(pids: readonly number[]): Promise<ThreadTimes> {
  const files = pids.map((pid) => `/proc/${pid}/task/*/schedstat`).join(" ");
  const { text } = await runBriefly(["sh", "-c", `exec grep -H '' ${files} /proc/stat`]);
  return parseThreadTimes(text);
}
