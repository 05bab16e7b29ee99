# What a forwarder meets in service, beside plain exchanges.
format: 1
workloads:
  strategy/multicast:
    says: The traffic of perf/unix/100b-small-cache under the multicast strategy.
    strategy: multicast
    cache: 4096
    duration: 700ms
    thresholds: &lossless
      lossPercent: { max: 0.1 }

  interests/signed:
    says: Signed Interests with 64 octets of parameters, which reach the producer unchanged.
    signed: true
    cache: 4096
    duration: 700ms
    thresholds: *lossless

  nacks/congestion:
    says: The producer Nacks each Interest with Congestion, and the target passes that on.
    nack: Congestion
    duration: 700ms
    thresholds: *lossless

  # NFD forwards a copy that it reads 10 ms after the first: hence the small window, and the margin.
  pit/aggregation:
    says: 8 consumers ask for each name together, so 7 of 8 Interests need not be forwarded.
    aggregate: true
    consumers: 8
    window: 32
    cache: 4096
    duration: 700ms
    thresholds:
      lossPercent: { max: 0.1 }
      aggregatedPercent: { min: 60 }

  # With this cache FIFO answers 39% and LRU 44%. Keeping the most popular names would give 57%.
  # LRU with half this cache answers 33%.
  cs/zipf:
    says: 10,000 names by Zipf's law with exponent 0.8, against a cache of 1,000.
    needs: config:csCapacity
    population: 10000
    zipf: 0.8
    consumers: 16
    window: 16
    cache: 1000
    duration: 700ms
    thresholds:
      lossPercent: { max: 0.1 }
      cachedPercent: { min: 37, max: 60 }

  # The warm-up outlasts the 6 s for which forwarders remember a Nonce.
  soak/100b:
    says: Neither memory nor a table keeps growing under the traffic of perf/unix/100b-small-cache.
    kind: soak
    cache: 4096
    warmUp: 7s
    duration: 8s
    trials: 1
    thresholds: *lossless
