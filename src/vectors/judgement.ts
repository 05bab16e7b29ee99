// What all tables share in turning a library's answer into a verdict.
import type { Result } from "../reports/mod.ts";
import {
  describeFields,
  differingKeys,
  type FieldComparison,
  type VectorFields,
} from "./fields.ts";
import type { Answer, Implementation } from "./implementation.ts";
import { FEATURES } from "./kinds/table.ts";

/** The part of a result that comes from judging. */
export type Judgement = Pick<
  Result,
  "verdict" | "level" | "reason" | "expected" | "actual" | "symptoms" | "observed" | "log"
>;

/** A skip, if the library lacks one of these operations or features. */
export function lacking(library: Implementation, needs: readonly string[]): Judgement | undefined {
  const need = needs.find((one) => !library.supports.has(one));
  if (need === undefined) return undefined;
  return { verdict: "skip", reason: `the driver does not offer ${FEATURES[need] ?? need}` };
}

/** The object identifiers of RSA, P-384 and Ed25519, as they stand in keys and certificates. */
const OPTIONAL_ALGORITHMS = /06092a864886f70d010101|06052b81040022|06032b6570/;

/** Whether a request holds a key that a library may lack. All must have ECDSA with P-256. */
function hasOptionalKey(input: VectorFields): boolean {
  const type = (input.key as VectorFields | undefined)?.type;
  return type === "digest" || type === "hmac" || OPTIONAL_ALGORITHMS.test(JSON.stringify(input));
}

/** Judges an answer to `input` that should have been an output. `doing` completes "refused ...". */
export function judgeNoOutput(
  answer: Answer & { message: string },
  input: VectorFields,
  doing: string,
): Judgement {
  const failure = (reason: string, symptom: string): Judgement => (
    { verdict: "fail", reason, actual: answer.message, symptoms: [symptom] }
  );
  switch (answer.type) {
    case "unsupported":
      return hasOptionalKey(input)
        ? { verdict: "skip", reason: answer.message }
        : failure("the driver offers the operation, but declined it", "unsupported");
    case "lost": {
      const symptoms = [answer.hung ? "hang" : "crash"];
      return { verdict: "error", reason: answer.message, symptoms, log: answer.log };
    }
    case "panicked":
      return failure("the library crashed", "crash");
    default:
      return failure(`refused ${doing}`, "refused");
  }
}

/** Passes when the fields are the same but for `ignored`, and else shows those that differ. */
export function judgeFields(
  { expected, actual }: FieldComparison,
  reason: string,
  ignored: readonly string[] = [],
): Judgement {
  const keys = differingKeys(expected, actual).filter((key) => !ignored.includes(key));
  if (keys.length === 0) return { verdict: "pass" };
  const [wanted, found] = [expected, actual].map((fields) => describeFields(fields, keys));
  const symptoms = keys.map((key) =>
    `${!(key in actual) ? "no" : key in expected ? "other" : "surplus"} ${key}`
  );
  return { verdict: "fail", reason, expected: wanted, actual: found, symptoms };
}

/** Says in each symptom where it showed, as in `encoder: refused`. */
export function placed(place: string, judgement: Judgement): Judgement {
  const symptoms = judgement.symptoms?.map((symptom) => `${place}: ${symptom}`);
  return symptoms ? { ...judgement, symptoms } : judgement;
}
