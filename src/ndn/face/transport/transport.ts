/** The kinds of socket that carry NDN packets. */
export type TransportKind = "unix" | "tcp" | "udp" | "ws";

/** Why a transport closed. */
export interface CloseReason {
  /**
   * `local`: we closed it. `peer`: the other end closed or reset it. `framing`: a frame was over
   * the size limit. `error`: the socket failed.
   */
  readonly cause: "local" | "peer" | "framing" | "error";
  /** The cause in words. */
  readonly message: string;
  /** Octets received on a stream that never made a whole frame, if there were any. */
  readonly leftover?: Uint8Array;
}

/** Settings for both ends of a transport. */
export interface TransportOptions {
  /**
   * The largest frame to accept, in octets; 8800 by default. A larger one closes a stream or a
   * WebSocket, and is dropped on UDP.
   */
  maxFrameSize?: number;
}

/** Settings for `connect`. */
export interface ConnectOptions extends TransportOptions {
  /** Gives up connecting. It has no effect once connected. */
  signal?: AbortSignal;
  /** Milliseconds to wait for the connection; 10,000 by default. */
  timeout?: number;
}

/**
 * One end of a connection. It sends any octets and yields whole frames, undecoded: a TLV element on
 * a stream, a datagram on UDP, a message on WebSocket. None of its promises ever rejects.
 */
export interface Transport extends AsyncIterable<Uint8Array>, AsyncDisposable {
  /** The kind of socket. */
  readonly kind: TransportKind;
  /** This end, as NFD writes it: `tcp4://127.0.0.1:6363`. An unnamed Unix socket is `unix://`. */
  readonly localUri: string;
  /** The other end, in the same form. */
  readonly remoteUri: string;
  /** Octets given to `send` that the system has not yet taken. */
  readonly queuedBytes: number;
  /** Datagrams dropped for their size, or because too many were waiting to be received. */
  readonly droppedFrames: number;
  /** Why the transport closed; undefined while it is open. */
  readonly closeReason: CloseReason | undefined;
  /** Settles when the transport closes. Frames that came earlier can still be received. */
  readonly closed: Promise<CloseReason>;
  /**
   * Queues a copy of the octets, in order; after closing they are discarded. Settles when there is
   * room for more, so a sender that awaits it cannot outrun the peer. On a stream, sends made in
   * one go share one write: await `flush` between them to keep them apart. Room means at most 256
   * KiB queued.
   */
  send(bytes: Uint8Array): Promise<void>;
  /** Settles when the system has taken everything queued, or the transport has closed. */
  flush(): Promise<void>;
  /**
   * Waits for a frame and gives all that have arrived; an empty list means the end. A frame is
   * never overwritten, but may share its buffer with others. While nobody receives, the peer of a
   * stream or WebSocket is held back. That is from 256 KiB unread; UDP drops datagrams beyond 4
   * MiB.
   */
  receive(): Promise<Uint8Array[]>;
  /** Writes what is queued, for at most a second, and closes. Safe to call twice. */
  close(): Promise<void>;
}

/** A listening socket. Iterating over it yields a transport for each new peer. */
export interface Listener extends AsyncIterable<Transport>, AsyncDisposable {
  /** The kind of socket. */
  readonly kind: TransportKind;
  /** The URI to connect to, with the port that the system chose. */
  readonly uri: string;
  /** Settles when the listener closes. */
  readonly closed: Promise<CloseReason>;
  /** Waits for the next peer; undefined once the listener has closed. */
  accept(): Promise<Transport | undefined>;
  /** UDP only: the transport from the listening port to a peer, which need not have spoken yet. */
  connect?(uri: string): Promise<Transport>;
  /** Closes the socket and every transport that came from it. Safe to call twice. */
  close(): Promise<void>;
}

/** A URI is wrong, or a socket could not be opened. */
export class TransportError extends Error {
  /** The name of the class. */
  override readonly name = "TransportError";
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
