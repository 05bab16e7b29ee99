// The log of `ndnspec traffic`, in the form that ndn-traffic-client and ndn-traffic-server write.
import { join } from "node:path";
import { describeFileError } from "../../input/mod.ts";
import { visible } from "../../reports/mod.ts";
import { freshSeed, type TrafficEvent } from "../../traffic/mod.ts";
import { print, printError } from "../output.ts";
import { formatTimestamp } from "./timestamp.ts";

const FOLDER_VARIABLE = "NDN_TRAFFIC_LOGFOLDER";

const EVENT_LABELS = {
  sent: "Sending Interest  ",
  data: "Data Received     ",
  nack: "Interest Nack'd   ",
  timeout: "Interest Timed Out",
  received: "Interest Received         ",
};

function endingOf(event: TrafficEvent): string {
  if (event.kind === "nack") return `, NackReason=${event.reason}`;
  if (event.kind !== "data") return "";
  const { isConsistent } = event;
  return `, IsConsistent=${
    isConsistent === undefined ? "NotChecked" : isConsistent ? "Yes" : "No"
  }`;
}

/** Writes to standard output, or to a file in the folder that the environment names. */
export class TrafficLog implements Disposable {
  #file: Deno.FsFile | undefined;
  readonly #encoder = new TextEncoder();

  constructor(side: "Client" | "Server", private readonly timestampFormat: string | undefined) {
    const folder = Deno.env.get(FOLDER_VARIABLE);
    if (!folder) return;
    const path = join(folder, `NdnTraffic${side}_${freshSeed()}.log`);
    try {
      this.#file = Deno.openSync(path, { write: true, createNew: true });
      print(`Log file initialized: ${JSON.stringify(path)}`);
    } catch (error) {
      this.#giveUpFile(error);
    }
  }

  /** A line for the log alone. */
  note(line: string): void {
    if (!this.#append(line)) print(line);
  }

  /** A line for the log and for standard output. */
  announce(line: string): void {
    this.#append(line);
    print(line);
  }

  stamped(line: string): string {
    const time = performance.timeOrigin + performance.now();
    return `[${formatTimestamp(time, this.timestampFormat)}] ${line}`;
  }

  event(event: TrafficEvent, showsLatency: boolean): void {
    const { kind, pattern, globalId, localId, name } = event;
    const ids = `PatternType=${pattern + 1}, GlobalID=${globalId}, LocalID=${localId}`;
    this.note(this.stamped(`${EVENT_LABELS[kind]} - ${ids}, Name=${name}${endingOf(event)}`));
    if (event.kind !== "data" || !showsLatency) return;
    this.note(this.stamped(`RTT                - Name=${name}, RTT=${event.latency.toFixed(6)}ms`));
  }

  [Symbol.dispose](): void {
    this.#file?.close();
  }

  #append(line: string): boolean {
    if (!this.#file) return false;
    try {
      let rest = this.#encoder.encode(`${visible(line)}\n`);
      while (rest.length > 0) rest = rest.subarray(this.#file.writeSync(rest));
      return true;
    } catch (error) {
      this.#giveUpFile(error);
      return false;
    }
  }

  #giveUpFile(error: unknown): void {
    this.#file?.close();
    this.#file = undefined;
    const cause = `cannot write in ${FOLDER_VARIABLE}: ${describeFileError(error)}`;
    printError(`ndnspec: ${cause}; logging to standard output`);
  }
}
