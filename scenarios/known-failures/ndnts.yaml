# Each cause is explained in docs/findings.md.
format: 1
forwarder: ndnts
failures:
  - reason: The forwarder neither lowers nor heeds the HopLimit.
    cases:
      forwarding/hop-limit-is-decremented: "step 2: B gets interest with other hopLimit"
      forwarding/hop-limit-is-decremented-between-applications: "step 2: B gets interest with other hopLimit"
      forwarding/hop-limit-zero-is-dropped: "step 4: A gets unexpected data"
      forwarding/hop-limit-zero-from-the-network-is-dropped: "step 4: B gets unexpected interest"
      forwarding/hop-limit-zero-does-not-join-an-entry: "step 7: C gets unexpected data"
      forwarding/last-hop-does-not-leave-the-host: "step 2: B gets unexpected interest"
      forwarding/last-hop-reaches-an-application: "step 2: B gets interest with other hopLimit"
      forwarding/last-hop-does-not-block-a-later-interest: "step 3: B gets interest with other hopLimit"
      packet/interest-fields-after-an-ignored-element-count: "step 2: B gets interest with other hopLimit"
      strategy/multicast-lowers-hop-limit-once: "step 2: B gets interest with other hopLimit"
      topology/hop-limit-bounds-the-distance: "step 2: B gets unexpected interest"
  - reason: Only the first name of a ForwardingHint counts.
    cases:
      forwarding/unroutable-hint-is-passed-over: "step 2: B gets nothing"
  - reason: Data without a PitToken is never matched to an Interest for its full name.
    cases:
      forwarding/full-name-matches: "without PitToken, step 4: A gets nothing"
      forwarding/other-digest-does-not-match: "without PitToken, step 6: A gets nothing"
      forwarding/digest-covers-the-signature: "without PitToken, step 6: A gets nothing"
      forwarding/can-be-prefix-matches-full-name: "without PitToken, step 6: A gets nothing"
      forwarding/one-data-satisfies-several-entries: "step 10: D gets nothing"
  - reason: Data that spells an implicit digest in its name answers the Interest for that digest.
    cases:
      forwarding/digest-written-into-name-does-not-match: "step 4: A gets unexpected data"
  - reason: Elements after ApplicationParameters are dropped, which breaks the parameters digest.
    cases:
      packet/interest-critical-element-after-parameters-is-refused: "step 4: B gets interest with other octets"
  - reason: A retransmitted Interest leaves with the Nonce of the first.
    cases:
      strategy/multicast-retransmits-to-every-next-hop: "step 8: B collects nothing"
  - reason: A lifetime beyond 2^31-1 ms overflows the timer, and the Interest expires at once.
    cases:
      forwarding/lifetime-beyond-a-nanosecond-clock: "step 6: A gets nothing"
  - reason: A packet with a number above 2^53-1 is dropped.
    cases:
      forwarding/largest-lifetime: "step 2: B gets nothing"
      lp/header-fields-count-towards-the-mtu: "step 4: A gets nothing"
