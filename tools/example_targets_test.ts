import assert from "node:assert/strict";
import { Workspace } from "../src/cli/testing.ts";
import { shippedPath } from "../src/input/mod.ts";
import { findProgram, namespacePrefix } from "../src/targets/mod.ts";

const CASES = [
  "forwarding/exact-name-matches",
  "forwarding/interest-is-pending-for-its-lifetime",
  "forwarding/data-returns-after-its-route-went",
  "lp/data-is-fragmented-to-fit",
  "strategy/multicast-follows-added-and-removed-routes",
  "topology/ring-flood-reaches-each-application-once",
  "transport/reconnected-peer-is-a-new-face",
  "mgmt/faces-update-persistency",
];

const FILES = {
  "workloads.yaml": `workloads:
    short: { says: It forwards., transport: udp, window: 4, warmUp: 50ms, duration: 100ms, trials: 1 }`,
  // A second thread has its faces made by the first.
  "traffic.yaml": `threads: 2
client: { consumers: 2, patterns: [{ name: /t, names: random }] }
server: { patterns: [{ name: /t }] }`,
};

const hasCcnLite = findProgram("ccn-lite-relay") && await namespacePrefix();

for (
  const [name, verdicts, ignore] of [
    ["ndnts", "pass pass pass pass pass skip pass skip", false],
    ["ccn-lite", "pass pass skip skip skip pass skip skip", !hasCcnLite],
  ]
) {
  Deno.test(
    `${name} is graded, measured and loaded without NFD's management`,
    { ignore },
    async () => {
      await using folder = new Workspace(FILES);
      const run = async (...args) => {
        const target = shippedPath(`examples/targets/${name}.yaml`);
        const { code, stdout, stderr } = await folder.run(...args, "--target", target);
        assert.equal(code, 0, stdout + stderr);
        return stdout;
      };
      await run("conformance", ...CASES.flatMap((id) => ["--filter", id]), "--out", "cases");
      const { results } = folder.readJson("cases/report.json");
      assert.equal(
        CASES.map((id) => results.find((one) => one.id === id).verdict).join(" "),
        verdicts,
      );

      await run("perf", "workloads.yaml", "--out", "perf");
      assert.ok(folder.readJson("perf/report.json").results[0].metrics.exchangesPerSecond > 0);
      // Its exit code says that each Interest was answered.
      await run("traffic", "client", "traffic.yaml", "--count", "40", "--window", "4");
    },
  );
}
