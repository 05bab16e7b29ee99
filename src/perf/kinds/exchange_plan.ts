// What the generator sends and answers for a workload's settings.
import { InputError } from "../../input/mod.ts";
import { addressOf, type Instance } from "../../targets/mod.ts";
import {
  type ClientPattern,
  seededOctets,
  type ServerPattern,
  type TrafficPath,
  type TrafficPlan,
} from "../../traffic/mod.ts";
import type { ExchangeSettings } from "./exchange_settings.ts";

const SEED = 1;
/** From here on a sequence number keeps its width, so all packets are of one size. */
const FIRST_NUMBER = 2 ** 16;
const FIRST_DECIMAL = 10 ** 9;
/** Octets of ApplicationParameters in a signed Interest. */
const PARAMETERS_SIZE = 64;

export function pathTo(
  instance: Instance | undefined,
  { transport, mtu }: ExchangeSettings,
): TrafficPath {
  const address = instance && transport !== "direct" && addressOf(instance, transport);
  if (!address) throw new InputError(`The procedure's needs do not fit the transport ${transport}`);
  const { unix, tcp } = instance.endpoints;
  return { kind: "forwarder", ...address, controlUri: unix ?? tcp, mtu };
}

/** With `decimal`, a name's number is text in a generic component. */
export function planFor(
  settings: ExchangeSettings,
  prefix: string,
  path: TrafficPath,
  decimal = false,
): TrafficPlan {
  const { routes, consumers, producers, threads, signed, nack, aggregate } = settings;
  const content = seededOctets(settings.payload, SEED);
  const both = { summary: "", name: prefix, routes };
  const asked: ClientPattern = {
    ...both,
    weight: 1,
    nameLength: settings.nameLength,
    sequence: { first: decimal ? FIRST_DECIMAL : FIRST_NUMBER, decimal },
    population: settings.population,
    zipfExponent: settings.zipf,
    lifetime: settings.lifetime,
    // Our Data is stale after 1 ms, so hardly a cache hit is taken for aggregation.
    mustBeFresh: aggregate,
    // A forwarder verifies no signature, so a costlier one would only load the generator.
    ...signed && { signing: { kind: "digest" }, parameters: seededOctets(PARAMETERS_SIZE, SEED) },
    expectedContent: content,
    expectsDigest: true,
    expectedNack: nack,
  };
  const answered: ServerPattern = {
    ...both,
    content,
    // In NFD 22.12, Data with no FreshnessPeriod does not satisfy a pending MustBeFresh.
    ...aggregate && { freshnessPeriod: 1 },
    ...nack && { nackPercent: 100, nackReason: nack },
  };
  return {
    path,
    seed: SEED,
    threads,
    client: { consumers, asksTogether: aggregate, patterns: [asked] },
    server: { producers, patterns: [answered] },
  };
}
