# Which Interests share a PIT entry. A strategy may send a later Interest upstream as a
# retransmission, so a case asks only that one of eight in a burst is held back. An interval that
# starts at 10 ms and doubles up to 250 ms lets all eight through only in 810 ms, twice the margin.
format: 1
area: forwarding
cases:
  similar-interests-are-aggregated:
    says: When eight faces ask for the same Data at once, not every Interest goes upstream, and one
      Data answers all.
    level: must
    source: [devguide#pit-entry, devguide#contentstore-miss-pipeline]
    needs: aggregation
    faces: &eight { E: local, F: local, G: local, H: local, I: local }
    margin: 400ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - C sends: { interest: /p/1 }
      - D sends: { interest: /p/1 }
      - E sends: { interest: /p/1 }
      - F sends: { interest: /p/1 }
      - G sends: { interest: /p/1 }
      - H sends: { interest: /p/1 }
      - I sends: { interest: /p/1 }
      - B collects: { interest: /p/1, times: { min: 1, max: 7 } }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C gets: { data: /p/1 }
      - D gets: { data: /p/1 }
      - E gets: { data: /p/1 }
      - F gets: { data: /p/1 }
      - G gets: { data: /p/1 }
      - H gets: { data: /p/1 }
      - I gets: { data: /p/1 }

  aggregation-lets-only-the-first-through:
    says: Within the suppression interval, no second face's Interest for the same Data goes upstream.
    level: nfd
    source: [devguide#pit-entry, devguide#best-route-strategy]
    strategies: { /p: best-route/v=5/retx-suppression-initial~4000/retx-suppression-max~4000 }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1 }
      - D sends: { interest: /p/1, lifetime: 6s, hopLimit: 5 }
      - B gets: nothing
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C gets: { data: /p/1 }
      - D gets: { data: /p/1 }

  # Each asks for less than those before, so none has a reason to go upstream for itself.
  guiding-fields-do-not-prevent-aggregation:
    says: Interests that differ only in InterestLifetime and HopLimit share a PIT entry.
    level: must
    source: devguide#pit-entry
    needs: aggregation
    faces: *eight
    margin: 400ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, lifetime: 18s, hopLimit: 18 }
      - C sends: { interest: /p/1, lifetime: 17s, hopLimit: 17 }
      - D sends: { interest: /p/1, lifetime: 16s, hopLimit: 16 }
      - E sends: { interest: /p/1, lifetime: 15s, hopLimit: 15 }
      - F sends: { interest: /p/1, lifetime: 14s, hopLimit: 14 }
      - G sends: { interest: /p/1, lifetime: 13s, hopLimit: 13 }
      - H sends: { interest: /p/1, lifetime: 12s, hopLimit: 12 }
      - I sends: { interest: /p/1, lifetime: 11s, hopLimit: 11 }
      - B collects: { interest: /p/1, times: { min: 1, max: 7 } }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C gets: { data: /p/1 }
      - D gets: { data: /p/1 }
      - E gets: { data: /p/1 }
      - F gets: { data: /p/1 }
      - G gets: { data: /p/1 }
      - H gets: { data: /p/1 }
      - I gets: { data: /p/1 }

  can-be-prefix-makes-another-entry:
    says: Interests that differ in CanBePrefix are both forwarded, and longer Data answers only the
      one that allows it.
    level: must
    source: [packet-spec#canbeprefix, devguide#pit-entry]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, canBePrefix: true }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1 }
      - B gets: { interest: /p/1, canBePrefix: false }
      - B sends: { data: /p/1/x }
      - A gets: { data: /p/1/x }
      - C gets: nothing
      - B sends: { data: /p/1 }
      - C gets: { data: /p/1 }

  must-be-fresh-makes-another-entry:
    says: An Interest with MustBeFresh is not held back behind one without.
    level: must
    source: [packet-spec#mustbefresh, devguide#pit-entry]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1, mustBeFresh: true }
      - B gets: { interest: /p/1, mustBeFresh: true }
      # In one write, the second comes within any suppression interval.
      - A sends: [{ interest: /p/2 }, { interest: /p/2, mustBeFresh: true }]
      - B gets: [{ interest: /p/2, mustBeFresh: false }, { interest: /p/2, mustBeFresh: true }]

  each-entry-of-a-name-has-its-own-records:
    says: >-
      Of the four entries that one name can have, a further Interest joins, and a Nack ends, only
      the one with its CanBePrefix and MustBeFresh.
    level: nfd
    source: [devguide#pit-entry, devguide#incoming-nack-pipeline]
    sweep:
      - { prefix: false, fresh: false, nonce: 1 }
      - { prefix: true, fresh: false, nonce: 2 }
      - { prefix: false, fresh: true, nonce: 3 }
      - { prefix: true, fresh: true, nonce: 4 }
    routes: { /p: B }
    steps:
      - A sends:
          - { interest: /p/1, nonce: 1 }
          - { interest: /p/1, nonce: 2, canBePrefix: true }
          - { interest: /p/1, nonce: 3, mustBeFresh: true }
          - { interest: /p/1, nonce: 4, canBePrefix: true, mustBeFresh: true }
      - B collects: { interest: /p/1, times: 4 }
      - B sends: {
          nack: /p/1,
          nonce: $nonce,
          canBePrefix: $prefix,
          mustBeFresh: $fresh,
          reason: NoRoute,
        }
      - A gets: { nack: /p/1, nonce: $nonce, canBePrefix: $prefix, mustBeFresh: $fresh }
      # Its entry is now the last of the four.
      - C sends:
          - { interest: /p/1, nonce: 5, canBePrefix: $prefix, mustBeFresh: $fresh }
          - { interest: /p/1, nonce: 6, canBePrefix: $prefix, mustBeFresh: $fresh }
      - B gets: { interest: /p/1, nonce: 5, canBePrefix: $prefix, mustBeFresh: $fresh }
      - B gets: nothing
      - B sends: { data: /p/1, freshnessPeriod: 10s }
      - A gets: { data: /p/1 }
      - C gets: { data: /p/1 }
