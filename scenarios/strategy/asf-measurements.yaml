# How ASF times, probes and ranks its next hops. The head of asf.yaml says how its probes are met.
format: 1
area: strategy
cases:
  asf-times-one-interest-at-a-time:
    says: Data for a later Interest does not stop the timeout of the one that ASF is timing.
    level: nfd
    source: nfd-source#daemon/fw/asf-measurements.cpp
    routes: { /p: B }
    margin: 500ms
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: asf }
      - A gets: { status: 200, strategy: { save: versioned } }
      - A commands:
          command: strategy-choice/set
          name: /p
          strategy: $versioned/max-timeouts~1
      - A sends: [{ interest: /p/lost }, { interest: /p/answered }]
      - B gets: [{ interest: /p/lost }, { interest: /p/answered }]
      - B sends: { data: /p/answered }
      - A gets: { data: /p/answered }
      - wait: { past: 1s }
      - A commands: { command: rib/register, name: /p, faceId: $C, cost: 10 }
      - A sends: { interest: /p/next, nonce: 7 }
      - C gets: { interest: /p/next, nonce: 7 }
      - B may get: { interest: /p/next, nonce: { not: 7 } }

  asf-data-stops-the-timeout:
    says: Data for the Interest that ASF is timing, under that name or a longer one, stops its timeout.
    level: nfd
    source: nfd-source#daemon/fw/asf-measurements.cpp
    sweep: { answer: [/p/1, /p/1/more] }
    routes: { /p: B }
    margin: 500ms
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: asf }
      - A gets: { status: 200, strategy: { save: versioned } }
      - A commands:
          command: strategy-choice/set
          name: /p
          strategy: $versioned/max-timeouts~1
      - A sends: { interest: /p/1, canBePrefix: true }
      - B gets: { interest: /p/1 }
      - B sends: { data: $answer }
      - A gets: { data: $answer }
      - wait: { past: 1s }
      - A commands: { command: rib/register, name: /p, faceId: $C, cost: 0 }
      - A sends: { interest: /p/next, nonce: 7 }
      - B gets: { interest: /p/next, nonce: 7 }
      - C may get: { interest: /p/next, nonce: { not: 7 } }

  asf-moves-at-the-third-timeout:
    says: By default two timeouts in a row leave the traffic where it is, and the third moves it.
    level: nfd
    source: nfd-docs#manpages/nfd-asf-strategy.rst
    needs: asf-max-timeouts
    strategies: { /p: asf }
    routes: { /p: [B, { face: C, cost: 10 }] }
    margin: 2s
    steps:
      # From C, they can go only to B.
      - repeat:
          times: 2
          steps:
            - C sends: { interest: /p/$i }
            - B gets: { interest: /p/$i }
            - wait: { past: 1s }
      - A sends: { interest: /p/third, nonce: 7 }
      - B gets: { interest: /p/third, nonce: 7 }
      - C may get: { interest: /p/third, nonce: { not: 7 } }
      - wait: { past: 1s }
      - A sends: { interest: /p/next, nonce: 7 }
      - C gets: { interest: /p/next, nonce: 7 }
      - B may get: { interest: /p/next, nonce: { not: 7 } }

  asf-takes-back-a-next-hop-that-answers:
    says: >-
      Of next hops that have all failed the cheapest is used, and one that answers again ranks above
      them.
    level: nfd
    source: [devguide#asf-strategy, nfd-source#daemon/fw/asf-strategy.cpp]
    strategies: { /p: asf }
    routes: { /p: [{ face: B, cost: 20 }, { face: C, cost: 10 }] }
    steps:
      - C sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: [{ nack: /p/1, reason: Congestion }, { interest: /p/2 }]
      - C may get: { nack: /p/1 }
      - C gets: { interest: /p/2 }
      - C sends: { nack: /p/2, reason: Congestion }
      - B may get: { nack: /p/2 }
      - A sends: { interest: /p/3, nonce: 7 }
      - C gets: { interest: /p/3, nonce: 7 }
      - B may get: { interest: /p/3, nonce: { not: 7 } }
      - C sends: { interest: /p/4 }
      - B gets: { interest: /p/4 }
      - B sends: { data: /p/4 }
      - C gets: { data: /p/4 }
      - A sends: { interest: /p/5, nonce: 7 }
      - B gets: { interest: /p/5, nonce: 7 }
      - C may get: { interest: /p/5, nonce: { not: 7 } }

  asf-probe-stays-due-until-it-is-sent:
    says: >-
      A probe that finds no other next hop in scope stays due, and goes with the first Interest that
      finds one.
    level: nfd
    source: nfd-source#daemon/fw/asf-strategy.cpp
    needs: localhost-scope
    faces: { R: remote }
    strategies: { /localhost/p: asf }
    routes: { /localhost/p: [B, { face: R, cost: 5 }] }
    steps:
      - A sends: { interest: /localhost/p/1 }
      - B gets: { interest: /localhost/p/1 }
      - B sends: { data: /localhost/p/1 }
      - A gets: { data: /localhost/p/1 }
      - wait: 5s
      - A sends: { interest: /localhost/p/2 }
      - B gets: { interest: /localhost/p/2 }
      - A commands: { command: rib/register, name: /localhost/p, faceId: $C, cost: 10 }
      - A sends: { interest: /localhost/p/3, nonce: 7 }
      - B gets: { interest: /localhost/p/3, nonce: 7 }
      - C gets: { interest: /localhost/p/3, nonce: { not: 7 } }

  asf-probes-the-unmeasured-first:
    says: >-
      A probe goes to a next hop that has never answered before one that has, and else to one that is
      measured.
    level: nfd
    source: nfd-source#daemon/fw/asf-probing-module.cpp
    # The choice among measured next hops is random, so one play could be right by chance.
    sweep: { cost: [20, 30, 40] }
    routes: { /p: [B, { face: C, cost: 10 }] }
    margin: 750ms
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: asf }
      - A gets: { status: 200, strategy: { save: versioned } }
      - A commands:
          command: strategy-choice/set
          name: /p
          strategy: $versioned/probing-interval~1000
      - B sends: { interest: /p/slow }
      - C gets: { interest: /p/slow }
      - wait: 800ms
      - C sends: [{ data: /p/slow }, { interest: /p/fast }]
      - B gets: [{ data: /p/slow }, { interest: /p/fast }]
      - B sends: { data: /p/fast }
      - C gets: { data: /p/fast }
      - A commands: { command: rib/register, name: /p, faceId: $D, cost: $cost }
      - wait: 4300ms
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - D gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A commands: { command: rib/unregister, name: /p, faceId: $D }
      - wait: { past: 1s }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - C gets: { interest: /p/2 }

  asf-suppression-grows:
    says: Each retransmission to a used next hop doubles the time for which the next is held back.
    level: nfd
    source: [nfd-source#daemon/fw/asf-strategy.cpp, nfd-docs#manpages/nfdc-strategy.rst]
    routes: { /p: B }
    margin: 220ms
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: asf }
      - A gets: { status: 200, strategy: { save: versioned } }
      - A commands:
          command: strategy-choice/set
          name: /p
          strategy: $versioned/retx-suppression-initial~400/retx-suppression-max~5000
      - repeat:
          times: 2
          steps:
            - A sends: [{ interest: /p/1 }, { interest: /p/1 }]
            - B gets: { interest: /p/1 }
            - wait: 450ms
      - A sends: { interest: /p/1 }
      - B gets: nothing
      - wait: 400ms
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
