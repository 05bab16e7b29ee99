import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { shippedPath } from "../../input/mod.ts";
import { shellQuote } from "../../reports/mod.ts";
import { findProgram, resolveTarget } from "../../targets/mod.ts";
import { runArguments } from "../../targets/testing.ts";
import { openForwarder, ScratchFolder } from "../../traffic/testing.ts";
import { environmentFor, Program, startTraffic } from "./testing.ts";
import { formatTimestamp } from "./timestamp.ts";

const SERVER = shippedPath("examples/traffic/server.conf");
const CLIENT = "TrafficPercentage=100\nName=/example/unique\nNameAppendSequenceNumber=5\n" +
  "InterestLifetime=60000\nExpectedContent=";

async function setUp(cleanUp: AsyncDisposableStack) {
  const { forwarder } = await openForwarder(cleanUp);
  const folder = cleanUp.use(new ScratchFolder());
  const env = environmentFor(forwarder.endpoints.unix!, folder.path);
  return { forwarder, folder, env, client: folder.write("client.conf", `${CLIENT}hello`) };
}

Deno.test("client and server find the forwarder, log each packet, and report", async () => {
  await using cleanUp = new AsyncDisposableStack();
  const { folder, env, client: file } = await setUp(cleanUp);
  const logging = { ...env, NDN_TRAFFIC_LOGFOLDER: folder.path };
  await using server = startTraffic(logging, "server", SERVER, "-c", "3", "-d", "1", "-t", "<%Y>");
  await server.says(/Connected/);
  await using client = startTraffic(env, "client", file, "--count=3", "-i", "0.5", "-v");
  assert.deepEqual([await client.exitCode(), await server.exitCode()], [0, 0], client.output);

  const ids = "PatternType=1, GlobalID=3, LocalID=3, Name=/example/unique/seq=7";
  assert.match(client.output, new RegExp(`^\\[\\d+\\.\\d{6}\\] Sending Interest   - ${ids}$`, "m"));
  assert.ok(client.output.includes(`Data Received      - ${ids}, IsConsistent=Yes\n`));
  assert.match(client.output, /RTT {16}- Name=\/example\/unique\/seq=7, RTT=\d+\.\d{6}ms/);
  assert.ok(client.output.includes([
    "== Traffic Report ==\n",
    "Total Traffic Pattern Types = 1",
    "Total Interests Sent        = 3",
    "Total Responses Received    = 3",
    "Total Nacks Received        = 0",
    "Total Interest Loss         = 0.000000%",
    "Total Data Inconsistency    = 0.000000%",
  ].join("\n")));

  const [, logFile] = /"(.*NdnTrafficServer_\d+\.log)"/.exec(server.output)!;
  const log = Deno.readTextFileSync(logFile!);
  assert.match(log, new RegExp(`^\\[<\\d{4}>\\] Interest Received {10}- ${ids}$`, "m"));
  assert.doesNotMatch(server.output, /Interest Received/);
  for (const text of [log, server.output]) assert.match(text, /Total Interests Received {4}= 3/);
});

Deno.test("wrong Content exits 1; Ctrl-C and a forwarder that leaves still report", async () => {
  await using cleanUp = new AsyncDisposableStack();
  const { forwarder, folder, env, client: file } = await setUp(cleanUp);
  await using server = startTraffic(env, "server", SERVER, "-q");
  await server.says(/Connected/);
  await using wrong = startTraffic(env, "client", folder.write("w.conf", `${CLIENT}x`), "-qc1");
  await using stopped = startTraffic(env, "client", file, "-i", "600000");
  await using orphan = startTraffic(env, "client", file, "-i", "600000");
  assert.equal(await wrong.exitCode(), 1);
  assert.match(wrong.output, /Total Data Inconsistency {4}= 100.000000%/);
  assert.doesNotMatch(wrong.output, /Data Received/);

  await stopped.says(/Data Received/);
  assert.equal(await stopped.exitCode("SIGINT"), 0);
  await orphan.says(/Data Received/);
  await forwarder.stop();
  assert.deepEqual([await orphan.exitCode(), await server.exitCode()], [1, 1]);
  assert.match(orphan.output, /ERROR: The connection to .* has ended/);
  for (const { output } of [stopped, orphan]) assert.match(output, /Responses Received {4}= 1\n/);
  assert.match(server.output, /Total Interests Received {4}= 1\n/);
});

Deno.test("a paused forwarder shows in the latency of every Interest that fell due", async () => {
  await using cleanUp = new AsyncDisposableStack();
  const instance = await (await resolveTarget("embedded")).start();
  cleanUp.defer(() => instance.stop());
  const folder = cleanUp.use(new ScratchFolder());
  const env = environmentFor(instance.endpoints.unix!, folder.path);
  // Interests this large fill the socket, so most of them cannot even be sent during the pause.
  const pattern =
    "{ name: /example/unique, names: sequential, parameterBytes: 8000, lifetime: 1min }";
  const file = folder.write("client.yaml", `client: { patterns: [${pattern}] }`);
  await using server = startTraffic(env, "server", SERVER, "-q");
  await server.says(/Connected/);

  Deno.kill(instance.pid!, "SIGSTOP");
  const json = `${folder.path}/figures.json`;
  await using client = startTraffic(env, "client", file, "-vc400", "-i1", "--json", json);
  const outputInPause = await client.says(/GlobalID=1,/).then(() => sleep(1000))
    .then(() => client.output).finally(() => Deno.kill(instance.pid!, "SIGCONT"));
  assert.doesNotMatch(outputInPause, /GlobalID=200,/);
  assert.equal(await client.exitCode(), 0, client.output);
  // The Interests were due from 1,000 ms to 601 ms before the forwarder went on.
  const { counts, latency } = JSON.parse(Deno.readTextFileSync(json)).client.total;
  assert.equal(counts.answered, 400);
  assert.ok(latency.min >= 598_000 && latency.p50 >= 797_000 && latency.max >= 997_000);
});

