import {
  Guard,
  installTarget,
  namespacePrefix,
  needsHostNetwork,
  signalGroup,
} from "../targets/mod.ts";
import { listenFor } from "./interrupt.ts";
import { argumentsToRepeat } from "./invocation.ts";

/** `inside` marks the second run. `off`, from the user, keeps the command where it is. */
const VARIABLE = "NDNSPEC_NAMESPACE";

const PASSED_ON = ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM", "SIGCONT"] as const;

export interface IsolationOptions {
  /** Work that needs the outside network, such as installing. It runs once, before the move. */
  first?: () => Promise<unknown>;
}

/** Gives back all that can be, compiled code too, if the launcher has exposed V8's `gc`. */
function releaseMemory(): void {
  const { gc } = globalThis as { gc?: (options: { type: "major"; flavor: "last-resort" }) => void };
  gc?.({ type: "major", flavor: "last-resort" });
}

/** Runs a command in a session of its own, so that it gets each signal once: from us. */
async function runInstead([program = "", ...args]: string[]): Promise<number> {
  const guard = new Guard();
  let child: Deno.ChildProcess | undefined = undefined;
  const pass = (signal: Deno.Signal): void => child && signalGroup(child.pid, signal);
  for (const signal of PASSED_ON) listenFor(signal, () => pass(signal));
  Deno.addSignalListener("SIGTSTP", () => {
    pass("SIGSTOP");
    Deno.kill(Deno.pid, "SIGSTOP");
  });
  child = new Deno.Command(program, {
    args,
    env: { [VARIABLE]: "inside" },
    stdin: "inherit",
    stdout: "inherit",
    stderr: "inherit",
    detached: true,
  }).spawn();
  await guard.watch(child.pid);
  releaseMemory();
  const { code } = await child.status;
  await guard.release();
  return code;
}

/**
 * Runs this same command line again in a network namespace that has only loopback, and exits with
 * its exit code. Returns only in the process that is to do the work: the one inside, or this one
 * when a target needs the machine's network or the system allows no namespace.
 *
 * Call it once the input is checked, before printing anything and before `resolveTarget`. `specs`
 * are the `--target` values, with undefined for the default target.
 */
export async function isolate(
  specs: (string | undefined)[],
  options: IsolationOptions = {},
): Promise<void> {
  const setting = Deno.env.get(VARIABLE)?.toLowerCase();
  if (setting === "inside") return;
  const needs = await Promise.all(specs.map((spec) => needsHostNetwork(spec)));
  await options.first?.();
  if (setting === "off" || specs.length === 0 || needs.includes(true)) return;
  const [args, prefix] = await Promise.all([argumentsToRepeat(), namespacePrefix()]);
  if (args && prefix) {
    for (const spec of new Set(specs)) await installTarget(spec);
    Deno.exit(await runInstead([...prefix, Deno.execPath(), ...args, ...Deno.args]));
  }
}
