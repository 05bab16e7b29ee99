import type { SelectionSettings } from "../../runs/mod.ts";
import { collectPacketsEarly } from "../../traffic/mod.ts";
import { type Command, defineCommand, InvalidArgumentError } from "../commander.ts";
import {
  allowSkipsOption,
  eventsOption,
  excludeOption,
  filterOption,
  knownFailuresOption,
  openPortsOption,
  outOption,
  parseDuration,
  repeatable,
  verboseOption,
} from "../flags.ts";
import { grade } from "./grade.ts";

function parseThreshold(value: string): number {
  const percent = Number(/^(\d*\.?\d+)%?$/.exec(value)?.[1]);
  if (percent > 0 && percent <= 100) return percent;
  throw new InvalidArgumentError("Give a percentage above 0 and up to 100, such as 2.5.");
}

export function compareCommand(): Command {
  return defineCommand("compare", "show what differs between forwarders or saved reports", [
    "compare nfd:old/bin/nfd nfd:new/bin/nfd",
    "compare baseline/report.json nfd --out results",
    "compare --perf nfd ndnd --filter perf/unix/100b",
  ])
    .argument("<baseline>", "a target, or a report.json or its folder")
    .argument("<other...>", "each is compared with the baseline")
    .option("--perf", "compare the targets' speed, latency and memory")
    .option(
      "--threshold <percent>",
      "the change of speed that matters (default: 5)",
      parseThreshold,
    )
    .option(
      "--budget <time>",
      "the most time for a workload's paired rounds (default: 30s, or 90s among several)",
      parseDuration,
    )
    .option("--suite <path>", "files or folders to run instead of those that ship", repeatable)
    .addOption(filterOption())
    .addOption(excludeOption())
    .addOption(verboseOption())
    .addOption(outOption())
    .addOption(allowSkipsOption())
    .addOption(knownFailuresOption())
    .addOption(openPortsOption())
    .addOption(eventsOption())
    .hook("preAction", collectPacketsEarly)
    .action((baseline: string, others: string[], flags: SelectionSettings) =>
      grade({ kind: "compare", sources: [baseline, ...others], ...flags })
    );
}
