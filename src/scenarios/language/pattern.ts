// What a scenario may ask of a value that it receives.
import { flag, integer, z } from "../../input/mod.ts";
import type { AnyField, FieldTable, ListField } from "./fields.ts";
import {
  identifier,
  NUMBER,
  optionalEach,
  type ScalarType,
  template,
  type ValueTemplate,
} from "./values.ts";

/** Conditions on one value, which must all hold. */
export interface ScalarPattern {
  readonly shape: "scalar";
  readonly field: ScalarType;
  readonly present?: boolean;
  readonly is?: ValueTemplate;
  readonly not?: ValueTemplate;
  readonly oneOf?: readonly ValueTemplate[];
  readonly startsWith?: ValueTemplate;
  readonly min?: ValueTemplate;
  readonly max?: ValueTemplate;
  /** Added to every number above. */
  readonly plus?: number;
  /** Only these bits of the value count. */
  readonly mask?: number;
  /** The conditions hold too when the field is absent. */
  readonly optional?: boolean;
  /** Keeps the value in a variable. */
  readonly save?: string;
  /** Puts the value into the report under this key. */
  readonly observe?: string;
}

/** Conditions on the stated fields of a record. */
export interface RecordPattern {
  readonly shape: "record";
  readonly fields: Readonly<Record<string, Pattern | undefined>>;
}

/** Conditions on a list, in which order does not count. */
export interface ListPattern {
  readonly shape: "list";
  /** Each matches an item of its own. */
  readonly has?: readonly Pattern[];
  /** None matches any item. */
  readonly lacks?: readonly Pattern[];
  /** Matches every item. */
  readonly every?: Pattern;
  readonly count?: Pattern;
}

export type Pattern = ScalarPattern | RecordPattern | ListPattern;

export function exactly(field: ScalarType, value: ValueTemplate | number): ScalarPattern {
  return { shape: "scalar", field, is: String(value) };
}

/** The conditions that set a value beside the field's. */
const COMPARISONS = ["is", "not", "oneOf", "startsWith", "min", "max"];

function statesAny(keys: readonly string[]): (stated: object) => boolean {
  return (stated) => keys.some((key) => key in stated);
}

/** A list pattern with none of these would match anything. */
export const statesListCondition = statesAny(["has", "lacks", "every", "count"]);
export const NO_LIST_CONDITION = "state at least one of has, lacks, every and count";

function scalarPattern(field: ScalarType): z.ZodType<Pattern> {
  const value = template(field).optional();
  const numeric = {
    min: value.describe("It is at least this"),
    max: value.describe("It is at most this"),
    plus: integer(-1e15).optional().describe(
      "Is added to each number in the conditions: `{ is: $before, plus: 1 }`",
    ),
    mask: integer().optional().describe("Only these bits count: `{ mask: 4, is: 4 }`"),
  };
  const conditions = z.strictObject({
    is: value.describe("It is this"),
    not: value.describe("It is not this"),
    oneOf: z.array(template(field)).min(1).optional().describe("It is one of these"),
    ...field.kind === "number" ? numeric : { startsWith: value.describe("It begins with this") },
    optional: flag.optional().describe("The field may also be absent"),
    save: identifier.optional().describe("Keeps the value as `$NAME`"),
    observe: identifier.optional().describe(
      "Puts the value into the report under this key, where `compare` shows a change",
    ),
  }).refine(statesAny([...COMPARISONS, "save", "observe"]), "state at least one condition")
    .refine(
      (stated) => statesAny(COMPARISONS)(stated) || !statesAny(["plus", "mask"])(stated),
      "plus and mask need a number to compare with",
    );
  return z.union([
    z.enum(["absent", "present"]).transform((word) => ({ present: word === "present" })),
    template(field).transform((is) => ({ is })),
    conditions,
  ]).transform((stated): ScalarPattern => ({ shape: "scalar", field, ...stated }));
}

/** The keys that state conditions on a list. */
export function listConditions(field: ListField): {
  has: z.ZodOptional<z.ZodType<Pattern[]>>;
  lacks: z.ZodOptional<z.ZodType<Pattern[]>>;
  every: z.ZodOptional<z.ZodType<Pattern>>;
  count: z.ZodOptional<z.ZodType<Pattern>>;
} {
  const item = patternOf(field.item);
  const items = z.union([z.array(item).min(1), item.transform((one) => [one])]).optional();
  return {
    has: items.describe("Each of these matches an item of its own in a list"),
    lacks: items.describe("None of these matches any item. It holds for an empty list"),
    every: item.optional().describe(
      "Every item matches this. It holds for an empty list, so add `has` or `count` where " +
        "there must be items",
    ),
    count: patternOf(NUMBER).optional().describe("The number of items"),
  };
}

function listPattern(field: ListField): z.ZodType<Pattern> {
  return z.union([
    z.array(patternOf(field.item)).transform((has) => ({
      has,
      count: exactly(NUMBER, has.length),
    })),
    z.strictObject(listConditions(field)).refine(statesListCondition, NO_LIST_CONDITION),
  ]).transform((stated): ListPattern => ({ shape: "list", ...stated }));
}

/** The schema of an optional pattern for each field. */
export function patternsOf(table: FieldTable): Record<string, z.ZodOptional<z.ZodType<Pattern>>> {
  return optionalEach(table, patternOf);
}

// Every run builds these schemas at its start, and most fields are of the same few kinds.
const schemas = new Map<AnyField, z.ZodType<Pattern>>();

/** The schema of a pattern for a field. */
export function patternOf(field: AnyField): z.ZodType<Pattern> {
  if (!schemas.has(field)) {
    schemas.set(
      field,
      z.lazy(() => buildPattern(field)).register(z.globalRegistry, { title: "pattern" }),
    );
  }
  return schemas.get(field)!;
}

function buildPattern(field: AnyField): z.ZodType<Pattern> {
  if (field.kind === "list") return listPattern(field);
  if (field.kind !== "record") return scalarPattern(field);
  return z.strictObject(patternsOf(field.fields))
    .refine((fields) => Object.keys(fields).length > 0, "state at least one field")
    .transform((fields): RecordPattern => ({ shape: "record", fields }));
}
