# IPv6, and peers that are on this host but not on loopback.
format: 1
area: transport
cases:
  ipv6-carries-an-exchange:
    says: Small and large packets cross TCP, UDP and WebSocket over IPv6.
    level: must
    source: [devguide#tcp-transport, devguide#udp-unicast-transport, devguide#websocket-transport]
    transports: [tcp6, udp6, ws6]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, as: ask }
      - B gets: ask
      - B sends: { data: /p/1, size: 8400, as: answer }
      - A gets: answer

  ipv6-faces-are-described:
    says: A face over IPv6 has its address in brackets, and is local on loopback unless it is UDP.
    level: nfd
    source: [devguide#tcp-transport, devguide#udp-unicast-transport, devguide#websocket-transport]
    faces: { T: tcp6, U: udp6, W: ws6 }
    steps:
      - A reads:
          dataset: faces/list
          has:
            - {
                faceId: $T,
                uri: $T_uri,
                localUri: { startsWith: "tcp6://[::1]:" },
                faceScope: local,
              }
            - { faceId: $U, uri: $U_uri, faceScope: non-local, mtu: 8800 }
            - faceId: $W
              uri: { startsWith: "wsclient://[::1]:" }
              localUri: { startsWith: "ws://[::1]:" }
              faceScope: local
      - A reads:
          dataset: faces/channels
          has:
            - localUri: { startsWith: "tcp6://[::]:" }
            - localUri: { startsWith: "udp6://[::]:" }
            - localUri: { startsWith: "ws://[::]:" }

  ipv6-face-can-be-created:
    says: faces/create reaches a TCP or UDP peer over IPv6.
    level: must
    source: [nfd-mgmt#FaceMgmt, devguide#tcp-transport, devguide#udp-unicast-transport]
    sweep: { kind: [tcp6, udp6] }
    faces: { L: { transport: $kind, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri }
      - A gets: { status: 200, faceId: { save: id }, uri: $L_uri }
      - A commands: { command: rib/register, name: /p, faceId: $id }
      - A sends: { interest: /p/1 }
      - L gets: { interest: /p/1 }
      - L sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  stream-from-another-address-is-non-local:
    says: A TCP or WebSocket face to an address other than loopback is non-local.
    level: must
    source: [nfd-mgmt#ScopeControl, devguide#tcp-transport, devguide#websocket-transport]
    needs: localhost-scope
    sweep: { kind: [remote-tcp, remote-ws] }
    faces: { R: $kind }
    routes: { /p: B, /localhost/p: B }
    steps:
      - A reads: { dataset: faces/list, has: { faceId: $R, faceScope: non-local } }
      - R sends: [{ interest: /localhost/p/1 }, { interest: /p/1 }]
      - B gets: { interest: /p/1 }
      - R may get: { nack: /localhost/p/1 }

  local-addresses-return-to-the-default:
    says: With an empty whitelist no TCP face is local, and after a reload without it loopback is.
    level: nfd
    source: [nfd-docs#nfd.conf.sample.in, devguide#configuration-reload]
    config: { nfdConf: { face_system: { tcp: { local: { whitelist: [] } } } } }
    faces: { K: { transport: tcp, listen: true }, L: { transport: tcp, listen: true } }
    steps:
      - A commands: { command: faces/create, uri: $K_uri }
      - A reads: { dataset: faces/query, filter: { uri: $K_uri }, has: { faceScope: non-local } }
      - reload: { nfdConf: {} }
      - A commands: { command: faces/create, uri: $L_uri }
      - A reads: { dataset: faces/query, filter: { uri: $L_uri }, has: { faceScope: local } }

  local-addresses-can-be-chosen:
    says: A TCP face is local if its addresses match the whitelist of local, and not its blacklist.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    sweep:
      - { lists: { whitelist: [subnet 127.0.0.0/8, subnet 203.0.113.0/24] }, scope: local }
      - { lists: { whitelist: ["*"] }, scope: local }
      - { lists: { whitelist: [subnet 127.0.0.0/8, subnet 203.0.113.2/31] }, scope: non-local }
      - { lists: { whitelist: ["*"], blacklist: [subnet 203.0.113.1/32] }, scope: non-local }
    config: { nfdConf: { face_system: { tcp: { local: $lists } } } }
    faces: { R: remote-tcp, T: tcp }
    steps:
      - A reads:
          dataset: faces/list
          has: [{ faceId: $R, faceScope: $scope }, { faceId: $T, faceScope: local }]

  local-fields-need-a-loopback-peer:
    says: A TCP face with local fields can be created only to loopback.
    level: nfd
    source: nfd-source#daemon/face/tcp-factory.cpp
    needs: [remote-tcp, local-fields]
    faces: { L: { transport: tcp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: "tcp4://203.0.113.1:$L_port", flags: 1, mask: 1 }
      - A gets: { status: 406 }
      - A sends:
          command: faces/create
          uri: $L_uri
          flags: 1
          mask: 5
          baseCongestionMarkingInterval: 50000000
          defaultCongestionThreshold: 10000
      - A gets:
          status: 200
          flags: 1
          baseCongestionMarkingInterval: 50000000
          defaultCongestionThreshold: 10000
