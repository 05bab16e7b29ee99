format: 1
workloads:
  tcp/100b:
    says: Unique names and 100 octets of Content over TCP.
    transport: tcp
    cache: 4096
    duration: 700ms
    thresholds: &lossless
      lossPercent: { max: 0.1 }

  ws/100b:
    says: Unique names and 100 octets of Content over WebSocket.
    transport: ws
    cache: 4096
    duration: 700ms
    thresholds: *lossless

  # The windows over UDP fit into a socket's default buffer. Loss there is no fault of the target.
  udp/100b:
    says: Unique names and 100 octets of Content over UDP.
    transport: udp
    window: 64
    cache: 4096
    lifetime: 250ms
    duration: 700ms

  udp/8k-fragmented:
    says: 8 KiB of Content, which the target reassembles and fragments again for an MTU of 1500.
    transport: udp
    payload: 8192
    mtu: 1500
    window: 8
    cache: 4096
    lifetime: 250ms
    duration: 700ms
