format: 1
document: NFD's manual on management
statements:
  - says: >-
      Adding a route with the same prefix, face and origin updates its cost, flags and expiry.
    source: nfd-docs#manpages/nfdc-route.rst
    cases: ["mgmt/rib-register-again-*"]
  - says: Removing a route matches its prefix, face and origin.
    source: nfd-docs#manpages/nfdc-route.rst
    cases: [mgmt/rib-unregister-matches-the-origin, mgmt/rib-unregister-defaults]
  - says: The FIB is calculated from the RIB's routes.
    source: nfd-docs#manpages/nfdc-route.rst
    cases:
      - mgmt/rib-cheapest-origin-*
      - mgmt/rib-removing-*
      - mgmt/rib-raising-*
      - mgmt/rib-inherited-*
      - mgmt/rib-own-route-overrides-an-inherited-cost
      - mgmt/rib-nearest-prefix-sets-an-inherited-cost
      - mgmt/rib-forgets-what-it-has-withdrawn
      - mgmt/rib-own-route-of-another-origin-sets-the-cost
      - mgmt/rib-child-inherit-switched-on-one-of-two-origins
  - says: A route's cost is 0 unless stated.
    source: nfd-docs#manpages/nfdc-route.rst
    cases: [mgmt/rib-register-defaults]
  - says: A route is removed when it expires.
    source: nfd-docs#manpages/nfdc-route.rst
    cases:
      - mgmt/rib-route-expires
      - mgmt/rib-expired-*
      - mgmt/rib-period-is-reported
      - mgmt/rib-list-shows-the-time-left
      - mgmt/rib-expiry-spares-other-routes
      - mgmt/rib-zero-period-removes-the-route
      - mgmt/rib-period-of-centuries-lasts
      - mgmt/rib-zero-period-never-makes-a-route
      - mgmt/rib-lists-the-period-of-each-route
  - says: A route with no expiry lasts until its face is destroyed.
    source: nfd-docs#manpages/nfdc-route.rst
    cases:
      - mgmt/rib-routes-*-with-their-face
      - mgmt/rib-closed-face-*
      - mgmt/rib-route-outlives-the-face-that-registered-it
      - mgmt/faces-destroy-takes-the-routes-along
      - mgmt/rib-last-origin-ends-with-its-face
  - says: A face must meet all the filters of a query, and a scheme may be that of either end.
    source: nfd-docs#manpages/nfdc-face.rst
    cases:
      - mgmt/faces-query-*
      - mgmt/faces-unix-face-is-on-demand-from-fd-to-unix
      - mgmt/faces-query-combines-a-local-scheme
  - says: A LocalUri must be left out for a UDP or TCP face.
    source: nfd-docs#manpages/nfdc-face.rst
    cases:
      - mgmt/faces-create-impossible-*
      - mgmt/status-code-for-an-unreadable-uri
      - transport/unreachable-network-makes-no-face
  - says: Reliability is off and congestion marking is on, unless the command says otherwise.
    source: nfd-docs#manpages/nfdc-face.rst
    cases:
      - mgmt/faces-create-defaults
      - mgmt/faces-create-marks-congestion-by-default
      - mgmt/faces-create-takes-reliability
      - mgmt/faces-update-mask-selects-the-flags
      - mgmt/faces-create-takes-flags-together
  - says: The interval and the threshold of congestion marking can be set.
    source: nfd-docs#manpages/nfdc-face.rst
    cases:
      - mgmt/faces-*-congestion-settings
      - mgmt/faces-create-takes-each-congestion-setting-alone
      - mgmt/faces-update-takes-each-congestion-setting-alone
  - says: The MTU of a UDP face can be lowered within a range, and the limit can be lifted again.
    source: nfd-docs#manpages/nfdc-face.rst
    cases:
      - mgmt/faces-*-smallest-mtu
      - mgmt/faces-create-takes-an-mtu
      - mgmt/faces-update-largest-mtu-lifts-the-limit
      - mgmt/faces-update-mtu-zero-leaves-the-face-working
      - mgmt/faces-update-stream-has-no-mtu
      - mgmt/faces-create-largest-mtu
      - mgmt/faces-create-udp-sends-from-the-channels-port
      - mgmt/faces-create-mtu-overrides-the-configured-one
  - says: A persistent face, the default, closes on a socket error; a permanent one does not.
    source: nfd-docs#manpages/nfdc-face.rst
    cases:
      - mgmt/faces-persistent-face-ends-with-its-connection
      - mgmt/faces-create-takes-settings
      - mgmt/faces-permanent-face-*
      - mgmt/events-announce-a-lost-connection
      - transport/new-connection-starts-clean
  - says: faces/create reports a peer that cannot be reached.
    source: nfd-source#daemon/face/tcp-factory.cpp
    cases:
      - transport/closed-port-makes-no-tcp-face
      - interface/silent-tcp-peer-times-out
  - says: The strategy of the root is the default, and cannot be unset.
    source: nfd-docs#manpages/nfdc-strategy.rst
    cases: [mgmt/strategy-root-can-be-set-but-not-unset]
  - says: >-
      The authorizations section grants privileges, module by module, to the keys that it lists.
    source: nfd-docs#nfd.conf.sample.in
    cases:
      - mgmt/auth-listed-key-is-obeyed
      - mgmt/auth-stranger-is-refused
      - mgmt/auth-guards-*
      - mgmt/auth-privileges-are-per-module
      - mgmt/auth-wrong-signature-is-refused
      - mgmt/auth-digest-is-no-authority
      - mgmt/auth-unsigned-command-is-not-obeyed
  - says: With certfile any, commands are not validated.
    source: nfd-docs#nfd.conf.sample.in
    cases: [mgmt/auth-any-takes-every-signature]
  - says: The RIB has trust settings of its own.
    source: nfd-docs#nfd.conf.sample.in
    cases: [mgmt/auth-does-not-govern-the-rib]
  - says: Without localhop_security, commands under /localhop are off.
    source: nfd-docs#nfd.conf.sample.in
    cases: ["mgmt/localhop-registration-*"]
  - says: localhost_security and localhop_security can hold a trust schema for RIB commands.
    source: nfd-docs#nfd.conf.sample.in
    cases:
      - config/trust-schema-guards-localhop
    unseen: One for localhost would refuse ndnspec's own routes.
  - says: A command's time must be near the clock, and later than that of the key's last command.
    source: nfd-source#ndn-cxx/security/validation-policy-command-interest.cpp
    cases:
      - mgmt/auth-old-command-is-refused
      - mgmt/auth-grace-period-is-two-minutes
      - mgmt/auth-future-command-is-refused
      - mgmt/auth-time-must-advance
      - mgmt/auth-replay-is-refused
      - mgmt/auth-refused-command-does-not-advance-the-time
  - says: A command whose parameters cannot be parsed is dropped.
    source: nfd-source#ndn-cxx/mgmt/dispatcher.hpp
    cases: [mgmt/command-unreadable-parameters, mgmt/command-name-ends-after-the-verb]
  - says: Authorisation comes before the parameters are checked.
    source: nfd-source#ndn-cxx/mgmt/dispatcher.hpp
    cases: [mgmt/auth-comes-before-the-parameters]
  - says: Parameters that do not suit the command are answered with 400.
    source: nfd-source#ndn-cxx/mgmt/dispatcher.hpp
    cases:
      - mgmt/*-missing-field
      - mgmt/*-surplus-field
      - mgmt/faces-*-flags-and-mask-go-together
      - mgmt/faces-destroy-face-zero
      - mgmt/status-code-for-a-missing-*
      - mgmt/status-code-for-flags-or-mask-alone
  - says: An answer that is too large is dropped, and an error is logged.
    source: nfd-source#ndn-cxx/mgmt/dispatcher.hpp
    cases: [mgmt/command-too-long-to-answer]
  - says: A dataset request that ends in a version or a segment makes no new dataset.
    source: nfd-source#ndn-cxx/mgmt/dispatcher.hpp
    cases: [mgmt/dataset-segment-past-the-end]
  - says: Protocols, IP versions, listeners and congestion marking can be switched off.
    source: nfd-docs#nfd.conf.sample.in
    cases:
      - config/*-off
      - config/faces-can-be-created-without-listening
  - says: rib/announce makes a route from a prefix announcement.
    source: nfd-source#daemon/mgmt/rib-manager.cpp
    cases:
      - mgmt/announce-*
