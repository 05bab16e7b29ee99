import { duration, z } from "../../input/mod.ts";
import type { PrerequisiteCollector } from "../prerequisites.ts";
import { type Expectation, expectationWith } from "../language/expectation.ts";
import { type Pattern, patternOf } from "../language/pattern.ts";
import { identifier, NUMBER } from "../language/values.ts";
import { describeExpectation, describePacket, describePattern } from "../packets/describe.ts";
import { assign, match, matchPacket } from "../packets/match.ts";
import { differenceOf, kindOf } from "../packets/symptom.ts";
import { labelName, type View } from "../packets/view.ts";
import type { CaseFace } from "../fixture/case_face.ts";
import { tolerance } from "../fixture/lateness.ts";
import { Mismatch } from "../fixture/outcomes.ts";
import type { Fixture } from "../fixture/fixture.ts";
import type { StepFaces, Verb } from "./verb.ts";

/** After this long without a packet, find out whether the forwarder is slow or has nothing. */
const PROMPT = 30;
/** How long a packet may take once the forwarder has shown that it is keeping up. */
const DEFAULT_WITHIN = 1000;

type Awaited = Expectation & { within?: number };

/** Waits for a condition. It is false only when a later probe came back and it still did not hold. */
async function awaitCondition(
  fixture: Fixture,
  condition: () => boolean,
  within?: number,
): Promise<boolean> {
  const { lateness } = fixture.monitor;
  const elapsed = lateness.stopwatch();
  if (await fixture.watch.until(condition, PROMPT)) return true;
  await fixture.ping();
  const timeout = within === undefined ? DEFAULT_WITHIN : within + tolerance(within);
  const start = performance.now();
  let isMet = await fixture.watch.until(condition, timeout);
  const waited = Math.min(performance.now() - start, timeout);
  // On a busy machine, most of that second may have been our own pauses.
  while (!isMet && within === undefined && elapsed() <= DEFAULT_WITHIN / 2) {
    isMet = await fixture.wait(PROMPT, condition);
  }
  // A packet that no timer held back, and yet was slow, has used up the case's other timers.
  if (within !== undefined || !isMet) fixture.waited += PROMPT + waited;
  else lateness.waitedForTarget(elapsed());
  if (isMet) return true;
  await fixture.settle();
  if (within !== undefined || !condition()) return condition();
  // Our probes must not be what makes a forwarder read its input or write its output.
  const reason = "A packet came only when further packets followed it.";
  throw new Mismatch(reason, `it comes within ${timeout} ms`, "it came with the next probe");
}

/** Takes a matching packet out of the inbox, and keeps what the expectation asks to keep. */
function take(fixture: Fixture, face: CaseFace, expectation: Expectation, view: View): void {
  fixture.monitor.checkIntact(face.name, view);
  face.inbox.splice(face.inbox.indexOf(view), 1);
  fixture.keep(matchPacket(expectation, view, fixture.scope)!);
  if (expectation.as) fixture.scope.label(expectation.as, view.wire, labelName(view));
}

/** What each face holds, since a missing packet has often gone to another one. */
function describeInboxes(
  fixture: Fixture,
  faces: StepFaces,
  asked: Expectation | undefined,
): string {
  const others = [...fixture.faces.values()].filter((face) =>
    !faces.includes(face) && face.inbox.length > 0
  );
  return [...faces, ...others].map(({ name, inbox, socket }) => {
    const packets = inbox.slice(0, 5).map((view) => describePacket(view, fixture.scope, asked));
    const closure = socket?.closure === undefined ? "" : ` (${socket.closure})`;
    return `${name} gets ${packets.join(" and ") || "nothing"}${closure}`;
  }).join("; ");
}

function symptomOf(
  fixture: Fixture,
  faces: StepFaces,
  wanted: readonly Expectation[],
  views: readonly View[],
): string {
  const { scope } = fixture;
  const subject = faces.map(({ name }) => name).join(" or ");
  const kinds = (packets: readonly View[]): string =>
    [...new Set(packets.map(kindOf))].sort().join(" and ") || "nothing";
  if (views.length === wanted.length) {
    const odd = views.find((view) => !wanted.some((one) => matchPacket(one, view, scope)));
    const unmet = wanted.find((one) => !views.some((view) => matchPacket(one, view, scope)));
    return `${subject} gets ${odd && unmet ? differenceOf(unmet, odd, scope) : "one packet twice"}`;
  }
  // Nothing more is on its way by now, so the other faces hold the same in every run.
  const isSettled = faces.every(({ socket }) => socket?.closure === undefined);
  const others = [...fixture.faces.values()]
    .filter((face) => isSettled && !faces.includes(face) && face.inbox.length > 0)
    .map(({ name, inbox }) => `${name} gets ${kinds(inbox)}`);
  const got = views.length > 0 ? `too few packets` : isSettled ? "nothing" : "closed";
  return [`${subject} gets ${got}`, ...others].join(" but ");
}

