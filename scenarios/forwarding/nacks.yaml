# The Nack pipelines. Whoever has Nacks passes on that of its only upstream; whether an Interest
# without a route gets one is the strategy's choice.
format: 1
area: forwarding
cases:
  no-route-is-nacked:
    says: Under best-route, an Interest without a route gets a Nack with reason NoRoute, which
      carries that Interest.
    level: must
    source: devguide#best-route-strategy
    strategies: { /q: best-route }
    routes: { /p: B }
    steps:
      - A sends: {
          interest: /q/1,
          canBePrefix: true,
          mustBeFresh: true,
          applicationParameters: call,
          as: asked,
        }
      - A gets: { packet: asked, reason: NoRoute }

  route-only-to-the-downstream-is-nacked:
    says: Under best-route, an Interest whose only next hop is the face that it came from gets
      NoRoute.
    level: must
    source: devguide#best-route-strategy
    strategies: { /p: best-route }
    routes: { /p: B }
    steps:
      - B sends: { interest: /p/1 }
      - B gets: { nack: /p/1, reason: NoRoute }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }

  no-route-leaves-nothing-pending:
    says: A face that got NoRoute does not get the Data afterwards.
    level: should
    source: devguide#outgoing-nack-pipeline
    strategies: { /q: best-route }
    routes: { /p: B }
    steps:
      - A sends: { interest: /q/1 }
      - A gets: { nack: /q/1, reason: NoRoute }
      - B sends: { data: /q/1 }
      - A gets: nothing

  nack-goes-downstream-with-its-reason:
    says: A Nack from the only upstream is passed on with its reason.
    level: must
    source: [devguide#incoming-nack-pipeline, devguide#best-route-strategy]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: Congestion }
      - A gets: { nack: /p/1, reason: Congestion }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - B sends: { nack: /p/2, reason: Duplicate }
      - A gets: { nack: /p/2, reason: Duplicate }
      - A sends: { interest: /p/3 }
      - B gets: { interest: /p/3 }
      - B sends: { nack: /p/3, reason: NoRoute }
      - A gets: { nack: /p/3, reason: NoRoute }

  nack-goes-only-to-the-face-that-asked:
    says: A Nack goes once to the face that sent its Interest, and leaves other Interests pending.
    level: must
    source: [devguide#incoming-nack-pipeline, devguide#outgoing-nack-pipeline]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, canBePrefix: true, mustBeFresh: true, as: asked }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - B sends: { nack: /p/1, reason: NoRoute }
      - A gets: { packet: asked, reason: NoRoute }
      - A gets: nothing
      - C gets: nothing
      - B sends: { data: /p/2 }
      - C gets: { data: /p/2 }

  nack-without-a-reason-goes-downstream:
    says: A Nack that gives no reason is passed on, and no reason is made up for it.
    level: should
    source: [devguide#best-route-strategy, nfd-source#daemon/fw/process-nack-traits.cpp]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { nack: /p/1 }
      - A gets: { nack: /p/1, reason: { is: None, optional: true } }

  each-downstream-is-nacked-with-its-own-interest:
    says: Every waiting face gets a Nack that carries its own Nonce.
    level: must
    source: devguide#outgoing-nack-pipeline
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1, nonce: 8 }
      - B may get: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: Congestion }
      - A gets: { nack: /p/1, nonce: 7 }
      - C gets: { nack: /p/1, nonce: 8 }

  each-nack-has-the-lifetime-of-its-downstream:
    says: The Interest in a Nack has the InterestLifetime that its own face sent.
    level: should
    source: devguide#outgoing-nack-pipeline
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7, lifetime: 5s }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1, nonce: 8, lifetime: 6s }
      - B may get: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: Congestion }
      - A gets: { nack: /p/1, nonce: 7, lifetime: 5s }
      - C gets: { nack: /p/1, nonce: 8, lifetime: 6s }

  nack-carries-the-latest-interest:
    says: The Nack carries the face's latest Interest, whether or not that one was forwarded.
    level: must
    source: devguide#outgoing-nack-pipeline
    routes: { /p: B }
    steps:
      - A sends: [{ interest: /p/1, nonce: 7 }, { interest: /p/1, nonce: 8 }]
      - B gets: { interest: /p/1 }
      - B may get: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: Congestion }
      - A gets: { nack: /p/1, nonce: 8 }

  nack-with-another-nonce-is-ignored:
    says: A Nack counts only with the Nonce that was sent.
    level: must
    source: devguide#incoming-nack-pipeline
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1 }
      - B sends: { nack: /p/1, nonce: 8, reason: NoRoute }
      - A gets: nothing
      - B sends: { nack: /p/1, nonce: 7, reason: Congestion }
      - A gets: { nack: /p/1, reason: Congestion }

  nack-of-an-earlier-transmission-is-ignored:
    says: After a retransmission, a Nack of the first transmission no longer counts.
    level: must
    source: devguide#incoming-nack-pipeline
    strategies: { /p: best-route }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1 }
      - wait: { past: 500ms }
      - A sends: { interest: /p/1, nonce: 8 }
      - B gets: { interest: /p/1 }
      - B sends: { nack: /p/1, nonce: 7, reason: Congestion }
      - A gets: nothing
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  nack-from-another-face-is-ignored:
    says: A Nack counts only from a face to which the Interest was sent.
    level: must
    source: devguide#incoming-nack-pipeline
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1 }
      - C sends: { nack: /p/1, nonce: 7, reason: NoRoute }
      - A sends: { nack: /p/1, nonce: 7, reason: NoRoute }
      - A gets: nothing
      - B gets: nothing
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  nack-for-another-name-is-ignored:
    says: A Nack counts only for the name that was sent, even if the Interest has CanBePrefix.
    level: must
    source: devguide#incoming-nack-pipeline
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7, canBePrefix: true }
      - B gets: { interest: /p/1 }
      - B sends:
          - { nack: /p/1/x, nonce: 7, canBePrefix: true, reason: NoRoute }
          - { nack: /p, nonce: 7, canBePrefix: true, reason: NoRoute }
      - A gets: nothing
      - B sends: { data: /p/1/x }
      - A gets: { data: /p/1/x }

  # Name and Nonce identify an Interest, so another forwarder need not compare the flags.
  nack-matches-one-entry-exactly:
    says: A Nack concerns only the entry with its name, CanBePrefix and MustBeFresh.
    level: nfd
    source: devguide#incoming-nack-pipeline
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7, canBePrefix: true }
      - B gets: { interest: /p/1 }
      - B sends: { nack: /p/1/x, nonce: 7, canBePrefix: true, reason: NoRoute }
      - B sends: { nack: /p/1, nonce: 7, reason: NoRoute }
      - B sends: { nack: /p/1, nonce: 7, canBePrefix: true, mustBeFresh: true, reason: NoRoute }
      - A gets: nothing
      - B sends: { data: /p/1/x }
      - A gets: { data: /p/1/x }

  nack-ends-the-entry:
    says: After a Nack, the face gets neither a second Nack nor the Data.
    level: should
    source: devguide#outgoing-nack-pipeline
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: Congestion }
      - A gets: { nack: /p/1 }
      - B sends: [{ nack: /p/1, reason: Congestion }, { data: /p/1 }]
      - A gets: nothing

  nack-after-data-is-ignored:
    says: A Nack that follows the Data is not passed on.
    level: must
    source: devguide#incoming-nack-pipeline
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - B sends: { nack: /p/1, reason: Congestion }
      - A gets: nothing

  retransmission-clears-the-nack:
    says: An out-record's Nack concerns its last Interest, so an upstream that was asked again is
      waited for.
    level: must
    source: [devguide#pit-entry, devguide#best-route-strategy]
    strategies: { /p: best-route }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 500ms }
      - A sends: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: Congestion }
      - wait: { past: 500ms }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C sends: { nack: /p/1, reason: NoRoute }
      - A gets: nothing
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  second-nack-replaces-the-first:
    says: >-
      Of two Nacks from one upstream, the later reason is the one that counts.
    level: nfd
    source: devguide#incoming-nack-pipeline
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 10ms }
      - A sends: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - B sends: [{ nack: /p/1, reason: NoRoute }, { nack: /p/1, reason: Congestion }]
      - C sends: { nack: /p/1, reason: NoRoute }
      - A gets: { nack: /p/1, reason: Congestion }
