# NextHopFaceId, IncomingFaceId and CachePolicy, with local fields on and off.
format: 1
area: lp
cases:
  next-hop-overrides-the-route:
    says: >-
      NextHopFaceId sends an Interest to that face and not along its route, and the Data comes back.
    level: must
    source: [devguide#ndnlp, nfd-source#daemon/fw/forwarder.cpp]
    faces: { A: { localFields: true } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nextHopFaceId: $C }
      - C gets: { interest: /p/1 }
      - C sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  next-hop-needs-no-route:
    says: NextHopFaceId works without any route, and is not passed on.
    level: must
    source: [devguide#ndnlp, nfd-source#daemon/fw/forwarder.cpp]
    faces: { A: { localFields: true }, B: { localFields: true } }
    steps:
      - A sends: { interest: /p/1, nextHopFaceId: $B }
      - B gets: { interest: /p/1, nextHopFaceId: absent }

  next-hop-is-not-aggregated:
    says: An Interest with NextHopFaceId is sent although another of the same name is pending.
    level: should
    source: [devguide#contentstore-miss-pipeline, nfd-source#daemon/fw/forwarder.cpp]
    faces: { A: { localFields: true } }
    routes: { /p: B }
    steps:
      - D sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - A sends: { interest: /p/1, nextHopFaceId: $C }
      - C gets: { interest: /p/1 }
      - C sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - D gets: { data: /p/1 }

  next-hop-with-cached-data-is-answered:
    says: >-
      An Interest with NextHopFaceId for cached Data is answered, by the cache or through that face,
      and never along the route.
    level: must
    source: nfd-source#daemon/fw/forwarder.cpp
    needs: cache
    faces: { A: { localFields: true } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/1, nextHopFaceId: $C }
      - C may get: { interest: /p/1, observe: bypassesCache }
      - C sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  unknown-next-hop-is-not-routed:
    says: An Interest whose NextHopFaceId names no face does not fall back on its route.
    level: should
    source: [devguide#contentstore-miss-pipeline, nfd-source#daemon/fw/forwarder.cpp]
    faces: { A: { localFields: true } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nextHopFaceId: 0x7fffffffffff }
      - A may get: { nack: /p/1, observe: nacked }
      - B gets: nothing
      - A sends: { interest: /p/2, as: good }
      - B gets: good

  next-hop-needs-local-fields:
    says: NextHopFaceId is not obeyed on a face whose local fields are off.
    level: must
    source: [devguide#generic-link-service, nfd-source#daemon/face/generic-link-service.cpp]
    needs: local-fields
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nextHopFaceId: $C }
      - A may get: { nack: /p/1 }
      - B may get: { interest: /p/1, observe: routed }
      - C gets: nothing
      - A sends: { interest: /p/2, as: good }
      - B gets: good

  next-hop-without-local-fields-is-refused:
    says: An Interest with NextHopFaceId is dropped on a face whose local fields are off.
    level: nfd
    source: [devguide#generic-link-service, nfd-source#daemon/face/generic-link-service.cpp]
    needs: local-fields
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nextHopFaceId: $C }
      - B gets: nothing
      - C gets: nothing
      - A sends: { interest: /p/1, as: good }
      - B gets: good

  next-hop-is-not-obeyed-from-afar:
    says: A non-local peer cannot choose the next hop.
    level: must
    source: devguide#generic-link-service
    faces: { R: remote }
    needs: local-fields
    routes: { /p: B }
    steps:
      - R sends: { interest: /p/1, nextHopFaceId: $C }
      - R may get: { nack: /p/1 }
      - B may get: { interest: /p/1, observe: routed }
      - C gets: nothing
      - R sends: { interest: /p/2, as: good }
      - B gets: good

  next-hop-on-an-answer-is-refused:
    says: Data or a Nack with NextHopFaceId is dropped.
    level: nfd
    source: nfd-source#daemon/face/generic-link-service.cpp
    faces: { B: { localFields: true } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, content: bad, nextHopFaceId: $A }
      - B sends: { nack: /p/1, reason: NoRoute, nextHopFaceId: $A }
      - A gets: nothing
      - B sends: { data: /p/1, content: good }
      - A gets: { data: /p/1, content: good }

  incoming-face-is-told-with-an-interest:
    says: A face with local fields learns on which face each Interest came.
    level: must
    source: [devguide#ndnlp, nfd-source#daemon/face/generic-link-service.cpp]
    faces: { B: { localFields: true } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1, incomingFaceId: $A }
      - C sends: { interest: /p/2 }
      - B gets: { interest: /p/2, incomingFaceId: $C }

  incoming-face-is-told-with-data:
    says: A face with local fields learns on which face Data came, and one without does not.
    level: must
    source: [devguide#ndnlp, nfd-source#daemon/face/generic-link-service.cpp]
    faces: { A: { localFields: true } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1, incomingFaceId: absent }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1, incomingFaceId: $B }

  incoming-face-of-cached-data-is-254:
    says: Data from the cache comes from the reserved face 254.
    level: nfd
    source: nfd-source#daemon/fw/forwarder.cpp
    needs: cache
    faces: { A: { localFields: true } }
    routes: { /p: B }
    steps:
      - C sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - C gets: { data: /p/1 }
      - A sends: { interest: /p/1 }
      - A gets: { data: /p/1, incomingFaceId: 254 }

  incoming-face-cannot-be-forged:
    says: An IncomingFaceId that a peer sends is never told in place of the true face.
    level: must
    source: nfd-source#daemon/face/generic-link-service.cpp
    faces: { A: { localFields: true }, B: { localFields: true } }
    routes: { /p: B }
    steps:
      # Each forgery is followed by the plain packet, for a forwarder that drops the first.
      - A sends: { interest: /p/1, incomingFaceId: $C }
      - A sends: { interest: /p/1 }
      - B collects: { interest: /p/1, incomingFaceId: $A, times: { min: 1, max: 2 } }
      - B sends: [{ data: /p/1, incomingFaceId: $C }, { data: /p/1 }]
      - A gets: { data: /p/1, incomingFaceId: $B }

  incoming-face-from-a-peer-is-ignored:
    says: >-
      A packet on which a peer has put an IncomingFaceId is forwarded, and the true face is told.
    level: should
    source: nfd-source#daemon/face/generic-link-service.cpp
    faces: { A: { localFields: true }, B: { localFields: true } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, incomingFaceId: $C }
      - B gets: { interest: /p/1, incomingFaceId: $A }
      - B sends: { data: /p/1, incomingFaceId: $C }
      - A gets: { data: /p/1, incomingFaceId: $B }

  incoming-face-without-local-fields-is-ignored:
    says: With local fields off, a packet that has an IncomingFaceId is forwarded without it.
    level: should
    source: nfd-source#daemon/face/generic-link-service.cpp
    needs: local-fields
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, incomingFaceId: $C }
      - B gets: { interest: /p/1, incomingFaceId: absent }
      - B sends: { data: /p/1, incomingFaceId: $C }
      - A gets: { data: /p/1, incomingFaceId: absent }

  incoming-face-does-not-redirect-a-command:
    says: A command that means its own face is not turned to another by an IncomingFaceId.
    level: should
    source:
      - nfd-source#daemon/face/generic-link-service.cpp
      - nfd-source#daemon/mgmt/rib-manager.cpp
    faces: { A: { localFields: true } }
    steps:
      - A sends: { command: rib/register, name: /p, incomingFaceId: $C }
      - A gets: { status: 200, faceId: $A }

  local-fields-can-be-switched-off:
    says: Once local fields are off again, IncomingFaceId is no longer sent.
    level: must
    source: devguide#generic-link-service
    faces: { B: { localFields: true } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1, incomingFaceId: $A }
      - B commands: { command: faces/update, flags: 0, mask: 1 }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2, incomingFaceId: absent }

  no-cache-is-obeyed:
    says: Data with the policy NoCache is delivered, but not cached.
    level: must
    source: [devguide#ndnlp, nfd-source#daemon/face/generic-link-service.cpp]
    needs: cache
    faces: { B: { localFields: true } }
    routes: { /p: B }
    steps:
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }]
      - B sends: [{ data: /p/1, cachePolicy: NoCache }, { data: /p/2 }]
      - A gets: [{ data: /p/1 }, { data: /p/2 }]
      - C sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - B gets: { interest: /p/1 }
      - C gets: { data: /p/2 }

  no-cache-needs-no-local-fields:
    says: NoCache is no privilege, and is obeyed with local fields off.
    level: nfd
    source: [nfd-source#daemon/face/generic-link-service.cpp, redmine#3966]
    needs: [cache, local-fields]
    routes: { /p: B }
    steps:
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }]
      - B sends: [{ data: /p/1, cachePolicy: NoCache }, { data: /p/2 }]
      - A gets: [{ data: /p/1 }, { data: /p/2 }]
      - C sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - B gets: { interest: /p/1 }
      - C gets: { data: /p/2 }

  cache-policy-is-not-passed-on:
    says: CachePolicy is an instruction to one forwarder, and does not reach the downstream.
    level: nfd
    source: nfd-source#daemon/face/generic-link-service.cpp
    faces: { A: { localFields: true }, B: { localFields: true } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, cachePolicy: NoCache }
      - A gets: { data: /p/1, cachePolicy: absent }

  cache-policy-on-an-interest-is-refused:
    says: An Interest with a CachePolicy is dropped.
    level: nfd
    source: nfd-source#daemon/face/generic-link-service.cpp
    faces: { A: { localFields: true } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, cachePolicy: NoCache }
      - B gets: nothing
      - A sends: { interest: /p/1, as: good }
      - B gets: good

  unknown-cache-policy-is-refused:
    says: Data whose CachePolicy is empty or of an unknown type is dropped.
    level: nfd
    source: nfd-source#daemon/face/generic-link-service.cpp
    packets: { answer: { data: /p/1 } }
    faces: { B: { localFields: true } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends:
          tlv: { LpPacket: [CachePolicy: { CachePolicyType: 07 }, Fragment: { packet: answer }] }
      - B sends: { tlv: { LpPacket: [CachePolicy: "", Fragment: { packet: answer }] } }
      - A gets: nothing
      - B sends: answer
      - A gets: answer

  nack-with-a-field-of-another-packet-is-refused:
    says: >-
      A Nack with CachePolicy, NonDiscovery, a prefix announcement or NextHopFaceId is dropped, and
      one with IncomingFaceId is taken.
    level: nfd
    source: nfd-source#daemon/face/generic-link-service.cpp
    faces: { B: { localFields: true } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends:
          - { nack: /p/1, reason: NoRoute, cachePolicy: 1 }
          - { nack: /p/1, reason: NoRoute, nonDiscovery: true }
          - { nack: /p/1, reason: NoRoute, prefixAnnouncement: /p }
          - { nack: /p/1, reason: NoRoute, nextHopFaceId: $A }
      - A gets: nothing
      - B sends: { nack: /p/1, reason: Congestion, incomingFaceId: $C }
      - A gets: { nack: /p/1, reason: Congestion }
