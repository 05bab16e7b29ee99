// Holds received values against patterns.
import { Name } from "../../ndn/packet/mod.ts";
import {
  equalBytes,
  joinBytes,
  readElement,
  TlvType,
  toHex,
  tryDecode,
} from "../../ndn/tlv/mod.ts";
import type { Expectation } from "../language/expectation.ts";
import type { ListPattern, Pattern, ScalarPattern } from "../language/pattern.ts";
import { isSameName } from "./names.ts";
import type { Scalar, Scope } from "./scope.ts";
import type { FieldValue, FieldValues, View } from "./view.ts";

/** A value that a pattern wants saved or observed. */
export interface Capture {
  readonly pattern: ScalarPattern;
  readonly value: Scalar | undefined;
}

/** The captures of a match, or undefined when there is no match. */
export type Match = Capture[] | undefined;

function asText(value: Scalar): string {
  return value instanceof Uint8Array ? toHex(value) : String(value);
}

function holdsForNumber(pattern: ScalarPattern, actual: bigint, scope: Scope): boolean {
  const { is, not, oneOf, min, max, plus = 0, mask, field } = pattern;
  const number = mask === undefined ? actual : actual & BigInt(mask);
  // Sequence numbers wrap around, and NFD starts them at the largest.
  const stated = (template: string): bigint =>
    BigInt.asUintN(64, BigInt(scope.number(template, field)) + BigInt(plus));
  return (is === undefined || number === stated(is)) &&
    (not === undefined || number !== stated(not)) &&
    (oneOf === undefined || oneOf.some((one) => number === stated(one))) &&
    (min === undefined || number >= stated(min)) &&
    (max === undefined || number <= stated(max));
}

function faceStates(pattern: ScalarPattern, actual: Scalar | undefined, scope: Scope): boolean {
  const { present, is, not, oneOf, startsWith, min, max, save, field } = pattern;
  if (present !== undefined) return present === (actual !== undefined);
  if (actual === undefined) {
    if (pattern.optional) return save === undefined;
    return [is, oneOf, startsWith, min, max, save].every((condition) => condition === undefined);
  }
  if (field.kind === "number") return holdsForNumber(pattern, BigInt(actual as bigint), scope);
  const equals = (template: string): boolean => {
    const stated = scope.value(template, field);
    return stated instanceof Name
      ? isSameName(stated, actual as Name)
      : asText(stated) === asText(actual);
  };
  const begins = (template: string): boolean => {
    const stated = scope.value(template, field);
    return stated instanceof Name
      ? stated.isPrefixOf(actual as Name)
      : asText(actual).startsWith(asText(stated));
  };
  return (is === undefined || equals(is)) && (not === undefined || !equals(not)) &&
    (oneOf === undefined || oneOf.some(equals)) && (startsWith === undefined || begins(startsWith));
}

function all(matches: readonly Match[]): Match {
  return matches.includes(undefined) ? undefined : (matches as Capture[][]).flat();
}

/** Gives each wanted thing an item of its own, and returns the index of each one's item. */
export function assign(fits: readonly (readonly boolean[])[]): number[] | undefined {
  const holder = new Map<number, number>();
  function place(wanted: number, tried: Set<number>): boolean {
    return fits[wanted]!.some((fit, item) => {
      if (!fit || tried.has(item)) return false;
      tried.add(item);
      const other = holder.get(item);
      if (other !== undefined && !place(other, tried)) return false;
      holder.set(item, wanted);
      return true;
    });
  }
  if (!fits.every((_, wanted) => place(wanted, new Set()))) return undefined;
  return [...holder].sort(([, one], [, other]) => one - other).map(([item]) => item);
}

function matchList(pattern: ListPattern, items: readonly FieldValue[], scope: Scope): Match {
  const { has = [], lacks = [], every, count } = pattern;
  if (lacks.some((unwanted) => items.some((item) => match(unwanted, item, scope)))) {
    return undefined;
  }
  const matches = has.map((wanted) => items.map((item) => match(wanted, item, scope)));
  const chosen = assign(matches.map((row) => row.map(Boolean)));
  return chosen && all([
    ...chosen.map((item, wanted) => matches[wanted]![item]),
    ...every ? items.map((item) => match(every, item, scope)) : [],
    count ? match(count, items.length, scope) : [],
  ]);
}

export function match(pattern: Pattern, actual: FieldValue, scope: Scope): Match {
  switch (pattern.shape) {
    case "scalar": {
      const value = actual as Scalar | undefined;
      return faceStates(pattern, value, scope) ? [{ pattern, value }] : undefined;
    }
    case "list":
      return matchList(pattern, actual as FieldValue[] | undefined ?? [], scope);
    case "record":
      return actual === undefined ? undefined : all(
        Object.entries(pattern.fields)
          .map(([key, field]) => field ? match(field, (actual as FieldValues)[key], scope) : []),
      );
  }
}

/** A forwarder may change an Interest's HopLimit and lifetime, and add a Nonce that is missing. */
export function isSamePacket(original: Uint8Array, received: Uint8Array): boolean {
  if (equalBytes(original, received)) return true;
  return tryDecode(() => {
    const [before, after] = [original, received]
      .map((wire) => readElement(wire).expectType(TlvType.Interest).children());
    const mutable: number[] = [TlvType.HopLimit, TlvType.InterestLifetime];
    if (!before!.some(({ type }) => type === TlvType.Nonce)) mutable.push(TlvType.Nonce);
    const [kept, got] = [before!, after!].map((elements) =>
      joinBytes(elements.filter(({ type }) => !mutable.includes(type)).map(({ wire }) => wire))
    );
    return equalBytes(kept!, got!);
  }) === true;
}

/** The keys that say what kind of packet is expected. */
export const PACKET_KINDS = ["interest", "data", "nack", "status", "event", "idle", "fragment"];

export function matchPacket({ packet, pattern }: Expectation, view: View, scope: Scope): Match {
  // `{ status: { observe: code } }` must not match a packet that has no status at all.
  if (PACKET_KINDS.some((kind) => kind in pattern.fields && !(kind in view.fields))) {
    return undefined;
  }
  if (packet !== undefined) {
    if ("reason" in pattern.fields !== "nack" in view.fields) return undefined;
    if (!isSamePacket(scope.packet(packet), view.wire)) return undefined;
  }
  return match(pattern, view.fields, scope);
}
