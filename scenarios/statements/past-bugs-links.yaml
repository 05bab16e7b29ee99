format: 1
document: Fixed NFD bugs
statements:
  # Link protocol
  - says: Fragments leave room for their headers.
    source: redmine#2317
    cases: [lp/packets-near-the-mtu-arrive, lp/header-fields-count-towards-the-mtu]
  - says: A fragment that cannot be reassembled does no harm.
    source: redmine#2261
    cases:
      - lp/index-beyond-the-count-is-refused
      - lp/reassembled-garbage-is-refused
      - lp/reassembled-packet-is-not-filled-up
  - says: An incomplete packet is given up in time.
    source: redmine#2414
    cases: lp/incomplete-packet-times-out
  - says: An IDLE packet is ignored.
    source: redmine#3249
    cases: lp/idle-packet-is-ignored
  - says: An element of another type is not decoded as an LpPacket (ndn-cxx).
    source: redmine#3256
    cases: transport/unknown-packet-type-is-skipped
  - says: An unknown field may be ignored only if the two low bits of its type are zero (ndn-cxx).
    source: redmine#3884
    cases: [lp/ignorable-field-is-ignored, lp/unknown-field-with-low-bits-is-refused]
  - says: CachePolicy is obeyed without local fields.
    source: redmine#3966
    cases: lp/no-cache-needs-no-local-fields
  - says: An Ack is budgeted at its fixed width.
    source: redmine#4403
    cases: lp/small-acks-are-budgeted-at-full-width
  - says: Giving up a packet copes with its other lost fragments.
    source: redmine#4479
    cases: lp/packet-is-given-up-once-for-all-its-fragments
  - says: A sequence number that is not eight octets long is refused (ndn-cxx).
    source: redmine#4598
    cases: lp/short-sequence-numbers-are-refused
  - says: A retransmitted frame is delivered once.
    source: redmine#5079
    cases: lp/repeated-frame-is-acknowledged-and-dropped
  - says: Data from the cache carries the PitToken back.
    source: redmine#5090
    cases: lp/pit-token-returns-from-the-cache
  - says: Congestion marking begins only after the queue has been long for an interval.
    source: redmine#5003
    unseen: Which packet gets the first mark depends on socket buffers and on the machine's load.

  # Transports
  - says: A face can close at any moment, also with packets queued or still due.
    source: [redmine#1497, redmine#1637, redmine#1732, redmine#1856]
    cases: transport/face-closes-with-packets-queued
  - says: An idle on-demand UDP face is closed.
    source: redmine#1686
    cases: transport/only-an-idle-on-demand-udp-face-times-out
  - says: Packets that queue on a stream are written whole.
    source: redmine#1777
    cases: transport/slow-reader-*
  - says: A WebSocket message above the packet size limit is dropped.
    source: redmine#2081
    cases: transport/oversized-message-does-no-harm
  - says: A WebSocket peer on IPv4 loopback is local.
    source: redmine#3682
    cases: transport/ws-face-is-described
  - says: A UDP listener goes on listening after a new peer (NFD commit 6f5ff63f).
    source: nfd-source#daemon/face/udp-channel.cpp
    cases: transport/udp-peers-are-told-apart-by-port
  - says: A TCP connection that is reset before it is accepted does no harm.
    source: redmine#5158
    unseen: A peer cannot make sure that its reset comes before the accept.
  - says: Errors from the system's sockets and interfaces are handled.
    source: [redmine#2292, redmine#2311, redmine#2516, redmine#1736, redmine#1741]
    cases:
      - transport/udp-face-fails-on-a-closed-port
      - interface/ether-face-goes-down-and-up
    unseen: Other errors take a broken system.
  - says: A stream that is closed cleanly does not count as failed.
    source: redmine#4099
    unseen: Only the log tells the two apart.
  - says: UDP faces do not forbid IP fragmentation.
    source: redmine#1651
    cases:
      - interface/udp-leaves-a-large-datagram-to-ip
    unseen: No case reads the flag Don't Fragment.
  - says: A WebSocket peer that stops answering pings is closed.
    source: redmine#1903
    cases:
      - transport/websocket-peer-must-answer-pings
      - transport/websocket-pings-go-on
  - says: IPv6 addresses with a scope, and IPv4-mapped ones, are understood.
    source: [redmine#1428, redmine#1635, redmine#4474]
    cases:
      - interface/link-local-face-can-be-created
      - transport/ipv6-*
    unseen: NFD's listeners take no IPv4-mapped address.
  - says: Fixes to Ethernet and multicast faces.
    source:
      - redmine#1475
      - redmine#1511
      - redmine#1668
      - redmine#1984
      - redmine#2305
      - redmine#2327
      - redmine#2441
      - redmine#2563
      - redmine#3262
      - redmine#3348
      - redmine#4507
      - redmine#4647
      - redmine#4761
      - redmine#5030
      - redmine#5096
      - redmine#5297
    cases:
      - interface/ether-*
      - interface/multicast-*
    unseen: The cases follow the guide, and were not written for each of these bugs.
  - says: A socket file that is left over is replaced.
    source: [redmine#1360, redmine#1367]

    # Packets
    cases:
      - config/left-over-socket-is-replaced
      - config/socket-in-use-is-refused
  - says: A decoding error at any depth drops the packet and nothing else.
    source: [redmine#1494, redmine#1983]
    cases:
      - packet/error-deep-inside-data-is-contained
      - packet/malformed-interest-leaves-the-face-open
  - says: A Nonce is four octets, whatever its value (ndn-cxx).
    source: redmine#1600
    cases: forwarding/nonce-is-carried
  - says: TLV-TYPE zero is invalid (ndn-cxx).
    source: redmine#4726
    cases: packet/type-zero-is-refused
  - says: Nothing may come before the Name (ndn-cxx commit 8b753a2e).
    source: nfd-source#ndn-cxx/data.cpp
    cases:
      - packet/interest-element-before-name-does-no-harm
      - packet/data-element-before-name-does-no-harm
  - says: Empty values can be compared (ndn-cxx).
    source: redmine#4368
    unseen: The fault was undefined behaviour that only a sanitiser shows.
  - says: Numbers are read without misaligned access.
    source: redmine#4191
    unseen: It shows only under a sanitiser, or on a processor that forbids such access.
  - says: A ContentType or SignatureType is not cut down to 32 bits (ndn-cxx).
    source: redmine#3200
    unseen: A forwarder acts on neither, and passes Data on unchanged.
  - says: Type-specific elements of a SignatureInfo are encoded in their place (ndn-cxx).
    source: redmine#3914
    unseen: NFD adds none to its own packets, and passes those of others on as they came.
  - says: Fixes to reading from files and to name URIs (ndn-cxx).
    source: [redmine#2728, redmine#2729, redmine#4180, redmine#2725, redmine#4484, redmine#4560]
    unseen: No packet from a socket takes these paths.
  - says: Fixes to the Exclude selector (ndn-cxx).
    source: [redmine#1970, redmine#2660, redmine#3665]
    unseen: Packet format 0.3 has no selectors.
