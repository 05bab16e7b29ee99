// The settings that ndn-cxx programs take from the environment and from client.conf.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError, readText } from "../../input/mod.ts";
import { parseFaceUri, TransportError } from "../../ndn/face/mod.ts";

/** Reads a variable of the environment. */
export type Environment = (variable: string) => string | undefined;

/** The environment of this process. */
export const processEnvironment: Environment = (variable) => Deno.env.get(variable);

const SYSTEM_FILES = ["/usr/local/etc/ndn/client.conf", "/etc/ndn/client.conf"];
const RUN_FOLDER = Deno.build.os === "linux" ? "/run" : "/var/run";
/** NFD's socket today, and up to release 22.12. */
const DEFAULT_SOCKETS = [`${RUN_FOLDER}/nfd/nfd.sock`, `${RUN_FOLDER}/nfd.sock`];

/** A value, and where it was found. */
interface Setting {
  value: string;
  file?: string;
  line?: number;
}

/** The variable `NDN_CLIENT_<KEY>`, or else the key in the first client.conf that exists. */
export async function readClientSetting(
  key: "transport" | "pib" | "tpm",
  environment: Environment,
): Promise<Setting> {
  const variable = `NDN_CLIENT_${key.toUpperCase()}`;
  const value = environment(variable);
  if (value !== undefined) return { value, file: variable };
  const home = environment("HOME");
  const file = [...home ? [join(home, ".ndn", "client.conf")] : [], ...SYSTEM_FILES]
    .find((path) => existsSync(path));
  const lines = file === undefined ? [] : (await readText(file)).split("\n");
  for (const [index, line] of lines.entries()) {
    if (line.trimStart().startsWith("[")) break;
    const [, name, found] = /^\s*(\w+)\s*=(.*)$/.exec(line) ?? [];
    if (name === key) return { value: found!.trim(), file, line: index + 1 };
  }
  return { value: "" };
}

/** The first of NFD's sockets that is there, and else the first. */
export function defaultSocket(paths: string[] = DEFAULT_SOCKETS): string {
  return `unix://${paths.find((path) => existsSync(path)) ?? paths[0]}`;
}

/** The URI of the local forwarder, found as ndn-cxx finds it. Nothing is connected to. */
export async function discoverForwarder(
  environment: Environment = processEnvironment,
): Promise<string> {
  const { value, file, line } = await readClientSetting("transport", environment);
  if (value === "" || value === "unix://") return defaultSocket();
  const uri = value.replace(/^(tcp[46]?:\/\/)(?=$|:)/, "$1localhost");
  try {
    parseFaceUri(uri);
    return uri;
  } catch (error) {
    throw error instanceof TransportError ? new InputError(error.message, file, line) : error;
  }
}
