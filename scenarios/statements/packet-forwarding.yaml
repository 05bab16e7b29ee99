format: 1
document: NDN packet format
statements:
  - says: A forwarder adds a Nonce to an Interest that has none before it goes over a network link.
    source: packet-spec#interest-packet
    cases: [forwarding/missing-nonce-is-added]
  - says: An Interest whose name has no component is discarded.
    source: packet-spec#name
    cases: [forwarding/empty-name-is-discarded]
  - says: With CanBePrefix, the Interest's name may be a prefix of the Data's, its name, or its full
      name.
    source: packet-spec#canbeprefix
    cases:
      - forwarding/can-be-prefix-*
      - forwarding/shorter-data-name-does-not-match
      - forwarding/interest-flags-are-carried
      - cs/prefix-*
      - cs/interest-misses-shorter-data
      - forwarding/each-entry-of-a-name-has-its-own-records
  - says: A name that ends in an implicit digest matches only the Data with that full name.
    source: packet-spec#canbeprefix
    cases:
      - forwarding/full-name-matches
      - forwarding/other-digest-does-not-match
      - cs/other-digest-misses
      - cs/full-name-finds-its-data
  - says: Any other name without CanBePrefix matches only Data whose components are all equal to its
      own.
    source: packet-spec#canbeprefix
    cases:
      - forwarding/exact-name-matches
      - forwarding/longer-data-name-does-not-match
      - forwarding/names-are-compared-octet-by-octet
      - forwarding/*-names-match-to-the-last-component
      - forwarding/answers-may-come-in-any-order
      - forwarding/pit-token-does-not-replace-name-matching
      - forwarding/interest-flags-are-not-added
      - cs/exact-interest-misses-longer-data
      - topology/exchange-crosses-two-forwarders
      - forwarding/order-of-components-is-part-of-the-name
  - says: MustBeFresh says whether a cache may answer with stale Data.
    source: packet-spec#mustbefresh
    cases: [cs/stale-data-is-not-served, cs/stale-data-is-still-valid]
  - says: A ForwardingHint names paths along which the Data can be had; the forwarding logic is left
      to another document.
    source: packet-spec#forwardinghint
    cases: [forwarding/hint-does-not-match-data, forwarding/hint-chooses-the-route]
  - says: The Nonce is random.
    source: packet-spec#nonce
    cases: [forwarding/added-nonces-differ]
  - says: Name and Nonce together identify an Interest, and serve to detect loops.
    source: packet-spec#nonce
    cases:
      - forwarding/looping-interest-is-not-forwarded
      - forwarding/same-nonce-with-another-name-is-no-loop
      - forwarding/nonce-is-carried
      - topology/ring-ends-a-loop
  - says: InterestLifetime is roughly the milliseconds from an Interest's arrival until it times
      out.
    source: packet-spec#interestlifetime
    cases:
      - forwarding/interest-is-pending-for-its-lifetime
      - forwarding/interest-times-out*
      - forwarding/expired-interest-is-not-sent-again
      - forwarding/lifetime-may-exceed-the-default
      - forwarding/lifetime-beyond-*
      - forwarding/largest-lifetime
      - forwarding/short-interest-does-not-end-a-long-one
  - says: A forwarder may lower the lifetime by the time that it held the Interest.
    source: packet-spec#interestlifetime
    cases: [forwarding/lifetime-is-not-increased]
  - says: The lifetime is best adjusted only after delays of seconds.
    source: packet-spec#interestlifetime
    unseen: No request makes a forwarder hold an Interest for so long.
  - says: An omitted lifetime is four seconds, and may be added.
    source: packet-spec#interestlifetime
    cases: [forwarding/default-lifetime-is-four-seconds, forwarding/added-lifetime-is-the-default]
  - says: A HopLimit of 1 or more is accepted and lowered by one.
    source: packet-spec#hoplimit
    cases:
      - forwarding/hop-limit-is-decremented*
      - forwarding/hop-limit-is-carried
      - strategy/multicast-lowers-hop-limit-once
      - topology/hop-limit-bounds-the-distance
  - says: An Interest whose HopLimit has become 0 may be satisfied locally.
    source: packet-spec#hoplimit
    cases:
      - forwarding/last-hop-reaches-an-application
      - forwarding/last-hop-is-answered-from-the-cache
  - says: An Interest whose HopLimit has become 0 does not go to a non-local face.
    source: packet-spec#hoplimit
    cases:
      - forwarding/last-hop-does-not-*
      - strategy/multicast-keeps-the-last-hop-local
      - topology/hop-limit-bounds-the-distance
  - says: An Interest that arrives with HopLimit 0 is dropped.
    source: packet-spec#hoplimit
    cases: [forwarding/hop-limit-zero-*]
  - says: An Interest without HopLimit is accepted, and may be given one.
    source: packet-spec#hoplimit
    cases:
      - forwarding/missing-hop-limit-is-accepted
      - forwarding/no-hop-limit-is-added-by-default
      - forwarding/default-hop-limit-*
      - forwarding/default-hop-limit-is-given-on-a-chosen-next-hop
  - says: ApplicationParameters hold any octets.
    source: packet-spec#applicationparameters
    cases:
      - forwarding/parameters-are-carried-unchanged
      - forwarding/empty-parameters-are-carried
      - transport/largest-interest-crosses
      - packet/interest-signature-fields-are-carried
  - says: The parameters digest makes the name unique, and ties the Data to the parameters.
    source: packet-spec#parameters-digest-component
    cases:
      - forwarding/parameters-tell-interests-apart
      - forwarding/data-needs-the-parameters-digest
      - cs/other-parameters-miss
      - cs/same-parameters-hit
  - says: The application decides where in the name the parameters digest stands.
    source: packet-spec#parameters-digest-component
    cases: [forwarding/parameters-digest-may-stand-anywhere]
  - says: MetaInfo and Content are optional in Data.
    source: packet-spec#data-packet
    cases: [forwarding/data-with-only-a-name-and-signature-is-carried]
  - says: ContentType describes the content, and further types can be assigned.
    source: packet-spec#contenttype
    cases: [forwarding/data-of-every-content-type-is-carried]
  - says: Data with a FreshnessPeriod above zero is fresh at first.
    source: packet-spec#freshnessperiod
    cases:
      - cs/fresh-data-is-served
      - cs/data-stays-fresh-for-its-period
      - cs/freshness-beyond-*
      - cs/largest-freshness
  - says: Data turns non-fresh once it has been in the node for its FreshnessPeriod.
    source: packet-spec#freshnessperiod
    cases:
      - cs/data-turns-stale
      - cs/freshness-counts-from-arrival
      - cs/hit-does-not-refresh
      - topology/freshness-starts-again-at-each-forwarder
  - says: Non-fresh Data is still valid.
    source: packet-spec#freshnessperiod
    cases: [cs/stale-data-is-still-valid]
  - says: Data with no FreshnessPeriod, or zero, is non-fresh as soon as it has answered the pending
      Interests.
    source: packet-spec#freshnessperiod
    cases:
      - forwarding/pending-must-be-fresh-takes-any-data
      - cs/stale-data-is-not-served
      - cs/zero-freshness-is-stale-at-once
  - says: A cache does not answer MustBeFresh with non-fresh Data, and acts as if that Data were not
      there.
    source: packet-spec#freshnessperiod
    cases: [cs/*-respects-freshness, cs/stale-data-does-not-hide-fresh-data]
  - says: An exact copy of non-fresh Data with a positive FreshnessPeriod makes it fresh again.
    source: packet-spec#freshnessperiod
    cases: [cs/duplicate-makes-data-fresh-again, cs/namesake-does-not-refresh]
  - says: FinalBlockId tells consumers which block is the last.
    source: packet-spec#finalblockid
    cases: [forwarding/final-block-id-does-not-end-forwarding]
  - says: A component has a type from 1 to 65535 and any octets, or none.
    source: packet-spec#name-tlv-encoding
    cases: [forwarding/*-part-of-the-name, forwarding/highest-component-type-matches]
  - says: The implicit digest is computed by each node over the whole Data packet, and picks out
      that packet alone.
    source: packet-spec#implicit-digest-component
    cases:
      - forwarding/digest-covers-the-signature
      - forwarding/digest-written-into-name-does-not-match
      - cs/namesakes-are-kept-side-by-side
      - cs/highest-digest-misses
  - says: Components are ordered by type, then length, then octets.
    source: packet-spec#canonical-order
    cases: [cs/prefix-finds-the-first-in-canonical-order]
