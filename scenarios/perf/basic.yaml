format: 1
workloads:
  unix/100b:
    says: Unique names and 100-octet, DigestSha256-signed Data, as fast as the target goes.
    # Long enough to fill NFD's own cache of 65,536 packets. It is faster until it has to evict.
    warmUp: 6s
    thresholds: &lossless
      lossPercent: { max: 0.1 }

  # Most other workloads have this cache, which a short warm-up fills. Compare them with this one.
  unix/100b-small-cache:
    says: The traffic of perf/unix/100b with a cache of 4,096 packets.
    cache: 4096
    duration: 700ms
    thresholds: *lossless

  unix/1k:
    says: Unique names and 1 KiB of Content over Unix sockets.
    payload: 1024
    cache: 4096
    duration: 700ms
    thresholds: *lossless

  unix/8k:
    says: Unique names and 8 KiB of Content over Unix sockets.
    payload: 8192
    window: 64
    cache: 4096
    duration: 700ms
    thresholds: *lossless

  self/100b:
    says: The traffic of perf/unix/100b with no forwarder between, which is the generator's limit.
    transport: direct
    thresholds: *lossless
