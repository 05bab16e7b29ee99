import { setTimeout as sleep } from "node:timers/promises";

const SAMPLE_INTERVAL = 100;
/** A fork that is about to become another program looks like Deno for a moment. */
const LEAST_SAMPLES = 5;

/** The memory of a command, in MB. Forwarders that it starts are left out. */
export interface Footprint {
  /** The highest resident memory of the process that does the work. */
  peak: number;
  /** What a process that waits outside the network namespace holds, beside the program they share. */
  waiting: number;
}

interface Reading {
  peak: number;
  own: number;
  samples: number;
}

function readProc(pid: number, file: string): string {
  try {
    return Deno.readTextFileSync(`/proc/${pid}/${file}`);
  } catch {
    return "";
  }
}

/** Takes a sample of a Deno process. Gives false for any other, and for one that has ended. */
function sample(pid: number, readings: Map<number, Reading>): boolean {
  const status = readProc(pid, "status");
  const [peak, own] = ["VmHWM", "RssAnon"]
    .map((key) => Number(new RegExp(`^${key}:\\s*(\\d+)`, "m").exec(status)?.[1]) * 1024 / 1e6);
  if (!/^Name:\s*deno$/m.test(status) || !peak || !own) return false;
  readings.set(pid, { peak, own, samples: (readings.get(pid)?.samples ?? 0) + 1 });
  return true;
}

/** Follows a command until it ends. */
export async function followFootprint(pid: number): Promise<Footprint> {
  const readings = new Map<number, Reading>();
  for (; sample(pid, readings); await sleep(SAMPLE_INTERVAL)) {
    const children = readProc(pid, `task/${pid}/children`).match(/\d+/g) ?? [];
    for (const child of children) sample(Number(child), readings);
  }
  const [outer, inner] = [...readings.values()].filter(({ samples }) => samples >= LEAST_SAMPLES);
  if (!outer) throw new Error(`The memory of process ${pid} could not be read`);
  return inner ? { peak: inner.peak, waiting: outer.own } : { peak: outer.peak, waiting: 0 };
}
