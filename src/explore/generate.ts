// Makes the script of a seed and a number.
import type { StatedFields } from "../scenarios/mod.ts";
import { Dice } from "./dice.ts";
import { generateCommand, generateReading, NO_SUCH_FACE } from "./generate_management.ts";
import {
  generateConfig,
  generateFace,
  generateRoutes,
  type Has,
  PREFIXES,
  REGION,
  strategyName,
  type SuppressionMode,
} from "./generate_setting.ts";
import type { Action, ScriptPlan } from "./plan.ts";

/** So many scripts in a row have one configuration, so that they can share an instance. */
export const SCRIPTS_PER_ROUND = 8;

const NAMES = [
  ...["/a", "/a/b", "/a/b/c", "/a/b/c/d", "/a/1", "/a/2", "/a/b/1", "/a/seg=1", "/x", "/h/1"],
  ...["/localhop/1", "/localhost/1"],
];
const HINTS = [["/h"], ["/x", "/h"], ["/h", "/a/b"], [REGION], [REGION, "/h"], [`${REGION}/other`]];
const TOKENS = ["a1", "a2".repeat(4), "a3".repeat(8), "a4".repeat(32)];
/** A timer that a script outlasts at once, and one that it outlasts a few events later. */
const SHORT_TIMER = 10;
const LONG_TIMER = 150;
/** What a retransmission waits, so as to be on one side of the suppression interval. */
const RETRANSMISSION_WAITS: Readonly<Record<SuppressionMode, number>> = {
  always: 0,
  never: 2,
  usual: 45,
};

class ScriptWriter {
  readonly actions: Action[] = [];
  readonly open: string[];
  readonly #asked: StatedFields[] = [];
  readonly #names: string[];
  /** Each script has its own share of rare fields, so that some pile them up and some have none. */
  readonly #oddness: number;
  #serial = 0;

  constructor(
    readonly dice: Dice,
    readonly has: Has,
    readonly faces: Readonly<Record<string, StatedFields>>,
    readonly suppression: SuppressionMode,
    readonly isAlone: boolean,
    private readonly upstreams: readonly string[],
    private readonly strategy: string,
  ) {
    this.open = Object.keys(faces).filter((face) => !faces[face]!.listen);
    const names = NAMES.filter((name) =>
      ["localhost", "localhop"].every((scope) =>
        !name.startsWith(`/${scope}`) || has(`${scope}-scope`)
      )
    );
    this.#names = Array.from({ length: 2 + dice.below(6) }, () => dice.pick(names));
    this.#oddness = dice.pick([0, 1, 1, 2, 4]);
  }

