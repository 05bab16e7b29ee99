# Interfaces that come, go and change while the forwarder runs.
format: 1
area: interface
cases:
  new-interface-gets-faces:
    says: An interface that is down or absent has no faces, and gets them soon after it comes up.
    level: nfd
    source: [nfd-source#daemon/nfd.cpp, redmine#2460]
    config: { interfaces: { eth0: { state: down }, eth1: { state: absent }, eth2: {} } }
    faces:
      K: { transport: ether-multicast, interface: eth2 }
      M: { transport: udp-multicast, interface: eth0 }
      N: { transport: ether-multicast, interface: eth1 }
    steps:
      - A reads:
          dataset: faces/list
          lacks: [{ localUri: "dev://eth0" }, { localUri: { startsWith: "udp4://198.18.0.1:" } }]
      - A reads: { dataset: faces/channels, lacks: { localUri: "dev://eth0" } }
      - interface: { name: eth0, state: up }
      - interface: { name: eth1, state: up }
      - M connects
      - N connects
      - A reads: {
          dataset: faces/channels,
          has: [{ localUri: "dev://eth0" }, { localUri: "dev://eth1" }],
        }
      - A commands: { command: rib/register, name: /p, faceId: $N }
      - M sends: { interest: /p/1 }
      - N gets: { interest: /p/1 }

  lost-interface-loses-its-faces:
    says: The multicast faces of an interface that is gone are closed, and those of another stay.
    level: nfd
    source: [nfd-source#daemon/nfd.cpp, redmine#2460]
    config: { interfaces: { eth0: {}, eth1: {} } }
    faces:
      E: { transport: ether-multicast, probed: false }
      U: { transport: udp-multicast, probed: false }
      K: { transport: udp-multicast, interface: eth1 }
    routes: { /p: K }
    steps:
      - interface: { name: eth0, state: absent }
      - A reads: { dataset: faces/list, within: 7s, lacks: [{ faceId: $E }, { faceId: $U }] }
      - A sends: { interest: /p/1 }
      - K gets: { interest: /p/1 }

  ether-face-goes-down-and-up:
    says: A permanent Ethernet face outlives its interface being down, and each change is announced.
    level: nfd
    source: [nfd-source#daemon/face/ethernet-transport.cpp, devguide#face-management]
    config:
      interfaces: { eth0: {} }
      nfdConf: { face_system: { udp: { mcast: no }, ether: { listen: no } } }
    faces: { E: { transport: ether-multicast, probed: false } }
    routes: { /p: E }
    margin: 2s
    steps:
      - wait: { past: 1s }
      - A sends: { interest: /localhost/nfd/faces/events, canBePrefix: true, mustBeFresh: true }
      - interface: { name: eth0, state: down }
      - A gets: { event: down, faceId: $E }
      - wait: { past: 1s }
      - A sends: { interest: /localhost/nfd/faces/events, canBePrefix: true, mustBeFresh: true }
      - interface: { name: eth0, state: up }
      - A gets: { event: up, faceId: $E }
      - A sends: { interest: /p/1 }
      - E gets: { interest: /p/1 }
      - E sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  ether-face-follows-the-mtu:
    says: An Ethernet face takes over the new MTU of its interface, lower or higher.
    level: nfd
    source: nfd-source#daemon/face/ethernet-transport.cpp
    config: { interfaces: { eth0: {} } }
    faces: { E: ether }
    routes: { /p: E }
    steps:
      - interface: { name: eth0, mtu: 1300 }
      - A reads: { dataset: faces/list, within: 1s, has: { faceId: $E, mtu: 1300 } }
      - A sends: { interest: /p/1, size: 1400 }
      - E gets: { interest: /p/1, fragments: 2, frameSize: { max: 1300 } }
      - interface: { name: eth0, mtu: 9000 }
      - A reads: { dataset: faces/list, within: 1s, has: { faceId: $E, mtu: 8800 } }
      - A sends: { interest: /p/2, size: 8000 }
      - E gets: { interest: /p/2, fragments: 1 }

  reload-changes-the-multicast-faces:
    says: >-
      A reload closes the multicast faces that are no longer wanted, opens the new ones, and keeps
      the rest.
    level: nfd
    source: [devguide#configuration-reload, nfd-source#daemon/face/udp-factory.cpp]
    config: { interfaces: { eth0: {}, eth1: {} } }
    faces:
      E: { transport: ether-multicast, probed: false }
      U: { transport: udp-multicast, probed: false }
      F: { transport: ether-multicast, interface: eth1, probed: false }
      V: { transport: udp-multicast, interface: eth1, probed: false }
      G: { transport: ether-multicast, group: "ether://[01:00:5e:00:17:ab]", probed: false }
      W: { transport: udp-multicast, group: "udp4://224.0.23.170:56001", probed: false }
    steps:
      - reload:
          nfdConf:
            face_system: { udp: { blacklist: [ifname eth1] }, ether: { blacklist: [ifname eth1] } }
      - A reads:
          dataset: faces/list
          within: 1s
          has: [{ faceId: $E }, { faceId: $U }]
          lacks: [{ faceId: $F }, { faceId: $V }]
      - reload:
          nfdConf:
            face_system: { udp: { mcast_port: 56001 }, ether: { mcast_group: "01:00:5e:00:17:ab" } }
      - G connects
      - W connects
      - A commands: { command: rib/register, name: /p, faceId: $W }
      - G sends: { interest: /p/1 }
      - W gets: { interest: /p/1 }
      - W sends: { data: /p/1 }
      - G gets: { data: /p/1 }
      - reload: { nfdConf: { face_system: { udp: { mcast: no }, ether: { mcast: no } } } }
      - A reads: { dataset: faces/query, filter: { linkType: multi-access }, within: 1s, count: 0 }

  on-demand-ether-face-fails-when-it-cannot-send:
    says: An Ethernet face that is not permanent ends when it has to send on an interface that is down.
    level: nfd
    source: nfd-source#daemon/face/ethernet-transport.cpp
    config: { interfaces: { eth0: {} } }
    faces: {
      E: { transport: ether, probed: false },
      M: { transport: ether-multicast, probed: false },
    }
    strategies: { /p: multicast }
    routes: { /p: [E, M] }
    steps:
      - A reads: { dataset: faces/list, has: { faceId: $M, nOutBytes: { save: octets } } }
      - interface: { name: eth0, state: down }
      - A sends: { interest: /p/1 }
      - A reads:
          dataset: faces/list
          within: 1s
          has: { faceId: $M, nOutInterests: 1, nOutBytes: $octets }
          lacks: { faceId: $E }

  reload-returns-to-the-default-groups:
    says: Groups, ports and lists that a reload no longer states are the default ones again.
    level: nfd
    source: [devguide#configuration-reload, nfd-docs#nfd.conf.sample.in]
    needs: [udp-multicast, udp6-multicast, ether-multicast]
    config:
      interfaces: { eth0: {} }
      nfdConf:
        face_system:
          udp:
            {
              mcast_group: 224.0.23.171,
              mcast_port: 56001,
              mcast_group_v6: "ff02::1235",
              mcast_port_v6: 56001,
              mcast_ad_hoc: yes,
            }
          ether: { mcast_group: "01:00:5e:00:17:ab", mcast_ad_hoc: yes, idle_timeout: 5 }
    steps:
      - A reads: { dataset: faces/query, filter: { linkType: ad-hoc }, within: 1s, count: 3 }
      - reload: { nfdConf: {} }
      - A reads: { dataset: faces/query, filter: { linkType: ad-hoc }, within: 1s, count: 0 }
      - A reads:
          dataset: faces/query
          filter: { linkType: multi-access }
          count: 3
          has:
            - uri: "udp4://224.0.23.170:56363"
            - uri: { startsWith: "udp6://[ff02::1234" }
            - uri: "ether://[01:00:5e:00:17:aa]"
      - reload: { nfdConf: { face_system: { udp: { mcast: no }, ether: absent } } }
      - A reads: { dataset: faces/query, filter: { linkType: multi-access }, within: 1s, count: 0 }
      - reload: { nfdConf: {} }
      - A reads: { dataset: faces/query, filter: { linkType: multi-access }, within: 1s, count: 3 }

  reload-moves-a-udp-group-on-one-port:
    says: A reload that changes the UDP multicast group, and not its port, gives a face to the new group.
    level: nfd
    source: [devguide#configuration-reload, nfd-source#daemon/face/udp-factory.cpp]
    needs: udp-multicast
    config: { interfaces: { eth0: {} } }
    steps:
      - A reads: { dataset: faces/list, within: 1s, has: { uri: "udp4://224.0.23.170:56363" } }
      - reload: { nfdConf: { face_system: { udp: { mcast_group: 224.0.23.171 } } } }
      - A reads: { dataset: faces/list, within: 500ms, has: { uri: "udp4://224.0.23.171:56363" } }
