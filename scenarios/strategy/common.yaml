# What holds under each strategy, though each has its own code for it.
format: 1
area: strategy
cases:
  each-ignores-a-nack-with-another-nonce:
    says: >-
      Under each strategy, a Nack with a Nonce that was not sent goes no further, and the next
      Interest takes the same way.
    level: nfd
    source: devguide#incoming-nack-pipeline
    sweep: { strategy: [best-route, asf, self-learning, multicast] }
    strategies: { /p: $strategy }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1 }
      - B sends: { nack: /p/1, nonce: 8, reason: NoRoute }
      - A gets: nothing
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }

  each-looks-past-the-downstream:
    says: >-
      Under each strategy, an Interest and its retransmissions pass over their own face, the cheapest
      next hop, for the next one, and each goes with its own fields.
    level: nfd
    source: [devguide#best-route-strategy, devguide#outgoing-interest-pipeline]
    sweep: { strategy: [best-route, asf, self-learning, multicast, access, random] }
    strategies: { /p: $strategy }
    routes: { /p: [A, { face: B, cost: 10 }] }
    margin: 1s
    steps:
      - A sends: { interest: /p/1, nonce: 7, lifetime: 5s, hopLimit: 9 }
      - B gets: { interest: /p/1, nonce: 7, lifetime: 5s, hopLimit: 8 }
      - wait: { past: 100ms }
      - A sends: { interest: /p/1, nonce: 8, lifetime: 6s, hopLimit: 5, pitToken: a1a1 }
      - B gets: { interest: /p/1, nonce: 8, lifetime: 6s, hopLimit: 4, pitToken: absent }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1, pitToken: a1a1 }
      - C sends: { interest: /p/1, pitToken: a2a2 }
      - C gets: { data: /p/1, pitToken: a2a2 }

  each-serves-all-who-wait:
    says: >-
      Under each strategy, Data goes to every face that waits in one entry or in several, but not
      back, and not to one whose Interest has expired.
    level: nfd
    source: devguide#incoming-data-pipeline
    sweep:
      strategy: [asf, self-learning, multicast, access, random]
      other: [false, true]
    strategies: { /p: $strategy }
    routes: { /p: B }
    margin: 1s
    steps:
      - A sends: { interest: /p/1 }
      - C sends: { interest: /p/1, canBePrefix: $other }
      - D sends: { interest: /p/1, lifetime: 1ms }
      - wait: { past: 1ms }
      - B collects: { interest: /p/1, times: { min: 1, max: 3 } }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C gets: { data: /p/1 }

  each-takes-over-what-is-pending:
    says: >-
      A strategy that is chosen while Interests are pending passes on their Data, and takes a Nack
      for them, though it has never seen them.
    level: nfd
    source: devguide#strategy-choice-table
    sweep:
      - { from: best-route, to: asf }
      - { from: best-route, to: access }
      - { from: best-route, to: random }
      - { from: best-route, to: self-learning }
      - { from: asf, to: multicast }
      - { from: access, to: asf }
      - { from: self-learning, to: best-route }
    strategies: { /p: $from }
    routes: { /p: B }
    alone: true
    steps:
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }]
      - C commands: { command: strategy-choice/set, name: /p, strategy: $to }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - B sends: { nack: /p/2, reason: Congestion }
      - A may get: { nack: /p/2, reason: Congestion, observe: nacked }
      - A sends: { interest: /p/3 }
      - B gets: { interest: /p/3 }
