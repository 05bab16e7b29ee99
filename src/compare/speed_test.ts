import assert from "node:assert/strict";
import { renderCsv } from "../reports/csv.ts";
import { renderJunit } from "../reports/junit.ts";
import { isSuccess, readReport, renderTerminal, reportSchema } from "../reports/mod.ts";
import { shippedPath } from "../input/mod.ts";
import { compareAgain, compareConfirmed, compareReports } from "./mod.ts";
import { judgeCost, judgeSpeed } from "./paired.ts";
import { seededNoise } from "./testing.ts";

const noise = seededNoise();

function run(result, rest = {}) {
  const results = [{ id: "perf/one", verdict: "pass", ...result }];
  return { format: 1, kind: "perf", target: { name: "nfd", version: "1" }, results, ...rest };
}

const measured = (...rates) => ({ trials: rates.map((rate) => ({ exchangesPerSecond: rate })) });
const steady = (rate, rest = {}) => ({ ...measured(rate * 0.99, rate, rate * 1.01), ...rest });

/** Forty rounds on a host whose speed wanders by 30%, alike for both sides. */
function rounds({ cpu = 1, busy = 1, slice = cpu / busy, latency = 1, tail = 1, ...rest } = {}) {
  const { spread = 0.01, busySpread = 0.002, memory = 1, ...fields } = rest;
  const series = (level, by) =>
    Array.from(
      { length: 40 },
      (_, at) => level * (1 + 0.3 * Math.sin(at)) * Math.exp(by * noise()),
    );
  return {
    ...{ id: "pair", method: "shared core", alpha: 0.01, offeredPerSecond: 5000 },
    sliceUs: series(50 * slice, 3 * spread),
    cpuUs: series(50 * cpu, spread),
    busy: Array.from({ length: 40 }, () => 0.9 * busy * Math.exp(busySpread * noise())),
    lossPercent: Array(40).fill(0),
    latencyP50Us: series(200 * latency, 0.02),
    latencyP99Us: series(900 * tail, 0.1),
    peakMemoryBytes: 1e8 * memory,
    ...fields,
  };
}

const paired = (other, baseline = {}) =>
  [baseline, other].map((side) =>
    run({ ...steady(1000), metrics: { exchangesPerSecond: 1000 }, pairing: rounds(side) })
  );

/** The answer on speed, the kind of change, and the exit code. */
function outcome(runs, options = {}) {
  const comparison = compareReports(runs, options);
  const { ratios, changes } = comparison;
  return `${ratios[0]?.answer}, ${changes[0]?.kind ?? "-"}, ${isSuccess(comparison) ? 0 : 1}`;
}

Deno.test("paired rounds give one of three answers, by the threshold", () => {
  for (
    const [other, threshold, expected] of [
      [{}, undefined, "same, -, 0"],
      [{}, 2, "same, -, 0"],
      [{ cpu: 1.07 }, undefined, "slower, regression, 1"],
      [{ cpu: 1 / 1.07 }, undefined, "faster, fix, 0"],
      [{ cpu: 1.03 }, undefined, "same, -, 0"],
      [{ cpu: 1.03 }, 2, "slower, regression, 1"],
      [{ busy: 0.93 }, undefined, "slower, regression, 1"],
      [{ spread: 0.2 }, undefined, "could not tell, error, 1"],
      // Finer than two starts of one build agree.
      [{}, 0.1, "could not tell, error, 1"],
      // Perhaps faster, and surely not slower.
      [{ cpu: 0.96, spread: 0.015 }, undefined, "could not tell, -, 0"],
    ]
  ) {
    assert.equal(outcome(paired(other), { threshold }), expected, JSON.stringify(other));
  }
  assert.equal(
    outcome(paired({ spread: 0.2 }), { allowSkips: true }),
    "could not tell, changed, 0",
  );
});

Deno.test("the ratio is B's speed over A's, and swapped sides give its reciprocal", () => {
  const runs = paired({ cpu: 1.07 });
  const [[one], [other]] = [runs, runs.toReversed()].map((both) => compareReports(both).ratios);
  assert.ok(Math.abs(one.ratio - 1 / 1.07) < 0.005 && one.high - one.low < 0.04);
  for (const product of [one.ratio * other.ratio, one.low * other.high]) {
    assert.equal(product.toFixed(9), "1.000000000");
  }
});

Deno.test("where the shared core and the slices disagree, the slices count", () => {
  const { ratios: [{ answer, method, reason }] } = compareReports(paired({ slice: 1.2 }));
  assert.deepEqual([answer, method], ["slower", "alternating slices"]);
  assert.match(reason, /disagree/);
});

