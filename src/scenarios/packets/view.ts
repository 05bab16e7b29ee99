// Reads a frame into the fields that patterns match.
import { LpPacket, Nack, type NetworkPacket } from "../../ndn/lp/mod.ts";
import {
  controlParametersCodec,
  controlResponseCodec,
  faceEventNotificationCodec,
  LOCALHOP_PREFIX,
  LOCALHOST_PREFIX,
  MgmtType,
} from "../../ndn/mgmt/mod.ts";
import {
  Data,
  type DecodeOptions,
  type Interest,
  type Name,
  Segment,
  SequenceNum,
  SignatureInfo,
  Version,
} from "../../ndn/packet/mod.ts";
import { DecodeError, readElements, tryDecode, type Uint64 } from "../../ndn/tlv/mod.ts";
import { LINK_NUMBERS } from "../language/fields.ts";
import type { Scalar } from "./scope.ts";

/** The value of a field, a list or a record. */
export type FieldValue = Scalar | undefined | readonly FieldValue[] | FieldValues;
export interface FieldValues {
  readonly [key: string]: FieldValue;
}

/** A frame, or the packet that several fragments make. */
export interface View {
  /** The first field says what kind of packet it is. */
  readonly fields: FieldValues;
  /** The octets inside the LpPacket, or the whole frame when that is malformed. */
  readonly wire: Uint8Array;
  readonly packet?: NetworkPacket;
  readonly name?: Name;
}

/** A forwarder need not check these, so a packet that has them can still be told apart. */
const LENIENT: DecodeOptions = {
  checkParametersDigest: false,
  format02: true,
  contentTransforms: true,
};

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

export function isManagementName(name: Name): boolean {
  return LOCALHOST_PREFIX.isPrefixOf(name) || LOCALHOP_PREFIX.isPrefixOf(name);
}

function interestFields(interest: Interest): FieldValues {
  const { canBePrefix, mustBeFresh, forwardingHint, nonce, lifetime, hopLimit } = interest;
  const parameters = interest.applicationParameters;
  const applicationParameters = parameters && utf8.decode(parameters);
  return {
    canBePrefix,
    mustBeFresh,
    forwardingHint,
    nonce,
    lifetime,
    hopLimit,
    applicationParameters,
  };
}

/** A forwarder sends RIB commands of its own, as in `/localhost/nlsr/rib/register/PARAMETERS`. */
function commandFields({ name, signatureInfo }: Interest): FieldValues {
  if (name.length < 5 || name.at(2)?.text !== "rib") return {};
  const parameters = tryDecode(() => controlParametersCodec.decode(name.at(4)!.value));
  if (parameters instanceof DecodeError) return {};
  // In the older format of a signed Interest, the name ends with SignatureInfo and the signature.
  const info = signatureInfo ?? tryDecode(() => SignatureInfo.decode(name.at(-2)!.value));
  return {
    ...parameters,
    keyLocator: info instanceof DecodeError ? undefined : info.keyLocator?.name,
  };
}

function managementFields({ content }: Data): FieldValues {
  if (content[0] === MgmtType.ControlResponse) {
    const { statusCode, statusText, body } = controlResponseCodec.decode(content, {
      strict: false,
    });
    return { status: statusCode, text: statusText, ...body, body: body !== undefined };
  }
  if (content[0] !== MgmtType.FaceEventNotification) return {};
  const { faceEventKind, ...details } = faceEventNotificationCodec.decode(content);
  return { event: faceEventKind, ...details };
}

function dataFields(data: Data): FieldValues {
  const managed = isManagementName(data.name) ? tryDecode(() => managementFields(data)) : {};
  return {
    ...managed instanceof DecodeError ? {} : managed,
    data: data.name,
    contentType: data.contentType,
    freshnessPeriod: data.freshnessPeriod,
    finalBlockId: data.finalBlockId?.toString(),
    compressionType: data.compressionType,
    encryptionType: data.encryptionType,
    content: data.hasContent ? utf8.decode(data.content) : undefined,
    contentSize: data.content.length,
    signatureType: data.signatureInfo.type,
    version: Version.read(data.name.at(-1)) ?? Version.read(data.name.at(-2)),
    segment: Segment.read(data.name.at(-1)),
    sequenceNum: SequenceNum.read(data.name.at(-1)),
  };
}

function networkFields(link: LpPacket, packet: NetworkPacket | undefined): FieldValues {
  if (packet === undefined) {
    return link.isIdle ? { idle: true } : { fragment: link.get("fragIndex") ?? 0 };
  }
  if (packet instanceof Data) return dataFields(packet);
  if (!(packet instanceof Nack)) {
    return { interest: packet.name, ...interestFields(packet), ...commandFields(packet) };
  }
  const { interest, rawReason } = packet;
  return { nack: interest.name, reason: rawReason ?? 0, ...interestFields(interest) };
}

/** The ExpirationPeriod of a prefix announcement, if it has one that can be read. */
function periodOf({ content = new Uint8Array() }: Data): Uint64 | undefined {
  const period = tryDecode(() =>
    readElements(content).find(({ type }) => type === MgmtType.ExpirationPeriod)?.integer()
  );
  return period instanceof DecodeError ? undefined : period;
}

function linkFields(link: LpPacket): FieldValues {
  const announcement = link.get("prefixAnnouncement");
  const numbers = Object.keys(LINK_NUMBERS) as (keyof typeof LINK_NUMBERS)[];
  return {
    ...Object.fromEntries(numbers.map((field) => [field, link.get(field)])),
    pitToken: link.get("pitToken"),
    acks: link.list("ack"),
    nonDiscovery: link.has("nonDiscovery"),
    prefixAnnouncement: announcement?.name.slice(0, -3),
    announcementPeriod: announcement && periodOf(announcement),
  };
}

/** `frames` are the fragments from which `frame` was reassembled. */
export function viewOf(frame: Uint8Array, frames: readonly Uint8Array[] = [frame]): View {
  const link = tryDecode(() => LpPacket.decode(frame));
  if (link instanceof DecodeError) return { fields: { malformed: link.message }, wire: frame };
  const wire = link.get("fragment") ?? new Uint8Array();
  const outer = {
    ...linkFields(link),
    size: wire.length,
    fragments: frames.length,
    frameSize: frames.reduce((largest, { length }) => Math.max(largest, length), 0),
  };
  const packet = tryDecode(() => link.networkPacket(LENIENT));
  if (packet instanceof DecodeError) {
    return { fields: { malformed: packet.message, ...outer }, wire };
  }
  const name = packet instanceof Nack ? packet.interest.name : packet?.name;
  return { fields: { ...networkFields(link, packet), ...outer }, wire, packet, name };
}

/** The name that a packet's label stands for. That of a Data ends in its implicit digest. */
export function labelName({ packet, name }: View): Name | undefined {
  return packet instanceof Data ? packet.fullName : name;
}
