import assert from "node:assert/strict";
import { openLink, take } from "../../ndn/face/testing.ts";
import { LpPacket, Nack } from "../../ndn/lp/mod.ts";
import { type Data, digestSha256, Interest, Name } from "../../ndn/packet/mod.ts";
import { HmacKey, PrivateKey, selfSign } from "../../ndn/security/mod.ts";
import { toBytes } from "../../ndn/tlv/mod.ts";
import { Link } from "../engine/link.ts";
import type { ServerPattern } from "../model.ts";
import { nonZero } from "../testing.ts";
import { TrafficProducer } from "./producer.ts";
import { prefixesOf, ServerState, shareOfPrefixes } from "./state.ts";

const interestFor = (name: string, nonce = 1) => new Interest({ name, nonce }).encode();
const many = (length: number) => Array.from({ length }, (_, index) => interestFor(`/t/${index}`));

/** Gives a producer some frames, and returns all that it sends. */
async function serve(
  patterns: Partial<ServerPattern>[],
  frames: Uint8Array[],
  after = (_producer: TrafficProducer) => {},
) {
  await using pair = await openLink("unix", { maxFrameSize: 9000 });
  const whole = patterns.map((fields) => ({ summary: "", name: "/t", ...fields }));
  const service = new ServerState({ patterns: whole, producers: 1 }, 1, undefined);
  const producer = new TrafficProducer(new Link(pair.server), service);
  const receiving = take(pair.client, Infinity);
  await producer.receive(frames);
  after(producer);
  await pair.server.flush();
  await pair.server.close();
  const sent = (await receiving).map((frame) => LpPacket.decode(frame));
  const packets = sent.map((frame) => frame.networkPacket() as Data);
  return { sent, packets, service, counts: nonZero(service.responders[0]!.counts) };
}

Deno.test("Data has the octets that the format gives it, with the Interest's Nonce", async () => {
  const pattern = { content: toBytes("hi"), freshnessPeriod: 1000, contentType: 2 };
  const { packets: [data] } = await serve([pattern], [interestFor("/t/a", 0xfedcba98)]);
  const metaInfo = "140d" + "180102" + "190203e8" + "c804fedcba98";
  assert.equal(data!.signedPortion.toHex(), `0706080174080161${metaInfo}1502686916031b0100`);
  assert.ok(digestSha256.verify(data!));
});

Deno.test("every Data of a large batch has its name, its size and a right digest", async () => {
  for (const contentBytes of [0, 100, 240, 500, 8000]) {
    const { packets } = await serve([{ contentBytes }], many(300));
    assert.equal(packets.length, 300);
    for (const [index, data] of packets.entries()) {
      assert.deepEqual([`${data.name}`, data.content.length], [`/t/${index}`, contentBytes]);
      assert.ok(digestSha256.verify(data));
    }
    const different = new Set(packets.map(({ content }) => content.toHex())).size;
    assert.ok(contentBytes === 0 || different > 280);
  }
});

Deno.test("the first matching pattern answers, and other packets are counted", async () => {
  const { packets, service } = await serve(
    [{ name: "/t/a", suffix: "/v=1" }, {}],
    [...["/t/a/1", "/t/ab", "/tt"].map((name) => interestFor(name)), Uint8Array.of(5, 1, 7)],
  );
  assert.deepEqual(packets.map(({ name }) => `${name}`), ["/t/a/1/v=1", "/t/ab"]);
  assert.deepEqual(nonZero(service.stray), { unsolicited: 1, malformed: 1 });
});

Deno.test("a PitToken comes back on Data and on a Nack", async () => {
  const frame = new LpPacket({ pitToken: Uint8Array.of(1, 2), fragment: interestFor("/t") })
    .encode();
  for (const nackPercent of [0, 100]) {
    const { sent, packets } = await serve([{ nackPercent }], [frame]);
    assert.equal(sent[0]!.get("pitToken")!.toHex(), "0102");
    assert.ok(nackPercent ? packets[0] instanceof Nack : digestSha256.verify(packets[0]!));
  }
});

Deno.test("Nacks and silence come in their shares", async () => {
  const pattern = { nackPercent: 20, silencePercent: 10, nackReason: "Congestion" } as const;
  const { packets, counts } = await serve([pattern], many(2000));
  const nacked =
    packets.filter((one) => one instanceof Nack && one.reasonName === "Congestion").length;
  const silenced = 2000 - packets.length;
  assert.deepEqual(counts, { received: 2000, answered: packets.length - nacked, nacked, silenced });
  assert.ok(Math.abs(nacked - 400) < 60 && Math.abs(silenced - 200) < 45);
});

Deno.test("delayed answers leave when they are due, and not before", async () => {
  const tickAfter = (time: number) => (producer: TrafficProducer) => {
    producer.tick(performance.now() + time);
    producer.abandon();
  };
  const pattern = { delay: 60_000 };
  assert.deepEqual((await serve([pattern], many(3), tickAfter(0))).counts, {
    received: 3,
    dropped: 3,
  });
  const { packets } = await serve([pattern], many(3), tickAfter(60_000));
  assert.deepEqual(packets.map(({ name }) => `${name}`), ["/t/0", "/t/1", "/t/2"]);
});

Deno.test("Data is signed by a key or a secret", async () => {
  const key = PrivateKey.generate("/site");
  const secret = toBytes("secret");
  const { packets } = await serve([
    { name: "/t/0", signing: { kind: "key", pkcs8: key.toPkcs8(), keyLocator: `${key.name}` } },
    { name: "/t/1", signing: { kind: "hmac", secret, keyLocator: "/shared" } },
  ], many(2));
  assert.ok(key.publicKey.verify(packets[0]!));
  assert.ok(new HmacKey("/shared", secret).verify(packets[1]!));
});

Deno.test("with a certificate, only Interests signed by its key are answered", async () => {
  const key = PrivateKey.generate("/site", "ed25519");
  const signed = new Interest({ name: "/t", nonce: 1 }).sign(key).encode();
  const { counts } = await serve([{ certificate: selfSign(key).encode() }], [signed, ...many(1)]);
  assert.deepEqual(counts, { received: 2, answered: 1, badSignature: 1 });
});

Deno.test("Data that would be too large is dropped, and a missing key is a fault", async () => {
  const long = interestFor(`/t/${"n".repeat(500)}`);
  assert.deepEqual((await serve([{ contentBytes: 8500 }], [long])).counts, {
    received: 1,
    oversized: 1,
    dropped: 1,
  });
  const { service } = await serve(
    [{ signing: { kind: "unavailable", reason: "no key" } }],
    many(1),
  );
  assert.equal(service.fault, "no key");
});

Deno.test("prefixes are dealt out, and shared when there are too few", () => {
  const patterns = [{ summary: "", name: "/a", routes: 2 }, { summary: "", name: "/b" }];
  const deal = (prefixes: Name[], count: number) =>
    Array.from(
      { length: count },
      (_, index) => shareOfPrefixes(prefixes, { index, count }).join(" "),
    );
  assert.deepEqual(deal(prefixesOf({ patterns, producers: 2 }), 2), ["/a/00000 /b", "/a/00001"]);
  assert.deepEqual(deal([Name.from("/b")], 2), ["/b", "/b"]);
});
