import type { Transport } from "../../ndn/face/mod.ts";
import type { NetworkPacket } from "../../ndn/lp/mod.ts";
import { type ControlParameters, FaceFlag, FacePersistency } from "../../ndn/mgmt/mod.ts";
import { MAX_PACKET_SIZE } from "../../ndn/packet/mod.ts";
import { applyFlags } from "../support/flags.ts";
import type { Log } from "../support/log.ts";
import type { Timer, Timers } from "../support/timers.ts";
import { ForwarderFace, type LinkFields } from "./face.ts";
import { type IncomingPacket, LinkService, type Wire } from "./link_service.ts";

/** Frames for a peer that does not read are dropped once this many octets wait. */
const SEND_QUEUE_LIMIT = 32 * 2 ** 20;
const STREAMS: readonly string[] = ["unix", "tcp"];
const KNOWN_FLAGS = FaceFlag.LocalFieldsEnabled | FaceFlag.LpReliabilityEnabled |
  FaceFlag.CongestionMarkingEnabled;

/** The remote URI as NFD writes it. Deno hides descriptors, so the FaceId stands for one. */
function remoteUriOf(transport: Transport, id: number): string {
  if (transport.kind === "unix") return `fd://${id}`;
  return transport.remoteUri.replace(/^ws:/, "wsclient:");
}

/** A face on a socket. As in NFD, a UDP peer is non-local even on loopback. */
export class SocketFace extends ForwarderFace implements Wire {
  readonly uri: string;
  readonly isDatagram: boolean;
  readonly link: LinkService;
  nInBytes = 0;
  nOutBytes = 0;
  isClosed = false;
  #idleTimer?: Timer;

  /** `transport` is replaced when a permanent face connects again. Times are in milliseconds. */
  constructor(
    id: number,
    public transport: Transport,
    private readonly timers: Timers,
    private readonly idleTimeout: number,
    private readonly log: Log,
  ) {
    super(id, transport.kind !== "udp");
    this.uri = remoteUriOf(transport, id);
    this.isDatagram = transport.kind === "udp";
    this.link = new LinkService(this, timers);
    if (transport.kind !== "ws") this.link.flags = FaceFlag.CongestionMarkingEnabled;
    this.persistency = FacePersistency.OnDemand;
  }

  get localUri(): string {
    return this.transport.localUri;
  }

  get queuedBytes(): number {
    return this.transport.queuedBytes;
  }

  /** Milliseconds until the face closes if nothing more arrives. */
  get expirationPeriod(): number | undefined {
    return this.timers.timeLeft(this.#idleTimer);
  }

  /** Applies the settings of a command, which the caller has checked. */
  configure(settings: ControlParameters): void {
    const { link } = this;
    link.flags = applyFlags(link.flags, settings, KNOWN_FLAGS);
    link.mtu = Math.min(Number(settings.mtu ?? link.mtu), MAX_PACKET_SIZE);
    link.marker.baseInterval = settings.baseCongestionMarkingInterval ?? link.marker.baseInterval;
    link.marker.threshold = settings.defaultCongestionThreshold ?? link.marker.threshold;
    this.persistency = Number(settings.facePersistency ?? this.persistency);
    this.#restartIdleTimer();
  }

  send(packet: NetworkPacket, fields: LinkFields): void {
    this.log.packet(this.id, "out", packet);
    this.link.send(packet, fields);
  }

  write(frame: Uint8Array): void {
    if (this.queuedBytes > SEND_QUEUE_LIMIT) return;
    this.nOutBytes += frame.length;
    this.transport.send(frame);
  }

  receive(frame: Uint8Array): IncomingPacket | undefined {
    this.nInBytes += frame.length;
    if (this.#idleTimer) this.#restartIdleTimer();
    // No TLV has type 0, so a stream that shows one has lost its place for good.
    if (frame[0] === 0 && STREAMS.includes(this.transport.kind)) return void this.close();
    const arrival = this.link.receive(frame);
    if (arrival) this.log.packet(this.id, "in", arrival.packet);
    return arrival;
  }

  close(): Promise<void> {
    this.isClosed = true;
    this.timers.cancel(this.#idleTimer);
    this.link.stop();
    return this.transport.close();
  }

  #restartIdleTimer(): void {
    this.timers.cancel(this.#idleTimer);
    const expires = this.isDatagram && this.persistency === FacePersistency.OnDemand &&
      this.idleTimeout > 0;
    this.#idleTimer = expires ? this.timers.after(this.idleTimeout, () => this.close()) : undefined;
  }
}
