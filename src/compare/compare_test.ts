import assert from "node:assert/strict";
import { isSuccess, renderTerminal, reportSchema } from "../reports/mod.ts";
import { compareConfirmed, compareReports } from "./mod.ts";

/** A run from `{ id: verdict }`, or `{ id: result }`. */
function run(outcomes, rest = {}) {
  const results = Object.entries(outcomes).map(([id, outcome]) =>
    typeof outcome === "string" ? { id, verdict: outcome } : { id, verdict: "pass", ...outcome }
  );
  return {
    format: 1,
    kind: "conformance",
    target: { name: "nfd", version: "1" },
    results,
    ...rest,
  };
}

const kindsOf = ({ changes }) => Object.fromEntries(changes.map(({ id, kind }) => [id, kind]));
const measured = (...rates) => ({ trials: rates.map((rate) => ({ exchangesPerSecond: rate })) });

/** Compares one case, beside another that holds in both runs. Gives `KIND VERDICT`. */
function outcome(before, after, options = {}, rest = {}) {
  const runs = [before, after].map((id) => run({ anchor: "pass", ...id && { id } }, rest));
  const comparison = compareReports(runs, options);
  const { verdict } = comparison.results.find(({ id }) => id === "id");
  assert.equal(isSuccess(comparison), verdict === "pass" || verdict === "skip");
  return `${kindsOf(comparison).id ?? "-"} ${verdict}`;
}

const failing = (...symptoms) => ({ verdict: "fail", symptoms });
const DIFFERS = { verdict: "skip", differs: true };

Deno.test("every pair of outcomes has its kind and its verdict", () => {
  const outcomes = ["pass", "warn", "fail", DIFFERS, "skip", "error"];
  const table = [...outcomes, undefined]
    .map((before) => outcomes.map((after) => outcome(before, after)).join(", "));
  assert.deepEqual(table, [
    "- pass, regression fail, regression fail, regression fail, error error, error error",
    "fix pass, - pass, regression fail, changed skip, error error, error error",
    "fix pass, fix pass, - pass, changed skip, error error, error error",
    "changed pass, changed pass, changed fail, - skip, changed skip, error error",
    "changed pass, changed pass, changed fail, changed skip, - skip, error error",
    "changed pass, changed pass, changed fail, changed skip, changed skip, - error",
    "added pass, added pass, added fail, added skip, added skip, added error",
  ]);
  assert.equal(outcome(undefined, { verdict: "fail", known: true }), "added pass");
});

Deno.test("allowing skips accepts what is no longer judged, but makes no pass of it", () => {
  assert.deepEqual(
    ["skip", DIFFERS, "error"].map((after) => outcome("pass", after, { allowSkips: true })),
    ["changed skip", "changed skip", "error error"],
  );
});

Deno.test("runs that share no case judged on their targets are no success", () => {
  const shared = { "vectors/a": "pass", skipped: "skip" };
  for (
    const [runs, sentence] of [
      [[run({ a: "pass" }), run({ b: "pass" })], /A and B have no id/],
      [[run({ ...shared, a: "pass" }), run(shared)], /no case that was judged/],
      [[run({ a: "error" }), run({ a: "pass" })], /no case that was judged/],
      [[run({ a: "pass" }), run({ a: "pass" }), run({})], /A and C have no id/],
    ]
  ) {
    assert.match(renderTerminal(compareReports(runs)).replace(/\s+/g, " "), sentence);
    assert.equal(isSuccess(compareReports(runs)), false);
    assert.equal(isSuccess(compareReports(runs, { allowSkips: true })), true);
  }
  const vectors = run({ "vectors/a": "pass" });
  assert.equal(isSuccess(compareReports([vectors, vectors])), true, "nothing else was asked for");
  assert.equal(
    isSuccess(compareReports([run({ "vectors/a": "pass", a: "pass" }), vectors])),
    false,
  );
});

