import assert from "node:assert/strict";
import { shippedPath } from "../input/mod.ts";
import { loadWorkloads } from "./mod.ts";
import { workloadOf } from "./testing.ts";

Deno.test("the shipped workloads load, alone and from among the cases", async () => {
  const ids = (await loadWorkloads()).map(({ id }) => id);
  for (const id of ["perf/unix/100b", "perf/self/100b", "perf/search/no-loss"]) {
    assert.ok(ids.includes(id), id);
  }
  assert.deepEqual((await loadWorkloads([shippedPath("scenarios")])).map(({ id }) => id), ids);
});

Deno.test("a workload needs what its settings imply", async () => {
  const needsOf = async (...lines: string[]) => (await workloadOf(...lines)).procedure.needs;
  assert.deepEqual(await needsOf(), ["unix", "routes"]);
  assert.equal(await needsOf("transport: direct"), undefined);
  assert.ok((await needsOf("transport: udp", "mtu: 1500"))!.includes("fragmentation"));
  for (
    const burden of [
      "routes: 100",
      "pending: 1",
      "consumers: 20",
      "window: 2000",
      "strategy: asf",
      "kind: soak",
    ]
  ) {
    assert.ok((await needsOf(burden))!.includes("private"), burden);
  }
});

Deno.test("a mistake in a workload names its line and cause", async () => {
  const mistakes: [string[], RegExp][] = [
    [["paylod: 1"], /:4: unknown key "paylod"; did you mean "payload"/],
    [["kind: serch"], /:4: kind: .* did you mean "search"/],
    [["steps: 3"], /:4: unknown key "steps"/],
    [["payload: 8800"], /:4: payload: a Data with this name has room for/],
    [["window: -1"], /:4: window: expected a whole number from 1/],
    [["duration: 0s"], /:4: duration: expected a time from 1ms/],
    [["mtu: 1500"], /:4: mtu: only udp/],
    [["producers: 2"], /:4: producers: each producer needs a route/],
    [["transport: direct", "cache: 1"], /:5: cache: this needs a forwarder/],
    [["strategy: multicst"], /:4: strategy: .* did you mean "multicast"/],
    [["transport: direct", "strategy: asf"], /:5: strategy: this needs a forwarder/],
    [["zipf: 1"], /:4: zipf: give the population/],
    [["signed: true", "population: 9"], /:5: population: the cache answers nothing/],
    [["aggregate: true"], /:4: aggregate: this takes two consumers/],
    [["kind: soak", "transport: direct"], /:5: transport: a soak needs a forwarder/],
    [["needs: cach"], /:4: needs: .* did you mean "cache"/],
    [["thresholds:", "  lossPercnt: { max: 1 }"], /:5: unknown figure .* "lossPercent"/],
    [
      ["thresholds:", "  lossPercent: { max: 150 }"],
      /:5: lossPercent: a percentage is at most 100/,
    ],
    [["trials: 1", "thresholds: { spreadPercent: { max: 150 } }"], /:5: .* needs two trials/],
    [["thresholds:", "  lossPercent: { min: 2, max: 1 }"], /:5: lossPercent: min is above max/],
  ];
  for (const [lines, message] of mistakes) {
    await assert.rejects(workloadOf(...lines), { name: "InputError", message }, lines.join("|"));
  }
});
