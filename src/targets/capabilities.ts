import type { ForwarderConfig, TransportKind } from "./target.ts";

/** Every transport, the cheapest first. */
export const TRANSPORTS: readonly TransportKind[] = ["unix", "tcp", "udp", "ws"];

const CONFIG_MEANINGS: Record<keyof ForwarderConfig, string> = {
  csCapacity: "a chosen cache capacity",
  csPolicy: "a chosen cache replacement policy",
  unsolicitedData: "a chosen policy for unsolicited Data",
  networkRegions: "chosen network regions",
  defaultHopLimit: "a default HopLimit",
  udpIdleTimeout: "a chosen idle timeout for UDP faces",
  udpMtu: "a chosen MTU for UDP faces",
  localhopRegistration: "prefix registration under /localhop/nfd",
  authorizations: "management limited to chosen certificates",
  interfaces: "network interfaces of its own",
  identities: "keys for chosen identities",
  nfdConf: "any setting of NFD's configuration file",
};

/** The strategies that a target can be said to have. */
export const STRATEGIES = ["best-route", "multicast", "access", "asf", "random", "self-learning"];

/** What every forwarder is taken to do, unless its target file says that it lacks it. */
export const ASSUMED_CAPABILITIES: Readonly<Record<string, string>> = {
  "forwarding-hint": "forwarding by ForwardingHint",
  "loop-detection": "stopping an Interest that comes back with the same Nonce",
  "aggregation": "holding back an Interest that is already pending",
  "localhost-scope": "keeping /localhost off non-local faces",
  "localhop-scope": "keeping /localhop within one hop",
  "route-removal": "routes that end with their face",
  "route-expiry": "routes that end with their ExpirationPeriod",
  "whole-packets": "carrying on every element of a packet, known or not",
  "ndnlpv2": "LpPackets, in both directions",
  "typed-conventions": "v=, seg= and seq= in the names of its management",
  "suppression-parameters": "the retx-suppression parameters of strategies",
  "multicast-waits": "a multicast strategy that sends no Nack, and waits for new next hops",
  "asf-max-timeouts": "the parameter max-timeouts of ASF",
  "typed-components": "name components of any type",
  "default-route": "a route for the empty name",
  "side-by-side": "keeping apart cases that share an instance but no name",
  "listeners": "faces that a peer opens",
  "any-address": "leave to dial any address that a case names",
};

/** What the set-up of a case may ask for, each with the module of NFD's management that offers it. */
export const SET_UP_CAPABILITIES: Readonly<Record<string, [meaning: string, module: string]>> = {
  "routes": ["routes to a face", "mgmt:rib"],
  "route-cost": ["a chosen cost for a route", "mgmt:rib"],
  "route-withdrawal": ["taking a route back", "mgmt:rib"],
  "strategy-choice": ["a chosen strategy for a prefix", "mgmt:strategy-choice"],
  "face-mtu": ["a chosen MTU for a face", "mgmt:faces"],
};

/** Everything that a case may need of a target, each with its meaning. */
export const CAPABILITIES: Readonly<Record<string, string>> = {
  "unix": "faces over a Unix socket",
  "tcp": "faces over TCP",
  "udp": "faces over UDP",
  "ws": "faces over WebSocket",
  "tcp6": "faces over TCP and IPv6",
  "udp6": "faces over UDP and IPv6",
  "ws6": "faces over WebSocket and IPv6",
  "remote-tcp": "TCP faces from an address other than loopback",
  "remote-ws": "WebSocket faces from an address other than loopback",
  "ether": "unicast faces over Ethernet",
  "ether-multicast": "an Ethernet multicast face on each interface",
  "udp-multicast": "a UDP multicast face on each interface",
  "udp6-multicast": "a UDP multicast face over IPv6 on each interface",
  "non-local": "faces that the forwarder takes to be non-local",
  "private": "fresh instances that a case may disturb",
  ...Object.fromEntries(
    Object.entries(CONFIG_MEANINGS).map(([key, meaning]) => [`config:${key}`, meaning]),
  ),
  ...ASSUMED_CAPABILITIES,
  ...Object.fromEntries(
    Object.entries(SET_UP_CAPABILITIES).map(([name, [meaning]]) => [name, meaning]),
  ),
  "nfd-face-system": "settings of NFD that may open a port or send packets unasked",
  "retransmission": "sending a pending Interest again by a timer of its own",
  "cache": "a cache that admits and serves Data",
  "nack": "network Nacks, sent and understood",
  "pit-token": "PitToken, returned with the Data",
  "fragmentation": "NDNLPv2 fragmentation and reassembly",
  "reliability": "NDNLPv2 acknowledgements and retransmission",
  "congestion-marks": "CongestionMark, carried through the forwarder",
  "local-fields": "NextHopFaceId, IncomingFaceId and CachePolicy",
  "prefix-announcement": "routes learnt from prefix announcements",
  "rib-client": "a RIB that manages the FIB as a client, over a face of its own",
  "rib-announce": "the command rib/announce",
  "asf-measurements-lifetime": "the parameter measurements-lifetime of ASF",
  "failure-detection":
    "heeding ICMP errors, pinging WebSocket peers, and redialling ever more rarely",
  "reload": "reading its configuration again on SIGHUP",
  "restart": "ending in order on a signal, and telling a socket in use from one left over",
  ...Object.fromEntries(STRATEGIES.map((name) => [`strategy:${name}`, `the ${name} strategy`])),
  "mgmt:faces": "the faces management module",
  "mgmt:fib": "the fib management module",
  "mgmt:rib": "the rib management module",
  "mgmt:strategy-choice": "the strategy-choice management module",
  "mgmt:cs": "the cs management module",
  "mgmt:status": "the forwarder status dataset",
  "mgmt:events": "face event notifications",
  "nfd-behaviour": "the claim to act as NFD documents, beyond the specifications",
};

