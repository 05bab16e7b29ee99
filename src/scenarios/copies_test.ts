import assert from "node:assert/strict";
import { InputError } from "../input/mod.ts";
import { cachedData, loadCases, runCases } from "./mod.ts";
import { casesOf, exchange, faultyTarget } from "./testing.ts";

const [loaded] = casesOf({
  one: [
    "A sends: { interest: /p/1, lifetime: 3s }",
    "B gets: { interest: /p/1, lifetime: 3s }",
    ...exchange().slice(2),
    "A closes",
  ],
});
const copies = [{ ...loaded, id: "spread" }, { ...structuredClone(loaded), id: "clone" }];

Deno.test("a copy of a case passes and fails as the case does", async () => {
  const grade = async (faults) =>
    (await runCases(copies, faultyTarget(faults))).results
      .map(({ id, verdict }) => `${id} ${verdict}`);
  assert.deepEqual(await grade({}), ["spread pass", "clone pass"]);
  const outward = (frame, view) => view.fields.data ? [frame, frame] : [frame];
  assert.deepEqual(await grade({ outward }), ["spread fail", "clone fail"]);
});

Deno.test("every shipped case can be cloned whole", async () => {
  const plain = (one) => ({
    ...one,
    prerequisites: { ...one.prerequisites },
    ...one.points && { points: one.points.map(plain) },
  });
  for (const one of await loadCases()) assert.deepEqual(structuredClone(one), plain(one));
});

Deno.test("a case without its steps is an error, and the others still run", async () => {
  const byHand = { id: "hand", says: "So.", level: "must", source: "s", file: "f", line: 1 };
  const cases = [byHand, loaded, JSON.parse(JSON.stringify(loaded))];
  const heard = [];
  const { results } = await runCases(cases, faultyTarget(), { onResult: (one) => heard.push(one) });
  assert.deepEqual(results.map(({ verdict }) => verdict), ["error", "pass", "error"]);
  assert.match(results[0].reason, /no steps .* loadCases or parseCases/);
  assert.deepEqual(new Set(heard), new Set(results));
  assert.equal(cachedData(cases, faultyTarget()).packets, 1);
});

Deno.test("a number of jobs with which no case would start is refused", async () => {
  for (const jobs of [0, NaN]) {
    await assert.rejects(runCases([loaded], faultyTarget(), { jobs }), InputError);
  }
});
