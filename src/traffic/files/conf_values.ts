// The values in a feed file of the original form. The original tools read a number's first digits
// and drop the rest, so whatever they read as it was meant is read here too.
import { scalar, text, type z } from "../../input/mod.ts";
import { nameUri } from "./values.ts";

/** What can be said of the line that is being read. */
export interface Remarks {
  warn(cause: string): void;
  refuse(cause: string): never;
}

/** Reads a key's value. Undefined leaves the key unset. */
export type ValueReader<Value> = (written: string, remarks: Remarks) => Value | undefined;

const TRAILING_COMMENT = /\s+#.*/s;
/** Scripts write -1 for "not set", as the original tools once did. */
const NEGATIVE = /^-(?=[\d.]*[1-9])\d+(\.\d*)?$/;

/** A value without blanks, so that a `#` after one can only begin a comment. */
export function word<Value>(schema: z.ZodType<Value, string>): ValueReader<Value> {
  return (written, { refuse }) => {
    const parsed = schema.safeParse(written.replace(TRAILING_COMMENT, ""));
    return parsed.success ? parsed.data : refuse(parsed.error.issues[0]!.message);
  };
}

function unlessNegative<Value>(read: ValueReader<Value>): ValueReader<Value> {
  return (written, remarks) => {
    const value = written.replace(TRAILING_COMMENT, "");
    if (!NEGATIVE.test(value)) return read(value, remarks);
    remarks.warn(`${value} is taken for "not set"`);
    return undefined;
  };
}

/** A whole number, which may have its own unit after it. With another, as in `5s`, it is refused. */
export function whole<Value>(schema: z.ZodType<Value, string>, unit?: RegExp): ValueReader<Value> {
  return unlessNegative((written, remarks) => {
    const [, digits, fraction = "", rest = ""] = /^\+?0*(\d+)(?:\.(\d*))?\s*(.*)$/s.exec(written) ??
      [];
    if (digits === undefined || (rest !== "" && !unit?.test(rest))) {
      return word(schema)(written, remarks);
    }
    // Three places may also be a thousand.
    if (/[1-9]|^000$/.test(fraction)) remarks.warn(`${written} is read as ${digits}`);
    return word(schema)(digits, remarks);
  });
}

export const MILLISECONDS = /^(ms|msecs?|milliseconds?)$/i;
export const OCTETS = /^(B|[Bb]ytes?|[Oo]ctets?)$/;

export const percentage: ValueReader<number> = unlessNegative(word(scalar({}, (value, refuse) => {
  const [, digits] = /^\+?((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*%?$/i.exec(value) ?? [];
  return Number.isFinite(Number(digits)) ? Number(digits) : refuse("a percentage from 0 to 100");
})));

export const boolean: ValueReader<boolean> = unlessNegative(word(scalar({}, (value, refuse) => {
  if (/^(1|true|yes|on)$/i.test(value)) return true;
  return /^(0|false|no|off)$/i.test(value)
    ? false
    : refuse("1, true, yes, on, 0, false, no or off");
})));

/** For ndn-cxx, a `%` that begins no escape is itself. */
export const name: ValueReader<string> = (written, remarks) =>
  word(nameUri)(written.replace(/%(?![\da-f]{2})/gi, "%25"), remarks);

export const freeText: ValueReader<string> = (written, remarks) =>
  TRAILING_COMMENT.test(written)
    ? remarks.refuse("a comment cannot follow a text, of which it could be a part")
    : word(text)(written, remarks);
