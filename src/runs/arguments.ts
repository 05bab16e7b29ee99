// A description as the command line sees it.
import { statSync } from "node:fs";
import { shellQuote } from "../reports/mod.ts";
import type { LoadChange } from "../traffic/mod.ts";
import { formatChange, formatTime } from "./change_syntax.ts";
import type { RunDescription } from "./description.ts";

export function defaultCommandLine(...words: string[]): string {
  return ["ndnspec", ...words].map(shellQuote).join(" ");
}

/** Whether a side of a comparison is a saved report. A target's form wins over a folder's name. */
export function isSavedReport(source: string): boolean {
  if (/^(embedded|nfd|ndnd)$|^(nfd|ndnd):|^\w+:\/\/|\.ya?ml$/i.test(source)) return false;
  return /\.json$|\//i.test(source) || statSync(source, { throwIfNoEntry: false }) !== undefined;
}

/** Whether traffic goes to a forwarder that is started for it, and not to one that is running. */
export function startsForwarder(target: string | undefined): boolean {
  return target !== undefined && !/^(unix|ws|tcp|udp)[46]?:/i.test(target);
}

/** The targets that a run would resolve, with undefined for the default one. */
export function targetsOf(description: RunDescription): (string | undefined)[] {
  if (description.kind === "report") return [];
  if (description.kind === "compare") {
    return description.sources.filter((one) => !isSavedReport(one));
  }
  if (description.kind === "explore" && description.against !== undefined) {
    return [description.target, description.against];
  }
  if (description.kind === "conformance" && description.beside !== undefined) {
    return [description.target, description.beside];
  }
  return "file" in description && !startsForwarder(description.target) ? [] : [description.target];
}

function flagsOf(key: string, value: unknown): string[] {
  const flag = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  if (value === undefined || value === false) return [];
  if (value === true) return [flag];
  if (key === "duration" || key === "budget") return [flag, formatTime(value as number)];
  if (key === "changes") return flagsOf("change", (value as LoadChange[]).map(formatChange));
  if (key === "drivers") return flagsOf("driver", value);
  if (Array.isArray(value)) return value.flatMap((one) => [flag, `${one}`]);
  if (key !== "shard") return [flag, `${value}`];
  const { index, count } = value as { index: number; count: number };
  return [flag, `${index}/${count}`];
}

/** The arguments of the `ndnspec` command that makes the same run. */
export function argumentsOf(description: RunDescription): string[] {
  const { kind, paths, sources, file, ...settings } = description as RunDescription & {
    paths?: string[];
    sources?: string[];
    file?: string;
  };
  const operands = [paths, sources, file].flatMap((one) => one ?? [])
    .map((word) => word.startsWith("-") ? `./${word}` : word);
  const flags = Object.entries(settings).flatMap(([key, value]) => flagsOf(key, value));
  return [...kind.split("-"), ...operands, ...flags];
}
