import assert from "node:assert/strict";
import { parseCases } from "./mod.ts";

function mistakesOf(...lines) {
  try {
    parseCases(["cases:", ...lines].join("\n"), "my.yaml");
    return [];
  } catch (error) {
    return error.message.replaceAll("my.yaml:", "").split("\n");
  }
}
/** The steps begin on line 4. */
const caseOf = (keys, ...steps) => [
  `  one: { says: It holds., source: here, ${keys},`,
  "    steps: [",
  ...steps.map((step) => `      { ${step} },`),
  "    ] }",
];
const assertAll = (found, expected) => {
  assert.equal(found.length, expected.length, found.join("\n"));
  expected.forEach((pattern, index) => assert.match(found[index], pattern));
};

Deno.test("the mistakes of every case and step are told at once, by line", () => {
  const found = mistakesOf(
    ...caseOf("level: shall, routes: { /p: Z }", "A send: { interest: /p }", "Y gets: nothing"),
    "  two: { says: So., level: must, source: here, rotues: {}, steps: [",
    "    { A sends: { intrest: /p, lifetmie: 1s, hopLimit: 300 } } ] }",
  );
  assertAll(found, [
    /^2: level: expected one of/,
    /^2: unknown face "Z"/,
    /^4: unknown step "send"; did you mean "sends"/,
    /^5: unknown face "Y"/,
    /^7: unknown key "rotues"; did you mean "routes"/,
    /^8: unknown key "intrest"/,
    /^8: unknown key "lifetmie"/,
    /^8: hopLimit: expected/,
  ]);
});

Deno.test("what merely follows from a mistake is not told as another", () => {
  const steps = ["A sends: { interest: /p, lifetim: 1s, as: asked }", "B gets: asked"];
  assertAll(mistakesOf(...caseOf("level: must", ...steps)), [/"lifetim"/]);
  assertAll(mistakesOf(...caseOf("level: must, face: { U: udp }", "U gets: nothing")), [/"face"/]);
  assertAll(mistakesOf(...caseOf("level: must", "A or B get: anything", "it gets: nothing")), [
    /"get"/,
  ]);
});

Deno.test("a bare name, and a part of a key, get a suggestion", () => {
  const steps = [
    "A sends: /p/1",
    "B gets: /p/1",
    "B sends: { data: /p/1, freshness: 1s }",
    "A sends: { interest: /p/1, interestLifetime: 1s }",
  ];
  assertAll(mistakesOf(...caseOf("level: must", ...steps)), [
    /^4: .*did you mean "\{ interest: \/p\/1 \}"\?$/,
    /^5: .*did you mean "\{ interest: \/p\/1 \}"\?$/,
    /^6: unknown key "freshness"; did you mean "freshnessPeriod"\?$/,
    /^7: unknown key "interestLifetime"; did you mean "lifetime"\?$/,
  ]);
});

Deno.test("a file that is all mistakes gets twenty lines and a count", () => {
  const many = (count) => mistakesOf(...caseOf("level: must", ...Array(count).fill("A send: x")));
  assert.deepEqual([many(30).length, many(30).at(-1)], [21, "and 10 more"]);
  assert.match(many(1000).at(-1), /^and at least \d+ more$/);
});
