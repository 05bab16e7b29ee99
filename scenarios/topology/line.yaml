# Forwarders in a row: A is at X, and B at the far end.
format: 1
area: topology
cases:
  exchange-crosses-two-forwarders:
    says: An Interest with parameters crosses two forwarders unchanged, and its Data comes back the
      same way.
    level: must
    source: [packet-spec#canbeprefix, packet-spec#applicationparameters]
    forwarders: { X: {}, Y: {} }
    links: [[X, Y]]
    faces: { B: { at: Y } }
    routes: { /p: [XtoY, B] }
    steps:
      - A sends: {
          interest: /p/1,
          canBePrefix: true,
          mustBeFresh: true,
          applicationParameters: call,
          as: asked,
        }
      - B gets: asked
      - B sends: { data: $asked/v=1, freshnessPeriod: 10s }
      - A gets: { data: $asked/v=1 }

  hop-limit-bounds-the-distance:
    says: Each of three forwarders lowers the HopLimit by one, so an Interest with 2 does not reach
      the third.
    level: should
    source: packet-spec#hoplimit
    forwarders: { X: {}, Y: {}, Z: {} }
    links: [[X, Y], [Y, Z]]
    faces: { B: { at: Z } }
    routes: { /p: [XtoY, YtoZ, B] }
    steps:
      - A sends: { interest: /p/1, hopLimit: 2 }
      - B gets: nothing
      - A may get: { nack: /p/1 }
      - A sends: { interest: /p/2, hopLimit: 10 }
      - B gets: { interest: /p/2, hopLimit: 7 }
      - B sends: { data: /p/2 }
      - A gets: { data: /p/2 }

  nearer-cache-answers:
    says: A forwarder on the way keeps the Data, so a consumer at the middle one is answered there.
    level: must
    source: devguide#cs
    needs: cache
    forwarders: { X: {}, Y: {}, Z: { csCapacity: 0 } }
    links: [[X, Y], [Y, Z]]
    faces: { B: { at: Z }, C: { at: Y }, D: { at: Z } }
    routes: { /p: [XtoY, YtoZ, B] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 60s }
      - A gets: { data: /p/1 }
      - C sends: { interest: /p/1 }
      - C gets: { data: /p/1 }
      - D sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  freshness-starts-again-at-each-forwarder:
    says: Each forwarder counts the FreshnessPeriod from its own receipt, so Data can be fresh
      downstream and stale upstream.
    level: should
    source: packet-spec#freshnessperiod
    needs: cache
    forwarders: { X: {}, Y: {} }
    links: [[X, Y]]
    faces: { B: { at: Y }, C: { at: Y } }
    routes: { /p: [XtoY, B] }
    margin: 400ms
    steps:
      - C sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 1500ms }
      - C gets: { data: /p/1 }
      - wait: 1s
      - A sends: { interest: /p/1 }
      - A gets: { data: /p/1 }
      - wait: 900ms
      - A sends: { interest: /p/1, mustBeFresh: true }
      - A gets: { data: /p/1 }
      - C sends: { interest: /p/1, mustBeFresh: true }
      - B gets: { interest: /p/1 }

  branches-are-aggregated:
    says: Interests from two forwarders wait in one entry at a third, so one Data answers both.
    level: must
    source: devguide#pit-entry
    needs: aggregation
    forwarders: { X: {}, Y: {}, Z: {} }
    links: [[X, Z], [Y, Z]]
    faces: { C: { at: Y }, B: { at: Z } }
    routes: { /p: [XtoZ, YtoZ, B] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1 }
      - B may get: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C gets: { data: /p/1 }

  nacks-travel-back:
    says: The producer's Nack and the last forwarder's NoRoute both reach the consumer, with its
      Nonce.
    level: must
    source: [devguide#incoming-nack-pipeline, devguide#best-route-strategy]
    forwarders: { X: {}, Y: {}, Z: {} }
    links: [[X, Y], [Y, Z]]
    faces: { B: { at: Z } }
    strategies: { /p: best-route }
    routes: { /p: [XtoY, YtoZ], /p/q: B }
    steps:
      - A sends: { interest: /p/q/1, nonce: 7 }
      - B gets: { interest: /p/q/1 }
      - B sends: { nack: /p/q/1, reason: Congestion }
      - A gets: { nack: /p/q/1, reason: Congestion, nonce: 7 }
      - A sends: { interest: /p/1, nonce: 8 }
      - A gets: { nack: /p/1, reason: NoRoute, nonce: 8 }

  localhop-goes-one-hop:
    says: An Interest under /localhop reaches an application at the next forwarder and none at the
      one after.
    level: must
    source: nfd-mgmt#ScopeControl
    needs: localhop-scope
    forwarders: { X: {}, Y: {}, Z: {} }
    links: [[X, Y], [Y, Z]]
    faces: { C: { at: Y }, B: { at: Z } }
    routes: { /localhop/p: [XtoY, YtoZ, B] }
    steps:
      - A sends: { interest: /localhop/p/1 }
      - A may get: { nack: /localhop/p/1 }
      - B gets: nothing
      - C sends: { interest: /localhop/p/2 }
      - B gets: { interest: /localhop/p/2 }
      - B sends: { data: /localhop/p/2 }
      - C gets: { data: /localhop/p/2 }

  localhop-data-travels-further:
    says: Data under /localhop that the next forwarder has fetched from its neighbour comes back
      from its cache.
    level: should
    source: nfd-mgmt#ScopeControl
    needs: [cache, localhop-scope]
    forwarders: { X: {}, Y: {}, Z: {} }
    links: [[X, Y], [Y, Z]]
    faces: { C: { at: Y }, B: { at: Z } }
    routes: { /localhop/p: [XtoY, YtoZ, B] }
    steps:
      - C sends: { interest: /localhop/p/2 }
      - B gets: { interest: /localhop/p/2 }
      - B sends: { data: /localhop/p/2, freshnessPeriod: 60s }
      - C gets: { data: /localhop/p/2 }
      - A sends: { interest: /localhop/p/2 }
      - A gets: { data: /localhop/p/2 }

  hint-leads-to-the-producers-region:
    says: A hint takes an Interest through a forwarder that has no route for its name, to the region
      that has.
    level: must
    source: [devguide#network-region-table, devguide#fib-lookup]
    forwarders: { X: {}, Y: { networkRegions: /isp } }
    links: [[X, Y]]
    faces: { B: { at: Y } }
    routes: { /isp: XtoY, /p: B }
    steps:
      - A sends: { interest: /p/1, forwardingHint: /isp }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  self-learning-finds-a-distant-producer:
    says: Without routes, flooding finds a producer two forwarders away, and its announcement leaves
      a route at the first.
    level: must
    source: nfd-source#daemon/fw/self-learning-strategy.hpp
    needs: prefix-announcement
    forwarders: { X: {}, Y: {}, Z: {} }
    links: [[X, Y], [Y, Z]]
    faces: { B: { at: Z } }
    strategies: { /p: self-learning }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A reads: { dataset: fib/list, has: { name: /p, nextHops: [{ faceId: $XtoY }] }, within: 1s }

  each-forwarder-follows-its-own-strategy:
    says: One forwarder multicasts an Interest, and the next sends it by the cheapest route alone.
    level: must
    source: [devguide#multicast-strategy, devguide#best-route-strategy]
    forwarders:
      X: { strategies: { /p: multicast } }
      Y: { strategies: { /p: best-route } }
    links: [[X, Y]]
    faces: { C: { at: Y }, D: { at: Y } }
    routes: { /p: [B, XtoY, C, { face: D, cost: 5 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - D gets: nothing
      - C sends: { data: /p/1 }
      - A gets: { data: /p/1 }
