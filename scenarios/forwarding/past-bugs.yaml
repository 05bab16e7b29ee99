# Faults that NFD once had; scenarios/statements/past-bugs-* is the index. A case that looks for
# a leak runs alone and uses 40 names, far more than the probes keep in a table.
format: 1
area: forwarding
cases:
  dead-nonces-leave-no-pit-entry:
    says: An Interest that is refused for a dead Nonce leaves no PIT entry behind.
    level: nfd
    source: [redmine#3484, devguide#incoming-interest-pipeline]
    alone: true
    margin: 1s
    routes: { /p: B }
    steps:
      - repeat: { times: 40, steps: [A sends: { interest: /p/$i, nonce: 7, lifetime: 100ms }] }
      - B collects: { interest: { startsWith: /p }, times: 40 }
      - wait: { past: 100ms }
      - repeat: { times: 40, steps: [C sends: { interest: /p/$i, nonce: 7 }] }
      - C collects: { nack: { startsWith: /p }, reason: Duplicate, times: 40 }
      - A reads: { dataset: status/general, has: { nPitEntries: { max: 20 } } }

  unforwarded-interests-expire:
    says: The PIT entry of an Interest that was sent nowhere ends with the Interest's lifetime.
    level: nfd
    source: [redmine#1754, devguide#contentstore-miss-pipeline]
    needs: multicast-waits
    alone: true
    strategies: { /p: multicast }
    steps:
      - repeat: { times: 40, steps: [A sends: { interest: /p/$i, lifetime: 800ms }] }
      - A reads: { dataset: status/general, has: { nPitEntries: { min: 40 } } }
      - wait: { past: 800ms }
      - A reads: { dataset: status/general, within: 500ms, has: { nPitEntries: { max: 20 } } }

  satisfied-entry-does-not-wait-for-other-upstreams:
    says: A satisfied PIT entry ends although a second upstream has not answered.
    level: nfd
    source: [redmine#1733, devguide#incoming-data-pipeline]
    alone: true
    strategies: { /p: multicast }
    routes: { /p: [B, C] }
    steps:
      - repeat: { times: 40, steps: [A sends: { interest: /p/$i, lifetime: 20s }] }
      - B collects: { interest: { startsWith: /p }, times: 40 }
      - C collects: { interest: { startsWith: /p }, times: 40 }
      - repeat: { times: 40, steps: [B sends: { data: /p/$i }] }
      - A collects: { data: { startsWith: /p }, times: 40 }
      - A reads: { dataset: status/general, within: 500ms, has: { nPitEntries: { max: 20 } } }

  stray-packets-leave-no-name-behind:
    says: Looking up a Nack or Data that matches no PIT entry adds nothing to the name tree.
    level: nfd
    source: [redmine#3619, nfd-source#daemon/table/pit.cpp]
    alone: true
    steps:
      - A reads: { dataset: status/general, has: { nNameTreeEntries: { save: before } } }
      - repeat:
          times: 40
          steps:
            - B sends: [{ nack: /p/nack/$i, nonce: 7, reason: NoRoute }, { data: /p/data/$i }]
      - A reads: { dataset: status/general, has: { nNameTreeEntries: { max: $before, plus: 20 } } }

  removed-entries-leave-no-name-behind:
    says: The name tree shrinks again when next hops, strategy choices and faces are removed.
    level: nfd
    source: [redmine#1803, nfd-source#daemon/table/name-tree.cpp]
    alone: true
    steps:
      - A reads: { dataset: status/general, has: { nNameTreeEntries: { save: before } } }
      - repeat:
          times: 40
          steps:
            - B sends:
                - { command: fib/add-nexthop, name: /hop/$i/a }
                - { command: fib/add-nexthop, name: /face/$i/a, faceId: $C }
                - { command: strategy-choice/set, name: /choice/$i/a, strategy: multicast }
      - B collects: { status: 200, times: 120 }
      - A reads: { dataset: status/general, has: { nNameTreeEntries: { min: $before, plus: 100 } } }
      - repeat:
          times: 40
          steps:
            - B sends:
                - { command: fib/remove-nexthop, name: /hop/$i/a }
                - { command: strategy-choice/unset, name: /choice/$i/a }
      - B collects: { status: 200, times: 80 }
      - C closes
      - A reads:
          dataset: status/general
          within: 500ms
          has: { nNameTreeEntries: { max: $before, plus: 20 } }

  pending-interests-survive-a-growing-table:
    says: Every pending Interest is satisfied after thousands of name prefixes have come and gone.
    level: must
    source: [packet-spec#canbeprefix, nfd-source#daemon/table/name-tree-hashtable.cpp]
    routes: { /p: B }
    steps:
      - repeat:
          times: 100
          steps: [A sends: { interest: /p/$i/a/b/c/d/e/f/g/h/i/j/k/l/m/n/o/p/q/r/s/t }]
      - B collects: { interest: { startsWith: /p }, times: 100 }
      - repeat:
          times: 100
          steps: [B sends: { data: /p/$i/a/b/c/d/e/f/g/h/i/j/k/l/m/n/o/p/q/r/s/t }]
      - A collects: { data: { startsWith: /p }, times: 100 }

  full-name-entries-end-like-any-other:
    says: A PIT entry for a full name can expire, be Nacked and be satisfied, and be made again
      after each.
    level: should
    source: [packet-spec#implicit-digest-component, redmine#3608, redmine#3363]
    packets: { d: { data: /p/1, content: wanted } }
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: $d, lifetime: 100ms }
      - B gets: { interest: $d }
      - wait: 500ms
      - B collects: { interest: $d, times: { max: 10 } }
      - A may get: { nack: $d }
      - A sends: { interest: $d }
      - B gets: { interest: $d }
      - B sends: { nack: $d, reason: Congestion }
      - A gets: { nack: $d, reason: Congestion }
      - A sends: { interest: $d }
      - B gets: { interest: $d }
      - B sends: d
      - A gets: d

  interest-after-a-nack-is-new:
    says: An upstream that has Nacked is no longer pending, so the next Interest is not suppressed.
    level: should
    source: [redmine#3545, devguide#helper-algorithms, devguide#outgoing-nack-pipeline]
    routes: { /p: B }
    steps:
      # Repeated, so that some round falls within a short suppression interval.
      - repeat:
          times: 5
          steps:
            - A sends: { interest: /p/1 }
            - B gets: { interest: /p/1 }
            - B sends: { nack: /p/1, reason: Congestion }
            - A gets: { nack: /p/1, reason: Congestion }

  closed-upstream-is-not-waited-for:
    says: When one of two upstreams has closed, a Nack from the other goes downstream.
    level: should
    source: [redmine#3685, devguide#fib, devguide#best-route-strategy]
    strategies: { /p: best-route }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 500ms }
      - A sends: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - B closes
      - C sends: { nack: /p/1, reason: Congestion }
      - A gets: { nack: /p/1, reason: Congestion }

  closed-downstream-takes-its-nonce-along:
    says: The Nonce of an Interest that was never forwarded is forgotten when its face closes.
    level: nfd
    source: [redmine#3685, nfd-source#daemon/table/cleanup.cpp]
    faces: { B: remote }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1, nonce: 7, hopLimit: 1 }
      - D sends: { interest: /p/1, nonce: 7 }
      - D gets: { nack: /p/1, reason: Duplicate }
      - C closes
      - D sends: { interest: /p/1, nonce: 7 }
      - B may get: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - D gets: { data: /p/1 }

  closing-face-empties-a-tree-of-entries:
    says: A closing face leaves every FIB entry, also when that empties nested and neighbouring
      entries at once.
    level: must
    source: [devguide#fib, redmine#1816, redmine#2177]
    needs: route-removal
    routes: { /p/3/a: C }
    steps:
      - repeat:
          times: 6
          steps:
            - B commands: { command: fib/add-nexthop, name: /p/$i }
            - B commands: { command: fib/add-nexthop, name: /p/$i/a }
            - B commands: { command: fib/add-nexthop, name: /p/$i/a/b/c }
      - A reads: { dataset: fib/list, under: /p, count: 18 }
      - B closes
      - A reads:
          dataset: fib/list
          under: /p
          within: 1s
          has: { name: /p/3/a, nextHops: [{ faceId: $C }] }
          count: 1
