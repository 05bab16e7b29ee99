# Three forwarders, each linked to both others. A is at X. The way that an Interest took shows in
# its HopLimit, which a forwarder only should lower.
format: 1
area: topology
cases:
  ring-ends-a-loop:
    says: An Interest that routes lead round a ring does not go round again, so an application on
      the ring sees it once.
    level: must
    source: [packet-spec#nonce, devguide#incoming-interest-pipeline]
    needs: loop-detection
    forwarders: { X: {}, Y: {}, Z: {} }
    links: [[X, Y], [Y, Z], [Z, X]]
    faces: { B: { at: Y } }
    strategies: { /p: multicast }
    routes: { /p: [XtoY, YtoZ, ZtoX, B] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B gets: nothing
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  ring-loop-comes-back-as-a-nack:
    says: Under best-route, the Duplicate Nack travels back round the ring to the consumer.
    level: nfd
    source: devguide#interest-loop-pipeline
    forwarders: { X: {}, Y: {}, Z: {} }
    links: [[X, Y], [Y, Z], [Z, X]]
    routes: { /p: [XtoY, YtoZ, ZtoX] }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - A gets: { nack: /p/1, reason: Duplicate, nonce: 7 }

  ring-flood-reaches-each-application-once:
    says: A multicast both ways round a ring reaches each application once, and the consumer gets
      one Data.
    level: must
    source: [packet-spec#nonce, devguide#multicast-strategy]
    needs: loop-detection
    forwarders: { X: {}, Y: {}, Z: {} }
    links: [[X, Y], [Y, Z], [Z, X]]
    faces: { B: { at: Y }, C: { at: Z } }
    strategies: { /p: multicast }
    routes: { /p: [XtoY, XtoZ, YtoX, YtoZ, ZtoX, ZtoY, B, C] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - B gets: nothing
      - C gets: nothing
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C sends: { data: /p/1 }
      - A gets: nothing

  ring-retransmission-takes-the-other-way:
    says: A retransmission takes the long way round, and its Data is delivered once.
    level: should
    source: devguide#best-route-strategy
    forwarders: { X: {}, Y: {}, Z: {} }
    links: [[X, Y], [Y, Z], [Z, X]]
    faces: { B: { at: Z } }
    strategies: { /p: best-route }
    routes: { /p: [XtoZ, { face: XtoY, cost: 10 }, YtoZ, B] }
    steps:
      - A sends: { interest: /p/1, hopLimit: 10 }
      - B gets: { interest: /p/1, hopLimit: 8 }
      - wait: { past: 500ms }
      - A sends: { interest: /p/1, hopLimit: 10 }
      - B gets: { interest: /p/1, hopLimit: 7 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A gets: nothing

  ring-heals-when-a-route-goes:
    says: When the direct route goes, Interests take the long way round.
    level: should
    source: devguide#fib
    forwarders: { X: {}, Y: {}, Z: {} }
    links: [[X, Y], [Y, Z], [Z, X]]
    faces: { B: { at: Z } }
    strategies: { /p: best-route }
    routes: { /p: [XtoZ, { face: XtoY, cost: 10 }, YtoZ, B] }
    steps:
      - A sends: { interest: /p/1, hopLimit: 10 }
      - B gets: { interest: /p/1, hopLimit: 8 }
      - XtoZ unregisters: /p
      - A sends: { interest: /p/2, hopLimit: 10 }
      - B gets: { interest: /p/2, hopLimit: 7 }
      - B sends: { data: /p/2 }
      - A gets: { data: /p/2 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
