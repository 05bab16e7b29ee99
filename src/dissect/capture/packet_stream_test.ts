import assert from "node:assert/strict";
import { constants, deflateRawSync } from "node:zlib";
import * as fc from "fast-check";
import { LpPacket } from "../../ndn/lp/mod.ts";
import { Data, Interest, sha256 } from "../../ndn/packet/mod.ts";
import { toBytes } from "../../ndn/tlv/mod.ts";
import { FIN, list, octets, pcap, RST, SYN, tcp, webSocketFrame } from "../testing.ts";

const A = new Interest({ name: "/a", nonce: 1 }).encode();
const REQUEST = toBytes("GET / HTTP/1.1\r\nUpgrade: WebSocket\r\n\r\n");
const linesOf = (frames) => list(pcap(frames)).lines;
const syn = (path = {}) => tcp(0, "", { ...path, flags: SYN });

function noise(size, seed) {
  const blocks = Array.from({ length: size / 32 + 1 }, (_, at) => sha256(toBytes(`${seed} ${at}`)));
  return octets(...blocks).subarray(0, size);
}

const streams = fc.record({
  sizes: fc.array(fc.nat(900), { minLength: 4, maxLength: 12 }),
  cuts: fc.array(fc.integer({ min: 1, max: 700 }), { minLength: 3, maxLength: 9 }),
  framing: fc.constantFrom("bare", "masked", "unmasked"),
  start: fc.constantFrom(1, 2 ** 32 - 500, 2 ** 31 - 500),
  port: fc.constantFrom(6363, 7777),
  isIpv6: fc.boolean(),
});

/** The packets of a stream with their places in it, and its segments. */
function build({ sizes, cuts, framing, start, port, isIpv6 }, broken?) {
  const path = { ports: [40000, port], isIpv6 };
  let end = framing === "bare" ? 0 : REQUEST.length;
  const packets = sizes.map((size, index) => {
    const packet = size % 3 === 0
      ? new Interest({ name: `/${index}`, nonce: size })
      : new Data({ name: `/${index}`, content: noise(size, index) });
    const plain = size % 2 ? packet.encode() : LpPacket.wrap(packet, { sequence: 1 }).encode();
    const wire = index === broken?.index ? octets(broken.hex) : plain;
    const bytes = framing === "bare" ? wire : webSocketFrame(0x82, wire, framing === "masked");
    const line = index === broken?.index ? broken.line : `${packet.constructor.name} /${index}`;
    return { line, bytes, start: end, end: end += bytes.length };
  });
  const all = octets(framing === "bare" ? "" : REQUEST, ...packets.map(({ bytes }) => bytes));
  const slice = (from, to) => tcp(start + from, all.subarray(from, to), path);
  const segments = [];
  for (let from = 0; from < all.length;) {
    const to = Math.min(
      all.length,
      from + Math.max(9 * (from % 2), cuts[segments.length % cuts.length]),
    );
    segments.push({ from, to, frame: slice(from, to) });
    from = to;
  }
  return { packets, segments, slice, opening: tcp(start - 1, "", { ...path, flags: SYN }) };
}

const BROKEN = [
  { hex: "0509070308016112002100", line: "invalid out-of-order" },
  { hex: "050b07030801610a0901020304", line: "invalid truncated" },
];

Deno.test("a stream gives each packet once, however it is cut, reordered and repeated", () => {
  const order = fc.array(fc.nat(5), { minLength: 7 });
  fc.assert(
    fc.property(streams, order, fc.constantFrom(...BROKEN), (stream, order, broken) => {
      const { packets, segments, slice, opening } = build(stream, { ...broken, index: 2 });
      const frames = segments.flatMap(({ from, to, frame }, at) => {
        const delay = order[at % order.length];
        const again = delay === 0 ? [[at + 3, slice(Math.max(0, from - 5), to + 5)]] : [];
        return [[at + delay, frame], ...again];
      }).sort(([a], [b]) => a - b).map(([, frame]) => frame);
      assert.deepEqual(linesOf([opening, ...frames]), packets.map(({ line }) => line));
    }),
    { seed: 1, numRuns: 150 },
  );
});

Deno.test("a late start and lost segments cost only their packets, and blame nobody", () => {
  fc.assert(
    fc.property(streams, fc.nat(3), fc.nat(), (stream, first, pick) => {
      const { packets, segments } = build(stream);
      const lost = segments[pick % segments.length];
      const kept = segments.slice(first).filter((segment) => segment !== lost);
      const whole = packets.filter(({ start, end }) =>
        start >= kept[0]?.from && (end <= lost.from || start >= lost.to)
      ).map(({ line }) => line);
      const lines = linesOf(kept.map(({ frame }) => frame));
      assert.deepEqual(lines.filter((line) => line.startsWith("invalid")), []);
      assert.deepEqual(whole.filter((line) => !lines.includes(line)), []);
    }),
    { seed: 2, numRuns: 300 },
  );
});

