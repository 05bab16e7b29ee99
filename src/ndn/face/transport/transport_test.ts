import assert from "node:assert/strict";
import { connect, listen, TransportError } from "../mod.ts";
import { openLink, take } from "../testing.ts";

const hasIpv6 = Deno.networkInterfaces().some(({ address }) => address === "::1");
const STREAMS = ["unix", "tcp://127.0.0.1:0"];
const RELIABLE = [...STREAMS, "ws://127.0.0.1:0"];
const ALL = [...RELIABLE, "udp://127.0.0.1:0", "tcp6://[::1]:0", "udp6://[::1]:0", "ws://[::1]:0"];

function test(name: string, uris: string[], body: (uri: string) => Promise<void>) {
  for (const uri of uris) {
    Deno.test({
      name: `${name} (${uri})`,
      ignore: uri.includes("::1") && !hasIpv6,
      fn: () => body(uri),
    });
  }
}

/** A TLV element of exactly `size` octets. */
function frame(size: number, fill = 0) {
  const bytes = new Uint8Array(size).fill(fill);
  bytes.set([6, 253, (size - 4) >> 8, (size - 4) & 255]);
  return bytes;
}

test("frames travel both ways, whole and in order", ALL, async (uri) => {
  await using link = await openLink(uri);
  const frames = [frame(4), frame(8800, 1), frame(300, 2), frame(5, 3)];
  for (const [sender, receiver] of [[link.client, link.server], [link.server, link.client]]) {
    for (const bytes of frames) sender!.send(bytes);
    assert.deepEqual(await take(receiver!, frames.length), frames);
  }
});

test("both ends agree on their addresses", ALL, async (uri) => {
  await using link = await openLink(uri);
  assert.equal(link.client.remoteUri, link.listener.uri);
  assert.equal(link.server.localUri, link.listener.uri);
  assert.equal(link.client.localUri, link.server.remoteUri);
  assert.match(link.client.localUri, /^unix:\/\/$|:\/\/(127\.0\.0\.1|\[::1\]):[1-9]\d*$/);
});

test("the sender may reuse its buffer at once", ALL, async (uri) => {
  await using link = await openLink(uri);
  const buffer = frame(10, 1);
  link.client.send(buffer);
  link.client.send(buffer.fill(2, 4));
  assert.deepEqual(await take(link.server, 2), [frame(10, 1), frame(10, 2)]);
});

test("leaving a loop early loses no frame", ALL, async (uri) => {
  await using link = await openLink(uri);
  for (const fill of [1, 2, 3]) link.client.send(frame(5, fill));
  for (const fill of [1, 2, 3]) assert.deepEqual(await take(link.server, 1), [frame(5, fill)]);
});

test("closing writes what is queued, and each end tells why it closed", RELIABLE, async (uri) => {
  await using link = await openLink(uri);
  link.client.send(frame(100));
  await link.client.close();
  await link.client.send(frame(200));
  assert.equal((await link.client.closed).cause, "local");
  assert.equal((await link.server.closed).cause, "peer");
  assert.deepEqual(await Array.fromAsync(link.server), [frame(100)]);
});

test("a frame over the limit closes the link after the frames before it", RELIABLE, async (uri) => {
  await using link = await openLink(uri);
  link.client.send(frame(8800));
  link.client.send(frame(8801));
  assert.deepEqual(await Array.fromAsync(link.server), [frame(8800)]);
  const reason = await link.server.closed;
  assert.equal(reason.cause, "framing");
  assert.match(reason.message, /limit of 8800/);
});

test("a raised limit lets an oversized frame through", ALL, async (uri) => {
  await using link = await openLink(uri, { maxFrameSize: 20_000 });
  link.server.send(frame(20_000));
  assert.deepEqual(await take(link.client, 1), [frame(20_000)]);
});

test("a stream that ends inside a frame reports the leftover", STREAMS, async (uri) => {
  await using link = await openLink(uri);
  link.client.send(Uint8Array.of(5, 9, 7));
  await link.client.close();
  assert.deepEqual((await link.server.closed).leftover, Uint8Array.of(5, 9, 7));
});

