// Sums up the list of a capture.
import {
  type InterestCounts,
  type ListEntry,
  type Omission,
  OMISSIONS,
} from "../../dissect/mod.ts";
import { MAX_PACKET_SIZE } from "../../ndn/packet/mod.ts";
import { counted } from "../../reports/mod.ts";
import { LatencyHistogram } from "../../traffic/mod.ts";

/** What only a capture shows. */
export interface CaptureTotals {
  frames: number;
  duration: number;
  interests: InterestCounts;
}

interface Tally {
  count: number;
  firstFrame: number;
}

/** A histogram takes whole numbers, and a lifetime can be of any length. */
const LONGEST_ROUND_TRIP = 2 ** 40;

/** What is not known to be NDN. */
const FOREIGN: readonly Omission[] = ["not-ndn", "link-type"];
/** Any capture may begin and end inside a packet. */
const EDGES: readonly Omission[] = ["mid-stream", "unfinished"];
/** These say nothing of the Interests and Data on a link. */
const LINK_KINDS: readonly (string | undefined)[] = ["fragment", "IDLE packet"];

function tally<Key extends string>(
  tallies: Partial<Record<Key, Tally>>,
  key: Key,
  firstFrame: number,
): void {
  (tallies[key] ??= { count: 0, firstFrame }).count++;
}

