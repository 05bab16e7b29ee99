# PitToken, on every path back. Tokens have 6 octets unless the case is about their length, so that
# a forwarder that takes no other length fails only there.
#
# Redmine 4432 describes the field but only reserves its number. Returning it with the Data for one
# PIT entry defines `pit-token`, as NFD's unit test has it. On a Nack, or where Data satisfies several
# entries, ndn-cxx's release notes expect it and nothing requires it.
format: 1
area: lp
cases:
  pit-token-returns-with-data:
    says: Data carries the PitToken of the Interest that it answers.
    level: must
    source:
      - ndn-cxx#docs/release-notes/release-notes-0.7.0.rst
      - nfd-source#tests/daemon/fw/pit-token.t.cpp
      - redmine#4432
    transports: [unix, tcp, udp, ws]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1, pitToken: a1a2a3a4a5a6 }

  pit-token-follows-its-own-interest:
    formerly: lp/pit-token-is-opaque
    says: >-
      Each of several pending Interests on a face gets its own PitToken back, in whatever order the
      Data comes, also if they are the same and all zeros.
    level: must
    source: [ndn-cxx#docs/release-notes/release-notes-0.7.0.rst, redmine#4432]
    sweep:
      - { first: a1a2a3a4a5a6, second: b1b2b3b4b5b6 }
      - { first: "000000000000", second: "000000000000" }
    routes: { /p: B }
    steps:
      - A sends:
          - { interest: /p/1, pitToken: $first }
          - { interest: /p/2, pitToken: $second }
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }]
      - B sends: [{ data: /p/2 }, { data: /p/1 }]
      - A gets: [{ data: /p/1, pitToken: $first }, { data: /p/2, pitToken: $second }]

  pit-token-of-any-length-returns:
    says: The downstream chooses the length of its PitToken, and gets back one of 1, 8 or 32 octets.
    level: must
    source:
      - ndn-cxx#docs/release-notes/release-notes-0.7.0.rst
      - nfd-source#tests/daemon/fw/pit-token.t.cpp
      - redmine#4432
    alone: true
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/8, pitToken: 00a1a2a3a4a5a6a7 }
      - B gets: { interest: /p/8 }
      - B sends: { data: /p/8 }
      - A gets: { data: /p/8, pitToken: 00a1a2a3a4a5a6a7 }
      - A sends: { interest: /p/1, pitToken: a1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1, pitToken: a1 }
      - A sends:
          interest: /p/32
          pitToken: a0a1a2a3a4a5a6a7a8a9aaabacadaeafb0b1b2b3b4b5b6b7b8b9babbbcbdbebf
      - B gets: { interest: /p/32 }
      - B sends: { data: /p/32 }
      - A gets:
          data: /p/32
          pitToken: a0a1a2a3a4a5a6a7a8a9aaabacadaeafb0b1b2b3b4b5b6b7b8b9babbbcbdbebf

  pit-token-of-wrong-length-is-refused:
    says: An Interest with a PitToken that is empty, or longer than 32 octets, is dropped.
    level: nfd
    source: nfd-source#daemon/face/generic-link-service.cpp
    packets: { ask: { interest: /p/1 } }
    needs: pit-token
    routes: { /p: B }
    steps:
      - C sends: { tlv: { LpPacket: [PitToken: "", Fragment: { packet: ask }] } }
      - D sends: { tlv: { LpPacket: [PitToken: { fill: 33 }, Fragment: { packet: ask }] } }
      - B gets: nothing
      - A sends: { interest: /p/1, as: good }
      - B gets: good

  pit-token-returns-from-the-cache:
    says: >-
      Data from the cache carries the PitToken of the Interest that found it, not that of the one
      that fetched it.
    level: must
    source: [nfd-source#tests/daemon/fw/pit-token.t.cpp, redmine#5090]
    needs: cache
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 60s }
      - A gets: { data: /p/1 }
      - C sends: { interest: /p/1, pitToken: b1b2b3b4b5b6 }
      - C gets: { data: /p/1, pitToken: b1b2b3b4b5b6 }

  pit-token-does-not-stay-in-the-cache:
    says: >-
      Data from the cache has no PitToken for an Interest that had none, whatever earlier ones had.
    level: must
    source: [ndn-cxx#docs/release-notes/release-notes-0.7.0.rst, nfd-source#daemon/fw/forwarder.cpp]
    needs: cache
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C sends: { interest: /p/1, pitToken: a1a2a3a4a5a6 }
      - C gets: { data: /p/1, pitToken: a1a2a3a4a5a6 }
      - D sends: { interest: /p/1 }
      - D gets: { data: /p/1, pitToken: absent }

  pit-token-returns-to-each-downstream:
    says: When Interests are aggregated, each downstream gets its own PitToken back.
    level: must
    source: [ndn-cxx#docs/release-notes/release-notes-0.7.0.rst, redmine#4432]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1, pitToken: b1b2b3b4b5b6 }
      - B may get: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1, pitToken: a1a2a3a4a5a6 }
      - C gets: { data: /p/1, pitToken: b1b2b3b4b5b6 }

  pit-token-goes-to-no-other-downstream:
    says: >-
      A downstream that sent no PitToken gets none, although its Interest was aggregated with one
      that had.
    level: must
    source: [ndn-cxx#docs/release-notes/release-notes-0.7.0.rst, nfd-source#daemon/fw/strategy.cpp]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1 }
      - B may get: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1, pitToken: a1a2a3a4a5a6 }
      - C gets: { data: /p/1, pitToken: absent }

  pit-token-returns-for-several-entries:
    says: >-
      When one Data satisfies the different Interests of two downstreams, each gets its PitToken
      back.
    level: should
    source: [ndn-cxx#docs/release-notes/release-notes-0.7.0.rst, redmine#4432]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p, canBePrefix: true, pitToken: b1b2b3b4b5b6 }
      - B gets: { interest: /p }
      # An answer to each, for a forwarder that finds entries by the tokens that it gave them.
      - B sends: [{ data: /p/1, pitTokenOf: /p/1 }, { data: /p/1, pitTokenOf: /p }]
      - A gets: { data: /p/1, pitToken: a1a2a3a4a5a6 }
      - C gets: { data: /p/1, pitToken: b1b2b3b4b5b6 }

  pit-token-is-not-swapped-between-entries:
    says: >-
      When one Data satisfies the different Interests of two downstreams, neither gets the other's
      PitToken.
    level: must
    source: [ndn-cxx#docs/release-notes/release-notes-0.7.0.rst, redmine#4432]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p, canBePrefix: true, pitToken: b1b2b3b4b5b6 }
      - B gets: { interest: /p }
      - B sends: [{ data: /p/1, pitTokenOf: /p/1 }, { data: /p/1, pitTokenOf: /p }]
      - A gets: { data: /p/1, pitToken: { is: a1a2a3a4a5a6, optional: true } }
      - C gets: { data: /p/1, pitToken: { is: b1b2b3b4b5b6, optional: true } }

  pit-token-returns-for-several-entries-of-one-face:
    says: >-
      When one Data satisfies two Interests of one downstream, it carries the PitToken of at least
      one.
    level: should
    source: [ndn-cxx#docs/release-notes/release-notes-0.7.0.rst, redmine#4432]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6 }
      - B gets: { interest: /p/1 }
      - A sends: { interest: /p, canBePrefix: true, pitToken: b1b2b3b4b5b6 }
      - B gets: { interest: /p }
      - B sends: { data: /p/1, pitTokenOf: /p/1 }
      - A collects:
          data: /p/1
          pitToken: { oneOf: [a1a2a3a4a5a6, b1b2b3b4b5b6] }
          times: { min: 1, max: 2, observe: copies }

  pit-token-of-the-latest-transmission-returns:
    says: A retransmission replaces the PitToken of the Interest before it.
    level: nfd
    source: nfd-source#daemon/fw/strategy.cpp
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6 }
      - B gets: { interest: /p/1 }
      - A sends: { interest: /p/1, pitToken: b1b2b3b4b5b6 }
      - B may get: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1, pitToken: b1b2b3b4b5b6 }

  pit-token-returns-after-a-retransmission:
    says: Data for an Interest that was sent twice carries the PitToken of one of the two.
    level: must
    source: [ndn-cxx#docs/release-notes/release-notes-0.7.0.rst, redmine#4432]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6 }
      - B gets: { interest: /p/1 }
      - A sends: { interest: /p/1, pitToken: b1b2b3b4b5b6 }
      - B may get: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1, pitToken: { oneOf: [a1a2a3a4a5a6, b1b2b3b4b5b6] } }

  pit-token-returns-with-a-dataset:
    says: Data that the forwarder produces itself carries the PitToken too.
    level: must
    source: [ndn-cxx#docs/release-notes/release-notes-0.7.0.rst, redmine#4432]
    needs: mgmt:status
    alone: true
    steps:
      - A sends:
          interest: /localhost/nfd/status/general
          canBePrefix: true
          mustBeFresh: true
          pitToken: a1a2a3a4a5a6
      - A gets: { data: { startsWith: /localhost/nfd/status/general }, pitToken: a1a2a3a4a5a6 }

  pit-token-returns-after-next-hop-face-id:
    says: An Interest that chose its own next hop gets its PitToken back.
    level: must
    source: [ndn-cxx#docs/release-notes/release-notes-0.7.0.rst, redmine#4432]
    faces: { A: { localFields: true } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6, nextHopFaceId: $B }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1, pitToken: a1a2a3a4a5a6 }

  pit-token-returns-with-a-relayed-nack:
    says: A Nack that is passed downstream carries the PitToken of the Interest that it refuses.
    level: should
    source: [ndn-cxx#docs/release-notes/release-notes-0.7.0.rst, redmine#4432]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6 }
      - B gets: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: NoRoute }
      - A gets: { nack: /p/1, pitToken: a1a2a3a4a5a6 }

  pit-token-is-not-swapped-between-nacks:
    says: Downstreams that sent PitTokens get their Nacks, and neither gets the other's token.
    level: must
    source: [ndn-cxx#docs/release-notes/release-notes-0.7.0.rst, devguide#outgoing-nack-pipeline]
    needs: aggregation
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1, pitToken: b1b2b3b4b5b6 }
      - B may get: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: NoRoute }
      - A gets: { nack: /p/1, pitToken: { is: a1a2a3a4a5a6, optional: true } }
      - C gets: { nack: /p/1, pitToken: { is: b1b2b3b4b5b6, optional: true } }

  pit-token-returns-with-a-no-route-nack:
    says: >-
      Best-route's Nack for want of a route carries the PitToken of the Interest that it refuses.
    level: should
    source: [ndn-cxx#docs/release-notes/release-notes-0.7.0.rst, redmine#4432]
    strategies: { /q: best-route }
    routes: { /p: B }
    steps:
      - A sends: { interest: /q/1, pitToken: a1a2a3a4a5a6 }
      - A gets: { nack: /q/1, pitToken: a1a2a3a4a5a6 }

  pit-token-returns-with-a-duplicate-nack:
    says: >-
      A looping Interest is dropped, or gets a Nack with its own PitToken. The first Interest keeps
      the token that it came with.
    level: should
    source: [ndn-cxx#docs/release-notes/release-notes-0.7.0.rst, redmine#4432]
    needs: [nack, loop-detection]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7, pitToken: a1a2a3a4a5a6 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1, nonce: 7, pitToken: b1b2b3b4b5b6 }
      - C may get: { nack: /p/1, pitToken: b1b2b3b4b5b6, observe: nacked }
      - C gets: nothing
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1, pitToken: a1a2a3a4a5a6 }
      - C may get: { data: /p/1, pitToken: b1b2b3b4b5b6 }

  pit-token-is-not-passed-upstream:
    says: A PitToken belongs to one link, so the upstream does not see it.
    level: should
    source:
      - ndn-cxx#docs/release-notes/release-notes-0.7.0.rst
      - nfd-source#tests/daemon/fw/pit-token.t.cpp
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6 }
      - B gets: { interest: /p/1, pitToken: { not: a1a2a3a4a5a6 } }

  pit-token-is-not-passed-to-a-chosen-next-hop:
    says: The upstream does not see the PitToken when NextHopFaceId chose it, either.
    level: should
    source: [ndn-cxx#docs/release-notes/release-notes-0.7.0.rst, nfd-source#daemon/fw/strategy.cpp]
    faces: { A: { localFields: true } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6, nextHopFaceId: $B }
      - B gets: { interest: /p/1, pitToken: { not: a1a2a3a4a5a6 } }

  pit-token-is-not-passed-downstream:
    says: A PitToken that an upstream puts on Data unasked does not reach the downstream.
    level: must
    source:
      - ndn-cxx#docs/release-notes/release-notes-0.7.0.rst
      - nfd-source#daemon/face/generic-link-service.cpp
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      # The second is for a forwarder that drops Data with a token that it did not give.
      - B sends: [{ data: /p/1, pitToken: b1b2b3b4b5b6 }, { data: /p/1 }]
      - A gets: { data: /p/1, pitToken: absent }

  pit-token-is-not-used-upstream:
    says: An upstream is given no PitToken, and one on its Data is ignored.
    level: nfd
    source:
      - nfd-source#tests/daemon/fw/pit-token.t.cpp
      - nfd-source#daemon/face/generic-link-service.cpp
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6 }
      - B gets: { interest: /p/1, pitToken: absent }
      - B sends: { data: /p/1, pitToken: b1b2b3b4b5b6 }
      - A gets: { data: /p/1, pitToken: a1a2a3a4a5a6 }

  pit-token-survives-fragmentation:
    says: The PitToken of a fragmented Interest comes back on fragmented Data.
    level: must
    source: [redmine#4432, devguide#ndnlp]
    faces: { A: { transport: udp, mtu: 1000 } }
    margin: 250ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6, sequence: 100, fragments: { count: 2 } }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: 2000 }
      - A gets: { data: /p/1, pitToken: a1a2a3a4a5a6, fragments: { min: 2 } }

  pit-token-returns-with-data-around-253-octets:
    says: Data and its PitToken arrive where the LpPacket's TLV-LENGTH grows from one octet to three.
    level: must
    source: [packet-spec#variable-size-encoding-for-type-and-length, ndnlpv2#features]
    needs: pit-token
    sweep: { size: { from: 240, to: 254 } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: $size, as: answer }
      - A gets: { packet: answer, pitToken: a1a2a3a4a5a6 }

  pit-token-is-renewed-under-the-same-nonce:
    says: >-
      Data returns the latest PitToken of its face, also if the Interest came again with the same
      Nonce.
    level: nfd
    source: [ndnlpv2#pit-token, devguide#pit-entry]
    routes: { /p: B }
    steps:
      - A sends: [
          { interest: /p/1, nonce: 7, pitToken: a1a1a1a1a1a1 },
          { interest: /p/1, nonce: 7, pitToken: a2a2a2a2a2a2 },
        ]
      - B collects: { interest: /p/1, times: { min: 1 } }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1, pitToken: a2a2a2a2a2a2 }
