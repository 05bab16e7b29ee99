// Plays scripts until the time is up, and keeps one find for each cause.
import { InputError } from "../input/mod.ts";
import type { Result } from "../reports/mod.ts";
import type { Target } from "../targets/mod.ts";
import { type Departure, earliest, isDataset, kindOf } from "./difference.ts";
import { Examiner, type Play, type Sighting } from "./examine.ts";
import { FaultLog } from "./faults.ts";
import { generate, SCRIPTS_PER_ROUND } from "./generate.ts";
import { type Has, VERSIONED_STRATEGIES } from "./generate_setting.ts";
import { packetsOf, type ScriptPlan } from "./plan.ts";
import { shrink } from "./shrink.ts";
import { writeCase } from "./write_case.ts";

/** While one script waits for a timer or an instance, the others use the processor. */
const WORKERS = 4;
const LONGEST_SHRINKING = 20_000;
/** How long shrinking may go on when the time is up. */
const OVERTIME = 8000;

/** A confirmed find. */
export interface Find {
  /** The name of its file, and the last part of its id. */
  readonly key: string;
  /** The scenario file. */
  readonly text: string;
  /** What the case runner made of it on the subject. */
  readonly result: Result;
}

/** The figures of an exploration so far. */
export interface Exploration {
  scripts: number;
  /** The scripts that were judged to their end. */
  wholeScripts: number;
  /** The events of those scripts, as far as they were judged. */
  events: number;
  /** The events sent to any forwarder, those of replays included. */
  played: number;
  /** Departures that did not show again. */
  unrepeated: number;
  /** What showed in each replay, and yet gave no case that the case runner confirmed. */
  readonly unconfirmed: Set<string>;
  readonly finds: Find[];
  /** At the end: what the subject did that no forwarder may, if no find shows it. */
  readonly unexplained: readonly Result[];
  /** The symptoms of what the reference did that no forwarder may. */
  readonly referenceFaults: ReadonlySet<string>;
}

interface ExploreOptions {
  /** The target that is judged. */
  readonly subject: Target;
  /** The target that is taken to be right. Without one, the invariants are. */
  readonly reference?: Target;
  /** Names the reference in a case. */
  readonly referenceName?: string;
  readonly seed: number;
  readonly duration: number;
  readonly signal: AbortSignal;
  onFind(find: Find): void;
  onScript(figures: Exploration): void;
}

/** All that a shrunk script still uses, and so all that its find depends on. */
function featuresOf({ setting, actions }: ScriptPlan): Set<string> {
  return new Set([
    ...Object.values(setting.strategies ?? {}).map((one) => `${one}`.split("/")[0]!),
    ...Object.keys(setting.config ?? {}),
    ...actions.flatMap(packetsOf).flatMap((packet) => [
      `${packet.command ?? kindOf(packet)}`,
      ...Object.keys(packet).slice(1),
    ]),
    ...actions.flatMap(({ verb }) => verb === "closes" ? verb : []),
  ]).difference(new Set(["interest", "data", "packet", "nonce", "name", "faceId", "best-route"]));
}

/** The same for the same cause, whatever the seed, so that a find can be listed as known. */
function keyOf({ plan, departure }: Sighting): string {
  const features = departure.isVague ? [...featuresOf(plan)].sort().slice(0, 4) : [];
  return [departure.signature, ...features.length > 0 ? ["with", ...features] : []].join(" ")
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/[^a-z\d]+/g, " ").trim()
    .slice(0, 120).replaceAll(" ", "-");
}

function sayingOf({ signature, subject }: Departure, reference: string | undefined): string {
  const what = !subject
    ? "The forwarder comes through these steps"
    : isDataset(subject)
    ? `The dataset ${subject} is as stated`
    : `${subject} gets what is stated`;
  return `${what}${reference ? `, as on ${reference}` : ""} (found: ${signature}).`;
}

class Explorer {
  private readonly faults = new FaultLog();
  readonly figures: Exploration = {
    ...{ scripts: 0, wholeScripts: 0, events: 0, played: 0, unrepeated: 0 },
    unconfirmed: new Set(),
    finds: [],
    unexplained: [],
    referenceFaults: this.faults.ofReference,
  };
  readonly #deadline: number;
  /** For each signature: how often it was shrunk, and how many sightings to pass over first. */
  readonly #attention = new Map<string, { shrunk: number; toPass: number }>();
  readonly #examining = new Set<string>();
  readonly #causes: { signature: string; features: Set<string> }[] = [];
  #rounds = 0;
  #has: Promise<Has> | undefined;

  constructor(private readonly options: ExploreOptions, private readonly signal: AbortSignal) {
    this.#deadline = performance.now() + options.duration;
  }

