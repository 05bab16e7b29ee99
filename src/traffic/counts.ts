/**
 * What became of a client's Interests, and what else arrived. Each Interest in `sent` is in exactly
 * one of the counts from `answered` to `abandoned`.
 */
export class ClientCounts {
  /** Interests sent. */
  sent: number = 0;
  /** Answered in time by Data that passed every check. */
  answered: number = 0;
  /** Answered by Data with other Content than expected. */
  wrongContent: number = 0;
  /** Answered by Data whose signature does not hold. */
  badSignature: number = 0;
  /** Nacked with the reason Congestion. */
  nackedCongestion: number = 0;
  /** Nacked with the reason Duplicate. */
  nackedDuplicate: number = 0;
  /** Nacked with the reason NoRoute. */
  nackedNoRoute: number = 0;
  /** Nacked with no reason, or an unknown one. */
  nackedNone: number = 0;
  /** Not answered within their lifetime. */
  timedOut: number = 0;
  /** Still pending when the run was cut short. */
  abandoned: number = 0;
  /** Interests that fell due but could not be sent, because too many were waiting. */
  unsent: number = 0;
  /** Of `answered`, those whose Data was made for another Interest. */
  cached: number = 0;
  /** Of `answered`, those whose Data does not say which Interest it was made for. */
  cacheUnknown: number = 0;
  /** Octets of Content in `answered`. */
  contentBytes: number = 0;
  /** Replies to an Interest that had timed out. */
  late: number = 0;
  /** Replies to an Interest that the reply to another of the same name had settled. No fault. */
  redundant: number = 0;
  /** Replies for a name beyond the number of Interests for it. */
  duplicate: number = 0;
  /** Packets that nothing asked for. */
  unsolicited: number = 0;
  /** Frames that could not be decoded. */
  malformed: number = 0;
}

/** What a server did. Each Interest in `received` is in one count from `answered` to `dropped`. */
export class ServerCounts {
  /** Interests that matched a pattern. */
  received: number = 0;
  /** Answered with Data. */
  answered: number = 0;
  /** Answered with a Nack. */
  nacked: number = 0;
  /** Left unanswered, as the pattern asks. */
  silenced: number = 0;
  /** Left unanswered because the signature does not hold. */
  badSignature: number = 0;
  /** Left unanswered: the Data would be too large, too many were delayed, or the server stopped. */
  dropped: number = 0;
  /** Of `dropped`, those whose Data would be too large. */
  oversized: number = 0;
  /** Of `answered`, those that lack CanBePrefix, though the Data's name is longer than theirs. */
  unmatchable: number = 0;
  /** Packets that are not Interests under the prefix of a pattern. */
  unsolicited: number = 0;
  /** Frames that could not be decoded. */
  malformed: number = 0;
}

/** Adds each count of the parts to `total`. */
export function addCounts<Counts extends Record<keyof Counts, number>>(
  total: Counts,
  parts: readonly Counts[],
): Counts {
  for (const key of Object.keys(total) as (keyof Counts)[]) {
    total[key] = parts.reduce<number>((sum, part) => sum + part[key], total[key]) as never;
  }
  return total;
}

/** The Interests that were Nacked, for any reason. */
export function nackedOf(counts: ClientCounts): number {
  return counts.nackedCongestion + counts.nackedDuplicate + counts.nackedNoRoute +
    counts.nackedNone;
}
