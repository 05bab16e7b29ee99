import assert from "node:assert/strict";
import { loadDrivers } from "../../interop/mod.ts";
import { Workspace } from "../testing.ts";

function hasToolchain({ requires, folder }) {
  return requires.every(({ check: [program, ...args] }) => {
    try {
      return new Deno.Command(program, { args, cwd: folder }).outputSync().success;
    } catch {
      return false;
    }
  });
}

// The first run installs each library, which needs the network and may take minutes.
for (const driver of await loadDrivers()) {
  const { name } = driver;
  Deno.test({
    name: `${name} departs only where it is known to, and talks to our stack both ways`,
    ignore: !hasToolchain(driver),
    async fn() {
      await using space = new Workspace();
      const only = ["--driver", name, "--filter", `interop/*/${name}/*`];
      const run = await space.run("interop", ...only, "--target", "embedded", "--out", "out");
      assert.equal(run.code, 0, run.stdout + run.stderr);
      const { results } = space.readJson("out/report.json");
      const passed = new Set(
        results.filter(({ verdict }) => verdict === "pass").map(({ id }) => id),
      );
      assert.ok(passed.size > 400);
      assert.deepEqual(results.filter(({ verdict, known }) => verdict === "warn" && !known), []);
      for (const pair of [`${name}/ndnspec`, `ndnspec/${name}`]) {
        for (const key of ["digest", "rsa", "p256", "p384", "hmac"]) {
          for (const packet of ["data", "interest"]) {
            assert.ok(passed.has(`interop/signatures/${pair}/${key}-${packet}`));
          }
        }
        for (const exchange of ["plain", "parameterised", "signed", "segmented"]) {
          assert.ok(passed.has(`interop/exchanges/${pair}/${exchange}`));
        }
      }
      assert.ok(passed.has(`interop/exchanges/${name}/ndnspec/consumer-marked-data`));
      for (
        const exchange of [
          "producer-marked-interest",
          "producer-route-child-inherit",
          "certificate",
        ]
      ) {
        assert.ok(passed.has(`interop/exchanges/ndnspec/${name}/${exchange}`));
      }
    },
  });
}

Deno.test("a mistake in a driver's name or file exits 2 and says where", async () => {
  await using space = new Workspace({ "driver.yaml": "name: mine\nrun: [./mine]\nsetpu: []\n" });
  const [unknown, faulty] = await Promise.all(
    ["ndntz", "driver.yaml"].map((choice) => space.run("interop", "--driver", choice)),
  );
  assert.deepEqual([unknown.code, faulty.code], [2, 2]);
  assert.match(unknown.stderr, /unknown driver "ndntz"; did you mean "ndnts"/);
  assert.match(faulty.stderr, /driver\.yaml:3: unknown key "setpu"/);
});

Deno.test("a user's driver that will not start fails the run, and the other results are kept", async () => {
  await using space = new Workspace({ "driver.yaml": "name: mine\nrun: [sh, -c, exit 7]\n" });
  const words = [
    "--driver",
    ".",
    "--target",
    "embedded",
    "--filter",
    "*/tlv/type-0",
    "--out",
    "out",
  ];
  assert.equal((await space.run("interop", ...words)).code, 1);
  assert.deepEqual(
    space.readJson("out/report.json").results.map(({ id, verdict }) => [id, verdict]),
    [
      ["interop/drivers/mine", "error"],
      ["interop/vectors/ndnspec/tlv/type-0", "pass"],
      ["interop/vectors/mine/tlv/type-0", "skip"],
    ],
  );
});

Deno.test("a library that was asked for and is missing is no success, unless that is allowed", async () => {
  const driver =
    "name: mine\nrun: [./mine]\nrequires: [{ check: [sh, -c, exit 1], install: a kit }]";
  await using space = new Workspace({ "driver.yaml": driver });
  const run = (...words) =>
    space.run("interop", "--driver=.", "--target=embedded", "--filter=*/tlv/type-0", ...words);
  const [refused, allowed] = await Promise.all([run("--out=out"), run("--allow-skips")]);
  assert.deepEqual([refused.code, allowed.code], [1, 0]);
  const [absence, own] = space.readJson("out/report.json").results;
  assert.deepEqual([absence.id, absence.verdict], ["interop/drivers/mine", "error"]);
  assert.match(absence.reason, /install a kit/);
  assert.equal(typeof own.durationMs, "number");
});

Deno.test("a library that was asked for and skips every case is no success", async () => {
  const script = `while read -r line; do
    id=$(echo "$line" | tr -dc 0-9)
    echo '{"id":'$id',"output":{"version":"1","supports":["decode-integer"]}}'
  done`;
  await using space = new Workspace({
    "driver.yaml": JSON.stringify({ name: "mine", run: ["sh", "-c", script] }),
  });
  await space.run(
    "interop",
    "--driver=.",
    "--target=embedded",
    "--filter=*/tlv/type-0",
    "--out=out",
  );
  const { id, verdict, reason } = space.readJson("out/report.json").results.at(-1);
  assert.deepEqual([id, verdict], ["interop/drivers/mine", "error"]);
  assert.match(reason, /skipped every case/);
});
