import { dirname, join, resolve } from "node:path";
import {
  didYouMean,
  duration,
  formatVersion,
  InputError,
  readYaml,
  shippedPath,
  text,
  z,
} from "../input/mod.ts";

/** The name under which our own stack takes part. */
export const OWN_NAME = "ndnspec";

/** How to install and start a driver. In commands and `env`, `{cache}` and `{deno}` are filled in. */
export interface DriverDefinition {
  /** The library's name in ids and tables. */
  readonly name: string;
  /** The folder of the `driver.yaml`, in which every command runs. */
  readonly folder: string;
  /** Commands that must succeed, each with what to install if it does not. */
  readonly requires: readonly { readonly check: string[]; readonly install: string }[];
  /** Commands that install and build, run again when the driver or a check's output changes. */
  readonly setup: readonly string[][];
  /** The command that starts the driver. */
  readonly run: string[];
  /** Further environment variables for all of them. */
  readonly env: Readonly<Record<string, string>>;
  /** Milliseconds that an answer may take. */
  readonly timeout: number;
}

const command = z.array(text).min(1, "a command is a list: the program, then its arguments");

const fileSchema = z.strictObject({
  format: formatVersion,
  name: text.refine(
    (name) => /^[a-z\d][a-z\d.-]*$/.test(name) && name !== OWN_NAME,
    `a name has lower-case letters, digits, dots and hyphens, and is not ${OWN_NAME}`,
  ).describe("The library's name in ids and tables"),
  requires: z.array(
    z.strictObject({
      check: command.describe("A command that must succeed"),
      install: text.describe("What to install if it does not"),
    }),
  ).optional().describe("The toolchain. Without it, the library's cases are skipped"),
  setup: z.array(command).optional().describe(
    "Commands that install or build. They run again when a file beside `driver.yaml`, or " +
      "the output of a check, has changed. They do not see changes to a library elsewhere: " +
      "build that yourself, or print its revision in a check",
  ),
  run: command.describe(
    "The command that starts the driver. Commands run with no shell, in the file's " +
      "folder; `{cache}` stands for the driver's own cache folder, and `{deno}` for Deno",
  ),
  env: z.record(z.string(), text).optional().describe("Further environment variables"),
  timeout: duration.refine((time) => time >= 1 && time <= 600_000, "give from 1ms to 10min")
    .default(15_000).describe("The longest wait for an answer"),
});

/** The schema of a `driver.yaml`. */
export const driverFileSchema: z.ZodType = fileSchema;

async function shippedNames(): Promise<string[]> {
  const entries = await Array.fromAsync(Deno.readDir(shippedPath("drivers")));
  return entries.filter(({ isDirectory }) => isDirectory).map(({ name }) => name).sort();
}

async function findFile(choice: string): Promise<string> {
  const shipped = await shippedNames();
  if (shipped.includes(choice)) return shippedPath(`drivers/${choice}/driver.yaml`);
  const info = await Deno.stat(choice).catch(() => undefined);
  if (info) return info.isDirectory ? join(choice, "driver.yaml") : choice;
  const names = [OWN_NAME, ...shipped];
  const hint = didYouMean(choice, names) ||
    `; give one of ${names.join(", ")}, or the path of a driver.yaml`;
  throw new InputError(`unknown driver ${JSON.stringify(choice)}${hint}`);
}

/**
 * Reads drivers by shipped name, folder or file; by default all that ship. Our own stack always
 * takes part and needs no driver.
 *
 * @throws {InputError} For an unknown driver, or a mistake in its file.
 */
export async function loadDrivers(choices?: readonly string[]): Promise<DriverDefinition[]> {
  const drivers = new Map<string, DriverDefinition>();
  for (const choice of new Set(choices ?? await shippedNames())) {
    if (choice === OWN_NAME) continue;
    const yaml = await readYaml(await findFile(choice), fileSchema);
    const { name, run, requires = [], setup = [], env = {}, timeout } = yaml.value;
    if (drivers.has(name)) throw yaml.error(["name"], `two drivers are named "${name}"`);
    const folder = resolve(dirname(yaml.file));
    drivers.set(name, { name, folder, requires, setup, run, env, timeout });
  }
  return [...drivers.values()];
}
