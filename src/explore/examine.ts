// From a departure in one script to a short case that the case runner confirms, or to nothing.
import { InputError } from "../input/mod.ts";
import type { Result } from "../reports/mod.ts";
import { newScopeId, parseCases, Recorder, type Recording, runCases } from "../scenarios/mod.ts";
import { allEnded, type Target } from "../targets/mod.ts";
import { type Departure, departures, earliest } from "./difference.ts";
import { EXTRA_DATA, FaultLog } from "./faults.ts";
import { soundRecording } from "./invariants.ts";
import { caseOf, countEvents, type ScriptPlan } from "./plan.ts";
import type { WrittenCase } from "./write_case.ts";

/** A choice between two passes for a difference in this many plays once in 65,000 times. */
const REPEATS = 8;
/** A crash or a hang is no choice, and is slow to see. */
const REPEATS_OF_END = 2;
const RUNNER_REPEATS = 2;
/** Longer scripts are shrunk by the faster kind of play. */
const LONGEST_STEPWISE = 6;

/** What one play of a script on each target showed. */
export interface Play {
  readonly plan: ScriptPlan;
  readonly expected: Recording;
  readonly departures: readonly Departure[];
  /** The events that were played and judged. */
  readonly events: number;
}

/** A play that ends with one departure. */
export interface Sighting extends Pick<Play, "plan" | "expected"> {
  readonly departure: Departure;
}

/** Plays scripts on a subject, and holds it to a reference, or else to the invariants. */
export class Examiner implements AsyncDisposable {
  /** The events sent to any forwarder, those of replays included. */
  played = 0;
  readonly #recorders: Recorder[];

  constructor(
    private readonly subject: Target,
    private readonly reference: Target | undefined,
    private readonly signal: AbortSignal,
    private readonly faults: FaultLog = new FaultLog(),
  ) {
    this.#recorders = [subject, ...reference ? [reference] : []]
      .map((target) => new Recorder(target, signal));
  }

  async play(plan: ScriptPlan, isStepwise: boolean): Promise<Play> {
    const stated = caseOf(plan);
    // The invariants need the order of events, and so does the return of a forwarder's PitTokens.
    isStepwise ||= [this.subject, this.reference].some((one) => !one || one.lacks("nfd-behaviour"));
    // Which of two Data of one name a cache serves depends on their digests, and so on the prefix.
    const scopeId = newScopeId();
    const runs = this.#recorders.map((recorder) => recorder.record(stated, isStepwise, scopeId));
    const recordings = await allEnded(runs);
    this.faults.notePlay(recordings[0]!, recordings[1]);
    const counts = recordings.map(({ steps }) => countEvents(plan.actions.slice(0, steps.length)));
    for (const count of counts) this.played += count;
    const [actual, expected = soundRecording(plan, actual)] = recordings as [Recording, Recording?];
    const found = departures(plan, expected, actual);
    const unasked = !this.reference && found.find(({ signature }) => signature === EXTRA_DATA);
    if (unasked) {
      const { subject, step } = unasked;
      const stating = ({ steps }: Recording): string =>
        `${subject} gets ${JSON.stringify(steps[step]![subject])}`;
      const reason = "Data went to a face that was not waiting for it.";
      this.faults.note(EXTRA_DATA, {
        reason,
        expected: stating(expected),
        actual: stating(actual),
      });
    }
    return { plan, expected, departures: found, events: Math.min(...counts) };
  }

  /** Whether every target takes this strategy. */
  async accepts(strategy: string): Promise<boolean> {
    const stated = { strategies: { "/": strategy }, steps: [{ wait: "1ms" }] };
    const recordings = await allEnded(this.#recorders.map((one) => one.record(stated, false)));
    this.faults.notePlay(recordings[0]!, recordings[1]);
    return recordings.every(({ end }) => !end);
  }

  /** Plays a script, and cuts it off after the first departure of this signature. */
  async sight(
    plan: ScriptPlan,
    signature: string,
    isStepwise: boolean = true,
  ): Promise<Sighting | undefined> {
    try {
      const { expected, departures } = await this.play(plan, isStepwise);
      const departure = earliest(departures).find((one) => one.signature === signature);
      if (!departure) return undefined;
      const actions = plan.actions.slice(0, departure.step + 1);
      return { plan: { ...plan, actions }, expected, departure };
    } catch (error) {
      // Shrinking may take away what a later step relies on.
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  /** The script up to the departure, if two plays show it. It need not be the same in both. */
  async stillShows(plan: ScriptPlan, signature: string): Promise<ScriptPlan | undefined> {
    const isStepwise = plan.actions.length <= LONGEST_STEPWISE;
    const first = await this.sight(plan, signature, isStepwise);
    return first && (await this.sight(first.plan, signature, isStepwise))?.plan;
  }

  /** The sighting, if each of some plays shows it alike. */
  async repeated(
    plan: ScriptPlan,
    signature: string,
    times?: number,
  ): Promise<Sighting | undefined> {
    const first = await this.sight(plan, signature);
    if (!first) return undefined;
    const shown = ({ departure, expected }: Sighting): string =>
      JSON.stringify([
        departure.subject && departure,
        expected.steps[departure.step]?.[departure.subject],
      ]);
    times ??= first.departure.subject ? REPEATS : REPEATS_OF_END;
    for (let count = 1; count < times; count++) {
      const again = await this.sight(first.plan, signature);
      if (!again || shown(again) !== shown(first)) return undefined;
    }
    return first;
  }

  /** The subject's result, if the case fails there each time and never on the reference. */
  async confirm({ text, firstLine }: WrittenCase, file: string): Promise<Result | undefined> {
    const { subject, reference, signal } = this;
    const cases = parseCases(text, file);
    const resultOn = async (target: Target): Promise<Result | undefined> => {
      const { results } = await runCases(cases, target, { signal });
      if (target === subject) results.forEach((one) => this.faults.noteResult(one));
      return results.find(({ id }) => id === cases[0]!.id);
    };
    let result: Result | undefined;
    for (let count = 0; count < RUNNER_REPEATS; count++) {
      if (reference && (await resultOn(reference))?.verdict !== "pass") return undefined;
      result = await resultOn(subject);
      const isRefused = reference && result?.reason?.startsWith("The set-up failed");
      const fails = result?.verdict === "fail" && result.line! >= firstLine;
      if (!(fails || isRefused) || result!.intermittent) return undefined;
    }
    return result;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all(this.#recorders.map((recorder) => recorder[Symbol.asyncDispose]()));
  }
}
