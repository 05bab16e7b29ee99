// Plays the steps of a case that expects nothing, and notes what comes.
import { InputError, messageOf, type YamlFile, type z } from "../../input/mod.ts";
import type { Result } from "../../reports/mod.ts";
import type { Instance, Target } from "../../targets/mod.ts";
import { findOutage, LONG_PAUSE } from "../attempt.ts";
import type { Script, Step } from "../case.ts";
import { Fixture } from "../fixture/fixture.ts";
import { Lateness } from "../fixture/lateness.ts";
import { Fault, Hang, Mismatch } from "../fixture/outcomes.ts";
import { closeFaces, configure, destroyUdpFaces, setUp, tearDown } from "../fixture/set_up.ts";
import { Watch } from "../fixture/watch.ts";
import type { Outgoing } from "../language/outgoing.ts";
import { Scope } from "../packets/scope.ts";
import { readCase } from "../read_case.ts";
import { fetchEntries, type Reading } from "../steps/manage.ts";
import type { StepFaces } from "../steps/verb.ts";
import { VERBS } from "../steps/verbs.ts";
import { type StatedFields, type StatedValue, Stater } from "./stated.ts";

/** Some commands are answered only once a connection is made, and some not at all. */
const ANSWER_TIMEOUT = 200;
/** The harness's routes and the cases' strategies pile up in an instance. */
const MOST_USES = 40;

/** What a forwarder did in one run. */
export interface Recording {
  /** For each step that was played: the packets of each face, and the entries of a dataset. */
  readonly steps: readonly Readonly<Record<string, readonly StatedFields[]>>[];
  /** Why the next step, or the closing of the faces, did not come to its end. */
  readonly end?: {
    readonly symptom: string;
    readonly isInSetUp: boolean;
    /** Set when no forwarder may do that, whatever the steps. */
    readonly fault?: Pick<Result, "reason" | "expected" | "actual" | "packets" | "log">;
  };
}

function asText(value: StatedValue): unknown {
  if (typeof value !== "object") return `${value}`;
  if (Array.isArray(value)) return value.map(asText);
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, asText(one)]));
}

/** Checks a case as a file's would be, without the cost of YAML. */
function scriptOf(stated: StatedFields): Script {
  const file: YamlFile<unknown> = {
    file: "recording",
    value: stated,
    lineOf: () => 0,
    error: (_, message) => new InputError(message),
    check<Part>(_: unknown, part: unknown, schema: z.ZodType<Part>): Part {
      const { data, error } = schema.safeParse(part);
      if (error) throw new InputError(`${JSON.stringify(part)}: ${error.issues[0]!.message}`);
      return data;
    },
  };
  const whole = asText({ says: "-", level: "must", source: "-", ...stated });
  return readCase(file, [], "recording", whole as Record<string, unknown>);
}

const scripts = new WeakMap<StatedFields, Script>();

async function playStep(
  fixture: Fixture,
  stater: Stater,
  { verb, faces: names, value }: Step,
  settles: boolean,
): Promise<Recording["steps"][number]> {
  const faces = names.map((name) => fixture.faces.get(name)) as unknown as StepFaces;
  const [face] = faces;
  const seen: Record<string, StatedFields[]> = {};
  const sent = verb === "sends" ? value as Outgoing[] : [];
  if (sent.some((spec) => "nack" in spec)) {
    // A Nack repeats an Interest, which must have arrived by then.
    face.hasUnconfirmed = true;
    await fixture.flush();
  }
  if (verb === "gets") settles = true;
  if (verb === "reads") {
    const reading = value as Reading;
    const entries = await fetchEntries(fixture, face.controller.management, reading);
    seen[reading.dataset] = entries.map((entry) => stater.entry(reading.dataset, entry));
  } else await VERBS[verb].run(fixture, faces, value);

  const command = sent.find((spec) => "command" in spec);
  if (command) {
    const isAnswered = (): boolean => face.inbox.some(({ fields }) => "status" in fields);
    if (face.plan.transport !== "remote") await fixture.wait(ANSWER_TIMEOUT, isAnswered);
    // Only the RIB answers before it acts.
    if (!settles && isAnswered() && !/^rib|destroy$/.test(command.command)) {
      fixture.hasUnsettledCommand = false;
    }
  }
  if (verb === "closes") fixture.hasUnsettledCommand = true;
  if (settles || command || verb === "closes") {
    await fixture.settle();
    for (const one of fixture.faces.values()) {
      if (one.inbox.length > 0) seen[one.name] = one.inbox.splice(0).map((v) => stater.packet(v));
    }
  } else await fixture.flush();
  fixture.checkFaultless();
  return seen;
}

