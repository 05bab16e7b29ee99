import { join } from "node:path";
import { connect, listen, type Listener, type Transport } from "../../ndn/face/mod.ts";
import { LpPacket, type NetworkPacket } from "../../ndn/lp/mod.ts";
import { Interest, Name } from "../../ndn/packet/mod.ts";
import { DecodeError } from "../../ndn/tlv/mod.ts";

/** A packet that a library sent. */
export interface Sent {
  readonly packet: NetworkPacket;
  readonly link: LpPacket;
  /** The connection that it came on. */
  readonly transport: Transport;
}

function decode(frame: Uint8Array, transport: Transport): Sent | undefined {
  try {
    const link = LpPacket.decode(frame);
    const packet = link.networkPacket();
    return packet && { packet, link, transport };
  } catch (error) {
    if (error instanceof DecodeError) return undefined;
    throw error;
  }
}

/**
 * What a library takes for its forwarder. Packets under `prefix` end here, so that ndnspec can send
 * what no forwarder would on request. The rest, such as commands, goes to the real forwarder.
 */
export class DriverRelay implements AsyncDisposable {
  readonly prefix: Name = Name.from(`/ndnspec/interop/${crypto.randomUUID().slice(0, 8)}`);
  /** Every packet that the library has sent. */
  readonly sent: Sent[] = [];
  /** Hears of each Interest under the prefix. */
  onInterest: (interest: Interest, sent: Sent) => void = () => {};
  readonly #serving: Promise<void>;

  private constructor(
    private readonly listener: Listener,
    private readonly forwarder: string,
    private readonly folder: string | undefined,
  ) {
    this.#serving = this.#acceptAll();
  }

  /** Listens on the same kind of socket as the forwarder. */
  static async open(forwarder: string): Promise<DriverRelay> {
    const folder = forwarder.startsWith("unix:") ? await Deno.makeTempDir() : undefined;
    const uri = folder ? `unix://${join(folder, "relay.sock")}` : "tcp://127.0.0.1:0";
    return new DriverRelay(await listen(uri), forwarder, folder);
  }

  /** Its address, as drivers are given a forwarder's. */
  get uri(): string {
    return this.listener.uri.replace(/^tcp4:/, "tcp:");
  }

  /** The last `rib/register` that went by. */
  get registration(): Sent & { packet: Interest } | undefined {
    return this.sent.findLast((sent): sent is Sent & { packet: Interest } =>
      sent.packet instanceof Interest && `${sent.packet.name.slice(1, 4)}` === "/nfd/rib/register"
    );
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.listener.close();
    await this.#serving;
    if (this.folder) await Deno.remove(this.folder, { recursive: true });
  }

  async #acceptAll(): Promise<void> {
    const connections: Promise<void>[] = [];
    for await (const transport of this.listener) connections.push(this.#carry(transport));
    await Promise.all(connections);
  }

  async #carry(library: Transport): Promise<void> {
    // The runner tells of a forwarder that has ended.
    const forwarder = await connect(this.forwarder).catch(() => undefined);
    if (!forwarder) return library.close();
    const downward = (async (): Promise<void> => {
      for await (const frame of forwarder) await library.send(frame);
      await library.close();
    })();
    for await (const frame of library) {
      const sent = decode(frame, library);
      if (sent) this.sent.push(sent);
      const packet = sent?.packet;
      const name = packet && ("interest" in packet ? packet.interest : packet).name;
      if (!name || !this.prefix.isPrefixOf(name)) await forwarder.send(frame);
      else if (packet instanceof Interest) this.onInterest(packet, sent!);
    }
    await forwarder.close();
    await downward;
  }
}

/** Answers an Interest on its connection, with its PitToken if it had one. */
export function reply({ link, transport }: Sent, answer: LpPacket): void {
  transport.send(answer.set("pitToken", link.get("pitToken")).encodeShortest());
}
