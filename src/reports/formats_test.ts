import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { parse as parseCsv } from "csv-parse/sync";
import { marked } from "marked";
import { renderCsv } from "./csv.ts";
import { renderJunit } from "./junit.ts";
import { renderMarkdown } from "./markdown.ts";
import { isSuccess } from "./shortfall.ts";
import { areaOf } from "./summary.ts";
import { renderTerminal } from "./terminal.ts";
import { FAILURE, HOSTILE, hostileReports, onPath, reportOf, WORKLOAD } from "./testing.ts";
import { shellQuote, visibleLine } from "./text.ts";

const MIXED = reportOf([
  FAILURE,
  { id: "cs/hit", verdict: "pass" },
  { id: "lp/known", verdict: "fail", known: true, knownReason: "Redmine 1" },
  { id: "lp/warned", verdict: "warn" },
  { id: "lp/unjudged", verdict: "error", reason: "no face" },
  { id: "lp/one", verdict: "skip", reason: "no UDP" },
  { id: "lp/two", verdict: "skip", reason: "no UDP" },
  WORKLOAD,
]);

Deno.test("a run succeeds only when it is complete and nothing unexpected went wrong", () => {
  for (
    const [result, lenient, strict] of [
      [{ verdict: "pass", unexpectedPass: true }, true, true],
      [{ verdict: "skip" }, true, true],
      [{ verdict: "warn" }, true, false],
      [{ verdict: "fail" }, false, false],
      [{ verdict: "fail", known: true }, true, false],
      [{ verdict: "error", known: true }, false, false],
    ] as const
  ) {
    const report = reportOf([{ id: "a/a", verdict: "pass" }, { id: "a/b", ...result }]);
    assert.deepEqual([isSuccess(report), isSuccess(report, true)], [lenient, strict]);
  }
  assert.equal(isSuccess(reportOf([], { incomplete: true })), false);
});

Deno.test("an area is the first segment, and for interop the table and library too", () => {
  assert.deepEqual(
    ["cs/a/b", "lone", "interop/vectors/ndnts/name/x", "interop/sign/x", "interop"].map(areaOf),
    ["cs", "lone", "interop/vectors/ndnts", "interop/sign", "interop"],
  );
});

Deno.test("the terminal shows counts by area, failures in full, skips and figures", () => {
  const text = renderTerminal(MIXED);
  assert.match(text, /^Conformance of nfd 24\.07$/m);
  assert.match(text, /^lp +0 +1 +1 +2 +1$/m);
  assert.match(text, /^Total +2 +2 +1 +2 +1$/m);
  assert.match(
    text,
    /At +scenarios\/cs\/freshness.yaml:12\n +Expected +B gets.*\n +Actual +A gets/,
  );
  assert.match(text, /0\.3 ms A sends Interest \/p\n.*B gets IDLE\n.*first line\n.*last line/);
  assert.match(text, /Rerun +ndnspec conformance --filter cs\/stale-data-is-not-served$/m);
  assert.match(text, /2 cases: no UDP/);
  assert.match(
    text,
    /^perf\/unix\/100b +19,234\/s +0% +310 µs +- +- +-\n +2 trials from 19,000 to 19,500/m,
  );
  assert.match(text, /2 passed, 2 failed \(1 known\), 1 warned, 2 skipped, 1 error\.$/);
});

Deno.test("the terminal shows the end of a log, and more of it after a crash", () => {
  const log = Array.from({ length: 40 }, (_, index) => `entry ${index}`).join("\n");
  const shown = (result) => renderTerminal(reportOf([{ ...result, log }])).match(/entry \d+/g);
  assert.deepEqual(shown(FAILURE), ["entry 37", "entry 38", "entry 39"]);
  assert.equal(shown({ ...FAILURE, expected: "the forwarder keeps running" }).length, 10);
});

Deno.test("a known failure takes one line, and is shown in full when strict", () => {
  assert.match(renderTerminal(MIXED), /^ {2}lp\/known: Redmine 1$/m);
  assert.doesNotMatch(renderTerminal(MIXED), /FAIL lp\/known/);
  assert.match(renderTerminal(MIXED, { strict: true }), /FAIL lp\/known/);
});

Deno.test("the terminal keeps to 80 columns, and colour changes nothing else", () => {
  const report = reportOf([
    { ...FAILURE, actual: "ab".repeat(300), log: "a long line ".repeat(30) },
    {
      ...WORKLOAD,
      id: `perf/${"long".repeat(15)}`,
      metrics: {
        exchangesPerSecond: 459_000,
        lossPercent: 0.012,
        ...Object.fromEntries(
          ["P50", "P95", "P99", "P999", "Max"].map((part) => [`latency${part}Us`, 31_400]),
        ),
      },
    },
  ]);
  const plain = renderTerminal(report);
  assert.deepEqual(plain.split("\n").filter((line) => line.length > 80), []);
  const coloured = renderTerminal(report, { colour: true });
  assert.notEqual(coloured, plain);
  assert.equal(stripVTControlCharacters(coloured), plain);
});

