import { MAX_PACKET_SIZE } from "../../packet/mod.ts";
import { timerDelay } from "../timers.ts";
import { type IpAddress, parseFaceUri, type UnixAddress } from "./address.ts";
import { connectStream, listenStream } from "./stream.ts";
import {
  type ConnectOptions,
  type Listener,
  messageOf,
  type Transport,
  TransportError,
  type TransportOptions,
} from "./transport.ts";
import { connectUdp, listenUdp } from "./udp.ts";

const DEFAULT_CONNECT_TIMEOUT_MS = 10_000;

// Loaded on first use: the library is slow to load, and reads the environment.
function loadWebSocket(): Promise<typeof import("./websocket.ts")> {
  return import("./websocket.ts");
}

/**
 * Connects to `unix:///path`, `tcp://host:port`, `udp://host:port` or `ws://host:port`; `tcp4`,
 * `tcp6`, `udp4` and `udp6` fix the IP version. Rejects with a `TransportError`, or with the
 * signal's reason. The default port is 6363, or 9696 for WebSocket. A host with both kinds of
 * address is otherwise reached over IPv4. A UDP client hears only its peer. Towards a peer on this
 * host it binds one address, and towards any other all of them; telling the two apart needs
 * `--allow-sys`, except for loopback.
 */
export async function connect(uri: string, options: ConnectOptions = {}): Promise<Transport> {
  const { maxFrameSize = MAX_PACKET_SIZE, timeout = DEFAULT_CONNECT_TIMEOUT_MS } = options;
  const address = parseFaceUri(uri);
  if (address.kind !== "unix" && address.port === 0) {
    throw new TransportError(`Cannot connect to ${uri}: port 0 is only for listening`);
  }
  options.signal?.throwIfAborted();

  const attempt = new AbortController();
  const { promise: givenUp, reject } = Promise.withResolvers<never>();
  const giveUp = (): void => {
    reject(new Error(`no answer within ${timeout} ms`));
    attempt.abort();
  };
  const timer = setTimeout(giveUp, timerDelay(timeout));
  options.signal?.addEventListener("abort", giveUp);

  const opening = open(address, maxFrameSize, attempt.signal);
  try {
    return await Promise.race([givenUp, opening]);
  } catch (cause) {
    opening.then((late) => late.close(), () => {});
    options.signal?.throwIfAborted();
    throw new TransportError(`Cannot connect to ${uri}: ${messageOf(cause)}`, { cause });
  } finally {
    clearTimeout(timer);
    options.signal?.removeEventListener("abort", giveUp);
  }
}

async function open(
  address: UnixAddress | IpAddress,
  maxFrameSize: number,
  signal: AbortSignal,
): Promise<Transport> {
  switch (address.kind) {
    case "udp":
      return await connectUdp(address, maxFrameSize);
    case "ws":
      return await (await loadWebSocket()).connectWebSocket(address, maxFrameSize, signal);
    default:
      return await connectStream(address, maxFrameSize, signal);
  }
}

/**
 * Listens at a URI of the kind that `connect` takes; port 0 lets the system choose. Rejects with a
 * `TransportError`.
 */
export async function listen(uri: string, options: TransportOptions = {}): Promise<Listener> {
  const { maxFrameSize = MAX_PACKET_SIZE } = options;
  const address = parseFaceUri(uri);
  try {
    switch (address.kind) {
      case "udp":
        return await listenUdp(address, maxFrameSize);
      case "ws":
        return await (await loadWebSocket()).listenWebSocket(address, maxFrameSize);
      default:
        return await listenStream(address, maxFrameSize);
    }
  } catch (cause) {
    throw new TransportError(`Cannot listen at ${uri}: ${messageOf(cause)}`, { cause });
  }
}
