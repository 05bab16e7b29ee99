// One library issues a certificate; another fetches it to validate Data.
import { Data, Interest, type Name, type Signer, ValidityPeriod } from "../../ndn/packet/mod.ts";
import { Certificate, issueCertificate, PrivateKey, selfSign } from "../../ndn/security/mod.ts";
import { DecodeError, fromHex, toHex } from "../../ndn/tlv/mod.ts";
import { judgeFields, type Judgement, placed, toFields } from "../../vectors/mod.ts";
import { blame, type Library } from "../library.ts";
import type { RelayedContext, RelayedExchange, RelayedExchanges } from "./exchange.ts";
import { bare } from "./link_fields.ts";
import { reply } from "./relay.ts";

const SECOND = 1000;
const HOUR = 3600 * SECOND;
const ISSUER_ID = "interop";
const SOURCE = "packet-spec#signatureinfo";

/** From and until so many hours from now. */
function period(from: number, until: number): ValidityPeriod {
  return new ValidityPeriod(Date.now() + from * HOUR, Date.now() + until * HOUR);
}

/** A trust anchor, and the keys below it. */
class Authority {
  readonly #key: PrivateKey;
  readonly anchor: Certificate;

  constructor(private readonly prefix: Name) {
    this.#key = PrivateKey.generate(prefix);
    this.anchor = selfSign(this.#key, { validity: period(-48, 48) });
  }

  newKey(label: string): PrivateKey {
    return PrivateKey.generate(this.prefix.append(label));
  }

  certify(key: PrivateKey, validity: ValidityPeriod): Certificate {
    // With a fixed version, a certificate's name is known before it is made.
    return issueCertificate(key, this.#key.withKeyLocator(this.anchor.name), {
      validity,
      version: 1,
    });
  }

