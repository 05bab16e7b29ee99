# The parameters digest is for producers to check. A forwarder keeps what it covers intact, and
# survives an Interest in which digest and parameters disagree.
format: 1
area: packet
cases:
  elements-after-parameters-are-kept:
    says: >-
      An unknown element behind ApplicationParameters is covered by the digest, so it stays when the
      forwarder changes the Interest.
    level: must
    source:
      - packet-spec#parameters-digest-component
      - packet-spec#considerations-for-evolvability-of-tlv-based-encoding
      - redmine#4658
    needs: whole-packets
    routes: { /p: B }
    steps:
      - A sends:
          tlv:
            Interest:
              - Name: /p/1/$digest
              - Nonce: 01020304
              - HopLimit: 05
              - ApplicationParameters: aa
              - 240: bb
              - 242: ""
          as: odd
      - B gets: { packet: odd, hopLimit: { oneOf: [4, 5] } }

  second-parameters-element-does-not-apply:
    formerly: packet/second-parameters-element-is-kept
    says: >-
      A second ApplicationParameters never takes the place of the first. It may stay, or be left out
      as the test NonCriticalElementOutOfOrder of ndn-cxx intends, or the Interest may be dropped.
    level: should
    source:
      - packet-spec#considerations-for-evolvability-of-tlv-based-encoding
      - packet-spec#parameters-digest-component
      - ndn-cxx#tests/unit/interest.t.cpp
    routes: { /p: B }
    steps:
      - C sends:
          tlv:
            Interest:
              - Name: /p/1/$digest
              - Nonce: 01020304
              - HopLimit: 05
              - ApplicationParameters: 61
              - ApplicationParameters: 62
          as: odd
      - B may get: { packet: odd, hopLimit: 4, observe: kept }
      - B may get: { interest: /p/1, applicationParameters: a, observe: leftOut }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - B sends: { data: /p/2 }
      - A gets: { data: /p/2 }

  wrong-parameters-digest-is-left-to-the-producer:
    says: >-
      A forwarder does not spend time on the parameters digest, and forwards an Interest in which it
      is wrong.
    level: nfd
    source: [packet-spec#parameters-digest-component, redmine#4658, nfd-source#daemon/nfd.cpp]
    routes: { /p: B }
    steps:
      - A sends:
          tlv:
            Interest: [Name: [/p/1, 2: { fill: 32 }], Nonce: 01020304, ApplicationParameters: aa]
          as: odd
      - B gets: odd

  two-parameters-digests-are-refused:
    says: An Interest with two parameters digests in its name is dropped.
    level: nfd
    source: [packet-spec#parameters-digest-component, redmine#4658]
    routes: { /p: B }
    steps:
      - C sends:
          tlv:
            Interest: [Name: /p/1/$digest/$digest, Nonce: 01020304, ApplicationParameters: aa]
      - B gets: nothing
      - A sends: { interest: /p/1, as: good }
      - B gets: good

  parameters-without-digest-do-no-harm:
    says: >-
      An Interest with ApplicationParameters but no digest may be dropped or forwarded, and later
      ones are forwarded.
    level: must
    source: [packet-spec#parameters-digest-component, redmine#4658]
    routes: { /p: B }
    steps:
      - C sends:
          tlv: { Interest: [Name: /p/1, Nonce: 01020304, ApplicationParameters: aa] }
          as: plain
      - B may get: { packet: plain, observe: forwarded }
      # The HopLimit makes the forwarder encode the Interest again.
      - D sends:
          tlv: { Interest: [Name: /p/2, Nonce: 01020304, HopLimit: 05, ApplicationParameters: aa] }
          as: changed
      - B may get: { packet: changed, observe: forwardedWithHopLimit }
      - A sends: { interest: /p/3 }
      - B gets: { interest: /p/3 }
      - B sends: { data: /p/3 }
      - A gets: { data: /p/3 }

  digest-without-parameters-does-no-harm:
    says: >-
      An Interest with a parameters digest but no ApplicationParameters may be dropped or forwarded,
      and later ones are forwarded.
    level: must
    source: [packet-spec#parameters-digest-component, redmine#4658]
    routes: { /p: B }
    steps:
      - C sends: { tlv: { Interest: [Name: /p/1/$digest, Nonce: 01020304] }, as: plain }
      - B may get: { packet: plain, observe: forwarded }
      # The HopLimit makes the forwarder encode the Interest again.
      - D sends:
          tlv: { Interest: [Name: /p/2/$digest, Nonce: 01020304, HopLimit: 05] }
          as: changed
      - B may get: { packet: changed, observe: forwardedWithHopLimit }
      - A sends: { interest: /p/3 }
      - B gets: { interest: /p/3 }
      - B sends: { data: /p/3 }
      - A gets: { data: /p/3 }

  pending-interest-without-digest-does-no-harm:
    says: >-
      An Interest with ApplicationParameters but no digest does no harm when a route for it comes
      later.
    level: must
    source: [packet-spec#parameters-digest-component, nfd-source#daemon/fw/multicast-strategy.cpp]
    strategies: { /p: multicast }
    alone: true
    steps:
      - C sends:
          tlv: { Interest: [Name: /p/1, Nonce: 01020304, HopLimit: 05, ApplicationParameters: aa] }
          as: odd
      - B registers: /p
      - B may get: { packet: odd, observe: forwarded }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - B sends: { data: /p/2 }
      - A gets: { data: /p/2 }
