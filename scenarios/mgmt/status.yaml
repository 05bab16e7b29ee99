format: 1
area: mgmt
# Probes and dataset requests count too, so a case sends many more packets than those and states a
# lower bound. Counters belong to the whole forwarder, so such a case runs alone.
cases:
  status-states-version-and-times:
    says: status/general has a version, and its start and the present in milliseconds since 1970.
    level: must
    source: nfd-mgmt#ForwarderStatus
    steps:
      - A reads:
          dataset: status/general
          count: 1
          has:
            nfdVersion: present
            # The years 2014 to 2286: seconds would be below, and microseconds above.
            startTimestamp: { min: 1400000000000, max: 9999999999999, save: start }
            currentTimestamp: { max: 9999999999999 }
      - A reads: { dataset: status/general, has: { currentTimestamp: { min: $start } } }

  status-clock-advances:
    says: CurrentTimestamp advances with time, while StartTimestamp stays.
    level: must
    source: nfd-mgmt#ForwarderStatus
    steps:
      - A reads:
          dataset: status/general
          has: { startTimestamp: { save: start }, currentTimestamp: { save: before } }
      - wait: { past: 100ms }
      - A reads:
          dataset: status/general
          has: { startTimestamp: $start, currentTimestamp: { min: $before, plus: 100 } }

  status-counts-interests-and-data:
    says: status/general counts the Interests and Data that come in and go out, and those satisfied.
    level: must
    source: nfd-mgmt#ForwarderStatus
    alone: true
    routes: { /p: B }
    steps:
      - A reads:
          dataset: status/general
          has:
            nInInterests: { save: inInterests }
            nOutInterests: { save: outInterests }
            nInData: { save: inData }
            nOutData: { save: outData }
            nSatisfiedInterests: { save: satisfied }
      - repeat: { times: 50, steps: [A sends: { interest: /p/$i }] }
      - B collects: { interest: { startsWith: /p }, times: 50 }
      - repeat: { times: 50, steps: [B sends: { data: /p/$i }] }
      - A collects: { data: { startsWith: /p }, times: 50 }
      - A reads:
          dataset: status/general
          within: 500ms
          has:
            nInInterests: { min: $inInterests, plus: 50 }
            nOutInterests: { min: $outInterests, plus: 50 }
            nInData: { min: $inData, plus: 50 }
            nOutData: { min: $outData, plus: 50 }
            nSatisfiedInterests: { min: $satisfied, plus: 50 }

  status-counts-nacks:
    says: status/general counts the Nacks that come in and those that go out, each on its own.
    level: must
    source: [nfd-mgmt#ForwarderStatus, devguide#forwarder-status]
    alone: true
    strategies: { /: best-route }
    routes: { /p: B }
    steps:
      - A reads:
          dataset: status/general
          has: { nInNacks: { save: in }, nOutNacks: { save: out } }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: NoRoute }
      - A gets: { nack: /p/1 }
      - A sends: { interest: /unrouted }
      - A gets: { nack: /unrouted }
      - A reads:
          dataset: status/general
          has: { nInNacks: { is: $in, plus: 1 }, nOutNacks: { is: $out, plus: 2 } }

  status-counts-unsatisfied-interests:
    says: Interests that expire without Data count as unsatisfied.
    level: must
    source: nfd-mgmt#ForwarderStatus
    alone: true
    routes: { /p: B }
    steps:
      - A reads: { dataset: status/general, has: { nUnsatisfiedInterests: { save: before } } }
      - repeat: { times: 20, steps: [A sends: { interest: /p/$i, lifetime: 200ms }] }
      - B collects: { interest: { startsWith: /p }, times: 20 }
      - wait: { past: 200ms }
      - A reads:
          dataset: status/general
          within: 1s
          has: { nUnsatisfiedInterests: { min: $before, plus: 20 } }

  status-counts-pit-entries:
    says: NPitEntries rises with pending Interests, and falls when they are satisfied.
    level: must
    source: nfd-mgmt#ForwarderStatus
    alone: true
    routes: { /p: B }
    steps:
      - repeat: { times: 50, steps: [A sends: { interest: /p/$i }] }
      - B collects: { interest: { startsWith: /p }, times: 50 }
      - A reads: { dataset: status/general, has: { nPitEntries: { min: 50 } } }
      - repeat: { times: 50, steps: [B sends: { data: /p/$i }] }
      - A collects: { data: { startsWith: /p }, times: 50 }
      - A reads: { dataset: status/general, within: 1s, has: { nPitEntries: { max: 49 } } }

  status-counts-fib-entries:
    says: NFibEntries counts prefixes with next hops, however many components or next hops they have.
    level: must
    source: nfd-mgmt#ForwarderStatus
    alone: true
    routes: { /p/a/b/c: [B, C], /q: B }
    steps:
      - A reads: { dataset: fib/list, count: { min: 2, save: entries } }
      - A reads: { dataset: status/general, has: { nFibEntries: $entries } }

  status-counts-removed-fib-entries:
    says: NFibEntries falls when a prefix loses its last next hop.
    level: must
    source: nfd-mgmt#ForwarderStatus
    alone: true
    steps:
      - B commands: { command: fib/add-nexthop, name: /p }
      - B commands: { command: fib/add-nexthop, name: /q/r }
      - B commands: { command: fib/remove-nexthop, name: /p }
      - B commands: { command: fib/remove-nexthop, name: /q/r }
      - A reads: { dataset: fib/list, lacks: { name: /p }, count: { min: 1, save: entries } }
      - A reads: { dataset: status/general, has: { nFibEntries: $entries } }

  status-counts-erased-cache-entries:
    says: NCsEntries falls when entries are erased.
    level: must
    source: [nfd-mgmt#ForwarderStatus, nfd-mgmt#CsMgmt]
    needs: cache
    alone: true
    routes: { /p: B }
    steps:
      - repeat: { times: 100, steps: [A sends: { interest: /p/$i }] }
      - B collects: { interest: { startsWith: /p }, times: 100 }
      - repeat: { times: 100, steps: [B sends: { data: /p/$i, freshnessPeriod: 60s }] }
      - A collects: { data: { startsWith: /p }, times: 100 }
      - A reads: { dataset: status/general, has: { nCsEntries: { min: 100 } } }
      - A commands: { command: cs/erase, name: /p }
      - A reads: { dataset: status/general, has: { nCsEntries: { max: 99 } } }
      - A reads: { dataset: cs/info, has: { nCsEntries: { max: 99 } } }

  status-counts-measurements:
    says: >-
      NMeasurementsEntries rises by one for each prefix that the access strategy learns, and falls
      again after 8 s.
    level: nfd
    source: [nfd-mgmt#ForwarderStatus, nfd-source#daemon/fw/access-strategy.cpp, redmine#1665]
    alone: true
    strategies: { /p: access }
    routes: { /p: B }
    margin: 2s
    steps:
      - A reads: { dataset: status/general, has: { nMeasurementsEntries: { save: before } } }
      - A sends: [{ interest: /p/a/1 }, { interest: /p/a/2 }, { interest: /p/b/1 }]
      - B gets: [{ interest: /p/a/1 }, { interest: /p/a/2 }, { interest: /p/b/1 }]
      - B sends: [{ data: /p/a/1 }, { data: /p/a/2 }, { data: /p/b/1 }]
      - A gets: [{ data: /p/a/1 }, { data: /p/a/2 }, { data: /p/b/1 }]
      - A reads: {
          dataset: status/general,
          has: { nMeasurementsEntries: { is: $before, plus: 2 } },
        }
      - wait: 5s
      - A reads: {
          dataset: status/general,
          has: { nMeasurementsEntries: { is: $before, plus: 2 } },
        }
      - wait: 3s
      - A reads: { dataset: status/general, within: 1s, has: { nMeasurementsEntries: $before } }

  status-counts-cache-entries:
    says: NCsEntries, in status/general as in cs/info, counts what the cache holds now, within its
      capacity.
    level: must
    source: [nfd-mgmt#ForwarderStatus, nfd-mgmt#CsMgmt]
    needs: cache
    config: { csCapacity: 40 }
    routes: { /p: B }
    steps:
      - repeat: { times: 50, steps: [A sends: { interest: /p/$i }] }
      - B collects: { interest: { startsWith: /p }, times: 50 }
      - repeat: { times: 50, steps: [B sends: { data: /p/$i, freshnessPeriod: 60s }] }
      - A collects: { data: { startsWith: /p }, times: 50 }
      - A reads: { dataset: status/general, has: { nCsEntries: { min: 20, max: 40 } } }
      - A reads: { dataset: cs/info, has: { nCsEntries: { min: 20, max: 40 }, capacity: 40 } }

  status-counts-each-of-several-satisfied-entries:
    says: Entries that one Data satisfies, or the cache, leave the PIT at once, and count as satisfied.
    level: nfd
    source: [nfd-mgmt#ForwarderStatus, devguide#incoming-data-pipeline]
    alone: true
    routes: { /p: B }
    steps:
      - A reads:
          dataset: status/general
          has: { nPitEntries: { save: before }, nUnsatisfiedInterests: { save: unsatisfied } }
      - A sends: [
          { interest: /p/1 },
          { interest: /p/1, canBePrefix: true },
          { interest: /p, canBePrefix: true },
        ]
      - B collects: { interest: { startsWith: /p }, times: 3 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/1 }
      - A gets: { data: /p/1 }
      - A reads:
          dataset: status/general
          within: 300ms
          has: { nPitEntries: { max: $before }, nUnsatisfiedInterests: $unsatisfied }

  status-expired-measurements-leave-no-name-behind:
    says: When a measurement expires, its names leave the name tree, and the strategy starts afresh.
    level: nfd
    source: [nfd-source#daemon/table/measurements.cpp, devguide#access-router-strategy]
    alone: true
    strategies: { /p: access }
    routes: { /p: [B, C] }
    margin: 2s
    steps:
      - A sends: { interest: /p/a/b/c/d/e/f/g/h/i/j/k/l/m/n/o/1, as: first }
      - B gets: first
      - C gets: first
      - B sends: { data: $first }
      - A gets: { data: $first }
      - wait: 1s
      - A reads: { dataset: status/general, has: { nNameTreeEntries: { save: before } } }
      - wait: 7200ms
      - A reads:
          dataset: status/general
          within: 1s
          has: { nMeasurementsEntries: 0, nNameTreeEntries: { max: $before, plus: -10 } }
      - A sends: { interest: /p/a/b/c/d/e/f/g/h/i/j/k/l/m/n/o/2, as: second }
      - C collects: { packet: second, times: 1 }
      - B gets: second
