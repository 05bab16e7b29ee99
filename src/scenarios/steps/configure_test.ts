import assert from "node:assert/strict";
import { casesOf } from "../testing.ts";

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
