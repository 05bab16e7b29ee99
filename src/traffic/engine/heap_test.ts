import assert from "node:assert/strict";

/** Makes 160 MB of dead buffers, and gives the collections that V8 traced meanwhile. */
async function traceChurn(...flags: string[]) {
  const script = `
    import { collectPacketsEarly } from ${JSON.stringify(import.meta.resolve("./heap.ts"))};
    collectPacketsEarly();
    for (let round = 0; round < 20; round++) {
      for (let packet = 0; packet < 1000; packet++) new Uint8Array(8000);
      await new Promise((resolve) => setTimeout(resolve, 30));
    }`;
  const { code, stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["eval", `--v8-flags=${["--trace-gc", ...flags]}`, script],
    signal: AbortSignal.timeout(60_000),
  }).output();
  assert.equal(code, 0, "watching the heap must not keep a process alive");
  return new TextDecoder().decode(stdout);
}

Deno.test("dead packets are freed by short collections, never by ones that stall", async () => {
  const [exposed, hidden] = await Promise.all([traceChurn("--expose-gc"), traceChurn()]);
  assert.ok(exposed.match(/Scavenge .* testing/g)!.length >= 5, exposed);
  assert.doesNotMatch(exposed, /Mark-Compact/);
  assert.doesNotMatch(hidden, /testing|low memory/);
});
