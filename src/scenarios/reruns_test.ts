import assert from "node:assert/strict";
import { LpPacket } from "../ndn/lp/mod.ts";
import { controlResponseCodec } from "../ndn/mgmt/mod.ts";
import { Data } from "../ndn/packet/mod.ts";
import { Confirmer } from "./confirm.ts";
import { runCases } from "./mod.ts";
import { casesOf, exchange, faultyTarget } from "./testing.ts";

const grade = async (faults, cases = casesOf({ one: exchange() })) =>
  (await runCases(cases, faultyTarget(faults))).results[0];
/** For a fault that strikes once, and so is lost with a run that a busy machine made late. */
async function gradeOnTime(makeFaults, cases) {
  for (let tries = 1;; tries++) {
    const result = await grade(makeFaults(), cases);
    if (!result.discarded || tries === 5) return result;
  }
}
/** Tampers with the Data packets whose places, from 0, are listed. */
function onData(places, change) {
  let seen = 0;
  return (frame, view, controls) =>
    view.fields.data && places.includes(seen++) ? change(frame, controls, view) : [frame];
}
const twice = (frame) => [frame, frame];
const pauseHarness = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

Deno.test("a failure that does not come back is an error, and one that does a failure", async () => {
  const once = await grade({ outward: onData([0], twice) });
  assert.deepEqual([once.verdict, once.intermittent], ["error", true]);
  assert.match(once.reason, /1 of 5 runs/);
  const again = await grade({ outward: onData([0, 3], twice) });
  assert.deepEqual([again.verdict, again.intermittent], ["fail", true]);
  assert.match(again.reason, /2 of 4 runs/);
});

Deno.test("a fault that comes and goes is no mere warning", async () => {
  const cases = casesOf({ one: exchange() }, "should");
  assert.equal((await grade({ outward: onData([0, 2], twice) }, cases)).verdict, "error");
});

Deno.test("nor is one that strikes twice in a row, if it closes a face or shows in two ways", async () => {
  const cases = casesOf({ one: exchange() }, "should");
  const closing = (_, { hangUp }) => (hangUp(), []);
  let count = 0;
  const varying = (frame) => count++ === 0 ? twice(frame) : [];
  const results = await Promise.all(
    [[[0, 1], closing], [[0, 1], varying], [[0, 1, 2, 3, 4], closing]]
      .map(([places, change]) => grade({ outward: onData(places, change) }, cases)),
  );
  assert.deepEqual(results.map(({ verdict }) => verdict), ["error", "error", "warn"]);
});

Deno.test("a run that our own lateness spoilt does not count, and is in the report", async () => {
  const inward = onData([0, 1], () => (pauseHarness(600), []));
  const result = await grade({ inward }, casesOf({ one: exchange("/p/1", "lifetime: 1000") }));
  assert.equal(result.verdict, "pass");
  assert.equal(result.discarded.length, 2);
  for (const { reason, ownLateMs } of result.discarded) {
    assert.equal(reason, "A packet did not come.");
    assert.ok(ownLateMs > 500);
  }
});

Deno.test("a pass that our own lateness brought about does not count either", async () => {
  let pauses = 1;
  const outward = (frame) => (pauses-- > 0 && pauseHarness(1600), [frame]);
  const [send, get, answer] = exchange("/p/1", "lifetime: 1500");
  const cases = casesOf({ one: [send, get, "wait: 10ms", answer, "A gets: nothing"] });
  assert.deepEqual((await grade({ outward }, cases)).symptoms, ["step 5: A gets unexpected data"]);
});

Deno.test("a late pass is played again twice at most, also after a run that was thrown away", async () => {
  const [latePass, mismatch] = [{ outcome: "pass", isLatePass: true }, { outcome: "mismatch" }];
  async function outcomeOf(...runs) {
    const confirmer = new Confirmer({ run: () => runs.shift() }, (_, play) => play(), true);
    const script = { prerequisites: { waiting: 0 } };
    return (await confirmer.onTime(script, { discarded: [], durationMs: 0 }, {}, false)).outcome;
  }
  assert.equal(await outcomeOf({ outcome: "late" }, latePass, mismatch), "mismatch");
  assert.equal(await outcomeOf(latePass, latePass, mismatch), "mismatch");
  assert.equal(await outcomeOf(latePass, latePass, latePass, mismatch), "pass");
});

