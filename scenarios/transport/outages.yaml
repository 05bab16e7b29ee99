# Peers that are not there, go away, or stop answering.
format: 1
area: transport
cases:
  closed-port-makes-no-tcp-face:
    says: faces/create fails with 504 when nobody listens at a TCP port, and succeeds once somebody does.
    level: nfd
    source: nfd-source#daemon/face/tcp-channel.cpp
    faces: { L: { transport: tcp, listen: true } }
    steps:
      - L stops
      - A sends: { command: faces/create, uri: $L_uri }
      - A gets: { status: 504 }
      - A reads: { dataset: faces/list, lacks: { uri: $L_uri } }
      - L listens
      - A commands: { command: faces/create, uri: $L_uri }
      - L connects

  permanent-face-backs-off:
    says: >-
      A permanent TCP face dials at once, and again after one second and after three. A connection
      starts that count again.
    level: nfd
    source: nfd-source#daemon/face/tcp-transport.cpp
    needs: failure-detection
    faces: { L: { transport: tcp, listen: true } }
    margin: 500ms
    steps:
      - A sends: { command: faces/create, uri: $L_uri, facePersistency: permanent }
      - A gets: { status: 200, faceId: { save: id } }
      - L connects
      - A commands: { command: rib/register, name: /p, faceId: $id }
      - L stops
      - wait: 1500ms
      - L listens
      - wait: 800ms
      - A sends: { interest: /p/1 }
      - L gets: nothing
      - L connects
      - A sends: { interest: /p/2 }
      - L gets: { interest: /p/2 }
      - L stops
      - wait: 200ms
      - L listens
      - wait: 1300ms
      - A sends: { interest: /p/3 }
      - L gets: { interest: /p/3 }

  face-that-is-down-ends-when-made-persistent:
    says: A permanent TCP face that has no connection is destroyed when it is made persistent.
    level: nfd
    source: nfd-source#daemon/face/tcp-transport.cpp
    faces: { L: { transport: tcp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri, facePersistency: permanent }
      - A gets: { status: 200, faceId: { save: id } }
      - L connects
      - L stops
      - A commands: { command: faces/update, faceId: $id, facePersistency: permanent }
      - A reads: { dataset: faces/list, has: { faceId: $id } }
      - A commands: { command: faces/update, faceId: $id, facePersistency: persistent }
      - A reads: { dataset: faces/list, within: 1s, lacks: { faceId: $id } }

  udp-face-fails-on-a-closed-port:
    says: A UDP face fails on an ICMP error, unless it is permanent.
    level: nfd
    source: devguide#udp-unicast-transport
    needs: failure-detection
    faces: { K: { transport: udp, listen: true }, L: { transport: udp, listen: true } }
    steps:
      - K stops
      - L stops
      - A sends: { command: faces/create, uri: $K_uri, facePersistency: persistent }
      - A gets: { status: 200, faceId: { save: persistent } }
      - A sends: { command: faces/create, uri: $L_uri, facePersistency: permanent }
      - A gets: { status: 200, faceId: { save: permanent } }
      - A commands: { command: rib/register, name: /k, faceId: $persistent }
      - A commands: { command: rib/register, name: /l, faceId: $permanent }
      - A sends: [{ interest: /l/1 }, { interest: /k/1 }]
      - A reads: { dataset: faces/list, within: 1s, lacks: { faceId: $persistent } }
      - L listens
      - A sends: { interest: /l/2 }
      - L gets: { interest: /l/2 }
      - L sends: { data: /l/2 }
      - A gets: { data: /l/2 }

  websocket-peer-must-answer-pings:
    says: A WebSocket peer that answers no ping is closed after 15 s, and one that does stays.
    level: nfd
    source: [nfd-source#daemon/face/websocket-transport.cpp, redmine#1903]
    needs: failure-detection
    alone: true
    faces: { B: ws, C: { transport: ws, probed: false } }
    routes: { /p: B }
    margin: 3s
    steps:
      - A reads: { dataset: faces/list, has: { faceId: $C, nInBytes: { save: octets } } }
      - B pauses
      # Once so much waits to be read, the socket reads no ping either.
      - repeat: { times: 150, steps: [A sends: { interest: /p/$i, size: 8000 }] }
      - wait: 12s
      - A reads: { dataset: faces/list, has: { faceId: $B } }
      - A reads: { dataset: faces/list, within: 4s, lacks: { faceId: $B } }
      - wait: 500ms
      - A reads: { dataset: faces/list, has: { faceId: $C, nInBytes: $octets } }
      - B closes
      - B collects: { interest: { startsWith: /p }, times: { min: 1 } }

  websocket-pings-go-on:
    says: A WebSocket peer that answers the first ping and not the second is closed after 25 s.
    level: nfd
    source: nfd-source#daemon/face/websocket-transport.cpp
    needs: failure-detection
    alone: true
    faces: { B: ws }
    routes: { /p: B }
    margin: 3s
    steps:
      - wait: 11s
      - B pauses
      - repeat: { times: 150, steps: [A sends: { interest: /p/$i, size: 8000 }] }
      - wait: 10s
      - A reads: { dataset: faces/list, has: { faceId: $B } }
      - wait: 3s
      - A reads: { dataset: faces/list, within: 3s, lacks: { faceId: $B } }
      - B closes
      - B collects: { interest: { startsWith: /p }, times: { min: 1 } }

  new-connection-starts-clean:
    says: >-
      When a permanent face has connected again, it has forgotten half a packet from before, has sent
      nothing from while it was down, and states its new local address.
    level: nfd
    source: [devguide#tcp-transport, nfd-source#daemon/face/tcp-transport.cpp]
    needs: failure-detection
    faces: { L: { transport: tcp, listen: true } }
    routes: { /p: B }
    margin: 1s
    steps:
      - A sends: { command: faces/create, uri: $L_uri, facePersistency: permanent }
      - A gets: { status: 200, faceId: { save: id }, localUri: { save: first } }
      - L connects
      - A commands: { command: rib/register, name: /q, faceId: $id }
      - L sends: { interest: /p/half, slice: [0, 10], unframed: true }
      - L stops
      - A sends: { interest: /q/lost }
      - L listens
      - L connects
      - L sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - A sends: { interest: /q/1 }
      - L gets: { interest: /q/1 }
      - A reads: { dataset: faces/list, has: { faceId: $id, localUri: { not: $first } } }

  unreachable-network-makes-no-face:
    says: faces/create fails with 504 for an address to which the host has no route.
    level: nfd
    source: [nfd-mgmt#FaceMgmt, nfd-source#daemon/face/udp-channel.cpp]
    # In a network of its own, it has no route to anywhere.
    config: { interfaces: {} }
    steps:
      - A sends:
          - { command: faces/create, uri: "udp4://198.18.0.9:6363" }
          - { command: faces/create, uri: "tcp4://198.18.0.9:6363" }
      - A gets: [{ status: 504 }, { status: 504 }]
      - A reads: { dataset: faces/query, filter: { faceScope: non-local }, count: 0 }
