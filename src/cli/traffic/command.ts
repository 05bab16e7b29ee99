import type {
  TrafficClientDescription,
  TrafficDescription,
  TrafficServerDescription,
} from "../../runs/mod.ts";
import { collectPacketsEarly, LIMITS } from "../../traffic/mod.ts";
import { type Command, defineCommand, InvalidArgumentError, Option } from "../commander.ts";
import { eventsOption, openPortsOption, parseDuration, targetOption } from "../flags.ts";
import { type ChangeFlag, changeOption } from "./changes.ts";
import { type OutputFlags, showTraffic } from "./show.ts";

type Flags<Description> = Omit<Description, "kind" | "file"> & OutputFlags & {
  change?: ChangeFlag[];
};

/** Parts the flags that describe the run from those that say how to show it. */
function generate(given: TrafficDescription & Flags<unknown>): Promise<void> {
  const { timestampFormat, quiet, verbose, json, events, change = [], ...description } = given;
  const changes = change.filter((one) => one !== "-");
  const readsChanges = change.includes("-");
  return showTraffic({ ...description, changes }, {
    timestampFormat,
    quiet,
    verbose,
    json,
    events,
    readsChanges,
  });
}

function client(
  file: string,
  { interval, ...flags }: Flags<TrafficClientDescription> & { interval?: number },
): Promise<void> {
  return generate({ kind: "traffic-client", file, rate: interval && 1000 / interval, ...flags });
}

function server(file: string, flags: Flags<TrafficServerDescription>): Promise<void> {
  return generate({ kind: "traffic-server", file, ...flags });
}

function numberOption(flags: string, help: string, least: number, most: number): Option {
  const isWhole = flags.endsWith("<n>");
  return new Option(flags, help).argParser((value) => {
    const number = (isWhole ? /^\d+$/ : /^(\d+\.?\d*|\.\d+)$/).test(value) ? Number(value) : NaN;
    if (number >= least && number <= most) return number;
    throw new InvalidArgumentError(
      `Give a ${isWhole ? "whole " : ""}number from ${least} to ${most}.`,
    );
  });
}

function withSharedOptions(command: Command): Command {
  return command
    .argument("<file>", "the feed file, in the form of the original tool or in YAML")
    .addOption(
      numberOption("-c, --count <n>", "stop after this many Interests", 0, Number.MAX_SAFE_INTEGER),
    )
    .option("-t, --timestamp-format <format>", "the format of times in the log, such as %H:%M:%s")
    .addOption(new Option("-q, --quiet", "do not log each Interest and Data").conflicts("verbose"))
    .option("-v, --verbose", "log each packet, with a YAML file too, and each latency")
    .addOption(numberOption("--seed <n>", "repeat the random choices of a run", 0, 2 ** 32 - 1))
    .option("--strict", "refuse a feed file that would run with a warning")
    .option("--json <file>", "also write the closing figures as JSON")
    .addOption(eventsOption())
    .addOption(changeOption())
    .addOption(targetOption())
    .addOption(openPortsOption());
}

function clientCommand(): Command {
  const command = defineCommand("client", "send Interests, and check every reply", [
    "traffic client client.conf -c 100 -i 10",
    "traffic client client.conf -q --window 64 --duration 10s",
    "traffic client examples/traffic/mixed.yaml --target nfd",
  ]);
  const interval = "milliseconds between Interests, fractions too (default: 1000)";
  return withSharedOptions(command)
    .addOption(numberOption("-i, --interval <ms>", interval, 1000 / LIMITS.rate, LIMITS.time))
    .addOption(
      numberOption("--rate <rate>", "Interests a second", 0.001, LIMITS.rate).conflicts("interval"),
    )
    .addOption(
      numberOption("--window <n>", "keep this many Interests pending", 1, LIMITS.pending)
        .conflicts(["interval", "rate"]),
    )
    .option("--duration <time>", "stop sending after this time, such as 10s", parseDuration)
    .option("--server <file>", "also run the server of this file")
    .action(client);
}

function serverCommand(): Command {
  const command = defineCommand("server", "register prefixes, and answer Interests", [
    "traffic server server.conf",
    "traffic server server.conf -c 100 -d 5 --target tcp://127.0.0.1:6363",
  ]);
  return withSharedOptions(command)
    .addOption(numberOption("-d, --delay <ms>", "milliseconds before each answer", 0, LIMITS.time))
    .action(server);
}

export function trafficCommand(): Command {
  return defineCommand(
    "traffic",
    "generate traffic, in place of ndn-traffic-client and ndn-traffic-server",
    ["traffic server server.conf", "traffic client client.conf -c 100 -i 10"],
  ).hook("preAction", collectPacketsEarly).addCommand(clientCommand()).addCommand(serverCommand());
}
