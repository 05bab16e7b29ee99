// Changing and sampling a generator while it runs.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { startForwarder } from "../forwarder/mod.ts";
import { listen } from "../ndn/face/mod.ts";
import { type Load, nackedOf, TrafficGenerator, type TrafficSample } from "./mod.ts";
import { clientPattern, isTrafficError, nonZero, openForwarder, ScratchFolder } from "./testing.ts";

const served = { summary: "", name: "/t", contentBytes: 50 };
const windowOf = (size: number, count?: number): Load => ({
  shape: { kind: "window", size },
  count,
});

/** Two consumers and a producer. With two threads, each has a consumer. */
async function open(
  cleanUp: AsyncDisposableStack,
  threads: number,
  client = [{}],
  server = [{}],
  expectsChanges = false,
) {
  const { base } = await openForwarder(cleanUp);
  return cleanUp.use(
    await TrafficGenerator.open({
      ...base,
      threads,
      client: { consumers: 2, patterns: client.map(clientPattern) },
      server: { producers: 2, patterns: server.map((fields) => ({ ...served, ...fields })) },
    }, { expectsChanges }),
  );
}

async function until(generator: TrafficGenerator, holds) {
  while (!holds(await generator.progress())) await sleep(2);
}

/** The counts behind the rates of some samples: of one pattern, or else in total. */
function addUp(samples: TrafficSample[], pattern?: number) {
  return ["sent", "exchanges", "goodputBytes", "timeouts", "nacks", "cacheHits"].map((key) =>
    samples.reduce(
      (sum, { total, patterns, intervalMs }) =>
        sum + Math.round((patterns[pattern] ?? total)[`${key}PerSecond`] * intervalMs / 1000),
      0,
    )
  );
}

const countsOf = ({ counts }) => [
  counts.sent,
  counts.answered,
  counts.contentBytes,
  counts.timedOut,
  nackedOf(counts),
  counts.cached,
];

for (const threads of [1, 2]) {
  Deno.test(`samples add up to the closing counts (threads: ${threads})`, async () => {
    await using cleanUp = new AsyncDisposableStack();
    const generator = await open(
      cleanUp,
      threads,
      // Only what is never answered has a short lifetime, so a slow host changes no outcome.
      [{ population: 20 }, { name: "/u" }, { name: "/v", lifetime: 20 }],
      [{}, { name: "/u", nackPercent: 50 }, { name: "/v", silencePercent: 100 }],
    );
    let isRunning = true;
    const running = generator.run(windowOf(10, 600)).finally(() => isRunning = false);
    await until(generator, ({ client }) => client.sent > 0);
    const samples: TrafficSample[] = [await generator.sample()];
    while (isRunning) samples.push(await sleep(20).then(() => generator.sample()));
    samples.push(await generator.sample());
    const { total, patterns } = await running;
    assert.ok(!countsOf(total).includes(0));
    assert.deepEqual(addUp(samples), countsOf(total));
    assert.deepEqual(patterns.map((_, index) => addUp(samples, index)), patterns.map(countsOf));
    const greatest = Math.max(...samples.map(({ total }) => total.latencyMaxUs ?? 0));
    assert.equal(greatest, total.latency!.max);
    assert.equal(samples.at(-1)!.progress.client.sent, 600);
  });

  Deno.test(`a sample holds its own interval, across runs and after the close (threads: ${threads})`, async () => {
    await using cleanUp = new AsyncDisposableStack();
    const generator = await open(cleanUp, threads);
    await generator.change({ delay: 60 });
    const slow = await generator.run(windowOf(5, 10));
    const first = (await generator.sample()).total;
    const { p50, max } = slow.total.latency!;
    assert.ok(p50 >= 60_000 && Math.abs(first.latencyP50Us! / p50 - 1) < 0.01);
    assert.deepEqual([first.latencyMaxUs, first.lossPercent], [max, 0]);

    await generator.change({ delay: 0 });
    const quick = [await generator.run(windowOf(1, 4)), await generator.run(windowOf(1, 6))];
    await generator.close();
    const second = await generator.sample();
    assert.deepEqual(addUp([second]), [10, 10, 500, 0, 0, 0]);
    assert.equal(
      second.total.latencyMaxUs,
      Math.max(...quick.map(({ total }) => total.latency!.max)),
    );
    assert.deepEqual(Object.values((await generator.sample()).total), [0, 0, 0, 0, 0, 0]);
  });

  Deno.test(`a new rate reaches every consumer, also as the run starts (threads: ${threads})`, async () => {
    await using cleanUp = new AsyncDisposableStack();
    const generator = await open(cleanUp, threads);
    // Without the change, each of these runs would take a day.
    const slow: Load = { shape: { kind: "constant", rate: 0.001 }, count: 100 };
    for (const moment of ["before", "at the start", "in mid-run"]) {
      if (moment === "before") await generator.change({ rate: 5000 });
      const running = generator.run(slow, AbortSignal.timeout(20_000));
      if (moment === "in mid-run") await until(generator, ({ client }) => client.answered === 1);
      if (moment !== "before") await generator.change({ rate: 5000 });
      assert.deepEqual(nonZero((await running).total.counts), { sent: 100, answered: 100 }, moment);
    }
  });

  Deno.test(`a window that is given a rate no longer waits for replies (threads: ${threads})`, async () => {
    await using cleanUp = new AsyncDisposableStack();
    const generator = await open(cleanUp, threads, [{}], [{ silencePercent: 100 }]);
    const stop = new AbortController();
    const running = generator.run(windowOf(1, 40), stop.signal);
    await until(generator, ({ server }) => server.total.silenced === 2);
    await generator.change({ rate: 2000, lossPercent: 0 });
    await until(generator, ({ client }) => client.answered === 38);
    stop.abort();
    assert.deepEqual(nonZero((await running).total.counts), {
      sent: 40,
      answered: 38,
      abandoned: 2,
    });
  });

  Deno.test(`a shorter delay overtakes the Interests that still wait (threads: ${threads})`, async () => {
    await using cleanUp = new AsyncDisposableStack();
    const generator = await open(cleanUp, threads, [{}], [{ delay: 50_000 }], true);
    const running = generator.run(windowOf(1, 10));
    await until(generator, ({ server }) => server.total.received === 2);
    await generator.change({ rate: 2000, delay: 1 });
    await until(generator, ({ client }) => client.answered >= 8);
    const { server } = await generator.close();
    assert.deepEqual(nonZero(server.total), { received: 10, answered: 8, dropped: 2 });
    assert.ok((await running).total.latency!.min >= 1000);
  });
}

