import { duration as durationSchema } from "../input/mod.ts";
import type { Shard } from "../reports/mod.ts";
import { InvalidArgumentError, Option } from "./commander.ts";

/** An empty value is nearly always a shell variable that was not set. */
export function filled(value: string): string {
  if (value === "") throw new InvalidArgumentError("It is empty.");
  return value;
}

/** Collects the values of a flag that may be repeated. */
export function repeatable(value: string, earlier: string[] = []): string[] {
  return [...earlier, filled(value)];
}

function parseShard(value: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(value)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count) {
    throw new InvalidArgumentError("Give I/N with I from 1 to N, such as 2/4.");
  }
  return { index, count };
}

export function parseDuration(value: string): number {
  const { data } = durationSchema.safeParse(value);
  if (data !== undefined) return data;
  throw new InvalidArgumentError("Give a time with its unit, such as 500ms, 10s or 2min.");
}

export function targetOption(): Option {
  return new Option(
    "--target <target>",
    "embedded, nfd[:PATH], ndnd[:PATH], a .yaml target file, or a running forwarder's " +
      "unix://, tcp://, udp:// or ws:// URI",
  ).argParser(filled);
}

export function openPortsOption(): Option {
  return new Option(
    "--open-ports",
    "where there is no network namespace, let the forwarder listen on ports that other hosts " +
      "may reach",
  );
}

export function filterOption(): Option {
  return new Option("--filter <glob>", "only the ids that match; may be repeated")
    .argParser(repeatable);
}

export function excludeOption(): Option {
  return new Option("--exclude <glob>", "not the ids that match; may be repeated")
    .argParser(repeatable);
}

export function failFastOption(): Option {
  return new Option("-x, --fail-fast", "stop at the first result that fails the run");
}

export function logLevelOption(): Option {
  return new Option("--log-level <level>", "how much the forwarder logs, such as debug")
    .argParser(filled);
}

export function verboseOption(): Option {
  return new Option("-v, --verbose", "show every case in full, and the packets of those that pass");
}

export function outOption(): Option {
  return new Option(
    "--out <dir>",
    "where to write the report (default: a new folder under reports/runs)",
  )
    .argParser(filled);
}

export function strictOption(): Option {
  return new Option("--strict", "known failures and warnings fail the run too");
}

export function allowSkipsOption(): Option {
  return new Option(
    "--allow-skips",
    "succeed even if nothing was judged, or less than in the baseline",
  );
}

export function shardOption(): Option {
  return new Option("--shard <i/n>", "run part I of N; `ndnspec report` merges the parts")
    .argParser(parseShard);
}

export function knownFailuresOption(): Option {
  return new Option("--known-failures <file>", "a further list of known failures; may be repeated")
    .argParser(repeatable);
}

export function eventsOption(): Option {
  return new Option("--events <file>", "write the run's events as JSON lines; - is standard output")
    .argParser(filled);
}