Deno.test("a run that lacks a case which the baseline judged is no success, unless allowed", () => {
  const part = run({ a: "pass" });
  for (
    const [lost, isFine] of [
      ["pass", false],
      ["warn", false],
      [{ verdict: "fail", known: true }, false],
      ["skip", true],
      [DIFFERS, true],
      ["error", true],
      [{ verdict: "fail", wholeRun: true }, true],
    ]
  ) {
    const runs = [run({ a: "pass", lost }), part];
    assert.equal(isSuccess(compareReports(runs)), isFine, JSON.stringify(lost));
    assert.equal(isSuccess(compareReports(runs, { allowSkips: true })), true);
  }
  const whole = run({ a: "pass", b: "pass", c: "pass" });
  const comparison = compareReports([whole, whole, part]);
  assert.deepEqual(kindsOf(comparison), { b: "removed", c: "removed" });
  assert.match(renderTerminal(comparison).replace(/\s+/g, " "), /C lacks 2 cases that A judged/);
  const merged = run({ a: "pass", d: { formerIds: ["b", "c"] } });
  for (const runs of [[part, whole], [whole, merged], [merged, whole]]) {
    assert.equal(isSuccess(compareReports(runs)), true);
  }
});

Deno.test("a new symptom is a regression; a lost one or a new level is not", () => {
  const warning = (...symptoms) => ({ verdict: "warn", symptoms, level: "should" });
  for (
    const [before, after, expected] of [
      [failing("a", "b"), failing("b", "a"), "- pass"],
      [failing("a"), { ...failing("crash"), known: true }, "regression fail"],
      [failing("a"), failing("a", "b"), "regression fail"],
      [failing("a", "b"), failing("a"), "changed pass"],
      [warning("a"), warning("b"), "regression fail"],
      [warning("a"), { ...failing("a"), level: "must" }, "changed pass"],
      [warning("a"), { ...failing("crash"), level: "must" }, "regression fail"],
      [{ ...DIFFERS, symptoms: ["a"] }, failing("crash"), "regression fail"],
      [{ ...DIFFERS, symptoms: ["a"] }, { ...DIFFERS, symptoms: ["b"] }, "changed skip"],
    ]
  ) assert.equal(outcome(before, after), expected, JSON.stringify([before, after]));
  const text = renderTerminal(
    compareReports([run({ id: failing("a") }), run({ id: failing("b") })]),
  );
  assert.match(text, /^FAIL id\n[^]*now fails \(b\); used to fail \(a\)/m);
});

Deno.test("a report without symptoms shows a regression only where its reason is certain", () => {
  const old = (reason, rest) => ({ verdict: "fail", reason, ...rest });
  const [crash, missing] = [
    old("The forwarder exited with code 1."),
    old("A packet did not come."),
  ];
  const missed = old("A threshold was missed", { expected: "lossPercent at most 0", metrics: {} });
  for (
    const [before, after, expected] of [
      [missing, crash, "regression fail"],
      [missing, old("The wrong packet came."), "regression fail"],
      [missing, old("A packet did not come. This happened in two runs of three."), "- pass"],
      [old("refused: one text"), old("refused: another"), "- pass"],
      [missing, failing("hang"), "regression fail"],
      [missing, failing("step 2: no packet", "malformed packet"), "- pass"],
      [crash, failing("crash", "step 2: no packet"), "- pass"],
      [crash, failing("step 2: no packet"), "changed pass"],
      [failing("step 2: no packet"), missing, "- pass"],
      [missed, failing("threshold: lossPercent"), "- pass"],
      [missed, failing("altered data"), "regression fail"],
      [{ verdict: "skip", reason: "differs from NFD, whose" }, failing("a"), "changed fail"],
    ]
  ) assert.equal(outcome(before, after), expected, JSON.stringify([before, after]));
});

Deno.test("a renamed case is compared with what it was, in either direction", () => {
  const runs = [run({ old: "pass" }), run({ new: { verdict: "fail", formerIds: ["old"] } })];
  assert.deepEqual(kindsOf(compareReports(runs)), { new: "regression" });
  assert.deepEqual(kindsOf(compareReports(runs.toReversed())), { new: "fix" });
});