Deno.test("when the waiting is blurred, CPU time can show a fall but clears nobody", () => {
  const blurred = { busySpread: 0.15 };
  assert.equal(outcome(paired({ ...blurred, cpu: 1.07 })), "slower, regression, 1");
  assert.equal(outcome(paired(blurred)), "could not tell, error, 1");
});

Deno.test("a rare long stall has its whole weight", () => {
  const method = "alternating slices";
  const [baseline, other] = [rounds({ method }), rounds({ method })];
  other.sliceUs[7] += 1000;
  const { quotient, isFinal } = judgeSpeed(baseline, other, 5);
  assert.deepEqual([quotient.ratio.toFixed(1), isFinal], ["0.7", false]);
});

Deno.test("a side that the generator held back may be faster by any amount", () => {
  const free = { method: "alternating slices", spread: 0.003 };
  const held = { ...free, lowerBound: true };
  assert.equal(outcome(paired(free, held)), "could not tell, error, 1");
  assert.equal(outcome(paired(held, free)), "could not tell, -, 0");
  assert.equal(outcome(paired({ ...held, cpu: 1.2 }, free)), "could not tell, error, 1");
  assert.equal(outcome(paired({ ...free, cpu: 1.2 }, held)), "slower, regression, 1");
});

Deno.test("on a shared core, the generator's limit hides no CPU time, nor a fall in the rate", () => {
  const held = { lowerBound: true };
  assert.equal(outcome(paired(held, held)), "same, -, 0");
  assert.equal(outcome(paired({ ...held, cpu: 1.07, busy: 1.07 }, held)), "slower, regression, 1");
  assert.equal(outcome(paired({ busy: 0.8 }, held)), "slower, regression, 1");
});

Deno.test("latency and memory are judged too", () => {
  for (
    const [other, detail] of [
      [{ latency: 1.3 }, /^B: latency higher by (29|30|31)\.\d%/],
      [{ tail: 3 }, /^B: 99th percentile latency higher/],
      [{ memory: 1.2 }, /^B: memory higher by 20.0%/],
    ]
  ) {
    const runs = paired(other);
    assert.equal(outcome(runs), "same, regression, 1");
    assert.match(compareReports(runs).changes[0].details[0], detail);
    assert.equal(outcome(runs.toReversed()), "same, fix, 0");
  }
  assert.match(renderTerminal(compareReports(paired({ cpu: 0.8, memory: 2 }))), /pass +worse$/m);
});

Deno.test("slices that are much slower allow no pass, though they prove nothing yet", () => {
  const sliceUs = rounds().sliceUs.map((time, round) => time * (round % 10 ? 1 : 2.5));
  assert.equal(outcome(paired({ sliceUs })), "could not tell, error, 1");
});

Deno.test("a pause in a few slices keeps the rounds going, and then counts in the tail", () => {
  const pausing = (every) => ({
    latencyP99Us: rounds().latencyP99Us.map((time, round) => round % every ? time : 40_000),
  });
  assert.equal(judgeCost("tailLatency", rounds(), rounds(pausing(40)), 5).isFinal, false);
  assert.equal(outcome(paired(pausing(40))), "same, error, 1");
  assert.equal(outcome(paired(pausing(8))), "same, regression, 1");
});

Deno.test("a stall of the host does not blur the latency, and a rise in many slices is no pass", () => {
  const latencyOf = (factorAt) => {
    const latencyP50Us = rounds().latencyP50Us.map((time, round) => time * factorAt(round));
    return outcome(paired({ latencyP50Us }));
  };
  assert.equal(latencyOf((round) => round === 7 ? 20 : 1), "same, -, 0");
  assert.equal(latencyOf((round) => round % 10 ? 1 : 20), "same, error, 1");
  assert.equal(latencyOf((round) => round % 5 < 2 ? 2 : 1), "same, regression, 1");
  assert.equal(latencyOf((round) => round === 7 ? 0.01 : 1.2), "same, regression, 1");
});

Deno.test("the median ends no measurement while the mean leans towards a rise", () => {
  const isFinal = (count, doubled) => {
    const [baseline, other] = [0, doubled].map((high) =>
      rounds({ latencyP50Us: Array.from({ length: count }, (_, at) => at < high ? 400 : 200) })
    );
    return judgeCost("latency", baseline, other, 5).isFinal;
  };
  assert.deepEqual([isFinal(20, 2), isFinal(40, 4), isFinal(40, 2)], [false, false, true]);
});

