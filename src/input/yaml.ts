import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter } from "yaml";
import type { Node, Scalar } from "yaml";
import { InputError } from "./input_error.ts";
import { type Path, problemsOf, wordIssue } from "./issues.ts";
import { joinMistakes } from "./mistakes.ts";
import type { z } from "./scalars.ts";
import { readText } from "./text.ts";
import { MAX_DEPTH, parseSyntax, TOO_DEEP } from "./yaml_syntax.ts";

/** The most values that aliases may add to one file. */
const MAX_ALIASED_VALUES = 1_000_000;
/** Towards that limit, a long text counts once more for each run of this many characters. */
const CHARACTERS_PER_VALUE = 64;

/** Characters that cannot be seen, and odd spaces where a plain one would be YAML's own. */
const UNSEEN = /[\u200b\u2060\ufeff]|(?<=^|:)[\u00a0\u202f\u3000]|[\u00a0\u202f\u3000]$/;

/** A YAML file's value, with the lines that its parts came from. */
export interface YamlFile<T> {
  /** The file's path. */
  readonly file: string;
  /** The checked contents. */
  readonly value: T;
  /** The line of the value at this path, or of the nearest value around it. */
  lineOf(path: Path): number;
  /** An error that points to the value at this path. */
  error(path: Path, message: string): InputError;
  /** Checks a part of the file that the file's own schema left open. */
  check<Part>(path: Path, part: unknown, schema: z.ZodType<Part>): Part;
}

/** A plain value, the number of values and of levels in it, and the line of each child. */
interface Located {
  value: unknown;
  size: number;
  height: number;
  line: number;
  children?: Map<PropertyKey, Located>;
}

/** Walks the syntax tree ourselves: the library's check for repeated keys is quadratic. */
class Converter {
  private readonly anchors = new Map<string, Located>();
  /** The keys that lead to the node at hand. */
  private readonly path: (string | number)[] = [];
  private aliased = 0;

  constructor(
    private readonly source: string,
    private readonly file: string,
    private readonly lines: LineCounter,
  ) {}

  convert(node: unknown, outerLine: number, depth: number): Located {
    if (!isNode(node)) return { value: "", size: 1, height: 0, line: outerLine };
    const line = this.lineOf(node);
    const located = isAlias(node)
      ? { ...this.expand(node.source, line), line }
      : this.convertPlain(node, line, depth + 1);
    if (depth + located.height > MAX_DEPTH) this.refuse(TOO_DEEP, line);
    if (node.anchor) this.anchors.set(node.anchor, located);
    return located;
  }

  private convertAt(key: string | number, node: unknown, line: number, depth: number): Located {
    this.path.push(key);
    const located = this.convert(node, line, depth);
    this.path.pop();
    return located;
  }

  private convertScalar(node: Scalar, line: number): Located {
    const value = node.source ?? "";
    if (node.type === "PLAIN") {
      const unseen = UNSEEN.exec(value)?.[0].charCodeAt(0).toString(16).toUpperCase();
      if (unseen) {
        const character = `U+${unseen.padStart(4, "0")}`;
        this.refuse(`this line holds the invisible ${character}; remove it, or use quotes`, line);
      }
      // `content: #1` and `content: &more` would quietly be empty.
      const start = node.range?.[0] ?? 0;
      if (value === "" && (node.anchor || /^#[^\s#]/.test(this.source.slice(start, start + 2)))) {
        this.refuse(`a value that begins with ${node.anchor ? "&" : "#"} needs quotes`, line);
      }
    }
    return { value, size: 1 + Math.floor(value.length / CHARACTERS_PER_VALUE), height: 0, line };
  }

  private convertPlain(node: Node, line: number, depth: number): Located {
    if (isScalar(node)) return this.convertScalar(node, line);
    const children = isSeq(node)
      ? new Map(node.items.map((item, index) => [index, this.convertAt(index, item, line, depth)]))
      : this.convertPairs(node, line, depth);
    const entries = [...children].map(([key, child]) => [key, child.value] as const);
    return {
      value: isSeq(node) ? entries.map(([, value]) => value) : Object.fromEntries(entries),
      size: [...children.values()].reduce((sum, child) => sum + child.size, 1),
      height: 1 + [...children.values()].reduce((most, child) => Math.max(most, child.height), 0),
      line,
      children,
    };
  }

  private convertPairs(node: Node, outerLine: number, depth: number): Map<PropertyKey, Located> {
    const own = new Map<PropertyKey, Located>();
    for (const pair of isMap(node) ? node.items : []) {
      const { value: key, line } = this.convert(pair.key, outerLine, depth);
      if (typeof key !== "string") this.refuse("a key must be a single value", line);
      if (key === "__proto__") this.refuse('"__proto__" cannot be a key', line, key);
      const twin = own.get(key);
      if (twin) {
        this.refuse(
          `duplicate key ${JSON.stringify(key)}, first used on line ${twin.line}`,
          line,
          key,
        );
      }
      own.set(key, { ...this.convertAt(key, pair.value, line, depth), line });
    }
    const merged = own.get("<<");
    if (!merged) return own;
    if (!merged.children || Array.isArray(merged.value)) {
      this.refuse('"<<" takes one map, or an alias of one', merged.line, "<<");
    }
    own.delete("<<");
    return new Map([...merged.children, ...own]);
  }

  private expand(anchor: string, line: number): Located {
    const target = this.anchors.get(anchor);
    if (!target) this.refuse(`the alias *${anchor} has no finished anchor above it`, line);
    this.aliased += target.size;
    if (this.aliased > MAX_ALIASED_VALUES) {
      this.refuse(`aliases expand to more than ${MAX_ALIASED_VALUES} values`, line);
    }
    return target;
  }

  private lineOf(node: Node): number {
    return this.lines.linePos(node.range?.[0] ?? 0).line;
  }

  private refuse(cause: string, line: number, ...keys: string[]): never {
    throw new InputError(cause, this.file, line, [...this.path, ...keys]);
  }
}

/** Parses YAML with every scalar as a string, and checks it against a schema. */
export function parseYaml<T>(source: string, file: string, schema: z.ZodType<T>): YamlFile<T> {
  const lines = new LineCounter();
  const root = new Converter(source, file, lines).convert(parseSyntax(source, file, lines), 1, 0);

  function lineOf(path: Path): number {
    let place = root;
    for (const key of path) {
      const child = place.children?.get(key);
      if (!child) break;
      place = child;
    }
    return place.line;
  }

  function error(path: Path, message: string): InputError {
    return new InputError(
      message,
      file,
      lineOf(path),
      path.filter((key) => typeof key !== "symbol"),
    );
  }

  function check<Part>(path: Path, part: unknown, partSchema: z.ZodType<Part>): Part {
    const parsed = partSchema.safeParse(part, { error: wordIssue });
    if (parsed.success) return parsed.data;
    const problems = problemsOf(parsed.error.issues, path);
    throw joinMistakes(problems.map((problem) => error(problem.path, problem.message)));
  }

  return { file, value: check([], root.value, schema), lineOf, error, check };
}

/** Reads a YAML file and checks it against a schema. */
export async function readYaml<T>(path: string, schema: z.ZodType<T>): Promise<YamlFile<T>> {
  return parseYaml(await readText(path), path, schema);
}
