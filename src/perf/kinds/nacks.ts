// For workloads in which an exchange is an Interest and its Nack.
import type { NackReasonName } from "../../ndn/lp/mod.ts";
import { type ClientCounts, type ClientOutcome, nackedOf } from "../../traffic/mod.ts";

/** The replies that were not the producer's Nack, if there were any. */
export function wrongRepliesOf(counts: ClientCounts, reason: NackReasonName): string | undefined {
  const otherNacks = nackedOf(counts) - counts[`nacked${reason}`];
  const faults = [
    otherNacks > 0 && `${otherNacks} with another reason`,
    counts.answered > 0 && `${counts.answered} as Data`,
  ].filter(Boolean);
  if (faults.length === 0) return undefined;
  return `Nacks with the reason ${reason} came back changed: ${faults.join(", ")}`;
}

/** The outcome with these Nacks as its answers, so that rates, loss and stalls go by them. */
export function countNacksAsAnswers(outcome: ClientOutcome, reason: NackReasonName): ClientOutcome {
  const { total } = outcome;
  const counts = { ...total.counts, answered: total.counts[`nacked${reason}`] };
  return { ...outcome, total: { ...total, counts } };
}
