# Statements whose source is the Developer's Guide or NFD's code were not compared with the wiki's
# wording. Their cases are `must` only for what defines a capability, or what any forwarder does.
format: 1
document: NDNLPv2
statements:
  - says: The protocol is the same on every kind of link.
    source: ndnlpv2#features
    cases:
      - lp/wrapped-packets-are-accepted
      - lp/pit-token-returns-with-data
  - says: Each feature is optional, and is switched for each link.
    source: ndnlpv2#features
    cases:
      - lp/reliability-is-off-by-default
      - lp/local-fields-can-be-switched-off
      - lp/marking-can-be-switched-off
      - lp/streams-do-not-reassemble
  - says: Failure detection and integrity are features of the protocol.
    source: ndnlpv2#features
    unseen: Neither NFD nor ndnd has fields for them.
  - says: >-
      The outermost packet on a link is an LpPacket, with header fields and an optional Fragment.
    source: ndnlpv2#general-ndnlpv2-packet-format
    cases:
      - vectors/lp/fragment-*
      - lp/wrapped-packets-are-accepted
      - lp/nested-lp-packet-is-refused
      - lp/fragment-that-is-no-packet-is-refused
      - transport/unknown-packet-type-is-not-forwarded
  - says: A bare Interest or Data is accepted too, as an LpPacket that holds it.
    source: ndnlpv2#general-ndnlpv2-packet-format
    cases:
      - vectors/lp/bare-*
      - lp/bare-packets-are-accepted-among-wrapped-ones
      - lp/plain-packet-is-accepted-on-a-reliable-link
      - forwarding/exact-name-matches
  - says: A field appears once at most, unless it is said to repeat.
    source: ndnlpv2#general-ndnlpv2-packet-format
    cases:
      - vectors/lp/two-*
      - vectors/lp/acks-in-idle-packet
      - lp/repeated-field-is-refused
  - says: Fields come in a fixed order.
    source: ndnlpv2#general-ndnlpv2-packet-format
    cases:
      - vectors/lp/*-before-*
      - vectors/lp/header-after-fragment
      - lp/fields-out-of-order-are-refused
  - says: An LpPacket without a Fragment is an IDLE packet, and goes no further.
    source: nfd-source#daemon/face/generic-link-service.cpp
    cases:
      - vectors/lp/idle-*
      - lp/idle-*
  - says: >-
      An unknown field is ignored if its type is a multiple of 4 from 800 to 959. Any other drops
      the packet, but not the link.
    source: nfd-source#daemon/face/generic-link-service.cpp
    cases:
      - vectors/lp/unknown-*
      - lp/ignorable-field-*
      - lp/unknown-field-*
      - lp/unknown-short-field-is-refused
      - lp/refused-packet-leaves-the-link-up
  - says: Data that answers an Interest with a PitToken carries the same octets.
    source: [ndn-cxx#docs/release-notes/release-notes-0.7.0.rst, redmine#4432]
    cases:
      - lp/pit-token-returns-with-data
      - lp/pit-token-returns-from-the-cache
      - lp/pit-token-returns-to-each-downstream
      - lp/pit-token-returns-for-*
      - lp/pit-token-returns-with-a-dataset
      - lp/pit-token-returns-after-next-hop-face-id
      - lp/pit-token-returns-after-a-retransmission
      - lp/pit-token-is-not-swapped-between-entries
      - lp/pit-token-follows-its-own-interest
      - lp/pit-token-survives-fragmentation
  - says: A Nack is expected to do the same.
    source: [ndn-cxx#docs/release-notes/release-notes-0.7.0.rst, redmine#4432]
    cases:
      - lp/pit-token-returns-with-*-nack
      - lp/pit-token-is-not-swapped-between-nacks
  - says: A PitToken has one octet or more, which mean nothing to the upstream.
    source: redmine#4432
    cases:
      - vectors/lp/token-*
      - lp/pit-token-follows-its-own-interest
      - lp/pit-token-of-*
      - lp/pit-token-is-renewed-under-the-same-nonce
  - says: A PitToken belongs to one link.
    source: [ndn-cxx#docs/release-notes/release-notes-0.7.0.rst, redmine#4432]
    cases:
      - lp/pit-token-is-not-passed-*
      - lp/pit-token-is-not-used-upstream
      - lp/pit-token-goes-to-no-other-downstream
      - lp/pit-token-does-not-stay-in-the-cache
  - says: A downstream does not take a PitToken alone as proof that an answer matches.
    source: redmine#4432
    cases:
      - forwarding/pit-token-does-not-replace-name-matching
  - says: A packet is cut into fragments that fit the MTU of the link.
    source: ndnlpv2#features
    cases:
      - lp/*-is-fragmented-to-fit
      - lp/packets-near-the-mtu-arrive*
      - lp/last-fragment-may-be-full-or-short
      - lp/header-fields-count-towards-the-mtu
      - lp/largest-packet-crosses-a-small-mtu
      - lp/packet-that-cannot-be-fragmented-is-dropped
      - lp/long-header-costs-no-packet
      - lp/waiting-acks-take-only-the-room-that-is-left
  - says: The receiver puts a packet together by FragIndex, which counts from 0, and FragCount.
    source: devguide#ndnlp
    cases:
      - vectors/reassembly/*
      - lp/*-reassembled
      - lp/fragments-may-come-in-any-order
      - lp/incomplete-packet-is-not-forwarded
      - lp/repeated-fragment-counts-once
      - lp/whole-packet-may-be-numbered
      - lp/reassembly-leaves-no-fragment-behind
  - says: A fragment whose numbers contradict each other, or that has no Sequence, is dropped.
    source: nfd-source#daemon/face/lp-reassembler.cpp
    cases:
      - lp/index-beyond-the-count-is-refused
      - lp/fragment-with*
      - lp/huge-fragment-count-is-refused
  - says: A packet has 400 fragments at most.
    source: nfd-source#daemon/face/lp-reassembler.hpp
    cases:
      - lp/at-most-400-fragments-are-reassembled
  - says: The header fields of a packet go on its first fragment only.
    source: devguide#ndnlp
    cases:
      - vectors/reassembly/headers-*
      - lp/header-fields-go-on-the-first-fragment
      - lp/header-fields-come-from-the-first-fragment
      - lp/congestion-mark-survives-fragmentation
      - lp/mark-is-passed-on-beside-a-cache-policy
  - says: A Nack is an Interest in an LpPacket with a Nack field, which may hold a reason.
    source: devguide#ndnlp
    cases:
      - vectors/lp/nack-*
      - lp/nack-*
      - lp/fragmented-nack-is-reassembled
  - says: With NextHopFaceId, an application chooses the face on which its Interest leaves.
    source: devguide#ndnlp
    cases:
      - vectors/lp/next-hop*
      - lp/next-hop-*
      - lp/unknown-next-hop-is-not-routed
  - says: With CachePolicy, a producer says whether its Data may be cached.
    source: devguide#ndnlp
    cases:
      - vectors/lp/no-cache
      - vectors/lp/cache-policy-*
      - lp/no-cache-*
      - lp/*cache-policy-*
  - says: IncomingFaceId tells an application on which face a packet came.
    source: devguide#ndnlp
    cases:
      - vectors/lp/incoming-face*
      - lp/incoming-face-*
  - says: A CongestionMark above 0 signals congestion.
    source: devguide#ndnlp
    cases:
      - vectors/lp/congestion-mark*
      - lp/congestion-mark-*
      - lp/marked-*
      - lp/long-queue-is-marked
      - lp/marks-are-an-interval-apart
  - says: >-
      On a reliable link, each frame with a Fragment has a TxSequence, which the receiver returns in
      an Ack.
    source: nfd-source#daemon/face/lp-reliability.cpp
    cases:
      - vectors/lp/tx-sequence
      - lp/frame-is-acknowledged
      - lp/frames-are-numbered
      - lp/each-fragment-is-acknowledged
      - lp/acks-are-sent-once-and-stay-on-their-link
      - lp/idle-packet-is-not-acknowledged
      - lp/frame-without-a-sequence-is-no-repeat
      - lp/reliability-works-over-a-stream
      - lp/reliability-can-be-switched-off-again
  - says: An Ack rides on another frame if one leaves within 5 ms.
    source: nfd-source#daemon/face/lp-reliability.hpp
    unseen: A case cannot be sure to act within 5 ms.
  - says: A frame is sent again after a timeout or three later Acks, three times at most.
    source: nfd-source#daemon/face/lp-reliability.hpp
    cases:
      - lp/*-sent-again
      - lp/three-later-acks-mean-a-loss
      - lp/retransmission-ends-after-three-tries
      - lp/acks-for-nothing-are-passed-over
      - lp/stream-gives-up-an-unacknowledged-interest
      - lp/interest-that-is-sent-again-counts-once
  - says: A frame that arrives twice on a reliable link is delivered once.
    source: nfd-source#daemon/face/lp-reliability.cpp
    cases:
      - lp/repeated-frame-is-acknowledged-and-dropped
  - says: NonDiscovery goes with an Interest, and PrefixAnnouncement with Data.
    source: nfd-source#daemon/face/generic-link-service.cpp
    cases:
      - vectors/lp/non-discovery*
      - vectors/lp/prefix-announcement*
      - lp/discovery-fields-on-the-wrong-packet-are-refused
