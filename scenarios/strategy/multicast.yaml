# Whether multicast sends Nacks is a forwarder's own choice: the Developer's Guide says so, and NFD
# has since stopped. So is how long it suppresses, which the cases that bind others give two
# seconds.
format: 1
area: strategy
cases:
  multicast-sends-to-every-next-hop:
    says: An Interest goes to every next hop, whatever its cost, but not to the face that it came
      from.
    level: must
    source: devguide#multicast-strategy
    strategies: { /p: multicast }
    routes: { /p: [A, B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1, nonce: 7 }
      - C gets: { interest: /p/1, nonce: 7 }
      - D sends: { interest: /p/2 }
      - A gets: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - C gets: { interest: /p/2 }

  multicast-follows-added-and-removed-routes:
    says: A new Interest goes to the next hops that its prefix has by then.
    level: must
    source: devguide#multicast-strategy
    strategies: { /p: multicast }
    routes: { /p: [B, C] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - B unregisters: /p
      - D registers: /p
      - A sends: { interest: /p/2 }
      - C gets: { interest: /p/2 }
      - D gets: { interest: /p/2 }

  multicast-delivers-the-first-data:
    says: Only the first upstream's Data reaches the consumer.
    level: must
    source: devguide#incoming-data-pipeline
    strategies: { /p: multicast }
    routes: { /p: [B, C] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - C sends: { data: /p/1, content: first }
      - A gets: { data: /p/1, content: first }
      - B sends: { data: /p/1, content: second }
      - A gets: nothing

  multicast-lowers-hop-limit-once:
    says: Every copy of an Interest has its HopLimit lowered by one.
    level: should
    source: packet-spec#hoplimit
    strategies: { /p: multicast }
    routes: { /p: [B, C, D] }
    steps:
      - A sends: { interest: /p/1, hopLimit: 5 }
      - B gets: { interest: /p/1, hopLimit: 4 }
      - C gets: { interest: /p/1, hopLimit: 4 }
      - D gets: { interest: /p/1, hopLimit: 4 }

  multicast-keeps-the-last-hop-local:
    says: An Interest whose HopLimit has become 0 goes to no non-local next hop.
    level: must
    source: packet-spec#hoplimit
    faces: { R: remote }
    strategies: { /p: multicast }
    routes: { /p: [R, B] }
    steps:
      - A sends: { interest: /p/1, hopLimit: 1 }
      - A may get: { nack: /p/1 }
      - B may get: { interest: /p/1 }
      # Lowering it is only a SHOULD.
      - R may get: { interest: /p/1, hopLimit: 1 }
      - R gets: nothing
      - A sends: { interest: /p/2, hopLimit: 2 }
      - B gets: { interest: /p/2 }
      - R gets: { interest: /p/2 }

  multicast-gives-the-last-hop-to-applications:
    says: An Interest whose HopLimit has become 0 still goes to the local next hops.
    level: nfd
    source: [packet-spec#hoplimit, nfd-source#daemon/fw/forwarder.cpp]
    faces: { R: remote }
    strategies: { /p: multicast }
    routes: { /p: [R, B] }
    steps:
      - A sends: { interest: /p/1, hopLimit: 1 }
      - B gets: { interest: /p/1 }
      - R gets: nothing

  multicast-respects-scope:
    says: Under /localhost, only the local next hops get a copy.
    level: must
    source: [devguide#multicast-strategy, nfd-mgmt#ScopeControl]
    needs: localhost-scope
    faces: { R: remote }
    strategies: { /localhost/p: multicast, /p: multicast }
    routes: { /localhost/p: [B, R, C], /p: R }
    steps:
      - A sends: { interest: /localhost/p/1 }
      - B gets: { interest: /localhost/p/1 }
      - C gets: { interest: /localhost/p/1 }
      - R gets: nothing
      - A sends: { interest: /p/1 }
      - R gets: { interest: /p/1 }

  multicast-keeps-localhop-within-one-hop:
    says: Under /localhop, a non-local next hop gets a copy of an application's Interest, and none
      of a neighbour's.
    level: must
    source: [devguide#multicast-strategy, nfd-mgmt#ScopeControl, redmine#3841]
    needs: localhop-scope
    faces: { R: remote, S: remote }
    strategies: { /localhop/p: multicast }
    routes: { /localhop/p: [B, S] }
    steps:
      - R sends: { interest: /localhop/p/1 }
      - B gets: { interest: /localhop/p/1 }
      - S gets: nothing
      - A sends: { interest: /localhop/p/2 }
      - B gets: { interest: /localhop/p/2 }
      - S gets: { interest: /localhop/p/2 }

  multicast-waits-for-a-route:
    says: An Interest without a route gets no Nack, and is sent when a route appears.
    level: nfd
    source: [nfd-source#daemon/fw/multicast-strategy.cpp, redmine#4931]
    needs: multicast-waits
    strategies: { /p: multicast }
    steps:
      - A sends: { interest: /p/1 }
      - A gets: nothing
      - C sends: { command: rib/register, name: /p, faceId: $B }
      - C gets: { status: 200 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  multicast-resends-only-to-the-new-next-hop:
    says: A new next hop gets the pending Interest, but neither an expired one nor one that a longer
      prefix serves.
    level: nfd
    source: [nfd-source#daemon/fw/multicast-strategy.cpp, redmine#4931]
    needs: multicast-waits
    strategies: { /p: multicast }
    routes: { /p: B, /p/q: B }
    margin: 1s
    steps:
      - A sends: { interest: /p/pending }
      - B gets: { interest: /p/pending }
      - A sends: { interest: /p/expired, lifetime: 100ms }
      - B gets: { interest: /p/expired }
      - A sends: { interest: /p/q/1 }
      - B gets: { interest: /p/q/1 }
      - wait: { past: 100ms }
      - C registers: /p
      - C gets: { interest: /p/pending }
      - B gets: nothing
      - C gets: nothing

  multicast-resends-once-for-two-downstreams:
    says: A new next hop gets one Interest however many faces wait, and its Data goes to each.
    level: nfd
    source: [nfd-source#daemon/fw/multicast-strategy.cpp, redmine#4931]
    needs: multicast-waits
    strategies: { /p: multicast }
    steps:
      - A sends: { interest: /p/1 }
      - C sends: { interest: /p/1 }
      - B registers: /p
      - B gets: { interest: /p/1 }
      - B gets: nothing
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C gets: { data: /p/1 }

  multicast-resends-to-one-of-two-downstreams:
    says: A waiting face that becomes a next hop gets the Interest for which another face waits.
    level: nfd
    source: [nfd-source#daemon/fw/multicast-strategy.cpp, redmine#4931]
    needs: multicast-waits
    sweep: [{ upstream: A, other: C }, { upstream: C, other: A }]
    strategies: { /p: multicast }
    steps:
      - A sends: { interest: /p/1 }
      - C sends: { interest: /p/1 }
      - $upstream registers: /p
      - $upstream gets: { interest: /p/1 }
      - $upstream sends: { data: /p/1 }
      - $other gets: { data: /p/1 }

  multicast-does-not-resend-to-the-downstream:
    says: A pending Interest is not sent to a new next hop that is its only downstream, or that the
      scope forbids.
    level: nfd
    source: nfd-source#daemon/fw/multicast-strategy.cpp
    needs: [localhost-scope, multicast-waits]
    faces: { R: remote }
    strategies: { /localhost/p: multicast }
    steps:
      - A sends: { interest: /localhost/p/1 }
      - A commands: { command: rib/register, name: /localhost/p }
      - A commands: { command: rib/register, name: /localhost/p, faceId: $R }
      - A gets: nothing
      - R gets: nothing
      - A commands: { command: rib/register, name: /localhost/p, faceId: $B }
      - B gets: { interest: /localhost/p/1 }

  multicast-retransmits-to-every-next-hop:
    says: After the suppression interval, a retransmission goes to every next hop again.
    level: must
    source: devguide#multicast-strategy
    strategies: { /p: multicast }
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

  multicast-retransmits-only-when-asked:
    says: A retransmission is forwarded after 10 ms, and the strategy makes none by itself.
    level: nfd
    source: [devguide#multicast-strategy, nfd-docs#manpages/nfdc-strategy.rst]
    strategies: { /p: multicast }
    routes: { /p: [B, C] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - wait: { past: 10ms }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - wait: { past: 500ms }
      - B gets: nothing

  # NFD's suppression lets all eight through only in 810 ms, twice the margin.
  multicast-aggregates:
    says: When eight faces ask for the same Data at once, no next hop gets every Interest, and one
      Data answers all.
    level: must
    source: devguide#multicast-strategy
    needs: aggregation
    faces: { E: local, F: local, G: local, H: local, I: local, J: local }
    strategies: { /p: multicast }
    routes: { /p: [B, C] }
    margin: 400ms
    steps:
      - A sends: { interest: /p/1 }
      - D sends: { interest: /p/1 }
      - E sends: { interest: /p/1 }
      - F sends: { interest: /p/1 }
      - G sends: { interest: /p/1 }
      - H sends: { interest: /p/1 }
      - I sends: { interest: /p/1 }
      - J sends: { interest: /p/1 }
      - B collects: { interest: /p/1, times: { min: 1, max: 7 } }
      - C collects: { interest: /p/1, times: { min: 1, max: 7 } }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - D gets: { data: /p/1 }
      - E gets: { data: /p/1 }
      - F gets: { data: /p/1 }
      - G gets: { data: /p/1 }
      - H gets: { data: /p/1 }
      - I gets: { data: /p/1 }
      - J gets: { data: /p/1 }

  multicast-holds-back-a-burst:
    says: When one face sends an Interest eight times at once, not all of them go upstream.
    level: should
    source: devguide#multicast-strategy
    needs: aggregation
    strategies: { /p: multicast }
    routes: { /p: [B, C] }
    steps:
      - A sends:
          - { interest: /p/1 }
          - { interest: /p/1 }
          - { interest: /p/1 }
          - { interest: /p/1 }
          - { interest: /p/1 }
          - { interest: /p/1 }
          - { interest: /p/1 }
          - { interest: /p/1 }
      - B collects: { interest: /p/1, times: { min: 1, max: 7 } }
      - C collects: { interest: /p/1, times: { min: 1, max: 7 } }
      - B sends: { data: /p/1 }
      - A collects: { data: /p/1, times: { min: 1 } }

  multicast-suppresses-for-each-upstream:
    says: Within the suppression interval, an Interest goes only to the next hops that have not had
      it.
    level: nfd
    source: [nfd-docs#manpages/nfdc-strategy.rst, nfd-source#daemon/fw/multicast-strategy.cpp]
    routes: { /p: [A, B] }
    alone: true
    steps:
      # Parameters follow the version, which differs between releases.
      - D sends: { command: strategy-choice/set, name: /p, strategy: multicast }
      - D gets: { status: 200, strategy: { save: versioned } }
      - A commands: {
          command: strategy-choice/set,
          name: /p,
          strategy: $versioned/retx-suppression-initial~4000/retx-suppression-max~4000,
        }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1 }
      - A gets: { interest: /p/1 }
      - B gets: nothing

  multicast-does-not-pass-nacks-on:
    says: No Nack goes downstream, even when every upstream has sent one.
    level: nfd
    source: nfd-source#daemon/fw/multicast-strategy.hpp
    needs: multicast-waits
    strategies: { /p: multicast }
    routes: { /p: [B, C] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: NoRoute }
      - C sends: { nack: /p/1, reason: NoRoute }
      - A gets: nothing

  multicast-delivers-data-after-a-nack:
    says: One upstream's Nack does not keep another's Data from the consumer.
    level: must
    source: [devguide#incoming-nack-pipeline, devguide#multicast-strategy]
    strategies: { /p: multicast }
    routes: { /p: [B, C] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: NoRoute }
      - C sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  multicast-waits-for-an-upstream-that-was-asked-again:
    says: A Nack of an earlier transmission does not help to end the entry.
    level: must
    source: [devguide#pit-entry, devguide#multicast-strategy]
    strategies: { /p: multicast }
    routes: { /p: [B, C] }
    steps:
      - A sends: { interest: /p/1, lifetime: 10s }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: Congestion }
      - wait: 2s
      - B collects: { interest: /p/1, times: { max: 9 } }
      - C collects: { interest: /p/1, times: { max: 9 } }
      - A sends: { interest: /p/1, lifetime: 10s }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - C sends: { nack: /p/1, reason: NoRoute }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  multicast-drops-a-loop:
    says: A copy that comes back is not forwarded, whether or not it gets a Nack.
    level: must
    source: [devguide#incoming-interest-pipeline, redmine#5278]
    needs: loop-detection
    strategies: { /p: multicast }
    routes: { /p: [B, C] }
    steps:
      - A sends: { interest: /p/1, lifetime: 10s, nonce: 7 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      # So that it is not suppression which stops the copy.
      - wait: 2s
      - B collects: { interest: /p/1, times: { max: 9 } }
      - C collects: { interest: /p/1, times: { max: 9 } }
      - B sends: { interest: /p/1, lifetime: 10s, nonce: 7 }
      - B may get: { nack: /p/1, reason: Duplicate, observe: nack }
      - C gets: nothing
      - C sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  multicast-suppression-grows-for-each-upstream:
    says: Each retransmission to an upstream doubles the time for which the next is held back.
    level: nfd
    source: [devguide#multicast-strategy, nfd-docs#manpages/nfdc-strategy.rst]
    routes: { /p: B }
    alone: true
    margin: 220ms
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: multicast }
      - A gets: { status: 200, strategy: { save: versioned } }
      - A commands:
          command: strategy-choice/set
          name: /p
          strategy: $versioned/retx-suppression-initial~300/retx-suppression-max~700
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: 350ms
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: 350ms
      - A sends: { interest: /p/1 }
      - B gets: nothing
      - wait: 300ms
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: 750ms
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  multicast-resends-every-entry-under-a-new-route:
    says: >-
      A new next hop gets the pending Interests for its prefix itself and for every name below it,
      but not those that a longer route serves.
    level: nfd
    source: [devguide#multicast-strategy, redmine#4931]
    needs: multicast-waits
    strategies: { /p: multicast }
    routes: { /p/other: C }
    steps:
      - A sends: [
          interest: /p,
          interest: /p/1,
          interest: /p/1/deep,
          interest: /p/2,
          interest: /p/3/a/deep,
          interest: /p/4/a/deep,
          interest: /p/other/1,
        ]
      - C gets: { interest: /p/other/1 }
      - B registers: /p
      - B gets: [
          interest: /p,
          interest: /p/1,
          interest: /p/1/deep,
          interest: /p/2,
          interest: /p/3/a/deep,
          interest: /p/4/a/deep,
        ]

  multicast-goes-on-past-a-suppressed-upstream:
    says: A retransmission that is held back from the cheapest upstream still goes to the next.
    level: nfd
    source: [devguide#multicast-strategy, nfd-docs#manpages/nfdc-strategy.rst]
    routes: { /p: { face: C, cost: 10 } }
    alone: true
    margin: 400ms
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: multicast }
      - A gets: { status: 200, strategy: { save: versioned } }
      - A commands:
          command: strategy-choice/set
          name: /p
          strategy: $versioned/retx-suppression-initial~500/retx-suppression-max~500
      - A sends: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - wait: { past: 500ms }
      - D commands: { command: rib/register, name: /p, faceId: $B, cost: 20 }
      - B gets: { interest: /p/1 }
      - D commands: { command: rib/register, name: /p, faceId: $B, cost: 0 }
      - A sends: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - B gets: nothing

  multicast-resends-to-a-cheaper-new-next-hop:
    says: A pending Interest goes to a new next hop that is cheaper than the old, and only to it.
    level: nfd
    source: [devguide#multicast-strategy, redmine#4931]
    needs: multicast-waits
    strategies: { /p: multicast }
    routes: { /p: { face: C, cost: 10 } }
    steps:
      - A sends: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - D commands: { command: rib/register, name: /p, faceId: $B, cost: 5 }
      - B gets: { interest: /p/1 }

  multicast-resends-once-when-a-route-inherits:
    says: >-
      A pending Interest goes only once to a new next hop, also if the new FIB entry inherits a
      cheaper one.
    level: nfd
    source: [devguide#multicast-strategy, redmine#4931]
    needs: multicast-waits
    strategies: { /p: multicast }
    routes: { /p: { face: A, flags: 1 } }
    steps:
      - A sends: { interest: /p/q/1 }
      - D commands: { command: rib/register, name: /p/q, faceId: $B, cost: 5 }
      - B gets: { interest: /p/q/1 }
      - B gets: nothing

  multicast-suppresses-two-upstreams-alike:
    says: >-
      With two upstreams, a retransmission doubles the time for which each of them is held back.
    level: nfd
    source: [devguide#multicast-strategy, nfd-docs#manpages/nfdc-strategy.rst]
    routes: { /p: [B, C] }
    alone: true
    margin: 220ms
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: multicast }
      - A gets: { status: 200, strategy: { save: versioned } }
      - A commands:
          command: strategy-choice/set
          name: /p
          strategy: $versioned/retx-suppression-initial~400/retx-suppression-max~5000
      - repeat:
          times: 2
          steps:
            - A sends: { interest: /p/1 }
            - B gets: { interest: /p/1 }
            - C gets: { interest: /p/1 }
            - wait: 450ms
      - A sends: { interest: /p/1 }
      - B gets: nothing
      - C gets: nothing
      - wait: 400ms
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }

  multicast-resends-under-a-longer-choice:
    says: >-
      A pending Interest goes to a new next hop of a prefix that is shorter than that of its
      strategy.
    level: nfd
    source: [devguide#multicast-strategy, redmine#4931]
    needs: multicast-waits
    strategies: { /p/q: multicast }
    steps:
      - A sends: { interest: /p/q/1 }
      - C commands: { command: rib/register, name: /p, faceId: $B }
      - B gets: { interest: /p/q/1 }

  multicast-does-not-resend-for-a-new-cost:
    says: >-
      A next hop whose cost changes is not a new one, and gets no pending Interest again.
    level: nfd
    source: [devguide#multicast-strategy, redmine#4931]
    needs: multicast-waits
    strategies: { /p: multicast }
    routes: { /p: { face: B, cost: 10 } }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C commands: { command: rib/register, name: /p, faceId: $B, cost: 5, flags: 0 }
      - B gets: nothing
