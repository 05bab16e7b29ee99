# The bug fixes of NFD, and those of ndn-cxx that show through it, each stated as what holds since.
# Taken from their release notes and commits; fixes to builds, tests and documents are left out.
format: 1
document: Fixed NFD bugs
statements:
  # Forwarding
  - says: A new Interest is looked up in the cache, and a pending one is not.
    source: redmine#1404
    cases: [cs/data-is-served-to-any-face, cs/pending-interest-skips-the-cache]
  - says: A retransmission replaces the timer of its PIT entry.
    source: redmine#1448
    cases: forwarding/retransmission-renews-the-lifetime
  - says: Data is not sent back to the face that it came from.
    source: redmine#1556
    cases: forwarding/data-does-not-return-to-its-face
  - says: A satisfied PIT entry ends while another upstream is still pending.
    source: redmine#1733
    cases: forwarding/satisfied-entry-does-not-wait-for-other-upstreams
  - says: The PIT entry of an Interest that is not forwarded expires.
    source: redmine#1754
    cases: forwarding/unforwarded-interests-expire
  - says: The name tree shrinks when table entries are removed.
    source: redmine#1803
    cases: forwarding/removed-entries-leave-no-name-behind
  - says: The name tree stays whole when its hash table is resized (NFD commit 694bfb6d).
    source: nfd-source#daemon/table/name-tree-hashtable.cpp
    cases: forwarding/pending-interests-survive-a-growing-table
  - says: A closing face can empty many FIB entries at once.
    source: [redmine#1816, redmine#2177]
    cases: forwarding/closing-face-empties-a-tree-of-entries
  - says: A loop is noticed after the PIT entry has ended.
    source: redmine#1953
    cases: forwarding/nonce-of-an-expired-interest-is-dead
  - says: Data satisfies a pending Interest for its full name.
    source: redmine#3363
    cases: [forwarding/full-name-matches, forwarding/full-name-entries-end-like-any-other]
  - says: An Interest with a dead Nonce leaves no PIT entry.
    source: redmine#3484
    cases: forwarding/dead-nonces-leave-no-pit-entry
  - says: An upstream that has Nacked is no longer pending.
    source: redmine#3545
    cases: forwarding/interest-after-a-nack-is-new
  - says: A PIT entry for a full name can be erased.
    source: redmine#3608
    cases: forwarding/full-name-entries-end-like-any-other
  - says: A PIT lookup that finds nothing adds nothing to the name tree.
    source: redmine#3619
    cases: forwarding/stray-packets-leave-no-name-behind
  - says: The newest Interest of an entry is the one that is forwarded.
    source: redmine#3642
    cases: strategy/best-route-retransmits-for-another-face
  - says: A closed face leaves no in-record or out-record.
    source: redmine#3685
    cases:
      - forwarding/closed-upstream-is-not-waited-for
      - forwarding/closed-downstream-takes-its-nonce-along
  - says: The /localhop rule looks at the face of the Interest in hand, under every strategy.
    source: redmine#3841
    cases:
      - forwarding/localhop-does-not-pass-behind-a-local-interest
      - strategy/access-respects-scope
      - strategy/*-keeps-localhop-within-one-hop
  - says: The same Nonce from the same face is no loop.
    source: redmine#3888
    cases: forwarding/same-nonce-from-the-same-face-is-a-retransmission
  - says: Names deeper than the name tree work in the PIT and in measurements.
    source: redmine#4262
    cases:
      - forwarding/deep-names-match-to-the-last-component
      - strategy/access-measures-names-of-any-depth
  - says: A huge InterestLifetime does not overflow in the PIT.
    source: redmine#4979
    cases: forwarding/lifetime-beyond-a-nanosecond-clock
  - says: An InterestLifetime or FreshnessPeriod of 2^63 or more is not read as negative (ndn-cxx).
    source: redmine#4997
    cases: [forwarding/largest-lifetime, cs/largest-freshness]
  - says: Data without a FreshnessPeriod satisfies a pending Interest with MustBeFresh (ndn-cxx).
    source: redmine#5270
    cases: forwarding/pending-must-be-fresh-takes-any-data
  - says: A measurement that nobody renews expires.
    source: redmine#1665
    cases:
      - mgmt/status-counts-measurements
  - says: The dead nonce list holds a Nonce only once.
    source: redmine#5167
    unseen: It shows only in how soon a list of thousands of entries fills.
  - says: The Nonce list of a PIT entry is bounded.
    source: redmine#1770
    unseen: The dead nonce list has replaced it.
  - says: A PIT entry refuses a record for an Interest that does not match it.
    source: redmine#1756
    unseen: Only a faulty strategy could offer one.

  # Cache
  - says: Data that is refreshed stays solicited.
    source: redmine#1458
    cases: cs/refreshed-data-stays-solicited
  - says: The capacity can be changed while the cache is in use.
    source: redmine#1646
    cases:
      - cs/changed-capacity-holds-that-many
      - cs/lowered-capacity-keeps-the-newest
  - says: A cache hit leaves no PIT entry.
    source: redmine#1882
    cases: cs/hits-leave-no-pit-entry
  - says: Unsolicited Data is evicted first in, first out.
    source: redmine#2043
    cases: cs/fifo-evicts-unsolicited-data-in-order
  - says: Erased Data leaves the eviction queues.
    source: redmine#2348
    cases: cs/erased-data-leaves-the-eviction-queues
  - says: The capacity may be zero.
    source: redmine#3503
    cases: cs/zero-capacity-caches-nothing
  - says: Data without a FreshnessPeriod is stale.
    source: redmine#3944
    cases: cs/stale-data-is-not-served
  - says: The priority_fifo policy frees its bookkeeping.
    source: redmine#3236
    unseen: No counter shows this memory.
  - says: Cache operations do no needless work.
    source: [redmine#1432, redmine#1706]
    unseen: Only their speed changed.

  # Strategies
  - says: Access keeps a measurement for longer than the default.
    source: redmine#2452
    cases: strategy/access-remembers-beyond-four-seconds
  - says: Access does not send a new Interest back to its face.
    source: redmine#2831
    cases: strategy/access-starts-by-multicasting
  - says: Access copes with a measurement that a change of strategy has emptied (only debug builds
      failed).
    source: redmine#5127
    cases: strategy/changed-choice-forgets-measurements
  - says: A strategy copes when HopLimit stops an Interest that it sends.
    source: redmine#5128
    cases:
      - strategy/access-passes-over-a-next-hop-beyond-the-hop-limit
      - strategy/self-learning-keeps-the-last-hop-local
  - says: A strategy that keeps measurements copes with a name that has no FIB entry.
    source: redmine#3275
    cases: strategy/asf-nacks-without-a-fib-entry
  - says: ASF takes no round-trip time from a face that it did not ask.
    source: redmine#3829
    cases: strategy/asf-measures-only-what-it-asked-for
  - says: ASF copes with Data from a face that it has no measurements for.
    source: redmine#3968
    cases: strategy/asf-takes-data-from-an-unmeasured-face
  - says: ASF leaves a next hop after one Nack, but not after one timeout.
    source: redmine#4193
    cases: [strategy/asf-leaves-a-next-hop-after-a-nack, strategy/asf-stays-after-one-timeout]
  - says: ASF sends a retransmission to an unused next hop, and suppresses for each upstream.
    source: [redmine#4874, redmine#5140]
    cases: strategy/asf-suppresses-for-each-upstream
  - says: ASF ranks next hops that tie, and counts only timeouts in a row.
    source: redmine#5310
    cases: [strategy/asf-breaks-a-tie-by-face-id, strategy/asf-counts-only-timeouts-in-a-row]
  - says: ASF measures a probe's Data that comes just after the first Data.
    source: redmine#4983
    unseen: The window is 50 ms, too short to hit every time on a busy machine.
  - says: Measurements are kept when only the instance of a strategy changes.
    source: redmine#3868
    cases: strategy/same-strategy-keeps-measurements
  - says: A new next hop gets the Interests pending under its prefix.
    source: redmine#4931
    cases:
      - strategy/multicast-waits-for-a-route
      - strategy/multicast-resends-only-to-the-new-next-hop
  - says: Multicast keeps a PIT entry when its upstream sends the same Interest.
    source: redmine#5123
    cases: strategy/multicast-keeps-an-entry-that-its-upstream-asks-for
  - says: Multicast sends no Nack for a loop.
    source: redmine#5278
    cases: strategy/multicast-drops-a-loop
  - says: Self-learning finds the route to withdraw by longest prefix.
    source: redmine#4683
    cases: strategy/self-learning-unlearns-after-no-route
  - says: Self-learning copes with Data from a face that it did not ask.
    source: redmine#5022
    cases: strategy/self-learning-survives-data-from-an-unasked-face
  - says: A prefix announcement is accepted without /localhop registration.
    source: redmine#5031
    cases: strategy/self-learning-learns-an-announced-route
  - says: Several fixes to the NCC strategy.
    source: [redmine#1420, redmine#1853, redmine#1961, redmine#1971, redmine#1998, redmine#3411]
    unseen: NFD 22.02 removed the strategy.
  - says: Best-route suppresses retransmissions for 250 ms at first.
    source: redmine#3230
    unseen: The default is 10 ms today.
  - says: Access finds an in-record whatever its EndpointId.
    source: redmine#4849
    unseen: In-records no longer have one.
