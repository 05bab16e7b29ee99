import { didYouMean, z } from "../input/mod.ts";
import {
  inputMistake,
  keySchema,
  misfitOf,
  type Vector,
  type VectorFields,
} from "../vectors/mod.ts";
import { OWN_NAME } from "./definition.ts";
import { EXCHANGES } from "./exchanges.ts";
import { RELAYED_EXCHANGES } from "./relayed/mod.ts";

/** What a case does with its libraries. */
export type Task =
  | { readonly table: "vectors"; readonly vector: Vector }
  | { readonly table: "signatures"; readonly request: VectorFields }
  | { readonly table: "exchanges"; readonly service: string; readonly signing: VectorFields };

/** One cell of the three tables. */
export interface InteropCase {
  /** `interop/`, the table, the libraries, and then the vector, signature or exchange. */
  readonly id: string;
  /** The requirement. */
  readonly says: string;
  /** Where the requirement is written. */
  readonly source: string;
  /** The library; or the signer and the verifier; or the consumer and the producer. */
  readonly libraries: readonly string[];
  /** What is done. */
  readonly task: Task;
}

const ALL_EXCHANGES = { ...EXCHANGES, ...RELAYED_EXCHANGES };

/** An exchange that tests one side alone has ndnspec on the other. */
function suits(service: string, [consumer, producer]: readonly string[]): boolean {
  if (service.startsWith("consumer-")) return producer === OWN_NAME;
  return !service.startsWith("producer-") || consumer === OWN_NAME;
}

const signingSchema = z.strictObject({ key: keySchema, keyName: z.string() });

/** Why a case that a program has made cannot be run with the known libraries. */
export function caseMistake(
  { libraries, task }: InteropCase,
  known: readonly string[],
): string | undefined {
  const count = task.table === "vectors" ? 1 : 2;
  if (libraries.length !== count) {
    return `it names ${libraries.length} libraries, and the table ${task.table} takes ${count}`;
  }
  const unknown = libraries.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    return `no driver was given for ${JSON.stringify(unknown)}${didYouMean(unknown, known)}`;
  }
  // `runVectors` checks a vector.
  if (task.table === "vectors") return undefined;
  if (task.table === "signatures") return inputMistake("signing", task.request);
  const { service, signing } = task;
  if (!Object.hasOwn(ALL_EXCHANGES, service)) {
    return `unknown service ${JSON.stringify(service)}${
      didYouMean(service, Object.keys(ALL_EXCHANGES))
    }`;
  }
  if (!suits(service, libraries)) return `${service} takes ${OWN_NAME} as its other side`;
  const mistake = misfitOf(signing, signingSchema);
  return mistake && `signing: ${mistake}`;
}

/** The vectors under `signing/` whose packets and keys fill the table of signatures. */
const SIGNATURES = ["digest", "rsa", "p256", "p384", "hmac", "ed25519"]
  .flatMap((key) => [`${key}-data`, `${key}-interest`]);

/** Every case for our own stack and the named libraries. `vectors` are those that ship. */
export function listCases(names: readonly string[], vectors: readonly Vector[]): InteropCase[] {
  const libraries = [OWN_NAME, ...names];
  const pairs = libraries.flatMap((first) => libraries.map((second) => [first, second]));
  const signingVector = (name: string): Vector => {
    const vector = vectors.find(({ id }) => id === `vectors/signing/${name}`);
    if (!vector) throw new RangeError(`the vector signing/${name} is missing`);
    return vector;
  };
  const { key, keyName } = signingVector("p256-data").input;

  const byLibrary = libraries.flatMap((library) =>
    vectors.map((vector): InteropCase => ({
      id: `interop/${vector.id.replace("/", `/${library}/`)}`,
      says: vector.says,
      source: vector.source,
      libraries: [library],
      task: { table: "vectors", vector },
    }))
  );
  const signatures = pairs.flatMap((pair) =>
    SIGNATURES.map((name): InteropCase => ({
      id: `interop/signatures/${pair.join("/")}/${name}`,
      says: "What the first library signs, the second verifies, but not under another name.",
      source: signingVector(name).source,
      libraries: pair,
      task: { table: "signatures", request: signingVector(name).input },
    }))
  );
  const exchanges = pairs.flatMap((pair) =>
    Object.entries(ALL_EXCHANGES).filter(([service]) => suits(service, pair)).map((
      [service, { says, source }],
    ): InteropCase => ({
      id: `interop/exchanges/${pair.join("/")}/${service}`,
      says,
      source,
      libraries: pair,
      task: { table: "exchanges", service, signing: { key: key!, keyName: keyName! } },
    }))
  );
  return [...byLibrary, ...signatures, ...exchanges];
}
