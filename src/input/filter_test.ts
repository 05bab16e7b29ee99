import assert from "node:assert/strict";
import { filterById } from "./mod.ts";

const items = ["cs/a", "cs/ab", "css/a", "lp/x/a"].map((id) => ({ id }));
const ids = (...globs) => filterById(items, globs).map(({ id }) => id);

Deno.test("a filter takes an id, a folder or a glob", () => {
  assert.deepEqual(ids("cs/a"), ["cs/a"]);
  assert.deepEqual(ids("cs"), ["cs/a", "cs/ab"]);
  assert.deepEqual(ids("*/a"), ["cs/a", "css/a", "lp/x/a"]);
  assert.deepEqual(ids("cs/a?", "lp/**"), ["cs/ab", "lp/x/a"]);
  assert.equal(ids().length, 4);
});

Deno.test("any filter that matches nothing is an error", () => {
  assert.throws(() => ids("cs", "cs/("), /the filter "cs\/\(" matches nothing/);
});

Deno.test("an exclusion drops what a filter keeps, and must match and leave something", () => {
  const items = ["cs/a", "cs/b", "lp/a"].map((id) => ({ id }));
  assert.deepEqual(filterById(items, ["cs"], ["*/b", "lp"]), [{ id: "cs/a" }]);
  assert.throws(() => filterById(items, [], ["cs/c"]), /the exclusion "cs\/c" matches nothing/);
  assert.throws(() => filterById(items, ["cs"], ["cs"]), /leave nothing/);
});
