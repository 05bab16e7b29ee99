import assert from "node:assert/strict";
import type { Report } from "../../reports/mod.ts";
import { Workspace } from "../testing.ts";

const WORKLOADS = `
workloads:
  met: &brief
    says: A test.
    warmUp: 10ms
    duration: 50ms
    trials: 2
    lifetime: 60s
    thresholds: { lossPercent: { max: 0 } }
  missed:
    <<: *brief
    kind: curve
    loadPercents: [20, 40]
    thresholds: { cachedPercent: { min: 50 } }
`;

Deno.test("perf names its target, writes its figures, and exits 1 on a missed threshold", async () => {
  await using workspace = new Workspace({ "w.yaml": WORKLOADS });
  const { code, stdout } = await workspace.run("perf", "w.yaml", "--target=embedded", "--out=out");
  assert.equal(code, 1, stdout);
  assert.match(stdout, /^Target: embedded/);
  const { kind, results: [met, missed] } = workspace.readJson("out/report.json") as Report;
  assert.deepEqual([kind, met!.id, met!.verdict, missed!.verdict], [
    "perf",
    "perf/met",
    "pass",
    "fail",
  ]);
  assert.ok(met!.metrics!.exchangesPerSecond! > 0 && met!.metrics!.forwarderPeakMemoryBytes! > 0);
  assert.deepEqual(missed!.symptoms, ["threshold: cachedPercent"]);
  assert.ok(met!.durationMs! > 0);
  const [lighter, heavier] = missed!.curve!;
  assert.ok(lighter!.offeredPerSecond! <= heavier!.offeredPerSecond! && heavier!.latencyP50Us! > 0);
  const points = stdout.replace(/\s+/g, " ")
    .match(/At [\d,.]+\/s: median latency .+?; 99th percentile latency .+?; loss 0%/g);
  assert.equal(points?.length, 2);
  if (Deno.build.os === "linux") assert.ok("machineStealPercent" in met!.metrics!);
});
