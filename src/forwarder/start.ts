import type { TransportKind } from "../ndn/face/mod.ts";
import { MAX_PACKET_SIZE } from "../ndn/packet/mod.ts";
import { checkRange } from "../ndn/tlv/mod.ts";
import type { EmbeddedConfig } from "./config.ts";
import { FaceSystem } from "./faces/face_system.ts";
import { MIN_MTU } from "./faces/link_service.ts";
import { Forwarder } from "./forwarding/forwarder.ts";
import { createAuthorizer } from "./management/authorizer.ts";
import { Dispatcher } from "./management/dispatcher.ts";
import { Log, type LogOptions } from "./support/log.ts";
import { Timers } from "./support/timers.ts";

/** How to start a forwarder. */
export interface ForwarderOptions {
  /** Where to listen: Unix sockets, and loopback IP addresses, whose port may be 0. */
  readonly listen: readonly string[];
  /** Its settings. */
  readonly config?: EmbeddedConfig;
  /** By default it logs nothing. */
  readonly log?: LogOptions;
  /** Told when a packet meets a bug in the forwarder, which goes on. By default it is rethrown. */
  readonly onFault?: (error: unknown) => void;
}

/** A forwarder that runs in this process. */
export interface RunningForwarder extends AsyncDisposable {
  /** The URI to connect to, for the first socket of each kind. */
  readonly endpoints: Readonly<Partial<Record<TransportKind, string>>>;
  /** Closes every socket. Safe to call twice. */
  stop(): Promise<void>;
}

/** Starts a forwarder, which takes packets and commands as soon as this settles. */
export async function startForwarder(options: ForwarderOptions): Promise<RunningForwarder> {
  const { config = {}, onFault = reportError } = options;
  checkRange(config.csCapacity ?? 0, 0, Number.MAX_SAFE_INTEGER, "csCapacity");
  checkRange(config.defaultHopLimit ?? 0, 0, 255, "defaultHopLimit");
  checkRange(config.udpMtu ?? MIN_MTU, MIN_MTU, MAX_PACKET_SIZE, "udpMtu");

  const timers = new Timers();
  const forwarder = new Forwarder(config, timers);
  const log = new Log(options.log);
  forwarder.faces.observe((kind, face) => log.faceEvent(kind, face));
  const system = new FaceSystem(forwarder, config, onFault, log);
  new Dispatcher(forwarder, system, createAuthorizer(config.authorizations), onFault);
  const stop = (): Promise<void> => {
    timers.stop();
    return system.stop();
  };

  const endpoints: Partial<Record<TransportKind, string>> = {};
  try {
    for (const uri of options.listen) {
      const listener = await system.listen(uri);
      endpoints[listener.kind] ??= listener.uri;
    }
  } catch (error) {
    await stop();
    throw error;
  }
  return { endpoints, stop, [Symbol.asyncDispose]: stop };
}
