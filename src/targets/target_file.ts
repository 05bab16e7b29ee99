import { basename, dirname, extname, isAbsolute, normalize, resolve } from "node:path";
import {
  didYouMean,
  duration,
  flag,
  formatVersion,
  type Path,
  readYaml,
  text,
  type YamlFile,
  z,
} from "../input/mod.ts";
import {
  ASSUMED_CAPABILITIES,
  CAPABILITIES,
  CapabilitySet,
  NEEDS_NDNLPV2,
  NEEDS_UDP,
  TRANSPORTS,
} from "./capabilities.ts";
import { HOW_TO_OPEN_PORTS, type Network, NO_NON_LOCAL_ADDRESS } from "./network.ts";
import {
  endpointsAt,
  type ForwarderLauncher,
  type InstanceResources,
  type LaunchPlan,
} from "./private_target.ts";
import type { ForwarderConfig, TransportKind } from "./target.ts";
import { TargetError } from "./target_error.ts";

/** The contents of a file that says how to launch a forwarder. */
export interface TargetFile {
  /** The version of the file format. */
  format?: 1;
  /** The name in reports. */
  name?: string;
  /** The version in reports, for a forwarder that states none. */
  version?: string;
  /** The program and its arguments. */
  command: string[];
  /** A command that runs once the first has been ended. */
  stop?: string[];
  /** Further environment variables. */
  env?: Record<string, string>;
  /** Files to write into the instance's folder. */
  files?: Record<string, string>;
  /** The listeners that the forwarder opens. */
  transports: TransportKind[];
  /** The addresses that its listeners bind. */
  binds?: "all" | "loopback";
  /** False when the command needs the machine's own network. */
  isolate?: boolean;
  /** Which UDP peers the forwarder takes to be non-local. */
  nonLocal?: "udp" | "udp-beyond-loopback";
  /** The settings that cases may choose, each with its default. */
  config?: Partial<Record<string, string>>;
  /** What the forwarder implements. */
  capabilities?: string[];
  /** What it does not do, of that which every forwarder is taken to do. */
  lacks?: string[];
  /** Milliseconds that it may take to become ready. */
  startTimeout?: number;
}

/** No placeholder could hold these. */
const STRUCTURED_SETTINGS = ["authorizations", "interfaces", "identities", "nfdConf"];
const SETTINGS = Object.keys(CAPABILITIES)
  .flatMap((name) => /^config:(.*)/.exec(name)?.[1] ?? [])
  .filter((name) => !STRUCTURED_SETTINGS.includes(name));

const argv = z.array(text).min(1);

/** The schema of a target file. */
export const targetFileSchema: z.ZodType<TargetFile> = z.strictObject({
  format: formatVersion,
  name: text.refine((name) => name.trim() !== "", "this must not be empty").optional(),
  version: text.optional(),
  command: argv,
  stop: argv.optional(),
  env: z.record(z.string(), text).optional(),
  files: z.record(z.string(), text).optional(),
  transports: z.array(z.enum(["unix", "tcp", "udp", "ws"])).min(1),
  binds: z.enum(["all", "loopback"]).optional(),
  isolate: flag.optional(),
  nonLocal: z.enum(["udp", "udp-beyond-loopback"]).optional(),
  config: z.strictObject(Object.fromEntries(SETTINGS.map((key) => [key, text.optional()])))
    .optional(),
  capabilities: z.array(text).optional(),
  lacks: z.array(z.enum(Object.keys(ASSUMED_CAPABILITIES))).optional(),
  startTimeout: duration.optional(),
});

const PLACE_NAMES = ["folder", "socket", "port", "wsPort", "id", "here"];

/** `${name}`, or `$${` for a literal `${`. */
const PLACEHOLDER = /\$\$\{|\$\{([^}\n]*)\}/g;

function fill(template: string, values: Record<string, unknown>): string {
  return template.replace(PLACEHOLDER, (_match, name?: string) => {
    if (name === undefined) return "${";
    const value = values[name];
    return Array.isArray(value) ? JSON.stringify(value) : String(value);
  });
}

function checkPlaceholders(file: YamlFile<TargetFile>): void {
  const settings = Object.keys(file.value.config ?? {});
  const { capabilities = [] } = file.value;
  const used = new Set<string>();
  for (const key of ["command", "stop", "env", "files"] as const) {
    const known = key === "stop" ? PLACE_NAMES : [...PLACE_NAMES, ...settings];
    const templates = file.value[key] ?? {};
    for (const [index, template] of Object.entries(templates)) {
      const path: Path = [key, Array.isArray(templates) ? Number(index) : index];
      for (const [, name] of template.matchAll(PLACEHOLDER)) {
        if (name === undefined) continue;
        used.add(name);
        if (key !== "files" && settings.includes(name) && capabilities.includes("reload")) {
          throw file.error(path, `a reload cannot change \${${name}} here; use it in "files"`);
        }
        if (known.includes(name)) continue;
        const hint = didYouMean(name, known) || `; there are ${known.join(", ")}`;
        throw file.error(path, `unknown placeholder \${${name}}${hint}`);
      }
    }
  }
  // A case would be graded on a setting that the forwarder never saw.
  const unused = settings.find((name) => !used.has(name));
  if (unused) throw file.error(["config", unused], `\${${unused}} is used nowhere`);
}

