import assert from "node:assert/strict";
import { dirname, join, relative } from "node:path";
import manifest from "../deno.json" with { type: "json" };
import { VERSION } from "./version.ts";

/** What each folder may import, as docs/architecture.md draws it. */
const NDN = ["tlv", "packet", "content", "lp", "security", "face", "mgmt", "bundle"]
  .map((name) => `ndn/${name}`);
const BASE = [...NDN, "input", "reports"];
const RUNNERS = ["vectors", "scenarios", "perf", "interop"];
const ALLOWED = {
  ...Object.fromEntries(NDN.map((folder, index) => [folder, NDN.slice(0, index)])),
  forwarder: NDN,
  input: [],
  reports: [...NDN, "input"],
  traffic: [...NDN, "input"],
  targets: [...NDN, "input", "forwarder", "dissect"],
  vectors: BASE,
  scenarios: [...BASE, "targets"],
  perf: [...BASE, "targets", "traffic", "compare"],
  interop: [...BASE, "targets", "vectors"],
  explore: [...BASE, "targets", "scenarios"],
  compare: BASE,
  dissect: [...NDN, "input"],
  runs: [...BASE, ...RUNNERS, "targets", "traffic", "compare", "explore"],
  console: [...BASE, "scenarios", "targets", "traffic", "runs"],
  cli: [...BASE, "targets", "traffic", "dissect", "runs", "console"],
};

const root = import.meta.dirname;
const folderOf = (path) => /^(ndn\/)?[^/]+(?=\/)/.exec(relative(root, path))?.[0];

function* sources(folder) {
  for (const { name, isDirectory } of Deno.readDirSync(folder)) {
    const path = join(folder, name);
    if (isDirectory) yield* sources(path);
    else if (/(?<!_test|testing)\.tsx?$/.test(name) && folderOf(path)) {
      yield [path, Deno.readTextFileSync(path).replace(/\/\*\*.*?\*\//gs, "")];
    }
  }
}

Deno.test("imports point one way, and enter a folder by its mod.ts", () => {
  const wrong = [];
  for (const [path, code] of sources(root)) {
    for (const [, specifier] of code.matchAll(/(?:from |import\()"(\.[^"]+)"/g)) {
      const imported = join(dirname(path), specifier);
      const [from, to] = [path, imported].map(folderOf);
      if (from === to || imported === join(root, "version.ts")) continue;
      if (ALLOWED[from].includes(to) && imported === join(root, to, "mod.ts")) continue;
      wrong.push(`${relative(root, path)} imports ${specifier}`);
    }
  }
  assert.deepEqual(wrong, []);
});

Deno.test("only the command line and the forwarder's own entry print or exit", () => {
  const loud = [...sources(root)]
    .filter(([path]) => folderOf(path) !== "cli")
    .filter(([, code]) => /\bconsole\.\w+\(|Deno\.(exit|stdout|stderr)\b/.test(code));
  assert.deepEqual(loud.map(([path]) => relative(root, path)), ["forwarder/main.ts"]);
});

Deno.test("no NDN library that is under test is a dependency", () => {
  assert.deepEqual(Object.values(manifest.imports).filter((name) => /ndn/i.test(name)), []);
});

Deno.test("the version is that of the manifest", () => {
  assert.equal(VERSION, manifest.version);
});

Deno.test("no two exported types have one name", () => {
  const declaration = /^export (?:abstract )?(?:class|interface|type|enum) (\w+)/gm;
  const types = [...sources(root)].flatMap(([path, code]) =>
    [...code.matchAll(declaration)].map(([, name]) => ({ name, file: relative(root, path) }))
  );
  assert.ok(types.some(({ name }) => name === "Interest"));
  const repeated = [...Map.groupBy(types, ({ name }) => name)]
    .filter(([, same]) => same.length > 1)
    .map(([name, same]) => `${name}: ${same.map(({ file }) => file).join(", ")}`);
  assert.deepEqual(repeated, []);
});
