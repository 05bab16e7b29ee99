import assert from "node:assert/strict";
import { compareReports } from "../../compare/mod.ts";
import { LpPacket } from "../../ndn/lp/mod.ts";
import { controlParametersCodec, controlResponseCodec, MgmtType } from "../../ndn/mgmt/mod.ts";
import { Data, NameComponent } from "../../ndn/packet/mod.ts";
import { encodeIntegerTlv, encodeTlv, joinBytes } from "../../ndn/tlv/mod.ts";
import { applyKnownFailures, isSuccess } from "../../reports/mod.ts";
import { Confirmer } from "../confirm.ts";
import { runCases } from "../mod.ts";
import { createScheduler } from "../scheduler.ts";
import { casesOf, exchange, faultyTarget } from "../testing.ts";
import { useOf } from "./checks.ts";
import { Preflight } from "./preflight.ts";
import { misframing, overUdpRelay, withShortSequence } from "./testing.ts";

const reading = (dataset, condition = "count: { min: 1 }") => [
  `A reads: { dataset: ${dataset}, ${condition} }`,
];
const PLAIN = casesOf({ plain: exchange() });
const FROM_UDP = casesOf({ "from-udp": exchange() }, "must", "faces: { A: udp }");
const TO_UDP = casesOf({ "to-udp": exchange() }, "must", "faces: { B: udp }");
const BOTH = casesOf({ both: exchange() }, "must", "transports: [tcp, udp]");
const FIB = casesOf({ fib: reading("fib/list", "has: { name: /p }") });

