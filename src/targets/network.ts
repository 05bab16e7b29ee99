import { type CapabilitySet, NEEDS_INTERFACE, NEEDS_IPV6, NEEDS_UDP } from "./capabilities.ts";
import { Interfaces, type InterfaceTools } from "./interfaces/interfaces.ts";
import { findProgram, readProcFiles, runBriefly, SYSTEM_FOLDERS } from "./programs.ts";
import type { TargetOptions } from "./target.ts";

/** A documentation address (RFC 5737) that `lo` is given inside the namespace. */
export const NON_LOCAL_ADDRESS = "203.0.113.1";

/** Loopback, and the dormant devices that loaded tunnel modules put into every namespace. */
const HARMLESS_DEVICE = /^(lo|(tunl|sit|gre|gretap|erspan|ip_vti|ip6_vti|ip6tnl|ip6gre)0)$/;

const SET_UP = `ip=$1; shift
"$ip" link set lo up && "$ip" address add ${NON_LOCAL_ADDRESS}/32 dev lo && exec "$@"`;

/** How to allow listeners that bind every address. */
export const HOW_TO_OPEN_PORTS = "that is allowed in a network namespace with only loopback " +
  "(made with unshare and ip where the system permits), or with --open-ports";

/** What the network around this process allows a forwarder to do. */
export interface Network {
  /** Listeners may bind every address. */
  mayBindAll: boolean;
  /** Nothing can leave it. */
  isIsolated: boolean;
  hasIpv6: boolean;
  /** An address that is ours alone and yet is not a loopback address. */
  nonLocalAddress?: string;
}

/** Whether this process is in a network namespace that has only loopback. */
export async function isLoopbackOnly(): Promise<boolean> {
  if (Deno.networkInterfaces().some(({ name }) => name !== "lo")) return false;
  // A machine that is merely offline has further devices, without addresses for now.
  const table = await readProcFiles(`${Deno.pid}/net/dev`) ?? "";
  const devices = [...table.matchAll(/^\s*([^\s:]+):/gm)].map(([, name = ""]) => name);
  return devices.length > 0 && devices.every((name) => HARMLESS_DEVICE.test(name));
}

/** Looks at the network of this process. */
export async function inspectNetwork(options: TargetOptions): Promise<Network> {
  const isIsolated = await isLoopbackOnly();
  const addresses = Deno.networkInterfaces().map(({ address }) => address);
  return {
    mayBindAll: isIsolated || options.openPorts === true,
    isIsolated,
    hasIpv6: addresses.includes("::1"),
    nonLocalAddress: isIsolated && addresses.includes(NON_LOCAL_ADDRESS)
      ? NON_LOCAL_ADDRESS
      : undefined,
  };
}

/** Why a target that needs {@link Network.nonLocalAddress} has no non-local faces. */
export const NO_NON_LOCAL_ADDRESS = "every loopback peer is local to this forwarder, and another " +
  "address is at hand only in the network namespace that ndnspec makes with unshare and ip";

const NEEDS_NAMESPACE = "needs the network namespace that ndnspec makes with unshare and ip";

/** Whether the reason for which a target lacks a capability is the want of a namespace. */
export function isForWantOfNamespace(reason: string | undefined): boolean {
  return [HOW_TO_OPEN_PORTS, NO_NON_LOCAL_ADDRESS, NEEDS_NAMESPACE].some((one) =>
    reason?.includes(one)
  );
}

/** Takes away what this network has no room for. Gives the tools if interfaces are left. */
export async function limitToNetwork(
  capabilities: CapabilitySet,
  { isIsolated, hasIpv6, nonLocalAddress }: Network,
): Promise<InterfaceTools | undefined> {
  const present = (names: string[]): string[] => names.filter((name) => !capabilities.lacks(name));
  if (!hasIpv6) capabilities.deny(present(NEEDS_IPV6), "this machine has no IPv6");
  if (!nonLocalAddress) capabilities.deny(present(["remote-tcp", "remote-ws"]), NEEDS_NAMESPACE);
  if (typeof Deno.listenDatagram !== "function") {
    capabilities.deny(present(NEEDS_UDP), "UDP needs Deno's --unstable-net flag");
  }
  // Such a setting could send packets to the network.
  if (!isIsolated) capabilities.deny(present(["nfd-face-system"]), NEEDS_NAMESPACE);
  const needing = present(["config:interfaces", ...NEEDS_INTERFACE]);
  if (needing.length === 0) return undefined;
  const tools = isIsolated && !capabilities.lacks("unix")
    ? await Interfaces.findTools()
    : undefined;
  if (tools) capabilities.add("config:interfaces");
  else {
    const reason = `${NEEDS_NAMESPACE}, nsenter, bridge, a kernel with VXLAN, and a Unix socket`;
    capabilities.deny(["config:interfaces", ...needing], reason);
  }
  return tools;
}

/**
 * Root in a user namespace may read and write whatever the user owns, protected or not. Each of
 * these, put before a command, takes that right away. The first leaves the rights over the network.
 */
function waysToKeepFileRights(unshare: string): string[][] {
  const setpriv = findProgram("setpriv", SYSTEM_FOLDERS);
  const dropped = "--bounding-set=-dac_override,-dac_read_search,-fowner";
  return [...setpriv ? [[setpriv, dropped]] : [], [unshare, "--user"]];
}

/**
 * The words to put before a command so that it runs in a new network namespace with only loopback,
 * and with no more rights over files than the user has. Undefined where the system allows none.
 */
export async function namespacePrefix(): Promise<string[] | undefined> {
  const [unshare, ipTool] = ["unshare", "ip"].map((name) => findProgram(name, SYSTEM_FOLDERS));
  if (!unshare || !ipTool) return undefined;
  const setUp = ["--net", "/bin/sh", "-c", SET_UP, "ndnspec", ipTool];
  const withUser = [unshare, "--user", "--map-root-user", ...setUp];
  // In a user namespace, root would lose its right to other users' files.
  const prefixes = Deno.uid() === 0
    ? [[unshare, ...setUp], withUser]
    : waysToKeepFileRights(unshare).map((way) => [...withUser, ...way]);
  for (const prefix of prefixes) {
    if ((await runBriefly([...prefix, "true"])).success) return prefix;
  }
  return undefined;
}
