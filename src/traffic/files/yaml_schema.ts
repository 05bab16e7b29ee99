import {
  decimal,
  duration,
  flag,
  formatVersion,
  integer,
  oneOrMany,
  scalar,
  text,
  uint64,
  z,
} from "../../input/mod.ts";
import { MAX_PACKET_SIZE, Name } from "../../ndn/packet/mod.ts";
import { LIMITS } from "../limits.ts";
import type { ExcludeBound, LoadChange, LoadShape } from "../model.ts";
import { isSigningString, SIGNING_STRINGS } from "./keychain.ts";
import { nameUri } from "./values.ts";

/** The values of `signing` that need no key store. A key is made for the run. */
export const OWN_SIGNINGS = ["digest", "ecdsa-p256", "ecdsa-p384", "ed25519", "rsa"] as const;

const percent = decimal(0, 100);
const size = integer(0, MAX_PACKET_SIZE);
const rate = decimal(LIMITS.leastRate, LIMITS.rate);
const routes = integer(1, LIMITS.routes);
const faces = integer(1, LIMITS.faces).default(1);
const time = duration.refine((value) => value <= LIMITS.time, "expected at most 49 days");
const interval = time.refine((value) => value >= 1000 / LIMITS.rate, "expected at least 0.1us");
// 1.001s is a hair under 1001 ms in binary.
const wholeTime = time
  .refine((value) => Math.abs(value - Math.round(value)) < 1e-6, "expected whole milliseconds")
  .transform((value) => Math.round(value));

const signing = scalar({ type: "string" }, (value, refuse) => {
  const isKnown = (OWN_SIGNINGS as readonly string[]).includes(value) || isSigningString(value);
  return isKnown ? value : refuse(`${OWN_SIGNINGS.join(", ")}, ${SIGNING_STRINGS}`);
});

const excludeBound: z.ZodType<ExcludeBound> = z.union([
  nameUri.refine((uri) => !uri.includes("/") && Name.from(uri).length === 1, {
    message: "expected one name component",
  }),
  z.strictObject({
    randomBytes: integer(1, 255).describe("A random component of this many octets"),
  }).transform(({ randomBytes }) => randomBytes),
]);

function hasAnyKey(value: object): boolean {
  return Object.keys(value).length > 0;
}

const selectors = z.strictObject({
  minSuffixComponents: size.describe("The field MinSuffixComponents"),
  maxSuffixComponents: size.describe("The field MaxSuffixComponents"),
  childSelector: integer(0, 1).describe("The field ChildSelector"),
  exclude: oneOrMany(
    z.strictObject({
      from: excludeBound.describe("The component at which the range begins"),
      to: excludeBound.describe("The component at which the range ends"),
    }).partial()
      .refine(hasAnyKey, "give from, to or both"),
  ).describe("The ranges of components to exclude"),
}).partial().refine(hasAnyKey, "give at least one selector");

const clientPattern = z.strictObject({
  weight: decimal(0, 1e9).describe("Its share of the Interests. Default: 1"),
  names: z.enum(["fixed", "random", "sequential", "decimal", "zipf"]).describe(
    "What follows the name: nothing (`fixed`, the default), `random` octets, a `seq=` " +
      "number (`sequential`, or drawn by `zipf`), or `decimal` digits",
  ),
  randomBytes: integer(1, MAX_PACKET_SIZE).describe("How many random octets. Default: 8"),
  first: uint64.describe("The first number. Default: 0"),
  population: integer(1, LIMITS.population).describe(
    "How many names. Numbers go round; random names are drawn evenly",
  ),
  exponent: decimal(0, 10).describe("The exponent of Zipf's law. Default: 1"),
  routes: routes.describe("Spreads the names over `NAME/00000`, `NAME/00001` and so on"),
  nameLength: size.describe(
    "Pads names to this many octets, in components of about 16. A longer name is an error",
  ),
  repeatPercent: percent.describe("The share of Interests that reuse one of the last 1,000 names"),
  duplicateNoncePercent: percent.describe(
    "The share of Interests that reuse one of the last 1,000 Nonces",
  ),
  canBePrefix: flag.describe("The field CanBePrefix"),
  mustBeFresh: flag.describe("The field MustBeFresh"),
  forwardingHint: oneOrMany(nameUri).describe("The names in the ForwardingHint"),
  lifetime: wholeTime.describe("The InterestLifetime"),
  hopLimit: integer(0, 255).describe("The field HopLimit"),
  nextHopFaceId: uint64.describe("The field NextHopFaceId"),
  parameters: text.describe("The ApplicationParameters"),
  parameterBytes: size.describe("Random ApplicationParameters of this many octets"),
  signing: signing.describe(
    "Signs each Interest: `digest`; a new `ecdsa-p256`, `ecdsa-p384`, `ed25519` or `rsa` " +
      "key; or a `SigningInfo`",
  ),
  selectors: selectors.describe(
    "Selectors. They go in packet format 0.2, which current forwarders drop",
  ),
  scope: integer(0, 2).describe("The Scope, in packet format 0.2 too"),
  expectContent: text.describe("Any other Content counts as wrong"),
  expectBytes: size.describe("Content of any other size counts as wrong"),
  verify: text.describe("An ndnsec certificate file, whose key must sign each Data"),
}).partial().extend({ name: nameUri.describe("What the Interests' names begin with") });

