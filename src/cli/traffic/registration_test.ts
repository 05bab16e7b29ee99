// The server's commands, on an NFD that checks who sends them.
import assert from "node:assert/strict";
import { findProgram, namespacePrefix } from "../../targets/mod.ts";
import { runArguments } from "../../targets/testing.ts";
import { ScratchFolder } from "../../traffic/testing.ts";
import { Program } from "./testing.ts";

const namespace = await namespacePrefix();
const ignore = !namespace || !["nfd", "ndnsec", "ip"].every((name) => findProgram(name));

/** NFD's file has each brace and each setting on a line of its own. */
const CONFIG = `
face_system { unix { path nfd.sock } tcp { local { whitelist { subnet 198.51.100.7/32 } } } }
authorizations { authorize { certfile any; privileges { faces ""; fib "" } } }
rib { localhost_security {
  rule { id owner; for interest; checker { type customized; sig-type ecdsa-sha256
    key-locator { type name; name /owner; relation is-prefix-of } } }
  trust-anchor { type file; file-name owner.cert } } }
`.replace(/[{}]/g, "\n$&\n").replaceAll(";", "\n");

const SCRIPT = `
cd "$FOLDER"
ip address add 198.51.100.7/32 dev lo
mkdir owner stranger nobody
HOME=$PWD/owner ndnsec key-gen /owner > owner.cert
HOME=$PWD/stranger ndnsec key-gen /stranger > /dev/null
HOME=$PWD nfd -c nfd.conf 2> nfd.log &
nfd=$!
trap 'kill $nfd' EXIT
until [ -S nfd.sock ]; do kill -0 $nfd; sleep 0.1; done
for user in owner stranger nobody; do
  HOME=$PWD/$user "$@" --target tcp://198.51.100.7:6363 2>&1 | sed "s/^/$user /"
done`;

Deno.test("the default identity signs for routes, from an address that NFD takes for local", {
  ignore,
}, async () => {
  using folder = new ScratchFolder();
  folder.write("nfd.conf", CONFIG);
  const feed = folder.write(
    "feed.yaml",
    "client: { count: 1, patterns: [{ name: /a, lifetime: 1min }] }\nserver: { patterns: [{ name: /a }] }",
  );
  const command = [Deno.execPath(), ...runArguments(), "traffic", "client", feed, "--server", feed];
  const { stdout } = await new Deno.Command(Deno.execPath(), { args: ["info", "--json"] }).output();
  const env = {
    FOLDER: folder.path,
    DENO_DIR: JSON.parse(new TextDecoder().decode(stdout)).denoDir,
    NDN_CLIENT_PIB: "pib-sqlite3:",
    NDN_CLIENT_TPM: "tpm-file:",
    NDN_TRAFFIC_LOGFOLDER: "",
  };
  const [program, ...words] = [...namespace!, "sh", "-ec", SCRIPT, "sh", ...command];
  await using script = new Program(program!, words, env);
  assert.equal(await script.exitCode(), 0, script.output);
  assert.match(script.output, /^owner Total Responses Received +. 1$/m);
  assert.match(
    script.output,
    /^stranger .*refused rib\/register: 403 .* key \/stranger\/KEY\/[^/]+$/m,
  );
  assert.match(
    script.output,
    /^nobody .*refused rib\/register: 403 .* no default identity/m,
  );
});
