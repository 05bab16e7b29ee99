// What a release wrote still opens whole, and what is written today still suits its readers.
import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { parse as parseCsv } from "csv-parse/sync";
import { readReport, writeReport } from "../src/reports/mod.ts";
import { temporaryFolder } from "../src/reports/testing.ts";
import { ndnspec } from "./checkout.ts";
import { PRINTED, RENDERED, REPORTS } from "./outputs.ts";
import { CHECKOUT, RELEASES } from "./releases.ts";
import { findLosses } from "./samples.ts";

/** These take long, and have no field that the others lack but the figures of `names.txt`. */
const NOT_RUN = ["shard-2", "later", "perf"];
/** These are made of saved files alone, so their values stay as well as their fields. */
const REPEATABLE = ["merged", "interrupted"];
/** Whether a workload has these depends on the machine and its load. */
const OCCASIONAL = /\/(notes|lowerBound|(forwarder|machine)\w+)\b/;

const read = (...parts) => Deno.readTextFileSync(join(...parts));

/** The place and the type of every value, with the items of a list taken together. */
function fieldsOf(value, place = "") {
  if (typeof value !== "object" || value === null) return [`${place}: ${typeof value}`];
  return Object.entries(value)
    .flatMap(([key, one]) => fieldsOf(one, `${place}/${Array.isArray(value) ? "*" : key}`));
}

function assertKeepsFields(released, current) {
  const gone = new Set(fieldsOf(released)).difference(new Set(fieldsOf(current)));
  assert.deepEqual([...gone].filter((field) => !OCCASIONAL.test(field)), []);
}

/** The figures come last and vary by report, so only the columns before them have a place. */
function tableOf(csv) {
  const [head] = parseCsv(csv);
  const fixed = head.slice(0, head.findIndex((name) => ["line", "details"].includes(name)) + 1);
  // 0.1.0 wrongly named the forwarder as the target of a vector, which never reaches it.
  const rows = parseCsv(csv, { columns: true })
    .map((row) => [row.id, row.area === "vectors" ? { ...row, target: "", version: "" } : row]);
  return { fixed: { ...fixed }, rows: Object.fromEntries(rows) };
}

/**
 * What CI tools take from JUnit: the totals, and each case's attributes and outcome. 0.1.0 had three
 * attributes that Jenkins's schema refuses, so their values are looked for where they are allowed.
 */
function junitOf(xml) {
  const attributes = (text) =>
    Object.fromEntries([...text.matchAll(/(\w+)="([^"]*)"/g)].map((found) => found.slice(1)));
  const { name: _, ...totals } = attributes(/<testsuites [^>]*>/.exec(xml)[0]);
  totals.skipped ??= String(
    xml.match(/<testsuite [^>]*>/g).reduce((sum, suite) => sum + +attributes(suite).skipped, 0),
  );
  const cases = [
    ...xml.matchAll(/<testcase ([^>]*)>(?:<(failure|error|skipped)\b)?(.*?)<\/testcase>/gs),
  ]
    .map(([, text, outcome = "passed", body]) => ({
      .../(^|>)At: (?<file>.*):(?<line>\d+)/m.exec(body)?.groups,
      ...attributes(text),
      outcome,
    }));
  return { totals, cases: Object.fromEntries(cases.map((one) => [one.name, one])) };
}

/** The original tools' part of a traffic log, which scripts read, without its numbers. */
function logLinesOf(log) {
  return new Set(
    log.split("== Checks ==")[0].split("\n").filter((line) => !line.includes("Connected to"))
      .map((line) => line.replace(/\d+/g, "0")),
  );
}

for (const release of RELEASES) {
  const { version } = release;
  const written = (name) => release.text(`written/${name}`);
  const validate = new Ajv({ strict: false })
    .compile(JSON.parse(release.text("report-schema.json")));
  const assertReadable = (report, name) => {
    validate(report);
    assert.deepEqual(validate.errors, null, `${version} could not read ${name}`);
  };

  for (const name of Object.keys(REPORTS)) {
    Deno.test(`${version}: the saved report ${name} opens and is written again whole`, async () => {
      await using folder = await temporaryFolder();
      await writeReport(await readReport(release.path(`written/${name}`)), folder.path);
      const losses = (file, parse) =>
        findLosses(parse(written(`${name}/${file}`)), parse(read(folder.path, file)), file);
      assert.deepEqual(losses("report.json", JSON.parse), []);
      for (const file of ["report.md", "report.html"]) assert.notEqual(read(folder.path, file), "");
      if (!RENDERED.includes(name)) return;
      assert.deepEqual([...losses("report.csv", tableOf), ...losses("report.xml", junitOf)], []);
    });
  }

  Deno.test(`${version}: captures and logs keep their names and contents`, async () => {
    await using folder = await temporaryFolder();
    const saved = release.path("written/conformance");
    await writeReport(await readReport(saved), folder.path);
    const contents = (root, name) =>
      name.endsWith(".log") ? read(root, name) : readFileSync(join(root, name)).toString("hex");
    for (const name of readdirSync(join(saved, "failures")).map((one) => `failures/${one}`)) {
      assert.equal(contents(folder.path, name), contents(saved, name), name);
    }
  });

  Deno.test(`${version}: its reader could open the baselines that ship today`, async () => {
    const paths = release.lines("names.txt")
      .flatMap((line) => /(?<=^file )reports\/.*\.json$/.exec(line) ?? []);
    assert.ok(paths.length > 0);
    for (const path of paths) {
      const report = await readReport(join(CHECKOUT, path));
      assert.ok(report.results.length > 0, path);
      assertReadable(report, path);
    }
  });

  /** Runs today's command beside a copy of the release's files. */
  const run = async (command, check) => {
    await using folder = await temporaryFolder();
    cpSync(release.path("."), folder.path, { recursive: true });
    const { stdout } = await ndnspec(CHECKOUT, command.split(" "), folder.path);
    check(stdout, (name) => JSON.parse(read(folder.path, name)));
  };

  for (const [name, command] of Object.entries(REPORTS)) {
    if (NOT_RUN.includes(name)) continue;
    Deno.test(`${version}: today's report ${name} keeps its fields and words`, () =>
      run(`${command} --out today`, (_, readJson) => {
        const released = JSON.parse(written(`${name}/report.json`));
        const current = readJson("today/report.json");
        assertReadable(current, name);
        assertKeepsFields(released, current);
        if (REPEATABLE.includes(name)) assert.deepEqual(findLosses(released, current), []);
      }));
  }

  Deno.test(`${version}: the same certificates make the same bundle`, () =>
    run(PRINTED["alice.bundle"], (stdout) => assert.equal(stdout, written("alice.bundle"))));

  for (const name of ["bundle.json", "decode.json"]) {
    Deno.test(`${version}: today's ${name} keeps its fields and values`, () =>
      run(PRINTED[name], (stdout) => {
        assert.deepEqual(findLosses(JSON.parse(written(name)), JSON.parse(stdout)), []);
      }));
  }

  Deno.test(`${version}: today's traffic log and figures keep their lines and fields`, () =>
    run(PRINTED["traffic.txt"], (stdout, readJson) => {
      assert.deepEqual([...logLinesOf(written("traffic.txt")).difference(logLinesOf(stdout))], []);
      assertKeepsFields(JSON.parse(written("traffic.json")), readJson("traffic.json"));
    }));
}
