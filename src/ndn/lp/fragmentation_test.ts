import assert from "node:assert/strict";
import * as fc from "fast-check";
import { MAX_UINT64 } from "../tlv/mod.ts";
import { Fragmenter, LpPacket, Reassembler } from "./mod.ts";
import { chooser } from "./testing.ts";

const piece = (first: number, fragIndex: number, fragCount = 2, size = 10) =>
  new LpPacket({
    sequence: first + fragIndex,
    fragIndex,
    fragCount,
    fragment: new Uint8Array(size),
  });

Deno.test("fragments fit the MTU, and reassemble in any order despite duplicates", async () => {
  const sizes = fc.record({ size: fc.integer({ min: 1, max: 3000 }), mtu: fc.nat(400) });
  const start = fc.constantFrom(0n, 2n ** 53n - 2n, MAX_UINT64 - 1n);
  await fc.assert(
    fc.property(sizes, start, fc.nat().map(chooser), ({ size, mtu }, sequence, choose) => {
      const payload = Uint8Array.from({ length: size }, (_, index) => index % 251);
      const packet = new LpPacket({ pitToken: Uint8Array.of(1), fragment: payload });
      const fragments = new Fragmenter(mtu + 40, sequence).fragment(packet);
      assert(fragments.every((fragment) => fragment.encode().length <= mtu + 40));
      assert(fragments.every((fragment, index) => fragment.has("pitToken") === (index === 0)));

      const reassembler = new Reassembler({ now: () => 0 });
      while (fragments.length > 1) {
        const [fragment] = fragments.splice(choose(fragments.length), 1);
        assert.equal(reassembler.accept(LpPacket.decode(fragment!.encode())), undefined);
        assert.equal(reassembler.accept(fragment!), undefined);
      }
      const whole = reassembler.accept(fragments[0]!)!;
      assert.deepEqual(whole.remove("sequence").encode(), packet.encode());
      assert.equal(reassembler.bufferedBytes, 0);
    }),
    { seed: 8, numRuns: 150 },
  );
});

Deno.test("a packet is cut only if it exceeds the MTU, and Sequence goes on and wraps", () => {
  const packet = new LpPacket({ fragment: new Uint8Array(96) });
  assert.deepEqual(new Fragmenter(100).fragment(packet).map(({ fields }) => fields), [[
    "fragment",
  ]]);
  const fragmenter = new Fragmenter(99, MAX_UINT64);
  const fragments = [...fragmenter.fragment(packet), ...fragmenter.fragment(packet)];
  assert.deepEqual(fragments.map((fragment) => fragment.get("sequence")), [MAX_UINT64, 0, 1, 2]);
  assert.throws(() => new Fragmenter(20).fragment(packet), RangeError);
});

Deno.test("an incomplete packet waits for the timeout after its latest fragment", () => {
  let now = 0;
  const reassembler = new Reassembler({ timeout: 100, now: () => now });
  reassembler.accept(piece(0, 0, 3));
  reassembler.accept(piece(10, 0));
  now = 99;
  reassembler.accept(piece(0, 1, 3));
  now = 100;
  assert.equal(reassembler.accept(piece(10, 1)), undefined);
  assert.equal(reassembler.accept(piece(0, 2, 3))?.get("fragment")?.length, 30);
  assert.equal(reassembler.counters.timedOut, 1);
});

Deno.test("memory stays bounded, and the oldest incomplete packets go first", () => {
  const reassembler = new Reassembler({ maxBufferedBytes: 10_000, now: () => 0 });
  for (let first = 0; first < 2000; first += 2) {
    reassembler.accept(piece(first, 0));
    assert(reassembler.bufferedBytes <= 10_000);
  }
  assert(reassembler.counters.evicted > 900);
  assert.notEqual(reassembler.accept(piece(1998, 1)), undefined);
  assert.equal(reassembler.accept(piece(0, 1)), undefined);
});

Deno.test("fragments that cannot be used are refused", () => {
  const reassembler = new Reassembler({ now: () => 0 });
  assert.throws(() => reassembler.accept(piece(0, 2)), { code: "bad-value" });
  assert.throws(() => reassembler.accept(piece(0, 0, 401)), { code: "too-large" });
  reassembler.accept(piece(0, 0, 2, 8000));
  assert.throws(() => reassembler.accept(piece(0, 1, 3)), { code: "bad-value" });
  assert.throws(() => reassembler.accept(piece(0, 1, 2, 801)), { code: "too-large" });
  assert.equal(reassembler.bufferedBytes, 0);
});

Deno.test("fragments and whole packets outlast the buffers that are reused for later ones", () => {
  const [fragmenter, reassembler] = [new Fragmenter(100), new Reassembler()];
  const payloads = [900, 300, 2000, 500].map((size) =>
    crypto.getRandomValues(new Uint8Array(size))
  );
  const cut = payloads.map((fragment) => fragmenter.fragment(new LpPacket({ fragment })));
  // The last packet begins before the one ahead of it, and ends after it.
  const arrivals = [...cut[0]!, ...cut[1]!, cut[3]![0]!, ...cut[2]!, ...cut[3]!.slice(1)];
  const whole = arrivals.flatMap((fragment) => reassembler.accept(fragment) ?? []);
  assert.deepEqual(whole.map((packet) => packet.get("fragment")), payloads);
  assert.equal(reassembler.bufferedBytes, 0);
});
