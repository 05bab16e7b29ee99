// Decides whether forwarders can be measured on one core, and keeps them there.
import {
  type Instance,
  listProcesses,
  pin,
  readCores,
  readSiblings,
  readThreadTimes,
  type ThreadTimes,
} from "../../targets/mod.ts";
import type { Slice, SliceLoad } from "../kind.ts";

const PROBE: SliceLoad = { duration: 100 };
const PROBES = 3;
/** A forwarder whose busiest thread does less of its work would lose by having one core. */
const ONE_THREAD = 0.98;
/** One that works for less of the time meets other batches of packets when it shares a core. */
const WORKING = 0.8;
/** A generator that works for this share of the time is what a forwarder waits for. */
export const GENERATOR_BUSY = 0.9;

/** A target of a comparison, set up and warm. */
export interface Side {
  /** Its name in a reason, such as `B`. */
  name: string;
  instance: Instance;
  window: number;
  /** Gives undefined once the workload has broken off on this side, or was interrupted. */
  slice(load: SliceLoad): Promise<Slice | undefined>;
}

/** What a forwarder's threads did between two readings, in milliseconds. */
export interface Work {
  cpuMs: number;
  /** The CPU time of the busiest thread. */
  busiestMs: number;
  /** The time for which that thread was ready, and other work or the host had the core. */
  withheldMs: number;
}

/** The processes of each side, whose threads can be timed. */
export class Placement {
  /** The core that the forwarders share, while they do. */
  #core: number | undefined;
  #ownCores: number[] | undefined;

  private constructor(private readonly sides: readonly Side[], private readonly pids: number[][]) {}

  static async of(sides: readonly Side[]): Promise<Placement> {
    const pids = await Promise.all(
      sides.map(async ({ instance }) =>
        instance.pid && await instance.usage?.() ? await listProcesses(instance.pid) : []
      ),
    );
    return new Placement(sides, pids);
  }

  /** Whether the forwarders are kept off our cores, so that they cannot hold us up. */
  get isApart(): boolean {
    return this.#core !== undefined;
  }

  read(): Promise<ThreadTimes> {
    return readThreadTimes(this.pids.flat());
  }

  workOf(side: number, before: ThreadTimes, after: ThreadTimes): Work {
    const threads = this.pids[side]!.flatMap((pid) =>
      [...after.processes.get(pid) ?? []].map(([id, { cpuMs, queuedMs }]) => {
        const earlier = before.processes.get(pid)?.get(id) ?? { cpuMs: 0, queuedMs: 0 };
        return { cpuMs: cpuMs - earlier.cpuMs, queuedMs: queuedMs - earlier.queuedMs };
      })
    ).sort((one, other) => other.cpuMs - one.cpuMs);
    const stolen = ({ stolenMs }: ThreadTimes): number => stolenMs.get(this.#core ?? -1) ?? 0;
    return {
      cpuMs: threads.reduce((sum, { cpuMs }) => sum + cpuMs, 0),
      busiestMs: threads[0]?.cpuMs ?? 0,
      withheldMs: (threads[0]?.queuedMs ?? 0) + stolen(after) - stolen(before),
    };
  }

  /**
   * Puts the forwarders on one core and ndnspec on the others, unless one has several threads at
   * work. Gives the reason why they cannot be measured at the same moment, if there is one.
   */
  async arrange(): Promise<string | undefined> {
    const unseen = this.sides.find((_, side) => this.pids[side]!.length === 0);
    if (unseen) return `the CPU time of ${unseen.name} cannot be read`;
    const cores = await readCores(Deno.pid);
    if (cores.length < 2) return "ndnspec has only one core";
    const probes = [];
    for (const [index, { name }] of this.sides.entries()) {
      probes.push({ name, ...await this.#probe(index) });
    }
    const idle = probes.find(({ busy }) => !(busy > 0));
    if (idle) return `the CPU time of ${idle.name} cannot be read`;
    const parallel = probes.find(({ busiestShare }) => busiestShare < ONE_THREAD);
    if (parallel) return `${parallel.name} works on several threads`;
    if (!await this.#pin(cores)) return "taskset could not put them on one core";
    // Slices gain by the one core too, since the cores of a virtual machine differ in speed.
    const waiting = probes.find(({ busy, generatorBusy }) =>
      busy < WORKING && generatorBusy < GENERATOR_BUSY
    );
    return waiting &&
      `${waiting.name} waits for ${Math.round(100 - 100 * waiting.busy)}% of the time`;
  }

  /** Gives ndnspec its cores back. */
  async [Symbol.asyncDispose](): Promise<void> {
    if (this.#ownCores) await pin(Deno.pid, this.#ownCores);
  }

  /** The best of a few, since a stall of the machine looks like waiting. */
  async #probe(
    side: number,
  ): Promise<{ busy: number; busiestShare: number; generatorBusy: number }> {
    let [busy, cpuMs, busiestMs, generatorBusy] = [0, 0, 0, 0];
    let before = await this.read();
    for (let probe = 0; probe < PROBES; probe++) {
      const slice = await this.sides[side]!.slice(PROBE);
      const after = await this.read();
      const work = this.workOf(side, before, after);
      if (slice) busy = Math.max(busy, work.cpuMs / (slice.activeMs - work.withheldMs));
      generatorBusy = Math.max(generatorBusy, slice?.generatorBusy ?? 0);
      cpuMs += work.cpuMs;
      busiestMs += work.busiestMs;
      before = after;
    }
    return { busy, busiestShare: busiestMs / cpuMs, generatorBusy };
  }

  async #pin(cores: number[]): Promise<boolean> {
    // The first core takes most interrupts.
    const core = cores.at(-1)!;
    const siblings = await readSiblings(core);
    const apart = cores.filter((one) => !siblings.includes(one));
    const pids = this.pids.flat();
    this.#ownCores = cores;
    const done = await Promise.all([
      pin(Deno.pid, apart.length > 0 ? apart : cores.slice(0, -1)),
      ...pids.map((pid) => pin(pid, [core])),
    ]);
    if (done.every(Boolean)) this.#core = core;
    // One forwarder on a single core, beside one that is free, would be unfair.
    else await Promise.all([Deno.pid, ...pids].map((pid) => pin(pid, cores)));
    return this.#core !== undefined;
  }
}
