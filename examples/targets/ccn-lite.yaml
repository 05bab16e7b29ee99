# yaml-language-server: $schema=../../schemas/target.json
# CCN-lite (https://github.com/cn-uofbasel/ccn-lite). Put the bin folder of your build on PATH.
format: 1
name: ccn-lite
command:
  - ccn-lite-relay
  - -sndn2013
  - -u${port}
  - -x${socket}
  - -t0 # No status page.
  - -c${csCapacity}
  - -verror
transports: [udp]
nonLocal: udp
config: { csCapacity: 1000 }
control:
  # ccn-lite-ctrl would wait for ever if the relay had no socket yet.
  createFace:
    run:
      - sh
      - -c
      - test -S "$0" && ccn-lite-ctrl -x "$0" newUDPface any "$1" "$2" | ccn-lite-ccnb2xml
      - ${socket}
      - ${peerHost}
      - ${peerPort}
    expect: <FACEID>(?<faceId>\d+)
  destroyFace:
    run: [ccn-lite-ctrl, -x, "${socket}", destroyface, "${faceId}"]
    expect: cmd worked
  addRoute:
    run: [ccn-lite-ctrl, -x, "${socket}", prefixreg, "${name}", "${faceId}", ndn2013]
    expect: cmd worked
capabilities: [cache, retransmission, strategy:multicast]
lacks:
  - ndnlpv2
  - typed-components
  - forwarding-hint
  - localhost-scope
  - localhop-scope
  - default-route
  - side-by-side # It remembers Nonces without their names.
