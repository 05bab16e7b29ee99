import { CAPABILITIES, capabilitiesFor, STRATEGIES, type Target } from "../targets/mod.ts";
import type { PlannedFace } from "./case.ts";
import { RouteOrigin } from "../ndn/mgmt/mod.ts";
import { LINK_NUMBERS, PARAMETER_FIELDS } from "./language/fields.ts";
import type { ConfigSpec, RouteSpec } from "./language/setting.ts";
import {
  type CommandSpec,
  type DataSpec,
  elementType,
  type Outgoing,
  type Tlv,
} from "./language/outgoing.ts";
import {
  isAbsolute,
  isManagement,
  MILLISECONDS,
  readNumber,
  type ValueTemplate,
} from "./language/values.ts";
import { DEFAULT_INTEREST_LIFETIME, MAX_PACKET_SIZE } from "../ndn/packet/mod.ts";
import { TlvType } from "../ndn/tlv/mod.ts";

/** A PIT entry that lasts longer than this would linger in somebody else's forwarder. */
const LONGEST_ATTACHED_LIFETIME = 60_000;

/** With a case's name and a DigestSha256. */
const EMPTY_DATA_SIZE = 80;

/** Commands that touch only the name or the face that they state. */
const NAME_COMMANDS =
  /^(rib\/(un)?register|fib\/(add|remove)-nexthop|strategy-choice\/(un)?set|cs\/erase)$/;
const FACE_COMMANDS = /^faces\/(update|destroy)$/;

const TYPED_COMPONENT = /\/(?!8=)[\w-]+=/;
/** An IP face whose port is not that of one of the case's own sockets. */
const FOREIGN_URI = /^(tcp|udp)(?![46]?:\/\/127\.0\.0\.1:\$)/;

/** The keys that put a packet into an LpPacket. */
const LINK_KEYS = [
  ...Object.keys(LINK_NUMBERS),
  ...["acks", "nonDiscovery", "prefixAnnouncement", "wrap", "idle", "pitTokenOf"],
];

const TYPED_NUMBER = /\/(v|seg|seq)=/;

/** What the name of a strategy may hold that not every release of NFD reads. */
const STRATEGY_PARTS = {
  "typed-conventions": TYPED_NUMBER,
  "suppression-parameters": /\/retx-suppression-/,
  "asf-max-timeouts": /\/max-timeouts~/,
};

/** The same for nfd.conf, each by its path. */
const NFD_CONF_PARTS = {
  "config:defaultHopLimit": ["forwarder", "default_hop_limit"],
  "config:udpMtu": ["face_system", "udp", "unicast_mtu"],
};

/** What a case asks of a target. */
export interface Prerequisites {
  readonly capabilities: ReadonlySet<string>;
  /** It changes global state, or needs its own configuration. */
  readonly alone: boolean;
  /** Its Interests may rightly go to faces that have no route. */
  readonly floods: boolean;
  /** Its routes do not all stay as the set-up leaves them. */
  readonly changesRoutes: boolean;
  /** About how much Data one run of it sends, which a cache may keep. */
  readonly data: { readonly packets: number; readonly octets: number };
  /** The shortest timer that it starts in the forwarder, in milliseconds. */
  readonly shortestTimer: number;
  /** How late its steps may run, when the case says so itself. */
  readonly margin?: number;
  /** The milliseconds that it spends waiting on purpose. */
  readonly waiting: number;
}

/** Why a case cannot run on this target. */
export function unmetBy({ capabilities }: Prerequisites, target: Target): string | undefined {
  // The reason to be careful matters more to the user than any missing feature.
  const order = [...capabilities].sort((a, b) => +(b === "private") - +(a === "private"));
  return order.map((capability) => target.lacks(capability)).find(Boolean);
}

/** Works them out from what the case does, so that no author can forget one. */
export class PrerequisiteCollector implements Prerequisites {
  readonly capabilities = new Set<string>();
  alone = false;
  floods = false;
  changesRoutes = false;
  readonly data = { packets: 0, octets: 0 };
  shortestTimer = DEFAULT_INTEREST_LIFETIME;
  margin?: number;
  waiting = 0;
  private asksManagement = false;

