# From the Developer's Guide, and the manual pages and class comments of NFD 24.07.
format: 1
document: NFD's strategies
statements:
  - says: Best-route sends a new Interest to the cheapest next hop other than its downstream.
    source: devguide#best-route-strategy
    cases:
      - strategy/best-route-takes-the-cheapest
      - strategy/best-route-passes-over-the-downstream
      - strategy/each-looks-past-the-downstream
  - says: It sends a retransmission to the cheapest unused next hop, and starts over when all are
      used.
    source: devguide#best-route-strategy
    cases:
      - strategy/best-route-retransmits-*
      - strategy/best-route-does-not-re*
      - topology/ring-retransmission-takes-the-other-way
      - strategy/best-route-prefers-an-unused-next-hop-to-a-nacked-one
  - says: It answers NoRoute when there is no next hop, only the downstream, or only one out of
      scope.
    source: devguide#best-route-strategy
    cases:
      - forwarding/no-route-is-nacked
      - forwarding/route-only-to-the-downstream-is-nacked
      - strategy/best-route-nacks-when-no-next-hop-is-in-scope
  - says: Once all upstreams have sent Nacks, it passes the least severe reason downstream.
    source: devguide#best-route-strategy
    cases:
      - strategy/best-route-acts-on-a-nack
      - strategy/best-route-nacks-when-every-upstream-has
      - strategy/best-route-waits-for-the-other-upstream
      - strategy/best-route-passes-on-the-least-severe-reason
      - strategy/best-route-nacks-the-last-upstream-that-also-waits
  - says: Best-route, multicast and ASF suppress retransmissions for an interval whose start, growth
      and maximum are parameters.
    source: nfd-docs#manpages/nfdc-strategy.rst
    cases:
      - strategy/*-suppresses-retransmissions
      - strategy/*-holds-back-a-burst
      - strategy/suppression-*
      - strategy/multicast-aggregates
      - strategy/multicast-suppresses-for-each-upstream
      - strategy/asf-suppression-grows
      - strategy/multicast-suppresses-two-upstreams-alike
  - says: The interval starts at 10 ms, doubles, and ends at 250 ms.
    source: nfd-docs#manpages/nfdc-strategy.rst
    unseen: Only the upper bounds of the first intervals are relied on; a busy machine cannot send
      reliably within them.
  - says: Multicast sends an Interest to all next hops.
    source: devguide#multicast-strategy
    cases:
      - strategy/multicast-sends-to-every-next-hop
      - strategy/multicast-delivers-*
      - strategy/multicast-retransmits-*
      - topology/ring-flood-reaches-each-application-once
      - topology/each-forwarder-follows-its-own-strategy
  - says: It keeps an Interest without a route, and sends pending Interests to a new next hop.
    source: nfd-source#daemon/fw/multicast-strategy.cpp
    cases:
      - strategy/multicast-waits-for-a-route
      - strategy/multicast-*resend*
      - strategy/multicast-resends-under-a-longer-choice
      - strategy/multicast-does-not-resend-for-a-new-cost
  - says: It sends no Nacks. The guide still describes those of best-route for it.
    source: nfd-source#daemon/fw/multicast-strategy.hpp
    cases: [strategy/multicast-does-not-pass-nacks-on, strategy/multicast-drops-a-loop]
  - says: Random sends each Interest to one next hop, drawn from all but its downstream.
    source: nfd-source#daemon/fw/random-strategy.hpp
    cases: [strategy/random-*]
  - says: Access sends the first Interest to all next hops.
    source: devguide#access-router-strategy
    cases: [strategy/access-starts-by-multicasting, strategy/access-sends-no-nacks]
  - says: It remembers the next hop that answered, for the parent of the Data's name, and uses it
      while it can.
    source: devguide#access-router-strategy
    cases:
      - strategy/access-remembers-*
      - strategy/access-forgets-a-next-hop-without-a-route
      - strategy/access-does-not-send-back-to-the-remembered-face
      - strategy/access-takes-data-from-another-strategys-namespace
      - strategy/access-learns-only-from-a-face-that-it-asked
      - strategy/access-learns-nothing-when-nobody-waits
  - says: Without an answer, it sends to all again.
    source: devguide#access-router-strategy
    cases:
      - strategy/access-multicasts-*
      - strategy/access-forwards-a-retransmission
      - strategy/access-time*
      - strategy/access-resends-only-to-the-others
      - strategy/access-multicasts-a-retransmission-past-the-remembered-face
      - strategy/access-resends-the-latest-interest
  - says: ASF chooses the next hop by its smoothed round-trip time.
    source: nfd-docs#manpages/nfd-asf-strategy.rst
    cases:
      - strategy/asf-starts-with-the-cheapest
      - strategy/asf-prefers-*
      - strategy/asf-works-under-a-shorter-route
      - strategy/asf-takes-back-a-next-hop-that-answers
  - says: It probes other next hops from time to time.
    source: nfd-docs#manpages/nfd-asf-strategy.rst
    cases:
      - strategy/asf-probes-another-next-hop
      - strategy/asf-probe-stays-due-until-it-is-sent
      - strategy/asf-probes-the-unmeasured-first
  - says: The time between probes is the parameter probing-interval.
    source: nfd-docs#manpages/nfd-asf-strategy.rst
    cases:
      - strategy/asf-probes-once-in-each-interval
  - says: The probing-interval is a second at least.
    source: nfd-docs#manpages/nfd-asf-strategy.rst
    cases: [strategy/asf-shortest-probing-interval]
  - says: It leaves a next hop after max-timeouts timeouts.
    source: nfd-docs#manpages/nfd-asf-strategy.rst
    cases:
      - strategy/asf-leaves-a-silent-next-hop
      - strategy/asf-stays-after-one-timeout
      - strategy/asf-moves-after-max-timeouts
      - strategy/asf-counts-only-timeouts-in-a-row
      - strategy/asf-data-stops-the-timeout
      - strategy/asf-moves-at-the-third-timeout
      - strategy/asf-times-one-interest-at-a-time
  - says: It leaves a next hop after one Nack, retransmits to unused next hops, and answers NoRoute
      without any.
    source: nfd-source#daemon/fw/asf-strategy.cpp
    cases:
      - strategy/asf-leaves-a-next-hop-after-a-nack
      - strategy/asf-retransmits-to-an-unused-next-hop
      - strategy/asf-forwards-a-retransmission
      - strategy/asf-nacks-*
  - says: Self-learning floods a discovery Interest without a route to the other non-local faces.
    source: nfd-source#daemon/fw/self-learning-strategy.hpp
    cases:
      - strategy/self-learning-floods-without-a-route
      - strategy/self-learning-does-not-flood-*
      - strategy/self-learning-nacks-non-discovery-without-a-route
  - says: It answers a neighbour's discovery Interest with a prefix announcement, learns a route
      from one, and follows it.
    source: nfd-source#daemon/fw/self-learning-strategy.hpp
    cases:
      - strategy/self-learning-announces-*
      - strategy/self-learning-learns-*
      - strategy/self-learning-uses-every-next-hop
      - strategy/self-learning-follows-a-route
      - topology/self-learning-finds-a-distant-producer
      - strategy/self-learning-passes-a-learnt-announcement-on
      - strategy/self-learning-passes-no-data-from-a-face-that-it-did-not-ask
      - strategy/self-learning-announces-once-a-face-discovers
  - says: It drops a learnt route after NoRoute.
    source: nfd-source#daemon/fw/self-learning-strategy.cpp
    cases: [
      strategy/self-learning-unlearns-after-no-route,
      strategy/self-learning-passes-no-route-on,
    ]
  - says: ASF keeps measurements for the parameter measurements-lifetime.
    source: nfd-docs#manpages/nfd-asf-strategy.rst
    cases:
      - strategy/asf-measurements-last-as-long-as-stated
