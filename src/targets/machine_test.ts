import assert from "node:assert/strict";
import { parseMachineTime, stealPercent } from "./machine.ts";
import { runBriefly } from "./programs.ts";
import { Scratch } from "./testing.ts";

const ignore = Deno.build.os !== "linux";

const OVERFLOW = `
  import { countOwnDrops } from "@/targets/machine.ts";
  const socket = Deno.listenDatagram({ transport: "udp", hostname: "127.0.0.1", port: 0 });
  const datagram = new Uint8Array(60_000);
  const send = async (count) => {
    while (count-- > 0) await socket.send(datagram, socket.addr);
  };
  const atFirst = await countOwnDrops();
  for (let round = 0; round < 20 && await countOwnDrops() === 0; round++) await send(100);
  const whenFull = await countOwnDrops();
  await send(7);
  console.log(JSON.stringify([atFirst, await countOwnDrops() - whenFull]));
  socket.close();
`;

Deno.test("our sockets' drops are counted with no more than the task's permissions", {
  ignore,
}, async () => {
  using scratch = new Scratch();
  using cleanUp = new DisposableStack();
  // Those of another process must not count.
  const other = Deno.listenDatagram({ transport: "udp", hostname: "127.0.0.1", port: 0 });
  cleanUp.defer(() => other.close());
  for (let sent = 0; sent < 100; sent++) await other.send(new Uint8Array(60_000), other.addr);
  const { text, errors } = await runBriefly(scratch.program(OVERFLOW));
  assert.equal(text, "[0,7]\n", errors);
});

Deno.test("the processors' time leaves out idling, waiting and guests", () => {
  const stat = "cpu  1 2 4 8 16 32 64 128 256 512\ncpu0 1 1 1 1 1 1 1 1 1 1\n";
  assert.deepEqual(parseMachineTime(stat), { worked: 103, stolen: 128 });
  assert.equal(parseMachineTime(""), undefined);
  assert.equal(stealPercent({ worked: 500, stolen: 7 }, { worked: 530, stolen: 17 }), 25);
});
