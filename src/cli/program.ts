import { InputError, mistakesIn } from "../input/mod.ts";
import { COLUMNS, wrapText } from "../reports/mod.ts";
import { TargetError } from "../targets/mod.ts";
import { VERSION } from "../version.ts";
import { type Command, CommanderError, defineCommand } from "./commander.ts";
import { ExitCode } from "./exit_code.ts";
import { interruptExitCode, interruptSignal } from "./interrupt.ts";
import { clearProgress, printError, write } from "./output.ts";

/** Commander passes no settings on to commands that were made elsewhere. */
function configure(command: Command, path: string): void {
  command.exitOverride()
    .configureHelp({ helpWidth: COLUMNS })
    .showHelpAfterError(`See "${path} --help".`)
    .configureOutput({
      writeOut: write,
      writeErr: (text) => printError(text.trimEnd()),
      outputError: (text) => printError(wrapText(text.trimEnd().replace(/^error:/, "ndnspec:"))),
    });
  for (const child of command.commands) configure(child, `${path} ${child.name()}`);
}

function buildProgram(commands: readonly Command[]): Command {
  const program = defineCommand(
    "ndnspec",
    "Conformance, interop and performance tests for Named Data Networking.",
    ["conformance --target nfd", "compare nfd:old/bin/nfd nfd:new/bin/nfd", "help perf"],
  ).version(VERSION).enablePositionalOptions();
  for (const command of commands) program.addCommand(command);
  configure(program, program.name());
  return program;
}

/** Errors that the user can put right, and whose message says how. */
function isExpected(error: unknown): error is Error {
  return [InputError, TargetError, Deno.errors.NotCapable].some((kind) => error instanceof kind);
}

/** Says what went wrong, and gives the exit code. */
export function explain(error: unknown): number {
  if (error instanceof CommanderError) {
    return error.exitCode === 0 ? ExitCode.success : ExitCode.unusable;
  }
  const interrupted = interruptExitCode();
  if (interrupted !== undefined) {
    const isAbort = error === interruptSignal().reason;
    printError(`ndnspec: interrupted${isAbort ? "" : `: ${(error as Error)?.message ?? error}`}`);
    return interrupted;
  }
  if (error instanceof InputError && mistakesIn(error).length > 1) {
    for (const line of error.message.split("\n")) printError(`ndnspec: ${line}`);
  } else if (isExpected(error)) {
    printError(`ndnspec: ${error.message}`);
  } else {
    printError("ndnspec: internal error; this is a bug in ndnspec, and no verdict on the target");
    printError(String((error as Error)?.stack ?? error));
  }
  return ExitCode.unusable;
}

/** Runs the command that the arguments name, and gives its exit code. */
export async function runProgram(commands: readonly Command[], words: string[]): Promise<number> {
  try {
    await buildProgram(commands).parseAsync(words, { from: "user" });
    return Deno.exitCode;
  } catch (error) {
    return explain(error);
  } finally {
    clearProgress();
  }
}
