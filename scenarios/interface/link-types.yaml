# What forwarding does differently on a face with many peers.
format: 1
area: interface
cases:
  multi-access-face-gets-no-nack:
    says: No Nack is sent on a multi-access or an ad hoc face, for want of a route or for a loop.
    level: nfd
    source: [devguide#interest-loop-pipeline, devguide#outgoing-nack-pipeline]
    sweep: { adHoc: [no, yes] }
    config: {
      interfaces: { eth0: {} },
      nfdConf: { face_system: { udp: { mcast_ad_hoc: $adHoc } } },
    }
    faces: { M: udp-multicast }
    routes: { /p: B }
    steps:
      - M sends: { interest: /none/1 }
      - M gets: nothing
      - A sends: { interest: /p/1, nonce: 1 }
      - B gets: { interest: /p/1 }
      - M sends: { interest: /p/1, nonce: 1 }
      - M gets: nothing
      - M sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - B sends: { nack: /p/2, reason: Congestion }
      - M gets: nothing
      - A reads: { dataset: faces/list, has: { faceId: $M, nOutNacks: 0 } }

  multi-access-nack-is-ignored:
    says: A Nack from a multi-access or an ad hoc face is dropped, since another host may answer.
    level: nfd
    source: devguide#incoming-nack-pipeline
    sweep: { adHoc: [no, yes] }
    config:
      interfaces: { eth0: {} }
      nfdConf: { face_system: { ether: { mcast_ad_hoc: $adHoc } } }
    faces: { M: ether-multicast, N: ether-multicast }
    routes: { /p: M }
    steps:
      - A sends: { interest: /p/1 }
      - M gets: { interest: /p/1 }
      - N gets: { interest: /p/1 }
      - M sends: { nack: /p/1, reason: NoRoute }
      - A gets: nothing
      - N sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A reads: { dataset: faces/list, has: { faceId: $M, nInNacks: 1 } }

  multi-access-same-nonce-is-a-loop:
    says: On a multi-access face, the same Nonce again is a loop, and not a retransmission.
    level: nfd
    source: [devguide#incoming-interest-pipeline, redmine#3888]
    config: { interfaces: { eth0: {} } }
    faces: { M: udp-multicast }
    routes: { /p: B }
    steps:
      - M sends: { interest: /p/1, nonce: 1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 10ms }
      - M sends: { interest: /p/1, nonce: 1 }
      - B gets: nothing
      - M sends: { interest: /p/1, nonce: 2 }
      - B gets: { interest: /p/1, nonce: 2 }

  multi-access-packets-do-not-go-back:
    says: Neither an Interest nor Data goes back to the multi-access face that it came from.
    level: nfd
    source: [devguide#incoming-data-pipeline, devguide#udp-multicast-transport]
    config: { interfaces: { eth0: {} } }
    faces: { M: udp-multicast }
    strategies: { /p: multicast }
    routes: { /p: [M, B] }
    steps:
      - M sends: [{ interest: /p/1 }, { interest: /p/2 }, { interest: /p/2, canBePrefix: true }]
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }, { interest: /p/2 }]
      - M sends: [{ data: /p/1 }, { data: /p/2 }]
      - M gets: nothing

  ad-hoc-interest-may-go-back:
    says: A strategy may send an Interest back to the ad hoc face that it came from.
    level: nfd
    source: [devguide#ethernet-multicast-transport, devguide#udp-multicast-transport]
    config:
      interfaces: { eth0: {} }
      nfdConf: { face_system: { udp: { mcast_ad_hoc: yes }, ether: { mcast_ad_hoc: yes } } }
    faces: { M: udp-multicast, E: ether-multicast }
    strategies: { /best: best-route, /multi: multicast, /asf: asf, /learn: self-learning }
    routes: { /best: M, /multi: E, /asf: M }
    steps:
      - A reads:
          dataset: faces/list
          has: [{ faceId: $M, linkType: ad-hoc }, { faceId: $E, linkType: ad-hoc }]
      - M sends: [{ interest: /best/1 }, { interest: /asf/1 }]
      - M gets: [{ interest: /best/1 }, { interest: /asf/1 }]
      - E sends: { interest: /multi/1 }
      - E gets: { interest: /multi/1 }
      - M sends: { interest: /learn/1 }
      - M gets: { interest: /learn/1 }
      - E gets: { interest: /learn/1 }

  ad-hoc-data-may-go-back:
    says: Data goes back to the ad hoc face that it came from, if it satisfies one entry or several.
    level: nfd
    source: [devguide#incoming-data-pipeline, devguide#udp-multicast-transport]
    config: { interfaces: { eth0: {} }, nfdConf: { face_system: { udp: { mcast_ad_hoc: yes } } } }
    faces: { M: udp-multicast }
    routes: { /p: B }
    steps:
      - M sends: [{ interest: /p/1 }, { interest: /p/2 }, { interest: /p/2, canBePrefix: true }]
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }, { interest: /p/2 }]
      - M sends: { data: /p/1 }
      - M gets: { data: /p/1 }
      - M sends: { data: /p/2 }
      - M gets: { data: /p/2 }

  ad-hoc-face-has-no-nacks:
    says: >-
      An ad hoc face gets no Nack, for want of a route or for a loop, its own Nack is ignored, and the
      same Nonce from it is a loop.
    level: nfd
    source: [devguide#outgoing-nack-pipeline, devguide#incoming-nack-pipeline]
    config: { interfaces: { eth0: {} }, nfdConf: { face_system: { udp: { mcast_ad_hoc: yes } } } }
    faces: { M: udp-multicast }
    routes: { /p: B, /q: M }
    steps:
      - M sends: [{ interest: /none }, { interest: /p/1, nonce: 7 }]
      - B gets: { interest: /p/1 }
      - wait: { past: 10ms }
      - M sends: { interest: /p/1, nonce: 7 }
      - B sends: { nack: /p/1, reason: Congestion }
      - M gets: nothing
      - A sends: { interest: /q/1 }
      - M gets: { interest: /q/1 }
      - M sends: { nack: /q/1, reason: Congestion }
      - A gets: nothing
