// Every YAML scalar arrives as a string, and these schemas convert it. So `0500` stays hex, `1e10`
// stays text, and a number above 2^53 keeps its digits. `editor` tells the JSON Schema generator
// what an editor's own YAML parser will make of the same scalar, and its `title` names the type in the
// reference.
import { z } from "zod";
import { Buffer } from "node:buffer";

export { z };

type Refuse = (expected: string, meant?: string) => never;

/** A scalar that `convert` turns into a value, or refuses by saying what it expected. */
export function scalar<T>(
  editor: Record<string, unknown>,
  convert: (value: string, refuse: Refuse) => T,
): z.ZodType<T, string> {
  return z.string().meta({ editor }).transform((value, context) =>
    convert(value, (expected, meant) => {
      const shown = value.length > 60 ? `${value.slice(0, 60)}...` : value;
      const message = `expected ${expected}, not ${JSON.stringify(shown)}` +
        (meant ? `; did you mean "${meant}"?` : "");
      context.addIssue({ code: "custom", message });
      return z.NEVER;
    })
  );
}

/** Any scalar, as written. */
export const text: z.ZodType<string, string> = scalar(
  { type: ["string", "number", "boolean"] },
  (value) => value,
);

/** `true` or `false`, in any letter case. */
export const flag: z.ZodType<boolean, string> = scalar({ type: "boolean" }, (value, refuse) => {
  const word = value.trim().toLowerCase();
  return word === "true" || (word === "false" ? false : refuse("true or false"));
});

/** Reads a decimal or `0x` whole number. `010` is refused: YAML 1.1 takes it for eight. */
export function parseWhole(value: string): bigint | undefined {
  const digits = value.trim();
  return /^(0|-?[1-9]\d{0,29}|0x[\da-f]{1,30})$/i.test(digits) ? BigInt(digits) : undefined;
}

/** A whole number within inclusive bounds. */
export function integer(
  minimum: number = 0,
  maximum: number = Number.MAX_SAFE_INTEGER,
): z.ZodType<number, string> {
  return scalar({ type: "integer", minimum, maximum }, (value, refuse) => {
    const number = parseWhole(value);
    return number !== undefined && number >= minimum && number <= maximum
      ? Number(number)
      : refuse(`a whole number from ${minimum} to ${maximum}`);
  });
}

/** A whole number up to 2^64-1: a number where that is exact, and else a bigint. */
export const uint64: z.ZodType<number | bigint, string> = scalar(
  { type: ["integer", "string"], minimum: 0, title: "integer" },
  (value, refuse) => {
    const number = parseWhole(value);
    if (number === undefined || number < 0n || number >= 2n ** 64n) {
      return refuse("a whole number from 0 to 2^64-1");
    }
    return number <= Number.MAX_SAFE_INTEGER ? Number(number) : number;
  },
);

/** A number with an optional fraction, within inclusive bounds. */
export function decimal(
  minimum: number = 0,
  maximum: number = Number.MAX_SAFE_INTEGER,
): z.ZodType<number, string> {
  return scalar({ type: "number", minimum, maximum }, (value, refuse) => {
    const number = /^-?(\d+\.?\d*|\.\d+)$/.test(value.trim()) ? Number(value) : NaN;
    return number >= minimum && number <= maximum
      ? number
      : refuse(`a number from ${minimum} to ${maximum}`);
  });
}

/** Reads hex in either letter case, with any white space between the digits. */
export function parseHex(value: string): Uint8Array | undefined {
  const digits = value.replace(/\s+/g, "");
  const isHex = digits.length % 2 === 0 && !/[^\da-f]/i.test(digits);
  return isHex ? new Uint8Array(Buffer.from(digits, "hex")) : undefined;
}

/** Octets written as hex. */
export const hexBytes: z.ZodType<Uint8Array, string> = scalar(
  { type: ["string", "number"] },
  (value, refuse) => parseHex(value) ?? refuse("hex, two digits for each octet"),
);

const TIME = { type: "string", title: "time" };
const MILLISECONDS: Record<string, number> = { us: 0.001, ms: 1, s: 1000, min: 60_000 };

/** A time with its unit (`250us`, `50ms`, `1.5s`, `2min`), in milliseconds. */
export const duration: z.ZodType<number, string> = scalar(TIME, (value, refuse) => {
  const [, amount, unit = ""] = /^(\d+\.?\d*)\s*(us|ms|s|min)$/i.exec(value.trim()) ?? [];
  const scale = MILLISECONDS[unit.toLowerCase()];
  return scale ? Number(amount) * scale : refuse("a time with its unit, such as 50ms or 2s");
});

/** The `format` key of a file: absent or 1. */
export const formatVersion: z.ZodType<1 | undefined, string | undefined> = scalar<1>(
  { const: 1 },
  (value, refuse) => value === "1" ? 1 : refuse("format 1 (a later one needs a newer ndnspec)"),
).optional().describe("The version of the file format");

/** One item, or a list of them. */
export function oneOrMany<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z.union([z.array(item), item.transform((one) => [one])]);
}
