// Installs the work tree as docs/installation.md says, and uses it from an empty folder.
import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import manifest from "../deno.json" with { type: "json" };
import npmManifest from "../package.json" with { type: "json" };
import { unsupportedDeno } from "../src/version.ts";
import { outcomeOf, Workspace } from "../src/cli/testing.ts";
import { shippedPath } from "../src/input/mod.ts";
import { shellQuote } from "../src/reports/mod.ts";
import { findProgram, namespacePrefix } from "../src/targets/mod.ts";

const ROOT = shippedPath(".");
const TARBALL = `ndnspec-ndnspec-${manifest.version}.tgz`;
/** The system's programs by name, less the runtimes and forwarders. */
const SYSTEM = Object.fromEntries(
  ["/sbin", "/usr/sbin", "/bin", "/usr/bin"].filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder).map((name) => [name, join(folder, name)]))
    .filter(([name]) => !/^(deno|node|nodejs|npm|npx|nfd|ndnd|ndnspec)$/.test(name)),
);
const RUNTIMES = {
  node: { node: findProgram("node"), npm: findProgram("npm") },
  deno: { deno: Deno.execPath() },
};
const DENO_DIR = JSON.parse(
  new TextDecoder().decode(
    new Deno.Command(Deno.execPath(), { args: ["info", "--json", "--no-config"] }).outputSync()
      .stdout,
  ),
).denoDir;
const TEST_PACKAGES = ["ajv", "csv-parse", "fast-check", "marked", "puppeteer-core"];
const lacksNpm = !findProgram("npm");
const lacksGit = !findProgram("git");

/** A user's machine: a PATH with one runtime and no forwarder, and an empty folder to work in. */
class Machine extends Workspace {
  readonly work = join(this.path, "empty folder");

  constructor(runtime) {
    super();
    Deno.mkdirSync(this.work);
    Deno.mkdirSync(join(this.path, "bin"));
    for (
      const [name, path] of Object.entries({
        ...SYSTEM,
        git: findProgram("git"),
        ...RUNTIMES[runtime],
      })
    ) {
      if (path) Deno.symlinkSync(path, join(this.path, "bin", name));
    }
  }

  /** Runs a script, which must end with the given code, and gives its output. */
  async shell(script, { code = 0, PATH = join(this.path, "bin") } = {}) {
    const outcome = await outcomeOf(new Deno.Command("/bin/sh", {
      args: ["-ec", script],
      cwd: this.work,
      env: {
        PATH,
        ROOT,
        DENO_DIR,
        PREFIX: this.path,
        XDG_CACHE_HOME: join(this.path, "cache"),
        NO_COLOR: "1",
        npm_config_prefer_offline: "true",
      },
      stdin: "null",
      stdout: "piped",
      stderr: "piped",
    }).spawn());
    assert.equal(outcome.code, code, `${script}\n${outcome.stdout}${outcome.stderr}`);
    return outcome.stdout + outcome.stderr;
  }

  /** The maintainer's part, for which any program may be used. */
  build(script) {
    return this.shell(script, { PATH: Deno.env.get("PATH") });
  }

  pack() {
    return this.build('npm pack --silent "$ROOT" --pack-destination "$PREFIX"');
  }

  /** A repository of the work tree as it is now, committed or not. */
  commit() {
    return this.build(`
      git init --quiet --bare "$PREFIX/origin.git"
      export GIT_DIR="$PREFIX/origin.git" GIT_WORK_TREE="$ROOT" GIT_INDEX_FILE="$PREFIX/index"
      cd "$ROOT"
      git add --all
      git -c user.name=test -c user.email=test@localhost commit --quiet --no-gpg-sign -m Test`);
  }

  /** Runs a grading command, of which every result must pass. */
  async passes(command, count) {
    const output = await this.shell(`${command} --out out`);
    const { results } = this.readJson("empty folder/out/report.json");
    assert.deepEqual(results.map(({ verdict }) => verdict), Array(count).fill("pass"), output);
    return output;
  }

  /** A shipped vector, and a shipped case that needs UDP. */
  async grades(program = "ndnspec") {
    const filters = "--filter vectors/signing/p256-data --filter topology/ring-ends-a-loop";
    assert.match(await this.passes(`${program} conformance ${filters}`, 2), /^Target: embedded/);
  }

