/** Finds the packets in text, octets and captures, takes them apart and checks them. @module */
export type { InterestCounts } from "./capture/exchanges.ts";
export { CaptureFile, isCaptureFile } from "./capture/file.ts";
export { type ListEntry, type Omission, OMISSIONS } from "./capture/flow.ts";
export {
  internetChecksum,
  type IpPayload,
  IpProtocol,
  IpReader,
  udpPayloadOf,
} from "./capture/ip.ts";
export { type Captured, uncut } from "./capture/octets.ts";
export { type CaptureOptions, CaptureReader } from "./capture/reader.ts";
export { type Inspection } from "./inspect.ts";
export { isWholeElement, readRuns } from "./runs.ts";
export { parseOctets } from "./text/parse.ts";
export { buildTree, type TreeNode } from "./tree.ts";
