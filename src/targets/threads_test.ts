import assert from "node:assert/strict";
import { parseCoreList } from "./cores.ts";
import { parseThreadTimes } from "./threads.ts";

Deno.test("a list of cores has ranges and single ones", () => {
  assert.deepEqual(parseCoreList("\t0-2,8,14-15\n"), [0, 1, 2, 8, 14, 15]);
  assert.deepEqual(parseCoreList(""), []);
});

Deno.test("thread times are read by process, and stolen time by core", () => {
  const { processes, stolenMs } = parseThreadTimes([
    "/proc/7/task/7/schedstat:2500000 1000000 3",
    "/proc/7/task/9/schedstat:500000 0 1",
    "/proc/stat:cpu  9 9 9 9 9 9 9 9 0 0",
    "/proc/stat:cpu11 1 2 3 4 5 6 7 8 0 0",
  ].join("\n"));
  assert.deepEqual([...processes.get(7)], [
    [7, { cpuMs: 2.5, queuedMs: 1 }],
    [9, { cpuMs: 0.5, queuedMs: 0 }],
  ]);
  assert.deepEqual([...stolenMs], [[11, 80]]);
});