  constructor(private readonly faceNames: ReadonlySet<string>) {}

  need(capability: string): void {
    if (Object.hasOwn(CAPABILITIES, capability)) this.capabilities.add(capability);
  }

  runAlone(): void {
    this.alone = true;
    this.need("private");
  }

  caches(size: number, count = 1): void {
    this.data.packets += count;
    this.data.octets += size * count;
  }

  config(config: ConfigSpec): void {
    for (const capability of capabilitiesFor(config)) this.need(capability);
    for (const [capability, path] of Object.entries(NFD_CONF_PARTS)) {
      const value = path.reduce<unknown>((section, key) => Object(section)[key], config.nfdConf);
      if (value !== undefined && value !== "absent") this.need(capability);
    }
    // Only in an LpPacket can a probe ask not to take the place of the case's Data.
    if (config.csCapacity) this.need("ndnlpv2");
  }

  face(face: PlannedFace): void {
    if (face.interface) this.need("mgmt:faces");
    if (face.delay) this.shortestTimer = Math.min(this.shortestTimer, face.delay);
    this.waiting += face.delay ?? 0;
    if (face.transport) this.need(face.transport === "remote" ? "non-local" : face.transport);
    if (face.localFields) this.need("local-fields");
    if (face.reliability) this.need("reliability");
    if (face.mtu !== undefined) this.need("fragmentation");
    if (face.mtu !== undefined) this.need("face-mtu");
    if (face.frames) this.need("ndnlpv2");
    if (face.listen) this.runAlone();
  }

  /** The name of a route. */
  prefix(name: ValueTemplate): void {
    if (isAbsolute(name)) this.runAlone();
    if (/^ndn:\/?$/.test(name)) this.need("default-route");
    if (TYPED_COMPONENT.test(name)) this.need("typed-components");
  }

  name(name: ValueTemplate): void {
    if (TYPED_COMPONENT.test(name)) this.need("typed-components");
    if (isManagement(name)) {
      this.need("private");
      this.need("mgmt:rib");
      this.asksManagement = true;
      if (TYPED_NUMBER.test(name)) this.need("typed-conventions");
    } else if (isAbsolute(name)) this.runAlone();
  }

  /** A version, segment or sequence number is expected, which may be of management's making. */
  numberInName(): void {
    if (this.asksManagement) this.need("typed-conventions");
  }

