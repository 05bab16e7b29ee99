import assert from "node:assert/strict";
import { compareReports } from "../compare/mod.ts";
import { resolveTarget } from "../targets/mod.ts";
import { cachedData, runCases } from "./mod.ts";
import { casesOf, exchange, faultyTarget } from "./testing.ts";

const swept = (sweep, steps, more = "") =>
  casesOf({ one: steps }, "must", `sweep: ${sweep}\n    ${more}`);
const labelsOf = ([{ points }]) => points.map(({ label }) => label);
const grade = async (cases, faults) => (await runCases(cases, faultyTarget(faults))).results;

Deno.test("a sweep gives every combination, or its rows", () => {
  assert.deepEqual(
    labelsOf(swept("{ a: { from: 2, to: 6, step: 4 }, b: [x, y] }", exchange("/p/$a/$b"))),
    ["a=2 b=x", "a=2 b=y", "a=6 b=x", "a=6 b=y"],
  );
  const rows = "[{ who: A, what: { interest: /p/$$ } }, { who: C, what: { data: /p } }]";
  const cases = swept(rows, ["$who sends: $what"]);
  assert.deepEqual(labelsOf(cases), ["who=A what=#1", "who=C what=#2"]);
  assert.deepEqual(cases[0].points.map(({ steps: [{ faces, value }] }) => [faces, value]), [
    [["A"], [{ interest: "/p/$$" }]],
    [["C"], [{ data: "/p" }]],
  ]);
});

Deno.test("a sweep counts once, and fails for any one value, which it names", async () => {
  const cases = structuredClone(swept("{ n: { from: 1, to: 5 } }", exchange("/p/$n")));
  assert.deepEqual((await grade(cases)).map(({ verdict }) => verdict), ["pass"]);
  assert.equal(cachedData(cases, faultyTarget()).packets, 5);
  const dropping = (pattern) => ({
    outward: (frame, { name }) => pattern.test(`${name}`) ? [] : [frame],
  });
  const [some] = await grade(cases, dropping(/\/[35]$/));
  assert.equal(some.verdict, "fail");
  assert.match(some.reason, /^With n=3: /);
  assert.deepEqual(some.symptoms, [3, 5].map((n) => `with n=${n}, step 2: B gets nothing`));
  assert.deepEqual((await grade(cases, dropping(/\/\d$/)))[0].symptoms, ["step 2: B gets nothing"]);
});

Deno.test("values that the target cannot play are listed, and none is a skip", async () => {
  const cases = swept("{ s: [multicast, best-route] }", exchange(), "strategies: { /p: $s }");
  const [some] = await grade(cases, { lacks: ["strategy:multicast"] });
  assert.deepEqual([some.verdict, some.observed], [
    "pass",
    { "s=multicast: skipped": "no strategy:multicast" },
  ]);
  const [none] = await grade(cases, { lacks: ["strategy-choice"] });
  assert.deepEqual([none.verdict, none.reason], ["skip", "no strategy-choice"]);
});

Deno.test("a mistake in a sweep names its line and the values", () => {
  const asks = "A sends: { interest: /p/$n }";
  for (
    const [sweep, step, cause] of [
      ["{ n: [1, 256] }", "A sends: { interest: /p, hopLimit: $n }", /:10: .*255.*\(with n=256\)/],
      ["{ n: [1], m: [2] }", asks, /:7: the case never uses \$m/],
      ["{ n: [1, 1] }", asks, /:7: n=1 comes twice/],
      ["{ n: [] }", asks, /:7: .*there must be a value/],
      ["{}", asks, /:7: the sweep has no name/],
      ["[{ n: 1 }, { m: 1 }]", asks, /:7: each row must have the names n/],
      ["{ n: { from: 2, to: 1 } }", asks, /:7: .*from is above to/],
      ["{ n: { from: 1, to: 4, step: 2 } }", asks, /:7: .*do not end at to/],
      ["{ n: { from: 0, to: 99999999999 } }", asks, /:7: .*at most 1000/],
      ["{ n: { from: 1, to: 99 }, m: { from: 1, to: 99 } }", asks, /:7: .*limit of 1000/],
      ["{ n: [[1]] }", asks, /:10: \$n is a list or a map/],
      ["{ B: [1] }", "A sends: { interest: /p/$B }", /:7: "B" is the name of a face/],
      ["{ n: [1] }", "A sends: { interest: /p/$n, as: n }", /:10: "n" is a name of the sweep/],
      ["{ n: [$n] }", asks, /:10: unknown variable "n"/],
    ]
  ) assert.throws(() => swept(sweep, [step]), cause);
  assert.throws(() => casesOf({ one: [asks] }, "must", "swep: { n: [1] }"), /did you mean "sweep"/);
});

Deno.test("each forwarder of a case can have its own strategy", async () => {
  const setting = "strategies: { /p: best-route }\n    faces: { C: { at: Y } }\n" +
    "    forwarders: { X: {}, Y: { strategies: { /p: $s } } }";
  const reads = (face, strategy) =>
    `${face} reads: { dataset: strategy-choice/list, has: { name: /p, strategy: ${strategy} } }`;
  const steps = [reads("A", "{ startsWith: best-route }"), reads("C", "{ startsWith: multicast }")];
  const cases = swept("{ s: [multicast, best-route] }", steps, setting);
  const [{ symptoms }] = (await runCases(cases, await resolveTarget("embedded"))).results;
  assert.equal(symptoms.length, 1);
  assert.match(symptoms[0], /^with s=best-route, step 2/);
});

Deno.test("a value or a transport that is no longer played fails a comparison, at any verdict", async () => {
  const unasked = ["A sends: { interest: /p/1 }"];
  const more = "strategies: { /p: $s }";
  for (const steps of [exchange(), unasked]) {
    const ways = [
      [swept("{ s: [multicast, best-route] }", steps, more), "strategy:multicast"],
      [casesOf({ one: steps }, "must", "transports: [tcp, udp]"), "udp"],
    ];
    for (const [cases, lacked] of ways) {
      const [whole, part] = await Promise.all([[], [lacked]].map(async (lacks) => (
        { format: 1, kind: "conformance", ...await runCases(cases, faultyTarget({ lacks })) }
      )));
      const verdictOf = (runs, options) => compareReports(runs, options).results[0].verdict;
      assert.equal(part.results[0].verdict, steps === unasked ? "fail" : "pass");
      assert.equal(verdictOf([whole, part]), "error", `${lacked} ${part.results[0].verdict}`);
      assert.equal(verdictOf([whole, part], { allowSkips: true }), "pass");
      assert.equal(verdictOf([part, part]), "pass");
      assert.equal(verdictOf([part, whole]), "pass");
      if (steps !== unasked) continue;
      // An earlier report does not say what a failing case left out.
      delete whole.results[0].observed;
      assert.equal(verdictOf([whole, part]), "pass");
    }
  }
});
