// Steps that start a further forwarder, to see it refuse to run, end, or start again.
import { existsSync } from "node:fs";
import { flag, integer, text, z } from "../../input/mod.ts";
import {
  controlsOf,
  describeExit,
  EarlyExit,
  type Exit,
  EXIT_TIMEOUT,
  type Instance,
  openSession,
  TargetError,
  within,
} from "../../targets/mod.ts";
import type { Fixture } from "../fixture/fixture.ts";
import { Fault, Violation } from "../fixture/outcomes.ts";
import { configure } from "../fixture/set_up.ts";
import { configSchema, type ConfigSpec, whyNotAuthorized } from "../language/setting.ts";
import type { Verb } from "./verb.ts";

/** NFD 22.12 may exit before its log is written. */
const STARTS_FOR_LOG = 4;
const CRASH_SIGNALS = ["SIGABRT", "SIGBUS", "SIGFPE", "SIGILL", "SIGSEGV", "SIGSYS", "SIGTRAP"];

/** How a forwarder ends may be its own choice, but a crash is wrong at any level. */
function wrongEnd(
  { signal = "" }: Exit,
  reason: string,
  expected: string,
  actual: string,
): Violation {
  return CRASH_SIGNALS.includes(signal)
    ? new Fault("crash", reason, expected, actual)
    : new Violation(reason, expected, actual);
}

/** The time that it takes does not make the case late. */
async function withFurther<T>(
  fixture: Fixture,
  config: ConfigSpec,
  use: (instance: Instance) => T | Promise<T>,
): Promise<T> {
  const began = performance.now();
  let instance: Instance | undefined;
  try {
    instance = await fixture.target.start(configure(config, fixture.scope));
    return await use(instance);
  } finally {
    await instance?.stop();
    fixture.waited += performance.now() - began;
  }
}

/** Whether the file of its Unix listener is there. Undefined if it has no such listener. */
function hasSocket({ endpoints: { unix } }: Instance): boolean | undefined {
  return unix === undefined ? undefined : existsSync(unix.replace("unix://", ""));
}

/** How a further forwarder ends before it is ready. Undefined if it starts. */
function tryStart(fixture: Fixture, config: ConfigSpec): Promise<EarlyExit | undefined> {
  return withFurther(fixture, config, () => undefined).catch((error: unknown) => {
    if (!(error instanceof TargetError && error.cause instanceof EarlyExit)) throw error;
    return error.cause;
  });
}

/** The same for the second of two with one socket. */
function tryStartTwice(fixture: Fixture, config: ConfigSpec): Promise<EarlyExit | undefined> {
  return withFurther(fixture, config, async (first) => {
    const end = await controlsOf(first).startAgain("exit");
    if (!end || hasSocket(first) !== false) return end;
    throw new Violation("A socket in use was removed.", "the first keeps its socket", "it is gone");
  });
}

const refusalSchema = configSchema.extend({
  logs: text.refine(Boolean, "this must not be empty").describe("Text that it must log"),
  code: integer(1, 255).optional().describe("Its exit code. Default: any but 0"),
  twice: flag.optional().describe("The one that must exit is a second forwarder on its socket"),
}).refine(({ twice, interfaces }) => !(twice && interfaces), "twice does not go with interfaces");

/**
 * `refuses: { CONFIG, logs: TEXT }` starts a further forwarder, which must exit with an error. The
 * text shows that it did so for this reason.
 */
export const refuses: Verb<z.output<typeof refusalSchema>> = {
  faces: "none",
  schema: refusalSchema.describe(
    "Starts a further forwarder with only this configuration. It must exit with an error",
  ),
  whyImpossible: (config, { keys }) => whyNotAuthorized(config, keys),
  addPrerequisites({ logs: _, code: __, twice, ...config }, prerequisites): void {
    for (const one of ["private", ...twice ? ["restart", "unix"] : []]) prerequisites.need(one);
    prerequisites.config(config);
  },
  async run(fixture, _, { logs, code, twice, ...config }): Promise<void> {
    const how = code === undefined ? "an error" : `code ${code}`;
    const expected = `it exits with ${how}, and logs ${JSON.stringify(logs)}`;
    for (let starts = 1;; starts++) {
      const end = await (twice ? tryStartTwice : tryStart)(fixture, config);
      if (!end) throw new Violation("A bad configuration was accepted.", expected, "it starts");
      const { exit, log } = end;
      const isError = exit.code !== 0 && exit.code === (code ?? exit.code) && !exit.signal;
      if (isError && log.includes(logs)) return;
      if (isError && starts < STARTS_FOR_LOG) continue;
      const reason = "A bad configuration was not refused properly.";
      throw wrongEnd(exit, reason, expected, `it ${describeExit(exit)}, and logs:\n${log}`);
    }
  },
};

const signalSchema = z.enum(["SIGTERM", "SIGINT", "SIGKILL"]);

/** `restart: SIGNAL` ends a further forwarder so, and starts it again with the same socket. */
export const restart: Verb<z.output<typeof signalSchema>> = {
  faces: "none",
  schema: signalSchema.describe(
    "Ends a further forwarder with this signal, and starts it again on its socket. But " +
      "for SIGKILL, it must exit with 0 and remove the socket",
  ),
  addPrerequisites(_, prerequisites): void {
    for (const one of ["private", "restart"]) prerequisites.need(one);
  },
  run: (fixture, _, signal) =>
    withFurther(fixture, {}, async (instance) => {
      // A connection that the forwarder ends lingers at its port, which must be bound all the same.
      const { tcp } = instance.endpoints;
      const peer = tcp === undefined ? undefined : await openSession(tcp);
      if (!instance.provisioner) await peer?.client.status({ upToDate: false }).catch(() => {});
      Deno.kill(instance.pid!, signal);
      const exit = await within(EXIT_TIMEOUT, instance.exited);
      await peer?.[Symbol.asyncDispose]();
      if (signal !== "SIGKILL") {
        const reason = `The forwarder did not end in order on ${signal}.`;
        const expected = "it exits with code 0, and removes its socket";
        if (!exit) throw new Violation(reason, expected, "it runs on");
        if (exit.code !== 0) throw wrongEnd(exit, reason, expected, `it ${describeExit(exit)}`);
        if (hasSocket(instance)) throw new Violation(reason, expected, "it leaves its socket");
      }
      const end = await controlsOf(instance).startAgain("ready");
      if (!end) return;
      const actual = `it ${describeExit(end.exit)}, and logs:\n${end.log}`;
      throw wrongEnd(end.exit, "The forwarder did not start again.", "it becomes ready", actual);
    }),
};
