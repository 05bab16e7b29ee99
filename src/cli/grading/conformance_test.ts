import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { findProgram, namespacePrefix, resolveTarget } from "../../targets/mod.ts";
import { VERSION } from "../../version.ts";
import { Workspace } from "../testing.ts";

const scenario = (last) =>
  `cases:
  echo:
    says: An Interest follows its route.
    level: must
    source: packet-spec#interest
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - ${last}
`;
const hasNamespace = await namespacePrefix() !== undefined;

for (
  const [target, ignore] of [
    ["embedded", false],
    ["nfd", !findProgram("nfd")],
    ["ndnd", !findProgram("ndnd") || !hasNamespace],
  ]
) {
  Deno.test(`the whole suite finds nothing new in ${target}`, { ignore }, async () => {
    await using workspace = new Workspace();
    const { code, stdout } = await workspace.run("conformance", "--target", target, "--out", "out");
    const { results } = workspace.readJson("out/report.json");
    const live = results.filter(({ id }) => !id.startsWith("vectors/"));
    const surprises = results.filter(({ verdict, known, unexpectedPass }) =>
      unexpectedPass || !known && verdict !== "pass" && verdict !== "skip"
    );
    assert.deepEqual(surprises.map(({ id, reason, actual }) => `${id}: ${reason} ${actual}`), []);
    assert.equal(code, 0, stdout);
    assert.ok(live.filter(({ verdict }) => verdict === "pass").length >= 60);
    if (target !== "embedded") return;
    const isLacking =
      /lacks (strategy:(access|asf|self-learning)|prefix-announcement|reload|restart|config:interfaces|\w+6|remote-\w+) /;
    const unmet = live.filter(({ level, verdict, reason }) =>
      level !== "nfd" && verdict !== "pass" && !isLacking.test(reason)
    );
    assert.deepEqual(unmet.map(({ id, reason }) => `${id}: ${reason}`), []);
  });
}

Deno.test("a failure shows the requirement, the place, the packets and a rerun", async () => {
  await using workspace = new Workspace({ "my.yaml": scenario("B gets: { interest: /p/2 }") });
  const { code, stdout } = await workspace.run("conformance", "my.yaml", "--target", "embedded");
  assert.equal(code, 1);
  for (
    const part of [
      /^Target: embedded\n/,
      /FAIL my\/echo/,
      /An Interest follows its route/,
      /packet-spec#interest/,
      /my.yaml:9/,
      /Expected +B gets \{ interest: \/p\/2 \}/,
      /Actual +B gets \{ interest: \/p\/1,/,
      /A sends \{ interest: \/p\/1,/,
      /conformance my.yaml --target embedded --filter my\/echo/,
    ]
  ) assert.match(stdout, part);
});

Deno.test("a bad file or an empty filter exits 2 before the target starts", async () => {
  await using workspace = new Workspace({
    "good.yaml": scenario("B gets: { interest: /p/1 }"),
    "bad.yaml": scenario("Z gets: nothing"),
  });
  const nfd = `${workspace.path}/nfd`;
  Deno.writeTextFileSync(nfd, `#!/bin/sh\ntouch "$0.ran"\necho no luck >&2\nexit 3`, {
    mode: 0o755,
  });
  const run = (...words) => workspace.run("conformance", "--target", `nfd:${nfd}`, ...words);
  for (
    const [words, message] of [
      [["bad.yaml"], /bad.yaml:9: unknown face "Z"/],
      [["good.yaml", "--filter", "nope"], /matches nothing/],
      [["missing.yaml"], /missing.yaml: cannot read/],
    ]
  ) {
    const { code, stderr } = await run(...words);
    assert.match(stderr, message);
    assert.equal(code, 2);
  }
  assert.equal(existsSync(`${nfd}.ran`), false);

  const { code, stderr } = await run("good.yaml");
  assert.match(stderr, /no luck/);
  assert.equal(code, 2);
});

Deno.test("a report that was made with --strict stays strict", async () => {
  const warns = scenario("B gets: { interest: /p/2 }").replace("level: must", "level: should");
  await using workspace = new Workspace({ "my.yaml": warns });
  const codes = await Promise.all([[], ["--strict"]].map(async (flags, out) => {
    await workspace.run("conformance", "my.yaml", "--target=embedded", `--out=${out}`, ...flags);
    return (await workspace.run("report", `${out}/report.json`, `--out=again${out}`)).code;
  }));
  assert.deepEqual(codes, [0, 1]);
});

Deno.test("--list prints the ids of vectors and cases", async () => {
  await using workspace = new Workspace();
  const ids = (await workspace.run("conformance", "--list")).stdout.trimEnd().split("\n");
  assert.ok(ids.includes("cs/stale-data-is-not-served"));
  assert.ok(ids.some((id) => id.startsWith("vectors/")));
});

Deno.test("a run, or a part of one, fails when the whole would judge nothing", async () => {
  const sound = scenario("B gets: { interest: /p/1 }");
  const skipped = sound.replace("    routes", "    needs: strategy:asf\n    routes");
  await using workspace = new Workspace({ "a.yaml": skipped, "b.yaml": skipped, "c.yaml": sound });
  const run = (...words) => workspace.run("conformance", "--target=embedded", "a.yaml", ...words);
  const outcomes = await Promise.all([
    run("--out=out"),
    run("--allow-skips"),
    run("b.yaml", "--shard=1/2"),
    run("c.yaml", "--shard=1/2"),
  ]);
  assert.deepEqual(outcomes.map(({ code }) => code), [1, 0, 1, 0]);
  assert.match(outcomes[0].stdout, /Nothing was judged on the target/);

  const { startedAt, ndnspecVersion, machine } = workspace.readJson("out/report.json").provenance;
  assert.equal(new Date(startedAt).toISOString(), startedAt);
  assert.deepEqual([ndnspecVersion, machine.deno], [VERSION, Deno.version.deno]);
  assert.equal(machine.memoryBytes, Deno.systemMemoryInfo().total);
});

Deno.test("a run on somebody's forwarder says first what it will put into the cache", async () => {
  const steps = ["B gets: { interest: /p/1 }", "B sends: { data: /p/1 }", "A gets: { data: /p/1 }"];
  await using workspace = new Workspace({
    "my.yaml": scenario(steps.join("\n      - ")),
    "load.yaml": "workloads: { brief: { says: A test., warmUp: 10ms, duration: 50ms, trials: 1 } }",
  });
  const instance = await (await resolveTarget("embedded")).start();
  try {
    const uri = instance.endpoints.unix;
    for (
      const [words, amount] of [
        [["conformance", "my.yaml", "--target", uri], /up to 1 Data \([\d.]+ kB\)/],
        [["compare", "--suite=my.yaml", "embedded", uri], /up to 1 Data/],
        [["perf", "load.yaml", "--target", uri], /as much Data as it can forward/],
      ]
    ) {
      const { code, stdout } = await workspace.run(...words);
      const notices = stdout.split("\n\n")[0].match(/^This run puts .*/gm);
      assert.deepEqual([code, notices.length], [0, 1], stdout);
      assert.match(notices[0], amount);
    }
  } finally {
    await instance.stop();
  }
});
