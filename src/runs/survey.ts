// Starts a forwarder, and finds out what its target file can say of it.
import { isProblem, type Result, type TargetInfo } from "../reports/mod.ts";
import { loadCases, probeCapabilities, PROBED, type Reach, reachOf } from "../scenarios/mod.ts";
import {
  EarlyExit,
  keyToDeclare,
  resolveFileTarget,
  resolveTarget,
  type Target,
  TargetError,
  type TargetFile,
  type TargetOptions,
  type TransportKind,
  transportsOffered,
} from "../targets/mod.ts";
import { identifyTarget } from "./grading.ts";

/** What is known of a forwarder. */
export interface Survey extends Reach {
  readonly target: TargetInfo;
  /** The number of shipped cases. */
  readonly total: number;
  /** Whether each capability that could be probed is there. */
  readonly probed: ReadonlyMap<string, boolean>;
  /** The values that the file's keys would gain. Nothing is ever taken from a file. */
  readonly additions: Partial<Pick<TargetFile, "transports" | "capabilities" | "nonLocal">>;
  /** What the file declares, and no probe showed. */
  readonly unconfirmed: readonly string[];
  /** What would unlock cases and no probe looked for, by the key of the file that declares it. */
  readonly unprobed: Partial<Record<"capabilities" | "config", readonly string[]>>;
  /** What went wrong on the way. */
  readonly faults: readonly Result[];
}

export interface SurveyOptions extends TargetOptions {
  readonly signal?: AbortSignal;
  readonly onNotice?: (text: string) => void;
}

const NON_LOCAL = ["udp", "udp-beyond-loopback"] as const;
const TRANSPORT = /^(unix|tcp|udp|ws)$/;

async function reachOn(target: Target): Promise<Reach & { total: number }> {
  const cases = await loadCases();
  return { ...reachOf(cases, target), total: cases.length };
}

/** A target that has no file knows its own capabilities. */
export async function surveyTarget(spec: string, options: SurveyOptions): Promise<Survey> {
  const target = await resolveTarget(spec, options);
  const names = PROBED.map((name) => name.replace(/^(non-local):.*/, "$1"));
  const probed = new Map(names.map((name) => [name, !target.lacks(name)]));
  const info = await identifyTarget(target);
  return {
    target: info,
    ...await reachOn(target),
    probed,
    additions: {},
    unconfirmed: [],
    unprobed: {},
    faults: [],
  };
}

/** The first of a draft's transports on which the forwarder takes commands. */
export async function findManagedTransport(
  draft: TargetFile,
  path: string,
  options: SurveyOptions,
): Promise<TransportKind> {
  const [first, ...others] = draft.transports as [TransportKind, ...TransportKind[]];
  try {
    await identifyTarget(await resolveFileTarget({ ...draft, transports: [first] }, path, options));
    return first;
  } catch (error) {
    options.signal?.throwIfAborted();
    // Only a port leaves open how the forwarder listens on it.
    const mayHelp = error instanceof TargetError && error.cause instanceof Error &&
      /was not ready/.test(error.message) && !(error.cause instanceof EarlyExit);
    if (!mayHelp || first === "unix" || others.length === 0) throw error;
    options.onNotice?.(`It takes no commands over ${first}; trying ${others[0]}.`);
    return await findManagedTransport({ ...draft, transports: others }, path, options);
  }
}

/** The same file, as if the forwarder had all that the probes look for. */
function withEverything(file: TargetFile): TargetFile {
  const offered = transportsOffered(file);
  // The first is the one that it is managed on, and must stay so.
  const later = offered.slice(offered.findIndex((kind) => file.transports.includes(kind)));
  const transports = file.control ? file.transports : [...new Set([...file.transports, ...later])];
  const isProbed = (name: string): boolean =>
    !TRANSPORT.test(name) && !name.startsWith("non-local") &&
    !(file.control && /^(mgmt:|local-fields|reliability)/.test(name)) &&
    !(file.binds === "loopback" && name.startsWith("remote-"));
  const nonLocal = file.binds === "loopback" || !transports.includes("udp")
    ? undefined
    : "udp-beyond-loopback";
  return { ...file, transports, nonLocal, capabilities: PROBED.filter(isProbed) };
}

/** Starts the forwarder of a target file, and probes it. The counts are those with the additions. */
export async function surveyFile(
  file: TargetFile,
  path: string,
  options: SurveyOptions,
): Promise<Survey> {
  const trial = await resolveFileTarget(withEverything(file), path, options);
  options.onNotice?.(`Probing ${trial.name}`);
  const { version, found, faults } = await probeCapabilities(trial, options.signal);
  const scopes = NON_LOCAL.map((value) => found.get(`non-local:${value}`));
  const nonLocal = NON_LOCAL[scopes.indexOf(true)];
  const probed = new Map([...found].filter(([name]) => !name.startsWith("non-local")));
  if (nonLocal || !scopes.includes(undefined)) probed.set("non-local", nonLocal !== undefined);

  const { transports, capabilities = [] } = file;
  const declared = [...transports, ...capabilities, ...file.nonLocal ? ["non-local"] : []];
  const news = [...probed].flatMap(([name, has]) => has && !declared.includes(name) ? name : []);
  const moreTransports = news.filter((name): name is TransportKind => TRANSPORT.test(name));
  const more = news.filter((name) => !TRANSPORT.test(name) && name !== "non-local");
  const additions = {
    ...moreTransports.length > 0 && { transports: [...transports, ...moreTransports] },
    ...news.includes("non-local") && { nonLocal },
    ...more.length > 0 && { capabilities: [...capabilities, ...more] },
  };
  const target = await resolveFileTarget({ ...file, ...additions }, path, options);
  const reach = await reachOn(target);
  const unprobed = reach.unlocks.map(({ capability }) => capability)
    .filter((name) => !probed.has(name) && keyToDeclare(file, name));
  return {
    target: { name: target.name, version },
    ...reach,
    probed,
    additions,
    unconfirmed: declared.filter((name) => probed.get(name) === false),
    unprobed: Object.groupBy(unprobed, (name) => keyToDeclare(file, name)!),
    faults: faults.filter(isProblem),
  };
}
