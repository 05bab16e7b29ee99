format: 1
area: mgmt
# NFD's own codes for refusals that other cases require of every forwarder, under any code.
cases:
  status-code-for-a-missing-name:
    says: A RIB command with no Name fails with 400.
    level: nfd
    source: nfd-source#ndn-cxx/mgmt/nfd/control-command.cpp
    alone: false
    steps:
      - A sends: { command: rib/register }
      - A gets: { status: 400 }
      - A sends: { command: rib/unregister }
      - A gets: { status: 400 }

  status-code-for-a-missing-face:
    says: faces/create with no Uri and faces/destroy with no FaceId fail with 400.
    level: nfd
    source: nfd-source#ndn-cxx/mgmt/nfd/control-command.cpp
    steps:
      - A sends: { command: faces/create }
      - A gets: { status: 400 }
      - A sends: { command: faces/destroy }
      - A gets: { status: 400 }

  status-code-for-flags-or-mask-alone:
    says: A face command with only one of Flags and Mask fails with 400.
    level: nfd
    source: nfd-source#ndn-cxx/mgmt/nfd/control-command.cpp
    faces: { L: { transport: udp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri, flags: 4 }
      - A gets: { status: 400 }
      - A sends: { command: faces/create, uri: $L_uri, mask: 4 }
      - A gets: { status: 400 }
      - A sends: { command: faces/update, flags: 4 }
      - A gets: { status: 400 }
      - A sends: { command: faces/update, mask: 4 }
      - A gets: { status: 400 }

  status-code-for-a-face-that-exists:
    says: Creating a face that exists fails with 409, and the answer describes that face.
    level: nfd
    source: nfd-source#daemon/mgmt/face-manager.cpp
    faces: { L: { transport: udp, listen: true } }
    steps:
      - A sends: { command: faces/create, uri: $L_uri }
      - A gets: { status: 200, faceId: { save: id } }
      - A sends: { command: faces/create, uri: $L_uri, facePersistency: permanent }
      - A gets: { status: 409, faceId: $id, uri: $L_uri, facePersistency: persistent }

  status-code-for-unsetting-the-root:
    says: Unsetting the strategy of the root fails with 400.
    level: nfd
    source: nfd-source#tests/daemon/mgmt/strategy-choice-manager.t.cpp
    # The Developer's Guide says 403, but NFD's test UnsetRootForbidden expects 400.
    steps:
      - A sends: { command: strategy-choice/unset, name: "ndn:/" }
      - A gets: { status: 400 }

  status-code-for-want-of-authority:
    says: A command fails with 403 for an unlisted key, another privilege, a wrong signature, an
      earlier time or a replay.
    level: nfd
    source: nfd-source#daemon/mgmt/command-authenticator.cpp
    keys: { admin: ecdsa-p256, keeper: ecdsa-p256, stranger: ecdsa-p256 }
    config: { authorizations: { admin: fib, keeper: cs }, csCapacity: 0 }
    steps:
      - A commands: { command: fib/add-nexthop, name: /p, signed: admin, as: original }
      - B sends: { packet: original, nonce: 1 }
      - B gets: { status: 403 }
      - A sends: { command: fib/add-nexthop, name: /q, signed: stranger }
      - A gets: { status: 403 }
      - A sends: { command: fib/add-nexthop, name: /q, signed: keeper }
      - A gets: { status: 403 }
      - A sends: { command: fib/add-nexthop, name: /q, signed: { key: admin, corrupt: true } }
      - A gets: { status: 403 }
      - A sends: { command: fib/add-nexthop, name: /q, signed: { key: admin, age: 60s } }
      - A gets: { status: 403 }

  status-code-for-an-unreadable-uri:
    says: faces/create fails with 400 when its Uri is no FaceUri.
    level: nfd
    source: nfd-source#daemon/mgmt/face-manager.cpp
    alone: false
    steps:
      - A sends: [{ command: faces/create, uri: "" }, { command: faces/create, uri: no uri at all }]
      - A gets: [{ status: 400 }, { status: 400 }]

  status-code-for-a-malformed-strategy-parameter:
    says: >-
      A strategy's parameter fails with 409 if it lacks its tilde, its name or its value, or if its
      number is negative or none.
    level: nfd
    source: [nfd-source#daemon/fw/strategy.cpp, nfd-docs#manpages/nfd-asf-strategy.rst]
    needs: [strategy:asf, asf-max-timeouts, suppression-parameters]
    sweep:
      parameter:
        [
          max-timeouts,
          ~1,
          max-timeouts~,
          max-timeouts~-1,
          max-timeouts~x,
          retx-suppression-initial~0,
        ]
    steps:
      - A sends: { command: strategy-choice/set, name: /p, strategy: asf }
      - A gets: { status: 200, strategy: { save: versioned } }
      - A sends: { command: strategy-choice/set, name: /p, strategy: $versioned/$parameter }
      - A gets: { status: 409 }
      - A reads: { dataset: strategy-choice/list, under: /p, has: { strategy: $versioned } }
