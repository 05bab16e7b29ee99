import { flag, hexBytes, integer, uint64, z } from "../../input/mod.ts";
import {
  Data,
  DEFAULT_INTEREST_LIFETIME,
  Interest,
  KeyLocator,
  NameComponent,
  type SignedPacket,
} from "../../ndn/packet/mod.ts";
import { decodeNonNegativeInteger, readElement, TlvType } from "../../ndn/tlv/mod.ts";
import { plainComponent, plainName } from "../fields.ts";
import { defineKind, RefusedInput, type VectorKind, WIRE } from "../kind.ts";

/** A Nonce is written as its four octets, and our stack holds it as a number. */
export const nonce = hexBytes.refine(({ length }) => length === 4, "a Nonce has 4 octets");

/** The fields that a signer is asked to write. */
export const SIGNATURE_FIELDS = {
  keyName: plainName.optional(),
  signatureNonce: hexBytes.optional(),
  signatureTime: uint64.optional(),
  signatureSeqNum: uint64.optional(),
};

const SIGNATURE = {
  ...SIGNATURE_FIELDS,
  signatureType: uint64.optional(),
  keyDigest: hexBytes.optional(),
  signatureValue: hexBytes.optional(),
};

const INTEREST_BASICS = {
  name: plainName,
  mustBeFresh: flag.optional(),
  nonce: nonce.optional(),
  lifetime: uint64.optional(),
};

const INTEREST_DEFAULTS = { lifetime: String(DEFAULT_INTEREST_LIFETIME) };

export function nonceNumber(octets: Uint8Array | undefined): number | undefined {
  return octets && Number(decodeNonNegativeInteger(octets));
}

export function decodePacket(wire: Uint8Array): Interest | Data {
  return readElement(wire).type === TlvType.Data ? Data.decode(wire) : Interest.decode(wire);
}

function signatureFields({ signatureInfo: info, signatureValue }: SignedPacket): object {
  return {
    signatureType: info?.type,
    keyName: info?.keyLocator?.name,
    keyDigest: info?.keyLocator?.digest,
    signatureNonce: info?.nonce,
    signatureTime: info?.time,
    signatureSeqNum: info?.seqNum,
    signatureValue,
  };
}

function basicFields({ name, mustBeFresh, nonce, lifetime }: Interest): object {
  return { name, mustBeFresh, nonce: nonce?.toString(16).padStart(8, "0"), lifetime };
}

export const interestKind: VectorKind = defineKind({
  operation: "decode-interest",
  note: "Decoding includes checking the parameters digest",
  input: WIRE,
  output: {
    ...INTEREST_BASICS,
    canBePrefix: flag.optional(),
    forwardingHint: z.array(plainName).optional(),
    hopLimit: integer(0, 255).optional(),
    applicationParameters: hexBytes.optional(),
    ...SIGNATURE,
  },
  defaults: INTEREST_DEFAULTS,
  run({ wire }) {
    const interest = Interest.decode(wire);
    const { canBePrefix, forwardingHint, hopLimit, applicationParameters } = interest;
    const others = { canBePrefix, forwardingHint, hopLimit, applicationParameters };
    return { ...basicFields(interest), ...others, ...signatureFields(interest) };
  },
  encode: (fields) => new Interest({ ...fields, nonce: nonceNumber(fields.nonce) }).encode(),
});

export const oldInterestKind: VectorKind = defineKind({
  operation: "decode-interest-0.2",
  note: "In `exclude`, `*` is Any",
  input: WIRE,
  output: {
    ...INTEREST_BASICS,
    minSuffixComponents: uint64.optional(),
    maxSuffixComponents: uint64.optional(),
    publisherKeyName: plainName.optional(),
    exclude: z.array(z.union([z.literal("*"), plainComponent])).optional(),
    childSelector: uint64.optional(),
    scope: uint64.optional(),
  },
  defaults: INTEREST_DEFAULTS,
  run({ wire }) {
    const interest = Interest.decode(wire, { format02: true });
    const { publisherPublicKeyLocator, exclude, ...selectors } = interest.selectors ?? {};
    return {
      ...basicFields(interest),
      ...selectors,
      publisherKeyName: publisherPublicKeyLocator?.name,
      exclude: exclude?.map((entry) => entry === "any" ? "*" : entry),
      scope: interest.scope,
    };
  },
  encode({ name, nonce, lifetime, scope, ...given }) {
    const { publisherKeyName: publisher } = given;
    const selectors = Object.keys(given).length === 0 ? undefined : {
      ...given,
      publisherPublicKeyLocator: publisher === undefined ? undefined : new KeyLocator(publisher),
      exclude: given.exclude?.map((entry) =>
        entry === "*" ? "any" as const : NameComponent.from(entry)
      ),
    };
    return new Interest({ name, nonce: nonceNumber(nonce), lifetime, scope, selectors }).encode();
  },
});

export const parametersKind: VectorKind = defineKind({
  operation: "edit-parameters",
  note: "Each of `steps` is octets to set, or `remove`",
  input: { name: plainName, steps: z.array(z.union([z.literal("remove"), hexBytes])).min(1) },
  output: { name: plainName },
  run({ name, steps }) {
    const [first, ...later] = steps.map((step) => step === "remove" ? undefined : step);
    try {
      // Our Interest never holds a digest without parameters, so a placeholder comes with them.
      const interest = new Interest({ name, applicationParameters: first });
      for (const parameters of later) interest.applicationParameters = parameters;
      return { name: interest.name };
    } catch (error) {
      throw error instanceof RangeError ? new RefusedInput(error.message) : error;
    }
  },
});

export const dataKind: VectorKind = defineKind({
  operation: "decode-data",
  input: WIRE,
  output: {
    name: plainName,
    contentType: uint64.optional(),
    freshnessPeriod: uint64.optional(),
    finalBlockId: plainComponent.optional(),
    content: hexBytes.optional(),
    ...SIGNATURE,
  },
  defaults: { contentType: "0", freshnessPeriod: "0", content: "" },
  run({ wire }) {
    const data = Data.decode(wire);
    const { name, contentType, freshnessPeriod, finalBlockId, content } = data;
    return { name, contentType, freshnessPeriod, finalBlockId, content, ...signatureFields(data) };
  },
  encode: (fields) => new Data({ ...fields, signatureValue: undefined }).encode(),
});

export const fullNameKind: VectorKind = defineKind({
  operation: "full-name",
  note: "`wire` is Data",
  input: WIRE,
  output: { name: plainName },
  run: ({ wire }) => ({ name: Data.decode(wire).fullName }),
});

export const matchKind: VectorKind = defineKind({
  operation: "match",
  input: { interest: hexBytes, data: hexBytes },
  output: { matches: flag },
  run: ({ interest, data }) => ({ matches: Interest.decode(interest).matches(Data.decode(data)) }),
});
