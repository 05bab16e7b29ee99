// Says whether octets are a valid packet, and what is wrong with them.
import { LpPacket, Nack, type NetworkPacket } from "../ndn/lp/mod.ts";
import {
  Data,
  type DecodeOptions,
  digestSha256,
  type Interest,
  MAX_PACKET_SIZE,
  SignatureType,
} from "../ndn/packet/mod.ts";
import type { Certificate } from "../ndn/security/mod.ts";
import { DecodeError, type DecodeErrorCode, Element, TlvType, tryDecode } from "../ndn/tlv/mod.ts";
import { attempt } from "./attempt.ts";
import { structureIn } from "./management.ts";

type PacketKind = "Interest" | "Data" | "Nack" | "IDLE packet" | "fragment";

interface Verification {
  verified: boolean;
  certificate: string;
  reason?: string;
}

/** What is found in a packet, beside its tree of elements. */
export interface Inspection {
  valid: boolean;
  size: number;
  /** A `PacketKind`, or the name of a management structure. */
  kind?: string;
  name?: string;
  error?: { code: DecodeErrorCode; offset: number; message: string };
  signature?: Verification;
  notes: string[];
}

/** Why the signature does not hold, or undefined if it does. */
function signatureFault(
  signed: Interest | Data | undefined,
  { publicKey }: Certificate,
): string | undefined {
  if (!signed) return "there is no whole Interest or Data";
  if (publicKey.verify(signed)) return undefined;
  if (!signed.signatureInfo) return "the Interest is not signed";
  if (!signed.signedPortion) return "a signed Interest's name must end with its parameters digest";
  const { type } = signed.signatureInfo;
  if (type === publicKey.signatureType) return "another key signed the packet, or it was altered";
  return `the packet has SignatureType ${type}, and the key makes ${publicKey.signatureType}`;
}

function kindOf(frame: LpPacket, packet: NetworkPacket | undefined): PacketKind {
  if (!packet) return frame.isIdle ? "IDLE packet" : "fragment";
  if (packet instanceof Nack) return "Nack";
  return packet instanceof Data ? "Data" : "Interest";
}

/** Names the flags, if any, with which an invalid packet would decode. */
function suggestFlags(bytes: Uint8Array): string[] {
  const choices: [string, DecodeOptions][] = [
    ["--format02", { format02: true }],
    ["--content-transforms", { contentTransforms: true }],
  ];
  return choices
    .filter(([, options]) => attempt(() => LpPacket.decode(bytes).networkPacket(options)))
    .map(([flag]) => `It decodes with ${flag}.`);
}

/** What is wrong with a packet although it is well formed. */
function remarks(packet: Interest | Data | undefined, size: number): string[] {
  const notes: string[] = [];
  if (packet?.signatureInfo?.type === SignatureType.DigestSha256 && !digestSha256.verify(packet)) {
    notes.push("Its DigestSha256 signature does not hold.");
  }
  if (size > MAX_PACKET_SIZE) {
    notes.push(`Forwarders usually drop packets over ${MAX_PACKET_SIZE} octets.`);
  }
  return notes;
}

export function invalid(size: number, error: DecodeError, notes: string[] = []): Inspection {
  const { code, offset, reason: message } = error;
  return { valid: false, size, error: { code, offset, message }, notes };
}

function verify(packet: Interest | Data | undefined, certificate: Certificate): Verification {
  const reason = signatureFault(packet, certificate);
  return { verified: reason === undefined, certificate: certificate.name.toString(), reason };
}

/** The findings, and what was decoded on the way if the packet is valid. */
export function inspectPacket(
  bytes: Uint8Array,
  options: DecodeOptions,
  certificate?: Certificate,
): { inspection: Inspection; link?: LpPacket; packet?: NetworkPacket } {
  const size = bytes.length;
  try {
    const link = LpPacket.decode(bytes);
    const packet = link.networkPacket(options);
    const inner = packet instanceof Nack ? packet.interest : packet;
    const name = inner?.name.toString();
    const signature = certificate && verify(inner, certificate);
    const notes = remarks(inner, size);
    const inspection = { valid: true, size, kind: kindOf(link, packet), name, signature, notes };
    return { inspection, link, packet };
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return { inspection: invalid(size, error, suggestFlags(bytes)) };
  }
}

/** Checks a management structure, or the entries of a dataset. Undefined for anything else. */
export function inspectStructure(
  bytes: Uint8Array,
  certificate?: Certificate,
): Inspection | undefined {
  const size = bytes.length;
  const whole = new Element(bytes, TlvType.Content, 0, 0, size);
  const structure = structureIn(whole);
  if (!structure) return undefined;
  const entries = structure.type === undefined ? [whole] : whole.children();
  const faultOf = (strict: boolean): DecodeError | void =>
    tryDecode(() => entries.forEach((entry) => structure.decode(entry, { strict })));
  const [fault, strictFault] = [faultOf(false), faultOf(true)];
  if (fault) return invalid(size, fault);
  const notes = [
    ...entries.length > 1 ? [`There are ${entries.length} of them.`] : [],
    ...strictFault ? [`A strict reader refuses it: ${strictFault.message}.`] : [],
  ];
  const signature = certificate && verify(undefined, certificate);
  return { valid: true, size, kind: structure.name, signature, notes };
}