/** What the forwarder did that none may, unless a long pause of the harness explains it. */
async function faultOf(
  error: unknown,
  fixture: Fixture,
): Promise<Pick<Mismatch, "symptom" | "message" | "expected" | "actual"> | undefined> {
  const hasPaused = fixture.monitor.lateness.longestPause >= LONG_PAUSE;
  if (error instanceof Fault) return hasPaused && error.symptom === "stall" ? undefined : error;
  if (!(error instanceof Hang)) return undefined;
  const staysHung = !hasPaused || await fixture.ping().then(() => false, () => true);
  return staysHung ? { ...error, message: error.message, symptom: "hang" } : undefined;
}

/** Plays cases one after the other, on an instance that it keeps for as long as they allow. */
export class Recorder implements AsyncDisposable {
  #kept: { instance: Instance; config: string; uses: number } | undefined;

  constructor(private readonly target: Target, private readonly signal?: AbortSignal) {}

  /**
   * `stated` is a case without `says`, `level` and `source`. With `alone` it gets a fresh instance.
   * Unless `isStepwise`, packets are noted only after a command and at the end, which is faster.
   *
   * @throws {InputError} When the case has a mistake.
   * @throws {TargetError} When the target will not start.
   */
  async record(stated: StatedFields, isStepwise: boolean, scopeId?: string): Promise<Recording> {
    this.signal?.throwIfAborted();
    if (!scripts.has(stated)) scripts.set(stated, scriptOf(stated));
    const script = scripts.get(stated)!;
    const scope = new Scope(script.keys, scopeId);
    const [name, spec] = [...script.forwarders][0]!;
    const config = JSON.stringify(spec);
    if (stated.alone || this.#kept?.config !== config) await this.#stop();
    this.#kept ??= { instance: await this.target.start(configure(spec, scope)), config, uses: 0 };
    const recording = await this.#play(script, scope, name, isStepwise);
    if (stated.alone || recording.end || ++this.#kept.uses === MOST_USES) await this.#stop();
    return recording;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#stop();
  }

  async #stop(): Promise<void> {
    const instance = this.#kept?.instance;
    this.#kept = undefined;
    await instance?.stop();
  }

  async #play(script: Script, scope: Scope, name: string, isStepwise: boolean): Promise<Recording> {
    const { target, signal } = this;
    const { instance } = this.#kept!;
    const died = new AbortController();
    void instance.exited.then(() => died.abort());
    const watch = new Watch(AbortSignal.any([died.signal, ...signal ? [signal] : []]));
    using lateness = new Lateness();
    const fixture = new Fixture({ target, scope }, watch, lateness);
    const stater = new Stater(fixture, Object.keys(script.packets));
    const steps: Recording["steps"][number][] = [];
    let isInSetUp = true;
    try {
      await setUp(fixture, script, new Map([[name, instance]]), "local");
      isInSetUp = false;
      for (const [index, step] of script.steps.entries()) {
        // `gets: closed` wants the face's packets taken first.
        const next = script.steps[index + 1];
        steps.push(
          await playStep(fixture, stater, step, isStepwise || !next || next.verb === "gets"),
        );
      }
      for (const face of fixture.faces.values()) fixture.checkOpen(face);
      await destroyUdpFaces(fixture);
      await closeFaces(fixture);
      await fixture.ping();
      await fixture.ping();
      fixture.checkFaultless();
      if (!script.prerequisites.floods) fixture.checkContained();
      return { steps };
    } catch (thrown) {
      signal?.throwIfAborted();
      const error = fixture.monitor.fault ?? thrown;
      const packets = fixture.trace.packets(scope, script.faces);
      const found = await faultOf(error, fixture);
      const outage = await findOutage([instance]);
      signal?.throwIfAborted();
      const fault = outage ?? (found && { ...found, reason: found.message });
      if (fault) {
        const { symptom, reason, expected, actual } = fault;
        const evidence = { reason, expected, actual, packets, log: instance.logTail() };
        return { steps, end: { symptom: symptom!, isInSetUp, fault: evidence } };
      }
      const symptom = error instanceof Mismatch
        ? error.symptom
        : messageOf(error).replace(/\d{4,}|\/\S+/g, "");
      return { steps, end: { symptom, isInSetUp } };
    } finally {
      watch.release();
      await tearDown(fixture);
    }
  }
}
