// What to run, as plain data. Each field is the flag of the same name.
import type { Shard } from "../reports/mod.ts";
import type { ScheduledChange } from "../traffic/mod.ts";

/** What every run that makes a report takes. */
export interface ReportSettings {
  /** The folder to write the report to. Without one, nothing is written. */
  out?: string;
  /** Accepts a run that judged nothing, or less than its baseline. */
  allowSkips?: boolean;
}

/** What every run that judges cases takes. */
export interface SelectionSettings extends ReportSettings {
  /** Only the ids that match one of these globs. */
  filter?: string[];
  /** Not the ids that match one of these. */
  exclude?: string[];
  /** Further lists of known failures. */
  knownFailures?: string[];
  /** Where there is no network namespace, lets a forwarder listen on every address. */
  openPorts?: boolean;
}

/** What every run that grades one target takes. */
export interface GradingSettings extends SelectionSettings {
  /** As for `resolveTarget`. */
  target?: string;
  /** Known failures and warnings fail the run too. */
  strict?: boolean;
  /** Runs one part of the cases. */
  shard?: Shard;
  /** How much a private forwarder logs, such as `debug`. */
  logLevel?: string;
}

/** Checks the vectors, and grades a forwarder by the live cases. */
export interface ConformanceDescription extends GradingSettings {
  /** The kind of run. */
  kind: "conformance";
  /** Vector and scenario files, or folders; by default all that ship. */
  paths?: string[];
  /** A second private target, to mix into the cases with several forwarders. Only those are run. */
  beside?: string;
  /** How many cases run side by side. */
  jobs?: number;
  /** Keeps the packets of the cases that pass, too. */
  keepPackets?: boolean;
  /** Stops at the first result that fails the run. */
  failFast?: boolean;
  /** Runs the cases without first checking what the harness relies on. */
  skipPreflight?: boolean;
}

/** Measures a forwarder by workloads. */
export interface PerfDescription extends GradingSettings {
  /** The kind of run. */
  kind: "perf";
  /** Workload files or folders; by default all that ship. */
  paths?: string[];
  /** Stops at the first result that fails the run. */
  failFast?: boolean;
}

/** Checks NDN libraries against the vectors and each other. */
export interface InteropDescription extends GradingSettings {
  /** The kind of run. */
  kind: "interop";
  /** Names of drivers, or paths of their files; by default all that ship. */
  drivers?: string[];
}

/** Compares targets or saved reports. */
export interface CompareDescription extends SelectionSettings {
  /** The kind of run. */
  kind: "compare";
  /** Two or more targets or saved reports. The first is the baseline. */
  sources: string[];
  /** Live targets run workloads, not cases. */
  perf?: boolean;
  /** The change of a workload's speed that matters, in percent: 5 unless given. */
  threshold?: number;
  /** The most milliseconds of paired rounds for each workload: 30 s, or 90 s among several. */
  budget?: number;
  /** The files or folders that live targets run. */
  suite?: string[];
}

/** Plays generated scripts on private instances, and writes each find as a case. */
export interface ExploreDescription
  extends Omit<SelectionSettings, "filter" | "exclude" | "allowSkips"> {
  /** The kind of run. */
  kind: "explore";
  /** As for `resolveTarget`. With `against`, the one that is taken to be right. */
  target?: string;
  /** The target whose differences from `target` are looked for. */
  against?: string;
  /** The seed of the scripts; by default a random one. */
  seed?: number;
  /** No script is begun after so many milliseconds; a minute by default. */
  duration?: number;
  /** Known finds fail the run too. */
  strict?: boolean;
}

/** Renders a saved report again, or merges the parts of a run. */
export interface ReportDescription extends ReportSettings {
  /** The kind of run. */
  kind: "report";
  /** One report, or every part of a split run. */
  paths: string[];
  /** Known failures and warnings fail the run too. */
  strict?: boolean;
}

/** What both sides of the traffic generator take. These override the file. */
export interface TrafficSettings {
  /** The feed file, in either form. */
  file: string;
  /** A running forwarder's URI, or a target to start. By default, the one that ndn-cxx would find. */
  target?: string;
  /** Where there is no network namespace, lets a forwarder listen on every address. */
  openPorts?: boolean;
  /** Stops after this many Interests. */
  count?: number;
  /** The seed of the random choices. */
  seed?: number;
  /** Refuses a feed file that would else run with a warning. */
  strict?: boolean;
  /** Changes beside those of the file. */
  changes?: ScheduledChange[];
}

/** Sends Interests, and checks every reply. */
export interface TrafficClientDescription extends TrafficSettings {
  /** The kind of run. */
  kind: "traffic-client";
  /** A feed file whose server runs too. By default that of `file`, if the target is started. */
  server?: string;
  /** Interests a second. */
  rate?: number;
  /** Keeps this many Interests pending, in place of a rate. */
  window?: number;
  /** Stops sending after so many milliseconds. */
  duration?: number;
}

/** Registers prefixes, and answers Interests. */
export interface TrafficServerDescription extends TrafficSettings {
  /** The kind of run. */
  kind: "traffic-server";
  /** Milliseconds added to the delay of every pattern. */
  delay?: number;
}

/** Anything that can be run. */
export type RunDescription =
  | ConformanceDescription
  | PerfDescription
  | InteropDescription
  | CompareDescription
  | ExploreDescription
  | ReportDescription
  | TrafficClientDescription
  | TrafficServerDescription;

export type GradingDescription = ConformanceDescription | PerfDescription | InteropDescription;
export type TrafficDescription = TrafficClientDescription | TrafficServerDescription;
