import { duration, oneOrMany, type Path, text, type YamlFile, z } from "../input/mod.ts";
import type { PlannedFace, Script, Step } from "./case.ts";
import { PrerequisiteCollector } from "./prerequisites.ts";
import { outgoingSchema } from "./language/outgoing.ts";
import { type ConfigSpec, IMPLICIT_FACES, settingShape, slug } from "./language/setting.ts";
import { identifier, isAbsolute } from "./language/values.ts";
import { stepLines, StepReader } from "./read_steps.ts";
import { References, variablesIn } from "./references.ts";
import { StepOrderChecker } from "./step_order.ts";
import { CHOSEN_FACE } from "./steps/verb.ts";
import { VERBS } from "./steps/verbs.ts";

/** The longest that one case may wait on purpose, in milliseconds. */
const MAX_WAITING = 600_000;

const filled = text.refine((value) => value.trim() !== "", "this must not be empty");

/** The keys that say what a case is, and not how it is played. */
export const headingShape = {
  formerly: oneOrMany(slug).optional(),
  says: filled,
  level: z.enum(["must", "should", "nfd"]),
  source: oneOrMany(filled),
};

export const caseSchema = z.strictObject({
  ...headingShape,
  sweep: z.never().optional(),
  ...settingShape,
  margin: duration.optional(),
  packets: z.record(identifier, outgoingSchema).optional(),
  steps: stepLines,
});

type Stated = z.output<typeof caseSchema>;

/**
 * Checks what the parts of a case say about each other, and works out its prerequisites. `swept`
 * are the names of its sweep, whose values are in place already.
 */
export function readCase(
  yaml: YamlFile<unknown>,
  path: Path,
  id: string,
  stated: Stated,
  swept: Iterable<string> = [],
): Script {
  const forwarders = readForwarders(yaml, path, stated);
  const declared = declareFaces(yaml, path, stated, [...forwarders.keys()]);
  const references = new References(yaml, new Set(declared.keys()), Object.keys(stated.keys ?? {}));
  for (const name of swept) references.defineSwept(name, [...path, "sweep", name]);

  for (const config of forwarders.values()) {
    references.scan(config.networkRegions, [...path, "config"]);
    for (const key of Object.keys(config.authorizations ?? {})) {
      references.key(key, [...path, "config"]);
      if (["digest", "hmac"].includes(stated.keys?.[key] ?? key)) {
        throw yaml.error([...path, "config"], `"${key}": only a key pair can be authorized`);
      }
    }
  }
  const routes = Object.entries(stated.routes ?? {}).flatMap(([name, nextHops]) =>
    nextHops.map((route) => {
      references.face(route.face, [...path, "routes", name]);
      references.scan([name, route], [...path, "routes", name]);
      return { ...route, name };
    })
  );
  references.scan(Object.entries(stated.strategies ?? {}), [...path, "strategies"]);
  const strategies = [...forwarders.keys()].flatMap((at) => {
    const own = stated.forwarders?.[at]?.strategies ?? {};
    references.scan(Object.entries(own), [...path, "forwarders", at, "strategies"]);
    return Object.entries({ ...stated.strategies, ...own })
      .map(([name, strategy]) => ({ at, name, strategy }));
  });
  for (const [label, packet] of Object.entries(stated.packets ?? {})) {
    references.scan(packet, [...path, "packets", label]);
    references.definePacket(label, [...path, "packets", label]);
  }
  const steps = new StepReader(yaml, references).read(stated.steps, [...path, "steps"]);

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

function declareFaces(
  yaml: YamlFile<unknown>,
  path: Path,
  stated: Stated,
  forwarders: readonly string[],
): Map<string, PlannedFace> {
  function forwarder(name: string, where: Path): string {
    if (forwarders.includes(name)) return name;
    throw yaml.error(
      [...path, ...where],
      `unknown forwarder "${name}"; "forwarders" declares them`,
    );
  }

  const [first] = forwarders as [string];
  const faces = new Map<string, PlannedFace>(IMPLICIT_FACES.map((name) => [name, { at: first }]));
  for (const [name, face] of Object.entries(stated.faces ?? {})) {
    if (name === CHOSEN_FACE) {
      throw yaml.error([...path, "faces", name], `"${name}" cannot name a face`);
    }
    if (face.listen && face.transport !== "tcp" && face.transport !== "udp") {
      throw yaml.error([...path, "faces", name], "a listening face needs transport tcp or udp");
    }
    faces.set(name, { ...face, at: forwarder(face.at ?? first, ["faces", name]) });
  }
  for (const [index, ends] of (stated.links ?? []).entries()) {
    if (ends[0] === ends[1]) {
      throw yaml.error([...path, "links", index], "a link joins two different forwarders");
    }
    for (const [from, to] of [ends, ends.toReversed()] as [string, string][]) {
      const at = forwarder(from, ["links", index]);
      const name = `${from}to${to}`;
      faces.set(name, { transport: "remote", ...faces.get(name), at, peer: `${to}to${from}` });
    }
  }
  return faces;
}

/** An implicit face that the case never mentions is not opened. */
function facesInUse(
  declared: ReadonlyMap<string, PlannedFace>,
  stated: Stated,
  used: ReadonlySet<string>,
  steps: readonly Step[],
): Map<string, PlannedFace> {
  const faces = new Map<string, PlannedFace>();
  const byId = new Set([
    ...variablesIn([stated.packets, steps.map(({ value }) => value)]),
    ...Object.values(stated.routes ?? {}).flat().map(({ face }) => face),
    ...steps.flatMap((step) => step.verb === "closes" ? step.faces : []),
  ]);
  for (const [name, face] of declared) {
    if (!used.has(name) && !face.peer && !stated.faces?.[name]) continue;
    const firstStep = steps.find((step) => step.faces.includes(name));
    const needsId = byId.has(name) || face.localFields || face.reliability;
    faces.set(name, { ...face, late: firstStep?.verb === "connects" && !face.listen, needsId });
  }
  return faces;
}

function collectPrerequisites(
  prerequisites: PrerequisiteCollector,
  script: Script,
  stated: Stated,
): void {
  prerequisites.margin = stated.margin;
  for (const capability of stated.needs ?? []) prerequisites.need(capability);
  if (stated.alone || stated.config || stated.forwarders) prerequisites.runAlone();
  for (const config of script.forwarders.values()) {
    for (const key of Object.keys(config)) prerequisites.need(`config:${key}`);
  }
  for (const face of script.faces.values()) prerequisites.face(face);
  for (const route of script.routes) prerequisites.route(route);
  const names = [...script.routes, ...script.strategies].map(({ name }) => name);
  if (names.some(isAbsolute)) prerequisites.runAlone();
  for (const { strategy } of script.strategies) prerequisites.strategy(strategy);
  for (const packet of Object.values(script.packets)) prerequisites.packet(packet);
  for (const step of script.steps) VERBS[step.verb].addPrerequisites?.(step.value, prerequisites);
  // The author may know that a command which the runner cannot place disturbs no other case.
  if (stated.alone === false && !stated.config && !stated.forwarders) prerequisites.alone = false;
}
