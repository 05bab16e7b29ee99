# Each change at /p/m, seen in a tree that has every kind of prefix below it. Route flags: 1 is
# ChildInherit and 2 is Capture.
format: 1
area: mgmt
cases:
  rib-new-prefix-reaches-its-whole-subtree:
    says: >-
      A new prefix inherits and passes on by its flags, to every depth, but not through a prefix
      with Capture or with an inherited route of its own to the same face.
    level: nfd
    source: [nfd-mgmt#RibMgmt, devguide#cost-inheritance]
    sweep:
      - flags: 0
        middle: [{ faceId: $B, cost: 10 }, { faceId: $C, cost: 20 }]
        below: [{ faceId: $B, cost: 10 }, { faceId: $D }]
        overridden: [{ faceId: $B, cost: 10 }, { faceId: $C, cost: 30 }, { faceId: $D }]
      - flags: 1
        middle: [{ faceId: $B, cost: 10 }, { faceId: $C, cost: 20 }]
        below: [{ faceId: $B, cost: 10 }, { faceId: $C, cost: 20 }, { faceId: $D }]
        overridden: [{ faceId: $B, cost: 10 }, { faceId: $C, cost: 30 }, { faceId: $D }]
      - flags: 2
        middle: [{ faceId: $C, cost: 20 }]
        below: [{ faceId: $D }]
        overridden: [{ faceId: $C, cost: 30 }, { faceId: $D }]
      - flags: 3
        middle: [{ faceId: $C, cost: 20 }]
        below: [{ faceId: $C, cost: 20 }, { faceId: $D }]
        overridden: [{ faceId: $C, cost: 30 }, { faceId: $D }]
    routes:
      /p: { face: B, cost: 10, flags: 1 }
      /p/beside: D
      /p/m/plain: D
      /p/m/plain/x: D
      /p/m/captures: { face: D, flags: 3 }
      /p/m/captures/x: A
      /p/m/overrides: { face: C, cost: 30, flags: 1 }
      /p/m/overrides/x: D
      /p/m/hides: { face: C, cost: 40 }
      /p/m/hides/x: D
    steps:
      - C commands: { command: rib/register, name: /p/m, cost: 20, flags: $flags }
      - A reads:
          dataset: fib/list
          has:
            - { name: /p/beside, nextHops: [{ faceId: $B, cost: 10 }, { faceId: $D }] }
            - { name: /p/m, nextHops: $middle }
            - { name: /p/m/plain, nextHops: $below }
            - { name: /p/m/plain/x, nextHops: $below }
            - { name: /p/m/captures/x, nextHops: [{ faceId: $A }, { faceId: $D }] }
            - { name: /p/m/overrides/x, nextHops: $overridden }
            - { name: /p/m/hides, nextHops: { has: { faceId: $C, cost: 40 } } }
            - { name: /p/m/hides/x, nextHops: $below }

  rib-changed-flags-reach-the-whole-subtree:
    says: >-
      Whatever flags a route had before, the FIB follows its new ones at every depth, and is as it
      was once the route has gone.
    level: nfd
    source: [nfd-mgmt#RibMgmt, devguide#cost-inheritance]
    sweep:
      - flags: 0
        middle: [{ faceId: $A }, { faceId: $B, cost: 10 }, { faceId: $C, cost: 20 }]
        below: [{ faceId: $B, cost: 10 }, { faceId: $D }]
        overridden: [{ faceId: $B, cost: 10 }, { faceId: $C, cost: 30 }, { faceId: $D }]
      - flags: 1
        middle: [{ faceId: $A }, { faceId: $B, cost: 10 }, { faceId: $C, cost: 20 }]
        below: [{ faceId: $B, cost: 10 }, { faceId: $C, cost: 20 }, { faceId: $D }]
        overridden: [{ faceId: $B, cost: 10 }, { faceId: $C, cost: 30 }, { faceId: $D }]
      - flags: 2
        middle: [{ faceId: $A }, { faceId: $C, cost: 20 }]
        below: [{ faceId: $D }]
        overridden: [{ faceId: $C, cost: 30 }, { faceId: $D }]
      - flags: 3
        middle: [{ faceId: $A }, { faceId: $C, cost: 20 }]
        below: [{ faceId: $C, cost: 20 }, { faceId: $D }]
        overridden: [{ faceId: $C, cost: 30 }, { faceId: $D }]
    routes:
      /p/m: A
      /p: { face: B, cost: 10, flags: 1 }
      /p/beside: D
      /p/m/plain: D
      /p/m/plain/x: D
      /p/m/captures: { face: D, flags: 3 }
      /p/m/captures/x: A
      /p/m/overrides: { face: C, cost: 30, flags: 1 }
      /p/m/overrides/x: D
      /p/m/hides: { face: C, cost: 40 }
      /p/m/hides/x: D
    steps:
      - repeat:
          times: 4
          steps:
            - C commands: { command: rib/register, name: /p/m, cost: 20, flags: $i }
            - C commands: { command: rib/register, name: /p/m, cost: 20, flags: $flags }
            - A reads:
                dataset: fib/list
                has:
                  - { name: /p/beside, nextHops: [{ faceId: $B, cost: 10 }, { faceId: $D }] }
                  - { name: /p/m, nextHops: $middle }
                  - { name: /p/m/plain, nextHops: $below }
                  - { name: /p/m/plain/x, nextHops: $below }
                  - { name: /p/m/captures/x, nextHops: [{ faceId: $A }, { faceId: $D }] }
                  - { name: /p/m/overrides/x, nextHops: $overridden }
                  - { name: /p/m/hides, nextHops: { has: { faceId: $C, cost: 40 } } }
                  - { name: /p/m/hides/x, nextHops: $below }
            # Back to the first flags, since rib-capture-set-by-an-update-ends-too has the other way.
            - C commands: { command: rib/register, name: /p/m, cost: 20, flags: $i }
            - C commands: { command: rib/unregister, name: /p/m }
            - A reads:
                dataset: fib/list
                has:
                  - { name: /p/m, nextHops: [{ faceId: $A }, { faceId: $B, cost: 10 }] }
                  - { name: /p/m/plain/x, nextHops: [{ faceId: $B, cost: 10 }, { faceId: $D }] }
                  - { name: /p/m/overrides/x, nextHops: { count: 3 } }
                  - { name: /p/m/hides/x, nextHops: [{ faceId: $B, cost: 10 }, { faceId: $D }] }

  rib-overridden-route-returns-in-the-whole-subtree:
    says: >-
      A face's nearer route with ChildInherit sets the cost at every depth, and the farther one does
      again when it loses that flag or goes.
    level: nfd
    source: devguide#cost-inheritance
    routes: { /p: { face: B, cost: 10, flags: 1 }, /p/m/one: D, /p/m/two: D, /p/m/two/x: D }
    steps:
      - B commands: { command: rib/register, name: /p/m, cost: 20, flags: 1 }
      - A reads:
          dataset: fib/list
          under: /p/m/two
          count: 2
          every: { nextHops: [{ faceId: $B, cost: 20 }, { faceId: $D }] }
      - B commands: { command: rib/register, name: /p/m, cost: 25, flags: 1 }
      - A reads:
          dataset: fib/list
          under: /p/m/two
          count: 2
          every: { nextHops: [{ faceId: $B, cost: 25 }, { faceId: $D }] }
      - B commands: { command: rib/register, name: /p/m, cost: 25, flags: 0 }
      - A reads:
          dataset: fib/list
          under: /p/m/two
          count: 2
          every: { nextHops: [{ faceId: $B, cost: 10 }, { faceId: $D }] }
      - B commands: { command: rib/register, name: /p/m, cost: 25, flags: 1 }
      - A reads:
          dataset: fib/list
          under: /p/m/two
          count: 2
          every: { nextHops: [{ faceId: $B, cost: 25 }, { faceId: $D }] }
      - B commands: { command: rib/unregister, name: /p/m }
      - A reads:
          dataset: fib/list
          under: /p/m/two
          count: 2
          every: { nextHops: [{ faceId: $B, cost: 10 }, { faceId: $D }] }

  rib-orphans-inherit-from-a-later-parent:
    says: Prefixes whose parent has gone, with or without one above it, inherit from the next to come.
    level: nfd
    source: [nfd-mgmt#RibMgmt, devguide#cost-inheritance]
    routes: { /p/m: C, /p/m/n: C, /p/m/n/one: D, /p/m/n/two: D }
    steps:
      - C commands: { command: rib/unregister, name: /p/m/n }
      - C commands: { command: rib/register, name: /p/m, flags: 1 }
      - A reads: { dataset: fib/list, under: /p/m/n, count: 2, every: { nextHops: { count: 2 } } }
      - C commands: { command: rib/unregister, name: /p/m }
      - B commands: { command: rib/register, name: /p, flags: 1 }
      - A reads:
          dataset: fib/list
          under: /p/m
          count: 2
          every: { nextHops: [{ faceId: $B }, { faceId: $D }] }
      - B closes
      - A reads: {
          dataset: fib/list,
          within: 1s,
          under: /p,
          count: 2,
          every: { nextHops: [{ faceId: $D }] },
        }

  rib-own-route-outlives-an-inherited-one:
    says: A prefix keeps its own route to a face when the route that it had inherited to it goes.
    level: must
    source: nfd-mgmt#RibMgmt
    routes: { /p: { face: B, flags: 1 }, /p/q: [C, B] }
    steps:
      - B commands: { command: rib/unregister, name: /p }
      - A reads:
          dataset: fib/list
          has: { name: /p/q, nextHops: [{ faceId: $B }, { faceId: $C }] }

  rib-update-of-one-route-spares-the-others:
    says: A new cost for the last of a prefix's routes changes that next hop alone.
    level: nfd
    source: [nfd-mgmt#RibMgmt, devguide#cost-inheritance]
    routes:
      /p: [{ face: B, cost: 10, flags: 1 }, { face: C, cost: 20, flags: 1 }]
      /p/q: D
    steps:
      - C commands: { command: rib/register, name: /p, cost: 30, flags: 1 }
      - B commands: { command: rib/register, name: /p, cost: 40, flags: 1, origin: static }
      - B commands: { command: rib/register, name: /p, cost: 50, flags: 1, origin: static }
      - A reads:
          dataset: fib/list
          under: /p
          count: 2
          every: { nextHops: { has: [{ faceId: $B, cost: 10 }, { faceId: $C, cost: 30 }] } }

  rib-capture-set-by-an-update-ends-too:
    says: A prefix inherits again once a route that was given Capture by an update is unregistered.
    level: nfd
    source: nfd-mgmt#RibMgmt
    routes: { /p: { face: B, flags: 1 }, /p/q: [C, D] }
    steps:
      - D commands: { command: rib/register, name: /p/q, flags: 2 }
      - D commands: { command: rib/unregister, name: /p/q }
      - A reads:
          dataset: fib/list
          has: { name: /p/q, nextHops: [{ faceId: $B }, { faceId: $C }] }
