import assert from "node:assert/strict";
import { killDetached, runBriefly, spawnDetached } from "./programs.ts";

for (const shell of ["/bin/sh", "sh"]) {
  Deno.test(`a detached ${shell} keeps its id, and leads a group of its own`, async () => {
    const child = spawnDetached([shell, "-c", "kill -s 0 -- -$$ && echo $$"], { stdin: "null" });
    assert.equal(new TextDecoder().decode((await child.output()).stdout), `${child.pid}\n`);
  });

  Deno.test(`a detached ${shell} can be killed at once, with its children`, async () => {
    for (let round = 0; round < 20; round++) {
      const child = spawnDetached([shell, "-c", "sleep 60; echo late"], { stdin: "null" });
      killDetached(child);
      const { signal, stdout } = await child.output();
      assert.deepEqual([signal, stdout.length], ["SIGKILL", 0]);
    }
  });
}

Deno.test("a program that is missing is named as the cause", async () => {
  const { success, errors } = await runBriefly(["/no/such/program"]);
  assert.equal(success, false);
  assert.match(errors, /^Failed to spawn '\/no\/such\/program'/);
});