const serverPattern = z.strictObject({
  routes: routes.describe(
    "Registers this many numbered prefixes. More than 256 on a face go straight into the " +
      "FIB",
  ),
  suffix: nameUri.describe("Components that the Data's name has after the Interest's"),
  content: text.describe("The Content"),
  contentBytes: size.describe("Random Content of this many octets"),
  contentType: uint64.describe("The field ContentType"),
  freshnessPeriod: wholeTime.describe("The field FreshnessPeriod"),
  freshness: wholeTime.describe("The older name of `freshnessPeriod`"),
  delay: time.describe("The wait before each answer"),
  signing: signing.describe(
    "Signs each Data, with the same values as for a client. Default: `digest`",
  ),
  nackPercent: percent.describe("The share of Interests that get a Nack"),
  nackReason: z.enum(["NoRoute", "Congestion", "Duplicate", "None"]).describe(
    "The reason in those Nacks. Default: `NoRoute`",
  ),
  silencePercent: percent.describe("The share of Interests that get no answer"),
  verify: text.describe("An ndnsec certificate file, whose key must sign each Interest"),
}).partial().extend({ name: nameUri.describe("The prefix that it serves") });

const load = z.strictObject({
  window: integer(1, LIMITS.pending).transform((size): LoadShape => ({ kind: "window", size }))
    .describe(
      "Keeps so many Interests pending on each consumer. A name that is already pending " +
        "holds up every pattern",
    ),
  rate: rate.transform((rate): LoadShape => ({ kind: "constant", rate })).describe(
    "A constant rate, in Interests a second",
  ),
  interval: interval.transform((every): LoadShape => ({ kind: "constant", rate: 1000 / every }))
    .describe("A constant time between Interests"),
  poisson: rate.transform((rate): LoadShape => ({ kind: "poisson", rate })).describe(
    "This mean rate, with exponential gaps",
  ),
  burst: z.strictObject({
    size: integer(1, LIMITS.pending).describe("How many"),
    every: interval.describe("How often"),
  })
    .refine(({ size, every }) => size / every * 1000 <= LIMITS.rate, {
      message: `expected at most ${LIMITS.rate} Interests a second`,
    })
    .transform((burst): LoadShape => ({ kind: "burst", ...burst })).describe(
      "Several Interests at once",
    ),
  ramp: z.strictObject({
    from: decimal(0, LIMITS.rate).describe("The rate at the start"),
    to: rate.describe("The rate at the end"),
    over: interval.describe("The time between them"),
  })
    .transform((ramp): LoadShape => ({ kind: "ramp", ...ramp })).describe(
      "A rate that changes evenly, and then stays",
    ),
}).partial()
  .refine((given) => Object.keys(given).length === 1, {
    message: "give one of window, rate, interval, poisson, burst and ramp",
  })
  .transform((given) => Object.values(given)[0]!);

const change = z.strictObject({
  rate: rate.describe(
    "The new rate of all consumers together. A Poisson load stays one, any other becomes " +
      "constant, and Interests still held up are never sent",
  ),
  lossPercent: percent.describe(
    "Replaces every server pattern's `silencePercent` for later Interests. Loss comes " +
      "before `nackPercent`",
  ),
  delay: time.describe("Replaces every server pattern's `delay` for later Interests"),
}).partial();
const changeTime = duration.refine(
  (value) => value <= LIMITS.changeTime,
  "expected at most 24 days",
);

function changesSomething({ rate, lossPercent, delay }: LoadChange): boolean {
  return (rate ?? lossPercent ?? delay) !== undefined;
}

const EMPTY_CHANGE = "give rate, lossPercent or delay";

/** Reads a change as a user writes it, such as `{ rate: "2000", delay: "5ms" }`. */
export const loadChangeSchema: z.ZodType<LoadChange> = change.refine(
  changesSomething,
  EMPTY_CHANGE,
);

function patternsOf<Pattern>(pattern: z.ZodType<Pattern>): z.ZodType<Pattern[]> {
  return z.array(pattern).min(1, "give at least one pattern")
    .max(LIMITS.patterns, `give at most ${LIMITS.patterns} patterns`);
}

export const yamlSchema = z.strictObject({
  format: formatVersion,
  seed: integer(0, 2 ** 32 - 1).optional().describe(
    "Repeats patterns, names, content and Poisson times, but never Nonces. The choices of " +
      "several producers also depend on timing",
  ),
  threads: integer(1, LIMITS.threads).optional().describe(
    "The threads that serve the faces. Default: the cores less one, at most 2. Logging packets, or `server.count`, needs " +
      "one",
  ),
  client: z.strictObject({
    load: load.optional().describe(
      "When to send: one of the keys below. Default: one Interest a second",
    ),
    count: integer().optional().describe(
      "Ends the run after so many Interests. With neither this nor `duration`, Ctrl-C does",
    ),
    duration: time.optional().describe("Ends the sending after this time"),
    consumers: faces.describe("Faces that share the rate, the count and the sequence numbers"),
    patterns: patternsOf(clientPattern).describe("What to ask for"),
  }).optional().describe("The side that sends Interests"),
  server: z.strictObject({
    count: integer().optional().describe("Ends the run after so many Interests"),
    producers: faces.describe("Faces that share out the prefixes"),
    patterns: patternsOf(serverPattern).describe("How to answer"),
  }).optional().describe("The side that answers"),
  changes: z.array(
    change.extend({ at: changeTime.describe("The time since the start") }).refine(
      changesSomething,
      EMPTY_CHANGE,
    ),
  )
    .optional().describe(
      "Changes during the run. Equal times apply in order, and each command applies its own " +
        "side's by its own clock",
    ),
});

export type ClientEntry = z.output<typeof clientPattern>;
export type ServerEntry = z.output<typeof serverPattern>;

/** The format of a feed file in YAML, for editors. */
export const trafficFileSchema: z.ZodType = yamlSchema;
