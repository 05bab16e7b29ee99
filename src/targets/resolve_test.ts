import assert from "node:assert/strict";
import { CAPABILITIES as EMBEDDED } from "../forwarder/mod.ts";
import { CAPABILITIES, needsHostNetwork, resolveTarget } from "./mod.ts";
import { Scratch } from "./testing.ts";

Deno.test("a value that names no target says what is wrong", async () => {
  const refusals = [
    ["embeded", "InputError", /did you mean "embedded"/],
    ["localhost:6363", "InputError", /expected embedded, nfd/],
    ["nfd:", "InputError", /needs a path/],
    ["unix://relative.sock", "InputError", /absolute path/],
    ["tcp://127.0.0.1:70000", "InputError", /port/],
    ["http://127.0.0.1", "InputError", /expected unix:/],
    ["absent.yaml", "InputError", /absent\.yaml/],
    ["ndnd:/absent", "TargetError", /\/absent is neither a program nor a folder/],
  ] as const;
  for (const [spec, name, message] of refusals) {
    await assert.rejects(resolveTarget(spec), { name, message });
  }
});

Deno.test("nfd:PATH takes a source tree, and a build without WebSocket lacks ws", async () => {
  using scratch = new Scratch();
  Deno.mkdirSync(`${scratch.path}/build/bin`, { recursive: true });
  scratch.write("build/bin/nfd", '#!/bin/sh\n[ "$1" = --config ] && exit 9\necho nfd.TcpChannel');
  const target = await resolveTarget(`nfd:${scratch.path}`);
  assert.match(target.lacks("ws")!, /built without WebSocket/);
  await assert.rejects(target.start(), /exited with code 9/);
});

Deno.test("only a target that is attached over the network needs the machine's own", async () => {
  const specs = [
    "embedded",
    "unix:///a.sock",
    "tcp://[::1]",
    "udp4://127.0.0.1:1",
    "ws://localhost",
  ];
  const needs = await Promise.all(specs.map((spec) => needsHostNetwork(spec)));
  assert.deepEqual(needs, [false, false, true, true, true]);
});

Deno.test("the embedded forwarder uses the listed capabilities", () => {
  assert.deepEqual(EMBEDDED.filter((name) => !(name in CAPABILITIES)), []);
});
