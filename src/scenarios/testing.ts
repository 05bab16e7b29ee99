// For tests: a forwarder with faults, made of the embedded one behind a socket that tampers.
import { setTimeout as sleep } from "node:timers/promises";
import { startForwarder } from "../forwarder/mod.ts";
import { connect, listen, type Transport } from "../ndn/face/mod.ts";
import type { Exit, Instance, Target } from "../targets/mod.ts";
import { Lateness } from "./fixture/lateness.ts";
import { parseCases } from "./load.ts";
import { isManagementName, type View, viewOf } from "./packets/view.ts";
import type { Case } from "./case.ts";

/** A little over the longest that a forwarder may keep the harness waiting. */
const STALL = 2300;

/** What a fault may do to the whole forwarder. */
export interface Controls {
  crash(): void;
  hang(): void;
  /** Nothing passes in either direction for so long. */
  freeze(milliseconds: number): void;
  /** The same for long enough to be a stall, however busy the machine is. */
  stall(): void;
  /** From now on only management gets through. */
  stopForwarding(): void;
  /** Closes the face whose frame is at hand. */
  hangUp(): void;
  /** Gives a way to send, now or later, on the face whose frame is at hand. */
  sender(): (frame: Uint8Array) => void;
}

/** Gives the frames that take the place of one. */
export type Tamper = (frame: Uint8Array, view: View, controls: Controls) => Uint8Array[];

export interface Faults {
  /** The packets that `inward` and `outward` apply to, in place of those of the cases. */
  sees?: (view: View) => boolean;
  /** Applies to the cases' packets on their way into the forwarder. */
  inward?: Tamper;
  /** Applies to the cases' packets on their way out of it. */
  outward?: Tamper;
  /** The milliseconds for which one of the cases' packets is held on its way out. */
  delay?: (view: View) => number;
  /** Each Interest that goes out is copied to the first face that is still open. */
  floods?: boolean;
  /** Called when a face has closed. */
  onClose?: (controls: Controls) => void;
  /** It takes its non-local faces to be local. */
  trustsAll?: boolean;
  /** A face, with its routes, outlives its connection. */
  keepsFaces?: boolean;
  /** It says that it retransmits. */
  retransmits?: boolean;
  lacks?: string[];
}

/** Waits until this process has run for so long, which takes longer on a busy machine. */
async function runFor(milliseconds: number): Promise<void> {
  using lateness = new Lateness();
  const elapsed = lateness.stopwatch();
  while (elapsed() < milliseconds) await sleep(milliseconds - elapsed());
}

async function startFaulty(faults: Faults): Promise<Instance> {
  const forwarder = await startForwarder({ listen: ["tcp://127.0.0.1:0", "udp://127.0.0.1:0"] });
  const front = await listen("tcp://127.0.0.1:0");
  const exit = Promise.withResolvers<Exit>();
  const pipes: Promise<void>[] = [];
  const clients = new Set<Transport>();
  let passes = (_: View): boolean => true;
  let current: Transport | undefined;
  let frozen: Promise<void> | undefined;
  const close = (): Promise<unknown> => Promise.all([front.close(), forwarder.stop()]);
  const controls: Controls = {
    crash(): void {
      passes = () => false;
      void close().then(() => exit.resolve({ code: 139, signal: "SIGSEGV" }));
    },
    freeze: (milliseconds) => pipes.push(frozen = sleep(milliseconds)),
    stall: () => pipes.push(frozen = runFor(STALL)),
    hang: () => passes = () => false,
    stopForwarding: () => passes = ({ name }) => name !== undefined && isManagementName(name),
    hangUp: () => void current?.close(),
    sender(): (frame: Uint8Array) => void {
      const face = current;
      return (frame) => void face?.send(frame);
    },
  };

  async function pipe(from: Transport, to: Transport, isOutward: boolean): Promise<void> {
    const tamper = isOutward ? faults.outward : faults.inward;
    for await (const frame of from) {
      await frozen;
      const view = viewOf(frame);
      const isOfCase = view.name?.toString().startsWith("/ndnspec/c");
      current = isOutward ? to : from;
      const isSeen = faults.sees?.(view) ?? isOfCase;
      const frames = isSeen && tamper ? tamper(frame, view, controls) : [frame];
      if (!passes(view)) continue;
      const pass = (): void => frames.forEach((one) => void to.send(one));
      const delay = isOfCase && isOutward && faults.delay?.(view);
      if (delay) pipes.push(sleep(delay).then(pass));
      else pass();
      const [first] = clients;
      if (faults.floods && isOfCase && isOutward && view.fields.interest) void first?.send(frame);
    }
    if (clients.delete(from)) faults.onClose?.(controls);
    if (isOutward || !faults.keepsFaces) await to.close();
  }

  const accepting = (async (): Promise<void> => {
    for await (const client of front) {
      const inner = await connect(forwarder.endpoints.tcp!).catch(() => undefined);
      if (!inner) continue;
      clients.add(client);
      pipes.push(pipe(client, inner, false), pipe(inner, client, true));
    }
  })();
  return {
    endpoints: { tcp: front.uri, udp: forwarder.endpoints.udp },
    nonLocalEndpoint: faults.trustsAll ? front.uri : forwarder.endpoints.udp,
    version: "1",
    exited: exit.promise,
    logTail: () => "last words",
    stop: async () => void await close().then(() => accepting).then(() => Promise.all(pipes)),
  };
}

export function faultyTarget(faults: Faults = {}): Target {
  const lacks = [...faults.lacks ?? [], ...faults.retransmits ? [] : ["retransmission"]];
  return {
    name: "faulty",
    spec: "faulty",
    isPrivate: true,
    lacks: (capability) => lacks.includes(capability) ? `no ${capability}` : undefined,
    start: () => startFaulty(faults),
  };
}

/** Cases with the route `/p` to B, by key, from their steps. `extra` are further YAML lines. */
export function casesOf(steps: Record<string, string[]>, level = "must", extra = ""): Case[] {
  const entries = Object.entries(steps).map(([key, lines]) =>
    `  ${key}:\n    says: It holds.\n    level: ${level}\n    source: here\n` +
    `    routes: { /p: B }\n    ${extra}\n    steps:\n` +
    lines.map((line) => `      - ${line}\n`).join("")
  );
  return parseCases(`cases:\n${entries.join("")}`, "test.yaml");
}

/** The steps of one exchange of Interest and Data. */
export function exchange(name = "/p/1", fields = ""): string[] {
  return [
    `A sends: { interest: ${name}, ${fields} }`,
    `B gets: { interest: ${name} }`,
    `B sends: { data: ${name}, content: hello }`,
    `A gets: { data: ${name} }`,
  ];
}
