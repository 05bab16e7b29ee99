import assert from "node:assert/strict";
import type { Transport } from "../../ndn/face/mod.ts";
import { LpPacket, Nack, NackReason } from "../../ndn/lp/mod.ts";
import { Data, digestSha256, Interest, type NameLike } from "../../ndn/packet/mod.ts";
import { PrivateKey, selfSign } from "../../ndn/security/mod.ts";
import { concatBytes, encodeTlv, TlvType, toBytes } from "../../ndn/tlv/mod.ts";
import type { Load } from "../model.ts";
import { clientPattern, nonZero, runAgainst, type Script } from "../testing.ts";

const dataFor = (name: NameLike, content = "ok") => new Data({ name, content }).encode();
const answer: Script = ({ name }, peer) => void peer.send(dataFor(name));
const inTurn = (count: number): Load => ({ shape: { kind: "window", size: 1 }, count });
const atOnce = (count: number): Load => ({
  shape: { kind: "burst", size: count, every: 1 },
  count,
});
const stall = (time: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time);
const fixed = (name: string) => ({ name, sequence: undefined });

Deno.test("each kind of reply lands in its own count, and the counts add up", async () => {
  const nack = (reason?: number) => (interest: Interest) => [new Nack(interest, reason).encode()];
  const replies: ((interest: Interest) => Uint8Array[])[] = [
    ({ name }) => [dataFor(name), dataFor(name)],
    ({ name }) => [dataFor(name, "no")],
    ({ name }) => [dataFor(name, "okay")],
    ({ name }) => [dataFor(name).with(-1, dataFor(name).at(-1)! ^ 1)],
    nack(NackReason.NoRoute),
    nack(NackReason.Congestion),
    nack(NackReason.Duplicate),
    nack(7),
    ({ name }) => [dataFor("/t/other"), dataFor("/else"), dataFor(name.append("x")), dataFor(name)],
    (interest) => [interest.encode(), Uint8Array.of(6, 1, 7), dataFor(interest.name)],
    ({ name }) => [new LpPacket({ congestionMark: 1, fragment: dataFor(name) }).encode()],
  ];
  const { patterns, total } = await runAgainst(
    (interest, peer, index) => replies[index]!(interest).forEach((frame) => peer.send(frame)),
    [clientPattern({ expectedContent: toBytes("ok") })],
    inTurn(replies.length),
  );
  const nacked = { nackedNoRoute: 1, nackedCongestion: 1, nackedDuplicate: 1, nackedNone: 1 };
  const settled = { sent: 11, answered: 4, wrongContent: 2, badSignature: 1, ...nacked };
  assert.deepEqual(nonZero(patterns[0]!.counts), { ...settled, duplicate: 1, unsolicited: 2 });
  assert.deepEqual(nonZero(total.counts), {
    ...settled,
    duplicate: 1,
    unsolicited: 4,
    malformed: 1,
  });
  assert.deepEqual([total.counts.contentBytes, total.counts.cacheUnknown], [8, 4]);
});

Deno.test("long Content is compared to its last octet", async () => {
  const content = "x".repeat(4000);
  const { total } = await runAgainst(
    ({ name }, peer, index) => peer.send(dataFor(name, index ? `${content.slice(1)}y` : content)),
    [clientPattern({ expectedContent: toBytes(content) })],
    inTurn(2),
  );
  assert.deepEqual(nonZero(total.counts), { sent: 2, answered: 1, wrongContent: 1 });
});

Deno.test("a reply after the lifetime is late, and its Interest stays timed out", async () => {
  const ignored: Interest[] = [];
  const { patterns } = await runAgainst(
    (interest, peer) => {
      if (interest.lifetime === 1) return void ignored.push(interest);
      for (const { name } of [...ignored.splice(0), interest]) peer.send(dataFor(name));
    },
    [clientPattern({ name: "/slow", lifetime: 1 }), clientPattern()],
    inTurn(20),
  );
  const { sent } = patterns[0]!.counts;
  const late = sent - ignored.length;
  assert.ok(late > 0);
  assert.deepEqual(nonZero(patterns[0]!.counts), { sent, timedOut: sent, late });
  assert.equal(patterns[1]!.counts.answered, 20 - sent);
});

