// The shipped cases against a forwarder that does not claim to be NFD, with one fault at a time.
import assert from "node:assert/strict";
import { CAPABILITIES as DECLARED } from "../forwarder/mod.ts";
import { filterById } from "../input/mod.ts";
import { LpPacket, Nack } from "../ndn/lp/mod.ts";
import { controlParametersCodec, controlResponseCodec } from "../ndn/mgmt/mod.ts";
import { Data, Interest, Name, NameComponent, randomNonce } from "../ndn/packet/mod.ts";
import { failsRun } from "../reports/summary.ts";
import { CAPABILITIES } from "../targets/mod.ts";
import { ASSUMED_CAPABILITIES, SET_UP_CAPABILITIES } from "../targets/capabilities.ts";
import { loadCases, runCases } from "./mod.ts";
import { createScheduler } from "./scheduler.ts";
import { faultyTarget } from "./testing.ts";

const lacks = Object.keys(CAPABILITIES).filter((name) =>
  /^(nfd-behaviour|unix|ws|config:.*)$/.test(name) ||
  !(DECLARED.includes(name) || name in ASSUMED_CAPABILITIES || name in SET_UP_CAPABILITIES ||
    name === "private")
);

/** Tampers with the packets that have a field. */
const on = (field, change) => (frame, view, controls) =>
  view.fields[field] === undefined ? [frame] : change(frame, view, controls);
const drop = () => [];
const twice = (frame) => [frame, frame];
const setting = (field, value) => (frame) => [LpPacket.decode(frame).set(field, value).encode()];
const carrying = (frame, packet) =>
  LpPacket.decode(frame).set("fragment", packet.encode()).encode();
const editing = (edit) => (frame, { packet }) => (edit(packet), [carrying(frame, packet)]);

function everyNth(count, change) {
  let seen = 0;
  return (frame, ...rest) => ++seen % count === 0 ? change(frame, ...rest) : [frame];
}

/** The forwarder sees another value in a field of each Interest, and the faces see the true one. */
function misreads(field, misread) {
  const originals = new Map();
  const keyOf = ({ name, nonce }) => `${name} ${nonce}`;
  return {
    inward: on(
      "interest",
      editing((interest) => {
        const original = interest[field];
        interest[field] = misread(original);
        originals.set(keyOf(interest), original);
      }),
    ),
    outward(frame, { packet, fields }) {
      const interest = packet instanceof Nack ? packet.interest : fields.interest && packet;
      if (!interest || !originals.has(keyOf(interest))) return [frame];
      interest[field] = originals.get(keyOf(interest));
      return [carrying(frame, interest)];
    },
  };
}

const isCommand = (verb) => ({ name }) => `${name}`.startsWith(`/localhost/nfd/${verb}/`);
const parametersOf = (name) => controlParametersCodec.decode(name.at(4).value);
const answer = (name, statusCode, body) =>
  new Data({ name, content: controlResponseCodec.encode({ statusCode, statusText: "!", body }) })
    .encode();

/** A command is carried out with other parameters, and answered as if it had been obeyed. */
function misreadsCommand(verb, change) {
  const originals = new Map();
  return {
    sees: isCommand(verb),
    inward: editing((command) => {
      const { name } = command;
      const wire = controlParametersCodec.encode({ ...parametersOf(name), ...change });
      command.name = name.prefix(4).append(new NameComponent(8, wire), ...name.slice(5));
      originals.set(`${command.name}`, name);
    }),
    outward(_, { name, packet }) {
      const original = originals.get(`${name}`);
      const { statusCode, body } = controlResponseCodec.decode(packet.content);
      return [answer(original, statusCode, body && { ...body, ...parametersOf(original) })];
    },
  };
}

function forwardsEveryInterest() {
  const pending = new Map();
  return {
    inward: on("interest", (frame, { name }) => (pending.get(`${name}`)?.(frame), [frame])),
    outward(frame, { name, fields }, { sender }) {
      if (fields.interest) pending.set(`${name}`, sender());
      else pending.delete(`${name}`);
      return [frame];
    },
  };
}

