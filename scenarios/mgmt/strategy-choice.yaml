format: 1
area: mgmt
cases:
  strategy-set-governs-the-prefix:
    says: After strategy-choice/set, Interests under the prefix follow the chosen strategy.
    level: must
    source: nfd-mgmt#StrategyChoice
    strategies: { /: best-route }
    routes: { /p: [{ face: B, cost: 1 }, { face: C, cost: 9 }] }
    steps:
      - A commands: { command: strategy-choice/set, name: /p, strategy: multicast }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C gets: { interest: /p/1 }

  strategy-set-answers-with-the-version:
    says: The answer to strategy-choice/set has the same Name and the strategy's versioned name.
    level: must
    source: [nfd-mgmt#StrategyChoice, redmine#1972]
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: multicast }
      - A gets:
          status: 200
          name: /p
          strategy: { startsWith: multicast, not: multicast, observe: strategy }

  strategy-set-takes-a-versioned-name:
    says: The versioned name from an answer chooses that same version.
    level: must
    source: nfd-mgmt#StrategyChoice
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: best-route }
      - A gets: { status: 200, strategy: { save: versioned } }
      - A sends: { command: strategy-choice/set, name: /q, strategy: $versioned }
      - A gets: { status: 200, name: /q, strategy: $versioned }

  strategy-set-again-replaces-the-choice:
    says: A prefix has one strategy, the last that was set.
    level: must
    source: nfd-mgmt#StrategyChoice
    strategies: { /p: multicast }
    steps:
      - A commands: { command: strategy-choice/set, name: /p, strategy: best-route }
      - A reads:
          dataset: strategy-choice/list
          under: /p
          has: { name: /p, strategy: { startsWith: best-route } }
          count: 1

  strategy-list-shows-each-choice:
    says: strategy-choice/list has each prefix with a choice, and not those in between.
    level: must
    source: nfd-mgmt#StrategyChoice
    strategies: { /p: multicast, /p/q/r: best-route }
    routes: { /p/q: B }
    steps:
      - A reads:
          dataset: strategy-choice/list
          under: /p
          count: 2
          has:
            - { name: /p, strategy: { startsWith: multicast } }
            - { name: /p/q/r, strategy: { startsWith: best-route } }

  strategy-choice-is-no-fib-entry:
    says: Choosing a strategy for a prefix neither makes a FIB entry nor hides a shorter one.
    level: must
    source: [nfd-mgmt#StrategyChoice, nfd-mgmt#FibMgmt]
    strategies: { /p/q: best-route }
    routes: { /p: B }
    steps:
      - A reads: { dataset: fib/list, under: /p, has: { name: /p }, count: 1 }
      - A sends: { interest: /p/q/1 }
      - B gets: { interest: /p/q/1 }

  strategy-set-unknown-name:
    says: A name that matches no strategy fails with 404, and the earlier choice stays.
    level: must
    source: [nfd-mgmt#StrategyChoice, devguide#strategy-choice-management]
    strategies: { /p: best-route }
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: no-such-strategy }
      - A gets: { status: 404 }
      - A reads:
          dataset: strategy-choice/list
          has: { name: /p, strategy: { startsWith: best-route } }

  strategy-set-unknown-version:
    says: A version that the strategy has not reached fails with 404.
    level: must
    source: nfd-mgmt#StrategyChoice
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: best-route/v=9999 }
      - A gets: { status: 404 }

  strategy-set-name-from-elsewhere:
    says: A name outside the forwarder's strategies fails with 404, and so does the empty name.
    level: must
    source: nfd-mgmt#StrategyChoice
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: /elsewhere/best-route }
      - A gets: { status: 404 }
      - A sends: { command: strategy-choice/set, name: /p, strategy: / }
      - A gets: { status: 404 }

  strategy-set-bare-strategy-prefix:
    says: The prefix that all strategy names share identifies no strategy, and fails with 404.
    level: must
    source: [nfd-mgmt#StrategyChoice, devguide#strategy-choice-management]
    alone: true
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: /localhost/nfd/strategy }
      - A gets: { status: 404 }

  strategy-set-keeps-parameters:
    says: The parameters after the version are part of the choice, in the answer and in the dataset.
    level: nfd
    source: nfd-docs#manpages/nfdc-strategy.rst
    steps:
      - A sends:
          command: strategy-choice/set
          name: /p
          strategy: best-route/v=5/retx-suppression-initial~20
      - A gets: { status: 200, strategy: best-route/v=5/retx-suppression-initial~20 }
      - A reads:
          dataset: strategy-choice/list
          has: { name: /p, strategy: best-route/v=5/retx-suppression-initial~20 }

  strategy-set-bad-parameter:
    says: A parameter that the strategy cannot read fails with 409, and no choice is made.
    level: nfd
    source: nfd-source#daemon/table/strategy-choice.cpp
    steps:
      - A sends:
          command: strategy-choice/set
          name: /p
          strategy: best-route/v=5/retx-suppression-initial~soon
      - A gets: { status: 409 }
      - A reads: { dataset: strategy-choice/list, under: /p, count: 0 }

  strategy-set-suppression-out-of-range:
    says: A suppression multiplier below 1, or a longest interval below the first, fails with 409.
    level: nfd
    source: nfd-source#daemon/fw/retx-suppression-exponential.cpp
    steps:
      - A sends:
          command: strategy-choice/set
          name: /p
          strategy: best-route/v=5/retx-suppression-multiplier~0.5
      - A gets: { status: 409 }
      - A sends:
          command: strategy-choice/set
          name: /p
          strategy: best-route/v=5/retx-suppression-initial~20/retx-suppression-max~19
      - A gets: { status: 409 }
      - A commands:
          command: strategy-choice/set
          name: /p
          strategy: best-route/v=5/retx-suppression-initial~20/retx-suppression-max~20

  strategy-unset-inherits-from-the-parent:
    says: After strategy-choice/unset, the prefix follows the strategy of its parent.
    level: must
    source: [nfd-mgmt#StrategyChoice, devguide#strategy-choice-table]
    strategies: { /p: multicast, /p/q: best-route }
    routes: { /p: [{ face: B, cost: 1 }, { face: C, cost: 9 }] }
    steps:
      - A commands: { command: strategy-choice/unset, name: /p/q }
      - A sends: { interest: /p/q/1 }
      - B gets: { interest: /p/q/1 }
      - C gets: { interest: /p/q/1 }

  strategy-unset-spares-other-choices:
    says: strategy-choice/unset removes the choice at its prefix, and none above or below.
    level: must
    source: nfd-mgmt#StrategyChoice
    strategies: { /p: best-route, /p/q: best-route, /p/q/r: best-route }
    steps:
      - A commands: { command: strategy-choice/unset, name: /p/q }
      - A reads:
          dataset: strategy-choice/list
          under: /p
          has: [{ name: /p }, { name: /p/q/r }]
          count: 2

  strategy-unset-absent-choice-succeeds:
    says: strategy-choice/unset at a prefix with no choice succeeds and changes nothing.
    level: should
    source: nfd-source#tests/daemon/mgmt/strategy-choice-manager.t.cpp
    strategies: { /p: best-route }
    steps:
      - A sends: { command: strategy-choice/unset, name: /p/q }
      - A gets: { status: 200, name: /p/q }
      - A reads: { dataset: strategy-choice/list, under: /p, has: { name: /p }, count: 1 }

  strategy-root-can-be-set-but-not-unset:
    says: The default strategy can be changed, but not unset.
    level: must
    source: [devguide#strategy-choice-management, nfd-docs#manpages/nfdc-strategy.rst]
    steps:
      - A commands: { command: strategy-choice/set, name: "ndn:/", strategy: multicast }
      - A sends: { command: strategy-choice/unset, name: "ndn:/" }
      - A gets: { status: { min: 400 } }
      - A reads:
          dataset: strategy-choice/list
          has: { name: "ndn:/", strategy: { startsWith: multicast } }

  strategy-set-older-version:
    says: No strategy takes a version older than its own, and none is chosen.
    level: nfd
    source: devguide#strategy-choice-management
    sweep: { strategy: [best-route, multicast, access, asf, random, self-learning] }
    alone: false
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: $strategy/v=0 }
      - A gets: { status: 409 }
      - A reads: { dataset: strategy-choice/list, under: /p, count: 0 }

  strategy-set-parameter-that-is-not-taken:
    says: A parameter fails with 409 if the strategy takes none, or if its name or value is empty.
    level: nfd
    source: [devguide#strategy-choice-management, nfd-docs#manpages/nfdc-strategy.rst]
    sweep:
      strategy:
        - access/v=1/a~1
        - random/v=1/a~1
        - self-learning/v=1/a~1
        - best-route/v=5/a~
        - best-route/v=5/~1
        - best-route/v=5/retx-suppression-max~-1
    alone: false
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: $strategy }
      - A gets: { status: 409 }
      - A reads: { dataset: strategy-choice/list, under: /p, count: 0 }

  strategy-set-adds-the-version-to-each:
    says: Each strategy that is chosen without a version is reported with one.
    level: nfd
    source: devguide#strategy-choice-management
    sweep: { strategy: [best-route, access, asf, random, self-learning] }
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: $strategy }
      - A gets: { status: 200, strategy: { startsWith: $strategy, not: $strategy } }

  strategy-first-versions-are-taken:
    says: Access, random and self-learning are at version 1, and take no parameter.
    level: nfd
    source: nfd-docs#manpages/nfdc-strategy.rst
    sweep: { strategy: [access, random, self-learning] }
    needs: typed-conventions
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: $strategy }
      - A gets: { status: 200, strategy: $strategy/v=1 }
      - A commands: { command: strategy-choice/set, name: /p, strategy: $strategy/v=1 }
      - A sends: { command: strategy-choice/set, name: /p, strategy: $strategy/v=1/a~1 }
      - A gets: { status: 409 }
