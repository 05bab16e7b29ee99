// What a scenario may say about a packet that it sends.
import {
  duration,
  flag,
  integer,
  oneOrMany,
  parseWhole,
  scalar,
  text,
  z,
} from "../../input/mod.ts";
import { MgmtType } from "../../ndn/mgmt/mod.ts";
import { TlvType } from "../../ndn/tlv/mod.ts";
import { DATA_FIELDS, INTEREST_FIELDS, LINK_NUMBERS, PARAMETER_FIELDS, REASON } from "./fields.ts";
import {
  HEX,
  identifier,
  NAME,
  NUMBER,
  optionalEach,
  packetLabel,
  template,
  type ValueTemplate,
} from "./values.ts";

const MAX_SIZE = 2 ** 20;

/** Octets: hex, a name's components, a list of parts, or elements by type. */
export type Tlv = ValueTemplate | readonly Tlv[] | { readonly [type: string]: Tlv };

const ELEMENT_TYPES: Readonly<Record<string, number>> = { ...MgmtType, ...TlvType };

/** The TLV-TYPE that a key of a TLV template stands for. */
export function elementType(key: string): number | undefined {
  if (Object.hasOwn(ELEMENT_TYPES, key)) return ELEMENT_TYPES[key];
  const number = parseWhole(key.replace(/^type /, ""));
  return number !== undefined && number >= 0n && number < 2n ** 32n ? Number(number) : undefined;
}

const elementKey = scalar(
  { type: "string" },
  (key, refuse) =>
    elementType(key) !== undefined || ["packet", "fill", "overlong"].includes(key)
      ? key
      : refuse("an element's name or TLV-TYPE, packet, fill or overlong"),
);

const tlv: z.ZodType<Tlv> = z.lazy(() =>
  z.union([
    template(HEX),
    template(NAME),
    z.array(tlv),
    z.strictObject({ packet: identifier }),
    z.strictObject({ fill: integer(0, MAX_SIZE).transform(String) }),
    // A JavaScript object would reorder keys that are numbers, so each element has its own map.
    z.record(elementKey, tlv).refine(
      (element) => Object.keys(element).length === 1 && !("packet" in element || "fill" in element),
      "write one element in each map, and a list for several",
    ),
  ])
);

const octets = z.union([
  text,
  z.strictObject({ hex: template(HEX) }),
  z.strictObject({ size: integer(0, MAX_SIZE) }),
  z.strictObject({ packet: identifier }),
]);

/** Text, hex, so many octets of filler, or a labelled packet. */
export type Octets = z.output<typeof octets>;

const signing = z.union([
  text.transform((key) => ({ key })),
  z.strictObject({
    key: text.default("digest"),
    format: z.enum(["signed-interest", "signed-name", "unsigned"]).optional(),
    age: duration.optional(),
    ahead: duration.optional(),
    nonce: template(HEX).optional(),
    seqNum: template(NUMBER).optional(),
    keyDigest: flag.optional(),
    corrupt: flag.optional(),
  }),
]);

/** The key that signs a packet, and what to get wrong. */
export type SigningSpec = Partial<Extract<z.output<typeof signing>, { age?: unknown }>> & {
  key: string;
};

const indexRange = z.strictObject({ from: integer(0, 9999), to: integer(0, 9999) })
  .refine(({ from, to }) => from <= to, "from is above to")
  .transform(({ from, to }) => Array.from({ length: to - from + 1 }, (_, index) => from + index));

const link = z.strictObject({
  ...optionalEach(LINK_NUMBERS, template),
  pitToken: z.union([z.literal("absent"), template(HEX)]).optional(),
  pitTokenOf: template(NAME).optional(),
  acks: oneOrMany(template(NUMBER)).optional(),
  nonDiscovery: flag.optional(),
  prefixAnnouncement: template(NAME).optional(),
  wrap: flag.optional(),
  fragments: z.strictObject({
    count: integer(1, 10_000),
    order: z.union([z.array(integer(0, 9999)), indexRange]).optional(),
  }).optional(),
  split: oneOrMany(integer(1, MAX_SIZE)).optional(),
  chunk: integer(1, MAX_SIZE).optional(),
  slice: z.tuple([integer(), integer().optional()]).optional(),
  unframed: flag.optional(),
  as: identifier.optional(),
});

