format: 1
area: mgmt
# Face flags: 1 is local fields, 2 is reliability and 4 is congestion marking.
cases:
  faces-update-defaults-to-the-sender:
    says: With no FaceId or FaceId 0, faces/update describes the sender and changes nothing.
    level: must
    source: devguide#face-management
    steps:
      - A sends: { command: faces/update }
      - A gets: { status: 200, faceId: $A, facePersistency: present, flags: { save: flags } }
      - A sends: { command: faces/update, faceId: 0 }
      - A gets: { status: 200, faceId: $A, flags: $flags }

  faces-update-changes-the-named-face:
    says: faces/update changes the face that it names, not the one that sent it.
    level: must
    source: nfd-mgmt#FaceMgmt
    needs: local-fields
    steps:
      - A commands: { command: faces/update, faceId: $B, flags: 1, mask: 1 }
      - A reads:
          dataset: faces/list
          has:
            - { faceId: $A, flags: { mask: 1, is: 0 } }
            - { faceId: $B, flags: { mask: 1, is: 1 } }

  faces-update-mask-selects-the-flags:
    says: faces/update sets or clears the flags in the Mask, and leaves the others as they are.
    level: must
    source: [devguide#face-management, nfd-source#ndn-cxx/mgmt/nfd/control-command.cpp]
    needs: local-fields
    steps:
      - A sends: { command: faces/update, faceId: $B, flags: 1, mask: 1 }
      - A gets: { status: 200, flags: { mask: 1, is: 1 } }
      - A sends: { command: faces/update, faceId: $B, flags: 0, mask: 4 }
      - A gets: { status: 200, flags: { mask: 5, is: 1 } }
      - A sends: { command: faces/update, faceId: $B, flags: 4, mask: 1 }
      - A gets: { status: 200, flags: { mask: 5, is: 0 } }
      - A sends: { command: faces/update, faceId: $B, flags: 3, mask: 4 }
      - A gets: { status: 200, flags: { mask: 7, is: 0 } }

  faces-update-ignores-unknown-flags:
    says: Flag bits that have no meaning are neither refused nor kept.
    level: nfd
    source: nfd-source#daemon/mgmt/face-manager.cpp
    steps:
      - A sends: { command: faces/update, faceId: $B, flags: 0xff00, mask: 0xffff }
      - A gets: { status: 200, flags: 0 }

  faces-update-congestion-settings:
    says: faces/update switches congestion marking on, and sets its interval and its threshold.
    level: nfd
    source: nfd-docs#manpages/nfdc-face.rst
    needs: congestion-marks
    steps:
      - A commands: { command: faces/update, faceId: $B, flags: 0, mask: 4 }
      - A commands:
          command: faces/update
          faceId: $B
          flags: 4
          mask: 4
          baseCongestionMarkingInterval: 50000000
          defaultCongestionThreshold: 10000
      - A reads:
          dataset: faces/list
          has:
            faceId: $B
            flags: 4
            baseCongestionMarkingInterval: 50000000
            defaultCongestionThreshold: 10000

  faces-update-persistency:
    says: faces/update changes the persistency of a UDP face.
    level: must
    source: [devguide#face-management, devguide#udp-unicast-transport]
    faces: { U: udp }
    steps:
      - A sends: { command: faces/update, faceId: $U, facePersistency: permanent }
      - A gets: { status: 200, facePersistency: permanent }
      - A sends: { command: faces/update, faceId: $U, facePersistency: persistent }
      - A gets: { status: 200, facePersistency: persistent }
      - A reads: { dataset: faces/list, has: { faceId: $U, facePersistency: persistent } }

  faces-update-persistency-ends-the-expiry:
    says: An on-demand UDP face that is made persistent no longer has a time to expire.
    level: nfd
    source: [nfd-source#daemon/face/unicast-udp-transport.cpp, redmine#3381]
    faces: { U: udp }
    steps:
      - A reads:
          dataset: faces/list
          has: { faceId: $U, facePersistency: on-demand, expirationPeriod: present }
      - A commands: { command: faces/update, faceId: $U, facePersistency: persistent }
      - A reads: { dataset: faces/list, has: { faceId: $U, expirationPeriod: absent } }

  faces-update-unix-face-stays-on-demand:
    says: Another persistency for a Unix face fails with 409, and the answer names that field.
    level: nfd
    source: [devguide#unix-stream-transport, devguide#face-management]
    faces: { U: unix }
    steps:
      - A sends: { command: faces/update, faceId: $U, facePersistency: permanent }
      - A gets: { status: 409, facePersistency: permanent }
      - A commands: { command: faces/update, faceId: $U, facePersistency: on-demand }

  faces-update-unassigned-persistency:
    says: A Unix face does not take a FacePersistency that has no meaning.
    level: nfd
    source: nfd-source#daemon/face/transport.cpp
    needs: private
    faces: { U: unix }
    steps:
      - A sends: { command: faces/update, faceId: $U, facePersistency: 3 }
      - A gets: { status: { oneOf: [400, 409], observe: status } }
      - A reads: { dataset: faces/list, has: { faceId: $U, facePersistency: { max: 2 } } }

  faces-update-local-fields-need-a-local-face:
    says: Local fields for a non-local face fail with 409, while switching them off succeeds.
    level: must
    source: [devguide#face-management, devguide#generic-link-service]
    needs: local-fields
    faces: { R: remote }
    steps:
      - A sends: { command: faces/update, faceId: $R, flags: 1, mask: 1 }
      - A gets: { status: 409, flags: 1 }
      - A commands: { command: faces/update, faceId: $R, flags: 0, mask: 1 }

  faces-update-is-all-or-nothing:
    says: A faces/update with one impossible field changes none of the others.
    level: must
    source: devguide#face-management
    needs: [local-fields, fragmentation]
    faces: { R: remote }
    steps:
      - A sends: { command: faces/update, faceId: $R, mtu: 1200, flags: 1, mask: 1 }
      - A gets: { status: 409, mtu: absent }
      - A reads: { dataset: faces/list, has: { faceId: $R, mtu: { not: 1200 } } }

  faces-update-smallest-mtu:
    says: A UDP face takes an MTU of 64; one of 63 fails with 409.
    level: nfd
    source: nfd-source#daemon/face/generic-link-service.cpp
    needs: fragmentation
    faces: { U: { transport: udp, probed: false } }
    steps:
      - A sends: { command: faces/update, faceId: $U, mtu: 63 }
      - A gets: { status: 409, mtu: 63 }
      - A sends: { command: faces/update, faceId: $U, mtu: 64 }
      - A gets: { status: 200, mtu: 64 }

  faces-update-largest-mtu-lifts-the-limit:
    says: The largest Mtu takes an earlier limit away, and the face reports the largest packet size.
    level: nfd
    source: nfd-docs#manpages/nfdc-face.rst
    alone: true
    faces: { U: { transport: udp, mtu: 1200, probed: false } }
    routes: { /p: U }
    steps:
      - A commands: { command: faces/update, faceId: $U, mtu: 18446744073709551615 }
      - A sends: { interest: /p/1, size: 2000 }
      - U gets: { interest: /p/1, fragments: 1 }
      - A reads: { dataset: faces/list, has: { faceId: $U, mtu: 8800 } }

  faces-update-mtu-zero-leaves-the-face-working:
    says: A face goes on carrying packets after it has been asked for an MTU of 0.
    level: should
    source: [nfd-docs#manpages/nfdc-face.rst, nfd-source#daemon/face/generic-link-service.cpp]
    needs: fragmentation
    alone: true
    faces: { U: { transport: udp, probed: false } }
    routes: { /p: U }
    steps:
      - A sends: { command: faces/update, faceId: $U, mtu: 0 }
      - A gets: { status: { observe: status } }
      - A sends: { interest: /p/1, size: 2000 }
      - U gets: { interest: /p/1 }

  faces-update-stream-has-no-mtu:
    says: An MTU for a Unix or TCP face fails with 409.
    level: nfd
    source: nfd-source#daemon/face/generic-link-service.cpp
    transports: [unix, tcp]
    steps:
      - A sends: { command: faces/update, faceId: $B, mtu: 1200 }
      - A gets: { status: 409, mtu: 1200 }

  faces-update-closed-face:
    says: faces/update for a face that does not exist fails with 404.
    level: must
    source: devguide#face-management
    steps:
      - B closes
      - A sends: { command: faces/update, faceId: $B, flags: 0, mask: 1 }
      - A gets: { status: 404 }

  faces-update-refusal-names-what-is-wrong:
    says: The answer 409 holds each value that was refused, and no other.
    level: nfd
    source: devguide#face-management
    faces: { U: udp }
    steps:
      - A sends: { command: faces/update, facePersistency: permanent, mtu: 1000 }
      - A gets: { status: 409, facePersistency: permanent, mtu: 1000, flags: absent }
      - A sends:
          {
            command: faces/update,
            faceId: $U,
            flags: 1,
            mask: 1,
            mtu: 1000,
            facePersistency: permanent,
          }
      - A gets: { status: 409, flags: 1, mask: 1, mtu: absent, facePersistency: absent }

  faces-update-keeps-what-it-does-not-name:
    says: An update leaves the other settings of a face as they are, and its answer has them all.
    level: nfd
    source: [nfd-mgmt#FaceMgmt, devguide#face-management]
    faces: { U: { transport: udp, mtu: 1000, probed: false } }
    steps:
      - A commands:
          command: faces/update
          faceId: $U
          flags: 2
          mask: 6
          facePersistency: permanent
          baseCongestionMarkingInterval: 7000000
          defaultCongestionThreshold: 7000
      - A sends: { command: faces/update, faceId: $U }
      - A gets:
          status: 200
          faceId: $U
          flags: 2
          mask: absent
          mtu: 1000
          facePersistency: permanent
          baseCongestionMarkingInterval: 7000000
          defaultCongestionThreshold: 7000

  faces-update-takes-each-congestion-setting-alone:
    says: >-
      faces/update sets the marking interval or the threshold, also to 0, and keeps the other.
    level: nfd
    source: nfd-docs#manpages/nfdc-face.rst
    needs: congestion-marks
    steps:
      - A commands: {
          command: faces/update,
          faceId: $B,
          baseCongestionMarkingInterval: 7000,
          defaultCongestionThreshold: 9000,
        }
      - A sends: { command: faces/update, faceId: $B, defaultCongestionThreshold: 0 }
      - A gets: { status: 200, baseCongestionMarkingInterval: 7000, defaultCongestionThreshold: 0 }
      - A sends: { command: faces/update, faceId: $B, defaultCongestionThreshold: 9000 }
      - A gets: { status: 200, defaultCongestionThreshold: 9000 }
      - A sends: { command: faces/update, faceId: $B, baseCongestionMarkingInterval: 0 }
      - A gets: { status: 200, baseCongestionMarkingInterval: 0, defaultCongestionThreshold: 9000 }

  faces-update-refusal-keeps-the-persistency:
    says: >-
      A faces/update that is refused for its Mtu or its flags does not change the persistency.
    level: nfd
    source: nfd-source#daemon/mgmt/face-manager.cpp
    needs: [local-fields, fragmentation]
    faces: { R: remote }
    steps:
      - A reads: {
          dataset: faces/query,
          filter: { faceId: $R },
          has: { facePersistency: { save: before } },
        }
      - A sends: { command: faces/update, faceId: $R, facePersistency: permanent, mtu: 1 }
      - A gets: { status: 409 }
      - A sends: {
          command: faces/update,
          faceId: $R,
          facePersistency: permanent,
          flags: 1,
          mask: 1,
        }
      - A gets: { status: 409 }
      - A reads: { dataset: faces/query, filter: { faceId: $R }, has: { facePersistency: $before } }

  faces-update-ends-a-face-that-is-down:
    says: >-
      A permanent TCP face that has lost its connection is closed when it is made persistent or
      on-demand.
    level: nfd
    source: nfd-source#daemon/face/tcp-transport.cpp
    sweep: { persistency: [persistent, on-demand] }
    faces: { L: { transport: tcp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri, facePersistency: permanent }
      - A gets: { status: 200, faceId: { save: id } }
      - L connects
      - L stops
      - wait: { past: 50ms }
      - A sends: { command: faces/update, faceId: $id, facePersistency: $persistency }
      - A gets: { status: 200 }
      - A reads: { dataset: faces/query, filter: { faceId: $id }, count: 0, within: 500ms }
