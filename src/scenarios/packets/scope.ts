import { parseHex } from "../../input/mod.ts";
import { Name } from "../../ndn/packet/mod.ts";
import { toHex, toUint64, type Uint64 } from "../../ndn/tlv/mod.ts";
import type { KeyKind } from "../language/setting.ts";
import {
  isAbsolute,
  NUMBER,
  readName,
  readNumber,
  type ScalarType,
  type ValueTemplate,
  VARIABLE,
} from "../language/values.ts";

/** What a field can hold once its template is filled in. */
export type Scalar = Uint64 | boolean | string | Uint8Array | Name;

const STRATEGY_PREFIX = Name.from("/localhost/nfd/strategy");
const SCOPES = [Name.from("/localhost"), Name.from("/localhop"), Name.from("/")];

/** What sets the names of one run apart from those of all others. */
export function newScopeId(): string {
  return toHex(crypto.getRandomValues(new Uint8Array(5)));
}

/** The name prefix, variables and labelled packets of one run of a case. */
export class Scope {
  /** Names in the case are relative to this, so that cases can run side by side. */
  readonly root: Name;
  /** The root as it appears under `/localhost`, under `/localhop` and on its own. */
  readonly roots: readonly Name[];
  /** The prefix of the harness's own traffic. It lies beside the root, out of the case's reach. */
  readonly probeRoot: Name;
  private readonly variables = new Map<string, string>([["$", "$"]]);
  private readonly packets = new Map<string, Uint8Array>();

  constructor(readonly keys: Readonly<Record<string, KeyKind>> = {}, id: string = newScopeId()) {
    this.root = Name.from(`/ndnspec/c${id}`);
    this.roots = SCOPES.map((scope) => scope.append(this.root));
    this.probeRoot = Name.from(`/ndnspec/p${id}`);
  }

  /** Whether a name lies under one of the roots. */
  owns(name: Name): boolean {
    return this.roots.some((root) => root.isPrefixOf(name));
  }

  set(variable: string, value: Scalar): void {
    const text = value instanceof Name
      ? `ndn:${value}`
      : value instanceof Uint8Array
      ? toHex(value)
      : String(value);
    this.variables.set(variable, text);
  }

  /** Keeps a packet under a label, which as a variable gives the packet's name. */
  label(label: string, wire: Uint8Array, name: Name | undefined): void {
    this.packets.set(label, wire);
    if (name) this.set(label, name);
  }

  packet(label: string): Uint8Array {
    const wire = this.packets.get(label);
    if (!wire) throw new RangeError(`no packet has the label "${label}" yet`);
    return wire;
  }

  text(template: ValueTemplate): string {
    return template.replace(VARIABLE, (_, variable: string) => {
      const value = this.variables.get(variable);
      if (value === undefined) throw new RangeError(`$${variable} has no value yet`);
      return value;
    });
  }

  number(template: ValueTemplate, field: ScalarType = NUMBER): Uint64 {
    const number = readNumber(this.text(template), field);
    if (number === undefined) throw new RangeError(`${template} is not a number that fits`);
    return toUint64(number);
  }

  hex(template: ValueTemplate): Uint8Array {
    const bytes = parseHex(this.text(template));
    if (!bytes) throw new RangeError(`${template} is not hex`);
    return bytes;
  }

  name(template: ValueTemplate): Name {
    const uri = this.text(template);
    const name = readName(uri);
    if (isAbsolute(uri)) return name;
    const scope = SCOPES.find((prefix) => prefix.isPrefixOf(name))!;
    return scope.append(this.root, name.slice(scope.length));
  }

  value(template: ValueTemplate, field: ScalarType): Scalar {
    switch (field.kind) {
      case "number":
        return this.number(template, field);
      case "flag":
        return template.toLowerCase() === "true";
      case "text":
        return this.text(template);
      case "hex":
        return this.hex(template);
      case "name":
        return this.name(template);
      case "strategy": {
        const uri = this.text(template);
        return /^(ndn:)?\//.test(uri) ? readName(uri) : STRATEGY_PREFIX.append(readName(`/${uri}`));
      }
    }
  }

  /** The values of those of a table's fields that `stated` has. */
  values(stated: object, table: Readonly<Record<string, ScalarType>>): Record<string, Scalar> {
    const entries = Object.entries(stated)
      .filter(([key, template]) => Object.hasOwn(table, key) && template !== undefined)
      .map(([key, template]) => [key, this.value(template, table[key]!)]);
    return Object.fromEntries(entries);
  }

  /** A name as the scenario would write it. */
  show(name: Name): string {
    for (const [index, root] of this.roots.entries()) {
      if (root.isPrefixOf(name)) return SCOPES[index]!.append(name.slice(root.length)).toString();
    }
    const uri = name.toString();
    return isAbsolute(uri) ? uri : `ndn:${uri}`;
  }
}
