import {
  findYamlFiles,
  formatVersion,
  InputError,
  isAtLeast,
  isBefore,
  matchesGlob,
  oneOrMany,
  parseVersion,
  readEach,
  readYaml,
  scalar,
  shippedPath,
  text,
  z,
} from "../input/mod.ts";
import type { Report, Result } from "./result.ts";
import { isPreflight } from "./summary.ts";
import { matchesSymptom, symptomsOf } from "./symptoms.ts";

/** Cases that are expected to fail on some versions of a forwarder or library. */
export interface KnownFailure {
  /** The ids, or globs of them. */
  cases: string[];
  /** Globs of the ways in which they fail; when absent, any way but the reserved ones. */
  symptoms?: string[];
  /** Why they fail. */
  reason: string;
  /** The name of the forwarder; any, when absent. */
  forwarder?: string;
  /** The name of the library in an interop run, whose version then counts. */
  library?: string;
  /** The first version that fails. */
  since?: string;
  /** The first version that no longer fails. */
  before?: string;
}

const filled = text.refine((value) => value.trim() !== "", "this must not be empty")
  .transform((value) => value.trim());

const bound = scalar(
  { type: ["string", "number"] },
  (value, refuse) =>
    /^v?\d+(\.\d+)+(-\d+(-g[\da-f]+)?)?$/i.test(value.trim())
      ? value
      : refuse("a version such as 24.07, 24.07-31 or 1.5.3"),
);

const symptoms = oneOrMany(filled).refine((list) => list.length > 0, "name at least one symptom");

/** An entry as it is written, where each case may have symptoms of its own. */
interface Entry extends Omit<KnownFailure, "cases"> {
  cases: string[] | Record<string, string[]>;
}

/** The schema of a known-failure list. */
export const knownFailuresSchema: z.ZodType<
  { forwarder?: string; library?: string; failures: Entry[] }
> = z.strictObject({
  format: formatVersion,
  forwarder: filled.optional(),
  library: filled.optional(),
  failures: z.array(z.strictObject({
    cases: z.union([oneOrMany(filled), z.record(z.string().min(1), symptoms)]),
    symptoms: symptoms.optional(),
    reason: filled,
    since: bound.optional(),
    before: bound.optional(),
  })),
});

/** Only a version that is certainly in the range: a failure is never excused by a guess. */
function isInRange(stated: string, { since, before }: Pick<Entry, "since" | "before">): boolean {
  const version = parseVersion(stated);
  const holds = (order: typeof isBefore, limit: string | undefined): boolean => {
    if (limit === undefined) return true;
    const other = parseVersion(limit);
    return version !== undefined && other !== undefined && order(version, other);
  };
  return holds(isAtLeast, since) && holds(isBefore, before);
}

async function readList(path: string): Promise<KnownFailure[]> {
  const list = await readYaml(path, knownFailuresSchema);
  const { forwarder, library, failures } = list.value;
  return readEach(failures, (failure, index): KnownFailure[] => {
    const { cases, since, before } = failure;
    if (since !== undefined && !isInRange(since, failure)) {
      throw list.error(["failures", index, "before"], `before: ${before} is not after ${since}`);
    }
    if ((since ?? before) !== undefined && (forwarder ?? library) === undefined) {
      const cause = 'a version range needs "forwarder" or "library" at the top of the file';
      throw list.error(["failures", index], cause);
    }
    const shared = { ...failure, forwarder, library };
    if (Array.isArray(cases)) return [{ ...shared, cases }];
    return Object.entries(cases).map(([glob, own]) => (
      { ...shared, cases: [glob], symptoms: [...own, ...failure.symptoms ?? []] }
    ));
  }).flat();
}

/**
 * Reads lists of known failures: the given ones, and then those that ship with ndnspec.
 *
 * @param paths YAML files, or folders of them.
 * @throws {InputError} When a path cannot be read or holds no YAML file, or a list has a mistake.
 */
export async function loadKnownFailures(paths: readonly string[] = []): Promise<KnownFailure[]> {
  for (const path of paths) {
    if ((await findYamlFiles([path])).length === 0) throw new InputError("no YAML files", path);
  }
  const shipped = shippedPath("scenarios/known-failures");
  const hasShipped = await Deno.stat(shipped).then(() => true, () => false);
  const failures: KnownFailure[] = [];
  for (const file of await findYamlFiles(hasShipped ? [...paths, shipped] : paths)) {
    failures.push(...await readList(file));
  }
  return failures;
}

function appliesTo({ target, libraries = [] }: Report, failure: KnownFailure): boolean {
  const { forwarder, library } = failure;
  const isNamed = (name: string, listed: string): boolean =>
    name.toLowerCase() === listed.toLowerCase();
  if (forwarder !== undefined && !isNamed(target.name, forwarder)) return false;
  const subject = library === undefined
    ? target
    : libraries.find(({ name }) => isNamed(name, library));
  return subject !== undefined && isInRange(subject.version, failure);
}

function mark(result: Result, failures: readonly KnownFailure[]): Result {
  if (result.verdict === "skip" || result.verdict === "error" || result.known) return result;
  // Other results rest on its workaround, and must not add up to a success.
  if (isPreflight(result)) return result;
  const ids = [result.id, ...result.formerIds ?? []];
  const listed = failures.filter(({ cases }) =>
    cases.some((glob) => ids.some((id) => matchesGlob(glob, id)))
  );
  if (listed.length === 0) return result;
  if (result.verdict === "pass") {
    return { ...result, unexpectedPass: true, knownReason: listed[0]!.reason };
  }
  const entryFor = (symptom: string): KnownFailure | undefined =>
    listed.find(({ symptoms = ["*"] }) => symptoms.some((glob) => matchesSymptom(glob, symptom)));
  const shown = symptomsOf(result);
  // A failure that states no symptom matches only an entry that asks for none.
  const entries = (shown.length > 0 ? shown : [""]).map(entryFor);
  const { newSymptoms: _, ...unmarked } = result;
  if (entries.includes(undefined)) {
    return { ...unmarked, newSymptoms: shown.filter((symptom) => !entryFor(symptom)) };
  }
  const reasons = new Set(entries.map((entry) => entry!.reason));
  return { ...unmarked, known: true, knownReason: [...reasons].join(" ") };
}

/**
 * Gives a copy of a report, marked by the entries for its target and version. A listed case gains
 * `known` if it failed as listed, `newSymptoms` if in another way, and `unexpectedPass` if it
 * passed. No verdict changes.
 */
export function applyKnownFailures(report: Report, failures: readonly KnownFailure[]): Report {
  const applicable = failures.filter((failure) => appliesTo(report, failure));
  return { ...report, results: report.results.map((result) => mark(result, applicable)) };
}
