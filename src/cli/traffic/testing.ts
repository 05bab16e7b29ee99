// Long-running programs for the tests of `ndnspec traffic`.
import { runArguments } from "../../targets/testing.ts";

/** A program whose output can be awaited. Disposing of it ends it. */
export class Program implements AsyncDisposable {
  /** Standard output and standard error so far. */
  output = "";
  readonly #child: Deno.ChildProcess;
  readonly #reading: Promise<unknown>;
  #onOutput = (): void => {};
  #hasEnded = false;

  constructor(program: string, args: string[], env: Record<string, string>) {
    const streams = { stdin: "null", stdout: "piped", stderr: "piped" } as const;
    this.#child = new Deno.Command(program, { args, env, ...streams }).spawn();
    this.#reading = Promise.all([this.#child.stdout, this.#child.stderr].map(async (stream) => {
      for await (const text of stream.pipeThrough(new TextDecoderStream())) {
        this.output += text;
        this.#onOutput();
      }
    })).then(() => this.#hasEnded = true);
  }

  /** Waits for output that matches, and throws if the program ends without any. */
  async says(pattern: RegExp): Promise<void> {
    const { promise, resolve } = Promise.withResolvers<void>();
    this.#onOutput = () => void (pattern.test(this.output) && resolve());
    this.#onOutput();
    await Promise.race([promise, this.#reading]);
    if (!pattern.test(this.output)) throw new Error(`No ${pattern} in:\n${this.output}`);
  }

  signal(signal: Deno.Signal): void {
    this.#child.kill(signal);
  }

  /** Waits for the end, after sending a signal if one is given. */
  async exitCode(signal?: Deno.Signal): Promise<number> {
    if (signal && !this.#hasEnded) this.#child.kill(signal);
    await this.#reading;
    return (await this.#child.status).code;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.exitCode("SIGKILL");
  }
}

/** Points a program at a test's own forwarder, and keeps it away from the user's keys. */
export function environmentFor(uri: string, folder: string): Record<string, string> {
  return {
    NDN_CLIENT_TRANSPORT: uri,
    NDN_CLIENT_PIB: `pib-sqlite3:${folder}`,
    NDN_CLIENT_TPM: `tpm-file:${folder}`,
    NDN_TRAFFIC_LOGFOLDER: "",
  };
}

export function startTraffic(env: Record<string, string>, ...words: string[]): Program {
  return new Program(Deno.execPath(), [...runArguments(), "traffic", ...words], env);
}