/** Lets only the first copy of each packet out. */
function firstCopyOnly(field) {
  const seen = new Set();
  return on(field, (frame, { wire }) => seen.has(`${wire}`) ? [] : (seen.add(`${wire}`), [frame]));
}

/** IncomingFaceId had the type 817 before it got 812. */
const underOldNumber = (
  frame,
) => [frame.with(Buffer.from(frame).indexOf("fd032c", "hex") + 2, 0x31)];

/** Each is a `must`, since chance decides which of them a fault strikes. */
const SOME_TRAFFIC = ["cs/repeated-*-is-served", "cs/data-is-served-to-*", "cs/large-*-served-*"];

/** Each fault, with the cases among which one must catch it. The whole suite would take too long. */
const FAULTS = {
  "drops marked packets": ["lp/congestion-mark-travels-*", { inward: on("congestionMark", drop) }],
  "loses congestion marks": ["lp/congestion-mark-travels-*", {
    outward: on("congestionMark", setting("congestionMark")),
  }],
  "sends IncomingFaceId under its old number": ["lp/incoming-face-is-told-*", {
    outward: on("incomingFaceId", underOldNumber),
  }],
  "ignores NextHopFaceId": ["lp/next-hop-overrides-*", {
    inward: on("nextHopFaceId", setting("nextHopFaceId")),
  }],
  "ignores CachePolicy": ["lp/no-cache-*", { inward: on("cachePolicy", setting("cachePolicy")) }],
  "returns no PitToken": ["lp/pit-token-is-*", { outward: on("pitToken", setting("pitToken")) }],
  "returns another PitToken": ["lp/pit-token-is-*", {
    outward: on("pitToken", setting("pitToken", Uint8Array.of(9))),
  }],
  "sends no Nack": ["forwarding/no-route-*", { outward: on("nack", drop) }],
  "ignores the Nacks that it gets": ["forwarding/nack-goes-*", { inward: on("nack", drop) }],
  "gives every Nack one reason": ["forwarding/nack-goes-*", {
    outward: on("nack", setting("nack", { reason: 150 })),
  }],
  "ignores ForwardingHint": [
    "forwarding/hint-chooses-*",
    misreads("forwardingHint", () => undefined),
  ],
  "detects no loop": ["forwarding/looping-*", misreads("nonce", randomNonce)],
  "aggregates nothing": ["forwarding/*-aggregated", forwardsEveryInterest()],
  "ignores HopLimit": ["forwarding/hop-limit-zero-*", misreads("hopLimit", () => undefined)],
  "ignores MustBeFresh": ["cs/zero-freshness-*", misreads("mustBeFresh", () => false)],
  "takes every name for a prefix": [
    "forwarding/longer-data-*",
    misreads("canBePrefix", () => true),
  ],
  "takes no name for a prefix": [
    "forwarding/can-be-prefix-*",
    misreads("canBePrefix", () => false),
  ],
  "keeps every Interest for a minute": [
    "forwarding/*-times-out",
    misreads("lifetime", () => 60_000),
  ],
  "lets /localhost out": ["forwarding/localhost-interest-*", { trustsAll: true }],
  "lets /localhop go on": ["forwarding/localhop-does-*", { trustsAll: true }],
  "drops elements that it does not know": ["packet/interest-ignored-*", {
    outward: on("interest", (frame, { packet }) => [carrying(frame, new Interest(packet))]),
  }],
  "caches nothing": [SOME_TRAFFIC, { inward: on("data", setting("cachePolicy", 1)) }],
  "answers only the first who asks": ["forwarding/*-aggregated", {
    outward: firstCopyOnly("data"),
  }],
  "multicasts to one next hop": ["strategy/multicast-drops-*", {
    outward: firstCopyOnly("interest"),
  }],
  "ignores the cost of routes": [
    "strategy/best-route-takes-*",
    misreadsCommand("rib/register", { cost: 0 }),
  ],
  "lets no route expire": [
    "mgmt/rib-route-expires",
    misreadsCommand("rib/register", { expirationPeriod: undefined }),
  ],
  "keeps a route that was unregistered": [
    "mgmt/rib-unregister-stops-*",
    misreadsCommand("rib/unregister", { origin: 77 }),
  ],
  "keeps the routes of a closed face": ["mgmt/rib-*-with-their-face", { keepsFaces: true }],
  "ignores the choice of strategy": [
    "strategy/multicast-drops-*",
    misreadsCommand("strategy-choice/set", {
      strategy: Name.from("/localhost/nfd/strategy/best-route"),
    }),
  ],
  "floods": [SOME_TRAFFIC, { floods: true }],
  "loses one Data in seven": [SOME_TRAFFIC, { outward: on("data", everyNth(7, drop)) }],
  "sends one Interest in three twice": [SOME_TRAFFIC, {
    outward: on("interest", everyNth(3, twice)),
  }],
  "alters one Data in five": [SOME_TRAFFIC, {
    outward: on("data", everyNth(5, (frame) => [frame.with(-1, frame.at(-1) ^ 1)])),
  }],
  "garbles one Interest in five": [SOME_TRAFFIC, {
    outward: on("interest", everyNth(4, () => [Uint8Array.of(5, 2, 7, 9)])),
  }],
  "refuses one registration in three": [SOME_TRAFFIC, {
    sees: isCommand("rib/register"),
    outward: everyNth(3, (_, { name }) => [answer(name, 500)]),
  }],
  "closes a face now and then": [SOME_TRAFFIC, {
    inward: everyNth(11, (_, __, { hangUp }) => (hangUp(), [])),
  }],
  "stands still now and then": [SOME_TRAFFIC, {
    inward: on("data", everyNth(4, (frame, _, { stall }) => (stall(), [frame]))),
  }],
  "crashes now and then": [SOME_TRAFFIC, {
    inward: everyNth(11, (_, __, { crash }) => (crash(), [])),
  }],
};

