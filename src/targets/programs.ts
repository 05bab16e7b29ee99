import { delimiter, isAbsolute, join, resolve } from "node:path";
import { messageOf } from "../input/mod.ts";

/** Where programs such as `ip` are, which an ordinary user's PATH may leave out. */
export const SYSTEM_FOLDERS = ["/usr/bin", "/usr/sbin", "/sbin"];

/** Makes a word that the shell takes as it is. */
export function shellWord(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}

/** Whether the path names a file that can be run. */
export function isExecutable(path: string): boolean {
  try {
    const info = Deno.statSync(path);
    return info.isFile && ((info.mode ?? 0o111) & 0o111) !== 0;
  } catch {
    return false;
  }
}

/** The absolute path of a program on PATH, or else in one of the further folders. */
export function findProgram(name: string, furtherFolders: string[] = []): string | undefined {
  return [...(Deno.env.get("PATH") ?? "").split(delimiter), ...furtherFolders]
    .filter((folder) => folder !== "")
    .map((folder) => resolve(join(folder, name)))
    .find(isExecutable);
}

const SETSID = "/usr/bin/setsid";

/**
 * Starts a program in a session of its own, out of reach of the terminal's signals, with its output
 * piped. Its process group may not exist until a moment later.
 */
export function spawnDetached(
  [program = "", ...args]: string[],
  options: Pick<Deno.CommandOptions, "cwd" | "env" | "stdin">,
): Deno.ChildProcess {
  // For `detached` Deno forks, which copies our page tables and stalls every case that is running.
  const usesSetsid = isAbsolute(program) && [program, SETSID].every(isExecutable) &&
    Deno.permissions.querySync({ name: "run" }).state === "granted";
  const piped = { ...options, stdout: "piped", stderr: "piped" } as const;
  return usesSetsid
    ? new Deno.Command(SETSID, { ...piped, args: [program, ...args] }).spawn()
    : new Deno.Command(program, { ...piped, args, detached: true }).spawn();
}

/** Kills what `spawnDetached` started, with its group if it has one yet. */
export function killDetached(child: Deno.ChildProcess): void {
  try {
    child.kill("SIGKILL");
  } catch {
    // It has ended, but others of its group may not have.
  }
  signalGroup(child.pid, "SIGKILL");
}

/** What a short command printed. One that cannot be run has failed, with the cause as `errors`. */
export interface ProgramOutput {
  success: boolean;
  text: string;
  errors: string;
}

/** Runs a short command to its end, or until the timeout. */
export async function runBriefly(
  command: string[],
  env: Record<string, string> = {},
  { cwd, timeout = 10_000 }: { cwd?: string; timeout?: number } = {},
): Promise<ProgramOutput> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    // Detached, so that a terminal's Ctrl-C cannot turn into a wrong answer.
    const child = spawnDetached(command, { env, cwd, stdin: "null" });
    timer = setTimeout(() => killDetached(child), timeout);
    const { success, stdout, stderr } = await child.output();
    const decoder = new TextDecoder();
    return { success, text: decoder.decode(stdout), errors: decoder.decode(stderr).trim() };
  } catch (error) {
    return { success: false, text: "", errors: messageOf(error) };
  } finally {
    clearTimeout(timer);
  }
}

/** Reads files under /proc. Deno opens those itself only when given every permission. */
export async function readProcFiles(...paths: string[]): Promise<string | undefined> {
  const output = await runBriefly(["cat", ...paths.map((path) => `/proc/${path}`)]);
  return output.success ? output.text : undefined;
}

/** Signals every process of a group, if any is left. */
export function signalGroup(leader: number, signal: Deno.Signal): void {
  try {
    Deno.kill(-leader, signal);
  } catch {
    // The group has ended.
  }
}

/** Deno's own arguments, which come before `Deno.args`. Undefined when not on Linux. */
export async function readDenoArguments(): Promise<string[] | undefined> {
  const all = (await readProcFiles(`${Deno.pid}/cmdline`))?.split("\0").slice(1, -1) ?? [];
  const own = all.slice(0, all.length - Deno.args.length);
  const fits = own.length > 0 && Deno.args.every((word, at) => word === all[own.length + at]);
  return fits ? own : undefined;
}
