import { duration, Mistakes, oneOrMany, type Path, text, type YamlFile, z } from "../input/mod.ts";
import type { Script } from "./case.ts";
import { PrerequisiteCollector } from "./prerequisites.ts";
import { outgoingSchema } from "./language/outgoing.ts";
import { type ConfigSpec, settingShape, slug, whyNotAuthorized } from "./language/setting.ts";
import { identifier, isAbsolute } from "./language/values.ts";
import { declareFaces, facesInUse } from "./read_faces.ts";
import { stepLines, StepReader } from "./read_steps.ts";
import { References } from "./references.ts";
import { StepOrderChecker } from "./step_order.ts";
import { VERBS } from "./steps/verbs.ts";
import { sweepSchema } from "./sweep.ts";

/** The longest that one case may wait on purpose, in milliseconds. */
const MAX_WAITING = 600_000;

const filled = text.refine((value) => value.trim() !== "", "this must not be empty");

/** The keys that say what a case is, and not how it is played. */
export const headingShape = {
  formerly: oneOrMany(slug).optional().describe(
    "The whole ids that it had before. They still select it, in filters, known failures " +
      "and comparisons",
  ),
  says: filled.describe("The requirement, in one sentence"),
  level: z.enum(["must", "should", "nfd"]).describe(
    "Which targets the requirement binds, and whether missing it fails a run",
  ),
  source: oneOrMany(filled).describe("Where the requirement is written"),
};

export const caseSchema = z.strictObject({
  ...headingShape,
  sweep: z.never().optional().describe(sweepSchema.description!),
  ...settingShape,
  margin: duration.optional().describe(
    "How late the steps may run before a failure stops counting. Default: half the case's " +
      "shortest timer, and at least 50ms",
  ),
  packets: z.record(identifier, outgoingSchema).optional().describe(
    "Packets that are made before the first step, by label: `{ d: { data: /p/1 } }`",
  ),
  steps: stepLines,
});

type Stated = z.output<typeof caseSchema>;

const ANY_HEADING = { formerly: undefined, says: "-", level: "must", source: "-" };

/**
 * Reads a case as it is written, and throws all the mistakes that can be told apart. `swept` are the
 * names of its sweep, whose values are in place already.
 */
export function readCase(
  yaml: YamlFile<unknown>,
  path: Path,
  id: string,
  written: Record<string, unknown>,
  swept: Iterable<string> = [],
): Script {
  const mistakes = new Mistakes();
  // Nothing else depends on the heading, while a step may on any other key.
  const stated = mistakes.try(() => yaml.check(path, written, caseSchema)) ??
    caseSchema.safeParse({ ...written, ...ANY_HEADING }).data;
  const script = stated && mistakes.try(() => scriptOf(yaml, path, id, stated, swept));
  const { steps } = written;
  if (!stated && Array.isArray(steps)) {
    mistakes.try(() => new StepReader(yaml).read(steps, [...path, "steps"]));
  }
  mistakes.throwIfAny();
  return script!;
}