Deno.test("one Data answers every Interest of its name, and their own are no duplicates", async () => {
  const { total } = await runAgainst(
    ({ name }, peer, index) => index === 2 && [1, 2, 3, 4].map(() => peer.send(dataFor(name))),
    [clientPattern(fixed("/t"))],
    atOnce(3),
  );
  assert.deepEqual(nonZero(total.counts), { sent: 3, answered: 3, redundant: 2, duplicate: 1 });
});

/** Data as our server makes it, which says what Nonce it answers. */
function madeFor({ name, nonce }: Interest): Uint8Array {
  const origin = new Uint8Array(4);
  new DataView(origin.buffer).setUint32(0, nonce!);
  const signed = concatBytes(
    name.wire,
    encodeTlv(TlvType.MetaInfo, encodeTlv(200, origin)),
    Uint8Array.of(TlvType.SignatureInfo, 3, TlvType.SignatureType, 1, 0),
  );
  return encodeTlv(
    TlvType.Data,
    signed,
    encodeTlv(TlvType.SignatureValue, digestSha256.sign(signed)),
  );
}

Deno.test("Data made for an earlier Interest of ours is cached only when it comes again", async () => {
  for (const canBePrefix of [false, true]) {
    const seen: Interest[] = [];
    const stranger = new Interest({ name: "/t", nonce: 1 });
    const { total } = await runAgainst(
      (interest, peer, index) => {
        seen.push(interest);
        // The first two are settled without their own Data, which a slow producer sends later.
        peer.send(madeFor([stranger, stranger, seen[0], seen[1], seen[1], seen[0]][index]!));
      },
      [clientPattern({ ...fixed("/t"), canBePrefix })],
      inTurn(6),
    );
    assert.deepEqual(nonZero(total.counts), { sent: 6, answered: 6, cached: 4 });
  }
});

Deno.test("a Nack needs a pending Nonce, and stands for the older Interests too", async () => {
  const { total } = await runAgainst(
    (interest, peer, index) => {
      if (index < 2) return;
      const stranger = new Interest({ name: interest.name, nonce: (interest.nonce! ^ 1) >>> 0 });
      peer.send(new Nack(stranger, NackReason.Congestion).encode());
      peer.send(new Nack(interest, NackReason.NoRoute).encode());
    },
    [clientPattern(fixed("/t"))],
    atOnce(3),
  );
  assert.deepEqual(nonZero(total.counts), { sent: 3, nackedNoRoute: 3, unsolicited: 1 });
});

Deno.test("a window never holds one name twice", async () => {
  const load: Load = { shape: { kind: "window", size: 8 }, count: 50 };
  const { total, waitedForName } = await runAgainst(
    answer,
    [clientPattern({ population: 3 })],
    load,
  );
  assert.deepEqual([nonZero(total.counts), waitedForName], [{ sent: 50, answered: 50 }, true]);
});

Deno.test("longer names match by CanBePrefix, Selectors and the implicit digest", async () => {
  const outcomeOf = async (fields: object, ...names: string[]) => {
    const script: Script = (_, peer) => names.forEach((name) => peer.send(dataFor(name)));
    const pattern = clientPattern({ ...fixed("/t"), ...fields });
    return nonZero((await runAgainst(script, [pattern], inTurn(1))).total.counts);
  };
  const expected = { sent: 1, answered: 1, unsolicited: 1 };
  assert.deepEqual(await outcomeOf({ canBePrefix: true }, "/u", "/t/a"), expected);
  const selectors = { exclude: [{ to: "b" }] };
  assert.deepEqual(await outcomeOf({ selectors }, "/t/a", "/t/c"), expected);
  const name = `${new Data({ name: "/t", content: "ok" }).fullName}`;
  assert.deepEqual(await outcomeOf({ name }, "/t/a", "/t"), expected);
});

Deno.test("with a certificate, only its key's signature passes", async () => {
  const [key, other] = ["/a", "/b"].map((name) => PrivateKey.generate(name, "ed25519"));
  const { total } = await runAgainst(
    ({ name }, peer, index) =>
      peer.send(
        index === 2 ? dataFor(name) : new Data({ name }).sign([key, other][index]!).encode(),
      ),
    [clientPattern({ certificate: selfSign(key!).encode() })],
    inTurn(3),
  );
  assert.deepEqual(nonZero(total.counts), { sent: 3, answered: 1, badSignature: 2 });
});

