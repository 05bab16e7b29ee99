# Acknowledgements and retransmission on a link. Until it has measured a round trip, NFD waits one
# second for an Ack. Another forwarder may take up to three, repeat its Acks, and send IDLE packets
# of its own accord.
format: 1
area: lp
cases:
  frame-is-acknowledged:
    says: >-
      The TxSequence of a frame is acknowledged, in an IDLE packet when there is nothing to send.
    level: must
    source: nfd-source#daemon/face/lp-reliability.cpp
    faces: { A: { transport: udp, reliability: true, frames: true } }
    margin: 400ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, sequence: 100, txSequence: 0xfffffffffffffff0 }
      - A gets: { idle: true, acks: { has: 0xfffffffffffffff0 } }
      - B gets: { interest: /p/1, txSequence: absent }
      - A collects: { idle: true, times: { max: 20 } }

  each-fragment-is-acknowledged:
    says: A fragment is acknowledged by itself, before its packet is whole.
    level: must
    source: nfd-source#daemon/face/lp-reliability.cpp
    faces: { A: { transport: udp, reliability: true, frames: true } }
    packets: { ask: { interest: /p/1 } }
    margin: 250ms
    routes: { /p: B }
    steps:
      - A sends: { packet: ask, sequence: 100, txSequence: 7, fragments: { count: 2, order: [0] } }
      - A gets: { idle: true, acks: { has: 7 } }
      - A collects: { idle: true, times: { max: 20 } }
      - A sends: { packet: ask, sequence: 100, txSequence: 7, fragments: { count: 2, order: [1] } }
      - A gets: { idle: true, acks: { has: 8 } }
      - B gets: ask
      - A collects: { idle: true, times: { max: 20 } }

  acks-are-sent-once-and-stay-on-their-link:
    says: >-
      Each Ack is sent once, in an IDLE packet with no TxSequence, and the next link sees no
      numbers.
    level: nfd
    source: nfd-source#daemon/face/lp-reliability.cpp
    faces: { A: { transport: udp, reliability: true, frames: true } }
    packets: { ask: { interest: /p/1 } }
    margin: 250ms
    routes: { /p: B }
    steps:
      - A sends: { packet: ask, sequence: 100, txSequence: 7, fragments: { count: 2, order: [0] } }
      - A gets: { idle: true, acks: [7], txSequence: absent }
      - A sends: { packet: ask, sequence: 100, txSequence: 7, fragments: { count: 2, order: [1] } }
      - A gets: { idle: true, acks: [8] }
      - B gets: { packet: ask, txSequence: absent, sequence: absent }

  idle-packet-is-not-acknowledged:
    says: An IDLE packet is not acknowledged, even if it has a TxSequence.
    level: nfd
    source: nfd-source#daemon/face/lp-reliability.cpp
    faces: { A: { transport: udp, reliability: true, frames: true } }
    margin: 400ms
    routes: { /p: B }
    steps:
      - A sends: [{ idle: true, txSequence: 7 }, { interest: /p/1, sequence: 100, txSequence: 8 }]
      - A gets: { idle: true, acks: [8] }
      - B gets: { interest: /p/1 }

  repeated-frame-is-acknowledged-and-dropped:
    says: A frame whose Sequence has just been seen is acknowledged again, but not passed on.
    level: should
    source: [nfd-source#daemon/face/lp-reliability.cpp, redmine#5079]
    faces: { A: { transport: udp, reliability: true, frames: true } }
    margin: 400ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, sequence: 100, txSequence: 7 }
      - A gets: { idle: true, acks: { has: 7 } }
      - A collects: { idle: true, times: { max: 20 } }
      - B gets: { interest: /p/1 }
      # Another name, so that the PIT cannot be what holds it back.
      - A sends: { interest: /p/2, sequence: 100, txSequence: 8 }
      - A gets: { idle: true, acks: { has: 8 } }
      - A collects: { idle: true, times: { max: 20 } }
      - B gets: nothing

  plain-packet-is-accepted-on-a-reliable-link:
    says: >-
      A peer need not take part: its bare packets are forwarded, and not acknowledged.
    level: must
    source: nfd-source#daemon/face/lp-reliability.cpp
    faces: { A: { transport: udp, reliability: true, frames: true } }
    margin: 400ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - A collects: { idle: true, acks: { count: 0 }, times: { max: 20 } }

  reliability-is-off-by-default:
    says: Without reliability, TxSequence and Ack are ignored, and no frame is given a TxSequence.
    level: nfd
    source: [nfd-docs#manpages/nfdc-face.rst, nfd-source#daemon/face/generic-link-service.cpp]
    faces: { A: { transport: udp, frames: true } }
    margin: 400ms
    needs: reliability
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, sequence: 100, acks: [3], txSequence: 7 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1, txSequence: absent, acks: { count: 0 } }

  frames-are-numbered:
    says: Each frame that is sent has the next Sequence and the next TxSequence.
    level: nfd
    source: nfd-source#daemon/face/lp-reliability.cpp
    faces: { B: { transport: udp, reliability: true, frames: true } }
    margin: 400ms
    routes: { /p: B }
    steps:
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - B gets: { interest: /p/1, sequence: { save: first }, txSequence: { save: sent } }
      - B gets:
          interest: /p/2
          sequence: { is: $first, plus: 1 }
          txSequence: { is: $sent, plus: 1, save: next }
      - B sends: { idle: true, acks: [$sent, $next] }

  lost-data-is-sent-again:
    says: Data that is not acknowledged is sent again, whatever else is acknowledged.
    level: must
    source: [ndnlpv2#features, nfd-source#daemon/face/lp-reliability.cpp]
    faces: { A: { transport: udp, reliability: true } }
    margin: 400ms
    routes: { /p: B }
    steps:
      # Data, because a strategy may send an Interest again by itself.
      - A sends: { interest: /p/1, sequence: 100, txSequence: 7 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, as: answer }
      - A gets: { packet: answer, txSequence: present }
      - A sends: { idle: true, acks: [0x7777777777] }
      - A gets: { packet: answer, txSequence: present, within: 3s }
      - A closes
      - A collects: { packet: answer, times: { max: 20 } }

  lost-fragments-are-sent-again:
    says: Fragments that are not acknowledged are sent again, and fit the MTU with their TxSequence.
    level: must
    source: [ndnlpv2#features, nfd-source#daemon/face/lp-reliability.cpp]
    faces: { A: { transport: udp, reliability: true, mtu: 1000 } }
    margin: 400ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, sequence: 100, txSequence: 7 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: 2500, as: answer }
      - A gets: { packet: answer, frameSize: { max: 1000 } }
      - A gets: { packet: answer, frameSize: { max: 1000 }, within: 3s }
      - A closes
      - A collects: { packet: answer, times: { max: 20 } }

  unacknowledged-frame-is-sent-again:
    says: >-
      A frame that is not acknowledged is sent again, with the same Sequence and a new TxSequence.
    level: nfd
    source: nfd-source#daemon/face/lp-reliability.cpp
    faces: { B: { transport: udp, reliability: true, frames: true } }
    margin: 400ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, as: ask }
      - B gets: { packet: ask, sequence: { save: first }, txSequence: { save: sent } }
      # An Ack for something else changes nothing.
      - B sends: { idle: true, acks: [0x7777777777] }
      - B gets:
          packet: ask
          sequence: $first
          txSequence: { not: $sent, save: again }
          within: 1s
      - B sends: { idle: true, acks: [$again] }

  acknowledged-frame-is-not-sent-again:
    says: An Ack ends the retransmission of a frame, also when it rides on Data.
    level: must
    source: nfd-source#daemon/face/lp-reliability.cpp
    faces: { B: { transport: udp, reliability: true, frames: true } }
    margin: 400ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1, txSequence: { save: sent } }
      - B sends: { data: /p/1, acks: [$sent] }
      - A gets: { data: /p/1, acks: { count: 0 } }
      - wait: { past: 1s }
      - B gets: nothing

  only-the-lost-fragment-is-sent-again:
    says: >-
      Of a fragmented packet, only the fragment without an Ack is sent again, and each frame fits
      the MTU.
    level: nfd
    source: nfd-source#daemon/face/lp-reliability.cpp
    faces: { B: { transport: udp, reliability: true, frames: true, mtu: 1000 } }
    margin: 400ms
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, size: 1500 }
      - B gets: { fragment: 0, frameSize: { max: 1000 } }
      - B gets: { fragment: 1, txSequence: { save: sent } }
      # A slow round trip keeps the next timeout long.
      - wait: 250ms
      - B sends: { idle: true, acks: [$sent] }
      - B gets: { fragment: 0, frameSize: { max: 1000 }, txSequence: { save: again }, within: 1s }
      - B sends: { idle: true, acks: [$again] }

  three-later-acks-mean-a-loss:
    says: >-
      A frame is sent again at once when three later ones have been acknowledged, and not after two.
    level: nfd
    source: nfd-source#daemon/face/lp-reliability.hpp
    faces: { B: { transport: udp, reliability: true, frames: true } }
    margin: 400ms
    routes: { /p: B }
    steps:
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }, { interest: /p/3 }, { interest: /p/4 }]
      - B gets: { interest: /p/1 }
      - B gets: { interest: /p/2, txSequence: { save: second } }
      - B gets: { interest: /p/3, txSequence: { save: third } }
      - B gets: { interest: /p/4, txSequence: { save: fourth } }
      # A slow round trip keeps the next timeout long.
      - wait: 250ms
      - B sends: { idle: true, acks: [$second, $third] }
      - B gets: nothing
      - B sends: { idle: true, acks: [$fourth] }
      - B collects: { interest: /p/1, txSequence: { save: again }, times: 1 }
      - B sends: { idle: true, acks: [$again] }

  retransmission-ends-after-three-tries:
    says: A frame is sent again three times, and then given up.
    level: nfd
    source: nfd-source#daemon/face/lp-reliability.hpp
    faces: { B: { transport: udp, reliability: true, frames: true } }
    margin: 400ms
    routes: { /p: B }
    steps:
      # A measured round trip shortens the timeout.
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1, txSequence: { save: sent } }
      - B sends: { idle: true, acks: [$sent] }
      - A sends: { interest: /p/2 }
      - repeat: { times: 4, steps: [B gets: { interest: /p/2, within: 1s }] }
      - wait: { past: 500ms }
      - B gets: nothing

  sequence-is-forgotten-after-the-timeout:
    says: A Sequence counts as repeated only for one retransmission timeout, at first a second.
    level: nfd
    source: nfd-source#daemon/face/lp-reliability.cpp
    faces: { A: { transport: udp, reliability: true } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, sequence: 1, txSequence: 1 }
      - B gets: { interest: /p/1 }
      - wait: { past: 1s }
      # NFD forgets when the next frame comes.
      - A sends:
          - { interest: /p/2, sequence: 2, txSequence: 2 }
          - { interest: /p/3, sequence: 1, txSequence: 3 }
          - { interest: /p/4, sequence: 2, txSequence: 4 }
      - B gets: [{ interest: /p/2 }, { interest: /p/3 }]

  acks-are-spread-over-frames-that-fit:
    says: Acks that do not fit into one frame go in several, up to the last.
    level: nfd
    source: [devguide#ndnlp, nfd-source#daemon/face/lp-reliability.cpp]
    faces: { A: { transport: udp, reliability: true, mtu: 64, frames: true } }
    packets: { ask: { interest: /p/1, size: 200 } }
    routes: { /p: B }
    steps:
      - A sends: { packet: ask, sequence: 1, txSequence: 101, fragments: { count: 12 } }
      - B gets: ask
      - wait: { past: 5ms }
      - A collects: { idle: true, acks: { has: 112 }, frameSize: { max: 64 }, times: 1 }
      - A collects: {
          idle: true,
          acks: { count: { min: 1 } },
          frameSize: { max: 64 },
          times: { min: 1 },
        }

  waiting-acks-take-only-the-room-that-is-left:
    says: However many Acks wait, they neither push a frame over the MTU nor cost its packet.
    level: must
    source: [ndnlpv2#features, nfd-source#daemon/face/lp-reliability.cpp]
    needs: cache
    faces: { A: { transport: udp, mtu: 1000, reliability: true } }
    sweep: { size: [800, 930, 1500] }
    margin: 400ms
    routes: { /p: B }
    steps:
      - C sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, size: $size, as: answer }
      - C gets: answer
      # The cache answers at once, while the Acks for the fragments still wait.
      - A sends: { interest: /p/1, sequence: 100, txSequence: 7, fragments: { count: 24 } }
      - A gets: { packet: answer, frameSize: { max: 1000 } }

  interest-that-is-sent-again-counts-once:
    says: An Interest counts once as sent, though the link repeats it and gives it up.
    level: nfd
    source: nfd-source#daemon/face/link-service.cpp
    faces: { B: { transport: udp, reliability: true, frames: true } }
    margin: 400ms
    routes: { /p: B }
    steps:
      # A measured round trip shortens the timeout.
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1, txSequence: { save: sent } }
      - B sends: { idle: true, acks: [$sent] }
      - A sends: { interest: /p/2 }
      - repeat: { times: 4, steps: [B gets: { interest: /p/2, within: 1s }] }
      - wait: { past: 500ms }
      - A reads: { dataset: faces/query, filter: { faceId: $B }, has: { nOutInterests: 2 } }

  timeout-follows-the-round-trip:
    says: >-
      After a prompt Ack, a lost frame is sent again sooner than the first timeout of a second. When
      it is given up, its fragmented Interest does no harm.
    level: nfd
    source: nfd-source#daemon/face/lp-reliability.cpp
    needs: private
    faces: { B: { transport: udp, reliability: true, mtu: 200, frames: true } }
    routes: { /p: B }
    margin: 200ms
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1, txSequence: { save: first } }
      - B sends: { idle: true, acks: $first }
      - A sends: { interest: /p/2, size: 200 }
      - B gets: [{ fragment: 0 }, { fragment: 1 }]
      - wait: 750ms
      - B collects: { fragment: 0, times: { min: 1, max: 3 } }
      - wait: 1200ms
      - B collects: { fragment: { max: 1 }, times: { min: 1, max: 5 } }

  each-frame-has-its-own-timeout:
    says: A later frame with a shorter timeout is sent again before an older one.
    level: nfd
    source: nfd-source#daemon/face/lp-reliability.cpp
    faces: { B: { transport: udp, reliability: true } }
    routes: { /p: B }
    margin: 200ms
    steps:
      - A sends: [{ interest: /p/1 }, { interest: /p/2 }]
      - B gets: { interest: /p/1, txSequence: { save: first } }
      - B gets: { interest: /p/2, txSequence: { save: second } }
      - B sends: { idle: true, acks: $second }
      - A sends: { interest: /p/3 }
      - B gets: { interest: /p/3 }
      - B gets: { interest: /p/3, within: 600ms, txSequence: { save: third } }
      - B sends: { idle: true, acks: [$first, $third] }

  fragments-fit-without-congestion-marking:
    says: Where no room is kept for a CongestionMark, frames still leave room for TxSequence.
    level: nfd
    source: [devguide#ndnlp, nfd-source#daemon/face/generic-link-service.cpp]
    faces: { B: { transport: udp, reliability: true, mtu: 500 } }
    routes: { /p: B }
    sweep: { size: { from: 468, to: 500, step: 4 } }
    margin: 500ms
    steps:
      - A commands: { command: faces/update, faceId: $B, flags: 0, mask: 4 }
      - A sends: { interest: /p/1, size: $size, as: ask }
      - B gets: { packet: ask, frameSize: { max: 500 } }

  reliability-works-over-a-stream:
    says: A TCP face with reliability numbers its frames, and acknowledges those that it gets.
    level: nfd
    source: nfd-source#daemon/face/generic-link-service.cpp
    faces: { B: { transport: tcp, reliability: true, frames: true } }
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1, size: 8000, as: ask }
      - B gets: { packet: ask, sequence: present, txSequence: { save: sent } }
      - B sends: { data: $ask, sequence: 5, txSequence: 9, acks: [$sent] }
      - A gets: { data: $ask }
      - B gets: { idle: true, acks: [9], within: 100ms }

  reliability-can-be-switched-off-again:
    says: Once reliability is switched off, frames are neither numbered nor acknowledged.
    level: nfd
    source: [nfd-mgmt#FaceMgmt, nfd-source#daemon/face/lp-reliability.cpp]
    faces: { B: { transport: udp, reliability: true, frames: true } }
    routes: { /p: B }
    steps:
      - A commands: { command: faces/update, faceId: $B, flags: 0, mask: 2 }
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1, sequence: absent, txSequence: absent }
      - B sends: { data: /p/1, sequence: 5, txSequence: 9 }
      - A gets: { data: /p/1 }
      - wait: { past: 5ms }
      - B gets: nothing

  acks-for-nothing-are-passed-over:
    says: An Ack for an unknown frame, or a second one, does not keep the next Ack from counting.
    level: must
    source: nfd-source#daemon/face/lp-reliability.cpp
    faces: { B: { transport: udp, reliability: true, frames: true } }
    routes: { /p: B }
    margin: 500ms
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1, txSequence: { save: first } }
      - A sends: { interest: /p/2 }
      - B gets: { interest: /p/2, txSequence: { save: second } }
      - B sends: { idle: true, acks: [999999, $first, $first, $second] }
      - wait: { past: 1s }
      - B gets: nothing

  frame-without-a-sequence-is-no-repeat:
    says: On a reliable link, frames with a TxSequence and no Sequence are each taken and acknowledged.
    level: nfd
    source: nfd-source#daemon/face/lp-reliability.cpp
    faces: { U: { transport: udp, reliability: true, frames: true } }
    routes: { /p: B }
    steps:
      - U sends: { interest: /p/1, txSequence: 7 }
      - B gets: { interest: /p/1 }
      - U gets: { idle: true, acks: [7], within: 100ms }
      - U sends: { interest: /p/2, txSequence: 8 }
      - B gets: { interest: /p/2 }
      - U gets: { idle: true, acks: [8], within: 100ms }

  stream-gives-up-an-unacknowledged-interest:
    says: Over TCP too, an Interest that is never acknowledged is sent four times, and the face goes on.
    level: nfd
    source: nfd-source#daemon/face/lp-reliability.cpp
    faces: { B: { transport: tcp, reliability: true, frames: true } }
    routes: { /p: B }
    margin: 500ms
    steps:
      - A sends: { interest: /p/1, lifetime: 10s }
      - wait: { past: 4s }
      - B collects: { interest: /p/1, times: 4 }
      - B sends: { data: /p/1 }
      - A gets: { data: /p/1 }
