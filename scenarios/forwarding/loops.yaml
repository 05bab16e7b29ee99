# Duplicate Nonces, in the PIT and on the dead nonce list. A forwarder may drop a loop or Nack it,
# so only cases of the level nfd ask for the Nack.
format: 1
area: forwarding
cases:
  # Aggregation alone would hold the Interest back too, but would send its face the Data.
  looping-interest-is-not-forwarded:
    says: An Interest that comes back on another face with the same name and Nonce is not forwarded
      again, and that face gets no Data.
    level: must
    source: [packet-spec#nonce, devguide#incoming-interest-pipeline]
    needs: loop-detection
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1, as: sent }
      - wait: 500ms
      - B collects: { interest: /p/1, times: { max: 10 } }
      - C sends: sent
      - C may get: { nack: /p/1, nonce: 7 }
      - B gets: nothing
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C gets: nothing

  same-nonce-with-another-name-is-no-loop:
    says: It takes the name and the Nonce together to identify an Interest.
    level: must
    source: [packet-spec#nonce, devguide#incoming-interest-pipeline]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/2, nonce: 7 }
      - B gets: { interest: /p/2 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - B sends: { data: /p/2 }
      - C gets: { data: /p/2 }

  nack-for-a-loop-says-duplicate:
    says: If a loop is Nacked, the reason is Duplicate and the Nack goes to the face that it came
      back on.
    level: must
    source: devguide#interest-loop-pipeline
    needs: [loop-detection, nack]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1, nonce: 7 }
      - C may get: { nack: /p/1, reason: Duplicate, nonce: 7, observe: nack }
      - C gets: nothing
      - A gets: nothing
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  loop-is-answered-with-a-nack:
    says: A duplicate Nonce from another face gets a Nack with reason Duplicate, and later no Data.
    level: nfd
    source: devguide#interest-loop-pipeline
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1, nonce: 7 }
      - C gets: { nack: /p/1, reason: Duplicate, nonce: 7 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C gets: nothing

  loop-through-the-upstream-is-noticed:
    says: An Interest that its own upstream sends back is a loop, and goes to no other next hop.
    level: must
    source: devguide#incoming-interest-pipeline
    needs: loop-detection
    strategies: { /p: best-route }
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1 }
      - wait: 500ms
      - B sends: { interest: /p/1, nonce: 7 }
      - B may get: { nack: /p/1, nonce: 7 }
      - C gets: nothing
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  loop-through-the-upstream-gets-a-nack:
    says: An Interest that its own upstream sends back gets a Nack with reason Duplicate.
    level: nfd
    source: [devguide#incoming-interest-pipeline, devguide#interest-loop-pipeline]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1 }
      - B sends: { interest: /p/1, nonce: 7 }
      - B gets: { nack: /p/1, reason: Duplicate, nonce: 7 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  # A Nonce that never went upstream cannot loop, so a forwarder can do without it.
  nonce-of-an-aggregated-interest-is-remembered:
    says: The Nonce of a face that joined a pending entry counts as seen, whether or not it went
      upstream.
    level: should
    source: devguide#incoming-interest-pipeline
    needs: loop-detection
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1, nonce: 8 }
      - B may get: { interest: /p/1 }
      - D sends: { interest: /p/1, nonce: 8 }
      - D may get: { nack: /p/1, nonce: 8 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C gets: { data: /p/1 }
      - D gets: nothing

  # The HopLimit keeps the second Interest from replacing the Nonce of the out-record.
  nonce-in-an-out-record-is-remembered:
    says: A Nonce that went upstream marks a loop even after its face has asked again with another.
    level: nfd
    source: devguide#helper-algorithms
    faces: { B: remote }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1 }
      - A sends: { interest: /p/1, nonce: 8, hopLimit: 1 }
      - C sends: { interest: /p/1, nonce: 7 }
      - C gets: { nack: /p/1, reason: Duplicate, nonce: 7 }

  same-nonce-from-the-same-face-is-a-retransmission:
    says: On a point-to-point face, a repeated Nonce is a retransmission and not a loop.
    level: nfd
    source: [devguide#incoming-interest-pipeline, redmine#3888]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1 }
      - wait: { past: 500ms }
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1, nonce: 7 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  loop-does-not-renew-the-entry:
    says: A looping Interest does not extend the lifetime of the entry that it meets.
    level: nfd
    source: devguide#incoming-interest-pipeline
    needs: private
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7, lifetime: 400ms }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1, nonce: 7 }
      - C gets: { nack: /p/1, reason: Duplicate }
      - wait: { past: 400ms }
      - B sends: { data: /p/1 }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }

  nonce-of-an-expired-interest-is-dead:
    says: A loop that takes longer than the InterestLifetime is still noticed, and a new Nonce is
      let through.
    level: should
    source: [devguide#dead-nonce-list, redmine#1953]
    needs: loop-detection
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7, lifetime: 100ms }
      - B gets: { interest: /p/1 }
      - wait: 1200ms
      - B collects: { interest: /p/1, times: { max: 10 } }
      - A may get: { nack: /p/1 }
      - C sends: { interest: /p/1, nonce: 7 }
      - C may get: { nack: /p/1, nonce: 7 }
      - B gets: nothing
      - C sends: { interest: /p/1, nonce: 8 }
      - B gets: { interest: /p/1 }

  dead-nonce-outlasts-a-burst-of-others:
    says: A forwarder that has just started still knows a dead Nonce after 200 later ones.
    level: nfd
    source: [devguide#dead-nonce-list, nfd-source#daemon/table/dead-nonce-list.hpp]
    needs: loop-detection
    alone: true
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/first, nonce: 7, lifetime: 100ms }
      - B gets: { interest: /p/first }
      - repeat: { times: 200, steps: [A sends: { interest: /p/other/$i, lifetime: 100ms }] }
      - wait: 500ms
      - B collects: { interest: { startsWith: /p/other }, times: 200 }
      - C sends: { interest: /p/first, nonce: 7 }
      - C may get: { nack: /p/first, nonce: 7 }
      - B gets: nothing

  dead-nonce-gets-a-nack-and-no-data:
    says: A dead Nonce gets a Nack, even from the face that first sent it, and makes no in-record.
    level: nfd
    source: [devguide#incoming-interest-pipeline, devguide#interest-loop-pipeline]
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7, lifetime: 100ms }
      - B gets: { interest: /p/1 }
      - wait: { past: 100ms }
      - A sends: { interest: /p/1, nonce: 7 }
      - A gets: { nack: /p/1, reason: Duplicate, nonce: 7 }
      - B sends: { data: /p/1 }
      - A gets: nothing

  dead-nonce-is-bound-to-its-name:
    says: A dead Nonce does not stop an Interest for another name, not even a longer one.
    level: must
    source: [packet-spec#nonce, devguide#dead-nonce-list]
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7, lifetime: 100ms }
      - B gets: { interest: /p/1 }
      - wait: 500ms
      - B collects: { interest: /p/1, times: { max: 10 } }
      - A may get: { nack: /p/1 }
      - A sends: { interest: /p/2, nonce: 7 }
      - B gets: { interest: /p/2 }
      - A sends: { interest: /p/1/x, nonce: 7 }
      - B gets: { interest: /p/1/x }

  nonce-of-a-nacked-interest-is-dead:
    says: An entry that a Nack ended leaves its Nonce on the dead nonce list.
    level: nfd
    source: devguide#interest-finalize-pipeline
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1 }
      - B sends: { nack: /p/1, reason: Congestion }
      - A gets: { nack: /p/1 }
      - C sends: { interest: /p/1, nonce: 7 }
      - C gets: { nack: /p/1, reason: Duplicate }

  unsent-nonce-does-not-die:
    says: Only Nonces that went upstream are put on the dead nonce list.
    level: nfd
    source: devguide#interest-finalize-pipeline
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - A gets: { nack: /p/1, reason: NoRoute }
      - B registers: /p
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1 }

  nonce-dies-when-the-cache-cannot-end-the-loop:
    says: The Nonce of a MustBeFresh Interest is dead after Data that is fresh for less than six
      seconds, although the cache could answer.
    level: nfd
    source: devguide#interest-finalize-pipeline
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7, mustBeFresh: true }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 5999 }
      - A gets: { data: /p/1 }
      - C sends: { interest: /p/1, nonce: 7, mustBeFresh: true }
      - C gets: { nack: /p/1, reason: Duplicate }

  nonce-lives-when-the-data-stays-fresh:
    says: After Data that is fresh for six seconds, the cache answers a repeated Nonce.
    level: nfd
    source: devguide#interest-finalize-pipeline
    needs: cache
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7, mustBeFresh: true }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, freshnessPeriod: 6000 }
      - A gets: { data: /p/1 }
      - C sends: { interest: /p/1, nonce: 7, mustBeFresh: true }
      - C gets: { data: /p/1 }

  nonce-lives-when-stale-data-will-do:
    says: After an Interest without MustBeFresh was satisfied, the cache answers a repeated Nonce.
    level: nfd
    source: devguide#interest-finalize-pipeline
    needs: cache
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, nonce: 7 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C sends: { interest: /p/1, nonce: 7 }
      - C gets: { data: /p/1 }

  nonce-dies-in-each-of-several-entries:
    says: >-
      Data that satisfies several entries ends each as it would end one: a Nonce is dead if its
      Interest had MustBeFresh and the Data is fresh for less than six seconds.
    level: nfd
    source: [devguide#incoming-data-pipeline, devguide#interest-finalize-pipeline]
    sweep: [
      { period: 5999, back: { nack: /p/1, reason: Duplicate } },
      { period: 6000, back: { data: /p/1 } },
    ]
    needs: cache
    routes: { /p: B }
    steps:
      - A sends: [{ interest: /p/1, nonce: 7, mustBeFresh: true }, { interest: /p/1, nonce: 8 }]
      - B gets: [{ interest: /p/1 }, { interest: /p/1 }]
      - B sends: { data: /p/1, freshnessPeriod: $period }
      - A gets: { data: /p/1 }
      - C sends: { interest: /p/1, nonce: 7, mustBeFresh: true }
      - C gets: $back
      - C sends: { interest: /p/1, nonce: 8 }
      - C gets: { data: /p/1 }

  nonce-of-an-expired-downstream-still-loops:
    says: >-
      While its entry lives, the Nonce of an aggregated Interest is a duplicate, also after that
      Interest has expired.
    level: nfd
    source: devguide#incoming-interest-pipeline
    routes: { /p: B }
    margin: 1s
    steps:
      - A sends: [{ interest: /p/1, nonce: 7 }, { interest: /p/2 }]
      - C sends: { interest: /p/1, nonce: 8, lifetime: 1ms }
      - B collects: { interest: { startsWith: /p }, times: { min: 2, max: 3 } }
      - wait: { past: 1ms }
      - D sends: { interest: /p/1, nonce: 8 }
      - D gets: { nack: /p/1, reason: Duplicate }

  nonce-of-a-silent-upstream-dies:
    says: >-
      When briefly fresh Data satisfies a MustBeFresh Interest, the Nonce that went to another
      upstream is dead too.
    level: nfd
    source: [devguide#dead-nonce-list, devguide#interest-finalize-pipeline]
    routes: { /p: [B, { face: C, cost: 10 }] }
    steps:
      - A sends: { interest: /p/1, nonce: 7, mustBeFresh: true }
      - B gets: { interest: /p/1, nonce: 7 }
      - wait: { past: 10ms }
      - A sends: { interest: /p/1, nonce: 8, mustBeFresh: true }
      - C gets: { interest: /p/1, nonce: 8 }
      - C sends: { data: /p/1, freshnessPeriod: 2s }
      - A gets: { data: /p/1 }
      - D sends: [
          { interest: /p/1, nonce: 7, mustBeFresh: true },
          { interest: /p/1, nonce: 8, mustBeFresh: true },
        ]
      - D gets: [
          { nack: /p/1, nonce: 7, reason: Duplicate },
          { nack: /p/1, nonce: 8, reason: Duplicate },
        ]
