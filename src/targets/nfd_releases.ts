// What NFD's earlier releases lack.
import { isBefore, parseVersion } from "../input/mod.ts";
import { CAPABILITIES, type CapabilitySet } from "./capabilities.ts";

/** The first with signed Interests of packet format 0.3, which every command of ours is. */
const OLDEST_RELEASE = "0.7.1";

/**
 * The first version with each, as `git describe` writes it. For what came with ndn-cxx, it is the
 * first that cannot be built without.
 */
const SINCE: Readonly<Record<string, string>> = {
  "multicast-waits": "0.7.1-10",
  "config:udpMtu": "0.7.1-11",
  "config:defaultHopLimit": "0.7.1-30",
  "asf-max-timeouts": "0.7.1-36",
  "typed-conventions": "0.7.1-42",
  "forwarding-hint": "0.7.1-42",
  "local-fields": "0.7.1-42",
  "prefix-announcement": "0.7.1-42",
  "suppression-parameters": "22.02-4",
  "asf-measurements-lifetime": "24.07-1",
  "rib-announce": "24.07-8",
};

/** What earlier builds have in another form. */
const FORMERLY: Readonly<Record<string, string>> = {
  "multicast-waits": "it answers with a Nack",
  "asf-max-timeouts": "it is called n-silent-timeouts",
  "typed-conventions": "they have markers",
  "forwarding-hint": "a hint holds delegations",
  "local-fields": "IncomingFaceId has TLV-TYPE 817",
  "prefix-announcement": "their names follow earlier conventions",
};

function isCertainlyBefore(stated: string | undefined, limit: string): boolean {
  const version = parseVersion(stated ?? "");
  // NFD went from 0.7.1 to 22.02, so a number between them is a fork's own, and says nothing.
  const [major = 0] = version?.release ?? [];
  if (major > 0 && major < 22) return false;
  return version !== undefined && isBefore(version, parseVersion(limit)!);
}

/** Why an NFD of this version cannot be graded. */
export function whyTooOld(version: string | undefined): string | undefined {
  if (!isCertainlyBefore(version, OLDEST_RELEASE)) return undefined;
  return `NFD ${version} is too old; the oldest release that ndnspec can grade is ${OLDEST_RELEASE}`;
}

/** Whether NFD got a capability only after this version. */
export function cameLater(capability: string, version: string | undefined): boolean {
  return Object.hasOwn(SINCE, capability) && isCertainlyBefore(version, SINCE[capability]!);
}

/**
 * Takes away what came after this version. It goes by the version alone, never by what the build
 * accepts, so that a later build which loses one of them fails its cases.
 */
export function denyLaterFeatures(capabilities: CapabilitySet, version: string | undefined): void {
  for (const [capability, since] of Object.entries(SINCE)) {
    if (!cameLater(capability, version)) continue;
    const release = since.replace(/-\d+$/, "");
    const former = FORMERLY[capability] ? `; until then ${FORMERLY[capability]}` : "";
    const reason = `NFD has ${CAPABILITIES[capability]} only after ${release}${former}`;
    capabilities.deny([capability], reason);
  }
}
