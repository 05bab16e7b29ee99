import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { shippedPath } from "../../input/mod.ts";
import { Data } from "../../ndn/packet/mod.ts";
import { Certificate } from "../../ndn/security/mod.ts";
import { findProgram } from "../../targets/mod.ts";
import { makeSigner } from "../signing.ts";
import { ScratchFolder } from "../testing.ts";
import { parseClientConf } from "./conf_client.ts";
import { parseServerConf } from "./conf_server.ts";
import { defaultSocket, discoverForwarder } from "./discovery.ts";
import { readTrafficFile } from "./read.ts";

const environmentOf = (variables: Record<string, string>) => (name: string) => variables[name];
const noKeys = environmentOf({ NDN_CLIENT_PIB: "pib-memory:" });
const client = (...lines: string[]) => parseClientConf(lines.join("\n"), "c.conf");
const server = (...lines: string[]) =>
  parseServerConf(lines.join("\n"), "s.conf", { environment: noKeys });
const plain = (value: unknown) => JSON.parse(JSON.stringify(value));
const START = ["TrafficPercentage=60", "Name=/a"];

Deno.test("every client key is read, and what the percentages leave is idle", () => {
  const { client: plan } = client(
    "# comment",
    "ExpectedContent=two words",
    "TrafficPercentage=12.5",
    "Name=ndn:/a/b",
    "NameAppendBytes=4",
    "NameAppendSequenceNumber=007",
    "CanBePrefix=YES",
    "MustBeFresh=off",
    "NonceDuplicationPercentage=10",
    "InterestLifetime=0",
    "NextHopFaceId=260",
  );
  const { expectedContent, ...pattern } = plan!.patterns[0]!;
  assert.equal(new TextDecoder().decode(expectedContent), "two words");
  assert.deepEqual(plain(pattern), {
    summary: "TrafficPercentage=12.5, Name=ndn:/a/b, NameAppendBytes=4, " +
      "NameAppendSequenceNumber=7, CanBePrefix=1, NonceDuplicationPercentage=10, " +
      "InterestLifetime=0, NextHopFaceId=260, ExpectedContent=two words",
    name: "ndn:/a/b",
    weight: 12.5,
    randomBytes: 4,
    sequence: { first: 7, decimal: false },
    canBePrefix: true,
    mustBeFresh: false,
    duplicateNoncePercent: 10,
    lifetime: 0,
    nextHopFaceId: 260,
  });
  assert.equal(plan!.idleWeight, 87.5);
});

Deno.test("the older keys are read, with a warning about their packet format", () => {
  const { client: plan, warnings } = client(
    "GenerationProbabilityPercentage=100",
    "NameExact=/a",
    "MinSuffixComponents=2",
    "MaxSuffixComponents=3",
    "ChildSelector=1",
    "ExcludeAfter=b",
    "ExcludeBefore=d%",
    "ExcludeBeforeBytes=4",
    "ExcludeRange=%01,x",
    "Scope=2",
  );
  const { name, weight, scope, selectors } = plan!.patterns[0]!;
  assert.deepEqual([name, weight, scope], ["/a", 100, 2]);
  assert.deepEqual(plain(selectors), {
    minSuffixComponents: 2,
    maxSuffixComponents: 3,
    childSelector: 1,
    exclude: [{ from: "b", to: "d%25" }, { to: 4 }, { from: "%01", to: "x" }],
  });
  assert.match(warnings[0]!, /^c.conf:1: Selectors and Scope/);
});

Deno.test("a mistake in a client file names its line and cause", () => {
  const mistakes: [string[], RegExp][] = [
    [["TrafficPercentage=1,5"], /:1: TrafficPercentage: expected a percentage from 0 to 100/],
    [["Name=/a", "TrafficPercentage=0"], /:2: every percentage is 0/],
    [[...START, "InterestLifetime=1e3"], /:3: InterestLifetime: expected a whole number from 0/],
    [[...START, "InterestLifetime=1,000"], /:3: InterestLifetime: expected a whole number/],
    [[...START, "NameAppendBytes=1k"], /:3: NameAppendBytes: expected a whole number/],
    [[...START, "InterestLifetime=5s"], /:3: InterestLifetime: expected a whole number/],
    [[...START, "CanBePrefix=maybe"], /:3: CanBePrefix: expected 1, true/],
    [["MustBeFresh: 1", ...START], /:1: expected Key=value/],
    [[...START, "ExpectedContent="], /:3: ExpectedContent has no value/],
    [[...START, '"MustBeFresh"=1'], /:3: unknown key/],
    [[...START, "\u200bMustBeFresh = 1"], /:3: unknown key/],
    [[...START, "just words"], /:3: expected Key=value/],
    [["TrafficPercentage=60", "#", "Name=/a"], /:1: this pattern has no Name/],
    [[...START, "ExpectedContent=a # why"], /:3: ExpectedContent: a comment cannot follow a text/],
    [[...START, "NameAppendBytes=8800"], /:2: these Interests would have 88\d\d octets/],
    [[...START, "ExcludeRange=z,a"], /:3: ExcludeRange: .* the lesser first/],
    [["Name=/a"], /:1: this pattern has no TrafficPercentage/],
    [["TrafficPercentage=1", "Name=/a/0=b"], /:2: Name: expected a name/],
    [["TrafficPercentage=1", "Name=/a b"], /:2: Name: expected a name, with %20/],
    [["TrafficPercentage=1", "Name=/"], /:2: .* needs a component/],
    [["# nothing"], /:1: the file has no pattern/],
  ];
  for (const [lines, message] of mistakes) {
    assert.throws(() => client(...lines), { name: "InputError", message }, lines.join("|"));
  }
});