  /** As on a node of Mini-NDN: another HOME, and no network if a namespace can be had. */
  async runsOffline(home, installed) {
    const offline = (await namespacePrefix() ?? []).map(shellQuote).join(" ");
    const file = `"${installed}/examples/traffic/mixed.yaml"`;
    await this.shell(`
      unset DENO_DIR XDG_CACHE_HOME
      export HOME="${home}" TMPDIR="$PREFIX"
      ${offline} ndnspec traffic client ${file} --target embedded --rate 100 --count 5`);
    assert.doesNotMatch(await this.shell('find "$PREFIX" -path "*/deno/npm/*/zod"'), /zod/);
    const packages = await this.shell(`ls "${installed}/node_modules"`);
    assert.match(packages, /^zod$/m);
    assert.deepEqual(TEST_PACKAGES.filter((name) => packages.split("\n").includes(name)), []);
  }

  write(name, text) {
    return Deno.writeTextFile(join(this.work, name), text);
  }
}

const WORKLOAD = `workloads:
  mine: { says: x, transport: udp, threads: 2, window: 4, trials: 1, warmUp: 10ms, duration: 200ms }
`;

/** Notes the network interfaces that a forwarder would see, and ends. */
const WATCHED_TARGET = `transports: [unix]
command: [sh, -c, 'cat /proc/net/dev > "$0/interfaces"', "\${here}"]
`;

Deno.test(
  "with only Node.js, every command runs from the package",
  { ignore: lacksNpm },
  async (test) => {
    await using machine = new Machine("node");
    await machine.pack();
    await machine.shell(`npm install --global --prefix "$PREFIX" "$PREFIX/${TARBALL}"`);
    const installed = join(machine.path, "lib/node_modules", npmManifest.name);

    await test.step(
      "traffic, as the first run, offline and with a HOME that is no folder",
      () => machine.runsOffline("/dev/null", installed),
    );
    await test.step("a link gives the original server's name, to its process too", async () => {
      await machine.write(
        "server.conf",
        "Name=/a\nSigningInfo=id:/localhost/identity/digest-sha256",
      );
      const output = await machine.shell(`
        ln -s "$(command -v ndnspec)" "$PREFIX/bin/ndn-traffic-server"
        mkfifo log
        ndn-traffic-server server.conf --target embedded > log &
        exec < log
        while read -r line; do case $line in *Connected*) break; esac; done
        cat /proc/$!/comm; tr '\\0' ' ' < /proc/$!/cmdline
        kill $!; cat; wait $!`);
      assert.match(
        output,
        /^ndn-traffic-ser\n\S*\/ndn-traffic-server .* ndn-traffic-server server.conf/,
      );
      assert.match(output, /Total Interests Received/);
    });
    await test.step("conformance", () => machine.grades());
    await test.step("perf, with threads and a chart", async () => {
      await machine.write("mine.yaml", WORKLOAD);
      await machine.passes("ndnspec perf mine.yaml", 1);
      await machine.shell("ndnspec report out --out again");
      assert.match(await machine.shell("cat again/report.html"), /Chart\.js v\d/);
    });
    await test.step("interop, with a shipped driver", async () => {
      const filter = "--filter interop/signatures/ndnts/ndnspec/p256-data";
      await machine.passes(
        `NDNSPEC_CACHE="$PREFIX/cache" ndnspec interop --driver ndnts ${filter}`,
        1,
      );
    });
    await test.step("console", async () => {
      const page = await machine.shell(`
        mkfifo address
        ndnspec console > address &
        trap 'kill $!' EXIT
        read -r url < address
        node -e 'const url = new URL(process.argv[1]); url.pathname = "main.js";
          fetch(url).then((answer) => answer.text()).then(console.log)' "$url"`);
      assert.match(page, /Change now/);
    });
    await test.step("decode", async () => {
      assert.match(await machine.shell("ndnspec decode 05050703080141"), /Interest/);
    });
    await test.step({
      name: "a forwarder sees only loopback",
      ignore: !await namespacePrefix(),
      async fn() {
        await machine.write("target.yaml", WATCHED_TARGET);
        await machine.shell("ndnspec conformance --target target.yaml --filter cs", { code: 2 });
        assert.deepEqual((await machine.shell("cat interfaces")).match(/\w+(?=:)/g), ["lo"]);
      },
    });
    await test.step("the schemas ship, and the tests do not", () =>
      machine.shell(
        `cd "${installed}"; test -s schemas/scenario.json; test ! -e src/cli/testing.ts
        test -s ${manifest.lock}`,
      ));
  },
);

Deno.test(
  "with only Node.js, it installs from a git URL",
  { ignore: lacksNpm || lacksGit },
  async () => {
    await using machine = new Machine("node");
    await machine.commit();
    await machine.write("package.json", "{}");
    await machine.shell('npm install --ignore-scripts "git+file://$PREFIX/origin.git"');
    await machine.grades("node_modules/.bin/ndnspec");
  },
);

