// What shell scripts do with the original tools.
import assert from "node:assert/strict";
import { shippedPath } from "../../input/mod.ts";
import { runArguments } from "../../targets/testing.ts";
import { ScratchFolder } from "../../traffic/testing.ts";
import { Program } from "./testing.ts";

const FEED = `
client: { load: { rate: 50 }, patterns: [{ name: /a, names: sequential, lifetime: 1min }] }
server: { patterns: [{ name: /a }] }`;

/** Runs a script in which "$@" is a client that would send for a minute. */
function startScript(folder: ScratchFolder, script: string, env = {}) {
  const file = folder.write("feed.yaml", FEED);
  const words = ["traffic", "client", file, "-v", "--target=embedded", "--duration=1min"];
  const command = [Deno.execPath(), ...runArguments(), ...words];
  return new Program("sh", ["-c", script, "sh", ...command], { NDN_TRAFFIC_LOGFOLDER: "", ...env });
}

for (const NDNSPEC_NAMESPACE of ["", "off"]) {
  Deno.test(`a SIGHUP that was ignored stays so (namespace ${NDNSPEC_NAMESPACE || "on"})`, async () => {
    using folder = new ScratchFolder();
    await using client = startScript(folder, 'exec nohup "$@"', { NDNSPEC_NAMESPACE });
    await client.says(/Data Received/);
    client.signal("SIGHUP");
    const sent = client.output.match(/Sending Interest/g)!.length;
    await client.says(new RegExp(`GlobalID=${sent + 20},`));
    await client.exitCode("SIGTERM");
    assert.match(client.output, /== Traffic Report ==/);
  });
}

Deno.test("a reader that leaves ends the client, which still writes its figures", async () => {
  using folder = new ScratchFolder();
  const json = `${folder.path}/figures.json`;
  const script = '{ "$@" --json "$JSON"; echo "exit $?" >&2; } | head -n 5 > /dev/null';
  await using client = startScript(folder, script, { JSON: json });
  await client.exitCode();
  assert.equal(client.output, "exit 141\n");
  assert.equal(JSON.parse(Deno.readTextFileSync(json)).incomplete, true);
});

Deno.test("installing offers no name of the original tools unasked", () => {
  const { bin } = JSON.parse(Deno.readTextFileSync(shippedPath("package.json")));
  const shipped = [...Deno.readDirSync(shippedPath("bin"))].map(({ name }) => name);
  assert.deepEqual([Object.keys(bin), shipped], [["ndnspec"], ["ndnspec"]]);
});
