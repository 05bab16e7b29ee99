import { createHash, randomUUID } from "node:crypto";
import { basename, dirname, join, resolve } from "node:path";
import { describeFileError, InputError } from "../input/mod.ts";
import { encodeCapture } from "./capture.ts";
import { type AnyReport, runLetter, runsOf } from "./comparison.ts";
import { renderCsv } from "./csv.ts";
import { renderHtml } from "./html/page.ts";
import { renderJunit } from "./junit.ts";
import { renderMarkdown } from "./markdown.ts";
import { readReport } from "./read.ts";
import { isProblem } from "./summary.ts";
import { visible } from "./text.ts";

const EVIDENCE_FOLDER = "failures";

/** Renders `report.json`. A figure that is not finite is left out, since JSON cannot hold it. */
export function renderJson(report: AnyReport): string {
  const finite = (_key: string, value: unknown): unknown =>
    typeof value === "number" && !Number.isFinite(value) ? undefined : value;
  return `${JSON.stringify(report, finite, 2)}\n`;
}

/** The JSON comes first: every other format can be made again from it. */
const FORMATS: Record<string, (report: AnyReport, strict: boolean) => string | Promise<string>> = {
  "report.json": renderJson,
  "report.md": renderMarkdown,
  "report.xml": renderJunit,
  "report.csv": renderCsv,
  "report.html": renderHtml,
};

/** An id as a file name. A digest keeps apart the ids that had to be altered. */
function fileStem(id: string): string {
  if (/^[a-z\d][a-z\d/_-]{0,179}$/.test(id)) return id.replaceAll("/", ".");
  const digest = createHash("sha256").update(id).digest("hex").slice(0, 12);
  return `${id.replace(/[^\w-]+/g, "_").slice(0, 160)}+${digest}`;
}

/** The capture and the log of each case that did not pass, by file name. */
function evidenceOf(report: AnyReport): Map<string, Uint8Array | string> {
  const files = new Map<string, Uint8Array | string>();
  runsOf(report).forEach(({ results }, index) => {
    const suffix = report.kind === "compare" ? `.${runLetter(index)}` : "";
    for (const { id, packets, log } of results.filter(isProblem)) {
      const stem = join(EVIDENCE_FOLDER, fileStem(id) + suffix);
      if (packets?.length) files.set(`${stem}.pcapng`, encodeCapture(packets));
      if (log) files.set(`${stem}.log`, `${visible(log.trimEnd())}\n`);
    }
  });
  return files;
}

/** Writes a file whole or not at all, and makes its folder. Throws an `InputError`. */
export async function writeAtomically(path: string, contents: Uint8Array | string): Promise<void> {
  const temporary = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    await Deno.mkdir(dirname(path), { recursive: true });
    const bytes = typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
    // A file that only its owner could read stays so.
    const earlier = await Deno.stat(path).catch(() => undefined);
    const mode = earlier?.isFile && earlier.mode !== null ? earlier.mode & 0o777 : undefined;
    await Deno.writeFile(temporary, bytes, { createNew: true, mode });
    await Deno.rename(temporary, path);
  } catch (error) {
    await Deno.remove(temporary).catch(() => {});
    throw new InputError(`cannot write: ${describeFileError(error)}`, path);
  }
}

/** Why no file can be made in a folder, or in the one that would be made for it. */
async function obstacleInFolder(folder: string): Promise<string | undefined> {
  let existing = resolve(folder);
  while (!await Deno.lstat(existing).catch(() => undefined) && existing !== dirname(existing)) {
    existing = dirname(existing);
  }
  try {
    await Deno.remove(await Deno.makeTempFile({ dir: existing, prefix: "." }));
    return undefined;
  } catch (error) {
    return error instanceof Deno.errors.NotADirectory
      ? `${existing} is not a folder`
      : describeFileError(error);
  }
}

/** Renaming and removing ask only the folder's leave, so the file's own is asked by opening it. */
async function obstacleAtFile(folder: string, name: string): Promise<string | undefined> {
  const info = await Deno.stat(join(folder, name)).catch(() => undefined);
  if (info?.isDirectory) return `${name} is a folder`;
  try {
    if (info?.isFile) (await Deno.open(join(folder, name), { write: true })).close();
    return undefined;
  } catch (error) {
    return error instanceof Deno.errors.PermissionDenied
      ? `${name} is write-protected`
      : `${name}: ${describeFileError(error)}`;
  }
}

/** Any case may fail, so any capture or log that is there may be replaced. */
async function obstacleInEvidence(folder: string): Promise<string | undefined> {
  const path = join(folder, EVIDENCE_FOLDER);
  if (!await Deno.lstat(path).catch(() => undefined)) return undefined;
  const cause = await obstacleInFolder(path);
  if (cause) return `${EVIDENCE_FOLDER}: ${cause}`;
  try {
    for await (const { name } of Deno.readDir(path)) {
      if (!/\.(pcapng|log)$/.test(name)) continue;
      const cause = await obstacleAtFile(folder, join(EVIDENCE_FOLDER, name));
      if (cause) return cause;
    }
    return undefined;
  } catch (error) {
    return `${EVIDENCE_FOLDER}: ${describeFileError(error)}`;
  }
}

/** Refuses a file that the user may not write, or whose folder they may not. */
export async function checkFileWritable(path: string): Promise<void> {
  const folder = dirname(path);
  const cause = await obstacleInFolder(folder) ?? await obstacleAtFile(folder, basename(path));
  if (cause) throw new InputError(`cannot write: ${cause}`, path);
}

/**
 * Refuses a folder that a report could not be written to, or where it would replace or remove a
 * file that the user may not write. Leaves nothing behind.
 */
export async function checkWritable(folder: string): Promise<void> {
  let cause = await obstacleInFolder(folder);
  for (const name of Object.keys(FORMATS)) cause ??= await obstacleAtFile(folder, name);
  cause ??= await obstacleInEvidence(folder);
  if (cause) throw new InputError(`cannot write a report here: ${cause}`, folder);
}

/**
 * Writes `report.json`, `.html`, `.md`, `.xml` and `.csv`, and under `failures/` the packets and
 * the log of each case that did not pass. Each file is written whole or not at all.
 *
 * @param folder Made if need be. A report that is there is replaced, and other files stay.
 * @param strict Shows known failures and warnings as failing the run.
 * @throws {InputError} When the folder, or a file to be replaced, cannot be written.
 */
export async function writeReport(
  report: AnyReport,
  folder: string,
  strict: boolean = false,
): Promise<void> {
  // A file may have been protected while the run went on.
  await checkWritable(folder);
  const replaced = await readReport(join(folder, "report.json")).catch(() => undefined);
  for (const [name, render] of Object.entries(FORMATS)) {
    await writeAtomically(join(folder, name), await render(report, strict));
  }
  // Only files that the replaced report accounts for are removed: the rest may be the user's.
  for (const name of replaced ? evidenceOf(replaced).keys() : []) {
    await Deno.remove(join(folder, name)).catch(() => {});
  }
  for (const [name, contents] of evidenceOf(report)) {
    await writeAtomically(join(folder, name), contents);
  }
}
