// Steps that change what the first forwarder runs with: its configuration and its interfaces.
import { z } from "../../input/mod.ts";
import { type Controls, controlsOf } from "../../targets/mod.ts";
import type { Script } from "../case.ts";
import type { Fixture } from "../fixture/fixture.ts";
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

function firstConfig({ forwarders }: Script): ConfigSpec {
  return [...forwarders.values()][0]!;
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
  schema: configSchema.omit({ interfaces: true, identities: true }).describe(
    "Rewrites the first forwarder's file, with these keys in place of those that it " +
      "started with, and sends SIGHUP",
  ),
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

const interfaceSchema = z.strictObject({
  name: identifier.describe("The interface"),
  ...interfaceShape,
})
  .refine(({ state, mtu }) => (state ?? mtu) !== undefined, "state its new state or mtu");

/** `interface: { name: eth0, state: down }` */
export const changeInterface: Verb<z.output<typeof interfaceSchema>> = {
  faces: "none",
  schema: interfaceSchema.describe("Changes an interface of the first forwarder"),
  whyImpossible: ({ name }, script) =>
    Object.hasOwn(firstConfig(script).interfaces ?? {}, name)
      ? undefined
      : `unknown interface "${name}"; "interfaces" declares them`,
  run: (fixture, _, { name, ...config }) =>
    change(fixture, (controls) => controls.changeInterface(name, config)),
};
