import { Buffer } from "node:buffer";
import { dirname, join } from "node:path";
import { dialsAt, endpointsAt, type InstanceResources } from "./addresses.ts";
import { CAPABILITIES, CapabilitySet, TRANSPORTS } from "./capabilities.ts";
import { HOW_TO_OPEN_PORTS, type Network } from "./network.ts";
import { type Grant, NFD_PRIVILEGES, renderNfdConfig } from "./nfd_config.ts";
import { denyLaterFeatures, whyTooOld } from "./nfd_releases.ts";
import type { ForwarderLauncher, LaunchPlan } from "./private_target.ts";
import { findProgram, isExecutable, runBriefly } from "./programs.ts";
import type { ForwarderConfig } from "./target.ts";
import { TargetError } from "./target_error.ts";

type Environment = Record<string, string>;

/** Keeps an ndn-cxx program away from the user's keys, client.conf and forwarder. */
function environmentFor({ folder, socket }: InstanceResources, keepsKeys: boolean): Environment {
  return {
    HOME: folder,
    NDN_CLIENT_PIB: keepsKeys ? `pib-sqlite3:${folder}` : "pib-memory:",
    NDN_CLIENT_TPM: keepsKeys ? `tpm-file:${folder}` : "tpm-memory:",
    NDN_CLIENT_TRANSPORT: `unix://${socket}`,
    NOTIFY_SOCKET: "",
  };
}

/**
 * NFD's RIB thread commands the FIB like any other client. Once not everybody may, it needs a key
 * of its own, which as the first is the default. Gives the certificate of that key.
 */
async function makeKeys(identities: string[], ndnsec: string, env: Environment): Promise<string> {
  const generate = async (...args: string[]): Promise<string> => {
    const { success, text, errors } = await runBriefly([ndnsec, "key-gen", ...args], env);
    if (!success) throw new Error(`ndnsec key-gen failed: ${errors}`);
    return text;
  };
  const certificate = await generate("/localhost/ndnspec/nfd");
  for (const name of identities) await generate("--not-default", name);
  return certificate;
}

function grantAccess(
  authorizations: ForwarderConfig["authorizations"],
  ownCertificate: string = "",
): { grants: Grant[]; files: Record<string, string> } {
  if (!authorizations) {
    return { grants: [{ certfile: "any", privileges: NFD_PRIVILEGES }], files: {} };
  }
  const files: Record<string, string> = { "rib.ndncert": ownCertificate };
  const grants = [{ certfile: "rib.ndncert", privileges: ["faces", "fib"] }];
  for (const [index, { certificate, privileges }] of authorizations.entries()) {
    const certfile = `${index}.ndncert`;
    files[certfile] = Buffer.from(certificate).toString("base64").replace(/.{1,64}/g, "$&\n");
    grants.push({ certfile, privileges });
  }
  return { grants, files };
}

function findNdnsec(nfd: string): string | undefined {
  const sibling = join(dirname(Deno.realPathSync(nfd)), "ndnsec");
  return isExecutable(sibling) ? sibling : findProgram("ndnsec");
}

/** How to run the NFD at this path. */
export async function nfdLauncher(
  program: string,
  network: Network,
  logLevel?: string,
): Promise<ForwarderLauncher> {
  // Not from the status dataset: NFD would serve that answer again, stale, to the first case.
  const [stated, modules] = await Promise.all([
    runBriefly([program, "--version"]),
    runBriefly([program, "--modules"]),
  ]);
  const version = stated.success ? /^\S+$/.exec(stated.text.trim())?.[0] : undefined;
  const tooOld = whyTooOld(version);
  if (tooOld) throw new TargetError(`cannot start ${program}: ${tooOld}`);
  const ndnsec = findNdnsec(program);
  const capabilities = new CapabilitySet("nfd", Object.keys(CAPABILITIES));
  capabilities.deny(["retransmission"], "NFD retransmits no Interest by itself");
  if (modules.success && !modules.text.includes("WebSocket")) {
    capabilities.deny(["ws", "ws6", "remote-ws"], "this NFD was built without WebSocket support");
  }
  const hasEthernet = !modules.success || modules.text.includes("Ethernet");
  if (!hasEthernet) {
    capabilities.deny(["ether", "ether-multicast"], "this NFD was built without libpcap");
  }
  denyLaterFeatures(capabilities, version);
  if (!network.mayBindAll) {
    const reason = `NFD's TCP, UDP and WebSocket listeners bind every address; `;
    capabilities.deny(["listeners", "ws", "ws6"], reason + HOW_TO_OPEN_PORTS);
    capabilities.deny(["any-address"], `NFD would dial beyond our sockets; ${HOW_TO_OPEN_PORTS}`);
  }
  if (!ndnsec) {
    const reason = "NFD needs a key made by ndnsec, which is neither beside nfd nor on PATH";
    capabilities.deny(["config:authorizations", "config:identities"], reason);
  }
  const transports = TRANSPORTS.filter((kind) => !capabilities.lacks(kind));
  const listens = network.mayBindAll;
  const dialled = listens ? [] : transports.filter((kind) => kind !== "unix");
  // A reload keeps the keys.
  const ownCertificates = new WeakMap<InstanceResources, string>();

  async function plan(resources: InstanceResources, config: ForwarderConfig): Promise<LaunchPlan> {
    const needsKeys = (config.authorizations ?? config.identities) !== undefined;
    const env = environmentFor(resources, needsKeys);
    if (needsKeys && !ownCertificates.has(resources)) {
      ownCertificates.set(resources, await makeKeys(config.identities ?? [], ndnsec!, env));
    }
    const { grants, files } = grantAccess(config.authorizations, ownCertificates.get(resources));
    const { hasIpv6 } = network;
    const settings = {
      resources,
      transports,
      listens,
      hasIpv6,
      hasEthernet,
      config,
      grants,
      logLevel,
    };
    const endpoints = endpointsAt(resources, listens ? transports : ["unix"]);
    const dials = dialsAt(resources, dialled);
    // Apart from the working folder, so that it shows if a certfile is looked for there.
    const inEtc = Object.entries({ ...files, "nfd.conf": renderNfdConfig(settings) })
      .map(([name, text]) => [`etc/${name}`, text]);
    return {
      command: [program, "--config", join(resources.folder, "etc/nfd.conf")],
      env,
      files: Object.fromEntries(inEtc),
      addresses: { endpoints, dials, nonLocalEndpoint: endpoints.udp ?? dials.udp },
    };
  }

  return {
    name: "nfd",
    capabilities,
    // A build with coverage or a leak checker writes its findings only on an orderly exit.
    grace: 1000,
    version,
    plan,
  };
}
