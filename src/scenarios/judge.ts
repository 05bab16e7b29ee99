// Decides in which ways a case is run, and gives its result.
import type { Result } from "../reports/mod.ts";
import { allEnded, type Target } from "../targets/mod.ts";
import type { Attempt } from "./attempt.ts";
import { type Script, scriptsOf } from "./case.ts";
import type { CaseProgress, Confirmer } from "./confirm.ts";
import { unmetBy } from "./prerequisites.ts";
import type { Forwarders } from "./forwarders.ts";
import type { FaceKind } from "./language/setting.ts";
import { parseScripts } from "./load.ts";
import { type Use, useOf } from "./preflight/checks.ts";
import type { Preflight } from "./preflight/preflight.ts";
import { findProblem, type VariantRuns } from "./verdict.ts";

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

/** What the runs of one script showed, over each transport. */
interface ScriptRuns {
  readonly script: Script;
  readonly variants: VariantRuns[];
  readonly passes: Map<FaceKind, Attempt>;
  /** The transports over which it was played, whatever came of it. */
  readonly played: Set<FaceKind>;
  /** Why it was not played. */
  readonly unmet?: string;
  /** The preflight checks that kept it from being played over some transport. */
  readonly blockedBy: string[];
  /** Those that called for a workaround. */
  readonly workedAround: string[];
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

/** How much was played of a case that did not hold, so that a comparison can tell if it is less. */
function extentOf({ points }: Script, all: readonly ScriptRuns[]): Record<string, string> {
  const entries = all.flatMap((one) => {
    const prefix = points ? `${one.script.label}: ` : "";
    if (one.played.size === 0) return [[`${prefix}skipped`, whySkipped(one)]];
    return one.script.transports ? [[`${prefix}transports`, [...one.played].join(" ")]] : [];
  });
  const count = all.filter(({ played }) => played.size > 0).length;
  return { ...points && { sweep: `${count} of ${all.length}` }, ...Object.fromEntries(entries) };
}

function whySkipped({ unmet, blockedBy: [check], variants }: ScriptRuns): string {
  return unmet ?? (check ? `blocked by ${check}` : variants[0]!.runs[0]!.reason!);
}

/** Judges cases against one target. */
export class Judge {
  /** What the runs that belong to no case have shown. */
  readonly findings: Result[] = [];
  private tokensAreOptional: Promise<boolean> | undefined;

  constructor(
    private readonly target: Target,
    private readonly forwarders: Forwarders,
    private readonly confirmer: Confirmer,
    private readonly preflight: Preflight,
  ) {}

  /** Each way in which the target lets a case be played. */
  usesOf(whole: Script): Use[] {
    return scriptsOf(whole).flatMap((script) => {
      const { faceKinds, unmet } = this.planOf(script);
      return unmet ? [] : faceKinds.map((faceKind) => useOf(script, faceKind));
    });
  }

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
    const playing = scriptsOf(script).map((one) => this.overTransports(one, progress));
    const all = await allEnded(playing);
    const workedAround = [...new Set(all.flatMap((one) => one.workedAround))];
    return { ...this.verdictOf(script, all), ...workedAround.length > 0 && { workedAround } };
  }

  private verdictOf(script: Script, all: readonly ScriptRuns[]): Omit<Result, "id"> {
    const variants = all.flatMap(({ variants }) => variants);
    const claimsNfd = !this.forwarders.targetOf(script).lacks("nfd-behaviour");
    const problem = findProblem(script, variants, claimsNfd);
    const [blockedBy] = all.flatMap((one) => one.blockedBy);
    // What did run can show a failure, but not that the case holds.
    if (blockedBy && problem?.verdict !== "fail" && problem?.verdict !== "error") {
      return { verdict: "error", reason: `Blocked by ${blockedBy}.`, blockedBy };
    }
    if (problem) {
      const observed = { ...problem.observed, ...extentOf(script, all) };
      return { ...problem, ...Object.keys(observed).length > 0 && { observed } };
    }
    const [passed] = all.flatMap(({ passes }) => [...passes.values()]);
    if (!passed) return { verdict: "skip", reason: whySkipped(all[0]!) };
    const observed = script.points ? observedInSweep(all) : observedIn(all[0]!);
    return {
      verdict: "pass",
      ...Object.keys(observed).length > 0 && { observed },
      ...passed.packets && { packets: passed.packets },
    };
  }

  /** The transports over which a script is played, or why it is not. */
  private planOf(script: Script): { faceKinds: FaceKind[]; unmet?: string } {
    const target = this.forwarders.targetOf(script);
    const { transports, prerequisites } = script;
    const faceKinds: FaceKind[] = transports?.filter((one) => !target.lacks(one)) ?? ["local"];
    const unmet = unmetBy(prerequisites, target) ??
      (faceKinds.length === 0 ? target.lacks(transports![0]!) : undefined);
    return { faceKinds, unmet };
  }

  private async overTransports(script: Script, progress: CaseProgress): Promise<ScriptRuns> {
    const { transports } = script;
    const found: ScriptRuns = {
      script,
      variants: [],
      passes: new Map(),
      played: new Set(),
      blockedBy: [],
      workedAround: [],
    };
    const { faceKinds, unmet } = this.planOf(script);
    if (unmet) return { ...found, unmet };

    for (const faceKind of faceKinds) {
      const { workarounds, workedAround, blockedBy } = this.preflight.clearanceOf(script, faceKind);
      if (blockedBy) {
        found.blockedBy.push(blockedBy);
        continue;
      }
      found.workedAround.push(...workedAround);
      const variant = { faceKind, workarounds };
      const labelOf = (way?: string): string =>
        [script.label && `with ${script.label}`, transports && `over ${faceKind}`, way]
          .filter(Boolean).join(" ");
      const play = async (beside?: string[]): Promise<Omit<VariantRuns, "label">> => {
        const played = await this.confirmer.confirmed(script, progress, { ...variant, beside });
        const first = played.runs[0]!;
        if (first.outcome === "pass") found.passes.set(faceKind, first);
        if (first.outcome !== "skip") found.played.add(faceKind);
        return played;
      };
      if (this.forwarders.targetOf(script) !== this.target) {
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
      const without = await this.confirmer.confirmed(script, progress, {
        ...variant,
        withholdsTokens: true,
      });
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
      const { workarounds } = this.preflight.clearanceOf(script, "local");
      const variant = { faceKind: "local", workarounds } as const;
      const variantRuns = await this.confirmer.confirmed(script, progress, variant);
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
}
