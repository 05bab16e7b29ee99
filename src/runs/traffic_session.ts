// What the traffic client and server share: finding the forwarder, the events, and the changes.
import { InputError } from "../input/mod.ts";
import { parseFaceUri, TransportError } from "../ndn/face/mod.ts";
import type { FaceAddress, Provisioner } from "../ndn/mgmt/mod.ts";
import { describeExit, localAddressOf, resolveTarget } from "../targets/mod.ts";
import {
  commandSigning,
  discoverForwarder,
  LIMITS,
  type LoadChange,
  readTables,
  type ScheduledChange,
  type Signing,
  type Tables,
  TrafficError,
  type TrafficFile,
  TrafficGenerator,
  type TrafficPlan,
} from "../traffic/mod.ts";
import { startsForwarder } from "./arguments.ts";
import { checkChange } from "./check.ts";
import type { Context } from "./context.ts";
import type { TrafficDescription } from "./description.ts";
import type { TrafficReport } from "./events.ts";

const SNAPSHOT_INTERVAL = 1000;
/** A timer that is set for longer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

type Plan = Omit<TrafficPlan, "path">;

/** A running forwarder is not probed: until a run has failed, it gets only what was asked for. */
async function runningForwarder(target: string | undefined): Promise<string> {
  if (target === undefined) return await discoverForwarder();
  try {
    parseFaceUri(target);
    return target;
  } catch (error) {
    throw error instanceof TransportError ? new InputError(error.message) : error;
  }
}

function checkApplies({ rate, lossPercent, delay }: LoadChange, { client, server }: Plan): void {
  if (rate !== undefined && !client) throw new InputError("only a client's rate can be changed");
  if ((rate ?? 0) > LIMITS.rate) throw new InputError(`the rate is at most ${LIMITS.rate}`);
  if ((lossPercent ?? delay) !== undefined && !server) {
    throw new InputError("loss and delay are the server's, and this run has none");
  }
}

/** What a file's change asks of the sides that run here. The rest is for the file's other reader. */
function shareOf(
  { at, rate, ...rest }: ScheduledChange,
  { client, server }: Plan,
): ScheduledChange[] {
  const share = { ...client && rate !== undefined && { rate }, ...server && rest };
  return Object.values(share).some((value) => value !== undefined) ? [{ at, ...share }] : [];
}

/** One run of a client or a server. */
export class TrafficSession implements AsyncDisposable {
  /** Aborts with the run's own signal, and when a private forwarder dies. */
  readonly signal: AbortSignal;
  readonly #death = new AbortController();
  readonly #cleanUp = new AsyncDisposableStack();
  readonly #schedule: ScheduledChange[];
  #generator: TrafficGenerator | undefined;
  #fault: string | undefined;
  /** Where the forwarder has NFD's management, if it may have. */
  #managedUri: string | undefined;
  #startedAt = 0;
  #isStopped = false;

