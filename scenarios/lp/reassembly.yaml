# Fragments that reach the forwarder over UDP. Sequence numbers start at 100 unless the case is
# about them. NFD gives up on a packet after 500 ms, hence the margins.
format: 1
area: lp
cases:
  fragmented-interest-is-reassembled:
    says: An Interest that comes in fragments is forwarded whole.
    level: must
    source: [ndnlpv2#features, devguide#ndnlp]
    faces: { A: udp }
    margin: 250ms
    packets: { ask: { interest: /p/1 } }
    routes: { /p: B }
    steps:
      - A sends: { packet: ask, sequence: 100, fragments: { count: 3 } }
      - B gets: { packet: ask, fragments: 1 }

  fragmented-data-is-reassembled:
    says: Data that comes in fragments is forwarded whole.
    level: must
    source: [ndnlpv2#features, devguide#ndnlp]
    faces: { B: udp }
    margin: 250ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: 4000, sequence: 100, fragments: { count: 4 }, as: answer }
      - A gets: answer

  fragmented-nack-is-reassembled:
    says: >-
      A Nack whose Interest comes in fragments, with the Nack field on the first, refuses that
      Interest.
    level: must
    source: devguide#ndnlp
    faces: { B: udp }
    margin: 250ms
    packets: { ask: { interest: /p/1 } }
    routes: { /p: B }
    steps:
      - A sends: ask
      - B gets: ask
      - B sends: { packet: ask, sequence: 100, reason: Congestion, fragments: { count: 3 } }
      - A gets: { nack: /p/1, reason: Congestion }

  fragments-may-come-in-any-order:
    says: Fragments are put together by their FragIndex, not in the order of arrival.
    level: must
    source: [ndnlpv2#features, devguide#ndnlp]
    faces: { A: udp }
    margin: 250ms
    packets: { ask: { interest: /p/1 } }
    routes: { /p: B }
    steps:
      - A sends: { packet: ask, sequence: 100, fragments: { count: 3, order: [2, 0, 1] } }
      - B gets: ask

  fragments-of-two-packets-may-interleave:
    says: The fragments of two packets are told apart by their Sequence.
    level: must
    source: [ndnlpv2#features, devguide#ndnlp]
    packets: { ask: { interest: /p/1 }, other: { interest: /p/2 } }
    faces: { A: udp }
    margin: 250ms
    routes: { /p: B }
    steps:
      - A sends:
          - { packet: ask, sequence: 100, fragments: { count: 2, order: [0] } }
          - { packet: other, sequence: 102, fragments: { count: 2, order: [0] } }
          - { packet: ask, sequence: 100, fragments: { count: 2, order: [1] } }
          - { packet: other, sequence: 102, fragments: { count: 2, order: [1] } }
      - B gets: [ask, other]

  whole-packet-may-come-between-fragments:
    says: A whole packet between the fragments of another disturbs neither.
    level: must
    source: [ndnlpv2#features, devguide#ndnlp]
    packets: { ask: { interest: /p/1 }, other: { interest: /p/2 } }
    faces: { A: udp }
    margin: 250ms
    routes: { /p: B }
    steps:
      - A sends:
          - { packet: ask, sequence: 100, fragments: { count: 2, order: [0] } }
          - other
          - { packet: ask, sequence: 100, fragments: { count: 2, order: [1] } }
      - B gets: [ask, other]

  sequence-zero-is-reassembled:
    says: A packet is reassembled when the Sequence of its first fragment is 0.
    level: must
    source: [ndnlpv2#features, devguide#ndnlp]
    faces: { A: udp }
    margin: 250ms
    packets: { ask: { interest: /p/1 } }
    routes: { /p: B }
    steps:
      - A sends: { packet: ask, sequence: 0, fragments: { count: 3 } }
      - B gets: ask

  sequence-wraps-around:
    says: >-
      The Sequence numbers of one packet may pass from the largest to 0, as those of the first that
      NFD sends do.
    level: must
    source: nfd-source#daemon/face/lp-reassembler.cpp
    faces: { A: udp }
    margin: 250ms
    packets: { ask: { interest: /p/1 } }
    routes: { /p: B }
    steps:
      - A sends: { packet: ask, sequence: 0xfffffffffffffffe, fragments: { count: 3 } }
      - B gets: ask

  tiny-fragments-are-reassembled:
    says: >-
      Fragments may be so small that the type and the length of the packet lie in different ones.
    level: should
    source: nfd-source#daemon/face/lp-reassembler.cpp
    faces: { A: udp }
    margin: 250ms
    packets: { ask: { interest: /p/1 } }
    routes: { /p: B }
    steps:
      - A sends: { packet: ask, sequence: 100, fragments: { count: 30 } }
      - B gets: ask

  incomplete-packet-is-not-forwarded:
    says: A packet is held back until its last missing fragment comes.
    level: must
    source: [ndnlpv2#features, devguide#ndnlp]
    faces: { A: udp }
    margin: 250ms
    packets: { ask: { interest: /p/1 } }
    routes: { /p: B }
    steps:
      - A sends: { packet: ask, sequence: 100, fragments: { count: 3, order: [0, 2] } }
      - B gets: nothing
      - A sends: { packet: ask, sequence: 100, fragments: { count: 3, order: [1] } }
      - B gets: ask

  repeated-fragment-counts-once:
    says: A fragment that comes twice does not stand in for a missing one, nor spoil the packet.
    level: must
    source: nfd-source#daemon/face/lp-reassembler.cpp
    faces: { A: udp }
    margin: 250ms
    packets: { ask: { interest: /p/1 } }
    routes: { /p: B }
    steps:
      - A sends: { packet: ask, sequence: 100, fragments: { count: 3, order: [0, 1, 1] } }
      - B gets: nothing
      - A sends: { packet: ask, sequence: 100, fragments: { count: 3, order: [2] } }
      - B gets: ask

  reassembly-leaves-no-fragment-behind:
    says: Once a packet is whole, the same Sequences can carry another.
    level: nfd
    source: nfd-source#daemon/face/lp-reassembler.cpp
    sweep: { count: [2, 3] }
    faces: { A: udp }
    margin: 250ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, sequence: 100, fragments: { count: 3 }, as: first }
      - B gets: first
      - A sends: { interest: /p/2, sequence: 100, fragments: { count: $count }, as: second }
      - B gets: second

  faces-do-not-share-fragments:
    says: Fragments from two peers are not put together, although their Sequence numbers fit.
    level: must
    source: [ndnlpv2#features, devguide#generic-link-service]
    faces: { A: udp, C: udp }
    margin: 250ms
    packets: { ask: { interest: /p/1 } }
    routes: { /p: B }
    steps:
      - A sends: { packet: ask, sequence: 100, fragments: { count: 2, order: [0] } }
      - C sends: { packet: ask, sequence: 100, fragments: { count: 2, order: [1] } }
      - B gets: nothing
      - A sends: { packet: ask, sequence: 100, fragments: { count: 2, order: [1] } }
      - B gets: ask

  incomplete-packet-times-out:
    says: Fragments are forgotten 500 ms after the last one came.
    level: nfd
    source: [devguide#generic-link-service, nfd-source#daemon/face/lp-reassembler.hpp, redmine#2414]
    faces: { A: udp }
    margin: 250ms
    packets: { ask: { interest: /p/1 } }
    routes: { /p: B }
    steps:
      - A sends: { packet: ask, sequence: 100, fragments: { count: 3, order: [0, 1] } }
      - wait: { past: 500ms }
      - A sends: { packet: ask, sequence: 100, fragments: { count: 3, order: [2] } }
      - B gets: nothing
      - A sends: { packet: ask, sequence: 200, fragments: { count: 3 } }
      - B gets: ask

  header-fields-come-from-the-first-fragment:
    says: The header fields of a packet are those of the fragment with index 0, whenever it arrives.
    level: must
    source: devguide#ndnlp
    packets: { ask: { interest: /p/1 }, other: { interest: /p/2 } }
    needs: congestion-marks
    faces: { A: udp }
    margin: 250ms
    routes: { /p: B }
    steps:
      - A sends:
          - { packet: ask, sequence: 100, fragments: { count: 2, order: [1] } }
          - { packet: ask, sequence: 100, congestionMark: 1, fragments: { count: 2, order: [0] } }
          - {
              packet: other,
              sequence: 102,
              congestionMark: 1,
              fragments: { count: 2, order: [0, 1] },
            }
      - B gets:
          - { packet: ask, congestionMark: { min: 1 } }
          - { packet: other, congestionMark: { min: 1 } }

  whole-packet-may-be-numbered:
    says: A packet with a Sequence is whole if it has no FragCount, or a FragCount of 1.
    level: must
    source: [devguide#generic-link-service, nfd-source#tests/daemon/face/lp-reassembler.t.cpp]
    faces: { A: udp }
    needs: fragmentation
    routes: { /p: B }
    steps:
      - A sends:
          - { interest: /p/1, sequence: 100 }
          - { interest: /p/2, sequence: 101, fragIndex: 0, fragCount: 1 }
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }]

  only-fragment-needs-no-sequence:
    says: A packet with FragIndex 0 and FragCount 1 is whole, and needs no Sequence.
    level: nfd
    source: nfd-source#daemon/face/lp-reassembler.cpp
    faces: { A: udp }
    margin: 250ms
    packets: { ask: { interest: /p/1 } }
    needs: fragmentation
    routes: { /p: B }
    steps:
      - A sends: { packet: ask, fragIndex: 0, fragCount: 1 }
      - B gets: ask

  index-beyond-the-count-is-refused:
    says: >-
      A fragment whose FragIndex is not below its FragCount is dropped, even if it holds a whole
      packet.
    level: nfd
    source: [nfd-source#daemon/face/lp-reassembler.cpp, redmine#2261]
    faces: { A: udp }
    margin: 250ms
    packets: { ask: { interest: /p/1 } }
    routes: { /p: B }
    steps:
      - A sends:
          - { packet: ask, sequence: 100, fragIndex: 1, fragCount: 1 }
          - { packet: ask, sequence: 110, fragIndex: 1 }
          - { packet: ask, sequence: 120, fragIndex: 0, fragCount: 0 }
      - B gets: nothing
      - A sends: { packet: ask, sequence: 200, fragments: { count: 3 } }
      - B gets: ask

  fragment-without-sequence-is-refused:
    says: >-
      One of several fragments is dropped if it has no Sequence, even if it holds a whole packet.
    level: nfd
    source: nfd-source#daemon/face/lp-reassembler.cpp
    faces: { A: udp }
    margin: 250ms
    packets: { ask: { interest: /p/1 } }
    routes: { /p: B }
    steps:
      - A sends:
          - { packet: ask, fragIndex: 0, fragCount: 2 }
          - { packet: ask, fragIndex: 1, fragCount: 2 }
      - B gets: nothing
      - A sends: { packet: ask, sequence: 200, fragments: { count: 3 } }
      - B gets: ask

  fragment-with-another-count-is-refused:
    says: >-
      A fragment whose FragCount differs from that of the earlier ones is dropped, and they are
      kept.
    level: nfd
    source: nfd-source#daemon/face/lp-reassembler.cpp
    faces: { A: udp }
    margin: 250ms
    packets: { ask: { interest: /p/1 } }
    routes: { /p: B }
    steps:
      - A sends:
          - { packet: ask, sequence: 100, fragments: { count: 2, order: [0] } }
          - { packet: ask, sequence: 100, fragCount: 3, fragments: { count: 2, order: [1] } }
      - B gets: nothing
      - A sends: { packet: ask, sequence: 100, fragments: { count: 2, order: [1] } }
      - B gets: ask

  huge-fragment-count-is-refused:
    says: A FragCount of 2^63 reserves no memory, and the fragment is dropped.
    level: must
    source: nfd-source#daemon/face/lp-reassembler.cpp
    alone: true
    faces: { A: udp }
    margin: 250ms
    packets: { ask: { interest: /p/1 } }
    needs: fragmentation
    routes: { /p: B }
    steps:
      - A sends: { packet: ask, sequence: 100, fragIndex: 0, fragCount: 0x8000000000000000 }
      - B gets: nothing
      - A sends: { packet: ask, sequence: 200, fragments: { count: 3 } }
      - B gets: ask

  reassembled-garbage-is-refused:
    says: Fragments that add up to no packet are dropped, and the link goes on working.
    level: must
    source: [nfd-source#daemon/face/lp-reassembler.cpp, redmine#2261]
    faces: { A: udp }
    margin: 250ms
    packets: { ask: { interest: /p/1 } }
    routes: { /p: B }
    steps:
      - A sends: { tlv: [05fd1000, fill: 60], sequence: 100, fragments: { count: 3 } }
      - B gets: nothing
      - A sends: { packet: ask, sequence: 200, fragments: { count: 3 } }
      - B gets: ask

  largest-packet-is-reassembled:
    says: Fragments may add up to 8,800 octets.
    level: nfd
    source: nfd-source#daemon/face/lp-reassembler.cpp
    faces: { B: udp }
    margin: 250ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: 8800, sequence: 100, fragments: { count: 7 }, as: answer }
      - A gets: answer

  oversized-reassembly-does-no-harm:
    says: >-
      Fragments that add up to more than 8,800 octets may be dropped or forwarded, and later packets
      are forwarded.
    level: must
    source: nfd-source#daemon/face/lp-reassembler.cpp
    faces: { A: udp }
    margin: 250ms
    routes: { /p: B, /q: C }
    steps:
      - A sends: { interest: /q/1, size: 12000, sequence: 100, fragments: { count: 9 } }
      - C may get: { interest: /q/1, observe: forwarded }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  streams-do-not-reassemble:
    says: On a stream a packet needs no fragments, and they are dropped.
    level: nfd
    source: devguide#generic-link-service
    transports: [unix, tcp, ws]
    margin: 250ms
    packets: { ask: { interest: /p/1 } }
    routes: { /p: B }
    steps:
      - A sends: { packet: ask, sequence: 100, fragments: { count: 3 } }
      - B gets: nothing
      - A sends: ask
      - B gets: ask

  each-fragment-starts-the-timeout-again:
    says: A packet is reassembled however long it takes, if no pause between fragments is 500 ms.
    level: nfd
    source: devguide#generic-link-service
    faces: { A: udp }
    margin: 200ms
    packets: { ask: { interest: /p/1 } }
    routes: { /p: B }
    steps:
      - A sends: { packet: ask, sequence: 100, fragments: { count: 3, order: [0] } }
      - wait: 280ms
      - A sends: { packet: ask, sequence: 100, fragments: { count: 3, order: [1] } }
      - wait: 280ms
      - A sends: { packet: ask, sequence: 100, fragments: { count: 3, order: [2] } }
      - B gets: ask

  at-most-400-fragments-are-reassembled:
    says: A packet in 400 fragments is reassembled, and one in 401 is not.
    level: nfd
    source: nfd-source#daemon/face/lp-reassembler.hpp
    faces: { A: udp }
    margin: 400ms
    packets: { ask: { interest: /p/1, size: 1000 } }
    routes: { /p: B }
    # In parts that the socket's buffer can hold.
    steps:
      - A sends: { packet: ask, sequence: 1, fragments: { count: 401, order: { from: 0, to: 99 } } }
      - B gets: nothing
      - A sends: {
          packet: ask,
          sequence: 1,
          fragments: { count: 401, order: { from: 100, to: 199 } },
        }
      - B gets: nothing
      - A sends: {
          packet: ask,
          sequence: 1,
          fragments: { count: 401, order: { from: 200, to: 299 } },
        }
      - B gets: nothing
      - A sends: {
          packet: ask,
          sequence: 1,
          fragments: { count: 401, order: { from: 300, to: 399 } },
        }
      - B gets: nothing
      - A sends: {
          packet: ask,
          sequence: 1,
          fragments: { count: 401, order: { from: 400, to: 400 } },
        }
      - B gets: nothing
      - A sends: {
          packet: ask,
          sequence: 1000,
          fragments: { count: 400, order: { from: 0, to: 99 } },
        }
      - B gets: nothing
      - A sends: {
          packet: ask,
          sequence: 1000,
          fragments: { count: 400, order: { from: 100, to: 199 } },
        }
      - B gets: nothing
      - A sends: {
          packet: ask,
          sequence: 1000,
          fragments: { count: 400, order: { from: 200, to: 299 } },
        }
      - B gets: nothing
      - A sends: {
          packet: ask,
          sequence: 1000,
          fragments: { count: 400, order: { from: 300, to: 399 } },
        }
      - B gets: ask

  reassembled-packet-is-not-filled-up:
    says: Fragments that join up to a packet which lacks its last octet are dropped.
    level: must
    source: [ndnlpv2#indexed-fragmentation, packet-spec#ndn-tlv-encoding]
    faces: { U: udp }
    routes: { "ndn:/p": B }
    steps:
      - U sends: { tlv: 050f 0703080170 0a0401020304 0c020f, fragments: { count: 2 }, sequence: 10 }
      - B gets: nothing
      - A sends: { tlv: 050f 0703080170 0a0401020305 0c020fa0 }
      - B gets: { interest: "ndn:/p" }
