import { flag, hexBytes, integer, uint64, z } from "../../input/mod.ts";
import { Data, Interest } from "../../ndn/packet/mod.ts";
import { ReplayChecker, SecurityError } from "../../ndn/security/mod.ts";
import { type FieldComparison, plainName, type VectorFields } from "../fields.ts";
import { keySchema, signerOf, verifierOf } from "../keys.ts";
import { defineKind, RefusedInput, type VectorKind, WIRE } from "../kind.ts";
import {
  dataKind,
  decodePacket,
  interestKind,
  nonce,
  nonceNumber,
  SIGNATURE_FIELDS,
} from "./packets.ts";

export const signatureKind: VectorKind = defineKind({
  operation: "verify",
  note: "A signature that does not hold is refused",
  input: { ...WIRE, key: keySchema },
  output: {},
  run({ wire, key }) {
    if (!verifierOf(key).verify(decodePacket(wire))) {
      throw new RefusedInput("the signature does not hold");
    }
    return {};
  },
});

function withoutDigests(name: unknown): string {
  return String(name).replace(/\/2=[^/]*/g, "");
}

/** A signed packet is right when its signature holds and it says what was asked for. */
async function inspectSigned(input: VectorFields, output: VectorFields): Promise<FieldComparison> {
  const { packet, key, ...asked } = input;
  const kind = packet === "data" ? dataKind : interestKind;
  const decoded = kind.normalize(await kind.run(output));
  await signatureKind.run({ ...output, key: key! });
  const { signatureType: _type, signatureValue: _value, ...actual } = decoded;
  const expected = packet === "data" ? asked : { applicationParameters: "", ...asked };
  return {
    expected: kind.normalize({ ...expected, name: withoutDigests(asked.name) }),
    actual: { ...actual, name: withoutDigests(actual.name) },
  };
}

export const signingKind: VectorKind = defineKind({
  operation: "sign",
  note: "Any packet passes that verifies and holds what was given",
  input: {
    packet: z.enum(["data", "interest"]),
    name: plainName,
    freshnessPeriod: uint64.optional(),
    content: hexBytes.optional(),
    nonce: nonce.optional(),
    applicationParameters: hexBytes.optional(),
    ...SIGNATURE_FIELDS,
    key: keySchema,
  },
  output: WIRE,
  run({ packet, key, keyName, ...given }) {
    const unsigned = packet === "data"
      ? new Data(given)
      : new Interest({ ...given, nonce: nonceNumber(given.nonce) });
    const signed = unsigned.sign(signerOf(key, keyName), {
      nonce: given.signatureNonce,
      time: given.signatureTime,
      seqNum: given.signatureSeqNum,
    });
    return { wire: signed.encode() };
  },
  inspect: inspectSigned,
});

export const replayKind: VectorKind = defineKind({
  operation: "check-replay",
  note: "`accepted` has a flag for each Interest",
  input: { now: integer(), interests: z.array(hexBytes).min(1) },
  output: { accepted: z.array(flag) },
  run({ now, interests }) {
    const checker = new ReplayChecker({ now: () => now });
    const accepted = interests.map((wire) => {
      const info = Interest.decode(wire).signatureInfo;
      if (!info) return false;
      try {
        checker.accept(String(info.keyLocator), info);
        return true;
      } catch (error) {
        if (error instanceof SecurityError) return false;
        throw error;
      }
    });
    return { accepted };
  },
});