Deno.test(
  "with only Deno, the package is a command and a library",
  { ignore: lacksNpm },
  async () => {
    await using machine = new Machine("deno");
    await machine.pack();
    await machine.shell(`
    tar -xzf "$PREFIX/${TARBALL}" -C "$PREFIX"
    ln -s "$PREFIX/package/bin/ndnspec" "$PREFIX/bin"`);
    await machine.grades();
    await machine.runsOffline("$PREFIX/other home", "$PREFIX/package");

    await machine.write("deno.json", '{ "links": ["../package"], "unstable": ["net"] }');
    await machine.shell('cp "$PREFIX"/package/examples/deno_test/* .');
    const permissions = "--allow-read --allow-write --allow-net --allow-run --allow-env " +
      "--allow-sys=networkInterfaces";
    assert.match(await machine.shell(`deno test --no-check ${permissions}`), /1 passed/);
    const cases = await machine.shell("cat my-cases.yaml");
    await machine.write("my-cases.yaml", cases.replace("C gets: nothing", "C gets: anything"));
    const failure = await machine.shell(`deno test --no-check ${permissions}`, { code: 1 });
    assert.match(failure, /my-cases\.yaml:\d+: fail/);

    const rerun = await machine.shell("ndnspec conformance my-cases.yaml", { code: 1 });
    assert.match(rerun, / ndnspec conformance my-cases\.yaml --filter mine\//);
  },
);

Deno.test("with only Deno, it installs from a git URL", { ignore: lacksGit }, async () => {
  await using machine = new Machine("deno");
  await machine.commit();
  await machine.shell(`
    git clone --quiet "file://$PREFIX/origin.git" "$PREFIX/my tools"
    ln -s "$PREFIX/my tools/bin/ndnspec" "$PREFIX/bin"`);
  await machine.grades();
  assert.equal(await machine.shell('git -C "$PREFIX/my tools" status --short'), "");

  const output = await machine.shell('rm "$PREFIX/bin/deno"; ndnspec --version', { code: 2 });
  assert.match(output, /Deno is not on PATH/);
});

Deno.test("a Deno that is too old, or packages that cannot be had, end with 2", async () => {
  await using machine = new Machine("deno");
  await machine.shell(`
    mkdir "$PREFIX/copy"; cp -r "$ROOT/bin" "$ROOT"/*.json "$ROOT/deno.lock" "$PREFIX/copy"
    rm "$PREFIX/bin/deno"`);
  const runWith = (version) => {
    const script = `#!/bin/sh\n[ "$1" = -V ] && echo deno ${version}`;
    Deno.writeTextFileSync(join(machine.path, "bin/deno"), script, { mode: 0o755 });
    return machine.shell('"$PREFIX/copy/bin/ndnspec" --version', { code: 2 });
  };
  for (const version of ["1.46.3", "2.2.15", "2.8.3"]) {
    assert.match(await runWith(version), /too old; install Deno 2\.9 or later/);
    assert.match(unsupportedDeno(version), /too old; install Deno 2\.9 or later/);
  }
  for (const version of ["2.9.0", "2.10.1", "3.0.0"]) {
    assert.match(await runWith(version), /cannot fetch its packages/);
    assert.equal(unsupportedDeno(version), undefined);
  }
});

Deno.test("the lock file's path, which an old Deno quotes, names the version and leads to it", () => {
  const [, version] = /needs-deno-([\d.]+)\//.exec(manifest.lock);
  assert.ok(unsupportedDeno("2.2.15").includes(`Deno ${version} or later`));
  // Unlike a normalized path, this needs each folder on the way.
  const read = (path) => Deno.readTextFileSync(`${ROOT}/${path}`);
  assert.equal(read(manifest.lock), read("deno.lock"));
});

Deno.test("package.json lists each library of the command, at the version that is locked", () => {
  const { specifiers } = JSON.parse(Deno.readTextFileSync(shippedPath("deno.lock")));
  const lockedVersion = (name) =>
    Object.entries(specifiers).find(([key]) => key.startsWith(`npm:${name}@`))[1].split("_")[0];
  const needed = Object.keys(manifest.imports)
    .filter((name) => !TEST_PACKAGES.includes(name) && !name.startsWith("@types/"));
  const expected = Object.fromEntries(needed.map((name) => [name, lockedVersion(name)]));
  assert.deepEqual(npmManifest.dependencies, expected);
});

Deno.test("the manifests agree, and the task has the launcher's permissions", () => {
  for (const key of ["name", "version", "license"]) assert.equal(npmManifest[key], manifest[key]);
  const permissionsIn = (text) => new Set(text.match(/--allow-[\w=,]+/g));
  const launcher = Deno.readTextFileSync(shippedPath("bin/ndnspec"));
  assert.deepEqual(permissionsIn(manifest.tasks.ndnspec), permissionsIn(launcher));
});
