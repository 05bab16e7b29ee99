// Says why Interests got no Data. Each sentence states what was counted or read, and none guesses.
import type { FaceStatus } from "../../ndn/mgmt/mod.ts";
import { DEFAULT_INTEREST_LIFETIME, MAX_PACKET_SIZE, Name } from "../../ndn/packet/mod.ts";
import { InterestMaker } from "../client/interest_maker.ts";
import { Names } from "../client/names.ts";
import type { ClientOutcome } from "../client/tally.ts";
import { type ClientCounts, nackedOf, type ServerCounts } from "../counts.ts";
import type { ClientPattern, ServerPattern } from "../model.ts";
import type { ServerOutcome } from "../progress.ts";
import type { Tables } from "./tables.ts";

const MOST_NEXT_HOPS = 3;

type Maybe = string | false | undefined;

/** A server that ran, and what it counted. */
export interface Served {
  patterns: ServerPattern[];
  outcome: ServerOutcome;
}

/** What could be seen of a client's run. */
export interface Evidence {
  patterns: ClientPattern[];
  outcome: ClientOutcome;
  /** The server that ran in the same process. */
  served?: Served;
  /** The forwarder's tables after the run. */
  tables?: Tables;
}

function present(sentences: Maybe[]): string[] {
  return sentences.filter((one) => typeof one === "string");
}

/** Whether Interests were settled, and no Data came for any. */
export function gotNothing(counts: ClientCounts): boolean {
  const { answered, wrongContent, badSignature, timedOut } = counts;
  return answered + wrongContent + badSignature === 0 && timedOut + nackedOf(counts) > 0;
}

function fromReplies(pattern: ClientPattern, counts: ClientCounts): Maybe[] {
  const nacks = (count: number, reason: string): Maybe =>
    count > 0 && `${count} got a Nack with ${reason}`;
  const lifetime = pattern.lifetime ?? DEFAULT_INTEREST_LIFETIME;
  return [
    nacks(counts.nackedNoRoute, "the reason NoRoute: its sender knows no way to the name"),
    nacks(counts.nackedCongestion, "the reason Congestion"),
    nacks(counts.nackedDuplicate, "the reason Duplicate: its sender had seen the Nonce before"),
    nacks(counts.nackedNone, "no known reason"),
    counts.late > 0 && `${counts.late} replies came after the lifetime of ${lifetime} ms`,
    counts.unsolicited > 0 &&
    `${counts.unsolicited} Data came under this name, but matched no pending Interest`,
  ];
}

function fromFace(face: FaceStatus, prefix: Name, pattern: ClientPattern): Maybe[] {
  const { faceId, uri, nOutInterests, nInData, mtu = Infinity } = face;
  const start = `the route ${prefix} leads to face ${faceId} (${uri}), which since it was made`;
  const size = new InterestMaker(pattern, 0).largest.frame.length;
  const content = pattern.expectedContent?.length ?? pattern.expectedSize ?? 0;
  const above = `above the MTU of face ${faceId}, ${mtu}, and can cross it only in fragments`;
  return [
    nOutInterests > 0
      ? `${start} was sent ${nOutInterests} Interests and returned ${nInData} Data`
      : `${start} was sent no Interest`,
    size > mtu && `these Interests have up to ${size} octets, which is ${above}`,
    content > mtu && `the expected Content has ${content} octets, which is ${above}`,
  ];
}

function fromTables(pattern: ClientPattern, { fib, faces }: Tables): Maybe[] {
  const { forwardingHint, nextHopFaceId } = pattern;
  if (nextHopFaceId !== undefined) {
    const isListed = faces.some(({ faceId }) => BigInt(faceId) === BigInt(nextHopFaceId));
    return [!isListed && `the forwarder now has no face ${nextHopFaceId}, their NextHopFaceId`];
  }
  // Which name a forwarder looks up then depends on its network regions.
  if (forwardingHint?.length) return [];
  const name = Name.from(pattern.name);
  const entries = fib.filter(({ nextHops }) => nextHops.length > 0);
  const isFixed = new Names(pattern, 0).make(0).equals(name);
  if (
    !isFixed && entries.some((entry) => name.isPrefixOf(entry.name) && !name.equals(entry.name))
  ) {
    return [];
  }
  const [entry] = entries.filter((one) => one.name.isPrefixOf(name))
    .sort((left, right) => right.name.length - left.name.length);
  if (!entry) return [`the forwarder now has no route for ${name}`];
  return faces.filter(({ faceId }) => entry.nextHops.some((hop) => hop.faceId === faceId))
    .slice(0, MOST_NEXT_HOPS).flatMap((face) => fromFace(face, entry.name, pattern));
}

