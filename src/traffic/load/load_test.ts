import assert from "node:assert/strict";
import { on } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { PacedShape } from "../model.ts";
import { STOP, viewOrder } from "./alarm.ts";
import { Random, seededOctets, zipfSampler } from "./random.ts";
import { makeSchedule, portionOf } from "./schedule.ts";

function times(shape: PacedShape, length: number, share = { index: 0, count: 1 }) {
  return Array.from({ length }, makeSchedule(shape, share, new Random(1)));
}

function assertNear(actual: number, expected: number, tolerance: number) {
  assert.ok(Math.abs(actual / expected - 1) <= tolerance, `${actual} is not near ${expected}`);
}

Deno.test("a constant rate has intervals under a millisecond, and consumers take turns", () => {
  const shape = { kind: "constant", rate: 4000 } as const;
  assert.deepEqual(times(shape, 4), [0, 0.25, 0.5, 0.75]);
  assert.deepEqual(times(shape, 3, { index: 1, count: 2 }), [0.25, 0.75, 1.25]);
});

Deno.test("a burst falls due all at once", () => {
  assert.deepEqual(times({ kind: "burst", size: 3, every: 10 }, 7), [0, 0, 0, 10, 10, 10, 20]);
});

Deno.test("a ramp sends the area under its rate, and then holds the last rate", () => {
  const before = (due: number[], time: number) => due.filter((one) => one < time - 1e-6).length;
  const rising = times({ kind: "ramp", from: 0, to: 1000, over: 2000 }, 3000);
  assert.deepEqual([1000, 2000, 3000].map((time) => before(rising, time)), [250, 1000, 2000]);
  const falling = times({ kind: "ramp", from: 300, to: 100, over: 1000 }, 400);
  assert.deepEqual([500, 1000, 2000].map((time) => before(falling, time)), [125, 200, 300]);
});

Deno.test("Poisson gaps are exponential around the rate", () => {
  const due = times({ kind: "poisson", rate: 1000 }, 50_000, { index: 0, count: 2 });
  assertNear(due.at(-1)!, 100_000, 0.02);
  const longGaps = due.filter((time, index) => time - (due[index - 1] ?? 0) > 2);
  assertNear(longGaps.length / due.length, 1 / Math.E, 0.02);
});

Deno.test("a count is dealt out without remainder", () => {
  const portions = (total: number) =>
    [0, 1, 2].map((index) => portionOf(total, { index, count: 3 }));
  assert.deepEqual([portions(7), portions(1), portions(0)], [[3, 2, 2], [1, 0, 0], [0, 0, 0]]);
});

Deno.test("ranks follow Zipf's law for exponents below, at and above one", () => {
  const draws = 100_000;
  for (const exponent of [0, 0.8, 1, 1.5]) {
    const draw = zipfSampler(5, exponent, new Random(1));
    const hits = [0, 0, 0, 0, 0];
    for (let turn = 0; turn < draws; turn++) hits[draw()]!++;
    const weights = hits.map((_, rank) => (rank + 1) ** -exponent);
    const sum = weights.reduce((total, weight) => total + weight);
    assert.equal(hits.length, 5);
    hits.forEach((count, rank) => assertNear(count / draws, weights[rank]! / sum, 0.04));
  }
});

Deno.test("four random octets differ for every key", () => {
  const made = Array.from({ length: 20_000 }, (_, key) => seededOctets(4, 9, key).toHex());
  assert.equal(new Set(made).size, made.length);
});

Deno.test("the alarm's worker still rings after a notice that brought no new order", async () => {
  const memory = new SharedArrayBuffer(24);
  const { serial, times } = viewOrder(memory);
  times.set([Infinity, Infinity]);
  Atomics.store(serial, 0, 1);
  const worker = new Worker(new URL("./alarm_worker.ts", import.meta.url), { type: "module" });
  const messages = on(worker, "message");
  worker.postMessage(memory);
  await messages.next();
  while (Atomics.notify(serial, 0) === 0) await sleep(1);
  // The same order falls due, with no new serial number.
  times[1] = 0;
  const notices = setInterval(() => Atomics.notify(serial, 0), 1);
  assert.equal((await messages.next()).done, false);
  clearInterval(notices);
  times[1] = STOP;
  Atomics.add(serial, 0, 1);
  Atomics.notify(serial, 0);
  worker.terminate();
});

Deno.test("an exact alarm rings by itself, can be woken, and leaves no worker behind", async () => {
  // In a process of its own, whose threads can be counted: the leak checks do not see workers.
  const script = `
    import assert from "node:assert/strict";
    import { globSync, readFileSync } from "node:fs";
    import { Alarm } from ${JSON.stringify(import.meta.resolve("./alarm.ts"))};
    const isWorker = (file) => {
      try { return readFileSync(file, "utf8").startsWith("worker-"); } catch { return false; }
    };
    const hasWorker = () => globSync("/proc/self/task/*/comm").some(isWorker);
    const alarm = new Alarm();
    await alarm.makeExact();
    assert.equal(hasWorker(), Deno.build.os === "linux");
    await alarm.waitUntil(performance.now() + 0.5);
    const waiting = alarm.waitUntil(Infinity);
    alarm.wake();
    await waiting;
    await alarm.close();
    while (hasWorker()) await new Promise((resolve) => setTimeout(resolve, 5));`;
  const { code, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["eval", script],
    signal: AbortSignal.timeout(20_000),
  }).output();
  assert.equal(code, 0, new TextDecoder().decode(stderr) || "the worker did not end");
});
