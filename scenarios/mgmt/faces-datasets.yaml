format: 1
area: mgmt
cases:
  faces-list-shows-each-face:
    says: faces/list has every active face under its own FaceId, and none that has closed.
    level: must
    source: nfd-mgmt#FaceMgmt
    steps:
      - A reads: { dataset: faces/list, has: [{ faceId: $A }, { faceId: $B }, { faceId: $C }] }
      - B closes
      - A reads: { dataset: faces/list, has: { faceId: $C }, lacks: { faceId: $B } }

  faces-list-states-the-peer:
    says: The Uri of a TCP or UDP face is its peer's address in canonical form.
    level: must
    source: nfd-mgmt#FaceMgmt
    # Address translation may stand between the harness and somebody's own forwarder.
    needs: private
    faces: { T: tcp, U: udp }
    steps:
      - A reads:
          dataset: faces/list
          has: [{ faceId: $T, uri: $T_uri }, { faceId: $U, uri: $U_uri }]

  faces-list-describes-a-unix-face:
    says: An accepted Unix face is local and point-to-point.
    level: must
    source: devguide#unix-stream-transport
    faces: { U: unix }
    steps:
      - A reads:
          dataset: faces/list
          has: { faceId: $U, faceScope: local, linkType: point-to-point }

  faces-unix-face-is-on-demand-from-fd-to-unix:
    says: An accepted Unix face is on-demand, and its ends have the schemes fd and unix, by either
      of which faces/query finds it.
    level: nfd
    source: [devguide#unix-stream-transport, nfd-docs#manpages/nfdc-face.rst]
    faces: { U: unix }
    steps:
      - A reads: { dataset: faces/query, filter: { uriScheme: fd }, has: { faceId: $U } }
      - A reads: { dataset: faces/query, filter: { uriScheme: unix }, has: { faceId: $U } }
      - A reads:
          dataset: faces/list
          has:
            faceId: $U
            uri: { startsWith: "fd://" }
            localUri: { startsWith: "unix://" }
            facePersistency: on-demand

  faces-list-states-the-scope:
    says: A TCP face on loopback is local, and a UDP face is not.
    level: nfd
    source: [devguide#tcp-transport, devguide#udp-unicast-transport]
    faces: { T: tcp, U: udp }
    steps:
      - A reads:
          dataset: faces/list
          has: [{ faceId: $T, faceScope: local }, { faceId: $U, faceScope: non-local }]

  faces-list-tells-local-from-non-local:
    says: faces/list shows an application's face as local, and a neighbour's as non-local.
    level: must
    source: [nfd-mgmt#FaceMgmt, devguide#face]
    faces: { R: remote }
    steps:
      - A reads:
          dataset: faces/list
          has: [{ faceId: $A, faceScope: local }, { faceId: $R, faceScope: non-local }]

  faces-ids-are-not-reused:
    says: FaceIds begin above the reserved 255 and only grow, also after a face has closed.
    level: nfd
    source: nfd-source#daemon/fw/face-table.cpp
    # Beside other cases, any forwarder's FaceIds soon pass 255.
    alone: true
    steps:
      - A sends: { command: faces/update, faceId: $B }
      - A gets: { status: 200, faceId: { min: 256, save: old } }
      - B closes
      - C connects
      - C sends: { command: faces/update }
      - C gets: { status: 200, faceId: { min: $old, plus: 1 } }

  faces-count-interests-and-data:
    says: A face counts the Interests and Data that it takes in and sends out, each on its own.
    level: must
    source: nfd-mgmt#FaceMgmt
    faces: { A: { probed: false } }
    routes: { /p: B, /q: A }
    steps:
      - C reads:
          dataset: faces/list
          has:
            faceId: $A
            nInInterests: { save: inInterests }
            nOutInterests: { save: outInterests }
            nInData: { save: inData }
            nOutData: { save: outData }
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }, { interest: /p/3 }]
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }, { interest: /p/3 }]
      - B sends: [{ data: /p/1 }, { data: /p/2 }, { interest: /q/1 }]
      - A gets: [{ data: /p/1 }, { data: /p/2 }, { interest: /q/1 }]
      - C reads:
          dataset: faces/list
          has:
            faceId: $A
            nInInterests: { is: $inInterests, plus: 3 }
            nOutInterests: { is: $outInterests, plus: 1 }
            nInData: $inData
            nOutData: { is: $outData, plus: 2 }

  faces-count-nacks:
    says: A Nack counts as incoming on the face that brought it, and as outgoing where it goes on.
    level: must
    source: [nfd-mgmt#FaceMgmt, devguide#face-management]
    strategies: { /p: best-route }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: NoRoute }
      - A gets: { nack: /p/1 }
      - C reads:
          dataset: faces/list
          has:
            - { faceId: $A, nInNacks: 0, nOutNacks: 1 }
            - { faceId: $B, nInNacks: 1, nOutNacks: 0 }

  faces-count-bytes:
    says: A face counts the octets that it takes in and those that it sends out, each on its own.
    level: must
    source: nfd-mgmt#FaceMgmt
    faces: { A: { probed: false } }
    routes: { /p: B }
    steps:
      - C reads:
          dataset: faces/list
          has: { faceId: $A, nInBytes: { save: in }, nOutBytes: { save: out } }
      - A sends: { interest: /p/1, size: 200 }
      - B gets: { interest: /p/1, as: asked }
      - B sends: { data: $asked, size: 3000 }
      - A gets: { data: $asked }
      - C reads:
          dataset: faces/list
          has:
            faceId: $A
            nInBytes: { is: $in, plus: 200 }
            nOutBytes: { min: $out, plus: 3000 }

  faces-channels-lists-the-listeners:
    says: faces/channels has an entry for each kind of socket on which the forwarder listens.
    level: must
    source: nfd-mgmt#FaceMgmt
    needs: [tcp, udp, listeners]
    steps:
      - A reads:
          dataset: faces/channels
          has: [{ localUri: { startsWith: tcp } }, { localUri: { startsWith: udp } }]

  faces-query-by-id:
    says: faces/query with a FaceId gives that face alone, or nothing once it has closed.
    level: must
    source: devguide#face-management
    steps:
      - A reads: { dataset: faces/query, filter: { faceId: $B }, has: { faceId: $B }, count: 1 }
      - B closes
      - A reads: { dataset: faces/query, filter: { faceId: $B }, count: 0 }

  faces-query-by-uri:
    says: faces/query tells a face's remote Uri from its LocalUri.
    level: must
    source: [devguide#face-management, nfd-docs#manpages/nfdc-face.rst]
    needs: private
    faces: { T: tcp }
    steps:
      - A reads:
          dataset: faces/query
          filter: { uri: $T_uri }
          has: { faceId: $T, localUri: { save: listener } }
          count: 1
      - A reads: { dataset: faces/query, filter: { localUri: $listener }, has: { faceId: $T } }
      - A reads: { dataset: faces/query, filter: { localUri: $T_uri }, count: 0 }

  faces-query-by-scheme:
    says: faces/query with a UriScheme gives the faces that have it, and no others.
    level: must
    source: [devguide#face-management, nfd-docs#manpages/nfdc-face.rst]
    faces: { U: unix }
    steps:
      - A reads: { dataset: faces/query, filter: { uriScheme: unix }, has: { faceId: $U } }
      - A reads: { dataset: faces/query, filter: { uriScheme: udp4 }, lacks: { faceId: $U } }

  faces-query-by-scope:
    says: faces/query with a FaceScope gives only the faces of that scope.
    level: must
    source: devguide#face-management
    faces: { R: remote }
    steps:
      - A reads:
          dataset: faces/query
          filter: { faceScope: non-local }
          has: { faceId: $R }
          every: { faceScope: non-local }

  faces-query-needs-every-condition:
    says: A face must meet all the conditions of a faces/query.
    level: must
    source: [devguide#face-management, nfd-docs#manpages/nfdc-face.rst]
    steps:
      - A reads: {
          dataset: faces/query,
          filter: { faceId: $B, linkType: point-to-point },
          count: 1,
        }
      - A reads: { dataset: faces/query, filter: { faceId: $B, linkType: multi-access }, count: 0 }
      - A reads:
          dataset: faces/query
          filter: { faceId: $B, facePersistency: permanent }
          count: 0

  faces-query-empty-filter:
    says: A faces/query with no condition gives every face.
    level: must
    source: devguide#face-management
    steps:
      - A reads: { dataset: faces/query, filter: {}, has: [{ faceId: $A }, { faceId: $B }] }

  faces-query-malformed-filter:
    says: A faces/query with no readable filter is answered with 400, in Data of type Nack.
    level: nfd
    source: [nfd-source#daemon/mgmt/face-manager.cpp, redmine#1993]
    steps:
      - A sends: { interest: /localhost/nfd/faces/query/no-filter, canBePrefix: true }
      - A gets: { status: 400, contentType: Nack }

  faces-query-by-the-other-fields:
    says: A query can select by LocalUri, by persistency, and by the scheme of the local end.
    level: nfd
    source: [nfd-mgmt#FaceMgmt, devguide#face-management]
    alone: true
    faces: { T: tcp, U: udp }
    steps:
      - A commands: { command: faces/update, faceId: $U, facePersistency: persistent }
      - A reads: {
          dataset: faces/query,
          filter: { faceId: $T },
          has: { localUri: { save: local } },
        }
      - A reads: {
          dataset: faces/query,
          filter: { localUri: $local },
          has: { faceId: $T },
          count: 1,
        }
      - A reads:
          dataset: faces/query
          filter: { facePersistency: persistent }
          has: { faceId: $U }
          count: 1
      - A reads:
          dataset: faces/query
          filter: { uriScheme: unix }
          has: { faceId: $A }
          lacks: { faceId: $T }

  faces-reserved-faces-are-listed:
    says: The internal face is 1, the cache 254 and the null face 255, all local and permanent.
    level: nfd
    source: [devguide#face, nfd-source#daemon/face/face-common.hpp]
    steps:
      - A reads:
          dataset: faces/query
          filter: { facePersistency: permanent, faceScope: local, linkType: point-to-point }
          has:
            - { faceId: 1, uri: "internal://", localUri: "internal://", mtu: 8800 }
            - { faceId: 254, uri: "contentstore://", localUri: "contentstore://", mtu: 8800 }
            - { faceId: 255, uri: "null://", localUri: "null://", mtu: 8800 }

  faces-null-face-swallows-interests:
    says: An Interest that is routed to the null face is counted there, and gets no answer.
    level: nfd
    source: nfd-source#daemon/face/null-face.hpp
    steps:
      - A commands: { command: rib/register, name: /p, faceId: 255 }
      - A sends: { interest: /p/1 }
      - A gets: nothing
      - A reads: { dataset: faces/list, has: { faceId: 255, nOutInterests: 1 } }

  faces-start-with-their-default-flags:
    says: A new face marks congestion over Unix, TCP and UDP, but not over WebSocket, and has no other flag.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    needs: private
    faces: { A: unix, B: tcp, C: udp, D: ws }
    steps:
      - A reads:
          dataset: faces/list
          has:
            - { faceId: $A, flags: 4, defaultCongestionThreshold: 65536 }
            - { faceId: $B, flags: 4, baseCongestionMarkingInterval: 100000000 }
            - { faceId: $C, flags: 4 }
            - { faceId: $D, flags: 0 }

  faces-query-describes-a-face-as-the-list-does:
    says: faces/query gives a face's time left, settings and counters as faces/list does.
    level: nfd
    source: nfd-mgmt#FaceMgmt
    faces: { U: { transport: udp, mtu: 1200, probed: false } }
    routes: { /p: U }
    steps:
      - A sends: { interest: /p/1 }
      - U gets: { interest: /p/1 }
      - A reads:
          dataset: faces/list
          has:
            faceId: $U
            expirationPeriod: { save: left }
            nOutBytes: { save: octets }
            flags: { save: flags }
      - A reads:
          dataset: faces/query
          filter: { faceId: $U }
          has:
            expirationPeriod: { max: $left, not: 0 }
            nOutBytes: $octets
            nOutInterests: 1
            flags: $flags
            mtu: 1200

  datasets-show-how-management-is-reached:
    says: >-
      The internal face serves /localhost/nfd, and the RIB serves
      /localhost/nfd/rib, with local fields.
    level: nfd
    source: [devguide#initializing-the-rib-manager, nfd-source#daemon/nfd.cpp]
    needs: [private, rib-client]
    steps:
      - A reads:
          dataset: fib/list
          has:
            - { name: /localhost/nfd, nextHops: [{ faceId: 1, cost: 0 }] }
            - { name: /localhost/nfd/rib, nextHops: [{ faceId: { save: rib }, cost: 0 }] }
          lacks: [{ name: "ndn:/localhost" }, { name: /localhop/nfd/rib }]
      - A reads:
          dataset: rib/list
          has: { name: /localhost/nfd, routes: [{ faceId: $rib, origin: app, cost: 0, flags: 1 }] }
      - A reads: { dataset: faces/list, has: { faceId: $rib, flags: { mask: 1, is: 1 } } }

  faces-query-combines-a-local-scheme:
    says: >-
      A UriScheme that only the local URI has still matches beside other conditions.
    level: nfd
    source: nfd-source#daemon/mgmt/face-manager.cpp
    faces: { U: unix }
    steps:
      - A reads:
          dataset: faces/query
          filter: { uriScheme: unix, faceScope: local, facePersistency: on-demand, linkType: 0 }
          has: { faceId: $U }
