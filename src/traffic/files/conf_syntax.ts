// The file syntax of ndn-traffic-client and ndn-traffic-server: runs of `Key=value` lines.
import { didYouMean, InputError, readEach } from "../../input/mod.ts";
import { LIMITS } from "../limits.ts";
import type { ValueReader } from "./conf_values.ts";

type Keys = Record<string, ValueReader<unknown>>;
type ValueOf<Reader> = Reader extends ValueReader<infer Value> ? Value : never;

/** The lines of one pattern. */
export interface ConfPattern<Table extends Keys> {
  /** The line on which the pattern begins. */
  line: number;
  values: { [Key in keyof Table]?: ValueOf<Table[Key]> };
  /** For each key, its line and its value as written. */
  sources: { [Key in keyof Table]?: { line: number; text: string } };
}

interface Line {
  line: number;
  text: string;
}

/** Gathers what the user should know about a file, and gives it in the order of its lines. */
export class Warnings {
  readonly #all: Line[] = [];

  constructor(private readonly file: string) {}

  add(line: number, text: string): void {
    this.#all.push({ line, text });
  }

  get lines(): string[] {
    return this.#all.toSorted((left, right) => left.line - right.line)
      .map(({ line, text }) => `${this.file}:${line}: ${text}`);
  }
}

const SETTING = /^([^=]*[^=\s])\s*=\s*(.*)$/s;
/** A word and a value, as in `MustBeFresh: 1`. */
const LACKS_EQUALS = /^(\p{L}+)[\s:]*\S*$/u;
/** A key behind something that is no comment mark, such as a quote or an invisible character. */
const MISTYPED_KEY = /^[^\p{L}#;/%*!=-][^\s=\p{L}]*(\p{L}+)[^\s=\p{L}]*\s*=/u;

/** The runs of lines between those that are dropped. */
function runsOf(lines: Line[], isKept: (text: string) => boolean): Line[][] {
  const runs: Line[][] = [[]];
  for (const line of lines) {
    if (isKept(line.text)) runs.at(-1)!.push(line);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

/**
 * A line that does not begin with a letter ends a pattern. An empty one does not where that would
 * make no sense, because there is just one name between the comments around it.
 */
function splitPatterns(source: string, keys: string[], warnings: Warnings): Line[][] {
  const lines = source.split("\n").map((text, index) => ({ line: index + 1, text: text.trim() }));
  const isKept = (text: string): boolean =>
    /^(\p{L}|$)/u.test(text) || keys.includes(MISTYPED_KEY.exec(text)?.[1] ?? "");
  // Before a pattern the original tools pass over plain words. Inside one they lose the pattern.
  const withoutTitle = (run: Line[]): Line[] => {
    const start = run.findIndex(({ text }) =>
      SETTING.test(text) || keys.includes(LACKS_EQUALS.exec(text)?.[1] ?? "")
    );
    const title = start < 0 ? run : run.slice(0, start);
    for (const { line } of title) warnings.add(line, "this line is ignored: it is no Key=value");
    return run.slice(title.length);
  };
  return runsOf(lines, isKept).flatMap((section) => {
    const runs = runsOf(section, (text) => text !== "").map(withoutTitle);
    const names = section.filter(({ text }) => /^Name(Exact)?\s*=/.test(text));
    return names.length === 1 ? [runs.flat()] : runs;
  }).filter((run) => run.length > 0);
}

interface BlockOptions {
  aliases?: Record<string, string>;
  /** The keys of the other tool, whose file is easily given by mistake. */
  otherKeys: string[];
  warnings: Warnings;
}

export function parseBlocks<Table extends Keys>(
  source: string,
  file: string,
  table: Table,
  { aliases = {}, otherKeys, warnings }: BlockOptions,
): ConfPattern<Table>[] {
  const keys = [...Object.keys(table), ...Object.keys(aliases)];

  function addLine(block: ConfPattern<Table>, { line, text }: Line): void {
    const refuse = (cause: string): never => {
      throw new InputError(cause, file, line);
    };
    const [, written = "", value = ""] = SETTING.exec(text) ??
      refuse(`expected Key=value, not ${JSON.stringify(text.slice(0, 60))}`);
    const key: keyof Table & string = Object.hasOwn(aliases, written) ? aliases[written]! : written;
    if (!Object.hasOwn(table, key)) {
      const quoted = JSON.stringify(written.slice(0, 60));
      const hint = otherKeys.includes(key)
        ? "; it is a key of the other side's file"
        : didYouMean(key, keys);
      // The original tools end the pattern here, but the line does not look like a comment.
      if (MISTYPED_KEY.test(text)) refuse(`unknown key ${quoted}${hint}`);
      return warnings.add(line, `unknown key ${quoted} is ignored${hint}`);
    }
    if (value === "") refuse(`${written} has no value`);
    const twin = block.sources[key];
    if (twin) {
      const hint = key === "Name" ? "; a line of # separates patterns" : "";
      warnings.add(twin.line, `this ${key} is ignored, since line ${line} sets it again${hint}`);
    }
    block.values[key] = table[key]!(value, {
      warn: (cause) => warnings.add(line, `${written}: ${cause}`),
      refuse: (cause) => refuse(`${written}: ${cause}`),
    }) as ValueOf<Table[typeof key]>;
    block.sources[key] = { line, text: value };
  }

  const patterns = splitPatterns(source, keys, warnings);
  const surplus = patterns[LIMITS.patterns]?.[0];
  if (surplus) {
    throw new InputError(`a file has at most ${LIMITS.patterns} patterns`, file, surplus.line);
  }
  const blocks = readEach(patterns, (lines) => {
    const block: ConfPattern<Table> = { line: lines[0]!.line, values: {}, sources: {} };
    readEach(lines, (line) => addLine(block, line));
    return block;
  }).filter(({ sources }) => Object.keys(sources).length > 0);
  if (blocks.length === 0) throw new InputError("the file has no pattern", file, 1);
  return blocks;
}

/** The value of a key that every pattern must have. */
export function required<Table extends Keys, Key extends keyof Table & string>(
  block: ConfPattern<Table>,
  key: Key,
  file: string,
): ValueOf<Table[Key]> {
  const value = block.values[key];
  if (value !== undefined) return value;
  const cause = `this pattern has no ${key} (a comment or an empty line ends a pattern)`;
  throw new InputError(cause, file, block.line);
}

/** A pattern as the original tools echo it: its keys in the table's order. */
export function summarize<Table extends Keys>(block: ConfPattern<Table>, table: Table): string {
  return Object.keys(table).flatMap((key) => {
    const value = block.values[key];
    if (value === undefined || value === false) return [];
    return `${key}=${
      value === true ? 1 : typeof value === "object" ? block.sources[key]!.text : value
    }`;
  }).join(", ");
}
