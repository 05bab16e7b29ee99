import assert from "node:assert/strict";
import { findProgram, namespacePrefix } from "../../targets/mod.ts";
import { Workspace } from "../testing.ts";

const caseOf = (name) => ({
  ...{ says: "It holds.", level: "must", source: "here", routes: { "/p": "B" } },
  steps: [{ "A sends": { interest: "/p/1" } }, { "B gets": { interest: name } }],
});
const FILES = {
  "my.yaml": { cases: { first: caseOf("/p/1"), bad: caseOf("/p/2"), last: caseOf("/p/1") } },
  "known.yaml": { failures: [{ cases: "my/bad", reason: "Ours." }] },
};
const RUN = ["conformance", "my.yaml", "--target", "embedded", "--out", "out"];
const idsIn = (space) => space.readJson("out/report.json").results.map(({ id }) => id);

Deno.test("--fail-fast stops at a failure, but not at a known one", async () => {
  await using space = new Workspace(FILES);
  const stopped = await space.run(...RUN, "--fail-fast", "--jobs", "1");
  assert.deepEqual([stopped.code, idsIn(space)], [1, ["my/first", "my/bad"]]);
  assert.match(stopped.stdout, /Incomplete: the run stopped at its first failure, my\/bad\./);
  const known = await space.run(...RUN, "-x", "--jobs", "1", "--known-failures", "known.yaml");
  assert.deepEqual([known.code, idsIn(space).length], [0, 3]);
});

Deno.test("--exclude drops cases, and -v shows the packets of those that pass", async () => {
  await using space = new Workspace(FILES);
  const { code, stdout } = await space.run(...RUN, "--exclude", "my/b*", "-v");
  assert.deepEqual([code, idsIn(space)], [0, ["my/first", "my/last"]]);
  assert.match(stdout, /PASS my\/last[^]*B gets \{ interest: \/p\/1[^]*PASS preflight\/route/);
  const compared = await space.run(
    "compare",
    "out",
    "out",
    "--exclude",
    "my/last",
    "--out",
    "out2",
  );
  assert.match(compared.stdout, /No differences in 1 case\./);
});

Deno.test("--log-level reaches ndnd, and the rerun keeps it", {
  ignore: !findProgram("ndnd") || !await namespacePrefix(),
}, async () => {
  await using space = new Workspace(FILES);
  await space.run(...RUN.with(3, "ndnd"), "--log-level", "trace", "--filter", "my/bad");
  const [{ log, rerun }] = space.readJson("out/report.json").results;
  assert.match(log, /level=TRACE.*\/p\/1/);
  assert.match(rerun, /--log-level trace/);
});
