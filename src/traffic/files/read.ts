import { decodeText, InputError, readText } from "../../input/mod.ts";
import { toBytes } from "../../ndn/tlv/mod.ts";
import type { TrafficFileOptions } from "./access.ts";
import { parseClientConf } from "./conf_client.ts";
import { parseServerConf } from "./conf_server.ts";
import type { Environment } from "./discovery.ts";
import type { TrafficFile } from "./values.ts";
import { parseTrafficYaml } from "./yaml_file.ts";

/** No file of the original tools has such a line, and every YAML file of ours has. */
const YAML_SECTION = /^["']?(client|server)["']?\s*:/m;

/**
 * Reads the text of a feed file in either form, which must describe the given side. The path
 * names it in errors, and the certificates that it names are found beside it.
 *
 * @throws {InputError} For a mistake, with its line and cause.
 */
export async function parseTrafficFile(
  source: string,
  path: string,
  side: "client" | "server",
  options: TrafficFileOptions = {},
): Promise<TrafficFile> {
  // Text from an editor can have a byte-order mark and CRLF, as a file can.
  const text = decodeText(toBytes(source), path);
  if (!/\.ya?ml$/i.test(path) && !YAML_SECTION.test(text)) {
    return side === "client"
      ? parseClientConf(text, path)
      : await parseServerConf(text, path, options);
  }
  const file = await parseTrafficYaml(text, path, options);
  if (!file[side]) throw new InputError(`the file has no ${side} section`, path, 1);
  return file;
}

/**
 * Reads a feed file in either form, which must describe the given side. Keys for signing are
 * looked up through the environment, which is by default that of this process.
 *
 * @throws {InputError} If the file cannot be read, and for a mistake, with its line and cause.
 */
export async function readTrafficFile(
  path: string,
  side: "client" | "server",
  environment?: Environment,
): Promise<TrafficFile> {
  return await parseTrafficFile(await readText(path), path, side, { environment });
}
