import type { z } from "./scalars.ts";
import { didYouMean } from "./suggest.ts";

/** The keys and indexes that lead to a value in a file. */
export type Path = readonly PropertyKey[];

/** What is wrong with a file, and where. */
export interface Problem {
  path: Path;
  message: string;
}

const REQUIRED = "this key is required";

/** Of one value, no more are put into words. */
const MOST_PROBLEMS = 200;

const SHAPES: Record<string, string> = {
  string: "a single value",
  array: "a list",
  tuple: "a list",
  object: "keys with values",
  record: "keys with values",
};

function describeValue(value: unknown): string {
  if (value === null || value === "") return "an empty value";
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  return SHAPES[Array.isArray(value) ? "array" : typeof value] ?? String(value);
}

/** Words the schema library's issues for somebody who is looking at a YAML file. */
export function wordIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return REQUIRED;
  switch (issue.code) {
    case "unrecognized_keys": {
      const known = Object.keys((issue.inst as z.ZodObject | undefined)?.shape ?? {});
      // A line for each key.
      return issue.keys.slice(0, MOST_PROBLEMS).map((key) => {
        const hint = didYouMean(key, known) || `; the keys here are ${known.join(", ")}`;
        return `unknown key ${JSON.stringify(key)}${hint}`;
      }).join("\n");
    }
    case "invalid_type":
      return `expected ${SHAPES[issue.expected] ?? issue.expected}, not ` +
        describeValue(issue.input);
    case "invalid_value":
      return `expected one of ${issue.values.join(", ")}, not ${describeValue(issue.input)}` +
        didYouMean(String(issue.input), issue.values.map(String));
    default:
      return undefined;
  }
}

/** What is wrong with a value that comes from a program, in the words used for a file. */
export function findMistake(value: unknown, schema: z.ZodType): string | undefined {
  const { error } = schema.safeParse(value, { error: wordIssue });
  return error && problemsOf(error.issues)[0]!.message;
}

/** A union's branch that refused the value's very shape says least about the mistake. */
function relevance(issues: readonly z.core.$ZodIssue[]): number {
  const [first] = issues;
  if (first?.path.length === 0 && first.code === "invalid_type") return -Infinity;
  if (first?.path.length === 0 && first.code === "invalid_value") return -1e6;
  if (first?.path.length === 0 && first.code === "invalid_union") {
    return Math.max(...first.errors.map(relevance));
  }
  return -issues.reduce((sum, issue) => sum + weight(issue), 0);
}

function weight(issue: z.core.$ZodIssue): number {
  if (issue.message === REQUIRED) return 10;
  if (issue.code !== "unrecognized_keys") return 1;
  return issue.keys.length + (issue.message.endsWith("?") ? 0 : 0.5);
}

/** A mistyped key leaves one missing too, which is no further mistake. */
function followsFrom(issue: z.core.$ZodIssue, typos: ReadonlySet<string>): boolean {
  return issue.message === REQUIRED && typos.has(JSON.stringify(issue.path.slice(0, -1)));
}

function problemsIn(issue: z.core.$ZodIssue, base: Path): Problem[] {
  const path = [...base, ...issue.path];
  if (issue.code === "unrecognized_keys") {
    const messages = issue.message.split("\n");
    return messages.map((message, index) => ({ path: [...path, issue.keys[index]!], message }));
  }
  if (issue.code === "invalid_key") return problemsOf(issue.issues, path);
  if (issue.code === "invalid_union" && issue.errors.length > 0) {
    const best = issue.errors.reduce((one, other) =>
      relevance(other) > relevance(one) ? other : one
    );
    return problemsOf(best, path);
  }
  const key = path.findLast((part) => typeof part === "string");
  return [{ path, message: key === undefined ? issue.message : `${key}: ${issue.message}` }];
}

/** The issues to report, mistyped keys first. A later format is the only one: it explains any other. */
export function problemsOf(issues: readonly z.core.$ZodIssue[], base: Path = []): Problem[] {
  const format = issues.find(({ path }) => base.length === 0 && path[0] === "format");
  if (format) return problemsIn(format, base);
  const typos = issues.filter(({ code }) => code === "unrecognized_keys");
  const places = new Set(typos.map(({ path }) => JSON.stringify(path)));
  const others = issues.filter((one) =>
    one.code !== "unrecognized_keys" && !followsFrom(one, places)
  );
  return [...typos, ...others].slice(0, MOST_PROBLEMS).flatMap((issue) => problemsIn(issue, base))
    .slice(0, MOST_PROBLEMS);
}
