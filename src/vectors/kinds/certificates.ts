import { flag, hexBytes, integer, text, z } from "../../input/mod.ts";
import { type KeyLocator, ValidityPeriod } from "../../ndn/packet/mod.ts";
import { Certificate, importSafeBag, Validator } from "../../ndn/security/mod.ts";
import { plainName } from "../fields.ts";
import { defineKind, type VectorKind, WIRE } from "../kind.ts";
import { decodePacket } from "./packets.ts";

/** Seconds or milliseconds since 1970, and so negative before it. */
const time = integer(Number.MIN_SAFE_INTEGER);

const PERIOD = { notBefore: time, notAfter: time };

function periodFields({ notBefore, notAfter }: ValidityPeriod): object {
  return { notBefore: notBefore / 1000, notAfter: notAfter / 1000 };
}

export const validityKind: VectorKind = defineKind({
  operation: "decode-validity",
  input: WIRE,
  output: PERIOD,
  run: ({ wire }) => periodFields(ValidityPeriod.decode(wire)),
  encode: ({ notBefore, notAfter }) =>
    new ValidityPeriod(notBefore * 1000, notAfter * 1000).encode(),
});

export const validityCheckKind: VectorKind = defineKind({
  operation: "check-validity",
  input: { ...WIRE, time },
  output: { covers: flag },
  run: ({ wire, time }) => ({ covers: ValidityPeriod.decode(wire).includes(time) }),
});

export const validityRoundingKind: VectorKind = defineKind({
  operation: "round-validity",
  input: { from: time, until: time },
  output: PERIOD,
  run: ({ from, until }) => periodFields(new ValidityPeriod(from, until)),
});

export const certificateKind: VectorKind = defineKind({
  operation: "decode-certificate",
  note: "`descriptions` are pairs",
  input: WIRE,
  output: {
    name: plainName,
    identity: plainName,
    publicKey: hexBytes,
    ...PERIOD,
    descriptions: z.array(z.tuple([text, text])).optional(),
  },
  defaults: {},
  run({ wire }) {
    const { name, identity, publicKey, validity, description } = Certificate.decode(wire);
    const period = periodFields(validity);
    return { name, identity, publicKey: publicKey.spki, ...period, descriptions: description };
  },
});

export const safeBagKind: VectorKind = defineKind({
  operation: "import-safe-bag",
  input: { ...WIRE, passphrase: text },
  output: { name: plainName, publicKey: hexBytes },
  run({ wire, passphrase }) {
    const { certificate, privateKey } = importSafeBag(wire, passphrase);
    return { name: certificate.name, publicKey: privateKey.publicKey.spki };
  },
});

export const chainKind: VectorKind = defineKind({
  operation: "validate",
  note: "An untrusted packet is refused",
  input: {
    ...WIRE,
    anchors: z.array(hexBytes),
    certificates: z.array(hexBytes),
    time,
    maxDepth: integer(0, 1000).optional(),
  },
  output: {},
  async run({ wire, anchors, certificates, time, maxDepth }) {
    const known = certificates.map((certificate) => Certificate.decode(certificate));
    const fetcher = {
      async *fetch(locator: KeyLocator): AsyncGenerator<Certificate> {
        yield* known.filter((certificate) => certificate.matches(locator));
      },
    };
    const trusted = anchors.map((anchor) => Certificate.decode(anchor));
    const validator = new Validator({ anchors: trusted, fetcher, maxDepth, now: () => time });
    await validator.validate(decodePacket(wire));
    return {};
  },
});
