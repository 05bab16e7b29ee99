# UDP and WebSocket: each datagram or message holds one packet, and a bad one costs only itself.
# A WebSocket is a connection, which another forwarder may close instead.
format: 1
area: transport
cases:
  datagrams-are-not-joined:
    says: A packet that is cut in two datagrams is dropped, and the face goes on working.
    level: must
    source: devguide#udp-unicast-transport
    packets: { ask: { interest: /p/1 } }
    faces: { A: udp }
    routes: { /p: B }
    steps:
      - A sends: { packet: ask, slice: [0, 20] }
      - A sends: { packet: ask, slice: [20] }
      - B gets: nothing
      - A sends: ask
      - B gets: ask

  short-datagram-costs-only-itself:
    says: A datagram that ends inside its packet does not spoil the next one.
    level: must
    source: devguide#udp-unicast-transport
    faces: { A: udp }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/9, size: 4000, slice: [0, 20] }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  garbage-datagram-is-dropped:
    says: A datagram that is no TLV is dropped, and the face goes on working.
    level: must
    source: devguide#udp-unicast-transport
    alone: true
    faces: { A: udp }
    routes: { /p: B }
    steps:
      - A sends: [{ tlv: 00 }, { tlv: fd }, { tlv: 05 ff fffffffffffffff6 00 }]
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  empty-datagram-is-dropped:
    says: An empty datagram is not the end of the link.
    level: must
    source: nfd-source#daemon/face/datagram-transport.hpp
    faces: { A: udp }
    routes: { /p: B }
    steps:
      - A sends: { tlv: "" }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  messages-are-not-joined:
    says: A packet that is cut in two messages is dropped, and the face goes on working.
    level: nfd
    source: devguide#websocket-transport
    packets: { ask: { interest: /p/1 } }
    faces: { A: ws }
    routes: { /p: B }
    steps:
      - A sends: { packet: ask, slice: [0, 20] }
      - A sends: { packet: ask, slice: [20] }
      - B gets: nothing
      - A sends: ask
      - B gets: ask

  garbage-message-is-dropped:
    says: A message that is no TLV is dropped, and the face goes on working.
    level: nfd
    source: devguide#websocket-transport
    faces: { A: ws }
    routes: { /p: B }
    steps:
      - A sends: [{ tlv: 00 }, { tlv: fd }, { tlv: 05 ff fffffffffffffff6 00 }]
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  empty-message-is-dropped:
    says: An empty message is not the end of the link.
    level: nfd
    source: devguide#websocket-transport
    faces: { A: ws }
    routes: { /p: B }
    steps:
      - A sends: { tlv: "" }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  bad-messages-do-no-harm:
    says: >-
      A message that is empty, cut short or no TLV is not forwarded, and other faces go on working.
    level: must
    source: devguide#websocket-transport
    faces: { C: ws, D: ws, E: ws }
    routes: { /p: B }
    steps:
      - C sends: { tlv: "" }
      - D sends: { tlv: 0520 0703 }
      - E sends: { tlv: fd }
      - B gets: nothing
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  datagram-with-two-packets-is-dropped:
    says: A datagram that holds anything behind its packet, even a second packet, is dropped whole.
    level: nfd
    source: nfd-source#daemon/face/datagram-transport.hpp
    packets: { ask: { interest: /p/1 }, other: { interest: /p/2 } }
    faces: { A: udp }
    routes: { /p: B }
    steps:
      - A sends: [{ tlv: [packet: ask, packet: other] }, { tlv: [packet: ask, 00] }]
      - B gets: nothing
      - A sends: ask
      - B gets: ask

  second-packet-in-a-message-is-dropped:
    says: A WebSocket message holds one packet, so a second one is not forwarded.
    level: nfd
    source: devguide#websocket-transport
    packets: { ask: { interest: /p/1 }, other: { interest: /p/2 } }
    faces: { A: ws }
    routes: { /p: B }
    steps:
      - A sends: { tlv: [packet: ask, packet: other] }
      - B may get: { packet: ask, observe: firstForwarded }
      - B gets: nothing
      - A sends: other
      - B gets: other

  packets-in-one-message-do-not-leave-together:
    says: Each of two packets in one message is dropped, or follows its own route by itself.
    level: must
    source: [devguide#websocket-transport, devguide#generic-link-service]
    packets: { ask: { interest: /p/1 }, other: { interest: /q/1 } }
    faces: { C: ws }
    routes: { /p: B, /q: D }
    steps:
      - C sends: { tlv: [packet: ask, packet: other] }
      - B may get: { packet: ask, observe: firstForwarded }
      - D may get: { packet: other, observe: secondForwarded }
      - A sends: { interest: /p/2, as: good }
      - B gets: good

  oversized-datagram-leaves-the-face-open:
    says: A datagram of 8,801 octets is dropped, and the face goes on working.
    level: nfd
    source: devguide#udp-unicast-transport
    faces: { A: udp }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/9, size: 8801 }
      - B gets: nothing
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  oversized-message-does-no-harm:
    says: >-
      A WebSocket message over 8,800 octets may be dropped or forwarded, and other faces go on
      working.
    level: must
    source: [devguide#websocket-transport, redmine#2081]
    faces: { C: ws, E: ws }
    routes: { /p: B, /q: D }
    steps:
      - C sends: { interest: /q/1, size: 20000 }
      - D may get: { interest: /q/1, observe: forwarded }
      - E sends: { interest: /q/2, size: 8801 }
      - D may get: { interest: /q/2, observe: forwardedOneOctetOver }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }

  udp-peers-are-told-apart-by-port:
    says: Two UDP peers with one address are two faces, and each gets only its own Data.
    level: must
    source: devguide#udp-unicast-transport
    needs: listeners
    faces: { A: udp, C: udp }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - C sends: { interest: /p/2 }
      - B gets: [{ interest: /p/1 }, { interest: /p/2 }]
      - B sends: [{ data: /p/2 }, { data: /p/1 }]
      - A gets: { data: /p/1 }
      - C gets: { data: /p/2 }

  idle-udp-face-times-out:
    says: A UDP face that a peer opened is closed once it has been idle for the chosen time.
    level: must
    source: [devguide#udp-unicast-transport, redmine#1686]
    needs: listeners
    faces: { A: { transport: udp, probed: false } }
    config: { udpIdleTimeout: 1 }
    margin: 700ms
    steps:
      - B reads: { dataset: faces/query, filter: { faceId: $A }, count: 1 }
      - B reads: { dataset: faces/query, filter: { faceId: $A }, count: 0, within: 5s }

  only-an-idle-on-demand-udp-face-times-out:
    says: >-
      A UDP face that a peer opened is closed after the idle timeout, unless the peer keeps sending
      or the face was made persistent or permanent.
    level: nfd
    source: [devguide#udp-unicast-transport, nfd-docs#nfd.conf.sample.in, redmine#1686]
    needs: listeners
    sweep: [{ kind: udp, persistency: persistent }, { kind: udp6, persistency: permanent }]
    faces:
      A: { transport: $kind, probed: false }
      C: { transport: $kind, probed: false }
      D: { transport: $kind, probed: false }
    config: { udpIdleTimeout: 1 }
    margin: 700ms
    steps:
      # Opened by steps, since the time of the set-up does not count as lateness.
      - D connects
      - B commands: { command: faces/update, faceId: $D, facePersistency: $persistency }
      - A connects
      - C connects
      - repeat: { times: 11, steps: [C sends: { idle: true }, wait: 200ms] }
      - C sends: { idle: true }
      - B reads: { dataset: faces/query, filter: { faceId: $C }, count: 1 }
      - B reads: { dataset: faces/query, filter: { faceId: $D }, count: 1 }
      - B reads: { dataset: faces/query, filter: { faceId: $A }, count: 0, within: 1s }