Deno.test("a number means what the original reads, in each way that it is written", () => {
  const lifetimes: [string, number | undefined, RegExp?][] = [
    ["1000ms", 1000],
    ["1000 msec", 1000],
    ["1500.0", 1500],
    ["+01500.000000", 1500],
    ["20 # short", 20],
    ["0x10", 16],
    ["1500.7", 1500, /:3: InterestLifetime: 1500.7 is read as 1500$/],
    ["1.000", 1, /1.000 is read as 1$/],
    ["-1", undefined, /:3: InterestLifetime: -1 is taken for "not set"$/],
  ];
  for (const [written, lifetime, warning = /^$/] of lifetimes) {
    const file = client(...START, `InterestLifetime=${written}`);
    assert.equal(file.client!.patterns[0]!.lifetime, lifetime, written);
    assert.match(file.warnings.join("\n"), warning);
  }
  const { client: plan } = client(
    "TrafficPercentage=100%",
    "Name=/load/50%",
    "NameAppendBytes=8bytes",
    "NameAppendSequenceNumber=-1",
    "MustBeFresh=-1",
    "NonceDuplicationPercentage=200",
  );
  const { summary: _, ...pattern } = plain(plan!.patterns[0]);
  const expected = { name: "/load/50%25", weight: 100, randomBytes: 8, duplicateNoncePercent: 100 };
  assert.deepEqual([pattern, plan!.idleWeight], [expected, 0]);
});

