// Faces on a forwarder that has to be told of each one.
import { connect, type ConnectOptions, listen, parseFaceUri, type Transport } from "../face/mod.ts";
import type { Uint64 } from "../tlv/mod.ts";
import type { CommandParameters } from "./command.ts";
import { ManagementError } from "./error.ts";
import { FacePersistency } from "./numbers.ts";
import type { ControlParameters } from "./structures.ts";

const DIAL_TIMEOUT = 5000;

/**
 * Makes faces and routes on a forwarder that lacks NFD's management. Each call has taken effect
 * when it resolves, and rejects with a `ManagementError`. Names are URIs.
 */
export interface Provisioner {
  /** Makes a face to our end of a socket. `port` is the forwarder's, if it chose one for UDP. */
  createFace(uri: string, mtu?: number): Promise<{ faceId: string; port?: number }>;
  /** Removes a face. */
  destroyFace(faceId: string): Promise<void>;
  /** Adds a route. */
  addRoute(faceId: string, name: string, cost?: Uint64): Promise<void>;
  /** Removes a route. */
  removeRoute(faceId: string, name: string): Promise<void>;
  /** Chooses the strategy of a prefix, by its short name. */
  setStrategy(name: string, strategy: string): Promise<void>;
}

/** Where a face comes from. */
export interface FaceAddress {
  /** The forwarder's end. Where it dials from any port, ours: with port 0, or the start of a path. */
  readonly uri: string;
  /** The forwarder opens the face, when it is told our end. */
  readonly dials: boolean;
}

/** Opens a socket, and has the forwarder make a face for it. */
export async function provisionFace<Id>(
  { uri, dials }: FaceAddress,
  create: (ourUri: string) => Promise<{ faceId: Id; port?: number }>,
  options: ConnectOptions = {},
): Promise<{ transport: Transport; faceId: Id }> {
  const address = parseFaceUri(uri);
  if (!dials || address.kind === "udp" && address.port !== 0) {
    const transport = await connect(uri, options);
    try {
      return { transport, faceId: (await create(transport.localUri)).faceId };
    } catch (error) {
      await transport.close();
      throw error;
    }
  }
  const suffix = address.kind === "unix" ? `-${crypto.randomUUID().slice(0, 8)}` : "";
  const listener = await listen(uri + suffix, options);
  const close = (): void => void listener.close();
  let timer: ReturnType<typeof setTimeout> | undefined;
  options.signal?.addEventListener("abort", close);
  try {
    const { faceId, port } = await create(listener.uri);
    timer = setTimeout(close, DIAL_TIMEOUT);
    const transport = await (listener.connect?.(uri.replace(/0$/, `${port}`)) ?? listener.accept());
    options.signal?.throwIfAborted();
    if (!transport) {
      throw new ManagementError("bad-answer", `The forwarder did not connect to ${listener.uri}`);
    }
    // Not sooner, since a listener takes its connections with it.
    void transport.closed.then(close);
    return { transport, faceId };
  } catch (error) {
    await listener.close();
    throw error;
  } finally {
    clearTimeout(timer);
    options.signal?.removeEventListener("abort", close);
  }
}

/** By NFD's management, makes a face that is like one which a listener has accepted. */
export async function createOnDemandFace(
  apply: (command: string, parameters: CommandParameters) => Promise<ControlParameters>,
  uri: string,
): Promise<{ faceId: Uint64 }> {
  const { faceId } = await apply("faces/create", { uri });
  if (!faceId) throw new ManagementError("bad-answer", "The answer to faces/create has no FaceId");
  await apply("faces/update", { faceId, facePersistency: FacePersistency.OnDemand });
  return { faceId };
}

/** The faces that one user has of a provisioner. */
export class ProvisionedFaces implements AsyncDisposable {
  readonly #ids = new Map<Transport, string>();

  constructor(readonly provisioner: Provisioner) {}

  async open(
    address: FaceAddress,
    options: ConnectOptions & { mtu?: number } = {},
  ): Promise<Transport> {
    const { transport, faceId } = await provisionFace(
      address,
      (uri) => this.provisioner.createFace(uri, options.mtu),
      options,
    );
    this.#ids.set(transport, faceId);
    return transport;
  }

  idOf(transport: Transport): string {
    const faceId = this.#ids.get(transport);
    if (faceId === undefined) throw new RangeError("the face has been destroyed");
    return faceId;
  }

  /** Does nothing for a face that is gone. */
  async destroy(transport: Transport): Promise<void> {
    const faceId = this.#ids.get(transport);
    this.#ids.delete(transport);
    if (faceId !== undefined) await this.provisioner.destroyFace(faceId);
  }

  /** Destroys them all, as far as the forwarder still has them, and closes their sockets. */
  async [Symbol.asyncDispose](): Promise<void> {
    const transports = [...this.#ids.keys()];
    await Promise.allSettled(transports.map((transport) => this.destroy(transport)));
    await Promise.all(transports.map((transport) => transport.close()));
  }
}
