# Ethernet and UDP to one host on a real link, whose MTU is smaller than a packet can be.
format: 1
area: interface
cases:
  ether-peers-get-a-face-each:
    says: Each host that sends a frame gets an on-demand, point-to-point face, and only its own Data.
    level: must
    source: devguide#ethernet-unicast-transport
    config: { interfaces: { eth0: { mtu: 1400 } } }
    faces: { E: ether, F: ether }
    routes: { /p: F }
    steps:
      - A reads:
          dataset: faces/list
          has:
            faceId: $E
            uri: $E_uri
            localUri: "dev://eth0"
            faceScope: non-local
            facePersistency: on-demand
            linkType: point-to-point
            mtu: 1400
      - A reads: { dataset: faces/channels, has: { localUri: "dev://eth0" } }
      - E sends: { interest: /p/1, as: ask }
      - F gets: ask
      - F sends: { data: /p/1, as: answer }
      - E gets: answer

  ether-pads-a-short-packet:
    says: A packet below the least size of a frame is padded, and padding is not taken for a packet.
    level: must
    source: devguide#ethernet-unicast-transport
    config: { interfaces: { eth0: {} } }
    faces: { E: ether, F: ether }
    routes: { "ndn:/p": F }
    steps:
      - E sends: { interest: "ndn:/p/1", as: short }
      - F gets: short
      - E sends: { interest: "ndn:/p/2/abcdefghijklmnopqrstuvwxyzab", as: nearly }
      - F gets: nearly

  ether-fragments-to-the-mtu:
    says: A packet above the MTU of the interface crosses an Ethernet face in fragments that fit.
    level: must
    source: [devguide#ethernet-unicast-transport, devguide#generic-link-service]
    sweep: { kind: [ether, ether-multicast] }
    config: { interfaces: { eth0: {} } }
    faces: { E: $kind }
    routes: { /p: E }
    steps:
      - A sends: [{ interest: /p/1, size: 1400 }, { interest: /p/2, size: 1501, as: ask }]
      - E gets: { interest: /p/1, fragments: 1 }
      - E gets: { packet: ask, fragments: 2, frameSize: { max: 1500 } }
      - E sends: { data: $ask, size: 4000, fragments: { count: 3 }, as: answer }
      - A gets: answer

  ether-drops-what-is-no-packet:
    says: A frame that holds no whole packet is dropped, and the face goes on working.
    level: must
    source: devguide#ethernet-unicast-transport
    config: { interfaces: { eth0: {} } }
    faces: { E: ether }
    routes: { /p: B }
    steps:
      - E sends: { interest: /p/1, size: 300, slice: [0, 200] }
      - B gets: nothing
      - E sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - A reads: { dataset: faces/list, has: { faceId: $E } }

  ether-face-can-be-created:
    says: faces/create makes an Ethernet face with the stated settings, and makes it only once.
    level: must
    source: [devguide#ethernet-unicast-transport, nfd-docs#manpages/nfdc-face.rst]
    config: { interfaces: { eth0: {}, eth1: {} } }
    faces: { L: { transport: ether, interface: eth1, listen: true } }
    steps:
      - A reads: { dataset: faces/channels, within: 1s, has: { localUri: "dev://eth1" } }
      - A sends:
          command: faces/create
          uri: $L_uri
          localUri: "dev://eth1"
          facePersistency: permanent
          mtu: 500
      - A gets: { status: 200, faceId: { save: id }, facePersistency: permanent, mtu: 500 }
      - A sends: { command: faces/create, uri: $L_uri, localUri: "dev://eth1" }
      - A gets: { status: { min: 400 } }
      - A commands: { command: rib/register, name: /p, faceId: $id }
      - A sends: { interest: /p/1, size: 600, as: ask }
      - L gets: { packet: ask, fragments: 2 }
      - L sends: { data: $ask }
      - A gets: { data: $ask }
      - A reads: { dataset: faces/query, filter: { uri: $L_uri }, count: 1, has: { nInData: 1 } }

  ether-face-that-cannot-be-is-refused:
    says: >-
      An Ethernet face needs a device that exists, and is refused if it is on-demand, has local
      fields or an MTU below 64.
    level: nfd
    source: nfd-source#daemon/face/ethernet-factory.cpp
    config: { interfaces: { eth0: {} } }
    faces: { L: { transport: ether, listen: true } }
    steps:
      - A reads: { dataset: faces/channels, within: 1s, has: { localUri: "dev://eth0" } }
      - A sends:
          - { command: faces/create, uri: $L_uri }
          - { command: faces/create, uri: $L_uri, localUri: "udp4://127.0.0.1:6363" }
          - {
              command: faces/create,
              uri: $L_uri,
              localUri: "dev://eth0",
              facePersistency: on-demand,
            }
          - { command: faces/create, uri: $L_uri, localUri: "dev://eth0", flags: 1, mask: 1 }
          - { command: faces/create, uri: $L_uri, localUri: "dev://eth0", mtu: 63 }
      - A collects: { status: 406, times: 5 }
      - A sends: { command: faces/create, uri: $L_uri, localUri: "dev://eth9" }
      - A gets: { status: 504 }
      - A sends: {
          command: faces/create,
          uri: $L_uri,
          localUri: "dev://eth0",
          mtu: 64,
          flags: 2,
          mask: 2,
        }
      - A gets: { status: 200, mtu: 64, flags: 2, facePersistency: persistent }

  ether-peer-comes-back-after-its-face-is-destroyed:
    says: A host whose face was destroyed gets a new one with its next frame.
    level: must
    source: devguide#ethernet-unicast-transport
    config: { interfaces: { eth0: {} } }
    faces: { E: ether }
    routes: { /p: B }
    steps:
      - A commands: { command: faces/destroy, faceId: $E }
      - A reads: { dataset: faces/list, within: 1s, lacks: { faceId: $E } }
      - E sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - A reads: { dataset: faces/query, filter: { uri: $E_uri }, count: 1 }

  ether-listener-can-be-switched-off:
    says: With listen no, a frame from a stranger makes no face, and faces can still be created.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    config: { interfaces: { eth0: {} }, nfdConf: { face_system: { ether: { listen: no } } } }
    faces: { L: { transport: ether, listen: true } }
    routes: { /p: B }
    steps:
      - A reads: { dataset: faces/channels, within: 1s, has: { localUri: "dev://eth0" } }
      - L sends: { interest: /p/1 }
      - B gets: nothing
      - A commands: { command: faces/create, uri: $L_uri, localUri: "dev://eth0" }
      - L sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }

  only-an-idle-on-demand-ether-face-times-out:
    says: >-
      An Ethernet face that a peer opened is closed after the idle timeout, unless the peer keeps
      sending or the face was made persistent.
    level: nfd
    source: [devguide#ethernet-unicast-transport, nfd-docs#nfd.conf.sample.in]
    config: { interfaces: { eth0: {} }, nfdConf: { face_system: { ether: { idle_timeout: 1 } } } }
    faces:
      A: { transport: ether, probed: false }
      C: { transport: ether, probed: false }
      D: { transport: ether, probed: false }
    margin: 700ms
    steps:
      - B commands: { command: faces/update, faceId: $D, facePersistency: persistent }
      - B reads:
          dataset: faces/list
          has:
            - { faceId: $A, expirationPeriod: { max: 1000 } }
            - { faceId: $D, expirationPeriod: absent }
      - repeat: { times: 11, steps: [C sends: { idle: true }, wait: 200ms] }
      - C sends: { idle: true }
      - B reads: { dataset: faces/list, has: [{ faceId: $C }, { faceId: $D }] }
      - B reads: { dataset: faces/list, lacks: { faceId: $A }, within: 1s }

  udp-leaves-a-large-datagram-to-ip:
    says: A UDP face sends a packet above the MTU of the interface whole, in IP fragments.
    level: nfd
    source: [devguide#udp-unicast-transport, devguide#udp-multicast-transport, redmine#1651]
    config: { interfaces: { eth0: {} } }
    faces:
      U: { transport: udp, interface: eth0 }
      V: { transport: udp6, interface: eth0 }
      M: udp-multicast
    strategies: { /p: multicast }
    routes: { /p: [U, V, M] }
    steps:
      - A sends: { interest: /p/1, size: 8000, as: ask }
      - U gets: { packet: ask, fragments: 1 }
      - V gets: { packet: ask, fragments: 1 }
      - M gets: { packet: ask, fragments: 1 }

  link-local-face-can-be-created:
    says: A face to a link-local IPv6 address leaves by the interface that its URI names.
    level: must
    source: [devguide#udp-unicast-transport, redmine#1428]
    needs: udp6
    config: { interfaces: { eth0: {}, eth1: {} } }
    faces:
      K: { transport: udp6, interface: eth0, listen: true }
      L: { transport: udp6, interface: eth1, listen: true }
    steps:
      - A sends: { command: faces/create, uri: $L_uri }
      - A gets: { status: 200, faceId: { save: id }, uri: "udp6://[fe80::2%eth1]:6363" }
      - A commands: { command: rib/register, name: /p, faceId: $id }
      - A sends: { interest: /p/1 }
      - L gets: { interest: /p/1 }
      - K gets: nothing

  silent-tcp-peer-times-out:
    says: faces/create gives up with 504 on a TCP peer that never answers, and makes no face.
    level: nfd
    source: nfd-source#daemon/face/tcp-channel.cpp
    needs: tcp
    config: { interfaces: { eth0: {} } }
    steps:
      - A sends: { command: faces/create, uri: "tcp4://198.18.0.9:6363", lifetime: 20s }
      - wait: 6s
      - A gets: nothing
      - A gets: { status: 504, within: 3s }
      - A reads: { dataset: faces/query, filter: { uriScheme: tcp4 }, count: 0 }

  ether-marks-nothing-while-nothing-waits:
    says: An Ethernet face with congestion marking and a tiny threshold marks no packet on an idle link.
    level: nfd
    source: nfd-source#daemon/face/generic-link-service.cpp
    config: { interfaces: { eth0: {} } }
    faces: { E: ether }
    routes: { /p: E }
    steps:
      - A commands:
          command: faces/update
          faceId: $E
          flags: 4
          mask: 4
          defaultCongestionThreshold: 1
          baseCongestionMarkingInterval: 1000
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }, { interest: /p/3 }]
      - E collects: { interest: { startsWith: /p }, congestionMark: absent, times: 3 }

  face-made-on-demand-times-out:
    says: >-
      A UDP or Ethernet face that is made on-demand again is closed after the idle timeout, unless that
      is 0.
    level: nfd
    source: [devguide#udp-unicast-transport, nfd-docs#nfd.conf.sample.in]
    sweep:
      - { udp: 1, ether: 0, gone: $U, kept: $E }
      - { udp: 0, ether: 1, gone: $E, kept: $U }
    config:
      interfaces: { eth0: {} }
      nfdConf: { face_system: { udp: { idle_timeout: $udp }, ether: { idle_timeout: $ether } } }
    faces:
      U: { transport: udp, interface: eth0, probed: false }
      E: { transport: ether, probed: false }
    margin: 500ms
    steps:
      - A commands: { command: faces/update, faceId: $U, facePersistency: permanent }
      - A commands: { command: faces/update, faceId: $E, facePersistency: permanent }
      - A commands: { command: faces/update, faceId: $U, facePersistency: on-demand }
      - A commands: { command: faces/update, faceId: $E, facePersistency: on-demand }
      - A reads:
          dataset: faces/list
          has:
            - { faceId: $gone, expirationPeriod: { max: 1000 } }
            - { faceId: $kept, expirationPeriod: absent }
      - wait: 1s
      - A reads: {
          dataset: faces/list,
          within: 1500ms,
          has: { faceId: $kept },
          lacks: { faceId: $gone },
        }

  ether-faces-are-made-only-while-it-is-on:
    says: >-
      After a reload that switches Ethernet on, it listens and faces can be created. After one that
      switches it off, they cannot.
    level: nfd
    source: [devguide#configuration-reload, nfd-source#daemon/face/ethernet-factory.cpp]
    config: { interfaces: { eth0: {} }, nfdConf: { face_system: { ether: absent } } }
    faces: { K: { transport: ether, listen: true }, L: { transport: ether, listen: true } }
    routes: { /p: B }
    steps:
      - A reads: { dataset: faces/channels, lacks: { localUri: "dev://eth0" } }
      - reload: { nfdConf: {} }
      - A reads: { dataset: faces/channels, within: 1s, has: { localUri: "dev://eth0" } }
      - K sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - A sends: { command: faces/create, uri: $K_uri, localUri: "dev://eth0" }
      - A gets: { status: 409, facePersistency: on-demand, flags: 0 }
      - reload: { nfdConf: { face_system: { ether: absent } } }
      - A sends: { command: faces/create, uri: $L_uri, localUri: "dev://eth0" }
      - A gets: { status: 406 }
