# SIGHUP makes a forwarder read its configuration again.
format: 1
area: config
cases:
  reload-keeps-what-is-running:
    says: Faces, routes, pending Interests, cached Data and chosen strategies outlive two reloads.
    level: must
    source: devguide#configuration-reload
    needs: cache
    faces: { B: tcp, C: udp, D: ws }
    strategies: { /p: multicast }
    routes: { /p: [B, D] }
    steps:
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }]
      - D gets: [{ interest: /p/1 }, { interest: /p/2 }]
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - reload: {}
      - reload: {}
      - D sends: { data: /p/2 }
      - A gets: { data: /p/2 }
      - C sends: [{ interest: /p/1 }, { interest: /p/3 }]
      - C gets: { data: /p/1 }
      - B gets: { interest: /p/3 }
      - D gets: { interest: /p/3 }

  reload-resizes-the-cache:
    says: A reload sets the capacity of the cache, and takes out what no longer fits.
    level: must
    source: [devguide#configuration-reload, nfd-docs#nfd.conf.sample.in]
    config: { csCapacity: 1000 }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - reload: { csCapacity: 0 }
      - A reads: { dataset: cs/info, has: { capacity: 0, nCsEntries: 0 } }
      - reload: { csCapacity: 500 }
      - A reads: { dataset: cs/info, has: { capacity: 500 } }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  reload-changes-forwarding:
    says: >-
      A reload sets the default HopLimit, the network regions and the policy for unsolicited Data,
      and the next takes them back.
    level: nfd
    source: [devguide#configuration-reload, nfd-docs#nfd.conf.sample.in]
    routes: { /p: B, /region: C }
    steps:
      - reload: { defaultHopLimit: 9, networkRegions: /region/here, unsolicitedData: admit-all }
      - A sends: { interest: /p/1, forwardingHint: /region }
      - B gets: { interest: /p/1, hopLimit: 9 }
      - B sends: { data: /p/2 }
      - A sends: { interest: /p/2 }
      - A gets: { data: /p/2 }
      - reload:
          nfdConf: {
            forwarder: [],
            tables: { cs_unsolicited_policy: absent, cs_max_packets: absent },
          }
      - A reads: { dataset: cs/info, has: { capacity: 65536 } }
      - A sends: { interest: /p/3, forwardingHint: /region }
      - C gets: { interest: /p/3, hopLimit: absent }
      - B sends: { data: /p/4 }
      - A sends: { interest: /p/4 }
      - B gets: { interest: /p/4 }

  reload-chooses-strategies:
    says: The strategies that the file names are chosen at the start, and again at a reload.
    level: nfd
    source: [devguide#configuration-handlers, nfd-docs#nfd.conf.sample.in]
    config:
      nfdConf: { tables: { strategy_choice: { /one: /localhost/nfd/strategy/multicast } } }
    steps:
      - A reads:
          dataset: strategy-choice/list
          has: { name: "ndn:/one", strategy: { startsWith: multicast } }
      - reload:
          nfdConf:
            tables:
              strategy_choice:
                /one: /localhost/nfd/strategy/random
                /two: /localhost/nfd/strategy/access
      - A reads:
          dataset: strategy-choice/list
          has:
            - { name: "ndn:/one", strategy: { startsWith: random } }
            - { name: "ndn:/two", strategy: { startsWith: access } }

  reload-replaces-the-authorizations:
    says: After a reload, a key that is no longer listed is refused, and a new one is obeyed.
    level: nfd
    source: [devguide#configuration-reload, devguide#command-authenticator]
    keys: { old: ecdsa-p256, new: ecdsa-p256 }
    config: { authorizations: { old: fib } }
    steps:
      - A commands: { command: fib/add-nexthop, name: /p/1, signed: old }
      - reload: { authorizations: { new: fib } }
      - A sends: { command: fib/add-nexthop, name: /p/2, signed: old }
      - A gets: { status: 403 }
      - A commands: { command: fib/add-nexthop, name: /p/3, signed: new }

  reload-starts-listeners:
    says: A listener that a reload switches on takes peers.
    level: nfd
    source: [devguide#configuration-reload, nfd-docs#nfd.conf.sample.in]
    config:
      nfdConf:
        face_system: { tcp: { listen: no }, udp: { listen: no }, websocket: { listen: no } }
    faces: { T: tcp, U: udp, W: ws }
    routes: { /p: B }
    steps:
      - A reads: { dataset: faces/channels, lacks: { localUri: { startsWith: "ws:" } } }
      - reload: { nfdConf: {} }
      - T connects
      - U connects
      - W connects
      - U sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  reload-opens-a-further-socket:
    says: A reload with another path opens a Unix socket there, and keeps the first.
    level: nfd
    source: [devguide#configuration-reload, nfd-source#daemon/face/unix-stream-factory.cpp]
    config: { nfdConf: { face_system: { tcp: absent, udp: absent, websocket: absent } } }
    steps:
      - reload:
          nfdConf:
            face_system: { unix: { path: other.sock }, tcp: absent, udp: absent, websocket: absent }
      - A reads: {
          dataset: faces/channels,
          count: 2,
          every: { localUri: { startsWith: "unix:///" } },
        }
      - B connects

  reload-closes-no-channel:
    says: >-
      A listener that a reload switches off goes on taking peers, and faces can be created after a
      reload as before.
    level: nfd
    source: [devguide#configuration-reload, nfd-source#daemon/face/tcp-factory.cpp]
    faces:
      {
        T: tcp,
        U: udp,
        W: ws,
        K: { transport: tcp, listen: true },
        L: { transport: udp, listen: true },
      }
    steps:
      - reload: {}
      - A commands: { command: faces/create, uri: $K_uri }
      - K connects
      - A commands: { command: faces/create, uri: $L_uri }
      - reload:
          nfdConf:
            face_system: {
              tcp: { enable_v4: no },
              udp: { enable_v4: no },
              websocket: { listen: no },
            }
      - reload: {
          nfdConf: { face_system: { unix: absent, tcp: absent, udp: absent, websocket: absent } },
        }
      - T connects
      - U connects
      - W connects
      - B connects
      - B commands: { command: rib/register, name: /p }
      - U sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  reload-returns-the-cache-to-its-defaults:
    says: >-
      A capacity and a policy for unsolicited Data that a reload no longer states are the default
      ones again.
    level: nfd
    source: [devguide#configuration-reload, nfd-docs#nfd.conf.sample.in]
    config: { csCapacity: 1000, unsolicitedData: admit-all }
    routes: { /p: B }
    steps:
      - reload: { nfdConf: { tables: { cs_unsolicited_policy: absent, cs_max_packets: absent } } }
      - A reads: { dataset: cs/info, has: { capacity: 65536 } }
      - B sends: { data: /p/1 }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
