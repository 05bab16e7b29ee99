// Runs the forwarder that a target file describes.
import { basename, dirname, extname, resolve } from "node:path";
import { InputError } from "../input/mod.ts";
import { dialsAt, endpointsAt, type InstanceResources } from "./addresses.ts";
import { CAPABILITIES, CapabilitySet, NEEDS_UDP } from "./capabilities.ts";
import { CommandProvisioner, type Control, hasGroup } from "./control.ts";
import { explainNoNamespace } from "./namespace_advice.ts";
import { HOW_TO_OPEN_PORTS, type Network, NO_NON_LOCAL_ADDRESS } from "./network.ts";
import type { ForwarderLauncher, LaunchPlan } from "./private_target.ts";
import { runBriefly } from "./programs.ts";
import type { ForwarderConfig } from "./target.ts";
import { TargetError } from "./target_error.ts";
import { fill, launchUses, type TargetFile, usesPlaceholder } from "./target_file.ts";

const INSTALL_TIMEOUT = 600_000;

type Values = Record<string, unknown> & { here: string };

function valuesOf(path: string): Values {
  return { here: dirname(resolve(path)), deno: Deno.execPath() };
}

function commandFrom(templates: string[], values: Values): string[] {
  const [program = "", ...args] = templates.map((word) => fill(word, values));
  return [program.includes("/") ? resolve(values.here, program) : program, ...args];
}

/** Runs the `install` command of a target file, if it has one. */
export async function installFileTarget({ install }: TargetFile, path: string): Promise<void> {
  if (!install) return;
  const values = valuesOf(path);
  const options = { cwd: values.here, timeout: INSTALL_TIMEOUT };
  const { success, text, errors } = await runBriefly(commandFrom(install, values), {}, options);
  if (!success) throw new TargetError(`the install command of ${path} failed`, errors || text);
}

function addControl(capabilities: CapabilitySet, name: string, control: Control): void {
  const managed = Object.keys(CAPABILITIES).filter((one) => one.startsWith("mgmt:"));
  capabilities.deny(managed, `${name} has commands of its own in place of NFD's management`);
  capabilities.add("routes", "strategy-choice");
  const offers: [capability: string, isOffered: unknown, lack: string][] = [
    ["route-withdrawal", control.removeRoute, "has no command removeRoute"],
    ["route-cost", usesPlaceholder(control.addRoute, "cost"), "takes no ${cost} in addRoute"],
    ["face-mtu", usesPlaceholder(control.createFace, "mtu"), "takes no ${mtu} in createFace"],
  ];
  for (const [capability, isOffered, lack] of offers) {
    if (isOffered) capabilities.add(capability);
    else capabilities.deny([capability], `${name} ${lack}`);
  }
}

function declaredCapabilities(name: string, file: TargetFile, network: Network): CapabilitySet {
  const capabilities = new CapabilitySet(name, [
    "private",
    ...file.transports,
    ...Object.keys(file.config ?? {}).map((key) => `config:${key}`),
    ...file.capabilities ?? [],
    ...file.nonLocal ? ["non-local"] : [],
  ]);
  // No instance is ready without one or the other.
  if (file.control) addControl(capabilities, name, file.control);
  else capabilities.add("mgmt:rib");
  for (const lacking of file.lacks ?? []) {
    capabilities.deny(
      [lacking],
      `${name} says that it lacks ${lacking} (${CAPABILITIES[lacking]})`,
    );
  }
  if (file.dials) {
    capabilities.deny(["listeners"], `${name} dials, and the case needs it to listen`);
  }
  if (!file.transports.includes("udp")) capabilities.deny(NEEDS_UDP, `${name} lacks udp`);
  if (file.nonLocal === "udp-beyond-loopback" && !network.nonLocalAddress) {
    capabilities.deny(["non-local"], NO_NON_LOCAL_ADDRESS);
  }
  return capabilities;
}

/** How to run the forwarder that a target file describes. */
export async function fileLauncher(
  file: TargetFile,
  path: string,
  network: Network,
  chosenLevel?: string,
): Promise<ForwarderLauncher> {
  if (chosenLevel !== undefined && !launchUses(file, "logLevel")) {
    throw new InputError("--log-level needs ${logLevel} in the command, env or files", path);
  }
  const logLevel = chosenLevel ?? file.logLevel ?? "info";
  const name = file.name || basename(path, extname(path));
  if (file.binds !== "loopback" && !network.mayBindAll) {
    const cause = `${path} does not say "binds: loopback", so ${name} may listen on every address`;
    throw new TargetError(
      [`${cause}; ${HOW_TO_OPEN_PORTS}`, ...await explainNoNamespace()].join("\n"),
    );
  }
  await installFileTarget(file, path);
  const { control, dials = [] } = file;
  const listeners = file.transports.filter((kind) => !dials.includes(kind));
  const nonLocalHost = file.nonLocal === "udp"
    ? "127.0.0.1"
    : file.nonLocal && network.nonLocalAddress;

  function valuesAt(resources: InstanceResources, config: ForwarderConfig = {}): Values {
    const chosen = Object.entries(config).filter(([, value]) => value !== undefined);
    const id = basename(resources.folder);
    return {
      ...file.config,
      ...Object.fromEntries(chosen),
      ...resources,
      id,
      logLevel,
      ...valuesOf(path),
    };
  }

  function plan(resources: InstanceResources, config: ForwarderConfig): LaunchPlan {
    const values = valuesAt(resources, config);
    const fillAll = (templates: Record<string, string> = {}): Record<string, string> =>
      Object.fromEntries(Object.entries(templates).map(([key, one]) => [key, fill(one, values)]));
    const choosesPort = control && dials.includes("udp") && hasGroup(control.createFace, "port");
    const port = choosesPort ? 0 : resources.port;
    const env = fillAll(file.env);
    return {
      command: commandFrom(file.command, values),
      env,
      files: fillAll(file.files),
      addresses: {
        endpoints: endpointsAt(resources, listeners),
        dials: dialsAt({ ...resources, port }, dials),
        nonLocalEndpoint: nonLocalHost && `udp://${nonLocalHost}:${port}`,
      },
      provisioner: control && ((process) =>
        new CommandProvisioner(control, {
          process,
          folder: resources.folder,
          env,
          fill: ({ run, input, expect }, own) => ({
            run: run && commandFrom(run, { ...values, ...own }),
            input: input && fill(input, { ...values, ...own }),
            expect,
          }),
        })),
    };
  }

  return {
    name,
    capabilities: declaredCapabilities(name, file, network),
    grace: 2000,
    startTimeout: file.startTimeout,
    version: file.version,
    isWrapped: file.stop !== undefined,
    plan,
    stopCommand: (resources) => file.stop && commandFrom(file.stop, valuesAt(resources)),
  };
}
