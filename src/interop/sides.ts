// What all exchanges share: the producer's content, and the verdict on a consumer's answer.
import { toHex } from "../ndn/tlv/mod.ts";
import { judgeFields, type Judgement, type VectorFields } from "../vectors/mod.ts";
import { blame, type Library } from "./library.ts";

/** Long enough for three-octet lengths, and different in each segment. */
export const SEGMENTS: string[] = [1000, 1000, 1000, 1000, 77].map((length, number) =>
  toHex(Uint8Array.from({ length }, (_zero, index) => index * 7 + number))
);

/** Has a library `consume`, and compares what it got. */
export async function judgeConsumer(
  consumer: Library,
  input: VectorFields,
  expected: VectorFields,
): Promise<Judgement> {
  const answer = await consumer.ask("consume", input);
  if (answer.type === "refused") {
    const reason = "the consumer got no good answer";
    return { verdict: "fail", reason, actual: answer.message, symptoms: ["no answer"] };
  }
  if (answer.type !== "output") {
    return blame(consumer, answer, input.key ? { key: input.key } : {}, "to consume");
  }
  return judgeFields({ expected, actual: answer.output }, "the consumer got something else");
}
