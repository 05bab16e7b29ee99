format: 1
area: mgmt
# Cache flags: 1 is admit and 2 is serve.
cases:
  cs-config-empty-reports-the-settings:
    says: A cs/config with no field succeeds, and answers with the settings that cs/info has.
    level: must
    source: nfd-mgmt#CsMgmt
    alone: false
    steps:
      - A reads: { dataset: cs/info, has: { capacity: { save: size }, flags: { save: flags } } }
      - A sends: { command: cs/config }
      - A gets: { status: 200, capacity: $size, flags: $flags }

  cs-config-sets-the-capacity:
    says: cs/config sets the capacity, which the answer and cs/info then show, and keeps the flags.
    level: must
    source: nfd-mgmt#CsMgmt
    steps:
      - A reads: { dataset: cs/info, has: { flags: { save: flags } } }
      - A sends: { command: cs/config, capacity: 123 }
      - A gets: { status: 200, capacity: 123, flags: $flags }
      - A reads: { dataset: cs/info, has: { capacity: 123, flags: $flags }, count: 1 }

  cs-config-mask-selects-the-flags:
    says: cs/config changes the flags in the Mask, and leaves the others and the capacity alone.
    level: must
    source: nfd-mgmt#CsMgmt
    steps:
      - A sends: { command: cs/config, flags: 3, mask: 3 }
      - A gets: { status: 200, flags: 3, capacity: { save: size } }
      - A sends: { command: cs/config, flags: 0, mask: 1 }
      - A gets: { status: 200, flags: 2, capacity: $size }
      - A sends: { command: cs/config, flags: 1, mask: 2 }
      - A gets: { status: 200, flags: 0, capacity: $size }
      - A reads: { dataset: cs/info, has: { flags: 0 } }

  cs-config-flags-and-mask-go-together:
    says: cs/config fails and changes nothing when it has only one of Flags and Mask.
    level: should
    source: [nfd-mgmt#CsMgmt, devguide#dispatcher-and-authenticator]
    steps:
      - A commands: { command: cs/config, capacity: 100, flags: 3, mask: 3 }
      - A sends: { command: cs/config, capacity: 5, flags: 0 }
      - A gets: { status: { min: 400, observe: status } }
      - A sends: { command: cs/config, capacity: 5, mask: 3 }
      - A gets: { status: { min: 400 } }
      - A reads: { dataset: cs/info, has: { capacity: 100, flags: 3 } }

  cs-config-largest-capacity:
    says: Whether it takes or refuses the largest Capacity, the forwarder goes on forwarding Data.
    level: must
    source: nfd-mgmt#CsMgmt
    routes: { /p: B }
    steps:
      - A sends: { command: cs/config, capacity: 18446744073709551615 }
      - A gets: { status: { observe: status } }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  cs-erase-answers-with-the-count:
    says: The answer to cs/erase has the Name and the number of entries that went.
    level: must
    source: [nfd-mgmt#CsMgmt, nfd-source#ndn-cxx/mgmt/nfd/control-command.cpp, redmine#4538]
    needs: cache
    routes: { /p: B }
    steps:
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }]
      - B sends: [{ data: /p/1, freshnessPeriod: 60s }, { data: /p/2, freshnessPeriod: 60s }]
      - A gets: [{ data: /p/1 }, { data: /p/2 }]
      - A sends: { command: cs/erase, name: /p, count: 18446744073709551615 }
      - A gets: { status: 200, name: /p, count: 2, capacity: absent }
      - A sends: { command: cs/erase, name: /p }
      - A gets: { status: 200, name: /p, count: 0 }

  cs-erase-count-zero:
    says: cs/erase fails for a Count of 0, and succeeds for 1.
    level: should
    source: [nfd-mgmt#CsMgmt, devguide#dispatcher-and-authenticator]
    steps:
      - A sends: { command: cs/erase, name: /p, count: 0 }
      - A gets: { status: { min: 400, observe: status } }
      - A commands: { command: cs/erase, name: /p, count: 1 }

  cs-erase-stops-at-the-count:
    says: cs/erase with a Count of 1 takes one of two packets out of the cache, and leaves the other.
    level: must
    source: nfd-mgmt#CsMgmt
    needs: cache
    routes: { /p: B }
    steps:
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }]
      - B sends: [{ data: /p/1, freshnessPeriod: 60s }, { data: /p/2, freshnessPeriod: 60s }]
      - A gets: [{ data: /p/1 }, { data: /p/2 }]
      - A commands: { command: cs/erase, name: /p, count: 1 }
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - A gets: { data: { startsWith: /p } }
      - B gets: { interest: { startsWith: /p } }

  cs-info-counts-hits-and-misses:
    says: cs/info counts an Interest that the cache answers as a hit, and another as a miss.
    level: must
    source: nfd-mgmt#CsMgmt
    needs: cache
    alone: true
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/kept }
      - B gets: { interest: /p/kept }
      - B sends: { data: /p/kept, freshnessPeriod: 60s }
      - A gets: { data: /p/kept }
      - A reads: { dataset: cs/info, has: { nHits: { save: hits }, nMisses: { save: misses } } }
      - repeat:
          times: 30
          steps:
            - A sends: [{ interest: /p/kept }, { interest: /p/$i }]
            - A gets: { data: /p/kept }
      - B collects: { interest: { startsWith: /p }, times: 30 }
      - A reads:
          dataset: cs/info
          has:
            nHits: { min: $hits, plus: 30, save: laterHits }
            nMisses: { min: $misses, plus: 30, save: laterMisses }
      # Unequal numbers, so that neither counter can stand in for the other.
      - repeat: { times: 40, steps: [A sends: { interest: /p/more/$i }] }
      - B collects: { interest: { startsWith: /p }, times: 40 }
      - A reads:
          dataset: cs/info
          has: { nHits: { max: $laterHits, plus: 20 }, nMisses: { min: $laterMisses, plus: 40 } }

  cs-erase-takes-256-at-most:
    says: One command erases 256 packets at most, and says by Capacity that there are more.
    level: nfd
    source: [nfd-mgmt#CsMgmt, nfd-source#daemon/mgmt/cs-manager.hpp]
    sweep: [{ cached: 256, more: absent, rest: 0 }, { cached: 257, more: 256, rest: 1 }]
    config: { unsolicitedData: admit-all }
    steps:
      - repeat: { times: $cached, steps: [B sends: { data: /p/$i }] }
      - A sends: { command: cs/erase, name: /p }
      - A gets: { status: 200, count: 256, capacity: $more }
      - A sends: { command: cs/erase, name: /p }
      - A gets: { status: 200, count: $rest, capacity: absent }

  cs-config-capacities-of-each-width:
    says: A capacity is kept whole on either side of each size at which its encoding grows.
    level: nfd
    source: nfd-mgmt#CsMgmt
    steps:
      - A sends: { command: cs/config, capacity: 255 }
      - A gets: { status: 200, capacity: 255 }
      - A sends: { command: cs/config, capacity: 256 }
      - A gets: { status: 200, capacity: 256 }
      - A sends: { command: cs/config, capacity: 65535 }
      - A gets: { status: 200, capacity: 65535 }
      - A sends: { command: cs/config, capacity: 65536 }
      - A gets: { status: 200, capacity: 65536 }
      - A sends: { command: cs/config, capacity: 4294967295 }
      - A gets: { status: 200, capacity: 4294967295 }
      - A sends: { command: cs/config, capacity: 4294967296 }
      - A gets: { status: 200, capacity: 4294967296 }
      - A reads: { dataset: cs/info, has: { capacity: 4294967296 } }

  cs-erase-short-prefix:
    says: A prefix of one component erases nothing beside it, and the root erases everything.
    level: nfd
    source: nfd-mgmt#CsMgmt
    config: { unsolicitedData: admit-all }
    routes: { "ndn:/c": B }
    steps:
      - B sends: [{ data: "ndn:/a/1" }, { data: "ndn:/b/1" }, { data: "ndn:/c/1" }]
      - A sends: { command: cs/erase, name: "ndn:/b" }
      - A gets: { status: 200, count: 1 }
      - A sends: { interest: "ndn:/c/1" }
      - A gets: { data: "ndn:/c/1" }
      - A commands: { command: cs/erase, name: "ndn:/" }
      - A sends: { interest: "ndn:/c/1" }
      - B gets: { interest: "ndn:/c/1" }

  cs-config-sets-the-capacity-whatever-the-flags:
    says: >-
      A Capacity takes effect while admitting and serving are off.
    level: nfd
    source: nfd-mgmt#CsMgmt
    steps:
      - A commands: { command: cs/config, flags: 0, mask: 3 }
      - A sends: { command: cs/config, capacity: 7 }
      - A gets: { status: 200, capacity: 7, flags: 0 }
      - A reads: { dataset: cs/info, has: { capacity: 7 } }

  cs-erase-of-256-that-were-asked-for:
    says: When Count is the limit itself, the answer has no Capacity, though there are more.
    level: nfd
    source: [nfd-mgmt#CsMgmt, nfd-source#daemon/mgmt/cs-manager.cpp]
    config: { unsolicitedData: admit-all }
    steps:
      - repeat: { times: 257, steps: [B sends: { data: /p/$i }] }
      - A sends: { command: cs/erase, name: /p, count: 256 }
      - A gets: { status: 200, count: 256, capacity: absent }
