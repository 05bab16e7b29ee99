import {
  findYamlFiles,
  flag,
  formatVersion,
  hexBytes,
  readEach,
  readEachInTurn,
  readYaml,
  refuseDuplicateIds,
  shippedPath,
  text,
  type YamlFile,
  z,
} from "../input/mod.ts";
import { toFields, type VectorFields } from "./fields.ts";
import { CHOICES, FEATURES, KINDS } from "./kinds/table.ts";

/** One golden vector. */
export interface Vector {
  /** A stable slug that starts with `vectors/`. */
  readonly id: string;
  /** The file that holds it. */
  readonly file: string;
  /** Its first line. */
  readonly line: number;
  /** What is done with the input, such as `interest` or `signature`. */
  readonly kind: string;
  /** The rule. */
  readonly says: string;
  /** Where the rule is written. */
  readonly source: string;
  /** How binding the rule is. */
  readonly level: "must" | "should";
  /** Set when the input breaks a rule that binds only its sender, so that no answer is wrong. */
  readonly binds?: "sender";
  /** Another answer, which misses the vector and yet fails no library. It is recorded. */
  readonly tolerates?: {
    /** The choice that the library must declare for it; when absent, any library may answer so. */
    readonly if?: string;
    /** The answer. `unsupported` skips the vector. */
    readonly answer: "accepted" | "refused" | "unsupported";
    /** The output that goes with `accepted`; when absent, any. */
    readonly fields?: VectorFields;
    /** The test or the document that shows it to be intended. */
    readonly because: string;
  };
  /** The mistake that it catches. */
  readonly catches: string;
  /** Whether the input must be accepted, must be refused, or may be either. */
  readonly result: "valid" | "invalid" | "acceptable";
  /** The optional features without which it does not apply. */
  readonly needs: readonly string[];
  /** `wire` and `given` together. */
  readonly input: VectorFields;
  /** The right outputs: `fields`, then `also`. Empty when any output will do. */
  readonly outputs: readonly VectorFields[];
  /** Why an invalid input is refused. */
  readonly refusal?: string;
  /** Whether encoding the fields gives the wire back. */
  readonly encodes: boolean;
}

const REFUSALS = [
  "truncated",
  "not-shortest",
  "out-of-range",
  "wrong-type",
  "wrong-length",
  "missing",
  "critical",
  "out-of-order",
  "bad-value",
  "bad-digest",
  "bad-signature",
  "expired",
  "untrusted",
  "too-large",
];

const sentence = text.transform((value) => value.trim())
  .refine((value) => value !== "", "this must not be empty");
const anyFields = z.record(z.string(), z.unknown());

const entrySchema = z.strictObject({
  kind: z.enum(Object.keys(KINDS)).meta({ title: "kind" }).describe("What is done with the input"),
  says: sentence.describe("The rule"),
  source: sentence.describe("The document and section that state it"),
  level: z.enum(["must", "should"]).optional().describe(
    "Missing a `should` is a warning. Default: `must`",
  ),
  binds: z.enum(["sender"]).optional().describe(
    "The rule does not say what a receiver does, so any answer but a crash passes",
  ),
  tolerates: z.strictObject({
    if: z.enum(CHOICES).meta({ title: "choice" }).optional().describe(
      "Only for a driver that declares this choice",
    ),
    answer: z.enum(["accepted", "refused", "unsupported"]).describe(
      "The answer. `unsupported` skips the vector",
    ),
    fields: anyFields.optional().describe("The output that goes with `accepted`"),
    because: sentence.describe("The test or document that shows it to be intended"),
  }).optional().describe("One other answer that fails no library"),
  needs: z.array(z.enum(Object.keys(FEATURES)).meta({ title: "feature" })).optional().describe(
    "Features without which the vector does not apply",
  ),
  catches: sentence.describe("The mistake that it would show"),
  result: z.enum(["valid", "invalid", "acceptable"]).describe(
    "To pass, an implementation accepts a `valid` input and gives `fields`, and refuses " +
      "an `invalid` one with any error. An `acceptable` one it refuses, or gives `fields`; " +
      "with no `fields`, it gives anything but a crash",
  ),
  wire: text.optional().describe("The input, as octets"),
  given: anyFields.optional().describe("Any other input"),
  fields: anyFields.optional().describe("The output"),
  also: z.array(anyFields).optional().describe("Other outputs that are as right"),
  refusal: z.enum(REFUSALS).optional().describe(
    "Why an invalid input is refused; `out-of-order` is also for a repeat. It is for the " +
      "reader, and is not compared with an implementation's error",
  ),
  encodes: flag.optional().describe("Encoding `fields` gives `wire` back"),
});