/** The next packets of one of the faces must be these, in any order. */
export async function expectPackets(
  fixture: Fixture,
  faces: StepFaces,
  wanted: readonly Awaited[],
): Promise<void> {
  const isReady = ({ inbox, socket }: CaseFace): boolean =>
    inbox.length >= wanted.length || socket?.closure !== undefined;
  const longest = Math.max(...wanted.map(({ within = 0 }) => within));
  await awaitCondition(fixture, () => faces.some(isReady), longest || undefined);

  const face = faces.find(isReady) ?? faces[0];
  const views = face.inbox.slice(0, wanted.length);
  const chosen = assign(
    wanted.map((one) => views.map((view) => !!matchPacket(one, view, fixture.scope))),
  );
  if (!chosen) {
    const packets = wanted.map((one) => describeExpectation(one, fixture.scope)).join(" and ");
    throw new Mismatch(
      views.length < wanted.length ? "A packet did not come." : "The wrong packet came.",
      `${faces.map(({ name }) => name).join(" or ")} gets ${packets}`,
      describeInboxes(fixture, faces, wanted[0]),
      symptomOf(fixture, faces, wanted, views),
    );
  }
  chosen.forEach((item, index) => take(fixture, face, wanted[index]!, views[item]!));
  if (faces.length > 1) fixture.chosen = face;
  if (views.some(({ fields }) => "status" in fields)) await fixture.settleCommands();
}

async function expectClosure(fixture: Fixture, face: CaseFace): Promise<void> {
  if (!await awaitCondition(fixture, () => face.socket?.closure !== undefined)) {
    throw new Mismatch("A face stayed open.", `${face.name} gets closed`, `${face.name} is open`);
  }
  face.mayClose = true;
}

function demandPacket(
  { pattern: { fields } }: Expectation,
  prerequisites: PrerequisiteCollector,
): void {
  if ("nack" in fields || "reason" in fields) prerequisites.need("nack");
  if ("event" in fields) prerequisites.need("mgmt:events");
  if (["version", "segment", "sequenceNum"].some((key) => key in fields)) {
    prerequisites.numberInName();
  }
}

const awaited = expectationWith({
  within: duration.optional().describe("Allows so long for a timer of the forwarder"),
});

/** `A gets: PACKET`, a list of packets in any order, `nothing` or `closed`. */
export const gets: Verb<Awaited[] | "nothing" | "closed"> = {
  faces: "some",
  schema: z.union([
    z.enum(["nothing", "closed"]),
    z.array(awaited).min(1),
    awaited.transform((one) => [one]),
  ]).describe(
    "The next packet on the face. A list is matched in any order. `nothing`: no packet is " +
      "waiting or on its way. `closed`: the forwarder closes the face. `anything`: any one " +
      "packet. With `B or C gets`, one of them does, and later steps call that one `it`",
  ),
  addPrerequisites(wanted, prerequisites): void {
    for (const one of typeof wanted === "string" ? [] : wanted) {
      demandPacket(one, prerequisites);
      prerequisites.waiting += one.within ?? 0;
    }
  },
  async run(fixture, faces, wanted): Promise<void> {
    if (typeof wanted !== "string") return await expectPackets(fixture, faces, wanted);
    const [face] = faces;
    await (wanted === "nothing" ? fixture.settle() : expectClosure(fixture, face));
    if (wanted === "closed" && face.listener) await fixture.detach(face);
    fixture.checkSilent(face);
  },
};

/** `A may get: PACKET` takes one such packet if it has come. */
export const mayGet: Verb<Expectation & { observe?: string }> = {
  faces: "one",
  schema: expectationWith({
    observe: identifier.optional().describe("Reports yes or no under this key"),
  }).describe("Takes one such packet if it has come"),
  async run(fixture, [face], expectation): Promise<void> {
    await fixture.settle();
    const view = face.inbox.find((one) => matchPacket(expectation, one, fixture.scope));
    if (view) take(fixture, face, expectation, view);
    else if (face.inbox.length > 0) {
      face.allowed.push(describeExpectation(expectation, fixture.scope));
    }
    if (expectation.observe) fixture.observed[expectation.observe] = view ? "yes" : "no";
  },
};

/** `A collects: PACKET` takes every such packet, and matches their number against `times`. */
export const collects: Verb<Expectation & { times: Pattern }> = {
  faces: "one",
  schema: expectationWith({ times: patternOf(NUMBER).describe("A condition on their number") })
    .describe("Takes all such packets"),
  async run(fixture, [face], expectation): Promise<void> {
    const { scope } = fixture;
    await fixture.settle();
    const views = face.inbox.filter((view) => matchPacket(expectation, view, scope));
    const captures = match(expectation.times, views.length, scope);
    if (!captures) {
      throw new Mismatch(
        "The number of packets is wrong.",
        `${face.name} gets ${describeExpectation(expectation, scope)}, times: ` +
          describePattern(expectation.times, scope),
        `${views.length} such packets`,
        `${face.name} collects ${views.length === 0 ? "nothing" : "a wrong number"}`,
      );
    }
    for (const view of views) take(fixture, face, expectation, view);
    fixture.keep(captures);
  },
};
