import assert from "node:assert/strict";
import { renderNfdConfig } from "./nfd_config.ts";

const render = (config) =>
  renderNfdConfig({
    resources: { socket: "/tmp/fw.sock", port: 20001, wsPort: 20002 },
    transports: ["unix", "tcp", "udp"],
    listens: true,
    hasEthernet: true,
    grants: [],
    config,
  }).replace(/\s+/g, " ");

Deno.test("multicast and Ethernet are on only with interfaces", () => {
  assert.match(render({}), / mcast no } } authorizations/);
  assert.match(render({ interfaces: {} }), / mcast yes } ether { } } authorizations/);
});

Deno.test("nfdConf sets values, replaces lists and removes keys, and leaves the rest", () => {
  const udp = { port: "1", enable_v4: "absent", blacklist: ["ifname eth?", "*"], none: "absent" };
  const file = render({ nfdConf: { face_system: { tcp: "absent", udp }, log: [] } });
  assert.match(file, /^log { } tables/);
  assert.match(file, /fw.sock } udp { listen yes port 1 enable_v6 no idle_timeout 600 /);
  assert.match(file, / blacklist { ifname "eth\?" \* } } }/);
});

Deno.test("what NFD 0.7.1 refuses is written only when it is asked for", () => {
  assert.doesNotMatch(render({}), /forwarder|unicast_mtu/);
  assert.match(render({ defaultHopLimit: 0, udpMtu: 64 }), /default_hop_limit 0 .* unicast_mtu 64/);
});

Deno.test("text in nfdConf stays one key or one value", () => {
  const file = render({ nfdConf: { "#include": 'a" }\n;b' } });
  assert.ok(file.endsWith(String.raw`"#include" "a\" }\n;b" `));
});

Deno.test("nfdConf cannot lead NFD to the system's socket", () => {
  for (
    const unix of [[], "", { path: "absent" }, { path: "/run/nfd/nfd.sock" }, { path: "../s" }]
  ) {
    assert.throws(() => render({ nfdConf: { face_system: { unix } } }), /instance's own folder/);
  }
});
