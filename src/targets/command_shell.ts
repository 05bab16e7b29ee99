import { join } from "node:path";
import { Guard } from "./guard.ts";
import { ForwarderProcess, within } from "./process.ts";
import { shellWord } from "./programs.ts";

/** How a command ended, and what it printed. */
export interface CommandOutput {
  code: number;
  text: string;
  errors: string;
}

/** Runs programs one at a time from a shell that stays, since each fork blocks the harness. */
export class CommandShell {
  private shell: { process: ForwarderProcess; guard: Guard } | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  constructor(private readonly folder: string, private readonly env: Record<string, string>) {}

  /** Undefined if it was killed: after so many milliseconds, or by `close`. */
  run(argv: readonly string[], timeout: number): Promise<CommandOutput | undefined> {
    const running = this.queue.then(() => this.runNow(argv, timeout));
    this.queue = running.catch(() => {});
    return running;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.shell?.process.stop(0);
    await this.queue;
    await this.kill();
  }

  private async runNow(
    argv: readonly string[],
    timeout: number,
  ): Promise<CommandOutput | undefined> {
    if (this.isClosed) return undefined;
    const { process } = this.shell ??= this.start();
    const files = [".ndnspec-output", ".ndnspec-errors"] as const;
    const words = argv.map(shellWord).join(" ");
    const status = process.ask(`(exec ${words}) </dev/null >${files[0]} 2>${files[1]}; echo $?`);
    const code = await within(timeout, Promise.race([status, process.exited]));
    if (typeof code !== "string") return void await this.kill();
    const [text = "", errors = ""] = files.map((name) =>
      new TextDecoder().decode(Deno.readFileSync(join(this.folder, name)))
    );
    return { code: Number(code), text, errors };
  }

  private start(): { process: ForwarderProcess; guard: Guard } {
    const guard = new Guard();
    const options = { cwd: this.folder, env: this.env };
    return { process: new ForwarderProcess(["/bin/sh"], options, guard), guard };
  }

  private async kill(): Promise<void> {
    const { shell } = this;
    this.shell = undefined;
    await shell?.process.stop(0);
    await shell?.guard.release();
  }
}
