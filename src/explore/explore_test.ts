import assert from "node:assert/strict";
import { startRun } from "../runs/mod.ts";
import { parseCases } from "../scenarios/mod.ts";
import { faultyTarget } from "../scenarios/testing.ts";
import { departures } from "./difference.ts";
import { Examiner } from "./examine.ts";
import { explore } from "./explore.ts";
import { FaultLog } from "./faults.ts";
import { generate } from "./generate.ts";
import { soundRecording } from "./invariants.ts";
import { caseOf } from "./plan.ts";
import { shrink } from "./shrink.ts";
import { writeCase } from "./write_case.ts";

const sends = (face, value) => ({ face, verb: "sends", value });
const planOf = (actions, setting = {}) => ({ setting, isAlone: false, actions });
const about = { says: "It holds.", source: "here" };
const { signal } = new AbortController();

Deno.test("a seed gives the same scripts, and each is a valid case", () => {
  for (let number = 0; number < 16; number++) {
    const plan = generate(7, number, () => true);
    assert.deepEqual(plan, generate(7, number, () => true));
    assert.notDeepEqual(plan.actions, generate(8, number, () => true).actions);
    const one = { ...about, level: "must", ...caseOf(plan) };
    assert.equal(parseCases(JSON.stringify({ cases: { one } }), "x.yaml").length, 1);
  }
});

Deno.test("a forwarder without scope control gets no packet under a scoped name", () => {
  const sent = (has) =>
    JSON.stringify(Array.from({ length: 16 }, (_, number) => generate(7, number, has).actions));
  const scoped = /"(interest|data)":"\/localho(st|p)\//;
  assert.match(sent(() => true), scoped);
  assert.doesNotMatch(sent((capability) => !capability.endsWith("-scope")), scoped);
});

Deno.test("each invariant catches its fault, and lets the sound recording be", () => {
  const interest = { interest: "/a", nonce: 1 };
  const local = { interest: "/localhost/1", nonce: 1 };
  const reads = { face: "A", verb: "reads", value: {} };
  const hops = (faceId) => ({ "fib/list": [{ name: "/a", nextHops: [{ faceId }] }] });
  const counted = (nOutInterests) => ({ "faces/query": [{ faceId: "$B", nOutInterests }] });
  const pit = (nPitEntries) => ({ "status/general": [{ nPitEntries }] });
  const data = [{ data: "/a" }];
  for (
    const [action, sound, faulty, signature] of [
      [sends("A", interest), { A: data }, { B: data }, "extra data"],
      [sends("A", interest), { A: data }, { A: [...data, ...data] }, "extra data"],
      [sends("A", interest), { B: [interest] }, { B: [interest, interest] }, "extra interest"],
      [sends("A", local), { B: [local] }, { C: [local] }, "extra interest"],
      [sends("C", local), {}, { B: [local] }, "extra interest"],
      [reads, hops("$B"), hops("present"), "extra fib/list"],
      [reads, counted(0), counted(1), "faces/query nOutInterests"],
      [reads, pit(1), pit(9), "status/general nPitEntries"],
    ]
  ) {
    const plan = planOf([action], { faces: { C: { transport: "remote" } } });
    const found = (seen) =>
      departures(plan, soundRecording(plan, { steps: [seen] }), { steps: [seen] })
        .map((one) => one.signature);
    assert.deepEqual([found(sound), found(faulty)], [[], [signature]]);
  }
});

Deno.test("a difference is shrunk to a case that passes on A and fails on B", async () => {
  const subject = faultyTarget({ outward: (frame, { fields }) => fields.hopLimit ? [] : [frame] });
  await using examiner = new Examiner(subject, faultyTarget(), signal);
  const plan = planOf([
    sends("A", { interest: "/a/1", nonce: 1 }),
    sends("C", { interest: "/a/2", nonce: 2, canBePrefix: true, hopLimit: 9 }),
    sends("B", { data: "/a/1" }),
  ], { routes: { "/a": [{ face: "B" }], "/h": [{ face: "C" }] } });
  const [{ signature }] = (await examiner.play(plan, false)).departures;
  const shrunk = await shrink(plan, (one) => examiner.stillShows(one, signature), () => false);
  assert.deepEqual(shrunk.actions, [sends("C", { interest: "/a/2", nonce: 2, hopLimit: 9 })]);
  const { expected, departure } = await examiner.repeated(shrunk, signature, 2);
  const { text } = writeCase("one", about, shrunk, expected, departure);
  assert.match(text, /routes: { \/a: \[{ face: B }\] }\n.*B gets: { interest: \/a\/2 }\n$/s);
});

