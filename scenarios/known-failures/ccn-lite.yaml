# Each cause is explained in docs/findings.md.
format: 1
forwarder: ccn-lite
failures:
  - reason: The relay crashes on Data without a Name.
    cases:
      packet/data-without-name-is-refused: crash
  - reason: An element may claim more octets than are left, and the relay then sometimes crashes.
    cases:
      packet/malformed-data-is-dropped: ["crash", "step 4: A gets unexpected malformed"]
  - reason: HopLimit, which came with packet format 0.3, is ignored.
    cases:
      forwarding/hop-limit-is-decremented: "step 2: B gets interest with other hopLimit"
      forwarding/hop-limit-is-decremented-between-applications: "step 2: B gets interest with other hopLimit"
      forwarding/hop-limit-zero-does-not-join-an-entry: "step 7: C gets unexpected data"
      forwarding/hop-limit-zero-from-the-network-is-dropped: "step 4: B gets unexpected interest"
      forwarding/hop-limit-zero-is-dropped: "step 4: A gets unexpected data"
      forwarding/hop-limit-zero-is-not-answered-from-the-cache: "step 7: A gets unexpected data"
      forwarding/last-hop-does-not-block-a-later-interest: "step 3: B gets interest with other hopLimit"
      forwarding/last-hop-does-not-leave-the-host: "step 2: B gets unexpected interest"
      forwarding/last-hop-reaches-an-application: "step 2: B gets interest with other hopLimit"
      packet/interest-fields-after-an-ignored-element-count: "step 2: B gets interest with other hopLimit"
      strategy/multicast-lowers-hop-limit-once: "step 2: B gets interest with other hopLimit"
      topology/hop-limit-bounds-the-distance: "step 2: B gets unexpected interest"
  - reason: MustBeFresh and CanBePrefix are not read, so stale Data is served and PIT entries merge.
    cases:
      cs/data-turns-stale: "step 7: B gets nothing but A gets data"
      cs/duplicate-makes-data-fresh-again: "step 7: B gets nothing but A gets data"
      cs/full-name-match-respects-freshness: "step 6: B gets nothing but A gets data"
      cs/hit-does-not-refresh: "step 10: B gets nothing but A gets data"
      cs/namesake-does-not-refresh: "step 6: B gets nothing but A gets data"
      cs/stale-data-does-not-hide-fresh-data: "step 14: A gets nothing but B gets interest"
      cs/stale-data-is-not-served: "step 6: B gets nothing but A gets data"
      cs/zero-freshness-is-stale-at-once: "step 6: B gets nothing but A gets data"
      forwarding/can-be-prefix-makes-another-entry: "step 4: B gets interest with other canBePrefix"
      forwarding/must-be-fresh-makes-another-entry: "step 4: B gets interest with other mustBeFresh"
      forwarding/satisfied-interest-can-be-asked-again: "step 7: B gets nothing but A gets data"
      topology/freshness-starts-again-at-each-forwarder: "step 12: B gets nothing but C gets data"
  - reason: Data never matches an Interest for a prefix of its name.
    cases:
      cs/prefix-ending-in-ones-finds-its-data: "step 6: A gets nothing but B gets interest"
      cs/prefix-finds-longer-data: "step 6: A gets nothing but B gets interest"
      cs/repeated-can-be-prefix-is-served: "step 4: A gets nothing but B gets interest"
      forwarding/can-be-prefix-counts-whole-components: "step 6: A gets nothing but B gets interest"
      forwarding/data-for-several-entries-does-not-return-to-its-face: "step 6: A gets nothing but B gets data and interest"
      forwarding/expired-downstream-is-left-out-of-several-entries: "step 12: D gets nothing but B gets interest but C gets data"
      forwarding/one-interest-gets-one-data: "step 4: A gets nothing but B gets interest"
      forwarding/several-entries-are-all-consumed: "step 6: A gets nothing but B gets interest but C gets data"
      packet/certificate-is-carried: "step 4: A gets nothing but B gets interest"
      packet/expired-certificate-is-carried-and-cached: "step 4: A gets nothing but B gets interest"
  - reason: An implicit digest is left out of the name, so any Data of that name matches.
    cases:
      cs/other-digest-misses: "step 6: B gets nothing but A gets data"
      forwarding/can-be-prefix-matches-full-name: "step 4: A gets unexpected data"
      forwarding/digest-covers-the-signature: "step 4: A gets unexpected data"
      forwarding/digest-written-into-name-does-not-match: "step 4: A gets unexpected data"
      forwarding/one-data-satisfies-several-entries: "step 6: B gets nothing"
      forwarding/other-digest-does-not-match: "step 4: A gets unexpected data"
      packet/short-digest-component-does-no-harm: "step 7: C gets unexpected data"
  - reason: Packets of more than 8,096 octets are dropped.
    cases:
      cs/large-data-is-served-intact: "step 4: A gets nothing but B gets interest"
      transport/packets-near-the-limit-cross: "step 2: B gets nothing"
  - reason: An Interest without a Nonce is passed on without one.
    cases:
      forwarding/added-nonces-differ: "step 2: B gets interest with other nonce"
      forwarding/missing-nonce-is-added: "step 2: B gets interest with other nonce"
      packet/lengths-around-253-are-encoded-shortest: "step 2: B gets interest with other nonce"
  - reason: A Nonce is remembered without its name.
    cases:
      forwarding/dead-nonce-is-bound-to-its-name: "step 7: B gets nothing"
      forwarding/same-nonce-with-another-name-is-no-loop: "step 4: B gets nothing"
  - reason: The default InterestLifetime is ten seconds.
    cases:
      forwarding/default-lifetime-is-four-seconds: "step 13: A gets unexpected data"
  - reason: A PIT entry has the lifetime of its first Interest, for every downstream.
    cases:
      forwarding/each-downstream-has-its-own-lifetime: "step 10: C gets unexpected data"
      forwarding/expired-first-downstream-is-left-out: "step 9: C gets nothing"
      forwarding/later-downstream-extends-the-entry: "step 9: C gets nothing"
      forwarding/retransmission-renews-the-lifetime: "step 7: A gets nothing"
  - reason: Data goes back to the face that it came from.
    cases:
      forwarding/data-does-not-return-to-its-face: "step 7: B gets unexpected data"
  - reason: An Interest follows every route that matches, not only the longest.
    cases:
      forwarding/fib-entries-do-not-inherit: "step 3: B gets unexpected interest"
      forwarding/longer-route-does-not-match: "end: B gets unexpected interest"
      forwarding/longest-prefix-wins: "step 4: C gets interest with other name"
      forwarding/order-of-components-is-part-of-the-name: "end: B gets unexpected interest"
      forwarding/route-matches-its-own-name: "step 4: B gets interest with other name"
  - reason: A consumer's retransmission is never forwarded.
    cases:
      strategy/multicast-retransmits-to-every-next-hop: "step 8: B collects nothing"
  - reason: Unknown critical elements, and the order and presence of fields, are not checked.
    cases:
      packet/component-type-above-65535-is-refused: "step 2: B gets unexpected malformed"
      packet/component-type-zero-is-refused: "step 2: B gets unexpected malformed"
      packet/data-component-type-above-65535-is-refused: "step 4: A gets unexpected malformed"
      packet/data-critical-element-is-refused: "step 4: A gets unexpected malformed"
      packet/data-fields-out-of-order-are-refused: "step 4: A gets unexpected malformed"
      packet/data-without-signature-is-refused: "step 4: A gets unexpected malformed"
      packet/interest-critical-element-after-parameters-is-refused: "step 2: B gets unexpected malformed"
      packet/interest-critical-element-is-refused: "step 2: B gets unexpected malformed"
      packet/interest-fields-out-of-order-are-refused: "step 3: B gets unexpected malformed"
      packet/interest-low-even-type-is-critical: "step 3: B gets unexpected malformed"
      packet/interest-repeated-field-is-refused: "step 3: B gets unexpected malformed"
      packet/interest-second-hop-limit-does-not-apply: "step 4: B gets interest with other name"
      packet/interest-wide-critical-types-are-refused: "step 3: B gets unexpected malformed"
      packet/selectors-are-refused: "step 3: B gets unexpected interest"
      packet/type-zero-is-refused: "step 2: B gets unexpected malformed"
