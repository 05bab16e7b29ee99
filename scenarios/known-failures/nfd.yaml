# Each cause is explained in docs/findings.md.
format: 1
forwarder: nfd
failures:
  - reason: A DigestSha256 passes for the signature of an authorised key.
    since: 0.7.1-42
    symptoms: "step 4: fib/list fails count"
    cases:
      - mgmt/auth-digest-is-no-authority
  - reason: NFD reads past the end of a command's name that has no ControlParameters, and crashes.
    before: 24.07-7
    symptoms: crash
    cases:
      - mgmt/command-name-ends-after-the-verb
  - reason: NFD exits when an answer from management would be larger than a packet.
    symptoms: crash
    cases:
      - mgmt/command-too-long-to-answer
      - mgmt/dataset-request-too-long-to-answer
  - reason: >-
      NFD crashes when a face's cheapest route is made dearer than another, and none has
      ChildInherit.
    symptoms: crash
    cases:
      - mgmt/rib-raising-a-cost-hands-over-without-child-inherit
  - reason: Unregistering the dearer of a face's two routes removes the next hop from the FIB.
    symptoms: "step 4: B gets nothing but A gets nack"
    cases:
      - mgmt/rib-removing-the-dearer-origin-keeps-the-next-hop
  - reason: Longer prefixes do not inherit again when a prefix with Capture loses its last route.
    symptoms: "step 2: fib/list fails has"
    cases:
      - mgmt/rib-capture-ends-with-its-prefix
  - reason: Clearing Capture on one route ends it for the prefix, though another route has it.
    symptoms: "step 2: fib/list fails has"
    cases:
      - mgmt/rib-capture-holds-while-one-route-has-it
  - reason: An ExpirationPeriod above 2^63 nanoseconds overflows, and the route is dropped at once.
    symptoms: "step 5: B gets nothing but A gets nack"
    cases:
      - mgmt/rib-period-of-centuries-lasts
  - reason: The bare prefix /localhost/nfd/strategy is taken for the name of a strategy.
    symptoms: "step 2: A gets status 200"
    cases:
      - mgmt/strategy-set-bare-strategy-prefix
  - reason: ASF crashes on a ForwardingHint whose route is as long as the name of the Interest.
    symptoms: crash
    cases:
      - strategy/asf-follows-a-forwarding-hint
  - reason: The access strategy crashes on Data whose name lies under another strategy.
    symptoms: crash
    cases:
      - strategy/access-takes-data-from-another-strategys-namespace
  - reason: An out-record keeps its Nack when the Interest is sent again, so the entry ends early.
    cases:
      forwarding/retransmission-clears-the-nack: "step 11: A gets unexpected nack"
      strategy/multicast-waits-for-an-upstream-that-was-asked-again: "step 13: A gets nothing"
  - reason: An out-record keeps its Nack when the Interest is sent again, so the entry ends early.
    before: 0.7.1-9
    symptoms: "step 13: A gets nack"
    cases:
      - strategy/multicast-waits-for-an-upstream-that-was-asked-again
  - reason: NFD exits when it validates a command whose InterestSignatureInfo does not decode.
    before: 22.12
    symptoms: crash
    cases:
      - mgmt/auth-malformed-signature-is-not-obeyed
  - reason: NFD waits in libpcap for a frame when an Ethernet interface goes down.
    before: 22.02-30
    symptoms: hang
    cases:
      - interface/ether-face-goes-down-and-up
      - interface/on-demand-ether-face-fails-when-it-cannot-send
  - reason: The Dead Nonce List starts with room for 128 entries, and grows only slowly.
    before: 0.7.1-28
    symptoms: "step 8: B gets unexpected interest"
    cases:
      - forwarding/dead-nonce-outlasts-a-burst-of-others
  - reason: ASF holds a retransmission back from a next hop that it has not used.
    before: 0.7.1-17
    symptoms: "step 3: C gets nothing"
    cases:
      - strategy/asf-retransmits-to-an-unused-next-hop
  - reason: The random strategy drops a PIT entry that other faces wait in when it answers NoRoute.
    symptoms: "step 6: A gets nothing"
    cases:
      - strategy/random-keeps-others-pending-after-no-route
  - reason: A FreshnessPeriod above 2^63 nanoseconds overflows in the cache, and the Data is stale.
    symptoms: "step 6: A gets nothing but B gets interest"
    cases:
      - cs/largest-freshness
  - reason: >-
      Data that is not fresh does not answer a pending Interest with MustBeFresh. The packet format
      has required it only since June 2023.
    before: 24.07
    cases:
      forwarding/pending-must-be-fresh-takes-any-data: "step 4: A gets nothing"
      packet/freshness-after-an-application-element-may-count: "step 8: C gets nothing"
  - reason: An InterestLifetime of 2^63 or more is taken for a negative one.
    before: 24.07
    symptoms: "step 6: A gets nothing"
    cases:
      - forwarding/largest-lifetime
  - reason: ASF does not clear its count of timeouts when Data comes.
    before: 24.07
    symptoms: "step 16: C collects a wrong number"
    cases:
      - strategy/asf-counts-only-timeouts-in-a-row
  - reason: NFD exits when it sends on a pending Interest that has parameters but no digest.
    since: 0.7.1-10
    symptoms: crash
    cases:
      - packet/pending-interest-without-digest-does-no-harm
  - reason: A Nack does not carry the PitToken back.
    cases:
      lp/pit-token-returns-with-a-relayed-nack: "step 4: A gets nack with other pitToken"
      lp/pit-token-returns-with-a-no-route-nack: "step 2: A gets nack with other pitToken"
      lp/pit-token-returns-with-a-duplicate-nack: "step 5: C gets unexpected nack"
  - reason: Data that satisfies several PIT entries carries no PitToken back.
    cases:
      lp/pit-token-returns-for-several-entries: "step 6: A gets data with other pitToken"
      lp/pit-token-returns-for-several-entries-of-one-face: "step 6: A collects nothing"
  - reason: An Interest with NextHopFaceId takes its PitToken to the upstream.
    symptoms: "step 2: B gets interest with other pitToken"
    cases:
      - lp/pit-token-is-not-passed-to-a-chosen-next-hop
  - reason: Data answers for an implicit digest by holding it in its own name.
    symptoms: "step 4: A gets unexpected data"
    cases:
      - forwarding/digest-written-into-name-does-not-match
  - reason: The component types of a Data name are not checked.
    symptoms: "step 4: A gets unexpected malformed"
    cases:
      - packet/data-component-type-above-65535-is-refused
  - reason: >-
      The probe timer of ASF outlives a strategy choice that is unset or replaced, and NFD crashes.
    symptoms: crash
    cases:
      - strategy/asf-can-be-unset-before-its-first-probe
  - reason: ASF leaves a next hop out of its ranking when it ties with another.
    before: 24.07
    symptoms: "step 6: B gets nothing but C gets interest"
    cases:
      - strategy/asf-breaks-a-tie-by-face-id
  - reason: NOutNacks does not count the Nack for a looping Interest.
    before: 24.07
    symptoms: "step 6: status/general fails has"
    cases:
      - mgmt/status-counts-nacks-for-loops
  - reason: Prefix propagation sends the cost of the local route, and ignores the configured one.
    since: 24.07-15
    symptoms: "step 2: R gets interest with other cost"
    cases:
      - mgmt/propagation-states-the-configured-cost
  - reason: NFD exits when it withdraws a propagated prefix.
    symptoms: crash
    cases:
      - mgmt/propagation-ends-with-the-last-route
  - reason: A prefix loses its own next hop when the route that it had inherited to that face goes.
    symptoms: "step 2: fib/list fails has"
    cases:
      - mgmt/rib-own-route-outlives-an-inherited-one
  - reason: Capture that an update has set outlives its route.
    symptoms: "step 3: fib/list fails has"
    cases:
      - mgmt/rib-capture-set-by-an-update-ends-too
  - reason: Multicast sends a pending Interest to the dearest next hop, and not to a cheaper new one.
    cases:
      strategy/multicast-resends-to-a-cheaper-new-next-hop: "step 4: B gets nothing but C gets interest"
      strategy/multicast-resends-once-when-a-route-inherits: "step 4: B gets unexpected interest"
  - reason: A reload that changes a UDP multicast group and not its port leaves no multicast face.
    since: 22.12-27
    symptoms: "step 3: faces/list fails has"
    cases:
      - interface/reload-moves-a-udp-group-on-one-port
  - reason: NFD exits on a reload that changes a UDP multicast group and not its port.
    before: 22.12-27
    symptoms: crash
    cases:
      - interface/reload-moves-a-udp-group-on-one-port
