import { Element, readElement, readElementAt, tlvSize, TlvType, Writer } from "../tlv/mod.ts";
import { checkComponent, NameComponent } from "./component.ts";
import { parseComponent, type UriStyle } from "./component_uri.ts";

/** A name, or its URI. */
export type NameLike = Name | string;

/** A component, or its URI form. */
export type ComponentLike = NameComponent | string;

/**
 * An immutable name: a checked view of its wire encoding. Compare names with `equals`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { Name } from "@ndnspec/ndnspec";
 *
 * assert.ok(Name.from("/a").append("b").equals(Name.from("/a/8=b")));
 * ```
 */
export class Name {
  readonly #element: Element;
  readonly #length: number;
  readonly #parametersDigests: number;
  #offsets: number[] | undefined;
  #key: string | undefined;

  private constructor(element: Element) {
    const { bytes, end } = element;
    let length = 0;
    let parametersDigests = 0;
    for (let position = element.valueOffset; position < end; length++) {
      // A short generic component needs no check beyond its bounds.
      if (position + 1 < end && bytes[position] === TlvType.GenericNameComponent) {
        const size = bytes[position + 1]!;
        if (size < 0xfd && position + 2 + size <= end) {
          position += 2 + size;
          continue;
        }
      }
      const component = readElementAt(bytes, position, end);
      checkComponent(component);
      if (component.type === TlvType.ParametersSha256DigestComponent) parametersDigests++;
      position = component.end;
    }
    this.#element = element;
    this.#length = length;
    this.#parametersDigests = parametersDigests;
  }

  /** Decodes a whole Name element without copying it. */
  static decode(wire: Uint8Array | Element): Name {
    return new Name(readElement(wire).expectType(TlvType.Name));
  }

  /**
   * Parses a URI (throwing `bad-uri`) or joins components. A Name passes through. It ignores the
   * scheme, an authority and one trailing slash, and reads unescaped characters as UTF-8; `?` and
   * `#` have no special meaning. It refuses `.`, `..`, an empty segment, a bad `%` escape, a
   * leading zero and an unknown word before `=`.
   */
  static from(input: NameLike | readonly ComponentLike[]): Name {
    if (input instanceof Name) return input;
    return EMPTY.#rebuild(0, 0, typeof input === "string" ? parseUri(input) : input);
  }

  /** Number of components. */
  get length(): number {
    return this.#length;
  }

  /** The whole Name element. Do not change it. */
  get wire(): Uint8Array {
    return this.#element.wire;
  }

  /** The encoded components, without the Name's own type and length. Do not change it. */
  get value(): Uint8Array {
    return this.#element.value;
  }

  /** Where the encoding lies; its `size` is the length of `wire`. */
  get element(): Element {
    return this.#element;
  }

  /** How many ParametersSha256DigestComponents the name holds. */
  get parametersDigestCount(): number {
    return this.#parametersDigests;
  }

  /** An opaque string for use as a Map key: equal exactly when the names are. */
  get key(): string {
    return this.#key ??= binaryString(this.value);
  }

