import type { GradingSettings } from "../../runs/mod.ts";
import { collectPacketsEarly } from "../../traffic/mod.ts";
import { type Command, defineCommand } from "../commander.ts";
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

export function perfCommand(): Command {
  return defineCommand("perf", "measure a forwarder's throughput, latency, CPU time and memory", [
    "perf",
    "perf --target nfd:build/bin/nfd --filter perf/unix/100b",
    "perf my-workloads.yaml --target ndnd --out results",
  ])
    .argument("[paths...]", "workload files or folders (default: the shipped workloads)")
    .addOption(targetOption())
    .addOption(filterOption())
    .addOption(excludeOption())
    .addOption(failFastOption())
    .addOption(verboseOption())
    .addOption(logLevelOption())
    .addOption(outOption())
    .addOption(strictOption())
    .addOption(allowSkipsOption())
    .addOption(shardOption())
    .addOption(knownFailuresOption())
    .addOption(openPortsOption())
    .option("--list", "print the ids of the workloads, and run nothing")
    .addOption(eventsOption())
    .hook("preAction", collectPacketsEarly)
    .action((paths: string[], flags: GradingSettings) => grade({ kind: "perf", paths, ...flags }));
}
