/** The load generator: patterns, pacing and counters. @module */
export type { LatencySummary } from "./client/latency.ts";
export { type ClientFigures, type ClientOutcome, sentLate } from "./client/tally.ts";
export { ClientCounts, nackedOf, ServerCounts } from "./counts.ts";
export { collectAll, collectPacketsEarly } from "./engine/heap.ts";
export type { Happening, Observer, TrafficEvent } from "./events.ts";
export {
  type OpenOptions,
  type Progress,
  type ServerOutcome,
  TrafficGenerator,
} from "./generator.ts";
export { LIMITS } from "./limits.ts";
export { freshSeed, seededOctets } from "./load/random.ts";
export type * from "./model.ts";
export { TrafficError } from "./traffic_error.ts";
export { discoverForwarder, type Environment } from "./files/discovery.ts";
export { readTrafficFile } from "./files/read.ts";
export type { TrafficFile } from "./files/values.ts";
export { trafficFileSchema } from "./files/yaml_schema.ts";
