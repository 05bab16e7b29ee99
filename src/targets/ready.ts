import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../input/mod.ts";
import { Consumer, Face, FetchError, Producer } from "../ndn/face/mod.ts";
import {
  type FaceAddress,
  ManagementClient,
  ManagementError,
  ProvisionedFaces,
  type Provisioner,
} from "../ndn/mgmt/mod.ts";
import { Data, Interest } from "../ndn/packet/mod.ts";
import { MissingProgram } from "./control.ts";
import { MalformedFrames } from "./malformed_frames.ts";

const NO_SUCH_FACE = 2 ** 32 - 1;
/** So many show that the forwarder is up, and that waiting will not help. */
const MOST_MALFORMED_ANSWERS = 8;
const WITHOUT_MANAGEMENT = ` (without NFD's management, a target file needs "control")`;

/** A face to a forwarder, with the means to fetch and to command. */
export interface Session extends AsyncDisposable {
  consumer: Consumer;
  client: ManagementClient;
  /** Whether the face has closed. */
  isClosed(): boolean;
}

/** Connects. Aborting closes the face, and so ends whatever waits on it. */
export async function openSession(
  uri: string,
  signal?: AbortSignal,
  malformed: MalformedFrames = new MalformedFrames(),
): Promise<Session> {
  const face = await Face.connect(uri, { signal, onInvalid: malformed.onInvalid });
  void face.transport.closed.then(malformed.onClose);
  const consumer = new Consumer(face);
  const close = (): Promise<void> => face.close();
  signal?.addEventListener("abort", close);
  return {
    consumer,
    client: new ManagementClient(consumer.tryFetch),
    isClosed: () => face.transport.closeReason !== undefined,
    [Symbol.asyncDispose](): Promise<void> {
      signal?.removeEventListener("abort", close);
      return close();
    },
  };
}

/** A name that nobody uses, and that no forwarder passes on to another host. */
export function scratchName(): string {
  return `/localhost/ndnspec/${crypto.randomUUID()}`;
}

/**
 * Resolves once the RIB answers at all, by asking it to remove a route that cannot exist. A
 * registration would not do: NFD's RIB takes commands a moment before it is told which face they
 * come from, and one that names no face would then crash it.
 */
export async function pingRib(client: ManagementClient, lifetime: number): Promise<void> {
  const parameters = { name: scratchName(), faceId: NO_SUCH_FACE };
  await client.command("rib/unregister", parameters, { lifetime });
}

/** Registers a prefix and takes it back. Reads no dataset, which NFD would serve again, stale. */
export async function tryRegistration(client: ManagementClient): Promise<void> {
  const name = scratchName();
  await client.apply("rib/register", { name });
  await client.command("rib/unregister", { name });
}

/** Tries until the forwarder accepts a `rib/register`, and says what is in the way meanwhile. */
export async function awaitReady(
  uri: string,
  signal: AbortSignal,
  onObstacle: (obstacle: string) => void,
): Promise<void> {
  let session: Session | undefined;
  let lifetime = 10;
  const malformed = new MalformedFrames();
  const silence = `it does not answer rib commands on ${uri}`;
  const unanswered = (): string =>
    malformed.explain(silence + (malformed.dataCount > 0 ? "" : WITHOUT_MANAGEMENT));
  try {
    for (let pause = 2;; pause = Math.min(pause + 0.2, 100)) {
      try {
        session ??= await openSession(uri, signal, malformed);
        onObstacle(unanswered());
        // One Interest at a time, so that none is still pending when the first case starts.
        lifetime = Math.min(Math.round(lifetime * 1.5), 2000);
        await pingRib(session.client, lifetime);
        return await tryRegistration(session.client);
      } catch (error) {
        const isManagement = error instanceof ManagementError;
        if (isManagement && error.code === "refused") throw error;
        if (session?.isClosed()) {
          await session[Symbol.asyncDispose]();
          session = undefined;
        }
        const isUnanswered = isManagement && error.code === "unanswered";
        const obstacle = isUnanswered ? unanswered() : malformed.explain(messageOf(error));
        if (malformed.dataCount >= MOST_MALFORMED_ANSWERS) throw new Error(obstacle);
        onObstacle(obstacle);
      }
      await sleep(pause, undefined, { signal });
    }
  } finally {
    await session?.[Symbol.asyncDispose]();
  }
}

/** Makes two faces and a route by a forwarder's own commands, and rejects unless Data crosses them. */
export async function tryExchange(
  address: FaceAddress,
  provisioner: Provisioner,
  lifetime: number,
  signal?: AbortSignal,
): Promise<void> {
  await using faces = new ProvisionedFaces(provisioner);
  const prefix = `/ndnspec/r${crypto.randomUUID().slice(0, 8)}`;
  const malformed = new MalformedFrames();
  const open = async (): Promise<Face> => {
    const transport = await faces.open(address, { signal });
    void transport.closed.then(malformed.onClose);
    return new Face(transport, { onInvalid: malformed.onInvalid });
  };
  await using consumer = await open();
  await using producer = await open();
  new Producer(producer).serve(prefix, ({ name }) => new Data({ name }));
  await provisioner.addRoute(faces.idOf(producer.transport), prefix);
  const interest = new Interest({ name: `${prefix}/1`, lifetime });
  let problem = `its commands succeed, but no Data comes along the route ${prefix}`;
  const data = await new Consumer(consumer).tryFetch(interest, signal).catch((error: unknown) => {
    if (!(error instanceof FetchError)) throw error;
    problem = error.message;
  });
  // Before the sockets close: the forwarder may know a UDP face by a port that is then free.
  await faces[Symbol.asyncDispose]();
  if (!data) throw new Error(malformed.explain(problem));
}

/** Tries until a forwarder with commands of its own forwards, and says what is in the way meanwhile. */
export async function awaitForwarding(
  address: FaceAddress,
  provisioner: Provisioner,
  signal: AbortSignal,
  onObstacle: (obstacle: string) => void,
): Promise<void> {
  onObstacle("its first command has not ended");
  for (let pause = 5;; pause = Math.min(2 * pause, 200)) {
    try {
      return await tryExchange(address, provisioner, 2000, signal);
    } catch (error) {
      if (error instanceof MissingProgram) throw error;
      onObstacle(messageOf(error));
    }
    await sleep(pause, undefined, { signal });
  }
}

/** The version in the forwarder's status dataset, if it serves one. */
export async function fetchVersion(client: ManagementClient): Promise<string | undefined> {
  try {
    return (await client.status({ upToDate: false })).nfdVersion;
  } catch (error) {
    if (error instanceof ManagementError) return undefined;
    throw error;
  }
}
