import { setTimeout as sleep } from "node:timers/promises";
import { runArguments } from "../../src/targets/testing.ts";
import { judge, makeFolder, startNfd } from "./common.ts";
import { followFootprint } from "./footprint.ts";

const LIMIT_MB = 200;
/** Long enough for the Interests that are never answered to time out, and their table to be full. */
const SHORT_SECONDS = 6;
/** A run ten times as long may take this much more, and still count as the same. */
const GROWTH_PERCENT = 10;

const CLIENT = "client: { patterns: [{ name: /ndnspec/memory, names: random }] }";
const SERVER = "server: { patterns: [{ name: /ndnspec/memory, contentBytes: 100 }] }";

function start(...words: string[]): Deno.ChildProcess {
  const args = [...runArguments(), ...words];
  return new Deno.Command(Deno.execPath(), { args, stdout: "null" }).spawn();
}

async function judgePeak(label: string, child: Deno.ChildProcess, exitCode = 0): Promise<number> {
  const { peak, waiting } = await followFootprint(child.pid);
  const { code } = await child.status;
  if (code !== exitCode) throw new Error(`${label} exited with ${code}`);
  const figure = [peak, waiting].filter(Boolean).map(Math.round).join(" + ");
  judge(`${label}: ${figure} MB`, `under ${LIMIT_MB}`, peak + waiting < LIMIT_MB);
  return peak;
}

/** A peer that reads everything and answers nothing. */
function listenInSilence(path: string): Deno.Listener {
  const listener = Deno.listen({ transport: "unix", path });
  (async (): Promise<void> => {
    for await (const { readable } of listener) {
      readable.pipeTo(new WritableStream()).catch(() => {});
    }
  })();
  return listener;
}

/** Gives the peaks of the server, of its client, and of a client that is never answered. */
async function judgeTraffic(folder: string, uri: string, seconds: number): Promise<number[]> {
  const file = `${folder}/traffic.yaml`;
  await Deno.writeTextFile(file, `${CLIENT}\n${SERVER}\n`);
  const client = (target: string, ...load: string[]): Deno.ChildProcess =>
    start("traffic", "client", file, "--target", target, "--duration", `${seconds}s`, ...load);
  const server = start("traffic", "server", file, "--target", uri);
  const serving = judgePeak(`server, ${seconds} s`, server);
  await sleep(2000);
  const answered = await judgePeak(`client, ${seconds} s`, client(uri, "--window", "512"))
    .finally(() => server.kill("SIGINT"));
  const unanswered = client(`unix://${folder}/silent.sock`, "--rate", "100000");
  const label = `client never answered, ${seconds} s`;
  return [await serving, answered, await judgePeak(label, unanswered, 1)];
}

/** The peak memory of the real commands, in short runs and in runs ten times as long. */
export async function benchMemory(): Promise<void> {
  await using cleanUp = new AsyncDisposableStack();
  const folder = makeFolder(cleanUp);
  const uri = (await startNfd(cleanUp)).endpoints.unix!;
  cleanUp.use(listenInSilence(`${folder}/silent.sock`));

  const short = await judgeTraffic(folder, uri, SHORT_SECONDS);
  const long = await judgeTraffic(folder, uri, 10 * SHORT_SECONDS);
  const growth = Math.max(...long.map((peak, index) => 100 * (peak / short[index]! - 1)));
  const figure = `ten times as long: at most ${growth.toFixed(1)}% more`;
  judge(figure, `${GROWTH_PERCENT}%`, growth <= GROWTH_PERCENT);

  for (const id of ["perf/unix/100b", "perf/unix/8k", "perf/*"]) {
    await judgePeak(id, start("perf", "--target", "nfd", "--filter", id, "--out", folder));
  }
}
