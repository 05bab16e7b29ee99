import assert from "node:assert/strict";
import { DatagramReader, decodeFrame, encodeDatagram, encodeFrame, hostHex } from "./frames.ts";

const at = (host, port) => ({ host: hostHex(host), port });
const hexOf = (octets) => Uint8Array.from(octets).toHex();

Deno.test("addresses are read in each of their forms", () => {
  assert.equal(hostHex("198.18.0.1"), "c6120001");
  assert.equal(hostHex("ff02::1234"), "ff020000000000000000000000001234");
  assert.equal(hostHex("::1"), "00000000000000000000000000000001");
  assert.equal(hostHex("1:2:3:4:5:6:7:8"), "00010002000300040005000600070008");
});

Deno.test("a short frame is padded to 60 octets", () => {
  const frame = { destination: "01005e0017aa", source: "020000000002", type: 0x8624 };
  const wire = encodeFrame({ ...frame, payload: Uint8Array.of(0x64, 0) });
  assert.equal(hexOf(wire), `01005e0017aa02000000000286246400${"00".repeat(44)}`);
  assert.deepEqual({ ...decodeFrame(wire), payload: undefined }, { ...frame, payload: undefined });
});

Deno.test("the checksums of a datagram add up to all ones", () => {
  const sum = (hex) =>
    hex.padEnd(hex.length + hex.length % 4, "0").match(/..../g)
      .reduce((total, word) => total + parseInt(word, 16), 0) % 0xffff;
  const payload = Uint8Array.of(1, 2, 3);
  const [source, destination] = [at("198.18.0.2", 6363), at("224.0.23.170", 56363)];
  const packet = hexOf(encodeDatagram({ source, destination, payload }).payload);
  assert.equal(sum(packet.slice(0, 40)), 0);
  assert.equal(sum(`${source.host}${destination.host}0011000b${packet.slice(40)}`), 0);
  assert.notEqual(sum(packet.slice(40)), 0);
});

Deno.test("a datagram is read from its fragments, and not from a part of them", () => {
  const [source, destination] = [at("198.18.0.1", 1), at("198.18.0.2", 2)];
  const payload = Uint8Array.from({ length: 16 }, (_, index) => index);
  const whole = encodeDatagram({ source, destination, payload });
  const fragment = (start, end) => {
    const packet = Uint8Array.of(...whole.payload.slice(0, 20), ...whole.payload.slice(start, end));
    packet.set([0, packet.length, 0, 0, end < 44 ? 0x20 : 0, (start - 20) / 8], 2);
    return { type: whole.type, payload: packet };
  };
  const reader = new DatagramReader();
  assert.equal(reader.read(fragment(20, 36)), undefined);
  const datagram = reader.read(fragment(36, 44));
  assert.deepEqual([datagram.source, datagram.destination], [source, destination]);
  assert.equal(hexOf(datagram.payload), hexOf(payload));
  reader.read(fragment(20, 28));
  assert.equal(reader.read(fragment(36, 44)), undefined);
});
