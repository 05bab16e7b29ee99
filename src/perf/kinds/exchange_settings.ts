// The keys that describe a stream of exchanges, which several kinds of workload share.
import { decimal, duration, flag, integer, z } from "../../input/mod.ts";
import { MAX_PACKET_SIZE } from "../../ndn/packet/mod.ts";
import { type ForwarderConfig, STRATEGIES, type Target } from "../../targets/mod.ts";
import { LIMITS } from "../../traffic/mod.ts";
import type { Procedure } from "../kind.ts";

/** The most that a Data adds to its Content and name, and the size of a name without padding. */
const DATA_OVERHEAD = 64;
const PLAIN_NAME_SIZE = 48;
/** The ParametersSha256DigestComponent in the name of a signed Interest. */
const DIGEST_COMPONENT_SIZE = 34;
/** More than this many routes, faces or pending Interests would burden a forwarder's owner. */
const ATTACHED_LIMITS = { routes: 16, faces: 16, window: 1024 };
/** The others probe or flood an owner's faces, or can crash NFD once they are unset. */
const ATTACHED_STRATEGIES = ["best-route", "multicast", "random"];

function time(least: number, most: number): z.ZodType<number, string> {
  const message = `expected a time from ${least}ms to ${most / 60_000}min`;
  return duration.refine((value) => value >= least && value <= most, message);
}

export const exchangeKeys = {
  transport: z.enum(["unix", "tcp", "udp", "ws", "direct"]).default("unix").describe(
    "The transport of its faces. `direct` is a Unix socket with no forwarder",
  ),
  payload: integer(0, MAX_PACKET_SIZE).default(100).describe("The octets of Content"),
  window: integer(1, LIMITS.pending).default(512).describe(
    "The pending Interests of each consumer",
  ),
  nameLength: integer(PLAIN_NAME_SIZE, 4000).optional().describe("Pads names to this many octets"),
  population: integer(1, 60_000).optional().describe(
    "Asks for this many names in turn, which are put into the cache first",
  ),
  zipf: decimal(0, 10).optional().describe(
    "Draws from the `population` by Zipf's law with this exponent; 0 draws evenly",
  ),
  strategy: z.enum(STRATEGIES).optional().describe(
    "The strategy for the workload's prefix, in place of the target's own. A target that " +
      "lacks it is skipped. On an attached one it is unset afterwards",
  ),
  signed: flag.optional().describe("Signs each Interest with DigestSha256"),
  nack: z.enum(["Congestion", "Duplicate", "NoRoute"]).optional().describe(
    "The producer answers with this Nack in place of Data",
  ),
  aggregate: flag.optional().describe("All `consumers` ask for each name at the same moment"),
  routes: integer(1, LIMITS.routes).optional().describe(
    "Spreads the names over this many prefixes",
  ),
  pending: integer(1, 100_000).optional().describe("This many other Interests stay in the PIT"),
  consumers: integer(1, LIMITS.faces).default(1).describe("The faces that send Interests"),
  producers: integer(1, LIMITS.faces).default(1).describe("The faces that answer"),
  threads: integer(1, LIMITS.threads).default(1).describe("The threads that serve those faces"),
  mtu: integer(256, MAX_PACKET_SIZE).optional().describe(
    "For `udp`: both sides fragment to this size",
  ),
  cache: integer(0, 2 ** 31 - 1).optional().describe(
    "The cache's capacity in packets, in place of the target's own. Where the target does " +
      "not let it be set, the result says so",
  ),
  lifetime: time(1, 60_000).transform((value) => Math.round(value)).default(4000).describe(
    "The InterestLifetime",
  ),
  warmUp: time(1, 3_600_000).default(1000).describe("How long the load runs before it is measured"),
  duration: time(1, 3_600_000).default(1000).describe("The length of one measurement"),
};

export type ExchangeSettings = z.output<z.ZodObject<typeof exchangeKeys>>;

