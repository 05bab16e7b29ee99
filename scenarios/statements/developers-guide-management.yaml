# The chapters on management and on the RIB.
format: 1
document: NFD Developer's Guide
statements:
  - says: A command is a signed Interest, and its answer tells success from failure by a code.
    source: devguide#protocol-overview
    cases:
      - mgmt/command-answer-*
      - mgmt/auth-unsigned-command-is-not-obeyed
  - says: Anybody on a local face may read a dataset, with no signature.
    source: devguide#protocol-overview
    cases:
      - mgmt/auth-stranger-is-refused
      - mgmt/dataset-name-has-version-and-segment
  - says: A command is carried out only if it is authorised and its parameters are valid.
    source: devguide#dispatcher-and-authenticator
    cases:
      - mgmt/auth-comes-before-the-parameters
      - mgmt/*-missing-field
      - mgmt/*-flags-and-mask-go-together
      - mgmt/cs-erase-count-zero
  - says: Each listed certificate has privileges, each the name of a module.
    source: devguide#command-authenticator
    cases:
      - mgmt/auth-listed-key-is-obeyed
      - mgmt/auth-guards-*
      - mgmt/auth-privileges-are-per-module
  - says: Where any certificate is allowed, nothing further is checked.
    source: devguide#command-authenticator
    cases:
      - mgmt/auth-any-takes-every-signature
  - says: A command whose KeyLocator names no listed certificate is refused.
    source: devguide#command-authenticator
    cases:
      - mgmt/auth-stranger-is-refused
      - mgmt/auth-digest-is-no-authority
      - mgmt/auth-key-digest-is-not-looked-up
      - mgmt/status-code-for-want-of-authority
  - says: The time of a command is checked, so that it cannot be replayed.
    source: devguide#command-authenticator
    cases:
      - mgmt/auth-old-command-is-refused
      - mgmt/auth-time-must-advance
      - mgmt/auth-replay-is-refused
  - says: The signature is verified with the listed key.
    source: devguide#command-authenticator
    cases:
      - mgmt/auth-wrong-signature-is-refused
      - mgmt/auth-checks-a-signature-in-the-name
  - says: >-
      The time is recorded before the signature is verified, so a forged command can lock a key out.
    source: devguide#command-authenticator
    unseen: >-
      The guide calls it a weakness, the packet format rules it out, and NFD no longer has it.
      mgmt/auth-refused-command-does-not-advance-the-time requires the opposite.
  - says: General status has the version, the start, packet counts and table sizes.
    source: devguide#forwarder-status
    cases:
      - mgmt/status-states-version-and-times
      - mgmt/status-counts-*
      - mgmt/status-expired-measurements-leave-no-name-behind
  - says: General status is fresh for a second.
    source: devguide#forwarder-status
    cases:
      - mgmt/datasets-are-fresh-for-a-second-at-most
      - mgmt/dataset-versions-increase
  - says: faces/create makes a unicast face, and answers with 200.
    source: devguide#face-management
    cases:
      - mgmt/faces-create-tcp
      - mgmt/faces-create-udp
      - mgmt/faces-create-after-destroy
  - says: A URI that is not canonical fails with 400.
    source: devguide#face-management
    cases:
      - mgmt/faces-create-uri-not-canonical
  - says: A faces/create that is malformed, conflicts with a face or cannot be carried out fails.
    source: devguide#face-management
    cases:
      - mgmt/faces-create-unreadable-uri
      - mgmt/faces-create-twice
      - mgmt/faces-create-impossible-*
      - mgmt/status-code-for-a-face-that-exists
  - says: faces/update changes persistency and local fields, and its answer describes the face.
    source: devguide#face-management
    cases:
      - mgmt/faces-update-persistency
      - mgmt/faces-update-mask-selects-the-flags
      - mgmt/faces-update-changes-the-named-face
      - mgmt/faces-update-ends-a-face-that-is-down
  - says: FaceId 0 in faces/update is the sender, and a face that does not exist fails with 404.
    source: devguide#face-management
    cases:
      - mgmt/faces-update-defaults-to-the-sender
      - mgmt/faces-update-closed-face
  - says: >-
      An invalid change, such as local fields on a non-local face, fails with 409 and the invalid
      fields, and nothing is changed.
    source: devguide#face-management
    cases:
      - mgmt/faces-update-local-fields-need-a-local-face
      - mgmt/faces-update-is-all-or-nothing
      - mgmt/faces-update-unix-face-stays-on-demand
      - mgmt/faces-update-refusal-keeps-the-persistency
  - says: faces/destroy closes the face, and succeeds also if there is none.
    source: devguide#face-management
    cases:
      - mgmt/faces-destroy-closes-the-connection
      - mgmt/faces-destroy-the-sender
      - mgmt/faces-destroy-closed-face-succeeds
  - says: >-
      Datasets list the channels, the faces with their counters, and the faces that meet a filter.
    source: devguide#face-management
    cases:
      - mgmt/faces-channels-lists-the-listeners
      - mgmt/faces-list-shows-each-face
      - mgmt/faces-count-*
      - mgmt/faces-query-*
  - says: Notifications tell of a face that is created, is destroyed or goes down.
    source: devguide#face-management
    cases:
      - mgmt/events-announce-*
  - says: A notification tells of a face that comes up again.
    source: devguide#face-management
    cases:
      - interface/ether-face-goes-down-and-up
  - says: add-nexthop adds a next hop or changes its cost, and makes the entry if there is none.
    source: devguide#fib-management
    cases:
      - mgmt/fib-add-nexthop-draws-interests
      - mgmt/fib-add-nexthop-again-updates-the-cost
  - says: remove-nexthop removes a next hop, and the entry with its last.
    source: devguide#fib-management
    cases:
      - mgmt/fib-remove-nexthop-spares-the-others
      - mgmt/fib-remove-last-nexthop-ends-the-entry
  - says: A dataset has every FIB entry with its next hops.
    source: devguide#fib-management
    cases:
      - mgmt/fib-list-shows-each-next-hop
  - says: Commands set and unset the strategy of a prefix, and a dataset lists the choices.
    source: devguide#strategy-choice-management
    cases:
      - mgmt/strategy-set-governs-the-prefix
      - mgmt/strategy-unset-*
      - mgmt/strategy-list-shows-each-choice
  - says: An unknown strategy fails with 404.
    source: devguide#strategy-choice-management
    cases:
      - mgmt/strategy-set-unknown-*
      - mgmt/strategy-set-bare-strategy-prefix
  - says: >-
      The strategy of the root can be changed, but not unset. The guide's code is 403; NFD and its
      tests have 400.
    source: devguide#strategy-choice-management
    cases:
      - mgmt/strategy-root-can-be-set-but-not-unset
      - mgmt/status-code-for-unsetting-the-root
  - says: The configuration can name a user and a group to run as, and a strategy for each prefix.
    source: devguide#configuration-handlers
    cases:
      - config/reload-chooses-strategies
      - config/bad-sections-are-refused
      - config/user-and-group-can-be-named
    unseen: Running as another user takes a real root.
  - says: Only the RIB should change the FIB.
    source: devguide#rib-management
    unseen: >-
      This binds applications. It is why mgmt/fib-next-hop-outlives-rib-changes has the level nfd.
  - says: >-
      The RIB takes commands under /localhost/nfd, and under /localhop/nfd if that is switched on.
    source: devguide#initializing-the-rib-manager
    cases:
      - mgmt/localhop-*
      - mgmt/localhost-command-from-a-neighbour-is-not-obeyed
      - mgmt/datasets-show-how-management-is-reached
  - says: The routes of a face are deleted when it is destroyed.
    source: devguide#initializing-the-rib-manager
    cases:
      - mgmt/rib-closed-face-*
      - mgmt/rib-routes-*-with-their-face
      - mgmt/faces-destroy-takes-the-routes-along
  - says: A RIB command that fails the RIB's own trust rules gets 403.
    source: devguide#rib-command-processing
    cases:
      - config/trust-schema-guards-localhop
  - says: No FaceId, or FaceId 0, means the face that sent the command.
    source: devguide#rib-command-processing
    cases:
      - mgmt/rib-register-defaults
      - mgmt/rib-register-face-zero-is-the-sender
      - mgmt/rib-unregister-defaults
  - says: Name, FaceId and Origin identify the route that is updated or removed.
    source: devguide#rib-command-processing
    cases:
      - mgmt/rib-register-again-updates-*
      - mgmt/rib-origins-are-separate-routes
      - mgmt/rib-unregister-matches-the-origin
      - mgmt/rib-removing-*-keeps-the-next-hop
  - says: A new ExpirationPeriod cancels the old one.
    source: devguide#rib-command-processing
    cases:
      - mgmt/rib-register-again-extends-the-route
      - mgmt/rib-register-again-shortens-the-route
      - mgmt/rib-register-again-without-a-period-lasts
  - says: The code 200 says that a command was received, not what came of it.
    source: devguide#rib-command-processing
    cases:
      - mgmt/rib-unregister-absent-route-succeeds
      - mgmt/rib-register-for-a-closed-face-adds-nothing
      - mgmt/rib-asks-for-the-faces-after-a-failure
      - mgmt/rib-failed-registration-inherits-nothing
  - says: A route that expires leaves the RIB and the FIB, also where it was inherited.
    source: devguide#rib-command-processing
    cases:
      - mgmt/rib-route-expires
      - mgmt/rib-expired-*
  - says: Updates are applied one after another, and one for a face that does not exist is given up.
    source: devguide#fib-updater
    cases:
      - mgmt/rib-commands-take-effect-in-order
      - mgmt/rib-register-for-a-closed-face-adds-nothing
  - says: A FIB update that times out is tried again, and NFD stops on one that cannot succeed.
    source: devguide#fib-updater
    unseen: It happens between two parts of NFD, where no peer can make it fail.
  - says: A route with ChildInherit gives its face and cost to longer prefixes.
    source: devguide#cost-inheritance
    cases:
      - mgmt/rib-child-inherit-*
      - mgmt/rib-inherited-route-carries-interests
      - mgmt/rib-inherited-cost-follows-an-update
  - says: >-
      A prefix's own route to a face overrides an inherited one, and with ChildInherit does so for
      longer prefixes too.
    source: devguide#cost-inheritance
    cases:
      - mgmt/rib-own-route-overrides-an-inherited-cost
      - mgmt/rib-nearest-prefix-sets-an-inherited-cost
  - says: >-
      The lowest of all inherited costs is planned for a later version, so it is allowed and not
      required.
    source: devguide#cost-inheritance
    cases:
      - mgmt/rib-cheapest-origin-is-inherited
  - says: A dataset has the RIB's entries with their routes.
    source: devguide#rib-status-dataset
    cases:
      - mgmt/rib-list-*
      - mgmt/rib-inherited-routes-are-not-listed
      - mgmt/rib-period-is-reported
  - says: Routes can be advertised to a routing daemon, and propagated to a hub.
    source: devguide#readvertise
    cases:
      - mgmt/readvertise-*
      - mgmt/propagation-*
      - mgmt/propagation-takes-routes-of-any-origin
      - mgmt/readvertise-outlives-changes-around-nlsr
    unseen: A command that fails is tried again only after 50 s.
  - says: SIGHUP reloads the configuration.
    source: devguide#configuration-reload
    cases:
      - config/reload-*
      - interface/reload-*
      - config/reload-returns-the-cache-to-its-defaults
  - says: A configuration is checked before it is applied.
    source: devguide#configuration-file
    cases:
      - config/bad-*
      - config/values-at-their-limits-are-taken
    unseen: NFD's two threads race when its RIB refuses the file, so a bad rib section has no stable verdict.
  - says: NFD ends in order on SIGTERM and SIGINT.
    source: nfd-docs#manpages/nfd.rst
    cases:
      - config/signal-ends-it-in-order
  - says: The log level is set for each module.
    source: nfd-docs#nfd.conf.sample.in
    cases:
      - config/logging-changes-nothing
