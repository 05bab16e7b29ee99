import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { Data, Interest } from "../../ndn/packet/mod.ts";
import { PrivateKey, selfSign } from "../../ndn/security/mod.ts";
import { encodeTlv, fromHex, joinBytes, toHex } from "../../ndn/tlv/mod.ts";
import { shippedPath } from "../../input/mod.ts";
import { readInput } from "./input.ts";
import { renderTree } from "./render.ts";
import { buildTree } from "../../dissect/mod.ts";
import { outcomeOf, Workspace } from "../testing.ts";

const INTEREST = "050b07030801610a04010203ff";

const readPacketInput = async (words) =>
  joinBytes((await readInput(words)).runs.map(({ bytes }) => bytes));

Deno.test("decode prints every element with its offset and value", async () => {
  await using workspace = new Workspace();
  const { code, stdout } = await workspace.run("decode", INTEREST);
  assert.equal(code, 0);
  assert.deepEqual(stdout.split("\n").map((line) => line.trim().replace(/ +/g, " ")), [
    "offset type length element value",
    "0 5 11 Interest",
    "2 7 3 Name /a",
    "4 8 1 GenericNameComponent a",
    "7 10 4 Nonce 010203ff",
    "",
    "Valid Interest, 13 octets.",
    "",
  ]);
});

Deno.test("an invalid packet exits 1 with the offset and the rule; bad input exits 2", async () => {
  await using workspace = new Workspace();
  const invalid = await workspace.run("decode", "0509070308016109021200");
  assert.equal(invalid.code, 1);
  assert.match(invalid.stdout, /^> +7 +9 +2 +Selectors$/m);
  assert.match(invalid.stdout, /Invalid at offset 7: .*\[unknown-critical\]\n.*--format02/);
  const missing = await workspace.run("decode", "packet.bin");
  assert.equal(missing.code, 2);
  assert.match(missing.stderr, /"packet.bin" is neither a file nor hex/);
});

Deno.test("decode reads standard input, and writes JSON that loses no digit", async () => {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "-qA", shippedPath("src/cli/main.ts"), "decode", "--json"],
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const wire = new Interest({ name: "/a", lifetime: 2n ** 64n - 1n }).encode();
  await ReadableStream.from([wire]).pipeTo(child.stdin);
  const { valid, kind, name, elements } = JSON.parse((await outcomeOf(child)).stdout);
  assert.deepEqual([valid, kind, name], [true, "Interest", "/a"]);
  assert.equal(elements[0].children[1].value, "18446744073709551615");
});

Deno.test("JSON stays valid when a message quotes control characters", async () => {
  await using workspace = new Workspace();
  const time = new Uint8Array(15).fill(0x9b);
  const period = encodeTlv(253, encodeTlv(254, time), encodeTlv(255, time));
  const info = encodeTlv(22, fromHex("1b0100"), period);
  const wire = encodeTlv(6, fromHex("0700"), info, fromHex("1700"));
  const { code, stdout } = await workspace.run("decode", "--json", toHex(wire));
  const { error } = JSON.parse(stdout);
  assert.deepEqual([code, error.code, error.offset], [1, "bad-value", 13]);
});

Deno.test("a well-formed packet with a wrong DigestSha256 gets a note", async () => {
  await using workspace = new Workspace();
  const { code, stdout } = await workspace.run("decode", "0609070016031b01001700");
  assert.equal(code, 0);
  assert.match(stdout, /Valid Data, 11 octets.\nIts DigestSha256 signature does not hold/);
});

Deno.test("--verify exits 0 only under the signer's certificate", async () => {
  const signer = PrivateKey.generate("/signer", "ed25519");
  await using workspace = new Workspace({
    "signer.cert": selfSign(signer).toBase64(),
    "other.cert": selfSign(PrivateKey.generate("/other", "ed25519")).toBase64(),
    "packet.hex": toHex(new Data({ name: "/a" }).sign(signer).encode()),
  });
  const codes = [];
  for (const file of ["signer.cert", "other.cert", "packet.hex"]) {
    codes.push((await workspace.run("decode", "packet.hex", "--verify", file)).code);
  }
  assert.deepEqual(codes, [0, 1, 2]);
});

Deno.test("every way of writing a packet gives the same octets", async () => {
  await using workspace = new Workspace();
  const bytes = fromHex(INTEREST);
  const pairs = INTEREST.match(/../g)!;
  const texts = [
    INTEREST.toUpperCase(),
    `0x${INTEREST}\r\n`,
    pairs.join(":"),
    pairs.map((pair) => `0x${pair.replace(/^0/, "")}`).join(",\n"),
    pairs.map((pair) => `\\x${pair}`).join(""),
    `${bytes.toBase64().replace(/.{8}/g, "$&\n")}\n`,
  ];
  const path = `${workspace.path}/packet`;
  for (const text of texts) assert.deepEqual(await readPacketInput(text.split(" ")), bytes, text);
  const files = texts.flatMap((
    text,
  ) => [Buffer.from(text), Buffer.from(`\uFEFF${text}`, "utf16le")]);
  for (const contents of [bytes, Buffer.from(`\x1b[1;32m${INTEREST}\x1b[0m`), ...files]) {
    await Deno.writeFile(path, contents);
    assert.deepEqual(await readPacketInput([path]), bytes);
  }
  for (const binary of ["6400", "050b07"]) {
    await Deno.writeFile(path, fromHex(binary));
    assert.equal(toHex(await readPacketInput([path])), binary);
  }
  await Deno.writeTextFile(path, "050b\n07o3\n");
  await assert.rejects(readPacketInput([path]), /packet:2: "o" is not a hex digit/);
  await assert.rejects(readPacketInput(["050"]), /3 hex digits, an odd number/);
});

Deno.test("the tree shows what it can of a cut packet, and leaves a partial Fragment shut", () => {
  const [interest] = buildTree(fromHex(INTEREST.slice(0, -4)));
  const children = interest!.children!.map(({ name, truncated }) => [name, truncated]);
  assert.deepEqual(children, [["Name", undefined], ["Nonce", true]]);
  const [frame] = buildTree(fromHex("640753010250020500"));
  assert.equal(frame!.children![1]!.hex, "0500");
});

Deno.test("any octets give a tree", async () => {
  const values = fc.array(fc.constantFrom(0, 1, 2, 5, 6, 7, 8, 20, 21, 22, 80, 0xfd, 0xff));
  await fc.assert(
    fc.property(fc.constantFrom(5, 6, 100), values, (type, value) => {
      assert(renderTree(buildTree(encodeTlv(type, Uint8Array.from(value))), 0)[1]!.startsWith(">"));
    }),
    { seed: 12, numRuns: 500 },
  );
});
