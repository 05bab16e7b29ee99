# Which route an Interest follows.
format: 1
area: forwarding
cases:
  longest-prefix-wins:
    says: An Interest follows the longest matching prefix, even where a shorter one is cheaper.
    level: must
    source: devguide#fib
    routes: { /p: B, /p/q: { face: C, cost: 10 }, /p/q/r/s: { face: D, cost: 20 } }
    steps:
      - A sends: { interest: /p/q/r/s/1 }
      - D gets: { interest: /p/q/r/s/1 }
      - A sends: { interest: /p/q/r/1 }
      - C gets: { interest: /p/q/r/1 }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  route-matches-its-own-name:
    says: A route serves an Interest of exactly its name.
    level: must
    source: devguide#fib
    routes: { /p: B, /p/q: C }
    steps:
      - A sends: { interest: /p/q }
      - C gets: { interest: /p/q }
      - A sends: { interest: /p }
      - B gets: { interest: /p }

  longer-route-does-not-match:
    says: A route below the Interest's name does not draw it, even with CanBePrefix.
    level: must
    source: devguide#fib
    routes: { /p: B, /p/q/r: C }
    steps:
      - A sends: { interest: /p/q, canBePrefix: true }
      - B gets: { interest: /p/q }
      - A sends: { interest: /p/q/r/1, canBePrefix: true }
      - C gets: { interest: /p/q/r/1 }

  route-matches-whole-components:
    says: A route matches whole components, with their types.
    level: must
    source: devguide#fib
    routes: { /p: B, /p/ab: C }
    steps:
      - A sends: { interest: /p/abc }
      - B gets: { interest: /p/abc }
      - A sends: { interest: /p/32=ab }
      - B gets: { interest: /p/32=ab }
      - A sends: { interest: /p/ab/c }
      - C gets: { interest: /p/ab/c }

  interest-without-a-route-goes-nowhere:
    says: An Interest that matches no route is not forwarded, and any Nack for it has its Nonce.
    level: must
    source: [devguide#fib, devguide#outgoing-nack-pipeline]
    routes: { /p: B }
    steps:
      - A sends: { interest: /q/1, nonce: 7 }
      - A may get: { nack: /q/1, nonce: 7, observe: nack }
      - B gets: nothing
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  route-can-hold-a-full-name:
    says: The implicit digest takes part in the longest prefix match.
    level: should
    source: devguide#fib
    routes: {
      /p: B,
      /p/1/sha256digest=0000000000000000000000000000000000000000000000000000000000000001: C,
    }
    steps:
      - A sends: {
          interest: /p/1/sha256digest=0000000000000000000000000000000000000000000000000000000000000001,
        }
      - C gets: {
          interest: /p/1/sha256digest=0000000000000000000000000000000000000000000000000000000000000001,
        }
      - A sends: {
          interest: /p/1/sha256digest=0000000000000000000000000000000000000000000000000000000000000002,
        }
      - B gets: {
          interest: /p/1/sha256digest=0000000000000000000000000000000000000000000000000000000000000002,
        }

  fib-entries-do-not-inherit:
    says: Only the next hops of the longest match count, even when none of them can be used.
    level: should
    source: devguide#fib
    routes: { /p: B, /p/q: A }
    steps:
      - A sends: { interest: /p/q/1 }
      - A may get: { nack: /p/q/1 }
      - B gets: nothing
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  interest-does-not-return-to-its-face:
    says: An Interest is not sent back where it came from, even if that face is the cheapest next
      hop.
    level: must
    source: [devguide#best-route-strategy, nfd-source#daemon/fw/algorithm.cpp]
    routes: { /p: [A, { face: B, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { interest: /p/2 }
      - A gets: { interest: /p/2 }

  new-route-takes-over:
    says: A longer route draws the Interests that come after it, and gives them back when it goes.
    level: must
    source: devguide#fib
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/q/1 }
      - B gets: { interest: /p/q/1 }
      - C registers: /p/q
      - A sends: { interest: /p/q/2 }
      - C gets: { interest: /p/q/2 }
      - C unregisters: /p/q
      - A sends: { interest: /p/q/3 }
      - B gets: { interest: /p/q/3 }

  data-returns-after-its-route-went:
    says: Data follows the PIT, so it returns although the route has gone meanwhile.
    level: must
    source: devguide#incoming-data-pipeline
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B unregisters: /p
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/2 }
      - A may get: { nack: /p/2 }

  closed-upstream-loses-its-routes:
    says: When a face closes, Interests for each of its prefixes go to the shorter prefix of another
      face.
    level: must
    source: devguide#fib
    needs: route-removal
    routes: { /p: C, /p/q: B, /p/r: B }
    steps:
      - A sends: { interest: /p/q/1 }
      - B gets: { interest: /p/q/1 }
      - B closes
      - A may get: { nack: /p/q/1 }
      - C may get: { interest: /p/q/1 }
      - A sends: { interest: /p/q/2 }
      - C gets: { interest: /p/q/2 }
      - A sends: { interest: /p/r/1 }
      - C gets: { interest: /p/r/1 }

  closed-upstream-leaves-the-other-next-hop:
    says: When a face closes, Interests go to the next hop that its prefix still has.
    level: must
    source: devguide#fib
    needs: route-removal
    routes: { /p: D, /p/q: [B, { face: C, cost: 10 }] }
    steps:
      - B closes
      - A sends: { interest: /p/q/1 }
      - C gets: { interest: /p/q/1 }

  closed-downstream-leaves-the-others-waiting:
    says: When the face that asked first closes, Data still goes to the others.
    level: must
    source: [devguide#fib, nfd-source#daemon/table/cleanup.cpp]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1 }
      - B may get: { interest: /p/1 }
      - A closes
      - B sends: { data: /p/1 }
      - C gets: { data: /p/1 }

  entry-outlives-its-closed-upstream:
    says: An Interest stays pending when its upstream closes, and Data from elsewhere still answers
      it.
    level: nfd
    source: [devguide#fib, nfd-source#daemon/table/cleanup.cpp]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B closes
      - A gets: nothing
      - C sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  retransmission-finds-a-new-upstream:
    says: Once its upstream has closed, a retransmission goes to the next hop that remains.
    level: must
    source: [devguide#fib, devguide#best-route-strategy]
    needs: route-removal
    strategies: { /p: best-route }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B closes
      - wait: { past: 500ms }
      - A may get: { nack: /p/1 }
      - A sends: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - C sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  interest-is-new-after-its-upstream-closed:
    says: Once its only upstream has closed, an Interest counts as new, so it gets NoRoute where a
      retransmission would be dropped.
    level: nfd
    source: [devguide#fib, nfd-source#daemon/fw/best-route-strategy.cpp]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B closes
      - A sends: { interest: /p/1 }
      - A gets: { nack: /p/1, reason: NoRoute }

  entry-outlives-its-closed-downstream:
    says: A PIT entry stays when its only downstream closes, so its Data is solicited and is cached.
    level: nfd
    source: [devguide#fib, devguide#incoming-data-pipeline]
    needs: cache
    routes: { /p: B }
    steps:
      - C sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C closes
      - B sends: { data: /p/1 }
      - A sends: { interest: /p/1 }
      - A gets: { data: /p/1 }
