import { messageOf } from "../input/mod.ts";
import { ManagementError } from "../ndn/mgmt/mod.ts";
import { CAPABILITIES, capabilitiesFor, CapabilitySet, TRANSPORTS } from "./capabilities.ts";
import { CaptureRoutes } from "./capture_routes.ts";
import { MalformedFrames } from "./malformed_frames.ts";
import { probe } from "./probe.ts";
import { openSession, pingRib, type Session } from "./ready.ts";
import type { ForwarderConfig, Instance, Target, TargetOptions, TransportKind } from "./target.ts";
import { TargetError } from "./target_error.ts";

/** Milliseconds for each try, the first of which a forwarder that has just started may miss. */
const PING_LIFETIMES = [250, 1000, 3000];

async function answersManagement({ client }: Session): Promise<boolean> {
  for (const lifetime of PING_LIFETIMES) {
    try {
      await pingRib(client, lifetime);
      return true;
    } catch (error) {
      if (!(error instanceof ManagementError)) throw error;
      if (error.code !== "unanswered") return true;
    }
  }
  return false;
}

function whyUnmanaged(transport: TransportKind): string {
  const silence = "it does not answer management under /localhost/nfd";
  if (transport === "unix") return silence;
  return `${silence}. A forwarder does so only on a local face, which a face from another host ` +
    "never is, nor a UDP face of NFD. Use its Unix socket, or TCP on its own host";
}

/** Runs an action on a face to the forwarder. Whatever goes wrong is the target's fault. */
async function visit<T>(uri: string, action: (session: Session) => Promise<T>): Promise<T> {
  const malformed = new MalformedFrames();
  try {
    await using session = await openSession(uri, undefined, malformed);
    return await action(session);
  } catch (error) {
    const cause = malformed.explain(messageOf(error));
    throw new TargetError(`cannot attach to ${uri}: ${cause}`);
  }
}

/** Gives the way to let the owner's route in again, or undefined when the owner has none. */
async function shutOutDefaultRoute(
  uri: string,
  capabilities: CapabilitySet,
): Promise<(() => Promise<void>) | undefined> {
  await using stack = new AsyncDisposableStack();
  try {
    const { client } = stack.use(await openSession(uri));
    const routes = stack.use(new CaptureRoutes(client, !capabilities.lacks("mgmt:fib")));
    await routes.install();
    await routes.check();
    if (!routes.areNeeded) return undefined;
  } catch (error) {
    throw new TargetError(`cannot attach to ${uri}: ${messageOf(error)}`);
  }
  const held = stack.move();
  return () => held.disposeAsync();
}

function startingCapabilities(transport: TransportKind): CapabilitySet {
  const capabilities = new CapabilitySet("the attached forwarder", [transport]);
  capabilities.deny(
    Object.keys(CAPABILITIES).filter((name) => name === "private" || name.startsWith("config:")),
    "needs a forwarder of its own, and the attached one must not be disturbed",
  );
  capabilities.deny(
    [
      ...TRANSPORTS.filter((kind) => kind !== transport),
      "non-local",
      "fragmentation",
      "reliability",
    ],
    `the forwarder is attached through local ${transport} faces only`,
  );
  return capabilities;
}

/** Probes the running forwarder at a URI, and gives it as a target. */
export async function attach(
  uri: string,
  transport: TransportKind,
  { needsManagement = true }: TargetOptions,
): Promise<Target> {
  const capabilities = startingCapabilities(transport);
  const checkManagement = async (session: Session): Promise<boolean> => {
    if (await answersManagement(session)) return true;
    if (needsManagement) throw new Error(whyUnmanaged(transport));
    return false;
  };

  const version = await visit(uri, async (session) => {
    if (await checkManagement(session)) return probe(session, capabilities);
    const unknown = Object.keys(CAPABILITIES).filter((name) => name !== transport);
    capabilities.deny(unknown, `${uri} cannot be probed: ${whyUnmanaged(transport)}`);
    return undefined;
  });

  async function start(config: ForwarderConfig = {}): Promise<Instance> {
    const [setting] = capabilitiesFor(config);
    if (setting) throw new TargetError(`cannot give ${uri} ${setting}: it is not ours`);
    if (needsManagement) await visit(uri, checkManagement);
    const mayRegister = needsManagement && !capabilities.lacks("mgmt:rib");
    const release = mayRegister ? await shutOutDefaultRoute(uri, capabilities) : undefined;
    return {
      endpoints: { [transport]: uri },
      version: version ?? "unknown",
      exited: new Promise(() => {}),
      logTail: () => "",
      usage: () => Promise.resolve(undefined),
      hasDefaultRoute: release !== undefined,
      stop: release ?? (() => Promise.resolve()),
    };
  }

  return {
    // Known failures go by name, and those of NFD hold however it was started.
    name: capabilities.lacks("nfd-behaviour") ? "attached" : "nfd",
    spec: uri,
    isPrivate: false,
    lacks: (capability) => capabilities.lacks(capability),
    start,
  };
}
