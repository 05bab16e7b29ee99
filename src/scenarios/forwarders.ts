import type { Result } from "../reports/mod.ts";
import { type Instance, overrideTarget, type Target, TargetError } from "../targets/mod.ts";
import { type Attempt, attempt, type AttemptOptions, findOutage, type Variant } from "./attempt.ts";
import type { Script } from "./case.ts";
import { findLeftovers } from "./leftovers.ts";
import { Scope } from "./packets/scope.ts";
import { configure } from "./fixture/set_up.ts";

/** A time that the shared forwarder went down, and the cases that had run on it. */
export interface Outage {
  readonly end: Attempt;
  readonly cases: ReadonlySet<Script>;
}

/** Gives each run of a case its forwarders: the shared one, started again if need be, or its own. */
export class Forwarders {
  readonly outages: Outage[] = [];
  private shared: Promise<Instance> | undefined;
  /** The cases that have run on the shared forwarder since it was last started. */
  private sharedCases = new Set<Script>();
  /** The keys of the prefixes that the runs have used. */
  private readonly roots = new Set<string>();

  constructor(
    private readonly target: Target,
    private readonly options: Pick<AttemptOptions, "signal" | "relay" | "keepsPackets">,
    readonly beside?: Target,
  ) {}

  /** What a case can count on: where it mixes two targets, only what both have. */
  targetOf({ forwarders }: Script): Target {
    const { target, beside } = this;
    if (!beside || forwarders.size < 2) return target;
    return overrideTarget(target, {
      // One that retransmits does so whatever its neighbour is.
      lacks: (capability) =>
        capability === "retransmission"
          ? target.lacks(capability) && beside.lacks(capability)
          : target.lacks(capability) ?? beside.lacks(capability),
    });
  }

  /** The shared forwarder. Throws a `TargetError` when it will not start. */
  sharedInstance(): Promise<Instance> {
    return this.shared ??= this.target.start();
  }

  /** Runs a case once, on fresh forwarders when it or the caller asks for that. */
  async run(script: Script, variant: Variant, fresh: boolean): Promise<Attempt> {
    const { options, options: { signal } } = this;
    const target = this.targetOf(script);
    signal?.throwIfAborted();
    const scope = new Scope(script.keys);
    for (const root of [...scope.roots, scope.probeRoot]) this.roots.add(root.key);
    const instances = new Map<string, Instance>();
    const isOwn = script.prerequisites.alone ||
      target.isPrivate && (fresh || target.lacks("side-by-side") !== undefined);
    const shared = isOwn ? undefined : this.sharedInstance();
    if (shared) this.sharedCases.add(script);
    try {
      for (const [name, config] of script.forwarders) {
        const source = variant.beside?.includes(name) ? this.beside! : target;
        instances.set(name, await (shared ?? source.start(configure(config, scope))));
      }
      const result = await attempt(script, { ...variant, ...options, target, instances, scope });
      if (shared && result.outcome === "down") await this.retire(shared, result);
      return result;
    } catch (error) {
      signal?.throwIfAborted();
      if (!(error instanceof TargetError || error instanceof RangeError)) throw error;
      return { outcome: "error", reason: `The set-up failed: ${error.message}` };
    } finally {
      if (isOwn) await Promise.all([...instances.values()].map((instance) => instance.stop()));
    }
  }

  /** Notes it if the shared forwarder went down after the last case had looked. */
  async checkShared(): Promise<void> {
    const instance = await this.shared?.catch(() => undefined);
    const end = instance && await findOutage([instance]);
    if (end) this.outages.push({ end, cases: this.sharedCases });
  }

  /** A result for the whole run if an attached forwarder has kept something of ours. */
  async checkRestored(): Promise<Result[]> {
    if (this.target.isPrivate || this.roots.size === 0) return [];
    const instance = await this.shared?.catch(() => undefined);
    return instance ? await findLeftovers(this.target, instance, this.roots) : [];
  }

  async stop(): Promise<void> {
    await (await this.shared?.catch(() => undefined))?.stop();
  }

  private async retire(shared: Promise<Instance>, end: Attempt): Promise<void> {
    if (this.shared !== shared) return;
    this.shared = undefined;
    this.outages.push({ end, cases: this.sharedCases });
    this.sharedCases = new Set();
    await (await shared).stop();
  }
}
