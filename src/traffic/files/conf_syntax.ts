// The file syntax of ndn-traffic-client and ndn-traffic-server: runs of `Key=value` lines.
import { didYouMean, InputError, readEach, scalar, type z } from "../../input/mod.ts";
import { LIMITS } from "../limits.ts";

type Keys = Record<string, z.ZodType<unknown, string>>;

/** The lines of one pattern. */
export interface ConfPattern<Table extends Keys> {
  /** The line on which the pattern begins. */
  line: number;
  values: { [Key in keyof Table]?: z.output<Table[Key]> };
  /** For each key, its line and its value as written. */
  sources: { [Key in keyof Table]?: { line: number; text: string } };
}

/** The original tools read `+7` and `007` as seven. */
export function lenient<Value>(number: z.ZodType<Value, string>): z.ZodType<Value, string> {
  const trim = (value: string): string => value.replace(/^\+?0*(?=\d)/, "");
  return scalar({}, trim).pipe(number);
}

export const confBoolean: z.ZodType<boolean, string> = scalar({}, (value, refuse) => {
  if (/^(1|true|yes|on)$/i.test(value)) return true;
  return /^(0|false|no|off)$/i.test(value)
    ? false
    : refuse("1, true, yes, on, 0, false, no or off");
});

interface Line {
  line: number;
  text: string;
}

/** A setting behind something that is no comment mark, such as a quote or an invisible character. */
const MISTYPED_KEY = /^[^\p{L}#;/%*!=-][^\s=]*\p{L}[^\s=]*\s*=/u;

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
function splitPatterns(source: string): Line[][] {
  const lines = source.split("\n").map((text, index) => ({ line: index + 1, text: text.trim() }));
  return runsOf(lines, (text) => /^(\p{L}|$)/u.test(text) || MISTYPED_KEY.test(text)).flatMap(
    (section) => {
      const runs = runsOf(section, (text) => text !== "");
      const names = section.filter(({ text }) => /^Name(Exact)?\s*=/.test(text));
      return names.length === 1 ? [runs.flat()] : runs;
    },
  );
}

/** `otherKeys` are those of the other tool, whose file is easily given by mistake. */
export function parseBlocks<Table extends Keys>(
  source: string,
  file: string,
  table: Table,
  { aliases = {}, otherKeys }: { aliases?: Record<string, string>; otherKeys: string[] },
): ConfPattern<Table>[] {
  function addLine(block: ConfPattern<Table>, { line, text }: Line): void {
    const refuse = (cause: string): never => {
      throw new InputError(cause, file, line);
    };
    const [, written = "", value = ""] = /^([^=\s]+)\s*=\s*(.*)$/s.exec(text) ??
      refuse(`expected Key=value, not ${JSON.stringify(text.slice(0, 60))}`);
    const key: keyof Table & string = Object.hasOwn(aliases, written) ? aliases[written]! : written;
    if (!Object.hasOwn(table, key)) {
      const hint = otherKeys.includes(key)
        ? "; it is a key of the other side's file"
        : didYouMean(key, [...Object.keys(table), ...Object.keys(aliases)]);
      refuse(`unknown key ${JSON.stringify(written)}${hint}`);
    }
    const twin = block.sources[key];
    if (twin) refuse(`${key} is already set on line ${twin.line}; a line of # separates patterns`);
    if (value === "") refuse(`${written} has no value`);
    if (/\s#/.test(value)) refuse("a comment cannot follow a value");
    const parsed = table[key]!.safeParse(value);
    if (!parsed.success) refuse(`${written}: ${parsed.error.issues[0]!.message}`);
    block.values[key] = parsed.data as z.output<Table[typeof key]>;
    block.sources[key] = { line, text: value };
  }

  const patterns = splitPatterns(source);
  if (patterns.length === 0) throw new InputError("the file has no pattern", file, 1);
  const surplus = patterns[LIMITS.patterns]?.[0];
  if (surplus) {
    throw new InputError(`a file has at most ${LIMITS.patterns} patterns`, file, surplus.line);
  }
  return readEach(patterns, (lines) => {
    const block: ConfPattern<Table> = { line: lines[0]!.line, values: {}, sources: {} };
    readEach(lines, (line) => addLine(block, line));
    return block;
  });
}

/** The value of a key that every pattern must have. */
export function required<Table extends Keys, Key extends keyof Table & string>(
  block: ConfPattern<Table>,
  key: Key,
  file: string,
): z.output<Table[Key]> {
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
