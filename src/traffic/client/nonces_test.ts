import assert from "node:assert/strict";
import { Random } from "../load/random.ts";
import { Nonces } from "./nonces.ts";

Deno.test("a Nonce gives its serial number back, also where the numbers wrap", () => {
  for (const start of [0, 2 ** 31 - 50, 2 ** 32 - 50]) {
    const nonces = new Nonces();
    nonces.made = start;
    const made = Array.from({ length: 100 }, () => nonces.next(undefined, new Random(1)));
    const unmade = nonces.next(undefined, new Random(1));
    nonces.made--;
    assert.deepEqual(
      [...made, unmade].map((nonce) => nonces.serialAfter(nonce, start + 9 | 0)),
      [...made.map((_, index) => index > 9 ? start + index | 0 : undefined), undefined],
    );
  }
});
