# How long a retransmission is suppressed is a forwarder's own choice, so the cases that bind others
# wait two seconds, and let it repeat the Interest by itself meanwhile. NFD's suppression lasts 10
# ms at first and doubles; its own cases outlast that, or lengthen it by a parameter.
format: 1
area: strategy
cases:
  best-route-takes-the-cheapest:
    says: Every new Interest goes to the cheapest next hop alone.
    level: must
    source: devguide#best-route-strategy
    strategies: { /p: best-route }
    routes: { /p: [{ face: B, cost: 20 }, { face: C, cost: 10 }, { face: D, cost: 30 }] }
    steps:
      - repeat:
          times: 3
          steps:
            - A sends: { interest: /p/$i }
            - C gets: { interest: /p/$i }

  best-route-passes-over-the-downstream:
    says: An Interest from the cheapest next hop goes to the cheapest of the others.
    level: must
    source: devguide#best-route-strategy
    strategies: { /p: best-route }
    routes: { /p: [A, { face: B, cost: 20 }, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - D sends: { interest: /p/2 }
      - A gets: { interest: /p/2 }

  best-route-does-not-truncate-costs:
    says: A large cost may be refused, but it never counts as a small one.
    level: must
    source: [devguide#best-route-strategy, redmine#1457]
    strategies: { /p: best-route }
    routes: { /p: { face: B, cost: 9 } }
    steps:
      - C commands: { command: rib/register, name: /p, cost: 0x100 }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C sends: { command: rib/register, name: /p, cost: 0x10000 }
      - C gets: { status: present }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - C sends: { command: rib/register, name: /p, cost: 0x100000000 }
      - C gets: { status: present }
      - A sends: { interest: /p/3 }
      - B gets: { interest: /p/3 }
      - C sends: { command: rib/register, name: /p, cost: 0x8000000000000000 }
      - C gets: { status: present }
      - A sends: { interest: /p/4 }
      - B gets: { interest: /p/4 }

  best-route-compares-whole-costs:
    says: Costs are compared as unsigned numbers of 64 bits.
    level: nfd
    source: [devguide#fib, redmine#1457]
    strategies: { /p: best-route }
    routes: {
      /p: [
        { face: B, cost: 0xffffffffffffffff },
        { face: C, cost: 0x100000000 },
        { face: D, cost: 9 },
      ],
    }
    steps:
      - A sends: { interest: /p/1 }
      - D gets: { interest: /p/1 }
      - D closes
      - A sends: { interest: /p/2 }
      - C gets: { interest: /p/2 }

  best-route-follows-a-changed-cost:
    says: When a route's cost changes, the order of the next hops changes with it.
    level: must
    source: [devguide#fib, devguide#best-route-strategy]
    strategies: { /p: best-route }
    routes: { /p: [{ face: B, cost: 10 }, { face: C, cost: 20 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B commands: { command: rib/register, name: /p, cost: 30 }
      - A sends: { interest: /p/2 }
      - C gets: { interest: /p/2 }

  best-route-follows-added-and-removed-routes:
    says: A cheaper next hop takes over when it is added, and the cheapest that remains when it
      goes.
    level: must
    source: [devguide#fib, devguide#best-route-strategy]
    strategies: { /p: best-route }
    routes: { /p: [{ face: B, cost: 30 }, { face: C, cost: 20 }] }
    steps:
      - A sends: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - D commands: { command: rib/register, name: /p, cost: 10 }
      - A sends: { interest: /p/2 }
      - D gets: { interest: /p/2 }
      - D commands: { command: rib/unregister, name: /p }
      - A sends: { interest: /p/3 }
      - C gets: { interest: /p/3 }

  best-route-retransmits-to-the-next-cheapest:
    says: A retransmission that is not suppressed goes to the cheapest unused next hop alone.
    level: must
    source: devguide#best-route-strategy
    strategies: { /p: best-route }
    routes: { /p: [{ face: B, cost: 1 }, { face: D, cost: 3 }, { face: C, cost: 2 }] }
    steps:
      - A sends: { interest: /p/1, lifetime: 10s, nonce: 7 }
      - B gets: { interest: /p/1 }
      - wait: 2s
      - A sends: { interest: /p/1, lifetime: 10s, nonce: 8 }
      - C gets: { interest: /p/1, nonce: 8 }
      - B collects: { interest: /p/1, nonce: { not: 8 }, times: { max: 9 } }
      - C sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  best-route-retransmits-to-its-only-next-hop:
    says: With no unused next hop, a retransmission goes to the one that has had the Interest.
    level: must
    source: devguide#best-route-strategy
    strategies: { /p: best-route }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, lifetime: 10s, nonce: 7 }
      - B gets: { interest: /p/1 }
      - wait: 2s
      - A sends: { interest: /p/1, lifetime: 10s, nonce: 8 }
      - B collects: { interest: /p/1, nonce: { not: 8 }, times: { max: 9 } }
      - B collects: { interest: /p/1, nonce: 8, times: 1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  best-route-retransmits-in-turn:
    says: Each retransmission goes to the cheapest unused next hop, and then to the one used longest
      ago.
    level: nfd
    source: nfd-source#daemon/fw/best-route-strategy.hpp
    strategies: { /p: best-route }
    routes: { /p: [{ face: B, cost: 1 }, { face: C, cost: 2 }, { face: D, cost: 3 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 500ms }
      - A sends: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - wait: { past: 500ms }
      - A sends: { interest: /p/1 }
      - D gets: { interest: /p/1 }
      - wait: { past: 500ms }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 500ms }
      - A sends: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - D sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  best-route-retransmits-for-another-face:
    says: After the suppression interval, another face's Interest is forwarded too, with its own
      Nonce.
    level: nfd
    source: [nfd-source#daemon/fw/retx-suppression-exponential.cpp, redmine#3642]
    strategies: { /p: best-route }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1 }
      - wait: { past: 500ms }
      - C sends: { interest: /p/1, nonce: 8 }
      - B gets: { interest: /p/1, nonce: 8 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C gets: { data: /p/1 }

  best-route-starts-over-when-upstreams-expire:
    says: Once every out-record has expired, a retransmission counts as new although the entry
      lives.
    level: nfd
    source: nfd-source#daemon/fw/retx-suppression-exponential.cpp
    strategies: { /p: best-route/v=5/retx-suppression-initial~4000/retx-suppression-max~4000 }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1, lifetime: 600ms }
      - B gets: { interest: /p/1 }
      - D sends: { interest: /p/1 }
      - wait: { past: 600ms }
      - D sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  best-route-holds-back-a-burst:
    says: When one face sends an Interest eight times at once, not all of them go upstream.
    level: should
    source: devguide#best-route-strategy
    needs: aggregation
    strategies: { /p: best-route }
    routes: { /p: B }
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
      - B sends: { data: /p/1 }
      - A collects: { data: /p/1, times: { min: 1 } }

  best-route-suppresses-retransmissions:
    says: A retransmission within retx-suppression-initial is held back, and one after it is
      forwarded.
    level: nfd
    source: nfd-docs#manpages/nfdc-strategy.rst
    strategies: { /p: best-route/v=5/retx-suppression-initial~600/retx-suppression-max~600 }
    margin: 300ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - A sends: { interest: /p/1 }
      - B gets: nothing
      - wait: { past: 600ms }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  suppression-interval-grows:
    says: Each forwarded retransmission multiplies the interval by retx-suppression-multiplier.
    level: nfd
    source: nfd-docs#manpages/nfdc-strategy.rst
    strategies: {
      /p: best-route/v=5/retx-suppression-initial~100/retx-suppression-max~4000/retx-suppression-multiplier~12.5,
    }
    margin: 400ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 100ms }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 200ms }
      - A sends: { interest: /p/1 }
      - B gets: nothing
      - wait: { past: 1s }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  suppression-interval-is-capped:
    says: The interval does not grow beyond retx-suppression-max.
    level: nfd
    source: nfd-docs#manpages/nfdc-strategy.rst
    strategies: {
      /p: best-route/v=5/retx-suppression-initial~100/retx-suppression-max~200/retx-suppression-multiplier~40,
    }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 100ms }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 200ms }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  suppression-is-kept-for-each-entry:
    says: The grown interval of one PIT entry does not hold back the retransmission of another.
    level: nfd
    source: nfd-source#daemon/fw/retx-suppression-exponential.cpp
    strategies: {
      /p: best-route/v=5/retx-suppression-initial~100/retx-suppression-max~4000/retx-suppression-multiplier~40,
    }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 100ms }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - wait: { past: 100ms }
      - A sends: { interest: /p/1 }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }

  best-route-acts-on-a-nack:
    says: A Nack is passed downstream, or else leads to another next hop being tried.
    level: must
    source: devguide#best-route-strategy
    strategies: { /p: best-route }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: Congestion }
      - A or C gets: anything

  best-route-does-not-retry-by-itself:
    says: A Nack goes downstream although another next hop is untried.
    level: nfd
    source: nfd-source#daemon/fw/best-route-strategy.hpp
    strategies: { /p: best-route }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: Congestion }
      - A gets: { nack: /p/1 }
      - C gets: nothing

  best-route-waits-for-the-other-upstream:
    says: One upstream's Nack is held while another may answer, and that one's Data is delivered.
    level: must
    source: devguide#best-route-strategy
    strategies: { /p: best-route }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1, lifetime: 10s }
      - B gets: { interest: /p/1 }
      - wait: 2s
      - B collects: { interest: /p/1, times: { max: 9 } }
      - A sends: { interest: /p/1, lifetime: 10s }
      - C gets: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: NoRoute }
      - A gets: nothing
      - C sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  best-route-nacks-when-every-upstream-has:
    says: When all upstreams have sent Nacks, the downstream gets one with the reason of either.
    level: must
    source: devguide#best-route-strategy
    strategies: { /p: best-route }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1, lifetime: 10s }
      - B gets: { interest: /p/1 }
      - wait: 2s
      - B collects: { interest: /p/1, times: { max: 9 } }
      - A sends: { interest: /p/1, lifetime: 10s }
      - C gets: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: Congestion }
      - C sends: { nack: /p/1, reason: NoRoute }
      - A gets: { nack: /p/1, reason: { oneOf: [Congestion, NoRoute] } }

  best-route-passes-on-the-least-severe-reason:
    says: When all upstreams have sent Nacks, Congestion goes before Duplicate, that before NoRoute,
      and that before no reason.
    level: nfd
    source: nfd-source#daemon/fw/best-route-strategy.hpp
    strategies: { /p: best-route }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }, { interest: /p/3 }]
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }, { interest: /p/3 }]
      - wait: { past: 10ms }
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }, { interest: /p/3 }]
      - C gets: [{ interest: /p/1 }, { interest: /p/2 }, { interest: /p/3 }]
      - B sends: [
          { nack: /p/1, reason: Congestion },
          { nack: /p/2, reason: NoRoute },
          { nack: /p/3, reason: NoRoute },
        ]
      - C sends: { nack: /p/1, reason: Duplicate }
      - A gets: { nack: /p/1, reason: Congestion }
      - C sends: { nack: /p/2, reason: Duplicate }
      - A gets: { nack: /p/2, reason: Duplicate }
      - C sends: { nack: /p/3 }
      - A gets: { nack: /p/3, reason: NoRoute }

  best-route-nacks-the-last-upstream-that-also-waits:
    says: If the only upstream still to answer is a downstream too, it gets the Nack, so that
      neither side waits for the other.
    level: nfd
    source: nfd-source#daemon/fw/process-nack-traits.cpp
    strategies: { /p: best-route }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 10ms }
      - B sends: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - C sends: { nack: /p/1, reason: Congestion }
      - B gets: { nack: /p/1, reason: Congestion }
      - A gets: nothing
      - B sends: { nack: /p/1, reason: Congestion }
      - A gets: { nack: /p/1 }

  best-route-passes-over-a-next-hop-out-of-scope:
    says: Under /localhost, a non-local next hop is passed over for a dearer local one.
    level: must
    source: [devguide#best-route-strategy, nfd-mgmt#ScopeControl]
    needs: localhost-scope
    faces: { R: remote }
    strategies: { /localhost/p: best-route }
    routes: { /localhost/p: [R, { face: B, cost: 10 }] }
    steps:
      - A sends: { interest: /localhost/p/1 }
      - B gets: { interest: /localhost/p/1 }

  best-route-keeps-localhop-within-one-hop:
    says: A neighbour's Interest under /localhop passes over a non-local next hop for a dearer local
      one.
    level: must
    source: [devguide#best-route-strategy, nfd-mgmt#ScopeControl]
    needs: localhop-scope
    faces: { R: remote, S: remote }
    strategies: { /localhop/p: best-route }
    routes: { /localhop/p: [S, { face: B, cost: 10 }] }
    steps:
      - R sends: { interest: /localhop/p/1 }
      - B gets: { interest: /localhop/p/1 }
      - A sends: { interest: /localhop/p/2 }
      - S gets: { interest: /localhop/p/2 }

  best-route-nacks-when-no-next-hop-is-in-scope:
    says: An Interest whose scope forbids every next hop of its longest match gets NoRoute.
    level: nfd
    source: [devguide#best-route-strategy, nfd-mgmt#ScopeControl]
    needs: localhost-scope
    faces: { R: remote }
    strategies: { /localhost/p: best-route }
    routes: { /localhost/p: B, /localhost/p/q: R }
    steps:
      - A sends: { interest: /localhost/p/q/1 }
      - A gets: { nack: /localhost/p/q/1, reason: NoRoute }

  best-route-does-not-resend-to-a-new-next-hop:
    says: A pending Interest goes to a new next hop only when it is retransmitted.
    level: nfd
    source: nfd-source#daemon/fw/best-route-strategy.hpp
    strategies: { /p: best-route }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C commands: { command: rib/register, name: /p, cost: 10 }
      - C gets: nothing
      - wait: { past: 500ms }
      - A sends: { interest: /p/1 }
      - C gets: { interest: /p/1 }

  best-route-retransmits-in-turn-past-the-downstream:
    says: Retransmissions go round the next hops that rank before and after their own face.
    level: nfd
    source: devguide#best-route-strategy
    strategies: { /p: best-route }
    routes: { /p: [B, { face: A, cost: 5 }, { face: C, cost: 10 }] }
    margin: 1s
    steps:
      - repeat:
          times: 2
          steps:
            - A sends: { interest: /p/1 }
            - B gets: { interest: /p/1 }
            - wait: { past: 250ms }
            - A sends: { interest: /p/1 }
            - C gets: { interest: /p/1 }
            - wait: { past: 250ms }

  best-route-prefers-an-unused-next-hop-to-a-nacked-one:
    says: >-
      A retransmission goes to a next hop that has not been tried, before one that has sent a
      Nack.
    level: nfd
    source: devguide#best-route-strategy
    routes: { /p: [B, { face: C, cost: 10 }, { face: D, cost: 20 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 10ms }
      - A sends: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: Congestion }
      - wait: { past: 20ms }
      - A sends: { interest: /p/1 }
      - D gets: { interest: /p/1 }
