// A value in a scenario may hold `$variables`, so it stays text until the case runs. These schemas
// check all that can be checked before that.
import { parseHex, parseWhole, scalar, text, z } from "../../input/mod.ts";
import { Name } from "../../ndn/packet/mod.ts";
import { MAX_UINT64 } from "../../ndn/tlv/mod.ts";
import { meaningOf } from "./meanings.ts";

/** Text that may hold `$variables`. */
export type ValueTemplate = string;

/** What a field holds. A `strategy` is a name that may leave out NFD's strategy prefix. */
export interface ScalarType {
  readonly kind: "number" | "flag" | "text" | "hex" | "name" | "strategy";
  /** Words that stand for numbers. */
  readonly values?: Readonly<Record<string, number>>;
  /** The largest number. */
  readonly maximum?: number;
  /** The number is milliseconds, and may be written with a unit. */
  readonly isTime?: boolean;
}

export const NUMBER: ScalarType = { kind: "number" };
export const MILLISECONDS: ScalarType = { kind: "number", isTime: true };
export const FLAG: ScalarType = { kind: "flag" };
export const TEXT: ScalarType = { kind: "text" };
export const HEX: ScalarType = { kind: "hex" };
export const NAME: ScalarType = { kind: "name" };
export const STRATEGY: ScalarType = { kind: "strategy" };

/** `$name`, or `$$` for a dollar sign. */
export const VARIABLE = /\$(\$|[A-Za-z]\w*)/g;

const IDENTIFIER = { type: "string", pattern: "^[A-Za-z][A-Za-z0-9]*$" };
const isIdentifier = (value: string): boolean => new RegExp(IDENTIFIER.pattern).test(value);

/** The name of a face, forwarder, key, packet or variable. */
export const identifier: z.ZodType<string, string> = scalar(
  IDENTIFIER,
  (value, refuse) => isIdentifier(value) ? value : refuse("letters and digits"),
);

/** A label that stands for a packet, where a bare name is easily written. */
export const packetLabel: z.ZodType<string, string> = scalar(IDENTIFIER, (value, refuse) => {
  if (isIdentifier(value)) return value;
  const name = /^(ndn:)?\/\S{0,60}$/.test(value) ? value : undefined;
  return refuse("a packet, or a label of letters and digits", name && `{ interest: ${name} }`);
});

function spelling(word: string): string {
  return word.replaceAll("-", "").toLowerCase();
}

/** Reads a whole number, one of the field's words, or for a time `200ms` or `2s`. */
export function readNumber(value: string, field: ScalarType): bigint | undefined {
  const word = Object.entries(field.values ?? {}).find(([key]) =>
    spelling(key) === spelling(value)
  );
  if (word) return BigInt(word[1]);
  const [, digits = value, unit] = field.isTime && /^(\d+)(ms|s)$/.exec(value) || [];
  const whole = parseWhole(digits);
  if (whole === undefined) return undefined;
  const number = unit === "s" ? whole * 1000n : whole;
  return number >= 0n && number <= (field.maximum ?? MAX_UINT64) ? number : undefined;
}

/** Reads a name URI in which a `..` component removes the one before it. */
export function readName(uri: string): Name {
  const [first = "", ...rest] = uri.split(/\/\.\.(?=\/|$)/);
  return rest.reduce(
    (name, part) => name.slice(0, -1).append(Name.from(part || "/")),
    Name.from(first || "/"),
  );
}

/** Whether a name lies outside the prefix that keeps cases apart. */
export function isAbsolute(name: ValueTemplate): boolean {
  return name.startsWith("ndn:") || isManagement(name);
}

export function isManagement(name: ValueTemplate): boolean {
  return /^(ndn:)?\/local(host|hop)\/nfd(\/|$)/.test(name);
}

function nameFault(value: string, kind: ScalarType["kind"]): string | undefined {
  const sample = value.replace(/^\$[A-Za-z]\w*/, "/0").replace(VARIABLE, "0");
  const isRooted = /^(ndn:)?\//.test(sample);
  if (!isRooted && kind === "name") return "a name that begins with /";
  try {
    readName(isRooted ? sample : `/${sample}`);
    return undefined;
  } catch (error) {
    return `a name (${(error as Error).message})`;
  }
}

/** Says what the field should hold, when the value does not fit it. */
function fault(value: string, field: ScalarType): string | undefined {
  const isVariable = /^\$[A-Za-z]\w*$/.test(value);
  switch (field.kind) {
    case "text":
      return undefined;
    case "flag":
      return /^(true|false)$/i.test(value) ? undefined : "true or false";
    case "hex":
      return parseHex(value.replace(VARIABLE, "")) ? undefined : "hex, two digits for each octet";
    case "number":
      if (isVariable || readNumber(value, field) !== undefined) return undefined;
      return [
        `a whole number up to ${field.maximum ?? "2^64-1"}`,
        ...Object.keys(field.values ?? {}),
      ]
        .join(" or ");
    default:
      return nameFault(value, field.kind);
  }
}

/** A value for this field. */
export function template(field: ScalarType): z.ZodType<ValueTemplate, string> {
  if (field.kind === "text") return text;
  const title = field.isTime ? "time" : field.kind;
  return scalar({ type: ["string", "number", "boolean"], title }, (value, refuse) => {
    const expected = fault(value, field);
    return expected === undefined ? value : refuse(expected);
  });
}

/** An optional schema for each field of a table. Unlike `describe`, `register` makes no copy. */
export function optionalEach<Key extends string, Entry, Value>(
  table: Readonly<Record<Key, Entry>>,
  schemaOf: (entry: Entry) => z.ZodType<Value>,
): Record<Key, z.ZodOptional<z.ZodType<Value>>> {
  const entries = Object.entries<Entry>(table).map((
    [key, one],
  ) => [key, schemaOf(one).optional().register(z.globalRegistry, { description: meaningOf(key) })]);
  return Object.fromEntries(entries);
}
