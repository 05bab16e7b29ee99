// One run of one case against running forwarders.
import { messageOf } from "../input/mod.ts";
import type { DiscardedRun, Result } from "../reports/mod.ts";
import type { Instance, Target } from "../targets/mod.ts";
import type { Script, Step } from "./case.ts";
import { diagnose } from "./health.ts";
import type { FaceKind } from "./language/setting.ts";
import type { Scope } from "./packets/scope.ts";
import { Lateness } from "./fixture/lateness.ts";
import { Fault, Hang, Mismatch, RefusedSetting, Unjudgeable } from "./fixture/outcomes.ts";
import { needsEmptyFib } from "./fixture/owner.ts";
import { closeFaces, destroyUdpFaces, setUp, tearDown } from "./fixture/set_up.ts";
import { Fixture } from "./fixture/fixture.ts";
import type { Relay } from "./fixture/trace.ts";
import { Watch } from "./fixture/watch.ts";
import type { Workaround } from "./fixture/workarounds.ts";
import { CHOSEN_FACE, type StepFaces } from "./steps/verb.ts";
import { VERBS } from "./steps/verbs.ts";

const SMALLEST_MARGIN = 50;
/** A shorter wait for the target may be the scheduler's doing. */
const SHORTEST_TARGET_DELAY = 300;
/** When the harness stands still this long, its own time-outs run out too. */
export const LONG_PAUSE = 1000;

const HAS_DEFAULT_ROUTE = "the forwarder has a default route, and the case needs none";

type Evidence = "reason" | "line" | "expected" | "actual" | "packets" | "log" | "observed";
type Timing = Pick<DiscardedRun, "lateMs" | "ownLateMs" | "targetLateMs">;

/** What one run of a case showed. */
export interface Attempt extends Pick<Result, Evidence> {
  /**
   * `fault`: the forwarder did what is wrong at any level. `down`: it died or hung.
   * `late`: it did not go as expected, but for a delay that was not the forwarder's.
   */
  readonly outcome: "pass" | "mismatch" | "fault" | "late" | "down" | "error" | "skip";
  readonly symptom?: string;
  readonly timing?: Timing;
  /** It passed, but so late that a timer may have run out before the step that it was to meet. */
  readonly isLatePass?: boolean;
  /** The forwarder's process ended, which no busy machine can explain. */
  readonly hasExited?: boolean;
  /** The forwarder closed a face that was to stay open. */
  readonly hasClosedFace?: boolean;
  /** The target retransmits, and the steps may have taken that for something else. */
  readonly mayBeRetransmission?: boolean;
  /** The harness returned a PitToken with Data, though no step said so. */
  readonly hasReturnedToken?: boolean;
}

/** One of the ways in which a case is run. */
export interface Variant {
  /** The transport of each face that states none. */
  readonly faceKind: FaceKind;
  /** Data returns no PitToken unless a step says so. */
  readonly withholdsTokens?: boolean;
  /** The forwarders that are instances of the target beside the graded one. */
  readonly beside?: readonly string[];
  /** What the harness does otherwise, because a preflight check failed. */
  readonly workarounds?: readonly Workaround[];
}

/** Where and how a case runs. */
export interface AttemptOptions extends Variant {
  readonly target: Target;
  readonly instances: ReadonlyMap<string, Instance>;
  readonly scope: Scope;
  readonly signal?: AbortSignal;
  readonly relay?: Relay;
  /** A run that passes has its packets too. */
  readonly keepsPackets?: boolean;
}

/** Runs the steps of a case, and knows how far it got. */
class StepRunner {
  /** Undefined during the set-up. */
  step: Step | undefined;
  /** Every step has held. */
  isAtEnd = false;
  /** They ended further behind than the margin allows. */
  hasEndedLate = false;
  private start = 0;

  constructor(readonly script: Script, private readonly fixture: Fixture) {}

  /** How far the case has fallen behind the waits that it states. */
  get behind(): number {
    return this.step ? performance.now() - this.start - this.fixture.waited : 0;
  }

  /** How far it may do so before one of its timers could run out. */
  get margin(): number {
    const { margin, shortestTimer } = this.script.prerequisites;
    return margin ?? Math.max(SMALLEST_MARGIN, shortestTimer / 2);
  }

  async run({ target, instances, faceKind }: AttemptOptions): Promise<void> {
    const { fixture, script } = this;
    await setUp(fixture, script, instances, faceKind);
    this.start = performance.now();
    fixture.waited = 0;
    for (const step of script.steps) await this.take(step);
    this.isAtEnd = true;
    this.hasEndedLate = this.behind > this.margin;
    await fixture.settleLinks();
    for (const face of fixture.faces.values()) fixture.checkSilent(face);
    await this.leave();
    if (needsEmptyFib(fixture, script)) throw new Unjudgeable(HAS_DEFAULT_ROUTE);
    // An owner's default strategy may flood, unless ours has taken its place.
    if (!target.lacks("mgmt:strategy-choice") && !script.prerequisites.floods) {
      fixture.checkContained();
    }
  }

  /** Looks for what is wrong at any level, however the steps went. */
  async leave(): Promise<void> {
    const { fixture, script, fixture: { target: { isPrivate } } } = this;
    // What a case leaves in the tables can bring a forwarder down only when its faces go.
    if (isPrivate) {
      if (!script.prerequisites.alone) await destroyUdpFaces(fixture);
      await closeFaces(fixture);
      // This one may overtake the closing, which comes on other sockets.
      await fixture.ping();
    }
    await fixture.ping();
    fixture.checkFaultless();
    if (isPrivate && !script.prerequisites.floods) fixture.checkContained();
  }

