import assert from "node:assert/strict";
import { parse } from "yaml";
import { InputError, shippedPath } from "../input/mod.ts";
import { controlResponseCodec, DATASETS, makeCommandInterest } from "../ndn/mgmt/mod.ts";
import { Data, Name } from "../ndn/packet/mod.ts";
import { buildTree, readRuns, uncut } from "./mod.ts";
import { ethernet, octets, tcp, udp } from "./testing.ts";

const A = "050b07030801610a0401020304";
const verdicts = (...parts) =>
  readRuns([uncut(octets(...parts))], {}, "f").map(({ inspection, unchecked }) =>
    unchecked?.cause ?? inspection.error?.code ?? inspection.kind
  );
const labels = (nodes) =>
  nodes.flatMap(({ name, meaning, children = [] }) => [meaning ?? name, ...labels(children)]);

Deno.test("packets in a row are checked one by one, and other octets after one are its fault", () => {
  assert.deepEqual(verdicts(A, "0509070308016112002100", "6400", A.slice(0, -2)), [
    "Interest",
    "out-of-order",
    "IDLE packet",
    "truncated",
  ]);
  assert.deepEqual(verdicts(A, "00"), ["trailing-bytes"]);
});

Deno.test("a frame is told from a packet, even if its address begins like one", () => {
  const frames = [
    ethernet("8624", A, "060407000000"),
    udp(A),
    udp(A).subarray(14),
    tcp(1, A, { isIpv6: true }).subarray(14),
    octets("00770077", A),
    octets("02000000", udp(A).subarray(14)),
    octets("000000010006", "0200000000010000", "8624", A),
  ];
  for (const frame of frames) assert.deepEqual(verdicts(frame), ["Interest"], frame.toHex());
  assert.deepEqual(verdicts(udp(A).subarray(0, -2)), ["snap-length"]);
});

Deno.test("among frames, other protocols and the snap length spoil nothing", () => {
  const arp = ethernet("0806", "00010800060400010000", "060407000000");
  const whole = ethernet("8624", A);
  const runs = [arp, ethernet("88cc", "0207", "0180c200000e"), whole].map(uncut);
  runs.push({ bytes: whole.subarray(0, -2), size: whole.length });
  assert.deepEqual(
    readRuns(runs, {}, "f").map(({ inspection, unchecked }) => unchecked?.cause ?? inspection.kind),
    ["not-ndn", "Interest", "snap-length"],
  );
});

Deno.test("what is no packet is not called invalid", () => {
  for (
    const hex of ["89504e470d0a1a0a", "deadbeef", "00", "0703080161", "646174612e0a", "05ee3c99"]
  ) {
    assert.throws(() => verdicts(hex), InputError, hex);
  }
});

Deno.test("no invalid packet among the vectors is passed or taken for something else", async () => {
  let count = 0;
  for (const file of ["interest", "data", "lp", "parameters", "evolvability"]) {
    const { vectors } = parse(await Deno.readTextFile(shippedPath(`vectors/${file}.yaml`)));
    for (const [id, { kind, result, wire }] of Object.entries(vectors)) {
      if (result !== "invalid" || !["interest", "data", "lp"].includes(kind)) continue;
      if (!/^(05|06|64)[0-9a-f\s]*$/.test(wire) || /expected/.test(vectors[id].error)) continue;
      const entries = readRuns([uncut(octets(wire.replace(/\s/g, "")))], {}, id);
      assert(entries.some(({ inspection }) => inspection.error), id);
      count++;
    }
  }
  assert(count > 50);
});

Deno.test("management structures are told apart, alone and inside packets", () => {
  const name = Name.from("/a");
  const route = { faceId: 1, origin: 255, cost: 0, flags: 1 };
  const rib = DATASETS["rib/list"].encode([{ name, routes: [route] }, { name, routes: [] }]);
  const fib = DATASETS["fib/list"].encode([{ name, nextHops: [{ faceId: 1, cost: 2 }] }]);
  const choice = DATASETS["strategy-choice/list"].encode([{ name, strategy: name }]);
  const cs = DATASETS["cs/info"].encode([{
    capacity: 9,
    flags: 3,
    nCsEntries: 1,
    nHits: 0,
    nMisses: 4,
  }]);
  const response = controlResponseCodec.encode({ statusCode: 200, statusText: "OK" });
  assert.deepEqual(
    [rib, fib, choice, cs, response, "6803690101", "680569030a0b0c"].flatMap((wire) =>
      verdicts(wire)
    ),
    [
      "RibEntry",
      "FibEntry",
      "StrategyChoice",
      "CsInfo",
      "ControlResponse",
      "ControlParameters",
      "bad-length",
    ],
  );
  const shown = (packet) => labels(buildTree(packet.encode())).join(" ");
  const command = makeCommandInterest("rib/register", { name, origin: 255 });
  assert.match(shown(command), /ControlParameters Name GenericNameComponent Static/);
  const content = rib;
  assert.match(
    shown(new Data({ name: "/localhost/nfd/rib/list", content })),
    /Route FaceId Static/,
  );
  assert.doesNotMatch(shown(new Data({ name: "/app", content })), /Route/);
});
