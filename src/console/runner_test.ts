import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { findProgram } from "../targets/mod.ts";
import { until } from "../targets/testing.ts";
import { NEW_CLIENT, NEW_FEED, NEW_SERVER } from "./page/templates.ts";
import { TestConsole } from "./testing.ts";

const traffic = (drafts = [NEW_FEED], load = {}) => ({
  kind: "traffic",
  target: "embedded",
  drafts,
  load,
});

/** Reads a run's events until one has this text. */
async function hears(app, id, text) {
  const { body } = await app.fetch("GET", `runs/${id}/events`);
  for await (const chunk of body.pipeThrough(new TextDecoderStream())) {
    if (chunk.includes(text)) return;
  }
  assert.fail(`no ${text}`);
}

function processes() {
  const { stdout } = new Deno.Command("ps", { args: ["-eo", "pid=,ppid=,stat="] }).outputSync();
  return new TextDecoder().decode(stdout).trim().split("\n").map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith("Z"));
}

Deno.test("a run's command repeats it, with the changes that were made by hand", async () => {
  await using app = await TestConsole.start();
  const [, { id }] = await app.ask(
    "POST",
    "runs",
    traffic([NEW_CLIENT, NEW_SERVER], { rate: "200" }),
  );
  assert.equal((await app.ask("POST", "runs", traffic()))[0], 409);
  await hears(app, id, '"snapshot"');
  assert.equal((await app.ask("POST", `runs/${id}/change`, { change: "rate=20000000" }))[0], 400);
  await app.ask("POST", `runs/${id}/change`, { change: "lossPercent=50" });
  await hears(app, id, '"type":"change"');
  await sleep(500);
  await app.ask("POST", `runs/${id}/stop`);
  const { status, command, files } = await app.ended(id);
  assert.deepEqual([status, files], ["stopped", [
    "client.conf",
    "events.jsonl",
    "figures.json",
    "server.conf",
  ]]);
  assert.match(command, /--change at=[\d.]+s,lossPercent=50/);

  const first = await (await app.fetch("GET", `runs/${id}/files/figures.json`)).json();
  await app.space.run(
    ...command.slice(command.indexOf(" traffic ") + 1).split(" "),
    "--json=again.json",
  );
  const again = app.space.readJson("again.json");
  assert.deepEqual([again.seed, first.client.total.counts.abandoned], [first.seed, 0]);
  assert.ok(first.server.total.silenced > 0 && again.server.total.silenced > 0);
});

Deno.test("an exploration's command has the seed that it drew", async () => {
  await using app = await TestConsole.start();
  const request = { kind: "explore", targets: ["embedded"], seconds: 1 };
  const [, { id }] = await app.ask("POST", "runs", request);
  const { command } = await app.ended(id);
  const [{ notes }] = app.space.readJson(`reports/runs/${id}/report.json`).results.slice(-1);
  assert.equal(/ --seed (\d+)/.exec(command)[1], /^Seed (\d+):/.exec(notes[0])[1]);
});

Deno.test("the history has the command line's runs too, and compares any two", async () => {
  await using app = await TestConsole.start();
  const filter = ["cs/stale-data-is-not-served"];
  await app.space.run("conformance", "--target=embedded", `--filter=${filter}`);
  await app.ended(
    (await app.ask("POST", "runs", { kind: "conformance", target: "embedded", filter }))[1].id,
  );
  const [, runs] = await app.ask("GET", "runs");
  assert.deepEqual(runs.map(({ status, summary }) => `${status} ${summary}`), [
    "passed 1 pass",
    "passed 1 pass",
  ]);
  const [, { id }] = await app.ask("POST", "runs", {
    kind: "compare-saved",
    runs: runs.map(({ id }) => id),
  });
  const { status, summary } = await app.ended(id);
  assert.deepEqual([status, summary], ["passed", "no differences"]);
});

Deno.test("a feed in any style of YAML is opened, and drafts are kept in the folder", async () => {
  const feed = { client: { patterns: [{ name: "/a" }] } };
  await using app = await TestConsole.start({
    "flow.yaml": JSON.stringify(feed),
    "indented.yaml": NEW_FEED.text.replace(/^/gm, "  "),
    "other.yaml": "server: { port: 1 }",
  });
  const [, files] = await app.ask("GET", "files");
  assert.deepEqual(files.map(({ path }) => path), ["flow.yaml", "indented.yaml"]);
  const [, draft] = await app.ask("GET", "file?path=flow.yaml");
  assert.deepEqual(await app.ask("POST", "check", draft), [200, { warnings: [] }]);
  assert.deepEqual((await app.ask("POST", "check", { load: { rate: "fast" } }))[1].mistake.path, [
    "rate",
  ]);

  await Promise.all([{ one: 1 }, { two: 2 }].map((values) => app.ask("PUT", "store", values)));
  assert.deepEqual(app.space.readJson("reports/runs/drafts.json"), { one: 1, two: 2 });
  assert.equal(
    (await app.ask("PUT", "file", { ...draft, path: "reports/runs/a/feed.yaml" }))[0],
    400,
  );
});

for (const signal of ["SIGKILL", "SIGTERM"]) {
  Deno.test(`nothing is left running after ${signal}`, { ignore: !findProgram("ps") }, async () => {
    await using app = await TestConsole.start();
    const [, { id }] = await app.ask("POST", "runs", traffic());
    await hears(app, id, '"snapshot"');
    const family = [`${app.child.pid}`];
    const all = processes();
    for (const parent of family) {
      family.push(...all.filter((one) => one[1] === parent).map(([pid]) => pid));
    }
    // The console, its guard, the run, its guard and the forwarder, at least.
    assert.ok(family.length >= 5, `${family}`);
    app.child.kill(signal);
    await until("all have ended", () => !processes().some(([pid]) => family.includes(pid)));
    const { status } = app.space.readJson(`reports/runs/${id}/run.json`);
    assert.equal(status, signal === "SIGKILL" ? "running" : "stopped");
  });
}
