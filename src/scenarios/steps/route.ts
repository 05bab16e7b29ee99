// Steps that change a route by whatever means the target has, for cases that are about forwarding.
import type { z } from "../../input/mod.ts";
import type { CaseFace } from "../fixture/case_face.ts";
import type { Fixture } from "../fixture/fixture.ts";
import { NAME, template, type ValueTemplate } from "../language/values.ts";
import type { Verb } from "./verb.ts";

const prefix: z.ZodType<ValueTemplate> = template(NAME);

async function change(fixture: Fixture, face: CaseFace, act: () => Promise<void>): Promise<void> {
  await fixture.flush();
  // A forwarder that retransmits sends what is pending along a new route when its timer strikes.
  fixture.mayHaveRepeat = true;
  await act();
  await face.controller.settleRoutes();
}

/** `B registers: /p` adds a route to the face. */
export const registers: Verb<ValueTemplate> = {
  faces: "one",
  schema: prefix.describe(
    "Adds a route to the face by whatever means the target has, so it needs no management",
  ),
  addPrerequisites(name, prerequisites): void {
    prerequisites.prefix(name);
    prerequisites.changesRoutes = true;
  },
  run: (fixture, [face], name) =>
    change(fixture, face, () => face.addRoute({ name: fixture.scope.name(name) })),
};

/** `B unregisters: /p` takes such a route back. */
export const unregisters: Verb<ValueTemplate> = {
  faces: "one",
  schema: prefix.describe("Takes such a route back"),
  addPrerequisites(name, prerequisites): void {
    registers.addPrerequisites!(name, prerequisites);
    prerequisites.need("route-withdrawal");
  },
  run: (fixture, [face], name) =>
    change(fixture, face, () => face.removeRoute(fixture.scope.name(name))),
};
