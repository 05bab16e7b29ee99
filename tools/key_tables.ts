// Makes tables of keys from the schemas that check the files.
import { z } from "../src/input/mod.ts";

/** The keys of one kind of map, under a heading. */
export interface KeySection {
  title: string;
  schema: z.ZodType;
  /** A paragraph before the table. */
  intro?: string;
}

interface Key {
  name: string;
  schema: z.ZodType;
  meaning: string;
  /** The kinds of map that have it, unless all do. */
  only: string[];
}

/** The parts of zod's definitions that are read here. */
interface Definition
  extends Partial<Record<"innerType" | "in" | "element" | "valueType", z.ZodType>> {
  type: string;
  options?: z.ZodType[];
  items?: z.ZodType[];
  shape?: Record<string, z.ZodType>;
  entries?: Record<string, string>;
  values?: string[];
  defaultValue?: unknown;
}

const definitionOf = (schema: z.ZodType): Definition => schema.def as Definition;
const unique = <T>(items: T[]): T[] => [...new Set(items)];
const isRequired = (schema: z.ZodType): boolean => !schema.safeParse(undefined).success;
export const code = (word: unknown): string => `\`${word}\``;

/** A Markdown table. A column that is empty throughout is left out. */
export function table(heads: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${
      cells.filter((_, column) => rows.some((row) => row[column]))
        .map((cell) => cell.replaceAll("|", "\\|")).join(" | ")
    } |`;
  return [heads, heads.map(() => "---"), ...rows].map(line).join("\n");
}

/** A schema, and those that it wraps. */
function layersOf(schema: z.ZodType): z.ZodType[] {
  const inner = definitionOf(schema).innerType ?? definitionOf(schema).in;
  return [schema, ...inner ? layersOf(inner) : []];
}

const coreOf = (schema: z.ZodType): Definition => definitionOf(layersOf(schema).at(-1)!);

/** The maps with fixed keys that a value may be or hold. */
export function shapesOf(schema: z.ZodType): Record<string, z.ZodType>[] {
  const { shape, options = [], element, valueType } = coreOf(schema);
  return shape
    ? [shape]
    : unique([...options, element ?? [], valueType ?? []].flat().flatMap(shapesOf));
}

/** The words that a value may be, if it has a list of them. */
export function wordsOf(schema: z.ZodType): string[] {
  const { entries = {}, values } = coreOf(schema);
  return values ?? Object.values(entries);
}

function typeOf(schema: z.ZodType): string {
  const meta = Object.assign({}, ...layersOf(schema).map((layer) => layer.meta()));
  const { title, type: scalar, minimum, maximum, const: constant } = { ...meta, ...meta.editor };
  if (title) return title === "flag" ? "boolean" : title;
  if (constant) return code(constant);
  if (scalar === "boolean") return scalar;
  if (maximum === Number.MAX_SAFE_INTEGER) {
    return minimum > 0 ? `${scalar} from ${minimum}` : scalar;
  }
  if (maximum !== undefined) return `${scalar} ${minimum} to ${maximum}`;
  const { type, options, element, items } = coreOf(schema);
  if (options) {
    const types = unique(options.flatMap((one) => typeOf(one).split(" or ")));
    const isListOfOthers = (one: string): boolean =>
      one === "a list" || types.includes(/^list of (.*)/.exec(one)?.[1] ?? "");
    const single = types.filter((one) => !isListOfOthers(one));
    return [...single, ...single.length < types.length ? ["a list"] : []].join(" or ");
  }
  if (element) return coreOf(element).type === "unknown" ? "list" : `list of ${typeOf(element)}`;
  if (items) return `[${items.map(typeOf).join(", ")}]`;
  const names: Record<string, string> = { string: "text", undefined: "no value" };
  return wordsOf(schema).map(code).join(", ") || (names[type] ?? "map");
}

function defaultOf(schema: z.ZodType): string {
  const value = layersOf(schema).map((one) => definitionOf(one).defaultValue)
    .find((one) => one !== undefined);
  if (value === undefined || /^(\[]|{})$/.test(JSON.stringify(value))) return "";
  if (typeOf(schema) !== "time") {
    return code(Array.isArray(value) ? `[${value.join(", ")}]` : value);
  }
  return code(Number(value) % 1000 === 0 ? `${Number(value) / 1000}s` : `${value}ms`);
}

/** The keys of all the maps that a value may be. @throws For a key with no description. */
function keysOf(schema: z.ZodType, path: string): Key[] {
  const shapes = shapesOf(schema);
  const keys = new Map<string, Key>();
  for (const shape of shapes) {
    // A map is known by the value of its tag, or else by the key that it must have.
    const entries = Object.entries(shape);
    const tag = entries.find(([, one]) => coreOf(one).type === "literal")?.[1];
    const kind = tag ? wordsOf(tag)[0]! : entries.find(([, one]) => isRequired(one))?.[0];
    for (const [name, one] of entries) {
      const meaning = layersOf(one).find(({ description }) => description)?.description;
      if (!meaning) throw new Error(`the key ${path}${name} has no description`);
      const known = keys.get(name + meaning) ?? { name, schema: one, meaning, only: [] };
      if (one === tag && known.schema !== one) {
        known.schema = z.enum([...wordsOf(known.schema), kind!]).optional();
      }
      keys.set(name + meaning, { ...known, only: [...known.only, kind ?? ""] });
    }
  }
  // A key that selects its kind of map is one of several, and so not required.
  return [...keys.values()].sort((a, b) => +isRequired(b.schema) - +isRequired(a.schema))
    .map((key) =>
      key.only.length === shapes.length ? { ...key, only: [] } : {
        ...key,
        schema: key.only.includes(key.name) ? key.schema.optional() : key.schema,
        only: key.only.filter((one) => one && one !== key.name),
      }
    );
}

/** A format, and then its parts. Inner keys follow their parent, unless they have a section. */
export function renderSections(sections: KeySection[]): string {
  const idOf = ({ name, meaning }: Key): string => name + meaning;
  const owned = sections.map(({ title, schema }) => ({
    link: `[${title}](#${title.toLowerCase().replaceAll(" ", "-")})`,
    ids: new Set(keysOf(schema, `${title}: `).map(idOf)),
  }));
  function ownerOf(keys: Key[]): typeof owned[number] | undefined {
    const share = ({ ids }: typeof owned[number]): number =>
      keys.filter((key) => ids.has(idOf(key))).length / ids.size;
    return owned.filter((one) => share(one) > 0.5).sort((a, b) => share(b) - share(a))[0];
  }
  function rowsOf(keys: Key[], path: string): string[][] {
    return keys.flatMap(({ name, schema, meaning, only }) => {
      const inner = keysOf(schema, `${path}${name}.`);
      const owner = ownerOf(inner);
      const type = typeOf(schema) + (owner ? `: ${owner.link}` : "");
      const fallback = defaultOf(schema) || (isRequired(schema) ? "required" : "");
      return [
        [code(path + name), type, fallback, only.map(code).join(", "), meaning],
        ...rowsOf(inner.filter((key) => !owner?.ids.has(idOf(key))), `${path}${name}.`),
      ];
    });
  }
  return sections.flatMap(({ title, intro = [], schema }, index) => {
    const rows = new Map(rowsOf(keysOf(schema, ""), "").map((row) => [row.join(), row]));
    const heads = ["Key", "Type", "Default", "Only for", "Meaning"];
    return [`${index === 0 ? "##" : "###"} ${title}`, intro, table(heads, [...rows.values()])]
      .flat();
  }).join("\n\n");
}
