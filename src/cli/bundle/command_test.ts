import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { startForwarder } from "../../forwarder/mod.ts";
import { deriveCertBundleName, SingleCertificateFetcher } from "../../ndn/bundle/mod.ts";
import { Consumer, Face } from "../../ndn/face/mod.ts";
import {
  fromBase64File,
  issueCertificate,
  selfSign,
  toBase64File,
  Validator,
} from "../../ndn/security/mod.ts";
import { makeChain, namesOf } from "../../ndn/security/testing.ts";
import { Workspace } from "../testing.ts";

const { anchor, certificates, keys, data } = makeChain(3);
const [leaf, middle, top] = [certificates[0]!, certificates[1]!, certificates[2]!];
const bundleName = String(deriveCertBundleName(leaf.name));
const FILES = {
  "root.cert": anchor.toBase64(),
  "top.cert": `\uFEFF${top.toBase64().replaceAll("\n", "\r\n")}`,
  "lower.cert": middle.toBase64() + leaf.toBase64(),
  "leaf.cert": leaf.toBase64(),
  "other.cert": makeChain(0).anchor.toBase64(),
};

function bundle(workspace: Workspace, line: string) {
  return workspace.run("bundle", ...line.split(" "));
}

async function created(): Promise<Workspace> {
  const workspace = new Workspace(FILES);
  const line = "create root.cert top.cert lower.cert --segment-size 300 --out a.bundle";
  const { code, stderr } = await bundle(workspace, line);
  assert.equal(code, 0, stderr);
  return workspace;
}

Deno.test("inspect shows the chain that create sorted, and judges it by an anchor", async () => {
  await using workspace = await created();
  const trusted = await bundle(workspace, "inspect a.bundle --anchor root.cert --json");
  const { name, segments, certificates: listed, notes, trust } = JSON.parse(trusted.stdout);
  assert.deepEqual([trusted.code, name, segments, notes], [0, bundleName, 3, []]);
  assert.deepEqual(namesOf(listed), namesOf(certificates));
  assert.deepEqual(trust, { trusted: true, anchor: String(anchor.name) });

  const refused = await bundle(workspace, "inspect a.bundle --anchor other.cert");
  assert.equal(refused.code, 1);
  assert.match(refused.stdout, /Not trusted: .*\[no-certificate\]/);

  const octets = fromBase64File(Deno.readTextFileSync(`${workspace.path}/a.bundle`));
  Deno.writeTextFileSync(`${workspace.path}/cut.bundle`, toBase64File(octets.slice(0, -1)));
  const cut = await bundle(workspace, "inspect cut.bundle");
  assert.equal(cut.code, 1);
  assert.match(cut.stdout, /Invalid bundle: .*\[truncated\]/);
});

Deno.test("mistakes exit 2 with their cause, and no certificate is overwritten", async () => {
  const stale = issueCertificate(keys[1]!, keys[2]!.withKeyLocator(selfSign(keys[2]!).name));
  await using workspace = new Workspace({
    ...FILES,
    "bad.cert": "Bv0B\nnot*base64\n",
    "stale.cert": stale.toBase64(),
  });
  const mistakes: [string, RegExp][] = [
    ["create bad.cert", /bad\.cert:2: not base64: "\*"/],
    ["create stale.cert top.cert", /ndnsec cert-install/],
    ["create root.cert", /self-signed/],
    ["create leaf.cert top.cert", /not one chain/],
    ["create leaf.cert --anchor root.cert", /found no certificate for \/root\/1\/2\/KEY/],
    ["create leaf.cert --name /plain", /needs the component 32=cert-bundle/],
    ["create leaf.cert --out leaf.cert", /exists and is not a bundle/],
    ["fetch /root --target unix:///nonexistent", /not the name of a key/],
  ];
  for (const [line, cause] of mistakes) {
    const { code, stderr } = await bundle(workspace, line);
    assert.equal(code, 2, line);
    assert.match(stderr, cause);
  }
  assert.equal(Deno.readTextFileSync(`${workspace.path}/leaf.cert`), FILES["leaf.cert"]);
});

Deno.test("fetch gets what serve offers, and so does a validator that takes no bundles", async () => {
  await using workspace = await created();
  const target = `unix://${workspace.path}/fw.sock`;
  const forwarder = await startForwarder({ listen: [target] });
  const server = workspace.spawn("bundle", "serve", "a.bundle", "--target", target);
  try {
    let printed = "";
    for await (const chunk of server.stdout.values({ preventCancel: true })) {
      printed += new TextDecoder().decode(chunk);
      if (printed.includes(bundleName)) break;
    }
    await using face = await Face.connect(target);
    const fetcher = new SingleCertificateFetcher(new Consumer(face));
    await new Validator({ anchors: [anchor], fetcher }).validate(data);

    const line = `fetch ${leaf.keyName} --target ${target} --anchor root.cert --out b.bundle`;
    assert.match((await bundle(workspace, line)).stdout, /Trusted under/);
    const read = (name: string) => Deno.readTextFileSync(`${workspace.path}/${name}`);
    assert.equal(read("b.bundle"), read("a.bundle"));
    assert.equal((await bundle(workspace, `fetch /no/KEY/1 --target ${target}`)).code, 1);
  } finally {
    await forwarder.stop();
  }
  const { code, stderr } = await server.output();
  assert.equal(code, 2);
  assert.match(new TextDecoder().decode(stderr), /connection to the forwarder ended/);
});

Deno.test("create takes issuers from ndnsec's key store", {
  ignore: spawnSync("ndnsec", ["version"]).status !== 0,
}, async () => {
  await using workspace = new Workspace();
  const script = `
    export HOME=$PWD NDN_CLIENT_PIB=pib-sqlite3:$PWD/keys NDN_CLIENT_TPM=tpm-file:$PWD/keys
    ndnsec key-gen /site > root.cert
    ndnsec key-gen /site/lab > request
    ndnsec cert-gen -s /site request > lab.cert
    ndnsec cert-install lab.cert
    ndnsec key-gen /site/lab/alice > request
    ndnsec cert-gen -s /site/lab request > alice.cert`;
  assert.equal(spawnSync("sh", ["-ec", script], { cwd: workspace.path }).status, 0);
  const line = "create alice.cert --key-store keys --anchor root.cert";
  const { code, stderr } = await bundle(workspace, line);
  assert.equal(code, 0, stderr);
  assert.match(stderr, /2 certificates in 1 segment/);
});

Deno.test("create names each certificate that it leaves out, and why", async () => {
  await using workspace = new Workspace({ ...FILES, "own.cert": selfSign(keys[0]!).toBase64() });
  const line = "create root.cert top.cert lower.cert other.cert own.cert";
  const { code, stderr } = await bundle(workspace, line);
  assert.equal(code, 0);
  assert.deepEqual([...stderr.matchAll(/left out \S+: ([^,\n]*)/g)].map(([, why]) => why), [
    "it is the anchor",
    "it is self-signed",
    "the chain has another certificate of that key",
  ]);
});
