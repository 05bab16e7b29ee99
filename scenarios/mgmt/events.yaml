format: 1
area: mgmt
# Each case runs alone, since every face makes events. A subscriber first waits until the events of
# the set-up are stale, which in NFD takes a second.
cases:
  events-announce-a-new-face:
    says: A waiting subscriber to faces/events hears of a face that is created.
    level: must
    source: [nfd-mgmt#FaceMgmt, nfd-mgmt#Notification]
    alone: true
    faces: { T: tcp }
    steps:
      - wait: { past: 1s }
      - A sends: { interest: /localhost/nfd/faces/events, canBePrefix: true, mustBeFresh: true }
      - A gets: nothing
      - T connects
      - A gets:
          event: created
          faceId: $T
          uri: $T_uri
          freshnessPeriod: { observe: freshnessPeriod }

  events-announce-a-new-application:
    says: The event for a new local face has its FaceId and its scope.
    level: must
    source: [nfd-mgmt#FaceMgmt, devguide#face-management]
    alone: true
    steps:
      - wait: { past: 1s }
      - A sends: { interest: /localhost/nfd/faces/events, canBePrefix: true, mustBeFresh: true }
      - A gets: nothing
      - B connects
      - A gets: { event: created, faceId: $B, faceScope: local }

  events-announce-a-closed-face:
    says: Every waiting subscriber to faces/events hears of a face that is destroyed.
    level: must
    source: [nfd-mgmt#FaceMgmt, nfd-mgmt#Notification]
    alone: true
    steps:
      - wait: { past: 1s }
      - A sends: { interest: /localhost/nfd/faces/events, canBePrefix: true, mustBeFresh: true }
      - C sends: { interest: /localhost/nfd/faces/events, canBePrefix: true, mustBeFresh: true }
      - B closes
      - A gets: { event: destroyed, faceId: $B }
      - C gets: { event: destroyed, faceId: $B }

  events-are-numbered-in-sequence:
    says: Each notification has the sequence number after that of the one before.
    level: should
    source: nfd-mgmt#Notification
    alone: true
    steps:
      - wait: { past: 1s }
      - A sends: { interest: /localhost/nfd/faces/events, canBePrefix: true, mustBeFresh: true }
      - B closes
      - A gets: { event: destroyed, faceId: $B, sequenceNum: { save: first } }
      - wait: { past: 1s }
      - A sends: { interest: /localhost/nfd/faces/events, canBePrefix: true, mustBeFresh: true }
      - C closes
      - A gets: { event: destroyed, faceId: $C, sequenceNum: { is: $first, plus: 1 } }

  events-can-be-fetched-later:
    says: A notification that was sent while nobody waited can be fetched by its number.
    level: nfd
    source: [nfd-mgmt#Notification, nfd-source#ndn-cxx/mgmt/dispatcher.cpp]
    alone: true
    config: { csCapacity: 0 }
    steps:
      - B closes
      - A sends: { interest: /localhost/nfd/faces/events/seq=1 }
      - A gets: { event: { oneOf: [created, destroyed] }, sequenceNum: 1 }

  events-announce-a-lost-connection:
    says: When a permanent face loses its connection, the event is Down, not Destroyed.
    level: should
    source: [devguide#face-management, devguide#tcp-transport]
    faces: { L: { transport: tcp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri, facePersistency: permanent }
      - A gets: { status: 200, faceId: { save: id }, flags: { save: flags } }
      - L connects
      - wait: { past: 1s }
      - A sends: { interest: /localhost/nfd/faces/events, canBePrefix: true, mustBeFresh: true }
      - L closes
      - A gets: { event: down, faceId: $id, facePersistency: permanent, flags: $flags }