/** Why a server's answers cannot have arrived. */
function faultsOf({ suffix }: ServerPattern, counts: ServerCounts): Maybe[] {
  return [
    counts.unmatchable > 0 &&
    `answered ${counts.unmatchable} Interests with Data that cannot match: its name has the ` +
      `suffix ${suffix}, and they lack CanBePrefix`,
    counts.oversized > 0 &&
    `dropped ${counts.oversized} Interests whose Data would be above the ${MAX_PACKET_SIZE} ` +
      "octets that a packet may have",
    counts.badSignature > 0 && `found the signature of ${counts.badSignature} Interests wrong`,
  ];
}

/** The server's patterns that may get these Interests. The first that matches takes each. */
function reachedBy({ name }: ClientPattern, patterns: ServerPattern[]): number[] {
  const own = Name.from(name);
  const reached: number[] = [];
  for (const [index, pattern] of patterns.entries()) {
    if (Name.from(pattern.name).isPrefixOf(own)) return [...reached, index];
    if (own.isPrefixOf(pattern.name)) reached.push(index);
  }
  return reached;
}

function fromServer(
  own: ClientPattern,
  all: ClientPattern[],
  { patterns, outcome }: Served,
): Maybe[] {
  const reached = reachedBy(own, patterns);
  if (reached.length === 0) return ["this run's server has no pattern for the name"];
  if (reached.every((index) => outcome.patterns[index]!.received === 0)) {
    return ["this run's server never saw one of these Interests"];
  }
  const lifetime = own.lifetime ?? DEFAULT_INTEREST_LIFETIME;
  return reached.flatMap((index) => {
    const [pattern, counts] = [patterns[index]!, outcome.patterns[index]!];
    const { name, delay = 0 } = pattern;
    const held = counts.dropped - counts.oversized;
    const isShared = all.some((one) => one !== own && reachedBy(one, patterns).includes(index));
    const server = `this run's server for ${name}${
      isShared ? ", which other patterns use too," : ""
    }`;
    return present([
      ...faultsOf(pattern, own.canBePrefix ? { ...counts, unmatchable: 0 } : counts),
      counts.nacked > 0 && `Nacked ${counts.nacked} Interests, as it was told to`,
      counts.silenced > 0 && `left ${counts.silenced} Interests unanswered, as it was told to`,
      held > 0 && delay > 0 && `dropped ${held} Interests that it was to delay`,
      delay > 0 && delay >= lifetime &&
      `has a delay of ${delay} ms in its file, and the lifetime is ${lifetime} ms`,
    ]).map((sentence) => `${server} ${sentence}`);
  });
}

/** A line for each thing that was seen of each pattern that got no Data. */
export function explainClient({ patterns, outcome, served, tables }: Evidence): string[] {
  const { malformed } = outcome.total.counts;
  return patterns.flatMap((pattern, index) => {
    const { counts } = outcome.patterns[index]!;
    if (!gotNothing(counts)) return [];
    const seen = present([
      ...fromReplies(pattern, counts),
      ...served ? fromServer(pattern, patterns, served) : [],
      ...tables ? fromTables(pattern, tables) : [],
      malformed > 0 && `${malformed} frames came that could not be decoded`,
    ]);
    return (seen.length > 0 ? seen : ["no reply came, and nothing seen from here says why"])
      .map((sentence) => `pattern ${index + 1}, ${pattern.name}: ${sentence}`);
  });
}

/** The same for a server that ran alone. */
export function explainServer({ patterns, outcome }: Served): string[] {
  const { received, unsolicited, malformed } = outcome.total;
  if (received === 0) {
    const others = unsolicited + malformed;
    const rest = others > 0 ? `; ${others} other packets did` : "";
    return [`the routes were added, but no Interest for them reached this server${rest}`];
  }
  return patterns.flatMap((pattern, index) =>
    present(faultsOf(pattern, outcome.patterns[index]!))
      .map((sentence) => `pattern ${index + 1}, ${pattern.name}: ${sentence}`)
  );
}
