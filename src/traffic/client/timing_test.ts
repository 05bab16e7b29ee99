// The end of a run and changes of rate, with a clock that the test moves.
import assert from "node:assert/strict";
import { Link } from "../engine/link.ts";
import { clientPattern } from "../testing.ts";
import { TrafficConsumer } from "./consumer.ts";
import { InterestMaker } from "./interest_maker.ts";
import { Tally } from "./tally.ts";

function begin(shape, duration, share = { index: 0, count: 1 }) {
  const transport = { kind: "unix", queuedBytes: 0, send: () => Promise.resolve() };
  const patterns = [clientPattern()];
  const makers = [new InterestMaker(patterns[0], 1)];
  const tally = new Tally(1, 0);
  const client = { plan: { patterns, consumers: 1 }, makers, seed: 1, observer: undefined };
  const consumer = new TrafficConsumer(new Link(transport), client, share, tally);
  consumer.begin({ shape, duration }, tally);
  return { consumer, transport, tally, counts: tally.counts[0] };
}

Deno.test("a burst that fell due just before the end is sent whole, unless it is far behind", () => {
  for (const [now, expected] of [[11, [3000, 0]], [200, [1024, 1976]]]) {
    const { consumer, counts } = begin({ kind: "burst", size: 3000, every: 1000 }, 10);
    for (let turn = 0; turn < 5; turn++) consumer.tick(now);
    assert.deepEqual([counts.sent, counts.unsent], expected);
  }
});

Deno.test("IDLE packets follow the last Interest on request, while replies are due", () => {
  const idlePackets = (endsWithIdlePackets) => {
    const { consumer, tally } = begin({ kind: "window", size: 2 });
    const types = [];
    consumer.link.write = ([type]) => types.push(type);
    consumer.begin({ shape: { kind: "window", size: 2 }, count: 2, endsWithIdlePackets }, tally);
    consumer.tick(0);
    consumer.receive([], 1);
    consumer.abandon(2);
    consumer.receive([], 3);
    return types;
  };
  assert.deepEqual([idlePackets(true), idlePackets(undefined)], [[5, 5, 100, 100], [5, 5]]);
});

Deno.test("at Ctrl-C only Interests that were held up count as unsent", () => {
  const unsentAt = (now, queuedBytes) => {
    const { consumer, transport, counts } = begin({ kind: "constant", rate: 1000 });
    consumer.tick(0);
    transport.queuedBytes = queuedBytes;
    consumer.abandon(now);
    return counts.unsent;
  };
  assert.deepEqual([unsentAt(2.5, 0), unsentAt(2.5, 1e9), unsentAt(110.5, 0)], [0, 2, 10]);
});

/** The times at which Interests leave, when the consumer is woken whenever it asks to be. */
function sendingTimes({ consumer, counts }, from, until) {
  const times = [];
  for (let now = from; now < until;) {
    const before = counts.sent;
    const next = consumer.tick(now);
    times.push(...Array(counts.sent - before).fill(now));
    now = next;
  }
  return times;
}

Deno.test("after a change any shape but Poisson is a constant rate that starts afresh", () => {
  const shapes = [
    { kind: "burst", size: 5, every: 1000 },
    { kind: "ramp", from: 0, to: 10, over: 9000 },
    { kind: "window", size: 4 },
  ];
  for (const shape of shapes) {
    const run = begin(shape);
    sendingTimes(run, 0, 500);
    run.consumer.changeRate(500, 500);
    assert.deepEqual(sendingTimes(run, 500, 507), [500, 502, 504, 506], shape.kind);
    run.consumer.abandon(507);
    assert.deepEqual([run.counts.unsent, run.tally.lagMs], [0, 0]);
  }
});

Deno.test("a Poisson load stays one at its new rate", () => {
  const run = begin({ kind: "poisson", rate: 10 });
  sendingTimes(run, 0, 1000);
  run.consumer.changeRate(2000, 1000);
  const times = sendingTimes(run, 1000, 3000);
  const longGaps = times.filter((time, index) => time - times[index - 1] > 0.5);
  assert.ok(Math.abs(times.length - 4000) < 200, `${times.length}`);
  assert.ok(Math.abs(longGaps.length / times.length - 1 / Math.E) < 0.03);
});

Deno.test("a constant rate keeps its phase, so consumers still take turns", () => {
  const timesOf = (index, rate) => {
    const run = begin({ kind: "constant", rate: 10 }, undefined, { index, count: 2 });
    sendingTimes(run, 0, 150);
    run.consumer.changeRate(rate, 150);
    return sendingTimes(run, 150, 150 + 4000 / rate);
  };
  assert.deepEqual([timesOf(0, 10), timesOf(1, 10)], [[200, 400], [300, 500]]);
  assert.deepEqual([timesOf(0, 100), timesOf(1, 100)], [[155, 175], [165, 185]]);
  assert.deepEqual([timesOf(0, 1), timesOf(1, 1)], [[650, 2650], [1650, 3650]]);
});

Deno.test("what a full socket held up before a change is unsent, and not caught up with", () => {
  const run = begin({ kind: "constant", rate: 1000 });
  run.transport.queuedBytes = 1e9;
  run.consumer.changeRate(100, 50);
  run.transport.queuedBytes = 0;
  assert.deepEqual(sendingTimes(run, 50, 75), [50, 60, 70]);
  assert.equal(run.counts.unsent, 50);
});

Deno.test("a change neither prolongs a run nor revives it", () => {
  const run = begin({ kind: "constant", rate: 10 }, 100);
  run.consumer.changeRate(100, 50);
  assert.deepEqual(sendingTimes(run, 50, 200), [55, 65, 75, 85, 95]);
  run.consumer.changeRate(1000, 200);
  assert.deepEqual(sendingTimes(run, 200, 300), []);
});

Deno.test("a consumer that follows another takes the time between runs for no stall", () => {
  const load = { shape: { kind: "window", size: 2 } };
  const [leader, follower] = [begin(load.shape), begin(load.shape)].map((run) => run.consumer);
  follower.joinWith(leader);
  const tally = new Tally(1, 5000);
  for (const consumer of [leader, follower]) consumer.begin(load, tally);
  for (const consumer of [leader, follower]) consumer.tick(5001);
  assert.deepEqual([tally.counts[0].sent, tally.longestStallMs], [4, 0]);
});
