# Faults that NFD once had; scenarios/statements/past-bugs-* is the index.
format: 1
area: mgmt
cases:
  rib-removed-capture-inherits-nothing:
    says: A prefix whose last route had the capture flag leaves the FIB, and does not inherit the
      routes that it used to block.
    level: nfd
    source: [redmine#3404, nfd-source#daemon/rib/fib-updater.cpp]
    routes:
      /p: { face: B, flags: 1 }
      /p/capture: { face: C, flags: 2 }
      /p/both: { face: C, flags: 3 }
      /p/closed: { face: D, flags: 2 }
    steps:
      - C commands: { command: rib/unregister, name: /p/capture }
      - C commands: { command: rib/unregister, name: /p/both }
      - D closes
      - A reads: { dataset: rib/list, under: /p, within: 2s, count: 1 }
      - A reads: { dataset: fib/list, under: /p, has: { name: /p }, count: 1 }

  rib-removed-prefix-does-not-inherit-its-own-face:
    says: A prefix leaves the FIB with its last route, also when a shorter prefix hands down a route
      to the same face.
    level: nfd
    source: [redmine#2757, nfd-source#daemon/rib/fib-updater.cpp]
    routes:
      /p: { face: B, flags: 1, cost: 5 }
      /p/plain: B
      /p/inherit: { face: B, flags: 1 }
    steps:
      - B commands: { command: rib/unregister, name: /p/plain }
      - B commands: { command: rib/unregister, name: /p/inherit }
      - A reads: { dataset: fib/list, under: /p, has: { name: /p }, count: 1 }

  status-counts-nacks-for-loops:
    says: NOutNacks counts the Nack that answers a looping Interest.
    level: nfd
    source: nfd-docs#release-notes/release-notes-24.07.rst
    alone: true
    routes: { /p: B }
    steps:
      - A reads: { dataset: status/general, has: { nOutNacks: { save: before } } }
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1, nonce: 7 }
      - C gets: { nack: /p/1, reason: Duplicate }
      - A reads: { dataset: status/general, has: { nOutNacks: { is: $before, plus: 1 } } }

  datasets-are-fresh-for-a-second-at-most:
    says: A dataset has a FreshnessPeriod of at most a second, so that no cache serves an old one for
      long.
    level: nfd
    source: [redmine#2438, nfd-docs#release-notes/release-notes-22.02.rst]
    alone: true
    steps:
      - A sends:
          - { interest: /localhost/nfd/status/general, canBePrefix: true, mustBeFresh: true }
          - { interest: /localhost/nfd/fib/list, canBePrefix: true, mustBeFresh: true }
          - { interest: /localhost/nfd/rib/list, canBePrefix: true, mustBeFresh: true }
      - A gets:
          - { data: { startsWith: /localhost/nfd/status }, freshnessPeriod: { min: 1, max: 1s } }
          - { data: { startsWith: /localhost/nfd/fib }, freshnessPeriod: { min: 1, max: 1s } }
          - { data: { startsWith: /localhost/nfd/rib }, freshnessPeriod: { min: 1, max: 1s } }

  faces-create-twice-at-once:
    says: Two faces/create commands for one peer make one face, also when the second comes before
      the connection is up.
    level: nfd
    source: [redmine#1680, nfd-source#daemon/face/tcp-channel.cpp]
    needs: listeners
    faces: { T: tcp }
    steps:
      # The peer is the forwarder's own listener, which does not mind a connection that is dropped.
      - A reads: { dataset: faces/list, has: { faceId: $T, localUri: { save: peer } } }
      - A sends:
          - { command: faces/create, uri: $peer }
          - { command: faces/create, uri: $peer, facePersistency: persistent }
      - A gets: [{ status: 200 }, { status: 409 }]
      - A reads: { dataset: faces/list, has: { uri: $peer, facePersistency: persistent } }

  auth-malformed-signature-is-not-obeyed:
    says: A command whose signature cannot be decoded, in either format, changes nothing.
    level: must
    source: [packet-spec#processing-of-signed-interests, redmine#3723, nfd-mgmt#ControlCommand]
    keys: { admin: ecdsa-p256 }
    config: { authorizations: { admin: fib } }
    steps:
      - B sends:
          - tlv:
              Interest:
                - Name:
                    - /localhost/nfd/fib/add-nexthop
                    - 8: { ControlParameters: { Name: /p/new-format } }
                    - 2: $digest
                - Nonce: 01020304
                - ApplicationParameters: ""
                - InterestSignatureInfo: { SignatureType: 000003 }
                - InterestSignatureValue: 00
          - tlv:
              Interest:
                - Name:
                    - /localhost/nfd/fib/add-nexthop
                    - 8: { ControlParameters: { Name: /p/old-format } }
                    - [8: 0000019000000000, 8: 0102030405060708]
                    - [8: { SignatureInfo: "" }, 8: { SignatureValue: 00 }]
                - Nonce: 01020304
      - A commands: { command: fib/add-nexthop, name: /p/good, signed: admin }
      - B collects: { status: { min: 400 }, times: { max: 2 } }
      - A reads: { dataset: fib/list, under: /p, has: { name: /p/good }, count: 1 }

  rib-takes-a-command-without-a-key-locator:
    says: Where anybody may register, a command signed with DigestSha256, which names no key, is
      obeyed in either format.
    level: should
    source: [redmine#4635, nfd-source#ndn-cxx/security/validation-policy.cpp]
    # All such commands count as one key's, whose times must rise.
    alone: true
    steps:
      - B commands: {
          command: rib/register,
          name: /p/1,
          signed: { key: digest, format: signed-name },
        }
      - B commands: { command: rib/register, name: /p/2, signed: digest }
      - A reads: { dataset: rib/list, under: /p, count: 2 }
