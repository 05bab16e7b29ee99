import { join, resolve } from "node:path";
import { LOG_LEVELS } from "../forwarder/mod.ts";
import { didYouMean, InputError, messageOf } from "../input/mod.ts";
import { parseFaceUri } from "../ndn/face/mod.ts";
import { unsupportedDeno } from "../version.ts";
import { attach } from "./attached.ts";
import { embeddedLauncher } from "./embedded.ts";
import { fileLauncher, installFileTarget } from "./file_launcher.ts";
import { ndndLauncher } from "./ndnd.ts";
import { inspectNetwork, limitToNetwork, type Network } from "./network.ts";
import { nfdLauncher } from "./nfd.ts";
import { type ForwarderLauncher, PrivateTarget } from "./private_target.ts";
import { findProgram, isExecutable } from "./programs.ts";
import type { Target, TargetOptions, TransportKind } from "./target.ts";
import { TargetError } from "./target_error.ts";
import { readTargetFile, type TargetFile } from "./target_file.ts";

type Choice =
  | { kind: "embedded" }
  | { kind: "nfd" | "ndnd"; program: string }
  | { kind: "file" }
  | { kind: "attach"; transport: TransportKind };

const FORMS = "embedded, nfd, nfd:PATH, ndnd, ndnd:PATH, unix:///PATH, tcp://HOST:PORT, " +
  "udp://HOST:PORT, ws://HOST:PORT or a .yaml file";

/** Finds a forwarder on PATH, or at a path that names it, its prefix or its source tree. */
function locate(name: string, path: string | undefined): string {
  if (path === undefined) {
    const program = findProgram(name);
    if (program) return program;
    throw new TargetError(`${name} is not on PATH; give its place with --target ${name}:PATH`);
  }
  if (path === "") throw new InputError(`the target "${name}:" needs a path after the colon`);
  // A shell leaves the tilde of `nfd:~/build` alone.
  const start = resolve(path.replace(/^~(?=\/|$)/, () => Deno.env.get("HOME") ?? "~"));
  const program = ["", name, `bin/${name}`, `build/bin/${name}`]
    .map((rest) => join(start, rest))
    .find(isExecutable);
  if (program) return program;
  throw new TargetError(`${start} is neither a program nor a folder that holds ${name}`);
}

function transportOf(uri: string): TransportKind {
  try {
    return parseFaceUri(uri).kind;
  } catch (error) {
    throw new InputError(messageOf(error));
  }
}

export function isTargetFile(spec: string): boolean {
  return /\.ya?ml$/i.test(spec);
}

function parseSpec(spec: string): Choice {
  if (spec === "embedded") return { kind: "embedded" };
  const [, name, path] = /^(nfd|ndnd)(?::(.*))?$/s.exec(spec) ?? [];
  if (name === "nfd" || name === "ndnd") return { kind: name, program: locate(name, path) };
  if (/^(unix:|\w+:\/\/)/i.test(spec)) return { kind: "attach", transport: transportOf(spec) };
  if (isTargetFile(spec)) return { kind: "file" };
  const hint = didYouMean(spec, ["embedded", "nfd", "ndnd"]) || `; expected ${FORMS}`;
  throw new InputError(`unknown target ${JSON.stringify(spec)}${hint}`);
}

/** The target when none is named: the `nfd` on PATH, else the embedded forwarder. */
function defaultTargetSpec(): string {
  return findProgram("nfd") ? "nfd" : "embedded";
}

/** Whether the target is out of reach from a namespace with only loopback. Starts nothing. */
export async function needsHostNetwork(spec: string = defaultTargetSpec()): Promise<boolean> {
  const choice = parseSpec(spec);
  if (choice.kind === "file") return (await readTargetFile(spec)).isolate === false;
  return choice.kind === "attach" && choice.transport !== "unix";
}

/** Fetches what a target needs, which cannot be done from a namespace with only loopback. */
export async function installTarget(spec: string = defaultTargetSpec()): Promise<void> {
  if (parseSpec(spec).kind === "file") await installFileTarget(await readTargetFile(spec), spec);
}

/**
 * Turns a `--target` value into a target. A running forwarder is probed; nothing is started.
 *
 * @throws {InputError} For a bad value or file.
 * @throws {TargetError} For a forwarder that cannot be found or reached.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { Consumer, Face, resolveTarget } from "@ndnspec/ndnspec";
 *
 * const forwarder = await (await resolveTarget("embedded")).start();
 * try {
 *   await using face = await Face.connect(forwarder.endpoints.unix!);
 *   assert.equal((await new Consumer(face).express("/no/route")).kind, "nack");
 * } finally {
 *   await forwarder.stop();
 * }
 * ```
 */
export async function resolveTarget(
  spec: string = defaultTargetSpec(),
  options: TargetOptions = {},
): Promise<Target> {
  const problem = unsupportedDeno();
  if (problem) throw new TargetError(problem);
  const choice = parseSpec(spec);
  if (choice.kind === "file") return resolveFileTarget(await readTargetFile(spec), spec, options);
  if (choice.kind === "attach") {
    if (options.logLevel === undefined) return attach(spec, choice.transport, options);
    throw new InputError("--log-level is for a forwarder that ndnspec starts");
  }
  const logLevel = logLevelOf(options);
  if (choice.kind === "embedded") {
    return new PrivateTarget(spec, embeddedLauncher(logLevel), options);
  }
  const launcherOf = choice.kind === "nfd" ? nfdLauncher : ndndLauncher;
  return onNetwork(spec, options, (network) => launcherOf(choice.program, network, logLevel));
}

/** Like `resolveTarget`, for the contents of a target file that is, or is to be, at this path. */
export function resolveFileTarget(
  file: TargetFile,
  path: string,
  options: TargetOptions,
): Promise<Target> {
  return onNetwork(path, options, (network) => fileLauncher(file, path, network, options.logLevel));
}

async function onNetwork(
  spec: string,
  options: TargetOptions,
  launcherOn: (network: Network) => Promise<ForwarderLauncher>,
): Promise<Target> {
  const network = await inspectNetwork(options);
  const launcher = await launcherOn(network);
  const interfaceTools = await limitToNetwork(launcher.capabilities, network);
  return new PrivateTarget(spec, { ...launcher, interfaceTools }, options);
}

/** NFD, ndnd and the embedded forwarder have the same levels. */
function logLevelOf({ logLevel }: TargetOptions): string | undefined {
  const level = logLevel?.toLowerCase();
  if (level === undefined || LOG_LEVELS.some((one) => one === level)) return level;
  const hint = didYouMean(level, LOG_LEVELS) || `; there are ${LOG_LEVELS.join(", ")}`;
  throw new InputError(`unknown log level ${JSON.stringify(logLevel)}${hint}`);
}
