import assert from "node:assert/strict";
import { crc32 } from "node:zlib";
import * as fc from "fast-check";
import { InputError } from "../../input/mod.ts";
import { Fragmenter, LpPacket, Nack } from "../../ndn/lp/mod.ts";
import { Data, Interest } from "../../ndn/packet/mod.ts";
import { encodeCapture } from "../../reports/capture.ts";
import { internetChecksum } from "./ip.ts";
import { datagram, ethernet, hex, ip, list, octets, pcap, tcp, udp } from "../testing.ts";

const interest = (name, fields = {}) => new Interest({ name, nonce: 1, ...fields }).encode();
const data = (name, size = 1) => new Data({ name, content: new Uint8Array(size).fill(7) }).encode();
const A = interest("/a");
const OUT_OF_ORDER = "0509070308016112002100";
const back = { isBack: true };
const linesOf = (frames, file?, options?) => list(pcap(frames, file), options).lines;

Deno.test("every link type gives its packet", () => {
  const [v4, v6] = [udp(A).subarray(14), udp(A, { isIpv6: true }).subarray(14)];
  const long = ethernet("8624", interest("/a", { forwardingHint: ["/" + "h".repeat(60)] }));
  const frames = [
    [1, udp(A)],
    [1, octets(udp(A), "0000000000")],
    [1, ethernet("88a8", octets("0001", "8100", "0002", "86dd", v6))],
    [1, ethernet("8624", octets(A, new Uint8Array(46 - A.length).fill(9)))],
    [1, octets(long, octets(hex(crc32(long), 4)).reverse())],
    [0, octets("02000000", v4)],
    [0, octets("1e000000", v6)],
    [108, octets("00000002", v4)],
    [101, v6],
    [113, octets("000000010006", "0200000000010000", "8624", A)],
    [276, octets("0800", "000000000001000100060200000000010000", v4)],
    [9, octets("00770077", A)],
  ];
  for (const [linkType, frame] of frames) {
    assert.deepEqual(linesOf([frame], { linkType }), ["Interest /a"], frame.toHex());
  }
  assert.deepEqual(linesOf([udp(A)], { linkType: 127 }), ["link-type"]);
});

Deno.test("our own pcapng is read with its faces and times, in any number of sections", () => {
  const traced = (time, face, direction, wire) => (
    { time, face, direction, summary: "", hex: wire.toHex() }
  );
  const file = encodeCapture([
    traced(1, "A", "sent", A),
    traced(2, "B", "received", A),
    traced(4, "B", "sent", data("/a")),
    traced(8.5, "A", "received", data("/a")),
  ]);
  const { entries, interests } = list(octets(file, file));
  assert.deepEqual(
    entries.slice(0, 4).map(({ at, roundTrips }) => [at.interface, at.time, roundTrips]),
    [["A", 0, undefined], ["B", 1, undefined], ["B", 3, [2]], ["A", 7.5, [7.5]]],
  );
  assert.equal(interests.answered, 4);
});

Deno.test("a big-endian pcapng in nanoseconds, with simple and unknown blocks", () => {
  const block = (type, ...parts) => {
    const body = octets(...parts);
    const length = hex(12 + Math.ceil(body.length / 4) * 4, 4);
    return octets(hex(type, 4), length, body, new Uint8Array(-body.length & 3), length);
  };
  const [frame, size] = [udp(A), hex(udp(A).length, 4)];
  const { entries } = list(octets(
    block(0x0a0d0d0a, "1a2b3c4d00010000ffffffffffffffff"),
    block(1, "0001000000000000", "0009000109000000"),
    block(6, hex(0, 4), "18000000ffffffff", size, size, frame),
    block(0xbad, "00"),
    block(6, hex(0, 4), "18000001000005db", size, size, frame),
    block(3, size, frame),
  ));
  assert.deepEqual(entries.map(({ at }) => at.time), [0, 0.0015, 0.0015]);
});

