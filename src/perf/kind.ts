import type { z } from "../input/mod.ts";
import type { Result } from "../reports/mod.ts";
import type { ForwarderConfig, Instance, Target } from "../targets/mod.ts";

/** Named measurements. A key ends in its unit: Us, Ms, Percent, PerSecond or Bytes. */
export type Figures = Record<string, number>;

/** What one trial measured. */
export interface Trial {
  /** The measurements. */
  figures: Figures;
  /** The figures at each of several offered rates. */
  curve?: Figures[];
  /** What a reader must know about the figures. A note that most trials have is reported. */
  notes?: string[];
  /** Notes that are reported even if a single trial has them. */
  alerts?: string[];
  /** The measurements that were thrown away and made again. */
  discarded?: Result["discarded"];
  /** Set when Interests were lost, and neither a busy machine nor the generator explains it. */
  hasLost?: boolean;
  /** What the target did wrong. It fails the workload. */
  failure?: string;
  /** A stable short text for the kind of that failure, such as `hang`. */
  symptom?: string;
}

/** What a workload runs on. */
export interface WorkloadContext {
  /** What the forwarder can do. */
  readonly target?: Target;
  /** The forwarder; absent when the workload needs none. */
  instance: Instance | undefined;
  /** A name prefix, as a URI, that no other run uses. */
  prefix: string;
  /** Aborts when the run is interrupted or the forwarder has died. */
  signal: AbortSignal;
}

/** A short run of a workload's traffic. It is at full load unless it has a rate. */
export interface SliceLoad {
  /** Interests a second. */
  rate?: number;
  /** The number of Interests. */
  count?: number;
  /** Milliseconds of sending. */
  duration?: number;
}

/** What a slice measured. */
export interface Slice extends Pick<Trial, "failure" | "symptom"> {
  /** Interests that fell due. */
  offered: number;
  /** Those that got the reply that the workload expects. */
  exchanges: number;
  /** Milliseconds up to the last reply. */
  activeMs: number;
  /** The share of that time, from 0 to 1, for which the generator was at work. */
  generatorBusy: number;
  /** The most microseconds by which an Interest left late, with nothing holding it back. */
  ownLagUs: number;
  /** Percentiles in microseconds. Absent when nothing was answered. */
  latency?: { p50: number; p99: number };
}

/** Runs the slices by which a comparison pairs a workload's targets. */
export interface SliceRunner {
  /** The Interests that are pending at full load. */
  window: number;
  /** The rate that the workload sets, if it does. */
  rate?: number;
  /** Whether its trials may overload the forwarder, whose peak memory is then a matter of chance. */
  overloads?: boolean;
  /** Runs one slice, and waits until all its Interests are settled. */
  run(load: SliceLoad): Promise<Slice>;
}

/** A workload that is set up and warm. */
export interface TrialRunner {
  /** Measures once. It must send nothing between trials, while another target is measured. */
  trial(): Promise<Trial>;
  /** Removes all that the workload put on the forwarder. */
  close(): Promise<void>;
}

/** A workload whose speed can be measured in slices too, and not only in whole trials. */
export interface SlicedRunner extends TrialRunner {
  slices?: SliceRunner;
}

/** A workload's settings, bound to the code that runs them. */
export interface Procedure {
  /** The capabilities that the target must have; undefined when no forwarder is used. */
  needs: string[] | undefined;
  /** The settings for a private forwarder. */
  config?(target: Target): ForwarderConfig;
  /** Where the target makes the run differ from what the workload's file says. */
  notes?(target: Target): string[];
  /** The most octets in a Data, and the most Data. Without a number, a faster target gets more. */
  data?: { octets: number; packets?: number; packetsPerTrial?: number };
  /** Sets the workload up, and warms it up. It leaves nothing behind when it rejects. */
  open(context: WorkloadContext): Promise<TrialRunner>;
}

/** A value of a workload's `kind` key. */
export interface WorkloadKind<Shape extends z.ZodRawShape = z.ZodRawShape> {
  /** The keys that this kind adds to those of every workload. */
  keys: Shape;
  /** The figures that a threshold may name. */
  metrics: readonly string[];
  /** Checks how the values fit together. `refuse` throws an error that points to a key. */
  prepare(
    settings: z.output<z.ZodObject<Shape>>,
    refuse: (key: string, cause: string) => never,
  ): Procedure;
}
