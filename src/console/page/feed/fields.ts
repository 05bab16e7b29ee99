// Every setting of a feed file, with the words that explain it.

export interface FieldSpec {
  /** Its key, or several with dots between. */
  key: string;
  label: string;
  help: string;
  /** What holds when the field is empty. */
  placeholder?: string;
  /** `flag` is a checkbox, `yaml` takes a list or a map, and a list of words is a choice. */
  type?: "flag" | "yaml" | readonly string[];
}

/** The fields that are always shown, and those behind "More". */
export interface FieldSet {
  main: FieldSpec[];
  more: FieldSpec[];
}

type Row = [
  key: string,
  label: string,
  help: string,
  placeholder?: string,
  type?: FieldSpec["type"],
];

function fields(main: Row[], more: Row[] = []): FieldSet {
  const specOf = ([key, label, help, placeholder, type]: Row): FieldSpec => ({
    key,
    label,
    help,
    placeholder,
    type,
  });
  return { main: main.map(specOf), more: more.map(specOf) };
}

const SIGNING = "digest, ecdsa-p256, ecdsa-p384, ed25519, rsa, or hmac-sha256:BASE64.";
const OLD = "Packet format 0.2, which current forwarders drop.";
const PREFIX = "The prefix that is registered and answered.";
const FRESH = "A cache may answer only with fresh Data.";
const LONGER = "Data with a longer name may answer.";
const NEXT_HOP = "The FaceId to leave by, in place of the route.";
const LOOP = "The share that reuses a recent Nonce, and so looks like a loop.";
const CONTENT_TYPE = "The ContentType, as a number.";

/** Each shape of load: its name, the values that it starts with, and its fields. */
export const LOAD_SHAPES: Record<string, { name: string; initial: unknown; fields: FieldSet }> = {
  rate: {
    name: "Constant rate",
    initial: "1000",
    fields: fields([["rate", "Rate", "Interests a second, evenly spaced."]]),
  },
  poisson: {
    name: "Poisson",
    initial: "1000",
    fields: fields([["poisson", "Mean rate", "Interests a second, at random times."]]),
  },
  window: {
    name: "Window",
    initial: "64",
    fields: fields([[
      "window",
      "Window",
      "Interests that each consumer keeps pending: as fast as the target goes.",
    ]]),
  },
  interval: {
    name: "Interval",
    initial: "1ms",
    fields: fields([["interval", "Interval", "The time between two Interests."]]),
  },
  burst: {
    name: "Bursts",
    initial: { size: "100", every: "50ms" },
    fields: fields([["burst.size", "Burst size", "Interests sent at once."], [
      "burst.every",
      "Every",
      "The time between two bursts.",
    ]]),
  },
  ramp: {
    name: "Ramp",
    initial: { from: "0", to: "10000", over: "10s" },
    fields: fields([
      ["ramp.from", "From", "The rate at the start."],
      ["ramp.to", "To", "The rate that it reaches, and keeps."],
      ["ramp.over", "Over", "The time that this takes."],
    ]),
  },
};

const DURATION: Row = [
  "duration",
  "Duration",
  "When to stop sending, with a unit: 30s, 5min.",
  "until stopped",
];
const COUNT: Row = ["count", "Count", "Stop after this many Interests.", "no limit"];

export const RUN_FIELDS: FieldSet = fields([["client.duration", ...DURATION.slice(1)] as Row], [
  ["client.count", ...COUNT.slice(1)] as Row,
  ["client.consumers", "Consumers", "Faces that send. They share the rate.", "1"],
  ["server.producers", "Producers", "Faces that answer. They share the prefixes.", "1"],
  ["server.count", "Server's count", "The server ends after this many Interests.", "no limit"],
  ["seed", "Seed", "The same seed repeats the random choices.", "a new one"],
  [
    "threads",
    "Threads",
    "The most threads for consumers and producers.",
    "cores less one, at most 2",
  ],
]);

export const CLIENT_FIELDS: FieldSet = fields([
  ["name", "Name", "The start of each Interest's name."],
  ["names", "Names", "What follows it. Names that repeat can hit the cache.", "fixed", [
    "fixed",
    "sequential",
    "random",
    "decimal",
    "zipf",
  ]],
  ["population", "Population", "How many different names there are.", "no limit"],
  ["weight", "Weight", "This pattern's share of the load.", "1"],
  ["lifetime", "Lifetime", "An unanswered Interest counts as lost after this time.", "4s"],
], [
  ["mustBeFresh", "MustBeFresh", FRESH, "", "flag"],
  ["canBePrefix", "CanBePrefix", LONGER, "", "flag"],
  ["randomBytes", "Random octets", "The size of a random component.", "8"],
  ["first", "First number", "Where numbered names begin.", "0"],
  ["exponent", "Zipf exponent", "The higher, the more a few names dominate.", "1"],
  ["nameLength", "Name length", "Pads each name to this many octets."],
  ["routes", "Routes", "Spreads the names over this many numbered prefixes."],
  ["repeatPercent", "Repeats, %", "The share that asks for a recent name again.", "0"],
  ["duplicateNoncePercent", "Repeated Nonces, %", LOOP, "0"],
  ["forwardingHint", "ForwardingHint", "A name to route by, or several as [/a, /b].", "", "yaml"],
  ["hopLimit", "HopLimit", "From 0 to 255."],
  ["nextHopFaceId", "NextHopFaceId", NEXT_HOP],
  ["parameters", "Parameters", "ApplicationParameters, as text."],
  ["parameterBytes", "Parameter size", "Random ApplicationParameters of this many octets."],
  ["signing", "Signing", `Signs each Interest: ${SIGNING}`, "unsigned"],
  ["expectContent", "Expected content", "Other Content counts as wrong."],
  ["expectBytes", "Expected size", "Content of another size counts as wrong."],
  ["verify", "Certificate", "A file under whose key each Data must be signed."],
  ["selectors.minSuffixComponents", "MinSuffixComponents", OLD],
  ["selectors.maxSuffixComponents", "MaxSuffixComponents", OLD],
  ["selectors.childSelector", "ChildSelector", `0 or 1. ${OLD}`],
  ["selectors.exclude", "Exclude", `A range such as { from: a, to: b }. ${OLD}`, "", "yaml"],
  ["scope", "Scope", `0 to 2. ${OLD}`],
]);