Deno.test("other traffic is never called invalid, and NDN is found on any port", () => {
  const [dns, odd] = [{ ports: [40000, 53] }, { ports: [40000, 7777] }];
  const frames = [
    udp("050b01000001000000000000", dns),
    ethernet("0806", "0001080006040001"),
    udp(new TextEncoder().encode("data, or not")),
    udp(OUT_OF_ORDER, odd),
    udp(A, odd),
  ];
  assert.deepEqual(linesOf(frames), ["not-ndn", "invalid out-of-order", "Interest /a"]);
  const nameless = [udp("05060a0401020304", odd)];
  assert.deepEqual(linesOf(nameless), []);
  assert.deepEqual(linesOf(nameless, {}, { ports: [7777] }), ["invalid missing-element"]);
});

Deno.test("a datagram that holds too much or too little is invalid", () => {
  assert.deepEqual(
    linesOf([udp(octets(A, A)), udp(A.subarray(0, -1)), ethernet("8624", octets(A, "ff"))]),
    ["invalid trailing-bytes", "invalid truncated", "invalid trailing-bytes"],
  );
});

Deno.test("no snap length makes a valid packet invalid, or hides a fault before the cut", () => {
  const nack = new Nack(Interest.decode(A), 150).encode();
  const signed = interest("/a/b", { applicationParameters: "hello", lifetime: 300 });
  for (const wire of [data("/a/b", 300), nack, signed]) {
    for (const frame of [udp(wire), tcp(1, wire), ethernet("8624", wire)]) {
      for (let snapLength = 1; snapLength < frame.length; snapLength++) {
        const { entries } = list(pcap([frame], { snapLength }));
        assert(entries.every(({ unchecked }) => unchecked), `${snapLength} ${frame.toHex()}`);
      }
    }
  }
  const broken = udp("050f0703080161120021000a0401020304");
  assert.deepEqual(linesOf([broken], { snapLength: broken.length - 3 }), ["invalid out-of-order"]);
  const cut = list(pcap([udp(A), udp(data("/a", 500), back)], { snapLength: 96 }));
  assert.deepEqual([cut.lines, cut.interests.answered], [["Interest /a", "snap-length"], 1]);
});

Deno.test("IP fragments join in any order, and the first alone still answers", () => {
  for (const isIpv6 of [false, true]) {
    const path = { isIpv6, isBack: true };
    const pieces = (name, id) =>
      [0, 800, 1600].map((offset) => {
        const body = datagram(data(name, 2000), path).subarray(offset, offset + 800);
        return ip(17, body, path, [id, offset, Number(offset < 1600)]);
      });
    const [a, b] = [pieces("/a", 1), pieces("/b", 2)];
    assert.deepEqual(linesOf([a[2], b[0], a[0], a[0], b[1], b[2], a[1]]), ["Data /b", "Data /a"]);
    assert.deepEqual(linesOf([a[0], ...pieces("/c", 1)]), ["ip-fragments", "Data /c"]);
    const { lines, interests } = list(pcap([udp(A, { isIpv6 }), a[0]]));
    assert.deepEqual([lines, interests.answered], [["Interest /a", "ip-fragments"], 1]);
  }
});

Deno.test("IP fragments of two packets with one identification are not mixed", () => {
  const pieces = (name, size, hasChecksum) => {
    const body = datagram(data(name, size));
    const header = octets("0a0000010a0000020011", hex(body.length, 2));
    if (hasChecksum) body.writeUint16BE(internetChecksum(octets(header, body)), 6);
    return [0, 800, 1600].map((offset) =>
      ip(17, body.subarray(offset, offset + 800), {}, [1, offset, Number(offset < 1600)])
    );
  };
  for (const [hasChecksum, time] of [[true, 5], [false, 2000]]) {
    const [a, b] = [pieces("/old", 2100, hasChecksum), pieces("/b", 2000, hasChecksum)];
    const later = (frames) => frames.map((frame) => [time, frame]);
    for (const left of [[a[1]], [a[2]], [a[1], a[2]]]) {
      assert.deepEqual(linesOf([...left, ...later(b)]), ["Data /b"]);
    }
    assert.deepEqual(linesOf([a[1], a[0], ...later([b[2]])]), ["ip-fragments"]);
    assert.deepEqual(linesOf(later(b.toReversed())), ["Data /b"]);
  }
});

