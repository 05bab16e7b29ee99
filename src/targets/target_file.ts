import { isAbsolute, normalize } from "node:path";
import {
  didYouMean,
  duration,
  flag,
  formatVersion,
  Mistakes,
  parseYaml,
  type Path,
  readText,
  text,
  z,
} from "../input/mod.ts";
import {
  ASSUMED_CAPABILITIES,
  CAPABILITIES,
  NEEDS_NDNLPV2,
  SET_UP_CAPABILITIES,
  TRANSPORTS,
} from "./capabilities.ts";
import {
  type Control,
  CONTROL_PLACEHOLDERS,
  controlSchema,
  hasGroup,
  type OwnCommand,
} from "./control.ts";
import type { TransportKind } from "./target.ts";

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
  /** A command that fetches what the forwarder needs, while the network can still be reached. */
  install?: string[];
  /** A command that runs once the first has been ended. */
  stop?: string[];
  /** Further environment variables. */
  env?: Record<string, string>;
  /** Files to write into the instance's folder. */
  files?: Record<string, string>;
  /** The transports of its faces. */
  transports: TransportKind[];
  /** Those of them on which it does not listen, but opens a face when it is told to. */
  dials?: TransportKind[];
  /** Its own commands for faces and routes, in place of NFD's management. */
  control?: Control;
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
  /** The value of `${logLevel}`, unless a run chooses another. */
  logLevel?: string;
  /** Milliseconds that it may take to become ready. */
  startTimeout?: number;
}

/** No placeholder could hold these. */
const STRUCTURED_SETTINGS = ["authorizations", "interfaces", "identities", "nfdConf"];
const SETTINGS = Object.keys(CAPABILITIES)
  .flatMap((name) => /^config:(.*)/.exec(name)?.[1] ?? [])
  .filter((name) => !STRUCTURED_SETTINGS.includes(name));

const argv = z.array(text).min(1);
const transports = z.array(z.enum(["unix", "tcp", "udp", "ws"])).min(1);

/** The schema of a target file. */
export const targetFileSchema: z.ZodType<TargetFile> = z.strictObject({
  format: formatVersion,
  name: text.refine((name) => name.trim() !== "", "this must not be empty").optional().describe(
    "The name in reports. Default: the file's name",
  ),
  version: text.optional().describe(
    "The version in reports. Default: what `status/general` states",
  ),
  command: argv.describe(
    "The program and its arguments; no shell reads them. It must stay in the foreground, " +
      "and runs in the instance's folder. A program with a slash is relative to the file. " +
      "It is ended by SIGTERM, and SIGKILL two seconds later",
  ),
  install: argv.optional().describe(
    "A command that fetches what it needs, run in the file's folder before each run. It " +
      "runs again inside the namespace, so the second time it must need no network. Its " +
      "only placeholders are `${here}` and `${deno}`",
  ),
  stop: argv.optional().describe(
    "A command to run after the first has been ended, such as `[docker, rm, -f, " +
      "'${id}']`. CPU time and memory are then not reported",
  ),
  env: z.record(z.string(), text).optional().describe(
    "Further environment variables. A forwarder that wraps an ndn-cxx program should set " +
      "`HOME` to `${folder}`",
  ),
  files: z.record(z.string(), text).optional().describe(
    "Files to write into the instance's folder, by name",
  ),
  transports: transports.describe(
    "The listeners that it opens: `unix` at `${socket}`, `tcp` and `udp` at `${port}`, " +
      "`ws` at `${wsPort}`",
  ),
  dials: transports.optional().describe(
    "Those of the transports on which it opens each face when told to: by `control`, or " +
      "else by `faces/create`. UDP comes from `${port}`",
  ),
  control: controlSchema.optional().describe(
    "Its own commands for faces and routes, in place of NFD's management. Each must have " +
      "taken effect when it ends, within 5s",
  ),
  binds: z.enum(["all", "loopback"]).optional().describe(
    "`loopback` promises that nothing can be reached from the network. Default: `all`",
  ),
  isolate: flag.optional().describe(
    "`false` if the command needs the machine's network, as a container's published ports " +
      "do",
  ),
  nonLocal: z.enum(["udp", "udp-beyond-loopback"]).optional().describe(
    "`udp` if every UDP peer is non-local, `udp-beyond-loopback` if only those with " +
      "another address are",
  ),
  config: z.strictObject(
    Object.fromEntries(
      SETTINGS.map((
        key,
      ) => [
        key,
        text.optional().describe(`The value of \`\${${key}}\`, unless a case chooses another`),
      ]),
    ),
  )
    .optional().describe(
      "The settings that cases may choose, each with its default. Each becomes a " +
        "placeholder, which must be used. `networkRegions` is filled in as a JSON list",
    ),
  capabilities: z.array(text).optional().describe(
    "What it implements. Transports, `non-local`, `private` and `config:*` follow from " +
      "the other keys",
  ),
  lacks: z.array(z.enum(Object.keys(ASSUMED_CAPABILITIES)).meta({ title: "capability" })).optional()
    .describe("What it does not do, of the capabilities that are assumed"),
  logLevel: text.optional().describe(
    "The value of `${logLevel}`, unless `--log-level` gives one. Default: `info`",
  ),
  startTimeout: duration.optional().describe("How long it may take to become ready. Default: 30s"),
});

