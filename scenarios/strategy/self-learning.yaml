# R, S and T are non-local. An Interest without NonDiscovery is a discovery Interest. A route is
# learnt apart from the packet that teaches it, so the cases give that a second.
format: 1
area: strategy
cases:
  self-learning-floods-without-a-route:
    says: A discovery Interest without a route goes to every other non-local face.
    level: must
    source: nfd-source#daemon/fw/self-learning-strategy.hpp
    faces: { R: remote, S: remote, T: remote }
    strategies: { /p: self-learning }
    steps:
      - R sends: { interest: /p/1 }
      - S gets: { interest: /p/1, nonDiscovery: false }
      - T gets: { interest: /p/1, nonDiscovery: false }
      - R gets: nothing
      - T sends: { data: /p/1 }
      - R gets: { data: /p/1 }

  self-learning-does-not-flood-applications:
    says: A discovery Interest without a route goes to no local face.
    level: nfd
    source: nfd-source#daemon/fw/self-learning-strategy.cpp
    faces: { R: remote, S: remote }
    strategies: { /p: self-learning }
    steps:
      - R sends: { interest: /p/1 }
      - S gets: { interest: /p/1 }
      - B gets: nothing

  self-learning-passes-no-data-from-a-face-that-it-did-not-ask:
    says: Data from a face to which the Interest was never sent goes to no downstream.
    level: nfd
    source: nfd-source#daemon/fw/self-learning-strategy.cpp
    faces: { R: remote, S: remote }
    strategies: { /p: self-learning }
    routes: { /p: R }
    steps:
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - R gets: [{ interest: /p/1 }, { interest: /p/2 }]
      - S sends: { data: /p/1 }
      - A gets: nothing
      - R sends: { data: /p/2 }
      - A gets: { data: /p/2 }

  self-learning-follows-a-route:
    says: With a route, an Interest goes to its next hop and to nobody else, marked NonDiscovery.
    level: must
    source: nfd-source#daemon/fw/self-learning-strategy.hpp
    faces: { R: remote, S: remote }
    strategies: { /p: self-learning }
    routes: { /p: R }
    steps:
      - A sends: { interest: /p/1 }
      - R gets: { interest: /p/1, nonDiscovery: true }
      - S gets: nothing
      - R sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  self-learning-uses-every-next-hop:
    says: With a route, an Interest goes to all its next hops and to nobody else, marked
      NonDiscovery.
    level: nfd
    source: nfd-source#daemon/fw/self-learning-strategy.cpp
    faces: { R: remote, S: remote, T: remote }
    strategies: { /p: self-learning }
    routes: { /p: [R, { face: S, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1 }
      - R gets: { interest: /p/1, nonDiscovery: true }
      - S gets: { interest: /p/1, nonDiscovery: true }
      - T gets: nothing
      - S sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  self-learning-does-not-flood-non-discovery:
    says: A NonDiscovery Interest without a route is not flooded.
    level: must
    source: nfd-source#daemon/fw/self-learning-strategy.cpp
    faces: { R: remote, S: remote }
    strategies: { /p: self-learning }
    steps:
      - R sends: { interest: /p/1, nonDiscovery: true }
      - R may get: { nack: /p/1 }
      - S gets: nothing
      - R sends: { interest: /p/2 }
      - S gets: { interest: /p/2 }

  self-learning-nacks-non-discovery-without-a-route:
    says: A NonDiscovery Interest without a route gets NoRoute.
    level: must
    source: nfd-source#daemon/fw/self-learning-strategy.cpp
    faces: { R: remote, S: remote }
    strategies: { /p: self-learning }
    steps:
      - R sends: { interest: /p/1, nonDiscovery: true }
      - R gets: { nack: /p/1, reason: NoRoute }
      - S gets: nothing

  self-learning-learns-an-announced-route:
    says: Data with a prefix announcement makes a route that later Interests follow.
    level: must
    source: [nfd-source#daemon/fw/self-learning-strategy.hpp, redmine#5031]
    needs: prefix-announcement
    faces: { R: remote, S: remote }
    strategies: { /p: self-learning }
    steps:
      - A sends: { interest: /p/a/1 }
      - R gets: { interest: /p/a/1 }
      - S gets: { interest: /p/a/1 }
      - S sends: { data: /p/a/1, prefixAnnouncement: /p }
      - A gets: { data: /p/a/1 }
      - wait: 1s
      - A sends: { interest: /p/b/1 }
      - S gets: { interest: /p/b/1, nonDiscovery: true }
      - R gets: nothing

  self-learning-learns-only-from-announcements:
    says: Data without a prefix announcement teaches nothing, and Data with one makes a route that
      later Interests follow.
    level: nfd
    source: [nfd-source#daemon/fw/self-learning-strategy.cpp, redmine#5031]
    needs: prefix-announcement
    faces: { R: remote, S: remote }
    strategies: { /p: self-learning }
    steps:
      - A sends: { interest: /p/1 }
      - R gets: { interest: /p/1 }
      - S gets: { interest: /p/1 }
      - R sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/2 }
      - R gets: { interest: /p/2 }
      - S gets: { interest: /p/2 }
      - S sends: { data: /p/2, prefixAnnouncement: /p }
      - A gets: { data: /p/2 }
      - A reads: { dataset: fib/list, has: { name: /p, nextHops: [{ faceId: $S }] }, within: 1s }
      - A sends: { interest: /p/3 }
      - S gets: { interest: /p/3, nonDiscovery: true }

  self-learning-announces-a-local-producer:
    says: Data for a neighbour's discovery Interest carries an announcement of the producer's
      prefix.
    level: must
    source: nfd-source#daemon/fw/self-learning-strategy.hpp
    needs: prefix-announcement
    faces: { R: remote }
    strategies: { /p: self-learning }
    routes: { /p: B }
    steps:
      - R sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - R gets: { data: /p/1, prefixAnnouncement: { startsWith: /p } }

  self-learning-announces-only-for-discovery:
    says: Data for a NonDiscovery Interest carries no announcement.
    level: nfd
    source: nfd-source#daemon/fw/self-learning-strategy.cpp
    needs: prefix-announcement
    faces: { R: remote }
    strategies: { /p: self-learning }
    routes: { /p: B }
    steps:
      - R sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - R gets: { data: /p/1, prefixAnnouncement: present }
      - R sends: { interest: /p/2, nonDiscovery: true }
      - B gets: { interest: /p/2 }
      - B sends: { data: /p/2 }
      - R gets: { data: /p/2, prefixAnnouncement: absent }

  self-learning-unlearns-after-no-route:
    says: NoRoute from a learnt next hop removes the route, so the next Interest is flooded.
    level: must
    source: [nfd-source#daemon/fw/self-learning-strategy.cpp, redmine#4683]
    needs: prefix-announcement
    faces: { R: remote, S: remote }
    strategies: { /p: self-learning }
    steps:
      - A sends: { interest: /p/1 }
      - R gets: { interest: /p/1 }
      - S gets: { interest: /p/1 }
      - S sends: { data: /p/1, prefixAnnouncement: /p }
      - A gets: { data: /p/1 }
      - wait: 1s
      - A sends: { interest: /p/2 }
      - S gets: { interest: /p/2, nonDiscovery: true }
      - S sends: { nack: /p/2, reason: NoRoute }
      - wait: 1s
      # The forwarder may pass the Nack on, or flood the Interest itself.
      - A may get: { nack: /p/2 }
      - R may get: { interest: /p/2 }
      - S may get: { interest: /p/2 }
      - A sends: { interest: /p/3 }
      - R gets: { interest: /p/3, nonDiscovery: false }
      - S gets: { interest: /p/3, nonDiscovery: false }

  self-learning-passes-no-route-on:
    says: NoRoute from a learnt next hop goes downstream and removes the route, so the next Interest
      is flooded.
    level: nfd
    source: [nfd-source#daemon/fw/self-learning-strategy.cpp, redmine#4683]
    needs: prefix-announcement
    faces: { R: remote, S: remote }
    strategies: { /p: self-learning }
    steps:
      - A sends: { interest: /p/1 }
      - R gets: { interest: /p/1 }
      - S gets: { interest: /p/1 }
      - S sends: { data: /p/1, prefixAnnouncement: /p }
      - A gets: { data: /p/1 }
      - A reads: { dataset: rib/list, has: { name: /p }, within: 1s }
      - A sends: { interest: /p/2 }
      - S gets: { interest: /p/2 }
      - S sends: { nack: /p/2, reason: NoRoute }
      - A gets: { nack: /p/2, reason: NoRoute }
      - A reads: { dataset: fib/list, lacks: { name: /p }, within: 1s }
      - A sends: { interest: /p/3 }
      - R gets: { interest: /p/3, nonDiscovery: false }
      - S gets: { interest: /p/3, nonDiscovery: false }

  self-learning-respects-scope:
    says: An Interest under /localhost is not flooded to non-local faces.
    level: must
    source: nfd-mgmt#ScopeControl
    needs: localhost-scope
    faces: { R: remote }
    strategies: { /localhost/p: self-learning, /p: self-learning }
    steps:
      - A sends: { interest: /localhost/p/1 }
      - A may get: { nack: /localhost/p/1 }
      - R gets: nothing
      - A sends: { interest: /p/1 }
      - R gets: { interest: /p/1 }

  self-learning-keeps-localhop-within-one-hop:
    says: Under /localhop, an application's Interest is flooded, and a neighbour's is not.
    level: must
    source: nfd-mgmt#ScopeControl
    needs: localhop-scope
    faces: { R: remote, S: remote }
    strategies: { /localhop/p: self-learning }
    steps:
      - A sends: { interest: /localhop/p/1 }
      - R gets: { interest: /localhop/p/1 }
      - S gets: { interest: /localhop/p/1 }
      - R sends: { interest: /localhop/p/2 }
      - R may get: { nack: /localhop/p/2 }
      - A may get: { interest: /localhop/p/2 }
      - S gets: nothing

  self-learning-sends-no-nack-for-scope:
    says: An Interest that its scope keeps from being flooded gets no Nack.
    level: nfd
    source: nfd-source#daemon/fw/self-learning-strategy.cpp
    needs: [localhost-scope, localhop-scope]
    faces: { R: remote, S: remote }
    strategies: { /localhost/p: self-learning, /localhop/p: self-learning }
    steps:
      - A sends: { interest: /localhost/p/1 }
      - R sends: { interest: /localhop/p/1 }
      - R gets: nothing
      - S gets: nothing
      - A sends: { interest: /localhop/p/2 }
      - R gets: { interest: /localhop/p/2 }
      - S gets: { interest: /localhop/p/2 }

  self-learning-route-is-described:
    says: A learnt route has the origin prefixann, the cost 2048, ChildInherit, and the announced time.
    level: nfd
    source: nfd-source#daemon/rib/route.cpp
    needs: prefix-announcement
    strategies: { /p: self-learning }
    faces: { R: remote }
    steps:
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - R gets: [{ interest: /p/1 }, { interest: /p/2 }]
      # A face that has no learnt route has none to lose, and only NoRoute is passed on.
      - R sends: [{ nack: /p/1, reason: NoRoute }, { nack: /p/2, reason: Congestion }]
      - A gets: { nack: /p/1 }
      - A sends: { interest: /p/3 }
      - R gets: { interest: /p/3 }
      - R sends: { data: /p/3, prefixAnnouncement: /p }
      - A gets: { data: /p/3 }
      - A reads:
          dataset: rib/list
          within: 1s
          has:
            name: /p
            routes:
              - faceId: $R
                origin: 129
                cost: 2048
                flags: 1
                expirationPeriod: { min: 50000, max: 60000 }

  self-learning-validates-an-announcement:
    says: An announcement that fails prefix_announcement_validation leaves no route.
    level: nfd
    source: nfd-docs#nfd.conf.sample.in
    needs: prefix-announcement
    config:
      nfdConf:
        rib:
          prefix_announcement_validation:
            trust-anchor: absent
            rule: { id: all, for: data, checker: { type: hierarchical, sig-type: ecdsa-sha256 } }
    strategies: { /p: self-learning }
    faces: { R: remote }
    steps:
      - A sends: { interest: /p/1 }
      - R gets: { interest: /p/1 }
      - R sends: { data: /p/1, prefixAnnouncement: /p }
      - A gets: { data: /p/1 }
      - A commands: { command: rib/register, name: /later }
      - A reads: { dataset: rib/list, under: /p, count: 0 }

  self-learning-unlearns-only-the-face-that-says-so:
    says: NoRoute from a face with no learnt route leaves the learnt route of another face alone.
    level: nfd
    source: nfd-source#daemon/fw/self-learning-strategy.cpp
    needs: prefix-announcement
    strategies: { /p: self-learning }
    faces: { R: remote, S: remote }
    steps:
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - R gets: [{ interest: /p/1 }, { interest: /p/2 }]
      - S gets: [{ interest: /p/1 }, { interest: /p/2 }]
      - R sends: { data: /p/1, prefixAnnouncement: /p }
      - A gets: { data: /p/1 }
      - A reads: { dataset: rib/list, within: 1s, has: { name: /p } }
      - S sends: { nack: /p/2, reason: NoRoute }
      - A gets: { nack: /p/2 }
      - A commands: { command: rib/register, name: /later }
      - A reads: { dataset: rib/list, has: { name: /p, routes: [{ faceId: $R }] } }

  self-learning-announces-as-long-as-the-routes-last:
    says: >-
      An announcement names the longest RIB prefix of the Data, and lasts as its longest route does,
      but between 15 s and an hour.
    level: nfd
    source: nfd-source#daemon/rib/rib-entry.hpp
    needs: prefix-announcement
    faces: { R: remote }
    strategies: { /p: self-learning }
    routes:
      /p: B
      /p/short: { face: B, expirationPeriod: 10s }
      /p/long: { face: B, expirationPeriod: 7200s }
      /p/many:
        - { face: B, expirationPeriod: 30s }
        - { face: B, expirationPeriod: 90s, origin: static }
        - { face: B, expirationPeriod: 60s, origin: nlsr }
    steps:
      - R sends: [interest: /p/1, interest: /p/short, interest: /p/long/1, interest: /p/many/1]
      - B gets: [interest: /p/1, interest: /p/short, interest: /p/long/1, interest: /p/many/1]
      - B sends: [data: /p/1, data: /p/short, data: /p/long/1, data: /p/many/1]
      - R gets:
          - { data: /p/1, prefixAnnouncement: /p, announcementPeriod: 3600s }
          - { data: /p/short, prefixAnnouncement: /p/short, announcementPeriod: 15s }
          - { data: /p/long/1, prefixAnnouncement: /p/long, announcementPeriod: 3600s }
          - {
              data: /p/many/1,
              prefixAnnouncement: /p/many,
              announcementPeriod: { min: 80s, max: 90s },
            }

  self-learning-passes-a-learnt-announcement-on:
    says: >-
      A neighbour's discovery Interest gets the announcement that the route was learnt from, also
      beside a NonDiscovery Interest, and an application's gets none.
    level: nfd
    source: [nfd-source#daemon/fw/self-learning-strategy.cpp, nfd-source#daemon/rib/rib-entry.hpp]
    needs: prefix-announcement
    faces: { R: remote, S: remote }
    strategies: { /p: self-learning }
    steps:
      - R sends: { interest: /p/1 }
      - S gets: { interest: /p/1 }
      - S sends: { data: /p/1, prefixAnnouncement: /p }
      - R gets: { data: /p/1, prefixAnnouncement: /p }
      - A reads: { dataset: rib/list, within: 1s, has: { name: /p } }
      - wait: 10ms
      - A sends: { interest: /p/2 }
      - S gets: { interest: /p/2, nonDiscovery: true }
      - S sends: { data: /p/2 }
      - A gets: { data: /p/2, prefixAnnouncement: absent }
      - R sends: { interest: /p/3 }
      - A sends: { interest: /p/3, nonDiscovery: true }
      - S gets: [{ interest: /p/3 }, { interest: /p/3 }]
      - S sends: { data: /p/3 }
      - R gets: { data: /p/3, prefixAnnouncement: /p, announcementPeriod: 60s }
      - A gets: { data: /p/3 }

  self-learning-announces-by-the-latest-interests:
    says: >-
      Data carries an announcement only while a discovery Interest waits: not after it has expired, or
      its face has sent a NonDiscovery one in its place.
    level: nfd
    source: nfd-source#daemon/fw/self-learning-strategy.cpp
    needs: prefix-announcement
    faces: { R: remote, S: remote }
    strategies: { /p: self-learning }
    routes: { /p: B }
    margin: 1s
    steps:
      - R sends: { interest: /p/replaced }
      - S sends: [
          { interest: /p/replaced, nonDiscovery: true },
          { interest: /p/expired, nonDiscovery: true },
        ]
      - R sends: [
          { interest: /p/replaced, nonDiscovery: true },
          { interest: /p/expired, lifetime: 1ms },
        ]
      - wait: { past: 1ms }
      - B collects: { interest: { startsWith: /p }, times: 5 }
      - B sends: [data: /p/replaced, data: /p/expired]
      - R gets: { data: /p/replaced, prefixAnnouncement: absent }
      - S gets:
          - { data: /p/replaced, prefixAnnouncement: absent }
          - { data: /p/expired, prefixAnnouncement: absent }

  self-learning-announces-once-a-face-discovers:
    says: >-
      A face that follows a NonDiscovery Interest with a discovery one gets an announcement with
      its Data.
    level: nfd
    source: nfd-source#daemon/fw/self-learning-strategy.cpp
    needs: prefix-announcement
    faces: { R: remote }
    strategies: { /p: self-learning }
    routes: { /p: B }
    steps:
      - R sends: [{ interest: /p/1, nonDiscovery: true }, { interest: /p/1 }]
      - B collects: { interest: /p/1, times: 2 }
      - B sends: { data: /p/1 }
      - R gets: { data: /p/1, prefixAnnouncement: /p }
