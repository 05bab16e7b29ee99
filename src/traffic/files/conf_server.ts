import { InputError, readEachInTurn } from "../../input/mod.ts";
import { toBytes } from "../../ndn/tlv/mod.ts";
import type { ServerPattern } from "../model.ts";
import type { TrafficFileOptions } from "./access.ts";
import { CLIENT_ALIASES, CLIENT_KEYS, SERVER_KEYS } from "./conf_keys.ts";
import { type ConfPattern, parseBlocks, required, summarize, Warnings } from "./conf_syntax.ts";
import { resolveSigning, withoutSecret } from "./keychain.ts";
import { serverPatternFault, shadowWarning, type TrafficFile } from "./values.ts";

async function patternOf(
  block: ConfPattern<typeof SERVER_KEYS>,
  file: string,
  options: TrafficFileOptions,
): Promise<ServerPattern> {
  const { values, sources } = block;
  const name = required(block, "Name", file);
  const shown = { ...values, SigningInfo: withoutSecret(values.SigningInfo ?? "") };
  const pattern: ServerPattern = {
    summary: summarize({ ...block, values: shown }, SERVER_KEYS),
    name,
    delay: values.ContentDelay,
    freshnessPeriod: values.FreshnessPeriod,
    contentType: values.ContentType,
    contentBytes: values.ContentBytes,
    content: values.Content === undefined ? undefined : toBytes(values.Content),
    signing: await resolveSigning(values.SigningInfo, options),
  };
  const fault = serverPatternFault(pattern);
  if (!fault) return pattern;
  throw new InputError(fault, file, (sources.Content ?? sources.ContentBytes ?? block).line);
}

/** Reads a feed file of ndn-traffic-server. */
export async function parseServerConf(
  source: string,
  file: string,
  options: TrafficFileOptions,
): Promise<TrafficFile> {
  const otherKeys = [...Object.keys(CLIENT_KEYS), ...Object.keys(CLIENT_ALIASES)];
  const warnings = new Warnings(file);
  const blocks = parseBlocks(source, file, SERVER_KEYS, { otherKeys, warnings });
  const patterns = await readEachInTurn(blocks, (block) => patternOf(block, file, options));
  const missingKeys: InputError[] = [];
  for (const [index, block] of blocks.entries()) {
    const pattern = patterns[index]!;
    const shadow = shadowWarning(patterns, index);
    if (shadow) warnings.add(block.line, shadow);
    if (pattern.content && pattern.contentBytes) {
      warnings.add(block.sources.ContentBytes!.line, "Content overrides ContentBytes");
    }
    if (pattern.signing?.kind !== "unavailable") continue;
    const { line } = block.sources.SigningInfo ?? block;
    const missingKey = new InputError(pattern.signing.reason, file, line);
    if (options.confinedTo !== undefined) throw missingKey;
    warnings.add(line, `${pattern.signing.reason}; an Interest for it ends the run`);
    // The run that it ends names the line too.
    pattern.signing.reason = missingKey.message;
    missingKeys.push(missingKey);
  }
  // The original's own sample names keys that nobody has, and runs until one is needed.
  if (missingKeys.length === patterns.length) throw missingKeys[0]!;
  return { form: "conf", server: { patterns, producers: 1 }, warnings: warnings.lines };
}
