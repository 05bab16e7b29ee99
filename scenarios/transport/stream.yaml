# Unix and TCP: a stream has no frames but the lengths of its packets.
format: 1
area: transport
cases:
  packet-may-come-in-pieces:
    says: >-
      A packet is put together from writes that end after its type, inside its length and before its
      last octet.
    level: must
    source: [packet-spec#ndn-tlv-encoding, devguide#unix-stream-transport]
    transports: [unix, tcp]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: 300, split: [1, 2, 3, 4, 299], as: answer }
      - A gets: answer

  packet-may-come-octet-by-octet:
    says: An LpPacket is put together from writes of one octet.
    level: must
    source: [packet-spec#ndn-tlv-encoding, devguide#unix-stream-transport]
    transports: [unix, tcp]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, wrap: true, chunk: 1, as: ask }
      - B gets: ask

  packets-may-share-a-write:
    says: Several packets in one write are each forwarded.
    level: must
    source: [packet-spec#ndn-tlv-encoding, devguide#unix-stream-transport]
    transports: [unix, tcp]
    routes: { /p: B }
    steps:
      - A sends: [{ interest: /p/1 }, { interest: /p/2, wrap: true }, { interest: /p/3 }]
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }, { interest: /p/3 }]

  write-may-end-inside-the-next-packet:
    says: The start of a packet that follows a whole one in a write is kept for the next write.
    level: must
    source: [packet-spec#ndn-tlv-encoding, devguide#unix-stream-transport]
    packets: { ask: { interest: /p/1 }, other: { interest: /p/2 } }
    transports: [unix, tcp]
    routes: { /p: B }
    steps:
      - A sends: [ask, { packet: other, slice: [0, 9], unframed: true }]
      - B gets: ask
      - B gets: nothing
      - A sends: [{ packet: other, slice: [9] }, { interest: /p/3 }]
      - B gets: [other, { interest: /p/3 }]

  write-may-hold-many-large-packets:
    says: Every packet of a write of 20,000 octets is forwarded.
    level: must
    source: [packet-spec#ndn-tlv-encoding, devguide#unix-stream-transport]
    transports: [unix, tcp]
    routes: { /p: B }
    steps:
      - A sends:
          - { interest: /p/1, size: 4000, as: one }
          - { interest: /p/2, size: 4000, as: two }
          - { interest: /p/3, size: 4000, as: three }
          - { interest: /p/4, size: 4000, as: four }
          - { interest: /p/5, size: 4000, as: five }
      - B gets: [one, two, three, four, five]

  write-may-exceed-the-largest-packet:
    says: One write may hold more octets than any one packet.
    level: nfd
    source: devguide#unix-stream-transport
    needs: private
    transports: [unix, tcp]
    routes: { /p: B }
    steps:
      - A sends:
          - { interest: /p/1, size: 100 }
          - { interest: /p/2, size: 8800 }
          - { interest: /p/3, size: 8799 }
          - { interest: /p/4, size: 5000 }
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }, { interest: /p/3 }, { interest: /p/4 }]

  largest-packet-may-lack-its-last-octet:
    says: A face stays open while it waits for the last octet of a packet of 8,800.
    level: nfd
    source: devguide#unix-stream-transport
    needs: private
    transports: [unix, tcp]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, size: 8800, split: [8799], as: ask }
      - B gets: ask

  half-a-packet-holds-up-no-other-face:
    says: A peer that stops in the middle of a packet delays nobody else.
    level: must
    source: devguide#unix-stream-transport
    transports: [unix, tcp]
    routes: { /p: B }
    steps:
      - C sends: { interest: /p/9, slice: [0, 20], unframed: true }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  half-a-packet-dies-with-its-face:
    says: What a peer left unfinished when it closed does not spoil its next connection.
    level: must
    source: devguide#unix-stream-transport
    transports: [unix, tcp]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/9, slice: [0, 20], unframed: true }
      - A closes
      - A connects
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  oversized-packet-closes-the-stream:
    says: A packet of 8,801 octets closes its face.
    level: nfd
    source: [devguide#unix-stream-transport, devguide#udp-unicast-transport]
    transports: [unix, tcp]
    routes: { /p: B }
    steps:
      - C sends: { interest: /p/9, size: 8801, unframed: true }
      - C gets: closed
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  garbage-closes-the-stream:
    says: >-
      Octets that are no TLV close the face, at the latest when there are more than a packet holds.
    level: nfd
    source: devguide#unix-stream-transport
    transports: [unix, tcp]
    routes: { /p: B }
    steps:
      - C sends: { tlv: [00, fill: 9000], unframed: true }
      - C gets: closed
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  huge-length-closes-the-stream:
    says: A length close to 2^64 neither wraps around nor reserves memory, and closes the face.
    level: nfd
    source: devguide#unix-stream-transport
    alone: true
    transports: [unix, tcp]
    routes: { /p: B }
    steps:
      - C sends: { tlv: [05 ff fffffffffffffff6, fill: 9000], unframed: true }
      - C gets: closed
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  broken-stream-harms-no-other-face:
    says: >-
      Octets that are no TLV, or a length of 4 GiB, are not forwarded, and other faces go on
      working.
    level: must
    source: [packet-spec#ndn-tlv-encoding, devguide#unix-stream-transport]
    alone: true
    transports: [unix, tcp]
    routes: { /p: B }
    steps:
      - C sends: { tlv: [00, fill: 9000], unframed: true }
      - D sends: { tlv: [05 fe ffffffff, fill: 9000], unframed: true }
      - B gets: nothing
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  packet-before-garbage-is-forwarded:
    says: A whole packet is forwarded although garbage follows it in the same write.
    level: nfd
    source: devguide#unix-stream-transport
    transports: [unix, tcp]
    routes: { /p: B }
    steps:
      - A sends: [{ interest: /p/1 }, { tlv: 00000000, unframed: true }]
      - B gets: { interest: /p/1 }

  slow-reader-holds-up-no-other-face:
    says: >-
      A peer that does not read delays nobody else, and what it gets when it reads again is whole.
    level: must
    source: [nfd-source#daemon/face/stream-transport.hpp, redmine#1777]
    transports: [unix]
    routes: { /p: B, /q: C }
    steps:
      - C pauses
      - repeat: { times: 120, steps: [A sends: { interest: /q/$i, size: 4000 }] }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C resumes
      - C collects:
          interest: { startsWith: /q }
          size: { min: 4000, max: 4007 } # It may be given an InterestLifetime and a HopLimit.
          times: { min: 1, max: 120 }

  slow-reader-loses-nothing:
    says: A peer that does not read gets all its packets when it reads again.
    level: nfd
    source: [nfd-source#daemon/face/stream-transport.hpp, redmine#1777]
    transports: [unix]
    routes: { /q: C }
    steps:
      - C pauses
      - repeat: { times: 60, steps: [A sends: { interest: /q/$i, size: 8000 }] }
      - C resumes
      - C collects: { interest: { startsWith: /q }, size: 8000, times: 60 }
