# CongestionMark: carried through the forwarder, and set when a queue stays long. Any value
# above 0 is a mark, and 0 is none.
format: 1
area: lp
cases:
  congestion-mark-travels-with-data:
    says: A mark on Data reaches the downstream, and is not put on the next Data.
    level: must
    source: [devguide#ndnlp, nfd-source#daemon/face/generic-link-service.cpp]
    needs: congestion-marks
    routes: { /p: B }
    steps:
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }]
      - B sends: [{ data: /p/1, congestionMark: 1 }, { data: /p/2 }]
      - A gets:
          - { data: /p/1, congestionMark: { min: 1 } }
          - { data: /p/2, congestionMark: { is: 0, optional: true } }

  congestion-mark-travels-with-an-interest:
    says: A mark on an Interest reaches the upstream, and is not put on the next Interest.
    level: must
    source: [devguide#ndnlp, nfd-source#daemon/face/generic-link-service.cpp]
    needs: congestion-marks
    routes: { /p: B }
    steps:
      - A sends: [{ interest: /p/1, congestionMark: 1 }, { interest: /p/2 }]
      - B gets:
          - { interest: /p/1, congestionMark: { min: 1 } }
          - { interest: /p/2, congestionMark: { is: 0, optional: true } }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1, congestionMark: { observe: markOnData } }

  congestion-mark-of-zero-is-no-congestion:
    says: A packet with a mark of 0 is forwarded, and does not become a marked one.
    level: must
    source: devguide#ndnlp
    needs: congestion-marks
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, congestionMark: 0 }
      - B gets: { interest: /p/1, congestionMark: { is: 0, optional: true } }
      - B sends: { data: /p/1, congestionMark: 0 }
      - A gets: { data: /p/1, congestionMark: { is: 0, optional: true } }

  congestion-mark-keeps-its-value:
    says: A mark keeps its value, and one on an Interest does not come back on the Data.
    level: nfd
    source: [devguide#ndnlp, nfd-source#daemon/face/generic-link-service.cpp]
    needs: congestion-marks
    routes: { /p: B }
    steps:
      - A sends: [{ interest: /p/1, congestionMark: 0x100000002 }, { interest: /p/2 }]
      - B gets:
          - { interest: /p/1, congestionMark: 0x100000002 }
          - { interest: /p/2, congestionMark: absent }
      - B sends: [{ data: /p/2, congestionMark: 1 }, { data: /p/1 }]
      - A gets: [{ data: /p/2, congestionMark: 1 }, { data: /p/1, congestionMark: absent }]

  congestion-mark-reaches-each-downstream:
    says: Each downstream of aggregated Interests gets the mark.
    level: must
    source: [devguide#ndnlp, nfd-source#daemon/face/generic-link-service.cpp]
    needs: congestion-marks
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1 }
      - B may get: { interest: /p/1 }
      - B sends: { data: /p/1, congestionMark: 1 }
      - A gets: { data: /p/1, congestionMark: { min: 1 } }
      - C gets: { data: /p/1, congestionMark: { min: 1 } }

  marked-data-is-cached:
    says: A mark does not keep Data out of the cache.
    level: should
    source: [devguide#ndnlp, nfd-source#daemon/face/generic-link-service.cpp]
    needs: [congestion-marks, cache]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, congestionMark: 1 }
      - A gets: { data: /p/1, congestionMark: { min: 1 } }
      - C sends: { interest: /p/1 }
      - C gets: { data: /p/1, congestionMark: { observe: markFromCache } }

  marked-nack-is-accepted:
    says: A mark on a Nack does not keep it from the downstream.
    level: must
    source: [devguide#ndnlp, nfd-source#daemon/face/generic-link-service.cpp]
    needs: congestion-marks
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: Congestion, congestionMark: 1 }
      - A gets: { nack: /p/1, reason: Congestion, congestionMark: { observe: mark } }

  long-queue-is-marked:
    says: >-
      A packet is marked when the send queue has been over the threshold for an interval, and no
      longer once it has drained.
    level: nfd
    source: nfd-source#daemon/face/generic-link-service.cpp
    faces: { B: unix }
    needs: congestion-marks
    routes: { /p: B }
    steps:
      - B commands:
          command: faces/update
          flags: 4
          mask: 4
          baseCongestionMarkingInterval: 1000000 # nanoseconds
          defaultCongestionThreshold: 20000
      - A sends: { interest: /p/first }
      - B gets: { interest: /p/first, congestionMark: absent }
      - B pauses
      - repeat: { times: 80, steps: [A sends: { interest: /p/queue/$i, size: 8000 }] }
      - wait: { past: 1ms }
      - A sends: { interest: /p/last }
      - B resumes
      - B collects: { interest: { startsWith: /p/queue }, times: 80 }
      - B gets: { interest: /p/last, congestionMark: 1 }
      - A sends: { interest: /p/after }
      - B gets: { interest: /p/after, congestionMark: absent }

  marking-can-be-switched-off:
    says: With congestion marking off, a long send queue marks nothing.
    level: nfd
    source: nfd-source#daemon/face/generic-link-service.cpp
    faces: { B: unix }
    needs: congestion-marks
    routes: { /p: B }
    steps:
      - B commands:
          command: faces/update
          flags: 0
          mask: 4
          baseCongestionMarkingInterval: 1000000 # nanoseconds
          defaultCongestionThreshold: 20000
      - A sends: { interest: /p/first }
      - B gets: { interest: /p/first, congestionMark: absent }
      - B pauses
      - repeat: { times: 80, steps: [A sends: { interest: /p/queue/$i, size: 8000 }] }
      - wait: { past: 1ms }
      - A sends: { interest: /p/last }
      - B resumes
      - B collects: { interest: { startsWith: /p/queue }, congestionMark: absent, times: 80 }
      - B gets: { interest: /p/last, congestionMark: absent }

  received-mark-passes-a-face-that-does-not-mark:
    says: A face whose own marking is switched off still passes on the marks that others have set.
    level: nfd
    source: nfd-source#daemon/face/generic-link-service.cpp
    needs: congestion-marks
    routes: { /p: B }
    steps:
      - A commands: { command: faces/update, flags: 0, mask: 4 }
      - B commands: { command: faces/update, flags: 0, mask: 4 }
      - A sends: { interest: /p/1, congestionMark: 1 }
      - B gets: { interest: /p/1, congestionMark: 1 }
      - B sends: { data: /p/1, congestionMark: 1 }
      - A gets: { data: /p/1, congestionMark: 1 }

  marks-are-an-interval-apart:
    says: >-
      The first mark comes an interval after the queue has grown long, and the next
      one later again. When the queue has drained, it all starts anew.
    level: nfd
    source: nfd-source#daemon/face/generic-link-service.cpp
    faces: { B: unix }
    needs: congestion-marks
    routes: { /p: B }
    margin: 500ms
    steps:
      - B commands:
          command: faces/update
          flags: 4
          mask: 4
          baseCongestionMarkingInterval: 2000000000 # nanoseconds
          defaultCongestionThreshold: 20000
      - B pauses
      - repeat: { times: 80, steps: [A sends: { interest: /p/queue/$i, size: 8000 }] }
      - wait: 1s
      - A sends: { interest: /p/early }
      - wait: 1050ms
      - A sends: [{ interest: /p/first }, { interest: /p/between }]
      - wait: 1450ms
      - A sends: { interest: /p/second }
      - B resumes
      - B collects: { interest: { startsWith: /p/queue }, congestionMark: absent, times: 80 }
      - B gets:
          - { interest: /p/early, congestionMark: absent }
          - { interest: /p/first, congestionMark: 1 }
          - { interest: /p/between, congestionMark: absent }
          - { interest: /p/second, congestionMark: 1 }
      - wait: 1200ms
      - A sends: { interest: /p/drained }
      - B gets: { interest: /p/drained, congestionMark: absent }
      - B pauses
      - repeat: { times: 80, steps: [A sends: { interest: /p/again/$i, size: 8000 }] }
      - B resumes
      - B collects: { interest: { startsWith: /p/again }, congestionMark: absent, times: 80 }

  mark-is-passed-on-beside-a-cache-policy:
    says: >-
      Data keeps its CongestionMark when it also has a CachePolicy.
    level: nfd
    source: nfd-source#daemon/face/generic-link-service.cpp
    needs: congestion-marks
    faces: { B: { localFields: true } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, cachePolicy: 1, congestionMark: 1 }
      - A gets: { data: /p/1, congestionMark: 1 }
