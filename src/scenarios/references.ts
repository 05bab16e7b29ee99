import { didYouMean, type Path, type YamlFile } from "../input/mod.ts";
import { KEY_KINDS } from "./language/setting.ts";
import { VARIABLE } from "./language/values.ts";

/** Checks, in the order of the file, that every face, variable, packet and key exists where used. */
export class References {
  /** The faces that the case has used so far. */
  readonly usedFaces = new Set<string>();
  private readonly variables = new Set(["$"]);
  private readonly packets = new Set<string>();
  private readonly swept = new Set<string>();
  private readonly keys: Set<string>;

  constructor(
    private readonly yaml: YamlFile<unknown>,
    readonly faces: Set<string>,
    keys: readonly string[],
  ) {
    this.keys = new Set([...KEY_KINDS, ...keys]);
  }

  face(name: string, path: Path): void {
    if (!this.faces.has(name)) {
      const known = [...this.faces].join(", ");
      const cause = `unknown face "${name}"; this case has ${known}, and "faces" declares more`;
      throw this.yaml.error(path, cause);
    }
    this.usedFaces.add(name);
  }

  key(name: string, path: Path): void {
    this.expect("key", name, this.keys, path);
  }

  packet(label: string, path: Path): void {
    this.expect("packet", label, this.packets, path);
  }

  defineVariable(name: string, path: Path): void {
    if (this.faces.has(name)) throw this.yaml.error(path, `"${name}" is the name of a face`);
    if (this.swept.has(name)) throw this.yaml.error(path, `"${name}" is a name of the sweep`);
    this.variables.add(name);
  }

  /** The sweep has replaced every use of the name, so nothing else may have it. */
  defineSwept(name: string, path: Path): void {
    this.defineVariable(name, path);
    this.variables.delete(name);
    this.swept.add(name);
  }

  definePacket(label: string, path: Path): void {
    this.defineVariable(label, path);
    this.packets.add(label);
  }

  /** Checks all that a checked value uses, and then notes what it defines. */
  scan(value: unknown, path: Path): void {
    for (const { key, string, isTlv } of stringsIn(value)) {
      if (key === "packet") this.packet(string, path);
      if (key === "key") this.key(string, path);
      if (key === "from") this.face(string, path);
      for (const name of variablesIn(string)) {
        if (name !== "digest" || !isTlv) this.variable(name, path);
      }
    }
    this.define(value, path);
  }

  /** Notes what a value defines. One with a mistake does so too, or each use would be another. */
  define(value: unknown, path: Path): void {
    for (const { key, string } of stringsIn(value)) {
      if (key === "as") this.definePacket(string, path);
      if (key === "save") this.defineVariable(string, path);
    }
  }

  private variable(name: string, path: Path): void {
    const face = faceOfVariable(name);
    if (this.faces.has(face)) this.usedFaces.add(face);
    else this.expect("variable", name, this.variables, path);
  }

  private expect(what: string, name: string, known: ReadonlySet<string>, path: Path): void {
    if (known.has(name)) return;
    throw this.yaml.error(path, `unknown ${what} "${name}"${didYouMean(name, known)}`);
  }
}

/** The face that a variable such as `$A_uri` would be about. */
export function faceOfVariable(variable: string): string {
  return variable.replace(/_(uri|port)$/, "");
}

/** The name of every variable that a checked value uses. */
export function variablesIn(value: unknown): string[] {
  return [...stringsIn(value)]
    .flatMap(({ string }) => [...string.matchAll(VARIABLE)].map(([, name]) => name!));
}

interface Found {
  readonly string: string;
  /** The key that holds it. */
  readonly key: string;
  /** It is part of a TLV template. */
  readonly isTlv: boolean;
}

function* stringsIn(value: unknown, key = "", isTlv = false): Generator<Found> {
  if (typeof value === "string") yield { string: value, key, isTlv };
  else if (typeof value === "object" && value !== null && !ArrayBuffer.isView(value)) {
    for (const [childKey, child] of Object.entries(value)) {
      yield* stringsIn(child, childKey, isTlv || childKey === "tlv" || childKey === "parameters");
    }
  }
}
