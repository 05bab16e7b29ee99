// What a forwarder may add to a packet, and no library may stumble over.
import { LpPacket, type NetworkPacket } from "../../ndn/lp/mod.ts";
import { encodeTlv, TlvType } from "../../ndn/tlv/mod.ts";

/** Puts a packet into an LpPacket. */
export type Wrap = (packet: NetworkPacket) => LpPacket;

/** Unassigned, and in the range of fields that a receiver ignores if it does not know them. */
const IGNORABLE_TYPE = 956;

export const IDLE: Uint8Array = encodeTlv(TlvType.LpPacket);

export const bare: Wrap = (packet) => LpPacket.wrap(packet);

export const marked: Wrap = (packet) => LpPacket.wrap(packet, { congestionMark: 1 });

/** IncomingFaceId is in the ignorable range too. */
export const withIgnorableFields: Wrap = (packet) => {
  const unknown = LpPacket.decode(
    encodeTlv(TlvType.LpPacket, encodeTlv(IGNORABLE_TYPE, Uint8Array.of(1))),
  );
  return unknown.set("incomingFaceId", 300).set("fragment", bare(packet).get("fragment"));
};
