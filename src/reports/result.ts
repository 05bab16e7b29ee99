import type { Pairing } from "./ratio.ts";

/** The outcome of one case. `warn` is a SHOULD not met; `error` means the harness could not judge. */
export type Verdict = "pass" | "fail" | "warn" | "skip" | "error";

/** `must` binds whoever has what the case needs, `should` is expected, `nfd` is NFD's own choice. */
export type Level = "must" | "should" | "nfd";

/** One packet that crossed a face during a case. */
export interface TracedPacket {
  /** Milliseconds since the case began. */
  time: number;
  /** The face's name in the scenario. */
  face: string;
  /** In a case with several forwarders: the one that the face is at. */
  forwarder?: string;
  /** When the face is one end of a link between forwarders: the forwarder at the other end. */
  peerForwarder?: string;
  /** Seen from the harness: `sent` goes to the forwarder. */
  direction: "sent" | "received";
  /** The packet in one line. */
  summary: string;
  /** The bytes on the wire. */
  hex: string;
}

/** A run of a case that did not decide its verdict, though something went wrong in it. */
export interface DiscardedRun {
  /** Why it does not count. */
  cause: string;
  /** What went wrong in it. */
  reason?: string;
  /** The line of the step that failed. */
  line?: number;
  /** What should have happened. */
  expected?: string;
  /** What happened instead. */
  actual?: string;
  /** How far its steps had fallen behind. */
  lateMs?: number;
  /** How long ndnspec itself was kept from running. */
  ownLateMs?: number;
  /** The longest that the target kept ndnspec waiting, less ndnspec's own lateness. */
  targetLateMs?: number;
}

/** What a runner found out about one vector, case or workload. */
export interface Result {
  /** A stable slug, such as `cs/stale-data-is-not-served`. */
  id: string;
  /** The ids that the case had in earlier releases. */
  formerIds?: string[];
  /** The outcome. */
  verdict: Verdict;
  /** The requirement. */
  says?: string;
  /** How binding the requirement is. */
  level?: Level;
  /** Where the requirement is written. */
  source?: string;
  /** Why the verdict is not `pass`. */
  reason?: string;
  /** The file that defines the case. */
  file?: string;
  /** The line of the step that failed, or else of the case. */
  line?: number;
  /** What should have happened. */
  expected?: string;
  /** What happened instead. */
  actual?: string;
  /** Each way in which it failed, in words that stay the same from run to run. */
  symptoms?: string[];
  /** The capabilities by which a case that failed binds the target. */
  needs?: string[];
  /** Set on a `skip` that did run: the target differs from a choice that is NFD's own. */
  differs?: boolean;
  /** Set on an `error`: the id of the preflight check that kept the case from being run. */
  blockedBy?: string;
  /** The ids of the preflight checks for which the case was run with a workaround. */
  workedAround?: string[];
  /** Set when the case failed in some runs and passed in others. */
  intermittent?: boolean;
  /** The runs that were thrown away. */
  discarded?: DiscardedRun[];
  /** The time that its runs took, without the wait for their turn. */
  durationMs?: number;
  /** The packets exchanged; kept when the case did not pass. */
  packets?: TracedPacket[];
  /** The names of a case's forwarders, when it has several and its packets were kept. */
  forwarders?: string[];
  /** The end of the target's log; kept when the case did not pass. */
  log?: string;
  /** Values the spec leaves open, such as a status code. A comparison shows when one changes. */
  observed?: Record<string, string>;
  /** A workload's figures, such as `exchangesPerSecond`. */
  metrics?: Record<string, number>;
  /** The figures of each trial behind `metrics`. */
  trials?: Record<string, number>[];
  /** Figures at each offered rate, with `offeredPerSecond` and the same keys as `metrics`. */
  curve?: Record<string, number>[];
  /** The rounds in which a comparison measured the workload together with other targets. */
  pairing?: Pairing;
  /** What a reader must know about the figures, such as that the generator was the limit. */
  notes?: string[];
  /** Set when something other than the target set the rate, so the target may be faster. */
  lowerBound?: boolean;
  /** Set on a finding about the whole run, such as a crash, which is absent when all is well. */
  wholeRun?: boolean;
  /** Set on a workload's failure that noise cannot cause, such as a crash. It needs no rerun. */
  conclusive?: boolean;
  /** Set when this checks ndnspec's own stack, and says nothing about the target. */
  ownStack?: boolean;
  /** Set when a known-failure list describes this failure. */
  known?: boolean;
  /** The reason that the known-failure list gives. */
  knownReason?: string;
  /** Set when a known-failure list names this case, but not with these symptoms. */
  newSymptoms?: string[];
  /** Set when a known-failure list names this case, but it passed. */
  unexpectedPass?: boolean;
  /** The shell command that runs this one case again. */
  rerun?: string;
}

/** The subject of a report. */
export interface TargetInfo {
  /** The kind of forwarder, such as `nfd`. */
  name: string;
  /** The version as the forwarder itself states it. */
  version: string;
}

/** Which part of a split run a report holds. */
export interface Shard {
  /** The part's number, from 1. */
  index: number;
  /** The number of parts. */
  count: number;
  /** A digest of the ids in all parts, which shows that parts belong together. */
  selection?: string;
  /** Set when this part judged nothing on the target, but another part does. */
  judgedElsewhere?: boolean;
}

/** The machine that ndnspec ran on. */
export interface Machine {
  /** Such as `linux`. */
  os: string;
  /** Such as `x86_64`. */
  arch: string;
  /** The model of the processor. */
  cpu?: string;
  /** The cores that ndnspec could use. */
  cores: number;
  /** The size of its memory. */
  memoryBytes?: number;
  /** The version of Deno. */
  deno: string;
}

/** How a report came to be. */
export interface Provenance {
  /** When the run began, in ISO 8601 and UTC. */
  startedAt?: string;
  /** The version of ndnspec. */
  ndnspecVersion?: string;
  /** Where it ran. */
  machine?: Machine;
  /** For merged parts, that of each. The other fields then hold what all share. */
  parts?: Omit<Provenance, "parts">[];
}

/** The contents of `report.json`. */
export interface Report {
  /** The version of this file format. */
  format: 1;
  /** The command that made the report. */
  kind: "conformance" | "perf" | "interop";
  /** What was graded. */
  target: TargetInfo;
  /** One entry for each vector, case or workload. */
  results: Result[];
  /** The verdict of each preflight check. One that did not pass is whole among the `results`. */
  preflight?: Result[];
  /** The libraries in an interop run. */
  libraries?: TargetInfo[];
  /** Set when this is one part of a split run. */
  shard?: Shard;
  /** When, by what and where it was made. */
  provenance?: Provenance;
  /** Set when the user accepts that nothing was judged. */
  allowSkips?: boolean;
  /** Set when known failures and warnings fail the run too. */
  strict?: boolean;
  /** Set when the run was interrupted, or stopped at its first failure. */
  incomplete?: boolean;
  /** The id of the failure at which `--fail-fast` stopped the run. */
  stoppedAt?: string;
}
