import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { once } from "node:events";
import process from "node:process";
import { Nack, NackReason } from "../lp/mod.ts";
import { Data, digestSha256, Interest, Segment } from "../packet/mod.ts";
import { PrivateKey } from "../security/mod.ts";
import { toHex } from "../tlv/mod.ts";
import { Consumer, Face, Producer, type ProducerOptions } from "./mod.ts";
import { openLink } from "./testing.ts";

async function connectPair(options?: ProducerOptions) {
  const link = await openLink("unix");
  const consumer = new Consumer(new Face(link.client));
  const farFace = new Face(link.server);
  return { ...link, consumer, farFace, producer: new Producer(farFace, options) };
}

const textOf = (data: Data) => new TextDecoder().decode(data.content);

Deno.test("the handler of the longest prefix answers, until it is stopped", async () => {
  await using pair = await connectPair();
  pair.producer.serve("/", () => "short");
  const stop = pair.producer.serve("/a/b", () => Promise.resolve("long"));
  assert.throws(() => pair.producer.serve("/a/b", () => ""), /already being served/);
  assert.equal(textOf(await pair.consumer.fetch("/a/b/c", { verifier: digestSha256 })), "long");
  assert.equal(textOf(await pair.consumer.fetch("/a/bc")), "short");
  stop();
  assert.equal(textOf(await pair.consumer.fetch("/a/b/c")), "short");
});

Deno.test("one Data satisfies the Interests that match it, and no others", async () => {
  await using pair = await connectPair();
  const data = new Data({ name: "/a/b", content: "right" });
  const other = new Data({ name: "/a/b", content: "other" });
  const matching = [new Interest({ name: "/a", canBePrefix: true }), "/a/b", data.fullName]
    .map((request) => pair.consumer.fetch(request));
  const others = ["/a", "/a/b/c", other.fullName].map((name) => pair.consumer.fetch(name));
  pair.farFace.send(data);
  assert.deepEqual((await Promise.all(matching)).map(textOf), ["right", "right", "right"]);
  const refused = others.map((pending) => assert.rejects(pending, { code: "closed" }));
  await pair.farFace.close();
  await Promise.all(refused);
  await assert.rejects(pair.consumer.fetch("/late"), { code: "closed" });
});

Deno.test("a Nack is an outcome, and the PitToken comes back with it", async () => {
  await using pair = await connectPair();
  pair.producer.serve("/", (interest) => new Nack(interest, NackReason.NoRoute));
  const outcome = await pair.consumer.express("/a", { fields: { pitToken: Uint8Array.of(7) } });
  assert.ok(outcome.kind === "nack");
  assert.equal(outcome.nack.reason, NackReason.NoRoute);
  assert.equal(toHex(outcome.link.get("pitToken")!), "07");
  await assert.rejects(pair.consumer.fetch("/a"), { message: "Cannot fetch /a: Nack (NoRoute)" });
});

Deno.test("a Nack with another Nonce is ignored", async () => {
  await using pair = await connectPair();
  pair.producer.serve("/", () => {
    pair.farFace.send(new Nack(new Interest({ name: "/a", nonce: 2 }), NackReason.Duplicate));
    return "answer";
  });
  assert.equal((await pair.consumer.express(new Interest({ name: "/a", nonce: 1 }))).kind, "data");
});

Deno.test("each retransmission has a new Nonce, and the last ends in a timeout", async () => {
  await using pair = await connectPair();
  const nonces: unknown[] = [];
  pair.producer.serve("/", (interest) => void nonces.push(interest.nonce));
  pair.producer.serve("/probe", () => "");
  const interest = new Interest({ name: "/a", lifetime: 5 });
  assert.deepEqual(await pair.consumer.express(interest, { retries: 3 }), { kind: "timeout" });
  await pair.consumer.fetch("/probe");
  assert.equal(nonces.length, 4);
  assert.equal(new Set(nonces).size, 4);
  assert.equal(interest.nonce, undefined);
});

Deno.test("a signal ends the wait, and a huge lifetime does not", async () => {
  await using pair = await connectPair();
  const interest = new Interest({ name: "/a", lifetime: 2n ** 64n - 1n });
  const controller = new AbortController();
  const waiting = pair.consumer.express(interest, { retries: 0, signal: controller.signal });
  setTimeout(() => controller.abort(new Error("enough")), 20);
  await assert.rejects(waiting, { message: "enough" });
});

