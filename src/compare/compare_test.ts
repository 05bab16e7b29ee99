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

Deno.test("every pair of verdicts has its kind, and only getting worse fails", () => {
  const verdicts = ["pass", "warn", "fail", "skip", "error"];
  const expected = [
    [undefined, "regression", "regression", "changed", "error"],
    ["fix", undefined, "regression", "changed", "error"],
    ["fix", "fix", undefined, "changed", "error"],
    ["changed", "changed", "changed", undefined, "error"],
    ["changed", "changed", "changed", "changed", undefined],
  ];
  verdicts.forEach((before, row) =>
    verdicts.forEach((after, column) => {
      const comparison = compareReports([run({ id: before }), run({ id: after })]);
      const kind = expected[row][column];
      assert.equal(kindsOf(comparison).id, kind, `${before} to ${after}`);
      assert.equal(isSuccess(comparison), kind !== "regression" && kind !== "error");
    })
  );
});

Deno.test("cases are matched by id, and new or dropped ones fail nothing", () => {
  const comparison = compareReports([
    run({ old: "pass", same: "fail", kept: "pass" }),
    run({ kept: "pass", new: "fail", same: "fail" }),
  ]);
  assert.deepEqual(kindsOf(comparison), { old: "removed", new: "added" });
  assert.equal(isSuccess(comparison), true);
});

Deno.test("an observed value counts only when both sides recorded it", () => {
  const { changes } = compareReports([
    run({ id: { observed: { code: "200", same: "x", gone: "1" } } }),
    run({ id: { observed: { code: "404", same: "x", constructor: "1" } } }),
  ]);
  const details = ['B: code is "404", was "200"'];
  assert.deepEqual(changes, [{ id: "id", kind: "changed", verdicts: ["pass", "pass"], details }]);
});

Deno.test("three runs make one matrix against the first, and a valid report", () => {
  const comparison = compareReports([
    run({ "cs/a": "warn", "cs/b": "pass" }, { job: 7 }),
    run({ "cs/a": "pass", "cs/b": "pass" }),
    run({ "cs/a": { verdict: "fail", known: true, actual: "nothing" } }),
  ]);
  const text = renderTerminal(comparison);
  assert.match(text, /^Regressions:\ncs\/a +warn +pass +fail$/m);
  assert.match(text, /^Removed:\ncs\/b +pass +pass +-$/m);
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

Deno.test("throughput differs only beyond the noise", () => {
  const steady = measured(990, 1000, 1010);
  const comparison = compareReports([
    run({
      slower: steady,
      faster: steady,
      noisy: steady,
      slight: measured(999, 1000, 1001),
      once: steady,
    }),
    run({
      slower: measured(790, 800, 810),
      faster: measured(1190, 1200, 1210),
      noisy: measured(500, 800, 1100),
      slight: measured(969, 970, 971),
      once: { metrics: { exchangesPerSecond: 500 } },
    }),
  ]);
  assert.deepEqual(kindsOf(comparison), { slower: "regression", faster: "fix" });
  assert.deepEqual(comparison.ratios.at(-1), { id: "once", run: 1, ratio: 0.5 });
});

Deno.test("a run that something else held back is never called the slower one", () => {
  const [slow, fast] = [measured(790, 800, 810), measured(1190, 1200, 1210)];
  const held = (result) => ({ ...result, lowerBound: true });
  const comparison = compareReports([
    run({ heldAfter: fast, heldBefore: held(slow), slower: held(fast), faster: slow }),
    run({ heldAfter: held(slow), heldBefore: fast, slower: slow, faster: held(fast) }),
  ]);
  assert.deepEqual(kindsOf(comparison), { slower: "regression", faster: "fix" });
});

Deno.test("a live difference counts only when every rerun shows it again", async () => {
  const observing = (port) => ({ observed: { code: "404", port } });
  const baseline = run({
    ...{ real: "pass", once: "pass", twice: "pass", same: "pass" },
    values: { observed: { code: "200", port: "1" } },
  });
  const reruns = [
    run({ real: "fail", once: "pass", twice: "fail", values: observing("3") }),
    run({ real: "fail", twice: "pass", values: observing("4") }),
  ];
  const asked = [];
  const first = { real: "fail", once: "fail", twice: "fail", same: "pass", values: observing("2") };
  const comparison = await compareConfirmed([baseline, run({ ...first, new: "pass" })], {
    live: [false, true],
    rounds: 2,
    rerun(ids) {
      asked.push([...ids]);
      return Promise.resolve([undefined, reruns.shift().results]);
    },
  });
  assert.deepEqual(asked, [["real", "once", "twice", "values"], ["real", "twice", "values"]]);
  assert.deepEqual(kindsOf(comparison), { real: "regression", values: "changed", new: "added" });
  assert.deepEqual(comparison.changes[1].details, ['B: code is "404", was "200"']);
  assert.deepEqual(comparison.unconfirmed, ["once", "twice", "values"]);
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
    [run({ broke: "pass", healed: crash }), run({ broke: crash, healed: "pass" })],
    { live: [true, true], rounds: 1, rerun: () => Promise.resolve([calm, calm]) },
  );
  assert.deepEqual([kindsOf(comparison), comparison.unconfirmed], [{ broke: "regression" }, [
    "healed",
  ]]);
});

Deno.test("after an interruption nothing is run again, and nothing is confirmed", async () => {
  const comparison = await compareConfirmed([run({ id: "pass" }), run({ id: "fail" })], {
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
