/** The version of ndnspec. Tests keep it equal to that in `deno.json` and `package.json`. */
export const VERSION = "0.1.0";

/** Why ndnspec cannot run on this Deno. On 2.8, closing a Unix socket does not end its read. */
export function unsupportedDeno(version: string = Deno.version.deno): string | undefined {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major > 2 || major === 2 && minor >= 9) return undefined;
  return `Deno ${version} is too old; install Deno 2.9 or later`;
}
