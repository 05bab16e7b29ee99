format: 1
area: mgmt
# A forwarder may take a moment to clean up after a face, so a case waits or reads again.
cases:
  rib-closed-face-draws-no-interests:
    says: Once a face has closed, Interests for each of its prefixes follow the routes that are
      left.
    level: must
    source: [devguide#initializing-the-rib-manager, devguide#fib, nfd-docs#manpages/nfdc-route.rst]
    needs: route-removal
    routes: { /p: C, /p/q: B, /p/r: B, /p/shared: [{ face: B, cost: 1 }, { face: D, cost: 9 }] }
    steps:
      - A sends: { interest: /p/q/1 }
      - B gets: { interest: /p/q/1 }
      - B closes
      - wait: 1s
      - A sends: [{ interest: /p/q/2 }, { interest: /p/r/2 }, { interest: /p/shared/2 }]
      - C gets: [{ interest: /p/q/2 }, { interest: /p/r/2 }]
      - D gets: { interest: /p/shared/2 }

  rib-closed-face-of-two-origins-draws-no-interests:
    says: A closed face that had two routes for a prefix no longer hides a shorter prefix.
    level: must
    source: [devguide#initializing-the-rib-manager, devguide#fib, nfd-docs#manpages/nfdc-route.rst]
    needs: route-removal
    routes: { /p: C, /p/q: [{ face: B, origin: app }, { face: B, origin: static }] }
    steps:
      - B closes
      - wait: 1s
      - A sends: { interest: /p/q/1 }
      - C gets: { interest: /p/q/1 }

  rib-closed-face-leaves-no-routes-to-a-new-one:
    says: A face that connects after another has closed gets none of its routes, whatever its
      FaceId.
    level: must
    source: [devguide#initializing-the-rib-manager, devguide#fib]
    needs: [route-removal, mgmt:rib]
    routes: { /p: C, /p/q: B }
    steps:
      - B closes
      - wait: 1s
      - D connects
      - A sends: { interest: /p/q/1 }
      - C gets: { interest: /p/q/1 }
      - D gets: nothing

  rib-route-outlives-the-face-that-registered-it:
    says: A route to another face stays when the face that sent the command closes.
    level: must
    source: nfd-docs#manpages/nfdc-route.rst
    steps:
      - C commands: { command: rib/register, name: /p, faceId: $B }
      - C closes
      - wait: 200ms
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  rib-routes-end-with-their-face:
    says: When a face closes, its routes leave the RIB and those of other faces stay.
    level: must
    source: [devguide#initializing-the-rib-manager, nfd-docs#manpages/nfdc-route.rst]
    needs: route-removal
    routes: { /p/shared: [B, C], /p/own: B }
    steps:
      - B closes
      - A reads:
          dataset: rib/list
          under: /p
          within: 2s
          has: { name: /p/shared, routes: [{ faceId: $C }] }
          count: 1

  rib-routes-of-every-origin-end-with-their-face:
    says: When a face closes, its routes for one prefix go whatever their origin.
    level: must
    source: [devguide#initializing-the-rib-manager, nfd-docs#manpages/nfdc-route.rst]
    needs: route-removal
    routes: { /p: [{ face: B, origin: app }, { face: B, origin: static }, C] }
    steps:
      - B closes
      - A reads: { dataset: rib/list, within: 1s, has: { name: /p, routes: [{ faceId: $C }] } }

  rib-register-for-a-closed-face-adds-nothing:
    says: A route to a face that does not exist is not listed, and hides no shorter prefix.
    level: must
    source: [devguide#fib-updater, redmine#1811]
    needs: route-removal
    # NFD then sweeps the RIB against a list of faces that may be a second old.
    alone: true
    routes: { /p: C }
    steps:
      - B closes
      - A sends: { command: rib/register, name: /p/dead, faceId: $B }
      - A gets: { status: { observe: status } }
      - A reads: { dataset: rib/list, under: /p, within: 1s, has: { name: /p }, count: 1 }
      - A sends: { interest: /p/dead/1 }
      - C gets: { interest: /p/dead/1 }

  rib-remaining-routes-end-with-their-face:
    says: After one of a face's prefixes is unregistered, all the others still end with the face.
    level: must
    source: nfd-mgmt#RibMgmt
    needs: route-removal
    sweep: { first: [1, 2, 3] }
    routes: { /p/1: B, /p/2: B, /p/3: B }
    steps:
      - B commands: { command: rib/unregister, name: /p/$first }
      - B closes
      - A reads: { dataset: rib/list, within: 1s, under: /p, count: 0 }

  rib-root-route-ends-with-its-face:
    says: A route for the root ends with its face, in the FIB as in the RIB.
    level: must
    source: nfd-mgmt#RibMgmt
    needs: route-removal
    routes: { "ndn:/": B }
    steps:
      - B closes
      - A reads: { dataset: fib/list, within: 1s, lacks: { name: "ndn:/" } }
      - A reads: { dataset: rib/list, within: 1s, lacks: { name: "ndn:/" } }

  rib-search-for-dead-faces-spares-live-routes:
    says: >-
      A route to a face that does not exist makes the RIB look for dead faces a second later. The
      routes of the others stay, and it goes on taking commands.
    level: nfd
    source: nfd-source#daemon/mgmt/rib-manager.cpp
    routes: { /p: B, /q: C }
    steps:
      - A sends: { command: rib/register, name: /dead, faceId: 999999 }
      - A gets: { status: 200 }
      - wait: { past: 1s }
      - A commands: { command: rib/register, name: /r }
      - A reads: { dataset: rib/list, under: /, has: [{ name: /p }, { name: /q }], count: 3 }

  rib-asks-for-the-faces-after-a-failure:
    says: A second after the FIB has refused a route, the RIB fetches the list of faces.
    level: nfd
    source: nfd-source#daemon/mgmt/rib-manager.cpp
    needs: rib-client
    alone: true
    routes: { /localhost/nfd/faces/list: B }
    steps:
      - A commands: { command: rib/register, name: /dead, faceId: 999999 }
      - B gets: { interest: /localhost/nfd/faces/list, within: 2s }
      - B sends: { nack: /localhost/nfd/faces/list, reason: NoRoute }
      - A commands: { command: rib/register, name: /p }
      - A reads: { dataset: rib/list, under: /, count: 1, has: { name: /p } }

  rib-closed-face-ends-its-capture:
    says: When a face goes, what its route captured is inherited again, and what it passed on is not.
    level: nfd
    source: [devguide#route-inheritance-flags, nfd-source#daemon/rib/fib-updater.cpp]
    routes:
      /p: { face: B, flags: 1 }
      /p/q: [{ face: C, flags: 3 }, D]
      /p/q/r: D
    steps:
      - C closes
      - A reads:
          dataset: fib/list
          within: 1s
          has:
            - { name: /p/q, nextHops: [{ faceId: $B }, { faceId: $D }] }
            - { name: /p/q/r, nextHops: [{ faceId: $B }, { faceId: $D }] }

  rib-forgets-what-it-has-withdrawn:
    says: >-
      Once an inherited route is withdrawn, a next hop that a FIB command puts in its place outlives
      the prefix's own routes.
    level: nfd
    source: nfd-source#daemon/rib/fib-updater.cpp
    routes: { /p: { face: B, flags: 1 }, /p/q: C }
    steps:
      - A commands: { command: rib/unregister, name: /p, faceId: $B }
      - A commands: { command: fib/add-nexthop, name: /p/q, faceId: $B }
      - A commands: { command: rib/unregister, name: /p/q, faceId: $C }
      - A reads: {
          dataset: fib/list,
          under: /p,
          count: 1,
          has: { name: /p/q, nextHops: [{ faceId: $B }] },
        }

  rib-last-origin-ends-with-its-face:
    says: >-
      When one of two origins has been unregistered, the other and the further routes of the face
      still go with it.
    level: must
    source: nfd-mgmt#RibMgmt
    routes: { /p: [B, { face: B, origin: static }], /q: B, /r: C }
    steps:
      - A commands: { command: rib/unregister, name: /p, faceId: $B, origin: static }
      - B closes
      - A reads: { dataset: rib/list, under: /, within: 1s, count: 1, has: { name: /r } }
