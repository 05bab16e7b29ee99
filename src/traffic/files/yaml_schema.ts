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
  z.strictObject({ randomBytes: integer(1, 255) }).transform(({ randomBytes }) => randomBytes),
]);

function hasAnyKey(value: object): boolean {
  return Object.keys(value).length > 0;
}

const selectors = z.strictObject({
  minSuffixComponents: size,
  maxSuffixComponents: size,
  childSelector: integer(0, 1),
  exclude: oneOrMany(
    z.strictObject({ from: excludeBound, to: excludeBound }).partial()
      .refine(hasAnyKey, "give from, to or both"),
  ),
}).partial().refine(hasAnyKey, "give at least one selector");

const clientPattern = z.strictObject({
  weight: decimal(0, 1e9),
  names: z.enum(["fixed", "random", "sequential", "decimal", "zipf"]),
  randomBytes: integer(1, MAX_PACKET_SIZE),
  first: uint64,
  population: integer(1, LIMITS.population),
  exponent: decimal(0, 10),
  routes,
  nameLength: size,
  repeatPercent: percent,
  duplicateNoncePercent: percent,
  canBePrefix: flag,
  mustBeFresh: flag,
  forwardingHint: oneOrMany(nameUri),
  lifetime: wholeTime,
  hopLimit: integer(0, 255),
  nextHopFaceId: uint64,
  parameters: text,
  parameterBytes: size,
  signing,
  selectors,
  scope: integer(0, 2),
  expectContent: text,
  expectBytes: size,
  verify: text,
}).partial().extend({ name: nameUri });

const serverPattern = z.strictObject({
  routes,
  suffix: nameUri,
  content: text,
  contentBytes: size,
  contentType: uint64,
  freshness: wholeTime,
  delay: time,
  signing,
  nackPercent: percent,
  nackReason: z.enum(["NoRoute", "Congestion", "Duplicate", "None"]),
  silencePercent: percent,
  verify: text,
}).partial().extend({ name: nameUri });

const load = z.strictObject({
  window: integer(1, LIMITS.pending).transform((size): LoadShape => ({ kind: "window", size })),
  rate: rate.transform((rate): LoadShape => ({ kind: "constant", rate })),
  interval: interval.transform((every): LoadShape => ({ kind: "constant", rate: 1000 / every })),
  poisson: rate.transform((rate): LoadShape => ({ kind: "poisson", rate })),
  burst: z.strictObject({ size: integer(1, LIMITS.pending), every: interval })
    .refine(({ size, every }) => size / every * 1000 <= LIMITS.rate, {
      message: `expected at most ${LIMITS.rate} Interests a second`,
    })
    .transform((burst): LoadShape => ({ kind: "burst", ...burst })),
  ramp: z.strictObject({ from: decimal(0, LIMITS.rate), to: rate, over: interval })
    .transform((ramp): LoadShape => ({ kind: "ramp", ...ramp })),
}).partial()
  .refine((given) => Object.keys(given).length === 1, {
    message: "give one of window, rate, interval, poisson, burst and ramp",
  })
  .transform((given) => Object.values(given)[0]!);

const change = z.strictObject({ rate, lossPercent: percent, delay: time }).partial();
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
  seed: integer(0, 2 ** 32 - 1).optional(),
  threads: integer(1, LIMITS.threads).optional(),
  client: z.strictObject({
    load: load.optional(),
    count: integer().optional(),
    duration: time.optional(),
    consumers: faces,
    patterns: patternsOf(clientPattern),
  }).optional(),
  server: z.strictObject({
    count: integer().optional(),
    producers: faces,
    patterns: patternsOf(serverPattern),
  }).optional(),
  changes: z.array(change.extend({ at: changeTime }).refine(changesSomething, EMPTY_CHANGE))
    .optional(),
});

export type ClientEntry = z.output<typeof clientPattern>;
export type ServerEntry = z.output<typeof serverPattern>;

/** The format of a feed file in YAML, for editors. */
export const trafficFileSchema: z.ZodType = yamlSchema;