  async work(): Promise<void> {
    const { figures, options: { subject, reference, seed, onScript } } = this;
    await using examiner = new Examiner(subject, reference, this.signal, this.faults);
    const has = await (this.#has ??= this.#findCapabilities(examiner));
    for (let number = 0; performance.now() < this.#deadline; number++) {
      if (number % SCRIPTS_PER_ROUND === 0) number = this.#rounds++ * SCRIPTS_PER_ROUND;
      const play = await examiner.play(generate(seed, number, has), false);
      figures.scripts++;
      figures.events += play.events;
      if (!play.expected.end) figures.wholeScripts++;
      await this.#examine(examiner, play, number);
      figures.played += examiner.played;
      examiner.played = 0;
      onScript(figures);
    }
  }

  get unexplained(): Result[] {
    return this.faults.unexplained([
      ...this.figures.finds.flatMap(({ result }) => result.symptoms ?? []),
      ...this.#causes.map(({ signature }) => signature),
    ]);
  }

  async #findCapabilities(examiner: Examiner): Promise<Has> {
    const { subject, reference } = this.options;
    const has: Has = (capability) => !subject.lacks(capability) && !reference?.lacks(capability);
    const accepted: string[] = [];
    for (
      const one of has("nfd-behaviour") && has("mgmt:strategy-choice") ? VERSIONED_STRATEGIES : []
    ) {
      if (await examiner.accepts(one)) accepted.push(one);
    }
    return (word) => VERSIONED_STRATEGIES.includes(word) ? accepted.includes(word) : has(word);
  }

  /** A signature that was seen to is looked at ever more seldom, which leaves time for others. */
  #choose(departures: readonly Departure[]): string | undefined {
    return [...new Set(earliest(departures).map(({ signature }) => signature))].find(
      (signature) => {
        const attention = this.#attention.get(signature);
        return !this.#examining.has(signature) && (!attention || attention.toPass-- <= 0);
      },
    );
  }

  async #examine(examiner: Examiner, { plan, departures }: Play, number: number): Promise<void> {
    if (!this.#choose(departures)) return;
    // Only a play step by step tells which departure came first.
    const stepwise = (await examiner.play(plan, true)).departures;
    if (stepwise.length === 0) this.figures.unrepeated++;
    const signature = this.#choose(stepwise);
    if (!signature) return;
    this.#examining.add(signature);
    try {
      const first = await examiner.repeated(plan, signature, 2);
      if (!first) return void this.figures.unrepeated++;
      const end = Math.min(performance.now() + LONGEST_SHRINKING, this.#deadline + OVERTIME);
      const shrunk = await shrink(
        first.plan,
        (candidate) => examiner.stillShows(candidate, signature),
        () => performance.now() > end,
      );
      // Shrinking can turn a steady difference into a race. The longer script is then the case.
      for (const one of new Set([shrunk, first.plan])) {
        const sighting = await examiner.repeated(one, signature);
        if (sighting && await this.#keep(examiner, sighting, number)) break;
        if (!sighting) this.figures.unrepeated++;
      }
      const count = (this.#attention.get(signature)?.shrunk ?? 0) + 1;
      const isSettled = !first.departure.isVague &&
        this.#causes.some((cause) => cause.signature === signature);
      this.#attention.set(signature, {
        shrunk: count,
        toPass: isSettled ? Infinity : 3 ** count - 1,
      });
    } finally {
      this.#examining.delete(signature);
    }
  }

  /** Whether the sighting is now a find, or part of one. */
  async #keep(examiner: Examiner, sighting: Sighting, number: number): Promise<boolean> {
    const { figures, options: { seed, referenceName, onFind } } = this;
    const { plan, expected, departure, departure: { signature } } = sighting;
    const [key, features] = [keyOf(sighting), featuresOf(plan)];
    // One cause shows in several ways, and also in scripts that have more than it needs.
    const isFolded = (): boolean =>
      figures.finds.some((find) => find.key === key) ||
      this.#causes.some((cause) =>
        cause.features.isSubsetOf(features) && (cause.signature === signature ||
          departure.isVague && features.size > 1 && features.size === cause.features.size)
      );
    if (isFolded()) return true;
    const about = {
      says: sayingOf(departure, referenceName),
      source: `ndnspec explore, seed ${seed}, script ${number}`,
    };
    const written = writeCase(key, about, plan, expected, departure);
    const result = await examiner.confirm(written, `${key}.yaml`).catch((error) => {
      // The language has no words for some of what a forwarder may send.
      if (!(error instanceof InputError)) throw error;
    });
    this.signal.throwIfAborted();
    if (!result) {
      figures.unconfirmed.add(signature);
      return false;
    }
    if (isFolded()) return true;
    const find = { key, text: written.text, result };
    this.#causes.push({ signature, features });
    figures.unconfirmed.delete(signature);
    figures.finds.push(find);
    onFind(find);
    return true;
  }
}

/**
 * Explores until the duration is over or the signal aborts. Every instance is gone when it returns.
 *
 * @throws {TargetError} When a target will not start.
 */
export async function explore(options: ExploreOptions): Promise<Exploration> {
  const failed = new AbortController();
  const explorer = new Explorer(options, AbortSignal.any([options.signal, failed.signal]));
  await Promise.all(
    Array.from({ length: WORKERS }, () => explorer.work().catch((error) => failed.abort(error))),
  );
  if (!options.signal.aborted) failed.signal.throwIfAborted();
  return { ...explorer.figures, unexplained: explorer.unexplained };
}
