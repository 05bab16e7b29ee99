// Steps that change what the first forwarder runs with: its configuration and its interfaces.
import { text, z } from "../../input/mod.ts";
import {
  type Controls,
  controlsOf,
  describeExit,
  EarlyExit,
  TargetError,
} from "../../targets/mod.ts";
import type { Script } from "../case.ts";
import type { Fixture } from "../fixture/fixture.ts";
import { Violation } from "../fixture/outcomes.ts";
import { configure } from "../fixture/set_up.ts";
import {
  configSchema,
  type ConfigSpec,
  interfaceShape,
  whyNotAuthorized,
} from "../language/setting.ts";
import { identifier } from "../language/values.ts";
import type { Verb } from "./verb.ts";

/** No forwarder tells when it has dealt with a signal, or with news of an interface. */
const UNSEEN_CHANGE = 25;

/** NFD 22.12 may exit before its log is written. */
const STARTS_FOR_LOG = 4;

function firstConfig({ forwarders }: Script): ConfigSpec {
  return [...forwarders.values()][0]!;
}

/** How a further forwarder ends before it is ready. Undefined if it starts. */
async function tryStart(
  { target, scope }: Fixture,
  config: ConfigSpec,
): Promise<EarlyExit | undefined> {
  try {
    await (await target.start(configure(config, scope))).stop();
    return undefined;
  } catch (error) {
    if (!(error instanceof TargetError && error.cause instanceof EarlyExit)) throw error;
    return error.cause;
  }
}

async function change(fixture: Fixture, act: (controls: Controls) => Promise<void>): Promise<void> {
  const [controller] = fixture.controllers.values();
  await fixture.flush();
  await act(controlsOf(controller!.instance));
  await fixture.ping();
  await fixture.wait(UNSEEN_CHANGE);
  await fixture.ping();
}

/** `reload: CONFIG` puts these keys in place of those that it was started with. */
export const reload: Verb<ConfigSpec> = {
  faces: "none",
  schema: configSchema.omit({ interfaces: true, identities: true }),
  whyImpossible: (config, script) =>
    config.authorizations && !firstConfig(script).authorizations
      ? "a reload can change authorizations only if the forwarder starts with some"
      : whyNotAuthorized(config, script.keys),
  addPrerequisites(config, prerequisites): void {
    prerequisites.need("reload");
    prerequisites.config(config);
    prerequisites.runAlone();
  },
  run: (fixture, _, config) =>
    change(fixture, (controls) => controls.reload(configure(config, fixture.scope))),
};

const interfaceSchema = z.strictObject({ name: identifier, ...interfaceShape })
  .refine(({ state, mtu }) => (state ?? mtu) !== undefined, "state its new state or mtu");

/** `interface: { name: eth0, state: down }` */
export const changeInterface: Verb<z.output<typeof interfaceSchema>> = {
  faces: "none",
  schema: interfaceSchema,
  whyImpossible: ({ name }, script) =>
    Object.hasOwn(firstConfig(script).interfaces ?? {}, name)
      ? undefined
      : `unknown interface "${name}"; "interfaces" declares them`,
  run: (fixture, _, { name, ...config }) =>
    change(fixture, (controls) => controls.changeInterface(name, config)),
};

/**
 * `refuses: { CONFIG, logs: TEXT }` starts a further forwarder, which must exit with an error. The
 * text shows that it did so for this reason.
 */
export const refuses: Verb<ConfigSpec & { logs: string }> = {
  faces: "none",
  schema: configSchema.extend({ logs: text.refine(Boolean, "this must not be empty") }),
  whyImpossible: (config, { keys }) => whyNotAuthorized(config, keys),
  addPrerequisites({ logs: _, ...config }, prerequisites): void {
    prerequisites.need("private");
    prerequisites.config(config);
  },
  async run(fixture, _, { logs, ...config }): Promise<void> {
    const expected = `it exits with an error, and logs ${JSON.stringify(logs)}`;
    for (let starts = 1;; starts++) {
      const began = performance.now();
      const end = await tryStart(fixture, config);
      fixture.waited += performance.now() - began;
      if (!end) throw new Violation("A bad configuration was accepted.", expected, "it starts");
      const { exit, log } = end;
      const isError = exit.code !== 0 && !exit.signal;
      if (isError && log.includes(logs)) return;
      if (isError && starts < STARTS_FOR_LOG) continue;
      const reason = "A bad configuration was not refused properly.";
      throw new Violation(reason, expected, `it ${describeExit(exit)}, and logs:\n${log}`);
    }
  },
};
