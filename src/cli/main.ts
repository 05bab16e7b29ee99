/** The `ndnspec` command. @module */
import "./runtime_check.ts";
import { loadCommands } from "./commands.ts";
import { returnToUserFolder } from "./invocation.ts";
import { explain, runProgram } from "./program.ts";

// Deno's own exit code for an uncaught error is 1, which would read as a verdict on the target.
addEventListener("unhandledrejection", ({ reason }) => Deno.exit(explain(reason)));
addEventListener("error", ({ error }) => Deno.exit(explain(error)));

returnToUserFolder();
Deno.exit(await runProgram(await loadCommands(Deno.args[0]), Deno.args));
