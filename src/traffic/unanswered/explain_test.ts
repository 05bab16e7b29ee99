import assert from "node:assert/strict";
import { listen } from "../../ndn/face/mod.ts";
import { Name } from "../../ndn/packet/mod.ts";
import { ClientCounts, ServerCounts } from "../counts.ts";
import { parseTrafficFile } from "../files/read.ts";
import { TrafficGenerator } from "../generator.ts";
import { clientPattern, openForwarder, ScratchFolder } from "../testing.ts";
import { explainClient, explainServer } from "./explain.ts";
import { readTables } from "./tables.ts";

function explain(counts, { pattern = {}, routes, face = {}, server } = {} as never) {
  const figures = { counts: { ...new ClientCounts(), ...counts } };
  const served = { ...new ServerCounts(), ...server };
  return explainClient({
    patterns: [clientPattern(pattern)],
    outcome: { patterns: [figures], total: figures },
    tables: routes && {
      fib: routes.map((name) => ({ name: Name.from(name), nextHops: [{ faceId: 7, cost: 0 }] })),
      faces: [{ faceId: 7, uri: "udp4://x", nOutInterests: 0, nInData: 0, ...face }],
    },
    served: server &&
      { patterns: [{ name: "/t" }], outcome: { patterns: [served], total: served } },
  }).join("\n");
}

const LOST = { timedOut: 3 };
const UNKNOWN = /^pattern 1, \/t: no reply came, and nothing seen from here says why$/;

Deno.test("each cause that was seen is told", () => {
  assert.match(
    explain({ nackedNoRoute: 3 }),
    /^pattern 1, \/t: 3 got a Nack with the reason NoRoute/,
  );
  assert.match(explain({ ...LOST, late: 2 }), /2 replies came after the lifetime of 60000 ms$/);
  assert.match(explain({ ...LOST, unsolicited: 2 }), /2 Data .* matched no pending Interest$/);
  assert.match(explain(LOST, { routes: ["/other"] }), /now has no route for \/t$/);
  assert.match(explain(LOST, { routes: ["/", "/t"] }), /route \/t leads to face 7 .* no Interest$/);
  assert.match(explain(LOST, { routes: [], pattern: { nextHopFaceId: 8 } }), /no face 8/);
  assert.match(explain(LOST, { server: {} }), /server never saw one of these Interests$/);
  assert.match(explain(LOST, { server: {}, pattern: { name: "/u" } }), /has no pattern for/);
  const narrow = { routes: ["/t"], face: { mtu: 1400 } };
  assert.match(
    explain(LOST, { ...narrow, pattern: { nameLength: 2000 } }),
    /20\d\d octets, .* MTU/,
  );
  assert.match(
    explain(LOST, { ...narrow, pattern: { expectedSize: 1401 } }),
    /1401 octets, .* MTU/,
  );
  assert.doesNotMatch(explain(LOST, narrow), /MTU/);
});

Deno.test("nothing is told that was not seen", () => {
  assert.equal(explain({ ...LOST, answered: 1 }, { routes: [] }), "");
  assert.equal(explain({ abandoned: 3 }, { routes: [] }), "");
  assert.match(explain(LOST), UNKNOWN);
  assert.match(explain(LOST, { server: { received: 3, answered: 3 } }), UNKNOWN);
  // These Interests may well have had a route.
  assert.match(explain(LOST, { routes: ["/t/seq=0"] }), UNKNOWN);
  assert.match(explain(LOST, { routes: ["/h"], pattern: { forwardingHint: ["/h"] } }), UNKNOWN);
  assert.match(explain(LOST, { routes: [], pattern: { nextHopFaceId: 7 } }), UNKNOWN);
});

Deno.test("a pattern is not told what the server did to other Interests", () => {
  const figures = { counts: { ...new ClientCounts(), ...LOST } };
  const counts = (some) => ({ ...new ServerCounts(), received: 3, ...some });
  const lines = explainClient({
    patterns: [{ name: "/v/a" }, { name: "/v/b", canBePrefix: true }, { name: "/slow" }]
      .map((pattern) => clientPattern(pattern)),
    outcome: { patterns: [figures, figures, figures], total: figures },
    served: {
      patterns: [{ name: "/v", suffix: "/s" }, { name: "/slow", delay: 60000 }, { name: "/" }],
      outcome: { patterns: [{ unmatchable: 3 }, {}, { silenced: 3 }].map(counts) },
    },
  });
  assert.equal(lines.length, 3);
  assert.match(lines[0], /^pattern 1.* other patterns use too, answered 3 .* cannot match/);
  assert.match(lines[1], /^pattern 2.* nothing seen from here says why$/);
  assert.match(lines[2], /^pattern 3.* for \/slow has a delay of 60000 ms .* is 60000 ms$/);
});

Deno.test("a server counts the Data that cannot match, and that which is too large", async () => {
  await using cleanUp = new AsyncDisposableStack();
  const { base } = await openForwarder(cleanUp);
  const { client, server, warnings } = await parseTrafficFile(
    `client: { patterns: [
      { name: /s/exact, names: sequential, lifetime: 200ms },
      { name: /s/prefix, names: sequential, lifetime: 1min, canBePrefix: true },
      { name: /big, names: sequential, lifetime: 200ms, nameLength: 500 } ] }
server: { patterns: [{ name: /s, suffix: /v }, { name: /big, contentBytes: 8500 }] }`,
    "f.yaml",
    "client",
  );
  assert.match(warnings.join(), /^f.yaml:2: without canBePrefix, .* has the suffix \/v$/);
  const generator = cleanUp.use(await TrafficGenerator.open({ ...base, client, server }));
  const outcome = await generator.run({ shape: { kind: "window", size: 30 }, count: 30 });
  const tables = await readTables(base.path.uri);
  const served = { patterns: server.patterns, outcome: (await generator.close()).server };
  const [exact, , big] = outcome.patterns.map(({ counts }) => counts.sent);
  const causes = [
    `answered ${exact} Interests with Data that cannot match`,
    `dropped ${big} .* 8800`,
  ];
  const told = explainClient({ patterns: client.patterns, outcome, served, tables }).join("\n");
  for (const cause of causes) {
    for (const text of [told, explainServer(served).join()]) assert.match(text, new RegExp(cause));
  }
  assert.match(
    told,
    /pattern 3, \/big: the route \/big leads to face \d+ .* was sent 30 Interests/,
  );
  assert.doesNotMatch(told, /pattern 2/);
});

Deno.test("a peer that tells no tables gives none, and no error", async () => {
  using folder = new ScratchFolder();
  const uri = `unix://${folder.path}/peer.sock`;
  assert.equal(await readTables(uri), undefined);
  await using listener = await listen(uri);
  const reading = readTables(uri);
  await using _silent = await listener.accept();
  assert.equal(await reading, undefined);
});
