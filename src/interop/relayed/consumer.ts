// A consumer meets link fields.
import { type LpPacket, Nack, NackReason } from "../../ndn/lp/mod.ts";
import { Data, type Interest, Segment } from "../../ndn/packet/mod.ts";
import { fromHex } from "../../ndn/tlv/mod.ts";
import type { VectorFields } from "../../vectors/mod.ts";
import { judgeConsumer, SEGMENTS } from "../sides.ts";
import type { RelayedExchange, RelayedExchanges } from "./exchange.ts";
import { bare, IDLE, marked, withIgnorableFields } from "./link_fields.ts";
import { reply } from "./relay.ts";

interface Script {
  answer(interest: Interest): LpPacket | undefined;
  /** A frame that goes ahead of the answer. */
  readonly before?: Uint8Array;
  readonly request?: VectorFields;
  /** The first of the segments by default. */
  readonly expected?: VectorFields;
}

function consumes(script: Script): Pick<RelayedExchange, "needs" | "judge"> {
  const { answer, before, request, expected = { content: SEGMENTS[0]! } } = script;
  return {
    needs: { consumer: "nackReason" in expected ? ["consume", "receive-nack"] : ["consume"] },
    judge({ relay, consumer }) {
      relay.onInterest = (interest, sent) => {
        if (before) sent.transport.send(before);
        const packet = answer(interest);
        if (packet) reply(sent, packet);
      };
      const input = { forwarder: relay.uri, name: `${relay.prefix}/54=%01`, ...request };
      return judgeConsumer(consumer, input, expected);
    },
  };
}

function dataFor({ name }: Interest): Data {
  return new Data({ name, content: fromHex(SEGMENTS[0]!), freshnessPeriod: 1000 });
}

function markedSegment(interest: Interest): LpPacket | undefined {
  const number = Segment.read(interest.name.at(-1));
  const content = SEGMENTS[Number(number ?? 0)];
  if (content === undefined) return undefined;
  const name = number === undefined ? interest.name.append(Segment.create(0)) : interest.name;
  const finalBlockId = Segment.create(SEGMENTS.length - 1);
  return marked(new Data({ name, content: fromHex(content), finalBlockId, freshnessPeriod: 1000 }));
}

export const CONSUMER_EXCHANGES: RelayedExchanges = {
  "consumer-marked-data": {
    says: "Data with a CongestionMark reaches the consumer.",
    source: "ndnlpv2#congestion-marking",
    ...consumes({ answer: (interest) => marked(dataFor(interest)) }),
  },
  "consumer-marked-segments": {
    says: "An object arrives whole though each segment has a CongestionMark.",
    source: "ndnlpv2#congestion-marking",
    ...consumes({
      answer: markedSegment,
      request: { segmented: true },
      expected: { content: SEGMENTS.join("") },
    }),
  },
  "consumer-marked-nack": {
    says: "A Nack with a CongestionMark reaches the consumer with its reason.",
    source: "ndnlpv2#congestion-marking",
    ...consumes({
      answer: (interest) => marked(new Nack(interest, NackReason.Congestion)),
      expected: { nackReason: "50" },
    }),
  },
  "consumer-nack-without-reason": {
    says: "A Nack with no NackReason reaches the consumer, with the reason None.",
    source: "ndnlpv2#network-nack",
    ...consumes({
      answer: (interest) => bare(interest).set("nack", {}),
      expected: { nackReason: "0" },
    }),
  },
  "consumer-ignorable-fields": {
    says: "Data reaches the consumer with IncomingFaceId and an unknown field that may be ignored.",
    source: "ndnlpv2#general-ndnlpv2-packet-format",
    ...consumes({ answer: (interest) => withIgnorableFields(dataFor(interest)) }),
  },
  "consumer-idle-packet": {
    says: "An LpPacket with no Fragment does not disturb the Data that follows it.",
    source: "ndnlpv2#general-ndnlpv2-packet-format",
    ...consumes({ before: IDLE, answer: (interest) => bare(dataFor(interest)) }),
  },
};