function sum(counts: readonly number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

function section(title: string, tallies: [string, Tally][], unit: string): string[] {
  if (tallies.length === 0) return [];
  const rows = tallies.sort(([, a], [, b]) => b.count - a.count).map(([label, tally]) =>
    `${String(tally.count).padStart(8)}  ${label} (first in ${unit} ${tally.firstFrame})`
  );
  return [title, ...rows];
}

export class ListSummary {
  readonly #kinds: Record<string, number> = {};
  readonly #invalid: Record<string, Tally> = {};
  readonly #unchecked: Partial<Record<Omission, Tally>> = {};
  readonly #notes: Record<string, Tally> = {};
  readonly #signatures = { verified: 0, failed: 0 };
  readonly #roundTrips = new LatencyHistogram("dense");
  /** Those of whole packets, and those of NDN traffic that went unchecked. */
  readonly #octets = { checked: 0, missed: 0 };

  constructor(private readonly verifies: boolean) {}

  get #invalidCount(): number {
    return sum(Object.values(this.#invalid).map(({ count }) => count));
  }

  get checked(): number {
    return sum(Object.values(this.#kinds)) + this.#invalidCount;
  }

  get hasFailure(): boolean {
    const { verified, failed } = this.#signatures;
    return this.#invalidCount > 0 || failed > 0 ||
      this.verifies && verified === 0 && this.checked > 0;
  }

  /** Whether there is NDN traffic, and too little of it was checked to call it valid. */
  get isInconclusive(): boolean {
    const { checked, missed } = this.#octets;
    const causes = Object.keys(this.#unchecked) as Omission[];
    return causes.includes("lp-mismatch") ||
      causes.some((cause) => !FOREIGN.includes(cause)) && (checked === 0 || missed > checked);
  }

  /** Why there was nothing to check. */
  get emptiness(): string {
    const causes = Object.keys(this.#unchecked).map((cause) => OMISSIONS[cause as Omission]);
    return causes.length > 0
      ? `there is no NDN packet to check: ${causes.join("; ")}`
      : "there is no NDN packet in it; name an unusual port with --port";
  }

  add({ at: { frame }, inspection, unchecked, roundTrips }: ListEntry): void {
    for (const time of roundTrips ?? []) {
      this.#roundTrips.record(Math.min(LONGEST_ROUND_TRIP, Math.round(time * 1000)), 1);
    }
    if (unchecked) {
      const { cause, size = 0 } = unchecked;
      tally(this.#unchecked, cause, frame);
      const excused = FOREIGN.includes(cause) ? size : EDGES.includes(cause) ? MAX_PACKET_SIZE : 0;
      this.#octets.missed += Math.max(0, size - excused);
    }
    if (!inspection) return;
    const { kind, error, notes, signature, size } = inspection;
    if (!LINK_KINDS.includes(kind)) this.#octets.checked += size;
    if (error) tally(this.#invalid, error.code, frame);
    else this.#kinds[kind!] = (this.#kinds[kind!] ?? 0) + 1;
    for (const note of notes) tally(this.#notes, note, frame);
    if (signature) this.#signatures[signature.verified ? "verified" : "failed"]++;
  }

  /** The members that end the JSON of a list. Times are in milliseconds. */
  describe(totals?: CaptureTotals): object {
    const latency = this.#roundTrips.summarize();
    const roundTrip = totals && latency &&
      Object.fromEntries(Object.entries(latency).map(([key, time]) => [key, time / 1000]));
    const isJudged = this.checked > 0 && !this.isInconclusive;
    return {
      valid: this.#invalidCount > 0 ? false : isJudged || undefined,
      summary: {
        ...totals,
        kinds: this.#kinds,
        roundTrip,
        invalid: this.#invalid,
        unchecked: this.#unchecked,
        notes: this.#notes,
        signatures: this.verifies ? this.#signatures : undefined,
      },
    };
  }

  render(totals?: CaptureTotals): string[] {
    const kinds = Object.entries(this.#kinds).map(([kind, count]) =>
      counted(count, kind, kind === "Data" ? kind : undefined)
    );
    const source = totals
      ? ` in ${counted(totals.frames, "frame")} over ${(totals.duration / 1000).toFixed(3)} s`
      : "";
    const unit = totals ? "frame" : "part";
    const { verified, failed } = this.#signatures;
    const signatures = verified + failed > 0
      ? `${verified} hold, ${failed} do not`
      : "no whole packet is signed, so --verify fails";
    const unchecked = Object.entries(this.#unchecked)
      .map(([cause, tally]): [string, Tally] => [OMISSIONS[cause as Omission], tally]);
    const invalid = this.#invalidCount > 0 ? [`${this.#invalidCount} invalid`] : [];
    const all = [...kinds, ...invalid].join(", ");
    const verdict = invalid.length > 0
      ? ""
      : this.isInconclusive
      ? " Too little could be checked to say."
      : this.checked === 0
      ? ""
      : unchecked.length > 0
      ? " All that could be checked are valid."
      : " All valid.";
    return [
      `${counted(this.checked, "packet")}${source}${all && `: ${all}`}.${verdict}`,
      ...totals && this.#kinds.Interest ? this.#renderExchanges(totals.interests) : [],
      ...this.verifies ? [`Signatures: ${signatures}.`] : [],
      ...section("Invalid, by rule:", Object.entries(this.#invalid), unit),
      ...section("Not checked:", unchecked, unit),
      ...section("Notes:", Object.entries(this.#notes), unit),
    ];
  }

  #renderExchanges(counts: InterestCounts): string[] {
    const { answered, nacked, unanswered, pendingAtEnd, answerMayBeMissing } = counts;
    const doubts = [
      ...pendingAtEnd > 0 ? [`${pendingAtEnd} still pending at the end`] : [],
      ...answerMayBeMissing > 0 ? [`${answerMayBeMissing} where the capture has gaps`] : [],
    ];
    const latency = this.#roundTrips.summarize();
    const times = latency && (["min", "p50", "p90", "p99", "max"] as const)
      .map((key) => `${key} ${(latency[key] / 1000).toFixed(3)}`);
    return [
      `Interests: ${answered} answered, ${nacked} Nacked, ${unanswered} unanswered` +
      (doubts.length > 0 ? ` (${doubts.join(", ")}).` : "."),
      ...times ? [`Round trip in ms: ${times.join(", ")}.`] : [],
    ];
  }
}
