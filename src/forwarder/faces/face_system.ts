import { isIPv4 } from "node:net";
import {
  connect,
  listen,
  type Listener,
  parseFaceUri,
  type Transport,
  TransportError,
} from "../../ndn/face/mod.ts";
import { type ControlParameters, FaceEventKind, FacePersistency } from "../../ndn/mgmt/mod.ts";
import type { EmbeddedConfig } from "../config.ts";
import type { Forwarder } from "../forwarding/forwarder.ts";
import type { Log } from "../support/log.ts";
import { SocketFace } from "./socket_face.ts";

const MAX_FACES = 4096;
const DEFAULT_IDLE_SECONDS = 600;
/** Milliseconds. */
const CONNECT_TIMEOUT = 4000;
const RECONNECT_DELAY = 1000;

/** Whether a URI is a Unix socket or a loopback address, by its text alone. */
export function isOnThisHost(uri: string): boolean {
  const address = parseFaceUri(uri);
  if (address.kind === "unix") return true;
  return address.host === "::1" || (isIPv4(address.host) && address.host.startsWith("127."));
}

function checkIsOnThisHost(uri: string): void {
  if (!isOnThisHost(uri)) throw new TransportError(`${uri} is not a loopback address`);
}

/** Opens the sockets, makes a face of each peer, and feeds its packets to the forwarder. */
export class FaceSystem {
  readonly listeners: Listener[] = [];
  readonly #faces = new Set<SocketFace>();
  readonly #stopping = new AbortController();

  constructor(
    private readonly forwarder: Forwarder,
    private readonly config: EmbeddedConfig,
    private readonly onFault: (error: unknown) => void,
    private readonly log: Log,
  ) {}

  async listen(uri: string): Promise<Listener> {
    checkIsOnThisHost(uri);
    const listener = await listen(uri);
    this.listeners.push(listener);
    this.#acceptAll(listener).catch(this.onFault);
    return listener;
  }

  /**
   * The face to a canonical TCP or UDP URI, opened with the settings unless it exists already.
   * Rejects with a TransportError.
   */
  async connect(
    uri: string,
    settings: ControlParameters,
  ): Promise<{ face: SocketFace; isNew: boolean }> {
    const transport = this.#faceTo(uri)?.transport ?? await this.#dial(uri);
    // Looked up after dialling too, since a peer or another command may have come first.
    const existing = this.#faceTo(uri);
    if (existing) {
      if (existing.transport !== transport) await transport.close();
      return { face: existing, isNew: false };
    }
    const face = this.#adopt(transport, settings);
    if (!face) throw new TransportError("No more faces can be opened");
    return { face, isNew: true };
  }

  /** Takes a face out of every table at once, and settles when its socket has closed. */
  destroy(face: SocketFace): Promise<void> {
    const closed = face.close();
    this.#faces.delete(face);
    this.forwarder.faces.remove(face);
    return closed;
  }

  /** Only a permanent face may be without a connection. */
  configure(face: SocketFace, settings: ControlParameters): void {
    face.configure(settings);
    const isDown = face.transport.closeReason !== undefined;
    if (isDown && face.persistency !== FacePersistency.Permanent) void this.destroy(face);
  }

  async stop(): Promise<void> {
    this.#stopping.abort(new TransportError("The forwarder is stopping"));
    await Promise.all([...this.#faces, ...this.listeners].map((open) => open.close()));
  }

  #faceTo(uri: string): SocketFace | undefined {
    return this.#faces.values().find((face) => face.uri === uri && !face.isClosed);
  }

  async #dial(uri: string): Promise<Transport> {
    checkIsOnThisHost(uri);
    // UDP goes from the listening port if there is one, so that the peer sees a single face.
    const scheme = uri.slice(0, uri.indexOf(":"));
    const channel = this.listeners.find((listener) => listener.uri.startsWith(scheme));
    return await channel?.connect?.(uri) ??
      await connect(uri, { timeout: CONNECT_TIMEOUT, signal: this.#stopping.signal });
  }

  async #acceptAll(listener: Listener): Promise<void> {
    for await (const transport of listener) {
      const isAdopted = this.#faceTo(transport.remoteUri)?.transport === transport;
      if (!isAdopted) this.#adopt(transport, {});
    }
  }

  #adopt(transport: Transport, settings: ControlParameters): SocketFace | undefined {
    if (this.#faces.size >= MAX_FACES || this.#stopping.signal.aborted) {
      transport.close();
      return undefined;
    }
    const { faces, timers } = this.forwarder;
    const idleTimeout = 1000 * (this.config.udpIdleTimeout ?? DEFAULT_IDLE_SECONDS);
    const face = new SocketFace(faces.nextId(), transport, timers, idleTimeout, this.log);
    face.configure({ mtu: face.isDatagram ? this.config.udpMtu : undefined, ...settings });
    this.#faces.add(face);
    faces.add(face);
    this.#serve(face).catch(this.onFault);
    return face;
  }

  async #serve(face: SocketFace): Promise<void> {
    do await this.#receiveAll(face); while (await this.#reconnect(face));
    await this.destroy(face);
  }

  async #receiveAll(face: SocketFace): Promise<void> {
    const { transport } = face;
    for (let batch = await transport.receive(); batch[0]; batch = await transport.receive()) {
      for (const frame of batch) {
        if (face.isClosed) return;
        try {
          const arrival = face.receive(frame);
          if (arrival) this.forwarder.receive(face, arrival.packet, arrival.fields);
        } catch (error) {
          this.onFault(error);
        }
      }
    }
  }

  /** Dials for as long as the face is permanent and open. Returns whether it is up again. */
  async #reconnect(face: SocketFace): Promise<boolean> {
    const { faces, timers } = this.forwarder;
    const isWanted = (): boolean =>
      face.persistency === FacePersistency.Permanent && !face.isClosed;
    if (!isWanted()) return false;
    faces.announce(FaceEventKind.Down, face);
    while (true) {
      await new Promise<void>((resolve) => timers.after(RECONNECT_DELAY, resolve));
      if (!isWanted()) return false;
      const transport = await this.#dial(face.uri).catch(() => undefined);
      if (!transport) continue;
      face.transport = transport;
      if (face.isClosed) return false;
      faces.announce(FaceEventKind.Up, face);
      return true;
    }
  }
}
