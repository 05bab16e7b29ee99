import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { createScheduler } from "./scheduler.ts";

/** The kinds that run side by side, each time that all of them have been let go. */
async function rounds(slots, kinds) {
  const schedule = createScheduler(slots);
  const running = [];
  const all = kinds.map((kind) =>
    schedule(kind, () => new Promise((end) => running.push({ kind, end })))
  );
  const seen = [];
  while (await setImmediate(true) && running.length > 0) {
    seen.push(running.map(({ kind }) => kind[0]).sort().join(""));
    for (const { end } of running.splice(0)) end();
  }
  await Promise.all(all);
  return seen;
}

const times = (count, kind) => Array(count).fill(kind);

Deno.test("busy runs get a third of the slots, though the waiting ones asked first", async () => {
  const [first] = await rounds(6, [...times(12, "waiting"), ...times(12, "busy")]);
  assert.equal(first, "bbwwww");
});

Deno.test("one kind alone fills every slot, and one slot holds one run", async () => {
  assert.deepEqual(await rounds(3, times(4, "waiting")), ["www", "w"]);
  assert.deepEqual(await rounds(3, times(4, "busy")), ["bbb", "b"]);
  assert.deepEqual(await rounds(1, ["busy", "quiet", "waiting"]), ["w", "b", "q"]);
});

Deno.test("quiet runs start when no other is left, three at a time", async () => {
  assert.deepEqual(await rounds(6, [...times(4, "quiet"), "busy", "waiting"]), ["bw", "qqq", "q"]);
});
