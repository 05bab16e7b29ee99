# What the counters make of packets that go no further.
format: 1
area: mgmt
cases:
  faces-count-no-refused-packet:
    says: A packet that is refused for its link fields is counted in octets alone.
    level: nfd
    source: [nfd-mgmt#FaceMgmt, nfd-source#daemon/face/generic-link-service.cpp]
    needs: [private, nack]
    faces: { C: { probed: false } }
    steps:
      - A reads:
          dataset: faces/query
          filter: { faceId: $C }
          has: { nInInterests: { save: interests } }
      - C sends:
          - { interest: /p/1, nextHopFaceId: $A }
          - { interest: /p/2, cachePolicy: 1 }
          - { interest: /p/3, prefixAnnouncement: /p }
          - { data: /p/4, nextHopFaceId: $A }
          - { data: /p/5, nonDiscovery: true }
          - { nack: /p/6, nextHopFaceId: $A }
          - { nack: /p/7, cachePolicy: 1 }
          - { nack: /p/8, nonDiscovery: true }
          - { nack: /p/9, prefixAnnouncement: /p }
      - A reads:
          dataset: faces/query
          filter: { faceId: $C }
          has:
            nInInterests: $interests
            nInData: 0
            nInNacks: 0
            nOutNacks: 0
            nInBytes: { save: octets }
      - C sends: { idle: true }
      - A reads:
          dataset: faces/query
          filter: { faceId: $C }
          has: { nInBytes: { is: $octets, plus: 2 } }

  faces-count-what-forwarding-drops:
    says: >-
      A packet that forwarding drops counts as received, and one that it holds back does not count as
      sent.
    level: nfd
    source: [nfd-mgmt#FaceMgmt, nfd-source#daemon/fw/forwarder.cpp]
    needs: private
    faces: { R: { transport: remote, probed: false } }
    routes: { /p: R }
    steps:
      - A reads:
          dataset: faces/query
          filter: { faceId: $R }
          has: { nInInterests: { save: interests }, nOutData: { save: data } }
      - A sends: { interest: /p/1, hopLimit: 1 }
      - R sends:
          - { interest: /q/1, hopLimit: 0 }
          - { interest: /localhost/q/2 }
          - { data: /q/3 }
          - { data: /localhost/q/4 }
          - { nack: /q/5, reason: NoRoute }
      - A reads:
          dataset: faces/query
          filter: { faceId: $R }
          has:
            nInInterests: { is: $interests, plus: 2 }
            nInData: 2
            nInNacks: 1
            nOutInterests: 0
            nOutData: $data
            nOutNacks: 0

  status-counts-what-forwarding-drops:
    says: The forwarder's totals count a dropped packet as received, and none of them as sent.
    level: nfd
    source: [nfd-mgmt#ForwarderStatus, nfd-source#daemon/fw/forwarder.cpp]
    alone: true
    faces: { R: remote }
    routes: { /p: R }
    # The harness's own packets add a few dozen to each total, and Nacks while its routes settle.
    steps:
      - A reads:
          dataset: status/general
          has:
            nInInterests: { save: inInterests }
            nOutInterests: { save: outInterests }
            nInData: { save: inData }
            nOutData: { save: outData }
            nOutNacks: { save: outNacks }
      - repeat:
          times: 100
          steps:
            - A sends:
                - { interest: /p/zero/$i, hopLimit: 0 }
                - { interest: /p/last/$i, hopLimit: 1 }
                - { data: /q/$i }
                - { nack: /q/$i, reason: NoRoute }
      - A reads:
          dataset: status/general
          has:
            nInInterests: { min: $inInterests, plus: 200 }
            nOutInterests: { max: $outInterests, plus: 50 }
            nInData: { min: $inData, plus: 100 }
            nOutData: { max: $outData, plus: 50 }
            nInNacks: 100
            nOutNacks: $outNacks
