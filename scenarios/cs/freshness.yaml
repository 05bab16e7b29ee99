# A case first fetches Data from B. It is then "served" if B is not asked again.
format: 1
area: cs
cases:
  fresh-data-is-served:
    says: Data is fresh at first, so the cache answers MustBeFresh with it.
    level: should
    source: packet-spec#freshnessperiod
    needs: cache
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 10s }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/1, mustBeFresh: true }
      - A gets: { data: /p/1 }

  stale-data-is-not-served:
    says: A cache does not answer MustBeFresh with Data that has no FreshnessPeriod.
    level: must
    source: [packet-spec#freshnessperiod, redmine#3944]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/1, mustBeFresh: true }
      - B gets: { interest: /p/1 }
      - A gets: nothing

  zero-freshness-is-stale-at-once:
    says: A cache does not answer MustBeFresh with Data whose FreshnessPeriod is zero.
    level: must
    source: packet-spec#freshnessperiod
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 0 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/1, mustBeFresh: true }
      - B gets: { interest: /p/1 }
      - A gets: nothing

  data-turns-stale:
    says: Once its FreshnessPeriod has passed, Data does not answer MustBeFresh, and newer Data
      does.
    level: must
    source: packet-spec#freshnessperiod
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, content: old, freshnessPeriod: 100ms }
      - A gets: { data: /p/1 }
      - wait: { past: 100ms }
      - A sends: { interest: /p/1, mustBeFresh: true }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, content: new, freshnessPeriod: 10s }
      - A gets: { data: /p/1, content: new }

  data-stays-fresh-for-its-period:
    says: Data is still fresh halfway through its FreshnessPeriod.
    level: should
    source: packet-spec#freshnessperiod
    needs: cache
    margin: 400ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 2s }
      - A gets: { data: /p/1 }
      - wait: 1s
      - A sends: { interest: /p/1, mustBeFresh: true }
      - A gets: { data: /p/1 }

  freshness-counts-from-arrival:
    says: The FreshnessPeriod starts when the Data arrives, not when it was asked for.
    level: should
    source: packet-spec#freshnessperiod
    needs: cache
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 800ms }
      - B collects: { interest: /p/1, times: { max: 10 } }
      - B sends: { data: /p/1, freshnessPeriod: 800ms }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/1, mustBeFresh: true }
      - A gets: { data: /p/1 }

  hit-does-not-refresh:
    says: Serving Data from the cache does not start its FreshnessPeriod again.
    level: must
    source: packet-spec#freshnessperiod
    needs: cache
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 1s }
      - A gets: { data: /p/1 }
      - wait: 600ms
      - A sends: { interest: /p/1 }
      - A gets: { data: /p/1 }
      - wait: 650ms
      - A sends: { interest: /p/1, mustBeFresh: true }
      - B gets: { interest: /p/1 }

  stale-data-is-still-valid:
    says: Data that is not fresh stays cached, and answers an Interest without MustBeFresh.
    level: should
    source: [packet-spec#freshnessperiod, devguide#cs]
    needs: cache
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/never }
      - B gets: { interest: /p/never }
      - B sends: { data: /p/never }
      - A gets: { data: /p/never }
      - A sends: { interest: /p/once }
      - B gets: { interest: /p/once }
      - B sends: { data: /p/once, freshnessPeriod: 100ms }
      - A gets: { data: /p/once }
      - wait: { past: 100ms }
      - A sends: { interest: /p/never }
      - A gets: { data: /p/never }
      - A sends: { interest: /p/once }
      - A gets: { data: /p/once }

  duplicate-makes-data-fresh-again:
    says: An exact copy of stale Data makes it fresh for its whole period again.
    level: should
    source: packet-spec#freshnessperiod
    needs: cache
    packets: { d: { data: /p/1, freshnessPeriod: 800ms } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: d
      - A gets: d
      - wait: { past: 800ms }
      - A sends: { interest: /p/1, mustBeFresh: true }
      - B gets: { interest: /p/1 }
      - B sends: d
      - A gets: d
      - A sends: { interest: /p/1, mustBeFresh: true }
      - A gets: { data: /p/1 }

  namesake-does-not-refresh:
    says: Fresh Data does not make a stale packet of the same name fresh.
    level: must
    source: packet-spec#freshnessperiod
    packets: { old: { data: /p/1, content: old } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: old
      - A gets: old
      - A sends: { interest: /p/1, mustBeFresh: true }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, content: new, freshnessPeriod: 10s }
      - A gets: { data: /p/1, content: new }
      - A sends: { interest: $old, mustBeFresh: true }
      - B gets: { interest: $old }

  stale-data-does-not-hide-fresh-data:
    says: For MustBeFresh, stale Data does not exist, so fresh Data between stale neighbours is
      found.
    level: should
    source: packet-spec#freshnessperiod
    needs: cache
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1/a }
      - B gets: { interest: /p/1/a }
      - B sends: { data: /p/1/a }
      - A gets: { data: /p/1/a }
      - A sends: { interest: /p/1/b }
      - B gets: { interest: /p/1/b }
      - B sends: { data: /p/1/b, freshnessPeriod: 10s }
      - A gets: { data: /p/1/b }
      - A sends: { interest: /p/1/c }
      - B gets: { interest: /p/1/c }
      - B sends: { data: /p/1/c }
      - A gets: { data: /p/1/c }
      - A sends: { interest: /p/1, canBePrefix: true, mustBeFresh: true }
      - A gets: { data: /p/1/b }

  prefix-match-respects-freshness:
    says: Stale Data does not answer MustBeFresh with CanBePrefix either.
    level: must
    source: packet-spec#freshnessperiod
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1/a }
      - B gets: { interest: /p/1/a }
      - B sends: { data: /p/1/a }
      - A gets: { data: /p/1/a }
      - A sends: { interest: /p/1, canBePrefix: true, mustBeFresh: true }
      - B gets: { interest: /p/1 }
      - A gets: nothing

  full-name-match-respects-freshness:
    says: Stale Data does not answer MustBeFresh even when it is asked for by its digest.
    level: must
    source: packet-spec#freshnessperiod
    packets: { d: { data: /p/1 } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: d
      - A gets: d
      - A sends: { interest: $d, mustBeFresh: true }
      - B gets: { interest: $d }
      - A gets: nothing

  freshness-beyond-32-bits:
    says: A FreshnessPeriod of 2^32 milliseconds does not wrap around to zero.
    level: should
    source: packet-spec#freshnessperiod
    needs: cache
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 0x100000000 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/1, mustBeFresh: true }
      - A gets: { data: /p/1 }

  largest-freshness:
    formerly: cs/freshness-beyond-a-nanosecond-clock
    says: >-
      Data is fresh with a FreshnessPeriod too long for a signed 64-bit count of nanoseconds, up to
      2^64-1.
    level: should
    source: [packet-spec#freshnessperiod, redmine#4997]
    needs: [cache, private]
    sweep: { period: [10000000000000, 0xffffffffffffffff] }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: $period }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/1, mustBeFresh: true }
      - A gets: { data: /p/1 }
