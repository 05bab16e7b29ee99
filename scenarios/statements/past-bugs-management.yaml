format: 1
document: Fixed NFD bugs
statements:
  - says: faces/create answers a bad URI with an error.
    source: [redmine#1414, redmine#1427]
    cases: mgmt/faces-create-unreadable-uri
  - says: A cost has 64 bits.
    source: redmine#1457
    cases: strategy/best-route-compares-whole-costs
  - says: rib/unregister needs nothing but a name.
    source: [redmine#1548, redmine#1773]
    cases: mgmt/rib-unregister-defaults
  - says: The RIB can be reached under /localhop/nfd.
    source: redmine#1618
    cases: mgmt/localhop-register-from-a-neighbour
  - says: An empty dataset is still served.
    source: redmine#1662
    cases: mgmt/dataset-may-be-empty
  - says: Two faces/create commands at once make one face.
    source: redmine#1680
    cases: mgmt/faces-create-twice-at-once
  - says: A route without an ExpirationPeriod lasts.
    source: redmine#1772
    cases: mgmt/rib-register-again-without-a-period-lasts
  - says: A route to a face that does not exist is not kept.
    source: redmine#1811
    cases: mgmt/rib-register-for-a-closed-face-adds-nothing
  - says: Unregistering a route cancels its expiry.
    source: redmine#1902
    cases: mgmt/rib-unregister-cancels-the-expiry
  - says: strategy-choice/set answers with the versioned name.
    source: redmine#1972
    cases: mgmt/strategy-set-answers-with-the-version
  - says: A malformed face query is answered with an error.
    source: redmine#1993
    cases: mgmt/faces-query-malformed-filter
  - says: A name that ends before the verb does no harm.
    source: redmine#2151
    cases: mgmt/command-name-ends-before-the-verb
  - says: A dataset has a short FreshnessPeriod.
    source: redmine#2438
    cases: mgmt/datasets-are-fresh-for-a-second-at-most
  - says: A prefix that is being removed does not inherit a route to the same face.
    source: redmine#2757
    cases: mgmt/rib-removed-prefix-does-not-inherit-its-own-face
  - says: When a face's cheapest route goes, the next one's cost is used.
    source: redmine#3319
    cases: mgmt/rib-removing-the-cheaper-origin-raises-the-cost
  - says: faces/list states when an on-demand face will expire.
    source: redmine#3381
    cases: mgmt/faces-update-persistency-ends-the-expiry
  - says: A prefix that is being removed does not inherit what its capture flag blocked.
    source: redmine#3404
    cases: mgmt/rib-removed-capture-inherits-nothing
  - says: A command with a signature that cannot be decoded does no harm (ndn-cxx, also commit
      2acce256).
    source: redmine#3723
    cases: mgmt/auth-malformed-signature-is-not-obeyed
  - says: A number beyond the range of an enumeration is refused (ndn-cxx).
    source: redmine#3974
    cases: mgmt/rib-origin-beyond-the-range-is-refused
  - says: A prefix deeper than the name tree is refused.
    source: redmine#4262
    cases:
      - mgmt/rib-register-longest-prefix
      - mgmt/fib-add-nexthop-longest-prefix
      - mgmt/strategy-set-longest-prefix
      - mgmt/longest-prefix-counts-to-its-last-component
      - mgmt/longest-prefix-can-be-taken-back
  - says: Count has a TLV-TYPE of its own (ndn-cxx).
    source: redmine#4538
    cases: mgmt/cs-erase-answers-with-the-count
  - says: A command may be signed with DigestSha256 (ndn-cxx).
    source: redmine#4635
    cases: mgmt/rib-takes-a-command-without-a-key-locator
  - says: NOutNacks counts the Nack for a loop (NFD commit 95afc6d8).
    source: nfd-docs#release-notes/release-notes-24.07.rst
    cases: mgmt/status-counts-nacks-for-loops
  - says: Answering a command, erasing a route or closing a face touches no freed or null object.
    source: [redmine#1335, redmine#1452, redmine#3787, redmine#4059, redmine#4548]
    unseen: Only a sanitiser shows these faults every time.
  - says: faces/create copes with a URI that is not canonical.
    source: [redmine#1619, redmine#1944]
    unseen: Such a URI is refused today.
  - says: Routes to faces that vanished unnoticed are swept away.
    source: redmine#1875
    unseen: A peer cannot make the RIB miss a face event.
  - says: The RIB holds its own command prefix.
    source: redmine#2312
    unseen: This is how NFD's RIB reaches its forwarder, and no behaviour to ask of another.
  - says: Fixes to automatic prefix propagation.
    source: [redmine#3362, redmine#3819, redmine#4989]
    cases:
      - mgmt/propagation-*
    unseen: The cases follow the guide, and were not written for each of these bugs.
  - says: Fixes to reading the configuration file.
    source: [redmine#1743, redmine#3858, redmine#4487, redmine#4489, redmine#4759]
    cases:
      - config/bad-*
      - config/defaults-fill-a-sparse-file
    unseen: The cases follow the sample file, and were not written for each of these bugs.
  - says: The store of management answers keeps a pool of entries (ndn-cxx).
    source: redmine#4769
    unseen: The pool shrank when Data was erased, which management never does.
  - says: Fixes to logging, internal interfaces and command-line tools.
    source:
      - redmine#3423
      - redmine#3882
      - redmine#2338
      - redmine#2690
      - redmine#3863
      - redmine#4008
      - redmine#4744
    unseen: They change nothing on a socket.