  /** Tells that the run starts. The first of `files` is the description's own. */
  constructor(
    private readonly description: TrafficDescription,
    private readonly context: Context,
    private readonly plan: Plan,
    private readonly files: readonly TrafficFile[],
  ) {
    const { kind, target, changes = [] } = description;
    for (const change of changes) checkApplies(change, plan);
    const scheduled = files.flatMap((file) => file.changes ?? []);
    this.#schedule = [...scheduled.flatMap((change) => shareOf(change, plan)), ...changes];
    this.signal = AbortSignal.any([context.signal, this.#death.signal]);
    context.emit({
      type: "start",
      kind,
      targets: target === undefined ? [] : [{ spec: target, isPrivate: startsForwarder(target) }],
      patterns: (plan.client ?? plan.server)!.patterns.map(({ summary }) => summary),
      seed: plan.seed,
      changeable: [
        ...plan.client ? ["rate" as const] : [],
        ...plan.server ? ["lossPercent" as const, "delay" as const] : [],
      ],
    });
    const warnings = files.flatMap((file) => file.warnings);
    if (!plan.server && scheduled.some((one) => (one.lossPercent ?? one.delay) !== undefined)) {
      warnings.push("the file's server does not run here, so its loss and delay are not changed");
    }
    for (const text of warnings) context.emit({ type: "notice", level: "warning", text });
  }

  /** Reaches the forwarder. Gives undefined after the signal or a fault. */
  async connect(): Promise<TrafficGenerator | undefined> {
    const { context, plan, signal } = this;
    const { uri, dials, provisioner } = await this.#findForwarder();
    this.#managedUri = dials || provisioner ? undefined : uri;
    const expectsChanges = context.expectsChanges || this.#schedule.length > 0;
    const observer = context.observe?.(this.files[0]!.form);
    const options = { observer, signal, expectsChanges, provisioner };
    try {
      const path = {
        kind: "forwarder",
        uri,
        dials,
        signing: await this.#commandSigning(),
      } as const;
      this.#generator = await TrafficGenerator.open({ ...plan, path }, options);
    } catch (error) {
      if (signal.aborted) return undefined;
      if (!(error instanceof TrafficError)) throw error;
      const isNamed = this.description.target !== undefined;
      if (error.code === "unreachable" && isNamed) throw new InputError(error.message);
      this.#fault = error.message;
      return undefined;
    }
    context.emit({
      type: "notice",
      level: "info",
      text: `${
        dials ? "The forwarder has connected" : `Connected to ${uri}`
      }, with seed ${plan.seed}`,
    });
    return this.#cleanUp.use(this.#generator);
  }

  /** Takes snapshots and makes changes until the traffic has ended. */
  async watch<Outcome>(traffic: Promise<Outcome> | undefined): Promise<Outcome | undefined> {
    if (!traffic) return undefined;
    this.#startedAt = performance.now();
    // One at a time, so that the events keep their order and none follows the end.
    let queue: Promise<void> = Promise.resolve();
    const inTurn = (task: () => Promise<void>): Promise<void> => {
      const done = queue.then(task);
      queue = done.catch(() => {});
      return done;
    };
    const orFault = (task: () => Promise<void>) => (): void =>
      void inTurn(task).catch((error: Error) => this.#fault ??= error.message);
    const timers = [
      setInterval(orFault(() => this.#snapshot()), SNAPSHOT_INTERVAL),
      ...this.#schedule.filter(({ at }) => at <= LONGEST_TIMER)
        .map(({ at, ...change }) => setTimeout(orFault(() => this.#change(change, true)), at)),
    ];
    let hasEnded = false;
    this.context.acceptControl({
      change: async (change) => {
        if (hasEnded) throw new InputError("the traffic has ended");
        checkChange(change);
        checkApplies(change, this.plan);
        await inTurn(() => this.#change(change, false));
      },
      stopSending: async () => {
        if (!this.plan.client) throw new InputError("a server sends no Interests");
        this.#isStopped ||= !hasEnded;
        await this.#generator!.stopSending();
      },
    });
    try {
      return await traffic;
    } finally {
      hasEnded = true;
      for (const timer of timers) clearTimeout(timer);
      await inTurn(() => this.#snapshot());
    }
  }

  /** The forwarder's routes and faces, if it tells them. */
  async readTables(): Promise<Tables | undefined> {
    return this.#managedUri === undefined ? undefined : await readTables(this.#managedUri);
  }

  /** Clears up, and gives the last event. `isBounded` says that the run was to end by itself. */
  async end(
    figures: Pick<TrafficReport, "client" | "server" | "explanations">,
    { isMet, isBounded }: { isMet: boolean; isBounded: boolean },
  ): Promise<void> {
    // Read first: stopping a private forwarder ends it too.
    const fault = this.#fault ?? this.#generator?.fault;
    const isCalledOff = this.#isStopped || this.context.signal.aborted;
    const incomplete = isCalledOff && (isBounded || !this.#generator) || undefined;
    // After a fault, that is the explanation.
    const explanations = fault === undefined && figures.explanations?.length
      ? figures.explanations
      : undefined;
    const report = {
      format: 1,
      seed: this.plan.seed,
      ...figures,
      explanations,
      fault,
      incomplete,
    } as const;
    try {
      await this.#cleanUp.disposeAsync();
    } finally {
      this.context.emit({
        type: "end",
        success: isMet && fault === undefined && !incomplete,
        report,
      });
    }
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#cleanUp.disposeAsync();
  }

  get #elapsedMs(): number {
    return Math.round(performance.now() - this.#startedAt);
  }

  async #snapshot(): Promise<void> {
    const sample = await this.#generator!.sample();
    this.context.emit({ type: "snapshot", elapsedMs: this.#elapsedMs, ...sample });
  }

  async #change(change: LoadChange, isScheduled: boolean): Promise<void> {
    await this.#generator!.change(change);
    this.context.emit({ type: "change", elapsedMs: this.#elapsedMs, change, isScheduled });
  }

  /** As for ndn-cxx, the user's default identity. A forwarder that we start has no use for it. */
  async #commandSigning(): Promise<Signing | undefined> {
    const { server, client } = this.plan;
    const commands = server || client?.patterns.some((one) => one.nextHopFaceId !== undefined);
    if (!commands || startsForwarder(this.description.target)) return undefined;
    return await commandSigning();
  }

  async #findForwarder(): Promise<FaceAddress & { provisioner?: Provisioner }> {
    const { target, openPorts } = this.description;
    if (!startsForwarder(target)) return { uri: await runningForwarder(target), dials: false };
    const instance = await (await resolveTarget(target, { openPorts })).start();
    this.#cleanUp.defer(() => instance.stop());
    instance.exited.then((exit) => {
      this.#fault ??= `The forwarder ${describeExit(exit)}`;
      this.#death.abort();
    });
    return { ...localAddressOf(instance), provisioner: instance.provisioner };
  }
}
