import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { parse } from "yaml";
import { shippedPath } from "../../input/mod.ts";
import { Workspace } from "../testing.ts";

/** The embedded forwarder, told where to listen by a file. */
const FILES = {
  "fw.ts": `import { startForwarder } from "${import.meta.resolve("../../forwarder/mod.ts")}";
    await startForwarder(JSON.parse(Deno.readTextFileSync(Deno.args[0])));`,
  "fw.json": { listen: ["unix://${socket}"], config: { csCapacity: 0 } },
};
const DENO = ["${deno}", "run", "-A", "--no-check", `--config=${shippedPath("deno.json")}`];

Deno.test("a new file has what the forwarder shows, and can be graded", async () => {
  await using space = new Workspace(FILES);
  const words = [
    "sub/my.yaml",
    "--loopback",
    "--file",
    "fw.json",
    "--",
    ...DENO,
    "fw.ts",
    "fw.json",
  ];
  const { code, stdout } = await space.run("target", ...words);
  const file = parse(Deno.readTextFileSync(`${space.path}/sub/my.yaml`));
  assert.deepEqual([code, file.transports], [0, ["unix"]]);
  assert.deepEqual(file.command.slice(-2), ["${here}/../fw.ts", "${folder}/fw.json"]);
  const has = (name) => file.capabilities.includes(name);
  assert.ok(["nack", "pit-token", "strategy:multicast", "mgmt:events"].every(has), stdout);
  assert.ok(!["cache", "strategy:asf", "fragmentation"].some(has), stdout);
  assert.match(stdout, /^cache +[1-9]\d+ +\d+$/m);
  const text = stdout.replace(/\s+/g, " ");
  assert.match(text, /Not probed \([^)]*"capabilities"\): [\w:, -]*reload/);
  const [, settings] = /Settings, which are not probed \([^)]*\): ((\w+, )*\w+)/.exec(text);
  assert.match(settings, /csCapacity/);
  assert.doesNotMatch(settings, /nfdConf|authorizations/);
  const filter = ["--filter", "forwarding/exact-name-matches", "--out", "out"];
  assert.equal((await space.run("conformance", "--target", "sub/my.yaml", ...filter)).code, 0);
});

Deno.test("a file gains what is found, and keeps its comments and all that it declares", async () => {
  const source = `# Mine.\nversion: 1.10\ncommand: ${
    JSON.stringify([...DENO, "${here}/fw.ts", "fw.json"])
  }
files: { fw.json: ${JSON.stringify(JSON.stringify({ listen: ["unix://${socket}"] }))} }
transports: [unix]\nbinds: loopback\ncapabilities:\n  - strategy:asf # Soon.\n`;
  await using space = new Workspace({ ...FILES, "my.yaml": source });
  const { code, stdout } = await space.run("target", "my.yaml", "--write");
  assert.equal(code, 1);
  assert.match(stdout, /Declared, but not found.*: strategy:asf\n/);
  assert.match(
    Deno.readTextFileSync(`${space.path}/my.yaml`),
    /^# Mine\.\nversion: 1\.10\n[^]*- strategy:asf # Soon\.\n {2}- cache\n/,
  );
});

Deno.test("no file is replaced, and no forwarder started that is not told where to listen", async () => {
  await using space = new Workspace({ "old.yaml": "mine" });
  const [replacing, unplaced, failing] = await Promise.all([
    space.run("target", "old.yaml", "--", "sh", "-c", "exit 0", "${socket}"),
    space.run("target", "new.yaml", "--", "sh", "-c", `touch ${space.path}/started`),
    space.run("target", "bad.yaml", "--loopback", "--", "sh", "-c", "echo why; exit 3", "${port}"),
  ]);
  assert.deepEqual([replacing.code, unplaced.code, failing.code], [2, 2, 2]);
  assert.equal(Deno.readTextFileSync(`${space.path}/old.yaml`), "mine");
  assert.match(unplaced.stderr, /not told where to listen/);
  assert.equal(existsSync(`${space.path}/started`), false);
  assert.match(failing.stderr, /exited with code 3[^]*why/);
  assert.match(Deno.readTextFileSync(`${space.path}/bad.yaml`), /transports: \[tcp\]/);
});
