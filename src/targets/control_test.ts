import assert from "node:assert/strict";
import { CommandShell } from "./command_shell.ts";
import { resolveTarget } from "./mod.ts";
import { Scratch, stateOf, until } from "./testing.ts";

function targetWith(scratch, createFace, keys = {}) {
  const run = ["true", "${faceId}", "${name}"];
  const file = {
    command: ["sh", "-c", 'while read -r line; do echo "no $line"; done'],
    transports: ["udp"],
    binds: "loopback",
    startTimeout: "1s",
    control: { createFace, destroyFace: { run: run.slice(0, 2) }, addRoute: { run } },
    ...keys,
  };
  return resolveTarget(scratch.write("own.yaml", JSON.stringify(file)));
}

Deno.test("a forwarder whose commands fail is refused with the command and its output", async () => {
  using scratch = new Scratch();
  for (
    const [createFace, cause] of [
      [{ run: ["no-such-program"] }, /own.yaml: The command createFace .* code 127.*not found/],
      [{ run: ["sh", "-c", "echo full >&2; exit 3"] }, /not ready .* exited with code 3: "full"/],
      [{ input: "face ${peerHost}", expect: "^ok" }, /gave "no face 127.0.0.1", not \/\^ok\//],
    ]
  ) await assert.rejects((await targetWith(scratch, createFace)).start(), cause);
});

Deno.test("what a set-up may ask for follows from the commands", async () => {
  using scratch = new Scratch();
  const target = await targetWith(scratch, { run: ["true", "${mtu}"] });
  for (const has of ["routes", "face-mtu", "listeners"]) assert.equal(target.lacks(has), undefined);
  assert.match(target.lacks("route-cost"), /takes no \$\{cost\}/);
  assert.match(target.lacks("route-withdrawal"), /no command removeRoute/);
  assert.match(target.lacks("mgmt:rib"), /commands of its own/);
  const install = ["sh", "-c", "echo offline >&2; false"];
  await assert.rejects(targetWith(scratch, { run: ["true"] }, { install }), /install .*offline/s);
});

Deno.test("a command's words reach it as they are, and one that hangs is killed", async () => {
  using scratch = new Scratch();
  const shell = new CommandShell(scratch.path, { NOTE: "noted" });
  try {
    const word = "it's $(id) `id` \\ \"\n*";
    assert.equal((await shell.run(["printf", "%s", word], 30_000)).text, word);
    assert.equal(await shell.run(["sh", "-c", "echo $$ > pid; exec sleep 99"], 1000), undefined);
    const pid = Number(Deno.readTextFileSync(`${scratch.path}/pid`));
    await until("it has ended", async () => await stateOf(pid) === "");
    assert.equal((await shell.run(["printenv", "NOTE"], 30_000)).text, "noted\n");
  } finally {
    await shell.close();
  }
});
