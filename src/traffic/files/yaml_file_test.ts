import assert from "node:assert/strict";
import { shippedPath } from "../../input/mod.ts";
import { PrivateKey, selfSign } from "../../ndn/security/mod.ts";
import { ScratchFolder } from "../testing.ts";
import { readTrafficFile } from "./read.ts";
import { parseTrafficYaml } from "./yaml_file.ts";
import { loadChangeSchema } from "./yaml_schema.ts";

const noKeys = (name: string) => name === "NDN_CLIENT_PIB" ? "pib-memory:" : undefined;
const parse = (source: string) => parseTrafficYaml(source, "t.yaml", { environment: noKeys });
const withLoad = (load: string) => `client:\n  patterns: [{ name: /a }]\n  load: ${load}`;
const withPattern = (side: string, ...lines: string[]) =>
  [`${side}:`, "  patterns:", "    - name: /a", ...lines.map((line) => `      ${line}`)].join("\n");

Deno.test("each load shape is read", async () => {
  const shapes = {
    "{ window: 8 }": { kind: "window", size: 8 },
    "{ rate: 2.5 }": { kind: "constant", rate: 2.5 },
    "{ interval: 250us }": { kind: "constant", rate: 4000 },
    "{ poisson: 10 }": { kind: "poisson", rate: 10 },
    "{ burst: { size: 5, every: 1s } }": { kind: "burst", size: 5, every: 1000 },
    "{ ramp: { from: 0, to: 9, over: 2s } }": { kind: "ramp", from: 0, to: 9, over: 2000 },
  };
  for (const [load, shape] of Object.entries(shapes)) {
    assert.deepEqual((await parse(withLoad(load))).load!.shape, shape);
  }
});

Deno.test("each kind of name is read", async () => {
  const read = async (...lines: string[]) => {
    const [pattern] = (await parse(withPattern("client", ...lines))).client!.patterns;
    return [pattern!.randomBytes, pattern!.sequence, pattern!.population, pattern!.zipfExponent];
  };
  const none = undefined;
  assert.deepEqual(await read(), [none, none, none, none]);
  assert.deepEqual(await read("names: random", "population: 9"), [8, none, 9, 0]);
  const [decimal, typed] = [{ first: 5, decimal: true }, { first: 0, decimal: false }];
  assert.deepEqual(await read("names: decimal", "first: 5"), [none, decimal, none, none]);
  assert.deepEqual(await read("names: zipf", "population: 9"), [none, typed, 9, 1]);
});

Deno.test("a lifetime in seconds becomes whole milliseconds", async () => {
  const { client } = await parse(withPattern("client", "lifetime: 1.001s"));
  assert.equal(client!.patterns[0]!.lifetime, 1001);
});

Deno.test("a certificate is found beside the file", async () => {
  using folder = new ScratchFolder();
  const certificate = selfSign(PrivateKey.generate("/a", "ed25519"));
  folder.write("a.cert", certificate.toBase64());
  const path = folder.write("no-extension", withPattern("client", "verify: a.cert"));
  const { client } = await readTrafficFile(path, "client", noKeys);
  assert.equal(client!.patterns[0]!.certificate!.toHex(), certificate.encode().toHex());
  await assert.rejects(
    readTrafficFile(path, "server", noKeys),
    /:1: the file has no server section/,
  );
});

