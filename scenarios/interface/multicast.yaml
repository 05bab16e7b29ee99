# M and N are two hosts in one group, and so share one face of the forwarder.
format: 1
area: interface
cases:
  multicast-carries-an-exchange-each-way:
    says: What the forwarder sends on a multicast face reaches every host, and any of them can answer.
    level: must
    source: [devguide#ethernet-multicast-transport, devguide#udp-multicast-transport]
    sweep: { kind: [ether-multicast, udp-multicast, udp6-multicast] }
    config: { interfaces: { eth0: {} } }
    faces: { M: $kind, N: $kind }
    routes: { /p: M, /q: B }
    steps:
      - A sends: { interest: /p/1, as: ask }
      - M gets: ask
      - N gets: ask
      - N sends: { data: /p/1, size: 1000, as: answer }
      - A gets: answer
      - M sends: { interest: /q/1, as: question }
      - B gets: question
      - B sends: { data: /q/1, as: reply }
      - M gets: reply
      - N gets: reply

  multicast-faces-are-described:
    says: >-
      A multicast face is non-local, permanent and multi-access, and is named by its group and its
      interface.
    level: must
    source: [devguide#ethernet-multicast-transport, devguide#udp-multicast-transport]
    config: { interfaces: { eth0: { mtu: 1400 } } }
    faces: { E: ether-multicast, U: udp-multicast, V: udp6-multicast }
    steps:
      - A reads:
          dataset: faces/query
          filter: { linkType: multi-access }
          count: 3
          every: { faceScope: non-local, facePersistency: permanent, expirationPeriod: absent }
          has:
            - { faceId: $E, uri: "ether://[01:00:5e:00:17:aa]", localUri: "dev://eth0", mtu: 1400 }
            - { faceId: $U, uri: "udp4://224.0.23.170:56363", mtu: 8800 }
            - faceId: $V
              uri: "udp6://[ff02::1234%eth0]:56363"
              localUri: { startsWith: "udp6://[fe80::1%eth0]:" }
              mtu: 8800

  multicast-faces-stay-permanent:
    says: A multicast face cannot be made persistent, and only one over UDP marks congestion.
    level: nfd
    source: [devguide#ethernet-multicast-transport, nfd-source#daemon/face/udp-factory.cpp]
    config: { interfaces: { eth0: {} } }
    faces: { E: ether-multicast, U: udp-multicast }
    steps:
      - A sends: { command: faces/update, faceId: $E, facePersistency: persistent }
      - A gets: { status: 409 }
      - A sends: { command: faces/update, faceId: $U, facePersistency: on-demand }
      - A gets: { status: 409 }
      - A reads:
          dataset: faces/list
          has:
            - { faceId: $E, facePersistency: permanent, flags: 0 }
            - { faceId: $U, facePersistency: permanent, flags: 4 }

  multicast-faces-keep-interfaces-apart:
    says: Each interface has its own multicast face, which hears and reaches only its own hosts.
    level: must
    source: [devguide#ethernet-multicast-transport, devguide#udp-multicast-transport]
    sweep: { kind: [ether-multicast, udp-multicast, udp6-multicast] }
    config: { interfaces: { eth0: {}, eth1: {} } }
    faces: { M: $kind, N: { transport: $kind, interface: eth1 } }
    routes: { /p: N }
    steps:
      - M sends: { interest: /p/1 }
      - N gets: { interest: /p/1 }
      - M gets: nothing
      - N sends: { data: /p/1 }
      - M gets: { data: /p/1 }
      - N gets: nothing
      - A reads:
          dataset: faces/list
          has: [{ faceId: $M, nInData: 0, nOutInterests: 0 }, { faceId: $N, nInData: 1 }]

  multicast-group-can-be-chosen:
    says: The forwarder joins the groups that its configuration names, and not the default ones.
    level: nfd
    source: [devguide#ethernet-multicast-transport, devguide#udp-multicast-transport]
    config:
      interfaces: { eth0: {} }
      nfdConf:
        face_system:
          ether: { mcast_group: "01:00:5e:00:17:ab" }
          udp:
            mcast_group: 224.0.23.171
            mcast_port: 56001
            mcast_group_v6: "ff02::1235"
            mcast_port_v6: 56002
    faces:
      E: { transport: ether-multicast, group: "ether://[01:00:5e:00:17:ab]" }
      U: { transport: udp-multicast, group: "udp4://224.0.23.171:56001" }
      V: { transport: udp6-multicast, group: "udp6://[ff02::1235]:56002" }
    strategies: { /p: multicast }
    routes: { /p: [U, V] }
    steps:
      - E sends: { interest: /p/1 }
      - U gets: { interest: /p/1 }
      - V gets: { interest: /p/1 }
      - V sends: { data: /p/1 }
      - E gets: { data: /p/1 }
      - A reads: { dataset: faces/query, filter: { linkType: multi-access }, count: 3 }

  multicast-can-be-switched-off:
    says: With mcast no, a protocol has no multicast face, and the other keeps its own.
    level: nfd
    source: [devguide#ethernet-multicast-transport, devguide#udp-multicast-transport]
    sweep:
      - { off: udp, kind: ether-multicast, faces: 1 }
      - { off: ether, kind: udp6-multicast, faces: 2 }
    config: { interfaces: { eth0: {} }, nfdConf: { face_system: { $off: { mcast: no } } } }
    faces: { M: $kind }
    steps:
      - A reads: { dataset: faces/query, filter: { linkType: multi-access }, count: $faces }

  lists-choose-the-interfaces:
    says: >-
      An interface gets multicast faces if a rule of the whitelist matches its name, address or
      subnet, and none of the blacklist does.
    level: nfd
    source: [devguide#ethernet-multicast-transport, nfd-docs#nfd.conf.sample.in]
    sweep:
      - { lists: { whitelist: [ifname w*0] } }
      - { lists: { whitelist: [ifname none, "ether 02:00:00:00:01:01"] } }
      - { lists: { blacklist: [subnet 198.18.0.0/24] } }
      - { lists: { whitelist: ["subnet fe80::/64"], blacklist: [ifname none, ifname eth?] } }
    config:
      interfaces: { eth0: {}, wlan0: {} }
      nfdConf: { face_system: { udp: $lists, ether: $lists } }
    faces:
      E: { transport: ether-multicast, interface: wlan0 }
      U: { transport: udp-multicast, interface: wlan0 }
      V: { transport: udp6-multicast, interface: wlan0 }
    steps:
      # A rule on a subnet can match only once the addresses are known.
      - reload: {}
      - E connects
      - U connects
      - V connects
      - A reads:
          dataset: faces/query
          within: 1s
          filter: { linkType: multi-access }
          has: [{ faceId: $E }, { faceId: $U }, { faceId: $V }]
          count: 3

  ether-multicast-reassembles-for-each-sender:
    says: Fragments from two hosts of a group are kept apart, though their Sequence is the same.
    level: must
    source: [devguide#generic-link-service, ndnlpv2#features]
    config: { interfaces: { eth0: {} } }
    faces: { M: ether-multicast, N: ether-multicast }
    routes: { /p: B }
    margin: 250ms
    packets: { one: { interest: /p/1, size: 300 }, two: { interest: /p/2, size: 300 } }
    steps:
      - M sends: { packet: one, sequence: 7, fragments: { count: 2, order: [0] } }
      - N sends: { packet: two, sequence: 7, fragments: { count: 2, order: [1] } }
      - B gets: nothing
      - M sends: { packet: one, sequence: 7, fragments: { count: 2, order: [1] } }
      - B gets: one
      - N sends: { packet: two, sequence: 7, fragments: { count: 2, order: [0] } }
      - B gets: two

  multicast-faces-cannot-be-created:
    says: faces/create refuses a multicast address with 406.
    level: nfd
    source: [nfd-source#daemon/face/udp-factory.cpp, nfd-source#daemon/face/ethernet-factory.cpp]
    config: { interfaces: { eth0: {} } }
    faces: { E: ether-multicast }
    steps:
      - A sends: { command: faces/create, uri: "udp4://224.0.23.171:56363" }
      - A gets: { status: 406 }
      - A sends: {
          command: faces/create,
          uri: "ether://[01:00:5e:00:17:ab]",
          localUri: "dev://eth0",
        }
      - A gets: { status: 406 }
      - A reads:
          dataset: faces/list
          lacks: [uri: "udp4://224.0.23.171:56363", uri: "ether://[01:00:5e:00:17:ab]"]
