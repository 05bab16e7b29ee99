// What a feed file may read beside itself.
import { isAbsolute, relative, sep } from "node:path";
import { InputError, readText } from "../../input/mod.ts";
import type { Environment } from "./discovery.ts";

/** Where the keys and certificates that a feed file names may come from. */
export interface TrafficFileOptions {
  /** Leads to ndn-cxx's key store. By default, the environment of this process. */
  environment?: Environment;
  /**
   * For text that is not trusted: a certificate must lie below this folder once symbolic links are
   * resolved, and the key store is not read. A server pattern of the original form that has no
   * `SigningInfo` then signs with DigestSha256.
   */
  confinedTo?: string;
}

async function realPathBelow(folder: string, path: string): Promise<string | undefined> {
  try {
    const [root, real] = await Promise.all([Deno.realPath(folder), Deno.realPath(path)]);
    const way = relative(root, real);
    const isBelow = way.split(sep)[0] !== ".." && !isAbsolute(way);
    return isBelow && (await Deno.stat(real)).isFile ? real : undefined;
  } catch {
    return undefined;
  }
}

/** Reads a file that a feed file names. Throws an `InputError`. */
export async function readNamedFile(
  path: string,
  { confinedTo }: TrafficFileOptions,
): Promise<string> {
  if (confinedTo === undefined) return await readText(path);
  const real = await realPathBelow(confinedTo, path);
  // One message for every cause, so that it does not tell which files exist elsewhere.
  if (real === undefined) throw new InputError(`this is not a file below ${confinedTo}`, path);
  return await readText(real);
}
