import assert from "node:assert/strict";
import { Data, Interest } from "../ndn/packet/mod.ts";
import { Retransmissions } from "./fixture/retransmissions.ts";
import { Forwarders } from "./forwarders.ts";
import { viewOf } from "./packets/view.ts";
import { runCases } from "./run.ts";
import { casesOf, exchange, faultyTarget } from "./testing.ts";

Deno.test("only an Interest that comes again unprovoked, late and unanswered is the forwarder's own", () => {
  const interest = viewOf(new Interest({ name: "/p", canBePrefix: true, nonce: 1 }).encode());
  const data = viewOf(new Data({ name: "/p/1" }).encode());
  function isOwn(after, between = () => {}, face = "B") {
    let now = 0;
    const seen = new Retransmissions(() => false, () => now);
    assert.equal(seen.received("B", "X", interest), undefined);
    between(seen);
    now = after;
    return seen.received(face, "X", interest) === "own";
  }
  assert.equal(isOwn(50), true);
  assert.equal(isOwn(49), false);
  assert.equal(isOwn(500, undefined, "C"), false);
  assert.equal(isOwn(500, (seen) => seen.sent("X", interest)), false);
  assert.equal(isOwn(500, (seen) => seen.sent("X", data)), false);
  assert.equal(isOwn(500, (seen) => seen.sent("Y", data)), true);
});

Deno.test("retransmitting fails no binding case, and hides no fault of a lifetime", async () => {
  const steps = (lifetime) => [
    `A sends: { interest: /p/1, lifetime: ${lifetime} }`,
    "B gets: { interest: /p/1 }",
    "wait: 900ms",
    "B gets: nothing",
    "B sends: { data: /p/1 }",
    "A gets: { data: /p/1 }",
  ];
  async function outcomesWith(copies, cases, lacks = ["nfd-behaviour"]) {
    const timers = [];
    const outward = (frame, { fields }, { sender }) => {
      const send = sender();
      const repeat = () => Array.from({ length: copies }, () => send(frame));
      if (fields.interest) timers.push(setTimeout(repeat, 450));
      return [frame];
    };
    const { results } = await runCases(cases, faultyTarget({ outward, lacks }));
    timers.forEach(clearTimeout);
    return results.map(({ verdict, symptoms }) => symptoms?.join() ?? verdict);
  }
  const cases = casesOf({ long: steps("9s"), short: steps("100ms") }, "must", "margin: 5s");
  const nfd = casesOf({ own: steps("9s") }, "nfd");
  const [once, flood, likeNfd] = await Promise.all([
    outcomesWith(1, [...cases, ...nfd]),
    outcomesWith(50, [cases[0]]),
    outcomesWith(1, [cases[0]], []),
  ]);
  const unexpected = "step 4: B gets unexpected interest";
  assert.deepEqual(once, ["pass", "step 6: A gets nothing", unexpected]);
  assert.deepEqual(flood, [unexpected]);
  assert.deepEqual(likeNfd, [unexpected]);
});

Deno.test("a copy that comes at once is excused only now and then, and only if declared", async () => {
  async function resultOf(times, retransmits) {
    const outward = (frame, { fields }) =>
      fields.interest && times-- > 0 ? [frame, frame] : [frame];
    const target = faultyTarget({ outward, retransmits });
    const cases = casesOf({ one: exchange() });
    return (await runCases(cases, target, { preflight: false })).results[0];
  }
  const chance = await resultOf(1, true);
  assert.equal(chance.verdict, "pass");
  assert.match(chance.discarded[0].cause, /came again/);
  assert.equal((await resultOf(Infinity, true)).verdict, "fail");
  assert.equal((await resultOf(1, false)).verdict, "error");
});

Deno.test("two targets side by side retransmit if either does", () => {
  const [line] = casesOf({ one: exchange() }, "must", "forwarders: { X: {}, Y: {} }");
  const retransmits = (...declared) => {
    const [target, beside] = declared.map((retransmits) => faultyTarget({ retransmits }));
    return !new Forwarders(target, {}, beside).targetOf(line).lacks("retransmission");
  };
  assert.deepEqual(
    [retransmits(true, false), retransmits(false, true), retransmits(false, false)],
    [true, true, false],
  );
});
