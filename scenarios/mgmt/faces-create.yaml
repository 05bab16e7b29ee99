format: 1
area: mgmt
# Every URI here is that of a listening face of the case, or one that cannot be dialled.
cases:
  faces-create-tcp:
    says: faces/create connects to a TCP peer, and the new face carries packets both ways.
    level: must
    source: nfd-mgmt#FaceMgmt
    faces: { L: { transport: tcp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri }
      - A gets: { status: 200, faceId: { min: 1, save: id }, uri: $L_uri }
      - L connects
      - A commands: { command: rib/register, name: /p, faceId: $id }
      - A sends: { interest: /p/1 }
      - L gets: { interest: /p/1 }
      - L sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  faces-create-udp:
    says: faces/create makes a face to a UDP peer that carries packets both ways.
    level: must
    source: nfd-mgmt#FaceMgmt
    faces: { L: { transport: udp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri }
      - A gets: { status: 200, faceId: { min: 1, save: id }, uri: $L_uri }
      - A commands: { command: rib/register, name: /p, faceId: $id }
      - A sends: { interest: /p/1 }
      - L gets: { interest: /p/1 }
      - L sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  faces-create-defaults:
    says: Unless stated, a new face is persistent, and has neither local fields nor reliability.
    level: must
    source: nfd-docs#manpages/nfdc-face.rst
    faces: { L: { transport: udp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri }
      - A gets:
          status: 200
          facePersistency: persistent
          flags: { mask: 3, is: 0 }
          localUri: present
      - A reads:
          dataset: faces/list
          has: { uri: $L_uri, facePersistency: persistent, flags: { mask: 3, is: 0 } }

  faces-create-marks-congestion-by-default:
    says: Unless stated, a new UDP face marks congestion and has no time to expire.
    level: nfd
    source: nfd-docs#manpages/nfdc-face.rst
    faces: { L: { transport: udp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri }
      - A gets: { status: 200, flags: 4 }
      - A reads: { dataset: faces/list, has: { uri: $L_uri, flags: 4, expirationPeriod: absent } }

  faces-create-takes-settings:
    says: A new face has the persistency that the command states.
    level: must
    source: nfd-docs#manpages/nfdc-face.rst
    faces: { L: { transport: udp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri, facePersistency: permanent }
      - A gets: { status: 200, facePersistency: permanent }
      - A reads: { dataset: faces/list, has: { uri: $L_uri, facePersistency: permanent } }

  faces-create-takes-an-mtu:
    says: A new UDP face has the MTU that the command states.
    level: must
    source: nfd-docs#manpages/nfdc-face.rst
    needs: fragmentation
    faces: { L: { transport: udp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri, mtu: 1200 }
      - A gets: { status: 200, mtu: 1200 }
      - A reads: { dataset: faces/list, has: { uri: $L_uri, mtu: 1200 } }

  faces-create-takes-reliability:
    says: A new UDP face has reliability when the command asks for it.
    level: must
    source: nfd-docs#manpages/nfdc-face.rst
    needs: reliability
    faces: { L: { transport: udp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri, flags: 2, mask: 2 }
      - A gets: { status: 200, flags: { mask: 2, is: 2 } }
      - A reads: { dataset: faces/list, has: { uri: $L_uri, flags: { mask: 2, is: 2 } } }

  faces-create-takes-congestion-settings:
    says: A new face has the congestion flag, interval and threshold that the command states.
    level: nfd
    source: nfd-docs#manpages/nfdc-face.rst
    faces: { L: { transport: udp, listen: true } }
    steps:
      - A sends:
          command: faces/create
          uri: $L_uri
          flags: 0
          mask: 4
          baseCongestionMarkingInterval: 50000000
          defaultCongestionThreshold: 10000
      - A gets: { status: 200, flags: 0 }
      - A reads:
          dataset: faces/list
          has:
            uri: $L_uri
            flags: 0
            baseCongestionMarkingInterval: 50000000
            defaultCongestionThreshold: 10000

  faces-create-takes-each-congestion-setting-alone:
    says: A new face takes the marking interval or the threshold, and keeps the other's default.
    level: nfd
    source: nfd-docs#manpages/nfdc-face.rst
    needs: congestion-marks
    sweep:
      - { kind: udp, key: baseCongestionMarkingInterval, interval: 50000, threshold: 65536 }
      - { kind: udp, key: defaultCongestionThreshold, interval: 100000000, threshold: 50000 }
      - { kind: tcp, key: baseCongestionMarkingInterval, interval: 50000, threshold: 65536 }
      - { kind: tcp, key: defaultCongestionThreshold, interval: 100000000, threshold: 50000 }
    faces: { L: { transport: $kind, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri, $key: 50000 }
      - A gets: {
          status: 200,
          baseCongestionMarkingInterval: $interval,
          defaultCongestionThreshold: $threshold,
        }
      - A reads:
          dataset: faces/list
          has:
            uri: $L_uri
            baseCongestionMarkingInterval: $interval
            defaultCongestionThreshold: $threshold

  faces-create-twice:
    says: Creating a face that exists fails, and neither changes it nor makes another.
    level: must
    source: devguide#face-management
    faces: { L: { transport: udp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri }
      - A gets: { status: 200, faceId: { save: id } }
      - A sends: { command: faces/create, uri: $L_uri, facePersistency: permanent }
      - A gets: { status: { min: 400 } }
      - A reads:
          dataset: faces/query
          filter: { uri: $L_uri }
          has: { faceId: $id, facePersistency: persistent }
          count: 1

  faces-create-after-destroy:
    says: A destroyed face can be created again.
    level: must
    source: [nfd-mgmt#FaceMgmt, devguide#face-management]
    faces: { L: { transport: udp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri }
      - A gets: { status: 200, faceId: { save: id } }
      - A commands: { command: faces/destroy, faceId: $id }
      - A reads: { dataset: faces/list, within: 1s, lacks: { faceId: $id } }
      - A commands: { command: faces/create, uri: $L_uri }
      - A reads: { dataset: faces/list, has: { uri: $L_uri } }

  faces-persistent-face-ends-with-its-connection:
    says: A persistent TCP face is destroyed when its peer closes the connection.
    level: must
    source: [devguide#face, nfd-docs#manpages/nfdc-face.rst]
    faces: { L: { transport: tcp, listen: true } }
    steps:
      - A commands: { command: faces/create, uri: $L_uri, facePersistency: persistent }
      - L connects
      - L closes
      - A reads: { dataset: faces/list, within: 1s, lacks: { uri: $L_uri } }

  faces-permanent-face-outlives-its-connection:
    says: A permanent TCP face and its routes stay when its peer closes the connection.
    level: must
    source: [devguide#face, nfd-docs#manpages/nfdc-face.rst]
    faces: { L: { transport: tcp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri, facePersistency: permanent }
      - A gets: { status: 200, faceId: { save: id } }
      - L connects
      - A commands: { command: rib/register, name: /p, faceId: $id }
      - L closes
      - wait: 200ms
      - A reads: { dataset: faces/list, has: { faceId: $id } }
      - A reads: { dataset: rib/list, has: { name: /p, routes: [{ faceId: $id }] } }

  faces-permanent-face-connects-again:
    says: A permanent TCP face outlives its connection, dials again, and keeps its routes.
    level: should
    source: [devguide#tcp-transport, nfd-docs#manpages/nfdc-face.rst]
    faces: { L: { transport: tcp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri, facePersistency: permanent }
      - A gets: { status: 200, faceId: { save: id } }
      - L connects
      - A commands: { command: rib/register, name: /p, faceId: $id }
      - L closes
      - L connects
      - A gets: nothing
      - A sends: { interest: /p/1 }
      - L gets: { interest: /p/1 }
      # A timer that was to give up the attempt must not end the connection that it made.
      - wait: { past: 1s }
      - A sends: { interest: /p/2 }
      - L gets: { interest: /p/2 }

  faces-create-unreadable-uri:
    says: faces/create fails when its Uri is no FaceUri.
    level: must
    source: [nfd-mgmt#FaceMgmt, redmine#1414, redmine#1427]
    alone: false
    steps:
      - A sends: { command: faces/create, uri: "" }
      - A gets: { status: { min: 400, observe: empty } }
      - A sends: { command: faces/create, uri: no uri at all }
      - A gets: { status: { min: 400, observe: words } }
      - A sends: { command: faces/create, uri: "pigeon://" }
      - A gets: { status: { min: 400, observe: scheme } }

  faces-create-uri-not-canonical:
    says: faces/create fails with 400 unless the Uri has its canonical form.
    level: nfd
    source: devguide#face-management
    faces: { L: { transport: udp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: "udp://127.0.0.1:$L_port" }
      - A gets: { status: 400 }
      - A sends: { command: faces/create, uri: $L_uri/path }
      - A gets: { status: 400 }
      - A commands: { command: faces/create, uri: $L_uri }

  faces-create-impossible-udp-face:
    says: A UDP face that is on-demand, has local fields or a LocalUri is refused with 406.
    level: nfd
    source: nfd-source#daemon/face/udp-factory.cpp
    faces: { L: { transport: udp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri, facePersistency: on-demand }
      - A gets: { status: 406 }
      - A sends: { command: faces/create, uri: $L_uri, flags: 1, mask: 1 }
      - A gets: { status: 406 }
      - A sends: { command: faces/create, uri: $L_uri, localUri: $L_uri }
      - A gets: { status: 406 }
      - A commands: { command: faces/create, uri: $L_uri }

  faces-create-impossible-tcp-face:
    says: A TCP face that is on-demand, has an MTU or a LocalUri is refused with 406.
    level: nfd
    source: nfd-source#daemon/face/tcp-factory.cpp
    faces: { L: { transport: tcp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri, facePersistency: on-demand }
      - A gets: { status: 406 }
      - A sends: { command: faces/create, uri: $L_uri, mtu: 1200 }
      - A gets: { status: 406 }
      - A sends: { command: faces/create, uri: $L_uri, localUri: $L_uri }
      - A gets: { status: 406 }
      - A commands: { command: faces/create, uri: $L_uri }

  faces-create-smallest-mtu:
    says: A new UDP face may have an MTU of 64, and one of 63 is refused with 406.
    level: nfd
    source: nfd-source#daemon/face/udp-factory.cpp
    faces: { L: { transport: udp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri, mtu: 63 }
      - A gets: { status: 406 }
      - A sends: { command: faces/create, uri: $L_uri, mtu: 64 }
      - A gets: { status: 200, mtu: 64 }

  faces-create-twice-describes-the-face:
    says: The answer 409 describes the face that exists, and not the one that was asked for.
    level: nfd
    source: devguide#face-management
    sweep: { kind: [tcp, udp] }
    faces: { L: { transport: $kind, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri, flags: 2, mask: 6 }
      - A gets: { status: 200, faceId: { save: id }, localUri: { save: local }, flags: 2 }
      - A sends: { command: faces/create, uri: $L_uri, facePersistency: permanent }
      - A gets:
          status: 409
          faceId: $id
          uri: $L_uri
          localUri: $local
          flags: 2
          facePersistency: persistent

  faces-create-bad-local-uri:
    says: >-
      faces/create fails with 400 if its LocalUri is none or is not canonical,
      and with 406 for a protocol that is off.
    level: nfd
    source: devguide#face-management
    faces: { L: { transport: udp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri, localUri: no uri at all }
      - A gets: { status: 400 }
      - A sends: { command: faces/create, uri: $L_uri, localUri: "udp://127.0.0.1" }
      - A gets: { status: 400 }
      - A sends: {
          command: faces/create,
          uri: "ether://[02:00:00:00:00:02]",
          localUri: "dev://eth0",
        }
      - A gets: { status: 406 }
      - A reads: { dataset: faces/list, lacks: { uri: $L_uri } }

  faces-create-largest-mtu:
    says: A new UDP face takes any MTU from 8,800 on as no limit.
    level: nfd
    source: nfd-source#daemon/mgmt/face-manager.cpp
    sweep: { mtu: [8801, "9223372036854775808", "18446744073709551615"] }
    faces: { L: { transport: udp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri, mtu: $mtu }
      - A gets: { status: 200, mtu: 8800 }

  faces-create-udp-sends-from-the-channels-port:
    says: A UDP face that is created has the local address and port of one that a peer has opened.
    level: nfd
    source: devguide#udp-unicast-transport
    faces: { U: udp, L: { transport: udp, listen: true } }
    steps:
      - A reads: { dataset: faces/list, has: { faceId: $U, localUri: { save: local } } }
      - A sends: { command: faces/create, uri: $L_uri }
      - A gets: { status: 200, localUri: $local }

  faces-create-takes-flags-together:
    says: >-
      A new TCP face takes local fields, reliability and congestion marking in each combination.
    level: nfd
    source: nfd-docs#manpages/nfdc-face.rst
    needs: [local-fields, reliability, congestion-marks]
    sweep: { flags: { from: 0, to: 7 } }
    faces: { L: { transport: tcp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri, flags: $flags, mask: 7 }
      - A gets: { status: 200, flags: $flags }
      - A reads: { dataset: faces/query, filter: { uri: $L_uri }, has: { flags: $flags } }

  faces-create-mtu-overrides-the-configured-one:
    says: >-
      A new UDP face takes its own Mtu, whether that is above or below the configured one.
    level: nfd
    source: [nfd-docs#manpages/nfdc-face.rst, nfd-docs#nfd.conf.sample.in]
    needs: fragmentation
    config: { udpMtu: 1200 }
    faces: { K: { transport: udp, listen: true }, L: { transport: udp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $K_uri, mtu: 1000 }
      - A gets: { status: 200, mtu: 1000 }
      - A sends: { command: faces/create, uri: $L_uri, mtu: 1400 }
      - A gets: { status: 200, mtu: 1400 }
