import { join } from "node:path";
import { InputError, readText, z } from "../input/mod.ts";
import type { AnyReport } from "./comparison.ts";
import { reportSchema } from "./schema.ts";

/** The largest report, in octets. */
const MAX_REPORT_SIZE = 256 * 2 ** 20;

/** What a deeper one holds could not be written again. Our own are far flatter. */
const MAX_REPORT_DEPTH = 500;

function checkDepth(value: unknown, file: string): void {
  const isNested = (one: unknown): one is object => typeof one === "object" && one !== null;
  let level = [value].filter(isNested);
  for (let depth = 0; level.length > 0; depth++) {
    if (depth === MAX_REPORT_DEPTH) {
      throw new InputError(`the report's values are nested more than ${depth} deep`, file);
    }
    level = level.flatMap((one) => Object.values(one).filter(isNested));
  }
}

function parseJson(source: string, file: string): unknown {
  if (source.trim() === "") throw new InputError("not a report: the file is empty", file);
  try {
    return JSON.parse(source);
  } catch (error) {
    const { message } = error as SyntaxError;
    const line = /\(line (\d+)/.exec(message)?.[1];
    const fault = message.replace(/ at position .*/, "").replace(/\s+/g, " ");
    const cause = `not a report, or a damaged one: ${fault}`;
    throw new InputError(cause, file, line === undefined ? undefined : Number(line));
  }
}

/** Checks the text of a `report.json`. Fields that this version does not know are kept. */
export function parseReport(source: string, file: string): AnyReport {
  const value = parseJson(source, file);
  const format = (value as { format?: unknown } | null)?.format;
  if (format === undefined) throw new InputError('not a report: it has no "format"', file);
  if (typeof format === "number" && format > 1) {
    const cause =
      `the report has format ${format}, and this ndnspec reads format 1; upgrade ndnspec`;
    throw new InputError(cause, file);
  }
  checkDepth(value, file);
  const [issue] = reportSchema.safeParse(value).error?.issues ?? [];
  if (issue) {
    const place = z.core.toDotPath(issue.path);
    throw new InputError(`the report is damaged at ${place}: ${issue.message}`, file);
  }
  return value as AnyReport;
}

/** The path itself, or the `report.json` inside it when it is a folder. */
export async function reportPath(path: string): Promise<string> {
  const info = await Deno.stat(path).catch(() => undefined);
  return info?.isDirectory ? join(path, "report.json") : path;
}

/**
 * Reads a saved run or comparison. Fields that this version does not know are kept.
 *
 * @param path A `report.json`, or the folder that holds it.
 * @throws {InputError} When the file cannot be read, is over 256 MiB, is no report, is damaged, or
 * has a later format.
 */
export async function readReport(path: string): Promise<AnyReport> {
  const file = await reportPath(path);
  return parseReport(await readText(file, MAX_REPORT_SIZE), file);
}
