// The notes which say that something other than the target set a workload's rate.

export const GENERATOR_LIMIT =
  "The generator, not the target, was the limit: the target may be faster than this.";
export const LINK_LIMIT = "The delay of the link sets the rate, not the forwarder.";
export const SEARCH_LIMIT = "No rate that was tried lost too much: the limit is higher.";
export const NO_FORWARDER = "No forwarder takes part.";

export const OTHER_LIMITS: readonly string[] = [
  GENERATOR_LIMIT,
  LINK_LIMIT,
  SEARCH_LIMIT,
  NO_FORWARDER,
];
