// What the machine itself does to a measurement. Only Linux tells.
import { readProcFiles, runBriefly } from "./programs.ts";

/** Columns of /proc/net/udp. */
const INODE = 9;
const DROPS = 12;

/** The time of all processors since the machine started, in ticks. */
export interface MachineTime {
  /** Spent on any work. */
  worked: number;
  /** Withheld by the host of a virtual machine that had work to do. */
  stolen: number;
}

/** Reads the first line of /proc/stat. */
export function parseMachineTime(text: string): MachineTime | undefined {
  const ticks = /^cpu((?: +\d+){8})/.exec(text)?.[1]?.trim().split(/ +/).map(Number);
  if (!ticks) return undefined;
  const [user = 0, nice = 0, system = 0, , , irq = 0, softIrq = 0, stolen = 0] = ticks;
  return { worked: user + nice + system + irq + softIrq, stolen };
}

/** The processors' time so far. */
export async function readMachineTime(): Promise<MachineTime | undefined> {
  return parseMachineTime(await readProcFiles("stat") ?? "");
}

/** The share of the time wanted between two readings that the host withheld. NaN if none passed. */
export function stealPercent(before: MachineTime, after: MachineTime): number {
  const stolen = after.stolen - before.stolen;
  return 100 * stolen / (after.worked - before.worked + stolen);
}

/** The datagrams for which this process's open UDP sockets had no room. */
export async function countOwnDrops(): Promise<number> {
  const [descriptors, ...tables] = await Promise.all([
    // It fails when a descriptor closes meanwhile, but still lists the rest.
    runBriefly(["ls", "-l", `/proc/${Deno.pid}/fd`]),
    readProcFiles(`${Deno.pid}/net/udp`),
    readProcFiles(`${Deno.pid}/net/udp6`),
  ]);
  const own = new Set(descriptors.text.match(/socket:\[\d+\]/g));
  return tables.flatMap((table = "") => table.split("\n"))
    .map((line) => line.trim().split(/\s+/))
    .filter((columns) => own.has(`socket:[${columns[INODE]}]`))
    .reduce((sum, columns) => sum + Number(columns[DROPS]), 0);
}
