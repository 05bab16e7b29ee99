# Each cause is explained in docs/findings.md.
format: 1
forwarder: ndnd
failures:
  - reason: ndnd panics on the strategy name /localhost/nfd/strategy.
    symptoms: crash
    cases:
      - mgmt/strategy-set-bare-strategy-prefix
  - reason: ndnd takes a Capacity such as 2^32-1 for a negative one, and panics on the next Data.
    symptoms: crash
    cases:
      - mgmt/cs-config-largest-capacity
      - mgmt/cs-config-capacities-of-each-width
  - reason: ndnd takes any MTU, and panics when it leaves no room for a fragment.
    symptoms: crash
    cases:
      - mgmt/faces-update-largest-mtu-lifts-the-limit
      - mgmt/faces-update-mtu-zero-leaves-the-face-working
  - reason: Prefixes below one with Capture still inherit the routes from above it.
    cases:
      mgmt/rib-capture-shields-longer-prefixes: "step 1: fib/list fails has"
      mgmt/rib-capture-put-in-between: "step 1: fib/list fails has"
      mgmt/rib-capture-on-two-routes-still-blocks: "step 1: fib/list fails has"
      mgmt/rib-capture-outlives-the-other-routes: "step 2: fib/list fails has"
      mgmt/rib-ended-capture-stops-at-the-next: "step 2: fib/list fails has"
  - reason: An accepted TCP face stays in the face table after faces/destroy.
    symptoms: "over tcp, step 3: faces/list fails lacks"
    cases:
      - mgmt/faces-destroy-closes-the-connection
  - reason: The answer to a command with 253 octets of parameters or more has a garbled name.
    symptoms: "step 2: A gets status 200 with other name"
    cases:
      - mgmt/command-with-long-parameters
  - reason: ndnd keeps the name tree's node of each Data that its cache evicts.
    symptoms: "growth: memory"
    cases:
      - perf/soak/100b
  - reason: ndnd never answers cs/erase, and erases nothing.
    cases:
      cs/erased-data-is-fetched-again: "step 13: A gets nothing"
      mgmt/cs-erase-stops-at-the-count: "step 5: A gets nothing"
      mgmt/cs-erase-count-zero: "step 2: A gets nothing"
      mgmt/cs-erase-missing-field: "step 2: A gets nothing"
      cs/erased-data-can-be-cached-again: "step 7: A gets nothing"
      mgmt/cs-erase-answers-with-the-count: "step 6: A gets nothing"
      mgmt/status-counts-erased-cache-entries: "step 6: A gets nothing"
  - reason: ndnd has no faces/channels dataset.
    symptoms: "step 1: faces/channels: refused"
    cases:
      - mgmt/faces-channels-lists-the-listeners
  - reason: A face's NOutBytes is a copy of its NInBytes.
    symptoms: "step 6: faces/list fails has"
    cases:
      - mgmt/faces-count-bytes
  - reason: NFibEntries counts the nodes of the name tree.
    cases:
      mgmt/status-counts-fib-entries: "step 2: status/general fails has"
      mgmt/status-counts-removed-fib-entries: "step 6: status/general fails has"
  - reason: ndnd accepts a strategy name with parameters, and panics on the next Interest.
    symptoms: crash
    cases:
      - strategy/multicast-suppresses-for-each-upstream
      - strategy/multicast-suppression-grows-for-each-upstream
      - strategy/multicast-goes-on-past-a-suppressed-upstream
      - strategy/multicast-suppresses-two-upstreams-alike
      - strategy/changed-choice-forgets-the-suppression
  - reason: Data that returns a PitToken answers its Interest whatever its name or digest.
    cases:
      forwarding/pit-token-does-not-replace-name-matching: "step 4: A gets unexpected data"
      forwarding/digest-written-into-name-does-not-match: "step 4: A gets unexpected data"
      forwarding/data-needs-the-parameters-digest: "with PitToken, step 4: A gets unexpected data"
      forwarding/hint-does-not-match-data: "with PitToken, step 4: A gets unexpected data"
      forwarding/longer-data-name-does-not-match: "with PitToken, step 4: A gets unexpected data"
      forwarding/shorter-data-name-does-not-match: "with PitToken, step 7: C gets unexpected data"
      forwarding/names-are-compared-octet-by-octet: "with PitToken, step 4: A gets unexpected data"
      forwarding/can-be-prefix-counts-whole-components: "with PitToken, step 4: A gets unexpected data"
      forwarding/component-type-is-part-of-the-name: "with PitToken, step 4: A gets unexpected data"
      forwarding/empty-component-is-part-of-the-name: "with PitToken, step 4: A gets unexpected data"
      forwarding/component-boundaries-are-part-of-the-name: "with PitToken, step 4: A gets unexpected data"
      packet/data-without-name-is-refused: "with PitToken, step 4: A gets unexpected malformed"
  - reason: An Interest whose Name is empty or missing is not discarded.
    cases:
      forwarding/empty-name-is-discarded: "step 7: C gets unexpected data"
      packet/interest-without-name-is-refused: "step 3: B gets unexpected malformed"
  - reason: A PIT entry expires with its latest Interest, even if another face waits longer.
    cases:
      forwarding/short-interest-does-not-end-a-long-one: "step 9: A gets nothing"
      forwarding/each-downstream-has-its-own-lifetime: "step 9: A gets nothing"
      forwarding/expired-downstream-is-left-out-of-several-entries: "step 11: A gets nothing but D gets data"
  - reason: ndnd drops an Interest that has no Nonce.
    symptoms: "step 2: B gets nothing"
    cases:
      - forwarding/missing-nonce-is-added
      - forwarding/added-nonces-differ
      - packet/lengths-around-253-are-encoded-shortest
  - reason: An InterestLifetime or FreshnessPeriod above 2^63 nanoseconds overflows.
    cases:
      forwarding/largest-lifetime: "step 6: A gets nothing"
      cs/largest-freshness: "step 6: A gets nothing but B gets interest"
  - reason: ndnd panics when it returns a PitToken that does not have 6 octets.
    symptoms: crash
    cases:
      - lp/pit-token-of-any-length-returns
      - lp/packet-that-cannot-be-fragmented-is-dropped
      - lp/long-header-costs-no-packet
  - reason: ndnd reserves memory for any FragCount, and panics on a huge one.
    symptoms: crash
    cases:
      - lp/huge-fragment-count-is-refused
  - reason: ndnd panics on an Interest that ends in an empty HopLimit.
    symptoms: crash
    cases:
      - packet/hop-limit-of-wrong-length-does-no-harm
  - reason: A reassembled packet gets the header fields of its last fragment, not of its first.
    cases:
      lp/pit-token-survives-fragmentation: "step 4: A gets data with other pitToken"
      lp/header-fields-come-from-the-first-fragment: "step 2: B gets interest with other congestionMark"
  - reason: A packet whose first fragment has Sequence 0 is not reassembled.
    symptoms: "step 2: B gets nothing"
    cases:
      - lp/sequence-zero-is-reassembled
  - reason: The fields of a packet are taken in any order and any number, and the last counts.
    cases:
      packet/interest-fields-out-of-order-are-refused: "step 3: B gets unexpected malformed"
      packet/interest-repeated-field-is-refused: "step 3: B gets unexpected malformed"
      packet/interest-second-hop-limit-does-not-apply: "step 4: B gets interest with other name"
      packet/interest-hop-limit-after-parameters-is-ignored: "step 2: B gets nothing"
      packet/data-fields-out-of-order-are-refused: "step 4: A gets unexpected malformed"
  - reason: The types of name components are not checked.
    cases:
      packet/component-type-zero-is-refused: "step 2: B gets unexpected malformed"
      packet/component-type-above-65535-is-refused: "step 2: B gets unexpected malformed"
      packet/data-component-type-above-65535-is-refused: "step 4: A gets unexpected malformed"
  - reason: ndnd computes no implicit digest, so a full name is matched by PitToken alone.
    cases:
      forwarding/full-name-matches: "without PitToken, step 4: A gets nothing"
      forwarding/other-digest-does-not-match: [
        "with PitToken, step 4: A gets unexpected data",
        "without PitToken, step 6: A gets nothing",
      ]
      forwarding/digest-covers-the-signature: [
        "with PitToken, step 4: A gets unexpected data",
        "without PitToken, step 6: A gets nothing",
      ]
      forwarding/can-be-prefix-matches-full-name: [
        "with PitToken, step 4: A gets unexpected data",
        "without PitToken, step 6: A gets nothing",
      ]
      forwarding/one-data-satisfies-several-entries: "step 10: D gets nothing"
      cs/full-name-finds-its-data: "step 6: A gets nothing but B gets interest"
      packet/data-element-after-signature-is-carried: "without PitToken, step 4: A gets nothing"
  - reason: An Interest under /localhost follows a route to a non-local face.
    cases:
      forwarding/localhost-interest-does-not-leave: "step 3: R gets unexpected interest"
      forwarding/localhost-hint-does-not-carry-it-out: "step 3: R gets unexpected interest"
      packet/overlong-component-does-not-escape-scope: "step 3: R gets unexpected malformed"
      strategy/best-route-passes-over-a-next-hop-out-of-scope: "step 2: B gets nothing but R gets interest"
      strategy/multicast-respects-scope: "step 4: R gets unexpected interest"
  - reason: Two packets in one Fragment or message leave together, by the route of the second.
    symptoms: "end: D gets unexpected malformed"
    cases:
      - lp/packets-in-one-fragment-do-not-leave-together
      - transport/packets-in-one-message-do-not-leave-together
  - reason: ndnd reads UDP as a stream, so one bad datagram spoils those after it.
    cases:
      transport/datagrams-are-not-joined: "step 3: B gets unexpected interest"
      transport/short-datagram-costs-only-itself: "step 3: the forwarder stopped serving a face"
      transport/garbage-datagram-is-dropped: "step 3: the forwarder stopped serving a face"
  - reason: Only the first name of a ForwardingHint is looked up.
    symptoms: "step 2: B gets nothing"
    cases:
      - forwarding/unroutable-hint-is-passed-over
  - reason: A ForwardingHint stays in the Interest in its own region.
    symptoms: "step 2: B gets interest with other forwardingHint"
    cases:
      - forwarding/region-removes-the-hint
  - reason: ndnd never lets a route expire.
    cases:
      mgmt/rib-route-expires: "step 8: C gets nothing but B gets interest"
      mgmt/rib-expired-route-leaves-the-list: "step 3: rib/list fails count"
      mgmt/rib-expired-route-is-no-longer-inherited: "step 8: B gets unexpected interest"
      mgmt/rib-expiry-spares-other-routes: "step 5: C gets nothing but B gets interest"
      mgmt/rib-register-again-shortens-the-route: "step 3: rib/list fails count"
      mgmt/rib-zero-period-removes-the-route: "step 2: rib/list fails count"
  - reason: Only one of a closed face's routes for a prefix is removed.
    cases:
      mgmt/rib-closed-face-of-two-origins-draws-no-interests: "step 4: C gets nothing"
      mgmt/rib-routes-of-every-origin-end-with-their-face: "step 2: rib/list fails has"
  - reason: The next hops from fib/add-nexthop stay when their face closes.
    cases:
      mgmt/fib-next-hops-end-with-their-face: "step 5: fib/list fails has and count"
      forwarding/closing-face-empties-a-tree-of-entries: "step 6: fib/list fails has and count"
  - reason: The next hops of the root stay when their routes go.
    symptoms: "step 2: fib/list fails lacks"
    cases:
      - mgmt/rib-root-route-ends-with-its-face
  - reason: faces/update switches local fields on for a non-local face.
    cases:
      mgmt/faces-update-local-fields-need-a-local-face: "step 2: A gets status 200"
      mgmt/faces-update-is-all-or-nothing: "step 2: A gets status 200 with other mtu"
  - reason: ndnd never reads CachePolicy.
    symptoms: "step 6: B gets nothing but C gets data"
    cases:
      - lp/no-cache-is-obeyed
  - reason: The entry of rib/list for a default route has no Name.
    symptoms: malformed packet
    cases:
      - mgmt/rib-list-shows-the-root
  - reason: Data goes to every in-record, also to one that has expired or is its own face.
    cases:
      forwarding/expired-first-downstream-is-left-out: "step 10: A gets unexpected data"
      forwarding/data-does-not-return-to-its-face: "step 7: B gets unexpected data"
  - reason: Every fragment repeats the header fields of the packet.
    symptoms: "step 4: A gets fragment with other congestionMark and pitToken"
    cases:
      - lp/header-fields-go-on-the-first-fragment
  - reason: Unknown fields of an LpPacket are ignored by the rule of the network layer.
    cases:
      lp/unknown-field-with-low-bits-is-refused: "step 3: B gets unexpected interest"
      lp/unknown-field-outside-the-range-is-refused: "step 3: B gets unexpected interest"
      lp/unknown-short-field-is-refused: "step 2: B gets unexpected interest"
  - reason: Data with no signature is forwarded.
    symptoms: "step 4: A gets unexpected malformed"
    cases:
      - packet/data-without-signature-is-refused
  - reason: rib/register accepts an Origin above 65535.
    symptoms: "step 3: rib/list fails has"
    cases:
      - mgmt/rib-origin-beyond-the-range-is-refused
