format: 1
document: NFD management protocol
statements:
  - says: Face management has a command that creates a face.
    source: nfd-mgmt#FaceMgmt
    cases: [mgmt/faces-create-tcp, mgmt/faces-create-udp]
  - says: Face management has a command that changes a face.
    source: nfd-mgmt#FaceMgmt
    cases: [mgmt/faces-update-changes-the-named-face]
  - says: Face management has a command that destroys a face.
    source: nfd-mgmt#FaceMgmt
    cases: [mgmt/faces-destroy-closes-the-connection, mgmt/faces-destroy-udp-face]
  - says: A dataset describes every active face, with its counters.
    source: nfd-mgmt#FaceMgmt
    cases:
      - mgmt/faces-list-shows-each-face
      - mgmt/faces-list-tells-local-from-non-local
      - mgmt/faces-count-*
  - says: A dataset describes every active channel.
    source: nfd-mgmt#FaceMgmt
    cases: [mgmt/faces-channels-lists-the-listeners]
  - says: A notification stream tells of face events.
    source: nfd-mgmt#FaceMgmt
    cases: ["mgmt/events-announce-*"]
  - says: >-
      A face has a FaceUri for each end, and the canonical form states IP version, address and port.
    source: nfd-mgmt#FaceMgmt
    cases:
      - mgmt/faces-list-states-the-peer
      - mgmt/faces-query-by-uri
      - mgmt/faces-create-uri-not-canonical
  - says: FaceUris can name IPv6, multicast, Ethernet and device endpoints.
    source: nfd-mgmt#FaceMgmt
    cases:
      - transport/ipv6-*
      - interface/multicast-faces-are-described
      - interface/ether-face-can-be-created
  - says: The fields and status codes of each face command, dataset and event.
    source: nfd-mgmt#FaceMgmt
    unseen: >-
      Not worked through: only the opening of the page was to hand. The cases take them from NFD's
      Developer's Guide, manual and source.
  - says: add-nexthop adds a next hop, and makes the FIB entry if there is none.
    source: nfd-mgmt#FibMgmt
    cases: [mgmt/fib-add-nexthop-draws-interests]
  - says: add-nexthop and remove-nexthop require a Name.
    source: nfd-mgmt#FibMgmt
    cases: ["mgmt/fib-*-missing-field"]
  - says: No FaceId, or FaceId 0, means the face that sent the command.
    source: nfd-mgmt#FibMgmt
    cases:
      - mgmt/fib-add-nexthop-defaults
      - mgmt/fib-add-nexthop-face-zero-is-the-sender
      - mgmt/fib-remove-nexthop-defaults-to-the-sender
  - says: add-nexthop fails with 410 for a face that does not exist.
    source: nfd-mgmt#FibMgmt
    cases: [mgmt/fib-add-nexthop-for-a-closed-face, mgmt/fib-add-nexthop-largest-face-id]
  - says: Cost is 0 unless stated.
    source: nfd-mgmt#FibMgmt
    cases: [mgmt/fib-add-nexthop-defaults]
  - says: add-nexthop changes the cost of a next hop that is there already.
    source: nfd-mgmt#FibMgmt
    cases: [mgmt/fib-add-nexthop-again-updates-the-cost]
  - says: The answer to add-nexthop has the Name, the real FaceId and the Cost.
    source: nfd-mgmt#FibMgmt
    cases:
      - mgmt/fib-add-nexthop-draws-interests
      - mgmt/fib-add-nexthop-defaults
      - mgmt/fib-costs-of-each-width
      - mgmt/fib-largest-cost
  - says: remove-nexthop removes a next hop, and its answer has the Name and the real FaceId.
    source: nfd-mgmt#FibMgmt
    cases:
      - mgmt/fib-remove-nexthop-spares-the-others
      - mgmt/fib-remove-nexthop-defaults-to-the-sender
  - says: A FIB entry goes with its last next hop.
    source: nfd-mgmt#FibMgmt
    cases: [mgmt/fib-remove-last-nexthop-ends-the-entry]
  - says: remove-nexthop succeeds when the face, the entry or the next hop does not exist.
    source: nfd-mgmt#FibMgmt
    cases: [mgmt/fib-remove-absent-nexthop-succeeds]
  - says: The FIB is a dataset at /localhost/nfd/fib/list.
    source: nfd-mgmt#FibMgmt
    cases:
      - mgmt/fib-list-shows-each-next-hop
      - mgmt/strategy-choice-is-no-fib-entry
      - mgmt/fib-list-shows-the-root
  - says: RIB management has commands that register and unregister routes.
    source: nfd-mgmt#RibMgmt
    cases:
      - mgmt/rib-register-draws-interests
      - mgmt/rib-register-for-another-face
      - mgmt/rib-register-the-root
      - mgmt/rib-unregister-stops-interests
      - mgmt/rib-unregister-spares-*
      - mgmt/rib-unregister-last-route-ends-the-entry
  - says: RIB commands are also available under /localhop/nfd/rib.
    source: nfd-mgmt#RibMgmt
    cases: [mgmt/localhop-register-from-a-neighbour]
  - says: >-
      A dataset lists the RIB's entries, each a prefix with routes that have a face, an origin, a
      cost and flags.
    source: nfd-mgmt#RibMgmt
    cases:
      - mgmt/rib-list-shows-each-route
      - mgmt/rib-origins-are-separate-routes
      - mgmt/rib-prefix-keeps-component-types
  - says: A route says that Data under its prefix may be had through its face.
    source: nfd-mgmt#RibMgmt
    cases: [mgmt/rib-route-enters-the-fib, "mgmt/rib-removing-*-keeps-the-next-hop"]
  - says: An origin is a number from 0 to 65535.
    source: nfd-mgmt#RibMgmt
    cases: [mgmt/rib-largest-origin, "mgmt/rib-*origin-beyond-the-range*"]
  - says: Cost is advice to the strategy, which may follow it.
    source: nfd-mgmt#RibMgmt
    unseen: It binds no forwarder. The strategy cases show what each strategy does with costs.
  - says: A route with ChildInherit may be used where a longer prefix matches.
    source: nfd-mgmt#RibMgmt
    cases:
      - mgmt/rib-child-inherit-*
      - mgmt/rib-inherited-route-carries-interests
      - mgmt/rib-unregistered-route-is-no-longer-inherited
      - mgmt/rib-unregister-withdraws-inherited-routes
      - mgmt/rib-inherited-route-replaces-a-removed-one
  - says: ChildInherit belongs to a single route.
    source: nfd-mgmt#RibMgmt
    cases:
      - mgmt/rib-route-without-child-inherit-stays-put
      - mgmt/rib-plain-route-carries-nothing-for-a-longer-prefix
  - says: Capture shuts out the routes of shorter prefixes, whatever their ChildInherit.
    source: nfd-mgmt#RibMgmt
    cases:
      - mgmt/rib-capture-blocks-inheritance
      - mgmt/rib-capture-keeps-interests-from-a-shorter-prefix
      - mgmt/rib-capture-cleared-lets-interests-through
      - mgmt/rib-capture-shields-longer-prefixes
      - mgmt/rib-capture-put-in-between
      - mgmt/rib-capture-switched-on-and-off
      - mgmt/rib-capture-ends-*
      - mgmt/rib-capture-on-two-routes-still-blocks
      - mgmt/rib-capture-outlives-the-other-routes
      - mgmt/rib-ended-capture-stops-at-the-next
  - says: A prefix has Capture when any of its routes has.
    source: nfd-mgmt#RibMgmt
    cases: [mgmt/rib-capture-belongs-to-the-prefix, mgmt/rib-capture-holds-while-one-route-has-it]
  - says: The cost of a next hop with several routes, and the fields of each RIB command.
    source: nfd-mgmt#RibMgmt
    unseen: >-
      Not worked through: only the opening of the page was to hand. The cases take them from NFD's
      Developer's Guide, manual and source.
  - says: cs/config sets the capacity, and leaves it alone when there is no Capacity.
    source: nfd-mgmt#CsMgmt
    cases:
      - mgmt/cs-config-sets-the-capacity
      - mgmt/cs-config-largest-capacity
      - mgmt/cs-config-sets-the-capacity-whatever-the-flags
  - says: cs/config must have Mask when it has Flags, and only then.
    source: nfd-mgmt#CsMgmt
    cases: [mgmt/cs-config-flags-and-mask-go-together]
  - says: Flags switches admitting and serving, each if its bit is in the Mask.
    source: nfd-mgmt#CsMgmt
    cases: [mgmt/cs-config-mask-selects-the-flags]
  - says: A cs/config with no field succeeds and changes nothing.
    source: nfd-mgmt#CsMgmt
    cases: [mgmt/cs-config-empty-reports-the-settings]
  - says: The answer to cs/config has the present Capacity and Flags.
    source: nfd-mgmt#CsMgmt
    cases: [mgmt/cs-config-empty-reports-the-settings, mgmt/cs-config-sets-the-capacity]
  - says: cs/erase requires a Name, and erases entries under it.
    source: nfd-mgmt#CsMgmt
    cases: [mgmt/cs-erase-missing-field, mgmt/cs-erase-answers-with-the-count]
  - says: cs/erase erases no more entries than its Count.
    source: nfd-mgmt#CsMgmt
    cases: [mgmt/cs-erase-stops-at-the-count]
  - says: The Count of cs/erase must not be 0.
    source: nfd-mgmt#CsMgmt
    cases: [mgmt/cs-erase-count-zero]
  - says: The cache's settings, hits and misses are a dataset at /localhost/nfd/cs/info.
    source: nfd-mgmt#CsMgmt
    cases: [mgmt/cs-info-counts-hits-and-misses, mgmt/status-counts-cache-entries]
  - says: strategy-choice/set chooses the strategy of a prefix.
    source: nfd-mgmt#StrategyChoice
    cases: [mgmt/strategy-set-governs-the-prefix, mgmt/strategy-set-again-replaces-the-choice]
  - says: set requires Name and Strategy, and unset requires Name.
    source: nfd-mgmt#StrategyChoice
    cases: ["mgmt/strategy-*-missing-field"]
  - says: A forwarder may limit the length of the prefix, and then fails with 414.
    source: nfd-mgmt#StrategyChoice
    cases: [mgmt/strategy-set-longest-prefix]
  - says: A name with no version chooses the latest, and one with a version chooses that.
    source: nfd-mgmt#StrategyChoice
    cases: [mgmt/strategy-set-answers-with-the-version, mgmt/strategy-set-takes-a-versioned-name]
  - says: Parameters may follow the version.
    source: nfd-mgmt#StrategyChoice
    cases:
      - mgmt/strategy-set-keeps-parameters
      - mgmt/strategy-set-bad-parameter
      - mgmt/strategy-set-suppression-out-of-range
  - says: A name that matches no strategy fails with 404.
    source: nfd-mgmt#StrategyChoice
    cases:
      - mgmt/strategy-set-unknown-*
      - mgmt/strategy-set-name-from-elsewhere
      - mgmt/strategy-set-bare-strategy-prefix
      - mgmt/status-code-for-a-malformed-strategy-parameter
      - mgmt/strategy-first-versions-are-taken
  - says: The answer to set has the Name and the strategy's versioned name.
    source: nfd-mgmt#StrategyChoice
    cases: [mgmt/strategy-set-answers-with-the-version]
  - says: After unset, a prefix inherits the strategy of its parent.
    source: nfd-mgmt#StrategyChoice
    cases: [mgmt/strategy-unset-inherits-from-the-parent, mgmt/strategy-unset-spares-other-choices]
  - says: A dataset lists the strategy choices.
    source: nfd-mgmt#StrategyChoice
    cases: [mgmt/strategy-list-shows-each-choice]
  - says: The FIB follows each change of the RIB, at every depth.
    source: devguide#cost-inheritance
    cases:
      - mgmt/rib-*-whole-subtree
      - mgmt/rib-orphans-inherit-from-a-later-parent
      - mgmt/rib-own-route-outlives-an-inherited-one
      - mgmt/rib-update-of-one-route-spares-the-others