/** What can only be seen over UDP. */
export const NEEDS_UDP = [
  "udp",
  "udp6",
  "non-local",
  "fragmentation",
  "reliability",
  "config:udpIdleTimeout",
  "config:udpMtu",
];

/** What travels in the header of an LpPacket. */
export const NEEDS_NDNLPV2 = [
  "nack",
  "pit-token",
  "fragmentation",
  "reliability",
  "congestion-marks",
  "local-fields",
  "prefix-announcement",
];

export const NEEDS_IPV6 = ["tcp6", "udp6", "ws6", "udp6-multicast"];

/** What can only be seen on a network interface. */
export const NEEDS_INTERFACE = ["ether", "ether-multicast", "udp-multicast", "udp6-multicast"];

/** The capabilities that a target has, and the reasons for those it lacks. */
export class CapabilitySet {
  private readonly present: Set<string>;
  private readonly reasons = new Map<string, string>();

  constructor(private readonly owner: string, present: Iterable<string>) {
    this.present = new Set([...Object.keys(ASSUMED_CAPABILITIES), ...present]);
  }

  add(...capabilities: string[]): void {
    for (const capability of capabilities) this.present.add(capability);
  }

  /** Takes capabilities away. The first reason given for one is kept. */
  deny(capabilities: Iterable<string>, reason: string): void {
    for (const capability of capabilities) {
      this.present.delete(capability);
      if (!this.reasons.has(capability)) this.reasons.set(capability, reason);
    }
  }

  lacks(capability: string): string | undefined {
    // A misspelt name would otherwise skip its case on every target for ever.
    if (!Object.hasOwn(CAPABILITIES, capability)) {
      throw new RangeError(`unknown capability ${JSON.stringify(capability)}`);
    }
    if (this.present.has(capability)) return undefined;
    const [, module] = SET_UP_CAPABILITIES[capability] ?? [];
    if (module && !this.reasons.has(capability)) return this.lacks(module);
    return this.reasons.get(capability) ??
      `${this.owner} lacks ${capability} (${CAPABILITIES[capability]})`;
  }
}

function isSection(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether changes to nfd.conf leave an NFD that has no listener without one, and without multicast. */
function staysOffTheNetwork({ face_system: faces = {} }: Record<string, unknown>): boolean {
  return isSection(faces) && Object.entries(faces).every(([protocol, section]) => {
    if (section === "absent" || protocol === "general" || protocol === "unix") return true;
    if (protocol !== "tcp" && protocol !== "udp" || !isSection(section)) return false;
    const { listen = "no", mcast = "no" } = section;
    return listen === "no" && mcast === "no";
  });
}

/** The capabilities that a configuration calls for. */
export function capabilitiesFor(
  config: Partial<Record<keyof ForwarderConfig, unknown>> & Pick<ForwarderConfig, "nfdConf">,
): string[] {
  const keys = Object.entries(config).filter(([, value]) => value !== undefined);
  const mayReachOut = !staysOffTheNetwork(config.nfdConf ?? {});
  return [...keys.map(([key]) => `config:${key}`), ...mayReachOut ? ["nfd-face-system"] : []];
}
