import { unsupportedDeno } from "../../../version.ts";
import { formatUri, type IpAddress, resolveHost, type UnixAddress } from "./address.ts";
import { BaseListener } from "./base_listener.ts";
import { BaseTransport, CLOSED_BY_PEER } from "./base_transport.ts";
import { StreamFramer } from "./framer.ts";
import { SendBuffer } from "./send_buffer.ts";
import { type CloseReason, type Listener, messageOf, type Transport } from "./transport.ts";

/** A read buffer doubles each time it is filled, so that many quiet faces take little memory. */
const READ_SIZE = { first: 4 * 1024, most: 64 * 1024 };
/** Reading stops while this many octets wait to be received. */
const RECEIVE_BACKLOG = 256 * 1024;
const ACCEPT_RETRY_MS = 50;

type Connection = Deno.TcpConn | Deno.UnixConn;

/** A transport over a Unix or TCP socket. */
class StreamTransport extends BaseTransport {
  readonly #connection: Connection;
  readonly #framer: StreamFramer;
  readonly #reading: Promise<void>;
  readonly #unwritten = new SendBuffer();
  #resumeReading: (() => void) | undefined;

  constructor(connection: Connection, maxFrameSize: number) {
    const { localAddr, remoteAddr } = connection;
    super("path" in localAddr ? "unix" : "tcp", uriOf(localAddr), uriOf(remoteAddr));
    this.#connection = connection;
    this.#framer = new StreamFramer(maxFrameSize);
    this.#reading = this.#readAll().then((reason) => {
      const { leftover } = this.#framer;
      this.finish(leftover.length > 0 ? { ...reason, leftover } : reason);
    });
  }

  protected override enqueue(bytes: Uint8Array): void {
    this.#unwritten.append(bytes);
  }

  protected override async writeQueued(): Promise<void> {
    const bytes = this.#unwritten.take();
    for (let offset = 0; offset < bytes.length;) {
      offset += await this.#connection.write(bytes.subarray(offset));
    }
  }

  protected override onWriteError(error: unknown): void {
    // A peer that hung up may have sent something first. The reader gets that, then sees the end.
    const reason = reasonFor(error);
    if (reason.cause !== "peer") this.finish(reason);
  }

  protected override onInboxEmptied(): void {
    this.#resumeReading?.();
    this.#resumeReading = undefined;
  }

  protected override release(): Promise<void> {
    this.#connection.close();
    this.#resumeReading?.();
    return this.#reading;
  }

  async #readAll(): Promise<CloseReason> {
    let buffer = new Uint8Array(READ_SIZE.first);
    try {
      if ("setNoDelay" in this.#connection) this.#connection.setNoDelay(true);
      while (this.#framer.error === undefined) {
        if (this.unreadBytes > RECEIVE_BACKLOG && !this.closeReason) {
          await new Promise<void>((resolve) => this.#resumeReading = resolve);
        }
        const size = await this.#connection.read(buffer);
        if (size === null) return CLOSED_BY_PEER;
        for (const frame of this.#framer.push(buffer.slice(0, size))) this.deliver(frame);
        if (size === buffer.length && size < READ_SIZE.most) buffer = new Uint8Array(2 * size);
      }
      return { cause: "framing", message: this.#framer.error };
    } catch (error) {
      return reasonFor(error);
    }
  }
}

class StreamListener extends BaseListener {
  readonly #socket: Deno.Listener<Connection>;
  readonly #accepting: Promise<void>;

  constructor(socket: Deno.Listener<Connection>, maxFrameSize: number) {
    super("path" in socket.addr ? "unix" : "tcp", uriOf(socket.addr));
    this.#socket = socket;
    this.#accepting = this.#acceptAll(maxFrameSize);
  }

  protected override release(): Promise<void> {
    this.#socket.close();
    return this.#accepting;
  }

  async #acceptAll(maxFrameSize: number): Promise<void> {
    while (!this.isClosing) {
      try {
        this.offer(new StreamTransport(await this.#socket.accept(), maxFrameSize));
      } catch {
        // A peer that left early, or a shortage of descriptors, must not end the listener.
        if (!this.isClosing) await new Promise((resolve) => setTimeout(resolve, ACCEPT_RETRY_MS));
      }
    }
  }
}

function uriOf(address: Deno.Addr): string {
  if ("hostname" in address) return formatUri("tcp", address.hostname, address.port);
  return `unix://${(address as Deno.UnixAddr).path ?? ""}`;
}

function reasonFor(error: unknown): CloseReason {
  const { BrokenPipe, ConnectionReset } = Deno.errors;
  if (error instanceof BrokenPipe || error instanceof ConnectionReset) {
    return { cause: "peer", message: "reset by the peer" };
  }
  return { cause: "error", message: messageOf(error) };
}

function unixOptions({ path }: UnixAddress): Deno.UnixConnectOptions {
  const problem = unsupportedDeno();
  if (problem) throw new Error(problem);
  return { transport: "unix", path };
}

export async function connectStream(
  address: UnixAddress | IpAddress,
  maxFrameSize: number,
  signal: AbortSignal,
): Promise<Transport> {
  const connection = address.kind === "unix"
    ? await Deno.connect(unixOptions(address))
    : await Deno.connect({ hostname: await resolveHost(address), port: address.port, signal });
  return new StreamTransport(connection, maxFrameSize);
}

export async function listenStream(
  address: UnixAddress | IpAddress,
  maxFrameSize: number,
): Promise<Listener> {
  const socket = address.kind === "unix"
    ? Deno.listen(unixOptions(address))
    : Deno.listen({ hostname: await resolveHost(address), port: address.port });
  return new StreamListener(socket, maxFrameSize);
}
