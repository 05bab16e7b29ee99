format: 1
area: forwarding
cases:
  hop-limit-is-carried:
    says: A HopLimit is neither removed nor raised on the way.
    level: must
    source: packet-spec#hoplimit
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, hopLimit: 5 }
      - B gets: { interest: /p/1, hopLimit: { min: 1, max: 5 } }

  hop-limit-is-decremented:
    says: A HopLimit is lowered by one, from 255 as from 2, towards a non-local face.
    level: should
    source: packet-spec#hoplimit
    faces: { B: remote }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, hopLimit: 255 }
      - B gets: { interest: /p/1, hopLimit: 254 }
      - A sends: { interest: /p/2, hopLimit: 2 }
      - B gets: { interest: /p/2, hopLimit: 1 }

  hop-limit-is-decremented-between-applications:
    says: A HopLimit is lowered on arrival, so also between two local faces.
    level: should
    source: packet-spec#hoplimit
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, hopLimit: 5 }
      - B gets: { interest: /p/1, hopLimit: 4 }

  hop-limit-zero-is-dropped:
    says: An Interest that arrives with HopLimit 0 is dropped, even between two local faces.
    level: must
    source: packet-spec#hoplimit
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, hopLimit: 0 }
      - A may get: { nack: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: nothing
      - B gets: nothing
      - A sends: { interest: /p/2, hopLimit: 2 }
      - B gets: { interest: /p/2 }

  hop-limit-zero-from-the-network-is-dropped:
    says: An Interest that arrives from a non-local face with HopLimit 0 is dropped.
    level: must
    source: packet-spec#hoplimit
    faces: { R: remote }
    routes: { /p: B }
    steps:
      - R sends: { interest: /p/1, hopLimit: 0 }
      - R may get: { nack: /p/1 }
      - B sends: { data: /p/1 }
      - B gets: nothing
      - R gets: nothing
      - R sends: { interest: /p/2, hopLimit: 2 }
      - B gets: { interest: /p/2 }

  hop-limit-zero-is-not-answered-from-the-cache:
    says: An Interest that arrives with HopLimit 0 is dropped even when the cache has its Data.
    level: must
    source: packet-spec#hoplimit
    needs: cache
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 60s }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/1, hopLimit: 0 }
      - A may get: { nack: /p/1 }
      - A gets: nothing
      - A sends: { interest: /p/1, hopLimit: 2 }
      - A gets: { data: /p/1 }

  hop-limit-zero-does-not-join-an-entry:
    says: An Interest that arrives with HopLimit 0 does not get the Data that another face waits
      for.
    level: must
    source: packet-spec#hoplimit
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1, hopLimit: 0 }
      - C may get: { nack: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C gets: nothing

  last-hop-does-not-leave-the-host:
    says: An Interest whose HopLimit has become 0 is not forwarded to a non-local face.
    level: must
    source: packet-spec#hoplimit
    faces: { B: remote }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, hopLimit: 1 }
      - B gets: nothing
      - A may get: { nack: /p/1, observe: nack }
      - A sends: { interest: /p/2, hopLimit: 2 }
      - B gets: { interest: /p/2 }

  last-hop-reaches-an-application:
    says: An Interest whose HopLimit has become 0 still goes to a local face.
    level: should
    source: [packet-spec#hoplimit, devguide#outgoing-interest-pipeline]
    faces: { R: remote }
    routes: { /p: B }
    steps:
      - R sends: { interest: /p/1, hopLimit: 1 }
      - B gets: { interest: /p/1, hopLimit: 0 }
      - B sends: { data: /p/1 }
      - R gets: { data: /p/1 }

  last-hop-is-answered-from-the-cache:
    says: An Interest whose HopLimit has become 0 is still answered from the cache.
    level: should
    source: [packet-spec#hoplimit, devguide#incoming-interest-pipeline]
    needs: cache
    faces: { B: remote }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 60s }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/1, hopLimit: 1 }
      - A gets: { data: /p/1 }

  last-hop-does-not-block-a-later-interest:
    says: An Interest that its HopLimit held back leaves no out-record, so the next one is not
      suppressed.
    level: should
    source: [packet-spec#hoplimit, devguide#outgoing-interest-pipeline]
    faces: { B: remote }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, hopLimit: 1 }
      - C sends: { interest: /p/1, hopLimit: 9 }
      - B gets: { interest: /p/1, hopLimit: 8 }
      - A may get: { nack: /p/1 }
      - B sends: { data: /p/1 }
      - C gets: { data: /p/1 }
      - A may get: { data: /p/1 }
      # In one write, the second comes within any suppression interval.
      - A sends: [{ interest: /p/2, hopLimit: 1 }, { interest: /p/2, hopLimit: 9 }]
      - B gets: { interest: /p/2, hopLimit: 8 }
      - A may get: { nack: /p/2 }

  last-hop-stays-pending:
    says: An Interest that its HopLimit held back gets the Data that another face fetches.
    level: nfd
    source: devguide#contentstore-miss-pipeline
    faces: { B: remote }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, hopLimit: 1 }
      - C sends: { interest: /p/1, hopLimit: 9 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C gets: { data: /p/1 }

  missing-hop-limit-is-accepted:
    says: An Interest without HopLimit is forwarded to a non-local face, with or without one added.
    level: should
    source: packet-spec#hoplimit
    faces: { B: remote }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1, hopLimit: { not: 0 } }

  no-hop-limit-is-added-by-default:
    says: Unless it is configured to, the forwarder adds no HopLimit.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    needs: private
    faces: { B: remote }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1, hopLimit: absent }

  default-hop-limit-fills-only-a-gap:
    says: The configured HopLimit is added to an Interest that has none, and caps no other.
    level: must
    source: [packet-spec#hoplimit, nfd-docs#nfd.conf.sample.in]
    config: { defaultHopLimit: 7 }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1, hopLimit: { oneOf: [6, 7] } }
      - A sends: { interest: /p/2, hopLimit: 20 }
      - B gets: { interest: /p/2, hopLimit: { oneOf: [19, 20] } }
      - A sends: { interest: /p/3, applicationParameters: call, as: asked }
      - B gets: { packet: asked, hopLimit: { oneOf: [6, 7] } }

  default-hop-limit-is-not-lowered:
    says: The configured HopLimit is added as it is, not lowered for this hop.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    config: { defaultHopLimit: 7 }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1, hopLimit: 7 }

  default-hop-limit-is-given-on-a-chosen-next-hop:
    says: >-
      An Interest that names its next hop gets the default HopLimit like any other.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    config: { defaultHopLimit: 9 }
    faces: { A: { localFields: true } }
    steps:
      - A sends: { interest: /p/1, nextHopFaceId: $B }
      - B gets: { interest: /p/1, hopLimit: 9 }