Deno.test("what the original ignores is ignored, with a warning", () => {
  const files: [string[], string, RegExp][] = [
    [
      [...START, "MustBeFrsh=1"],
      "/a 60",
      /^c.conf:3: unknown .* ignored; did you mean "MustBeFresh"/,
    ],
    [[...START, "Content=x"], "/a 60", /:3: .* a key of the other side's file$/],
    [[...START, "constructor="], "/a 60", /:3: unknown key "constructor" is ignored/],
    [[...START, "#", "Author=me"], "/a 60", /:4: unknown key "Author" is ignored/],
    [[...START, "NameExact=/b"], "/b 60", /:2: this Name is ignored, since line 3 sets it again/],
    [["My first try", ...START, "", "The end"], "/a 60", /:1: this line is ign.*\n.*:5: this line/],
    [["[run=1]", ...START], "/a 60", /^$/],
    [["TrafficPercentage=150", "Name=/a"], "/a 100", /:1: .* more than 100, .* gets only 100%$/],
    [
      [...START, "#", ...START, "#", ...START],
      "/a 60,/a 40,/a 0",
      /:4: .* 40%\n.*:7: .* never sent$/,
    ],
    [["Name=/b", "#", ...START], "/b 0,/a 60", /:1: this pattern is never sent: it has no Traf/],
    [[...START, "#CanBePrefix=1", "MustBeFresh=1"], "/a 60,/ndnspec/unused 0", /:4: .* never sent/],
  ];
  for (const [lines, shares, warning] of files) {
    const { client: plan, warnings } = client(...lines);
    assert.equal(plan!.patterns.map(({ name, weight }) => `${name} ${weight}`).join(), shares);
    assert.ok(plan!.patterns.every(({ mustBeFresh }) => !mustBeFresh));
    assert.match(warnings.join("\n"), warning);
  }
  const tenths = client(...Array(1000).fill("TrafficPercentage=0.1\nName=/a\n#"));
  assert.deepEqual([tenths.warnings, tenths.client!.idleWeight], [[], 0]);
});

Deno.test("a server passes over a client's keys, but not over a pattern without a name", async () => {
  const { server: plan, warnings } = await server("Name=/a", "Scope=1", "FreshnessPeriod=9ms");
  assert.equal(plan!.patterns[0]!.freshnessPeriod, 9);
  assert.match(
    warnings.join(),
    /^s.conf:2: unknown key "Scope" is ignored; it is a key of the other/,
  );
  // The original would serve every name with it.
  await assert.rejects(server("Name=/a", "#", "Content=x"), /s.conf:3: this pattern has no Name/);
});

Deno.test("a file gives the same traffic however it was saved", async () => {
  using folder = new ScratchFolder();
  for (const side of ["client", "server"] as const) {
    const path = shippedPath(`examples/traffic/${side}.conf`);
    const text = Deno.readTextFileSync(path).replace(/^#.*\n\n/, "");
    const variants = [
      `\uFEFF${text}`,
      text.replaceAll("\n", "\r\n"),
      text.replaceAll("\n", "\n\n"),
      text.replace(/^#+$/gm, ""),
      text.replaceAll("=", " \t= ").replaceAll("\n", " \n  "),
      Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"),
      Buffer.from(text, "utf16le").swap16(),
    ];
    const clean = await readTrafficFile(path, side, noKeys);
    for (const variant of variants) {
      assert.deepEqual(await readTrafficFile(folder.write("x.conf", variant), side, noKeys), clean);
    }
  }
});

Deno.test("every server key is read, and a secret stays out of the summary", async () => {
  const { server: plan } = await server(
    "Name=/a",
    "ContentDelay=5",
    "FreshnessPeriod=1000",
    "ContentType=2",
    "ContentBytes=9",
    "SigningInfo=hmac-sha256:c2VjcmV0",
  );
  const { signing, summary, ...pattern } = plan!.patterns[0]!;
  const expected = { name: "/a", delay: 5, freshnessPeriod: 1000, contentType: 2, contentBytes: 9 };
  assert.deepEqual(plain(pattern), expected);
  assert.ok(signing?.kind === "hmac" && Buffer.from(signing.secret).toString() === "secret");
  assert.match(summary, /ContentBytes=9, SigningInfo=hmac-sha256:\.\.\.$/);
});

Deno.test("a server file that cannot be honoured is refused, or warned of", async () => {
  const missing = ["Name=/b", "SigningInfo=id:/nobody"];
  await assert.rejects(server(...missing), /s.conf:2: cannot sign with id:\/nobody/);
  await assert.rejects(server("Name=/a", "SigningInfo=me"), /s.conf:2: SigningInfo: expected id:/);
  await assert.rejects(server("Name=/a", "ContentBytes=8790"), /s.conf:2: this Data would have/);
  const { warnings } = await server("Name=/a", "#", ...missing, "#", "Name=/a/b");
  assert.match(warnings.join("\n"), /:4: cannot sign .* ends the run\ns.conf:6: .* never used/);
});

Deno.test(
  "keys are found in the store that ndnsec made",
  { ignore: !findProgram("ndnsec") },
  async () => {
    using home = new ScratchFolder();
    const generate = async (...args: string[]) => {
      const options = { args: ["key-gen", ...args], clearEnv: true, env: { HOME: home.path } };
      const { stdout } = await new Deno.Command(findProgram("ndnsec")!, options).output();
      return Certificate.fromBase64(new TextDecoder().decode(stdout));
    };
    const [main, other] = [await generate("/main"), await generate("-n", "-tr", "/other")];
    const uses: [string, Certificate][] = [
      ["", main],
      ["SigningInfo=id:/other", other],
      [`SigningInfo=key:${main.keyName}`, main],
      [`SigningInfo=cert:${other.name}`, other],
    ];
    for (const [line, certificate] of uses) {
      const file = await parseServerConf(
        `Name=/a\n${line}`,
        "s",
        { environment: environmentOf({ HOME: home.path }) },
      );
      const data = new Data({ name: "/a" }).sign(makeSigner(file.server!.patterns[0]!.signing!));
      assert.ok(certificate.publicKey.verify(data), line);
      assert.equal(`${data.signatureInfo.keyLocator!.name}`, `${certificate.name}`);
    }
  },
);

Deno.test("the socket of an older NFD is taken when today's is not there", () => {
  using folder = new ScratchFolder();
  const paths = [`${folder.path}/new`, `${folder.path}/old`];
  assert.equal(defaultSocket(paths), `unix://${paths[0]}`);
  for (const name of ["old", "new"]) {
    const made = folder.write(name, "");
    assert.equal(defaultSocket(paths), `unix://${made}`);
  }
});

Deno.test("the forwarder is found by the environment, then client.conf, then the default", async () => {
  using home = new ScratchFolder();
  Deno.mkdirSync(`${home.path}/.ndn`);
  const find = (conf: string, variables = {}) => {
    home.write(".ndn/client.conf", conf);
    return discoverForwarder(environmentOf({ HOME: home.path, ...variables }));
  };
  const conf = "; transport=unix:///old\r\n transport = unix:///a.sock \r\n";
  assert.equal(await find(conf), "unix:///a.sock");
  assert.equal(await find(conf, { NDN_CLIENT_TRANSPORT: "tcp4://:7" }), "tcp4://localhost:7");
  assert.match(await find(";\n"), /^unix:\/\/(\/var)?\/run(\/nfd)?\/nfd.sock$/);
  await assert.rejects(find("\ntransport=http://x"), /client.conf:2: Cannot use the URI/);
});