Deno.test("NDNLPv2 fragments join for each sender, and the whole is checked", () => {
  const pieces = (wire) =>
    new Fragmenter(300).fragment(new LpPacket({ fragment: wire })).map((part) => part.encode());
  const whole = (frames) => linesOf(frames).filter((line) => !line.startsWith("fragment"));
  const [a, b] = [pieces(data("/a", 400)), pieces(data("/b", 400))];
  assert.deepEqual(whole([udp(a[1]), udp(b[0], back), udp(a[0])]), ["Data /a", "lp-fragments"]);
  const broken = octets(data("/a", 400));
  broken[4] = 9;
  assert.deepEqual(whole(pieces(broken).map((part) => udp(part))), ["invalid missing-element"]);
});

Deno.test("an Interest is answered only by what comes back on its link, in time", () => {
  const nack = (name, nonce) => new Nack(new Interest({ name, nonce }), 150).encode();
  const ask = (...given) => [0, udp(interest(...given))];
  const { interests, entries } = list(pcap([
    ask("/prefix", { canBePrefix: true }),
    ask(Data.decode(data("/digest")).fullName),
    ask(Data.decode(data("/other-digest", 2)).fullName),
    ...["/exact", "/same-way", "/other-link", "/nacked", "/other-nonce"].map((name) => ask(name)),
    ask("/late", { lifetime: 5 }),
    [0, ethernet("8624", interest("/group"), "01005e0017aa")],
    [7, udp(data("/prefix/1"), back)],
    ...["/digest", "/other-digest", "/exact/1", "/late"].map((name) => [9, udp(data(name), back)]),
    [9, udp(data("/same-way"))],
    [9, udp(data("/other-link"), { isBack: true, ports: [40001, 6363] })],
    [9, udp(nack("/nacked", 1), back)],
    [9, udp(nack("/other-nonce", 2), back)],
    [12, ethernet("8624", data("/group"), "01005e0017aa", "020000000009")],
  ]));
  assert.deepEqual(entries.flatMap(({ roundTrips }) => roundTrips ?? []), [7, 9, 12]);
  assert.deepEqual(interests, {
    answered: 3,
    nacked: 1,
    unanswered: 6,
    pendingAtEnd: 5,
    answerMayBeMissing: 0,
  });
});

Deno.test("Interests that are forgotten on the way are still counted", () => {
  const frames = Array.from({ length: 900 }, (_, at) => udp(interest(`/${at}`, { lifetime: 10 })));
  const { unanswered, pendingAtEnd } = list(pcap(frames)).interests;
  assert.deepEqual([unanswered, pendingAtEnd], [900, 11]);
});

Deno.test("a damaged file gives an InputError or a list, and never another error", () => {
  const files = [
    pcap([udp(A), tcp(1, data("/a"), { isIpv6: true }), ip(17, datagram(A), {}, [1, 0, 1])]),
    encodeCapture([{ time: 0, face: "A", direction: "sent", summary: "", hex: A.toHex() }]),
  ];
  assert.throws(() => list(files[0].subarray(0, -1)), /cut short after frame 2/);
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(fc.constantFrom(...files), changes, (original, changes) => {
      const file = octets(original);
      for (const [at, octet] of changes) file[12 + at % (file.length - 12)] = octet;
      try {
        list(file);
      } catch (error) {
        assert(error instanceof InputError, error);
      }
    }),
    { seed: 3, numRuns: 1500 },
  );
});
