format: 1
workloads:
  cs/hits:
    says: 1,000 names in turn, all answered from the cache.
    population: 1000
    duration: 700ms
    thresholds:
      lossPercent: { max: 0.1 }
      cachedPercent: { min: 99 }

  names/long:
    says: Names of 512 octets in about 32 components.
    nameLength: 512
    cache: 4096
    duration: 700ms
    thresholds: &lossless
      lossPercent: { max: 0.1 }

  fib/10k-routes:
    says: Interests spread over 10,000 routes.
    routes: 10000
    cache: 4096
    duration: 700ms
    thresholds: *lossless

  pit/deep:
    says: Exchanges while 50,000 other Interests are pending.
    pending: 50000
    cache: 4096
    duration: 700ms
    thresholds: *lossless

  faces/many:
    says: 100 consumers and 100 producers, each on a face of its own.
    consumers: 100
    producers: 100
    routes: 100
    window: 4
    cache: 4096
    duration: 700ms
    thresholds: *lossless
