import assert from "node:assert/strict";
import { findProgram, openSession, resolveTarget } from "./mod.ts";
import { Scratch, until } from "./testing.ts";

const isAbsent = { embedded: false, nfd: !findProgram("nfd") };

for (const [spec, ignore] of Object.entries(isAbsent)) {
  Deno.test(`at the level trace, ${spec} logs the packets that it gets`, { ignore }, async () => {
    const instance = await (await resolveTarget(spec, { logLevel: "TRACE" })).start();
    try {
      await using session = await openSession(instance.endpoints.unix);
      await session.consumer.express("/to/be/logged", { lifetime: 20, retries: 0 });
      await until("it is logged", () => instance.logTail().includes("/to/be/logged"));
    } finally {
      await instance.stop();
    }
  });
}

Deno.test("a target file takes any level, has a default, and keeps a longer log with one", async () => {
  using scratch = new Scratch();
  const keys = { env: { LEVEL: "${logLevel}" }, logLevel: "Quiet" };
  const spec = scratch.scriptTarget('seq 100; echo "at $LEVEL"; exec "$@"', keys);
  for (
    const [logLevel, start, end] of [[undefined, /^6\d\n/, /at Quiet/], ["fw=9", /^1\n/, /at fw=9/]]
  ) {
    const instance = await (await resolveTarget(spec, { logLevel })).start();
    await instance.stop();
    assert.match(instance.logTail(), start);
    assert.match(instance.logTail(), end);
  }
});

Deno.test("a level that would have no effect is refused", async () => {
  using scratch = new Scratch();
  const refusals = {
    embedded: /did you mean "debug"/,
    [scratch.scriptTarget("")]: /needs \$\{logLevel\}/,
    [`unix://${scratch.path}/none.sock`]: /a forwarder that ndnspec starts/,
  };
  for (const [spec, cause] of Object.entries(refusals)) {
    await assert.rejects(resolveTarget(spec, { logLevel: "debgu" }), cause);
  }
});
