// The examples of the README and the manual.
import assert from "node:assert/strict";
import { globSync, readFileSync } from "node:fs";
import {
  loadCases,
  loadDrivers,
  loadVectors,
  loadWorkloads,
  parseCases,
  resolveTarget,
  runCases,
  runInterop,
  runVectors,
} from "../mod.ts";
import { loadCommands } from "../src/cli/commands.ts";
import { outcomeOf, Workspace } from "../src/cli/testing.ts";
import { shippedPath } from "../src/input/mod.ts";
import { listCases } from "../src/interop/mod.ts";
import { parseTargetFile } from "../src/targets/target_file.ts";

const cwd = shippedPath(".");
const blocks = globSync(["README.md", "docs/*.md"], { cwd }).sort().flatMap((page) => {
  const text = readFileSync(shippedPath(page), "utf8");
  return [...text.matchAll(/^```(\w+)\n(.*?)^```(?:\n\n```text\n(.*?)^```)?/gms)].map((match) => ({
    place: `${page}:${text.slice(0, match.index).split("\n").length}`,
    language: match[1],
    source: match[2],
    printed: match[3],
  }));
});

function examples(language, pattern = /./) {
  const found = blocks.filter((block) => block.language === language && pattern.test(block.source));
  assert.ok(found.length > 0, `no example in ${language} has ${pattern}`);
  return found;
}

Deno.test("each program in the manual runs, and prints what its page says", async (test) => {
  await using stack = new AsyncDisposableStack();
  const forwarder = stack.adopt(await (await resolveTarget("embedded")).start(), (it) => it.stop());
  for (const { place, source, printed } of examples("ts")) {
    await test.step(place, async () => {
      const args = ["run", "--allow-all", "--quiet", "-", forwarder.endpoints.unix];
      const child = new Deno.Command(Deno.execPath(), {
        args,
        cwd,
        stdin: "piped",
        stdout: "piped",
        stderr: "piped",
      }).spawn();
      await new Blob([source]).stream().pipeTo(child.stdin);
      const { code, stdout, stderr } = await outcomeOf(child);
      assert.equal(code, 0, stderr);
      // Otherwise a comment at the very end holds the output.
      const expected = printed ?? /\/\/ (.*\n)$/.exec(source)?.[1];
      if (expected) assert.equal(stdout, expected);
    });
  }
});

Deno.test("the whole files in the manual load, and their cases and vectors pass", async () => {
  await using space = new Workspace();
  const saved = (key) =>
    examples("yaml", new RegExp(`^${key}:`, "m")).map(({ place, source }) => {
      const path = `${space.path}/${place.replace(/\W/g, "-")}.yaml`;
      Deno.writeTextFileSync(path, source);
      return path;
    });
  assert.ok((await loadWorkloads(saved("workloads"))).length > 0);
  const target = await resolveTarget("embedded");
  const results = [
    ...await runVectors(await loadVectors(saved("vectors"))),
    ...(await runCases(await loadCases(saved("cases")), target)).results,
  ];
  assert.deepEqual(results.filter(({ verdict }) => verdict !== "pass"), []);
});

const hasPython = await new Deno.Command("python3", { args: ["--version"] }).output().then(
  () => true,
  () => false,
);

Deno.test(
  "the driver in the manual meets the vectors of its operation",
  { ignore: !hasPython },
  async () => {
    await using space = new Workspace({
      "driver.yaml": examples("yaml", /driver\.py/)[0].source,
      "driver.py": examples("python", /"hello"/)[0].source,
    });
    const [driver] = await loadDrivers([space.path]);
    const cases = listCases([driver.name], await loadVectors()).filter(({ id }) =>
      id.startsWith(`interop/vectors/${driver.name}/tlv/`)
    );
    const { results } = await runInterop(cases, [driver], await resolveTarget("embedded"));
    assert.deepEqual([...new Set(results.map(({ verdict }) => verdict))].sort(), ["pass", "skip"]);
  },
);

Deno.test("each command line in the manual has only commands and flags that exist", async () => {
  const all = await loadCommands();
  const lines = [...examples("sh"), ...examples("console")].flatMap(({ place, source }) =>
    source.replaceAll("\\\n", " ").split("\n").map((line) => [place, line])
  );
  const unknown = [];
  let checked = 0;
  for (const [place, line] of lines) {
    const [, isTask, rest] =
      /^(?:\$ )?(?:ndnspec|deno task ndnspec|(deno task)) (.*?)(?: (?:--|[#|&]) .*)?$/.exec(line) ??
        [];
    if (!rest) continue;
    const words = rest.split(/ +/);
    let command = all.find((one) => one.name() === words[0]);
    if (!command && !isTask && !/^(-|help)/.test(rest)) unknown.push(`${place}: ${words[0]}`);
    if (!command) continue;
    command = command.commands.find((one) => one.name() === words[1]) ?? command;
    const flags = ["--help", ...command.options.map(({ long }) => long)];
    const used = words.filter((word) => word.startsWith("--")).map((word) => word.split("=")[0]);
    unknown.push(
      ...used.filter((flag) => !flags.includes(flag)).map((flag) => `${place}: ${flag}`),
    );
    checked++;
  }
  assert.deepEqual(unknown, []);
  assert.ok(checked > 0);
});

Deno.test("each part of a case in the manual passes, unless it configures NFD", async () => {
  const heading = "    says: It holds.\n    level: must\n    source: manual\n";
  const cases = examples("yaml", /^steps:/m).flatMap(({ place, source }) =>
    parseCases(
      `cases:\n  part:\n${heading}${source.replace(/^/gm, "    ")}`,
      place.replace(".", "-"),
    )
      .filter(() => !/^config:/m.test(source))
  );
  const { results } = await runCases(cases, await resolveTarget("embedded"));
  assert.ok(results.length > 0);
  assert.deepEqual(results.filter(({ verdict }) => verdict !== "pass"), []);
});

Deno.test("the target file in the manual is valid, and its feed file runs", async () => {
  for (const { place, source } of examples("yaml", /^command:/m)) parseTargetFile(source, place);
  const [feed, changes] = [/^client:/m, /^changes:/m].map((key) => examples("yaml", key)[0].source);
  await using space = new Workspace({ "feed.yaml": feed + changes });
  const flags = ["--target", "embedded", "--count", "50"];
  const { code, stdout, stderr } = await space.run("traffic", "client", "feed.yaml", ...flags);
  assert.equal(code, 0, stdout + stderr);
});
