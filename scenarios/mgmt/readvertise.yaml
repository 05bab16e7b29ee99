# The forwarder as a client: it tells a routing daemon, or a hub, of its routes.
format: 1
area: mgmt
cases:
  readvertise-client-routes-to-nlsr:
    says: >-
      A prefix is registered with NLSR for its first route of origin client, and unregistered with
      its last. Other origins are not passed on.
    level: nfd
    source: [devguide#readvertise, nfd-docs#nfd.conf.sample.in]
    config: { nfdConf: { rib: { readvertise_nlsr: yes } } }
    routes: { "ndn:/localhost/nlsr": B }
    steps:
      - A commands: { command: rib/register, name: /app }
      - A commands: { command: rib/register, name: /p, origin: client }
      - B gets: { interest: { startsWith: "ndn:/localhost/nlsr/rib/register" }, name: /p, as: ask }
      - B sends: { data: $ask, content: { hex: 6507 6601c8 67024f4b } }
      - C commands: { command: rib/register, name: /p, origin: client }
      - A commands: { command: rib/unregister, name: /p, origin: client }
      - A commands: { command: rib/unregister, name: /app }
      - B gets: nothing
      - C closes
      - B gets: { interest: { startsWith: "ndn:/localhost/nlsr/rib/unregister" }, name: /p }

  readvertise-waits-for-nlsr:
    says: >-
      Prefixes are registered with NLSR when it comes, and again when it comes back, but not one
      that has gone meanwhile.
    level: nfd
    source: devguide#readvertise
    config: { nfdConf: { rib: { readvertise_nlsr: yes } } }
    steps:
      - A commands: { command: rib/register, name: /p, origin: client }
      - A commands: { command: rib/register, name: /gone, origin: client }
      - A commands: { command: rib/unregister, name: /gone, origin: client }
      - A commands: { command: rib/register, name: "ndn:/localhost/nlsr", faceId: $B }
      - B gets: { interest: { startsWith: "ndn:/localhost/nlsr/rib/register" }, name: /p, as: ask }
      - B sends: { data: $ask, content: { hex: 6507 6601c8 67024f4b } }
      - A commands: { command: rib/unregister, name: "ndn:/localhost/nlsr", faceId: $B }
      - A commands: { command: rib/register, name: /q, origin: client }
      - A commands: { command: rib/register, name: "ndn:/localhost/nlsr", faceId: $C }
      - C gets:
          - { interest: { startsWith: "ndn:/localhost/nlsr/rib/register" }, name: /p }
          - { interest: { startsWith: "ndn:/localhost/nlsr/rib/register" }, name: /q }

  readvertise-starts-afresh-after-a-withdrawal:
    says: A prefix is registered with NLSR again after a withdrawal, whether NLSR took that or not.
    level: nfd
    source: devguide#readvertise
    sweep: { answer: [6507 6601c8 67024f4b, 6508 660201f4 67024e4f] }
    config: { nfdConf: { rib: { readvertise_nlsr: yes } } }
    routes: { "ndn:/localhost/nlsr": B }
    steps:
      - A commands: { command: rib/register, name: /p, origin: client }
      - B gets: { interest: { startsWith: "ndn:/localhost/nlsr/rib/register" }, name: /p, as: ask }
      - B sends: { data: $ask, content: { hex: $answer } }
      - A commands: { command: rib/unregister, name: /p, origin: client }
      - B gets: {
          interest: { startsWith: "ndn:/localhost/nlsr/rib/unregister" },
          name: /p,
          as: end,
        }
      - B sends: { data: $end, content: { hex: $answer } }
      - A commands: { command: rib/register, name: /p, origin: client }
      - B gets: { interest: { startsWith: "ndn:/localhost/nlsr/rib/register" }, name: /p }

  readvertise-signs-with-the-default-identity:
    says: The commands to NLSR are signed with the key of the forwarder's default identity.
    level: nfd
    source: nfd-source#daemon/rib/readvertise/client-to-nlsr-readvertise-policy.cpp
    config: { identities: /p, nfdConf: { rib: { readvertise_nlsr: yes } } }
    routes: { "ndn:/localhost/nlsr": B }
    faces: { P: udp }
    steps:
      - A commands: { command: rib/register, name: /p, faceId: $P, origin: client }
      - B gets:
          interest: { startsWith: "ndn:/localhost/nlsr/rib/register" }
          keyLocator: { startsWith: "ndn:/localhost/ndnspec/nfd/KEY" }

  readvertise-is-off-unless-asked-for:
    says: With readvertise_nlsr no, NLSR is told nothing.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    config: { nfdConf: { rib: { readvertise_nlsr: no } } }
    routes: { "ndn:/localhost/nlsr": B }
    steps:
      - A commands: { command: rib/register, name: /p, origin: client }
      - B gets: nothing

  # The routes below lead to a UDP face, which outlives the case, so that nothing is withdrawn.
  propagation-sends-the-shortest-identity:
    says: >-
      The hub is asked once for the shortest identity that covers a new route, less a last component
      nrd. A route that no identity covers, or that is under /localhost, stays at home.
    level: nfd
    source: [devguide#auto-prefix-propagator, nfd-docs#nfd.conf.sample.in]
    config:
      identities: [/site/user, /site, /other/nrd, /localhost/own]
      nfdConf: { rib: { auto_prefix_propagate: { timeout: 3000 } } }
    faces: { R: remote, P: udp }
    routes: { /localhop/nfd: R }
    steps:
      - A commands: { command: rib/register, name: /nobody, faceId: $P }
      - A commands: { command: rib/register, name: /localhost/own/app, faceId: $P }
      - A commands: { command: rib/register, name: /site/user/app, faceId: $P }
      - R gets:
          interest: { startsWith: /localhop/nfd/rib/register }
          name: /site
          origin: client
          keyLocator: { startsWith: /site/KEY }
          lifetime: 3s
      - A commands: { command: rib/register, name: /site/second, faceId: $P }
      - A commands: { command: rib/register, name: /other/app, faceId: $P }
      - R gets: { interest: { startsWith: /localhop/nfd/rib/register }, name: /other }
      - A commands: { command: rib/unregister, name: /site/user/app, faceId: $P }
      - R gets: nothing

  propagation-makes-and-refreshes-a-route-at-the-hub:
    says: >-
      A propagated prefix draws Interests from the hub, and is registered again after
      refresh_interval.
    level: nfd
    source: [devguide#auto-prefix-propagator, nfd-docs#nfd.conf.sample.in]
    forwarders:
      X: { identities: /site, nfdConf: { rib: { auto_prefix_propagate: { refresh_interval: 1 } } } }
      Y: { localhopRegistration: true }
    links: [[X, Y]]
    faces: { B: { at: Y }, P: udp }
    routes: { /localhop/nfd: XtoY }
    margin: 500ms
    steps:
      - A commands: { command: rib/register, name: /site/app, faceId: $P }
      - B reads:
          dataset: rib/list
          within: 500ms
          has: { name: /site, routes: [{ faceId: $YtoX, origin: client }] }
      - B sends: { interest: /site/app/1 }
      - P gets: { interest: /site/app/1 }
      - B commands: { command: rib/unregister, name: /site, faceId: $YtoX, origin: client }
      - B reads: { dataset: rib/list, under: /site, count: 0 }
      - B reads: { dataset: rib/list, within: 1s, has: { name: /site } }

  propagation-states-the-configured-cost:
    says: The hub is asked for the cost that auto_prefix_propagate states, and else for 15.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    sweep: [{ stated: 7, sent: 7 }, { stated: absent, sent: 15 }]
    config: { identities: /site, nfdConf: { rib: { auto_prefix_propagate: { cost: $stated } } } }
    faces: { R: remote, P: udp }
    routes: { /localhop/nfd: R }
    steps:
      - A commands: { command: rib/register, name: /site/app, faceId: $P }
      - R gets: { interest: { startsWith: /localhop/nfd/rib/register }, cost: $sent, lifetime: 10s }

  propagation-ends-with-the-last-route:
    says: A propagated prefix is unregistered at the hub when its last route goes.
    level: nfd
    source: devguide#auto-prefix-propagator
    config: { identities: /site, nfdConf: { rib: { auto_prefix_propagate: {} } } }
    faces: { R: remote }
    routes: { /localhop/nfd: R }
    steps:
      - A commands: { command: rib/register, name: /site/app }
      - R gets: { interest: { startsWith: /localhop/nfd/rib/register }, name: /site }
      - A commands: { command: rib/unregister, name: /site/app }
      - R gets: {
          interest: { startsWith: /localhop/nfd/rib/unregister },
          name: /site,
          origin: client,
        }

  propagation-takes-routes-of-any-origin:
    says: >-
      A local route under an identity is propagated, whatever its origin.
    level: nfd
    source: devguide#readvertise
    sweep: { origin: [client, static] }
    config: { identities: /site, nfdConf: { rib: { auto_prefix_propagate: { cost: 7 } } } }
    faces: { R: remote, P: udp }
    routes: { /localhop/nfd: R }
    steps:
      - A commands: { command: rib/register, name: /site/app, faceId: $P, origin: $origin }
      - R gets: { interest: { startsWith: /localhop/nfd/rib/register }, name: /site }

  readvertise-outlives-changes-around-nlsr:
    says: >-
      A route is withdrawn from NLSR also after NLSR has gone and come back, and after a route
      below its prefix has gone.
    level: nfd
    source: devguide#readvertise
    config: { nfdConf: { rib: { readvertise_nlsr: yes } } }
    routes: { "ndn:/localhost/nlsr": B, "ndn:/localhost/nlsr/other": C }
    steps:
      - A commands: { command: rib/register, name: /p, origin: client }
      - B gets: { interest: { startsWith: "ndn:/localhost/nlsr/rib/register" }, name: /p, as: ask }
      - B sends: { data: $ask, content: { hex: 6507 6601c8 67024f4b } }
      - B commands: { command: rib/unregister, name: "ndn:/localhost/nlsr" }
      - A commands: { command: rib/register, name: "ndn:/localhost/nlsr", faceId: $D }
      - D gets: {
          interest: { startsWith: "ndn:/localhost/nlsr/rib/register" },
          name: /p,
          as: again,
        }
      - D sends: { data: $again, content: { hex: 6507 6601c8 67024f4b } }
      - C commands: { command: rib/unregister, name: "ndn:/localhost/nlsr/other" }
      - A commands: { command: rib/unregister, name: /p, origin: client }
      - D gets: { interest: { startsWith: "ndn:/localhost/nlsr/rib/unregister" }, name: /p }
