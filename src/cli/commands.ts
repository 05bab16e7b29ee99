import type { Command } from "./commander.ts";

/** Every command, in the order of the help. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ["conformance", async () => (await import("./grading/conformance.ts")).conformanceCommand()],
  ["target", async () => (await import("./target/command.ts")).targetCommand()],
  ["perf", async () => (await import("./grading/perf.ts")).perfCommand()],
  ["compare", async () => (await import("./grading/compare.ts")).compareCommand()],
  ["explore", async () => (await import("./grading/explore.ts")).exploreCommand()],
  ["interop", async () => (await import("./grading/interop.ts")).interopCommand()],
  ["traffic", async () => (await import("./traffic/command.ts")).trafficCommand()],
  ["console", async () => (await import("./console/command.ts")).consoleCommand()],
  ["decode", async () => (await import("./decode/command.ts")).decodeCommand()],
  ["bundle", async () => (await import("./bundle/command.ts")).bundleCommand()],
  ["report", async () => (await import("./grading/report.ts")).reportCommand()],
]);

/** The programs of ndn-traffic-generator. Its client was `ndn-traffic` until 2019. */
const ALIASES = new Map([
  ["ndn-traffic-client", ["traffic", "client"]],
  ["ndn-traffic", ["traffic", "client"]],
  ["ndn-traffic-server", ["traffic", "server"]],
]);

/** The launcher passes such a name on, so that a search of command lines finds what was typed. */
export function withoutAlias(words: string[]): string[] {
  const command = ALIASES.get(words[0] ?? "");
  return command ? [...command, ...words.slice(1)] : words;
}

/** The command of this name alone, which saves time and memory. For any other word, all of them. */
export function loadCommands(word: string = ""): Promise<Command[]> {
  const named = COMMANDS.get(word);
  return Promise.all((named ? [named] : [...COMMANDS.values()]).map((load) => load()));
}
