import { Nack, type NetworkPacket } from "../../ndn/lp/mod.ts";
import { FaceEventKind } from "../../ndn/mgmt/mod.ts";
import { Data } from "../../ndn/packet/mod.ts";

/** From the least to the most: faults alone, then the faces, then each packet. */
export const LOG_LEVELS = ["error", "warn", "info", "debug", "trace"] as const;

/** How much a forwarder tells, and to whom. */
export interface LogOptions {
  /** `info` tells of faces, and `debug` or `trace` of each packet too. */
  readonly level: typeof LOG_LEVELS[number];
  /** Takes each line. */
  readonly write: (line: string) => void;
}

const INFO = LOG_LEVELS.indexOf("info");
const DEBUG = LOG_LEVELS.indexOf("debug");

export class Log {
  readonly #rank: number;

  constructor(private readonly options?: LogOptions) {
    this.#rank = options ? LOG_LEVELS.indexOf(options.level) : 0;
  }

  faceEvent(kind: number, { id, uri }: { id: number; uri: string }): void {
    if (this.#rank < INFO) return;
    const [event] = Object.entries(FaceEventKind).find(([, value]) => value === kind)!;
    this.#write(`INFO face ${id} ${event.toLowerCase()} ${uri}`);
  }

  packet(faceId: number, direction: "in" | "out", packet: NetworkPacket): void {
    if (this.#rank < DEBUG) return;
    const [kind, { name }] = packet instanceof Nack
      ? ["Nack", packet.interest]
      : [packet instanceof Data ? "Data" : "Interest", packet];
    this.#write(`DEBUG face ${faceId} ${direction} ${kind} ${name}`);
  }

  #write(line: string): void {
    this.options!.write(`${(Date.now() / 1000).toFixed(3)} ${line}`);
  }
}
