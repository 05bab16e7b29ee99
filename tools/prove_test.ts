import assert from "node:assert/strict";
import { Workspace } from "../src/cli/testing.ts";
import { shippedPath } from "../src/input/mod.ts";
import { findProgram } from "../src/targets/mod.ts";

const script = shippedPath("tools/prove.ts");

async function prove(...words) {
  await using workspace = new Workspace({}, script);
  const { code, stdout } = await workspace.run(...words);
  assert.deepEqual(stdout.match(/^Never failed: .*/gm), null);
  assert.match(stdout, /alters: [1-9]\d+ of \d{3,} cases failed/);
  assert.equal(code, 0);
}

// Only NFD runs them all.
Deno.test(
  "every shipped case fails through some faulty relay",
  { ignore: !findProgram("nfd") },
  () => prove("nfd"),
);

Deno.test("on the embedded forwarder, so does every case of forwarding and the cache", () =>
  prove("embedded", ...["forwarding", "cs"].map((area) => shippedPath(`scenarios/${area}`))));

Deno.test("a case that cannot fail is named", async () => {
  const idle = "cases:\n  idle: { says: s, level: must, source: s, steps: [A gets: nothing] }";
  await using workspace = new Workspace({ "weak.yaml": idle }, script);
  const { code, stdout } = await workspace.run("embedded", "weak.yaml");
  assert.match(stdout, /^Never failed: weak\/idle$/m);
  assert.equal(code, 1);
});
