import assert from "node:assert/strict";
import { Fragmenter, LpPacket } from "../../ndn/lp/mod.ts";
import { Data } from "../../ndn/packet/mod.ts";
import { list, octets, pcap, udp } from "../testing.ts";

const data = (name, size, fill = 7) =>
  new Data({ name, content: new Uint8Array(size).fill(fill) }).encode();
/** Each packet's numbers begin at the same Sequence, as after a restart. */
const cut = (wire) =>
  new Fragmenter(300, 2n ** 64n - 1n).fragment(new LpPacket({ fragment: wire }));
const at = (time, fragments) => fragments.map((fragment) => [time, udp(fragment.encode())]);
const linesOf = (...frames) =>
  list(pcap(frames.flat())).lines.filter((line) => !line.startsWith("fragment"));

const NEW = cut(data("/new", 600));
const BROKEN = cut(octets(data("/new", 600)).fill(9, 4, 5));
const INVALID = "invalid missing-element";

/** Every choice of fragments but none and all. */
function* remains(fragments) {
  for (let bits = 1; bits < 2 ** fragments.length - 1; bits++) {
    yield fragments.filter((_, index) => bits >> index & 1);
  }
}

Deno.test("what is left of a packet neither spoils nor hides the next with its Sequence", () => {
  const olds = [600, 650, 300, 900].map((size) => data("/old", size, 1));
  for (const left of olds.flatMap((wire) => [...remains(cut(wire))])) {
    for (const time of [1, 2000, 20_000]) {
      for (const [fragments, line] of [[NEW, "Data /new"], [BROKEN, INVALID]]) {
        const lines = linesOf(at(0, left), at(time, fragments));
        assert.deepEqual(lines.filter((other) => other !== "lp-fragments"), [line]);
        assert(lines.includes("lp-fragments"));
      }
    }
  }
});

Deno.test("fragments that come far apart and make no valid packet are not judged", () => {
  const old = cut(data("/older", 650));
  for (const left of remains(old)) {
    for (const rest of remains(NEW)) {
      const lines = linesOf(at(0, left), at(2000, rest));
      assert.deepEqual(lines.filter((line) => line.startsWith("invalid")), []);
    }
  }
  assert.deepEqual(linesOf(at(0, [old[0]]), at(2000, NEW.slice(1))), ["lp-mismatch"]);
  assert.deepEqual(linesOf(at(0, [NEW[0]]), at(2000, NEW.slice(1))), ["Data /new"]);
  const otherCount = cut(data("/a", 300))[1];
  assert.deepEqual(linesOf(at(0, [NEW[0], otherCount])), ["lp-fragments", "lp-mismatch"]);
});

Deno.test("order and repeats change no verdict", () => {
  for (const order of ["021", "102", "120", "201", "210", "001122", "01021"]) {
    const pick = (fragments) => at(0, [...order].map((index) => fragments[index]));
    assert.deepEqual(linesOf(pick(NEW)), ["Data /new"], order);
    assert.deepEqual(linesOf(pick(BROKEN)), [INVALID], order);
    assert.deepEqual(linesOf(pick(BROKEN), at(2000, NEW)), [INVALID, "Data /new"], order);
  }
});

Deno.test("a first fragment that link reliability sends again completes its packet", () => {
  const again = NEW[0].clone().set("txSequence", 9);
  assert.deepEqual(linesOf(at(0, NEW.slice(1)), at(1000, [again])), ["Data /new"]);
});

Deno.test("two senders that a capture cannot tell apart are not blamed", () => {
  const other = cut(data("/other", 650));
  const lines = linesOf(at(0, NEW.flatMap((fragment, index) => [fragment, other[index]])));
  assert.deepEqual(lines.filter((line) => line.startsWith("invalid")), []);
});
