import assert from "node:assert/strict";
import { PrivateKey, selfSign } from "../ndn/security/mod.ts";
import { findProgram, isLoopbackOnly, namespacePrefix, resolveTarget } from "./mod.ts";
import { openSession } from "./ready.ts";
import { Scratch, spawnJob } from "./testing.ts";

const prefix = await namespacePrefix();
const isExposed = !await isLoopbackOnly();
const lacksNfd = !findProgram("nfd");

// Asks for the face list over every endpoint, and notes which of them management answers.
const SURVEY = `
  import { resolveTarget } from "@/targets/mod.ts";
  import { openSession, pingRib } from "@/targets/ready.ts";
  const target = await resolveTarget(Deno.args[0]);
  const instance = await target.start({ csCapacity: 7, udpMtu: 1300, networkRegions: ["/a b"] });
  const answered = [];
  for (const [kind, uri] of Object.entries(instance.endpoints)) {
    if (uri === instance.nonLocalEndpoint) continue;
    await using session = await openSession(uri);
    await pingRib(session.client, 10_000);
    answered.push(kind);
  }
  await using remote = await openSession(instance.nonLocalEndpoint);
  await using local = await openSession(instance.endpoints.unix);
  let face;
  while (!face) {
    await remote.consumer.express("/hello", { timeout: 20, retries: 0 });
    const faces = await local.client.dataset("faces/list");
    face = faces.find(({ uri, faceScope }) => uri.startsWith("udp") && faceScope === 0);
  }
  const [{ capacity }] = await local.client.dataset("cs/info");
  const attached = await resolveTarget(instance.endpoints.unix);
  const found = ["nack", "nfd-behaviour", "strategy:asf", "strategy:multicast", "cache"]
    .map((name) => [name, !target.lacks(name), !attached.lacks(name)]);
  const { version } = instance;
  const usage = await instance.usage();
  await instance.stop();
  console.log(JSON.stringify({ answered, mtu: face.mtu, capacity, found, version, usage }));
`;

for (const [name, local] of [["nfd", "unix,tcp,ws"], ["ndnd", "unix,tcp,udp,ws"]] as const) {
  Deno.test(`${name} in a namespace has every transport, its settings and a non-local face`, {
    ignore: !prefix || !findProgram(name),
  }, async () => {
    using scratch = new Scratch();
    const home = `${scratch.path}/home`;
    Deno.mkdirSync(home);
    const source = `Deno.env.set("HOME", ${JSON.stringify(home)});${SURVEY}`;
    const { child, nextLine } = spawnJob([...prefix!, ...scratch.program(source), name]);
    const survey = JSON.parse((await nextLine())!);
    assert.equal(await nextLine(), undefined);
    await child.stdin.close();
    await child.status;
    assert.deepEqual([survey.answered.join(), survey.mtu, survey.capacity], [local, 1300, 7]);
    for (const [capability, declared, probed] of survey.found) {
      assert.equal(probed, declared, capability);
    }
    assert.match(survey.version, /^v?\d+\.\d+/);
    assert.ok(survey.usage.peakMemoryBytes > 1e6);
    assert.deepEqual([...Deno.readDirSync(home)], []);
  });
}

Deno.test("nfd outside a namespace listens only on its Unix socket, and says why", {
  ignore: lacksNfd || !isExposed,
}, async () => {
  const target = await resolveTarget("nfd");
  for (const capability of ["ws", "listeners"]) {
    assert.match(target.lacks(capability)!, /bind every address.*--open-ports/);
  }
  for (const capability of ["tcp", "udp", "non-local", "config:nfdConf"]) {
    assert.equal(target.lacks(capability), undefined);
  }
  for (
    const face_system of [
      { udp: { listen: "absent" } },
      { udp: { mcast: "yes" } },
      { tcp: [] },
      { ether: {} },
      { websocket: {} },
      [],
    ]
  ) {
    await assert.rejects(target.start({ nfdConf: { face_system } }), /needs the network namespace/);
  }
  const instance = await target.start();
  try {
    assert.deepEqual(Object.keys(instance.endpoints), ["unix"]);
    // Nothing holds its port, at any address.
    const port = Number(new URL(instance.dials.udp).port);
    Deno.listen({ hostname: "127.0.0.1", port }).close();
    Deno.listenDatagram({ transport: "udp", hostname: "127.0.0.1", port }).close();
    await using session = await openSession(instance.endpoints.unix!);
    assert.equal(instance.version, (await session.client.status()).nfdVersion);
  } finally {
    await instance.stop();
  }
});

Deno.test("ndnd outside a namespace is refused", { ignore: !isExposed }, async () => {
  await assert.rejects(resolveTarget("ndnd:/bin/sh"), /every address.*--open-ports/);
});

for (const name of ["nfd", "embedded"]) {
  Deno.test(`${name} tells the authorised key from another, and still takes routes`, {
    ignore: name === "nfd" && (lacksNfd || !findProgram("ndnsec")),
  }, async () => {
    const signer = PrivateKey.generate("/operator");
    const certificate = selfSign(signer).encode();
    const target = await resolveTarget(name);
    const instance = await target.start({ authorizations: [{ certificate, privileges: ["cs"] }] });
    try {
      await using session = await openSession(instance.endpoints.unix!);
      const statusOf = async (command, options) =>
        (await session.client.command(command, {}, options)).statusCode;
      assert.equal(await statusOf("cs/config", { signer }), 200);
      assert.equal(await statusOf("cs/config", { signer: PrivateKey.generate("/other") }), 403);
      assert.equal(await statusOf("faces/update", { signer }), 403);
      await session.client.registerPrefix("/still/open");
    } finally {
      await instance.stop();
    }
  });
}