/** The key from which a capability follows, for those that are not declared by name. */
function sourceOf(capability: string): string | undefined {
  if (TRANSPORTS.some((kind) => kind === capability)) return "transports";
  if (capability === "config:interfaces") return "ether";
  if (capability.startsWith("config:")) return "config";
  return { "non-local": "nonLocal", "private": "command" }[capability];
}

function checkDeclarations(file: YamlFile<TargetFile>): void {
  const { capabilities = [], files = {}, nonLocal, transports, startTimeout } = file.value;
  for (const [index, name] of capabilities.entries()) {
    const path = ["capabilities", index];
    if (!Object.hasOwn(CAPABILITIES, name)) {
      const hint = didYouMean(name, Object.keys(CAPABILITIES));
      throw file.error(path, `unknown capability ${JSON.stringify(name)}${hint}`);
    }
    if (file.value.lacks?.includes(name)) throw file.error(path, `"${name}" is also under "lacks"`);
    if (file.value.lacks?.includes("ndnlpv2") && NEEDS_NDNLPV2.includes(name)) {
      throw file.error(path, `"${name}" needs ndnlpv2, which is under "lacks"`);
    }
    const source = sourceOf(name);
    if (source) throw file.error(path, `"${name}" is not listed here: it follows from "${source}"`);
  }
  for (const name of Object.keys(files)) {
    if (isAbsolute(name) || /^\.\.?(\/|$)/.test(normalize(name))) {
      const cause = `${JSON.stringify(name)} is not a file inside the instance's folder`;
      throw file.error(["files", name], cause);
    }
  }
  const badVariable = Object.keys(file.value.env ?? {}).find((name) => !/^[^=\0]+$/.test(name));
  if (badVariable !== undefined) {
    const cause = `${JSON.stringify(badVariable)} cannot name an environment variable`;
    throw file.error(["env", badVariable], cause);
  }
  if (nonLocal && !transports.includes("udp")) {
    throw file.error(["nonLocal"], '"nonLocal" needs udp among the transports');
  }
  if (startTimeout !== undefined && (startTimeout === 0 || startTimeout > 3_600_000)) {
    throw file.error(["startTimeout"], "expected a time above zero, up to 60min");
  }
}

/** Reads and checks a target file. */
export async function readTargetFile(path: string): Promise<TargetFile> {
  const file = await readYaml(path, targetFileSchema);
  checkDeclarations(file);
  checkPlaceholders(file);
  return file.value;
}

function declaredCapabilities(name: string, file: TargetFile, network: Network): CapabilitySet {
  const capabilities = new CapabilitySet(name, [
    "private",
    // No instance is ready without it.
    "mgmt:rib",
    ...file.transports,
    ...Object.keys(file.config ?? {}).map((key) => `config:${key}`),
    ...file.capabilities ?? [],
    ...file.nonLocal ? ["non-local"] : [],
  ]);
  for (const lacking of file.lacks ?? []) {
    capabilities.deny(
      [lacking],
      `${name} says that it lacks ${lacking} (${CAPABILITIES[lacking]})`,
    );
  }
  if (!file.transports.includes("udp")) capabilities.deny(NEEDS_UDP, `${name} lacks udp`);
  if (file.nonLocal === "udp-beyond-loopback" && !network.nonLocalAddress) {
    capabilities.deny(["non-local"], NO_NON_LOCAL_ADDRESS);
  }
  return capabilities;
}

/** How to run the forwarder that a target file describes. */
export async function fileLauncher(path: string, network: Network): Promise<ForwarderLauncher> {
  const file = await readTargetFile(path);
  const name = file.name || basename(path, extname(path));
  if (file.binds !== "loopback" && !network.mayBindAll) {
    const cause = `${path} does not say "binds: loopback", so ${name} may listen on every address`;
    throw new TargetError(`${cause}; ${HOW_TO_OPEN_PORTS}`);
  }
  const here = dirname(resolve(path));
  const nonLocalHost = file.nonLocal === "udp"
    ? "127.0.0.1"
    : file.nonLocal && network.nonLocalAddress;

  function valuesAt(
    resources: InstanceResources,
    config: ForwarderConfig = {},
  ): Record<string, unknown> {
    const chosen = Object.entries(config).filter(([, value]) => value !== undefined);
    const id = basename(resources.folder);
    return { ...file.config, ...Object.fromEntries(chosen), ...resources, id, here };
  }

  function commandFrom(templates: string[], values: Record<string, unknown>): string[] {
    const [program = "", ...args] = templates.map((word) => fill(word, values));
    return [program.includes("/") ? resolve(here, program) : program, ...args];
  }

  function plan(resources: InstanceResources, config: ForwarderConfig): LaunchPlan {
    const values = valuesAt(resources, config);
    const fillAll = (templates: Record<string, string> = {}): Record<string, string> =>
      Object.fromEntries(Object.entries(templates).map(([key, one]) => [key, fill(one, values)]));
    return {
      command: commandFrom(file.command, values),
      env: fillAll(file.env),
      files: fillAll(file.files),
      addresses: {
        endpoints: endpointsAt(resources, file.transports),
        nonLocalEndpoint: nonLocalHost && `udp://${nonLocalHost}:${resources.port}`,
      },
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
