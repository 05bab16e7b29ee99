// Finds out what a private forwarder can do, by the least that would show each capability.
import { crashOf, isPreflight, type Result } from "../reports/mod.ts";
import { STRATEGIES, type Target } from "../targets/mod.ts";
import { parseScripts } from "./load.ts";
import { runCases } from "./run.ts";

/** Each is the rest of a case with the route `/p` to B. They ask for less than the cases do. */
const PROBES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    ["unix", "tcp", "udp", "ws", "tcp6", "udp6", "ws6", "remote-tcp", "remote-ws"]
      .map((kind) => [kind, `faces: { A: ${kind} }, steps: [A gets: nothing]`]),
  ),
  // What the forwarder says of a face, since what it does with one is for the cases to judge.
  ...Object.fromEntries(
    [["non-local:udp", "udp"], ["non-local:udp-beyond-loopback", "remote"]].map(([key, kind]) => [
      key,
      `faces: { U: ${kind} },
      steps: [A reads: { dataset: faces/list, has: { faceId: $U, faceScope: non-local } }]`,
    ]),
  ),
  "cache": `steps: [
    A sends: { interest: /p/1 }, B gets: anything,
    B sends: { data: /p/1, freshnessPeriod: 10s }, A gets: anything,
    C sends: { interest: /p/1 }, C gets: { data: /p/1 }, B may get: anything]`,
  "nack": `steps: [
    A sends: { interest: /p/1 }, B gets: anything,
    B sends: { nack: /p/1, reason: no-route }, A gets: { nack: /p/1 }]`,
  // Six octets, because ndnd 1.5.3 panics at any other length.
  "pit-token": `steps: [
    A sends: { interest: /p/1, pitToken: 010203040506 }, B gets: anything,
    B sends: { data: /p/1 }, A gets: { data: /p/1, pitToken: present }]`,
  "fragmentation": `faces: { A: udp }, steps: [
    A sends: { interest: /p/1, sequence: 1, fragments: { count: 2 } }, B gets: { interest: /p/1 }]`,
  "reliability": `faces: { A: { transport: udp, reliability: true, frames: true } }, steps: [
    A sends: { interest: /p/1, sequence: 1, txSequence: 7 }, B gets: anything,
    A gets: { idle: true, acks: { has: 7 } }, A collects: { idle: true, times: { min: 0 } }]`,
  "congestion-marks": `steps: [
    A sends: { interest: /p/1 }, B gets: anything,
    B sends: { data: /p/1, congestionMark: 1 }, A gets: { data: /p/1, congestionMark: present }]`,
  "local-fields": `faces: { A: { localFields: true } }, steps: [
    A sends: { interest: /p/1, nextHopFaceId: $C }, C gets: { interest: /p/1 }]`,
  ...Object.fromEntries(STRATEGIES.map((name) => [
    `strategy:${name}`,
    `needs: mgmt:strategy-choice, alone: true, strategies: { /p: ${name} }, steps: [wait: 1ms]`,
  ])),
  ...Object.fromEntries(
    ["faces/list", "fib/list", "strategy-choice/list", "cs/info", "status/general"].map((name) => [
      `mgmt:${name.split("/")[0]}`,
      `steps: [A reads: { dataset: ${name}, count: { min: 0 } }]`,
    ]),
  ),
  "mgmt:events": `alone: true, steps: [
    A sends: { interest: /localhost/nfd/faces/events, canBePrefix: true, mustBeFresh: true },
    C connects, A gets: { event: present }]`,
};

/** The capabilities that are probed for. `non-local:` is followed by a value of `nonLocal`. */
export const PROBED: readonly string[] = Object.keys(PROBES);

/** What the probes showed. */
export interface Probing {
  /** The version that the forwarder states. */
  readonly version: string;
  /** Whether each is there. One that could not be tried is absent. */
  readonly found: ReadonlyMap<string, boolean>;
  /** The crashes, and the preflight checks that failed for more than a missing capability. */
  readonly faults: readonly Result[];
}

/** A part that answers wrongly is there, and its cases are to say what is wrong. */
function isGarbled({ symptoms = [] }: Result): boolean {
  return symptoms.some((one) => one === "malformed packet" || one.endsWith("bad-answer"));
}

/** Whether a preflight check asks for the same thing as the probe of a capability. */
function isCheckOf(capability: string, id: string): boolean {
  const check = id.split("/")[1]!;
  if (capability.startsWith("mgmt:")) return check.startsWith(`${capability.split(":")[1]}-`);
  return check === (capability === "non-local:udp-beyond-loopback" ? "remote" : capability);
}

/** Probes a target that has been given every capability which it may turn out to have. */
export async function probeCapabilities(target: Target, signal?: AbortSignal): Promise<Probing> {
  const idOf = (name: string): string => `capability/${name.replace(":", "-")}`;
  const lines = Object.entries(PROBES).map(([name, play]) =>
    `  ${
      idOf(name)
    }: { says: It has ${name}., level: must, source: none, routes: { /p: B }, ${play} }`
  );
  const probes = parseScripts(["cases:", ...lines].join("\n"), "ndnspec");
  const grading = await runCases(probes, target, { signal, preflight: true });
  signal?.throwIfAborted();
  const { results } = grading;
  const byId = new Map(results.map((result) => [result.id, result]));

  const found = new Map<string, boolean>();
  const checksOfMissing = new Set<string>();
  for (const name of PROBED) {
    const { verdict, intermittent = false, blockedBy } = byId.get(idOf(name))!;
    if (!blockedBy) {
      if (verdict !== "skip") found.set(name, verdict === "pass" || intermittent);
    } else if (isCheckOf(name, blockedBy)) {
      found.set(name, isGarbled(byId.get(blockedBy)!));
      if (!found.get(name)) checksOfMissing.add(blockedBy);
    }
  }
  const faults = results.filter((result) =>
    crashOf(result) === "crash" || isPreflight(result) && !checksOfMissing.has(result.id)
  );
  return { version: grading.target.version, found, faults };
}
