// A case that is written once, and played with each of several values.
import { integer, type Path, type YamlFile, z } from "../input/mod.ts";
import { identifier, VARIABLE } from "./language/values.ts";

const MAX_POINTS = 1000;

const range = z.strictObject({
  from: integer().describe("The first value of a range"),
  to: integer().describe("Its last value"),
  step: integer(1).default(1).describe("The distance between its values"),
})
  .refine(({ from, to }) => from <= to, "from is above to")
  .refine(({ from, to, step }) => (to - from) % step === 0, "the steps do not end at to")
  .refine(({ from, to, step }) => (to - from) / step < MAX_POINTS, `at most ${MAX_POINTS} values`)
  .transform(({ from, to, step }) =>
    Array.from({ length: (to - from) / step + 1 }, (_, index) => `${from + index * step}`)
  );

/** The values of each name, to be played in every combination; or the combinations themselves. */
export const sweepSchema = z.union([
  z.record(identifier, z.union([z.array(z.unknown()).min(1, "there must be a value"), range])),
  z.array(z.record(identifier, z.unknown())).min(1, "there must be a row"),
]).describe(
  "Values to play the case with, each in turn, in every combination. It counts once. " +
    "Values that belong together are a list of rows",
);

/** A value for each name of a sweep. */
export interface SweepPoint {
  /** Such as `size=253 strategy=asf`. Symptoms hold it. */
  readonly label: string;
  readonly values: ReadonlyMap<string, unknown>;
}

/** A list or a map is too long for a label, which gives its place. */
function pointOf(values: Record<string, unknown>, place: number): SweepPoint {
  const parts = Object.entries(values)
    .map(([name, value]) => `${name}=${typeof value === "string" ? value : `#${place + 1}`}`);
  return { label: parts.join(" "), values: new Map(Object.entries(values)) };
}

function combine(points: readonly SweepPoint[], others: readonly SweepPoint[]): SweepPoint[] {
  return points.flatMap((one) =>
    others.map(({ label, values }) => (
      { label: `${one.label} ${label}`, values: new Map([...one.values, ...values]) }
    ))
  );
}

export function pointsOf(
  yaml: YamlFile<unknown>,
  path: Path,
  sweep: z.output<typeof sweepSchema>,
): SweepPoint[] {
  const factors = Array.isArray(sweep) ? [sweep.map(pointOf)] : Object.entries(sweep)
    .map(([name, values]) => values.map((value, place) => pointOf({ [name]: value }, place)));
  if (factors.reduce((count, { length }) => count * length, 1) > MAX_POINTS) {
    throw yaml.error(path, `the sweep has more than the limit of ${MAX_POINTS} combinations`);
  }
  if (!factors[0]?.[0]?.values.size) throw yaml.error(path, "the sweep has no name");
  const points = factors.reduce(combine);
  const namesOf = ({ values }: SweepPoint): string => [...values.keys()].sort().join(", ");
  const labels = new Set<string>();
  for (const [index, point] of points.entries()) {
    if (namesOf(point) !== namesOf(points[0]!)) {
      throw yaml.error([...path, index], `each row must have the names ${namesOf(points[0]!)}`);
    }
    if (labels.has(point.label)) throw yaml.error([...path, index], `${point.label} comes twice`);
    labels.add(point.label);
  }
  return points;
}

/** Puts a point's values in place of their `$names`, in keys too. Other variables stay. */
export function substitute(
  yaml: YamlFile<unknown>,
  base: Path,
  stated: Record<string, unknown>,
  { values }: SweepPoint,
): Record<string, unknown> {
  const unused = new Set(values.keys());

  function inText(source: string, path: Path): string {
    return source.replace(VARIABLE, (whole, name: string) => {
      const value = values.get(name) ?? whole;
      unused.delete(name);
      if (typeof value === "string") return value;
      throw yaml.error(path, `$${name} is a list or a map, and must stand alone`);
    });
  }

  function inValue(value: unknown, path: Path): unknown {
    if (Array.isArray(value)) return value.map((item, index) => inValue(item, [...path, index]));
    if (typeof value !== "string") return inMap(value as Record<string, unknown>, path);
    const name = value.slice(1);
    if (!value.startsWith("$") || !values.has(name)) return inText(value, path);
    unused.delete(name);
    return values.get(name);
  }

  function inMap(map: Record<string, unknown>, path: Path): Record<string, unknown> {
    const result = new Map<string, unknown>();
    for (const [written, value] of Object.entries(map)) {
      const place = [...path, written];
      const key = inText(written, place);
      if (result.has(key)) throw yaml.error(place, `duplicate key ${JSON.stringify(key)}`);
      result.set(key, inValue(value, place));
    }
    return Object.fromEntries(result);
  }

  const result = inMap(stated, base);
  const [idle] = unused;
  if (idle) throw yaml.error([...base, "sweep", idle], `the case never uses $${idle}`);
  return result;
}
