import assert from "node:assert/strict";
import { Workspace } from "../testing.ts";

/** No forwarder passes the second case: it expects a name that was never sent. */
const CASES = `
cases:
  toy/forwarded:
    says: An Interest follows its route.
    level: must
    source: test
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
  toy/renamed:
    says: An Interest changes its name.
    level: must
    source: test
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/2 }
`;

const WORKLOADS = `
workloads:
  brief: { says: A moment of traffic., warmUp: 50ms, duration: 100ms, trials: 2 }
`;

function saved(verdicts, kind = "conformance") {
  const results = Object.entries(verdicts).map(([id, verdict]) => ({ id, verdict }));
  return { format: 1, kind, target: { name: "old", version: "1.0" }, results };
}

const changesIn = (space, folder) =>
  space.readJson(`${folder}/report.json`).changes.map(({ id, kind }) => `${kind} ${id}`);

Deno.test("saved reports: a regression exits 1, a fix 0, and a filter narrows both", async () => {
  await using space = new Workspace({
    "old.json": saved({ "cs/a": "pass", "lp/b": "pass" }),
    "new.json": saved({ "cs/a": "fail", "lp/b": "pass" }),
  });
  const outcomes = await Promise.all([
    space.run("compare", "old.json", "new.json", "--out", "worse"),
    space.run("compare", "new.json", "old.json", "--out", "better"),
    space.run("compare", "old.json", "new.json", "--filter", "lp", "--out", "narrow"),
  ]);
  assert.deepEqual(outcomes.map(({ code }) => code), [1, 0, 0]);
  assert.deepEqual(
    ["worse", "better", "narrow"].map((folder) => changesIn(space, folder)),
    [["regression cs/a"], ["fix cs/a"], []],
  );
});

Deno.test("a case that is no longer judged is red, also when rendered again, unless allowed", async () => {
  const runs = [
    saved({ "cs/a": "pass", "cs/b": "pass" }),
    saved({ "cs/a": "pass", "cs/b": "skip" }),
  ];
  await using space = new Workspace({
    "old.json": runs[0],
    "new.json": runs[1],
    "earlier.json": { ...runs[0], kind: "compare", changes: [], ratios: [], runs },
  });
  const outcomeOf = async (out, ...words) => {
    const { code } = await space.run(...words, "--out", out);
    const junit = Deno.readTextFileSync(`${space.path}/${out}/report.xml`);
    return `${code} ${/name="cs\/b"[^>]*><(\w+)/.exec(junit)?.[1]}`;
  };
  assert.deepEqual(
    await Promise.all([
      outcomeOf("red", "compare", "old.json", "new.json"),
      outcomeOf("allowed", "compare", "old.json", "new.json", "--allow-skips"),
      outcomeOf("earlier", "report", "earlier.json"),
    ]),
    ["1 error", "0 skipped", "1 error"],
  );
  assert.deepEqual(
    await Promise.all([
      outcomeOf("1", "report", "allowed"),
      outcomeOf("2", "report", "red", "--allow-skips"),
    ]),
    ["0 skipped", "0 skipped"],
  );
});

Deno.test("a missing case is red, unless the comparison itself leaves it out", async () => {
  await using space = new Workspace({
    "cases.yaml": CASES,
    "own.json": saved({ "toy/forwarded": "pass", "toy/lost": "pass" }),
    "shipped.json": saved({ "toy/forwarded": "pass", "cs/fresh-data-is-served": "pass" }),
    "failing.json": saved({ "toy/forwarded": "pass", "cs/fresh-data-is-served": "fail" }),
    "part.json": saved({ "toy/forwarded": "pass" }),
  });
  const live = ["embedded", "--suite", "cases.yaml", "--exclude", "toy/renamed"];
  const outcomes = await Promise.all([
    ["own.json", "part.json"],
    ["own.json", "part.json", "--exclude", "toy/lost"],
    ["own.json", ...live],
    ["shipped.json", "failing.json", ...live],
  ].map(async (words, out) => {
    const { code } = await space.run("compare", ...words, "--out", `${out}`);
    return [code, Deno.readTextFileSync(`${space.path}/${out}/report.xml`).includes("<error ")];
  }));
  assert.deepEqual(outcomes, [[1, true], [0, false], [1, true], [0, false]]);
});

Deno.test("a filter keeps a renamed case's old result, and a crash of the whole run", async () => {
  const results = [
    { id: "cs/new", formerIds: ["lp/old"], verdict: "fail" },
    { id: "robustness/whole", verdict: "fail", wholeRun: true },
  ];
  await using space = new Workspace({
    "old.json": saved({ "lp/old": "pass" }),
    "new.json": { ...saved({}), results },
  });
  await space.run("compare", "old.json", "new.json", "--filter", "cs", "--out", "out");
  assert.deepEqual(changesIn(space, "out"), ["regression cs/new", "regression robustness/whole"]);
});

Deno.test("what cannot be compared is refused with the cause", async () => {
  await using space = new Workspace({
    "report.json": saved({}),
    "interop.json": saved({}, "interop"),
    "newer.json": { format: 2 },
  });
  await Promise.all([
    [["report.json"], /missing required argument/],
    [["report.json", "none.json"], /none.json: cannot read/],
    [["report.json", "newer.json"], /format 2/],
    [["report.json", "interop.json"], /different kinds/],
    [["report.json", "embeded"], /did you mean "?embedded/i],
    [["interop.json", "embedded"], /compared as saved reports/],
    [[".", "report.json", "--out", "."], /would replace/],
  ].map(async ([words, cause]) => {
    const { code, stderr } = await space.run("compare", ...words);
    assert.equal(code, 2);
    assert.match(stderr, cause);
  }));
});

Deno.test("a live target's regression from a baseline is shown in full", async () => {
  const baseline = saved({ "toy/forwarded": "pass", "toy/renamed": "pass" });
  await using space = new Workspace({ "cases.yaml": CASES, "old.json": baseline });
  const { code, stdout } = await space
    .run("compare", "old.json", "embedded", "--suite", "cases.yaml", "--out", "out");
  assert.deepEqual([code, changesIn(space, "out")], [1, ["regression toy/renamed"]]);
  assert.match(stdout, /conformance cases.yaml --target embedded --filter toy\/renamed$/m);
});

Deno.test("--perf measures each live target, and gives a ratio", async () => {
  await using space = new Workspace({ "load.yaml": WORKLOADS });
  const flags = ["--suite=load.yaml", "--out=out", "--threshold=2.5%", "--budget=1ms"];
  const { code, stdout } = await space.run("compare", "--perf", "embedded", "embedded", ...flags);
  const { runs, ratios, threshold } = space.readJson("out/report.json");
  // One round gives no interval.
  assert.deepEqual([code, threshold, ratios[0].answer], [1, 2.5, "could not tell"]);
  assert.match(stdout, /B\/A by (shared core|alternating slices)/);
  assert.deepEqual(runs.map(({ results }) => results[0].trials.length), [2, 2]);
  assert.deepEqual(ratios.map(({ id, run }) => [id, run]), [["perf/brief", 1]]);
});

Deno.test("a threshold or a budget that would have no effect is refused", async () => {
  await using space = new Workspace({});
  const refusals = [
    [["--threshold", "3"], /a threshold is for workloads/],
    [["--budget", "3s"], /--budget is for --perf/],
    [["--perf", "--threshold", "0"], /percentage above 0/],
  ];
  await Promise.all(refusals.map(async ([flags, cause]) => {
    const { code, stderr } = await space.run("compare", "embedded", "embedded", ...flags);
    assert.equal(code, 2);
    assert.match(stderr, cause);
  }));
});
