# Which strategy governs an Interest. With two next hops, multicast asks both and best-route one.
format: 1
area: strategy
cases:
  default-is-best-route:
    says: Where no strategy was chosen, best-route governs.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    needs: private
    routes: { /p: [{ face: B, cost: 20 }, { face: C, cost: 10 }] }
    steps:
      - repeat:
          times: 3
          steps:
            - A sends: { interest: /p/$i }
            - C gets: { interest: /p/$i }

  choice-is-inherited:
    says: A strategy governs its prefix and all names below, but not the names beside it.
    level: must
    source: devguide#strategy-choice-table
    strategies: { /p: best-route, /p/q: multicast }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/q }
      - B gets: { interest: /p/q }
      - C gets: { interest: /p/q }
      - A sends: { interest: /p/q/r/s }
      - B gets: { interest: /p/q/r/s }
      - C gets: { interest: /p/q/r/s }
      - A sends: { interest: /p/qq }
      - B gets: { interest: /p/qq }
      - A sends: { interest: /p, canBePrefix: true }
      - B gets: { interest: /p }

  longest-choice-wins:
    says: A choice at a longer prefix overrides that at a shorter one.
    level: must
    source: devguide#strategy-choice-table
    strategies: { /p: multicast, /p/q: best-route, /p/q/r: multicast }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - A sends: { interest: /p/q/1 }
      - B gets: { interest: /p/q/1 }
      - A sends: { interest: /p/q/r/1 }
      - B gets: { interest: /p/q/r/1 }
      - C gets: { interest: /p/q/r/1 }

  choice-outlives-its-routes:
    says: A choice stays when the face that made it closes, and the last route of its prefix goes.
    level: must
    source: devguide#strategy-choice-table
    strategies: { /: best-route }
    routes: { /p: D }
    steps:
      - D commands: { command: strategy-choice/set, name: /p, strategy: multicast }
      - D closes
      - A commands: { command: rib/register, name: /p, faceId: $B }
      - A commands: { command: rib/register, name: /p, faceId: $C, cost: 10 }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }

  choice-applies-to-the-next-hops-of-a-hint:
    says: The strategy chooses among the next hops of a ForwardingHint as among those of a name.
    level: must
    source: [devguide#fib-lookup, devguide#strategy-choice-table]
    strategies: { /p: multicast, /q: best-route }
    routes: { /p/isp: [B, { face: C, cost: 10 }], /q/isp: [{ face: B, cost: 10 }, C] }
    steps:
      - A sends: { interest: /p/1, forwardingHint: /p/isp }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - A sends: { interest: /q/1, forwardingHint: /q/isp }
      - C gets: { interest: /q/1 }

  choice-goes-by-the-name-not-the-hint:
    says: The Interest's name chooses the strategy, even when a ForwardingHint chooses the route.
    level: nfd
    source: devguide#contentstore-miss-pipeline
    strategies: { /p: multicast, /isp: best-route, /q: best-route }
    routes: { /isp: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1, forwardingHint: /isp }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - A sends: { interest: /q/1, forwardingHint: /isp }
      - B gets: { interest: /q/1 }

  changed-choice-keeps-pending-interests:
    says: An Interest stays pending when its strategy is replaced, and the new one handles the next.
    level: must
    source: devguide#strategy-choice-table
    strategies: { /p: best-route }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - A commands: { command: strategy-choice/set, name: /p, strategy: multicast }
      - C may get: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - C gets: { interest: /p/2 }

  changed-choice-governs-a-retransmission:
    says: The new strategy handles another face's Interest for an entry that the old one made.
    level: nfd
    source: devguide#strategy-choice-table
    strategies: { /p: best-route }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - A commands: { command: strategy-choice/set, name: /p, strategy: multicast }
      - wait: { past: 500ms }
      - D sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - D gets: { data: /p/1 }

  changed-choice-forgets-measurements:
    says: What a strategy has learnt is cleared when another replaces it.
    level: nfd
    source: [nfd-source#daemon/table/strategy-choice.cpp, redmine#5127]
    strategies: { /p: access }
    routes: { /p: [B, C] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A commands: { command: strategy-choice/set, name: /p, strategy: best-route }
      - A commands: { command: strategy-choice/set, name: /p, strategy: access }
      - A sends: { interest: /p/2 }
      - B collects: { interest: /p/2, times: 1 }
      - C collects: { interest: /p/2, times: 1 }

  parameters-belong-to-their-prefix:
    says: Parameters are inherited with their choice, and a plain choice of the same strategy below
      has the defaults.
    level: nfd
    source: [devguide#strategy-choice-table, nfd-docs#manpages/nfdc-strategy.rst]
    strategies: {
      /p: best-route/v=5/retx-suppression-initial~4000/retx-suppression-max~4000,
      /p/plain: best-route,
    }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/slow/1 }
      - B gets: { interest: /p/slow/1 }
      - A sends: { interest: /p/plain/1 }
      - B gets: { interest: /p/plain/1 }
      - wait: { past: 10ms }
      - A sends: { interest: /p/slow/1 }
      - A sends: { interest: /p/plain/1 }
      - B gets: { interest: /p/plain/1 }

  new-parameters-take-effect:
    says: Choosing the same strategy with other parameters replaces them.
    level: nfd
    source: [devguide#strategy-choice-table, nfd-docs#manpages/nfdc-strategy.rst]
    strategies: { /p: best-route/v=5/retx-suppression-initial~4000/retx-suppression-max~4000 }
    routes: { /p: B }
    steps:
      - A commands: { command: strategy-choice/set, name: /p, strategy: best-route }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 10ms }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  data-satisfies-entries-of-two-strategies:
    says: One Data answers pending Interests that different strategies govern.
    level: must
    source: devguide#incoming-data-pipeline
    strategies: { /p: multicast, /p/q: best-route }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p, canBePrefix: true }
      - B gets: { interest: /p }
      - C sends: { interest: /p/q/1 }
      - B gets: { interest: /p/q/1 }
      - B sends: { data: /p/q/1, pitToken: absent }
      - A gets: { data: /p/q/1 }
      - C gets: { data: /p/q/1 }

  retransmission-without-a-next-hop-goes-nowhere:
    says: Under any strategy, a retransmission whose only next hop is now its own face is not sent.
    level: nfd
    source: [devguide#best-route-strategy, devguide#helper-algorithms]
    sweep: { strategy: [best-route, multicast, access, asf, random] }
    strategies: { /p: $strategy }
    routes: { /p: [A, B] }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B commands: { command: rib/unregister, name: /p }
      - wait: { past: 100ms }
      - A sends: { interest: /p/1 }
      - A may get: { nack: /p/1 }
      - B gets: nothing

  changed-choice-forgets-the-suppression:
    says: >-
      An upstream that a pending Interest held back is free again once its strategy has been
      unset, or replaced and chosen anew.
    level: nfd
    source: devguide#strategy-choice-table
    needs: suppression-parameters
    sweep:
      - first: { command: strategy-choice/unset, name: /p/q }
        then: { command: strategy-choice/set, name: /p/q, strategy: multicast }
      - first: { command: strategy-choice/set, name: /p/q, strategy: best-route }
        then: { command: strategy-choice/set, name: /p/q, strategy: multicast }
    strategies: { /p: best-route }
    routes: { /p: B }
    alone: true
    steps:
      - A sends: { command: strategy-choice/set, name: /p/q, strategy: multicast }
      - A gets: { status: 200, strategy: { save: versioned } }
      - A commands: {
          command: strategy-choice/set,
          name: /p/q,
          strategy: $versioned/retx-suppression-initial~60000/retx-suppression-max~60000,
        }
      - A sends: { interest: /p/q/1 }
      - B gets: { interest: /p/q/1 }
      - wait: { past: 10ms }
      - A sends: { interest: /p/q/1 }
      - B gets: nothing
      - C commands: $first
      - C commands: $then
      - A sends: { interest: /p/q/1 }
      - B gets: { interest: /p/q/1 }

  changed-choice-spares-a-longer-one:
    says: >-
      What a strategy has learnt under its own prefix outlives a change of strategy for a shorter
      one.
    level: nfd
    source: devguide#strategy-choice-table
    strategies: { /p: best-route, /p/q: access }
    routes: { /p: [B, C] }
    margin: 300ms
    steps:
      - A sends: { interest: /p/q/1 }
      - B gets: { interest: /p/q/1 }
      - C gets: { interest: /p/q/1 }
      # A long round trip, so that the timeout is far off.
      - wait: 400ms
      - B sends: { data: /p/q/1 }
      - A gets: { data: /p/q/1 }
      - A commands: { command: strategy-choice/set, name: /p, strategy: multicast }
      - A sends: { interest: /p/q/2 }
      - B gets: { interest: /p/q/2 }
      - B sends: { data: /p/q/2 }
      - A gets: { data: /p/q/2 }
      - C gets: nothing
