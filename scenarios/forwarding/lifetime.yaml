# The specification calls the lifetime approximate, so its own cases leave a wide berth.
# Every wait also outlasts the 200 ms clock by which some forwarders expire their entries.
# A forwarder may retransmit by itself, so a binding case collects what came upstream in a wait.
format: 1
area: forwarding
cases:
  interest-is-pending-for-its-lifetime:
    says: Data that comes halfway through the InterestLifetime is delivered.
    level: must
    source: [packet-spec#interestlifetime, devguide#pit-entry]
    margin: 400ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, lifetime: 2s }
      - B gets: { interest: /p/1 }
      - wait: 1s
      - B collects: { interest: /p/1, times: { max: 10 } }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  # Three seconds outlast a coarse clock, but not the default lifetime.
  interest-times-out:
    says: Data that comes long after the InterestLifetime is not delivered.
    level: must
    source: [packet-spec#interestlifetime, devguide#pit-entry]
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/short, lifetime: 100ms }
      - B gets: { interest: /p/short }
      - A sends: { interest: /p/long, lifetime: 20s }
      - B gets: { interest: /p/long }
      - wait: 3s
      - B collects: { interest: { startsWith: /p }, times: { max: 10 } }
      - A may get: { nack: /p/short }
      - B sends: [{ data: /p/short }, { data: /p/long }]
      - A gets: { data: /p/long }

  interest-times-out-within-a-second:
    says: Data that comes a second after an Interest of 100 ms is not delivered.
    level: should
    source: packet-spec#interestlifetime
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/short, lifetime: 100ms }
      - B gets: { interest: /p/short }
      - A sends: { interest: /p/long }
      - B gets: { interest: /p/long }
      - wait: 1s
      - B collects: { interest: { startsWith: /p }, times: { max: 10 } }
      - A may get: { nack: /p/short }
      - B sends: [{ data: /p/short }, { data: /p/long }]
      - A gets: { data: /p/long }

  expired-interest-is-not-sent-again:
    says: Long after an Interest has expired, the forwarder no longer retransmits it.
    level: must
    source: [packet-spec#interestlifetime, devguide#pit-entry]
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, lifetime: 100ms }
      - B gets: { interest: /p/1 }
      - wait: 3s
      - B collects: { interest: /p/1, times: { max: 60 } }
      - wait: 2s
      - B gets: nothing
      - A may get: { nack: /p/1 }

  expired-interest-can-be-asked-again:
    says: Long after an Interest has expired, the same request is forwarded and answered like a new
      one.
    level: must
    source: [packet-spec#interestlifetime, devguide#interest-finalize-pipeline]
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, lifetime: 100ms }
      - B gets: { interest: /p/1 }
      - wait: 1s
      - B collects: { interest: /p/1, times: { max: 10 } }
      - A may get: { nack: /p/1 }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  default-lifetime-is-four-seconds:
    says: An Interest without InterestLifetime is pending after three seconds and gone after five.
    level: should
    source: packet-spec#interestlifetime
    margin: 500ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - wait: 3s
      - B collects: { interest: { startsWith: /p }, times: { max: 10 } }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - wait: 2s
      - B collects: { interest: { startsWith: /p }, times: { max: 10 } }
      - A may get: { nack: /p/2 }
      - B sends: { data: /p/2 }
      - A gets: nothing

  lifetime-may-exceed-the-default:
    says: An Interest with a long InterestLifetime is still pending when the default has run out.
    level: should
    source: packet-spec#interestlifetime
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, lifetime: 20s }
      - B gets: { interest: /p/1 }
      - wait: { past: 4s }
      - B collects: { interest: /p/1, times: { max: 10 } }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  lifetime-is-not-increased:
    says: A forwarder may lower the InterestLifetime by the time that it took, but not raise it.
    level: must
    source: packet-spec#interestlifetime
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, lifetime: 9s }
      - B gets: { interest: /p/1, lifetime: { min: 5s, max: 9s } }

  added-lifetime-is-the-default:
    says: An omitted InterestLifetime stays omitted, or is added as what is left of four seconds.
    level: must
    source: packet-spec#interestlifetime
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets:
          interest: /p/1
          lifetime: { min: 2s, max: 4s, optional: true, observe: lifetime }

  lifetime-beyond-a-nanosecond-clock:
    formerly: forwarding/lifetime-beyond-32-bits
    says: >-
      An InterestLifetime too long for 32 bits, or for a signed 64-bit count of nanoseconds, keeps
      the Interest pending.
    level: should
    source: [packet-spec#interestlifetime, redmine#4997, redmine#4979]
    sweep: { lifetime: [0x100000000, 10000000000000] }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, lifetime: $lifetime }
      - B gets: { interest: /p/1 }
      - wait: 400ms
      - B collects: { interest: /p/1, times: { max: 10 } }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  largest-lifetime:
    says: An InterestLifetime of 2^64-1 keeps the Interest pending.
    level: should
    source: [packet-spec#interestlifetime, redmine#4997]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, lifetime: 0xffffffffffffffff }
      - B gets: { interest: /p/1 }
      - wait: 400ms
      - B collects: { interest: /p/1, times: { max: 10 } }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  zero-lifetime-is-forwarded-and-forgotten:
    says: An InterestLifetime of zero is not the default, so the Interest is forwarded and expires
      at once.
    level: nfd
    source: devguide#contentstore-miss-pipeline
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, lifetime: 0 }
      - B gets: { interest: /p/1, lifetime: 0 }
      - wait: 400ms
      - B sends: { data: /p/1 }
      - A gets: nothing

  expiry-is-silent:
    says: An Interest that expires causes no Nack and no retransmission, and can then be asked anew.
    level: nfd
    source: devguide#interest-finalize-pipeline
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, lifetime: 100ms }
      - B gets: { interest: /p/1 }
      - wait: 400ms
      - A gets: nothing
      - B gets: nothing
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  short-interest-does-not-end-a-long-one:
    says: An Interest stays pending for its own lifetime when another face asks for the same Data
      with a shorter one.
    level: must
    source: [packet-spec#interestlifetime, devguide#pit-entry, devguide#contentstore-miss-pipeline]
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1, lifetime: 100ms }
      - B may get: { interest: /p/1 }
      - wait: 400ms
      - B collects: { interest: /p/1, times: { max: 10 } }
      - C may get: { nack: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C may get: { data: /p/1 }

  each-downstream-has-its-own-lifetime:
    says: A face whose Interest has expired does not get the Data that another still waits for.
    level: should
    source: [packet-spec#interestlifetime, devguide#pit-entry, devguide#send-data-action]
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1, lifetime: 100ms }
      - B may get: { interest: /p/1 }
      - wait: 400ms
      - B collects: { interest: /p/1, times: { max: 10 } }
      - C may get: { nack: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
      - C gets: nothing

  later-downstream-extends-the-entry:
    says: An entry lasts until its last in-record expires.
    level: must
    source: [packet-spec#interestlifetime, devguide#contentstore-miss-pipeline]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, lifetime: 400ms }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1 }
      - B may get: { interest: /p/1 }
      - wait: 1500ms
      - A may get: { nack: /p/1 }
      - B may get: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - C gets: { data: /p/1 }
      - A may get: { data: /p/1 }

  expired-first-downstream-is-left-out:
    says: The face that asked first does not get the Data once its own Interest has expired.
    level: should
    source: [packet-spec#interestlifetime, devguide#pit-entry, devguide#send-data-action]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, lifetime: 400ms }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1 }
      - B may get: { interest: /p/1 }
      - wait: 1500ms
      - A may get: { nack: /p/1 }
      - B may get: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - C gets: { data: /p/1 }
      - A gets: nothing

  expired-downstream-is-left-out-of-several-entries:
    says: When Data matches several entries, a face whose Interest has expired does not get it.
    level: should
    source: devguide#incoming-data-pipeline
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1/x }
      - B gets: { interest: /p/1/x }
      - D sends: { interest: /p/1, canBePrefix: true }
      - B gets: { interest: /p/1 }
      - C sends: { interest: /p/1/x, lifetime: 100ms }
      - B may get: { interest: /p/1/x }
      - wait: 400ms
      - B collects: { interest: { startsWith: /p }, times: { max: 10 } }
      - C may get: { nack: /p/1/x }
      - B sends: { data: /p/1/x, pitToken: absent }
      - A gets: { data: /p/1/x }
      - D gets: { data: /p/1/x }
      - C gets: nothing

  retransmission-renews-the-lifetime:
    says: A retransmission renews its in-record, even if it is not forwarded.
    level: must
    source: [packet-spec#interestlifetime, devguide#contentstore-miss-pipeline, redmine#1448]
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, lifetime: 400ms }
      - B gets: { interest: /p/1 }
      - A sends: { interest: /p/1 }
      - wait: 1500ms
      - B may get: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  retransmission-can-shorten-the-lifetime:
    says: An in-record expires by the latest Interest of its face, not by the longest.
    level: nfd
    source: devguide#contentstore-miss-pipeline
    margin: 1s
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2 }
      - A sends: { interest: /p/1, lifetime: 100ms }
      - B may get: { interest: /p/1 }
      - wait: 400ms
      - B sends: [{ data: /p/1 }, { data: /p/2 }]
      - A gets: { data: /p/2 }
