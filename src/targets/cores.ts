// Which cores a process may run on. This needs Linux, and `taskset` of util-linux.
import { readProcFiles, runBriefly } from "./programs.ts";

/** Reads a list such as `0-3,8`. */
export function parseCoreList(text: string): number[] {
  return [...text.matchAll(/(\d+)(?:-(\d+))?/g)].flatMap(([, first, last = first]) =>
    Array.from({ length: Number(last) - Number(first) + 1 }, (_, index) => Number(first) + index)
  );
}

/** The cores that a process may use; none where the system does not tell. */
export async function readCores(pid: number): Promise<number[]> {
  const status = await readProcFiles(`${pid}/status`) ?? "";
  return parseCoreList(/^Cpus_allowed_list:(.*)/m.exec(status)?.[1] ?? "");
}

/** The hardware threads that share a physical core with this one, itself included. */
export async function readSiblings(core: number): Promise<number[]> {
  const path = `/sys/devices/system/cpu/cpu${core}/topology/thread_siblings_list`;
  return [core, ...parseCoreList((await runBriefly(["cat", path])).text)];
}

/** Keeps all threads of a process on these cores, and gives false if that could not be done. */
export async function pin(pid: number, cores: readonly number[]): Promise<boolean> {
  return (await runBriefly(["taskset", "-a", "-p", "-c", cores.join(), `${pid}`])).success;
}
