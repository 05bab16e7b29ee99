# The tables and pipelines in revision 11 of the guide, checked against the source of NFD 24.07.
format: 1
document: NFD Developer's Guide
statements:
  - says: An Interest follows the FIB entry with the longest prefix of its name.
    source: devguide#fib
    cases:
      - forwarding/longest-prefix-wins
      - forwarding/route-matches-*
      - forwarding/longer-route-does-not-match
      - forwarding/interest-without-a-route-goes-nowhere
      - forwarding/route-can-hold-a-full-name
      - mgmt/rib-register-the-root
      - forwarding/new-route-takes-over
      - topology/ring-heals-when-a-route-goes
  - says: An entry has one next hop for each face, and keeps them in order of cost.
    source: devguide#fib
    cases:
      - strategy/best-route-compares-whole-costs
      - strategy/best-route-does-not-truncate-costs
      - strategy/*-follows-added-and-removed-routes
      - strategy/best-route-follows-a-changed-cost
  - says: FIB entries inherit no next hops.
    source: devguide#fib
    cases: [forwarding/fib-entries-do-not-inherit]
  - says: A destroyed face loses its next hops, and an entry goes with its last one.
    source: devguide#fib
    cases:
      - forwarding/closed-upstream-loses-its-routes
      - forwarding/closed-upstream-leaves-the-other-next-hop
      - forwarding/closing-face-empties-a-tree-of-entries
  - says: A destroyed face loses its PIT records, but the PIT entries stay.
    source: devguide#fib
    cases:
      - forwarding/closed-downstream-leaves-the-others-waiting
      - transport/reconnected-peer-is-a-new-face
      - forwarding/entry-outlives-*
      - forwarding/retransmission-finds-a-new-upstream
      - forwarding/interest-is-new-after-its-upstream-closed
  - says: An Interest has reached its region when a name in its hint is a prefix of a region's name,
      and then goes by its own name.
    source: devguide#network-region-table
    cases:
      - forwarding/region-forwards-by-name
      - forwarding/hint-must-be-a-prefix-of-the-region
      - topology/hint-leads-to-the-producers-region
  - says: Arriving Data is cached, and answers later Interests that match it.
    source: devguide#cs
    cases:
      - cs/data-is-served-*
      - cs/repeated-*-is-served
      - cs/exact-name-is-found-among-longer-ones
      - cs/large-data-is-served-intact
      - cs/many-packets-are-kept
      - forwarding/data-fetched-by-a-hint-is-cached
      - topology/nearer-cache-answers
  - says: Data that breaks its scope is not cached.
    source: devguide#cs
    cases: [forwarding/localhost-data-does-not-enter-the-cache]
  - says: The capacity counts packets, and can be changed at run time.
    source: devguide#cache-replacement-policy
    cases:
      - cs/capacity-counts-packets
      - cs/capacity-bounds-the-cache
      - cs/zero-capacity-caches-nothing
      - cs/changed-capacity-holds-that-many
  - says: Priority FIFO evicts unsolicited Data, then stale Data, then the oldest.
    source: devguide#cache-replacement-policy
    cases:
      - cs/fifo-ignores-hits
      - cs/fifo-evicts-stale-before-fresh
      - cs/fifo-evicts-unsolicited-before-stale
      - cs/fifo-evicts-the-first-to-turn-stale
  - says: Unsolicited Data that comes again as an answer changes its queue.
    source: devguide#cache-replacement-policy
    cases: [cs/fifo-promotes-data-that-is-asked-for]
  - says: LRU evicts the packet that was inserted, used or refreshed longest ago.
    source: devguide#cache-replacement-policy
    cases:
      - cs/lru-*
      - cs/lowered-capacity-keeps-the-newest
      - cs/data-that-came-again-can-go
      - cs/lru-keeps-what-was-served-or-came-unasked
  - says: Interests with the same name and selectors share a PIT entry, whatever their other fields.
    source: devguide#pit-entry
    cases:
      - forwarding/similar-interests-are-aggregated
      - forwarding/aggregation-lets-only-the-first-through
      - forwarding/guiding-fields-do-not-prevent-aggregation
      - forwarding/*-another-entry
      - topology/branches-are-aggregated
  - says: A face has one in-record, which holds its latest Interest and expires with it.
    source: devguide#pit-entry
    cases:
      - forwarding/retransmitted-interest-gets-one-data
      - forwarding/each-downstream-has-its-own-lifetime
      - forwarding/expired-first-downstream-is-left-out
      - forwarding/retransmission-can-shorten-the-lifetime
  - says: An entry is pending while it has an unexpired in-record.
    source: devguide#pit-entry
    cases:
      - forwarding/later-downstream-extends-the-entry
      - forwarding/interest-times-out
      - forwarding/short-interest-does-not-end-a-long-one
      - strategy/random-keeps-others-pending-after-no-route
  - says: An out-record's Nack field concerns the last Interest that was sent.
    source: devguide#pit-entry
    cases:
      - forwarding/retransmission-clears-the-nack
      - strategy/multicast-waits-for-an-upstream-that-was-asked-again
  - says: An out-record expires with the lifetime of its last Interest.
    source: devguide#pit-entry
    cases: [strategy/best-route-starts-over-when-upstreams-expire]
  - says: The dead nonce list holds pairs of name and Nonce, to catch loops that outlast a PIT
      entry.
    source: devguide#dead-nonce-list
    cases:
      - forwarding/nonce-of-an-expired-interest-is-dead
      - forwarding/dead-nonce-is-bound-to-its-name
      - forwarding/dead-nonce-outlasts-a-burst-of-others
  - says: A dead Nonce is forgotten after a while.
    source: devguide#dead-nonce-list
    unseen: The time is six seconds only on average, and depends on the traffic.
  - says: The choice with the longest matching prefix governs an Interest.
    source: devguide#strategy-choice-table
    cases:
      - strategy/choice-is-inherited
      - strategy/longest-choice-wins
      - strategy/choice-applies-to-the-next-hops-of-a-hint
      - strategy/choice-goes-by-the-name-not-the-hint
      - strategy/changed-choice-*
      - strategy/each-takes-over-what-is-pending
      - strategy/changed-choice-forgets-the-suppression
      - strategy/changed-choice-spares-a-longer-one
  - says: The root always has a strategy.
    source: devguide#strategy-choice-table
    cases: [strategy/default-is-best-route]
  - says: Where a choice is removed, the parent's takes over.
    source: devguide#strategy-choice-table
    cases: [mgmt/strategy-unset-inherits-from-the-parent]
  - says: Choices are kept apart from routes.
    source: devguide#strategy-choice-table
    cases: [strategy/choice-outlives-its-routes]
  - says: Each choice has its own instance, with the parameters that follow the version.
    source: devguide#strategy-choice-table
    cases:
      - strategy/parameters-belong-to-their-prefix
      - strategy/new-parameters-take-effect
      - strategy/access-keeps-to-its-own-measurements
  - says: Measurements and the name tree are shared by strategies and tables.
    source: devguide#measurements-table
    unseen: Their structure is internal; the strategy cases show what is measured.
  - says: An Interest that arrives with HopLimit 0 is dropped, and any other HopLimit is lowered.
    source: devguide#incoming-interest-pipeline
    cases: [forwarding/hop-limit-zero-*, forwarding/hop-limit-is-decremented*]
  - says: An Interest under /localhost from a non-local face is dropped.
    source: devguide#incoming-interest-pipeline
    cases:
      - forwarding/localhost-interest-does-not-enter
      - forwarding/localhost-interest-from-outside-gets-no-nack
  - says: A dead Nonce is a loop, and makes no PIT entry.
    source: devguide#incoming-interest-pipeline
    cases: [forwarding/dead-nonce-gets-a-nack-and-no-data]
  - says: In the producer's region the hint is removed.
    source: devguide#incoming-interest-pipeline
    cases: [forwarding/region-removes-the-hint]
  - says: A Nonce that the PIT entry has seen is a loop.
    source: devguide#incoming-interest-pipeline
    cases:
      - forwarding/loop-through-the-upstream-is-noticed
      - forwarding/looping-interest-is-not-forwarded
      - forwarding/nonce-of-an-aggregated-interest-is-remembered
      - forwarding/nonce-in-an-out-record-is-remembered
      - forwarding/loop-does-not-renew-the-entry
  - says: The same Nonce from the same point-to-point face is a retransmission.
    source: devguide#incoming-interest-pipeline
    cases: [forwarding/same-nonce-from-the-same-face-is-a-retransmission]
  - says: The cache is searched unless the entry is pending.
    source: devguide#incoming-interest-pipeline
    cases: [cs/pending-interest-skips-the-cache, forwarding/hint-does-not-bypass-the-cache]
  - says: A loop on a point-to-point face gets a Nack with reason Duplicate.
    source: devguide#interest-loop-pipeline
    cases:
      - forwarding/loop-is-answered-with-a-nack
      - topology/ring-loop-comes-back-as-a-nack
      - forwarding/nack-for-a-loop-says-duplicate
      - forwarding/loop-through-the-upstream-gets-a-nack
  - says: On multi-access and ad hoc faces no Nack is sent or heeded, and on ad hoc faces packets
      may go back where they came from.
    source: devguide#interest-loop-pipeline
    cases:
      - interface/multi-access-*
      - interface/ad-hoc-*
  - says: A cache hit ends the PIT entry.
    source: devguide#contentstore-hit-pipeline
    cases: [cs/hit-leaves-nothing-pending]
  - says: A miss inserts or renews the in-record, and the entry lasts until the last one expires.
    source: devguide#contentstore-miss-pipeline
    cases:
      - forwarding/retransmission-renews-the-lifetime
      - forwarding/later-downstream-extends-the-entry
      - forwarding/zero-lifetime-is-forwarded-and-forgotten
      - forwarding/last-hop-stays-pending
  - says: An Interest with HopLimit 0 is not sent to a non-local face, and leaves no out-record.
    source: devguide#outgoing-interest-pipeline
    cases: [forwarding/last-hop-does-not-*, forwarding/last-hop-reaches-an-application]
  - says: The out-record keeps the Nonce of the last Interest that was sent.
    source: devguide#outgoing-interest-pipeline
    cases: [forwarding/nack-of-an-earlier-transmission-is-ignored]
  - says: An entry that ends unsatisfied puts the Nonces that it sent on the dead nonce list, and no
      others.
    source: devguide#interest-finalize-pipeline
    cases:
      - forwarding/expiry-is-silent
      - forwarding/expired-interest-can-be-asked-again
      - forwarding/nonce-of-a-nacked-interest-is-dead
      - forwarding/unsent-nonce-does-not-die
  - says: A satisfied entry does so only with MustBeFresh and Data that turns stale sooner than the
      list forgets.
    source: devguide#interest-finalize-pipeline
    cases:
      - forwarding/nonce-dies-when-the-cache-cannot-end-the-loop
      - forwarding/nonce-lives-*
      - forwarding/nonce-dies-in-each-of-several-entries
      - forwarding/nonce-of-an-expired-downstream-still-loops
      - forwarding/nonce-of-a-silent-upstream-dies
  - says: Data under /localhost from a non-local face is dropped.
    source: devguide#incoming-data-pipeline
    cases: [forwarding/localhost-data-does-not-enter]
  - says: Data is matched against the PIT alone, and goes to every waiting downstream.
    source: devguide#incoming-data-pipeline
    cases:
      - forwarding/data-goes-to-every-downstream
      - forwarding/data-goes-to-local-and-non-local-downstreams
      - forwarding/data-from-any-face-satisfies
      - forwarding/data-returns-after-its-route-went
      - forwarding/data-signature-is-not-checked
      - strategy/each-serves-all-who-wait
  - says: Data ends the entry that it satisfies.
    source: devguide#incoming-data-pipeline
    cases:
      - forwarding/one-interest-gets-one-data
      - forwarding/satisfied-interest-can-be-asked-again
      - forwarding/satisfied-interest-is-not-suppressed
  - says: Data that matches several entries ends them all, and goes once to each face that still
      waits.
    source: devguide#incoming-data-pipeline
    cases:
      - forwarding/one-data-satisfies-several-entries
      - forwarding/several-entries-*
      - forwarding/expired-downstream-is-left-out-of-several-entries
      - strategy/data-satisfies-entries-of-two-strategies
  - says: Data does not go back to the face that it came from.
    source: devguide#incoming-data-pipeline
    cases: [forwarding/data-*does-not-return-to-its-face]
  - says: Unsolicited Data is dropped, unless a policy has it cached.
    source: devguide#data-unsolicited-pipeline
    cases:
      - forwarding/unsolicited-data-is-not-forwarded
      - cs/unsolicited-data-is-dropped-by-default
      - cs/late-data-is-unsolicited
      - cs/admit-*-policy
      - cs/drop-all-policy
  - says: Data under /localhost is not sent to a non-local face.
    source: devguide#outgoing-data-pipeline
    cases:
      - forwarding/localhost-data-does-not-leave-the-cache
      - forwarding/localhost-interest-does-not-join-an-entry
  - says: A Nack counts only if it matches an entry, an out-record of its face, and that record's
      Nonce.
    source: devguide#incoming-nack-pipeline
    cases:
      - forwarding/nack-*-is-ignored
      - forwarding/nack-matches-one-entry-exactly
      - strategy/each-ignores-a-nack-with-another-nonce
  - says: A Nack that counts is handed to the strategy.
    source: devguide#incoming-nack-pipeline
    cases:
      - forwarding/nack-goes-downstream-with-its-reason
      - forwarding/nack-goes-only-to-the-face-that-asked
      - forwarding/nack-without-a-reason-goes-downstream
      - forwarding/interest-after-a-nack-is-new
      - topology/nacks-travel-back
      - forwarding/second-nack-replaces-the-first
  - says: A Nack carries the last Interest of the face that it goes to.
    source: devguide#outgoing-nack-pipeline
    cases:
      - forwarding/each-downstream-is-nacked-with-its-own-interest
      - forwarding/nack-carries-the-latest-interest
      - forwarding/each-nack-has-the-lifetime-of-its-downstream
  - says: After a Nack, a face gets neither Data nor another Nack until it asks again.
    source: devguide#outgoing-nack-pipeline
    cases: [forwarding/nack-ends-the-entry, forwarding/no-route-leaves-nothing-pending]
  - says: With a hint, the first of its names that has a route decides.
    source: devguide#fib-lookup
    cases:
      - forwarding/hint-chooses-the-route
      - forwarding/hint-is-matched-by-longest-prefix
      - forwarding/first-routable-hint-wins
      - forwarding/unroutable-hint-is-passed-over
      - forwarding/several-hints-are-carried
      - forwarding/last-of-many-hints-is-reached
      - forwarding/default-route-takes-the-first-hint
      - strategy/asf-follows-a-forwarding-hint
  - says: If no name in the hint has a route, the Interest has none.
    source: devguide#fib-lookup
    cases: [forwarding/hint-does-not-fall-back-to-the-name]
