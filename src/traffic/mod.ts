/** The load generator: patterns, pacing and counters. @module */
export { LatencyHistogram, type LatencySummary } from "./client/latency.ts";
export { type ClientFigures, type ClientOutcome, sentLate } from "./client/tally.ts";
export { ClientCounts, nackedOf, ServerCounts } from "./counts.ts";
export { collectAll, collectPacketsEarly } from "./engine/heap.ts";
export type { TrafficEvent, TrafficEventDetail, TrafficObserver } from "./events.ts";
export { type GeneratorOptions, TrafficGenerator } from "./generator.ts";
export { LIMITS } from "./limits.ts";
export { freshSeed, seededOctets } from "./load/random.ts";
export type * from "./model.ts";
export type { Progress, ServerOutcome } from "./progress.ts";
export type { IntervalFigures, TrafficSample } from "./sample.ts";
export { TrafficError, type TrafficErrorCode } from "./traffic_error.ts";
export type { TrafficFileOptions } from "./files/access.ts";
export { discoverForwarder, type Environment } from "./files/discovery.ts";
export { parseTrafficFile, readTrafficFile } from "./files/read.ts";
export type { ScheduledChange, TrafficFile } from "./files/values.ts";
export { loadChangeSchema, trafficFileSchema } from "./files/yaml_schema.ts";
