// The forwarder, faces, routes and strategies that a script begins with.
import type { StatedFields } from "../scenarios/mod.ts";
import type { Dice } from "./dice.ts";

/** Whether every target of the exploration has a capability, or a versioned strategy. */
export type Has = (capability: string) => boolean;

/** Few, so that they collide. */
export const PREFIXES = ["/", "/a", "/a/b", "/a/b/c", "/h", "/localhop", "/localhost"];
export const REGION = "ndn:/region";

/**
 * Whether a retransmission is held back depends on the clock. These settings make it always or,
 * after a short wait, never.
 */
const SUPPRESSIONS = {
  always: "/retx-suppression-initial~60000/retx-suppression-max~60000",
  never: "/retx-suppression-initial~1/retx-suppression-max~1",
  usual: "",
};
export type SuppressionMode = keyof typeof SUPPRESSIONS;

/** A strategy takes parameters only after its version, which differs between releases. */
export const VERSIONED_STRATEGIES = ["best-route/v=5", "multicast/v=5", "multicast/v=4"];

/** Undefined when some target does not take the parameters. */
export function strategyName(
  strategy: string,
  suppression: SuppressionMode,
  has: Has,
): string | undefined {
  const versions = VERSIONED_STRATEGIES.filter((one) => one.startsWith(`${strategy}/`));
  if (versions.length === 0 || suppression === "usual") return strategy;
  if (!has("suppression-parameters")) return undefined;
  return versions.find(has)?.concat(SUPPRESSIONS[suppression]);
}

export function generateConfig(dice: Dice, has: Has): StatedFields {
  const option = (percent: number, key: string, values: StatedFields[string][]): StatedFields =>
    dice.field(has(`config:${key}`) ? percent : 0, key, values);
  return {
    ...option(30, "unsolicitedData", ["admit-local", "admit-network", "admit-all"]),
    ...option(30, "csPolicy", ["priority_fifo"]),
    ...option(25, "csCapacity", [0, 1, 2, 3, 5]),
    ...option(50, "networkRegions", [`${REGION}/r`]),
    ...option(20, "defaultHopLimit", [1, 2, 255]),
    ...option(15, "udpMtu", [600, 1500]),
    ...option(30, "localhopRegistration", [true]),
  };
}

export function generateFace(dice: Dice, has: Has): StatedFields {
  const transport = dice.weighted<string>([
    [5, "local"],
    [has("non-local") ? 5 : 0, "remote"],
    [has("tcp") ? 2 : 0, "tcp"],
    [has("ws") ? 1 : 0, "ws"],
  ]);
  const when = (capability: string, percent: number): number =>
    has(capability) && has("mgmt:faces") ? percent : 0;
  return {
    ...transport !== "local" && { transport },
    ...transport === "remote"
      ? {
        ...dice.field(when("fragmentation", 35), "mtu", [256, 500, 1280, 1500]),
        ...dice.chance(when("reliability", 10)) && { reliability: true, probed: true },
      }
      : dice.field(when("local-fields", 40), "localFields", [true]),
  };
}

export function generateRoutes(dice: Dice, faces: readonly string[]): StatedFields {
  const nextHops = (): StatedFields[] =>
    faces.filter((face) => dice.chance(face === "A" ? 15 : 55)).map((face) => ({
      face,
      ...dice.field(60, "cost", [1, 5, 10]),
      ...dice.field(40, "flags", [1, 1, 2, 3]),
    }));
  const routes = PREFIXES.filter((prefix) => dice.chance(prefix === "/a" ? 85 : 40))
    .map((prefix) => [prefix, nextHops()] as const);
  return Object.fromEntries(routes.filter(([, hops]) => hops.length > 0));
}
