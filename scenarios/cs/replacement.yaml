# The harness's probes ask not to be cached, so a case that counts on an order needs local-fields.
# Answers to its commands may be cached, so each case pushes them out before it relies on one.
format: 1
area: cs
cases:
  zero-capacity-caches-nothing:
    says: With a capacity of zero, Data is forwarded and never served.
    level: must
    source: [devguide#cache-replacement-policy, redmine#3503]
    config: { csCapacity: 0 }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 10s }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 10s }
      - A gets: { data: /p/1 }

  capacity-bounds-the-cache:
    says: The cache holds no more packets than its capacity, whichever it evicts.
    level: must
    source: devguide#cache-replacement-policy
    needs: cache
    config: { csCapacity: 30 }
    routes: { /p: B }
    steps:
      - repeat: { times: 40, steps: [A sends: { interest: /p/$i }] }
      - B collects: { interest: { startsWith: /p }, times: 40 }
      - repeat: { times: 40, steps: [B sends: { data: /p/$i, freshnessPeriod: 60s }] }
      - A collects: { data: { startsWith: /p }, times: 40 }
      - repeat: { times: 40, steps: [C sends: { interest: /p/$i }] }
      - C collects: { data: { startsWith: /p }, times: { max: 30 } }
      - B collects: { interest: { startsWith: /p }, times: { min: 10 } }

  # Which packet goes is the choice of the default policy.
  capacity-counts-packets:
    says: The cache holds exactly as many packets as its capacity, whatever their size.
    level: nfd
    source: devguide#cache-replacement-policy
    needs: [cache, local-fields]
    config: { csCapacity: 2 }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: 8000 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - B sends: { data: /p/2, size: 8000 }
      - A gets: { data: /p/2 }
      - A sends: { interest: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/2 }
      - A gets: { data: /p/2 }
      - A sends: { interest: /p/3 }
      - B gets: { interest: /p/3 }
      - B sends: { data: /p/3 }
      - A gets: { data: /p/3 }
      - A sends: { interest: /p/2 }
      - A gets: { data: /p/2 }
      - A sends: { interest: /p/3 }
      - A gets: { data: /p/3 }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  lru-keeps-what-was-used:
    says: Under lru, a hit saves a packet from being the next to go.
    level: must
    source: devguide#cache-replacement-policy
    needs: [cache, local-fields]
    config: { csCapacity: 2, csPolicy: lru }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 60s }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - B sends: { data: /p/2, freshnessPeriod: 60s }
      - A gets: { data: /p/2 }
      - A sends: { interest: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/3 }
      - B gets: { interest: /p/3 }
      - B sends: { data: /p/3, freshnessPeriod: 60s }
      - A gets: { data: /p/3 }
      - A sends: { interest: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }

  lru-keeps-what-came-again:
    says: Under lru, a copy of a cached packet takes no second place, and saves it from being the
      next to go.
    level: must
    source: devguide#cache-replacement-policy
    needs: [cache, local-fields]
    config: { csCapacity: 2, csPolicy: lru }
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 100ms }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - B sends: { data: /p/2 }
      - A gets: { data: /p/2 }
      - wait: { past: 100ms }
      - A sends: { interest: /p/1, mustBeFresh: true }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 100ms }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/3 }
      - B gets: { interest: /p/3 }
      - B sends: { data: /p/3 }
      - A gets: { data: /p/3 }
      - A sends: { interest: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }

  lru-ignores-freshness:
    says: Under lru, the oldest packet goes first, even if it is fresh and a younger one is stale.
    level: must
    source: devguide#cache-replacement-policy
    needs: [cache, local-fields]
    config: { csCapacity: 2, csPolicy: lru }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/fresh }
      - B gets: { interest: /p/fresh }
      - B sends: { data: /p/fresh, freshnessPeriod: 10s }
      - A gets: { data: /p/fresh }
      - A sends: { interest: /p/stale }
      - B gets: { interest: /p/stale }
      - B sends: { data: /p/stale }
      - A gets: { data: /p/stale }
      - A sends: { interest: /p/3 }
      - B gets: { interest: /p/3 }
      - B sends: { data: /p/3 }
      - A gets: { data: /p/3 }
      - A sends: { interest: /p/stale }
      - A gets: { data: /p/stale }
      - A sends: { interest: /p/fresh }
      - B gets: { interest: /p/fresh }

  fifo-ignores-hits:
    says: Under priority_fifo, the oldest fresh packet goes first, even if it was just used.
    level: must
    source: devguide#cache-replacement-policy
    needs: [cache, local-fields]
    config: { csCapacity: 2, csPolicy: priority_fifo }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 10s }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - B sends: { data: /p/2, freshnessPeriod: 10s }
      - A gets: { data: /p/2 }
      - A sends: { interest: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/3 }
      - B gets: { interest: /p/3 }
      - B sends: { data: /p/3, freshnessPeriod: 10s }
      - A gets: { data: /p/3 }
      - A sends: { interest: /p/2 }
      - A gets: { data: /p/2 }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  fifo-evicts-stale-before-fresh:
    says: Under priority_fifo, a packet that has turned stale goes before an older fresh one.
    level: must
    source: devguide#cache-replacement-policy
    needs: [cache, local-fields]
    config: { csCapacity: 2, csPolicy: priority_fifo }
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/fresh }
      - B gets: { interest: /p/fresh }
      - B sends: { data: /p/fresh, freshnessPeriod: 10s }
      - A gets: { data: /p/fresh }
      - A sends: { interest: /p/stale }
      - B gets: { interest: /p/stale }
      - B sends: { data: /p/stale, freshnessPeriod: 100ms }
      - A gets: { data: /p/stale }
      - wait: { past: 100ms }
      - A sends: { interest: /p/3 }
      - B gets: { interest: /p/3 }
      - B sends: { data: /p/3, freshnessPeriod: 10s }
      - A gets: { data: /p/3 }
      - A sends: { interest: /p/fresh }
      - A gets: { data: /p/fresh }
      - A sends: { interest: /p/stale }
      - B gets: { interest: /p/stale }

  fifo-evicts-unsolicited-before-stale:
    says: Under priority_fifo, a fresh unsolicited packet goes before older stale ones.
    level: must
    source: devguide#cache-replacement-policy
    needs: [cache, local-fields]
    config: { csCapacity: 2, csPolicy: priority_fifo, unsolicitedData: admit-all }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 800ms }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - B sends: { data: /p/2, freshnessPeriod: 800ms }
      - A gets: { data: /p/2 }
      - wait: { past: 800ms }
      - B sends: { data: /p/unsolicited, freshnessPeriod: 10s }
      - A sends: { interest: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/2 }
      - A gets: { data: /p/2 }
      - A sends: { interest: /p/unsolicited }
      - B gets: { interest: /p/unsolicited }

  fifo-promotes-data-that-is-asked-for:
    says: Under priority_fifo, an unsolicited packet that comes again as an answer is no longer the
      first to go.
    level: should
    source: devguide#cache-replacement-policy
    needs: [cache, local-fields]
    config: { csCapacity: 6, csPolicy: priority_fifo, unsolicitedData: admit-all }
    margin: 2s
    routes: { /p: B }
    steps:
      - A commands: { command: cs/erase, name: "ndn:/" }
      - A sends: { interest: /p/stale }
      - B gets: { interest: /p/stale }
      - B sends: { data: /p/stale }
      - A gets: { data: /p/stale }
      - B sends: { data: /p/unsolicited, freshnessPeriod: 100ms }
      - A sends: { interest: /p/unsolicited }
      - A gets: { data: /p/unsolicited }
      - wait: { past: 1s }
      - A sends: { interest: /p/unsolicited, mustBeFresh: true }
      - B gets: { interest: /p/unsolicited }
      - B sends: { data: /p/unsolicited, freshnessPeriod: 100ms }
      - A gets: { data: /p/unsolicited }
      - repeat:
          times: 5
          steps:
            - A sends: { interest: /p/$i }
            - B gets: { interest: /p/$i }
            - B sends: { data: /p/$i, freshnessPeriod: 10s }
            - A gets: { data: /p/$i }
      - A sends: { interest: /p/unsolicited }
      - A gets: { data: /p/unsolicited }
      - A sends: { interest: /p/stale }
      - B gets: { interest: /p/stale }

  namesakes-are-evicted-one-by-one:
    says: Data packets with one name and different digests each take a place, and each can be evicted.
    level: nfd
    source: devguide#cache-replacement-policy
    sweep: { policy: [lru, priority_fifo] }
    config: { csCapacity: 5, csPolicy: $policy, unsolicitedData: admit-all }
    routes: { /p: B }
    steps:
      - B sends: [{ data: /p/twin, content: one }, { data: /p/twin, content: two }]
      - repeat: { times: 6, steps: [B sends: { data: /p/$i }] }
      - A sends: { interest: /p/twin }
      - B gets: { interest: /p/twin }

  data-that-came-again-can-go:
    says: Under each policy, a packet that has come several times can be erased, and is evicted.
    level: must
    source: devguide#cache-replacement-policy
    needs: [cache, local-fields]
    sweep: { policy: [lru, priority_fifo] }
    config: { csCapacity: 12, csPolicy: $policy, unsolicitedData: admit-all }
    packets: { one: { data: /p/one }, two: { data: /p/two } }
    routes: { /p: B }
    steps:
      - A commands: { command: cs/erase, name: "ndn:/" }
      - repeat: { times: 3, steps: [B sends: [one, two]] }
      - A sends: [{ interest: /p/one }, { interest: /p/two }]
      - A gets: [one, two]
      - A commands: { command: cs/erase, name: /p/one }
      - A sends: { interest: /p/one }
      - B gets: { interest: /p/one }
      - repeat:
          times: 12
          steps:
            - A sends: { interest: /p/$i }
            - B gets: { interest: /p/$i }
            - B sends: { data: /p/$i, freshnessPeriod: 60s }
            - A gets: { data: /p/$i }
      - A sends: { interest: /p/two }
      - B gets: { interest: /p/two }

  lru-keeps-what-was-served-or-came-unasked:
    says: >-
      Under lru, a packet is saved from being the next to go when a prefix lookup passes over a
      stale one to serve it, or when a copy comes unasked.
    level: nfd
    source: devguide#cache-replacement-policy
    needs: [cache, local-fields]
    sweep:
      - {
          use: { A sends: { interest: /p, canBePrefix: true, mustBeFresh: true } },
          then: { A gets: fresh },
        }
      - { use: { B sends: fresh }, then: { A gets: nothing } }
    config: { csCapacity: 2, csPolicy: lru, unsolicitedData: admit-all }
    packets: { fresh: { data: /p/2, freshnessPeriod: 60s } }
    routes: { /p: B }
    steps:
      - B sends: [fresh, { data: /p/1 }]
      - $use
      - $then
      - B sends: { data: /p/3 }
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - B gets: { interest: /p/1 }
      - A gets: fresh

  fifo-evicts-the-first-to-turn-stale:
    says: >-
      Under priority_fifo, stale packets go in the order in which they turned stale, and after an
      unsolicited one, though that is stale too.
    level: nfd
    source: devguide#cache-replacement-policy
    needs: [cache, local-fields]
    config: { csCapacity: 3, csPolicy: priority_fifo, unsolicitedData: admit-all }
    margin: 1s
    routes: { /p: B }
    steps:
      # By then the answers to the set-up are stale, and they go first.
      - wait: { past: 1s }
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }, { interest: /p/3 }, { interest: /p/4 }]
      - B collects: { interest: { startsWith: /p }, times: 4 }
      - B sends: [
          { data: /p/1, freshnessPeriod: 50ms },
          { data: /p/2, freshnessPeriod: 100ms },
          { data: /p/3, freshnessPeriod: 60s },
        ]
      - wait: { past: 100ms }
      - B sends: [{ data: /p/unasked }, { data: /p/4, freshnessPeriod: 60s }]
      - A collects: { data: { startsWith: /p }, times: 4 }
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }, { interest: /p/unasked }]
      - A gets: { data: /p/2 }
      - B gets: [{ interest: /p/1 }, { interest: /p/unasked }]
