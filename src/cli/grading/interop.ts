import type { GradingSettings } from "../../runs/mod.ts";
import { type Command, defineCommand, Option } from "../commander.ts";
import {
  allowSkipsOption,
  eventsOption,
  excludeOption,
  filterOption,
  knownFailuresOption,
  logLevelOption,
  openPortsOption,
  outOption,
  repeatable,
  shardOption,
  strictOption,
  targetOption,
  verboseOption,
} from "../flags.ts";
import { grade } from "./grade.ts";

export function interopCommand(): Command {
  const driver = new Option(
    "--driver <name...>",
    "ndnts, python-ndn, ndnd, ndn-cxx, or the path of a driver.yaml (default: all four)",
  ).argParser(repeatable);
  return defineCommand("interop", "check NDN libraries against the vectors and each other", [
    "interop",
    "interop --driver ndnts python-ndn --target nfd --out results",
    "interop --driver ndnd --filter 'interop/vectors/ndnd/lp/*' --strict",
    "interop --driver my-library/driver.yaml",
  ])
    .addOption(driver)
    .addOption(targetOption())
    .addOption(filterOption())
    .addOption(excludeOption())
    .addOption(verboseOption())
    .addOption(logLevelOption())
    .addOption(outOption())
    .addOption(strictOption())
    .addOption(allowSkipsOption())
    .option("--list", "print the ids, and run nothing")
    .addOption(shardOption())
    .addOption(knownFailuresOption())
    .addOption(openPortsOption())
    .addOption(eventsOption())
    .action(({ driver: drivers, ...flags }: GradingSettings & { driver?: string[] }) =>
      grade({ kind: "interop", drivers, ...flags })
    );
}
