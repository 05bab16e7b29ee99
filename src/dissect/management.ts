// Tells which management structure some octets hold, since their type numbers are reused.
import {
  type Codec,
  controlParametersCodec,
  controlResponseCodec,
  DATASETS,
  faceEventNotificationCodec,
  faceQueryFilterCodec,
  type Field,
  MgmtType,
} from "../ndn/mgmt/mod.ts";
import type { Element } from "../ndn/tlv/mod.ts";
import { attempt } from "./attempt.ts";

export type Structure = Codec<object>;

const STRUCTURES: readonly Structure[] = [
  controlParametersCodec,
  controlResponseCodec,
  faceQueryFilterCodec,
  faceEventNotificationCodec,
  ...new Set<Structure>(Object.values(DATASETS).map(({ codec }) => codec)),
];

/** The protocol's name for a field. */
export function fieldLabel(key: string, field: Field): string {
  if ("codec" in field) return field.codec.name;
  return key[0]!.toUpperCase() + key.slice(1);
}

/** Two points for each element that the structure knows, and one off for any other or any lack. */
function fit(structure: Structure, elements: readonly Element[] | undefined): number {
  if (!elements) return -Infinity;
  const fields = Object.values(structure.fields);
  let points = -fields.filter((field) =>
    field.required && !elements.some(({ type }) => type === field.type)
  ).length;
  for (const element of elements) {
    const field = fields.find(({ type }) => type === element.type);
    points += field ? 2 : -1;
    if (field && "codec" in field) {
      points += fit(field.codec, attempt(() => element.children()) ?? []);
    }
  }
  return points;
}

function fitAll(structure: Structure, elements: readonly Element[]): number {
  if (structure.type === undefined) return fit(structure, elements);
  return elements.reduce(
    (sum, element) =>
      element.type === structure.type
        ? sum + fit(structure, attempt(() => element.children()))
        : -Infinity,
    0,
  );
}

/** The structure that the value of `parent` holds one or more of, valid or not. */
export function structureIn(parent: Element): Structure | undefined {
  const elements = attempt(() => parent.children());
  if (!elements?.length) return undefined;
  // A command may have no parameters, and then there is nothing to earn a point.
  if (parent.length === 2 && elements[0]!.type === MgmtType.ControlParameters) {
    return controlParametersCodec;
  }
  const points = STRUCTURES.map((structure) => fitAll(structure, elements));
  const best = Math.max(...points);
  return best > 0 ? STRUCTURES[points.indexOf(best)] : undefined;
}