const shipped = await loadCases();

const wasLate = ({ discarded = [] }) => discarded.some(({ cause }) => /ran late/.test(cause));

/**
 * The results that fail a run of these cases. It ends at the first. A run that a busy machine made
 * late is thrown away, with the fault that struck in it, so the cases are then played again.
 */
async function failuresOf(globs, faults, tries = 5) {
  const stop = new AbortController();
  const isFailure = (result) => failsRun(result, false) && !/too busy/.test(result.reason);
  const { results } = await runCases(
    filterById(shipped, globs.flat()),
    faultyTarget({ ...faults, lacks }),
    {
      signal: stop.signal,
      onResult: (result) => isFailure(result) && stop.abort(),
    },
  );
  const failures = results.filter(isFailure);
  if (failures.length > 0 || tries === 1 || !results.some(wasLate)) return failures;
  const again = faults ? globs : results.filter((one) => failsRun(one, false)).map(({ id }) => id);
  return again.length > 0 ? await failuresOf(again, faults, tries - 1) : [];
}

Deno.test("without a fault, the forwarder passes the cases that are to catch one", async () => {
  const globs = Object.values(FAULTS).map(([glob]) => glob);
  assert.deepEqual(await failuresOf(globs), []);
});

Deno.test("each fault fails the run of a forwarder that does not claim to be NFD", async () => {
  const schedule = createScheduler(4);
  const missed = await Promise.all(
    Object.entries(FAULTS).map(([name, [glob, faults]]) =>
      schedule("busy", async () => {
        const failures = await failuresOf([glob], faults);
        return failures.length > 0 ? [] : [name];
      })
    ),
  );
  assert.deepEqual(missed.flat(), []);
});