/** The most octets that a Data has beside its Content. */
function overheadOf({ nameLength = PLAIN_NAME_SIZE, signed }: ExchangeSettings): number {
  return DATA_OVERHEAD + nameLength + (signed ? DIGEST_COMPONENT_SIZE : 0);
}

/** Refuses the keys that would undo each other. */
function checkTraffic(
  settings: ExchangeSettings,
  refuse: (key: string, cause: string) => never,
): void {
  const { population, zipf, signed, nack, aggregate } = settings;
  if (zipf !== undefined && !population) refuse("zipf", "give the population to draw names from");
  if (population && (signed || nack || aggregate)) {
    refuse("population", "the cache answers nothing that has signed, nack or aggregate");
  }
  if (!aggregate) return;
  if (signed) refuse("aggregate", "no two signed Interests have the same name");
  if (settings.consumers < 2) refuse("aggregate", "this takes two consumers or more");
  if (settings.threads > 1) refuse("threads", "consumers that ask together share one thread");
}

export function checkExchange(
  settings: ExchangeSettings,
  refuse: (key: string, cause: string) => never,
): void {
  const { transport, payload, consumers, producers } = settings;
  const room = MAX_PACKET_SIZE - overheadOf(settings);
  if (payload > room) refuse("payload", `a Data with this name has room for ${room} octets`);
  if (settings.window * consumers > LIMITS.pending) {
    refuse("window", `all consumers together may have ${LIMITS.pending} Interests pending`);
  }
  if (settings.mtu !== undefined && transport !== "udp") refuse("mtu", "only udp has an MTU");
  checkTraffic(settings, refuse);
  if (transport === "direct") {
    const keys = ["routes", "pending", "cache", "population", "strategy", "aggregate"] as const;
    for (const key of keys) {
      if (settings[key] === undefined || settings[key] === false) continue;
      refuse(key, "this needs a forwarder, and direct has none");
    }
    if (producers !== consumers) refuse("producers", "direct pairs each consumer with a producer");
  } else if (producers > (settings.routes ?? 1)) {
    refuse("producers", "each producer needs a route of its own; raise routes");
  }
}

export function exchangeNeeds(settings: ExchangeSettings): string[] | undefined {
  const { transport, routes = 1, consumers, producers, window, pending, strategy } = settings;
  if (transport === "direct") return undefined;
  const isOverLimits = routes > ATTACHED_LIMITS.routes ||
    consumers + producers > ATTACHED_LIMITS.faces ||
    window * consumers > ATTACHED_LIMITS.window || pending !== undefined ||
    strategy !== undefined && !ATTACHED_STRATEGIES.includes(strategy);
  return [
    ...isOverLimits ? ["private"] : [],
    transport,
    "routes",
    ...settings.mtu === undefined ? [] : ["fragmentation", "config:udpMtu"],
    ...settings.population === undefined ? [] : ["cache"],
    ...strategy ? [`strategy:${strategy}`, "strategy-choice"] : [],
    ...settings.signed ? ["typed-components"] : [],
    ...settings.nack ? ["nack"] : [],
    ...settings.aggregate ? ["aggregation"] : [],
  ];
}

export function exchangeData(settings: ExchangeSettings): Procedure["data"] {
  const { payload, population, nack } = settings;
  return { octets: payload + overheadOf(settings), packets: nack ? 0 : population };
}

/** A forwarder whose cache cannot be sized keeps the one it has. */
export function exchangeConfig({ cache, mtu }: ExchangeSettings, target: Target): ForwarderConfig {
  return { csCapacity: target.lacks("config:csCapacity") ? undefined : cache, udpMtu: mtu };
}

export function exchangeNotes({ cache, transport }: ExchangeSettings, target: Target): string[] {
  const notes: string[] = [];
  if (cache !== undefined && target.lacks("config:csCapacity")) {
    notes.push(`The target's cache cannot be sized: it kept its own, not one of ${cache} packets.`);
  }
  if (transport !== "direct" && target.lacks("typed-components")) {
    notes.push("The target has only generic name components, so names end in ten digits.");
  }
  return notes;
}