  /** Has a library certify a key, and gives the certificate if it is the one asked for. */
  async certifyBy(
    issuer: Library,
    key: PrivateKey,
    validity: ValidityPeriod,
  ): Promise<Certificate | Judgement> {
    const seconds = ({ notBefore, notAfter }: ValidityPeriod): object => (
      { notBefore: notBefore / SECOND, notAfter: notAfter / SECOND }
    );
    const input = toFields({
      request: selfSign(key).encode(),
      key: { type: "ecdsa", publicKey: this.#key.publicKey.spki, privateKey: this.#key.toPkcs8() },
      keyName: this.anchor.name,
      issuerId: ISSUER_ID,
      ...seconds(validity),
    });
    const answer = await issuer.ask("issue", input);
    if (answer.type !== "output") return blame(issuer, answer, input, "to issue");
    const reason = `${issuer.name}: the certificate is not the one asked for`;
    let certificate: Certificate;
    try {
      certificate = Certificate.decode(fromHex(String(answer.output.wire)));
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      const symptoms = [`${issuer.name}: malformed packet`];
      return { verdict: "fail", reason, actual: error.message, symptoms };
    }
    const expected = toFields({
      name: key.name.append(ISSUER_ID),
      publicKey: key.publicKey.spki,
      keyLocator: this.anchor.name,
      verifies: true,
      ...seconds(validity),
    });
    const actual = toFields({
      name: certificate.name.prefix(-1),
      publicKey: certificate.data.content,
      keyLocator: certificate.issuer.name,
      verifies: this.#key.publicKey.verify(certificate.data),
      ...seconds(certificate.validity),
    });
    const judgement = judgeFields({ expected, actual }, reason);
    return judgement.verdict === "pass" ? certificate : placed(issuer.name, judgement);
  }
}

function signedData(signer: PrivateKey, certificate: Certificate, label: string): Data {
  const named: Signer = signer.withKeyLocator(certificate.name);
  return new Data({ name: certificate.identity.append(label), freshnessPeriod: 1000 }).sign(named);
}

function serve({ relay }: RelayedContext, packets: readonly Data[]): void {
  relay.onInterest = (interest, sent) => {
    const data = packets.find((one) => interest.matches(one));
    if (data) reply(sent, bare(data));
  };
}

/** One validator must accept the first packet, which shows that it works, and refuse the second. */
async function judgeValidator(
  { relay, consumer }: RelayedContext,
  { anchor }: Authority,
  packets: readonly [sound: Data, unsound: Data],
  flaw: string,
): Promise<Judgement> {
  const names = packets.map(({ name }) => name);
  const input = toFields({ forwarder: relay.uri, anchor: toHex(anchor.encode()), names });
  const answer = await consumer.ask("consume-validated", input);
  if (answer.type !== "output") return blame(consumer, answer, input, "to validate");
  const failure = (reason: string, symptom: string): Judgement =>
    placed(consumer.name, {
      verdict: "fail",
      reason: `${consumer.name}: ${reason}`,
      symptoms: [symptom],
    });
  const { accepted } = answer.output;
  const [sound, unsound] = Array.isArray(accepted) ? accepted : [];
  if (typeof sound !== "boolean" || typeof unsound !== "boolean") {
    return { verdict: "error", reason: `${consumer.name}: accepted is not a flag for each name` };
  }
  if (!sound) return failure("refused Data under a valid certificate", "refused");
  if (unsound) return failure(`accepted Data ${flaw}`, "accepted");
  const unfetched = packets.find((data) =>
    !relay.sent.some(({ packet }) => packet instanceof Interest && packet.matches(data))
  );
  return unfetched
    ? failure(`gave a verdict on ${unfetched.name} without fetching it`, "not fetched")
    : { verdict: "pass" };
}

function refusesPeriod(flaw: string, from: number, until: number): RelayedExchange {
  return {
    says: `A validator refuses Data ${flaw}.`,
    source: SOURCE,
    needs: { consumer: ["consume-validated"] },
    judge(context) {
      const authority = new Authority(context.relay.prefix);
      const [sound, unsound] = [period(-1, 1), period(from, until)].map((validity, index) => {
        const key = authority.newKey(String(index));
        const certificate = authority.certify(key, validity);
        return [signedData(key, certificate, "data"), certificate.data] as const;
      });
      serve(context, [...sound!, ...unsound!]);
      return judgeValidator(context, authority, [sound![0], unsound![0]], flaw);
    },
  };
}

/** The certificate is made when it is asked for, and the second Data is held until it has expired. */
async function judgeExpiryInUse(context: RelayedContext): Promise<Judgement> {
  const authority = new Authority(context.relay.prefix);
  const key = authority.newKey("user");
  const namesake = authority.certify(key, period(-1, 1));
  const [early, late] = [signedData(key, namesake, "early"), signedData(key, namesake, "late")];
  let certificate: Certificate | undefined;
  let wasInTime = true;
  using timers = new DisposableStack();
  context.relay.onInterest = (interest, sent) => {
    if (interest.matches(early)) reply(sent, bare(early));
    else if (interest.matches(late)) {
      const left = (certificate?.validity.notAfter ?? Date.now()) - Date.now();
      wasInTime &&= left >= 0;
      // A library may count the whole of the last second as valid.
      timers.adopt(
        setTimeout(() => reply(sent, bare(late)), Math.max(0, left + 1050)),
        clearTimeout,
      );
    } else if (namesake.keyName.isPrefixOf(interest.name)) {
      certificate ??= authority.certify(
        key,
        new ValidityPeriod(Date.now() - HOUR, Date.now() + 1500),
      );
      reply(sent, bare(certificate.data));
    }
  };
  const flaw = "under a certificate that had expired since it was fetched";
  const judgement = await judgeValidator(context, authority, [early, late], flaw);
  if (wasInTime || !judgement.symptoms?.includes(`${context.consumer.name}: refused`)) {
    return judgement;
  }
  return {
    verdict: "error",
    reason: "the host was too busy: the certificate expired before its first use",
  };
}

export const CERTIFICATE_EXCHANGES: RelayedExchanges = {
  "certificate": {
    says:
      "The consumer trusts Data under a certificate that the producer issued, but not a forgery.",
    source: "packet-spec#certificate",
    needs: { consumer: ["consume-validated"], producer: ["issue"] },
    async judge(context) {
      const authority = new Authority(context.relay.prefix);
      const key = authority.newKey("user");
      const issued = await authority.certifyBy(context.producer, key, period(-1, 1));
      if (!(issued instanceof Certificate)) return issued;
      const genuine = signedData(key, issued, "genuine");
      const forged = signedData(authority.newKey("forger"), issued, "forged");
      serve(context, [genuine, forged, issued.data]);
      return judgeValidator(context, authority, [genuine, forged], "that another key signed");
    },
  },
  "producer-certificate-dates": {
    says: "An issued certificate has the period that was asked for, in UTC, also beyond 2038.",
    source: SOURCE,
    needs: { producer: ["issue"] },
    async judge({ relay, producer }) {
      const authority = new Authority(relay.prefix);
      // The first day lies in a week of the next year, and the second is a leap day.
      const validity = new ValidityPeriod(
        new Date("2024-12-30T23:59:58Z"),
        new Date("2108-02-29T13:00:01Z"),
      );
      const issued = await authority.certifyBy(producer, authority.newKey("user"), validity);
      return issued instanceof Certificate ? { verdict: "pass" } : issued;
    },
  },
  "consumer-expired-certificate": refusesPeriod("under a certificate that has expired", -2, -1),
  "consumer-future-certificate": refusesPeriod("under a certificate that is not valid yet", 1, 2),
  "consumer-certificate-expires": {
    says: "A validator stops trusting a certificate that it has cached once that expires.",
    source: SOURCE,
    needs: { consumer: ["consume-validated"] },
    judge: judgeExpiryInUse,
  },
};
