import { flag, hexBytes, integer, uint64, z } from "../../input/mod.ts";
import { LinkReceiver, LpPacket } from "../../ndn/lp/mod.ts";
import { Data } from "../../ndn/packet/mod.ts";
import { defineKind, type VectorKind, WIRE } from "../kind.ts";

/** What stays with a packet after reassembly. A Nack with no reason has `nackReason: 0`. */
const DELIVERED = {
  pitToken: hexBytes.optional(),
  nackReason: uint64.optional(),
  fragment: hexBytes.optional(),
};

const NUMBERS = {
  sequence: uint64.optional(),
  fragIndex: uint64.optional(),
  fragCount: uint64.optional(),
  incomingFaceId: uint64.optional(),
  nextHopFaceId: uint64.optional(),
  cachePolicy: uint64.optional(),
  congestionMark: uint64.optional(),
  txSequence: uint64.optional(),
};

function deliveredFields(packet: LpPacket): object {
  const nack = packet.get("nack");
  const nackReason = nack && (nack.reason ?? 0);
  return { pitToken: packet.get("pitToken"), nackReason, fragment: packet.get("fragment") };
}

export const lpKind: VectorKind = defineKind({
  operation: "decode-lp",
  note: "`nackReason` is 0 for a Nack with none",
  input: WIRE,
  output: {
    ...NUMBERS,
    ...DELIVERED,
    acks: z.array(uint64).optional(),
    nonDiscovery: flag.optional(),
    prefixAnnouncement: hexBytes.optional(),
  },
  defaults: { fragIndex: "0", fragCount: "1", congestionMark: "0" },
  run({ wire }) {
    const packet = LpPacket.decode(wire);
    const numbers = Object.keys(NUMBERS) as (keyof typeof NUMBERS)[];
    return {
      ...Object.fromEntries(numbers.map((field) => [field, packet.get(field)])),
      ...deliveredFields(packet),
      acks: packet.list("ack"),
      nonDiscovery: packet.has("nonDiscovery"),
      prefixAnnouncement: packet.get("prefixAnnouncement")?.encode(),
    };
  },
  encode: ({ nackReason: reason, prefixAnnouncement, ...fields }) =>
    new LpPacket({
      ...fields,
      nack: reason === undefined ? undefined : { reason },
      prefixAnnouncement: prefixAnnouncement && Data.decode(prefixAnnouncement),
    }).encode(),
});

function deliver(receiver: LinkReceiver, frame: Uint8Array): object[] {
  const received = receiver.receive(frame);
  return received ? [deliveredFields(received.link)] : [];
}

const PACKETS = { packets: z.array(z.strictObject(DELIVERED)) };

export const reassemblyKind: VectorKind = defineKind({
  operation: "reassemble",
  input: { frames: z.array(hexBytes).min(1) },
  output: PACKETS,
  run({ frames }) {
    const receiver = new LinkReceiver();
    return { packets: frames.flatMap((frame) => deliver(receiver, frame)) };
  },
});

const LIMIT = integer(1, Number.MAX_SAFE_INTEGER).optional();
const ARRIVAL = z.strictObject({ time: integer(0, Number.MAX_SAFE_INTEGER), frame: hexBytes });

export const boundedReassemblyKind: VectorKind = defineKind({
  operation: "reassemble-within-limits",
  input: {
    arrivals: z.array(ARRIVAL).min(1),
    timeout: LIMIT,
    maxFragments: LIMIT,
    maxPacketSize: LIMIT,
  },
  output: PACKETS,
  run({ arrivals, ...limits }) {
    let now = 0;
    const receiver = new LinkReceiver({ reassembly: { ...limits, now: () => now } });
    const packets: object[] = [];
    for (const { time, frame } of arrivals) {
      now = time;
      packets.push(...deliver(receiver, frame));
    }
    return { packets };
  },
});
