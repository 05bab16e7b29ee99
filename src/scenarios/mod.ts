/** Live cases: reading them from YAML, and running them against a forwarder. @module */
export type { Case } from "./case.ts";
export { Recorder, type Recording } from "./record/recorder.ts";
export type { StatedFields, StatedValue } from "./record/stated.ts";
export { probeCapabilities, PROBED } from "./capability_probes.ts";
export { type Reach, reachOf } from "./unlocks.ts";
export { newScopeId } from "./packets/scope.ts";
export { loadCases, parseCases } from "./load.ts";
export {
  cachedData,
  type CacheUse,
  type Grading,
  isTopology,
  needsOf,
  runCases,
  type RunOptions,
} from "./run.ts";
export type { Relay, TracedFrame } from "./fixture/trace.ts";
