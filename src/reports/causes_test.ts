import assert from "node:assert/strict";
import { causesOf } from "./causes.ts";
import { renderHtml } from "./html/page.ts";
import { renderMarkdown } from "./markdown.ts";
import { mergeShards } from "./shards.ts";
import { isProblem } from "./summary.ts";
import { renderTerminal } from "./terminal.ts";
import { reportOf } from "./testing.ts";

const packetsOf = (count, summary = "{ interest: /p/1 }") =>
  Array.from({ length: count }, (_, time) => (
    { time, face: "A", direction: "sent", summary, hex: "0500" }
  ));
const failing = (id, symptom, more = {}) => ({
  ...{ id, verdict: "fail", reason: "It went wrong.", symptoms: [symptom] },
  ...{ packets: packetsOf(3), rerun: `ndnspec conformance --filter ${id}` },
  ...more,
});
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const grouped = (results) =>
  causesOf(results.filter(isProblem), results)
    .map((cause) => cause.results.map(({ id }) => id).join(" "));
const malformed = (id, face, offset, more) =>
  failing(id, "malformed packet", {
    actual: `${face} gets { malformed: "Sequence is short (at offset ${offset})", octets: 64 }`,
    ...more,
  });
const crash = (id, place) =>
  failing(id, "crash", { actual: "it exited", log: `up\npanic: nil at 0x${id.length}f\n${place}` });

const CHECK = malformed("preflight/udp", "A", 2, { wholeRun: true });
const BLOCKED = times(55, (n) => ({ id: `lp/b${n}`, verdict: "error", blockedBy: CHECK.id }));

Deno.test("failures are one cause whatever their step, face and transport, the gravest first", () => {
  const results = [
    { ...failing("a/warns", "step 1: A gets data with other content"), verdict: "warn" },
    failing("a/alone", "step 2: B gets interest with other hopLimit"),
    failing("a/long", "step 4: A gets nack with other pitToken", { packets: packetsOf(9) }),
    failing("b/short", "over udp, step 2: R or S gets nack with other pitToken"),
    malformed("a/bad", "A", 2),
    malformed("b/bad", "U", 14),
    crash("a/crash", "fib.go:10"),
    crash("b/same-crash", "fib.go:10"),
    crash("a/other-crash", "pit.go:10"),
  ];
  assert.deepEqual(grouped(results), [
    "a/crash b/same-crash",
    "a/other-crash",
    "a/bad b/bad",
    "b/short a/long",
    "a/alone",
    "a/warns",
  ]);
});

Deno.test("a missing packet is one cause only within an area, and for one kind of packet", () => {
  const missing = (id, kind) =>
    failing(id, "step 2: B gets nothing", { expected: `B gets { ${kind}: /p }` });
  const results = [["a/1", "data"], ["a/2", "data"], ["a/3", "nack"], ["b/1", "data"]];
  assert.deepEqual(grouped(results.map((one) => missing(...one))), ["a/1 a/2", "a/3", "b/1"]);
});

Deno.test("a preflight check stands for the cases behind it, in every format", async () => {
  const helped = { id: "lp/helped", verdict: "pass", workedAround: [CHECK.id] };
  const report = reportOf([...BLOCKED, helped, malformed("lp/raw", "U", 2), CHECK]);
  assert.deepEqual(grouped(report.results), ["preflight/udp lp/raw"]);
  for (const text of [renderTerminal(report), renderMarkdown(report), await renderHtml(report)]) {
    const flat = text.replace(/\s+/g, " ");
    assert.match(flat, /1 more alike, 55 cases are blocked, 1 case ran with a workaround/);
    assert.match(flat, /1 passed \(1 with a workaround\), 2 failed, 55 errors \(55 blocked\)/);
  }
  assert.ok(BLOCKED.every(({ id }) => renderMarkdown(report).includes(id)));
});

Deno.test("however bad a run is, it fits two screens, and -v has all of it", () => {
  const long = "word ".repeat(400);
  const results = [
    ...times(300, (n) =>
      failing(`area${n % 40}/case-${n}`, `step 1: kind-${"x".repeat(n)}`, {
        ...{ says: long, reason: long, expected: long, actual: long, log: long },
        packets: packetsOf(n === 0 ? 200 : 1, long),
      })),
    ...times(100, (n) => ({ id: `z/skip-${n}`, verdict: "skip", reason: `lacks ${n}` })),
    { id: "z/holds", verdict: "pass", packets: packetsOf(1, "{ data: /held }") },
    ...BLOCKED,
    CHECK,
  ];
  const lines = renderTerminal(reportOf(results)).split("\n");
  assert.ok(lines.reduce((sum, { length }) => sum + (Math.ceil(length / 80) || 1), 0) <= 90);
  assert.equal(lines[2], "FAIL preflight/udp");
  assert.match(lines.join("\n"), /Packets[^]*and \d+ more causes[^]*-v and the report/);
  const verbose = renderTerminal(reportOf(results), { verbose: true });
  assert.deepEqual(results.filter(({ id }) => !verbose.includes(id)), []);
  assert.match(verbose, /PASS z\/holds\n.*A sends \{ data: \/held \}/);
});

Deno.test("merged parts have the checks of each, and a failure in any", () => {
  const passed = (id) => ({ id, verdict: "pass" });
  const part = (index, results, preflight) => (
    { file: `${index}`, report: reportOf(results, { shard: { index, count: 2 }, preflight }) }
  );
  const { preflight, results } = mergeShards([
    part(1, [passed("a/1")], [passed("preflight/tcp"), passed(CHECK.id)]),
    part(2, [CHECK], [CHECK]),
  ]);
  assert.deepEqual(preflight.map(({ verdict }) => verdict), ["pass", "fail"]);
  assert.deepEqual(results.map(({ id }) => id), ["a/1", CHECK.id]);
});
