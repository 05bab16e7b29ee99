# ASF's first probe is due at a random moment, up to five seconds after the first Interest under a
# route. It copies the next new Interest with another Nonce, so these cases fix their Nonces and let
# such a copy pass. Another forwarder may probe at any time, so a case that binds it sends an
# Interest from one of two next hops where it must go to the other alone.
format: 1
area: strategy
cases:
  asf-starts-with-the-cheapest:
    says: With nothing measured, an Interest goes to the cheapest next hop other than its own face.
    level: must
    source: devguide#asf-strategy
    strategies: { /p: asf }
    routes: { /p: [A, { face: B, cost: 20 }, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - C gets: { interest: /p/1, nonce: 7 }
      - B may get: { interest: /p/1, nonce: { not: 7 } }
      - C sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  asf-prefers-a-working-next-hop:
    says: A next hop that has answered is preferred to a cheaper one that was never tried.
    level: must
    source: devguide#asf-strategy
    strategies: { /p: asf }
    routes: { /p: { face: B, cost: 10 } }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A commands: { command: rib/register, name: /p, faceId: $C, cost: 0 }
      - A sends: { interest: /p/2, nonce: 7 }
      - B gets: { interest: /p/2, nonce: 7 }
      - C may get: { interest: /p/2, nonce: { not: 7 } }

  asf-prefers-the-faster-next-hop:
    says: Of two next hops that have answered, the faster is used, although it is dearer.
    level: must
    source: [devguide#asf-strategy, nfd-docs#manpages/nfd-asf-strategy.rst]
    strategies: { /p: asf }
    routes: { /p: [B, { face: C, cost: 10 }] }
    margin: 300ms
    steps:
      - C sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: 600ms
      - B sends: { data: /p/1 }
      - C gets: { data: /p/1 }
      - B sends: { interest: /p/2 }
      - C gets: { interest: /p/2 }
      - C sends: { data: /p/2 }
      - B gets: { data: /p/2 }
      - A sends: { interest: /p/3, nonce: 7 }
      - C gets: { interest: /p/3, nonce: 7 }
      - B may get: { interest: /p/3, nonce: { not: 7 } }

  asf-leaves-a-next-hop-after-a-nack:
    says: One Nack ranks a next hop below an untried one.
    level: must
    source: [devguide#asf-strategy, redmine#4193]
    strategies: { /p: asf }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - C sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: Congestion }
      - C may get: { nack: /p/1, reason: Congestion, observe: nack }
      - A sends: { interest: /p/2, nonce: 7 }
      - C gets: { interest: /p/2, nonce: 7 }
      - B may get: { interest: /p/2, nonce: { not: 7 } }

  asf-leaves-a-silent-next-hop:
    says: A next hop that has left every Interest unanswered for five seconds ranks below an untried
      one.
    level: must
    source: devguide#asf-strategy
    strategies: { /p: asf }
    routes: { /p: [B, { face: C, cost: 10 }] }
    margin: 1s
    steps:
      - repeat:
          times: 4
          steps:
            - C sends:
                - { interest: /p/$i/a, lifetime: 1s }
                - { interest: /p/$i/b, lifetime: 1s }
                - { interest: /p/$i/c, lifetime: 1s }
            - wait: { past: 1s }
      - B collects: { interest: { startsWith: /p }, times: { min: 1 } }
      - C collects: { nack: { startsWith: /p }, times: { max: 12 } }
      - A sends: { interest: /p/next, nonce: 7 }
      - C gets: { interest: /p/next, nonce: 7 }
      - B may get: { interest: /p/next, nonce: { not: 7 } }

  asf-stays-after-one-timeout:
    says: By default, one timeout does not move the traffic.
    level: nfd
    source: [nfd-docs#manpages/nfd-asf-strategy.rst, redmine#4193]
    strategies: { /p: asf }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 1s }
      - A sends: { interest: /p/2, nonce: 7 }
      - B gets: { interest: /p/2, nonce: 7 }
      - C may get: { interest: /p/2, nonce: { not: 7 } }

  asf-moves-after-max-timeouts:
    says: With max-timeouts set to 1, one timeout moves the traffic to another next hop.
    level: nfd
    source: nfd-docs#manpages/nfd-asf-strategy.rst
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      # Parameters follow the version, which differs between releases.
      - D sends: { command: strategy-choice/set, name: /p, strategy: asf }
      - D gets: { status: 200, strategy: { save: versioned } }
      - A commands: { command: strategy-choice/set, name: /p, strategy: $versioned/max-timeouts~1 }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 1s }
      - A sends: { interest: /p/2, nonce: 7 }
      - C gets: { interest: /p/2, nonce: 7 }
      - B may get: { interest: /p/2, nonce: { not: 7 } }

  asf-counts-only-timeouts-in-a-row:
    says: Data clears the count of timeouts, so two that are not in a row do not reach a
      max-timeouts of 2.
    level: nfd
    source: [nfd-source#daemon/fw/asf-strategy.cpp, redmine#5310]
    routes: { /p: B }
    margin: 1s
    steps:
      - D sends: { command: strategy-choice/set, name: /p, strategy: asf }
      - D gets: { status: 200, strategy: { save: versioned } }
      - A commands: { command: strategy-choice/set, name: /p, strategy: $versioned/max-timeouts~2 }
      - A sends: { interest: /p/lost/1 }
      - B gets: { interest: /p/lost/1 }
      - wait: { past: 1s }
      - A sends: { interest: /p/answered }
      - B gets: { interest: /p/answered }
      - B sends: { data: /p/answered }
      - A gets: { data: /p/answered }
      - A sends: { interest: /p/lost/2 }
      - B gets: { interest: /p/lost/2 }
      - wait: { past: 1s }
      - A commands: { command: rib/register, name: /p, faceId: $C, cost: 10 }
      - A sends: { interest: /p/next, nonce: 7 }
      - C collects: { interest: /p/next, nonce: 7, times: 0 }
      - B gets: { interest: /p/next, nonce: 7 }
      - C may get: { interest: /p/next, nonce: { not: 7 } }

  asf-probes-another-next-hop:
    says: Within five seconds one Interest is copied, with a new Nonce, to another next hop, and the
      next Interest is not.
    level: nfd
    source: [nfd-docs#manpages/nfd-asf-strategy.rst, nfd-source#daemon/fw/asf-probing-module.cpp]
    strategies: { /p: asf }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - wait: 5s
      - A sends: { interest: /p/2, nonce: 7 }
      - B gets: { interest: /p/2, nonce: 7 }
      - C gets: { interest: /p/2, nonce: { not: 7 } }
      - A sends: { interest: /p/3 }
      - B gets: { interest: /p/3 }
      - C gets: nothing
      - C sends: { data: /p/2 }
      - A gets: { data: /p/2 }

  asf-shortest-probing-interval:
    says: A probing-interval of 1000 milliseconds is taken, and one of 999 fails with 409.
    level: nfd
    source: nfd-docs#manpages/nfd-asf-strategy.rst
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: asf }
      - A gets: { status: 200, strategy: { save: versioned } }
      - A sends: {
          command: strategy-choice/set,
          name: /p,
          strategy: $versioned/probing-interval~999,
        }
      - A gets: { status: 409 }
      - A commands: {
          command: strategy-choice/set,
          name: /p,
          strategy: $versioned/probing-interval~1000,
        }

  asf-forwards-a-retransmission:
    says: A retransmission that is not suppressed is forwarded.
    level: must
    source: devguide#asf-strategy
    strategies: { /p: asf }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, lifetime: 10s, nonce: 7 }
      - B gets: { interest: /p/1 }
      - wait: 2s
      - A sends: { interest: /p/1, lifetime: 10s, nonce: 8 }
      - B collects: { interest: /p/1, nonce: { not: 8 }, times: { max: 9 } }
      - B collects: { interest: /p/1, nonce: 8, times: 1 }

  asf-retransmits-to-an-unused-next-hop:
    says: A retransmission goes at once to an unused next hop, and later to the one used longest
      ago.
    level: nfd
    source: nfd-source#daemon/fw/asf-strategy.cpp
    strategies: { /p: asf }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      # In one write, the second comes within any suppression interval.
      - A sends: [{ interest: /p/1 }, { interest: /p/1 }]
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - wait: { past: 10ms }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  asf-respects-scope:
    says: Under /localhost, a non-local next hop is passed over for a dearer local one.
    level: must
    source: nfd-mgmt#ScopeControl
    needs: localhost-scope
    faces: { R: remote }
    strategies: { /localhost/p: asf }
    routes: { /localhost/p: [R, { face: B, cost: 10 }] }
    steps:
      - A sends: { interest: /localhost/p/1 }
      - B gets: { interest: /localhost/p/1 }

  asf-keeps-localhop-within-one-hop:
    says: A neighbour's Interest under /localhop passes over a non-local next hop for a dearer local
      one.
    level: must
    source: nfd-mgmt#ScopeControl
    needs: localhop-scope
    faces: { R: remote, S: remote }
    strategies: { /localhop/p: asf }
    routes: { /localhop/p: [S, { face: B, cost: 10 }] }
    steps:
      - R sends: { interest: /localhop/p/1 }
      - B gets: { interest: /localhop/p/1 }

  asf-nacks-when-no-next-hop-is-in-scope:
    says: An Interest whose scope forbids every next hop gets NoRoute.
    level: nfd
    source: [nfd-source#daemon/fw/asf-strategy.cpp, nfd-mgmt#ScopeControl]
    needs: localhost-scope
    faces: { R: remote }
    strategies: { /localhost/p: asf }
    routes: { /localhost/p: R }
    steps:
      - A sends: { interest: /localhost/p/1 }
      - A gets: { nack: /localhost/p/1, reason: NoRoute }

  asf-works-under-a-shorter-route:
    says: ASF forwards by a route whose prefix lies above its own namespace.
    level: must
    source: [devguide#fib-lookup, devguide#strategy-choice-table]
    strategies: { /p/q: asf }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/q/1 }
      - B gets: { interest: /p/q/1 }
      - B sends: { data: /p/q/1 }
      - A gets: { data: /p/q/1 }
      - A sends: { interest: /p/q }
      - B gets: { interest: /p/q }
      - B sends: { data: /p/q }
      - A gets: { data: /p/q }

  asf-follows-a-forwarding-hint:
    says: ASF forwards by the route of a ForwardingHint, also when that route is longer than the
      Interest's name.
    level: must
    source: devguide#fib-lookup
    alone: true
    strategies: { /p: asf }
    routes: { /isp/west: B }
    steps:
      - A sends: { interest: /p/1, forwardingHint: /isp/west }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  asf-measurements-last-as-long-as-stated:
    says: >-
      ASF keeps measurements for measurements-lifetime, which must be longer than the probing
      interval.
    level: nfd
    source: nfd-docs#manpages/nfd-asf-strategy.rst
    needs: [strategy:asf, asf-measurements-lifetime]
    alone: true
    routes: { /p: B }
    margin: 500ms
    steps:
      - A sends:
          command: strategy-choice/set
          name: /p
          strategy: asf/v=5/probing-interval~1000/measurements-lifetime~1000
      - A gets: { status: 409 }
      - A commands:
          command: strategy-choice/set
          name: /p
          strategy: asf/v=5/probing-interval~1000/measurements-lifetime~1001
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A reads: { dataset: status/general, has: { nMeasurementsEntries: { min: 1 } } }
      - A reads: { dataset: status/general, within: 7s, has: { nMeasurementsEntries: 0 } }

  asf-probes-once-in-each-interval:
    says: >-
      ASF probes the cheapest next hop that it has not measured, never the downstream, and again only
      when probing-interval has passed.
    level: nfd
    source: [nfd-docs#manpages/nfd-asf-strategy.rst, nfd-source#daemon/fw/asf-probing-module.cpp]
    routes: { /p: [A, { face: B, cost: 2 }] }
    margin: 750ms
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: asf }
      - A gets: { status: 200, strategy: { save: versioned } }
      - A commands:
          command: strategy-choice/set
          name: /p
          strategy: $versioned/probing-interval~1600
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      # These are cheaper than B, so only its measurement keeps the Interests there. C has the
      # highest FaceId.
      - D connects
      - C connects
      - D commands: { command: rib/register, name: /p, cost: 1 }
      - C commands: { command: rib/register, name: /p, cost: 0 }
      - wait: 5s
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - C gets: { interest: /p/2 }
      - B sends: { data: /p/2 }
      - A gets: { data: /p/2 }
      - wait: 850ms
      - A sends: { interest: /p/3 }
      - B gets: { interest: /p/3 }
      - B sends: { data: /p/3 }
      - A gets: { data: /p/3 }
      - C gets: nothing
      - wait: 950ms
      - A sends: { interest: /p/4 }
      - B gets: { interest: /p/4 }
      - C gets: { interest: /p/4 }

  asf-asks-a-next-hop-again-after-its-nack:
    says: When the only next hop has sent a Nack, the next Interest for that name goes to it again.
    level: nfd
    source: nfd-source#daemon/fw/asf-strategy.cpp
    strategies: { /p: asf }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 10ms }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: Congestion }
      - A may get: { nack: /p/1 }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  asf-probes-once-however-many-interests-come:
    says: With the default interval of a minute, ASF sends one probe in its first five seconds.
    level: nfd
    source: [nfd-docs#manpages/nfd-asf-strategy.rst, nfd-source#daemon/fw/asf-probing-module.cpp]
    strategies: { /p: asf }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - repeat:
          times: 22
          steps:
            - A sends: { interest: /p/$i }
            - B gets: { interest: /p/$i }
            - B sends: { data: /p/$i }
            - A gets: { data: /p/$i }
            - wait: 250ms
      - C collects: { interest: { startsWith: /p }, times: 1 }
