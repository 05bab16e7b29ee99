/** Starting, attaching to, watching and stopping a forwarder. @module */
export { addressOf, localAddressOf } from "./addresses.ts";
export { allEnded } from "./all_ended.ts";
export {
  CAPABILITIES,
  capabilitiesFor,
  SET_UP_CAPABILITIES,
  STRATEGIES,
  TRANSPORTS,
} from "./capabilities.ts";
export { pin, readCores, readSiblings } from "./cores.ts";
export { Guard } from "./guard.ts";
export { DEFAULT_GROUPS, Neighbour, type NeighbourKind } from "./interfaces/neighbour.ts";
export { countOwnDrops, type MachineTime, readMachineTime, stealPercent } from "./machine.ts";
export { explainNoNamespace } from "./namespace_advice.ts";
export {
  isForWantOfNamespace,
  isLoopbackOnly,
  namespacePrefix,
  NON_LOCAL_ADDRESS,
} from "./network.ts";
export { NFD_PRIVILEGES } from "./nfd_config.ts";
export { overrideTarget } from "./override.ts";
export { type Controls, controlsOf, EarlyExit, EXIT_TIMEOUT } from "./private_target.ts";
export { describeExit, within } from "./process.ts";
export { findProgram, readDenoArguments, signalGroup } from "./programs.ts";
export { openSession, tryExchange } from "./ready.ts";
export {
  installTarget,
  isTargetFile,
  needsHostNetwork,
  resolveFileTarget,
  resolveTarget,
} from "./resolve.ts";
export type * from "./target.ts";
export { TargetError } from "./target_error.ts";
export {
  keyToDeclare,
  parseTargetFile,
  type TargetFile,
  targetFileSchema,
  transportsOffered,
} from "./target_file.ts";
export { listProcesses, readThreadTimes, type ThreadTimes } from "./threads.ts";