type Entry = z.output<typeof entrySchema>;

const slug = z.string().regex(
  /^[a-z\d][a-z\d.-]*(\/[a-z\d][a-z\d.-]*)*$/,
  "an id has lower-case letters, digits, hyphens and slashes, such as interest/name-only",
);

const fileSchema = z.strictObject({
  format: formatVersion,
  shared: anyFields.optional().describe(
    "A place for anchors, such as keys. It has no other meaning",
  ),
  vectors: z.record(slug, entrySchema).describe(
    "The vectors, each under its id, which gets `vectors/` in front and never changes",
  ),
});

/** The schema of a vector file. `given` and `fields` are checked later, by the vector's kind. */
export const vectorFileSchema: z.ZodType = fileSchema;

/** A key that contradicts the others, and how. Such a vector would check less than it seems to. */
function contradiction(entry: Entry): [key: string, cause: string] | undefined {
  const { kind, result, wire, given, fields, also, refusal, encodes, binds, tolerates } = entry;
  const { input, output, encoder, inspect } = KINDS[kind]!;
  const hasOutput = Object.keys(output.shape).length > 0 && !inspect;
  if (wire !== undefined && !input.shape.wire) {
    return ["wire", `a vector of kind ${kind} has no wire`];
  }
  if (given?.wire !== undefined) return ["given", "wire stands beside given, not inside it"];
  if (result === "invalid" && !refusal) return ["result", "an invalid vector needs a refusal"];
  if (result !== "invalid" && refusal) return ["refusal", "only an invalid vector has a refusal"];
  if (result === "invalid" && fields) return ["fields", "an invalid vector has no fields"];
  if (result === "valid" && hasOutput && !fields) return ["result", "a valid vector needs fields"];
  if (also && !fields) return ["also", "also needs fields"];
  if (encodes && result !== "valid") return ["encodes", "only a valid vector encodes"];
  if (encodes && !encoder) return ["encodes", `the kind ${kind} has no encoding`];
  if (binds && encodes) return ["binds", "what no sender may write does not encode"];
  if (binds && entry.level) return ["level", "a rule that binds only the sender has no level"];
  if (binds && tolerates) return ["tolerates", "with binds: sender, every answer is tolerated"];
  if (tolerates?.fields && tolerates.answer !== "accepted") {
    return ["tolerates", "only the answer accepted has fields"];
  }
  if (tolerates?.answer === "accepted" && result !== "invalid" && !tolerates.fields) {
    return ["tolerates", "this needs the fields that are tolerated"];
  }
  return undefined;
}

function toVector(yaml: YamlFile<unknown>, key: string, entry: Entry): Vector {
  const at = (...path: PropertyKey[]): PropertyKey[] => ["vectors", key, ...path];
  const [faulty, cause] = contradiction(entry) ?? [];
  if (faulty && cause) throw yaml.error(at(faulty), cause);

  const { wire, given, fields, also = [], level = "must", needs = [], ...described } = entry;
  const { input, output } = KINDS[entry.kind]!;
  if (input.shape.wire) yaml.check(at("wire"), wire, hexBytes);
  const inputs = yaml.check(
    at("given"),
    wire === undefined ? given ?? {} : { wire, ...given },
    input,
  );
  const outputs = [
    ...fields ? [yaml.check(at("fields"), fields, output)] : [],
    ...also.map((other, index) => yaml.check(at("also", index), other, output)),
  ];
  const { tolerates } = entry;
  const tolerated = tolerates?.fields &&
    toFields(yaml.check(at("tolerates", "fields"), tolerates.fields, output));
  return {
    ...described,
    tolerates: tolerates && { ...tolerates, fields: tolerated },
    id: `vectors/${key}`,
    file: yaml.file,
    line: yaml.lineOf(at()),
    level,
    needs,
    input: toFields(inputs),
    outputs: outputs.map(toFields),
    encodes: entry.encodes ?? false,
  };
}

/**
 * Reads the vectors in the given files and folders, by default those that ship with ndnspec.
 *
 * @throws {InputError} With the file and line of each mistake.
 */
export async function loadVectors(
  paths: readonly string[] = [shippedPath("vectors")],
): Promise<Vector[]> {
  const vectors = (await readEachInTurn(await findYamlFiles(paths), async (file) => {
    const yaml = await readYaml(file, fileSchema);
    return readEach(Object.entries(yaml.value.vectors), (entry) => toVector(yaml, ...entry));
  })).flat();
  refuseDuplicateIds(vectors);
  return vectors;
}