  strategy(strategy: ValueTemplate): void {
    const [shortName] = strategy.replace(/^(ndn:)?\/localhost\/nfd\/strategy\//, "").split("/");
    // Versions, parameters and whole names are those of NFD's management.
    this.need(STRATEGIES.includes(strategy) ? "strategy-choice" : "mgmt:strategy-choice");
    this.need(`strategy:${shortName}`);
    for (const [capability, part] of Object.entries(STRATEGY_PARTS)) {
      if (part.test(strategy)) this.need(capability);
    }
    // It floods every face of the forwarder, those of other cases too.
    if (shortName === "self-learning") {
      this.floods = true;
      this.runAlone();
    }
    // Taking this choice back from somebody's NFD would crash it when the probe timer fires.
    if (shortName === "asf") this.need("private");
  }

  timer(value: ValueTemplate | undefined): void {
    const milliseconds = Number(value === undefined ? 0 : readNumber(value, MILLISECONDS) ?? 0);
    if (milliseconds > 0) this.shortestTimer = Math.min(this.shortestTimer, milliseconds);
  }

  route({ flags, origin, expirationPeriod }: Omit<RouteSpec, "face">): void {
    if ((flags ?? origin ?? expirationPeriod) !== undefined) this.need("mgmt:rib");
    this.timer(expirationPeriod);
    if (expirationPeriod !== undefined) {
      this.need("route-expiry");
      this.changesRoutes = true;
    }
    // A router may advertise a client's routes to its whole network.
    const number = origin === undefined ? undefined : readNumber(origin, PARAMETER_FIELDS.origin!);
    if (number === BigInt(RouteOrigin.Client)) this.need("private");
  }

  command(spec: CommandSpec): void {
    const { command, name, faceId, strategy } = spec;
    this.need(`mgmt:${command.split("/")[0]}`);
    // A module that no capability names is asked of whoever has management.
    if (!Object.hasOwn(CAPABILITIES, `mgmt:${command.split("/")[0]}`)) this.need("mgmt:rib");
    this.route({ origin: spec.origin, expirationPeriod: spec.expirationPeriod });
    this.changesRoutes = true;
    if (command === "faces/create" && FOREIGN_URI.test(spec.uri ?? "")) this.need("any-address");
    if (strategy !== undefined) this.strategy(strategy);
    const isOwnFace = faceId === undefined || faceId === "0" || this.faceNames.has(faceId.slice(1));
    const isOwnName = name !== undefined && name.startsWith("/") && !isAbsolute(name);
    const staysWithin = isOwnFace && spec.parameters === undefined &&
      (FACE_COMMANDS.test(command) || NAME_COMMANDS.test(command) && isOwnName);
    if (!staysWithin) this.runAlone();
    if (spec.signed || spec.prefix || strategy?.includes("/")) this.need("private");
  }

  packet(spec: Outgoing): void {
    if ("command" in spec) this.command(spec);
    if ("interest" in spec) this.name(spec.interest);
    if ("data" in spec) this.name(spec.data);
    if ("data" in spec) this.caches(sizeOf(spec));
    // Both end the name with a digest component.
    if ("interest" in spec && (spec.signed || spec.applicationParameters !== undefined)) {
      this.need("typed-components");
    }
    if ("forwardingHint" in spec) spec.forwardingHint?.forEach((hint) => this.name(hint));
    if ("forwardingHint" in spec) this.need("forwarding-hint");
    if (spec.prefixAnnouncement) this.name(spec.prefixAnnouncement);
    if (spec.prefixAnnouncement) this.need("typed-conventions");
    if ("nack" in spec || "reason" in spec) this.need("nack");
    if ("freshnessPeriod" in spec) this.timer(spec.freshnessPeriod);
    if ("lifetime" in spec) this.timer(spec.lifetime);
    if (spec.fragments) this.need("fragmentation");
    if (spec.pitToken && spec.pitToken !== "absent") this.need("pit-token");
    if (spec.nextHopFaceId && !this.faceNames.has(spec.nextHopFaceId.slice(1))) {
      this.need("private");
    }
    if (LINK_KEYS.some((key) => key in spec) || "tlv" in spec && hasLpPacket(spec.tlv)) {
      this.need("ndnlpv2");
    }
    if (mayHarm(spec)) this.need("private");
  }
}

function hasLpPacket(tlv: Tlv): boolean {
  if (typeof tlv === "string") return /^\s*64/.test(tlv);
  if (Array.isArray(tlv)) return tlv.some(hasLpPacket);
  return Object.keys(tlv).some((key) => elementType(key) === TlvType.LpPacket);
}

function sizeOf({ size, content = "" }: DataSpec): number {
  if (typeof content === "string") return size ?? EMPTY_DATA_SIZE + content.length;
  if ("packet" in content) return 2 * EMPTY_DATA_SIZE;
  return EMPTY_DATA_SIZE + ("size" in content ? content.size : content.hex.length / 2);
}

/** Whether a packet is odd enough that it might bring down a forwarder, or stay in it for long. */
function mayHarm(spec: Outgoing): boolean {
  if ("size" in spec && spec.size! > MAX_PACKET_SIZE) return true;
  if ("lifetime" in spec && readNumber(spec.lifetime!, MILLISECONDS)! > LONGEST_ATTACHED_LIFETIME) {
    return true;
  }
  return ["tlv", "selectors", "scope", "slice", "fragIndex", "fragCount"].some((key) =>
    key in spec
  );
}
