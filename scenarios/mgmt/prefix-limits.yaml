format: 1
area: mgmt
cases:
  rib-register-longest-prefix:
    says: rib/register takes a prefix of 32 components, and fails with 414 for one of 33.
    level: nfd
    source: [nfd-source#daemon/mgmt/rib-manager.cpp, redmine#4262]
    alone: false
    steps:
      - A commands:
          command: rib/register
          name: ndn:/a/b/c/d/e/f/g/h/i/j/k/l/m/n/o/p/q/r/s/t/u/v/w/x/y/z/0/1/2/3/4/5
      - A sends:
          command: rib/register
          name: ndn:/a/b/c/d/e/f/g/h/i/j/k/l/m/n/o/p/q/r/s/t/u/v/w/x/y/z/0/1/2/3/4/5/6
      - A gets: { status: 414 }

  fib-add-nexthop-longest-prefix:
    says: fib/add-nexthop takes a prefix of 32 components, and fails with 414 for one of 33.
    level: nfd
    source: [nfd-source#daemon/mgmt/fib-manager.cpp, redmine#4262]
    alone: false
    steps:
      - A commands:
          command: fib/add-nexthop
          name: ndn:/a/b/c/d/e/f/g/h/i/j/k/l/m/n/o/p/q/r/s/t/u/v/w/x/y/z/0/1/2/3/4/5
      - A sends:
          command: fib/add-nexthop
          name: ndn:/a/b/c/d/e/f/g/h/i/j/k/l/m/n/o/p/q/r/s/t/u/v/w/x/y/z/0/1/2/3/4/5/6
      - A gets: { status: 414 }

  strategy-set-longest-prefix:
    says: strategy-choice/set takes a prefix of 32 components, and fails with 414 for one of 33.
    level: nfd
    source: [nfd-mgmt#StrategyChoice, redmine#4262]
    alone: false
    steps:
      - A commands:
          command: strategy-choice/set
          name: ndn:/a/b/c/d/e/f/g/h/i/j/k/l/m/n/o/p/q/r/s/t/u/v/w/x/y/z/0/1/2/3/4/5
          strategy: best-route
      - A sends:
          command: strategy-choice/set
          name: ndn:/a/b/c/d/e/f/g/h/i/j/k/l/m/n/o/p/q/r/s/t/u/v/w/x/y/z/0/1/2/3/4/5/6
          strategy: best-route
      - A gets: { status: 414 }

  longest-prefix-counts-to-its-last-component:
    says: A route of 32 components draws the names under it, and not those of its siblings.
    level: nfd
    source: nfd-source#daemon/table/name-tree.hpp
    needs: mgmt:rib
    routes: {
      "ndn:/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/b": B,
      "ndn:/a": C,
    }
    steps:
      - A sends: {
          interest: "ndn:/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/b/1",
        }
      - B gets: {
          interest: "ndn:/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/b/1",
        }
      - A sends: {
          interest: "ndn:/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/c/1",
        }
      - C gets: {
          interest: "ndn:/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/c/1",
        }

  longest-prefix-can-be-taken-back:
    says: >-
      A next hop and a strategy for 32 components can be removed again, and a Nack for such a name
      is passed on.
    level: nfd
    source: nfd-source#daemon/table/name-tree.hpp
    steps:
      - A commands: {
          command: fib/add-nexthop,
          name: &long "ndn:/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/b",
          faceId: $B,
        }
      - A commands: { command: strategy-choice/set, name: *long, strategy: best-route }
      - A sends: { interest: *long }
      - B gets: { interest: *long }
      - B sends: { nack: *long, reason: NoRoute }
      - A gets: { nack: *long, reason: NoRoute }
      - A commands: { command: fib/remove-nexthop, name: *long, faceId: $B }
      - A commands: { command: strategy-choice/unset, name: *long }
      - A reads: { dataset: fib/list, lacks: { name: *long } }
      - A reads: { dataset: strategy-choice/list, lacks: { name: *long } }
