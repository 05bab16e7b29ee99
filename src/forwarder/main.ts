/**
 * The forwarder as a process. Its one argument is JSON: `{ listen, config, log: { level } }`, with certificates in
 * base64. It prints `{ endpoints }` on one line when ready, and ends when standard input closes.
 *
 * @module
 */
import { type ForwarderOptions, startForwarder } from "./start.ts";

/** The URL of the module to run for a forwarder in a process of its own. */
export const MAIN_MODULE: string = import.meta.url;

function parseOptions(json = "null"): ForwarderOptions {
  const options = JSON.parse(
    json,
    (key, value) => key === "certificate" ? Uint8Array.fromBase64(value) : value,
  );
  if (Array.isArray(options?.listen)) return options;
  throw new TypeError('Expected one argument: {"listen": [URI, ...], "config": {...}}');
}

if (import.meta.main) {
  try {
    const options = parseOptions(Deno.args[0]);
    const log = options.log && { ...options.log, write: console.error };
    await using forwarder = await startForwarder({ ...options, log, onFault: console.error });
    console.log(JSON.stringify({ endpoints: forwarder.endpoints }));
    await Deno.stdin.readable.pipeTo(new WritableStream());
  } catch (error) {
    console.error(`Cannot run the forwarder: ${error instanceof Error ? error.message : error}`);
    Deno.exitCode = 2;
  }
}
