// The two sides of the traffic generator, as runs.
import { once } from "node:events";
import { InputError, joinMistakes } from "../input/mod.ts";
import {
  ClientCounts,
  type ClientOutcome,
  explainClient,
  explainServer,
  freshSeed,
  gotNothing,
  LIMITS,
  type Load,
  type LoadShape,
  readTrafficFile,
  ServerCounts,
  type TrafficFile,
} from "../traffic/mod.ts";
import { startsForwarder } from "./arguments.ts";
import type { Context } from "./context.ts";
import type {
  TrafficClientDescription,
  TrafficServerDescription,
  TrafficSettings,
} from "./description.ts";
import { TrafficSession } from "./traffic_session.ts";

/** Each thread takes some 30 MB and outruns a forwarder, so more are used only when a file asks. */
const MOST_THREADS = 2;

/** One core is left to the forwarder. */
function threadsOf({ threads }: TrafficFile): number {
  return threads ?? Math.max(1, Math.min(MOST_THREADS, navigator.hardwareConcurrency - 1));
}

async function readFeed(
  path: string,
  side: "client" | "server",
  { strict }: TrafficSettings,
): Promise<TrafficFile> {
  const file = await readTrafficFile(path, side);
  if (!strict || file.warnings.length === 0) return file;
  throw joinMistakes(file.warnings.map((warning) => new InputError(`${warning} (--strict)`)));
}

function loadOf({ load = {}, client }: TrafficFile, description: TrafficClientDescription): Load {
  const { window, rate, count = load.count, duration = load.duration } = description;
  if ((window ?? 0) * client!.consumers > LIMITS.pending) {
    throw new InputError(`all consumers together may have ${LIMITS.pending} Interests pending`);
  }
  if ((rate ?? 0) > LIMITS.rate) throw new InputError(`the rate is at most ${LIMITS.rate}`);
  const paced: LoadShape | undefined = rate ? { kind: "constant", rate } : load.shape;
  return {
    shape: window ? { kind: "window", size: window } : paced ?? { kind: "constant", rate: 1 },
    count,
    duration,
  };
}

function nothingSent(patterns: readonly unknown[]): ClientOutcome {
  const total = { counts: new ClientCounts() };
  const times = {
    sendingMs: 0,
    activeMs: 0,
    cpuMs: 0,
    meanLagMs: 0,
    longestLagMs: 0,
    longestStallMs: 0,
  };
  const waits = { wasHeldBack: false, waitedForName: false };
  return { patterns: patterns.map(() => total), total, ...times, ...waits, busy: 0 };
}

export async function runClient(
  description: TrafficClientDescription,
  context: Context,
): Promise<void> {
  const file = await readFeed(description.file, "client", description);
  const other = description.server !== undefined && description.server !== description.file
    ? await readFeed(description.server, "server", description)
    : undefined;
  // Nobody else could answer on a forwarder that was started for this run.
  const serves = description.server !== undefined || startsForwarder(description.target);
  const server = serves ? (other ?? file).server : undefined;
  if (description.server !== undefined && !server) {
    throw new InputError("the file has no server section", description.server, 1);
  }
  const load = loadOf(file, description);
  const seed = description.seed ?? file.seed ?? freshSeed();
  const plan = { client: file.client, server, seed, threads: threadsOf(file) };

  await using session = new TrafficSession(
    description,
    context,
    plan,
    other ? [file, other] : [file],
  );
  const generator = load.count === 0 ? undefined : await session.connect();
  const client = await session.watch(generator?.run(load, session.signal)) ??
    nothingSent(file.client!.patterns);
  // Read while our own routes are still there.
  const lacksData = client.patterns.some(({ counts }) => gotNothing(counts));
  const tables = lacksData ? await session.readTables() : undefined;
  // What our own server dropped must not pass for the forwarder's loss.
  const served = server && (await generator?.close())?.server;
  const { sent, unsent, answered } = client.total.counts;
  const explanations = explainClient({
    patterns: file.client!.patterns,
    outcome: client,
    served: served && { patterns: server.patterns, outcome: served },
    tables,
  });
  await session.end({ client, server: served, explanations }, {
    isMet: answered >= sent + unsent,
    isBounded: (load.count ?? load.duration) !== undefined,
  });
}

export async function runServer(
  description: TrafficServerDescription,
  context: Context,
): Promise<void> {
  const file = await readFeed(description.file, "server", description);
  const { count = file.server!.count, delay = 0, seed = file.seed ?? freshSeed() } = description;
  const patterns = file.server!.patterns.map((one) => ({
    ...one,
    delay: (one.delay ?? 0) + delay,
  }));
  const plan = { server: { ...file.server!, patterns, count }, seed, threads: threadsOf(file) };

  await using session = new TrafficSession(description, context, plan, [file]);
  const generator = count === 0 ? undefined : await session.connect();
  const { signal } = session;
  if (generator && !signal.aborted) {
    await session.watch(Promise.race([generator.ended, once(signal, "abort")]));
  }
  const total = new ServerCounts();
  const server = (await generator?.close())?.server ??
    { total, patterns: patterns.map(() => total) };
  const explanations = generator && explainServer({ patterns, outcome: server });
  await session.end({ server, explanations }, {
    isMet: server.total.received >= (count ?? 0),
    isBounded: count !== undefined,
  });
}
