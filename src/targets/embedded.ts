import { CAPABILITIES as FORWARDER_CAPABILITIES, MAIN_MODULE } from "../forwarder/mod.ts";
import { shippedPath } from "../input/mod.ts";
import { type Addresses, endpointsAt, type InstanceResources } from "./addresses.ts";
import { CapabilitySet, TRANSPORTS } from "./capabilities.ts";
import type { ForwarderLauncher, LaunchPlan } from "./private_target.ts";
import type { ForwarderConfig } from "./target.ts";

const DENO_FLAGS = [
  "--quiet",
  "--no-check",
  "--no-prompt",
  "--allow-net",
  "--allow-env",
  "--allow-sys=networkInterfaces",
];

function readAddresses(firstLine: string): Addresses {
  const { endpoints } = JSON.parse(firstLine) as Addresses;
  return { endpoints, nonLocalEndpoint: endpoints.udp };
}

function plan(resources: InstanceResources, config: ForwarderConfig, level?: string): LaunchPlan {
  const listen = Object.values(endpointsAt({ ...resources, port: 0, wsPort: 0 }, TRANSPORTS));
  const authorizations = config.authorizations?.map(({ certificate, privileges }) => {
    return { certificate: certificate.toBase64(), privileges };
  });
  const options = JSON.stringify({
    listen,
    log: level && { level },
    config: { ...config, authorizations },
  });
  const access = [`--allow-read=${resources.folder}`, `--allow-write=${resources.folder}`];
  // Deno would not look for its configuration inside node_modules.
  const flags = [...DENO_FLAGS, `--config=${shippedPath("deno.json")}`, ...access];
  // The launcher keeps the packages with the installation, and not in Deno's cache.
  if (`${Deno.env.get("NDNSPEC_ROOT")}/` === shippedPath(".")) {
    flags.push("--node-modules-dir=manual", "--no-lock");
  }
  return {
    command: [Deno.execPath(), "run", ...flags, MAIN_MODULE, options],
    env: { DENO_NO_UPDATE_CHECK: "1", NO_COLOR: "1" },
    addresses: readAddresses,
  };
}

/** How to run the embedded forwarder: in a process of its own, on loopback only. */
export function embeddedLauncher(logLevel?: string): ForwarderLauncher {
  const present = [...FORWARDER_CAPABILITIES, "private"];
  const capabilities = new CapabilitySet("the embedded forwarder", present);
  return {
    name: "embedded",
    capabilities,
    grace: 0,
    plan: (resources, config) => plan(resources, config, logLevel),
  };
}
