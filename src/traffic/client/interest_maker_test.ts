import assert from "node:assert/strict";
import { LpPacket } from "../../ndn/lp/mod.ts";
import { digestSha256, Interest } from "../../ndn/packet/mod.ts";
import { Random } from "../load/random.ts";
import type { ClientPattern } from "../model.ts";
import { clientPattern } from "../testing.ts";
import { excludeEntries } from "./exclude.ts";
import { InterestMaker } from "./interest_maker.ts";
import { makeKeys } from "./names.ts";

function decode(frame: Uint8Array) {
  return LpPacket.decode(frame.slice()).networkPacket({ format02: true }) as Interest;
}

function make(fields: Partial<ClientPattern>, key = 0) {
  return new InterestMaker(clientPattern(fields), 1).make(key, 1, -2).frame;
}

Deno.test("an Interest has the octets that the packet format gives it", () => {
  const frame = make({ mustBeFresh: true, lifetime: 1000, hopLimit: 3 }, 258);
  assert.equal(
    frame.toHex(),
    "0518" + "07070801743a020102" + "1200" + "0a04fffffffe0c0203e8220103",
  );
});

Deno.test("a stamped template equals a freshly encoded Interest as numbers change width", () => {
  const shapes: Partial<ClientPattern>[] = [
    {},
    { sequence: { first: 7, decimal: true }, randomBytes: 5, routes: 1000 },
    { randomBytes: 300, nameLength: 400, nextHopFaceId: 300 },
    { sequence: undefined, randomBytes: 1, parameters: Uint8Array.of(1, 2) },
    { nameLength: 253, parameters: Uint8Array.of(1), selectors: { childSelector: 1 }, scope: 1 },
  ];
  for (const shape of shapes) {
    const maker = new InterestMaker(clientPattern(shape), 1);
    for (
      const key of [0, 1, 2, 3, 255, 256, 999, 65_535, 65_536, 2 ** 32 - 1, 2 ** 32, 2 ** 40, 5]
    ) {
      const { frame, nameStart, nameEnd } = maker.make(key, 1, key + 1 | 0);
      const interest = decode(frame);
      assert.ok(maker.names.make(key).isPrefixOf(interest.name), `${interest.name}`);
      assert.equal(frame.subarray(nameStart, nameEnd).toHex(), interest.name.value.toHex());
      assert.equal(interest.nonce, key + 1 >>> 0);
      assert.ok(nameEnd - nameStart <= maker.largest.nameEnd - maker.largest.nameStart + 1);
    }
  }
});

Deno.test("names are padded to their length", () => {
  for (const nameLength of [8, 9, 23, 24, 40, 300, 4000]) {
    assert.equal(decode(make({ nameLength })).name.value.length, nameLength);
  }
});

Deno.test("a sequence number keeps all 64 bits", () => {
  const sequence = { first: 2n ** 64n - 2n, decimal: false };
  assert.equal(`${decode(make({ sequence }, 1)).name}`, "/t/seq=18446744073709551615");
  assert.equal(`${decode(make({ sequence }, 2)).name}`, "/t/seq=0");
});

Deno.test("signed Interests verify, and their times increase", () => {
  const maker = new InterestMaker(clientPattern({ signing: { kind: "digest" } }), 1);
  const [first, second] = [0, 1].map((key) => decode(maker.make(key, key, key).frame));
  assert.ok(digestSha256.verify(first!) && digestSha256.verify(second!));
  assert.ok(first!.signatureInfo!.time! < second!.signatureInfo!.time!);
});

Deno.test("an Interest that is signed in place verifies, whatever its size and header", () => {
  const sequence = { first: 254, decimal: false };
  for (const fields of [{}, { parameters: new Uint8Array(2000) }, { nextHopFaceId: 7 }]) {
    const pattern = clientPattern({ ...fields, sequence, signing: { kind: "digest" } });
    const maker = new InterestMaker(pattern, 1);
    const nonces = new Set();
    for (const key of [0, 1, 2, 3]) {
      const { frame, packetStart } = maker.make(key, key, key);
      const interest = Interest.decode(frame.slice(packetStart));
      assert.ok(digestSha256.verify(interest));
      assert.equal(`${interest.name.prefix(-1)}`, `/t/seq=${254 + key}`);
      assert.ok(Math.abs(Number(interest.signatureInfo!.time) - Date.now()) < 60_000);
      nonces.add(interest.signatureInfo!.nonce!.toHex());
    }
    assert.equal(nonces.size, 4);
  }
});

Deno.test("with Selectors, MustBeFresh stands in its old place", () => {
  const interest = decode(make({ mustBeFresh: true, selectors: { minSuffixComponents: 2 } }));
  assert.deepEqual([interest.mustBeFresh, interest.selectors?.mustBeFresh], [false, true]);
});

Deno.test("excluded ranges are joined into one Exclude", () => {
  const exclude = (...ranges: { from?: string; to?: string }[]) =>
    excludeEntries(ranges, 0, 0).join(" ");
  assert.equal(exclude({ to: "b" }), "any b");
  assert.equal(exclude({ from: "b" }), "b any");
  assert.equal(exclude({ from: "d", to: "b" }), "b any d");
  assert.equal(exclude({ from: "x" }, { to: "b" }), "any b x any");
  assert.equal(exclude({ from: "a", to: "c" }, { from: "b", to: "d" }), "a any b any c any d");
  assert.equal(exclude({ from: "b" }, { to: "b" }), "any b any b%00 any");
});

Deno.test("keys count in turns, go round a population, and repeat as often as asked", () => {
  const keys = (fields: Partial<ClientPattern>, length: number, index = 0, count = 1) =>
    Array.from({ length }, makeKeys(clientPattern(fields), { index, count }, new Random(1)));
  assert.deepEqual(keys({}, 3, 1, 4), [1, 5, 9]);
  assert.deepEqual(keys({ population: 3 }, 5), [0, 1, 2, 0, 1]);
  const different = new Set(keys({ repeatPercent: 25 }, 10_000)).size;
  assert.ok(Math.abs(different - 7500) < 150, `${different}`);
});
