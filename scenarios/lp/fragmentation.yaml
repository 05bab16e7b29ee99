# Packets that leave the forwarder over a link with an MTU.
format: 1
area: lp
cases:
  data-is-fragmented-to-fit:
    says: Data that is larger than the MTU leaves in fragments that fit it.
    level: must
    source: [ndnlpv2#features, devguide#ndnlp]
    faces: { A: { transport: udp, mtu: 1000 } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: 4000 }
      - A gets:
          data: /p/1
          size: 4000
          frameSize: { max: 1000 }
          fragments: { observe: fragments }

  interest-is-fragmented-to-fit:
    says: An Interest that is larger than the MTU leaves in fragments that fit it.
    level: must
    source: [ndnlpv2#features, devguide#ndnlp]
    faces: { B: { transport: udp, mtu: 1000 } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, size: 2500, as: ask }
      - B gets: { packet: ask, frameSize: { max: 1000 } }

  nack-is-fragmented-to-fit:
    says: A Nack that is larger than the MTU leaves in fragments that fit it.
    level: must
    source: [devguide#ndnlp, nfd-source#daemon/face/lp-fragmenter.cpp]
    faces: { A: { transport: udp, mtu: 1000 } }
    margin: 250ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, size: 1500, sequence: 100, fragments: { count: 2 }, as: ask }
      - B gets: ask
      - B sends: { packet: ask, reason: Congestion }
      - A gets: { packet: ask, reason: Congestion, frameSize: { max: 1000 } }

  packets-near-the-mtu-arrive:
    says: No size just below or above the MTU is lost, or sent in a frame that is too large.
    level: must
    source: [ndnlpv2#features, devguide#ndnlp, redmine#2317]
    faces: { B: { transport: udp, mtu: 1000 } }
    sweep: { size: { from: 950, to: 1001 } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, size: $size, as: ask }
      - B gets: { packet: ask, frameSize: { max: 1000 } }

  packets-near-the-mtu-arrive-on-a-reliable-link:
    says: Sequence, TxSequence and a waiting Ack neither push a frame over the MTU nor cost a packet.
    level: must
    source: [ndnlpv2#features, nfd-source#daemon/face/lp-reliability.cpp]
    needs: cache
    faces: { A: { transport: udp, mtu: 1000, reliability: true } }
    sweep: { size: { from: 920, to: 1001 } }
    margin: 400ms
    routes: { /p: B }
    steps:
      - C sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: $size, as: answer }
      - C gets: answer
      # The cache answers at once, so the Ack still waits when the Data leaves.
      - A sends: { interest: /p/1, sequence: 100, txSequence: 7 }
      - A gets: { packet: answer, frameSize: { max: 1000 } }

  last-fragment-may-be-full-or-short:
    says: A packet arrives whole, whether its last fragment is full or has one octet.
    level: must
    source: [ndnlpv2#features, devguide#ndnlp]
    faces: { A: { transport: udp, mtu: 1000 } }
    # Twice what NFD puts into a fragment, with and without room for a CongestionMark.
    sweep: { size: { from: 1872, to: 1904 } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: $size, as: answer }
      - A gets: { packet: answer, frameSize: { max: 1000 } }

  header-fields-count-towards-the-mtu:
    says: The room for header fields is taken from the Fragment, not added to the MTU.
    level: must
    source: [ndnlpv2#features, devguide#ndnlp, redmine#2317]
    faces: { A: { transport: udp, mtu: 1000 } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: 3000, congestionMark: 0xffffffffffffffff }
      - A gets: { data: /p/1, frameSize: { max: 1000 } }

  long-header-costs-no-packet:
    says: Data arrives within the MTU when its first fragment must hold the longest PitToken.
    level: nfd
    source: [ndnlpv2#features, nfd-source#daemon/face/lp-fragmenter.cpp]
    sweep: { size: [960, 1900, 3000], reliable: [false, true] }
    faces: { A: { transport: udp, mtu: 1000, reliability: $reliable } }
    margin: 400ms
    routes: { /p: B }
    steps:
      - A sends: {
          interest: /p/1,
          pitToken: a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1,
        }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: $size, congestionMark: 0xffffffffffffffff, as: answer }
      - A gets: { packet: answer, frameSize: { max: 1000 } }

  small-packet-is-not-fragmented:
    says: A packet that fits the MTU leaves in one frame.
    level: should
    source: devguide#generic-link-service
    faces: { A: { transport: udp, mtu: 1000 } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: 900 }
      - A gets: { data: /p/1, fragments: 1 }

  fragments-are-numbered:
    says: >-
      Fragments have consecutive Sequence numbers, a FragIndex that counts from 0, and the same
      FragCount.
    level: nfd
    source: devguide#generic-link-service
    faces: { A: { transport: udp, mtu: 1000, frames: true } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: 2500 }
      - A gets: { fragment: 0, fragCount: 3, sequence: { save: first } }
      - A gets: { fragment: 1, fragCount: 3, sequence: { is: $first, plus: 1 } }
      - A gets: { fragment: 2, fragCount: 3, sequence: { is: $first, plus: 2 } }

  packets-do-not-share-sequence-numbers:
    says: The fragments of a packet do not take Sequence numbers of the one before.
    level: must
    source: devguide#generic-link-service
    faces: { A: { transport: udp, mtu: 1000, frames: true } }
    routes: { /p: B }
    steps:
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }]
      - B sends: { data: /p/1, size: 1200 }
      - A gets: [{ fragment: 0 }, { fragment: 1, sequence: { save: last } }]
      - B sends: { data: /p/2, size: 1200 }
      - A gets: [
          { fragment: 0, sequence: { not: $last } },
          { fragment: 1, sequence: { not: $last } },
        ]

  sequence-numbers-run-on:
    says: The fragments of a packet are numbered on from those of the one before.
    level: nfd
    source: devguide#generic-link-service
    faces: { A: { transport: udp, mtu: 1000, frames: true } }
    routes: { /p: B }
    steps:
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }]
      - B sends: [{ data: /p/1, size: 1500 }, { data: /p/2, size: 1500 }]
      - A gets: [{ fragment: 0 }, { fragment: 1, sequence: { save: last } }]
      - A gets: [{ fragment: 0, sequence: { is: $last, plus: 1 } }, { fragment: 1 }]

  header-fields-go-on-the-first-fragment:
    says: The fields that belong to the packet are on its first fragment only.
    level: should
    source: devguide#ndnlp
    faces: { A: { transport: udp, mtu: 1000, frames: true } }
    needs: congestion-marks
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, pitToken: a1a2a3a4a5a6 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: 1200, congestionMark: 1 }
      - A gets:
          - { fragment: 0, pitToken: a1a2a3a4a5a6, congestionMark: { min: 1 } }
          - { fragment: 1, pitToken: absent, congestionMark: absent }

  congestion-mark-survives-fragmentation:
    says: Marked Data that leaves in fragments has its mark on the first.
    level: must
    source: devguide#ndnlp
    faces: { A: { transport: udp, mtu: 1000 } }
    needs: congestion-marks
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: 2000, congestionMark: 1 }
      - A gets: { data: /p/1, congestionMark: { min: 1 }, fragments: { min: 2 } }

  largest-packet-crosses-a-small-mtu:
    says: Data of 8,800 octets crosses a link whose MTU is 256.
    level: nfd
    source: nfd-source#daemon/face/lp-fragmenter.cpp
    faces: { A: { transport: udp, mtu: 256 } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: 8800 }
      - A gets: { data: /p/1, size: 8800, frameSize: { max: 256 } }

  fragmentation-is-hop-by-hop:
    says: A packet is put together at each hop, and cut again for the MTU of the next link.
    level: must
    source: [packet-spec#type-length-value-tlv-encoding, devguide#ndnlp]
    faces: { A: { transport: udp, mtu: 1000 }, B: udp }
    margin: 250ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: 3000, sequence: 100, fragments: { count: 2 } }
      - A gets: { data: /p/1, size: 3000, frameSize: { max: 1000 } }

  each-face-has-its-own-mtu:
    says: The same Data reaches each of two downstreams in frames that fit the MTU of its face.
    level: must
    source: devguide#generic-link-service
    faces: { A: { transport: udp, mtu: 1000 }, C: { transport: udp, mtu: 1400 } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1 }
      - B may get: { interest: /p/1 }
      - B sends: { data: /p/1, size: 3000 }
      - A gets: { data: /p/1, frameSize: { max: 1000 } }
      - C gets: { data: /p/1, frameSize: { max: 1400 } }

  only-the-face-that-needs-them-gets-fragments:
    says: >-
      The same Data is fragmented for one downstream, and sent to another in one frame with no
      fragmentation fields.
    level: nfd
    source: devguide#generic-link-service
    faces: { A: { transport: udp, mtu: 1000 }, C: { transport: udp, mtu: 4000 } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1 }
      - B may get: { interest: /p/1 }
      - B sends: { data: /p/1, size: 3000 }
      - A gets: { data: /p/1, frameSize: { max: 1000 } }
      - C gets: { data: /p/1, fragments: 1, fragIndex: absent, fragCount: absent }

  mtu-does-not-limit-what-comes-in:
    says: The MTU of a face limits what the forwarder sends, not what it takes.
    level: nfd
    source: nfd-source#daemon/face/generic-link-service.cpp
    faces: { A: { transport: udp, mtu: 1000 } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, size: 3000, as: ask }
      - B gets: ask

  configured-mtu-applies-to-new-faces:
    says: A UDP face that a peer opens has the MTU of the configuration.
    level: must
    source: nfd-docs#nfd.conf.sample.in
    faces: { A: udp }
    config: { udpMtu: 1200 }
    needs: [fragmentation, listeners]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: 3000 }
      - A gets: { data: /p/1, frameSize: { max: 1200 } }

  packet-that-cannot-be-fragmented-is-dropped:
    says: >-
      A packet whose header leaves no room in a fragment is dropped rather than sent in frames above
      the MTU, and the face goes on.
    level: nfd
    source: nfd-source#daemon/face/lp-fragmenter.cpp
    alone: true
    faces: { U: { transport: udp, mtu: 64, probed: false } }
    routes: { /p: B }
    steps:
      - U sends: {
          interest: /p/1,
          pitToken: a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1a1,
        }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - U may get: { data: /p/1, frameSize: { max: 64 }, observe: delivered }
      - U sends: { interest: /p/1 }
      - U gets: { data: /p/1, frameSize: { max: 64 } }
