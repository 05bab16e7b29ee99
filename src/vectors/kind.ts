import { hexBytes, z } from "../input/mod.ts";
import { type FieldComparison, parseFields, toFields, type VectorFields } from "./fields.ts";

/** Our own stack doing an operation. It refuses by throwing a DecodeError or a SecurityError. */
export type Operation = (input: VectorFields) => Promise<VectorFields>;

/** What a vector of one kind holds, and how it is put to an implementation. */
export interface VectorKind {
  /** The driver operation that takes the vector's `wire` and `given`. */
  readonly operation: string;
  /** What its keys do not tell, for the reference. */
  readonly note?: string;
  /** The schema of `wire` and `given` together. */
  readonly input: z.ZodObject;
  /** The schema of `fields`. */
  readonly output: z.ZodObject;
  readonly run: Operation;
  /** The operation that turns `fields` back into `wire`. */
  readonly encoder?: { readonly operation: string; readonly run: Operation };
  /** Removes differences that mean nothing, such as a default that is written out. */
  readonly normalize: (output: VectorFields) => VectorFields;
  /** For an operation with many right outputs: finds out what an output says. */
  readonly inspect?: (input: VectorFields, output: VectorFields) => Promise<FieldComparison>;
}

/** A kind as it is written, with typed values. */
export interface KindDefinition<Input extends z.ZodRawShape, Output extends z.ZodRawShape> {
  operation: string;
  note?: string;
  input: Input;
  output: Output;
  run(input: z.output<z.ZodObject<Input>>): object | Promise<object>;
  /** Becomes the operation named like `operation`, with `encode` for `decode`. */
  encode?(fields: z.output<z.ZodObject<Output>>): Uint8Array;
  /** Values that mean the same as an absent field, beside `false` and an empty list. */
  defaults?: Record<string, string>;
  normalize?: VectorKind["normalize"];
  inspect?: VectorKind["inspect"];
}

/** The input, or the output, of the many kinds that have only octets there. */
export const WIRE = { wire: hexBytes };

/** Thrown by a kind when our stack says no by returning nothing or false. */
export class RefusedInput extends Error {}

function withoutDefaults(fields: VectorFields, defaults: Record<string, string>): VectorFields {
  const stated = Object.entries(fields).filter(([key, value]) =>
    value !== false && value !== defaults[key] && !(Array.isArray(value) && value.length === 0)
  );
  return Object.fromEntries(stated);
}

/** Makes an entry for the table of kinds. */
export function defineKind<Input extends z.ZodRawShape, Output extends z.ZodRawShape>(
  definition: KindDefinition<Input, Output>,
): VectorKind {
  const { operation, note, run, encode, defaults, normalize, inspect } = definition;
  const input = z.strictObject(definition.input);
  const output = z.strictObject(definition.output);
  return {
    operation,
    note,
    input,
    output,
    inspect,
    run: async (given) => toFields(await run(parseFields(given, input))),
    encoder: encode && {
      operation: operation.replace("decode", "encode"),
      run: (fields) => Promise.resolve(toFields({ wire: encode(parseFields(fields, output)) })),
    },
    normalize: normalize ?? ((fields) => defaults ? withoutDefaults(fields, defaults) : fields),
  };
}