const interestFields = {
  ...optionalEach(INTEREST_FIELDS, template),
  nonce: z.union([z.literal("absent"), template(INTEREST_FIELDS.nonce)]).optional(),
  forwardingHint: oneOrMany(template(NAME)).optional(),
  applicationParameters: octets.optional(),
  selectors: z.strictObject({
    minSuffixComponents: integer(),
    maxSuffixComponents: integer(),
    childSelector: integer(),
    mustBeFresh: flag,
  }).partial().optional(),
  scope: integer().optional(),
  signed: signing.optional(),
  size: integer(1, MAX_SIZE).optional(),
};

const reason = template(REASON).optional();

const interest = link.extend({ interest: template(NAME), ...interestFields });
const nack = link.extend({ nack: template(NAME), reason, ...interestFields });
const data = link.extend({
  data: template(NAME),
  ...optionalEach(DATA_FIELDS, template),
  content: octets.optional(),
  signed: signing.optional(),
  size: integer(1, MAX_SIZE).optional(),
});

const commandPath = scalar(
  { type: "string" },
  (value, refuse) => /^[\w-]+\/[\w-]+$/.test(value) ? value : refuse("module/verb"),
);

/** A management command. */
export const commandSchema = link.extend({
  command: commandPath,
  ...optionalEach(PARAMETER_FIELDS as Record<string, typeof NUMBER>, template),
  parameters: tlv.optional(),
  lifetime: template(INTEREST_FIELDS.lifetime).optional(),
  prefix: template(NAME).optional(),
  signed: signing.optional(),
});

/** How a packet is wrapped and written. */
export type LinkSpec = z.output<typeof link>;
export type InterestSpec = z.output<z.ZodObject<typeof interestFields>>;
export type DataSpec = z.output<typeof data>;
export type CommandSpec = LinkSpec & {
  command: string;
  name?: ValueTemplate;
  faceId?: ValueTemplate;
  uri?: ValueTemplate;
  strategy?: ValueTemplate;
  origin?: ValueTemplate;
  expirationPeriod?: ValueTemplate;
  parameters?: Tlv;
  lifetime?: ValueTemplate;
  prefix?: ValueTemplate;
  signed?: SigningSpec;
};

/** A packet to send. */
export type Outgoing =
  | z.output<typeof interest>
  | z.output<typeof nack>
  | DataSpec
  | CommandSpec
  | LinkSpec & { tlv: Tlv }
  | LinkSpec & { packet: string; reason?: ValueTemplate; nonce?: ValueTemplate }
  | LinkSpec & { idle: boolean };

/** Says which key would be ignored. */
function contradiction(spec: object): string | undefined {
  const stated = (...keys: string[]): string | undefined => keys.find((key) => key in spec);
  const padded = stated("size") && stated("content", "applicationParameters");
  if (padded) return `size takes the place of ${padded}; state only one`;
  if (stated("slice") && stated("fragments")) return "slice does not apply to fragments";
  return "idle" in spec && !spec.idle ? "idle can only be true" : undefined;
}

export const outgoingSchema = z.union([
  interest,
  data,
  nack,
  commandSchema,
  link.extend({ tlv }),
  link.extend({ packet: identifier, reason, nonce: template(INTEREST_FIELDS.nonce).optional() }),
  link.extend({ idle: flag }),
  packetLabel.transform((packet) => ({ packet })),
]).superRefine((spec, context) => {
  const message = contradiction(spec);
  if (message) context.addIssue({ code: "custom", message });
}) as z.ZodType<Outgoing>;
