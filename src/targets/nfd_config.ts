import type { InstanceResources } from "./addresses.ts";
import type { ForwarderConfig, TransportKind } from "./target.ts";

/** The management modules that NFD's `authorizations` section governs. */
export const NFD_PRIVILEGES = ["faces", "fib", "cs", "strategy-choice"];

/** A certificate file, or `any`, and the modules that it may command. */
export interface Grant {
  certfile: string;
  privileges: string[];
}

/** Everything that goes into an nfd.conf. */
export interface NfdSettings {
  resources: InstanceResources;
  transports: readonly TransportKind[];
  /** False keeps TCP and UDP for the faces that it is told to create. */
  listens: boolean;
  hasIpv6: boolean;
  hasEthernet: boolean;
  config: ForwarderConfig;
  grants: Grant[];
  logLevel?: string;
}

/** A key alone, with its value, or with its section. Keys may repeat. */
type Entry = [key: string, value?: string | number | Entry[]];

function word(text: string | number): string {
  if (/^[\w/*.:-]+$/.test(`${text}`)) return `${text}`;
  return `"${`${text}`.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}

function render(entries: readonly Entry[]): string {
  return entries.map(([key, value]) => {
    if (!Array.isArray(value)) {
      return `${word(key)}${value === undefined ? "" : ` ${word(value)}`}\n`;
    }
    return `${word(key)}\n{\n${render(value).replace(/^(?=.)/gm, "  ")}}\n`;
  }).join("");
}

/** A line such as `ifname eth*`. */
function entryOf(line: unknown): Entry {
  const [key = "", ...rest] = `${line}`.trim().split(/\s+/);
  return rest.length > 0 ? [key, rest.join(" ")] : [key];
}

/** Applies {@link ForwarderConfig.nfdConf}. Of a key that repeats, the first is changed. */
function merge(entries: readonly Entry[], changes: object): Entry[] {
  const merged = [...entries];
  for (const [key, change] of Object.entries(changes) as [string, unknown][]) {
    const found = merged.findIndex(([other]) => other === key);
    const place = found < 0 ? merged.length : found;
    const before = merged[place]?.[1];
    if (change === "absent") merged.splice(place, 1);
    else if (Array.isArray(change)) merged[place] = [key, change.map(entryOf)];
    else if (typeof change !== "object" || change === null) merged[place] = [key, `${change}`];
    else merged[place] = [key, merge(Array.isArray(before) ? before : [], change)];
  }
  return merged;
}

function find(section: Entry[1], key: string): Entry[1] {
  return Array.isArray(section) ? section.find(([other]) => other === key)?.[1] : undefined;
}

function onlyIf(condition: unknown, entry: Entry): Entry[] {
  return condition ? [entry] : [];
}

const TRUST_ANYBODY: Entry[] = [["trust-anchor", [["type", "any"]]]];

function tables(config: ForwarderConfig): Entry[] {
  return [
    ["cs_max_packets", config.csCapacity ?? 65536],
    ["cs_policy", config.csPolicy ?? "lru"],
    ["cs_unsolicited_policy", config.unsolicitedData ?? "drop-all"],
    ["strategy_choice", [
      ["/", "/localhost/nfd/strategy/best-route"],
      ["/localhost", "/localhost/nfd/strategy/multicast"],
      ["/localhost/nfd", "/localhost/nfd/strategy/best-route"],
      ["/ndn/broadcast", "/localhost/nfd/strategy/multicast"],
    ]],
    ["network_region", (config.networkRegions ?? []).map((name): Entry => [name])],
  ];
}

/** A protocol whose section is absent is off. Multicast and Ethernet are on only on our interfaces. */
function faceSystem(settings: NfdSettings): Entry[] {
  const { resources, transports, listens, hasIpv6, hasEthernet, config } = settings;
  const listen = (port: number): Entry[] => [
    ["listen", listens ? "yes" : "no"],
    ["port", port],
    ["enable_v4", "yes"],
    ["enable_v6", hasIpv6 ? "yes" : "no"],
  ];
  return [
    ["general", [["enable_congestion_marking", "yes"]]],
    ["unix", [["path", resources.socket]]],
    ...onlyIf(transports.includes("tcp"), ["tcp", listen(resources.port)]),
    ...onlyIf(transports.includes("udp"), ["udp", [
      ...listen(resources.port),
      ["idle_timeout", config.udpIdleTimeout ?? 600],
      ...onlyIf(config.udpMtu !== undefined, ["unicast_mtu", config.udpMtu]),
      ["mcast", config.interfaces ? "yes" : "no"],
    ]]),
    ...onlyIf(hasEthernet && config.interfaces, ["ether", []]),
    ...onlyIf(transports.includes("ws"), ["websocket", listen(resources.wsPort)]),
  ];
}

function authorize({ certfile, privileges }: Grant): Entry {
  const granted = privileges.map((name): Entry => [name]);
  return ["authorize", [["certfile", certfile], ["privileges", granted]]];
}

/** An nfd.conf with the values of NFD's sample, but nothing that sends packets unasked. */
export function renderNfdConfig(settings: NfdSettings): string {
  const { config, grants, logLevel = "info" } = settings;
  const hopLimit = config.defaultHopLimit;
  const entries: Entry[] = [
    ["log", [["default_level", logLevel.toUpperCase()]]],
    // NFD 0.7.1 refuses this section, and unicast_mtu, so each is there only when it is asked for.
    ...onlyIf(hopLimit !== undefined, ["forwarder", [["default_hop_limit", hopLimit]]]),
    ["tables", tables(config)],
    ["face_system", faceSystem(settings)],
    ["authorizations", grants.map(authorize)],
    ["rib", [
      ["localhost_security", TRUST_ANYBODY],
      ...onlyIf(config.localhopRegistration, ["localhop_security", TRUST_ANYBODY]),
      ["prefix_announcement_validation", TRUST_ANYBODY],
      ["readvertise_nlsr", "no"],
    ]],
  ];
  const merged = merge(entries, config.nfdConf ?? {});
  // No network namespace keeps it from the system's socket, which is its default.
  const unix = find(find(merged, "face_system"), "unix");
  const path = find(unix, "path");
  if (
    unix !== undefined && path !== settings.resources.socket && !/^\w[\w.]*$/.test(`${path ?? ""}`)
  ) {
    throw new RangeError("nfdConf can put the Unix socket only into the instance's own folder");
  }
  return render(merged);
}
