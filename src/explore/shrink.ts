// Takes from a script all that its find does not need.
import type { StatedFields } from "../scenarios/mod.ts";
import { type Action, packetsOf, type ScriptPlan, without } from "./plan.ts";

/** Gives the script, or the part of it up to the find, if that still shows. */
export type Shows = (plan: ScriptPlan) => Promise<ScriptPlan | undefined>;

/** Each way to make a script smaller lists its candidates. */
type Reduction = (plan: ScriptPlan) => ScriptPlan[];

function withoutActions(size: number, isTaken: (action: Action) => boolean): Reduction {
  return (plan) =>
    Array.from({ length: Math.ceil(plan.actions.length / size) }, (_, chunk) => ({
      ...plan,
      actions: plan.actions.filter((action, index) =>
        Math.floor(index / size) !== chunk || !isTaken(action)
      ),
    })).filter(({ actions }) => actions.length > 0 && actions.length < plan.actions.length);
}

/** A Nonce stays, since a random one could not be compared. */
function smallerPackets(packet: StatedFields): StatedFields[] {
  const keys = Object.keys(packet).slice(1).filter((key) => key !== "nonce" || "nack" in packet);
  return keys.map((key) => without(packet, key));
}

const withSmallerSends: Reduction = (plan) =>
  plan.actions.flatMap((action, index) => {
    const packets = packetsOf(action);
    const half = Math.ceil(packets.length / 2);
    const values = packets.length > 1
      ? [packets.slice(0, half), packets.slice(half)].map((part) => part[1] ? part : part[0]!)
      : packets.flatMap(smallerPackets);
    return values.map((value) => ({
      ...plan,
      actions: plan.actions.with(index, { ...action, value }),
    }));
  });

function withPart(plan: ScriptPlan, key: string, part: StatedFields): ScriptPlan {
  return { ...plan, setting: { ...plan.setting, [key]: part } };
}

const withoutParts: Reduction = (plan) =>
  Object.entries(plan.setting).filter(([, part]) => Object.keys(part).length > 1)
    .map(([key]) => withPart(plan, key, {}));

const withoutEntries: Reduction = (plan) =>
  Object.entries(plan.setting).flatMap(([key, part]) =>
    Object.keys(part).map((entry) => withPart(plan, key, without(part, entry)))
  );

const withSmallerEntries: Reduction = (plan) => {
  const { faces = {}, routes = {}, strategies = {} } = plan.setting;
  return [
    ...Object.entries(faces as Record<string, StatedFields>).flatMap(([name, face]) =>
      Object.keys(face).map((key) =>
        withPart(plan, "faces", { ...faces, [name]: without(face, key) })
      )
    ),
    ...Object.entries(routes as Record<string, StatedFields[]>).flatMap(([name, hops]) =>
      hops.flatMap((hop, index) => [
        ...hops.length > 1 ? [hops.toSpliced(index, 1)] : [],
        ...smallerPackets(hop).map((smaller) => hops.with(index, smaller)),
      ]).map((smaller) => withPart(plan, "routes", { ...routes, [name]: smaller }))
    ),
    ...Object.entries(strategies).filter(([, one]) => `${one}`.includes("/")).map(([name, one]) =>
      withPart(plan, "strategies", { ...strategies, [name]: `${one}`.split("/")[0]! })
    ),
  ];
};

/** The script that is left when nothing more can go, or when `isOver`. */
export async function shrink(
  start: ScriptPlan,
  shows: Shows,
  isOver: () => boolean,
): Promise<ScriptPlan> {
  let plan = start;
  async function reduce(reduction: Reduction): Promise<void> {
    for (let index = 0, candidates = reduction(plan); index < candidates.length && !isOver();) {
      const smaller = await shows(candidates[index]!);
      if (smaller) candidates = reduction(plan = smaller);
      else index++;
    }
  }

  // Waits go last: without them, what is left of a script would race with the timers.
  const isLongWait = ({ verb, value }: Action): boolean =>
    verb === "wait" && parseInt(`${value}`) > 9;
  await reduce(withoutParts);
  for (let size = plan.actions.length >> 1; size > 1; size >>= 1) {
    await reduce(withoutActions(size, (action) => !isLongWait(action)));
  }
  const single = withoutActions(1, ({ verb }) => verb !== "wait");
  for (const reduction of [single, withoutEntries, withSmallerSends, withSmallerEntries, single]) {
    await reduce(reduction);
  }
  await reduce(withoutActions(1, ({ verb }) => verb === "wait"));
  await reduce(withoutEntries);
  return plan;
}
