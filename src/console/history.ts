// The runs below the console's folder: its own, and those that the command line left there.
import { join, relative } from "node:path";
import { InputError, z } from "../input/mod.ts";
import {
  type AnyReport,
  crashOf,
  describeTarget,
  isOwnStack,
  isSuccess,
  readReport,
  shortfallOf,
  undecidedWorkloads,
  writeAtomically,
} from "../reports/mod.ts";
import { RUNS_FOLDER } from "../runs/mod.ts";
import { type RunRecord, runRequestSchema } from "./api.ts";
import type { Folder } from "./folder.ts";

const RECORD = "run.json";
const MOST_LISTED = 200;

const recordSchema = z.object({
  format: z.literal(1),
  kind: z.enum(["traffic", "conformance", "perf", "interop", "compare"]),
  title: z.string(),
  startedAt: z.string(),
  status: z.enum(["running", "passed", "failed", "stopped", "error"]),
  summary: z.string().optional(),
  crashes: z.number().optional(),
  command: z.string().optional(),
  request: runRequestSchema.optional().catch(undefined),
});

/** The path of a run's file, from the console's folder. */
export function runPath(id: string, file: string = ""): string {
  if (!/^\w[\w.-]*$/.test(id) || file.split("/").includes("..")) {
    throw new InputError("there is no such run", id);
  }
  return join(RUNS_FOLDER, id, file);
}

/** The counts of a report in one line, and its crashes. */
export function summarize(report: AnyReport): Pick<RunRecord, "summary" | "crashes"> {
  const ofTarget = report.results.filter((result) => !isOwnStack(result));
  const words = report.kind === "compare"
    ? [
      ...report.changes.map(({ kind }) => kind),
      ...Array<string>(undecidedWorkloads(report)).fill("could not tell"),
    ]
    : (ofTarget.length > 0 ? ofTarget : report.results).map(({ verdict, known, differs }) =>
      differs ? "differ" : known ? `known ${verdict}` : verdict
    );
  const counts = [...Map.groupBy(words, (word) => word)].map(([word, all]) =>
    `${all.length} ${word}`
  );
  const counted = counts.join(", ") ||
    (report.kind === "compare" ? "no differences" : "no results");
  const summary = [report.incomplete && "incomplete", counted, shortfallOf(report)].filter(Boolean)
    .join("; ");
  return { summary, crashes: report.results.filter(crashOf).length || undefined };
}

export class History {
  /** A report can have megabytes, so each is read once. */
  readonly #ofReports = new Map<string, { changedAt: number; record: RunRecord }>();

  constructor(private readonly folder: Folder) {}

  async write(record: RunRecord): Promise<void> {
    const path = await this.folder.locate(runPath(record.id, RECORD));
    await writeAtomically(path, `${JSON.stringify(record, null, 2)}\n`);
  }

  /** Never `running`: whatever this console is running, it knows without the files. */
  async read(id: string): Promise<RunRecord> {
    const path = await this.folder.locate(runPath(id, RECORD));
    const { data } = recordSchema.safeParse(
      await Deno.readTextFile(path).then(JSON.parse).catch(() => {}),
    );
    if (!data) return await this.#fromReport(id);
    if (data.status !== "running") return { ...data, id };
    return { ...data, id, status: "error", summary: "Its console did not see it end." };
  }

  /** The latest first. */
  async list(): Promise<RunRecord[]> {
    const entries = await Array.fromAsync(Deno.readDir(await this.folder.locate(RUNS_FOLDER)))
      .catch(() => []);
    const records: RunRecord[] = [];
    for (const id of entries.map(({ name }) => name).sort().reverse().slice(0, MOST_LISTED)) {
      const record = await this.read(id).catch(() => undefined);
      if (record) records.push({ ...record, request: undefined });
    }
    return records.sort((one, other) => other.startedAt.localeCompare(one.startedAt));
  }

  async filesOf(id: string): Promise<string[]> {
    const paths = await Array.fromAsync(this.folder.walk(runPath(id)));
    return paths.map((path) => relative(runPath(id), path)).filter((name) => name !== RECORD)
      .sort();
  }

  async #fromReport(id: string): Promise<RunRecord> {
    const path = await this.folder.locate(runPath(id, "report.json"));
    const info = await Deno.stat(path).catch(() => undefined);
    if (!info?.isFile) throw new InputError("there is no such run", id);
    const changedAt = Number(info.mtime);
    const known = this.#ofReports.get(id);
    if (known?.changedAt === changedAt) return known.record;
    const report = await readReport(path);
    const strict = report.kind !== "compare" && report.strict;
    const record: RunRecord = {
      format: 1,
      id,
      kind: report.kind,
      title: `${report.kind} of ${describeTarget(report.target)}, from the command line`,
      startedAt: report.provenance?.startedAt ?? new Date(changedAt).toISOString(),
      status: report.incomplete ? "stopped" : isSuccess(report, strict) ? "passed" : "failed",
      ...summarize(report),
    };
    this.#ofReports.set(id, { changedAt, record });
    return record;
  }
}
