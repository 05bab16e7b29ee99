import { Buffer } from "node:buffer";
import { join } from "node:path";
import { endpointsAt, type InstanceResources } from "./addresses.ts";
import { CapabilitySet, TRANSPORTS } from "./capabilities.ts";
import { explainNoNamespace } from "./namespace_advice.ts";
import { HOW_TO_OPEN_PORTS, type Network, NO_NON_LOCAL_ADDRESS } from "./network.ts";
import type { ForwarderLauncher, LaunchPlan } from "./private_target.ts";
import type { ForwarderConfig } from "./target.ts";
import { TargetError } from "./target_error.ts";

/** What the source of ndnd 1.5.3 implements. */
const NDND_CAPABILITIES = [
  ...TRANSPORTS,
  "tcp6",
  "udp6",
  "remote-tcp",
  "non-local",
  "private",
  "config:csCapacity",
  "config:networkRegions",
  "config:udpMtu",
  "config:localhopRegistration",
  "cache",
  "pit-token",
  "fragmentation",
  "congestion-marks",
  "local-fields",
  "strategy:best-route",
  "strategy:multicast",
  "mgmt:faces",
  "mgmt:fib",
  "mgmt:rib",
  "mgmt:strategy-choice",
  "mgmt:cs",
  "mgmt:status",
];

/** ndnd holds the capacity of its cache in 16 bits. */
const MAX_CS_CAPACITY = 65_535;

/** ndnd's configuration, as JSON, which its YAML parser reads. */
function renderNdndConfig(
  resources: InstanceResources,
  config: ForwarderConfig,
  logLevel: string,
): string {
  const capacity = config.csCapacity ?? MAX_CS_CAPACITY;
  if (capacity > MAX_CS_CAPACITY) {
    throw new RangeError(`its cache holds at most ${MAX_CS_CAPACITY} packets, not ${capacity}`);
  }
  const settings = {
    core: { log_level: logLevel.toUpperCase() },
    faces: {
      udp: {
        enabled_unicast: true,
        enabled_multicast: false,
        port_unicast: resources.port,
        default_mtu: config.udpMtu ?? 8800,
      },
      tcp: { enabled: true, port_unicast: resources.port },
      unix: { enabled: true, socket_path: resources.socket },
      websocket: { enabled: true, bind: "127.0.0.1", port: resources.wsPort },
    },
    // Several threads share packets out by name, so a probe could overtake what it should follow.
    fw: { threads: 1 },
    mgmt: { allow_localhop: config.localhopRegistration ?? false },
    tables: {
      content_store: { capacity },
      network_region: { regions: config.networkRegions ?? [] },
      rib: { readvertise_nlsr: false },
    },
  };
  return JSON.stringify(settings, null, 2) + "\n";
}

/** The module version that Go records in a program. Unless built by `make`, ndnd states none. */
export function readModuleVersion(program: Uint8Array): string | undefined {
  const bytes = Buffer.from(program.buffer, program.byteOffset, program.byteLength);
  const start = bytes.indexOf("\tgithub.com/named-data/ndnd\tv");
  if (start < 0) return undefined;
  return /\tv(\d[\w.+-]*)/.exec(bytes.toString("latin1", start, start + 120))?.[1];
}

/** How to run the ndnd at this path. */
export async function ndndLauncher(
  program: string,
  network: Network,
  logLevel = "info",
): Promise<ForwarderLauncher> {
  if (!network.mayBindAll) {
    const cause = "ndnd listens for UDP on every address, even with UDP switched off";
    throw new TargetError(
      [`${cause}; ${HOW_TO_OPEN_PORTS}`, ...await explainNoNamespace()].join("\n"),
    );
  }
  const { nonLocalAddress } = network;
  const capabilities = new CapabilitySet("ndnd", NDND_CAPABILITIES);
  if (!nonLocalAddress) capabilities.deny(["non-local"], NO_NON_LOCAL_ADDRESS);
  capabilities.deny(["config:udpIdleTimeout"], "ndnd looks for idle faces only every 10 s");

  function plan(resources: InstanceResources, config: ForwarderConfig): LaunchPlan {
    return {
      command: [program, "fw", "run", join(resources.folder, "ndnd.yaml")],
      env: { HOME: resources.folder, NDN_CLIENT_TRANSPORT: `unix://${resources.socket}` },
      files: { "ndnd.yaml": renderNdndConfig(resources, config, logLevel) },
      addresses: {
        endpoints: endpointsAt(resources, TRANSPORTS),
        nonLocalEndpoint: nonLocalAddress && `udp://${nonLocalAddress}:${resources.port}`,
      },
    };
  }

  const version = await Deno.readFile(program).then(readModuleVersion, () => undefined);
  return { name: "ndnd", capabilities, grace: 0, version, plan };
}
