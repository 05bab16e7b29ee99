/**
 * NDN's Type-Length-Value encoding: numbers, elements and the evolvability rules.
 *
 * @module
 */
export { concatBytes, equalBytes, fromHex, joinBytes, toBytes, toHex } from "./bytes.ts";
export {
  decodeNonNegativeInteger,
  decodeVarNumber,
  Element,
  type Header,
  readElement,
  readElementAt,
  readElements,
  readHeader,
} from "./element.ts";
export { DecodeError, type DecodeErrorCode, tryDecode } from "./errors.ts";
export { Cursor, Fields, Grammar, type GrammarOptions, type Rule } from "./grammar.ts";
export {
  checkRange,
  MAX_UINT64,
  nonNegativeIntegerSize,
  tlvSize,
  toUint64,
  type Uint64,
} from "./numbers.ts";
export { isCriticalType, TlvType, typeName } from "./types.ts";
export {
  encodeIntegerTlv,
  encodeNonNegativeInteger,
  encodeTlv,
  encodeTlvList,
  encodeVarNumber,
  integerTlvSize,
  Writer,
} from "./writer.ts";
