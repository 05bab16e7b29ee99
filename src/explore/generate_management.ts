// The commands and the dataset requests of a script.
import type { StatedFields } from "../scenarios/mod.ts";
import type { Dice } from "./dice.ts";
import { type Has, PREFIXES, strategyName, type SuppressionMode } from "./generate_setting.ts";
import { without } from "./plan.ts";

export const NO_SUCH_FACE = 999_999;

/** What a script has come to. */
export interface ScriptState {
  readonly dice: Dice;
  readonly has: Has;
  readonly faces: Readonly<Record<string, StatedFields>>;
  readonly open: readonly string[];
  readonly suppression: SuppressionMode;
  readonly isAlone: boolean;
}

const COSTS = [0, 1, 5, 10, 256, 2 ** 32, "18446744073709551615"];
const ORIGINS = [0, 65, 128, 255];
const ODD_STRATEGIES = [
  ...[
    "no-such",
    "best-route/v=1",
    "best-route/v=99",
    "multicast/v=4/x",
    "multicast/v=5",
    "access/v=1/x",
  ],
  ...["random/v=1/x", "self-learning/v=1/x", "best-route/v=5/retx-suppression-initial~0"],
  ...["best-route/v=5/retx-suppression-max~1", "best-route/v=5/retx-suppression-multiplier~0.5"],
  ...["best-route/v=5/retx-suppression-initial~-1", "multicast/v=4/retx-suppression-max~x"],
];
/** The timers of ASF outlive a script, so only one that runs alone may choose it. */
const ASF_STRATEGIES = [4, 5].flatMap((version) =>
  ["probing-interval~999", "probing-interval~1000", "max-timeouts~0", "max-timeouts~x", "x~1"]
    .map((parameter) => `asf/v=${version}/${parameter}`)
);
const ODD_URIS = ["none://x", "unix:///", "?"];

function faceSettings({ dice }: ScriptState): StatedFields {
  // Reliability is left to the set-up, since the harness sends no Acks.
  const [flags, mask] = [dice.pick([0, 1, 4, 5]), dice.pick([1, 4, 5, 7])];
  return {
    ...dice.chance(60) && { flags, mask },
    ...dice.field(30, "facePersistency", [0, 1, 2]),
    ...dice.field(30, "mtu", [0, 63, 256, 500, 1500, 8800, 8801, 2 ** 32]),
    ...dice.field(20, "baseCongestionMarkingInterval", [1_000_000, 2 ** 32]),
    ...dice.field(20, "defaultCongestionThreshold", [1_000_000, 2 ** 32]),
  };
}

export function generateCommand(state: ScriptState): StatedFields | undefined {
  const { dice, has, faces, open, suppression, isAlone } = state;
  const ids = open.map((face) => `$${face}`);
  const name = dice.pick([...PREFIXES, "/a", "/a/b"]);
  const face = dice.field(90, "faceId", [...ids, ...ids, ...ids, 0, NO_SUCH_FACE]);
  const origin = dice.field(25, "origin", ORIGINS);
  const cost = dice.field(70, "cost", COSTS);
  const plain = ["best-route", "multicast"].filter((one) => has(`strategy:${one}`)).flatMap((one) =>
    strategyName(one, suppression, has) ?? []
  );
  const strategies = dice.chance(70) && plain.length > 0
    ? plain
    : has("nfd-behaviour")
    ? [...ODD_STRATEGIES, ...isAlone ? ASF_STRATEGIES : []]
    : ["no-such"];
  const deep = `/a${"/z".repeat(dice.pick([29, 30, 31]))}`;
  const [command, parameters] = dice.weighted<[string, StatedFields]>([
    [12, ["rib/register", {
      name,
      ...face,
      ...origin,
      ...cost,
      ...dice.field(60, "flags", [0, 1, 2, 3]),
      ...dice.field(has("route-expiry") ? 15 : 0, "expirationPeriod", [3_600_000, 2 ** 32]),
    }]],
    [7, ["rib/unregister", { name, ...face, ...origin }]],
    [4, ["fib/add-nexthop", { name, ...face, ...cost }]],
    [3, ["fib/remove-nexthop", { name, ...face }]],
    [1, [dice.pick(["rib/register", "fib/add-nexthop"]), { name: deep, ...face }]],
    [4, ["strategy-choice/set", {
      name: dice.chance(10) ? deep : name,
      strategy: dice.pick(strategies),
    }]],
    [2, ["strategy-choice/unset", { name: dice.pick(["/a", "/a/b", "/a/b/c", "/h", "ndn:/"]) }]],
    [3, ["cs/erase", { name, ...dice.field(60, "count", [0, 1, 2, 256, 257]) }]],
    [4, ["faces/update", { ...face, ...faceSettings(state) }]],
    [1, ["faces/destroy", { faceId: dice.pick([0, NO_SUCH_FACE]) }]],
    [1, ["faces/create", { uri: dice.pick(ODD_URIS) }]],
    [faces.L ? 30 : 0, ["faces/create", { uri: "$L_uri", ...faceSettings(state) }]],
    [isAlone ? 8 : 0, ["cs/config", {
      ...dice.field(50, "capacity", [0, 1, 3, 1000]),
      ...dice.chance(70) && { flags: dice.below(4), mask: dice.below(4) },
    }]],
  ]);
  if (!has(`mgmt:${command.split("/")[0]}`)) return undefined;
  if (!dice.chance(8)) return { command, ...parameters };
  // A field too few, or one that the command has no use for.
  return dice.chance(50)
    ? { command, ...without(parameters, dice.pick(Object.keys(parameters))) }
    : { command, ...parameters, ...dice.pick<StatedFields>([{ count: 1 }, { origin: 0 }]) };
}

export function generateReading(
  { dice, has, faces, open, isAlone }: ScriptState,
): StatedFields | undefined {
  const filter = {
    faceId: `$${dice.pick(open)}`,
    ...dice.field(25, "faceScope", [0, 1]),
    ...dice.field(25, "facePersistency", [0, 1, 2]),
    ...dice.field(25, "linkType", [0, 1]),
    ...dice.field(25, "uriScheme", ["fd", "unix", "tcp4", "udp4"]),
  };
  const under = dice.pick(["/", "/", "/", "/localhop"]);
  const reading = dice.weighted<StatedFields>([
    [4, { dataset: "fib/list", under }],
    [3, { dataset: "rib/list", under }],
    [1, { dataset: "strategy-choice/list", under }],
    [3, { dataset: "faces/query", filter }],
    [1, { dataset: "faces/channels" }],
    [faces.L ? 8 : 0, { dataset: "faces/query", filter: { uri: "$L_uri" } }],
    [isAlone ? 4 : 0, { dataset: "status/general" }],
  ]);
  return has(`mgmt:${`${reading.dataset}`.split("/")[0]}`) ? reading : undefined;
}