Deno.test("only what fails each time on B and never on A is confirmed", async () => {
  const doubles = { outward: (frame) => [frame, frame] };
  const plan = planOf([sends("A", { interest: "/a", nonce: 1 })], {
    routes: { "/a": [{ face: "B" }] },
  });
  await using differing = new Examiner(faultyTarget(doubles), faultyTarget(), signal);
  const { expected, departure } = await differing.sight(plan, "extra interest");
  const written = writeCase("one", about, plan, expected, departure);
  assert.equal((await differing.confirm(written, "one.yaml")).verdict, "fail");
  for (const faults of [{}, doubles]) {
    await using alike = new Examiner(faultyTarget(faults), faultyTarget(faults), signal);
    assert.equal(await alike.confirm(written, "one.yaml"), undefined);
  }

  let count = 0;
  const sometimes = faultyTarget({ outward: (frame) => count++ < 3 ? [frame, frame] : [frame] });
  await using flaky = new Examiner(sometimes, faultyTarget(), signal);
  assert.equal(await flaky.repeated(plan, "extra interest"), undefined);
});

Deno.test("an exploration that played too little is no pass", async () => {
  const events = await Array.fromAsync(
    startRun({ kind: "explore", target: "embedded", duration: 0 }),
  );
  const { success, report } = events.at(-1);
  assert.deepEqual([success, report.results.map(({ verdict }) => verdict)], [false, ["error"]]);
});

/** A forwarder that does something to the first packet that has a field, and is sound after it. */
function strikingOnce(direction, field, strike) {
  let count = 0;
  const tamper = (frame, { fields }, controls) =>
    fields[field] && count++ === 0 ? strike(frame, controls) : [frame];
  return { ...faultyTarget({ [direction]: tamper }), lacks: () => "it has only the basics" };
}
const crashingOnce = () => strikingOnce("inward", "interest", (_, { crash }) => (crash(), []));
const flipped = (frame) => [frame.with(-1, frame.at(-1) ^ 1)];
const linesOf = (results) =>
  results.map(({ id, verdict, symptoms }) => `${id} ${verdict} ${symptoms}`);

Deno.test("a crash that does not repeat fails an exploration, unless A crashes too", async () => {
  async function crashOf(reference) {
    const { unexplained, finds } = await explore({
      ...{ subject: crashingOnce(), reference, seed: 1, duration: 300, signal },
      onFind() {},
      onScript() {},
    });
    assert.deepEqual(finds, []);
    return unexplained.find(({ id }) => id === "explore/survives-the-run");
  }
  const { verdict, reason, log } = await crashOf(undefined);
  assert.deepEqual([verdict, log], ["fail", "last words"]);
  assert.match(reason, /SIGSEGV/);
  assert.equal(await crashOf(crashingOnce()), undefined);
});

Deno.test("altered Data, Data that nobody waits for, and a hang count though they show once", async () => {
  const plan = planOf([sends("A", { interest: "/a", nonce: 1 }), sends("B", { data: "/a" })], {
    routes: { "/a": [{ face: "B" }] },
  });
  async function outcomeOf(strike, reference) {
    const faults = new FaultLog();
    const subject = strikingOnce("outward", "data", strike);
    await using examiner = new Examiner(subject, reference, signal, faults);
    await examiner.play(plan, true);
    assert.deepEqual((await examiner.play(plan, true)).departures, []);
    return linesOf(faults.unexplained([]));
  }
  const altered = ["explore/shows-no-fault error altered data"];
  assert.deepEqual(
    await Promise.all([
      outcomeOf(flipped),
      outcomeOf(flipped, faultyTarget()),
      outcomeOf(flipped, strikingOnce("outward", "data", flipped)),
      outcomeOf((frame) => [frame, frame]),
      outcomeOf((_, { stopForwarding }) => (stopForwarding(), [])),
      outcomeOf((frame) => [frame]),
    ]),
    [
      altered,
      altered,
      [],
      ["explore/shows-no-fault error extra data"],
      ["explore/survives-the-run error hang"],
      [],
    ],
  );
});

Deno.test("a fault that is seen twice is a failure, unless a busy machine can cause it", () => {
  const ending = (symptom) => ({ steps: [], end: { symptom, fault: { reason: "It did." } } });
  function linesAfter(symptom, found = []) {
    const faults = new FaultLog();
    faults.notePlay({ steps: [] }, ending(symptom));
    faults.notePlay(ending(symptom), { steps: [] });
    faults.noteResult({ symptoms: [symptom, "step 1: A gets nothing", "not judged"] });
    return linesOf(faults.unexplained(found));
  }
  assert.deepEqual(linesAfter("hang"), ["explore/survives-the-run fail hang"]);
  assert.deepEqual(linesAfter("altered data"), ["explore/shows-no-fault fail altered data"]);
  assert.deepEqual(linesAfter("stall"), ["explore/shows-no-fault error stall"]);
  assert.deepEqual(linesAfter("altered data", ["altered data"]), []);
});