Deno.test("loss at the fixed load is no pass", () => {
  const losing = (every) => ({
    lossPercent: Array.from({ length: 40 }, (_, round) => round % every ? 0 : 100),
  });
  assert.equal(outcome(paired(losing(2))), "same, regression, 1");
  assert.equal(outcome(paired(losing(40))), "same, error, 1");
  assert.equal(outcome(paired(losing(2), losing(2))), "same, -, 0");
});

Deno.test("a fall in live trials that cannot be paired is no pass", () => {
  const live = { provenance: { startedAt: "2026-01-01T00:00:00Z" } };
  const against = (rate) => [steady(1000), steady(rate)].map((one) => run(one, live));
  assert.equal(outcome(against(800)), "could not tell, error, 1");
  assert.equal(outcome(against(1000), { threshold: 5 }), "could not tell, -, 0");
});

Deno.test("rounds that measured nothing are no pass", () => {
  const none = { latencyP50Us: [], latencyP99Us: [] };
  assert.equal(outcome(paired(none, none)), "same, error, 1");
  const empty = { ...none, sliceUs: [], cpuUs: [], busy: [] };
  assert.equal(outcome(paired(empty, empty)), "undefined, error, 1");
});

Deno.test("a paired answer needs no rerun, and is kept with its threshold", async () => {
  const options = { live: [true, true], rounds: 1, threshold: 2, rerun: () => assert.fail() };
  const comparison = await compareConfirmed(paired({ cpu: 1.03 }), options);
  const saved = reportSchema.parse(JSON.parse(JSON.stringify(comparison)));
  assert.deepEqual(compareAgain(saved, { allowSkips: true }).changes, comparison.changes);
  assert.equal(comparison.changes[0].kind, "regression");
  assert.match(renderCsv(comparison), /B\/A answer,B\/A method,[^]*,slower,shared core,/);
});

Deno.test("rounds from different comparisons are not paired", () => {
  assert.equal(outcome(paired({ cpu: 1.07, id: "other" })), "could not tell, -, 0");
});

Deno.test("unpaired trials differ only beyond what such runs vary by", () => {
  const caveat = { notes: ["The host withheld CPU time."] };
  const held = { lowerBound: true };
  for (
    const [before, after, expected] of [
      [steady(1000), steady(1000), "could not tell, -, 0"],
      [steady(1000), steady(700), "could not tell, -, 0"],
      [steady(1000), steady(600), "slower, regression, 1"],
      [steady(600), steady(1000), "faster, fix, 0"],
      [steady(1000), steady(520, caveat), "could not tell, -, 0"],
      [steady(1000), steady(300, caveat), "slower, regression, 1"],
      [steady(1000), steady(300, held), "could not tell, error, 1"],
      [steady(1000, held), steady(300), "slower, regression, 1"],
      [steady(300, held), steady(1000), "could not tell, -, 0"],
      [steady(1000), measured(100, 900, 1000), "could not tell, error, 1"],
      [steady(1000), { metrics: { exchangesPerSecond: 500 } }, "could not tell, error, 1"],
    ]
  ) assert.equal(outcome([run(before), run(after)]), expected, JSON.stringify(after));
});

Deno.test("another machine gives no regression, and a threshold no unpaired pass", () => {
  const on = (cpu) => ({ provenance: { machine: { os: "linux", arch: "x", cores: 2, cpu } } });
  const across = (rate) => outcome([run(steady(1000), on("a")), run(steady(rate), on("b"))]);
  assert.deepEqual([900, 100].map(across), ["could not tell, -, 0", "could not tell, error, 1"]);
  const same = [run(steady(1000)), run(steady(1000))];
  assert.equal(outcome(same, { threshold: 3 }), "could not tell, error, 1");
});

Deno.test("what could not be told is never shown as no difference", () => {
  const comparison = compareReports([run(steady(1000)), run(steady(800))]);
  const text = renderTerminal(comparison);
  assert.doesNotMatch(text, /no difference/i);
  assert.match(text, /Could not tell whether 1 workload has changed/);
  assert.match(renderJunit(comparison), /could not tell/);
  assert.match(renderCsv(comparison), /,B: could not tell/);
});

Deno.test("the shipped baselines of NFD show no regression in speed, either way", async () => {
  const runs = await Promise.all(
    ["22.12", "24.07"].map((name) => readReport(shippedPath(`reports/perf/nfd-${name}.json`))),
  );
  for (const { ratios } of [runs, runs.toReversed()].map((both) => compareReports(both))) {
    assert.ok(ratios.length > 15);
    assert.deepEqual(ratios.filter(({ answer }) => answer === "slower"), []);
  }
});
