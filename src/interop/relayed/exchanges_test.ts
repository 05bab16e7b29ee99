import assert from "node:assert/strict";
import { shippedPath } from "../../input/mod.ts";
import { connect, listen } from "../../ndn/face/mod.ts";
import { LpPacket } from "../../ndn/lp/mod.ts";
import { resolveTarget } from "../../targets/mod.ts";
import { loadVectors } from "../../vectors/mod.ts";
import { ExchangeRunner } from "../exchanges.ts";
import { ownLibrary } from "../own_library.ts";
import { RELAYED_EXCHANGES } from "./mod.ts";

const vectors = await loadVectors([shippedPath("vectors/signing.yaml")]);
const { key, keyName } = vectors.find(({ id }) => id === "vectors/signing/p256-data").input;

/** Our stack, with its requests or outputs changed. */
function altered(change, output) {
  const ask = async (operation, input) => {
    const answer = await ownLibrary.ask(operation, { ...input, ...change?.(input) });
    return output ? { ...answer, output } : answer;
  };
  return { ...ownLibrary, name: "other", ask };
}

/** Our stack, behind a face that passes each frame that it receives through `receive`. */
function withFace(stack, receive) {
  async function reroute(input) {
    const listener = stack.use(await listen("tcp://127.0.0.1:0"));
    listener.accept().then(async (inner) => {
      const outer = stack.use(await connect(input.forwarder));
      (async () => {
        for await (const frame of inner) outer.send(frame);
      })();
      for await (const frame of outer) inner.send(receive(frame) ?? (inner.close(), frame));
    });
    return { ...input, forwarder: listener.uri };
  }
  return {
    ...ownLibrary,
    ask: async (operation, input) => ownLibrary.ask(operation, await reroute(input)),
    produce: async (input) => ownLibrary.produce(await reroute(input)),
  };
}

Deno.test("each relayed exchange passes with a sound library, and fails with a faulty one", async () => {
  await using stack = new AsyncDisposableStack();
  const runner = stack.adopt(
    await ExchangeRunner.start(await resolveTarget("embedded")),
    (it) => it.stop(),
  );
  const judge = (library, service) => runner.judge(library, library, service, { key, keyName });
  const refusing = (test) => withFace(stack, (frame) => test(frame) ? undefined : frame);
  const has = (field) => (frame) => LpPacket.decode(frame).has(field);
  const isMalformed = (frame) => {
    try {
      return !LpPacket.decode(frame).networkPacket();
    } catch {
      return true;
    }
  };
  const rewriting = (from, to) =>
    withFace(stack, (frame) => Uint8Array.fromHex(frame.toHex().replace(from, to)));
  const credulous = altered(undefined, { accepted: [true, true] });
  const faults = [
    [/marked/, refusing(has("congestionMark")), "no answer"],
    [/without-reason/, refusing(has("nack")), "no answer"],
    [/ignorable/, refusing(has("incomingFaceId")), "no answer"],
    [/idle|digest|critical|hop-limit|truncated/, refusing(isMalformed), "no answer"],
    [
      /pit-token/,
      withFace(stack, (frame) => LpPacket.decode(frame).get("fragment")),
      "no pitToken",
    ],
    [/route/, altered(({ capture }) => ({ capture: !capture })), "other flags"],
    [/all-fields/, altered(() => ({ expirationPeriod: "70" })), "other expirationPeriod"],
    [
      /^certificate|dates/,
      altered(({ notAfter }) => ({ notAfter: `${notAfter - 1}` })),
      "other: other notAfter",
    ],
    [/consumer.*certificate/, credulous, "other: accepted"],
    [/consumer-expired/, altered(undefined, { accepted: [false, false] }), "other: refused"],
    [
      /consumer-future/,
      altered(({ names }) => ({ names: names.slice(0, 1) }), { accepted: [true, false] }),
      "other: not fetched",
    ],
  ];
  await Promise.all(
    Object.keys(RELAYED_EXCHANGES).map(async (service) => {
      const own = faults.filter(([pattern]) => pattern.test(service));
      assert.ok(own.length > 0, service);
      const [sound, ...faulty] = await Promise.all(
        [ownLibrary, ...own.map(([, library]) => library)].map((library) =>
          judge(library, service)
        ),
      );
      assert.deepEqual(sound, { verdict: "pass" }, service);
      for (const [index, { verdict, symptoms }] of faulty.entries()) {
        assert.deepEqual([service, verdict], [service, "fail"]);
        assert.deepEqual(symptoms, [own[index][2]], service);
      }
    }),
  );

  const lenient = await judge(rewriting(/7f01aa$/, "8001aa"), "producer-critical-element");
  assert.deepEqual([lenient.verdict, lenient.level], ["warn", "should"]);

  const earlier = { ...ownLibrary, supports: new Set(["consume", "produce"]) };
  for (const service of ["certificate", "producer-route-capture", "producer-pit-token"]) {
    assert.match((await judge(earlier, service)).reason, /the driver does not offer/);
  }
});