Deno.test("loss shows in the samples of the client and of a server on its own", async () => {
  await using cleanUp = new AsyncDisposableStack();
  const { base } = await openForwarder(cleanUp);
  await using server = await TrafficGenerator.open({
    ...base,
    server: { producers: 1, patterns: [served, { ...served, name: "/idle" }] },
  });
  await using client = await TrafficGenerator.open({
    ...base,
    client: { consumers: 1, patterns: [clientPattern({ lifetime: 1000 })] },
  });
  await client.run(windowOf(6, 6));
  await server.change({ lossPercent: 100 });
  await client.run(windowOf(2, 2));
  const [asked, answered] = [await client.sample(), await server.sample()];
  assert.deepEqual([addUp([asked]), addUp([answered])], [[8, 6, 300, 2, 0, 0], [
    8,
    6,
    300,
    0,
    0,
    0,
  ]]);
  assert.equal(asked.total.lossPercent, 25);
  assert.deepEqual(answered.patterns.map(({ lossPercent }) => lossPercent), [25, undefined]);

  const misfits = [
    [server, { rate: 5, lossPercent: 0 }],
    [client, { lossPercent: 0 }],
    [client, { delay: 0 }],
    [client, { rate: 0 }],
    [client, { rate: NaN }],
    [server, { lossPercent: 101 }],
  ];
  for (const [generator, change] of misfits) {
    await assert.rejects(generator.change(change), isTrafficError("invalid"));
  }
});

Deno.test("calls that meet the close or another run settle, and an aborted run sends nothing", async () => {
  await using cleanUp = new AsyncDisposableStack();
  const generator = await open(cleanUp, 2);
  const alone = await open(cleanUp, 1);
  assert.equal((await alone.run(windowOf(5), AbortSignal.abort())).total.counts.sent, 0);
  const running = generator.run(windowOf(1));
  await assert.rejects(generator.run(windowOf(1)), isTrafficError("invalid"));
  await Promise.all([
    generator.change({ rate: 10 }),
    generator.sample(),
    generator.close(),
    running,
  ]);
  await generator.change({ rate: 20 });
  await assert.rejects(generator.run(windowOf(1)), isTrafficError("invalid"));
});

Deno.test("an error keeps its class and code on the way from a worker", async () => {
  using folder = new ScratchFolder();
  // The first consumer's socket can be made; the path of the second, on the worker, is taken.
  await using _taken = await listen(`unix://${folder.path}/1.sock`);
  const opening = TrafficGenerator.open({
    path: { kind: "direct", folder: folder.path },
    seed: 1,
    threads: 2,
    client: { consumers: 2, patterns: [clientPattern()] },
    server: { producers: 2, patterns: [served] },
  });
  await assert.rejects(opening, isTrafficError("unreachable"));
});

Deno.test("a route that the forwarder refuses has the code for that", async () => {
  using folder = new ScratchFolder();
  await using forwarder = await startForwarder({ listen: [`unix://${folder.path}/fw.sock`] });
  const tooLong = { ...served, name: "/a".repeat(40) };
  const opening = TrafficGenerator.open({
    path: { kind: "forwarder", uri: forwarder.endpoints.unix! },
    seed: 1,
    threads: 1,
    server: { producers: 1, patterns: [tooLong] },
  });
  await assert.rejects(opening, isTrafficError("refused"));
});
