import assert from "node:assert/strict";
import { LogTail, MAX_LOG_LENGTH } from "./log_tail.ts";
import { readModuleVersion } from "./ndnd.ts";
import { reservePorts } from "./ports.ts";
import { parseUsage } from "./usage.ts";

Deno.test("a log keeps its end, and cuts lines that are too long", () => {
  const log = new LogTail();
  for (let chunk = 0; chunk < 9; chunk++) log.append("x\n".repeat(MAX_LOG_LENGTH / 4));
  log.append(`${"y".repeat(5000)}\r\nend\n`);
  assert.equal(log.lines(3), `x\n${"y".repeat(1000)}...\nend`);
  assert.ok(log.lines(Infinity).length <= MAX_LOG_LENGTH);
});

Deno.test("usage is read whatever the process is called", () => {
  const stat = "7 (a) b (c) S 1 7 7 0 -1 4194304 90 0 0 0 123 45 6 7 20 0 2 0\n";
  assert.deepEqual(parseUsage(`${stat}Name:\ta) b (c\nVmHWM:\t    2048 kB\nVmRSS:\t 1024 kB\n`), {
    cpuMs: 1680,
    peakMemoryBytes: 2_097_152,
    residentMemoryBytes: 1_048_576,
  });
  assert.equal(parseUsage(stat), undefined);
});

Deno.test("ndnd's version is found in Go's build information", () => {
  const read = (text) => readModuleVersion(new TextEncoder().encode(text));
  assert.equal(read("path\tx\nmod\tgithub.com/named-data/ndnd\tv1.5.3\th1:x\n"), "1.5.3");
  assert.equal(read("mod\tgithub.com/named-data/ndnd\t(devel)\t\n"), undefined);
});

Deno.test("reserved ports differ, and one in use is passed over", async () => {
  const first = await reservePorts();
  using _busy = Deno.listen({ hostname: "127.0.0.1", port: first.port + 3 });
  const others = await Promise.all(Array.from({ length: 30 }, reservePorts));
  const numbers = [first, ...others].flatMap(({ port, wsPort }) => [port, wsPort]);
  for (const ports of [first, ...others]) ports.release();
  assert.equal(new Set([...numbers, first.port + 3]).size, 63);
});
