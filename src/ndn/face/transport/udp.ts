import { nextTick } from "node:process";
import { Writer } from "../../tlv/mod.ts";
import { formatUri, type IpAddress, parseFaceUri, resolveHost } from "./address.ts";
import { BaseListener } from "./base_listener.ts";
import { BaseTransport } from "./base_transport.ts";
import { SendBuffer } from "./send_buffer.ts";
import {
  type CloseReason,
  type Listener,
  messageOf,
  type Transport,
  TransportError,
} from "./transport.ts";

const MAX_DATAGRAM_SIZE = 65536;
/** UDP cannot hold a peer back, so datagrams are dropped while this many octets wait. */
const RECEIVE_BACKLOG = 4 * 1024 * 1024;
/** Datagrams that are passed on together, at most. More would leave the peer waiting. */
const RECEIVE_BATCH = 64;

/** A Writer cuts its output from a shared slab, which costs far less than a buffer of its own. */
function copyOf(bytes: Uint8Array): Uint8Array {
  const writer = new Writer(bytes.length);
  writer.raw(bytes);
  return writer.bytes;
}

/** The datagrams between one socket and one peer. */
class UdpTransport extends BaseTransport {
  readonly #unwritten = new SendBuffer();
  #datagramEnds: number[] = [];
  readonly #arrived: Uint8Array[] = [];

  constructor(
    private readonly socket: Deno.DatagramConn,
    private readonly peer: Deno.NetAddr,
    private readonly maxFrameSize: number,
    private readonly batchSize: number,
    protected override readonly release: () => void | Promise<void>,
  ) {
    super("udp", uriOf(socket.addr), uriOf(peer));
  }

  /** Takes a datagram from the peer, in a buffer that will be reused. */
  arrive(datagram: Uint8Array): void {
    if (datagram.length > this.maxFrameSize || this.unreadBytes > RECEIVE_BACKLOG) {
      this.droppedFrames++;
      return;
    }
    const count = this.#arrived.push(copyOf(datagram));
    if (count === this.batchSize) this.#deliverArrived();
    // Reads settle at once while the socket holds more, so the tick comes when it is empty.
    else if (count === 1) nextTick(this.#deliverArrived);
  }

  readonly #deliverArrived = (): void => {
    for (const datagram of this.#arrived) this.deliver(datagram);
    this.#arrived.length = 0;
  };

  protected override finish(reason: CloseReason): void {
    this.#deliverArrived();
    super.finish(reason);
  }

  fail(error: unknown): void {
    this.finish({ cause: "error", message: messageOf(error) });
  }

  protected override enqueue(bytes: Uint8Array): void {
    this.#datagramEnds.push(this.#unwritten.append(bytes));
  }

  protected override async writeQueued(): Promise<void> {
    const bytes = this.#unwritten.take();
    const ends = this.#datagramEnds;
    this.#datagramEnds = [];
    for (let index = 0; index < ends.length; index++) {
      await this.socket.send(bytes.subarray(index && ends[index - 1], ends[index]), this.peer);
    }
  }

  protected override onWriteError(error: unknown): void {
    this.fail(error);
  }
}

class UdpListener extends BaseListener {
  protected override readonly release: () => Promise<void>;
  readonly #peers = new Map<string, UdpTransport>();

  constructor(private readonly socket: Deno.DatagramConn, private readonly maxFrameSize: number) {
    super("udp", uriOf(socket.addr));
    this.release = startReading(
      socket,
      (datagram, peer) => this.#dispatch(datagram, peer),
      (error) => void this.finish({ cause: "error", message: messageOf(error) }),
    );
  }

  async connect(uri: string): Promise<Transport> {
    const address = parseFaceUri(uri);
    if (address.kind !== "udp") throw new TransportError(`${this.uri} cannot reach ${uri}`);
    const peer = await peerAt(address);
    const transport = this.#peers.get(keyOf(peer)) ?? this.#addPeer(peer);
    this.own(transport);
    return transport;
  }

  #dispatch(datagram: Uint8Array, peer: Deno.NetAddr): void {
    const known = this.#peers.get(keyOf(peer));
    const transport = known ?? this.#addPeer(peer);
    transport.arrive(datagram);
    if (!known) this.offer(transport);
  }

  #addPeer(peer: Deno.NetAddr): UdpTransport {
    const key = keyOf(peer);
    const forget = (): void => void this.#peers.delete(key);
    // No batches, which would change the order between the peers of one socket.
    const transport = new UdpTransport(this.socket, peer, this.maxFrameSize, 1, forget);
    this.#peers.set(key, transport);
    return transport;
  }
}

/** Reads until the socket fails or closes. Gives the function that closes it. */
function startReading(
  socket: Deno.DatagramConn,
  onDatagram: (datagram: Uint8Array, peer: Deno.NetAddr) => void,
  onEnd: (error: unknown) => void,
): () => Promise<void> {
  const readAll = async (): Promise<never> => {
    const buffer = new Uint8Array(MAX_DATAGRAM_SIZE);
    while (true) {
      const [datagram, peer] = await socket.receive(buffer);
      onDatagram(datagram, peer as Deno.NetAddr);
    }
  };
  const reading = readAll().catch(onEnd);
  return () => {
    socket.close();
    // The port is free only when the pending read has let go of it.
    return reading;
  };
}

function keyOf(peer: Deno.NetAddr): string {
  return `${peer.hostname} ${peer.port}`;
}

function uriOf(address: Deno.Addr): string {
  const { hostname, port } = address as Deno.NetAddr;
  return formatUri("udp", hostname, port);
}

async function peerAt(address: IpAddress): Promise<Deno.NetAddr> {
  return { transport: "udp", hostname: await resolveHost(address), port: address.port };
}

// Deno's own datagram sockets need a flag, but those of node:dgram cost some 40 times the CPU.
function bind(hostname: string, port: number): Deno.DatagramConn {
  if (typeof Deno.listenDatagram !== "function") {
    throw new TransportError("UDP needs Deno's --unstable-net flag");
  }
  return Deno.listenDatagram({ transport: "udp", hostname, port });
}

/** The address to bind: a peer on this host needs only one, but for others the route decides. */
function sourceFor({ hostname }: Deno.NetAddr): string {
  if (hostname === "::1") return hostname;
  if (hostname.startsWith("127.")) return "127.0.0.1";
  if (Deno.networkInterfaces().some(({ address }) => address === hostname)) return hostname;
  return hostname.includes(":") ? "::" : "0.0.0.0";
}

export async function connectUdp(address: IpAddress, maxFrameSize: number): Promise<Transport> {
  const peer = await peerAt(address);
  const socket = bind(sourceFor(peer), 0);
  const transport: UdpTransport = new UdpTransport(
    socket,
    peer,
    maxFrameSize,
    RECEIVE_BATCH,
    () => stop(),
  );
  const stop = startReading(socket, (datagram, sender) => {
    if (sender.port === peer.port && sender.hostname === peer.hostname) transport.arrive(datagram);
  }, (error) => transport.fail(error));
  return transport;
}

export async function listenUdp(address: IpAddress, maxFrameSize: number): Promise<Listener> {
  return new UdpListener(bind(await resolveHost(address), address.port), maxFrameSize);
}
