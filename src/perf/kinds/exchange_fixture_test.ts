import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { Name } from "../../ndn/packet/mod.ts";
import { faultyTarget } from "../../scenarios/testing.ts";
import { openSession, resolveTarget } from "../../targets/mod.ts";
import { openForwarder } from "../../traffic/testing.ts";
import { runWorkloads } from "../mod.ts";
import { workloadOf } from "../testing.ts";
import { chooseStrategy } from "./strategy_choice.ts";

const briefly = (...lines: string[]) =>
  workloadOf(
    "transport: tcp",
    "window: 4",
    "warmUp: 10ms",
    "duration: 50ms",
    "trials: 1",
    ...lines,
  );

async function measure(lines: string[], faults = {}) {
  const sees = ({ name }) => `${name}`.startsWith("/ndnspec");
  return (await runWorkloads([await briefly(...lines)], faultyTarget({ sees, ...faults })))[0]!;
}

const NACK = ["nack: Congestion"];
const AGGREGATE = ["aggregate: true", "consumers: 4"];

Deno.test("a slice counts and times the replies that its workload expects", async () => {
  const instance = await faultyTarget().start();
  await using cleanUp = new AsyncDisposableStack();
  cleanUp.defer(() => instance.stop());
  const zipf = ["population: 50", "zipf: 1"];
  for (const [index, lines] of [NACK, AGGREGATE, ["signed: true"], zipf].entries()) {
    const context = { instance, prefix: `/ndnspec/${index}`, signal: new AbortController().signal };
    const runner = await (await briefly(...lines)).procedure.open(context);
    cleanUp.defer(() => runner.close());
    for (const load of [{ count: 40 }, { count: 40, rate: 2000 }]) {
      const { offered, exchanges, latency, failure } = await runner.slices!.run(load);
      assert.deepEqual([offered, exchanges, failure], [40, 40, undefined], `${lines}`);
      assert.ok(latency!.p50 > 0);
    }
  }
});

Deno.test("Nacks are exchanges, unless their reason is changed", async () => {
  const { verdict, metrics } = await measure(NACK);
  assert.deepEqual([verdict, metrics!.lossPercent], ["pass", 0]);
  assert.ok(metrics!.latencyP95Us! <= metrics!.latencyP999Us!);
  const outward = (frame: Uint8Array) => {
    const at = Buffer.from(frame).indexOf("fd03210132", 0, "hex");
    return [at < 0 ? frame : frame.with(at + 4, 150)];
  };
  const changed = await measure(NACK, { outward });
  assert.deepEqual([changed.verdict, changed.symptoms], ["fail", ["wrong nack"]]);
});

Deno.test("only the Interests that the producer is spared count as aggregated", async () => {
  const { metrics } = await measure(AGGREGATE);
  assert.ok(metrics!.aggregatedPercent! > 0 && metrics!.aggregatedPercent! <= 75);
  assert.equal(metrics!.cachedPercent, undefined);
  const outward = (frame, { fields }) => Array(fields.interest ? 4 : 1).fill(frame);
  const threshold = "thresholds: { aggregatedPercent: { min: 50 } }";
  const flooded = await measure([...AGGREGATE, threshold], { outward });
  assert.deepEqual(flooded.symptoms, ["threshold: aggregatedPercent"]);
});

Deno.test("a signed Interest whose signature is altered fails the workload", async () => {
  const outward = (frame, { fields }) => [
    fields.interest ? frame.with(-1, frame.at(-1) ^ 1) : frame,
  ];
  const { symptoms } = await measure(["signed: true", "lifetime: 100ms"], { outward });
  assert.deepEqual(symptoms, ["altered interest"]);
});

Deno.test("a strategy is in force during the trials, and gone after an interruption too", async () => {
  await using cleanUp = new AsyncDisposableStack();
  const { forwarder } = await openForwarder(cleanUp);
  const target = await resolveTarget(forwarder.endpoints.unix!);
  const { client } = cleanUp.use(await openSession(target.spec));
  const choices = async () =>
    (await client.dataset("strategy-choice/list")).map((one) => `${one.name} ${one.strategy}`);
  const before = await choices();
  const { procedure } = await workloadOf("strategy: multicast", "warmUp: 10ms", "window: 4");
  const stop = new AbortController();
  const context = { instance: await target.start(), prefix: "/ndnspec/a", signal: stop.signal };
  const runner = await procedure.open(context);
  const during = await choices();
  stop.abort();
  await runner.close();
  assert.match(`${during}`, /\/ndnspec\/a \/localhost\/nfd\/strategy\/multicast/);
  assert.deepEqual(await choices(), before);
});

Deno.test("a strategy that the target lacks is a skip, and one that it ignores an error", async () => {
  const { verdict, reason } = await measure(["strategy: asf"], { lacks: ["strategy:asf"] });
  assert.deepEqual([verdict, reason], ["skip", "no strategy:asf"]);
  const strategy = Name.from("/localhost/nfd/strategy/best-route/v=5");
  const client = {
    apply: () => Promise.resolve({}),
    dataset: () => Promise.resolve([{ name: Name.from("/a"), strategy }]),
  };
  await assert.rejects(
    chooseStrategy(client, "/a", "asf", new AsyncDisposableStack()),
    /accepted the strategy asf, but lists .*best-route/,
  );
});
