// Measures how often `compare --perf` is right about an NFD that is worse by a known amount:
//   deno task bench:compare [CASE[:RUNS]...]
// It needs `nfd` and a C compiler on PATH, and an otherwise idle machine. The reports are kept in
// reports/runs/.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { median } from "../../src/compare/mod.ts";
import {
  type Comparison,
  COSTS,
  describeRatio,
  readReport,
  shellQuote,
} from "../../src/reports/mod.ts";
import { findProgram } from "../../src/targets/mod.ts";
import { describe, makeFolder } from "../traffic/common.ts";

interface BenchCase {
  /** The variable of slow_down.c that B gets, or A where the sides are swapped. */
  fault?: string;
  isSwapped?: boolean;
  flags: string[];
  /** The true speed ratio, where it is known. */
  truth?: number;
  runs: number;
}

const ONE = ["--filter", "perf/unix/100b"];
const CASES: Record<string, BenchCase> = {
  "same": { flags: ONE, truth: 1, runs: 20 },
  "3": { fault: "BURN_PERCENT=3", flags: [...ONE, "--threshold", "2"], truth: 1 / 1.03, runs: 20 },
  "7": { fault: "BURN_PERCENT=7", flags: ONE, truth: 1 / 1.07, runs: 20 },
  "swapped": { fault: "BURN_PERCENT=7", isSwapped: true, flags: ONE, truth: 1.07, runs: 5 },
  "sleep": { fault: "SLEEP_PERCENT=7", flags: ONE, runs: 5 },
  "latency": { fault: "WAKE_MICROSECONDS=100", flags: ONE, runs: 2 },
  "memory": { fault: "EXTRA_MEBIBYTES=40", flags: ONE, runs: 2 },
  "all": { flags: [], truth: 1, runs: 10 },
};

const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

async function execute(program: string, args: string[]): Promise<Deno.CommandOutput> {
  const output = await new Deno.Command(program, { args, cwd: pathOf("../..") }).output();
  if (output.code > 1) throw new Error(new TextDecoder().decode(output.stderr));
  return output;
}

/** A target that is the NFD on PATH with the library loaded. */
async function worsened(folder: string, fault: string): Promise<string> {
  const [library, script] = [join(folder, "slow_down.so"), join(folder, "nfd")];
  const built = await execute("cc", [
    "-O2",
    "-shared",
    "-fPIC",
    "-o",
    library,
    pathOf("slow_down.c"),
  ]);
  if (!built.success) throw new Error(new TextDecoder().decode(built.stderr));
  const command = `${fault} LD_PRELOAD=${shellQuote(library)} exec nfd "$@"`;
  await Deno.writeTextFile(script, `#!/bin/sh\n${command}\n`, { mode: 0o755 });
  return `nfd:${script}`;
}

function printRun({ ratios, changes }: Comparison, seconds: number): void {
  console.log(`${seconds.toFixed(0)} s`);
  for (const one of ratios.filter(({ method }) => method !== "unpaired trials")) {
    const costs = COSTS.flatMap((cost) => one[cost] ? `${cost} ${describeRatio(one[cost])}` : []);
    console.log(
      `  ${one.id} ${describeRatio(one)} ${one.answer}, ${one.method}; ${costs.join(", ")}`,
    );
  }
  for (const { id, kind, details } of changes) {
    console.log(`  ${kind}: ${id} ${details.join("; ")}`);
  }
}

async function bench(name: string, runs: number): Promise<void> {
  const { fault, isSwapped, flags, truth } = CASES[name]!;
  await using cleanUp = new AsyncDisposableStack();
  const folder = makeFolder(cleanUp);
  const sides = ["nfd", fault ? await worsened(folder, fault) : "nfd"];
  if (isSwapped) sides.reverse();
  const reports: Comparison[] = [];
  const seconds: number[] = [];
  for (let run = 0; run < runs; run++) {
    const out = pathOf(`../../reports/runs/bench-${name}-${Date.now()}`);
    const began = performance.now();
    await execute(Deno.execPath(), ["task", "compare", "--perf", ...sides, ...flags, "--out", out]);
    seconds.push((performance.now() - began) / 1000);
    reports.push(await readReport(out) as Comparison);
    printRun(reports.at(-1)!, seconds.at(-1)!);
  }
  const counts = ["regression", "error", "fix"].map((kind) => {
    const { length } = reports.filter(({ changes }) => changes.some((one) => one.kind === kind));
    return `${kind} in ${length}`;
  });
  console.log(`Of ${runs} runs: ${counts.join(", ")}. Seconds: ${describe(seconds)}.`);
  const paired = reports.flatMap(({ ratios }) => ratios)
    .filter(({ method }) => method !== "unpaired trials");
  const values = paired.map(({ ratio }) => ratio);
  const [least, most] = [Math.min(...values), Math.max(...values)].map((one) => one.toFixed(3));
  console.log(`Ratio: ${median(values).toFixed(3)} (${least} to ${most}).`);
  if (truth === undefined) return;
  const held = paired.filter(({ low = 0, high = Infinity }) => low <= truth && truth <= high);
  console.log(`${held.length} of ${paired.length} intervals hold ${truth.toFixed(3)}.`);
}

const chosen = (Deno.args.length > 0 ? Deno.args : Object.keys(CASES)).map((one) => one.split(":"));
const isValid = ([name = "", runs = "1"]: string[]): boolean =>
  Object.hasOwn(CASES, name) && /^[1-9]\d*$/.test(runs);
if (!findProgram("nfd") || !findProgram("cc") || !chosen.every(isValid)) {
  console.error(`Put nfd and cc on PATH, and name any of: ${Object.keys(CASES).join(", ")}`);
  Deno.exit(2);
}
for (const [name = "", runs] of chosen) {
  console.log(`\n== ${name}`);
  await bench(name, Number(runs ?? CASES[name]!.runs));
}