Deno.test("a merged case is compared with the worst of its parts, and none of them is missing", () => {
  const merged = (verdict) => run({ kept: { verdict, formerIds: ["gone", "other"] } });
  const parts = (gone) => run({ kept: "pass", gone, other: "skip" });
  assert.deepEqual(kindsOf(compareReports([parts("pass"), merged("pass")])), {});
  assert.deepEqual(kindsOf(compareReports([parts("fail"), merged("fail")])), {});
  assert.deepEqual(kindsOf(compareReports([parts("pass"), merged("fail")])), {
    kept: "regression",
  });
});

Deno.test("a workload whose speed cannot be compared is not judged", () => {
  const steady = measured(990, 1000, 1010);
  for (
    const [before, after] of [[steady, "pass"], ["error", steady], [steady, measured(500)], [
      steady,
      measured(900, 0, 0),
    ], [steady, measured(1000, 20, 300)]]
  ) assert.equal(outcome(before, after, {}, { kind: "perf" }), "error error");
});

Deno.test("an observed value counts only when both sides recorded it", () => {
  const { changes } = compareReports([
    run({ id: { observed: { code: "200", same: "x", gone: "1" } } }),
    run({ id: { observed: { code: "404", same: "x", constructor: "1" } } }),
  ]);
  const details = ["B: code changed from 200 to 404"];
  assert.deepEqual(changes, [{
    id: "id",
    kind: "changed",
    kinds: [null, "changed"],
    verdicts: ["pass", "pass"],
    details,
  }]);
});

Deno.test("three runs make one matrix against the first, and a valid report", () => {
  const comparison = compareReports([
    run({ "cs/a": "warn", "cs/b": "pass" }, { job: 7 }),
    run({ "cs/a": "pass", "cs/b": "pass" }),
    run({ "cs/a": { verdict: "fail", known: true, actual: "nothing" } }),
  ]);
  const text = renderTerminal(comparison);
  assert.match(text, /^Regressions\n\n.*\n-+\ncs\/a +warn +pass +fail$/m);
  assert.match(text, /^Removed\n\n.*\n-+\ncs\/b +pass +pass +-$/m);
  assert.match(text, /^FAIL cs\/a\n +Run +C: nfd 1\n +Actual +nothing$/m);
  assert.equal(isSuccess(comparison), false);
  assert.equal(reportSchema.parse(JSON.parse(JSON.stringify(comparison))).runs[0].job, 7);
});

Deno.test("what an interrupted run lacks was not removed, and is no success", () => {
  const comparison = compareReports([run({ id: "pass" }), run({}, { incomplete: true })]);
  assert.deepEqual([comparison.changes, isSuccess(comparison)], [[], false]);
});

Deno.test("runs of different kinds are refused", () => {
  assert.throws(() => compareReports([run({}), run({}, { kind: "perf" })]), /conformance and perf/);
});

Deno.test("a difference that may be chance counts only when every rerun shows it again", async () => {
  const observing = (port) => ({ observed: { code: "404", port } });
  const baseline = run({
    ...{ real: "pass", once: "pass", twice: "pass", same: "pass" },
    values: { observed: { code: "200", port: "1" } },
  }, { kind: "perf" });
  const reruns = [
    run({ real: "fail", once: "pass", twice: "fail", values: observing("3") }),
    run({ real: "fail", twice: "pass", values: observing("4") }),
  ];
  const asked = [];
  const first = { real: "fail", once: "fail", twice: "fail", same: "pass", values: observing("2") };
  const comparison = await compareConfirmed([
    baseline,
    run({ ...first, new: "pass" }, { kind: "perf" }),
  ], {
    live: [false, true],
    rounds: 2,
    rerun(ids) {
      asked.push([...ids]);
      return Promise.resolve([undefined, reruns.shift().results]);
    },
  });
  assert.deepEqual(asked, [["real", "once", "twice", "values"], ["real", "twice", "values"]]);
  assert.deepEqual(kindsOf(comparison), { real: "regression", values: "changed", new: "added" });
  assert.deepEqual(comparison.changes[1].details, ["B: code changed from 200 to 404"]);
  assert.deepEqual(comparison.unconfirmed, ["once", "values", "twice"]);
});