/** Each result in a line, and each check that was run. */
async function grade(target, ...cases) {
  const { results, preflight } = await runCases(cases.flat(), target, { preflight: true });
  const lines = results.map(({ id, verdict, blockedBy, workedAround }) =>
    [id, verdict, blockedBy && `behind ${blockedBy}`, workedAround && `round ${workedAround}`]
      .filter(Boolean).join(" ").replace(/test\/|preflight\//g, "")
  );
  const checks = preflight.map(({ id, verdict }) => `${id.split("/")[1]} ${verdict}`);
  return { results, lines, checks };
}

/** Counts the Interests of cases that reach the forwarder by a stream. */
function counting(faults) {
  const seen = { count: 0 };
  const sees = (view) => {
    if (`${view.name}`.includes("/marked")) seen.count++;
    return faults.sees(view);
  };
  return [faultyTarget({ ...faults, sees }), seen];
}

Deno.test("only the checks that the cases rely on are run, and a pass adds no result", async () => {
  const basics = ["probe pass", "face-id pass", "route pass"];
  const few = await grade(faultyTarget(), PLAIN);
  assert.deepEqual([few.lines, few.checks], [["plain pass"], basics]);
  const more = await grade(faultyTarget(), FIB, TO_UDP);
  assert.deepEqual(more.checks, [...basics, "faces-list pass", "fib-list pass", "udp pass"]);
  const lacking = await grade(faultyTarget({ lacks: ["mgmt:faces", "mgmt:fib"] }), FIB, FROM_UDP);
  assert.deepEqual(lacking.checks, [...basics, "udp pass"]);
  assert.deepEqual((await grade(faultyTarget({ lacks: ["udp"] }), TO_UDP)).checks, []);
});

Deno.test("a one-octet Sequence is worked round, but not for a case about Sequence", async () => {
  const [send, get] = exchange();
  const about = casesOf(
    { about: [send, get.replace("}", ", sequence: present }")] },
    "must",
    "faces: { B: udp }",
  );
  const wrong = casesOf(
    { wrong: [send, "B gets: { interest: /p/2 }"] },
    "must",
    "faces: { B: udp }",
  );
  const target = overUdpRelay(withShortSequence);
  const { lines, results } = await grade(target, PLAIN, TO_UDP, BOTH, about, wrong);
  assert.deepEqual(lines, [
    "plain pass",
    "to-udp pass round udp",
    "both pass round udp",
    "about error behind udp",
    "wrong fail round udp",
    "udp fail",
  ]);
  assert.match(results.at(-1).actual, /Sequence/);
  // The trace has the octets as they came, and what was made of them.
  const { hex, summary } = results[4].packets.at(-1);
  assert.match(`${hex} ${summary}`, /^64..510107.* interest: \/p\/1/);
});

Deno.test("a wrongly framed dataset is worked round, and its entries are still judged", async () => {
  const status = [encodeIntegerTlv(MgmtType.StatusCode, 200), encodeTlv(MgmtType.StatusText)];
  const unsegmented = ({ name }) => ({ name: name.prefix(-2), finalBlockId: undefined });
  const wrapped = ({ content }) => ({ content: encodeTlv(200, content) });
  const inResponse = ({ content }) => ({
    content: encodeTlv(MgmtType.ControlResponse, joinBytes([...status, content])),
  });
  const both = (data) => ({ ...unsegmented(data), ...inResponse(data) });
  const wrong = casesOf({ wrong: reading("fib/list", "lacks: { name: /p }") });
  for (const [change, notes] of [[unsegmented, 1], [wrapped, 1], [inResponse, 1], [both, 2]]) {
    const target = faultyTarget(misframing("fib/list", change));
    const { lines, results } = await grade(target, PLAIN, FIB, wrong);
    assert.deepEqual(lines, [
      "plain pass",
      "fib pass round fib-list",
      "wrong fail round fib-list",
      "fib-list fail",
    ]);
    assert.equal(results.at(-1).notes.length, notes);
  }
});

Deno.test("a wrapped dataset of several segments is worked round", async () => {
  const routes = Array.from(
    { length: 9 },
    (_, n) => `A commands: { command: rib/register, name: /q/${"x".repeat(1000 + n)} }`,
  );
  const long = casesOf({ long: [...routes, ...reading("fib/list", "under: /q, count: 9")] });
  // Only the head of the wrapper is in the first segment, and nothing reads its length.
  const change = ({ name, content }) => ({
    content: `${name}`.endsWith("seg=0") ? encodeTlv(200, content) : content,
  });
  const { lines } = await grade(faultyTarget(misframing("fib/list", change)), long);
  assert.deepEqual(lines, ["long pass round fib-list", "fib-list fail"]);
});

Deno.test("forwarders are linked in spite of a one-octet Sequence", async () => {
  const setting = "forwarders: { X: {}, Y: {} }\n    links: [[X, Y]]\n    faces: { B: { at: Y } }";
  const steps = ["A commands: { command: rib/register, name: /p, faceId: $XtoY }", ...exchange()];
  const { lines } = await grade(
    overUdpRelay(withShortSequence),
    casesOf({ linked: steps }, "must", setting),
  );
  assert.deepEqual(lines, ["linked pass round remote", "remote fail"]);
});

Deno.test("a dataset beyond repair blocks the cases that need it, which are not run", async () => {
  const [target, seen] = counting(
    misframing("faces/list", ({ content }) => ({ content: content.subarray(1) })),
  );
  const listing = casesOf({ listing: [...exchange("/p/marked"), ...reading("faces/list")] });
  assert.deepEqual((await grade(target, PLAIN, FIB, listing, FROM_UDP, TO_UDP, BOTH)).lines, [
    "plain pass",
    "fib pass",
    "listing error behind faces-list",
    "from-udp pass round faces-list",
    "to-udp error behind faces-list",
    "both error behind faces-list",
    "faces-list fail",
  ]);
  assert.equal(seen.count, 0);
});

Deno.test("a failure over one transport shows, though another is blocked", async () => {
  const wrong = casesOf(
    { wrong: [exchange()[0], "B gets: { interest: /p/2 }"] },
    "must",
    "transports: [tcp, udp]",
  );
  const target = overUdpRelay((frame) => [frame], { isListed: false });
  assert.deepEqual((await grade(target, FROM_UDP, BOTH, wrong)).lines, [
    "from-udp pass round udp",
    "both error behind udp",
    "wrong fail",
    "udp fail",
  ]);
});

Deno.test("a FaceId that rib/unregister does not tell is learnt from rib/register", async () => {
  const target = faultyTarget({
    sees: ({ name }) => `${name}`.startsWith("/localhost/nfd/rib/unregister"),
    outward: (_, { name }) => [
      new Data({ name, content: controlResponseCodec.encode({ statusCode: 200, statusText: "" }) })
        .encode(),
    ],
  });
  assert.deepEqual((await grade(target, PLAIN)).lines, [
    "plain pass round face-id",
    "face-id fail",
  ]);
});

Deno.test("routes that go to whoever commands them block every case with a route", async () => {
  const originals = new Map();
  const target = faultyTarget({
    sees: ({ name }) => `${name}`.startsWith("/localhost/nfd/rib/register"),
    inward(_, { packet, name }) {
      const parameters = { ...controlParametersCodec.decode(name.at(4).value), faceId: undefined };
      const component = new NameComponent(8, controlParametersCodec.encode(parameters));
      packet.name = name.prefix(4).append(component, ...name.slice(5));
      originals.set(`${packet.name}`, name);
      return [packet.encode()];
    },
    outward: (_, { packet: { name, content } }) => [
      new Data({ name: originals.get(`${name}`), content }).encode(),
    ],
  });
  assert.deepEqual((await grade(target, PLAIN)).lines, ["plain error behind route", "route fail"]);
});

Deno.test("probes do without a CachePolicy that breaks the forwarder", async () => {
  const target = faultyTarget({
    sees: ({ fields }) => fields.cachePolicy !== undefined,
    inward: (_, __, { crash }) => (crash(), []),
  });
  const counted = casesOf({ counted: reading("cs/info") });
  assert.deepEqual((await grade(target, PLAIN, counted)).lines, [
    "plain pass round probe",
    "counted error behind probe",
    "probe fail",
  ]);
});

Deno.test("a check that goes wrong only now and then is reported, and blocks nothing", async () => {
  for (const [times, verdict] of [[1, "error"], [2, "fail"]]) {
    let left = times;
    const change = ({ content }) => ({ content: left-- > 0 ? content.subarray(1) : content });
    const { sees, outward } = misframing("cs/info", change);
    // The first answer only shows how long a dataset stays fresh.
    const isRead = (view) => sees(view) && view.name.length > 6;
    const target = faultyTarget({ sees: isRead, outward });
    const { lines } = await grade(target, casesOf({ counted: reading("cs/info") }));
    assert.deepEqual(lines, ["counted pass", `cs-info ${verdict}`]);
  }
});

Deno.test("a forwarder that is only slow blocks nothing", async () => {
  async function outcomeOf(run) {
    const target = faultyTarget();
    const forwarders = { run: () => Promise.resolve(run), targetOf: () => target };
    const preflight = new Preflight(target, new Confirmer(forwarders, createScheduler(1), true));
    await preflight.run([useOf(PLAIN[0], "local")]);
    const { verdict, symptoms } = preflight.results[0];
    return [verdict, symptoms, preflight.clearanceOf(PLAIN[0], "local").blockedBy];
  }
  const fault = (symptom) => ({ outcome: "fault", symptom, reason: "It went wrong." });
  const missing = (targetLateMs) => ({
    ...fault("end"),
    outcome: "mismatch",
    timing: { targetLateMs },
  });
  for (
    const [run, blockedBy] of [
      [fault("stall")],
      [fault("lost probe")],
      [missing(300)],
      [missing(0), "preflight/probe"],
      [fault("malformed packet"), "preflight/probe"],
    ]
  ) assert.deepEqual(await outcomeOf(run), ["fail", [run.symptom], blockedBy]);
});

Deno.test("what is wrong with a case's own packets is left to the case", async () => {
  const outward = (frame, { fields }) =>
    fields.interest ? [frame, LpPacket.decode(frame).encode()] : [frame];
  assert.deepEqual((await grade(faultyTarget({ outward }), PLAIN)).lines, ["plain fail"]);
});

Deno.test("no list of known failures, and no baseline, makes a success of a run with a workaround", async () => {
  const change = ({ content }) => ({ content: encodeTlv(200, content) });
  const { results } = await grade(faultyTarget(misframing("fib/list", change)), FIB);
  const report = { format: 1, kind: "conformance", target: { name: "x", version: "1" }, results };
  const listed = [{ cases: ["*"], symptoms: ["malformed packet"], reason: "Ours." }];
  assert.equal(isSuccess({ ...applyKnownFailures(report, listed), allowSkips: true }), false);
  assert.equal(isSuccess(compareReports([report, report], { allowSkips: true })), false);
});