Deno.test("an invalid packet is found in a stream that is met in the middle", () => {
  for (
    const { hex, line } of [...BROKEN, { hex: "05060a0401020304", line: "invalid missing-element" }]
  ) {
    assert.deepEqual(linesOf([tcp(9, hex)]), [line]);
    assert.deepEqual(linesOf([tcp(9, octets("6e6e", A, hex, A))]), [
      "mid-stream",
      "Interest /a",
      line,
      "Interest /a",
    ]);
  }
});

Deno.test("invalid packets in a row are not passed over, nor taken for the packet inside", () => {
  const wrapped = octets("6414", "fd029a010a", "500d", A);
  assert.deepEqual(
    linesOf([tcp(9, octets(wrapped, wrapped))]),
    Array(2).fill("invalid unknown-critical"),
  );
  const nameless = "05060a0401020304";
  assert.deepEqual(linesOf([tcp(9, octets(A, nameless, nameless, A))]), [
    "Interest /a",
    ...Array(2).fill("invalid missing-element"),
    "Interest /a",
  ]);
});

Deno.test("packets inside a packet whose start is missing do not get the sender blamed", () => {
  const inner = new Data({ name: "/inner", content: noise(200, 0) }).encode();
  const outer = new Data({ name: "/b", content: octets(inner, inner.subarray(0, 90)) }).encode();
  const rest = Array(30).fill(A);
  const lines = linesOf([tcp(9, octets(outer.subarray(6), ...rest))]);
  assert.deepEqual(lines, ["mid-stream", "Data /inner", "mid-stream", ...rest.fill("Interest /a")]);
});

Deno.test("the sender is blamed for a stream that it breaks, and not for the capture's end", () => {
  const half = A.subarray(0, 9);
  assert.deepEqual(linesOf([syn(), tcp(1, half)]), ["unfinished"]);
  assert.deepEqual(linesOf([syn(), tcp(1, half, { flags: FIN })]), ["invalid truncated"]);
  assert.deepEqual(linesOf([syn(), tcp(1, octets("06fe7fffffff", A))])[0], "invalid too-large");
  assert.deepEqual(linesOf([syn(), tcp(1, octets(A, "ffff", A))]), [
    "Interest /a",
    "invalid unexpected-type",
    "Interest /a",
  ]);
});

Deno.test("the same ports carry a new connection, and a repeat after the close is none", () => {
  const first = [syn(), tcp(1, A, { flags: FIN }), tcp(1, A, { flags: FIN })];
  const lines = linesOf([...first, tcp(5, "", { flags: SYN }), tcp(6, A)]);
  assert.deepEqual(lines, ["Interest /a", "Interest /a"]);
  assert.equal(linesOf([tcp(1 + A.length, A), tcp(1, A), tcp(1, A)]).length, 2);
});

Deno.test("an answer that the capture lost is not held against the producer", () => {
  const reply = { isBack: true };
  const { lines, interests } = list(pcap([
    tcp(0, "", { ...reply, flags: SYN }),
    tcp(1, A, { ack: 1 }),
    tcp(1 + A.length, "", { ack: 60 }),
  ]));
  assert.deepEqual([lines, interests.answerMayBeMissing], [["Interest /a", "lost-segments"], 1]);
});

Deno.test("WebSocket messages are joined around pings, and decompressed", () => {
  const deflate = (dictionary?) =>
    deflateRawSync(A, { finishFlush: constants.Z_SYNC_FLUSH, dictionary }).subarray(0, -4);
  const frames = [
    webSocketFrame(0x02, A.subarray(0, 5), true),
    webSocketFrame(0x89, octets("00"), true),
    webSocketFrame(0x80, A.subarray(5), true),
    webSocketFrame(0xc2, deflate()),
    webSocketFrame(0xc2, deflate(A)),
  ];
  assert.deepEqual(linesOf([tcp(1, octets(REQUEST, ...frames))]), Array(3).fill("Interest /a"));
});

Deno.test("streams of other protocols give nothing", () => {
  const path = { ports: [40000, 443] };
  const body = octets(toBytes("HTTP/1.1 200 OK\r\n\r\n"), A);
  assert.deepEqual(linesOf([syn(path), tcp(1, body, path)]), []);
  assert.deepEqual(linesOf([tcp(1, noise(60_000, 1), path)]), []);
  assert.deepEqual(linesOf([syn(), tcp(1, noise(60_000, 2))]), ["not-ndn"]);
});

Deno.test("the text in a reset is no part of the stream", () => {
  const frames = [
    tcp(0, "", { flags: SYN }),
    tcp(1, "05050703080161"),
    tcp(8, new TextEncoder().encode("Policy action"), { flags: RST }),
  ];
  assert.deepEqual(list(pcap(frames)).lines, ["Interest /a"]);
});
