import { existsSync } from "node:fs";
import { InputError, readText, withKeys } from "../../input/mod.ts";
import { checkFileWritable, renderBlocks, writeAtomically } from "../../reports/mod.ts";
import { loadSurvey, type Survey, type SurveyOptions } from "../../runs/mod.ts";
import { isTargetFile, parseTargetFile, TargetError } from "../../targets/mod.ts";
import { type Command, defineCommand } from "../commander.ts";
import { ExitCode } from "../exit_code.ts";
import { openPortsOption, parseDuration, repeatable } from "../flags.ts";
import { interruptSignal } from "../interrupt.ts";
import { commandLine } from "../invocation.ts";
import { isolate } from "../isolation.ts";
import { print, usesColour, write } from "../output.ts";
import { type DraftFlags, draftOf } from "./draft.ts";
import { outlineOf } from "./render.ts";

interface Flags extends DraftFlags {
  write?: boolean;
  openPorts?: boolean;
}

function optionsOf({ openPorts, startTimeout }: Flags): SurveyOptions {
  return { openPorts, startTimeout, signal: interruptSignal(), onNotice: print };
}

function show(survey: Survey): void {
  write(`${renderBlocks(outlineOf(survey), usesColour())}\n`);
  if (survey.faults.length + survey.unconfirmed.length > 0) Deno.exitCode = ExitCode.failure;
}

function showWritten(path: string): void {
  print(`Wrote ${path}. To grade it: ${commandLine("conformance", "--target", path)}`);
}

async function create(path: string, command: string[], flags: Flags): Promise<void> {
  if (!isTargetFile(path)) throw new InputError("the name of a target file ends in .yaml", path);
  if (existsSync(path)) {
    throw new InputError("this file exists; to probe it, leave out the command", path);
  }
  await checkFileWritable(path);
  const { keys, file } = await draftOf(command, path, flags);
  // A draft stays off the machine's network, as the embedded forwarder does.
  await isolate(["embedded"]);
  const { findManagedTransport, surveyFile } = await loadSurvey();
  const options = optionsOf(flags);
  try {
    const transports = [await findManagedTransport(file, path, options)];
    const survey = await surveyFile({ ...file, transports }, path, options);
    await writeAtomically(path, withKeys({ ...keys, transports, ...survey.additions }));
    show(survey);
    showWritten(path);
  } catch (error) {
    if (!(error instanceof TargetError) || options.signal!.aborted) throw error;
    await writeAtomically(path, withKeys({ ...keys, transports: file.transports.slice(0, 1) }));
    print(`Wrote ${path} unprobed. Mend it, and then: ${commandLine("target", path, "--write")}`);
    throw error;
  }
}

async function update(path: string, flags: Flags): Promise<void> {
  const source = await readText(path);
  const file = parseTargetFile(source, path);
  if (flags.write) await checkFileWritable(path);
  await isolate([path]);
  const survey = await (await loadSurvey()).surveyFile(file, path, optionsOf(flags));
  const hasNews = Object.keys(survey.additions).length > 0;
  if (hasNews && flags.write) {
    await writeAtomically(await Deno.realPath(path), withKeys(survey.additions, source));
  }
  show(survey);
  if (!hasNews) return print(`${path} declares all that was found.`);
  if (flags.write) return showWritten(path);
  print(`That is with these keys, which --write puts into ${path}:\n`);
  print(withKeys(survey.additions).trimEnd());
}

async function run(spec: string, command: string[], flags: Flags): Promise<void> {
  if (command.length > 0) return await create(spec, command, flags);
  if (flags.file || flags.env || flags.loopback) {
    throw new InputError("--file, --env and --loopback are for a new file, with its command");
  }
  if (isTargetFile(spec)) return await update(spec, flags);
  if (flags.write) throw new InputError("--write is for a target file");
  await isolate([spec]);
  show(await (await loadSurvey()).surveyTarget(spec, optionsOf(flags)));
}

export function targetCommand(): Command {
  return defineCommand("target", "probe a forwarder's capabilities, and write its target file", [
    "target mine.yaml -- ./myfwd --socket '${socket}' --port '${port}'",
    "target mine.yaml --file myfwd.conf -- ./myfwd --config myfwd.conf",
    "target mine.yaml --write",
    "target ndnd",
  ])
    .argument("<target>", "a target file, new if a command follows; or any other target")
    .argument("[command...]", "after --, the forwarder's program and its arguments")
    .option("--file <path>", "a configuration file with placeholders; may be repeated", repeatable)
    .option("--env <name=value>", "an environment variable; may be repeated", repeatable)
    .option("--loopback", "promise that the forwarder listens on loopback only")
    .option("--start-timeout <time>", "how long it may take to start (default: 30s)", parseDuration)
    .option("--write", "add what is found to a file that exists")
    .addOption(openPortsOption())
    .action(run);
}
