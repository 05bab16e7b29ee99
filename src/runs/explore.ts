import { randomInt } from "node:crypto";
import { join } from "node:path";
import { type Exploration, explore, type Find } from "../explore/mod.ts";
import { InputError } from "../input/mod.ts";
import { describeTarget, formatNumber, type Result, writeAtomically } from "../reports/mod.ts";
import { resolveTarget, type Target } from "../targets/mod.ts";
import { argumentsOf } from "./arguments.ts";
import type { Context } from "./context.ts";
import type { ExploreDescription } from "./description.ts";
import { identifyTarget, participantOf, Reporter } from "./grading.ts";

const HEADING = "# A find of ndnspec explore. A later run into this folder removes it.\n";
const DEFAULT_DURATION = 60_000;
/** With fewer events than this, to have found nothing says nothing. */
const FEWEST_EVENTS = 1000;

async function resolvePrivate(
  spec: string | undefined,
  settings: ExploreDescription,
): Promise<Target> {
  const target = await resolveTarget(spec, settings);
  if (target.isPrivate) return target;
  throw new InputError(`explore can crash a forwarder, so it takes no running one: ${target.spec}`);
}

/** The cases of an earlier exploration go with its report. Any other file stays. */
async function prepareCasesFolder(folder: string): Promise<void> {
  await Deno.mkdir(folder, { recursive: true });
  for await (const { name, isFile } of Deno.readDir(folder)) {
    const path = join(folder, name);
    if (isFile && (await Deno.readTextFile(path)).startsWith(HEADING)) await Deno.remove(path);
  }
}

/** Says how much was played, and is an error when that is too little. */
function summaryOf(figures: Exploration, seed: number, milliseconds: number): Result {
  const { scripts, wholeScripts, events, played, unrepeated, unconfirmed } = figures;
  const isEnough = events >= FEWEST_EVENTS && wholeScripts >= scripts / 2;
  const notes = [
    `Seed ${seed}: ${formatNumber(events)} events were judged in ${
      formatNumber(scripts)
    } scripts, ` +
    `of which ${formatNumber(wholeScripts)} came to their end. With replays, the forwarders got ` +
    `${formatNumber(Math.round(1000 * played / milliseconds))} events a second.`,
    ...unrepeated > 0 ? [`${unrepeated} sightings did not repeat, and are no finds.`] : [],
    ...[...unconfirmed].map((one) => `"${one}" repeated, but the case runner did not confirm it.`),
    ...[...figures.referenceFaults].map((one) => `--target, which is not graded, showed "${one}".`),
  ];
  return {
    id: "explore/enough-was-played",
    verdict: isEnough ? "pass" : "error",
    says: `At least ${
      formatNumber(FEWEST_EVENTS)
    } events are judged, and half the scripts to their end.`,
    ...!isEnough && { reason: `Too little was played to say anything. ${notes[0]}` },
    notes,
    durationMs: Math.round(milliseconds),
  };
}

export async function runExploration(
  description: ExploreDescription,
  context: Context,
): Promise<void> {
  const { kind, against, out, openPorts, knownFailures, strict } = description;
  const { seed = randomInt(2 ** 32), duration = DEFAULT_DURATION } = description;
  const { emit, signal, commandLine } = context;
  // Format 1 has no further kind of report, and each find is a case of conformance.
  const reporter = await Reporter.open(
    { kind: "conformance", out, knownFailures, strict },
    context,
  );
  const specs = against === undefined ? [description.target] : [description.target, against];
  const targets = await Promise.all(specs.map((spec) => resolvePrivate(spec, description)));
  const infos = await Promise.all(targets.map(identifyTarget));
  const [subject, target] = [targets.at(-1)!, infos.at(-1)!];
  const participants = targets.map((one, index) => participantOf(one, infos[index]!.version));
  if (out !== undefined) await prepareCasesFolder(join(out, "cases"));
  emit({ type: "start", kind, targets: participants, seed });

  const again = commandLine(...argumentsOf({ ...description, seed, out: undefined }));
  const results: Result[] = [];
  const writes: Promise<void>[] = [];
  function onFind({ key, text, result: found }: Find): void {
    const file = out === undefined ? undefined : join(out, "cases", `${key}.yaml`);
    const rerun = file === undefined ? again : commandLine(
      ...argumentsOf({ kind: "conformance", paths: [file], target: subject.spec, openPorts }),
    );
    // The heading comes before the lines that were confirmed.
    const line = file === undefined ? found.line : found.line! + 1;
    const result = { ...found, file, line, rerun, ...file === undefined && { notes: [text] } };
    results.push(result);
    if (file === undefined) return reporter.tell(result, { target });
    const write = writeAtomically(file, HEADING + text).then(() =>
      reporter.tell(result, { target })
    );
    // It is awaited when the exploration has ended.
    write.catch(() => {});
    writes.push(write);
  }

  const start = performance.now();
  const total = Math.ceil(duration / 1000);
  let told = -1;
  function onScript({ events, finds }: Exploration): void {
    const done = Math.min(total, Math.floor((performance.now() - start) / 1000));
    if (done === told) return;
    told = done;
    emit({
      type: "progress",
      done,
      total,
      text: `${formatNumber(events)} events, ${finds.length} found`,
    });
  }

  const figures = await explore({
    ...{ subject, seed, duration, signal, onFind, onScript },
    ...against !== undefined && { reference: targets[0], referenceName: describeTarget(infos[0]!) },
  });
  await Promise.all(writes);
  const summary = summaryOf(figures, seed, performance.now() - start);
  for (const text of summary.notes!) emit({ type: "notice", level: "info", text });
  results.sort((one, other) => one.id.localeCompare(other.id));
  results.push(...figures.unexplained.map((result) => ({ ...result, rerun: again })));
  results.push(summary.verdict === "pass" ? summary : { ...summary, rerun: again });
  await reporter.finish({ target, results }, undefined, () => Promise.resolve(false));
}