Deno.test("no control character reaches a terminal, Markdown, XML or CSV", () => {
  for (const report of hostileReports()) {
    for (const render of [renderTerminal, renderMarkdown, renderJunit, renderCsv]) {
      const text = render(report);
      assert.doesNotMatch(text.replaceAll("\n", ""), /[\p{Cc}\p{Cs}\u202e]/u);
      assert.match(text, /\\x1b/);
    }
  }
});

Deno.test("hostile text makes no Markdown structure of its own", () => {
  const kindsIn = (text) => {
    const kinds = [];
    marked.walkTokens(marked.lexer(text), ({ type }) => void kinds.push(type));
    return kinds.filter((kind) => kind !== "text" && kind !== "escape");
  };
  for (const report of hostileReports()) {
    const tame = JSON.stringify(report).replaceAll(JSON.stringify(HOSTILE).slice(1, -1), "tame");
    assert.deepEqual(kindsIn(renderMarkdown(report)), kindsIn(renderMarkdown(JSON.parse(tame))));
  }
});

Deno.test("CSV has a row for each case, with figures as plain numbers", () => {
  const rows = parseCsv(renderCsv(MIXED), { columns: true });
  assert.deepEqual(rows.map(({ id }) => id), MIXED.results.map(({ id }) => id));
  assert.deepEqual([rows[2].verdict, rows[2].known], ["fail", "true"]);
  assert.equal(rows.at(-1).exchangesPerSecond, "19234.4");
});

Deno.test("no CSV cell is a formula, and its text survives", () => {
  for (const report of hostileReports()) {
    const cells = parseCsv(renderCsv(report)).flat();
    assert.deepEqual(cells.filter((cell) => /^\s*[=+\-@]/.test(cell)), []);
    assert.ok(cells.includes(`'${visibleLine(HOSTILE)}`));
  }
});

Deno.test("JUnit is red exactly where the run is", () => {
  assert.match(renderJunit(MIXED), /<testsuites .*tests="8" failures="1" errors="1"/);
  assert.match(renderJunit(MIXED), /<testsuite name="lp" .*failures="0" errors="1" skipped="3"/);
  assert.match(renderJunit(MIXED, true), /<testsuites .*failures="3" errors="1"/);
  assert.match(renderJunit(MIXED, true), /<testsuite name="lp" .*skipped="2"/);
  assert.match(renderJunit(reportOf([], { incomplete: true })), /<error message="the run was int/);
});

Deno.test("JUnit has times, and only the attributes that Jenkins's xUnit plugin takes", () => {
  const timed = { id: "cs/timed", verdict: "pass", file: "cs.yaml", line: 7, durationMs: 1234 };
  const provenance = { startedAt: "2026-01-02T03:04:05.678Z", ndnspecVersion: "1" };
  const xml = renderJunit(reportOf([...MIXED.results, timed], { provenance }));
  const attributesOf = (tag) => [
    ...new Set(
      xml.match(new RegExp(`<${tag} [^>]*>`, "g")).map((one) => one.match(/\w+(?==")/g).join(" ")),
    ),
  ];
  assert.deepEqual(attributesOf("testsuites"), ["name tests failures errors time"]);
  assert.deepEqual(attributesOf("testsuite"), [
    "name tests failures errors skipped time timestamp",
  ]);
  assert.deepEqual(attributesOf("testcase"), ["name classname time"]);
  assert.match(xml, /name="cs\/timed" classname="cs" time="1.234"><system-out>At: cs.yaml:7</);
});

Deno.test("an XML parser reads hostile text back as text", { ignore: !onPath("xmllint") }, () => {
  for (const report of hostileReports()) {
    const query = ["--xpath", "string(//testcase/@name)", "-"];
    const name = execFileSync("xmllint", query, { input: renderJunit(report), encoding: "utf8" });
    assert.equal(name.trim(), visibleLine(HOSTILE));
  }
});

Deno.test("a shell reads a quoted word back unchanged", () => {
  const words = ["plain/id", "", "two words", "it's", "$HOME `id` $(id)", "cs/*", "a;b\nc", "~"];
  const command = `printf '%s\\0' ${words.map(shellQuote).join(" ")}`;
  const output = execFileSync("sh", ["-c", command], { encoding: "utf8" });
  assert.deepEqual(output.split("\0").slice(0, -1), words);
});