Deno.test("a terminal gets a progress line, which the closing report erases", {
  ignore: Deno.build.os !== "linux" || !findProgram("script"),
}, async () => {
  await using cleanUp = new AsyncDisposableStack();
  const { env, client: file } = await setUp(cleanUp);
  await using server = startTraffic(env, "server", SERVER, "-q");
  await server.says(/Connected/);
  const words = ["traffic", "client", file, "-q", "-c2", "-i1200"];
  const command = [Deno.execPath(), ...runArguments(), ...words].map(shellQuote).join(" ");
  const terminal = { ...env, TERM: "xterm", SHELL: "/bin/sh" };
  await using client = new Program("script", ["-qec", command, "/dev/null"], terminal);
  assert.equal(await client.exitCode(), 0, client.output);
  const drawings = client.output.split("\r\x1b[K");
  assert.ok(
    drawings.some((line) => /^sent \d, answered \d, Nacked 0, timed out 0; \d+\/s$/.test(line)),
  );
  assert.match(drawings.at(-1)!, /^\s*== Traffic Report ==/);
  await server.exitCode("SIGINT");
  assert.ok(!server.output.includes("\x1b"));
});

Deno.test("what the file's own server dropped is in the client's report", async () => {
  using folder = new ScratchFolder();
  const file = folder.write(
    "both.yaml",
    [
      "client: { patterns: [{ name: /a, names: sequential, nameLength: 500, lifetime: 1s }] }",
      "server: { patterns: [{ name: /a, contentBytes: 8500 }] }",
    ].join("\n"),
  );
  const json = `${folder.path}/figures.json`;
  const flags = ["-c3", "-i1", "--target=embedded", "--json", json];
  await using client = startTraffic({ NDN_TRAFFIC_LOGFOLDER: "" }, "client", file, ...flags);
  assert.equal(await client.exitCode(), 1);
  assert.match(client.output, /timed out 3\n.*The file's server\n +received 3 .* dropped 3\n/s);
  assert.match(client.output, /== Why no Data ==\n\npattern 1, \/a: .* dropped 3 .* 8800 octets/);
  const { server, explanations } = JSON.parse(Deno.readTextFileSync(json));
  assert.equal(server.total.dropped, 3);
  assert.match(explanations[1], /was sent 3 Interests and returned 0 Data/);
});

Deno.test("wrong usage exits 2, and a forwarder that is not there exits 1", async () => {
  using folder = new ScratchFolder();
  const env = environmentFor(`unix://${folder.path}/missing.sock`, folder.path);
  const file = folder.write("client.conf", `${CLIENT}hello`);
  const loose = folder.write("loose.conf", `${CLIENT}hello\nContent=x`);
  const expectations: [string[], number, RegExp][] = [
    [[file], 1, /ERROR: Cannot connect/],
    [[file, "-c", "0"], 0, /Total Interests Sent {8}= 0/],
    [[file, "-c", "-1"], 2, /whole number/],
    [[file, "-q", "-v"], 2, /cannot be used with/],
    [[SERVER], 2, /server.conf:3: .* is it a server's file/],
    [[loose, "-c0"], 0, /warning: .*loose.conf:6: unknown key "Content" is ignored/],
    [[loose, "-c0", "--strict"], 2, /^ndnspec: \S*loose.conf:6: unknown key "Content"/],
  ];
  await Promise.all(expectations.map(async ([words, code, message]) => {
    await using client = startTraffic(env, "client", ...words);
    assert.equal(await client.exitCode(), code, client.output);
    assert.match(client.output, message);
  }));
});

Deno.test("timestamps have microseconds, plain and in Boost's conversions", () => {
  const time = new Date(2024, 1, 3, 4, 5, 6).getTime();
  assert.equal(formatTimestamp(1500.25, undefined), "1.500250");
  assert.equal(formatTimestamp(time + 7.5, "%Y-%m-%d %H:%M:%s"), "2024-02-03 04:05:06.007500");
  assert.equal(formatTimestamp(time + 7.5, "%T%F %f %%f"), "04:05:06.007500 007500 %f");
  assert.equal(formatTimestamp(time, "%T%F"), "04:05:06");
  assert.equal(
    formatTimestamp(time, "%c|%x %X|%Ey"),
    "Sat Feb  3 04:05:06 2024|02/03/24 04:05:06|24",
  );
  assert.equal(formatTimestamp(time, "a %z|b %Z|c%z%Z|d %q%Q %ZP|%%z"), "a|b|c|d  |%z");
  assert.equal(formatTimestamp(new Date(2021, 0, 3).getTime(), "%G %g %V"), "2020 20 53");
});
