import assert from "node:assert/strict";
import { InputError } from "../input/mod.ts";
import { parseReport } from "./read.ts";
import { reportOf } from "./testing.ts";
import { renderJson } from "./write.ts";

Deno.test("a report is refused for its depth, unless it can be written again", () => {
  const nested = (depth) =>
    JSON.stringify(reportOf([{ id: "a/b", verdict: "pass", mine: 0 }]))
      .replace('"mine":0', `"mine":${"[".repeat(depth)}${"]".repeat(depth)}`);
  const deep = parseReport(nested(490), "report.json");
  assert.deepEqual(JSON.parse(renderJson(deep)), deep);
  assert.throws(
    () => parseReport(nested(200_000), "report.json"),
    (error) =>
      error instanceof InputError && /^report.json: .*nested more than/.test(error.message),
  );
});