  private async take(step: Step): Promise<void> {
    const { fixture } = this;
    const { verb, faces, value, round } = this.step = step;
    if (round !== undefined) fixture.scope.set("i", round);
    const stepFaces = faces.map((name) =>
      name === CHOSEN_FACE && fixture.chosen || fixture.faces.get(name)
    );
    await VERBS[verb].run(fixture, stepFaces as unknown as StepFaces, value);
    fixture.checkFaultless();
  }
}

/** What went wrong, with no regard to time. */
function describe(error: unknown, { step, isAtEnd }: StepRunner): Attempt {
  const [line, reason] = [step?.line, messageOf(error)];
  if (!(error instanceof Mismatch)) {
    return { outcome: "error", line, reason: step ? reason : `The set-up failed: ${reason}` };
  }
  const found = { line, reason, expected: error.expected, actual: error.actual };
  if (error instanceof Fault) return { ...found, outcome: "fault", symptom: error.symptom };
  if (!step && !(error instanceof RefusedSetting)) {
    return { ...found, outcome: "error", reason: `The set-up failed. ${reason}` };
  }
  if (error instanceof Hang) return { ...found, outcome: "down", symptom: "hang" };
  const place = isAtEnd ? "end" : step ? `step ${step.number}` : "set-up";
  return { ...found, outcome: "mismatch", symptom: `${place}: ${error.symptom}` };
}

function explain(thrown: unknown, fixture: Fixture, runner: StepRunner): Attempt {
  const error = fixture.monitor.fault ?? thrown;
  if (error instanceof Unjudgeable) return { outcome: "skip", reason: error.message };
  if (!(error instanceof Fault) && needsEmptyFib(fixture, runner.script)) {
    return { outcome: "skip", reason: HAS_DEFAULT_ROUTE };
  }
  const { lateness } = fixture.monitor;
  const { behind, margin } = runner;
  const timing = {
    lateMs: Math.max(0, Math.round(behind)),
    ownLateMs: Math.round(lateness.own),
    targetLateMs: Math.round(lateness.target),
  };
  const found = { ...describe(error, runner), timing };
  if (error instanceof Fault) return found;
  if (lateness.longestPause >= LONG_PAUSE) return { ...found, outcome: "late" };
  if (!(error instanceof Mismatch && error.dependsOnTiming) || behind <= margin) return found;
  // A forwarder cannot make its own failure late by standing still.
  if (lateness.target < SHORTEST_TARGET_DELAY || behind - lateness.target > margin) {
    return { ...found, outcome: "late" };
  }
  const delay = `The forwarder had kept ndnspec waiting for ${timing.targetLateMs} ms.`;
  return { ...found, reason: `${found.reason} ${delay}` };
}

/** How a forwarder went down, if one of them did. */
export async function findOutage(instances: Iterable<Instance>): Promise<Attempt | undefined> {
  for (const instance of instances) {
    const end = await diagnose(instance);
    if (end === undefined) continue;
    return {
      outcome: "down",
      symptom: end.hasExited ? "crash" : "hang",
      hasExited: end.hasExited,
      reason: `The forwarder ${end.description}.`,
      expected: "the forwarder keeps running",
      actual: `it ${end.description}`,
      log: instance.logTail(),
    };
  }
  return undefined;
}

/** Runs a case once. Throws only the reason of the options' signal. */
export async function attempt(script: Script, options: AttemptOptions): Promise<Attempt> {
  const { scope, signal } = options;
  const instances = [...options.instances.values()];
  const died = new AbortController();
  for (const instance of instances) void instance.exited.then(() => died.abort());
  const watch = new Watch(AbortSignal.any([died.signal, ...signal ? [signal] : []]));
  using lateness = new Lateness();
  const declaresRetransmission = !options.target.lacks("retransmission");
  // NFD never retransmits. So say its own cases, and a target that claims to act as it does.
  const allowsRetransmission = script.level !== "nfd" &&
    (declaresRetransmission || options.target.lacks("nfd-behaviour") !== undefined);
  const fixture = new Fixture({ ...options, allowsRetransmission }, watch, lateness);
  const runner = new StepRunner(script, fixture);
  let outage: Attempt | undefined;
  try {
    await runner.run(options);
    const { observed, hasReturnedToken } = fixture;
    const packets = options.keepsPackets ? fixture.trace.packets(scope, script.faces) : undefined;
    return {
      outcome: "pass",
      observed,
      hasReturnedToken,
      packets,
      isLatePass: runner.hasEndedLate,
    };
  } catch (error) {
    signal?.throwIfAborted();
    let explained = explain(error, fixture, runner);
    const packets = fixture.trace.packets(scope, script.faces);
    const log = instances.map((instance) => instance.logTail()).join("\n");
    const hasClosedFace = [...fixture.faces.values()]
      .some(({ socket, mayClose }) => socket?.closure !== undefined && !mayClose);
    const mayBeRetransmission = fixture.mayHaveRepeat && declaresRetransmission;
    outage = await findOutage(instances);
    // A mismatch, which may be excused, must not hide a fault that comes with it.
    const later = !outage && explained.outcome === "mismatch" &&
      await runner.leave().catch((thrown: unknown) => thrown);
    if (later) outage = await findOutage(instances);
    if (later instanceof Fault || later instanceof Hang) {
      explained = explain(later, fixture, runner);
    }
    const { observed, hasReturnedToken } = fixture;
    const seen = { packets, observed, hasReturnedToken, hasClosedFace, mayBeRetransmission };
    return { log, ...explained, ...outage, ...seen };
  } finally {
    watch.release();
    if (!outage && !script.prerequisites.alone) await destroyUdpFaces(fixture);
    await tearDown(fixture);
  }
}
