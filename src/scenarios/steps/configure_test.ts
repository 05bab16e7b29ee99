import assert from "node:assert/strict";
import { resolveTarget } from "../../targets/mod.ts";
import { runCases } from "../mod.ts";
import { casesOf } from "../testing.ts";
import { MAIN_MODULE } from "../../forwarder/mod.ts";
import { shippedPath } from "../../input/mod.ts";

/** The embedded forwarder, behind a script that ends in its own way at some capacities. */
const TARGET = String.raw`
command:
  - /bin/sh
  - -c
  - |
    case $1 in
      1) echo bad capacity; seq 100; exit 1;;
      2) echo port in use; exit 1;;
      3) echo bad capacity; exit 0;;
      4) echo bad capacity; kill -s KILL $$;;
      6) echo bad capacity; ulimit -c 0; kill -s SEGV $$;;
    esac
    shift; exec "$@"
  - sh
  - "$` + `{csCapacity}"
${
  [Deno.execPath(), "run", "-A", "--no-check", `--config=${shippedPath("deno.json")}`, MAIN_MODULE]
    .map((word) => `  - ${JSON.stringify(word)}\n`).join("")
}  - '{"listen":["unix://\${socket}"]}'
transports: [unix]
binds: loopback
version: "1"
config: { csCapacity: 9 }
`;

Deno.test("only an error code with the stated cause is a refusal", async () => {
  const folder = Deno.makeTempDirSync();
  try {
    Deno.writeTextFileSync(`${folder}/target.yaml`, TARGET);
    const steps = [1, 2, 3, 4, 5].map((number) => [
      `case${number}`,
      [`refuses: { csCapacity: ${number}, logs: bad capacity }`],
    ]);
    const target = await resolveTarget(`${folder}/target.yaml`);
    const choice = casesOf({ crashes: ["refuses: { csCapacity: 6, logs: bad capacity }"] }, "nfd");
    const { results } = await runCases([...casesOf(Object.fromEntries(steps)), ...choice], target);
    const { verdict, symptoms } = results.pop();
    assert.deepEqual([verdict, symptoms], ["fail", ["crash"]]);
    assert.deepEqual(
      results.map(({ verdict, actual = "" }) => `${verdict} ${actual.split(",")[0]}`),
      [
        "pass ",
        "fail it exited with code 1",
        "fail it exited with code 0",
        "fail it was killed by SIGKILL",
        "fail it starts",
      ],
    );
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
});

Deno.test("a setting or step that could have no effect is refused with its line", () => {
  const eth0 = "config: { interfaces: { eth0: {} } }\n    ";
  const listener = "faces: { L: { transport: tcp, listen: true } }";
  for (
    const [setting, step, message] of [
      ["faces: { M: ether }", "M gets: nothing", /unknown interface "eth0"/],
      [`${eth0}faces: { T: tcp }`, "T gets: nothing", /has only local faces/],
      [`${eth0}transports: [tcp]`, "A gets: nothing", /only its Unix socket/],
      [`${eth0}faces: { T: { transport: tcp, interface: eth0 } }`, "T closes", /needs transport/],
      [`${eth0}faces: { M: { transport: ether, group: x } }`, "M closes", /only a multicast/],
      [`${eth0}faces: { M: { transport: udp-multicast, group: x } }`, "M closes", /such as udp4/],
      [eth0, "interface: { name: eth1, state: up }", /unknown interface "eth1"/],
      [eth0, "interface: { name: eth0 }", /new state or mtu/],
      ["faces: { R: { transport: udp, lose: 1 } }", "R closes", /for the end of a link/],
      ["", "reload: { authorizations: { rsa: fib } }", /only if the forwarder starts with some/],
      ["", "refuses: { authorizations: { admni: fib }, logs: x }", /unknown key "admni"/],
      ["", "A stops", /no listening face/],
      [listener, "L listens", /listens already/],
    ]
  ) {
    assert.throws(
      () => casesOf({ one: [step] }, "must", setting),
      (error) => message.test(error.message) && error.line > 1,
      `${setting} ${step}`,
    );
  }
});
