// The fields that a scenario can set in a packet, and match in one.
import { CachePolicyType, NackReason } from "../../ndn/lp/mod.ts";
import {
  type Codec,
  controlParametersCodec,
  faceEventNotificationCodec,
  MgmtType,
} from "../../ndn/mgmt/mod.ts";
import { ContentType } from "../../ndn/packet/mod.ts";
import {
  FLAG,
  HEX,
  MILLISECONDS,
  NAME,
  NUMBER,
  type ScalarType,
  STRATEGY,
  TEXT,
} from "./values.ts";

/** A field that holds any number of values or of records. */
export interface ListField {
  readonly kind: "list";
  readonly item: ScalarType | RecordField;
}

/** A field that holds other fields. */
export interface RecordField {
  readonly kind: "record";
  readonly fields: FieldTable;
}

export type AnyField = ScalarType | ListField | RecordField;
export type FieldTable = Readonly<Record<string, AnyField>>;

export const REASON: ScalarType = { kind: "number", values: NackReason };

export const INTEREST_FIELDS = {
  canBePrefix: FLAG,
  mustBeFresh: FLAG,
  nonce: { kind: "number", maximum: 0xffff_ffff } as ScalarType,
  lifetime: MILLISECONDS,
  hopLimit: { kind: "number", maximum: 255 } as ScalarType,
} as const;

export const DATA_FIELDS = {
  contentType: { kind: "number", values: ContentType } as ScalarType,
  freshnessPeriod: MILLISECONDS,
  finalBlockId: TEXT,
  compressionType: NUMBER,
  encryptionType: NUMBER,
} as const;

/** The NDNLPv2 fields that hold one number. */
export const LINK_NUMBERS = {
  sequence: NUMBER,
  fragIndex: NUMBER,
  fragCount: NUMBER,
  incomingFaceId: NUMBER,
  nextHopFaceId: NUMBER,
  cachePolicy: { kind: "number", values: CachePolicyType, maximum: 1 } as ScalarType,
  congestionMark: NUMBER,
  txSequence: NUMBER,
} as const;

/** What can be matched in any received packet. */
export const SEEN_LINK_FIELDS: FieldTable = {
  ...LINK_NUMBERS,
  pitToken: HEX,
  acks: { kind: "list", item: NUMBER },
  nonDiscovery: FLAG,
  prefixAnnouncement: NAME,
  announcementPeriod: MILLISECONDS,
  size: NUMBER,
  fragments: NUMBER,
  frameSize: NUMBER,
};

export const SEEN_INTEREST_FIELDS: FieldTable = {
  ...INTEREST_FIELDS,
  forwardingHint: { kind: "list", item: NAME },
  applicationParameters: TEXT,
};

export const SEEN_DATA_FIELDS: FieldTable = {
  ...DATA_FIELDS,
  content: TEXT,
  contentSize: NUMBER,
  signatureType: NUMBER,
  version: NUMBER,
  segment: NUMBER,
  sequenceNum: NUMBER,
};

/** The fields of a management structure. */
export function fieldsOf(codec: Pick<Codec<object>, "fields">): FieldTable {
  const entries = Object.entries(codec.fields).map(([key, field]): [string, AnyField] => {
    if ("codec" in field) {
      const record: RecordField = { kind: "record", fields: fieldsOf(field.codec) };
      return [key, field.kind === "list" ? { kind: "list", item: record } : record];
    }
    if (field.type === MgmtType.Strategy) return [key, STRATEGY];
    return [key, field.type === MgmtType.ExpirationPeriod ? MILLISECONDS : field];
  });
  return Object.fromEntries(entries);
}

export const PARAMETER_FIELDS = fieldsOf(controlParametersCodec) as Readonly<
  Record<string, ScalarType>
>;

export const EVENT_FIELDS: FieldTable = fieldsOf(faceEventNotificationCodec);
