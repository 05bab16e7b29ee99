/**
 * The NFD management protocol: its structures in both directions, command Interests and a client.
 *
 * @module
 */

export { type ClientOptions, ManagementClient } from "./client.ts";
export type { Codec, Field, MgmtDecodeOptions, NestedField, ScalarField } from "./codec.ts";
export * from "./codecs.ts";
export {
  type CommandOptions,
  type CommandParameters,
  LOCALHOP_PREFIX,
  LOCALHOST_PREFIX,
  makeCommandInterest,
} from "./command.ts";
export type { DatasetOptions } from "./dataset_fetcher.ts";
export { type Dataset, type DatasetEntries, type DatasetName, DATASETS } from "./datasets.ts";
export { ManagementError } from "./error.ts";
export type { FaceEvent } from "./notifications.ts";
export * from "./numbers.ts";
export * from "./provisioner.ts";
export type { RegisteredRoute, RouteOptions } from "./routes.ts";
export type * from "./structures.ts";
