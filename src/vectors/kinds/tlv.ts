import { hexBytes, integer, uint64 } from "../../input/mod.ts";
import {
  decodeNonNegativeInteger,
  decodeVarNumber,
  encodeNonNegativeInteger,
  encodeTlv,
  encodeVarNumber,
  readElement,
} from "../../ndn/tlv/mod.ts";
import { defineKind, type VectorKind, WIRE } from "../kind.ts";

export const numberKind: VectorKind = defineKind({
  operation: "decode-number",
  note: "`wire` is a VAR-NUMBER",
  input: WIRE,
  output: { value: uint64 },
  run: ({ wire }) => ({ value: decodeVarNumber(wire) }),
  encode: ({ value }) => encodeVarNumber(value),
});

export const integerKind: VectorKind = defineKind({
  operation: "decode-integer",
  note: "`wire` is a NonNegativeInteger",
  input: WIRE,
  output: { value: uint64 },
  run: ({ wire }) => ({ value: decodeNonNegativeInteger(wire) }),
  encode: ({ value }) => encodeNonNegativeInteger(value),
});

export const tlvKind: VectorKind = defineKind({
  operation: "decode-tlv",
  input: WIRE,
  output: { type: integer(1, 2 ** 32 - 1), value: hexBytes },
  run({ wire }) {
    const { type, value } = readElement(wire);
    return { type, value };
  },
  encode: ({ type, value }) => encodeTlv(type, value),
});