/** Checks what the parts of a case say about each other, and works out its prerequisites. */
function scriptOf(
  yaml: YamlFile<unknown>,
  path: Path,
  id: string,
  stated: Stated,
  swept: Iterable<string>,
): Script {
  const forwarders = readForwarders(yaml, path, stated);
  const declared = declareFaces(yaml, path, stated, forwarders);
  const references = new References(yaml, new Set(declared.keys()), Object.keys(stated.keys ?? {}));
  for (const name of swept) references.defineSwept(name, [...path, "sweep", name]);

  for (const config of forwarders.values()) {
    if (config.interfaces && stated.transports) {
      throw yaml.error(
        [...path, "transports"],
        "a forwarder with interfaces has only its Unix socket",
      );
    }
    references.scan([config.networkRegions, config.identities], [...path, "config"]);
    const cause = whyNotAuthorized(config, stated.keys);
    if (cause) throw yaml.error([...path, "config"], cause);
  }
  const mistakes = new Mistakes();
  const scan = (value: unknown, ...where: Path): void =>
    mistakes.try(() => references.scan(value, [...path, ...where]));
  const routes = Object.entries(stated.routes ?? {}).flatMap(([name, nextHops]) =>
    nextHops.map((route) => {
      mistakes.try(() => references.face(route.face, [...path, "routes", name]));
      scan([name, route], "routes", name);
      return { ...route, name };
    })
  );
  scan(Object.entries(stated.strategies ?? {}), "strategies");
  const strategies = [...forwarders.keys()].flatMap((at) => {
    const own = stated.forwarders?.[at]?.strategies ?? {};
    scan(Object.entries(own), "forwarders", at, "strategies");
    return Object.entries({ ...stated.strategies, ...own })
      .map(([name, strategy]) => ({ at, name, strategy }));
  });
  for (const [label, packet] of Object.entries(stated.packets ?? {})) {
    scan(packet, "packets", label);
    mistakes.try(() => references.definePacket(label, [...path, "packets", label]));
  }
  const reader = new StepReader(yaml, references);
  const steps = mistakes.try(() => reader.read(stated.steps, [...path, "steps"])) ?? [];
  mistakes.throwIfAny();

  const prerequisites = new PrerequisiteCollector(references.faces);
  const script: Script = {
    id,
    formerIds: stated.formerly,
    says: stated.says.trim(),
    level: stated.level,
    source: stated.source.join(", "),
    file: yaml.file,
    line: yaml.lineOf(path),
    forwarders,
    faces: facesInUse(declared, stated, references.usedFaces, steps),
    transports: stated.transports,
    keys: stated.keys ?? {},
    routes,
    strategies,
    packets: stated.packets ?? {},
    steps,
    prerequisites,
  };
  checkStepOrder(yaml, path, script);
  collectPrerequisites(prerequisites, script, stated);
  if (script.prerequisites.waiting > MAX_WAITING) {
    throw yaml.error(
      path,
      `the case waits longer than the limit of ${MAX_WAITING / 60_000} minutes`,
    );
  }
  return script;
}

function checkStepOrder(yaml: YamlFile<unknown>, path: Path, script: Script): void {
  const checker = new StepOrderChecker(script);
  function check(value: unknown, ...where: Path): void {
    const cause = checker.missingVariable(value);
    if (cause) throw yaml.error([...path, ...where], cause);
  }

  for (const route of script.routes) check([`$${route.face}`, route], "routes", route.name);
  for (const [label, packet] of Object.entries(script.packets)) check(packet, "packets", label);
  checker.run();
}

function readForwarders(
  yaml: YamlFile<unknown>,
  path: Path,
  stated: Stated,
): Map<string, ConfigSpec> {
  const declared: Stated["forwarders"] = stated.forwarders ?? { forwarder: {} };
  const entries = Object.entries(declared);
  if (entries.length === 0 || entries.length > 16) {
    throw yaml.error([...path, "forwarders"], "a case has from 1 to 16 forwarders");
  }
  return new Map(
    entries.map(([name, { strategies: _, ...config }]) => [name, { ...stated.config, ...config }]),
  );
}

/** A cost decides only among the next hops of one prefix, and multicast takes them all. */
function costsMatter({ routes, strategies, steps }: Script): boolean {
  if (strategies.length > 0 && strategies.every(({ strategy }) => strategy === "multicast")) {
    return false;
  }
  const added = steps.flatMap(({ verb, value }) => verb === "registers" ? [value] : []);
  const names = [...routes.map(({ name }) => name), ...added];
  return routes.some(({ name, cost }) =>
    cost !== undefined && names.indexOf(name) !== names.lastIndexOf(name)
  );
}

function collectPrerequisites(
  prerequisites: PrerequisiteCollector,
  script: Script,
  stated: Stated,
): void {
  prerequisites.margin = stated.margin;
  for (const capability of stated.needs ?? []) prerequisites.need(capability);
  if (stated.alone || stated.config || stated.forwarders) prerequisites.runAlone();
  for (const config of script.forwarders.values()) prerequisites.config(config);
  for (const face of script.faces.values()) prerequisites.face(face);
  for (const route of script.routes) prerequisites.route(route);
  if (costsMatter(script)) prerequisites.need("route-cost");
  for (const { name } of script.routes) prerequisites.prefix(name);
  if (script.strategies.some(({ name }) => isAbsolute(name))) prerequisites.runAlone();
  for (const { strategy } of script.strategies) prerequisites.strategy(strategy);
  for (const packet of Object.values(script.packets)) prerequisites.packet(packet);
  for (const step of script.steps) VERBS[step.verb].addPrerequisites?.(step.value, prerequisites);
  // The author may know that a command which the runner cannot place disturbs no other case.
  const isConfigured = stated.config || stated.forwarders ||
    prerequisites.capabilities.has("reload");
  if (stated.alone === false && !isConfigured) prerequisites.alone = false;
}
