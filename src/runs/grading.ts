// The beginning and the end that all runs which grade one target share.
import { filterById } from "../input/mod.ts";
import {
  applyKnownFailures,
  failsRun,
  formatNumber,
  isOwnStack,
  isProblem,
  type KnownFailure,
  loadKnownFailures,
  type Provenance,
  type Report,
  type Result,
  type Shard,
  shortfallOf,
  splitIntoShard,
  type TargetInfo,
} from "../reports/mod.ts";
import type { CacheUse } from "../scenarios/mod.ts";
import type { Target } from "../targets/mod.ts";
import { argumentsOf } from "./arguments.ts";
import type { Context } from "./context.ts";
import type { ConformanceDescription, GradingDescription, GradingSettings } from "./description.ts";
import type { Participant } from "./events.ts";
import { displayPath } from "./paths.ts";
import { readProvenance } from "./provenance.ts";
import { checkOut, publish } from "./publish.ts";

/** What `filter` and `shard` make of all that a run could judge. */
export interface Selection<Item> {
  own: Item[];
  /** The share of the other parts. */
  others: Item[];
  shard?: Shard;
}

/** What a runner found. */
type Findings = Pick<Report, "target" | "results" | "libraries" | "preflight">;

export function selectItems<Item extends { id: string }>(
  { filter, exclude, shard }: GradingSettings,
  all: readonly Item[],
): Selection<Item> {
  const matching = filterById(all, filter, exclude);
  if (!shard) return { own: matching, others: [] };
  const part = splitIntoShard(matching, shard);
  const own = new Set(part.items);
  return { own: part.items, others: matching.filter((item) => !own.has(item)), shard: part.shard };
}

/** Starts the target once, so that one that will not start is found out before anything runs. */
export async function identifyTarget(target: Target): Promise<TargetInfo> {
  const instance = await target.start();
  await instance.stop();
  return { name: target.name, version: instance.version };
}

export function participantOf({ spec, name, isPrivate }: Target, version?: string): Participant {
  return { spec, name, version, isPrivate };
}

/** Tells the owner of an attached forwarder what the run will leave in its cache. */
export function announceCacheUse({ emit }: Context, target: Target, measure: () => CacheUse): void {
  if (target.isPrivate) return;
  const { packets, octets, answers } = measure();
  const amount = packets === 0
    ? "no Data"
    : Number.isFinite(packets)
    ? `up to ${formatNumber(packets)} Data (${formatNumber(octets / 1000)} kB)`
    : "as much Data as it can forward, enough to replace all that is there,";
  const more = answers
    ? `, and about ${formatNumber(answers)} small answers to its commands and probes`
    : "";
  const text = `This run puts ${amount} into the cache of ${target.spec}${more}.`;
  emit({ type: "notice", level: "info", text });
}

/** Whether a runner judges anything on the target. It is stopped as soon as it has. */
export async function judgesAny(
  { signal }: Context,
  start: (options: { signal: AbortSignal; onResult(result: Result): void }) => Promise<unknown>,
): Promise<boolean> {
  const found = new AbortController();
  await start({
    signal: AbortSignal.any([signal, found.signal]),
    onResult(result): void {
      if (result.verdict !== "skip" && !isOwnStack(result)) found.abort();
    },
  });
  return found.signal.aborted;
}

/** Makes events and a report of what a runner finds on one target. */
export class Reporter {
  readonly #told = new Set<string>();
  readonly #failedFast = new AbortController();
  #stoppedAt: string | undefined;

  constructor(
    private readonly description: GradingDescription,
    private readonly context: Context,
    private readonly knownFailures: readonly KnownFailure[],
    private readonly provenance: Provenance,
  ) {}

  /** Refuses a bad `out` or known-failure list before any work is done. */
  static async open(description: GradingDescription, context: Context): Promise<Reporter> {
    const knownFailures = await loadKnownFailures(description.knownFailures);
    await checkOut(description);
    return new Reporter(description, context, knownFailures, await readProvenance());
  }

  /** Aborts when the run is called off, or is to stop at a failure. */
  get signal(): AbortSignal {
    return AbortSignal.any([this.context.signal, this.#failedFast.signal]);
  }

  /** Tells of one result, as it will stand in the report. */
  tell(result: Result, subject: Omit<Findings, "results">, run?: number): void {
    const [shown] = this.assemble({ ...subject, results: [result] }).results;
    this.#told.add(result.id);
    this.context.emit({ type: "result", id: result.id, result: shown!, run });
    const { failFast, strict = false } = this.description as ConformanceDescription;
    if (!failFast || !failsRun(shown!, strict)) return;
    this.#stoppedAt ??= result.id;
    this.#failedFast.abort();
  }

  /** Adds short paths, rerun commands and known failures. */
  assemble(findings: Findings, shard?: Shard): Report {
    const { kind, allowSkips, strict } = this.description;
    const results = findings.results.map((result): Result => ({
      ...result,
      file: result.file && displayPath(result.file),
      rerun: result.rerun ?? (isProblem(result) ? this.#rerunOf(result, findings) : undefined),
    }));
    return applyKnownFailures({
      format: 1,
      kind,
      provenance: this.provenance,
      allowSkips,
      strict,
      ...findings,
      results,
      shard,
      incomplete: this.context.signal.aborted || this.#failedFast.signal.aborted || undefined,
      stoppedAt: this.#stoppedAt,
    }, this.knownFailures);
  }

  /** Ends the run. `othersCanJudge` says whether the other parts of a split run judge anything. */
  async finish(
    findings: Findings,
    shard: Shard | undefined,
    othersCanJudge: () => Promise<boolean>,
  ): Promise<void> {
    const report = this.assemble(findings, shard);
    for (const result of report.results.filter(({ id }) => !this.#told.has(id))) {
      this.context.emit({ type: "result", id: result.id, result });
    }
    // A part that judged nothing fails only if the whole run would.
    if (shard && shard.count > 1 && shortfallOf(report) && await othersCanJudge()) {
      report.shard = { ...shard, judgedElsewhere: true };
    }
    await publish(report, this.description, this.context);
  }

  #rerunOf({ id, wholeRun }: Result, { results }: Findings): string {
    const { description, description: { target, openPorts, logLevel, filter, exclude } } = this;
    const { beside, skipPreflight } = description as ConformanceDescription;
    // A preflight check is run for any one case that relies on it.
    const single = wholeRun
      ? results.find((one) => one.blockedBy === id || one.workedAround?.includes(id))?.id
      : id;
    const files = description.kind === "interop"
      ? { kind: description.kind, drivers: description.drivers }
      : { kind: description.kind, paths: description.paths, beside, skipPreflight };
    const rerun = {
      ...files,
      target,
      openPorts,
      logLevel,
      ...single ? { filter: [single] } : { filter, exclude },
    };
    return this.context.commandLine(...argumentsOf(rerun));
  }
}
