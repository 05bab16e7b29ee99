// Decides which runs a case needs, and which of them count.
import type { DiscardedRun, Result } from "../reports/mod.ts";
import type { Target } from "../targets/mod.ts";
import type { Attempt, Variant } from "./attempt.ts";
import { type Script, scriptsOf } from "./case.ts";
import { unmetBy } from "./prerequisites.ts";
import type { Forwarders } from "./forwarders.ts";
import type { FaceKind } from "./language/setting.ts";
import { parseScripts } from "./load.ts";
import { findProblem, isFailure, type VariantRuns, wentWrong } from "./verdict.ts";

/** The most runs in a row that are thrown away for being late. */
const MOST_LATE_RUNS = 4;
/** The most runs that are made to see a failure again. */
const MOST_RERUNS = 4;

/** A forwarder that hands out PitTokens may insist on them, and then fails this. */
const DATA_WITHOUT_TOKEN = `area: robustness
cases:
  data-without-token:
    says: Data that returns no PitToken is either always matched by its name, or never.
    level: must
    source: none
    routes: { /p: B }
    steps:
      - A sends: { interest: /p/1 }
      - B gets: { interest: /p/1 }
      - B sends: { data: /p/1, pitToken: absent }
      - A gets: { data: /p/1 }
`;

/** Says when a run may start. A run that came late asks for a quieter moment. */
export type Scheduler = <T>(isQuiet: boolean, run: () => Promise<T>) => Promise<T>;

/** What the runs of a case have cost so far. */
interface CaseProgress {
  readonly discarded: DiscardedRun[];
  durationMs: number;
}

function discard(progress: CaseProgress, run: Attempt, cause: string): void {
  const { reason, line, expected, actual, timing } = run;
  progress.discarded.push({ cause, reason, line, expected, actual, ...timing });
}

/** What the runs of one script showed, over each transport. */
interface ScriptRuns {
  readonly script: Script;
  readonly variants: VariantRuns[];
  readonly passes: Map<FaceKind, Attempt>;
  /** Why it was not played. */
  readonly unmet?: string;
}

/** The values that the runs over each transport observed. */
function observedIn({ script, passes }: ScriptRuns): Record<string, string> {
  if (!script.transports) return passes.get("local")!.observed ?? {};
  const observed: Record<string, string> = { transports: [...passes.keys()].join(" ") };
  for (const [faceKind, run] of passes) {
    for (const [key, value] of Object.entries(run.observed ?? {})) {
      observed[`${faceKind}.${key}`] = value;
    }
  }
  return observed;
}

/** The same for each point of a sweep. A point that was left out is named, so that it shows. */
function observedInSweep(points: readonly ScriptRuns[]): Record<string, string> {
  return Object.fromEntries(points.flatMap((point) => {
    const observed = point.passes.size > 0 ? observedIn(point) : { skipped: whySkipped(point) };
    return Object.entries(observed).map(([key, value]) => [`${point.script.label}: ${key}`, value]);
  }));
}

function whySkipped({ unmet, variants }: ScriptRuns): string {
  return unmet ?? variants[0]!.runs[0]!.reason!;
}

/** Judges cases against one target. */
export class Judge {
  /** The cases that brought down a forwarder that they had to themselves. */
  readonly outageCauses = new Set<Script>();
  /** What the runs that belong to no case have shown. */
  readonly findings: Result[] = [];
  private tokensAreOptional: Promise<boolean> | undefined;

  constructor(
    private readonly target: Target,
    private readonly forwarders: Forwarders,
    private readonly schedule: Scheduler,
    private readonly confirms: boolean,
  ) {}

  async judge(script: Script): Promise<Result> {
    const { id, formerIds, says, level, source, file, line } = script;
    const progress: CaseProgress = { discarded: [], durationMs: 0 };
    const found = await this.overVariants(script, progress);
    const { discarded, durationMs } = progress;
    const forwarders = new Set(scriptsOf(script).flatMap((one) => [...one.forwarders.keys()]));
    const result: Result = { id, verdict: found.verdict, says, level, source, file, line };
    return {
      ...result,
      ...formerIds && { formerIds },
      ...found,
      ...found.packets && forwarders.size > 1 && { forwarders: [...forwarders] },
      ...discarded.length > 0 && { discarded },
      durationMs: Math.round(durationMs),
    };
  }

  /** One behaviour counts once, in however many ways it is run. A failure ends none of them. */
  private async overVariants(script: Script, progress: CaseProgress): Promise<Omit<Result, "id">> {
    // All must have ended before an interruption stops the forwarders.
    const playing = scriptsOf(script).map((one) => this.overTransports(one, progress));
    await Promise.allSettled(playing);
    const all = await Promise.all(playing);
    const variants = all.flatMap(({ variants }) => variants);
    const claimsNfd = !this.forwarders.targetOf(script).lacks("nfd-behaviour");
    const problem = findProblem(script, variants, claimsNfd);
    if (problem) return problem;
    const [passed] = all.flatMap(({ passes }) => [...passes.values()]);
    if (!passed) return { verdict: "skip", reason: whySkipped(all[0]!) };
    const observed = script.points ? observedInSweep(all) : observedIn(all[0]!);
    return {
      verdict: "pass",
      ...Object.keys(observed).length > 0 && { observed },
      ...passed.packets && { packets: passed.packets },
    };
  }

