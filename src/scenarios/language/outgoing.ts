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
).register(z.globalRegistry, { title: "TLV" });

const octets = z.union([
  text,
  z.strictObject({ hex: template(HEX).describe("These octets") }),
  z.strictObject({ size: integer(0, MAX_SIZE).describe("So many octets of filler") }),
  z.strictObject({ packet: identifier.describe("The packet with this label") }),
]);

/** Text, hex, so many octets of filler, or a labelled packet. */
export type Octets = z.output<typeof octets>;

const signing = z.union([
  text.transform((key) => ({ key })),
  z.strictObject({
    key: text.default("digest").describe(
      "`digest`, `hmac`, `rsa`, `ecdsa-p256`, `ecdsa-p384`, `ed25519`, or one from `keys`",
    ),
    format: z.enum(["signed-interest", "signed-name", "unsigned"]).optional().describe(
      "The form of a command's signature",
    ),
    age: duration.optional().describe("Puts the signature's time so far into the past"),
    ahead: duration.optional().describe("Puts the signature's time so far into the future"),
    nonce: template(HEX).optional().describe("The SignatureNonce"),
    seqNum: template(NUMBER).optional().describe("The SignatureSeqNum"),
    keyDigest: flag.optional().describe("Puts a KeyDigest into the KeyLocator"),
    corrupt: flag.optional().describe("Makes the signature wrong"),
  }),
]);

/** The key that signs a packet, and what to get wrong. */
export type SigningSpec = Partial<Extract<z.output<typeof signing>, { age?: unknown }>> & {
  key: string;
};

const indexRange = z.strictObject({
  from: integer(0, 9999).describe("The first index"),
  to: integer(0, 9999).describe("The last index"),
})
  .refine(({ from, to }) => from <= to, "from is above to")
  .transform(({ from, to }) => Array.from({ length: to - from + 1 }, (_, index) => from + index));

const link = z.strictObject({
  ...optionalEach(LINK_NUMBERS, template),
  pitToken: z.union([z.literal("absent"), template(HEX)]).optional().describe(
    "The PitToken. Unless this is stated, an answer returns the one that it got",
  ),
  pitTokenOf: template(NAME).optional().describe(
    "Returns the PitToken, if any, that came with the Interest of this name",
  ),
  acks: oneOrMany(template(NUMBER)).optional().describe("Ack fields"),
  nonDiscovery: flag.optional().describe("The field NonDiscovery"),
  prefixAnnouncement: template(NAME).optional().describe("A PrefixAnnouncement for this name"),
  wrap: flag.optional().describe("Sends an LpPacket even with no field"),
  fragments: z.strictObject({
    count: integer(1, 10_000).describe("How many it is cut into"),
    order: z.union([z.array(integer(0, 9999)), indexRange]).optional().describe(
      "Those to send. It may leave out or repeat some, or be a range",
    ),
  }).optional().describe("Sends it in fragments, numbered from `sequence` on"),
  split: oneOrMany(integer(1, MAX_SIZE)).optional().describe(
    "Cuts it at these offsets into several writes, each read before the next",
  ),
  chunk: integer(1, MAX_SIZE).optional().describe(
    "Cuts it into writes of this size, each read before the next",
  ),
  slice: z.tuple([integer(), integer().optional()]).optional().describe(
    "Sends only the octets between these offsets",
  ),
  unframed: flag.optional().describe("State this whenever a stream is left in mid-frame"),
  as: identifier.optional().describe("Labels the packet"),
});

const interestFields = {
  ...optionalEach(INTEREST_FIELDS, template),
  nonce: z.union([z.literal("absent"), template(INTEREST_FIELDS.nonce)]).optional().describe(
    "The Nonce. Default: a random one",
  ),
  forwardingHint: oneOrMany(template(NAME)).optional().describe("The names in the ForwardingHint"),
  applicationParameters: octets.optional().describe("The ApplicationParameters"),
  selectors: z.strictObject({
    minSuffixComponents: integer().describe("The field MinSuffixComponents"),
    maxSuffixComponents: integer().describe("The field MaxSuffixComponents"),
    childSelector: integer().describe("The field ChildSelector"),
    mustBeFresh: flag.describe("MustBeFresh, inside the Selectors"),
  }).partial().optional().describe("The Selectors of packet format 0.2"),
  scope: integer().optional().describe("The Scope of packet format 0.2"),
  signed: signing.optional().describe("The key that signs it, or a map"),
  size: integer(1, MAX_SIZE).optional().describe("Pads the whole packet to this many octets"),
};

const reason = template(REASON).optional().describe("The NackReason");

const interest = link.extend({
  interest: template(NAME).describe("Sends an Interest of this name"),
  ...interestFields,
});
const nack = link.extend({
  nack: template(NAME).describe(
    "Sends a Nack. It returns the last Interest of this name that the face got, unless " +
      "Interest fields are stated",
  ),
  reason,
  ...interestFields,
});
const data = link.extend({
  data: template(NAME).describe("Sends Data of this name"),
  ...optionalEach(DATA_FIELDS, template),
  content: octets.optional().describe("The Content"),
  signed: signing.optional().describe("The key that signs it, or a map"),
  size: integer(1, MAX_SIZE).optional().describe("Pads the whole packet to this many octets"),
});

const commandPath = scalar(
  { type: "string" },
  (value, refuse) => /^[\w-]+\/[\w-]+$/.test(value) ? value : refuse("module/verb"),
);

/** A management command. */
export const commandSchema = link.extend({
  command: commandPath.describe(
    "Sends this management command, as `MODULE/VERB`. The fields of ControlParameters " +
      "stand beside it",
  ),
  ...optionalEach(PARAMETER_FIELDS as Record<string, typeof NUMBER>, template),
  parameters: tlv.optional().describe("Raw ControlParameters, in place of their fields"),
  lifetime: template(INTEREST_FIELDS.lifetime).optional().describe("The InterestLifetime"),
  prefix: template(NAME).optional().describe("Replaces `/localhost/nfd`"),
  signed: signing.optional().describe(
    "The key that signs it, or a map. Default: DigestSha256, or in the RIB module an HMAC " +
      "under a key name of its own, since NFD refuses the RIB commands of one key when " +
      "they overtake each other",
  ),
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
  link.extend({ tlv: tlv.describe("Sends any octets") }),
  link.extend({
    packet: identifier.describe(
      "Sends the packet with this label again, as the bare label does; with `reason`, as a " +
        "Nack",
    ),
    reason,
    nonce: template(INTEREST_FIELDS.nonce).optional().describe("Sends it under this other Nonce"),
  }),
  link.extend({ idle: flag.describe("Sends an LpPacket with no Fragment") }),
  packetLabel.transform((packet) => ({ packet })),
]).superRefine((spec, context) => {
  const message = contradiction(spec);
  if (message) context.addIssue({ code: "custom", message });
}) as z.ZodType<Outgoing>;
