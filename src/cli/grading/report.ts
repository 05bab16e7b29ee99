import type { ReportSettings } from "../../runs/mod.ts";
import { type Command, defineCommand } from "../commander.ts";
import {
  allowSkipsOption,
  eventsOption,
  outOption,
  strictOption,
  verboseOption,
} from "../flags.ts";
import { grade } from "./grade.ts";

export function reportCommand(): Command {
  return defineCommand("report", "render a saved report again, or merge the parts of a run", [
    "report baseline/report.json --out rendered",
    "report part1/report.json part2/report.json --out merged",
  ])
    .argument("<file...>", "a report.json or its folder; or every part that --shard made")
    .addOption(outOption())
    .addOption(verboseOption())
    .addOption(strictOption())
    .addOption(allowSkipsOption())
    .addOption(eventsOption())
    .action((paths: string[], flags: ReportSettings) => grade({ kind: "report", paths, ...flags }));
}
