// A producer meets link fields and malformed Interests.
import { sleep } from "../../ndn/face/mod.ts";
import { LpPacket } from "../../ndn/lp/mod.ts";
import { Data, Interest, type Name, randomNonce } from "../../ndn/packet/mod.ts";
import { encodeTlv, fromHex, readElement, TlvType, toHex } from "../../ndn/tlv/mod.ts";
import { judgeFields, type Judgement } from "../../vectors/mod.ts";
import { blame, type RunningProducer } from "../library.ts";
import { SEGMENTS } from "../sides.ts";
import type { RelayedExchange, RelayedExchanges } from "./exchange.ts";
import { bare, marked, withIgnorableFields, type Wrap } from "./link_fields.ts";
import type { DriverRelay, Sent } from "./relay.ts";

const POLL_MS = 10;

function failure(reason: string, symptom: string): Judgement {
  return { verdict: "fail", reason, symptoms: [symptom] };
}

/** The link to a producer that has registered through a relay. */
class ProducerLink {
  #count = 0;

  constructor(private readonly relay: DriverRelay, private readonly running: RunningProducer) {}

  /** A new Interest for the service `plain`. */
  interest(): Interest {
    const name = this.relay.prefix.append("plain", String(this.#count++));
    return new Interest({ name, nonce: randomNonce() });
  }

  send(frame: Uint8Array): void {
    this.relay.registration?.transport.send(frame);
  }

  answerUnder(name: Name): Sent | undefined {
    return this.relay.sent.find(({ packet }) =>
      packet instanceof Data && name.isPrefixOf(packet.name)
    );
  }

  /** Sends a sound Interest, and judges its answer. `what` describes that Interest. */
  async ask(what: string, wrap: Wrap): Promise<Judgement> {
    const interest = this.interest();
    const frame = wrap(interest);
    this.send(frame.encodeShortest());
    // Counted in slices, so that a stall of ours does not use up the producer's time.
    for (let waited = 0; waited < Number(interest.effectiveLifetime); waited += POLL_MS) {
      const answer = this.answerUnder(interest.name);
      if (answer) return judgeAnswer(frame, answer);
      const loss = await this.running.loss();
      if (loss) {
        const crash = failure(`the producer ended on ${what}`, "crash");
        return { ...crash, actual: loss.message, log: loss.log };
      }
      await sleep(POLL_MS);
    }
    return failure(`the producer did not answer ${what}`, "no answer");
  }
}

function judgeAnswer(request: LpPacket, { packet, link }: Sent): Judgement {
  const token = (carrier: LpPacket): Record<string, string> =>
    carrier.has("pitToken") ? { pitToken: toHex(carrier.get("pitToken")!) } : {};
  return judgeFields({
    expected: { content: SEGMENTS[0]!, ...token(request) },
    actual: { content: toHex((packet as Data).content), ...token(link) },
  }, "the producer sent something else");
}

/** Starts a producer, sees that it answers a bare Interest, and then plays on its link. */
function produces(
  play: (link: ProducerLink) => Promise<Judgement>,
  ...features: string[]
): Pick<RelayedExchange, "needs" | "judge"> {
  return {
    needs: { producer: ["produce", ...features] },
    async judge({ relay, producer, signing }) {
      const input = {
        forwarder: relay.uri,
        prefix: `${relay.prefix}`,
        segments: SEGMENTS,
        ...signing,
      };
      const running = await producer.produce(input);
      try {
        if (running.started.type !== "output") {
          return blame(producer, running.started, input, "to produce");
        }
        const link = new ProducerLink(relay, running);
        const control = await link.ask("a bare Interest", bare);
        if (control.verdict === "pass") return await play(link);
        return { ...control, symptoms: [`${producer.name}: silent`] };
      } finally {
        await running.stop();
      }
    },
  };
}

/** Going on is a must. Dropping is a should, and is not asked where a rule binds only the sender. */
function survives(
  spoil: (interest: Interest) => Uint8Array,
  duty: "drops" | "may answer",
): Pick<RelayedExchange, "needs" | "judge"> {
  return produces(async (link) => {
    const interest = link.interest();
    const { name } = interest;
    link.send(spoil(interest));
    // Twice, as the first answer may overtake one to the malformed Interest, or the producer's end.
    for (let turn = 0; turn < 2; turn++) {
      const next = await link.ask("a sound Interest after the malformed one", bare);
      if (next.verdict !== "pass") return next;
    }
    if (duty === "may answer" || !link.answerUnder(name)) return { verdict: "pass" };
    return {
      ...failure("the producer answered the malformed Interest", "accepted"),
      verdict: "warn",
      level: "should",
    };
  });
}

function endingIn(hex: string): (interest: Interest) => Uint8Array {
  return (interest) =>
    encodeTlv(TlvType.Interest, readElement(interest.encode()).value, fromHex(hex));
}

function withAlteredParameters(interest: Interest): Uint8Array {
  interest.applicationParameters = Uint8Array.of(1);
  return interest.encode().with(-1, 2);
}

export const PRODUCER_EXCHANGES: RelayedExchanges = {
  "producer-marked-interest": {
    says: "The producer answers an Interest that has a CongestionMark.",
    source: "ndnlpv2#congestion-marking",
    ...produces((link) => link.ask("an Interest with a CongestionMark", marked)),
  },
  "producer-ignorable-fields": {
    says:
      "The producer answers an Interest with IncomingFaceId and an unknown field that may be ignored.",
    source: "ndnlpv2#general-ndnlpv2-packet-format",
    ...produces((link) => link.ask("an Interest with fields to ignore", withIgnorableFields)),
  },
  "producer-pit-token": {
    says:
      "Data carries the PitToken of its Interest, of 1 to 32 octets, and none if that had none.",
    source: "ndnlpv2#pit-token",
    ...produces(async (link) => {
      for (const length of [1, 6, 32]) {
        const pitToken = Uint8Array.from({ length }, (_zero, index) => index);
        const what = `an Interest with a PitToken of length ${length}`;
        const judgement = await link.ask(what, (packet) => LpPacket.wrap(packet, { pitToken }));
        if (judgement.verdict !== "pass") return judgement;
      }
      return link.ask("a bare Interest after one with a PitToken", bare);
    }, "return-pit-token"),
  },
  "producer-wrong-digest": {
    says: "The producer drops an Interest whose parameters digest is wrong, and goes on serving.",
    source: "packet-spec#parameters-digest-component",
    ...survives(withAlteredParameters, "drops"),
  },
  "producer-critical-element": {
    says: "The producer drops an Interest with an unknown critical element, and goes on serving.",
    source: "packet-spec#considerations-for-evolvability-of-tlv-based-encoding",
    ...survives(endingIn("7f01aa"), "drops"),
  },
  "producer-empty-hop-limit": {
    says: "The producer goes on serving after an Interest whose HopLimit has no octet.",
    source: "packet-spec#hoplimit",
    ...survives(endingIn("2200"), "may answer"),
  },
  "producer-truncated-element": {
    says: "The producer goes on serving after an Interest whose last element runs past its end.",
    source: "packet-spec#ndn-tlv-encoding",
    ...survives(endingIn("0c040f"), "may answer"),
  },
};
