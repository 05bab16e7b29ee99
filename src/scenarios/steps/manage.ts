import { duration, z } from "../../input/mod.ts";
import {
  type DatasetName,
  DATASETS,
  faceQueryFilterCodec,
  ManagementClient,
  ManagementError,
} from "../../ndn/mgmt/mod.ts";
import type { Name } from "../../ndn/packet/mod.ts";
import { DecodeError } from "../../ndn/tlv/mod.ts";
import { fieldsOf } from "../language/fields.ts";
import { commandSchema, type CommandSpec } from "../language/outgoing.ts";
import {
  exactly,
  listConditions,
  type ListPattern,
  NO_LIST_CONDITION,
  statesListCondition,
} from "../language/pattern.ts";
import {
  NAME,
  NUMBER,
  optionalEach,
  type ScalarType,
  template,
  type ValueTemplate,
} from "../language/values.ts";
import { describePattern, describeValue } from "../packets/describe.ts";
import { match } from "../packets/match.ts";
import type { FieldValues } from "../packets/view.ts";
import type { CaseFace } from "../fixture/case_face.ts";
import { Fault, Mismatch, Violation } from "../fixture/outcomes.ts";
import type { Fixture } from "../fixture/fixture.ts";
import { repairingDatasets } from "../fixture/workarounds.ts";
import { expectPackets } from "./receive.ts";
import { sendPackets } from "./send.ts";
import { tolerance } from "../fixture/lateness.ts";
import type { Verb } from "./verb.ts";

const POLL_INTERVAL = 20;
const FILTER_FIELDS = fieldsOf(faceQueryFilterCodec) as Readonly<Record<string, ScalarType>>;

/** `A commands: COMMAND` sends it, expects status 200, and waits for it to take effect. */
export const commands: Verb<CommandSpec> = {
  faces: "one",
  schema: commandSchema.describe(
    "Sends a command, expects status 200, and waits for its effect",
  ) as z.ZodType<CommandSpec>,
  addPrerequisites: (spec, prerequisites) => prerequisites.packet(spec),
  async run(fixture, faces, spec): Promise<void> {
    await sendPackets(fixture, faces[0], [spec]);
    const fields = { status: exactly(NUMBER, 200) };
    await expectPackets(fixture, faces, [{ pattern: { shape: "record", fields } }]);
  },
};

export interface Reading extends Omit<ListPattern, "shape"> {
  readonly dataset: DatasetName;
  readonly filter?: Readonly<Record<string, ValueTemplate | undefined>>;
  /** Only the entries whose name begins so. */
  readonly under?: ValueTemplate;
  readonly prefix?: ValueTemplate;
  /** Reads again until the conditions hold, for at most so long. */
  readonly within?: number;
}

const readingSchemas = Object.entries(DATASETS).map(([dataset, { codec }]) => {
  const fields = fieldsOf(codec);
  return z.strictObject({
    dataset: z.literal(dataset).describe("The dataset"),
    ...listConditions({ kind: "list", item: { kind: "record", fields } }),
    ...dataset === "faces/query"
      ? {
        filter: z.strictObject(optionalEach(FILTER_FIELDS, template)).describe(
          "The FaceQueryFilter",
        ),
      }
      : {},
    ..."name" in fields
      ? { under: template(NAME).optional().describe("Keeps only the entries below this name") }
      : {},
    prefix: template(NAME).optional().describe("Replaces `/localhost/nfd`"),
    within: duration.optional().describe(
      "Reads again until the conditions hold, for at most so long",
    ),
  }).refine(statesListCondition, NO_LIST_CONDITION);
});

export async function fetchEntries(
  fixture: Fixture,
  client: ManagementClient,
  reading: Reading,
): Promise<FieldValues[]> {
  const { scope } = fixture;
  const filter = reading.filter && scope.values(reading.filter, FILTER_FIELDS);
  try {
    const entries = await client.dataset(reading.dataset, { filter }) as unknown as FieldValues[];
    const under = reading.under === undefined ? undefined : scope.name(reading.under);
    return entries.filter(({ name }) => under?.isPrefixOf(name as Name) ?? true);
  } catch (error) {
    if (!(error instanceof ManagementError)) throw error;
    const expected = `the dataset ${reading.dataset}`;
    if (error.cause instanceof DecodeError) {
      throw new Fault("malformed packet", "A dataset is malformed.", expected, error.message);
    }
    throw new Violation(
      "A dataset could not be read.",
      expected,
      error.message,
      `${reading.dataset}: ${error.code}`,
    );
  }
}

/** Other cases share the tables, so this case's entries go first. */
function ownFirst(fixture: Fixture, entries: readonly FieldValues[]): FieldValues[] {
  const ids = [...fixture.faces.values()].map(({ id }) => id);
  const isOwn = ({ name, faceId }: FieldValues): boolean =>
    name ? fixture.scope.owns(name as Name) : ids.includes(faceId as number);
  return [...entries.filter(isOwn), ...entries.filter((entry) => !isOwn(entry))];
}

async function read(fixture: Fixture, face: CaseFace, reading: Reading): Promise<void> {
  const { scope } = fixture;
  const { has, lacks, every, count, within } = reading;
  const pattern: ListPattern = { shape: "list", has, lacks, every, count };
  const express = repairingDatasets((one) => fixture.express(face, one), fixture.workarounds);
  const client = new ManagementClient(express, {
    prefix: reading.prefix === undefined ? undefined : scope.name(reading.prefix),
    lifetime: 2000,
  });
  await fixture.flush();
  await fixture.settleCommands();
  const [start, waitedBefore] = [performance.now(), fixture.waited];
  const timeout = within ? within + tolerance(within) : 0;
  while (true) {
    const elapsed = performance.now() - start;
    const isLast = elapsed >= timeout;
    fixture.waited = waitedBefore + Math.min(elapsed, timeout);
    const entries = await fetchEntries(fixture, client, reading);
    const captures = match(pattern, entries, scope);
    if (captures) return fixture.keep(captures);
    if (isLast) {
      const unmet = Object.entries({ has, lacks, every, count })
        .filter(([key, condition]) => !match({ shape: "list", [key]: condition }, entries, scope))
        .map(([key]) => key);
      const expected = `${reading.dataset} ${describePattern(pattern, scope)}`;
      throw new Mismatch(
        "A dataset is wrong.",
        expected,
        describeValue(ownFirst(fixture, entries), scope),
        `${reading.dataset} fails ${unmet.join(" and ")}`,
      );
    }
    await fixture.watch.sleep(POLL_INTERVAL);
  }
}

/** `A reads: { dataset: rib/list, has: ... }` fetches an up-to-date dataset and matches it. */
export const reads: Verb<Reading> = {
  faces: "one",
  schema: z.discriminatedUnion("dataset", readingSchemas as [typeof readingSchemas[number]], {
    error: ({ code }) =>
      code === "invalid_union" ? `expected one of ${Object.keys(DATASETS).join(", ")}` : undefined,
  }).describe(
    "Fetches an up-to-date status dataset, and matches its entries as a list",
  ) as unknown as z.ZodType<Reading>,
  addPrerequisites({ dataset, within = 0 }, prerequisites): void {
    prerequisites.need(`mgmt:${dataset.split("/")[0]}`);
    prerequisites.waiting += within;
  },
  run: (fixture, [face], reading) => read(fixture, face, reading),
};