  /** The `key` of `prefix(count)`, without making that name. */
  prefixKey(count: number): string {
    return this.key.slice(0, this.#offsetOf(count) - this.#element.valueOffset);
  }

  /** The component at `index`, counted from the end if negative. */
  at(index: number): NameComponent | undefined {
    if (index >= this.#length || index < -this.#length) return undefined;
    const { bytes, end } = this.#element;
    const component = readElementAt(bytes, this.#offsetOf(index), end);
    return new NameComponent(component.type, component.value);
  }

  /** Every component. */
  get components(): NameComponent[] {
    return this.#element.children().map(({ type, value }) => new NameComponent(type, value));
  }

  /** Iterates over the components. */
  [Symbol.iterator](): Iterator<NameComponent> {
    return this.components.values();
  }

  /** A longer name. Each string is one component in URI form; a Name adds all of its own. */
  append(...suffix: readonly (ComponentLike | Name)[]): Name {
    const components: ComponentLike[] = [];
    for (const part of suffix) {
      if (part instanceof Name) { for (const component of part) components.push(component); }
      else components.push(part);
    }
    return this.#rebuild(this.#element.valueOffset, this.#element.end, components);
  }

  /** The first `count` components, or all but the last `-count`. */
  prefix(count: number): Name {
    return this.slice(0, count);
  }

  /** The components from `start` up to `end`, counted as `Array.slice` does. */
  slice(start = 0, end: number = this.#length): Name {
    const from = this.#offsetOf(start);
    return this.#rebuild(from, Math.max(from, this.#offsetOf(end)), []);
  }

  /** An equal name with its own buffer, so that keeping it does not keep a packet in memory. */
  copy(): Name {
    return Name.decode(new Uint8Array(this.wire));
  }

  /** Whether `other` starts with, or equals, this name. */
  isPrefixOf(other: NameLike): boolean {
    const longer = Name.from(other).#element;
    return this.#element.length <= longer.length && compareShared(this.#element, longer) === 0;
  }

  /** Whether both names have the same components. */
  equals(other: NameLike): boolean {
    const theirs = Name.from(other).#element;
    return this.#element.length === theirs.length && compareShared(this.#element, theirs) === 0;
  }

  /** Canonical order: -1 if this comes first, 0 if equal, 1 if `other` does. */
  compare(other: NameLike): number {
    const theirs = Name.from(other).#element;
    return Math.sign(compareShared(this.#element, theirs) || this.#element.length - theirs.length);
  }

  /**
   * The URI, without the `ndn:` scheme. The style `spec` leaves out the numeric forms (`50=%00` for
   * `seg=0`), and `typed` writes every type (`8=a`). A number that is not in its shortest form
   * always has its type, so every URI parses back to the same octets.
   */
  toString(style: UriStyle = "alternate"): string {
    return `/${this.components.map((component) => component.toString(style)).join("/")}`;
  }

  /** The URI, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString();
  }

  /** Shows the URI in `console.log`. */
  [Symbol.for("Deno.customInspect")](): string {
    return `Name(${this})`;
  }

  /** Offset of a component. The index may be negative, and is clamped to the name. */
  #offsetOf(index: number): number {
    const { bytes, valueOffset, end } = this.#element;
    if (!this.#offsets) {
      this.#offsets = [];
      for (let at = valueOffset; at < end; at = readElementAt(bytes, at, end).end) {
        this.#offsets.push(at);
      }
    }
    return this.#offsets[index < 0 ? Math.max(0, this.#length + index) : index] ?? end;
  }

  /** A new name: this one's octets from `start` up to `end`, then `suffix`. */
  #rebuild(start: number, end: number, suffix: readonly ComponentLike[]): Name {
    const components = suffix.map(NameComponent.from);
    let length = end - start;
    for (const { type, value } of components) length += tlvSize(type, value.length);
    const size = tlvSize(TlvType.Name, length);
    const writer = new Writer(size);
    writer.header(TlvType.Name, length);
    writer.range(this.#element.bytes, start, end);
    for (const { type, value } of components) writer.tlv(type, value);
    return new Name(new Element(writer.bytes, TlvType.Name, 0, size - length, size));
  }
}

const EMPTY = Name.decode(Uint8Array.of(TlvType.Name, 0));

/** One character for each octet. */
function binaryString(bytes: Uint8Array): string {
  const mostArguments = 4096;
  if (bytes.length <= mostArguments) return Reflect.apply(String.fromCharCode, undefined, bytes);
  const half = bytes.length >> 1;
  return binaryString(bytes.subarray(0, half)) + binaryString(bytes.subarray(half));
}

/** Compares two values over the length of the shorter. */
function compareShared(left: Element, right: Element): number {
  const length = Math.min(left.length, right.length);
  for (let index = 0; index < length; index++) {
    const difference = left.bytes[left.valueOffset + index]! -
      right.bytes[right.valueOffset + index]!;
    if (difference !== 0) return difference;
  }
  return 0;
}

function parseUri(uri: string): NameComponent[] {
  // The scheme, the authority (which NDN ignores) and the first slash are all optional.
  let offset = /^(ndn:)?(\/\/[^/]*)?\/?/i.exec(uri)![0].length;
  const segments = uri.slice(offset).split("/");
  if (segments.at(-1) === "") segments.pop();
  return segments.map((segment) => {
    const component = new NameComponent(...parseComponent(segment, offset));
    offset += segment.length + 1;
    return component;
  });
}
