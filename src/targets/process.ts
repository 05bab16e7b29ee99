import type { Guard } from "./guard.ts";
import { LogTail } from "./log_tail.ts";
import { killDetached, signalGroup, spawnDetached } from "./programs.ts";
import type { Exit } from "./target.ts";

const LONGEST_LINE = 65_536;

/** Waits for a promise, but no longer than the given milliseconds. Undefined when time ran out. */
export async function within<T>(limit: number, promise: Promise<T>): Promise<T | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), limit);
  });
  try {
    return await Promise.race([promise, timeout]);
  } finally {
    clearTimeout(timer);
  }
}

/** Says how a process ended, as in `was killed by SIGSEGV` or `exited with code 1`. */
export function describeExit(exit: Exit): string {
  return exit.signal ? `was killed by ${exit.signal}` : `exited with code ${exit.code}`;
}

/** A forwarder's process and its children, out of reach of the terminal's signals. */
export class ForwarderProcess {
  readonly log = new LogTail();
  /** Settles once the process has ended and its last words are in the log. */
  readonly exited: Promise<Exit>;
  private readonly child: Deno.ChildProcess;
  private readonly input: WritableStreamDefaultWriter<Uint8Array>;
  /** Each takes one line of standard output, in this order. */
  private readonly lineTakers: ((line: string) => void)[] = [];
  private hasEnded = false;

  constructor(
    command: string[],
    options: { cwd: string; env?: Record<string, string> },
    private readonly guard: Guard,
  ) {
    this.child = spawnDetached(command, { ...options, stdin: "piped" });
    guard.watch(this.pid);
    this.input = this.child.stdin.getWriter();
    this.exited = this.follow();
  }

  /** The next line of standard output that nobody waits for yet. Stays pending if there is none. */
  nextLine(): Promise<string> {
    return new Promise((resolve) => this.lineTakers.push(resolve));
  }

  /** Writes a line to standard input, and gives the line that answers it. */
  ask(line: string): Promise<string> {
    this.input.write(new TextEncoder().encode(`${line}\n`)).catch(() => {});
    return this.nextLine();
  }

  get pid(): number {
    return this.child.pid;
  }

  get isRunning(): boolean {
    return !this.hasEnded;
  }

  /** Asks the process to end, and kills it if it has not within the given milliseconds. */
  async stop(grace: number): Promise<void> {
    if (this.isRunning && grace > 0) {
      signalGroup(this.pid, "SIGTERM");
      signalGroup(this.pid, "SIGCONT");
      await within(grace, this.exited);
    }
    if (this.isRunning) killDetached(this.child);
    await this.exited;
  }

  private async follow(): Promise<Exit> {
    const readers = [this.child.stdout.getReader(), this.child.stderr.getReader()] as const;
    const drained = Promise.all([this.drain(readers[0], true), this.drain(readers[1], false)]);
    const { code, signal } = await this.child.status;
    this.hasEnded = true;
    signalGroup(this.pid, "SIGKILL");
    await this.guard.watch(undefined);
    await this.input.close().catch(() => {});
    // A child that left the group could hold the pipes open for ever.
    await within(1000, drained);
    await Promise.allSettled(readers.map((reader) => reader.cancel()));
    return signal ? { code, signal } : { code };
  }

  private async drain(
    reader: ReadableStreamDefaultReader<Uint8Array>,
    isOutput: boolean,
  ): Promise<void> {
    const decoder = new TextDecoder();
    let line = "";
    while (true) {
      const { value } = await reader.read().catch(() => ({ value: undefined }));
      if (value === undefined) return;
      let text = decoder.decode(value, { stream: true });
      while (isOutput && this.lineTakers.length > 0 && text !== "") {
        const end = text.indexOf("\n") + 1 || text.length;
        line += text.slice(0, end);
        text = text.slice(end);
        if (!line.endsWith("\n") && line.length < LONGEST_LINE) break;
        this.lineTakers.shift()!(line.trimEnd());
        line = "";
      }
      this.log.append(text);
    }
  }
}
