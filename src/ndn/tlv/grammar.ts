import { type Element, readElementAt } from "./element.ts";
import { DecodeError } from "./errors.ts";
import { isCriticalType, typeName } from "./types.ts";

/** One line of a structure's grammar. */
export interface Rule {
  /** TLV-TYPE of the element. */
  readonly type: number;
  /** Its name in messages, where `TlvType` has none or another. */
  readonly name?: string;
  /** The structure is invalid without it. */
  readonly required?: boolean;
  /** It may appear several times in a row. */
  readonly repeat?: boolean;
  /** It is out of order unless an element of this type came earlier. */
  readonly after?: number;
}

/** Departures from the general evolvability rules. */
export interface GrammarOptions {
  /** Nothing may precede the first rule's element, not even a non-critical one. */
  readonly strictStart?: boolean;
  /** Recognized elements may come in any order. */
  readonly anyOrder?: boolean;
  /** Replaces the test for which unrecognized or out-of-order elements abort decoding. */
  readonly isCritical?: (type: number) => boolean;
}

/** The state of one pass over a structure; see {@link Grammar.next}. */
export class Cursor {
  /** The structure being read. */
  declare readonly parent: Element;
  /** Offset of the next element. */
  declare position: number;
  /** Bit N is set once rule N has matched. */
  declare seen: number;
  /** The non-critical elements skipped so far, if any. */
  declare ignored: Element[] | undefined;

  /** Starts before the first child of `parent`. */
  constructor(parent: Element) {
    this.parent = parent;
    this.position = parent.valueOffset;
    this.seen = 0;
    this.ignored = undefined;
  }
}

/** The children of a structure that obeys its grammar. */
export class Fields {
  /** The recognized elements, in wire order. */
  readonly elements: readonly Element[];
  /** The non-critical elements that were unrecognized, repeated or out of order. */
  readonly ignored: readonly Element[];

  /** Holds the outcome of {@link Grammar.parse}. */
  constructor(elements: readonly Element[], ignored: readonly Element[]) {
    this.elements = elements;
    this.ignored = ignored;
  }

  /** The first element of a type, if present. */
  get(type: number): Element | undefined {
    return this.elements.find((element) => element.type === type);
  }

  /** The element of a rule marked `required`. */
  required(type: number): Element {
    const element = this.get(type);
    if (!element) throw new TypeError(`The grammar does not require ${typeName(type)}`);
    return element;
  }

  /** Every element of a type. */
  all(type: number): Element[] {
    return this.elements.filter((element) => element.type === type);
  }
}

const MAX_RULES = 30;

/**
 * A rule table for one TLV structure. It applies order, repetition, presence and criticality. It
 * has at most 30 rules.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { fromHex, Grammar, readElement } from "@ndnspec/ndnspec";
 *
 * const point = new Grammar("Point", [{ type: 129, required: true }, { type: 131 }]);
 * assert.equal(point.parse(readElement(fromHex("8003810107"))).required(129).integer(), 7);
 * ```
 */
export class Grammar {
  readonly #name: string;
  readonly #rules: readonly Rule[];
  readonly #options: GrammarOptions;
  /** Index of the rule for each one-octet type, or -1. */
  readonly #shortIndex = new Int8Array(0xfd).fill(-1);
  /** For each rule, the bits of the rules that must have matched before it. */
  readonly #needs: Int32Array;
  /** For each rule, the bits of the rules that must not have matched before it. */
  readonly #forbids: Int32Array;
  readonly #required: number;

