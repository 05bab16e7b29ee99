// Runs ndnspec as a user would, for the tests of this folder.
import { runArguments } from "../targets/testing.ts";

export interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

export async function outcomeOf(child: Deno.ChildProcess): Promise<Outcome> {
  const { code, stdout, stderr } = await child.output();
  const decoder = new TextDecoder();
  return { code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}

/** A temporary folder that holds the given files, and in which ndnspec runs. */
export class Workspace implements AsyncDisposable {
  readonly path: string = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "ndnspec-test-" }));

  /** A file's contents are text, or a value to save as JSON. */
  constructor(
    files: Record<string, unknown> = {},
    private readonly script?: string,
  ) {
    for (const [name, contents] of Object.entries(files)) {
      const text = typeof contents === "string" ? contents : JSON.stringify(contents);
      Deno.writeTextFileSync(`${this.path}/${name}`, text);
    }
  }

  spawn(...words: string[]): Deno.ChildProcess {
    return new Deno.Command(Deno.execPath(), {
      args: [...runArguments(this.script), ...words],
      cwd: this.path,
      stdin: "null",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
  }

  run(...words: string[]): Promise<Outcome> {
    return outcomeOf(this.spawn(...words));
  }

  readJson(name: string): unknown {
    return JSON.parse(Deno.readTextFileSync(`${this.path}/${name}`));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return Deno.remove(this.path, { recursive: true });
  }
}
