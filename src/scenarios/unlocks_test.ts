import assert from "node:assert/strict";
import { reachOf } from "./mod.ts";
import { casesOf, exchange, faultyTarget } from "./testing.ts";

Deno.test("a capability unlocks the cases that lack nothing else", () => {
  const cases = [
    "",
    "needs: cache",
    "needs: [cache, nack]",
    "transports: [udp, tcp]",
    "transports: [udp, ws]",
    "strategies: { /p: multicast }",
  ].flatMap((extra) => casesOf({ one: exchange() }, "must", extra));
  const lacks = ["cache", "nack", "udp", "ws", "strategy-choice", "mgmt:strategy-choice"];
  assert.deepEqual(reachOf(cases, faultyTarget({ lacks })), {
    runnable: 2,
    unlocks: [
      { capability: "cache", alone: 1, withOthers: 1 },
      { capability: "udp", alone: 1, withOthers: 0 },
      { capability: "mgmt:strategy-choice", alone: 1, withOthers: 0 },
      { capability: "nack", alone: 0, withOthers: 1 },
    ],
  });
});
