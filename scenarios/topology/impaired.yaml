# Links that delay, lose and reorder frames. A is at X, and B at Y.
format: 1
area: topology
cases:
  slow-link-serves-every-consumer:
    says: While an Interest is on a slow link, a second consumer can ask, and both get the Data.
    level: must
    source: devguide#incoming-interest-pipeline
    forwarders: { X: {}, Y: {} }
    links: [[X, Y]]
    faces: { B: { at: Y }, XtoY: { delay: 300ms }, YtoX: { delay: 300ms } }
    routes: { /p: [XtoY, B] }
    steps:
      - A sends: { interest: /p/1 }
      - C sends: { interest: /p/1 }
      - B gets: nothing
      - wait: { past: 300ms }
      - B collects: { interest: /p/1, times: { min: 1, max: 2 } }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1, within: 300ms }
      - C gets: { data: /p/1 }

  data-after-the-lifetime-is-not-delivered:
    says: Data that a slow link brings after the Interest has expired does not reach the consumer.
    level: must
    source: packet-spec#interestlifetime
    forwarders: { X: {}, Y: {} }
    links: [[X, Y]]
    faces: { B: { at: Y }, YtoX: { delay: 1500ms } }
    routes: { /p: [XtoY, B] }
    steps:
      - A sends: [{ interest: /p/1, lifetime: 400ms }, { interest: /p/2 }]
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }]
      - B sends: [{ data: /p/1 }, { data: /p/2 }]
      - A gets: { data: /p/2, within: 1500ms }

  retransmission-recovers-lost-data-from-the-cache:
    says: When a link loses Data, the consumer's retransmission is answered by the cache beyond it.
    level: should
    source: [devguide#cs, devguide#best-route-strategy]
    needs: cache
    forwarders: { X: {}, Y: {} }
    links: [[X, Y]]
    faces: { B: { at: Y }, YtoX: { lose: 0 } }
    routes: { /p: [XtoY, B] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: nothing
      - wait: { past: 500ms }
      - A sends: { interest: /p/1 }
      - A gets: { data: /p/1 }

  reordered-fragments-are-reassembled:
    says: A packet whose fragments a link turns round still crosses it, and one that loses a fragment does not.
    level: must
    source: ndnlpv2#features
    forwarders: { X: {}, Y: {} }
    links: [[X, Y]]
    faces: { B: { at: Y }, XtoY: { mtu: 500, reorder: [0, 1], lose: 4 } }
    routes: { /p: [XtoY, B] }
    margin: 250ms
    steps:
      - A sends: { interest: /p/1, size: 1100, as: first }
      - B gets: first
      - A sends: [{ interest: /p/2, size: 1100 }, { interest: /p/3, size: 1100, as: third }]
      - B gets: third

  reliability-repairs-a-loss-each-way:
    says: With reliability, a lost Interest and a lost fragment of its Data each arrive once.
    level: nfd
    source: devguide#ndnlp
    forwarders: { X: {}, Y: {} }
    links: [[X, Y]]
    faces:
      B: { at: Y }
      XtoY: { reliability: true, lose: 0 }
      YtoX: { reliability: true, mtu: 300, lose: 1 }
    routes: { /p: [XtoY, B] }
    margin: 250ms
    steps:
      - A sends: { interest: /p/1, lifetime: 10s }
      - B gets: { interest: /p/1, within: 1s }
      # Three later Acks bring the fragment again before its packet times out.
      - B sends: { data: /p/1, size: 1500, as: answer }
      - A gets: answer
