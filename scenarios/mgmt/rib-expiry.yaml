format: 1
area: mgmt
# A forwarder may look for expired routes only once a second, so a case waits a second more, both to
# see a route go and to see it stay.
cases:
  rib-route-expires:
    says: Interests follow a route until its ExpirationPeriod is over, and then a shorter prefix.
    level: must
    source: [devguide#rib-command-processing, nfd-docs#manpages/nfdc-route.rst]
    routes: { /p: C }
    steps:
      - B commands: { command: rib/register, name: /p/q, expirationPeriod: 1200ms }
      - wait: 400ms
      - A sends: { interest: /p/q/1 }
      - B gets: { interest: /p/q/1 }
      - wait: { past: 800ms }
      - wait: 1s
      - A sends: { interest: /p/q/2 }
      - C gets: { interest: /p/q/2 }
      - B gets: nothing

  rib-expired-route-leaves-the-list:
    says: A route leaves rib/list when its ExpirationPeriod is over.
    level: must
    source: [devguide#rib-command-processing, nfd-docs#manpages/nfdc-route.rst]
    margin: 2s
    routes: { /p/kept: B }
    steps:
      - B commands: { command: rib/register, name: /p/brief, expirationPeriod: 150ms }
      - wait: { past: 150ms }
      - A reads: { dataset: rib/list, under: /p, within: 1s, has: { name: /p/kept }, count: 1 }

  rib-expired-route-is-no-longer-inherited:
    says: A route that expires also leaves the longer prefixes that inherited it.
    level: must
    source: devguide#rib-command-processing
    routes: { /p/q: C }
    steps:
      - B commands: { command: rib/register, name: /p, flags: 1, expirationPeriod: 800ms }
      - C sends: { interest: /p/q/1 }
      - B gets: { interest: /p/q/1 }
      - wait: { past: 800ms }
      - wait: 1s
      - C sends: { interest: /p/q/2 }
      - C may get: { nack: /p/q/2 }
      - B gets: nothing

  rib-expiry-spares-other-routes:
    says: A route that expires takes no other route of its prefix or of its face with it.
    level: must
    source: [devguide#rib-command-processing, nfd-docs#manpages/nfdc-route.rst]
    margin: 2s
    routes: { /p: { face: C, cost: 9 }, /q: B }
    steps:
      - B commands: { command: rib/register, name: /p, expirationPeriod: 150ms }
      - wait: { past: 150ms }
      - wait: 1s
      - A sends: [{ interest: /p/1 }, { interest: /q/1 }]
      - C gets: { interest: /p/1 }
      - B gets: { interest: /q/1 }

  rib-period-is-reported:
    says: The answer to rib/register and rib/list both state that a route will expire.
    level: must
    source: [nfd-source#ndn-cxx/mgmt/nfd/control-command.cpp, devguide#rib-status-dataset]
    steps:
      - B sends: { command: rib/register, name: /p, expirationPeriod: 50s }
      - B gets: { status: 200, expirationPeriod: 50s }
      - A reads:
          dataset: rib/list
          has: { name: /p, routes: [{ expirationPeriod: { min: 20s, max: 50s } }] }

  rib-list-shows-the-time-left:
    says: rib/list states the time that a route has left, not the period that it was given.
    level: nfd
    source: nfd-source#daemon/mgmt/rib-manager.cpp
    routes: { /p: { face: B, expirationPeriod: 50s } }
    steps:
      - wait: { past: 100ms }
      - A reads:
          dataset: rib/list
          has: { name: /p, routes: [{ expirationPeriod: { min: 20s, max: 49900ms } }] }

  rib-register-again-extends-the-route:
    says: Registering a route again with a longer period cancels the earlier end.
    level: must
    source: [devguide#rib-command-processing, nfd-docs#manpages/nfdc-route.rst]
    steps:
      - B commands: { command: rib/register, name: /p, expirationPeriod: 500ms }
      - B commands: { command: rib/register, name: /p, expirationPeriod: 50s }
      - wait: { past: 500ms }
      - wait: 1s
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  rib-register-again-shortens-the-route:
    says: Registering a lasting route again with a period makes it expire.
    level: must
    source: [devguide#rib-command-processing, nfd-docs#manpages/nfdc-route.rst]
    margin: 2s
    routes: { /p/brief: B, /p/kept: B }
    steps:
      - B commands: { command: rib/register, name: /p/brief, expirationPeriod: 150ms }
      - wait: { past: 150ms }
      - A reads: { dataset: rib/list, under: /p, within: 1s, has: { name: /p/kept }, count: 1 }

  rib-register-again-without-a-period-lasts:
    says: Registering a route again with no ExpirationPeriod takes its end away.
    level: must
    source: [devguide#rib-command-processing, nfd-docs#manpages/nfdc-route.rst, redmine#1772]
    steps:
      - B commands: { command: rib/register, name: /p, expirationPeriod: 500ms }
      - B commands: { command: rib/register, name: /p }
      - wait: { past: 500ms }
      - wait: 1s
      - A reads: { dataset: rib/list, has: { name: /p, routes: [{ expirationPeriod: absent }] } }

  rib-unregister-cancels-the-expiry:
    says: The end of a route that was unregistered does not remove its successor.
    level: must
    source: [nfd-docs#manpages/nfdc-route.rst, redmine#1902]
    steps:
      - B commands: { command: rib/register, name: /p, expirationPeriod: 500ms }
      - B commands: { command: rib/unregister, name: /p }
      - B commands: { command: rib/register, name: /p }
      - wait: { past: 500ms }
      - wait: 1s
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  rib-zero-period-removes-the-route:
    says: A route registered with ExpirationPeriod 0 ends, even if it was there before.
    level: must
    source: devguide#rib-command-processing
    routes: { /p/zero: B, /p/kept: B }
    steps:
      - B commands: { command: rib/register, name: /p/zero, expirationPeriod: 0 }
      - A reads: { dataset: rib/list, under: /p, within: 1s, has: { name: /p/kept }, count: 1 }

  rib-period-of-centuries-lasts:
    says: An ExpirationPeriod with more nanoseconds than 63 bits can hold, taken or refused, does
      not end a route at once.
    level: must
    source: [devguide#rib-command-processing, nfd-docs#manpages/nfdc-route.rst]
    needs: private
    routes: { /p: B }
    steps:
      - B sends: { command: rib/register, name: /p, expirationPeriod: 10000000000000 }
      - B gets: { status: { observe: status } }
      - wait: { past: 1s }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  rib-zero-period-never-makes-a-route:
    says: A route with an ExpirationPeriod of 0 does not draw even a pending Interest.
    level: nfd
    source: nfd-source#daemon/mgmt/rib-manager.cpp
    needs: multicast-waits
    strategies: { /p: multicast }
    steps:
      - A sends: { interest: /p/1 }
      - C commands: { command: rib/register, name: /p, faceId: $B, expirationPeriod: 0 }
      - B gets: nothing
      - C commands: { command: rib/register, name: /p, faceId: $B }
      - B gets: { interest: /p/1 }

  rib-lists-the-period-of-each-route:
    says: >-
      rib/list gives each route of an entry its own time left.
    level: must
    source: nfd-mgmt#RibMgmt
    routes:
      /p: [{ face: B, expirationPeriod: 60s }, C, { face: D, expirationPeriod: 600s }]
    steps:
      - A reads:
          dataset: rib/list
          has:
            name: /p
            routes:
              - { faceId: $B, expirationPeriod: { min: 30000, max: 60000 } }
              - { faceId: $C, expirationPeriod: absent }
              - { faceId: $D, expirationPeriod: { min: 570000, max: 600000 } }
