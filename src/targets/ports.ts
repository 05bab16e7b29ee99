import { createSocket } from "node:dgram";
import { TargetError } from "./target_error.ts";

// Below the range from which systems give ports to outgoing connections, so that none of those
// can take a port between our check and the forwarder's start.
const FIRST_PORT = 20_000;
const BLOCK_SIZE = 3;
const BLOCKS = 4000;
const HOST = "127.0.0.1";

let nextBlock = Math.floor(Math.random() * BLOCKS);

/** Ports that no other instance, of this harness or another, is given until they are released. */
export interface Ports {
  /** For TCP and for UDP. */
  port: number;
  /** For WebSocket. */
  wsPort: number;
  release(): void;
}

function unlessInUse<Socket>(bind: () => Socket): Socket | undefined {
  try {
    return bind();
  } catch (error) {
    if (error instanceof Deno.errors.AddrInUse) return undefined;
    throw error;
  }
}

function tryListen(port: number): Deno.Listener | undefined {
  return unlessInUse(() => Deno.listen({ hostname: HOST, port }));
}

function isFreeForTcp(port: number): boolean {
  const listener = tryListen(port);
  listener?.close();
  return listener !== undefined;
}

function isFreeForUdp(port: number): boolean | Promise<boolean> {
  // A socket of node:dgram keeps its port for a moment after closing, and a forwarder can be faster.
  if (typeof Deno.listenDatagram === "function") {
    const socket = unlessInUse(() =>
      Deno.listenDatagram({ transport: "udp", hostname: HOST, port })
    );
    socket?.close();
    return socket !== undefined;
  }
  return new Promise((resolve) => {
    const socket = createSocket("udp4");
    socket.once("error", () => socket.close(() => resolve(false)));
    socket.bind(port, HOST, () => socket.close(() => resolve(true)));
  });
}

/** Reserves a block of ports. Listening on its first port is the lock, which dies with us. */
export async function reservePorts(): Promise<Ports> {
  for (let attempt = 0; attempt < BLOCKS; attempt++) {
    const first = FIRST_PORT + BLOCK_SIZE * (nextBlock++ % BLOCKS);
    const lock = tryListen(first);
    if (!lock) continue;
    const [port, wsPort] = [first + 1, first + 2];
    if (isFreeForTcp(port) && isFreeForTcp(wsPort) && await isFreeForUdp(port)) {
      return { port, wsPort, release: () => lock.close() };
    }
    lock.close();
  }
  throw new TargetError(`no port is free from ${FIRST_PORT} on`);
}
