format: 1
area: mgmt
# Route flags: 1 is ChildInherit and 2 is Capture. Routes are registered in the order written.
cases:
  rib-child-inherit-reaches-longer-prefixes:
    says: A route with ChildInherit also serves a longer prefix that has routes of its own.
    level: must
    source: nfd-mgmt#RibMgmt
    strategies: { /p: multicast }
    routes: { /p: { face: B, flags: 1 }, /p/q: C }
    steps:
      - A sends: { interest: /p/q/1 }
      - B gets: { interest: /p/q/1 }
      - C gets: { interest: /p/q/1 }

  rib-route-without-child-inherit-stays-put:
    says: ChildInherit belongs to one route; another of the same prefix is not inherited.
    level: must
    source: nfd-mgmt#RibMgmt
    routes: { /p: [{ face: B, flags: 1 }, D], /p/q: C }
    steps:
      - A reads:
          dataset: fib/list
          has: { name: /p/q, nextHops: [{ faceId: $B }, { faceId: $C }] }

  rib-child-inherit-reaches-existing-prefixes:
    says: A new route with ChildInherit is added to the longer prefixes that were there before it.
    level: must
    source: nfd-mgmt#RibMgmt
    routes: { /p/q/r/s: D, /p/q: C, /p: { face: B, cost: 7, flags: 1 } }
    steps:
      - A reads:
          dataset: fib/list
          has:
            - { name: /p, nextHops: [{ faceId: $B }] }
            - { name: /p/q, nextHops: [{ faceId: $B, cost: 7 }, { faceId: $C }] }
            - { name: /p/q/r/s, nextHops: [{ faceId: $B, cost: 7 }, { faceId: $D }] }

  rib-inherited-routes-are-not-listed:
    says: rib/list shows a route only at its own prefix, not at those that inherit it.
    level: must
    source: [nfd-mgmt#RibMgmt, devguide#rib-status-dataset]
    routes: { /p: { face: B, flags: 1 }, /p/q: C }
    steps:
      - A reads: { dataset: rib/list, has: { name: /p/q, routes: [{ faceId: $C }] } }

  rib-capture-blocks-inheritance:
    says: A prefix with Capture uses no route of a shorter prefix.
    level: must
    source: nfd-mgmt#RibMgmt
    strategies: { /p: multicast }
    routes: { /p: { face: B, flags: 1 }, /p/q: { face: C, flags: 2 } }
    steps:
      - A sends: { interest: /p/q/1 }
      - C gets: { interest: /p/q/1 }
      - B gets: nothing

  rib-capture-shields-longer-prefixes:
    says: The prefixes below one with Capture use no route from above it either.
    level: must
    source: nfd-mgmt#RibMgmt
    routes: { /p: { face: B, flags: 1 }, /p/q: { face: C, flags: 3 }, /p/q/r: D }
    steps:
      - A reads:
          dataset: fib/list
          has: { name: /p/q/r, nextHops: [{ faceId: $C }, { faceId: $D }] }

  rib-capture-belongs-to-the-prefix:
    says: One route with Capture is enough to keep inherited routes from its whole prefix.
    level: must
    source: nfd-mgmt#RibMgmt
    routes: { /p: { face: B, flags: 1 }, /p/q: [C, { face: D, flags: 2 }] }
    steps:
      - A reads:
          dataset: fib/list
          has: { name: /p/q, nextHops: [{ faceId: $C }, { faceId: $D }] }

  rib-capture-put-in-between:
    says: A new prefix with Capture takes away what the prefixes below it had inherited.
    level: must
    source: nfd-mgmt#RibMgmt
    routes: { /p: { face: B, flags: 1 }, /p/q/r: D, /p/q: { face: C, flags: 2 } }
    steps:
      - A reads: { dataset: fib/list, has: { name: /p/q/r, nextHops: [{ faceId: $D }] } }

  rib-capture-switched-on-and-off:
    says: Inherited routes go when an update sets Capture, and return when one clears it.
    level: must
    source: nfd-mgmt#RibMgmt
    routes: { /p: { face: B, flags: 1 }, /p/q: C }
    steps:
      - C commands: { command: rib/register, name: /p/q, flags: 2 }
      - A reads: { dataset: fib/list, has: { name: /p/q, nextHops: [{ faceId: $C }] } }
      - C commands: { command: rib/register, name: /p/q, flags: 0 }
      - A reads:
          dataset: fib/list
          has: { name: /p/q, nextHops: [{ faceId: $B }, { faceId: $C }] }

  rib-capture-holds-while-one-route-has-it:
    says: Clearing Capture on one route changes nothing while another route of the prefix has it.
    level: must
    source: nfd-mgmt#RibMgmt
    routes: { /p: { face: B, flags: 1 }, /p/q: [{ face: C, flags: 2 }, { face: D, flags: 2 }] }
    steps:
      - C commands: { command: rib/register, name: /p/q, flags: 0 }
      - A reads:
          dataset: fib/list
          has: { name: /p/q, nextHops: [{ faceId: $C }, { faceId: $D }] }

  rib-capture-ends-with-its-route:
    says: A prefix inherits again once its only route with Capture is unregistered.
    level: must
    source: nfd-mgmt#RibMgmt
    routes: { /p: { face: B, flags: 1 }, /p/q: [C, { face: D, flags: 2 }] }
    steps:
      - D commands: { command: rib/unregister, name: /p/q }
      - A reads:
          dataset: fib/list
          has: { name: /p/q, nextHops: [{ faceId: $B }, { faceId: $C }] }

  rib-capture-ends-with-its-prefix:
    says: Longer prefixes inherit again once a prefix with Capture above them loses its last route.
    level: must
    source: nfd-mgmt#RibMgmt
    routes: { /p: { face: B, flags: 1 }, /p/q: { face: C, flags: 2 }, /p/q/r: D }
    steps:
      - C commands: { command: rib/unregister, name: /p/q }
      - A reads:
          dataset: fib/list
          has: { name: /p/q/r, nextHops: [{ faceId: $B }, { faceId: $D }] }

  rib-child-inherit-switched-on-and-off:
    says: Longer prefixes gain a route when an update sets ChildInherit, and lose it again after.
    level: must
    source: nfd-mgmt#RibMgmt
    routes: { /p: B, /p/q: C }
    steps:
      - B commands: { command: rib/register, name: /p, flags: 1 }
      - A reads:
          dataset: fib/list
          has: { name: /p/q, nextHops: [{ faceId: $B }, { faceId: $C }] }
      - B commands: { command: rib/register, name: /p, flags: 0 }
      - A reads: { dataset: fib/list, has: { name: /p/q, nextHops: [{ faceId: $C }] } }

  rib-unregister-withdraws-inherited-routes:
    says: A route that is unregistered also leaves the prefixes that inherited it.
    level: must
    source: nfd-mgmt#RibMgmt
    routes: { /p: { face: B, flags: 1 }, /p/q: C }
    steps:
      - B commands: { command: rib/unregister, name: /p }
      - A reads: { dataset: fib/list, has: { name: /p/q, nextHops: [{ faceId: $C }] } }

  rib-inherited-routes-keep-no-entry-alive:
    says: A prefix leaves the FIB with its last route, whatever it had inherited.
    level: nfd
    source: nfd-source#daemon/rib/fib-updater.cpp
    routes: { /p: { face: B, flags: 1 }, /p/q: C }
    steps:
      - C commands: { command: rib/unregister, name: /p/q }
      - A reads: { dataset: fib/list, under: /p, has: { name: /p }, count: 1 }

  rib-inherited-cost-follows-an-update:
    says: A new cost reaches the prefixes that inherit the route.
    level: must
    source: devguide#cost-inheritance
    routes: { /p: { face: B, cost: 5, flags: 1 }, /p/q: C }
    steps:
      - B commands: { command: rib/register, name: /p, cost: 50, flags: 1 }
      - A reads:
          dataset: fib/list
          has: { name: /p/q, nextHops: [{ faceId: $B, cost: 50 }, { faceId: $C }] }

  rib-own-route-overrides-an-inherited-cost:
    says: A face's route at the prefix itself sets the cost, even if an inherited one is cheaper.
    level: nfd
    source: devguide#cost-inheritance
    # The guide plans the lowest cost instead, so that is as sound here and in the next case.
    routes: { /p: { face: B, cost: 5, flags: 1 }, /p/q: { face: B, cost: 50 } }
    steps:
      - A reads: { dataset: fib/list, has: { name: /p/q, nextHops: [{ faceId: $B, cost: 50 }] } }

  rib-nearest-prefix-sets-an-inherited-cost:
    says: Of a face's routes with ChildInherit, that of the longest prefix sets the cost.
    level: nfd
    source: devguide#cost-inheritance
    routes:
      /p: { face: B, cost: 5, flags: 1 }
      /p/q: { face: B, cost: 50, flags: 1 }
      /p/q/r: C
    steps:
      - A reads:
          dataset: fib/list
          has: { name: /p/q/r, nextHops: [{ faceId: $B, cost: 50 }, { faceId: $C }] }

  rib-inherited-route-replaces-a-removed-one:
    says: When a face's own route at a prefix goes, the route that it overrode is inherited.
    level: must
    source: nfd-mgmt#RibMgmt
    routes: { /p: { face: B, cost: 5, flags: 1 }, /p/q: [{ face: B, cost: 50 }, C] }
    steps:
      - B commands: { command: rib/unregister, name: /p/q }
      - A reads:
          dataset: fib/list
          has: { name: /p/q, nextHops: [{ faceId: $B, cost: 5 }, { faceId: $C }] }

  rib-cheapest-origin-is-inherited:
    says: A prefix inherits a face at the lowest cost of the routes that come after it; of those
      that came before, any may set the cost, since NFD's guide only plans for the lowest.
    level: should
    source: [devguide#cost-inheritance, nfd-source#tests/daemon/rib/fib-updates-update-face.t.cpp]
    # NFD gives a new prefix the face's first route. That is intended: the guide leaves the lowest
    # of all inherited costs to a future version, and NFD's tests ask for the lowest only at a
    # prefix that is there already (UpdateOnLowerCostOnly).
    routes:
      /p/first: C
      /p:
        - { face: B, origin: static, cost: 20, flags: 1 }
        - { face: B, origin: nlsr, cost: 10, flags: 1 }
      /p/last: C
    steps:
      - A reads:
          dataset: fib/list
          has:
            - { name: /p/first, nextHops: { has: { faceId: $B, cost: 10 } } }
            - name: /p/last
              nextHops: { has: { faceId: $B, cost: { oneOf: [10, 20], observe: cost } } }

  rib-capture-on-two-routes-still-blocks:
    says: A prefix with Capture on two routes inherits nothing, nor does a longer one that comes later.
    level: must
    source: devguide#route-inheritance-flags
    routes:
      /p/q: [{ face: C, flags: 2 }, { face: D, flags: 2 }]
      /p: { face: B, flags: 1 }
      /p/q/r: A
    steps:
      - A reads:
          dataset: fib/list
          has:
            - { name: /p/q, nextHops: [{ faceId: $C }, { faceId: $D }] }
            - { name: /p/q/r, nextHops: [{ faceId: $A }] }

  rib-failed-registration-inherits-nothing:
    says: A route to a face that does not exist makes no FIB entry, also not at the next change.
    level: nfd
    source: nfd-source#daemon/rib/fib-updater.cpp
    routes: { /p: { face: B, flags: 1 } }
    steps:
      - A commands: { command: rib/register, name: /p/dead, faceId: 999999 }
      - A commands: { command: rib/register, name: /q }
      - A reads: { dataset: fib/list, under: /p, count: 1, has: { name: /p } }

  rib-capture-outlives-the-other-routes:
    says: >-
      While one route of a prefix has Capture, taking away another lets nothing in from above,
      whatever its flags and face.
    level: must
    source: nfd-mgmt#RibMgmt
    sweep: { flags: [0, 1, 2, 3], face: [B, C] }
    routes:
      /p: { face: B, flags: 1 }
      /p/q: [{ face: D, flags: 2 }, { face: $face, flags: $flags }]
      /p/q/r: A
    steps:
      - $face commands: { command: rib/unregister, name: /p/q }
      - A reads:
          dataset: fib/list
          has:
            - { name: /p/q, nextHops: [{ faceId: $D }] }
            - { name: /p/q/r, nextHops: [{ faceId: $A }] }

  rib-ended-capture-stops-at-the-next:
    says: >-
      A prefix that loses its Capture inherits only as far up as the next prefix that has it.
    level: must
    source: nfd-mgmt#RibMgmt
    routes:
      /p: { face: B, flags: 1 }
      /p/q: { face: C, flags: 3 }
      /p/q/r: { face: D, flags: 2 }
    steps:
      - A commands: { command: rib/register, name: /p/q/r, faceId: $D, flags: 0 }
      - A reads: {
          dataset: fib/list,
          has: { name: /p/q/r, nextHops: [{ faceId: $C }, { faceId: $D }] },
        }

  rib-own-route-of-another-origin-sets-the-cost:
    says: >-
      A new prefix has its own cost for a face that it would inherit, also if the origins differ.
    level: nfd
    source: nfd-mgmt#RibMgmt
    routes: { /p: { face: B, flags: 1, origin: static, cost: 5 } }
    steps:
      - A commands: { command: rib/register, name: /p/q, faceId: $B, cost: 20 }
      - A reads: { dataset: fib/list, has: { name: /p/q, nextHops: [{ faceId: $B, cost: 20 }] } }

  rib-child-inherit-switched-on-one-of-two-origins:
    says: >-
      When ChildInherit is switched on one of two routes of a face, longer prefixes have the
      lowest cost of those that pass it on.
    level: nfd
    source: nfd-mgmt#RibMgmt
    routes:
      /p: [{ face: B, flags: 1, cost: 5 }, { face: B, origin: static, cost: 20 }]
      /p/q: C
    steps:
      - A commands: {
          command: rib/register,
          name: /p,
          faceId: $B,
          origin: static,
          cost: 20,
          flags: 1,
        }
      - A reads: {
          dataset: fib/list,
          has: { name: /p/q, nextHops: [{ faceId: $B, cost: 5 }, { faceId: $C }] },
        }
      - A commands: {
          command: rib/register,
          name: /p,
          faceId: $B,
          origin: static,
          cost: 20,
          flags: 0,
        }
      - A reads: {
          dataset: fib/list,
          has: { name: /p/q, nextHops: [{ faceId: $B, cost: 5 }, { faceId: $C }] },
        }
