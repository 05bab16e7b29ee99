import type { Command } from "./commander.ts";

/** Every command, in the order of the help. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ["conformance", async () => (await import("./conformance.ts")).conformanceCommand()],
  ["perf", async () => (await import("./perf.ts")).perfCommand()],
  ["compare", async () => (await import("./compare.ts")).compareCommand()],
  ["interop", async () => (await import("./interop.ts")).interopCommand()],
  ["traffic", async () => (await import("./traffic.ts")).trafficCommand()],
  ["decode", async () => (await import("./decode.ts")).decodeCommand()],
  ["bundle", async () => (await import("./bundle.ts")).bundleCommand()],
  ["report", async () => (await import("./report.ts")).reportCommand()],
]);

/** The command of this name alone, which saves time and memory. For any other word, all of them. */
export function loadCommands(word: string = ""): Promise<Command[]> {
  const named = COMMANDS.get(word);
  return Promise.all((named ? [named] : [...COMMANDS.values()]).map((load) => load()));
}
