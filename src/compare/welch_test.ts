import assert from "node:assert/strict";
import { seededNoise } from "./testing.ts";
import { rateRatio } from "./welch.ts";

Deno.test("the interval is Welch's, on the logarithms", () => {
  // The logarithms are 1, 2, 3 and 2, 3, 4: a shift of 1, with variance 2/3 and 4 degrees of freedom.
  const { ratio, low, high } = rateRatio([1, 2, 3].map(Math.exp), [2, 3, 4].map(Math.exp));
  const logarithms = [ratio, low, high].map((value) => Math.log(value).toFixed(3));
  assert.deepEqual(logarithms, ["1.000", "-1.267", "3.267"]);
});

Deno.test("the interval holds the true ratio about 95 times in 100", () => {
  const noise = seededNoise();
  const trials = (rate) => Array.from({ length: 5 }, () => rate * Math.exp(noise() / 10));
  let held = 0;
  for (let round = 0; round < 2000; round++) {
    const { low, high } = rateRatio(trials(1000), trials(800));
    if (low <= 0.8 && 0.8 <= high) held++;
  }
  assert.ok(held / 2000 > 0.94 && held / 2000 < 0.98, `${held} of 2000`);
});

Deno.test("identical, single, empty and zero trials give no false figure", () => {
  assert.deepEqual(rateRatio([1, 1], [1, 1]), { ratio: 1, low: 1, high: 1 });
  assert.deepEqual(rateRatio([10], [4, 6]), { ratio: 0.5 });
  assert.deepEqual(rateRatio([10, 10], [0, 0]), { ratio: 0, low: 0, high: 0 });
  assert.equal(rateRatio([0, 0], [5, 5]), undefined);
  assert.equal(rateRatio([], [5]), undefined);
  assert.equal(rateRatio([5], []), undefined);
});
