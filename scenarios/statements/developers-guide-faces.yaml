# The chapter on the face system.
format: 1
document: NFD Developer's Guide
statements:
  - says: Forwarding treats all faces alike, whatever their transport.
    source: devguide#face
    cases:
      - forwarding/exact-name-matches
      - transport/transports-are-bridged
  - says: Each connection or UDP peer that comes gets an on-demand face of its own.
    source: devguide#transport
    cases:
      - transport/reconnected-peer-is-a-new-face
      - transport/udp-peers-are-told-apart-by-port
      - mgmt/faces-list-shows-each-face
  - says: A Unix face is local, on demand and point to point, and has no MTU.
    source: devguide#unix-stream-transport
    cases:
      - mgmt/faces-list-describes-a-unix-face
      - mgmt/faces-update-unix-face-stays-on-demand
      - mgmt/faces-update-stream-has-no-mtu
  - says: >-
      A stream hands on every whole packet that it has read, and keeps the rest for the next read.
    source: devguide#unix-stream-transport
    cases:
      - transport/packet-may-*
      - transport/packets-*
      - transport/write-may-*
      - transport/half-a-packet-*
      - transport/large-packets-cross
      - transport/largest-packet-may-lack-its-last-octet
  - says: A stream fails and closes on a packet that is too large or invalid.
    source: devguide#unix-stream-transport
    cases:
      - transport/*-closes-the-stream
      - transport/broken-stream-harms-no-other-face
      - transport/largest-*
  - says: A TCP or WebSocket face is local if its peer has a loopback address.
    source: [devguide#tcp-transport, devguide#websocket-transport]
    cases:
      - mgmt/faces-list-states-the-scope
      - transport/ws-face-is-described
  - says: A UDP face is non-local.
    source: devguide#udp-unicast-transport
    cases:
      - mgmt/faces-list-states-the-scope
  - says: A face that the forwarder opens is persistent or permanent.
    source: [devguide#tcp-transport, devguide#udp-unicast-transport]
    cases:
      - mgmt/faces-create-defaults
      - mgmt/faces-permanent-face-connects-again
  - says: A datagram that is too large or incomplete is dropped.
    source: devguide#udp-unicast-transport
    cases:
      - transport/*datagram*
  - says: An on-demand UDP face closes when it has been idle for the timeout.
    source: devguide#udp-unicast-transport
    cases:
      - transport/only-an-idle-on-demand-udp-face-times-out
      - transport/idle-udp-face-times-out
      - interface/face-made-on-demand-times-out
  - says: A UDP face fails on an ICMP error, unless it is permanent.
    source: devguide#udp-unicast-transport
    cases:
      - transport/udp-face-fails-on-a-closed-port
  - says: UDP leaves a large datagram to IP fragmentation.
    source: devguide#udp-unicast-transport
    cases:
      - interface/udp-leaves-a-large-datagram-to-ip
  - says: A WebSocket message holds exactly one packet, and any other is dropped.
    source: devguide#websocket-transport
    cases:
      - transport/*message*
  - says: Ethernet and UDP multicast faces are made for each network interface.
    source: [devguide#ethernet-multicast-transport, devguide#udp-multicast-transport]
    cases:
      - interface/multicast-*
      - interface/lists-choose-the-interfaces
      - interface/*-interface-*-faces
  - says: An LpPacket holds one packet or fragment.
    source: devguide#generic-link-service
    cases:
      - lp/second-packet-in-a-fragment-is-not-forwarded
      - lp/packets-in-one-fragment-do-not-leave-together
  - says: Only datagram links fragment, and the others drop a fragment.
    source: devguide#generic-link-service
    cases:
      - lp/streams-do-not-reassemble
      - lp/each-face-has-its-own-mtu
      - lp/only-the-face-that-needs-them-gets-fragments
  - says: Local fields can be switched on only on a local face.
    source: devguide#generic-link-service
    cases:
      - lp/next-hop-needs-local-fields
      - lp/next-hop-without-local-fields-is-refused
      - lp/next-hop-is-not-obeyed-from-afar
      - mgmt/faces-update-local-fields-need-a-local-face
  - says: >-
      Fragments get consecutive Sequence numbers, and FragIndex and FragCount if there are several.
    source: devguide#generic-link-service
    cases:
      - lp/fragments-are-numbered
      - lp/packets-do-not-share-sequence-numbers
      - lp/sequence-numbers-run-on
      - lp/small-packet-is-not-fragmented
      - lp/sequence-wraps-around
  - says: Fragments are grouped by their sender and the Sequence of the first.
    source: devguide#generic-link-service
    cases:
      - lp/faces-do-not-share-fragments
      - lp/fragments-of-two-packets-may-interleave
      - lp/whole-packet-may-come-between-fragments
  - says: An incomplete packet is dropped after a timeout.
    source: devguide#generic-link-service
    cases:
      - lp/incomplete-packet-times-out
  - says: Each new fragment starts that timeout again.
    source: devguide#generic-link-service
    cases:
      - lp/each-fragment-starts-the-timeout-again
  - says: The URI of a new face is in canonical form.
    source: devguide#outgoing-unicast-face-creation
    cases:
      - mgmt/faces-create-uri-not-canonical
  - says: An Ethernet face is made for each peer, by a command or by its first frame.
    source: devguide#ethernet-unicast-transport
    cases:
      - interface/ether-peer*
      - interface/ether-face-*
      - interface/ether-listener-can-be-switched-off
      - interface/only-an-idle-on-demand-ether-face-times-out
  - says: Ethernet pads a short packet, fragments a long one, and drops an invalid one.
    source: devguide#ethernet-unicast-transport
    cases:
      - interface/ether-pads-*
      - interface/ether-fragments-*
      - interface/ether-drops-*
  - says: A permanent TCP face dials again, with growing pauses.
    source: nfd-source#daemon/face/tcp-transport.cpp
    cases:
      - transport/permanent-face-backs-off
      - transport/face-that-is-down-ends-when-made-persistent
