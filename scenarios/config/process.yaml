# The forwarder as a process: signals, its socket file, its user and its log.
format: 1
area: config
cases:
  signal-ends-it-in-order:
    says: >-
      On SIGTERM or SIGINT the forwarder removes its socket and exits with code 0, and can be started
      again at once.
    level: nfd
    source: [nfd-docs#manpages/nfd.rst, nfd-source#daemon/main.cpp]
    steps:
      - restart: SIGTERM
      - restart: SIGINT

  left-over-socket-is-replaced:
    says: After SIGKILL, the forwarder starts again with the same socket and ports.
    level: must
    source: nfd-source#daemon/face/unix-stream-channel.cpp
    steps:
      - restart: SIGKILL

  socket-in-use-is-refused:
    says: A second forwarder with the socket of one that runs exits with code 1, and leaves it be.
    level: nfd
    source: [nfd-docs#manpages/nfd.rst, nfd-source#daemon/face/unix-stream-channel.cpp]
    steps:
      - refuses:
          twice: true
          nfdConf: { face_system: { tcp: absent, udp: absent, websocket: absent } }
          code: 1
          logs: fw.sock

  user-and-group-can-be-named:
    says: The forwarder runs, and reloads, with a user or a group that exists.
    level: nfd
    source: [devguide#configuration-handlers, nfd-docs#nfd.conf.sample.in]
    sweep: { key: [user, group] }
    # Whoever can give it a network of its own is root there.
    config: { interfaces: {}, nfdConf: { general: { $key: root } } }
    routes: { /p: B }
    steps:
      - reload: {}
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  logging-changes-nothing:
    says: With every module at TRACE, packets, strategies and management work as they do without.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    needs: prefix-announcement
    config: { nfdConf: { log: { default_level: TRACE } }, unsolicitedData: admit-local }
    faces: {
      R: { transport: remote, mtu: 300 },
      T: tcp,
      W: ws,
      U: { transport: udp, reliability: true },
    }
    strategies: { /m: multicast, /s: self-learning, /f: asf, /a: access, /r: random }
    routes:
      /p: [R, { face: T, cost: 5, flags: 1, expirationPeriod: 60s }]
      /p/q: { face: W, flags: 2 }
      /m: W
      /f: W
      /a: W
      /r: W
    steps:
      - A sends: [{ interest: /p/1 }, { interest: /p/large, size: 900 }]
      - R gets: [{ interest: /p/1 }, { interest: /p/large, fragments: { min: 3 } }]
      - R sends: { data: /p/1, fragments: { count: 3 } }
      - A gets: { data: /p/1 }
      - U sends: { interest: /p/1, sequence: 1, txSequence: 1 }
      - U gets: { data: /p/1, txSequence: { save: sent } }
      - U sends: { idle: true, acks: [$sent] }
      - A sends: [interest: /m/1, interest: /f/1, interest: /a/1, interest: /r/1]
      - W gets: [interest: /m/1, interest: /f/1, interest: /a/1, interest: /r/1]
      - W sends: [data: /m/1, data: /f/1, data: /a/1, nack: /r/1, data: /unasked]
      - A gets: [data: /m/1, data: /f/1, data: /a/1, nack: /r/1]
      - R sends: { data: /unasked/too }
      - A sends: { interest: /s/1 }
      - R gets: { interest: /s/1 }
      - U gets: { interest: /s/1, txSequence: { save: sent } }
      - U sends: { idle: true, acks: [$sent] }
      - R sends: { data: /s/1, prefixAnnouncement: /s }
      - A gets: { data: /s/1 }
      - A reads: { dataset: fib/list, within: 1s, has: { name: /s } }
      - A commands: { command: rib/unregister, name: /p, faceId: $R }
      - T closes
      - A reads: { dataset: fib/list, within: 1s, lacks: { name: /p } }