const FILE_NAMES = ["here", "deno"];
const PLACE_NAMES = ["folder", "socket", "port", "wsPort", "id", "logLevel", ...FILE_NAMES];

/** `${name}`, or `$${` for a literal `${`. */
const PLACEHOLDER = /\$\$\{|\$\{([^}\n]*)\}/g;

export function fill(template: string, values: Record<string, unknown>): string {
  return template.replace(PLACEHOLDER, (_match, name?: string) => {
    if (name === undefined) return "${";
    const value = values[name];
    return Array.isArray(value) ? JSON.stringify(value) : String(value);
  });
}

function placeholdersIn(template: string): string[] {
  return [...template.matchAll(PLACEHOLDER)].flatMap(([, name]) => name ?? []);
}

export function usesPlaceholder({ run = [], input = "" }: OwnCommand, name: string): boolean {
  return [...run, input].flatMap(placeholdersIn).includes(name);
}

function* templatesIn(value: unknown, path: Path): Generator<[string, Path]> {
  if (typeof value === "string") return yield [value, path];
  for (const [key, child] of Object.entries(value ?? {})) {
    yield* templatesIn(child, [...path, Array.isArray(value) ? Number(key) : key]);
  }
}

/** Notes a mistake, and goes on. */
type Refuse = (path: Path, cause: string) => void;

type Launch = Pick<TargetFile, "command" | "env" | "files">;

/** Whether a placeholder reaches the forwarder as it starts. */
export function launchUses({ command, env, files }: Launch, name: string): boolean {
  return templatesIn({ command, env, files }, []).some(([one]) =>
    placeholdersIn(one).includes(name)
  );
}

/** The transports for which a forwarder is given a place, in the order that management prefers. */
export function transportsOffered(launch: Launch): TransportKind[] {
  const places = { unix: "socket", tcp: "port", ws: "wsPort", udp: "port" };
  return (Object.keys(places) as TransportKind[]).filter((kind) =>
    launchUses(launch, places[kind])
  );
}

function checkPlaceholders(file: TargetFile, refuse: Refuse): void {
  const { capabilities = [], config = {}, control = {} } = file;
  const settings = Object.keys(config);
  const used = new Set<string>();
  let hasTypo = false;
  function check(value: unknown, base: Path, known: readonly string[]): void {
    for (const [template, path] of templatesIn(value, base)) {
      for (const name of placeholdersIn(template)) {
        used.add(name);
        if (base[0] !== "files" && settings.includes(name) && capabilities.includes("reload")) {
          refuse(path, `a reload cannot change \${${name}} here; use it in "files"`);
        }
        if (known.includes(name)) continue;
        hasTypo = true;
        const hint = didYouMean(name, known) || `; there are ${known.join(", ")}`;
        refuse(path, `unknown placeholder \${${name}}${hint}`);
      }
    }
  }

  check(file.install, ["install"], FILE_NAMES);
  check(file.stop, ["stop"], PLACE_NAMES);
  for (const key of ["command", "env", "files"] as const) {
    check(file[key], [key], [...PLACE_NAMES, ...settings]);
  }
  for (const [key, { run, input }] of Object.entries<OwnCommand>(control)) {
    const own = CONTROL_PLACEHOLDERS[key as keyof Control];
    check({ run, input }, ["control", key], [...own, ...PLACE_NAMES, ...settings]);
  }
  // A case would be graded on a setting that the forwarder never saw.
  for (const unused of hasTypo ? [] : settings.filter((name) => !used.has(name))) {
    refuse(["config", unused], `\${${unused}} is used nowhere`);
  }
}

/** The key from which a capability follows, for those that are not declared by name. */
function sourceOf(capability: string): string | undefined {
  if (TRANSPORTS.some((kind) => kind === capability)) return "transports";
  if (capability === "config:interfaces") return "ether";
  if (capability === "nfd-face-system") return "config";
  if (Object.hasOwn(SET_UP_CAPABILITIES, capability)) return "control";
  if (capability.startsWith("config:")) return "config";
  return { "non-local": "nonLocal", "private": "command" }[capability];
}

function needsManagement(capability: string): boolean {
  return /^(mgmt:|ether|udp6?-multicast|local-fields$|reliability$|rib-)/.test(capability);
}

