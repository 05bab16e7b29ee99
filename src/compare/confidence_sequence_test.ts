import assert from "node:assert/strict";
import { marginOf, mean, medianOf } from "./confidence_sequence.ts";
import { seededNoise } from "./testing.ts";

Deno.test("looking after every value misses the true mean no more often than alpha", () => {
  const noise = seededNoise();
  let missed = 0;
  for (let series = 0; series < 400; series++) {
    const values = [];
    const misses = () => {
      values.push(noise());
      return Math.abs(mean(values)) > marginOf(values, 0.1);
    };
    if (Array.from({ length: 60 }).some(misses)) missed++;
  }
  // An ordinary 90% interval would miss in about half of them.
  assert.ok(missed > 8 && missed <= 40, `${missed} of 400`);
});

Deno.test("at the margin, the mixture's likelihood ratio is one over alpha", () => {
  const values = [3, 1, 4, 1, 5, 9, 2, 6, 5, 3];
  const shifted = values.map((value) => value - mean(values) + marginOf(values, 0.05));
  const sum = shifted.reduce((total, value) => total + value);
  const squares = 10.5 * shifted.reduce((total, value) => total + value ** 2, 0);
  const ratio = Math.sqrt(0.5 / 10.5) * (squares / (squares - sum ** 2)) ** 5;
  assert.equal(ratio.toFixed(6), "20.000000");
});

Deno.test("too few values give no interval, even if they agree", () => {
  for (const values of [[], [1], [1, 1, 1]]) assert.equal(marginOf(values, 0.01), Infinity);
});

Deno.test("looking after every value misses the true median no more often than alpha", () => {
  const noise = seededNoise();
  let missed = 0;
  for (let series = 0; series < 400; series++) {
    const values = [];
    const misses = () => {
      values.push(noise() / noise());
      const { median, margin } = medianOf(values, 0.1);
      return Math.abs(median) > margin;
    };
    if (Array.from({ length: 60 }).some(misses)) missed++;
  }
  assert.ok(missed > 0 && missed <= 40, `${missed} of 400`);
});

Deno.test("the median's margin leaves out as many values as the sign test allows", () => {
  // The odds of 0, 1 and 2 of 15 on one side are 2048, 137 and 20.
  const values = [-90, -6, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 7, 900];
  assert.deepEqual(
    [1 / 3000, 1 / 2000, 1 / 130, 1 / 19].map((alpha) => medianOf(values, alpha).margin),
    [Infinity, 900, 7, 5],
  );
});
