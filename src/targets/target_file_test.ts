import assert from "node:assert/strict";
import { InputError } from "../input/mod.ts";
import { isLoopbackOnly, needsHostNetwork, resolveTarget } from "./mod.ts";
import { folderOf, Scratch } from "./testing.ts";

Deno.test("placeholders are filled in files and the environment, and no shell reads them", async () => {
  using scratch = new Scratch();
  const spec = scratch.scriptTarget('cat etc/fw.conf; echo "$NOTE"; exec "$@"', {
    name: "mine",
    version: "1.10",
    files: { "etc/fw.conf": "${csCapacity} ${csPolicy} ${networkRegions} $${folder} $HOME\n" },
    env: { NOTE: "$(id) ${folder} ${here}" },
    config: { csCapacity: 9, csPolicy: "lru", networkRegions: "[]" },
    capabilities: ["cache", "fragmentation"],
    lacks: ["aggregation"],
  });
  const target = await resolveTarget(spec);
  const instance = await target.start({ csCapacity: 0, networkRegions: ["/a$&"] });
  await instance.stop();
  assert.deepEqual(instance.logTail().split("\n").slice(0, 2), [
    '0 lru ["/a$&"] ${folder} $HOME',
    `$(id) ${folderOf(instance)} ${scratch.path}`,
  ]);
  assert.deepEqual([target.name, instance.version], ["mine", "1.10"]);
  for (const has of ["unix", "private", "cache", "config:csPolicy", "loop-detection"]) {
    assert.equal(target.lacks(has), undefined);
  }
  assert.match(target.lacks("aggregation")!, /mine says that it lacks aggregation/);
  assert.match(target.lacks("nack")!, /mine lacks nack/);
  assert.match(target.lacks("fragmentation")!, /mine lacks udp/);
  assert.throws(() => target.lacks("nacks"), /unknown capability/);
});

function control(changes = {}) {
  const run = (...words) => ({ run: ["x", ...words] });
  const commands = {
    createFace: run(),
    destroyFace: run("${faceId}"),
    addRoute: run("${faceId}", "${name}"),
  };
  return `control: ${JSON.stringify({ ...commands, ...changes })}\ndials: [unix]`;
}

const MISTAKES = {
  "comand: [x]": /unknown key "comand".*did you mean "command"/,
  "capabilities: [cach]": /unknown capability "cach"; did you mean "cache"/,
  "lacks: [agregation]": /did you mean "aggregation"/,
  "capabilities: [tcp]": /follows from "transports"/,
  "capabilities: [config:udpMtu]": /follows from "config"/,
  'env: { A: "${sokcet}" }': /unknown placeholder \$\{sokcet\}; did you mean "socket"/,
  'env: { A: "${csCapacity}" }': /unknown placeholder/,
  'env: { "A=B": x }': /cannot name an environment variable/,
  "config: { csCapacity: 1 }": /\$\{csCapacity\} is used nowhere/,
  "files: { a/../../b: x }": /not a file inside/,
  "files: { /etc/b: x }": /not a file inside/,
  "nonLocal: udp": /needs udp/,
  "startTimeout: 0s": /above zero/,
  'stop: "docker rm x"': /list/,
  'install: [make, "${folder}"]': /unknown placeholder/,
  "dials: [tcp]": /tcp is not among the transports/,
  "dials: [unix]": /faces\/create cannot dial unix/,
  "capabilities: [nack]\nlacks: [ndnlpv2]": /"nack" needs ndnlpv2/,
  "capabilities: [route-cost]": /follows from "control"/,
  [control({ addRoute: { run: ["x", "${name}"] } })]: /\$\{faceId\} is used nowhere in addRoute/,
  [control({ createFace: { run: ["x", "${name}"] } })]: /unknown placeholder \$\{name\}/,
  [control({ createFace: { input: "x" } })]: /"input" needs "expect"/,
  [control({ createFace: { input: "x\ny", expect: "ok" } })]: /one line/,
  [control({ createFace: {} })]: /either "run" or "input"/,
  [control({ createFace: { run: ["x"], expect: "(" } })]: /regular expression/,
  [control({ createFace: { run: ["x"], expect: "id (.*)" } })]: /name the group/,
  [`capabilities: [mgmt:fib]\n${control()}`]: /needs NFD's management/,
  [`capabilities: [strategy:asf, strategy:random]\n${control()}`]: /need "setStrategy"/,
};

Deno.test("a mistake in a target file names its line and cause", async () => {
  using scratch = new Scratch();
  for (const [line, cause] of Object.entries(MISTAKES)) {
    const path = scratch.write("bad.yaml", `command: [x]\ntransports: [unix]\n${line}\n`);
    await assert.rejects(resolveTarget(path), (error) => {
      assert.ok(error instanceof InputError);
      assert.match(error.message, cause);
      assert.deepEqual([error.file, error.line], [path, 3], line);
      return true;
    });
  }
});

Deno.test("a command that may bind every address needs a namespace or consent", {
  ignore: await isLoopbackOnly(),
}, async () => {
  using scratch = new Scratch();
  const path = scratch.write("open.yaml", "command: [x]\ntransports: [tcp]\nisolate: FALSE\n");
  await assert.rejects(resolveTarget(path), /binds: loopback.*--open-ports/);
  assert.equal((await resolveTarget(path, { openPorts: true })).lacks("tcp"), undefined);
  assert.equal(await needsHostNetwork(path), true);
});

Deno.test("all the mistakes of a target file are told at once", async () => {
  using scratch = new Scratch();
  const lines = ['command: [x, "${prot}"]', "transports: [unix]", "capabilities: [nakc, cahce]"];
  await assert.rejects(
    resolveTarget(scratch.write("bad.yaml", lines.join("\n"))),
    /:1: .*"port".*\n.*:3: .*"nack".*\n.*:3: .*"cache"/,
  );
});