export const SERVER_FIELDS: FieldSet = fields([
  ["name", "Prefix", PREFIX],
  ["contentBytes", "Content size", "Octets of random Content."],
  ["freshnessPeriod", "FreshnessPeriod", "How long a cache may serve it to MustBeFresh.", "none"],
  ["delay", "Delay", "The wait before each answer, such as 5ms.", "none"],
  ["silencePercent", "Loss, %", "The share of Interests that gets no answer.", "0"],
], [
  ["nackPercent", "Nacks, %", "The share of Interests that gets a Nack.", "0"],
  ["nackReason", "Nack reason", "The reason that those Nacks give.", "NoRoute", [
    "NoRoute",
    "Congestion",
    "Duplicate",
    "None",
  ]],
  ["content", "Content", "The Content as text, in place of a size."],
  ["contentType", "ContentType", CONTENT_TYPE, "0"],
  ["freshness", "freshness", "The older key for FreshnessPeriod. State only one of them."],
  ["suffix", "Suffix", "Components that the Data's name has after the Interest's."],
  ["routes", "Routes", "Registers this many numbered prefixes below it."],
  ["signing", "Signing", SIGNING, "digest"],
  ["verify", "Certificate", "A file under whose key each Interest must be signed."],
]);

export const CHANGE_FIELDS: FieldSet = fields([
  ["at", "At", "The time from the start, such as 10s."],
  ["rate", "Rate", "Interests a second from then on.", "as before"],
  ["lossPercent", "Loss, %", "The share that the server leaves unanswered.", "as before"],
  ["delay", "Delay", "The server's wait before each answer.", "as before"],
]);

/** The original form has no load: its tools take that from flags. */
export const FLAG_FIELDS: FieldSet = fields([
  ["rate", "Rate", "Interests a second.", "1"],
  ["window", "Window", "Interests kept pending, in place of a rate."],
  DURATION,
  COUNT,
]);

export const CONF_CLIENT_FIELDS: FieldSet = fields([
  ["Name", "Name", "The start of each Interest's name."],
  [
    "TrafficPercentage",
    "Share, %",
    "This pattern's share of the intervals. All add up to at most 100.",
  ],
  ["NameAppendSequenceNumber", "First number", "Appends a sequence number that starts here."],
  [
    "InterestLifetime",
    "Lifetime, ms",
    "An unanswered Interest counts as lost after this time.",
    "4000",
  ],
], [
  ["NameAppendBytes", "Random octets", "Appends a random component of this size."],
  ["MustBeFresh", "MustBeFresh", FRESH, "", "flag"],
  ["CanBePrefix", "CanBePrefix", LONGER, "", "flag"],
  ["NonceDuplicationPercentage", "Repeated Nonces, %", LOOP, "0"],
  ["NextHopFaceId", "NextHopFaceId", NEXT_HOP],
  ["ExpectedContent", "Expected content", "Other Content counts as wrong."],
  ["MinSuffixComponents", "MinSuffixComponents", OLD],
  ["MaxSuffixComponents", "MaxSuffixComponents", OLD],
  ["ChildSelector", "ChildSelector", `0 or 1. ${OLD}`],
  ["ExcludeBefore", "ExcludeBefore", `Excludes all up to this component. ${OLD}`],
  ["ExcludeAfter", "ExcludeAfter", `Excludes all from this component on. ${OLD}`],
  [
    "ExcludeBeforeBytes",
    "ExcludeBeforeBytes",
    `The same, with a random bound of this size. ${OLD}`,
  ],
  ["ExcludeAfterBytes", "ExcludeAfterBytes", `The same, with a random bound of this size. ${OLD}`],
  ["ExcludeRange", "ExcludeRange", `Two components with a comma between. ${OLD}`],
  ["Scope", "Scope", `0 to 2. ${OLD}`],
]);

export const CONF_SERVER_FIELDS: FieldSet = fields([
  ["Name", "Prefix", PREFIX],
  ["ContentBytes", "Content size", "Octets of random Content."],
  ["FreshnessPeriod", "Freshness, ms", "How long a cache may serve it to MustBeFresh.", "none"],
  ["ContentDelay", "Delay, ms", "The wait before each answer.", "0"],
], [
  ["Content", "Content", "The Content as text, in place of a size."],
  ["ContentType", "ContentType", CONTENT_TYPE, "0"],
  ["SigningInfo", "Signing", "id:/localhost/identity/digest-sha256, or hmac-sha256:BASE64."],
]);
