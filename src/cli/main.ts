/** The `ndnspec` command. @module */
import "./runtime_check.ts";
import { loadCommands, withoutAlias } from "./commands.ts";
import { keepHangUpIgnored } from "./interrupt.ts";
import { returnToUserFolder } from "./invocation.ts";
import { explain, runProgram } from "./program.ts";

// Deno's own exit code for an uncaught error is 1, which would read as a verdict on the target.
addEventListener("unhandledrejection", ({ reason }) => Deno.exit(explain(reason)));
addEventListener("error", ({ error }) => Deno.exit(explain(error)));

keepHangUpIgnored();
returnToUserFolder();
const words = withoutAlias(Deno.args);
Deno.exit(await runProgram(await loadCommands(words[0]), words));