Deno.test("a handler that fails is reported, and a busy producer answers Congestion", async () => {
  const failure = Promise.withResolvers<unknown>();
  await using pair = await connectPair({ maxConcurrent: 1, onError: failure.resolve });
  const slow = Promise.withResolvers<string>();
  pair.producer.serve("/", () => slow.promise);
  pair.client.send(new Interest({ name: "/first", nonce: 1 }).encode());
  await assert.rejects(pair.consumer.fetch("/second"), /Congestion/);
  slow.reject("broken");
  assert.equal(await failure.promise, "broken");
});

Deno.test("a published object is fetched whole, at every size around a boundary", async () => {
  await using pair = await connectPair();
  for (const size of [0, 1, 99, 100, 101, 5000]) {
    const content = crypto.getRandomValues(new Uint8Array(size));
    const { name, stop } = pair.producer.publish("/file", content, 100);
    assert.deepEqual(await pair.consumer.fetchObject("/file"), content);
    const segments = await Array.fromAsync(pair.consumer.segments(name));
    assert.equal(segments.length, Math.max(1, Math.ceil(size / 100)));
    stop();
  }
});

Deno.test("a lost segment is asked for again", async () => {
  await using pair = await connectPair();
  pair.producer.publish("/file/v=1", "abcdef", 1);
  let wasLost = false;
  const heal = pair.producer.serve("/file/v=1/seg=3", () => {
    wasLost = true;
    heal();
    return undefined;
  });
  const content = await pair.consumer.fetchObject("/file", { lifetime: 100, retries: 50 });
  assert.equal(new TextDecoder().decode(content), "abcdef");
  assert.ok(wasLost);
});

Deno.test("Nacks past an end that only the last segment states do no harm", async () => {
  await using pair = await connectPair();
  pair.producer.serve("/file", (interest) => {
    const number = Number(Segment.read(interest.name.at(-1)));
    if (number > 2) return new Nack(interest, NackReason.NoRoute);
    const finalBlockId = number === 2 ? Segment.create(2) : undefined;
    return new Data({ name: interest.name, content: `${number}`, finalBlockId });
  });
  assert.equal(new TextDecoder().decode(await pair.consumer.fetchObject("/file/v=1")), "012");
});

Deno.test("an Interest whose reply would be too large does not end the producer", async () => {
  const errors: unknown[] = [];
  for (const options of [{}, { onError: (error: unknown) => errors.push(error) }]) {
    await using pair = await connectPair(options);
    pair.producer.serve("/", (interest) => interest.name.at(0)!.text);
    pair.client.send(new Interest({ name: `/${"a".repeat(5000)}`, nonce: 1 }).encode());
    assert.equal(textOf(await pair.consumer.fetch("/short")), "short");
  }
  assert.match(String(errors), /^RangeError: Cannot send \d+ octets/);
});

Deno.test("segments that could never be sent are refused when they are published", async () => {
  await using pair = await connectPair();
  assert.throws(() => pair.producer.publish("/file", new Uint8Array(9000), 8800), RangeError);
  pair.producer.publish("/file", "fits", 8800);
});

Deno.test("an object further down does not answer for the one that was asked for", async () => {
  await using pair = await connectPair();
  for (const name of ["/file/other/v=1/seg=0", "/file/other/seg=0"]) {
    const stop = pair.producer.serve("/file", () => new Data({ name, finalBlockId: "seg=0" }));
    await assert.rejects(pair.consumer.fetchObject("/file"), { code: "bad-segment" });
    stop();
  }
  pair.producer.serve("/file", () => new Data({ name: "/file/seg=0", finalBlockId: "seg=0" }));
  assert.equal((await pair.consumer.fetchObject("/file")).length, 0);
});

Deno.test("a verifier that answers with a promise verifies nothing", async () => {
  await using pair = await connectPair();
  pair.producer.serve("/", () => "");
  const verifier = { verify: () => Promise.resolve(false) as never };
  await assert.rejects(pair.consumer.fetch("/a", { verifier }), { code: "unverified" });
});

