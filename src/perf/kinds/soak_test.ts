import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { riseOf, staysAbove } from "./growth.ts";
import { watchGrowth } from "./soak.ts";

const series = (size, from = 0) => Array.from({ length: 32 }, (_, index) => size(from + index));

Deno.test("a leak rises, also under a saw-tooth; a plateau and a saw-tooth of any phase do not", () => {
  assert.equal(riseOf(series((at) => 3 * at)), 48);
  assert.equal(riseOf(series((at) => 3 * at + 100 * (at % 8))), 48);
  assert.equal(riseOf(series((at) => Math.min(at, 10))), 0);
  for (let period = 2; period < 90; period++) {
    for (let phase = 0; phase < period; phase++) {
      const periods = [0, 32, 64].map((from) => series((at) => at % period, phase + from));
      const grows = periods.every((samples) => riseOf(samples) > 0) && staysAbove(periods);
      assert.ok(!grows, `period ${period}, phase ${phase}`);
    }
  }
});

/** Soaks a model whose sizes go by the number of the sample and of the load. */
function soak(sizesAt, { trial = {}, cacheCapacity = 10 } = {}) {
  const tables = { nNameTreeEntries: 9, nFibEntries: 1, nPitEntries: 0, nMeasurementsEntries: 0 };
  let [samples, loads, loadEndsAt] = [0, 0, 0];
  return watchGrowth({
    cacheCapacity,
    async load(duration) {
      // By samples and not by time, so that a busy machine changes nothing.
      [loads, loadEndsAt] = [loads + 1, samples + 16];
      for (let waits = 0; samples < loadEndsAt && duration >= 1 && waits < 40; waits++) {
        await sleep(0);
      }
      return { figures: { exchangesPerSecond: 1e6 }, ...trial };
    },
    sizes: () =>
      Promise.resolve({ memory: 1e8, nCsEntries: 10, ...tables, ...sizesAt(samples++, loads) }),
  }, { duration: 1, allowedGrowth: 0, pending: 512 });
}

Deno.test("a soak names what keeps growing, and passes what levels off", async () => {
  const symptomOf = async (sizesAt) => (await soak(sizesAt)).symptom;
  assert.deepEqual(
    await Promise.all([
      symptomOf((at) => ({ memory: 1e6 * at })),
      symptomOf((at) => ({ nPitEntries: 200 * at, nCsEntries: 10 + 200 * at })),
      symptomOf(() => ({})),
      symptomOf((at) => ({ memory: 1e6 * Math.min(at, 30) })),
      symptomOf((at) => ({ nPitEntries: 8 * at })),
    ]),
    ["growth: memory", "growth: nPitEntries and nCsEntries", undefined, undefined, undefined],
  );
});

Deno.test("a soak that cannot judge is no pass", async () => {
  const filling = soak((at) => ({ nCsEntries: 10 * at }), { cacheCapacity: 1e6 });
  const idle = soak(() => ({}), { trial: { figures: { exchangesPerSecond: 1 } } });
  const unreadable = soak((_, loads) => loads ? assert.fail("no status") : {});
  await Promise.all([
    assert.rejects(filling, /The cache has only 320 of 1000000 packets/),
    assert.rejects(idle, /too few to judge growth/),
    assert.rejects(unreadable, /no status/),
  ]);
  const hung = await soak(() => ({}), { trial: { figures: {}, failure: "No", symptom: "hang" } });
  assert.equal(hung.symptom, "hang");
});
