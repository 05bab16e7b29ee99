// What no forwarder may do is neither a race nor a random choice, so it counts without repeating.
import { reservedWordOf, type Result } from "../reports/mod.ts";
import type { Recording } from "../scenarios/mod.ts";

type Evidence = NonNullable<NonNullable<Recording["end"]>["fault"]>;

/** Data at a face that did not ask for it. No delay of a packet can make it look so. */
export const EXTRA_DATA = "extra data";
/** Among thousands of plays, a busy machine can cause these more than once. */
const MAY_BE_SLOWNESS: readonly string[] = ["stall", "lost probe"];

const SURVIVAL = {
  id: "explore/survives-the-run",
  says: "The forwarder keeps running while scripts are played.",
};
const CONDUCT = {
  id: "explore/shows-no-fault",
  says: "In no script does the forwarder do what is wrong at any level.",
};

/** How often a fault was seen, and how it looked the first time. */
interface Tally {
  readonly symptom: string;
  readonly evidence: Evidence;
  count: number;
}

/** As for a case: one sighting is an error, and a second, or a crash, a failure. */
function isConfirmed({ symptom, count }: Tally): boolean {
  return symptom === "crash" || count >= 2 && !MAY_BE_SLOWNESS.includes(symptom);
}

function resultOf(about: typeof SURVIVAL, tallies: readonly Tally[]): Result {
  const confirmed = tallies.find(isConfirmed);
  const { evidence, count } = confirmed ?? tallies[0]!;
  const times = count === 1 ? "once" : `${count} times`;
  return {
    ...about,
    verdict: confirmed ? "fail" : "error",
    level: "must",
    wholeRun: true,
    ...evidence,
    reason:
      `${evidence.reason} It was seen ${times}, and no single script could be shown to cause it.`,
    symptoms: tallies.map(({ symptom }) => symptom).sort(),
    intermittent: true,
  };
}

/** The faults of the subject in all plays, those of replays included. */
export class FaultLog {
  /** The symptoms that the reference has shown. */
  readonly ofReference = new Set<string>();
  readonly #tallies = new Map<string, Tally>();

  note(symptom: string, evidence: Evidence): void {
    const tally = this.#tallies.get(symptom) ?? { symptom, evidence, count: 0 };
    this.#tallies.set(symptom, tally);
    tally.count++;
  }

  /** A fault that the reference shows in the same play is no difference. */
  notePlay({ end }: Recording, reference?: Recording): void {
    const shared = reference?.end?.fault && reference.end.symptom;
    if (shared) this.ofReference.add(shared);
    if (end?.fault && end.symptom !== shared) this.note(end.symptom, end.fault);
  }

  /** Notes what the case runner saw of the subject. */
  noteResult({ symptoms = [], reason, expected, actual, packets, log }: Result): void {
    for (const symptom of symptoms.flatMap((one) => reservedWordOf(one) ?? [])) {
      if (symptom !== "not judged") this.note(symptom, { reason, expected, actual, packets, log });
    }
  }

  /** Results for the faults that no find shows. A crash is none if the reference ever crashed. */
  unexplained(found: readonly string[]): Result[] {
    const left = [...this.#tallies.values()].filter(({ symptom }) =>
      !found.includes(symptom) && !(symptom === "crash" && this.ofReference.has(symptom))
    );
    const aboutOf = ({ symptom }: Tally): typeof SURVIVAL =>
      symptom === "crash" || symptom === "hang" ? SURVIVAL : CONDUCT;
    return [...Map.groupBy(left, aboutOf)].map(([about, tallies]) => resultOf(about, tallies));
  }
}
