import assert from "node:assert/strict";
import { filterById, refuseDuplicateIds } from "../input/mod.ts";
import { loadCases, parseCases } from "./mod.ts";
import { casesOf } from "./testing.ts";

Deno.test("a mistake in a step names the file, its line and the cause", () => {
  for (
    const [step, cause] of [
      ["Z gets: nothing", /unknown face "Z"/],
      ["it gets: nothing", /unknown face "it"/],
      ["A sneds: { interest: /p }", /unknown step "sneds"; did you mean "sends"/],
      ["A sends: { interest: /p, mustBeFrsh: true }", /did you mean "mustBeFresh"/],
      ["A sends: { dta: /p }", /unknown key "dta"; did you mean "data"/],
      ["A gets: { data: /p, hopLimit: 1 }", /unknown key "hopLimit"/],
      ["A sends: { interest: p }", /a name that begins with \//],
      ["A sends: { interest: /p, hopLimit: 256 }", /hopLimit: expected a whole number up to 255/],
      ["A sends: { nack: /p, reason: NoRout }", /NoRoute/],
      ["A sends: { interest: /p/$x }", /unknown variable "x"/],
      ["A gets: nothin", /unknown packet "nothin"/],
      ["A sends: { data: /p, signed: nobody }", /unknown key "nobody"/],
      ["A sends: { tlv: { Intrest: 00 } }", /"Intrest"/],
      ["A reads: { dataset: rib/lst }", /rib\/list/],
      ["A reads: { dataset: rib/list, has: { nam: /p } }", /did you mean "name"/],
      ["A or B sends: { interest: /p }", /takes one face/],
      ["A sends", /required|expected/],
      ["wait: 5", /with its unit/],
      ["repeat: { times: 20000, steps: [wait: 1ms, wait: 1ms] }", /limit of 20000 steps/],
    ]
  ) {
    assert.throws(() => casesOf({ one: ["A gets: nothing", step] }), (error) => {
      assert.match(error.message, /^test.yaml:10: /, step);
      assert.match(error.message, cause);
      return error.name === "InputError";
    });
  }
});

Deno.test("a mistake in a case's setting is found too", () => {
  for (
    const [extra, cause] of [
      ["nedes: cache", /test.yaml:7: unknown key "nedes"/],
      ["needs: cash", /test.yaml:7: .*did you mean "cache"/],
      ["faces: { R: { at: Y } }", /test.yaml:7: unknown forwarder "Y"/],
      ["faces: { L: { listen: true } }", /test.yaml:7: a listening face needs/],
      ["faces: { B: { transport: tcp, listen: true } }", /test.yaml:6: B has no FaceId/],
      ["faces: { it: local }", /test.yaml:7: "it" cannot name a face/],
      ["links: [[forwarder, forwarder]]", /test.yaml:7: a link joins two different/],
      ["config: { authorizations: { hmac: fib } }", /test.yaml:7: .*only a key pair/],
      ["config: { networkRegions: /$x }", /test.yaml:7: unknown variable "x"/],
    ]
  ) assert.throws(() => casesOf({ one: ["A gets: nothing"] }, "must", extra), cause);
  assert.throws(() => casesOf({ one: ["B connects"] }), /test.yaml:6: B has no FaceId/);
  const linked = "forwarders: { X: {}, Y: {} }\n    links: [[X, Y]]";
  assert.throws(() => casesOf({ one: ["XtoY gets: nothing"] }, "must", linked), /:10: XtoY is the/);
  assert.throws(() => casesOf({ one: ["wait: 11min"] }), /test.yaml:2: the case waits longer/);
  const long = ["repeat: { times: 20000, steps: [A gets: nothing] }"];
  const many = Object.fromEntries(Array.from({ length: 26 }, (_, index) => [`c${index}`, long]));
  assert.throws(() => casesOf(many), /the file has more than the limit of 500000 steps/);
  assert.throws(() => parseCases("format: 2\ncases: {}", "f"), /f:1: .*newer ndnspec/);
});

Deno.test("a step that could not fail, or could not be run, is refused at its line", () => {
  for (
    const [steps, cause] of [
      [["A reads: { dataset: rib/list }"], /at least one of has, lacks, every and count/],
      [["A reads: { dataset: rib/list, every: {} }"], /at least one field/],
      [["A gets: { interest: /p, forwardingHint: {} }"], /at least one of has/],
      [["A gets: { interest: /p, hopLimit: { plus: 1 } }"], /at least one condition/],
      [["A gets: { interest: /p, hopLimit: { optional: true } }"], /at least one condition/],
      [["A gets: { interest: /p, hopLimit: { mask: 4, save: x } }"], /plus and mask need/],
      [["A or B gets: nothing"], /"or" needs a packet/],
      [["A closes", "A sends: { interest: /p }"], /A is closed since line 9/],
      [["A gets: closed", "A reads: { dataset: rib/list, count: 1 }"], /A is closed since/],
      [["A closes", "A gets: nothing"], /A is closed since/],
      [["A pauses", "A gets: nothing"], /A is paused since line 9/],
      [["A pauses"], /A never resumes/],
      [["A resumes"], /A is not paused/],
      [["A sends: { interest: /p, nextHopFaceId: $C }", "C connects"], /C is not connected yet/],
      [["A sends: { interest: /p/$A_port }"], /only a listening face has a port/],
      [["A sends: { data: /p, content: $digest }"], /unknown variable "digest"/],
      [["A sends: { data: /p, content: x, size: 99 }"], /size takes the place of content/],
      [["A sends: { data: /p, fragments: { count: 2 }, slice: [0, 5] }"], /slice .* fragments/],
      [["A sends: { idle: false }"], /idle can only be true/],
    ]
  ) {
    const line = 8 + steps.findLastIndex((step) => step !== "C connects") + 1;
    assert.throws(() => casesOf({ one: steps }), (error) => {
      assert.match(error.message, cause);
      return error.line === line;
    }, steps.join(", "));
  }
});

Deno.test("an id that two files share is refused, with both places", async () => {
  const folder = await Deno.makeTempDir();
  try {
    const source =
      "area: x\ncases:\n  one: { says: s, level: must, source: s, steps: [wait: 1ms] }";
    for (const name of ["a", "b"]) await Deno.writeTextFile(`${folder}/${name}.yaml`, source);
    await assert.rejects(loadCases([folder]), /b.yaml:3: duplicate id "x\/one", .*a.yaml:3$/);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
});

Deno.test("a case that could disturb a forwarder's owner needs a private one", () => {
  const demandsOf = (step) => casesOf({ one: [step] })[0].prerequisites;
  for (
    const [step, isPrivate, isAlone] of [
      ["A sends: { interest: /p }", false, false],
      ["A commands: { command: rib/register, name: /q, faceId: $B }", false, false],
      ["A reads: { dataset: fib/list, count: 1 }", false, false],
      ["A sends: { interest: /p, forwardingHint: ndn:/elsewhere }", true, true],
      ["A sends: { tlv: 0500 }", true, false],
      ["A commands: { command: rib/register, name: /q, origin: client }", true, false],
      ["A sends: { interest: /p, nextHopFaceId: $B }", false, false],
      ["A sends: { interest: /p, nextHopFaceId: 260 }", true, false],
      ["A sends: { interest: /localhost/nfd/fib/add-nexthop }", true, false],
      ["A sends: { interest: /p, lifetime: 3600s }", true, false],
      ["A commands: { command: cs/config, capacity: 0 }", true, true],
      ["A commands: { command: cs/erase, name: ndn:/ }", true, true],
      ["A commands: { command: faces/destroy, faceId: 260 }", true, true],
    ]
  ) {
    const { capabilities, alone } = demandsOf(step);
    assert.deepEqual([capabilities.has("private"), alone], [isPrivate, isAlone], step);
  }
});

Deno.test("a case that asks to share still needs a private forwarder, and keeps its own configuration", () => {
  const steps = { one: ["A commands: { command: cs/config }"] };
  const [{ prerequisites }] = casesOf(steps, "must", "alone: false");
  assert.deepEqual([prerequisites.capabilities.has("private"), prerequisites.alone], [true, false]);
  const [configured] = casesOf(steps, "must", "alone: false\n    config: { csCapacity: 0 }");
  assert.equal(configured.prerequisites.alone, true);
});

Deno.test("a former id selects its successor, and belongs to no other case", () => {
  const renamed = casesOf({ one: ["A gets: nothing"] }, "must", "formerly: test/old");
  const other = (key) => casesOf({ [key]: ["A gets: nothing"] });
  assert.deepEqual(filterById([...renamed, ...other("two")], ["test/old"]), renamed);
  assert.throws(() => refuseDuplicateIds([...renamed, ...other("old")]), /duplicate id "test.old"/);
});

Deno.test("a case needs what an early NFD lacks only if it uses it", () => {
  const late = /typed-conventions|-parameters|max-timeouts|HopLimit|udpMtu/;
  const set = (strategy) =>
    `A sends: { command: strategy-choice/set, name: /p, strategy: ${strategy} }`;
  const numbered = "A gets: { data: present, segment: 0 }";
  for (
    const [steps, expected] of [
      [[set("asf")], []],
      [[set("asf/%FD%03/max-timeouts~1")], ["asf-max-timeouts"]],
      [[set("best-route/v=5/retx-suppression-max~9")], [
        "typed-conventions",
        "suppression-parameters",
      ]],
      [["A sends: { interest: /p/seg=0 }", numbered], []],
      [["A sends: { interest: /localhost/nfd/rib/list }", numbered], ["typed-conventions"]],
      [["A sends: { interest: /localhost/nfd/faces/events/seq=1 }"], ["typed-conventions"]],
      [["reload: { nfdConf: { forwarder: { default_hop_limit: 1 } } }"], [
        "config:defaultHopLimit",
      ]],
      [["reload: { nfdConf: { face_system: { udp: { unicast_mtu: absent } } } }"], []],
    ]
  ) {
    const { capabilities } = casesOf({ one: steps })[0].prerequisites;
    assert.deepEqual([...capabilities].filter((name) => late.test(name)), expected, steps[0]);
  }
});

Deno.test("a case needs management, LpPackets or costs only when it uses them", () => {
  const needs = (step, routes = "{ /p: B }") => {
    const yaml =
      `cases:\n  one: { says: a, level: must, source: b, routes: ${routes}, steps: [${step}] }`;
    return [...parseCases(yaml, "a.yaml")[0].prerequisites.capabilities].sort().join(" ");
  };
  const plain = "A sends: { interest: /p/1 }";
  assert.equal(needs(plain), "");
  assert.equal(needs("B unregisters: /p"), "route-withdrawal");
  assert.equal(needs("A sends: { interest: /p/1, wrap: true }"), "ndnlpv2");
  assert.equal(needs("A sends: { tlv: { LpPacket: [] } }"), "ndnlpv2 private");
  assert.equal(needs("A sends: { interest: /p/seg=1 }"), "typed-components");
  assert.equal(needs(plain, "{ /p: { face: B, flags: 1 } }"), "mgmt:rib");
  assert.equal(needs(plain, "{ /p: { face: B, cost: 1 }, /p/q: C }"), "");
  assert.equal(needs(plain, "{ /p: [{ face: B, cost: 1 }, C] }"), "route-cost");
  const create = (uri) => needs(`A sends: { command: faces/create, uri: "${uri}" }`);
  assert.match(create("udp4://192.0.2.1:6363"), /any-address/);
  assert.match(create("tcp4://127.0.0.1:6363"), /any-address/);
});