Deno.test("no rerun clears a live case that failed, and a fault in a rerun counts", async () => {
  const comparison = await compareConfirmed([
    run({ failed: "pass", erred: "pass", healed: failing("a"), new: "skip" }),
    run({ failed: "fail", erred: "error", healed: "pass", new: "pass" }),
  ], {
    live: [false, true],
    rounds: 2,
    rerun(ids) {
      assert.ok(!ids.has("failed") && !ids.has("erred"));
      const crash = failing("crash");
      const found = run({ healed: crash, new: crash, whole: { ...crash, wholeRun: true } });
      return Promise.resolve([undefined, found.results]);
    },
  });
  assert.deepEqual(
    comparison.results.map(({ id, verdict, intermittent }) => [id, verdict, intermittent]),
    [
      ["failed", "fail", undefined],
      ["erred", "error", undefined],
      ["healed", "fail", true],
      ["new", "fail", true],
      ["whole", "fail", true],
    ],
  );
  assert.equal(comparison.unconfirmed, undefined);
});

Deno.test("a slower workload is not cleared by a rerun that breaks off", async () => {
  const runs = [measured(990, 1000, 1010), measured(490, 500, 510)].map((id) =>
    run({ id }, { kind: "perf" })
  );
  const rerun = () => Promise.resolve([undefined, run({ id: "error" }).results]);
  const comparison = await compareConfirmed(runs, { live: [false, true], rounds: 1, rerun });
  assert.deepEqual([kindsOf(comparison), isSuccess(comparison)], [{ id: "error" }, false]);
});

Deno.test("live targets that could not be judged do not compare as a success", async () => {
  const options = { live: [true, true], rounds: 2, rerun: () => assert.fail("nothing differs") };
  const comparison = await compareConfirmed([run({ id: "error" }), run({ id: "error" })], options);
  assert.deepEqual([comparison.changes, isSuccess(comparison)], [[], false]);
});

Deno.test("a crash under load counts without a rerun, but its absence is no fix", async () => {
  const crash = { verdict: "fail", conclusive: true };
  const calm = run({ broke: "pass", healed: "pass" }).results;
  const comparison = await compareConfirmed(
    [{ broke: "pass", healed: crash }, { broke: crash, healed: "pass" }].map((outcomes) =>
      run(outcomes, { kind: "perf" })
    ),
    { live: [true, true], rounds: 1, rerun: () => Promise.resolve([calm, calm]) },
  );
  assert.deepEqual([kindsOf(comparison), comparison.unconfirmed], [{ broke: "regression" }, [
    "healed",
  ]]);
});

Deno.test("after an interruption nothing is run again, and nothing is confirmed", async () => {
  const comparison = await compareConfirmed([run({ id: "fail" }), run({ id: "pass" })], {
    live: [true, true],
    rounds: 2,
    rerun: () => assert.fail("interrupted"),
    signal: AbortSignal.abort(),
  });
  assert.deepEqual([comparison.changes, comparison.unconfirmed, comparison.incomplete], [
    [],
    ["id"],
    true,
  ]);
});

Deno.test("a crash that no single case explains is a regression, not an added case", async () => {
  const runs = [run({}), run({ crash: { verdict: "fail", wholeRun: true } })];
  const options = { live: [true, true], rounds: 2, rerun: () => assert.fail("it is not a case") };
  assert.deepEqual(kindsOf(await compareConfirmed(runs, options)), { crash: "regression" });
  assert.deepEqual(kindsOf(compareReports(runs.toReversed())), { crash: "fix" });
});

Deno.test("the runs that a rerun threw away are in the report", async () => {
  const again = run({ id: { discarded: [{ cause: "late" }] } }).results;
  const { results } = await compareConfirmed([run({ id: "fail" }), run({ id: "pass" })], {
    live: [false, true],
    rounds: 2,
    rerun: () => Promise.resolve([undefined, again]),
  });
  assert.deepEqual(results[0].discarded, [{ cause: "late" }, { cause: "late" }]);
});

Deno.test("values of a sweep that are no longer played fail the comparison", () => {
  const part = { observed: { "s=multicast: skipped": "no strategy:multicast" } };
  assert.equal(outcome("pass", part), "error error");
  assert.equal(outcome("fail", part), "error error");
  assert.equal(outcome("pass", part, { allowSkips: true }), "changed pass");
  assert.equal(outcome(part, part), "- pass");
});