Deno.test("a forwarder cannot excuse a lost packet by standing still", async () => {
  const faults = () => ({ inward: onData([0], (_, { freeze }) => (freeze(1500), [])) });
  const result = await gradeOnTime(faults, casesOf({ one: exchange("/p/1", "lifetime: 2000") }));
  assert.deepEqual([result.verdict, result.discarded], ["error", undefined]);
  assert.match(result.reason, /did not come.*kept ndnspec waiting/);
});

Deno.test("nor by holding a packet until the case's timer has run out", async () => {
  function faults() {
    let delays = 1;
    return { delay: (view) => view.fields.interest && delays-- > 0 ? 900 : 0 };
  }
  const cases = casesOf({ one: exchange("/p/1", "lifetime: 800") }, "must", "margin: 800ms");
  const result = await gradeOnTime(faults, cases);
  assert.deepEqual([result.verdict, result.intermittent], ["error", true]);
});

Deno.test("a forwarder that stands still for seconds is reported, though it loses nothing", async () => {
  const faults = () => ({ outward: onData([0], (frame, { stall }) => (stall(), [frame])) });
  const result = await gradeOnTime(faults, casesOf({ one: exchange() }, "nfd"));
  assert.deepEqual([result.verdict, result.symptoms], ["error", ["stall"]]);
});

Deno.test("a probe that is lost on a stream is not quietly sent again", async () => {
  const sees = ({ name }) => /^\/ndnspec\/p\w+\/\d+$/.test(name);
  const result = await grade({ sees, outward: onData([0], () => []) });
  assert.deepEqual([result.verdict, result.symptoms], ["error", ["lost probe"]]);
});

Deno.test("a set-up that fails once is not quietly tried again", async () => {
  const content = controlResponseCodec.encode({ statusCode: 500, statusText: "!" });
  const outward = onData([0], (_, __, { name }) => [new Data({ name, content }).encode()]);
  const result = await grade({ sees: ({ fields }) => fields.status === 200, outward });
  assert.deepEqual([result.verdict, result.intermittent], ["error", true]);
  assert.match(result.reason, /set-up failed.*500/);
});

Deno.test("a packet that only our next probe pushes out has not come", async () => {
  const held = [];
  let pauses = 1;
  const outward = (frame, { name, fields }) => {
    // A pause of the harness uses up none of the time that it gives the packet.
    if (held.length === 1 && fields.data && pauses-- > 0) setTimeout(pauseHarness, 50, 800);
    if (!fields.data || name.toString().startsWith("/localhost")) return [frame];
    if (name.toString().startsWith("/ndnspec/c")) return (held.push(frame), []);
    // The first probe after it is the harness's own, and the next two are those of the faces.
    return held.length > 0 && held.push(undefined) > 2 ? [held.splice(0)[0], frame] : [frame];
  };
  const steps = [...exchange().slice(0, 3), "A or B gets: { data: /p/1 }"];
  const result = await grade({ sees: () => true, outward }, casesOf({ one: steps }));
  assert.deepEqual([result.verdict, result.actual], ["fail", "it came with the next probe"]);
});

/** Hands out a PitToken with each Interest, and lets `change` decide what Data amounts to. */
function withTokens(change) {
  const asked = [];
  return {
    outward(frame, { packet, fields }) {
      if (!fields.interest) return [frame];
      const pitToken = Uint8Array.of(1, asked.push(packet.name));
      return [LpPacket.wrap(packet, { pitToken }).encode()];
    },
    inward: (frame, { packet, fields: { data, pitToken } }) =>
      data ? change(packet, pitToken && asked[pitToken[1] - 1]) : [frame],
  };
}

Deno.test("the harness does no matching for a forwarder that hands out PitTokens", async () => {
  const matching = casesOf({ one: exchange() });
  const other = casesOf({
    one: [...exchange().slice(0, 2), "B sends: { data: /p/2 }", "A gets: nothing"],
  });
  const trusting = withTokens((data, name) => [(name ? new Data({ name }) : data).encode()]);
  assert.equal((await grade(trusting, other)).verdict, "fail");

  const byTokenOnly = (word) =>
    withTokens((data, name) => name || data.name.at(-1).text !== word ? [data.encode()] : []);
  const flawed = await grade(byTokenOnly("2"), casesOf({ one: exchange("/p/2") }));
  assert.deepEqual(flawed.symptoms, ["without PitToken, step 4: A gets nothing"]);
  // One that always insists on its tokens has made a sound choice.
  assert.equal((await grade(byTokenOnly("1"), matching)).verdict, "pass");
});