  private async overTransports(script: Script, progress: CaseProgress): Promise<ScriptRuns> {
    const target = this.forwarders.targetOf(script);
    const { transports, prerequisites } = script;
    const found: ScriptRuns = { script, variants: [], passes: new Map() };
    const faceKinds: FaceKind[] = transports?.filter((one) => !target.lacks(one)) ?? ["local"];
    const unmet = unmetBy(prerequisites, target) ??
      (faceKinds.length === 0 && target.lacks(transports![0]!));
    if (unmet) return { ...found, unmet };

    for (const faceKind of faceKinds) {
      const labelOf = (way?: string): string =>
        [script.label && `with ${script.label}`, transports && `over ${faceKind}`, way]
          .filter(Boolean).join(" ");
      const play = async (beside?: string[]): Promise<Omit<VariantRuns, "label">> => {
        const played = await this.confirmed(script, progress, { faceKind, beside });
        const first = played.runs[0]!;
        if (first.outcome === "pass") found.passes.set(faceKind, first);
        return played;
      };
      if (target !== this.target) {
        // Neighbours in a row differ, and each target has each place once.
        for (const parity of [1, 0]) {
          const beside = [...script.forwarders.keys()].filter((_, index) => index % 2 === parity);
          const label = labelOf(`with ${this.forwarders.beside!.spec} as ${beside.join(" and ")}`);
          found.variants.push({ ...await play(beside), label });
        }
        continue;
      }
      const variantRuns = await play();
      const hasTokens = variantRuns.runs.some(({ hasReturnedToken }) => hasReturnedToken);
      if (!hasTokens || !await this.takesDataWithoutToken()) {
        found.variants.push({ ...variantRuns, label: labelOf() });
        continue;
      }
      const without = await this.confirmed(script, progress, { faceKind, withholdsTokens: true });
      found.variants.push(
        { ...variantRuns, label: labelOf("with PitToken") },
        { ...without, label: labelOf("without PitToken") },
      );
    }
    return found;
  }

  /** Only a forwarder that never takes such Data is spared the runs without tokens. */
  private takesDataWithoutToken(): Promise<boolean> {
    const check = async (): Promise<boolean> => {
      const script = parseScripts(DATA_WITHOUT_TOKEN, "ndnspec")[0]!;
      const progress: CaseProgress = { discarded: [], durationMs: 0 };
      const variantRuns = await this.confirmed(script, progress, { faceKind: "local" });
      const isOptional = variantRuns.runs.some(({ outcome }) => outcome !== "mismatch");
      const problem = isOptional && findProblem(script, [{ ...variantRuns, label: "" }], false);
      const { id, says } = script;
      const discarded = progress.discarded.length > 0 && { discarded: progress.discarded };
      if (problem || discarded) {
        this.findings.push({
          id,
          verdict: "pass",
          says,
          wholeRun: true,
          ...problem,
          ...discarded,
          line: undefined,
        });
      }
      return isOptional;
    };
    return this.tokensAreOptional ??= check();
  }

  /**
   * A failure is confirmed once it has shown twice, at least once with no other case on the
   * forwarder. A run that passes never takes back one that did not.
   */
  private async confirmed(
    script: Script,
    progress: CaseProgress,
    variant: Variant,
  ): Promise<Omit<VariantRuns, "label">> {
    let first = await this.onTime(script, progress, variant, false);
    // Any case beside this one may have been the cause. The run as a whole answers for it.
    if (first.outcome === "down" && !script.prerequisites.alone) {
      discard(progress, first, "the forwarder that it shared with other cases went down");
      first = await this.onTime(script, progress, variant, true);
    }
    const runs = [first];
    const isConfirmed = (): boolean =>
      !this.confirms || runs.some(({ hasExited }) => hasExited) ||
      runs.filter(isFailure).length >= 2;
    const cannotBeJudged = (): boolean =>
      runs.some(({ outcome }) => outcome === "late") ||
      runs.filter(({ outcome }) => outcome === "error").length >= 2;
    while (wentWrong(first) && !isConfirmed() && !cannotBeJudged() && runs.length <= MOST_RERUNS) {
      runs.push(await this.onTime(script, progress, variant, true));
    }
    return { script, runs: runs.map((run) => this.blame(script, run)), isConfirmed: isConfirmed() };
  }

  private blame(script: Script, run: Attempt): Attempt {
    if (run.outcome !== "down") return run;
    if (!this.target.isPrivate) {
      const reason =
        `${run.reason} On an attached forwarder there is no telling which case did it.`;
      return { ...run, outcome: "error", reason };
    }
    this.outageCauses.add(script);
    return run;
  }

  private async onTime(
    script: Script,
    progress: CaseProgress,
    variant: Variant,
    fresh: boolean,
  ): Promise<Attempt> {
    for (let lateRuns = 0;; lateRuns++) {
      const run = await this.schedule(lateRuns > 0, async () => {
        const start = performance.now();
        const done = await this.forwarders.run(script, variant, fresh);
        progress.durationMs += performance.now() - start;
        return done;
      });
      if (run.outcome !== "late") return run;
      if (lateRuns === MOST_LATE_RUNS) {
        const reason = `${run.reason} But every run fell behind the case's timers, so the ` +
          "machine may be too busy to judge it.";
        return { ...run, reason };
      }
      discard(progress, run, "it ran late, and not for a delay of the target's");
    }
  }
}
