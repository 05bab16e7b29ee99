import assert from "node:assert/strict";
import { connect } from "../ndn/face/mod.ts";
import { encodeTlv, fromHex, joinBytes, TlvType } from "../ndn/tlv/mod.ts";
import { faultyTarget } from "../scenarios/testing.ts";
import { resolveTarget } from "./mod.ts";
import { awaitReady, tryExchange } from "./ready.ts";

/** With a field that is unknown, and may not be ignored. */
const withBadField = (frame) =>
  encodeTlv(TlvType.LpPacket, joinBytes([fromHex("6100"), encodeTlv(TlvType.Fragment, frame)]));
const DROPPED = /\nIt sent a malformed frame, which was dropped: .*97.*\n {2}64\w{2,6}610050/;

/** The embedded forwarder, with a change to all that it sends. */
async function altered(change) {
  const instance = await faultyTarget({ sees: () => true, outward: (one) => [change(one)] })
    .start();
  return { uri: instance.endpoints.tcp, [Symbol.asyncDispose]: instance.stop };
}

Deno.test("malformed answers end the wait for a start, with the frame and its fault", async () => {
  await using forwarder = await altered(withBadField);
  const error = await awaitReady(forwarder.uri, new AbortController().signal, () => {})
    .then(() => assert.fail("it is ready"), (error) => error);
  assert.match(error.message, DROPPED);
  assert.doesNotMatch(error.message, /"control"/);
});

Deno.test("a few malformed answers do not keep a forwarder from starting", async () => {
  let count = 0;
  await using forwarder = await altered((frame) => count++ < 2 ? withBadField(frame) : frame);
  await awaitReady(forwarder.uri, new AbortController().signal, () => {});
  assert.ok(count > 2);
});

Deno.test("octets that make no frame are named as the obstacle, and when attaching", async () => {
  await using forwarder = await altered(() => fromHex("06fe7fffffff"));
  const expected = /dropped: a frame of \d+ octets is over the limit.*\n {2}06fe7fffffff/;
  const seen = new AbortController();
  const onObstacle = (obstacle) => expected.test(obstacle) && seen.abort();
  await assert.rejects(awaitReady(forwarder.uri, seen.signal, onObstacle), { name: "AbortError" });
  await assert.rejects(resolveTarget(forwarder.uri), expected);
});

Deno.test("so is a malformed frame from a forwarder with commands of its own", async () => {
  const peers = [];
  const provisioner = {
    createFace: async (uri) => ({ faceId: `${peers.push(await connect(uri))}` }),
    addRoute: () => peers[0].send(fromHex("06fe7fffffff")),
    destroyFace: (id) => peers[id - 1].close(),
  };
  await assert.rejects(
    tryExchange({ uri: "tcp://127.0.0.1:0", dials: true }, provisioner, 60_000),
    /malformed frame.*over the limit/,
  );
});
