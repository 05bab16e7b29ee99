import { median } from "../../src/compare/mod.ts";
import { formatNumber } from "../../src/reports/mod.ts";
import {
  findProgram,
  type Instance,
  readMachineTime,
  stealPercent,
} from "../../src/targets/mod.ts";
import { readUsage } from "../../src/targets/usage.ts";
import { seededOctets, type TrafficGenerator } from "../../src/traffic/mod.ts";
import { describe, judge, makeFolder, openPair, PAYLOAD, rateOf, startNfd } from "./common.ts";

const EXCHANGES = 30_000;
const ROUNDS = 9;
const WINDOWS = [64, 512];
/** More than NFD's cache holds, so that every round meets it full. */
const WARM_UP = 80_000;

interface Sample {
  rate: number;
  cpuUs: number;
}

interface Round extends Sample {
  /** NFD's CPU time per exchange, which bounds the rate of any client. */
  forwarderUs: number;
  stealPercent: number;
}

async function observe(nfd: Instance, measure: () => Promise<Sample>): Promise<Round> {
  const [before, machineBefore] = await Promise.all([nfd.usage!(), readMachineTime()]);
  const sample = await measure();
  const [after, machineAfter] = await Promise.all([nfd.usage!(), readMachineTime()]);
  const forwarderUs = 1000 * (after!.cpuMs - before!.cpuMs) / EXCHANGES;
  return { ...sample, forwarderUs, stealPercent: stealPercent(machineBefore!, machineAfter!) };
}

/** Waits for the line with which ndnputchunks says that it has signed everything. */
async function awaitPublished(child: Deno.ChildProcess): Promise<void> {
  let said = "";
  for await (const text of child.stderr.pipeThrough(new TextDecoderStream())) {
    if (/Published .* with prefix .*\n/.test(said += text)) return;
  }
  throw new Error(`ndnputchunks ended early: ${said}`);
}

/** ndnputchunks signs before the clock starts, and ndncatchunks verifies nothing. */
async function theirs(env: Record<string, string>, window: number): Promise<Sample> {
  // With its segment number, the name has three components, as ours have.
  const name = `/${crypto.randomUUID().slice(0, 8)}/v=1`;
  const producer = new Deno.Command("ndnputchunks", {
    args: ["-s", `${PAYLOAD}`, "-S", "id:/localhost/identity/digest-sha256", name],
    env,
    stdin: "piped",
    stdout: "null",
    stderr: "piped",
  }).spawn();
  try {
    await ReadableStream.from([seededOctets(EXCHANGES * PAYLOAD, 1)]).pipeTo(producer.stdin);
    await awaitPublished(producer);
    await new Promise((resolve) => setTimeout(resolve, 300));
    const before = await readUsage(producer.pid);
    const fetch = `ndncatchunks -p fixed -s ${window} ${name} >/dev/null && times`;
    const output = await new Deno.Command("sh", { args: ["-c", fetch], env }).output();
    const after = await readUsage(producer.pid);
    const [times, summary] = [output.stdout, output.stderr].map((bytes) =>
      new TextDecoder().decode(bytes)
    );
    if (!summary!.includes(`Segments received: ${EXCHANGES}`)) throw new Error(summary);
    const consumerSeconds = [...times!.matchAll(/(\d+)m([\d.]+)s/g)].slice(2)
      .reduce((sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds), 0);
    const cpuMs = 1000 * consumerSeconds + after!.cpuMs - before!.cpuMs;
    const seconds = Number(/Time elapsed: ([\d.]+) seconds/.exec(summary!)![1]);
    return { rate: EXCHANGES / seconds, cpuUs: 1000 * cpuMs / EXCHANGES };
  } finally {
    producer.kill();
    await producer.status;
  }
}

async function ours(generator: TrafficGenerator, size: number, count: number): Promise<Sample> {
  const outcome = await generator.run({ shape: { kind: "window", size }, count });
  if (outcome.total.counts.answered !== count) throw new Error("An exchange failed");
  return { rate: rateOf(outcome), cpuUs: 1000 * outcome.cpuMs / count };
}

/** Prints each window's figures, and gives the medians at the best window. */
function best(tool: string, samples: Map<number, Round[]>): Sample {
  return [...samples].map(([window, rounds]) => {
    const [rates, times] = [rounds.map(({ rate }) => rate), rounds.map(({ cpuUs }) => cpuUs)];
    console.log(`${tool}, window ${window}: ${describe(rates)}/s, ${describe(times)} us of CPU`);
    const inNfd = rounds.map(({ forwarderUs }) => forwarderUs);
    const busy = rounds.map(({ forwarderUs, rate }) => forwarderUs * rate / 1e4);
    console.log(`  NFD: ${describe(inNfd)} us, ${describe(busy)}% busy`);
    console.log(`  stolen by the host: ${describe(rounds.map((round) => round.stealPercent))}%`);
    return { rate: median(rates), cpuUs: median(times) };
  }).reduce((one, other) => other.rate > one.rate ? other : one);
}

function environmentFor({ endpoints }: Instance, home: string): Record<string, string> {
  const stores = { NDN_CLIENT_PIB: "pib-memory:", NDN_CLIENT_TPM: "tpm-memory:" };
  return { HOME: home, NDN_CLIENT_TRANSPORT: endpoints.unix!, ...stores };
}

/** Takes turns with ndncatchunks and ndnputchunks on one NFD. */
export async function benchChunks(): Promise<void> {
  if (!findProgram("ndncatchunks") || !findProgram("ndnputchunks")) {
    return console.log("Skipped: ndncatchunks and ndnputchunks are not on PATH.");
  }
  await using cleanUp = new AsyncDisposableStack();
  const nfd = await startNfd(cleanUp);
  const env = environmentFor(nfd, makeFolder(cleanUp));
  await using generator = await openPair(nfd);
  await ours(generator, WINDOWS[0]!, WARM_UP);

  const noSamples = (): Map<number, Round[]> => new Map(WINDOWS.map((window) => [window, []]));
  const [theirSamples, ourSamples] = [noSamples(), noSamples()];
  for (let round = 0; round < ROUNDS; round++) {
    for (const window of WINDOWS) {
      theirSamples.get(window)!.push(await observe(nfd, () => theirs(env, window)));
      ourSamples.get(window)!.push(await observe(nfd, () => ours(generator, window, EXCHANGES)));
    }
  }
  const [peer, own] = [best("ndncatchunks", theirSamples), best("ndnspec", ourSamples)];
  const cost = own.cpuUs / peer.cpuUs;
  judge(`${formatNumber(cost)} of their CPU time`, "at most a third", cost <= 1 / 3);
}
