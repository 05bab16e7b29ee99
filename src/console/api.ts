// What the page and the server say to each other. The page imports the types alone.
import { z } from "../input/mod.ts";
import type { Result } from "../reports/mod.ts";
import type { EndEvent, ResultEvent, RunEvent, TrafficReport } from "../runs/mod.ts";

/** A YAML feed, one of the two files of the original tools, or a file of cases. */
export const documentKind = z.enum(["feed", "client", "server", "scenario"]);
export type DocumentKind = z.output<typeof documentKind>;

/** A text that is being edited. Paths in it are relative to `path`, where it is or will be saved. */
export const draftSchema = z.object({ kind: documentKind, path: z.string(), text: z.string() });
export type Draft = z.output<typeof draftSchema>;

/** What the original form leaves to flags. */
const loadFlags = z.partialRecord(z.enum(["rate", "window", "duration", "count"]), z.string());
export type LoadFlags = z.output<typeof loadFlags>;

export const checkRequestSchema = z.union([draftSchema, z.object({ load: loadFlags })]);
export type CheckRequest = z.output<typeof checkRequestSchema>;

const target = z.string();
const filter = z.array(z.string().min(1)).default([]);

export const runRequestSchema = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("traffic"),
    target,
    drafts: z.array(draftSchema).min(1).max(2),
    load: loadFlags.default({}),
  }),
  z.object({ kind: z.literal("scenario"), target, draft: draftSchema }),
  z.object({
    kind: z.enum(["conformance", "perf"]),
    target,
    filter,
    strict: z.boolean().optional(),
  }),
  z.object({
    kind: z.literal("compare"),
    targets: z.array(target).min(2).max(8),
    filter,
    perf: z.boolean().optional(),
  }),
  z.object({
    kind: z.literal("explore"),
    targets: z.array(target).min(1).max(2),
    seconds: z.number().positive().max(86_400),
    seed: z.number().int().min(0).max(2 ** 32 - 1).optional(),
  }),
  z.object({ kind: z.literal("compare-saved"), runs: z.array(z.string()).length(2) }),
]);
export type RunRequest = z.output<typeof runRequestSchema>;

/** A mistake in a draft, or in a request. */
export interface Mistake {
  reason: string;
  line?: number;
  /** The keys that lead to it. */
  path?: readonly (string | number)[];
}

export interface CheckAnswer {
  mistake?: Mistake;
  warnings: string[];
}

export interface ConsoleState {
  version: string;
  folder: string;
  targets: string[];
  /** The id of the run that is going on. */
  running?: string;
}

export interface ListedFile {
  path: string;
  kind: DocumentKind;
}

/** `stopped` is by the user. `error` is a run that was refused, or that ended without a report. */
export type RunStatus = "running" | "passed" | "failed" | "stopped" | "error";

/** A run in the history. The console keeps it as `run.json` in the run's folder. */
export interface RunRecord {
  format: 1;
  id: string;
  kind: "traffic" | "conformance" | "perf" | "interop" | "compare";
  title: string;
  startedAt: string;
  status: RunStatus;
  /** The outcome in one line, or why there is none. */
  summary?: string;
  /** How many cases made the forwarder crash or hang. */
  crashes?: number;
  /** The command that does the same without the page. */
  command?: string;
  /** What the page asked for, so that its drafts can be edited again. */
  request?: RunRequest;
}

export interface RunDetails extends RunRecord {
  files: string[];
}

export type BriefResult =
  & Pick<
    Result,
    "id" | "verdict" | "known" | "differs" | "ownStack" | "reason"
  >
  & { crash?: "crash" | "hang" };

/** The events that the page gets: no packets, and no report but that of traffic. */
export type PageEvent =
  | Exclude<RunEvent, ResultEvent | EndEvent>
  | Omit<ResultEvent, "result"> & { result: BriefResult }
  | Omit<EndEvent, "report"> & { report?: TrafficReport };
