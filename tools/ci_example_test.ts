import assert from "node:assert/strict";
import { delimiter } from "node:path";
import { outcomeOf, Workspace } from "../src/cli/testing.ts";
import { shippedPath } from "../src/input/mod.ts";
import { findProgram } from "../src/targets/mod.ts";

const nfd = findProgram("nfd");
const CASES = await Deno.readTextFile(shippedPath("examples/deno_test/my-cases.yaml"));

function grade(folder, ...args) {
  return outcomeOf(new Deno.Command(shippedPath("examples/ci/grade.sh"), {
    args,
    cwd: folder.path,
    env: { PATH: [shippedPath("bin"), Deno.env.get("PATH")].join(delimiter) },
    stdout: "piped",
    stderr: "piped",
  }).spawn());
}

Deno.test("the CI script passes nothing without a baseline or a build", async () => {
  const target = { name: "nfd", version: "24.07" };
  const baseline = { format: 1, kind: "conformance", target, results: [] };
  await using folder = new Workspace({ "baseline.json": baseline, "cases.yaml": CASES });
  const noBaseline = await grade(folder, "./nfd", "lost.json");
  assert.equal(noBaseline.code, 2);
  assert.match(noBaseline.stderr, /no baseline at lost\.json/);
  const noBuild = await grade(folder, "lost/nfd", "baseline.json", "--suite", "cases.yaml");
  assert.equal(noBuild.code, 2);
  assert.match(noBuild.stderr, /lost\/nfd/);
});

Deno.test("the CI script fails exactly when a case got worse", { ignore: !nfd }, async () => {
  const worse = CASES.replace("C gets: nothing", "C gets: anything");
  await using folder = new Workspace({ "same.yaml": CASES, "worse.yaml": worse });
  await folder.run("conformance", "same.yaml", "--target", `nfd:${nfd}`, "--out", "baseline");
  for (const [name, code, kinds] of [["same", 0, []], ["worse", 1, ["regression"]]]) {
    const flags = ["--suite", `${name}.yaml`, "--out", name];
    const outcome = await grade(folder, nfd, "baseline/report.json", ...flags);
    assert.equal(outcome.code, code, outcome.stdout + outcome.stderr);
    assert.deepEqual(folder.readJson(`${name}/report.json`).changes.map(({ kind }) => kind), kinds);
  }
});

Deno.test("the bisect script calls a commit good or bad only when the case was judged", async () => {
  // Stands in for ndnspec: it lists one case, and ends a run as the target's name says.
  await using folder = new Workspace({
    ndnspec: `#!/bin/sh
      [ "$6" = --list ] && { [ "$5" = a/b ]; exit; }
      [ "$6" = --strict ] || exit 0
      echo "<\${3#*:}/>" > "$8/report.xml"
      exit "\${3%:*}"`,
  });
  Deno.chmodSync(`${folder.path}/ndnspec`, 0o755);
  const env = { PATH: [folder.path, Deno.env.get("PATH")].join(delimiter) };
  for (
    const [words, expected] of Object.entries({
      "a/b 0:testcase true": 0,
      "a/b 1:failure true": 1,
      "--fix a/b 0:testcase true": 1,
      "--fix a/b 1:failure true": 0,
      "a/b 0:testcase false": 125,
      "a/b 1:error true": 125,
      "a/b 2:none true": 125,
      "a/b 130:failure true": 255,
      "a/typo 0:testcase true": 255,
    })
  ) {
    const options = { args: words.split(" "), env };
    const { code } = await new Deno.Command(shippedPath("examples/ci/bisect.sh"), options).output();
    assert.equal(code, expected, words);
  }
});
