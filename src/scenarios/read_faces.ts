// Works out the faces of a case from what it declares and what it uses.
import type { Path, YamlFile, z } from "../input/mod.ts";
import type { PlannedFace, Step } from "./case.ts";
import {
  type ConfigSpec,
  contradictionIn,
  IMPLICIT_FACES,
  needsInterface,
  type settingShape,
} from "./language/setting.ts";
import { variablesIn } from "./references.ts";
import { CHOSEN_FACE } from "./steps/verb.ts";

type Stated = z.output<z.ZodObject<typeof settingShape>> & { packets?: unknown };

export function declareFaces(
  yaml: YamlFile<unknown>,
  path: Path,
  stated: Stated,
  forwarders: ReadonlyMap<string, ConfigSpec>,
): Map<string, PlannedFace> {
  function forwarder(name: string, where: Path): string {
    if (forwarders.has(name)) return name;
    throw yaml.error(
      [...path, ...where],
      `unknown forwarder "${name}"; "forwarders" declares them`,
    );
  }

  const [first] = [...forwarders.keys()] as [string];
  const faces = new Map<string, PlannedFace>(IMPLICIT_FACES.map((name) => [name, { at: first }]));
  for (const [name, face] of Object.entries(stated.faces ?? {})) {
    if (name === CHOSEN_FACE) {
      throw yaml.error([...path, "faces", name], `"${name}" cannot name a face`);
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
      const face = faces.get(name);
      // Acks travel in IDLE packets too, and a fragment can be lost alone.
      const frames = (face?.reliability || face?.lose || face?.reorder) && { frames: true };
      faces.set(name, { transport: "remote", ...frames, ...face, at, peer: `${to}to${from}` });
    }
  }
  for (const [name, face] of faces) {
    const refuse = (cause: string): Error => yaml.error([...path, "faces", name], cause);
    const cause = contradictionIn(face, face.peer !== undefined);
    if (cause) throw refuse(cause);
    faces.set(name, onInterface(face, forwarders.get(face.at)!, refuse));
  }
  return faces;
}

/** A forwarder with interfaces has a network of its own, which only they and its Unix socket leave. */
function onInterface(
  face: PlannedFace,
  { interfaces }: ConfigSpec,
  refuse: (cause: string) => Error,
): PlannedFace {
  const { transport = "local" } = face;
  if (face.interface === undefined && !needsInterface(transport)) {
    if (!interfaces || transport === "local" || transport === "unix") return face;
    throw refuse("a forwarder with interfaces has only local faces and faces on an interface");
  }
  const names = Object.keys(interfaces ?? {});
  const name = face.interface ?? names[0] ?? "eth0";
  if (!names.includes(name)) {
    throw refuse(`unknown interface "${name}"; "interfaces" declares them`);
  }
  return { ...face, interface: name };
}

/** An implicit face that the case never mentions is not opened. */
export function facesInUse(
  declared: ReadonlyMap<string, PlannedFace>,
  stated: Stated,
  used: ReadonlySet<string>,
  steps: readonly Step[],
): Map<string, PlannedFace> {
  const faces = new Map<string, PlannedFace>();
  const byId = new Set([
    ...variablesIn([stated.packets, steps.map(({ value }) => value)]),
    ...Object.values(stated.routes ?? {}).flat().map(({ face }) => face),
    ...steps.flatMap((step) => /^(closes|(un)?registers)$/.test(step.verb) ? step.faces : []),
  ]);
  for (const [name, face] of declared) {
    if (!used.has(name) && !face.peer && !stated.faces?.[name]) continue;
    const verbs = steps.filter((step) => step.faces.includes(name)).map(({ verb }) => verb);
    const needsId = byId.has(name) || face.localFields || face.reliability;
    const late = verbs[0] === "connects" && !face.listen;
    faces.set(name, { ...face, late, needsId, stops: verbs.includes("stops") });
  }
  return faces;
}
