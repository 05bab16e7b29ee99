/**
 * A small NDN forwarder on Unix and loopback sockets. It follows the packet specification, NDNLPv2
 * and NFD's management protocol, and NFD 24.07 where they leave room.
 *
 * A frame goes from `faces/` (sockets and NDNLPv2) to the pipelines in `forwarding/`, which consult
 * `tables/` and `strategies/`. `management/` is a producer on an internal face.
 *
 * @module
 */
export type { TransportKind } from "../ndn/face/mod.ts";
export { CAPABILITIES } from "./capabilities.ts";
export type { EmbeddedConfig } from "./config.ts";
export { MAIN_MODULE } from "./main.ts";
export { LOG_LEVELS } from "./support/log.ts";
export { type RunningForwarder, startForwarder } from "./start.ts";
