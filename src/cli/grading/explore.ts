import type { ExploreDescription } from "../../runs/mod.ts";
import { type Command, defineCommand, InvalidArgumentError } from "../commander.ts";
import {
  eventsOption,
  filled,
  knownFailuresOption,
  openPortsOption,
  outOption,
  parseDuration,
  strictOption,
  verboseOption,
} from "../flags.ts";
import { grade } from "./grade.ts";

function parseSeed(value: string): number {
  if (/^\d+$/.test(value) && +value < 2 ** 32) return Number(value);
  throw new InvalidArgumentError(`Give a whole number from 0 to ${2 ** 32 - 1}.`);
}

export function exploreCommand(): Command {
  return defineCommand("explore", "play generated scripts, and write each find as a case", [
    "explore --target nfd",
    "explore --target nfd --against nfd:build/bin/nfd --duration 2min",
  ])
    .option("--target <target>", "embedded, nfd[:PATH], ndnd[:PATH] or a .yaml target file", filled)
    .option("--against <target>", "find where this one behaves unlike --target", filled)
    .option("--seed <n>", "the seed of the scripts (default: a random one)", parseSeed)
    .option("--duration <time>", "begin no script after this time (default: 60s)", parseDuration)
    .addOption(outOption())
    .addOption(verboseOption())
    .addOption(strictOption())
    .addOption(knownFailuresOption())
    .addOption(openPortsOption())
    .addOption(eventsOption())
    .action((flags: Omit<ExploreDescription, "kind">) => grade({ kind: "explore", ...flags }));
}
