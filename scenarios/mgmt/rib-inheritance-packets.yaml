format: 1
area: mgmt
# Route flags: 1 is ChildInherit and 2 is Capture. No case here needs a dataset or a strategy: the
# face of the longer prefix asks, which leaves an inherited route as the only way on.
cases:
  rib-inherited-route-carries-interests:
    says: An Interest follows an inherited route, whether that was registered first or last.
    level: must
    source: [nfd-mgmt#RibMgmt, devguide#cost-inheritance]
    routes: { /p/first: C, /p: { face: B, flags: 1 }, /p/last: C }
    steps:
      - C sends: [{ interest: /p/first/1 }, { interest: /p/last/1 }]
      - B gets: [{ interest: /p/first/1 }, { interest: /p/last/1 }]

  rib-plain-route-carries-nothing-for-a-longer-prefix:
    says: No Interest follows a route without ChildInherit where a longer prefix matches.
    level: must
    source: [nfd-mgmt#RibMgmt, devguide#cost-inheritance]
    needs: mgmt:rib
    routes: { /p: B, /p/q: C }
    steps:
      - C sends: { interest: /p/q/1 }
      - C may get: { nack: /p/q/1 }
      - C sends: { interest: /p/r }
      - B gets: { interest: /p/r }

  rib-capture-keeps-interests-from-a-shorter-prefix:
    says: No Interest under a prefix with Capture follows a route of a shorter prefix.
    level: must
    source: [nfd-mgmt#RibMgmt, devguide#cost-inheritance]
    routes: { /p: { face: B, flags: 1 }, /p/q: { face: C, flags: 2 } }
    steps:
      - C sends: { interest: /p/q/1 }
      - C may get: { nack: /p/q/1 }
      - C sends: { interest: /p/r }
      - B gets: { interest: /p/r }

  rib-capture-cleared-lets-interests-through:
    says: Interests follow an inherited route again once the route with Capture is registered
      without it.
    level: must
    source: [nfd-mgmt#RibMgmt, devguide#rib-command-processing]
    routes: { /p: { face: B, flags: 1 }, /p/q: { face: C, flags: 2 } }
    steps:
      - C commands: { command: rib/register, name: /p/q, flags: 0 }
      - C sends: { interest: /p/q/1 }
      - B gets: { interest: /p/q/1 }

  rib-unregistered-route-is-no-longer-inherited:
    says: No Interest follows an unregistered route by way of a prefix that has or had inherited it.
    level: must
    source: [nfd-mgmt#RibMgmt, devguide#rib-command-processing]
    routes: { /p: { face: B, flags: 1 }, /p/kept: C, /p/gone: C }
    steps:
      - C sends: { interest: /p/kept/1 }
      - B gets: { interest: /p/kept/1 }
      - C commands: { command: rib/unregister, name: /p/gone }
      - B commands: { command: rib/unregister, name: /p }
      - C sends: [{ interest: /p/kept/2 }, { interest: /p/gone/2 }]
      - C collects: { nack: { startsWith: /p }, times: { max: 2 } }
      - B gets: nothing

  rib-unregistered-prefix-hides-no-route:
    says: Once a prefix has lost its last route, what it had inherited or blocked does not keep
      Interests from the other routes of the shorter prefix.
    level: must
    source: [devguide#rib-command-processing, devguide#fib, redmine#3404]
    routes: { /p: [{ face: B, flags: 1 }, D], /p/plain: C, /p/capture: { face: C, flags: 2 } }
    steps:
      - C commands: { command: rib/unregister, name: /p/plain }
      - C commands: { command: rib/unregister, name: /p/capture }
      - B sends: [{ interest: /p/plain/1 }, { interest: /p/capture/1 }]
      - D gets: [{ interest: /p/plain/1 }, { interest: /p/capture/1 }]