Deno.test("at the largest size that publish accepts, every segment answers any Interest", async () => {
  const fields = { pitToken: new Uint8Array(32) };
  for (const signer of [digestSha256, PrivateKey.generate("/k")]) {
    await using pair = await connectPair({ signer });
    // Segment 256 has a longer number, and ECDSA signatures differ in length.
    const content = new Uint8Array(signer === digestSha256 ? 2_300_000 : 100_000);
    for (let size = 8740;; size--) {
      try {
        pair.producer.publish("/f/v=1", content, size);
        break;
      } catch (error) {
        assert.ok(error instanceof RangeError && size > 8500);
      }
    }
    const fetched = await pair.consumer.fetchObject("/f/v=1", { fields, retries: 0 });
    assert.equal(fetched.length, content.length);
  }
});

Deno.test("a buffer may be used again once it is published", async () => {
  await using pair = await connectPair();
  const content = Buffer.from("aaaabbbbccccdddd");
  pair.producer.publish("/f/v=1", content, 4);
  content.fill(0);
  assert.equal(
    Buffer.from(await pair.consumer.fetchObject("/f/v=1")).toString(),
    "aaaabbbbccccdddd",
  );
});

Deno.test("by default a handler that throws is one warning, and goes on serving", async () => {
  await using pair = await connectPair();
  const warnings: string[] = [];
  const listener = ({ message }: Error) => warnings.push(message);
  process.on("warning", listener);
  pair.producer.serve("/", ({ name }) => String(JSON.parse(name.at(0)!.text)));
  const warned = once(process, "warning");
  for (const name of ["/bad", "/worse"]) {
    pair.client.send(new Interest({ name, nonce: 1 }).encode());
  }
  assert.equal(textOf(await pair.consumer.fetch("/1")), "1");
  await warned;
  process.off("warning", listener);
  assert.match(warnings.join("|"), /^\/bad got no answer[^|]*$/);
});

Deno.test("Interests wait for a peer that does not read, and those given up are never sent", async () => {
  await using link = await openLink("unix");
  const consumer = new Consumer(new Face(link.client));
  const long = `/${"x".repeat(4000)}`;
  const burst = (name: string, timeout: number) =>
    Promise.all(
      Array.from({ length: 500 }, (_, index) =>
        consumer.express(`${name}/${index}`, { timeout, retries: 0 })),
    );
  for (let round = 0; round < 4; round++) await burst(`/old${long}`, 1);
  assert.ok(link.client.queuedBytes < 270_000, `${link.client.queuedBytes}`);

  const waiting = burst(`/new${long}`, Infinity);
  const seen: string[] = [];
  new Producer(new Face(link.server)).serve(
    "/",
    ({ name }) => (seen.push(`${name.at(0)}${name.at(2)}`), ""),
  );
  assert.ok((await waiting).every(({ kind }) => kind === "data"));
  assert.deepEqual(seen.slice(-500), Array.from({ length: 500 }, (_, index) => `new${index}`));
  assert.ok(seen.length < 1500, `${seen.length}`);
});

Deno.test("a consumer and a producer leave a face that stays open, by close or by signal", async () => {
  await using link = await openLink("unix");
  const [near, far] = [new Face(link.client), new Face(link.server)];
  const staying = new Consumer(near);
  new Producer(far).serve("/stays", () => "");
  for (const bySignal of [false, true]) {
    const controller = new AbortController();
    const [consumer, producer] = [new Consumer(near, controller), new Producer(far, controller)];
    const late = Promise.withResolvers<string>();
    producer.serve("/goes", () => late.promise);
    const [own, other] = [
      consumer.fetch("/goes"),
      staying.express("/goes", { timeout: 50, retries: 0 }),
    ];
    const refused = assert.rejects(own, { code: "closed", message: /the consumer is closed/ });
    await staying.fetch("/stays");
    if (bySignal) controller.abort();
    else for (const one of [consumer, producer]) one.close();
    late.resolve("late");
    await refused;
    await assert.rejects(consumer.fetch("/stays"), { code: "closed" });
    assert.throws(() => producer.serve("/a", () => ""), /closed/);
    assert.equal((await other).kind, "timeout");
    await staying.fetch("/stays");
  }
});
