import { flag, text, uint64, z } from "../../input/mod.ts";
import {
  ByteOffset,
  Name,
  NameComponent,
  Segment,
  SequenceNum,
  Timestamp,
  Version,
} from "../../ndn/packet/mod.ts";
import { plainName } from "../fields.ts";
import { defineKind, RefusedInput, type VectorKind, WIRE } from "../kind.ts";

export const nameKind: VectorKind = defineKind({
  operation: "decode-name",
  input: WIRE,
  output: { name: plainName },
  run: ({ wire }) => ({ name: Name.decode(wire) }),
  encode: ({ name }) => Name.from(name).wire,
});

export const uriParseKind: VectorKind = defineKind({
  operation: "parse-uri",
  input: { uri: text },
  output: WIRE,
  run: ({ uri }) => ({ wire: Name.from(uri).wire }),
});

export const uriPrintKind: VectorKind = defineKind({
  operation: "print-uri",
  note: "`ndn:`, `8=` and the case of escapes are free",
  input: WIRE,
  output: { uri: text },
  run: ({ wire }) => ({ uri: Name.decode(wire).toString() }),
  // The scheme, the type of a generic component and the case of an escape are the writer's choice.
  normalize: ({ uri }) => ({
    uri: String(uri).replace(/^ndn:/, "").replaceAll("/8=", "/")
      .replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase()),
  }),
});

export const orderKind: VectorKind = defineKind({
  operation: "compare-names",
  input: { left: plainName, right: plainName },
  output: { order: z.enum(["less", "equal", "greater"]), prefix: flag },
  run({ left, right }) {
    const name = Name.from(left);
    const order = ["less", "equal", "greater"][Math.sign(name.compare(right)) + 1];
    return { order, prefix: name.isPrefixOf(right) };
  },
});

const CONVENTIONS = {
  segment: Segment,
  byteOffset: ByteOffset,
  version: Version,
  timestamp: Timestamp,
  sequenceNum: SequenceNum,
};

export const conventionKind: VectorKind = defineKind({
  operation: "decode-convention",
  note: "`wire` is a component",
  input: WIRE,
  output: {
    convention: z.enum(Object.keys(CONVENTIONS) as (keyof typeof CONVENTIONS)[]),
    value: uint64,
  },
  run({ wire }) {
    const component = NameComponent.decode(wire);
    for (const [convention, reader] of Object.entries(CONVENTIONS)) {
      const value = reader.read(component);
      if (value !== undefined) return { convention, value };
    }
    throw new RefusedInput(`${component} follows no convention`);
  },
  encode: ({ convention, value }) => CONVENTIONS[convention].create(value).wire,
});