  write(length: number): void {
    const { dice, has } = this;
    const [managing, timing] = [dice.pick([0, 2, 6, 30]), dice.pick([0, 0, 2])];
    const moves: [number, () => void][] = [
      [40, () => this.#ask()],
      [22, () => this.#answer()],
      [has("nack") ? dice.pick([2, 8, 20]) : 0, () => this.#refuse()],
      [4, () => this.#burst()],
      [1, () => this.#send(dice.pick(this.open), { idle: true })],
      [managing, () => this.#command()],
      [Math.ceil(managing / 3), () => this.#read()],
      [dice.pick([0, 0, 2]), () => this.#closeOrConnect()],
      [timing, () => this.#outlastTimer()],
    ];
    while (this.actions.length < length) dice.weighted(moves)();
    for (const face of has("mgmt:faces") ? this.open.slice(1) : []) {
      this.#read({ dataset: "faces/query", filter: { faceId: `$${face}` } });
    }
    for (const module of ["fib", "rib", "strategy-choice"]) {
      if (has(`mgmt:${module}`)) this.#read({ dataset: `${module}/list`, under: "/" });
    }
    if (this.isAlone && has("mgmt:status")) this.#read({ dataset: "status/general" });
    if (this.isAlone && has("mgmt:cs")) this.#read({ dataset: "cs/info" });
  }

  #send(face: string, value: StatedFields | StatedFields[]): void {
    this.actions.push({ face, verb: "sends", value });
  }

  #wait(milliseconds: number): void {
    if (milliseconds > 0) this.actions.push({ face: "", verb: "wait", value: `${milliseconds}ms` });
  }

  #odd(
    percent: number,
    key: string,
    values: StatedFields[string][],
    needs = "private",
  ): StatedFields {
    return this.dice.field(this.has(needs) ? percent * this.#oddness : 0, key, values);
  }

  /** Sizes about each MTU and the largest packet, or else NDNLPv2 fields. */
  #wrapping(kind: "interest" | "data" | "nack"): StatedFields {
    const { dice } = this;
    if (kind !== "nack" && dice.chance(this.#oddness)) return { size: dice.pick([8799, 8800]) };
    const mtus = Object.values(this.faces).flatMap(({ mtu }) => Number(mtu) > 400 ? +mtu! : []);
    const size = dice.pick([...mtus, ...mtus, 600, 1500]) * dice.pick([1, 1, 2]) - dice.below(60) +
      2;
    const count = 2 + dice.below(3);
    const inTurn = Array.from({ length: count }, (_, index) => index);
    const order = dice.pick([inTurn, inTurn.toReversed(), [0, ...inTurn], inTurn.slice(1)]);
    const faceIds = [...this.open.map((face) => `$${face}`), NO_SUCH_FACE];
    return {
      ...kind !== "nack" && this.#odd(kind === "data" ? 10 : 3, "size", [size]),
      ...this.#odd(5, "congestionMark", [0, 1, 1, 300], "congestion-marks"),
      ...this.#odd(kind === "interest" ? 8 : 0, "pitToken", TOKENS, "pit-token"),
      ...this.#odd(kind === "interest" ? 4 : 1, "nextHopFaceId", faceIds, "local-fields"),
      ...this.#odd(kind === "data" ? 5 : 1, "cachePolicy", [1], "local-fields"),
      ...this.#odd(1, "incomingFaceId", faceIds, "local-fields"),
      ...this.#odd(kind === "interest" ? 3 : 1, "nonDiscovery", [true], "prefix-announcement"),
      ...this.#odd(kind === "data" ? 3 : 1, "prefixAnnouncement", ["/a"], "prefix-announcement"),
      ...this.#odd(1, "txSequence", [++this.#serial * 10], "reliability"),
      ...this.#odd(1, "acks", [[0], [1, 2]], "reliability"),
      ...this.#odd(1, "wrap", [true]),
      ...this.strategy === "self-learning" && kind === "data" &&
        dice.field(50, "prefixAnnouncement", ["/a", "/a/b", "/h"]),
      ...this.strategy === "self-learning" && kind === "interest" &&
        dice.field(25, "nonDiscovery", [true]),
      ...this.has("fragmentation") && dice.chance(3 * this.#oddness) &&
        { fragments: { count, order }, sequence: ++this.#serial * 10 },
    };
  }

  #interest(name: string): StatedFields {
    const { dice } = this;
    const earlier = this.#asked.filter(({ interest }) => interest === name);
    const nonces = earlier.map(({ nonce }) => nonce!);
    const { canBePrefix, mustBeFresh } = earlier.at(-1) ?? {};
    // No component may follow an implicit digest, and so no parameters.
    const wrapping = name === "$d" ? {} : this.#wrapping("interest");
    const interest = {
      interest: name,
      nonce: ++this.#serial,
      ...dice.field(20, "nonce", nonces),
      ...this.#odd(1, "nonce", ["absent"]),
      ...earlier.length > 0 && dice.chance(70)
        ? { ...canBePrefix && { canBePrefix }, ...mustBeFresh && { mustBeFresh } }
        : { ...dice.field(30, "canBePrefix", [true]), ...dice.field(30, "mustBeFresh", [true]) },
      ...dice.field(30, "lifetime", [4000, 10_000, 65_536]),
      ...this.#odd(1, "lifetime", [2 ** 32, "18446744073709551615"]),
      ...this.#odd(8, "hopLimit", [0, 1, 1, 2, 255]),
      ...this.#odd(6, "forwardingHint", HINTS, "forwarding-hint"),
      ...!wrapping.size && name !== "$d" &&
        this.#odd(2, "applicationParameters", ["p", { size: 253 }]),
      ...wrapping,
    };
    this.#asked.push(interest);
    return interest;
  }

  #ask(fields: StatedFields = {}): void {
    const { dice } = this;
    const name = dice.chance(3) ? "$d" : dice.pick(this.#names);
    if (this.#asked.some(({ interest }) => interest === name)) {
      this.#wait(RETRANSMISSION_WAITS[this.suppression]);
    }
    this.#send(dice.pick(["A", ...this.open]), { ...this.#interest(name), ...fields });
  }

  #upstream(): string {
    const open = this.upstreams.filter((face) => this.open.includes(face));
    return this.dice.pick([...open, ...open, ...this.open]);
  }

  #recentName(): string {
    return `${this.dice.pick(this.#asked.slice(-3))?.interest ?? "/a"}`;
  }

  #data(name: string): StatedFields {
    const { dice } = this;
    const wrapping = this.#wrapping("data");
    const contents = [{ size: 1 + dice.below(9) }, { size: 252 }, { size: 253 }];
    return {
      data: name,
      ...dice.field(55, "freshnessPeriod", [0, 60_000, 60_000, 2 ** 32]),
      ...!wrapping.size && dice.field(60, "content", contents),
      ...this.#odd(2, "contentType", [1, 2, 3, 1024]),
      ...wrapping,
    };
  }

  #answer(fields: StatedFields = {}): void {
    const { dice } = this;
    const name = dice.chance(85) ? this.#recentName() : dice.pick(this.#names);
    const longer = dice.chance(20) ? `${name}/${dice.pick(["b", "1"])}` : name;
    this.#send(
      this.#upstream(),
      name === "$d" ? { packet: "d" } : { ...this.#data(longer), ...fields },
    );
  }

  #refuse(): void {
    const { dice } = this;
    const nack = this.#recentName();
    // The Nack of the largest Interest would be too large.
    if (this.#asked.some(({ interest, size }) => interest === nack && Number(size) > 8000)) return;
    for (let count = dice.pick([1, 1, 2, 3]); count > 0; count--) {
      this.#send(this.#upstream(), {
        nack,
        ...dice.field(90, "reason", [50, 100, 150, 150, 7]),
        ...this.#odd(3, "nonce", [0]),
        ...this.#wrapping("nack"),
      });
    }
  }

  /** Many names in one write fill the tables, and make them grow. */
  #burst(): void {
    const { dice } = this;
    const prefix = `${dice.pick(this.#names)}/n${++this.#serial}`;
    const names = Array.from({ length: 4 + dice.below(28) }, (_, index) => `${prefix}-${index}`);
    const some = (): string[] => names.filter((_, index) => index === 0 || dice.chance(80));
    const ask = (): void =>
      this.#send(
        dice.pick(this.open),
        some().map((interest) => ({ interest, nonce: ++this.#serial })),
      );
    ask();
    this.#send(this.#upstream(), some().map((data) => ({ data })));
    this.#wait(RETRANSMISSION_WAITS[this.suppression]);
    ask();
  }

  #command(): void {
    const { dice } = this;
    const command = generateCommand(this);
    if (!command) return;
    const face = dice.chance(75) ? "A" : dice.pick(this.open);
    const isRemote = this.faces[face]!.transport === "remote";
    this.#wait(RETRANSMISSION_WAITS[this.suppression]);
    this.#send(face, { ...command, ...isRemote && dice.field(70, "prefix", ["/localhop/nfd"]) });
  }

  #read(value: StatedFields | undefined = generateReading(this)): void {
    if (value) this.actions.push({ face: "A", verb: "reads", value });
  }

  #closeOrConnect(): void {
    const face = this.dice.pick(["B", "C", "D"]);
    const index = this.open.indexOf(face);
    if (index < 0) {
      this.open.push(face);
      return void this.actions.push({ face, verb: "connects" });
    }
    this.open.splice(index, 1);
    const isStream = this.faces[face]!.transport !== "remote";
    if (isStream && this.has("mgmt:faces") && this.dice.chance(30)) {
      this.#send("A", { command: "faces/destroy", faceId: `$${face}` });
      this.actions.push({ face, verb: "gets", value: "closed" });
    } else this.actions.push({ face, verb: "closes" });
  }

  #outlastTimer(): void {
    const { dice } = this;
    const timer = dice.pick([SHORT_TIMER, LONG_TIMER]);
    const route = { command: "rib/register", name: dice.pick(PREFIXES), expirationPeriod: timer };
    dice.weighted<() => void>([
      [3, () => this.#ask({ lifetime: timer })],
      [2, () => (this.#ask(), this.#answer({ freshnessPeriod: timer }))],
      [
        this.has("route-expiry") && timer === LONG_TIMER ? 2 : 0,
        () => this.#send("A", { ...route, faceId: `$${this.#upstream()}` }),
      ],
    ])();
    for (let count = timer === LONG_TIMER ? dice.below(3) : 0; count > 0; count--) {
      if (dice.chance(70)) this.#ask(dice.field(50, "lifetime", [timer]));
      else this.#answer();
    }
    this.#wait(timer + 50);
  }
}

/** The same seed, number and capabilities give the same script. */
export function generate(seed: number, number: number, has: Has): ScriptPlan {
  const round = new Dice(`${seed} round ${Math.floor(number / SCRIPTS_PER_ROUND)}`);
  const config = round.chance(60) ? generateConfig(round, has) : {};
  const dice = new Dice(`${seed} ${number}`);
  const isAlone = number % SCRIPTS_PER_ROUND === SCRIPTS_PER_ROUND - 1;
  const available = (weight: number, name: string): [number, string] => [
    has(`strategy:${name}`) && has("mgmt:strategy-choice") ? weight : 0,
    name,
  ];
  // The timers of ASF outlive a script, and self-learning floods the faces that others left.
  const strategy = dice.weighted([
    [10, "best-route"],
    available(7, "multicast"),
    available(2, "access"),
    available(1, "random"),
    available(isAlone ? 8 : 0, "asf"),
    available(isAlone ? 8 : 0, "self-learning"),
  ]);
  const suppression =
    strategyName("best-route", "never", has) && strategyName(strategy, "never", has)
      ? dice.weighted<SuppressionMode>([[8, "always"], [8, "never"], [1, "usual"]])
      : "usual";

  const faces: Record<string, StatedFields> = { A: {} };
  for (const face of ["B", "C", "D"]) faces[face] = generateFace(dice, has);
  // Only a face that takes no probes has counters that are all the script's. It costs waits.
  const isCounted = dice.chance(6);
  if (isCounted) faces.D = { ...faces.D, probed: false };
  const dialled = ["tcp", "udp"].filter(has);
  if (isAlone && dialled.length > 0 && dice.chance(30)) {
    faces.L = { transport: dice.pick(dialled), listen: true };
  }
  const routes = generateRoutes(dice, ["A", "B", "C", "D"]);
  const upstreams = (Object.values(routes).flat() as StatedFields[]).map(({ face }) => `${face}`);
  const writer = new ScriptWriter(dice, has, faces, suppression, isAlone, upstreams, strategy);
  writer.write(isCounted || faces.L || suppression === "usual" ? 20 : 40 + dice.below(60));
  const chosen = strategyName(strategy, suppression, has)!;
  const roots = chosen === "best-route" ? [] : ["/", "/localhop", "/localhost"];
  return {
    setting: {
      config,
      faces: Object.fromEntries(Object.entries(faces).filter(([, one]) => Object.keys(one).length)),
      routes,
      strategies: Object.fromEntries(roots.map((root) => [root, chosen])),
      packets: { d: { data: "/a/b", content: "d" } },
    },
    isAlone,
    actions: writer.actions,
  };
}
