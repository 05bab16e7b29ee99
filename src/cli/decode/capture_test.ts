import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { ethernet, pcap, udp } from "../../dissect/testing.ts";
import { Data, Interest } from "../../ndn/packet/mod.ts";
import { PrivateKey, selfSign } from "../../ndn/security/mod.ts";
import { Workspace } from "../testing.ts";

const key = PrivateKey.generate("/signer", "ed25519");
const ASK = udp(new Interest({ name: "/a", nonce: 1 }).encode());
const ANSWER = udp(new Data({ name: "/a" }).sign(key).encode(), { isBack: true });
const BROKEN = udp("0509070308016112002100");

async function decode(contents, ...flags) {
  await using workspace = new Workspace({ "key.cert": selfSign(key).toBase64() });
  await Deno.writeFile(`${workspace.path}/file`, contents);
  return await workspace.run("decode", "file", ...flags);
}

Deno.test("a capture is listed and summed up, and an invalid packet exits 1", async () => {
  const { code, stdout } = await decode(pcap([ASK, [12, ANSWER], [13, BROKEN]]));
  assert.equal(code, 1);
  assert.match(stdout, /^ +2 +0.012000 udp 10.0.0.2:6363 > 10.0.0.1:40000 +Data \/a .*12.000 ms/m);
  assert.match(stdout, /Interest \/a .* Invalid at offset 9: .*\[out-of-order\]/);
  assert.match(stdout, /^3 packets in 3 frames over 0.013 s: 1 Interest, 1 Data, 1 invalid.$/m);
  assert.match(stdout, /^Interests: 1 answered, 0 Nacked, 0 unanswered.$/m);
  assert.match(stdout, /^ +1 +out-of-order \(first in frame 3\)$/m);
});

Deno.test("a gzipped capture gives JSON, and --verify looks at its signed packets", async () => {
  const file = gzipSync(pcap([ASK, [12, ANSWER]]));
  const { code, stdout } = await decode(file, "--json", "--tree", "--verify", "key.cert");
  const { valid, packets, summary } = JSON.parse(stdout);
  assert.deepEqual([code, valid, packets[1].elements[0].name], [0, true, "Data"]);
  assert.deepEqual([summary.roundTrip.max, summary.signatures], [12, { verified: 1, failed: 0 }]);
});

Deno.test("a file that is damaged or holds no NDN exits 2, and calls nothing invalid", async () => {
  const inputs = [
    [pcap([ethernet("0806", "0001")]), /no NDN packet/],
    [pcap([ASK, ANSWER]).subarray(0, -5), /cut short after frame 1/],
    [Uint8Array.fromHex("89504e470d0a1a0a"), /not an NDN packet/],
  ];
  for (const [contents, message] of inputs) {
    const { code, stdout, stderr } = await decode(contents);
    assert.equal(code, 2);
    assert.match(stderr, message);
    assert.doesNotMatch(stdout + stderr, /invalid/i);
  }
});

Deno.test("a capture of which too little could be checked exits 1", async () => {
  const fragment = udp("641451080000000000000001520100530102500205ff");
  const { code, stdout } = await decode(pcap([fragment]));
  assert.equal(code, 1);
  assert.match(stdout, /: 1 fragment. Too little could be checked to say.$/m);
});
