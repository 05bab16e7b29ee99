# yaml-language-server: $schema=../../schemas/target.json
# The forwarder of NDNts (https://github.com/yoursunny/NDNts), from its npm packages.
format: 1
name: ndnts
version: 0.0.20250307
install: ["${deno}", install, --quiet, --config=ndnts/deno.json, --entrypoint, ndnts/main.ts]
command:
  - ${deno}
  - run
  - --cached-only
  - --config=${here}/ndnts/deno.json
  - --allow-net
  - --allow-env
  - --allow-read=${folder}
  - --allow-write=${folder}
  - ${here}/ndnts/main.ts
  - ${udpMtu}
transports: [unix, tcp, udp, ws]
dials: [unix, tcp, udp, ws]
binds: loopback
nonLocal: udp
config: { udpMtu: 65487 }
control:
  createFace:
    input: create-face ${uri} ${mtu}
    expect: ^ok (?<faceId>\d+)( (?<port>\d+))?
  destroyFace: { input: "destroy-face ${faceId}", expect: ^ok }
  addRoute: { input: "add-route ${faceId} ${name}", expect: ^ok }
  removeRoute: { input: "remove-route ${faceId} ${name}", expect: ^ok }
capabilities: [tcp6, udp6, ws6, pit-token, fragmentation, strategy:multicast]
lacks: [loop-detection, aggregation, localhost-scope, localhop-scope, whole-packets]
