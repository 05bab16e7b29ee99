import assert from "node:assert/strict";
import { Random } from "../load/random.ts";
import { PendingTable } from "./pending.ts";

const nameOf = (number: number) => new TextEncoder().encode(`name${number}`);

Deno.test("the table agrees with a plain list, and never outgrows its memory", () => {
  const limits = { pending: 20, history: 8, nameSize: 8 };
  const table = new PendingTable(limits, [30, 500]);
  const random = new Random(1);
  const live: { request: number; number: number }[] = [];
  for (let now = 0; now < 20_000; now++) {
    if (!table.isFull && random.chance(55)) {
      const number = random.below(random.chance(50) ? 5 : 1000);
      const name = nameOf(number);
      const entry = table.enter(name, 0, name.length);
      assert.ok(entry <= limits.pending + limits.history);
      live.push({ request: table.add(entry, random.below(2), now), number });
    } else if (live.length > 0) {
      table.remove(live.splice(random.below(live.length), 1)[0]!.request);
    }
    assert.equal(table.size, live.length);
    const soonest = Math.min(...live.map(({ request }) => table.requests.expiresAt[request]!));
    assert.equal(table.nextExpiry, soonest);
    if (live.length === 0) continue;
    const { number } = live[random.below(live.length)]!;
    const entry = table.find(nameOf(number), 0, nameOf(number).length);
    const expected = live.filter((one) => one.number === number).map(({ request }) => request);
    assert.deepEqual(table.requestsOf(entry), expected);
  }
});

Deno.test("settled names are remembered until the history is full", () => {
  const table = new PendingTable({ pending: 4, history: 3, nameSize: 8 }, [1]);
  const numbers = [1, 2, 3, 4, 5];
  for (const number of numbers) table.remove(table.add(table.enter(nameOf(number), 0, 5), 0, 0));
  assert.deepEqual(numbers.filter((number) => table.find(nameOf(number), 0, 5)), [3, 4, 5]);
});

Deno.test("a table takes memory for what is pending, and keeps all of it as it grows", () => {
  const limits = { pending: 5000, history: 10, nameSize: 8 };
  const table = new PendingTable(limits, [1]);
  const numbers = Array.from({ length: limits.pending }, (_, number) => number);
  const requests = numbers.map((number) => {
    const request = table.add(table.enter(nameOf(number), 0, nameOf(number).length), 0, number);
    table.requests.nonce[request] = -number - 1;
    assert.ok(table.requests.nonce.length <= 2 * number + 20);
    assert.ok(table.entries.oldest.length <= 2 * number + 20);
    return request;
  });
  assert.ok(table.isFull);
  for (const number of numbers) {
    const entry = table.find(nameOf(number), 0, nameOf(number).length);
    assert.deepEqual(table.nameOf(entry), nameOf(number));
    assert.equal(table.requestWith(entry, -number - 1), requests[number]);
    assert.equal(table.nextExpiry, number + 1);
    table.remove(requests[number]);
  }
});
