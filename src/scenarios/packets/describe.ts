// Writes packets and patterns the way a scenario would.
import { Name } from "../../ndn/packet/mod.ts";
import { toHex } from "../../ndn/tlv/mod.ts";
import type { Expectation } from "../language/expectation.ts";
import { REASON } from "../language/fields.ts";
import type { ListPattern, Pattern, ScalarPattern } from "../language/pattern.ts";
import type { ScalarType } from "../language/values.ts";
import type { Scalar, Scope } from "./scope.ts";
import { type FieldValue, type FieldValues, isManagementName, type View } from "./view.ts";

const LONGEST_VALUE = 120;
const MOST_ITEMS = 8;

/** Fields that would only crowd a line, unless the expectation asks about them. */
const UNASKED = new Set([
  "size",
  "frameSize",
  "fragments",
  "contentSize",
  "signatureType",
  "body",
  "keyLocator",
]);

function shorten(text: string): string {
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}...` : text;
}

function braces(parts: readonly string[]): string {
  return `{ ${parts.join(", ")} }`;
}

export function describeScalar(
  value: Scalar | undefined,
  scope: Scope,
  field?: ScalarType,
): string {
  if (value === undefined) return "absent";
  if (value instanceof Name) return shorten(scope.show(value));
  if (value instanceof Uint8Array) return shorten(toHex(value));
  if (typeof value === "string") return JSON.stringify(shorten(value));
  return Object.entries(field?.values ?? {}).find(([, number]) => number === value)?.[0] ??
    String(value);
}

export function describeValue(value: FieldValue, scope: Scope): string {
  if (Array.isArray(value)) {
    const shown = value.slice(0, MOST_ITEMS).map((item) => describeValue(item, scope));
    if (value.length > MOST_ITEMS) shown.push(`and ${value.length - MOST_ITEMS} more`);
    return `[${shown.join(", ")}]`;
  }
  if (typeof value !== "object" || value instanceof Name || value instanceof Uint8Array) {
    return describeScalar(value, scope);
  }
  return braces(
    Object.entries(value as FieldValues).map(([key, item]) =>
      `${key}: ${
        key === "reason"
          ? describeScalar(item as Scalar, scope, REASON)
          : describeValue(item, scope)
      }`
    ),
  );
}

/** A packet in one line, which has every field that `asked` mentions. */
export function describePacket(view: View, scope: Scope, asked?: Expectation): string {
  const { fields, name } = view;
  const isAnswer = "status" in fields || "event" in fields;
  const entries = Object.entries(fields).filter(([key, value]) => {
    if (asked && key in asked.pattern.fields) return true;
    if (value === undefined || value === false || UNASKED.has(key)) return false;
    if (key === "content" && name && isManagementName(name)) return false;
    return !(key === "data" && isAnswer) && !(Array.isArray(value) && value.length === 0);
  });
  if ("malformed" in fields) entries.push(["octets", view.wire]);
  return describeValue(Object.fromEntries(entries), scope);
}

function describeScalarPattern(pattern: ScalarPattern, scope: Scope): string {
  const { field, present, is, not, oneOf, startsWith, min, max, plus, mask } = pattern;
  if (present !== undefined) return present ? "present" : "absent";
  const show = (template: string): string => {
    const value = scope.value(template, field);
    return plus
      ? String(BigInt(value as bigint) + BigInt(plus))
      : describeScalar(value, scope, field);
  };
  const parts = Object.entries({ is, not, startsWith, min, max })
    .flatMap(([key, template]) => template === undefined ? [] : `${key}: ${show(template)}`);
  if (oneOf) parts.push(`oneOf: [${oneOf.map(show).join(", ")}]`);
  if (mask !== undefined) parts.push(`mask: ${mask}`);
  if (parts.length === 0) return "any";
  if (pattern.optional) parts.push("optional: true");
  return parts.length === 1 && is !== undefined ? show(is) : braces(parts);
}

function describeListPattern({ has, lacks, every, count }: ListPattern, scope: Scope): string {
  const list = (patterns: readonly Pattern[]): string =>
    `[${patterns.map((pattern) => describePattern(pattern, scope)).join(", ")}]`;
  return braces([
    ...has ? [`has: ${list(has)}`] : [],
    ...lacks ? [`lacks: ${list(lacks)}`] : [],
    ...every ? [`every: ${describePattern(every, scope)}`] : [],
    ...count ? [`count: ${describePattern(count, scope)}`] : [],
  ]);
}

function describeFields(
  fields: Readonly<Record<string, Pattern | undefined>>,
  scope: Scope,
): string[] {
  return Object.entries(fields)
    .flatMap(([key, pattern]) => pattern ? `${key}: ${describePattern(pattern, scope)}` : []);
}

export function describePattern(pattern: Pattern, scope: Scope): string {
  if (pattern.shape === "scalar") return describeScalarPattern(pattern, scope);
  if (pattern.shape === "list") return describeListPattern(pattern, scope);
  return braces(describeFields(pattern.fields, scope));
}

export function describeExpectation({ packet, pattern }: Expectation, scope: Scope): string {
  const parts = describeFields(pattern.fields, scope);
  if (packet !== undefined) parts.unshift(`the packet ${packet}, unchanged`);
  return parts.length === 0 ? "anything" : braces(parts);
}
