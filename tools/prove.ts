// `deno task prove TARGET [FILE|DIR ...]`: shows that every case can fail. The cases run through a
// relay with one fault after another, then on a forwarder that ignores their configuration, and on
// one that will not start again. Those that pass every time are named.
import { isolate } from "../src/cli/isolation.ts";
import {
  type Case,
  loadCases,
  type Relay,
  runCases,
  type TracedFrame,
} from "../src/scenarios/mod.ts";
import {
  controlsOf,
  EarlyExit,
  type Instance,
  overrideTarget,
  resolveTarget,
  type Target,
} from "../src/targets/mod.ts";

function onReceived(change: (traced: TracedFrame) => TracedFrame[]): Relay {
  return (traced) => traced.direction === "received" ? change(traced) : [traced];
}

function flipLastBit(frame: Uint8Array): Uint8Array {
  return frame.map((octet, index) => index === frame.length - 1 ? octet ^ 1 : octet);
}

/** Only the cases' own packets are touched, so a case cannot fail just because its set-up did. */
const FAULTS: Readonly<Record<string, Relay>> = {
  alters: onReceived((traced) => [{ ...traced, frame: flipLastBit(traced.frame) }]),
  duplicates: onReceived((traced) => [traced, traced]),
  drops: onReceived(() => []),
  misdelivers(traced: TracedFrame, faces: readonly string[]): TracedFrame[] {
    const face = faces[(faces.indexOf(traced.face) + 1) % faces.length]!;
    const copy: TracedFrame = { face, direction: "received", frame: traced.frame };
    return traced.direction === "sent" ? [traced, copy] : [copy];
  },
};

const [spec, ...paths] = Deno.args;
await isolate([spec]);
const target = await resolveTarget(spec);
let unproven: Case[] = await loadCases(paths.length > 0 ? paths : undefined);
const unconfigured = overrideTarget(target, { start: () => target.start() });
const startsOnce = overrideTarget(target, {
  async start(config): Promise<Instance> {
    const instance = await target.start(config);
    controlsOf(instance).startAgain = () => Promise.resolve(new EarlyExit({ code: 1 }, ""));
    return instance;
  },
});
const trials: [string, Target, Relay][] = [
  ...Object.entries(FAULTS).map(([fault, relay]): [string, Target, Relay] => [
    `A relay that ${fault}`,
    target,
    relay,
  ]),
  ["A forwarder that ignores its configuration", unconfigured, (traced) => [traced]],
  ["A forwarder that will not start again", startsOnce, (traced) => [traced]],
];
for (const [fault, subject, relay] of trials) {
  if (unproven.length === 0) break;
  const { results } = await runCases(unproven, subject, { relay });
  const open = new Set(
    results.filter(({ verdict }) => verdict === "pass" || verdict === "error").map(({ id }) => id),
  );
  const caught = results.filter(({ verdict }) => verdict === "fail" || verdict === "warn").length;
  console.log(`${fault}: ${caught} of ${unproven.length} cases failed.`);
  unproven = unproven.filter(({ id }) => open.has(id));
}
for (const { id } of unproven) console.log(`Never failed: ${id}`);
Deno.exit(unproven.length === 0 ? 0 : 1);
