import { basename, extname } from "node:path";
import {
  findYamlFiles,
  formatVersion,
  InputError,
  joinMistakes,
  kindOfFile,
  mistakesIn,
  parseYaml,
  type Path,
  readEach,
  readEachInTurn,
  readText,
  refuseDuplicateIds,
  shippedPath,
  type YamlFile,
  z,
} from "../input/mod.ts";
import type { Case, Script } from "./case.ts";
import { slug } from "./language/setting.ts";
import { caseSchema, headingShape, readCase } from "./read_case.ts";
import { pointsOf, substitute, sweepSchema } from "./sweep.ts";

const fileShape = {
  format: formatVersion,
  area: slug.optional().describe(
    "What the ids begin with: a case's id is `AREA/KEY`. Default: the file's name",
  ),
};
const fileSchema = z.strictObject({
  ...fileShape,
  cases: z.record(slug, z.record(z.string(), z.unknown())),
});

/** Any of its other values may be a `$name`, so they are checked only once those are replaced. */
const sweptCaseSchema = z.strictObject({
  ...Object.fromEntries(
    Object.entries(caseSchema.shape).map((
      [key, { description }],
    ) => [key, z.unknown().optional().meta({ description })]),
  ),
  ...headingShape,
  sweep: sweepSchema,
});

/** The whole format of a scenario file, for editors. */
export const scenarioSchema = z.strictObject({
  ...fileShape,
  cases: z.record(slug, z.union([caseSchema, sweptCaseSchema])).describe(
    "The cases, each under its key. A key with a slash is a whole id",
  ),
});

/** A few lines of `repeat` or `sweep` must not be able to fill the memory. */
const MAX_FILE_STEPS = 500_000;

/**
 * Reads the cases in the text of a scenario file. `file` names it in ids and messages.
 *
 * @throws {InputError} With each mistake and its line.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseCases } from "@ndnspec/ndnspec";
 *
 * assert.throws(() => parseCases("caess: {}", "mine.yaml"), { line: 1, path: ["caess"] });
 * ```
 */
export function parseCases(source: string, file: string): Case[] {
  return parseScripts(source, file);
}

/** Gives the script of a case, or one for each point of its sweep. */
function* readScripts(
  yaml: YamlFile<unknown>,
  path: Path,
  id: string,
  written: Record<string, unknown>,
): Generator<Script> {
  if (!("sweep" in written)) {
    return yield readCase(yaml, path, id, written);
  }
  const { formerly, says, level, source, sweep, ...rest } = yaml.check(
    path,
    written,
    sweptCaseSchema,
  );
  for (const point of pointsOf(yaml, [...path, "sweep"], sweep)) {
    try {
      const whole = { formerly, says, level, source, ...substitute(yaml, path, rest, point) };
      yield { ...readCase(yaml, path, id, whole, point.values.keys()), label: point.label };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const mistake of mistakesIn(error)) mistake.message += ` (with ${point.label})`;
      throw joinMistakes([error]);
    }
  }
}

/** The same cases, as the runner sees them. */
export function parseScripts(source: string, file: string): Script[] {
  const yaml = parseYaml(source, file, fileSchema);
  const area = yaml.value.area ??
    (basename(file, extname(file)).replace(/[^\w.-]+/g, "-").replace(/^[\W_]+/, "") || "cases");
  const entries = Object.entries(yaml.value.cases);
  if (entries.length === 0) throw yaml.error(["cases"], "there is no case here");
  let steps = 0;
  return readEach(entries, ([key, written]) => {
    // The limit is a mistake of the file, and told once.
    if (steps > MAX_FILE_STEPS) return [];
    const [path, id] = [["cases", key], key.includes("/") ? key : `${area}/${key}`];
    const scripts: Script[] = [];
    for (const script of readScripts(yaml, path, id, written)) {
      scripts.push(script);
      steps += script.steps.length;
      if (steps > MAX_FILE_STEPS) {
        throw yaml.error(path, `the file has more than the limit of ${MAX_FILE_STEPS} steps`);
      }
    }
    return "sweep" in written ? { ...scripts[0]!, points: scripts } : scripts[0]!;
  }).flat();
}

/**
 * Reads the cases in files and folders, by default the shipped ones. The other kinds of file that a
 * folder may hold, such as workloads, are passed over.
 *
 * @throws {InputError} For a file that cannot be read, or that has a mistake.
 */
export async function loadCases(
  paths: readonly string[] = [shippedPath("scenarios")],
): Promise<Case[]> {
  const byFile = await readEachInTurn(await findYamlFiles(paths), async (file) => {
    const source = await readText(file);
    const isOtherKind = (kindOfFile(source) ?? "cases") !== "cases";
    return !isOtherKind || paths.includes(file) ? parseCases(source, file) : [];
  });
  const cases = byFile.flat();
  refuseDuplicateIds(cases);
  return cases;
}
