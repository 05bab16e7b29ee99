import assert from "node:assert/strict";
import { pacedRound, sharedRound } from "./rounds.ts";

const SOUND = { offered: 200, exchanges: 200, activeMs: 50, generatorBusy: 0.3, ownLagUs: 200 };

/** The 99th percentile that a round keeps of these slices, and how many of them it ran. */
async function kept(slices, isApart = true) {
  let runs = 0;
  const slice = () => {
    const { p99, ...rest } = slices[runs++];
    return Promise.resolve({ ...SOUND, latency: { p50: 200, p99 }, ...rest });
  };
  const [{ latency }] = await pacedRound([{ slice }], 0, { rate: 4000 }, { isApart });
  return [latency.p99, runs];
}

Deno.test("a slice whose tail is our own lateness is run again, twice at most", async () => {
  const late = { p99: 3200, ownLagUs: 3000 };
  assert.deepEqual(await kept([late, { p99: 400 }]), [400, 2]);
  assert.deepEqual(await kept([late, late, late]), [3200, 3]);
});

Deno.test("a slice stands when the forwarder may have caused its tail, or it lost any", async () => {
  assert.deepEqual(await kept([{ p99: 200_000, ownLagUs: 3000 }]), [200_000, 1]);
  assert.deepEqual(await kept([{ p99: 3200, ownLagUs: 3000, exchanges: 199 }]), [3200, 1]);
  assert.deepEqual(await kept([{ p99: 3200, ownLagUs: 3000 }], false), [3200, 1]);
});

Deno.test("a stall of our own neither passes for the forwarder's sleep nor hides one", async () => {
  const placement = { read: () => ({}), workOf: () => ({ cpuMs: 50, withheldMs: 0 }) };
  const busyAfterStall = async (activeMs) => {
    let stalls = 1;
    const slice = ({ count }) => {
      if (!count || stalls-- < 1) return Promise.resolve(SOUND);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
      return Promise.resolve({ ...SOUND, activeMs });
    };
    return (await sharedRound([{ slice }], 0, 200, placement))[0].busy;
  };
  assert.deepEqual([await busyAfterStall(70), await busyAfterStall(50_000)], [1, 0.001]);
});