  /** Compiles up to 30 rules, listed in wire order. */
  constructor(name: string, rules: readonly Rule[], options: GrammarOptions = {}) {
    if (rules.length > MAX_RULES) throw new RangeError(`${name} has over ${MAX_RULES} rules`);
    this.#name = name;
    this.#rules = rules;
    this.#options = options;
    this.#needs = new Int32Array(rules.length);
    this.#forbids = new Int32Array(rules.length);
    let required = 0;
    rules.forEach((rule, index) => {
      const bit = 1 << index;
      const after = rule.after === undefined ? 0 : 1 << this.#indexOf(rule.after);
      if (rule.type < 0xfd) this.#shortIndex[rule.type] = index;
      this.#needs[index] = (options.anyOrder ? 0 : required) | after;
      this.#forbids[index] = (options.anyOrder ? 0 : -bit << 1) | (rule.repeat ? 0 : bit);
      if (rule.required) required |= bit;
    });
    this.#required = required;
  }

  /** Checks the children of `parent` and collects them. */
  parse(parent: Element): Fields {
    const cursor = new Cursor(parent);
    const elements: Element[] = [];
    for (let child = this.next(cursor); child; child = this.next(cursor)) elements.push(child);
    return new Fields(elements, cursor.ignored ?? []);
  }

  /** Gives the next recognized child, or undefined at the end. The fast form of `parse`. */
  next(cursor: Cursor): Element | undefined {
    const { bytes, end } = cursor.parent;
    while (cursor.position < end) {
      const child = readElementAt(bytes, cursor.position, end);
      cursor.position = child.end;
      const index = child.type < 0xfd ? this.#shortIndex[child.type]! : this.#indexOf(child.type);
      const { seen } = cursor;
      if (index >= 0 && (this.#needs[index]! & ~seen | this.#forbids[index]! & seen) === 0) {
        cursor.seen = seen | 1 << index;
        return child;
      }
      this.#skip(cursor, child, index);
    }
    if ((this.#required & ~cursor.seen) !== 0) throw this.#missing(cursor, this.#required);
    return undefined;
  }

  #indexOf(type: number): number {
    return this.#rules.findIndex((rule) => rule.type === type);
  }

  #label(rule: Rule): string {
    return rule.name ?? typeName(rule.type);
  }

  #firstUnseen(cursor: Cursor, bits: number): Rule | undefined {
    return this.#rules.find((_, index) => (bits & ~cursor.seen & 1 << index) !== 0);
  }

  #missing(cursor: Cursor, bits: number): DecodeError {
    const reason = `${this.#name} lacks ${this.#label(this.#firstUnseen(cursor, bits)!)}`;
    return new DecodeError("missing-element", cursor.parent.offset, reason);
  }

  #skip(cursor: Cursor, child: Element, index: number): void {
    const { strictStart, isCritical = isCriticalType } = this.#options;
    const tooEarly = strictStart === true && cursor.seen === 0;
    if (tooEarly) throw this.#premature(cursor, child, 1);
    if (isCritical(child.type)) throw this.#refusal(cursor, child, index);
    (cursor.ignored ??= []).push(child);
  }

  #refusal(cursor: Cursor, child: Element, index: number): DecodeError {
    const rule = this.#rules[index];
    if (!rule) {
      const reason = `${this.#name} holds an unrecognized critical element of type ${child.type}`;
      return new DecodeError("unknown-critical", child.offset, reason);
    }
    if (!rule.repeat && (cursor.seen & 1 << index) !== 0) {
      const reason = `${this.#name} holds a second ${this.#label(rule)}`;
      return new DecodeError("repeated-element", child.offset, reason);
    }
    const needs = this.#needs[index]!;
    if ((needs & ~cursor.seen) !== 0) return this.#premature(cursor, child, needs);
    const reason = `${this.#label(rule)} is out of order in ${this.#name}`;
    return new DecodeError("out-of-order", child.offset, reason);
  }

  /** `child` came before an element that it needs, which is either late or absent. */
  #premature(cursor: Cursor, child: Element, needs: number): DecodeError {
    const needed = this.#firstUnseen(cursor, needs)!;
    if (!cursor.parent.children().some(({ type }) => type === needed.type)) {
      return this.#missing(cursor, needs);
    }
    const reason = `${typeName(child.type)} comes before ${this.#label(needed)} in ${this.#name}`;
    return new DecodeError("out-of-order", child.offset, reason);
  }
}
