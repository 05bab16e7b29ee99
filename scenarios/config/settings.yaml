# Settings of NFD's file that no other area tries.
format: 1
area: config
cases:
  ip-version-can-be-switched-off:
    says: An IP version that is switched off has no channel, and no face can be created over it.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    sweep:
      - { off: enable_v4, gone: "4://0.0.0.0", kept: "6://[::]", ws: "[::]", peer: "4://127.0.0.1" }
      - { off: enable_v6, gone: "6://[::]", kept: "4://0.0.0.0", ws: 0.0.0.0, peer: "6://[::1]" }
    needs: [tcp6, udp6, ws6]
    config:
      nfdConf: { face_system: { tcp: { $off: no }, udp: { $off: no }, websocket: { $off: no } } }
    steps:
      - A reads:
          dataset: faces/channels
          count: 4
          has:
            - localUri: { startsWith: tcp$kept }
            - localUri: { startsWith: udp$kept }
            - localUri: { startsWith: "ws://$ws" }
          lacks: [localUri: { startsWith: tcp$gone }, localUri: { startsWith: udp$gone }]
      - A sends: [
          { command: faces/create, uri: "tcp$peer:9" },
          { command: faces/create, uri: "udp$peer:9" },
        ]
      - A gets: [{ status: 406 }, { status: 406 }]

  absent-section-switches-a-protocol-off:
    says: A protocol whose section is absent has no channel.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    config: { nfdConf: { face_system: { tcp: absent, udp: absent, websocket: absent } } }
    steps:
      - A reads: { dataset: faces/channels, count: 1, has: { localUri: { startsWith: "unix:" } } }

  faces-can-be-created-without-listening:
    says: With listen no, the forwarder still dials out.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    config: { nfdConf: { face_system: { tcp: { listen: no }, udp: { listen: no } } } }
    faces: { K: { transport: tcp, listen: true }, L: { transport: udp, listen: true } }
    steps:
      - A commands: { command: faces/create, uri: $K_uri }
      - K connects
      - A sends: { command: faces/create, uri: $L_uri }
      - A gets: { status: 200, faceId: { save: id } }
      - A commands: { command: rib/register, name: /p, faceId: $id }
      - K sends: { interest: /p/1 }
      - L gets: { interest: /p/1 }
      - L sends: { data: /p/1 }
      - K gets: { data: /p/1 }

  listeners-can-be-switched-off:
    says: With listen no, nobody is accepted over TCP or UDP, until a reload switches that on.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    config:
      interfaces: { eth0: {} }
      nfdConf: {
        face_system: { tcp: { listen: no, port: 6363 }, udp: { listen: no }, ether: absent },
      }
    faces: { U: { transport: udp, interface: eth0, listen: true } }
    routes: { /p: B }
    steps:
      - U sends: { interest: /p/1 }
      - B gets: nothing
      # In a network of its own, the forwarder is the only one that can dial it.
      - A sends: { command: faces/create, uri: "tcp4://127.0.0.1:6363" }
      - A gets: { status: 504 }
      - reload: { nfdConf: { face_system: { tcp: { port: 6363 }, ether: absent } } }
      - A commands: { command: faces/create, uri: "tcp4://127.0.0.1:6363" }
      - U sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }

  congestion-marking-can-be-switched-off:
    says: With enable_congestion_marking no, no new face marks congestion.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    config: { nfdConf: { face_system: { general: { enable_congestion_marking: no } } } }
    faces: { T: tcp, U: udp }
    steps:
      - A reads:
          dataset: faces/list
          has: [{ faceId: $A, flags: 0 }, { faceId: $T, flags: 0 }, { faceId: $U, flags: 0 }]

  defaults-fill-a-sparse-file:
    says: >-
      Without the sections log, forwarder and tables, the cache holds 65,536 packets and no
      unsolicited Data, and an Interest gets no HopLimit.
    level: nfd
    source: [nfd-docs#nfd.conf.sample.in, redmine#1743]
    config:
      nfdConf:
        general: {}
        log: absent
        forwarder: absent
        tables: absent
        face_system:
          general: absent
          tcp: { listen: absent, enable_v4: absent }
          udp: { listen: absent, enable_v4: absent, idle_timeout: absent, unicast_mtu: absent }
          websocket: { listen: absent, enable_v4: absent }
    faces: { U: udp, T: tcp, W: ws }
    routes: { /p: B }
    steps:
      - A reads: { dataset: cs/info, has: { capacity: 65536 } }
      - A reads:
          dataset: faces/list
          has: { faceId: $U, mtu: 8800, flags: 4, expirationPeriod: { min: 590000, max: 600000 } }
      - B sends: { data: /p/1 }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1, hopLimit: absent }

  values-at-their-limits-are-taken:
    says: A default HopLimit of 255 and a UDP MTU of 64 are taken.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    config:
      defaultHopLimit: 255
      udpMtu: 64
      nfdConf: { log: { default_level: WARN, Forwarder: INFO, ndn.Face: ERROR } }
    faces: { U: udp }
    routes: { /p: U }
    steps:
      - A sends: { interest: /p/1, size: 200 }
      - U gets: { interest: /p/1, hopLimit: 255, frameSize: { max: 64 } }

  trust-schema-guards-localhop:
    says: A RIB command from a neighbour that fails the rules of localhop_security gets 403.
    level: nfd
    source: [devguide#rib-command-processing, nfd-docs#nfd.conf.sample.in]
    config:
      nfdConf:
        rib:
          localhop_security:
            rule: {
              id: commands,
              for: interest,
              checker: { type: hierarchical, sig-type: ecdsa-sha256 },
            }
    faces: { R: remote }
    steps:
      - R sends: { command: rib/register, prefix: /localhop/nfd, name: /p/far }
      - R gets: { status: 403 }
      - A commands: { command: rib/register, name: /p/near }
      - A reads: { dataset: rib/list, under: /p, has: { name: /p/near }, count: 1 }

  empty-sections-listen-at-the-default-ports:
    says: An empty section makes its protocol listen on both IP versions, at port 6363 or 9696.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    needs: [tcp6, udp6, ws6]
    # The interfaces give it a network of its own, in which those ports are free.
    config: { interfaces: {}, nfdConf: { face_system: { tcp: [], udp: [], websocket: [] } } }
    steps:
      - A reads:
          dataset: faces/channels
          count: 7
          has:
            - localUri: "tcp4://0.0.0.0:6363"
            - localUri: "tcp6://[::]:6363"
            - localUri: "udp4://0.0.0.0:6363"
            - localUri: "udp6://[::]:6363"
            - localUri: "ws://0.0.0.0:9696"
            - localUri: "ws://[::]:9696"

  cache-is-lru-unless-stated:
    says: Without cs_policy, the cache keeps what was used last.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    needs: local-fields
    config: {
      csCapacity: 30,
      nfdConf: { tables: { cs_policy: absent } },
      unsolicitedData: admit-all,
    }
    routes: { /p: B }
    steps:
      - B sends: [{ data: /p/used }, { data: /p/unused }]
      - repeat:
          times: 35
          steps:
            - B sends: [{ data: /p/$i }, { interest: /p/used }]
            - B gets: { data: /p/used }
      - A sends: { interest: /p/unused }
      - B gets: { interest: /p/unused }
