# What gets into the cache. R is non-local.
format: 1
area: cs
cases:
  # The guide leaves unsolicited Data to a policy, so the default is a choice.
  unsolicited-data-is-dropped-by-default:
    says: By default, Data that nobody asked for is not cached, from a local face or a non-local
      one.
    level: nfd
    source: devguide#data-unsolicited-pipeline
    needs: [cache, private]
    faces: { R: remote }
    routes: { /p: B }
    steps:
      - C sends: { data: /p/local }
      - R sends: { data: /p/network }
      - A sends: { interest: /p/local }
      - B gets: { interest: /p/local }
      - A sends: { interest: /p/network }
      - B gets: { interest: /p/network }
      - A sends: { interest: /p/asked }
      - B gets: { interest: /p/asked }
      - B sends: { data: /p/asked }
      - A gets: { data: /p/asked }
      - A sends: { interest: /p/asked }
      - A gets: { data: /p/asked }

  late-data-is-unsolicited:
    says: Data that comes after its Interest has expired is not cached.
    level: nfd
    source: devguide#data-unsolicited-pipeline
    needs: [cache, private]
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, lifetime: 100ms }
      - B gets: { interest: /p/1 }
      - wait: { past: 100ms }
      - B sends: { data: /p/1 }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  admit-local-policy:
    says: Under admit-local, unsolicited Data is cached from local faces only.
    level: must
    source: [devguide#data-unsolicited-pipeline, nfd-docs#nfd.conf.sample.in]
    needs: cache
    config: { unsolicitedData: admit-local }
    faces: { R: remote }
    routes: { /p: B }
    steps:
      - C sends: { data: /p/local, freshnessPeriod: 60s }
      - R sends: { data: /p/network, freshnessPeriod: 60s }
      - A sends: { interest: /p/local }
      - A gets: { data: /p/local }
      - A sends: { interest: /p/network }
      - B gets: { interest: /p/network }

  admit-network-policy:
    says: Under admit-network, unsolicited Data is cached from non-local faces only.
    level: must
    source: [devguide#data-unsolicited-pipeline, nfd-docs#nfd.conf.sample.in]
    needs: cache
    config: { unsolicitedData: admit-network }
    faces: { R: remote }
    routes: { /p: B }
    steps:
      - C sends: { data: /p/local, freshnessPeriod: 60s }
      - R sends: { data: /p/network, freshnessPeriod: 60s }
      - A sends: { interest: /p/local }
      - B gets: { interest: /p/local }
      - A sends: { interest: /p/network }
      - A gets: { data: /p/network }

  drop-all-policy:
    says: Under drop-all, unsolicited Data is not cached, and Data that was asked for is.
    level: must
    source: [devguide#data-unsolicited-pipeline, nfd-docs#nfd.conf.sample.in]
    needs: cache
    config: { unsolicitedData: drop-all }
    routes: { /p: B }
    steps:
      - B sends: { data: /p/1, freshnessPeriod: 60s }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 60s }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/1 }
      - A gets: { data: /p/1 }

  admit-all-policy:
    says: Under admit-all, unsolicited Data is cached from every face, with its freshness, and is
      not forwarded.
    level: must
    source: [devguide#data-unsolicited-pipeline, nfd-docs#nfd.conf.sample.in]
    needs: cache
    config: { unsolicitedData: admit-all }
    faces: { R: remote }
    routes: { /p: B }
    steps:
      - C sends: { data: /p/local, freshnessPeriod: 10s }
      - R sends: { data: /p/network, freshnessPeriod: 60s }
      - C sends: { data: /p/stale }
      - B gets: nothing
      - A sends: { interest: /p/local, mustBeFresh: true }
      - A gets: { data: /p/local }
      - A sends: { interest: /p/network }
      - A gets: { data: /p/network }
      - A sends: { interest: /p/stale, mustBeFresh: true }
      - B gets: { interest: /p/stale }

  admit-switch-stops-new-data:
    says: With admitting off, new Data is forwarded but not cached, and old Data is still served.
    level: must
    source: nfd-mgmt#CsMgmt
    needs: cache
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/old }
      - B gets: { interest: /p/old }
      - B sends: { data: /p/old, freshnessPeriod: 60s }
      - A gets: { data: /p/old }
      - A commands: { command: cs/config, flags: 0, mask: 1 }
      - A sends: { interest: /p/new }
      - B gets: { interest: /p/new }
      - B sends: { data: /p/new, freshnessPeriod: 60s }
      - A gets: { data: /p/new }
      - A sends: { interest: /p/new }
      - B gets: { interest: /p/new }
      - A sends: { interest: /p/old }
      - A gets: { data: /p/old }
      - A commands: { command: cs/config, flags: 1, mask: 1 }
      - B sends: { data: /p/new, freshnessPeriod: 60s }
      - A gets: { data: /p/new }
      - A sends: { interest: /p/new }
      - A gets: { data: /p/new }

  serve-switch-stops-hits:
    says: With serving off, every Interest is forwarded, while Data is still kept and admitted.
    level: must
    source: nfd-mgmt#CsMgmt
    needs: cache
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/old }
      - B gets: { interest: /p/old }
      - B sends: { data: /p/old, freshnessPeriod: 60s }
      - A gets: { data: /p/old }
      - A sends: { interest: /p/kept }
      - B gets: { interest: /p/kept }
      - B sends: { data: /p/kept, freshnessPeriod: 60s }
      - A gets: { data: /p/kept }
      - A commands: { command: cs/config, flags: 0, mask: 2 }
      - A sends: { interest: /p/old }
      - B gets: { interest: /p/old }
      - B sends: { data: /p/old, freshnessPeriod: 60s }
      - A gets: { data: /p/old }
      - A sends: { interest: /p/new }
      - B gets: { interest: /p/new }
      - B sends: { data: /p/new, freshnessPeriod: 60s }
      - A gets: { data: /p/new }
      - A commands: { command: cs/config, flags: 2, mask: 2 }
      - A sends: { interest: /p/kept }
      - A gets: { data: /p/kept }
      - A sends: { interest: /p/new }
      - A gets: { data: /p/new }

  pending-interest-skips-the-cache:
    says: An Interest that joins a pending entry is not looked up in the cache.
    level: nfd
    source: [devguide#incoming-interest-pipeline, redmine#1404]
    needs: cache
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A commands: { command: cs/config, flags: 0, mask: 2 }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - A commands: { command: cs/config, flags: 2, mask: 2 }
      - C sends: { interest: /p/1 }
      - B may get: { interest: /p/1 }
      - C gets: nothing
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C gets: { data: /p/1 }

  erased-data-is-fetched-again:
    says: After cs/erase, Interests under the prefix go upstream again, and those beside it do not.
    level: must
    source: nfd-mgmt#CsMgmt
    needs: cache
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/a }
      - B gets: { interest: /p/a }
      - B sends: { data: /p/a, freshnessPeriod: 60s }
      - A gets: { data: /p/a }
      - A sends: { interest: /p/a/1 }
      - B gets: { interest: /p/a/1 }
      - B sends: { data: /p/a/1, freshnessPeriod: 60s }
      - A gets: { data: /p/a/1 }
      - A sends: { interest: /p/ab }
      - B gets: { interest: /p/ab }
      - B sends: { data: /p/ab, freshnessPeriod: 60s }
      - A gets: { data: /p/ab }
      - A commands: { command: cs/erase, name: /p/a }
      - A sends: { interest: /p/a }
      - B gets: { interest: /p/a }
      - A sends: { interest: /p/a/1 }
      - B gets: { interest: /p/a/1 }
      - A sends: { interest: /p/ab }
      - A gets: { data: /p/ab }

  erased-data-can-be-cached-again:
    says: Erasing neither touches pending Interests nor keeps the same Data out of the cache.
    level: must
    source: [nfd-mgmt#CsMgmt, devguide#cs]
    needs: cache
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 60s }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - A commands: { command: cs/erase, name: /p }
      - B sends: { data: /p/2, freshnessPeriod: 60s }
      - A gets: { data: /p/2 }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 60s }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/1 }
      - A gets: { data: /p/1 }

  unsolicited-copy-makes-data-fresh-again:
    says: >-
      Where unsolicited Data is cached, a copy of a stale packet makes it fresh, unless admitting
      is off.
    level: nfd
    source: [devguide#cs, nfd-mgmt#CsMgmt]
    needs: cache
    config: { unsolicitedData: admit-all }
    packets: { d: { data: /p/1, freshnessPeriod: 500ms } }
    margin: 450ms
    routes: { /p: B }
    steps:
      - B sends: d
      - wait: { past: 500ms }
      - A commands: { command: cs/config, flags: 0, mask: 1 }
      - B sends: d
      - A sends: { interest: /p/1, mustBeFresh: true }
      - B gets: { interest: /p/1 }
      - B sends: d
      - A gets: d
      - A commands: { command: cs/config, flags: 1, mask: 1 }
      - B sends: d
      - A sends: { interest: /p/1, mustBeFresh: true }
      - A gets: d

  unsolicited-data-may-refuse-the-cache:
    says: >-
      NoCache keeps unsolicited Data out of a cache that admits it.
    level: nfd
    source: [devguide#cs, ndnlpv2#local-cache-policy]
    needs: cache
    config: { unsolicitedData: admit-all }
    faces: { B: { localFields: true } }
    routes: { /p: B }
    steps:
      - B sends: [{ data: /p/1, cachePolicy: 1 }, { data: /p/2 }]
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - B gets: { interest: /p/1 }
      - A gets: { data: /p/2 }
