import assert from "node:assert/strict";
import { duration, integer, oneOrMany, z } from "../src/input/mod.ts";
import { renderSections } from "./key_tables.ts";

const render = (shape) => renderSections([{ title: "File", schema: z.strictObject(shape) }]);

Deno.test("a row has the type, the default and the meaning that the schema gives", () => {
  const hop = z.strictObject({ cost: integer(1, 9).describe("A or B | C") });
  const rows = render({
    wait: duration.default(2000).describe("How long"),
    hops: oneOrMany(hop).describe("Where").optional(),
  }).split("\n").slice(4);
  assert.deepEqual(rows, [
    "| `wait` | time | `2s` | How long |",
    "| `hops` | map or a list |  | Where |",
    "| `hops.cost` | integer 1 to 9 | required | A or B \\| C |",
  ]);
});

Deno.test("a key with no description stops the reference, however deep it is", () => {
  assert.throws(() => render({ wait: duration }), /wait has no description/);
  const hops = z.array(z.strictObject({ cost: integer() })).describe("Where");
  assert.throws(() => render({ hops }), /hops\.cost has no description/);
});
