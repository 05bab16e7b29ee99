// The first form of a target file, from a command as the user would type it.
import { statSync } from "node:fs";
import { basename, dirname, isAbsolute, relative, resolve } from "node:path";
import { InputError, readText, withKeys } from "../../input/mod.ts";
import { parseTargetFile, type TargetFile, transportsOffered } from "../../targets/mod.ts";

export interface DraftFlags {
  file?: string[];
  env?: string[];
  loopback?: boolean;
  startTimeout?: number;
}

/** The forwarder runs in a folder of its own, so what is relative to ours would not be found. */
function anchored(
  command: readonly string[],
  path: string,
  templates: readonly string[],
): string[] {
  const fromFile = (word: string): string => relative(dirname(resolve(path)), resolve(word));
  const anchor = (word: string): string => {
    const template = templates.find((one) => resolve(one) === resolve(word));
    if (template) return `\${folder}/${basename(template)}`;
    const isPath = /[./]/.test(word) && !isAbsolute(word) &&
      statSync(word, { throwIfNoEntry: false }) !== undefined;
    return isPath ? `\${here}/${fromFile(word)}` : word;
  };
  const [program = "", ...args] = command;
  const isRelative = program.includes("/") && !isAbsolute(program) && !program.startsWith("${");
  return [
    isRelative ? `./${fromFile(program)}`.replace(/^\.\/(?=\.\.\/)/, "") : program,
    ...args.map((word) =>
      word.replace(/^(-[\w-]+=)?(.{1,255})$/s, (_, flag = "", rest) => flag + anchor(rest))
    ),
  ];
}

function environmentOf(settings: readonly string[]): Record<string, string> {
  return Object.fromEntries(settings.map((setting) => {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
    if (name === undefined) {
      throw new InputError(`--env takes NAME=VALUE, not ${JSON.stringify(setting)}`);
    }
    return [name, value!];
  }));
}

/** The keys to write, and the file that they make. Its transports are all that its placeholders leave room for. */
export async function draftOf(
  command: readonly string[],
  path: string,
  { file: templates = [], env, loopback, startTimeout }: DraftFlags,
): Promise<{ keys: object; file: TargetFile }> {
  const files: Record<string, string> = {};
  for (const template of templates) {
    const name = basename(template);
    if (name in files) throw new InputError(`--file names two files called ${name}`);
    files[name] = await readText(template);
  }
  const launch = {
    command: anchored(command, path, templates),
    env: env && environmentOf(env),
    files: templates.length > 0 ? files : undefined,
  };
  const transports = transportsOffered(launch);
  // It would listen where it does by default, which may be the place of a running forwarder.
  if (transports.length === 0) {
    throw new InputError(
      "the forwarder is not told where to listen; use '${socket}', '${port}' or '${wsPort}' in " +
        "the command, in --env or in a --file, with quotes that keep your shell from them",
    );
  }
  const keys = {
    ...launch,
    transports,
    binds: loopback ? "loopback" : undefined,
    startTimeout: startTimeout === undefined ? undefined : `${startTimeout}ms`,
  };
  return { keys, file: parseTargetFile(withKeys(keys), path) };
}