/** The key under which this file could name a capability, if there is one. */
export function keyToDeclare(
  { control }: TargetFile,
  capability: string,
): "capabilities" | "config" | undefined {
  if (SETTINGS.some((name) => capability === `config:${name}`)) return "config";
  const isBarred = sourceOf(capability) || Object.hasOwn(ASSUMED_CAPABILITIES, capability) ||
    control && needsManagement(capability);
  return isBarred ? undefined : "capabilities";
}

function checkDeclarations(file: TargetFile, refuse: Refuse): void {
  const { capabilities = [], files = {}, nonLocal, transports, startTimeout } = file;
  for (const [index, name] of capabilities.entries()) {
    const path = ["capabilities", index];
    if (!Object.hasOwn(CAPABILITIES, name)) {
      const hint = didYouMean(name, Object.keys(CAPABILITIES));
      refuse(path, `unknown capability ${JSON.stringify(name)}${hint}`);
      continue;
    }
    if (file.lacks?.includes(name)) refuse(path, `"${name}" is also under "lacks"`);
    if (file.lacks?.includes("ndnlpv2") && NEEDS_NDNLPV2.includes(name)) {
      refuse(path, `"${name}" needs ndnlpv2, which is under "lacks"`);
    }
    const source = sourceOf(name);
    if (source) refuse(path, `"${name}" is not listed here: it follows from "${source}"`);
  }
  for (const name of Object.keys(files)) {
    if (isAbsolute(name) || /^\.\.?(\/|$)/.test(normalize(name))) {
      const cause = `${JSON.stringify(name)} is not a file inside the instance's folder`;
      refuse(["files", name], cause);
    }
  }
  const badVariable = Object.keys(file.env ?? {}).find((name) => !/^[^=\0]+$/.test(name));
  if (badVariable !== undefined) {
    const cause = `${JSON.stringify(badVariable)} cannot name an environment variable`;
    refuse(["env", badVariable], cause);
  }
  if (nonLocal && !transports.includes("udp")) {
    refuse(["nonLocal"], '"nonLocal" needs udp among the transports');
  }
  if (startTimeout !== undefined && (startTimeout === 0 || startTimeout > 3_600_000)) {
    refuse(["startTimeout"], "expected a time above zero, up to 60min");
  }
}

function checkControl(file: TargetFile, refuse: Refuse): void {
  const { control, transports, dials = [], capabilities = [] } = file;
  for (const [index, kind] of dials.entries()) {
    const path = ["dials", index];
    if (!transports.includes(kind)) refuse(path, `${kind} is not among the transports`);
    else if (control) continue;
    else if (kind === "unix" || kind === "ws") {
      refuse(path, `faces/create cannot dial ${kind}; "control" can`);
    } else if (!capabilities.includes("mgmt:faces") || !transports.includes("unix")) {
      refuse(path, 'this needs "control", or else mgmt:faces and the transport unix');
    }
  }
  if (!control) return;
  if (transports.includes("unix") && !dials.includes("unix")) {
    const cause = 'no command can name a Unix peer that connects; list unix under "dials"';
    refuse(["transports"], cause);
  }
  // Otherwise the URI would stand for the FaceId that the author meant to take from the output.
  const { expect = "" } = control.createFace;
  const groups = new RegExp(`${expect}|`).exec("")!.length - 1;
  if (groups > +hasGroup(control.createFace, "port") && !hasGroup(control.createFace, "faceId")) {
    refuse(["control", "createFace", "expect"], "name the group: (?<faceId>...)");
  }
  const managed = capabilities.findIndex(needsManagement);
  if (managed >= 0) {
    const cause = `"${capabilities[managed]}" needs NFD's management, which "control" replaces`;
    refuse(["capabilities", managed], cause);
  }
  if (!control.setStrategy && capabilities.filter((name) => /^strategy:/.test(name)).length > 1) {
    refuse(["capabilities"], 'several strategies need "setStrategy" under "control"');
  }
  // A route would lead to some other face or name, and every case be graded on that.
  const required = {
    addRoute: ["faceId", "name"],
    removeRoute: ["faceId", "name"],
    destroyFace: ["faceId"],
    setStrategy: ["name", "strategy"],
  };
  for (const [key, names] of Object.entries(required)) {
    const command = control[key as keyof Control];
    const unused = command && names.find((name) => !usesPlaceholder(command, name));
    if (unused) refuse(["control", key], `\${${unused}} is used nowhere in ${key}`);
  }
}

/** Checks the text of a target file. */
export function parseTargetFile(source: string, path: string): TargetFile {
  const file = parseYaml(source, path, targetFileSchema);
  const mistakes = new Mistakes();
  const refuse: Refuse = (place, cause) => mistakes.add(file.error(place, cause));
  for (const check of [checkDeclarations, checkControl, checkPlaceholders]) {
    check(file.value, refuse);
  }
  mistakes.throwIfAny();
  return file.value;
}

export async function readTargetFile(path: string): Promise<TargetFile> {
  return parseTargetFile(await readText(path), path);
}
