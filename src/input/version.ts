/** A release's numbers, and the fewest and most commits that may have been made since it. */
export interface Version {
  release: number[];
  commits: readonly [fewest: number, most: number];
}

const FORM = /^(?:[a-z][a-z-]*[- ])?v?(\d+(?:\.\d+)+)(?:-(\d+)(?:-g[\da-f]+|$))?(.*)$/is;
/** Go's name for an untagged commit ends in its time and hash. */
const PSEUDO_VERSION = /^-(.*\.)?\d{14}-[\da-f]{12}/;
const PRE_RELEASE = /^([-.~]?(alpha|beta|pre|rc)|\.?(a|b|dev)\d)/i;
/** A build that is no release, and that may lie on either side of the one it names. */
const SNAPSHOT = /^(~git|-(dev|snapshot))/i;
/** Commits or edits on top of the version, whose number is not stated. */
const UNCOUNTED = /git|commit|dirty|modified|[-+.]g?[\da-f]{7}/i;

/**
 * Reads `24.07`, `v1.5.3`, `24.07-31-gfe044ce3` as `git describe` writes it, the `24.07+git.HASH` and
 * `22.12-commit-HASH` of a shallow clone, Go's pseudo-versions, and pre-releases. Any other suffix,
 * such as a distribution's `-1ppa1~jammy`, is no part of the version.
 */
export function parseVersion(stated: string): Version | undefined {
  const [, numbers, count = "0", suffix = ""] = FORM.exec(stated.trim()) ?? [];
  if (numbers === undefined) return undefined;
  const release = numbers.split(".").map(Number);
  const pseudo = PSEUDO_VERSION.exec(suffix);
  // Go found no tag at all.
  if (pseudo && pseudo[1] === undefined) return undefined;
  // v1.5.4-0.TIME-HASH is a commit after v1.5.3.
  if (pseudo?.[1] === "0.") {
    return { release: release.with(-1, release.at(-1)! - 1), commits: [1, Infinity] };
  }
  if (PRE_RELEASE.test(suffix)) return { release, commits: [-Infinity, -1] };
  if (SNAPSHOT.test(suffix)) return { release, commits: [-Infinity, Infinity] };
  return { release, commits: [+count, UNCOUNTED.test(suffix) ? Infinity : +count] };
}

function compareReleases(first: Version, second: Version): number {
  for (let index = 0; index < Math.max(first.release.length, second.release.length); index++) {
    const difference = (first.release[index] ?? 0) - (second.release[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Whether a version is certainly earlier than another. */
export function isBefore(version: Version, limit: Version): boolean {
  return (compareReleases(version, limit) || version.commits[1] - limit.commits[0]) < 0;
}

/** Whether a version is certainly no earlier than another. */
export function isAtLeast(version: Version, limit: Version): boolean {
  return (compareReleases(version, limit) || version.commits[0] - limit.commits[1]) >= 0;
}
