/** Workloads: reading them, and measuring a target with them. @module */
export type { Figures, Procedure, Trial, TrialRunner, WorkloadContext } from "./kind.ts";
export { loadWorkloads, type Threshold, type Workload, workloadFileSchema } from "./load.ts";
export { type PerfOptions, runInterleaved, runWorkloads } from "./run.ts";
export { cachedByWorkloads, workloadsOn } from "./footprint.ts";
export type { PairingOptions } from "./pairing/pair.ts";
