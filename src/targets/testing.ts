// Shared by the tests of targets and of isolation.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { MAIN_MODULE } from "../forwarder/mod.ts";
import { shippedPath } from "../input/mod.ts";
import { runBriefly } from "./programs.ts";
import type { Instance } from "./target.ts";

/** The flags of the `ndnspec` task. Under `-A`, a test would miss what its permissions forbid. */
const TASK_FLAGS: string[] = JSON.parse(
  Deno.readTextFileSync(shippedPath("deno.json")),
).tasks.ndnspec.match(/(?<= )--\S+/g);

/** The arguments with which Deno runs a script as that task would. */
export function runArguments(script: string = shippedPath("src/cli/main.ts")): string[] {
  return ["run", "--config", shippedPath("deno.json"), ...TASK_FLAGS, script];
}

/** A temporary folder that goes away with its scope. */
export class Scratch implements Disposable {
  readonly path: string = Deno.makeTempDirSync({ prefix: "targets-test-" });

  write(name: string, content: string): string {
    const path = join(this.path, name);
    Deno.writeTextFileSync(path, content, { mode: 0o755 });
    return path;
  }

  /** A target file whose forwarder is a shell script. `"$@"` there runs the embedded forwarder. */
  scriptTarget(script: string, keys: Record<string, unknown> = {}): string {
    const forwarder = [
      Deno.execPath(),
      "run",
      "-A",
      MAIN_MODULE,
      '{"listen":["unix://${socket}"]}',
    ];
    const command = ["/bin/sh", this.write("forwarder.sh", script), ...forwarder];
    const file = { command, transports: ["unix"], binds: "loopback", ...keys };
    return this.write("fake.yaml", JSON.stringify(file, null, 2));
  }

  /** The command that runs a module. `@/` in it stands for the source folder. */
  program(source: string): string[] {
    const path = this.write("program.ts", source.replaceAll("@/", import.meta.resolve("../")));
    return [Deno.execPath(), ...runArguments(path)];
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.path, { recursive: true });
  }
}

/** Starts a command as a shell starts a job, and reads the lines that it prints. */
export function spawnJob(
  [program = "", ...args]: string[],
  env: Record<string, string> = {},
): { child: Deno.ChildProcess; nextLine: () => Promise<string | undefined> } {
  const options = { args, env, stdin: "piped", stdout: "piped", detached: true } as const;
  const child = new Deno.Command(program, options).spawn();
  const reader = child.stdout.pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  async function nextLine(): Promise<string | undefined> {
    while (!text.includes("\n")) {
      const { value } = await reader.read();
      if (value === undefined) return undefined;
      text += value;
    }
    const line = text.slice(0, text.indexOf("\n"));
    text = text.slice(line.length + 1);
    return line;
  }
  return { child, nextLine };
}

/** The letter for a process's state, as `ps` has it. Empty once it has ended. */
export async function stateOf(pid: number): Promise<string> {
  const { text } = await runBriefly(["ps", "-o", "stat=", "-p", String(pid)]);
  return text.trim().slice(0, 1).replace("Z", "");
}

/** Waits for a condition, and fails after a time that even a busy machine does not need. */
export async function until(what: string, holds: () => boolean | Promise<boolean>): Promise<void> {
  const deadline = performance.now() + 30_000;
  while (!await holds()) {
    if (performance.now() > deadline) throw new Error(`waited in vain until ${what}`);
    await sleep(10);
  }
}

/** Waits until a process and a folder are both gone. */
export function untilGone(pid: number, folder: string): Promise<void> {
  return until("nothing is left", async () => !existsSync(folder) && await stateOf(pid) === "");
}

/** The temporary folder of a private instance. */
export function folderOf({ endpoints }: Pick<Instance, "endpoints">): string {
  return join(endpoints.unix!.slice("unix://".length), "..");
}
