import assert from "node:assert/strict";
import { renderHtml, renderTerminal } from "../reports/mod.ts";
import { compareReports } from "./mod.ts";

/** Compares runs that are each given as `{ id: result }`. */
const compare = (...runs) =>
  compareReports(runs.map((outcomes) => ({
    format: 1,
    kind: "conformance",
    target: { name: "nfd", version: "1" },
    results: Object.entries(outcomes).map(([id, rest]) => ({ id, verdict: "pass", ...rest })),
  })));
const failing = (...symptoms) => ({ verdict: "fail", symptoms });
const seeing = (key, value) => ({ observed: { [key]: value } });
const measured = (rate, rest) => ({
  metrics: { exchangesPerSecond: rate },
  trials: [0.99, 1, 1.01].map((share) => ({ exchangesPerSecond: share * rate })),
  ...rest,
});

/** The badges of a case on the page, each as `TONE: TEXT`. */
async function badgesOf(comparison, id) {
  const [summary] = new RegExp(`class="case" id="${id}".*?</summary>`).exec(
    await renderHtml(comparison),
  );
  return [...summary.matchAll(/class="badge (\w+)">(.*?)</g)].map(([, tone, text]) =>
    `${tone}: ${text}`
  );
}

Deno.test("a change is said in words", () => {
  const flip = (key, before = "no", after = "yes") => [seeing(key, before), seeing(key, after)];
  for (
    const [before, after, words] of [
      [...flip("nack"), "now sends a Nack"],
      [...flip("tcp.forwarded", "yes", "no"), "over tcp, the packet is no longer forwarded"],
      [...flip("fiveRewritten"), 'the packet "five" is now rewritten'],
      [...flip("bypassesCache"), 'the packet observed as "bypasses cache" now comes'],
      [...flip("markFromCache", "1", "absent"), "mark from cache changed from 1 to absent"],
      [{}, failing("hang"), "now hangs"],
      [
        {},
        failing("over ws, step 2: B gets nothing"),
        "now fails at step 2 over ws (B gets nothing)",
      ],
      [{}, failing("threshold: lossPercent"), "now misses its threshold for loss"],
      [
        failing("end: B gets data"),
        failing("crash"),
        "now crashes; used to fail at the end (B gets data)",
      ],
      [failing("crash"), {}, "no longer crashes"],
      [{ ...failing("a"), known: true, knownReason: "It drops." }, {}, "fixed: It drops."],
      [{}, { ...failing("a"), verdict: "skip", differs: true }, "now differs from NFD (a)"],
    ]
  ) assert.deepEqual(compare({ id: before }, { id: after }).changes[0].details, [`B: ${words}`]);
});

Deno.test("only what changed has a colour, and each run has its own", async () => {
  const warning = { verdict: "warn" };
  const comparison = compare(
    { "a/same": failing("x"), "b/mixed": warning, "c/new": { verdict: "skip" } },
    { "a/same": failing("x"), "b/mixed": {}, "c/new": {} },
    { "a/same": failing("x"), "b/mixed": failing("crash"), "c/new": failing("x") },
  );
  assert.deepEqual(await badgesOf(comparison, "a/same"), [
    "plain: A fail",
    "plain: B fail",
    "plain: C fail",
  ]);
  assert.deepEqual(await badgesOf(comparison, "b/mixed"), [
    "plain: A warn",
    "pass: B pass",
    "crash: C crash",
  ]);
  assert.deepEqual(await badgesOf(comparison, "c/new"), [
    "plain: A skip",
    "warn: B pass",
    "fail: C fail",
  ]);
  assert.match(renderTerminal(comparison, { colour: true }), /^a +0\/1 +0\/1 +0\/1$/m);
  assert.match(renderTerminal(comparison), /^Not in the baseline: 1 crash\.$/m);
});

Deno.test("a crash that has not changed is still named, under no green banner", async () => {
  const page = await renderHtml(compare({ id: failing("crash") }, { id: failing("crash") }));
  assert.match(page, /class="banner warn">No differences in 1 case\. 1 case ends in a crash/);
});

Deno.test("a slower workload says so, also in a comparison without `kinds`", async () => {
  const comparison = compare(
    { slow: measured(1000), same: measured(1000), held: measured(1000) },
    { slow: measured(600), same: measured(1000), held: measured(700, { lowerBound: true }) },
  );
  const older = { ...comparison, changes: comparison.changes.map(({ kinds: _, ...rest }) => rest) };
  for (const report of [comparison, older]) {
    assert.deepEqual(await badgesOf(report, "slow"), ["plain: A pass", "fail: B slower"]);
    assert.match(renderTerminal(report), /^slow +pass +slower$/m);
  }
  const page = await renderHtml(comparison);
  const chart = page.slice(page.indexOf("<figure"), page.indexOf("<table"));
  const rows = chart.matchAll(
    /href="#(\w+)".*?class="point" style="left: ([\d.]+)%".*?<span>(.*?)\dx/g,
  );
  assert.deepEqual(
    [...rows].map(([, id, left, text]) => [id, +left, /<b>(.*) </.exec(text)?.[1]]),
    [
      ["slow", 13.2, "slower by 40.0%"],
      ["held", 24.3, "could not tell"],
      ["same", 50, "could not tell"],
    ],
  );
});
