// Measures the traffic generator against its goals, with the NFD and the tools on PATH:
//   deno task bench:traffic [self] [chunks] [rate] [memory]
import { findProgram } from "../../src/targets/mod.ts";
import { collectPacketsEarly } from "../../src/traffic/mod.ts";
import { benchChunks } from "./chunks.ts";
import { benchMemory } from "./memory.ts";
import { benchRate } from "./rate.ts";
import { benchSelf } from "./self.ts";

const PARTS = new Map([
  ["self", benchSelf],
  ["chunks", benchChunks],
  ["rate", benchRate],
  ["memory", benchMemory],
]);

const chosen = Deno.args.length > 0 ? Deno.args : [...PARTS.keys()];
if (!findProgram("nfd") || !chosen.every((name) => PARTS.has(name))) {
  console.error(`Put nfd on PATH, and name any of: ${[...PARTS.keys()].join(", ")}`);
  Deno.exit(2);
}
// The commands trade some speed for memory, and speed must be measured on the same terms.
collectPacketsEarly();
for (const name of chosen) {
  console.log(`\n== ${name}`);
  await PARTS.get(name)!();
}
