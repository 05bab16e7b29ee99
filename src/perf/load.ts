import {
  decimal,
  didYouMean,
  findYamlFiles,
  formatVersion,
  InputError,
  integer,
  kindOfFile,
  oneOrMany,
  parseYaml,
  readEach,
  readEachInTurn,
  readText,
  refuseDuplicateIds,
  shippedPath,
  text,
  type YamlFile,
  z,
} from "../input/mod.ts";
import { CAPABILITIES } from "../targets/mod.ts";
import type { Procedure } from "./kind.ts";
import { DEFAULT_KIND, KINDS } from "./kinds/table.ts";

const SLUG = /^[a-z\d]+([.-][a-z\d]+)*(\/[a-z\d]+([.-][a-z\d]+)*)*$/;
/** The percentages that are parts of a whole. A spread, and the use of several cores, can pass 100. */
const SHARES = [
  "lossPercent",
  "cachedPercent",
  "aggregatedPercent",
  "generatorBusyPercent",
  "machineStealPercent",
];

/** A bound on one figure of a workload. */
export interface Threshold {
  /** The figure's key. */
  metric: string;
  /** The least that passes. */
  min?: number;
  /** The most that passes. */
  max?: number;
  /** The line that sets it. */
  line: number;
}

/** A workload that has been read and checked. */
export interface Workload {
  /** A stable slug, such as `perf/unix/100b`. */
  id: string;
  /** What it measures. */
  says: string;
  /** The file that defines it. */
  file: string;
  /** The line on which it begins. */
  line: number;
  /** How often it is measured. */
  trials: number;
  /** What decides between pass and fail. */
  thresholds: Threshold[];
  /** How it is run. */
  procedure: Procedure;
}

const bounds = z.strictObject({
  min: decimal().optional().describe("The least that passes"),
  max: decimal().optional().describe("The most that passes"),
})
  .refine(({ min, max }) => min !== undefined || max !== undefined, "give min, max or both")
  .refine(({ min = 0, max = Infinity }) => min <= max, "min is above max");

const commonKeys = {
  says: text.describe("What is measured"),
  trials: integer(1, 1000).default(5).describe("How often it is measured"),
  needs: oneOrMany(z.enum(Object.keys(CAPABILITIES)).meta({ title: "capability" })).default([])
    .describe("Further capabilities, without which it is skipped"),
  thresholds: z.record(z.string(), bounds).default({}).describe("Bounds on its figures, by metric"),
};

const KIND_MEANING = `How it is measured. Default: \`${DEFAULT_KIND}\``;
const kindName = z.enum(Object.keys(KINDS)).default(DEFAULT_KIND);

function fileOf<Entry>(entry: z.ZodType<Entry>): z.ZodType<{ workloads: Record<string, Entry> }> {
  return z.strictObject({
    format: formatVersion,
    workloads: z.record(z.string(), entry).describe(
      "The workloads, each under its key. Its id is `perf/KEY`",
    ),
  });
}

/** The whole format of a workload file, for editors. */
export const workloadFileSchema: z.ZodType = fileOf(z.union(
  Object.entries(KINDS).map(([name, { keys }]) => {
    const kind = name === DEFAULT_KIND ? z.literal(name).optional() : z.literal(name);
    return z.strictObject({ ...commonKeys, kind: kind.describe(KIND_MEANING), ...keys });
  }),
));

function readWorkload(file: YamlFile<unknown>, key: string, entry: { kind: string }): Workload {
  const path = ["workloads", key];
  if (!SLUG.test(key)) {
    throw file.error(path, `${JSON.stringify(key)} is not an id such as unix/100b`);
  }
  const kind = KINDS[entry.kind]!;
  const schema = z.strictObject({ ...commonKeys, kind: kindName, ...kind.keys });
  const settings = file.check(path, entry, schema);
  const procedure = kind.prepare(settings, (setting, cause) => {
    throw file.error([...path, setting], `${setting}: ${cause}`);
  });
  if (!procedure.needs && settings.needs.length > 0) {
    throw file.error([...path, "needs"], "needs: this workload uses no forwarder");
  }

  const metrics = [...kind.metrics, "spreadPercent"];
  const thresholds = readEach(
    Object.entries(settings.thresholds),
    ([metric, limits]): Threshold => {
      const place = [...path, "thresholds", metric];
      if (!metrics.includes(metric)) {
        const hint = didYouMean(metric, metrics) || `; the figures are ${metrics.join(", ")}`;
        throw file.error(place, `unknown figure ${JSON.stringify(metric)}${hint}`);
      }
      if (SHARES.includes(metric) && Math.max(limits.min ?? 0, limits.max ?? 0) > 100) {
        throw file.error(place, `${metric}: a percentage is at most 100`);
      }
      if (metric === "spreadPercent" && settings.trials < 2) {
        throw file.error(place, "spreadPercent: a spread needs two trials or more");
      }
      return { metric, ...limits, line: file.lineOf(place) };
    },
  );
  return {
    id: `perf/${key}`,
    says: settings.says,
    file: file.file,
    line: file.lineOf(path),
    trials: settings.trials,
    thresholds,
    procedure: { ...procedure, needs: procedure.needs && [...settings.needs, ...procedure.needs] },
  };
}

/**
 * Reads the workloads in files and folders, or else the shipped ones. In a folder, files that hold
 * no workloads are passed over.
 *
 * @throws {InputError} For a mistake in a file, and when there is no workload.
 */
export async function loadWorkloads(paths: readonly string[] = []): Promise<Workload[]> {
  const places = paths.length > 0 ? paths : [shippedPath("scenarios/perf")];
  const workloads = (await readEachInTurn(await findYamlFiles(places), async (path) => {
    const source = await readText(path);
    if (!places.includes(path) && (kindOfFile(source) ?? "workloads") !== "workloads") return [];
    const file = parseYaml(source, path, fileOf(z.looseObject({ kind: kindName })));
    return readEach(Object.entries(file.value.workloads), (entry) => readWorkload(file, ...entry));
  })).flat();
  refuseDuplicateIds(workloads);
  if (workloads.length === 0) {
    throw new InputError(`there are no workloads in ${places.join(", ")}`);
  }
  return workloads;
}
