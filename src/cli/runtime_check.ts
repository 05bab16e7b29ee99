// Imported first, since other modules may fail on an old Deno as they load.
import { unsupportedDeno } from "../version.ts";
import { ExitCode } from "./exit_code.ts";

const problem = unsupportedDeno();
if (problem) {
  console.error(`ndnspec: ${problem}`);
  Deno.exit(ExitCode.unusable);
}
