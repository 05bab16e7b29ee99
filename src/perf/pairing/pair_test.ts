import assert from "node:assert/strict";
import { mock } from "node:test";
import { setImmediate } from "node:timers";
import { judgeCost, judgeSpeed } from "../../compare/mod.ts";
import { findProgram, readCores, resolveTarget } from "../../targets/mod.ts";
import { runInterleaved } from "../mod.ts";
import { workloadOf } from "../testing.ts";
import { measurePaired } from "./pair.ts";

const OPTIONS = { threshold: 5, budget: 300, workloads: 4 };

/** An attached forwarder that takes this many microseconds for an exchange. */
function sideOf(name, microseconds, calls = [], rest = {}) {
  const slice = (load) => {
    calls.push({ name, ...load });
    const exchanges = load.count ?? (load.rate ?? 1e6 / microseconds) * load.duration / 1000;
    const activeMs = load.duration ?? exchanges * microseconds / 1000;
    const latency = { p50: 4 * microseconds, p99: 9 * microseconds };
    return new Promise((resolve) =>
      setImmediate(() =>
        resolve({ offered: exchanges, exchanges, activeMs, generatorBusy: 0.3, latency })
      )
    );
  };
  return { name, instance: {}, window: 8, trials: [], slice, ...rest };
}

Deno.test("sides take turns in a changing order, under the same loads", async () => {
  const calls = [];
  const [a, b] = await measurePaired([sideOf("A", 50, calls), sideOf("B", 100, calls)], OPTIONS);
  assert.deepEqual([b.method, b.reason], [
    "alternating slices",
    "the CPU time of A cannot be read",
  ]);
  assert.equal(b.alpha, 0.05 / 4 / 10);
  const full = calls.filter(({ count }) => count);
  assert.equal(full.slice(0, 6).map(({ name }) => name).join(""), "ABBAAB");
  assert.deepEqual([...new Set(full.map(({ count }) => count))], [400]);
  assert.deepEqual([...new Set(calls.flatMap(({ rate }) => rate ?? []))], [2500]);
  assert.equal(judgeSpeed(a, b, 5).quotient.ratio.toFixed(6), "0.500000");
  assert.equal(judgeCost("latency", a, b, 5).quotient.ratio.toFixed(6), "2.000000");
  assert.ok(b.latencyP50Us.length <= 20, "a figure that is decided gets no more rounds");
});

Deno.test("a workload's own rate is the fixed load", async () => {
  const sides = ["A", "B"].map((name) => sideOf(name, 50, [], { rate: 777 }));
  const [, b] = await measurePaired(sides, { ...OPTIONS, budget: 1 });
  assert.equal(b.offeredPerSecond, 777);
});

Deno.test("peak memory is left out where the trials may have overloaded the forwarder", async () => {
  const instance = { usage: () => Promise.resolve({ peakMemoryBytes: 1e8 }) };
  const sides = [false, true].map((overloads) => sideOf("", 50, [], { instance, overloads }));
  const pairings = await measurePaired(sides, { ...OPTIONS, budget: 1 });
  assert.deepEqual(pairings.map(({ peakMemoryBytes }) => peakMemoryBytes), [1e8, undefined]);
});

Deno.test("a side that has broken off leaves no rounds", async () => {
  const broken = sideOf("B", 50, [], { slice: () => Promise.resolve(undefined) });
  const pairings = await measurePaired([sideOf("A", 50), broken], OPTIONS);
  assert.deepEqual(pairings.map(({ sliceUs }) => sliceUs), [[], []]);
});

const ignore = !findProgram("nfd") || !findProgram("taskset") || navigator.hardwareConcurrency < 2;

Deno.test("two NFDs are put on one core, and ndnspec gets its own back", { ignore }, async () => {
  const nfd = await resolveTarget("nfd");
  const cores = await readCores(Deno.pid);
  const used = [];
  const start = async (config) => {
    const instance = await nfd.start(config);
    const stop = async () => {
      used.push(await readCores(instance.pid));
      await instance.stop();
    };
    return { ...instance, stop };
  };
  const target = { ...nfd, lacks: (capability) => nfd.lacks(capability), start };
  const workload = await workloadOf("warmUp: 50ms", "duration: 50ms", "trials: 1");
  const [a, b] = await runInterleaved(workload, [target, target], { pairing: OPTIONS });
  assert.deepEqual(used, [cores.slice(-1), cores.slice(-1)]);
  assert.deepEqual(await readCores(Deno.pid), cores);
  assert.equal(a.pairing.id, b.pairing.id);
  assert.ok(b.pairing.sliceUs[0] > 0 && b.pairing.peakMemoryBytes > 0);
});

Deno.test("a long wait in one side's trials keeps the rounds going", async () => {
  const roundsWith = async (latencyMaxUs, budget) => {
    let now = 0;
    const sides = [30_000, latencyMaxUs].map((wait) => {
      const side = sideOf("", 50, [], { trials: [{ latencyMaxUs: wait }] });
      const slice = (load) => side.slice(load).finally(() => now += 50);
      return { ...side, slice };
    });
    const clock = mock.method(performance, "now", () => now);
    try {
      return (await measurePaired(sides, { ...OPTIONS, budget }))[0].sliceUs.length;
    } finally {
      clock.mock.restore();
    }
  };
  assert.equal(await roundsWith(40_000, 90_000), 30);
  assert.equal(await roundsWith(500_000, 10_000), 80);
  assert.equal(await roundsWith(500_000, 90_000), 280);
  assert.equal(await roundsWith(500_000, 180_000), 580);
});
