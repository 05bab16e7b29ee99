import assert from "node:assert/strict";
import { startRun } from "../runs/mod.ts";
import { parseCases } from "../scenarios/mod.ts";
import { faultyTarget } from "../scenarios/testing.ts";
import { departures } from "./difference.ts";
import { Examiner } from "./examine.ts";
import { explore } from "./explore.ts";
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

Deno.test("a crash that does not repeat fails an exploration, unless A crashes too", async () => {
  function crashingOnce() {
    let count = 0;
    const inward = (frame, _, { crash }) => count++ === 0 ? (crash(), []) : [frame];
    return { ...faultyTarget({ inward }), lacks: () => "it has only the basics" };
  }
  async function crashOf(reference) {
    const played = new AbortController();
    const { unexplainedCrash, finds } = await explore({
      ...{ subject: crashingOnce(), reference, seed: 1, duration: 60_000, signal: played.signal },
      onFind() {},
      onScript: ({ scripts }) => scripts >= 4 && played.abort(),
    });
    assert.deepEqual(finds, []);
    return unexplainedCrash;
  }
  const { verdict, reason, log } = await crashOf(undefined);
  assert.deepEqual([verdict, log], ["fail", "last words"]);
  assert.match(reason, /SIGSEGV/);
  assert.equal(await crashOf(crashingOnce()), undefined);
});
