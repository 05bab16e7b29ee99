import assert from "node:assert/strict";
import { Consumer, Face, FetchError } from "../face/mod.ts";
import { openLink } from "../face/testing.ts";
import { Nack, NackReason } from "../lp/mod.ts";
import { Data } from "../packet/mod.ts";
import { makeHierarchy, SecurityError, Validator } from "../security/mod.ts";
import { CertBundleBuilder, CertBundleFetcher, CertBundleProducer } from "./mod.ts";
import { openNetwork } from "./testing.ts";

const { anchor, keys } = makeHierarchy("/s", 1);
const data = new Data({ name: "/s/1/x" }).sign(keys[0]);

Deno.test("a validation that is called off between two tries rejects with the signal's reason", async () => {
  await using network = await openNetwork([]);
  const [controller, reason] = [new AbortController(), new Error("mine")];
  network.answer = (interest) => {
    setTimeout(() => controller.abort(reason), 10);
    return new Nack(interest, NackReason.Congestion);
  };
  const fetcher = new CertBundleFetcher(network.consumer, {
    retransmitInterval: Infinity,
    timeout: Infinity,
  });
  const validator = new Validator({ anchors: [anchor], fetcher, timeout: Infinity });
  await assert.rejects(validator.validate(data, controller), (error) => error === reason);
});

Deno.test("on a closed face a validation is a SecurityError, which has the cause", async () => {
  await using network = await openNetwork([]);
  await network.face.close();
  const fetcher = new CertBundleFetcher(network.consumer);
  const error = await new Validator({ anchors: [anchor], fetcher }).validate(data).catch((it) =>
    it
  );
  assert.ok(error instanceof SecurityError && error.cause instanceof FetchError);
  assert.deepEqual([error.code, error.cause.code], ["no-certificate", "closed"]);
});

Deno.test("a validation ends at its deadline, even if the fetcher never does", async () => {
  const fetcher = {
    async *fetch() {
      yield await new Promise(() => {});
    },
  };
  await assert.rejects(
    new Validator({ anchors: [anchor], fetcher, timeout: 5 }).validate(data),
    { code: "no-certificate", message: /within 5 ms/ },
  );
});

Deno.test("a closed producer serves nothing, and tries every route though one fails", async () => {
  await using network = await openNetwork([]);
  network.answer = () => undefined;
  const chains = ["/a", "/b", "/c"].map((root) => makeHierarchy(root, 1));
  const builder = new CertBundleBuilder({ anchors: chains.map(({ anchor }) => anchor) });
  let attempts = 0;
  const management = {
    registerPrefix: () => Promise.resolve(),
    unregisterPrefix: () =>
      attempts++ ? Promise.resolve() : Promise.reject(new Error("unanswered")),
  };
  const producer = new CertBundleProducer(builder, network.face, { management });
  const handles = chains.map(({ certificates }) => builder.add(certificates[0]));
  await Promise.all(handles.map(({ settled }) => settled));
  await producer.flush();
  const ask = () =>
    Promise.all(
      handles.map(async ({ segments }) => (await network.consumer.express(segments[0].name)).kind),
    );
  assert.deepEqual(await ask(), ["data", "data", "data"]);
  await assert.rejects(producer.close(), /unanswered/);
  assert.equal(attempts, 3);
  network.answer = (interest) => new Nack(interest, NackReason.NoRoute);
  assert.deepEqual(await ask(), ["nack", "nack", "nack"]);
});

Deno.test("what is closed leaves no listener on its face", async () => {
  await using link = await openLink("unix");
  let listeners = 0;
  const count = (remove) => (listeners++, () => (listeners--, remove()));
  const face = new class extends Face {
    onPacket = (listener) => count(super.onPacket(listener));
    onClose = (listener) => count(super.onClose(listener));
  }(link.client);
  const [consumer, producer] = [
    new Consumer(face),
    new CertBundleProducer(new CertBundleBuilder(), face),
  ];
  assert.ok(listeners > 0);
  consumer.close();
  await producer.close();
  assert.equal(listeners, 0);
});
