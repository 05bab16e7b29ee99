import assert from "node:assert/strict";
import { CAPABILITIES, CapabilitySet } from "./capabilities.ts";
import { denyLaterFeatures } from "./nfd_releases.ts";
import { resolveTarget } from "./resolve.ts";
import { Scratch } from "./testing.ts";

function lackedBy(version) {
  const capabilities = new CapabilitySet("nfd", Object.keys(CAPABILITIES));
  denyLaterFeatures(capabilities, version);
  return Object.keys(CAPABILITIES).filter((name) => capabilities.lacks(name)).sort();
}

Deno.test("a build lacks what came after it, to the commit", () => {
  const after2407 = ["asf-measurements-lifetime", "rib-announce"];
  assert.deepEqual(lackedBy("24.07"), after2407);
  assert.deepEqual(lackedBy("22.02-4-g1ef93d03"), after2407);
  for (const version of ["22.02", "22.02-3-g0123abcd", "22.02-1ppa1~focal"]) {
    assert.deepEqual(lackedBy(version), [...after2407, "suppression-parameters"]);
  }
  assert.ok(lackedBy("0.7.1").includes("config:udpMtu"));
  assert.ok(!lackedBy("0.7.1-11-ga6286a9e").includes("config:udpMtu"));
});

Deno.test("a build that may be late enough is spared no case", () => {
  const versions = ["24.07-8-gb065768c", "24.07+git.fe044ce3", "27.01", "1.0.0", "mine", undefined];
  for (const version of versions) assert.deepEqual(lackedBy(version), [], version);
});

Deno.test("an NFD before 0.7.1 is refused before it is started", async () => {
  using scratch = new Scratch();
  const resolve = (version) =>
    resolveTarget(`nfd:${scratch.write("nfd", `#!/bin/sh\necho ${version}`)}`);
  for (const version of ["0.6.6", "0.7.0", "0.7.0-35-g0123abcd"]) {
    const message = new RegExp(`NFD ${version} is too old; the oldest release .* is 0.7.1`);
    await assert.rejects(resolve(version), { name: "TargetError", message });
  }
  assert.match((await resolve("0.7.1")).lacks("forwarding-hint"), /only after 0\.7\.1/);
});
