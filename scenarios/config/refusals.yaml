# Each file differs by one mistake from that of the forwarder which the case has running.
format: 1
area: config
cases:
  bad-sections-are-refused:
    says: >-
      The forwarder exits with an error that names the cause if its file has an unknown section, or
      a bad value for log, general or forwarder.
    level: nfd
    source: [nfd-docs#nfd.conf.sample.in, devguide#configuration-file]
    steps:
      - refuses: { nfdConf: { nonsense: {} }, code: 1, logs: nonsense }
      - refuses: { nfdConf: { log: { default_level: LOUD } }, logs: default_level }
      - refuses: { nfdConf: { log: { Forwarder: LOUD } }, logs: Forwarder }
      - refuses: { nfdConf: { general: { user: "" } }, logs: user }
      - refuses: { nfdConf: { general: { group: "" } }, logs: group }
      - refuses: { nfdConf: { general: { user: no-such-user } }, logs: no-such-user }
      - refuses: { nfdConf: { general: { group: no-such-group } }, logs: no-such-group }
      - refuses: { nfdConf: { forwarder: { default_hop_limit: 256 } }, logs: default_hop_limit }
      - refuses: { nfdConf: { forwarder: { hop_limit: 1 } }, logs: forwarder.hop_limit }

  bad-tables-are-refused:
    says: >-
      The forwarder exits with an error that names the cause if its file has a negative capacity, or
      a policy or strategy that does not exist.
    level: nfd
    source: [nfd-docs#nfd.conf.sample.in, devguide#configuration-file]
    steps:
      - refuses: { nfdConf: { tables: { cs_max_packets: -1 } }, logs: cs_max_packets }
      - refuses: { nfdConf: { tables: { cs_policy: newest } }, logs: newest }
      - refuses:
          nfdConf: { tables: { cs_unsolicited_policy: some } }
          logs: cs_unsolicited_policy
      - refuses:
          nfdConf: { tables: { strategy_choice: { /p: /localhost/nfd/strategy/none } } }
          logs: strategy/none
      - refuses:
          nfdConf: { tables: { strategy_choice: { /p: /localhost/nfd/strategy/random/v=1/more } } }
          logs: /more
      - refuses:
          nfdConf: {
            tables: {
              strategy_choice: [
                /p /localhost/nfd/strategy/random,
                /p /localhost/nfd/strategy/access,
              ],
            },
          }
          logs: Duplicate

  bad-stream-settings-are-refused:
    says: >-
      The forwarder exits with an error that names the cause if its file has an unknown option or a
      bad value for Unix, TCP or WebSocket faces.
    level: nfd
    source: [nfd-docs#nfd.conf.sample.in, devguide#configuration-file]
    needs: [tcp, ws]
    steps:
      - refuses: { nfdConf: { face_system: { pigeon: {} } }, logs: face_system.pigeon }
      - refuses: { nfdConf: { face_system: { general: { marks: yes } } }, logs: general.marks }
      - refuses: { nfdConf: { face_system: { unix: { path: etc } } }, logs: socket }
      - refuses: { nfdConf: { face_system: { unix: { mode: 1 } } }, logs: unix.mode }
      - refuses: { nfdConf: { face_system: { tcp: { listen: maybe } } }, logs: maybe }
      - refuses: { nfdConf: { face_system: { tcp: { port: 65536 } } }, logs: 65536 }
      - refuses: { nfdConf: { face_system: { tcp: { host: any } } }, logs: tcp.host }
      - refuses:
          nfdConf: { face_system: { tcp: { enable_v4: no, enable_v6: no } } }
          logs: TCP channels
      - refuses: { nfdConf: { face_system: { tcp: { local: { greylist: {} } } } }, logs: greylist }
      - refuses:
          nfdConf: { face_system: { tcp: { local: { whitelist: [ifname lo] } } } }
          logs: ifname
      - refuses:
          nfdConf: { face_system: { tcp: { local: { blacklist: [subnet 10.0.0.0/33] } } } }
          logs: 10.0.0.0/33
      - refuses: { nfdConf: { face_system: { websocket: { host: any } } }, logs: websocket.host }
      - refuses:
          nfdConf: { face_system: { websocket: { enable_v4: no, enable_v6: no } } }
          logs: WebSocket channels

  bad-udp-settings-are-refused:
    says: >-
      The forwarder exits with an error that names the cause if its file has an unknown option, an
      MTU outside 64 to 8,800, or a group that is none, for UDP faces.
    level: nfd
    source: [nfd-docs#nfd.conf.sample.in, devguide#configuration-file]
    needs: udp
    steps:
      - refuses: { nfdConf: { face_system: { udp: { host: any } } }, logs: udp.host }
      - refuses: { nfdConf: { face_system: { udp: { port: 65536 } } }, logs: 65536 }
      - refuses: { nfdConf: { face_system: { udp: { idle_timeout: -1 } } }, logs: idle_timeout }
      - refuses: { nfdConf: { face_system: { udp: { unicast_mtu: 63 } } }, logs: unicast_mtu }
      - refuses: { nfdConf: { face_system: { udp: { unicast_mtu: 8801 } } }, logs: unicast_mtu }
      - refuses: { nfdConf: { face_system: { udp: { mcast_group: far } } }, logs: "'far'" }
      - refuses: { nfdConf: { face_system: { udp: { mcast_group: 192.0.2.1 } } }, logs: 192.0.2.1 }
      - refuses:
          nfdConf: { face_system: { udp: { mcast_group_v6: 224.0.23.170 } } }
          logs: mcast_group_v6
      - refuses:
          nfdConf: { face_system: { udp: { mcast_group_v6: "2001:db8::1" } } }
          logs: "2001:db8::1"
      - refuses:
          nfdConf: { face_system: { udp: { enable_v4: no, enable_v6: no } } }
          logs: UDP channels
      - refuses: { nfdConf: { face_system: { udp: { whitelist: [colour red] } } }, logs: colour }
      - refuses: { nfdConf: { face_system: { udp: { blacklist: [ether none] } } }, logs: "'none'" }

  bad-ether-settings-are-refused:
    says: >-
      The forwarder exits with an error that names the cause if its file has an unknown option, or a
      group that is none, for Ethernet faces.
    level: nfd
    source: [nfd-docs#nfd.conf.sample.in, devguide#configuration-file]
    needs: ether
    steps:
      - refuses: { nfdConf: { face_system: { ether: { host: any } } }, logs: ether.host }
      - refuses: { nfdConf: { face_system: { ether: { mcast_group: far } } }, logs: "'far'" }
      - refuses:
          nfdConf: { face_system: { ether: { mcast_group: "02:00:00:00:00:01" } } }
          logs: "02:00:00:00:00:01"

  bad-netdev-rules-are-refused:
    says: >-
      The forwarder exits with an error that names the cause if its file has a rule for netdev_bound
      that has no usable remote, or an unknown option.
    level: nfd
    source: [nfd-docs#nfd.conf.sample.in, devguide#configuration-file]
    steps:
      - refuses: { nfdConf: { face_system: { netdev_bound: { law: {} } } }, logs: netdev_bound.law }
      - refuses:
          nfdConf: { face_system: { netdev_bound: { rule: { whitelist: ["*"], blacklist: [] } } } }
          logs: missing
      - refuses:
          nfdConf: { face_system: { netdev_bound: { rule: { remote: "udp://192.0.2.1" } } } }
          logs: not canonical
      - refuses:
          nfdConf: { face_system: { netdev_bound: { rule: { remote: nowhere } } } }
          logs: invalid remote
      - refuses:
          nfdConf: { face_system: { netdev_bound: { rule: { remote: "tcp4://192.0.2.1:6363" } } } }
          logs: unavailable
      - refuses:
          nfdConf: { face_system: { netdev_bound: { rule: { colour: red } } } }
          logs: colour

  bad-authorizations-are-refused:
    says: >-
      The forwarder exits with an error that names the cause if its file has authorizations that
      lack a part, or name a missing file or an unknown module.
    level: nfd
    source: [nfd-docs#nfd.conf.sample.in, devguide#configuration-file]
    steps:
      - refuses: { nfdConf: { authorizations: [] }, logs: "'authorize' is missing" }
      - refuses: { nfdConf: { authorizations: { allow: {} } }, logs: "'allow'" }
      - refuses:
          nfdConf: { authorizations: { authorize: { certfile: absent } } }
          logs: "'certfile' is missing"
      - refuses:
          nfdConf: { authorizations: { authorize: { certfile: none.ndncert } } }
          logs: none.ndncert
      - refuses:
          nfdConf: { authorizations: { authorize: { privileges: absent } } }
          logs: "'privileges' is missing"
      - refuses:
          nfdConf: { authorizations: { authorize: { privileges: [kitchen] } } }
          logs: kitchen
