import type { GradingSettings } from "../../runs/mod.ts";
import { type Command, defineCommand, InvalidArgumentError } from "../commander.ts";
import {
  allowSkipsOption,
  eventsOption,
  excludeOption,
  failFastOption,
  filterOption,
  knownFailuresOption,
  logLevelOption,
  openPortsOption,
  outOption,
  shardOption,
  strictOption,
  targetOption,
  verboseOption,
} from "../flags.ts";
import { grade } from "./grade.ts";

function parseJobs(value: string): number {
  if (/^\d+$/.test(value) && +value >= 1 && +value <= 64) return Number(value);
  throw new InvalidArgumentError("Give a number from 1 to 64.");
}

export function conformanceCommand(): Command {
  return defineCommand(
    "conformance",
    "check the vectors, and grade a forwarder by the live cases",
    [
      "conformance",
      "conformance --target nfd:build/bin/nfd --out results",
      "conformance --target unix:///run/nfd/nfd.sock --filter 'cs/*'",
      "conformance my-cases.yaml",
    ],
  )
    .argument("[paths...]", "vector and scenario files, or folders (default: all that ship)")
    .addOption(targetOption())
    .option("--beside <target>", "mix this target into the cases with several forwarders")
    .addOption(filterOption())
    .addOption(excludeOption())
    .addOption(failFastOption())
    .addOption(verboseOption())
    .addOption(logLevelOption())
    .addOption(outOption())
    .addOption(strictOption())
    .addOption(allowSkipsOption())
    .option("--list", "print the ids, and run nothing")
    .option("--jobs <n>", "how many cases run side by side (default: 18)", parseJobs)
    .option("--keep-packets", "keep the packets of the cases that pass, too")
    .option("--skip-preflight", "do not first check what ndnspec itself relies on")
    .addOption(shardOption())
    .addOption(knownFailuresOption())
    .addOption(openPortsOption())
    .addOption(eventsOption())
    .action((paths: string[], flags: GradingSettings) =>
      grade({ kind: "conformance", paths, ...flags })
    );
}