Deno.test("patterns and duplicate Nonces come in their shares, and a seed repeats a run", async () => {
  const patterns = [
    clientPattern({ name: "/a", weight: 10, randomBytes: 4 }),
    clientPattern({ name: "/b", weight: 30, duplicateNoncePercent: 20 }),
  ];
  const run = (seed: number) =>
    runAgainst(answer, patterns, atOnce(2000), { seed, idleWeight: 60 });
  const [first, again, other] = [await run(1), await run(1), await run(2)];
  const names = ({ seen }: typeof first) => seen.map(({ name }) => `${name}`);
  assert.deepEqual(names(first), names(again));
  assert.notDeepEqual(names(first), names(other));
  assert.notEqual(first.seen[0]!.nonce, again.seen[0]!.nonce);
  assert.equal(first.total.counts.answered, 2000);
  assert.ok(Math.abs(first.patterns[0]!.counts.sent - 500) < 60);
  const duplicates = 2000 - new Set(first.seen.map(({ nonce }) => nonce)).size;
  assert.ok(Math.abs(duplicates - 300) < 50, `${duplicates}`);
});

Deno.test("a rate sends exactly what falls due in the duration, and nothing early", async () => {
  const began = performance.now();
  const arrivals: number[] = [];
  const { total, sendingMs } = await runAgainst(
    (...event) => (arrivals.push(performance.now() - began), answer(...event)),
    [clientPattern()],
    { shape: { kind: "constant", rate: 2500 }, duration: 200 },
  );
  assert.deepEqual(nonZero(total.counts), { sent: 500, answered: 500 });
  assert.equal(Math.round(sendingMs), 200);
  assert.ok(arrivals.every((time, index) => time >= index * 0.4));
});

Deno.test("latency counts from the due time, so a stall of the sender shows", async () => {
  const { total } = await runAgainst(
    (interest, peer, index) => (index === 0 && stall(300), answer(interest, peer, index)),
    [clientPattern()],
    { shape: { kind: "constant", rate: 1000 }, count: 200 },
  );
  assert.ok(total.latency!.p50 >= 199_000, `${total.latency!.p50}`);
});

Deno.test("a reply that came during a stall of ours is no timeout, but silence still is", async () => {
  const { total, longestStallMs } = await runAgainst(
    (interest, peer, index) => {
      if (index > 0) return;
      answer(interest, peer, index);
      peer.flush().then(() => stall(1100));
    },
    [clientPattern({ lifetime: 1000 })],
    atOnce(2),
  );
  assert.deepEqual(nonZero(total.counts), { sent: 2, answered: 1, timedOut: 1 });
  assert.ok(longestStallMs >= 1100 && total.latency!.max >= 1_100_000);
});

Deno.test("a run that is stopped, or loses its peer, accounts for what was pending", async () => {
  const load: Load = { shape: { kind: "window", size: 4 } };
  const endAtTenth = (end: (peer: Transport) => void): Script => (interest, peer, index) => {
    if (index < 6) answer(interest, peer, index);
    if (index === 9) end(peer);
  };
  const stop = new AbortController();
  const options = { signal: stop.signal };
  const stopped = await runAgainst(
    endAtTenth(() => stop.abort()),
    [clientPattern()],
    load,
    options,
  );
  const lost = await runAgainst(endAtTenth((peer) => peer.close()), [clientPattern()], load);
  for (const { total } of [stopped, lost]) {
    assert.deepEqual(nonZero(total.counts), { sent: 10, answered: 6, abandoned: 4 });
  }
  assert.equal(stopped.fault, undefined);
  assert.match(lost.fault!, /connection to .* has ended/);
});

Deno.test("against silence the pending Interests are bounded, and the rest count as unsent", async () => {
  const stop = new AbortController();
  const nameLength = 8000;
  const fit = Math.ceil(16 * 2 ** 20 / (nameLength + 1));
  const { total, wasHeldBack } = await runAgainst(
    (_interest, _peer, index) => index === fit - 1 && setTimeout(() => stop.abort(), 50),
    [clientPattern({ nameLength })],
    atOnce(5000),
    { signal: stop.signal },
  );
  assert.deepEqual(nonZero(total.counts), { sent: fit, abandoned: fit, unsent: 5000 - fit });
  assert.ok(wasHeldBack);
});

Deno.test("a window is filled however small the percentages are", async () => {
  const patterns = [clientPattern({ weight: 1e-12 })];
  const { total } = await runAgainst(answer, patterns, inTurn(3), { idleWeight: 100 });
  assert.deepEqual(nonZero(total.counts), { sent: 3, answered: 3 });
});