Deno.test("a mistake in a YAML file names its line and cause", async () => {
  const client = (...lines: string[]) => withPattern("client", ...lines);
  const server = (...lines: string[]) => withPattern("server", ...lines);
  const mistakes: [string, RegExp][] = [
    [withLoad("{ rate: 5, window: 2 }"), /:3: load: give one of/],
    [withLoad("{ rate: -5 }"), /:3: rate: expected a number from/],
    [withLoad("{ burst: { size: 5, every: 0s } }"), /:3: every: expected at least/],
    [client("lifetme: 1s"), /:4: unknown key "lifetme"; did you mean "lifetime"/],
    [client("lifetime: 1500us"), /:4: lifetime: expected whole milliseconds/],
    [client("duplicateNoncePercent: 101"), /:4: duplicateNoncePercent: expected a number/],
    [client("exponent: 1"), /:4: exponent: fixed names do not use it/],
    [client("names: zipf"), /:4: names: zipf needs a population/],
    [client("nameLength: 2"), /:4: nameLength: these names have 3 octets without/],
    [client("names: random", "randomBytes: 1", "population: 257"), /:6: population: .* 256 names/],
    [client("weight: 0"), /every weight is 0/],
    [client("expectContent: a", "expectBytes: 1"), /:5: expectBytes: give .* not both/],
    [client("parameterBytes: 8800"), /:3: these Interests would have/],
    [client("signing: id:/nobody"), /:4: signing: cannot sign with id:\/nobody/],
    [client("verify: missing.cert"), /:4: verify: cannot use the certificate/],
    [client("selectors: { exclude: { to: '%z' } }"), /:4: to: expected a name/],
    [server("nackPercent: 60", "silencePercent: 41"), /:5: silencePercent: .* more than 100/],
    [server("nackReason: None"), /:4: nackReason: this needs nackPercent/],
    [server("suffix: /%"), /:4: suffix: expected a name/],
  ];
  for (const [source, message] of mistakes) {
    await assert.rejects(parse(source), { name: "InputError", message }, source);
  }
});

Deno.test("the four-pattern example has the same shares in both forms", async () => {
  for (const form of ["yaml", "conf"]) {
    const path = shippedPath(`examples/traffic/four-patterns.${form}`);
    const { client, warnings } = await readTrafficFile(path, "client", noKeys);
    assert.deepEqual(client!.patterns.map(({ weight }) => weight), [10, 30, 55, 5]);
    assert.equal(warnings.length, 3);
  }
});

Deno.test("changes are read in the order of their times, and a mistake names its line", async () => {
  const [client, server] = ["client", "server"].map((side) => withPattern(side));
  const changes = (...entries: string[]) => ["\nchanges:", ...entries].join("\n  - ");
  const entries = [
    "{ at: 1min, lossPercent: 0, delay: 500us }",
    "{ at: 5s, rate: 20 }",
    "{ at: 5s, rate: 9 }",
  ];
  assert.deepEqual((await parse(`${client}\n${server}${changes(...entries)}`)).changes, [
    { at: 5000, rate: 20 },
    { at: 5000, rate: 9 },
    { at: 60_000, lossPercent: 0, delay: 0.5 },
  ]);
  const mistakes: [string, RegExp][] = [
    [
      client + changes("{ at: 2s, rate: 1 }", "{ at: 1s }"),
      /:6: .*give rate, lossPercent or delay/,
    ],
    [
      client + changes("{ at: 2s, rate: 1 }", "at: 1s\n    delay: 0s"),
      /:7: delay: there is no server/,
    ],
    [client + changes("{ at: 1s, lossPercent: 0 }"), /:5: lossPercent: there is no server/],
    [server + changes("{ at: 1s, rate: 1 }"), /:5: rate: there is no client/],
    [client + changes("{ rate: 1 }"), /:5: at: this key is required/],
    [client + changes("{ at: 40000min, rate: 1 }"), /:5: at: expected at most 24 days/],
  ];
  for (const [source, message] of mistakes) {
    await assert.rejects(parse(source), { name: "InputError", message }, source);
  }
});

Deno.test("a change on its own is read as a user writes it", () => {
  const change = loadChangeSchema.parse({ rate: "2000", lossPercent: "10", delay: "5ms" });
  assert.deepEqual(change, { rate: 2000, lossPercent: 10, delay: 5 });
  for (const bad of [{}, { rate: "0" }, { lossPercent: "101" }, { delay: "5" }, { loss: "1" }]) {
    assert.equal(loadChangeSchema.safeParse(bad).success, false, JSON.stringify(bad));
  }
});

Deno.test("freshnessPeriod may have its older name, but not both", async () => {
  for (const key of ["freshnessPeriod", "freshness"]) {
    const { server } = await parse(withPattern("server", `${key}: 2s`));
    assert.equal(server!.patterns[0]!.freshnessPeriod, 2000);
  }
  const both = withPattern("server", "freshnessPeriod: 2s", "freshness: 1s");
  await assert.rejects(parse(both), /freshnessPeriod/);
});
