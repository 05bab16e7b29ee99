import type { Transport } from "../../ndn/face/mod.ts";
import { Fragmenter, LpPacket, Reassembler } from "../../ndn/lp/mod.ts";
import { Data, type Interest } from "../../ndn/packet/mod.ts";
import { DecodeError, TlvType, Writer } from "../../ndn/tlv/mod.ts";

const BUFFER_SIZE = 32 * 1024;
/** A link is congested while this many octets wait for the system, unless it is given fewer. */
export const BACKLOG = 256 * 1024;

interface Command {
  interest: Interest;
  settle(answer: Data | undefined): void;
}

/** A transport with the link protocol, and a buffer in which many packets make one write. */
export class Link {
  /** Packets are written here, in place, each followed by a call of `endPacket`. */
  readonly writer: Writer = new Writer(BUFFER_SIZE);
  readonly view: DataView = new DataView(this.writer.bytes.buffer);
  /** The LpPacket around what `unwrap` last gave, if it had one. */
  header: LpPacket | undefined;
  /** Settles when the link is no longer congested. */
  room: Promise<void> = Promise.resolve();

  readonly #isStream: boolean;
  readonly #fragmenter: Fragmenter | undefined;
  readonly #reassembler = new Reassembler();
  readonly #packetEnds: number[] = [];
  readonly #commands = new Set<Command>();

  constructor(
    readonly transport: Transport,
    private readonly mtu: number = Infinity,
    private readonly backlog: number = BACKLOG,
  ) {
    this.#isStream = transport.kind === "unix" || transport.kind === "tcp";
    this.#fragmenter = mtu === Infinity ? undefined : new Fragmenter(mtu);
  }

  get isCongested(): boolean {
    return this.transport.queuedBytes > this.backlog;
  }

  hasSpaceFor(size: number): boolean {
    return this.writer.position + size <= BUFFER_SIZE;
  }

  endPacket(): void {
    if (!this.#isStream) this.#packetEnds.push(this.writer.position);
  }

  /** Buffers a copy of a whole packet. */
  write(packet: Uint8Array): void {
    if (!this.hasSpaceFor(packet.length)) this.flush();
    this.writer.raw(packet);
    this.endPacket();
  }

  flush(): void {
    const { bytes, position } = this.writer;
    if (position === 0) return;
    if (this.#isStream) this.#send(bytes.subarray(0, position));
    let start = 0;
    for (const end of this.#packetEnds) {
      this.#sendDatagram(bytes.subarray(start, end));
      start = end;
    }
    this.#packetEnds.length = 0;
    this.writer.position = 0;
  }

  /**
   * The Interest or Data in a frame. Gives undefined for an IDLE packet, a fragment that completes
   * nothing and the answer to a command. Throws a DecodeError.
   */
  unwrap(frame: Uint8Array): Uint8Array | undefined {
    const isBare = frame[0] === TlvType.Data || frame[0] === TlvType.Interest;
    this.header = isBare ? undefined : this.#reassembler.accept(LpPacket.decode(frame));
    const packet = isBare ? frame : this.header?.get("fragment");
    return packet && this.#commands.size > 0 && this.#answersCommand(packet) ? undefined : packet;
  }

  /** Sends a management Interest. Somebody must be passing the link's frames to `unwrap`. */
  readonly express = (interest: Interest): Promise<Data | undefined> => {
    if (this.transport.closeReason) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      const timer = setTimeout(() => command.settle(undefined), interest.effectiveLifetime);
      const command: Command = {
        interest,
        settle: (answer) => {
          clearTimeout(timer);
          this.#commands.delete(command);
          resolve(answer);
        },
      };
      this.#commands.add(command);
      this.transport.send(interest.encode());
    });
  };

  /** Passes each batch of frames on, until the transport closes. */
  async receive(handle: (frames: Uint8Array[]) => void | Promise<void>): Promise<void> {
    while (true) {
      const frames = await this.transport.receive();
      if (frames.length === 0) break;
      await handle(frames);
    }
    for (const command of this.#commands) command.settle(undefined);
  }

  /** Receives for a link that carries only commands. */
  receiveAnswers(): Promise<void> {
    return this.receive((frames) => {
      for (const frame of frames) {
        try {
          this.unwrap(frame);
        } catch (error) {
          rethrowUnlessMalformed(error);
        }
      }
    });
  }

  #sendDatagram(packet: Uint8Array): void {
    if (packet.length <= this.mtu) this.#send(packet);
    else this.#fragmenter!.forEachFrame(LpPacket.decode(packet), this.#send);
  }

  readonly #send = (bytes: Uint8Array): void => {
    this.room = this.transport.send(bytes);
  };

  #answersCommand(packet: Uint8Array): boolean {
    if (packet[0] !== TlvType.Data) return false;
    const data = Data.decode(packet);
    const command = [...this.#commands].find(({ interest }) => interest.matches(data));
    command?.settle(data);
    return command !== undefined;
  }
}

/** Lets a bad packet pass, and nothing else. */
export function rethrowUnlessMalformed(error: unknown): void {
  if (!(error instanceof DecodeError)) throw error;
}
