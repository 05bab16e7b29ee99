import { readProcFiles } from "./programs.ts";
import type { Usage } from "./target.ts";

/** Linux counts CPU time in hundredths of a second towards programs, whatever its own tick. */
const MS_PER_TICK = 10;

/** Reads /proc/PID/stat followed by /proc/PID/status. */
export function parseUsage(text: string): Required<Usage> | undefined {
  // The command's name comes second, in parentheses, and may itself hold spaces and parentheses.
  const [stat = ""] = text.split("\n", 1);
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  const ticks = Number(fields[11]) + Number(fields[12]);
  const peakKiB = Number(/^VmHWM:\s*(\d+) kB$/m.exec(text)?.[1]);
  const residentKiB = Number(/^VmRSS:\s*(\d+) kB$/m.exec(text)?.[1]);
  if (Number.isNaN(ticks + peakKiB + residentKiB)) return undefined;
  return {
    cpuMs: ticks * MS_PER_TICK,
    peakMemoryBytes: peakKiB * 1024,
    residentMemoryBytes: residentKiB * 1024,
  };
}

/**
 * The CPU time and memory of a running process, where the system tells them. Its children are
 * added, because the forwarder may be behind a script.
 */
export async function readUsage(pid: number): Promise<Usage | undefined> {
  const [own, children = ""] = await Promise.all([
    readProcFiles(`${pid}/stat`, `${pid}/status`),
    readProcFiles(`${pid}/task/${pid}/children`),
  ]);
  const total = parseUsage(own ?? "");
  if (!total) return undefined;
  for (const child of children.match(/\d+/g) ?? []) {
    const usage = await readUsage(Number(child));
    total.cpuMs += usage?.cpuMs ?? 0;
    total.peakMemoryBytes += usage?.peakMemoryBytes ?? 0;
    total.residentMemoryBytes += usage?.residentMemoryBytes ?? 0;
  }
  return total;
}
