// What a run tells as it goes. Every event is plain data, and survives JSON.
import type { AnyReport, Result } from "../reports/mod.ts";
import type { ClientOutcome, LoadChange, ServerOutcome, TrafficSample } from "../traffic/mod.ts";
import type { RunDescription } from "./description.ts";

/** A forwarder or a saved report that takes part in a run. */
export interface Participant {
  /** As it was given, or the default. */
  spec: string;
  /** Its name in the report. */
  name?: string;
  /** Its version, where that is known before the run. */
  version?: string;
  /** Whether the run starts it. */
  isPrivate?: boolean;
}

/** The input is checked, and the work begins. */
export interface StartEvent {
  /** The type of event. */
  type: "start";
  /** The kind of run. */
  kind: RunDescription["kind"];
  /** One, or each side of a comparison. */
  targets: Participant[];
  /** How many cases or workloads were selected. */
  total?: number;
  /** Each traffic pattern in one line, in the order of a snapshot's figures. */
  patterns?: string[];
  /** The seed of the traffic or the exploration. */
  seed?: number;
  /** What `Run.change` accepts. */
  changeable?: (keyof LoadChange)[];
}

/** Something that the user should read. */
export interface NoticeEvent {
  /** The type of event. */
  type: "notice";
  /** A warning is about the input. */
  level: "info" | "warning";
  /** One line. */
  text: string;
}

/** How far a run has come. A comparison counts again for each target and each rerun. */
export interface RunProgressEvent {
  /** The type of event. */
  type: "progress";
  /** The cases or workloads that have ended. */
  done: number;
  /** How many there are. */
  total: number;
  /** The one at hand. */
  text: string;
}

/** A case or a workload has been judged. The report has the last word on it. */
export interface ResultEvent {
  /** The type of event. */
  type: "result";
  /** The id of the result. */
  id: string;
  /** The result. */
  result: Result;
  /** In a comparison, the index of its target. */
  run?: number;
}

/** The figures of the last second of traffic. */
export interface SnapshotEvent extends TrafficSample {
  /** The type of event. */
  type: "snapshot";
  /** Milliseconds from the start of the traffic to the end of this interval. */
  elapsedMs: number;
}

/** The load has been changed. */
export interface ChangeEvent {
  /** The type of event. */
  type: "change";
  /** Milliseconds from the start of the traffic. */
  elapsedMs: number;
  /** What was changed. */
  change: LoadChange;
  /** Whether the file or the description set it beforehand. */
  isScheduled: boolean;
}

/** The closing figures of traffic, as `--json` writes them. */
export interface TrafficReport {
  /** The version of this format. */
  format: 1;
  /** The seed of the random choices. */
  seed: number;
  /** What the client measured. */
  client?: ClientOutcome;
  /** What the server counted. */
  server?: ServerOutcome;
  /** What was seen of why Interests got no Data, a sentence each. */
  explanations?: string[];
  /** What ended the run early, other than its signal. */
  fault?: string;
  /** Set when it was called off before its count or its duration, or before it began. */
  incomplete?: boolean;
}

/** The last event. */
export interface EndEvent {
  /** The type of event. */
  type: "end";
  /** Whether the run was complete, and all that it judged held. */
  success: boolean;
  /** Only the report of traffic has no `kind`. */
  report: AnyReport | TrafficReport;
  /** Where the report was written. */
  folder?: string;
}

/** An event, before it is given its time. */
export type UntimedEvent =
  | StartEvent
  | NoticeEvent
  | RunProgressEvent
  | ResultEvent
  | SnapshotEvent
  | ChangeEvent
  | EndEvent;

/** An event, with its `time` in milliseconds since 1970. */
export type RunEvent = UntimedEvent & { time: number };
