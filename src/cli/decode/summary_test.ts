import assert from "node:assert/strict";
import { datagram, ip, list, octets, pcap, SYN, tcp, udp } from "../../dissect/testing.ts";
import { Fragmenter, LpPacket } from "../../ndn/lp/mod.ts";
import { Data, Interest } from "../../ndn/packet/mod.ts";
import { ListSummary } from "./summary.ts";

const ASK = new Interest({ name: "/a", nonce: 1 }).encode();
const data = (fill) => new Data({ name: "/a", content: new Uint8Array(400).fill(fill) }).encode();
const DATA = data(7);
const cut = (wire) =>
  new Fragmenter(300).fragment(new LpPacket({ fragment: wire })).map((part) => udp(part.encode()));
const [FIRST] = cut(DATA);
const OPEN = tcp(0, "", { flags: SYN });

function verdictOf(frames, file?) {
  const summary = new ListSummary(false);
  for (const entry of list(pcap(frames, file)).entries) summary.add(entry);
  return [summary.isInconclusive, summary.describe().valid];
}

Deno.test("a capture is not valid if most of its NDN traffic went unchecked", () => {
  const captures = {
    "NDNLPv2 fragments": [[FIRST]],
    "and an Interest": [[udp(ASK), FIRST]],
    "IP fragments": [[udp(ASK), ip(17, datagram(DATA).subarray(0, 200), {}, [1, 0, 1])]],
    "snap length": [[udp(DATA)], { snapLength: 96 }],
    "snap length that spares Interests": [[udp(ASK), udp(DATA)], { snapLength: 96 }],
    "snap length in TCP": [[OPEN, tcp(1, octets(ASK, DATA))], { snapLength: 96 }],
    "TCP gap": [[OPEN, tcp(1, ASK), tcp(5000, ASK)]],
    "IDLE packet and half a packet": [[OPEN, tcp(1, octets("6400", DATA.subarray(0, 99)))]],
    "a stream never in step": [[udp(ASK), tcp(9, new Uint8Array(20_000))]],
    "fragments that do not fit": [[udp(DATA), udp(DATA), FIRST, [900, cut(data(8))[1]]]],
  };
  for (const [name, capture] of Object.entries(captures)) {
    assert.deepEqual(verdictOf(...capture), [true, undefined], name);
  }
});

Deno.test("its edges, a small loss and other traffic leave a capture valid", () => {
  const captures = {
    "edges": [tcp(9, octets(DATA.subarray(30), ASK, ASK, DATA.subarray(0, 300)))],
    "loss": [FIRST, udp(DATA)],
    "other traffic": [udp(ASK), udp(new Uint8Array(900))],
    "only IDLE packets": [udp("6400")],
  };
  for (const [name, frames] of Object.entries(captures)) {
    assert.deepEqual(verdictOf(frames), [false, true], name);
  }
});
