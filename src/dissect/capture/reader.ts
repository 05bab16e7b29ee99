// Takes captured frames down to their NDN packets, link by link.
import type { DecodeOptions } from "../../ndn/packet/mod.ts";
import type { Certificate } from "../../ndn/security/mod.ts";
import { beginsLikePacket } from "../shape.ts";
import { Exchanges, type InterestCounts } from "./exchanges.ts";
import type { CapturedFrame, FrameStamp } from "./file.ts";
import { Flow, type FlowContext, type LinkState, type ListEntry } from "./flow.ts";
import { type IpPayload, IpProtocol, IpReader, isGroupHost, showHost, udpPayloadOf } from "./ip.ts";
import { readLinkLayer } from "./link_layer.ts";
import { uint16 } from "./octets.ts";
import { PacketStream } from "./packet_stream.ts";
import { readSegment, TcpStream } from "./tcp.ts";

/** Unicast, multicast and WebSocket. */
const NDN_PORTS: readonly number[] = [6363, 56363, 9696];
/** Beyond this many links, the half that has been silent for longest is forgotten. */
const MAX_LINKS = 8192;

export interface CaptureOptions extends DecodeOptions {
  /** Further UDP and TCP ports on which everything should be NDN. */
  readonly ports?: readonly number[];
  readonly certificate?: Certificate;
}

/** A host's address in hex, and its port if the transport has ports. */
interface End {
  readonly host: string;
  readonly port?: number;
}

interface Link {
  readonly state: LinkState;
  readonly flows: [Flow?, Flow?];
  readonly streams: [TcpStream?, TcpStream?];
  lastFrame: number;
}

function show({ host, port }: End): string {
  return port === undefined ? host.replace(/..(?!$)/g, "$&:") : `${showHost(host)}:${port}`;
}

function isGroup({ host, port }: End): boolean {
  return port === undefined ? /^$|^.[13579bdf]/.test(host) : isGroupHost(host);
}

function sideOf(from: End, to: End): 0 | 1 {
  return from.host > to.host || from.host === to.host && from.port! > to.port! ? 1 : 0;
}

function keyOf(transport: string, from: End, to: End): string {
  if (sideOf(from, to) === 1) [from, to] = [to, from];
  return `${transport} ${from.host} ${from.port} ${to.host} ${to.port}`;
}

export class CaptureReader {
  readonly #context: FlowContext;
  readonly #ports: ReadonlySet<number>;
  readonly #ip = new IpReader((payload) => this.#readTransport(payload));
  readonly #links = new Map<string, Link>();
  readonly #unknownLinkTypes = new Set<number>();
  #linkCount = 0;
  #frames = 0;
  #latest = 0;

  constructor(options: CaptureOptions, onEntry: (entry: ListEntry) => void) {
    const { certificate, ports = [] } = options;
    const exchanges = new Exchanges(options.format02 === true);
    this.#context = { options, certificate, exchanges, onEntry };
    this.#ports = new Set([...NDN_PORTS, ...ports]);
  }

  read(frame: CapturedFrame): void {
    const { at, linkType } = frame;
    this.#frames++;
    this.#latest = Math.max(this.#latest, at.time);
    this.#ip.expire(at.time);
    const payload = readLinkLayer(linkType, frame);
    if (payload?.protocol === "ip") this.#ip.read(payload, at);
    else if (payload?.protocol === "ndn") {
      const { transport, source, destination } = payload;
      this.#flow(transport, { host: source }, { host: destination }, at).receiveMessage(
        payload,
        at,
      );
    } else if (!payload && !this.#unknownLinkTypes.has(linkType)) {
      this.#unknownLinkTypes.add(linkType);
      const transport = `link type ${linkType}`;
      this.#context.onEntry({ at, transport, from: "", to: "", unchecked: { cause: "link-type" } });
    }
    const { exchanges } = this.#context;
    if (exchanges.needsSweep) exchanges.sweep(Math.min(at.time, this.#ip.waitingSince));
    if (this.#links.size > MAX_LINKS) this.#forget(MAX_LINKS / 2);
  }

  /** Reads a packet that came with no frame around it. */
  readBare(bytes: Uint8Array): void {
    const at = { frame: ++this.#frames, time: 0 };
    this.#flow("", { host: "" }, { host: "" }, at).receive(bytes, at);
  }

  /** Lists whatever is still incomplete, and gives the totals. `duration` is in milliseconds. */
  end(): { frames: number; duration: number; interests: InterestCounts } {
    this.#ip.expire(Infinity);
    this.#forget(this.#links.size);
    const { exchanges } = this.#context;
    exchanges.sweep(this.#latest, true);
    return { frames: this.#frames, duration: this.#latest, interests: exchanges.counts };
  }

  #readTransport(payload: IpPayload): void {
    const { at, bytes, lacksFragments } = payload;
    if (bytes.length < 4) return;
    const from = { host: payload.source, port: uint16(bytes, 0) };
    const to = { host: payload.destination, port: uint16(bytes, 2) };
    if (payload.protocol === IpProtocol.udp) {
      const message = udpPayloadOf(payload);
      const mayBeNdn = this.#hasNdnPort(from, to) || beginsLikePacket(message.bytes, 0) !== false ||
        this.#links.has(keyOf("udp", from, to));
      if (!mayBeNdn) return;
      const cause = lacksFragments ? "ip-fragments" : "snap-length";
      return this.#flow("udp", from, to, at).receiveMessage(message, at, cause);
    }
    if (lacksFragments) return;
    const segment = readSegment(payload, at);
    if (!segment) return this.#flow("tcp", from, to, at).omit("snap-length", undefined, at);
    const { streams } = this.#link("tcp", from, to, at);
    const side = sideOf(from, to);
    if (segment.acknowledged !== undefined) {
      streams[1 - side]?.acknowledge(segment.acknowledged, at);
    }
    if (!streams[side]) {
      const flow = this.#flow("tcp", from, to, at);
      streams[side] = new TcpStream((isFromStart) => new PacketStream(flow, isFromStart));
    }
    streams[side].accept(segment);
  }

  #hasNdnPort(from: End, to: End): boolean {
    return this.#ports.has(from.port!) || this.#ports.has(to.port!);
  }

  #link(transport: string, from: End, to: End, at: FrameStamp): Link {
    const key = keyOf(transport, from, to);
    let link = this.#links.get(key);
    if (!link) {
      const isNdn = from.port === undefined || this.#hasNdnPort(from, to);
      const state: LinkState = { id: this.#linkCount++, isNdn, omissions: [{}, {}] };
      this.#links.set(key, link = { state, flows: [], streams: [], lastFrame: 0 });
    }
    link.lastFrame = at.frame;
    return link;
  }

  #flow(transport: string, from: End, to: End, at: FrameStamp): Flow {
    const { state, flows } = this.#link(transport, from, to, at);
    const side = sideOf(from, to);
    return flows[side] ??= new Flow(
      this.#context,
      state,
      side,
      transport,
      show(from),
      show(to),
      isGroup(to),
    );
  }

  #forget(count: number): void {
    const oldest = [...this.#links].sort(([, a], [, b]) => a.lastFrame - b.lastFrame);
    for (const [key, { streams, flows }] of oldest.slice(0, count)) {
      for (const part of [...streams, ...flows]) part?.end();
      this.#links.delete(key);
    }
  }
}
