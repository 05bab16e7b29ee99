// What a scenario may say about a packet that it gets.
import { z } from "../../input/mod.ts";
import {
  EVENT_FIELDS,
  type FieldTable,
  PARAMETER_FIELDS,
  REASON,
  SEEN_DATA_FIELDS,
  SEEN_INTEREST_FIELDS,
  SEEN_LINK_FIELDS,
} from "./fields.ts";
import { type Pattern, patternOf, patternsOf, type RecordPattern } from "./pattern.ts";
import { FLAG, identifier, NAME, NUMBER, packetLabel, TEXT } from "./values.ts";
import { meaningOf } from "./meanings.ts";

/** Only the stated fields are matched. */
export interface Expectation {
  /** The label of a packet that this one must repeat. */
  readonly packet?: string;
  /** Gives the received packet a label. */
  readonly as?: string;
  readonly pattern: RecordPattern;
}

const { faceEventKind, ...EVENT_DETAILS } = EVENT_FIELDS;

/** The first field of each table is the key that selects it. */
const KINDS: readonly FieldTable[] = [
  { interest: NAME, ...SEEN_INTEREST_FIELDS, ...PARAMETER_FIELDS, keyLocator: NAME },
  { data: NAME, ...SEEN_DATA_FIELDS },
  { nack: NAME, reason: REASON, ...SEEN_INTEREST_FIELDS },
  { status: NUMBER, text: TEXT, body: FLAG, data: NAME, ...SEEN_DATA_FIELDS, ...PARAMETER_FIELDS },
  { event: faceEventKind!, data: NAME, ...SEEN_DATA_FIELDS, ...EVENT_DETAILS },
  { idle: FLAG },
  { fragment: NUMBER },
];

function toExpectation({ packet, as, ...fields }: Record<string, unknown>): Expectation {
  const pattern: RecordPattern = { shape: "record", fields: fields as Record<string, Pattern> };
  return { packet: packet as string | undefined, as: as as string | undefined, pattern };
}

/** The schema of an expectation with further keys, which stay out of its pattern. */
export function expectationWith<Extra extends z.ZodRawShape>(
  extra: Extra,
): z.ZodType<Expectation & z.output<z.ZodObject<Extra>>> {
  const common = {
    ...patternsOf(SEEN_LINK_FIELDS),
    as: identifier.optional().describe("Labels the packet"),
    ...extra,
  };
  const byKind = KINDS.map((table) => {
    const [key, field] = Object.entries(table)[0]!;
    return z.strictObject({
      ...patternsOf(table),
      [key]: patternOf(field).describe(meaningOf(key)),
      ...common,
    });
  });
  const repeated = patternsOf({ reason: REASON, ...SEEN_INTEREST_FIELDS });
  return z.union([
    ...byKind,
    z.strictObject({
      packet: identifier.describe(
        "The same octets as the packet with this label, but for an Interest's HopLimit, " +
          "lifetime and added Nonce. The bare label means the same",
      ),
      ...repeated,
      ...common,
    }),
    packetLabel.transform((word) => word === "anything" ? {} : { packet: word }),
  ]).transform((stated) => {
    const entries = Object.entries(stated);
    const own = Object.fromEntries(entries.filter(([key]) => !(key in extra)));
    const further = Object.fromEntries(entries.filter(([key]) => key in extra));
    return { ...toExpectation(own), ...further as z.output<z.ZodObject<Extra>> };
  });
}
