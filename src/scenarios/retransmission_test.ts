import assert from "node:assert/strict";
import { Data, Interest } from "../ndn/packet/mod.ts";
import { Lateness } from "./fixture/lateness.ts";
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
    const seen = new Retransmissions(() => false, { stopwatch: () => () => now, target: 0 });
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

Deno.test("a copy is the forwarder's own only until the last lifetime of its name is over", () => {
  const asking = (lifetime, name = "/p") =>
    viewOf(new Interest({ name, lifetime, nonce: 1 }).encode());
  function repeatAt(time, renewal, target = 0) {
    let now = 0;
    const seen = new Retransmissions(() => false, { stopwatch: () => () => now, target });
    seen.received("B", "X", asking(400));
    now = 300;
    if (renewal) seen.renewed(renewal);
    now = time;
    return seen.received("B", "X", asking(400));
  }
  for (
    const [last, renewal, targetDelay] of [
      [500],
      [500, asking(10)],
      [500, asking(1000, "/q")],
      [1550, asking(1000)],
      [5300, asking(undefined)],
      [700, undefined, 200],
    ]
  ) {
    const repeats = [last, last + 1].map((time) => repeatAt(time, renewal, targetDelay));
    assert.deepEqual(repeats, ["own", undefined], `${last}`);
  }
});

Deno.test("a pause of the harness between two copies does not hide a duplicate", () => {
  const interest = viewOf(new Interest({ name: "/p", nonce: 1 }).encode());
  using lateness = new Lateness();
  const seen = new Retransmissions(() => false, lateness);
  seen.received("B", "X", interest);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 80);
  assert.equal(seen.received("B", "X", interest), "possibly");
});

Deno.test("retransmitting fails no binding case, unless the lifetime is over", async () => {
  const steps = (lifetime) => [
    `A sends: { interest: /p/1, lifetime: ${lifetime} }`,
    "B gets: { interest: /p/1 }",
    "wait: 900ms",
    "B gets: nothing",
    "B sends: { data: /p/1 }",
    "A gets: { data: /p/1 }",
  ];
  async function outcomesWith(copies, cases, lacks = ["nfd-behaviour"]) {
    using lateness = new Lateness();
    const timers = [];
    const outward = (frame, { fields }, { sender }) => {
      const send = sender();
      const elapsed = lateness.stopwatch();
      // By the harness's clock, which a busy machine slows down.
      const timer = fields.interest && setInterval(() => {
        if (elapsed() < 200) return;
        clearInterval(timer);
        for (let count = 0; count < copies; count++) send(frame);
      }, 10);
      if (timer) timers.push(timer);
      return [frame];
    };
    const { results } = await runCases(cases, faultyTarget({ outward, lacks }));
    timers.forEach(clearInterval);
    return results.map(({ verdict, symptoms }) => symptoms?.join() ?? verdict);
  }
  const cases = casesOf({ long: steps("9s"), short: steps("10ms") }, "must", "margin: 5s");
  const nfd = casesOf({ own: steps("9s") }, "nfd");
  const [once, flood, likeNfd] = await Promise.all([
    outcomesWith(1, [...cases, ...nfd]),
    outcomesWith(50, [cases[0]]),
    outcomesWith(1, [cases[0]], []),
  ]);
  const unexpected = "step 4: B gets unexpected interest";
  assert.deepEqual(once, ["pass", unexpected, unexpected]);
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