test("a sender is held back until the peer receives", RELIABLE, async (uri) => {
  await using link = await openLink(uri);
  const total = 4000; // 32 MB, more than the system's buffers hold
  let sent = 0;
  let mostQueued = 0;
  const sending = (async () => {
    for (; sent < total; sent++) {
      await link.client.send(frame(8000));
      mostQueued = Math.max(mostQueued, link.client.queuedBytes);
    }
  })();
  for (let before = -1; before !== sent;) {
    before = sent;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  assert.ok(sent < total);
  assert.equal((await take(link.server, total)).length, total);
  await sending;
  assert.ok(mostQueued <= 256 * 1024);
});

test("closing does not wait for ever on a peer that reads nothing", RELIABLE, async (uri) => {
  await using link = await openLink(uri);
  let room;
  for (let count = 0; count < 4000; count++) room = link.client.send(frame(8000));
  await link.client.close();
  await Promise.all([room, link.client.flush()]);
  assert.equal(link.client.closeReason?.cause, "local");
});

test("closing a listener closes its transports and frees its address", ALL, async (uri) => {
  await using link = await openLink(uri);
  await link.listener.close();
  assert.equal(link.server.closeReason?.cause, "local");
  assert.equal(await link.listener.accept(), undefined);
  await (await listen(link.listener.uri)).close();
});

test("failing to connect or listen names the URI", RELIABLE, async (uri) => {
  await using link = await openLink(uri);
  const namesUri = (error: Error) =>
    error instanceof TransportError && error.message.includes(link.listener.uri);
  await assert.rejects(listen(link.listener.uri), namesUri);
  await link.listener.close();
  await assert.rejects(connect(link.listener.uri), namesUri);
});

test("connecting ends at the timeout or the signal", ["tcp://127.0.0.1:0"], async (uri) => {
  await using mute = await listen(uri);
  const webSocketUri = mute.uri.replace("tcp4", "ws");
  await assert.rejects(connect(webSocketUri, { timeout: 30 }), /no answer within 30 ms/);
  const controller = new AbortController();
  const connecting = connect(webSocketUri, { signal: controller.signal });
  controller.abort(new Error("enough"));
  await assert.rejects(connecting, { message: "enough" });
});

test("messages are frames whatever they hold", ["udp://127.0.0.1:0", RELIABLE[2]!], async (uri) => {
  await using link = await openLink(uri);
  const messages = [Uint8Array.of(5, 200), new Uint8Array(0), Uint8Array.of(5, 0, 6, 0)];
  for (const message of messages) link.client.send(message);
  assert.deepEqual(await take(link.server, 3), messages);
});

test("each UDP peer gets a transport of its own", ["udp4://localhost:0"], async (uri) => {
  await using listener = await listen(uri);
  for (const fill of [1, 2]) {
    await using client = await connect(listener.uri);
    client.send(frame(5, fill));
    const server = (await listener.accept())!;
    assert.equal(server.remoteUri, client.localUri);
    assert.deepEqual(await server.receive(), [frame(5, fill)]);
  }
});

test("UDP drops oversized datagrams and those of strangers", ["udp://127.0.0.1:0"], async (uri) => {
  await using link = await openLink(uri);
  await using stranger = await connect(link.client.localUri);
  stranger.send(frame(7));
  await stranger.flush();
  link.server.send(frame(8801));
  link.server.send(frame(9));
  assert.deepEqual(await take(link.client, 1), [frame(9)]);
  assert.equal(link.client.droppedFrames, 1);
});

test("a datagram that cannot be sent is reported", ["udp://127.0.0.1:0"], async (uri) => {
  await using link = await openLink(uri);
  await link.client.send(new Uint8Array(70_000));
  assert.equal((await link.client.closed).cause, "error");
});

test(
  "datagrams that wait in the socket are received together",
  ["udp://127.0.0.1:0"],
  async (uri) => {
    await using listener = await listen(uri);
    await using client = await connect(listener.uri);
    const server = await listener.connect!(client.localUri);
    const sent = Array.from({ length: 100 }, (_, index) => Uint8Array.of(index));
    for (const datagram of sent) server.send(datagram);
    const batches = [];
    while (batches.flat().length < sent.length) batches.push(await client.receive());
    assert.deepEqual(batches.flat(), sent);
    assert.ok(batches.length < 10, `${batches.length} batches`);
  },
);

Deno.test("leaving a loop early keeps the peer held back, and loses no frame", async () => {
  await using link = await openLink("unix");
  const frame = Uint8Array.from({ length: 8004 }, (_, index) => [6, 0xfd, 0x1f, 0x40][index] ?? 0);
  for (let count = 0; count < 1000; count++) link.client.send(frame);
  for (let count = 0; count < 40; count++) {
    await take(link.server, 1);
    await new Promise((resolve) => setTimeout(resolve, 1));
  }
  const waiting = (await link.server.receive()).length;
  assert.ok(waiting < 100, `${waiting}`);
  assert.equal((await take(link.server, 960 - waiting)).length, 960 - waiting);
});

Deno.test("a connection with no time limit ends only by its signal", async () => {
  // It never answers the handshake of a WebSocket.
  await using listener = await listen("tcp://127.0.0.1:0");
  const controller = new AbortController();
  const { signal } = controller;
  const connecting = connect(listener.uri.replace("tcp4", "ws"), { timeout: Infinity, signal });
  const refused = assert.rejects(connecting, { message: "enough" });
  await listener.accept();
  await new Promise((resolve) => setTimeout(resolve, 20));
  controller.abort(new Error("enough"));
  await refused;
});
