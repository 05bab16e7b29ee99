format: 1
area: mgmt
cases:
  fib-add-nexthop-draws-interests:
    says: fib/add-nexthop makes the FIB entry, and Interests then reach the face that it names.
    level: must
    source: nfd-mgmt#FibMgmt
    steps:
      - C sends: { command: fib/add-nexthop, name: /p, faceId: $B, cost: 7 }
      - C gets: { status: 200, name: /p, faceId: $B, cost: 7 }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  fib-add-nexthop-defaults:
    says: With no FaceId and no Cost, the next hop is the sender at cost 0, and the answer says so.
    level: must
    source: nfd-mgmt#FibMgmt
    steps:
      - B sends: { command: fib/add-nexthop, name: /p }
      - B gets: { status: 200, name: /p, faceId: $B, cost: 0 }
      - A reads: { dataset: fib/list, has: { name: /p, nextHops: [{ faceId: $B, cost: 0 }] } }

  fib-add-nexthop-face-zero-is-the-sender:
    says: FaceId 0 in fib/add-nexthop stands for the sender, whose real FaceId is in the answer.
    level: must
    source: nfd-mgmt#FibMgmt
    steps:
      - B sends: { command: fib/add-nexthop, name: /p, faceId: 0 }
      - B gets: { status: 200, faceId: $B }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  fib-add-nexthop-again-updates-the-cost:
    says: Adding a next hop that the entry has already changes its cost, upwards too.
    level: must
    source: nfd-mgmt#FibMgmt
    steps:
      - B commands: { command: fib/add-nexthop, name: /p, cost: 5 }
      - B commands: { command: fib/add-nexthop, name: /p, cost: 50 }
      - A reads: { dataset: fib/list, has: { name: /p, nextHops: [{ faceId: $B, cost: 50 }] } }

  fib-add-nexthop-for-a-closed-face:
    says: fib/add-nexthop for a face that does not exist fails with 410 and makes no entry.
    level: must
    source: nfd-mgmt#FibMgmt
    steps:
      - B closes
      - A sends: { command: fib/add-nexthop, name: /p, faceId: $B }
      - A gets: { status: 410 }
      - A reads: { dataset: fib/list, under: /p, count: 0 }

  fib-add-nexthop-largest-face-id:
    says: The largest FaceId names no face, and fails with 410.
    level: must
    source: nfd-mgmt#FibMgmt
    alone: false
    steps:
      - A sends: { command: fib/add-nexthop, name: /p, faceId: 18446744073709551615 }
      - A gets: { status: 410 }

  fib-costs-of-each-width:
    says: The answer and fib/list give a Cost unchanged, on both sides of each width of its encoding.
    level: must
    source: nfd-mgmt#FibMgmt
    sweep: { cost: [255, 256, 65535, 65536, 4294967295, 4294967296] }
    steps:
      - B sends: { command: fib/add-nexthop, name: /p, cost: $cost }
      - B gets: { status: 200, cost: $cost }
      - A reads:
          dataset: fib/list
          under: /
          within: 1s
          has: { name: /p, nextHops: [{ faceId: $B, cost: $cost }] }

  fib-largest-cost:
    says: The answer repeats the Cost unchanged, up to the largest NonNegativeInteger.
    level: nfd
    source: nfd-mgmt#FibMgmt
    steps:
      - B sends: { command: fib/add-nexthop, name: /p, cost: 18446744073709551615 }
      - B gets: { status: 200, cost: 18446744073709551615 }

  fib-large-cost-is-kept-or-refused:
    says: A next hop with the largest Cost is either refused, or listed with exactly that cost.
    level: must
    source: nfd-mgmt#FibMgmt
    steps:
      - B commands: { command: fib/add-nexthop, name: /q }
      - B sends: { command: fib/add-nexthop, name: /p, cost: 18446744073709551615 }
      - B gets: { status: { observe: status }, cost: { is: 18446744073709551615, optional: true } }
      - A reads: { dataset: fib/list, has: { name: /q } }
      - A reads:
          dataset: fib/list
          under: /p
          every: { nextHops: [{ cost: 18446744073709551615 }] }

  fib-list-shows-each-next-hop:
    says: fib/list has one entry for each prefix, with the face and cost of each next hop.
    level: must
    source: nfd-mgmt#FibMgmt
    steps:
      - B commands: { command: fib/add-nexthop, name: /p, cost: 5 }
      - C commands: { command: fib/add-nexthop, name: /p, cost: 9 }
      - D commands: { command: fib/add-nexthop, name: /p/q/r, cost: 1 }
      - A reads:
          dataset: fib/list
          under: /p
          count: 2
          has:
            - { name: /p, nextHops: [{ faceId: $B, cost: 5 }, { faceId: $C, cost: 9 }] }
            - { name: /p/q/r, nextHops: [{ faceId: $D, cost: 1 }] }

  fib-next-hop-is-no-route:
    says: A next hop added to the FIB directly does not appear in the RIB.
    level: nfd
    source: nfd-source#daemon/mgmt/fib-manager.cpp
    routes: { /p/rib: B }
    steps:
      - B commands: { command: fib/add-nexthop, name: /p/fib }
      - A reads: { dataset: rib/list, under: /p, has: { name: /p/rib }, count: 1 }

  fib-next-hop-outlives-rib-changes:
    says: A route that comes and goes leaves another face's directly added next hop in place.
    level: nfd
    source: nfd-source#daemon/rib/fib-updater.cpp
    # The Developer's Guide leaves the FIB to the RIB alone, so a RIB may also rewrite the entry.
    steps:
      - B commands: { command: fib/add-nexthop, name: /p }
      - C commands: { command: rib/register, name: /p }
      - C commands: { command: rib/unregister, name: /p }
      - A reads: { dataset: fib/list, has: { name: /p, nextHops: [{ faceId: $B }] } }

  fib-remove-nexthop-spares-the-others:
    says: fib/remove-nexthop removes the next hop that it names, and no other.
    level: must
    source: nfd-mgmt#FibMgmt
    steps:
      - B commands: { command: fib/add-nexthop, name: /p, cost: 1 }
      - C commands: { command: fib/add-nexthop, name: /p, cost: 9 }
      - C sends: { command: fib/remove-nexthop, name: /p, faceId: $B }
      - C gets: { status: 200, name: /p, faceId: $B }
      - A sends: { interest: /p/1 }
      - C gets: { interest: /p/1 }

  fib-remove-last-nexthop-ends-the-entry:
    says: A FIB entry goes with its last next hop, so that a shorter prefix matches again.
    level: must
    source: nfd-mgmt#FibMgmt
    steps:
      - B commands: { command: fib/add-nexthop, name: /p }
      - C commands: { command: fib/add-nexthop, name: /p/q }
      - C commands: { command: fib/remove-nexthop, name: /p/q }
      - A reads: { dataset: fib/list, under: /p, has: { name: /p }, count: 1 }
      - A sends: { interest: /p/q/1 }
      - B gets: { interest: /p/q/1 }

  fib-remove-nexthop-defaults-to-the-sender:
    says: With no FaceId or FaceId 0, fib/remove-nexthop means the sender, and the answer says so.
    level: must
    source: nfd-mgmt#FibMgmt
    steps:
      - B commands: { command: fib/add-nexthop, name: /p/1 }
      - B commands: { command: fib/add-nexthop, name: /p/2 }
      - B sends: { command: fib/remove-nexthop, name: /p/1 }
      - B gets: { status: 200, name: /p/1, faceId: $B }
      - B sends: { command: fib/remove-nexthop, name: /p/2, faceId: 0 }
      - B gets: { status: 200, name: /p/2, faceId: $B }
      - A reads: { dataset: fib/list, under: /p, count: 0 }

  fib-remove-absent-nexthop-succeeds:
    says: fib/remove-nexthop succeeds and does nothing if the entry, next hop or face is not there.
    level: must
    source: nfd-mgmt#FibMgmt
    steps:
      - B commands: { command: fib/add-nexthop, name: /p }
      - B commands: { command: fib/remove-nexthop, name: /p/longer }
      - C commands: { command: fib/remove-nexthop, name: /p }
      - D closes
      - B commands: { command: fib/remove-nexthop, name: /p, faceId: $D }
      - A reads: { dataset: fib/list, has: { name: /p, nextHops: [{ faceId: $B }] } }

  fib-next-hops-end-with-their-face:
    says: When a face closes, its next hops leave the FIB, and so do entries that had no other.
    level: must
    source: devguide#fib
    needs: route-removal
    steps:
      - B commands: { command: fib/add-nexthop, name: /p/own }
      - B commands: { command: fib/add-nexthop, name: /p/shared }
      - C commands: { command: fib/add-nexthop, name: /p/shared }
      - B closes
      - A reads:
          dataset: fib/list
          under: /p
          within: 1s
          has: { name: /p/shared, nextHops: [{ faceId: $C }] }
          count: 1

  fib-list-shows-the-root:
    says: A next hop of the root is in fib/list until it is removed.
    level: must
    source: nfd-mgmt#FibMgmt
    steps:
      - B commands: { command: fib/add-nexthop, name: "ndn:/", cost: 7 }
      - A reads: { dataset: fib/list, has: { name: "ndn:/", nextHops: [{ faceId: $B, cost: 7 }] } }
      - B commands: { command: fib/remove-nexthop, name: "ndn:/" }
      - A reads: { dataset: fib/list, lacks: { name: "ndn:/" } }
