# The remembered next hop has three times its first round trip to answer, and at least 200 ms. The
# cases answer slowly at first, so that a busy machine does not run into that timeout.
format: 1
area: strategy
cases:
  access-starts-by-multicasting:
    says: The first Interest goes to every next hop but the face that it came from.
    level: must
    source: [devguide#access-router-strategy, redmine#2831]
    strategies: { /p: access }
    routes: { /p: [A, B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - C sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  access-remembers-the-next-hop:
    says: Later Interests go only to the next hop that answered, and its Data stops the timeout.
    level: must
    source: devguide#access-router-strategy
    strategies: { /p: access }
    routes: { /p: [B, { face: C, cost: 10 }] }
    margin: 500ms
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - wait: 400ms
      - C sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/2 }
      - C gets: { interest: /p/2 }
      - C sends: { data: /p/2 }
      - A gets: { data: /p/2 }
      - wait: { past: 1200ms }
      - B gets: nothing

  access-remembers-by-the-parent-of-the-data-name:
    says: What is learnt holds for the parent of the Data's name, and not for that parent's
      siblings.
    level: nfd
    source: devguide#access-router-strategy
    strategies: { /p: access }
    routes: { /p: [B, { face: C, cost: 10 }] }
    margin: 500ms
    steps:
      - A sends: { interest: /p/a/1 }
      - B gets: { interest: /p/a/1 }
      - C gets: { interest: /p/a/1 }
      - wait: 400ms
      - C sends: { data: /p/a/1 }
      - A gets: { data: /p/a/1 }
      - A sends: { interest: /p/b/1 }
      - B gets: { interest: /p/b/1 }
      - C gets: { interest: /p/b/1 }
      - wait: 400ms
      - B sends: { data: /p/b/1 }
      - A gets: { data: /p/b/1 }
      - A sends: { interest: /p/a/2 }
      - C gets: { interest: /p/a/2 }
      - C sends: { data: /p/a/2 }
      - A gets: { data: /p/a/2 }
      - A sends: { interest: /p/b/2 }
      - B gets: { interest: /p/b/2 }
      - B sends: { data: /p/b/2 }
      - A gets: { data: /p/b/2 }

  access-multicasts-after-silence:
    says: When the remembered next hop is silent, the others get the Interest, and the one that
      answers is remembered.
    level: must
    source: devguide#access-router-strategy
    strategies: { /p: access }
    routes: { /p: [B, { face: C, cost: 10 }] }
    margin: 500ms
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - wait: 400ms
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/2, lifetime: 10s }
      - B gets: { interest: /p/2 }
      - C gets: nothing
      - C gets: { interest: /p/2, within: 3s }
      - wait: 400ms
      - C sends: { data: /p/2 }
      - A gets: { data: /p/2 }
      - A sends: { interest: /p/3 }
      - C gets: { interest: /p/3 }
      - C sends: { data: /p/3 }
      - A gets: { data: /p/3 }

  access-forwards-a-retransmission:
    says: A retransmission that is not suppressed goes to every next hop.
    level: must
    source: devguide#access-router-strategy
    strategies: { /p: access }
    routes: { /p: [B, C] }
    steps:
      - A sends: { interest: /p/1, lifetime: 10s, nonce: 7 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - wait: 2s
      - A sends: { interest: /p/1, lifetime: 10s, nonce: 8 }
      - B collects: { interest: /p/1, nonce: { not: 8 }, times: { max: 9 } }
      - C collects: { interest: /p/1, nonce: { not: 8 }, times: { max: 9 } }
      - B collects: { interest: /p/1, nonce: 8, times: 1 }
      - C collects: { interest: /p/1, nonce: 8, times: 1 }

  access-multicasts-a-retransmission:
    says: A retransmission is held back for 100 ms, and after that goes to every next hop.
    level: nfd
    source: nfd-source#daemon/fw/access-strategy.cpp
    strategies: { /p: access }
    routes: { /p: [B, C] }
    margin: 50ms
    steps:
      - A sends: [{ interest: /p/1, nonce: 7 }, { interest: /p/1, nonce: 8 }]
      - B gets: { interest: /p/1, nonce: 7 }
      - C gets: { interest: /p/1, nonce: 7 }
      - wait: { past: 100ms }
      - A sends: { interest: /p/1, nonce: 9 }
      - B gets: { interest: /p/1, nonce: 9 }
      - C gets: { interest: /p/1, nonce: 9 }

  access-multicasts-a-retransmission-past-the-remembered-face:
    says: A retransmission goes to every next hop at once, also when one of them is remembered.
    level: nfd
    source: nfd-source#daemon/fw/access-strategy.cpp
    strategies: { /p: access }
    routes: { /p: [B, C] }
    margin: 300ms
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      # A long round trip, so that the timeout is far off.
      - wait: 400ms
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/2, nonce: 7 }
      - B gets: { interest: /p/2, nonce: 7 }
      - wait: { past: 100ms }
      - A sends: { interest: /p/2, nonce: 8 }
      - B gets: { interest: /p/2, nonce: 8 }
      - B sends: { data: /p/2 }
      - A gets: { data: /p/2 }
      - C gets: { interest: /p/2, nonce: 8 }

  access-forgets-a-next-hop-without-a-route:
    says: The remembered face is not used once it is no longer a next hop.
    level: must
    source: [devguide#fib, nfd-source#daemon/fw/access-strategy.cpp]
    strategies: { /p: access }
    routes: { /p: [B, C] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - B commands: { command: rib/unregister, name: /p }
      - A sends: { interest: /p/2 }
      - C gets: { interest: /p/2 }

  access-does-not-send-back-to-the-remembered-face:
    says: An Interest from the remembered face goes to the other next hops.
    level: must
    source: nfd-source#daemon/fw/access-strategy.cpp
    strategies: { /p: access }
    routes: { /p: [B, C, D] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - D gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - B sends: { interest: /p/2 }
      - C gets: { interest: /p/2 }
      - D gets: { interest: /p/2 }

  access-sends-no-nacks:
    says: Neither a missing route nor an upstream's Nack leads to a Nack.
    level: nfd
    source: nfd-source#daemon/fw/access-strategy.cpp
    strategies: { /p: access }
    routes: { /p/q: B }
    steps:
      - A sends: { interest: /p/1 }
      - A sends: { interest: /p/q/1 }
      - B gets: { interest: /p/q/1 }
      - B sends: { nack: /p/q/1, reason: NoRoute }
      - A gets: nothing

  access-respects-scope:
    says: Neither the first multicast nor the remembered next hop takes a neighbour's Interest under
      /localhop further.
    level: must
    source: [nfd-mgmt#ScopeControl, redmine#3841]
    needs: localhop-scope
    faces: { R: remote, S: remote }
    strategies: { /localhop/p: access }
    routes: { /localhop/p: [B, S] }
    steps:
      - R sends: { interest: /localhop/p/a/1 }
      - B gets: { interest: /localhop/p/a/1 }
      - A sends: { interest: /localhop/p/b/1 }
      - B gets: { interest: /localhop/p/b/1 }
      - S gets: { interest: /localhop/p/b/1 }
      - S sends: { data: /localhop/p/b/1 }
      - A gets: { data: /localhop/p/b/1 }
      - R sends: { interest: /localhop/p/b/2 }
      - B gets: { interest: /localhop/p/b/2 }
      - S gets: nothing

  access-keeps-localhost-local:
    says: Under /localhost, the first multicast leaves out the non-local next hops.
    level: must
    source: nfd-mgmt#ScopeControl
    needs: localhost-scope
    faces: { R: remote }
    strategies: { /localhost/p: access, /p: access }
    routes: { /localhost/p: [R, B], /p: R }
    steps:
      - A sends: { interest: /localhost/p/1 }
      - B gets: { interest: /localhost/p/1 }
      - R gets: nothing
      - A sends: { interest: /p/1 }
      - R gets: { interest: /p/1 }

  access-takes-data-from-another-strategys-namespace:
    says: Data answers an Interest with CanBePrefix even if its longer name lies under another
      strategy.
    level: must
    source: [packet-spec#canbeprefix, devguide#strategy-choice-table]
    alone: true
    strategies: { /p: access, /p/q: best-route }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p, canBePrefix: true }
      - B gets: { interest: /p }
      - B sends: { data: /p/q/1 }
      - A gets: { data: /p/q/1 }

  access-timer-ends-with-its-reason:
    says: >-
      The others do not get an Interest after the timeout if Data has come, if its downstream has gone,
      or if another strategy has been chosen.
    level: nfd
    source: [devguide#access-router-strategy, nfd-source#daemon/table/strategy-choice.cpp]
    sweep:
      - { first: { B sends: { data: /p/2 } }, then: { D gets: { data: /p/2 } } }
      - { first: D closes, then: { B gets: nothing } }
      - first: { A commands: { command: strategy-choice/set, name: /p, strategy: best-route } }
        then: { B gets: nothing }
    strategies: { /p: access }
    routes: { /p: [B, { face: C, cost: 10 }] }
    alone: true
    margin: 300ms
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - wait: 300ms
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - D sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - $first
      - $then
      - wait: 1900ms
      - C gets: nothing

  access-learns-only-from-a-face-that-it-asked:
    says: Data from a face that was not asked, or that comes second, leaves the remembered next hop.
    level: nfd
    source: [devguide#access-router-strategy, nfd-source#daemon/fw/access-strategy.cpp]
    strategies: { /p: access }
    routes: { /p: [B, { face: C, cost: 10 }] }
    margin: 300ms
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - wait: 300ms
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C sends: { data: /p/1 }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - C sends: { data: /p/2 }
      - A gets: { data: /p/2 }
      - A sends: { interest: /p/3 }
      - B gets: { interest: /p/3 }
      - B sends: { data: /p/3 }
      - A gets: { data: /p/3 }

  access-learns-nothing-when-nobody-waits:
    says: Data for an Interest whose downstream has gone does not make its face the remembered one.
    level: nfd
    source: [devguide#access-router-strategy, nfd-source#daemon/fw/access-strategy.cpp]
    strategies: { /p: access }
    routes: { /p: [B, C] }
    steps:
      - D sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - A commands: { command: faces/destroy, faceId: $D }
      - D gets: closed
      # A long round trip, so that a remembered next hop would be waited for.
      - wait: 300ms
      - B sends: { data: /p/1 }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - B sends: { data: /p/2 }
      - A gets: { data: /p/2 }
      - C gets: { interest: /p/2 }

  access-timeout-follows-the-round-trip:
    says: The wait for the remembered next hop shrinks as its answers get faster.
    level: nfd
    source: devguide#access-router-strategy
    strategies: { /p: access }
    routes: { /p: [B, { face: C, cost: 10 }] }
    margin: 200ms
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - wait: 300ms
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - repeat:
          times: 25
          steps:
            - A sends: { interest: /p/fast$i }
            - B gets: { interest: /p/fast$i }
            - B sends: { data: /p/fast$i }
            - A gets: { data: /p/fast$i }
      - A sends: { interest: /p/2, nonce: 7 }
      - B gets: { interest: /p/2 }
      - wait: 600ms
      - C collects: { interest: /p/2, nonce: 7, times: 1 }

  access-timeout-starts-from-the-first-answer:
    says: A next hop that has answered at once is waited for far less than the initial second.
    level: nfd
    source: devguide#access-router-strategy
    strategies: { /p: access }
    routes: { /p: [B, { face: C, cost: 10 }] }
    margin: 150ms
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C gets: { interest: /p/1 }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - wait: 600ms
      - C collects: { interest: /p/2, times: 1 }

  access-resends-only-to-the-others:
    says: After the timeout, the next hop that was silent does not get the Interest again.
    level: nfd
    source: devguide#access-router-strategy
    strategies: { /p: access }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C gets: { interest: /p/1 }
      - A sends: { interest: /p/2, lifetime: 10s }
      - B gets: { interest: /p/2 }
      - C gets: { interest: /p/2, within: 3s }
      - B gets: nothing

  access-keeps-to-its-own-measurements:
    says: What access has learnt for a prefix is not used by another choice of it for a longer one.
    level: nfd
    source: [devguide#strategy-choice-table, nfd-source#daemon/table/measurements-accessor.cpp]
    strategies: { /p: access, /p/q: access }
    routes: { /p: [B, { face: C, cost: 10 }] }
    margin: 400ms
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - wait: 300ms
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/q/1 }
      - C collects: { interest: /p/q/1, times: 1 }
      - B gets: { interest: /p/q/1 }

  access-resends-the-latest-interest:
    says: >-
      After the timeout, the others get the Interest that came last, also if it was held back.
    level: nfd
    source: nfd-source#daemon/fw/access-strategy.cpp
    strategies: { /p: access }
    routes: { /p: [B, { face: C, cost: 10 }] }
    margin: 100ms
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - wait: 100ms
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: [
          { interest: /p/2, nonce: 7, lifetime: 10s },
          { interest: /p/2, nonce: 8, lifetime: 10s },
        ]
      - B gets: { interest: /p/2, nonce: 7 }
      - C gets: { interest: /p/2, nonce: 8, within: 3s }
