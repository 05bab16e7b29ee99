import { InputError, readEach } from "../../input/mod.ts";
import { NameComponent } from "../../ndn/packet/mod.ts";
import { toBytes } from "../../ndn/tlv/mod.ts";
import type { ClientPattern, SelectorPattern } from "../model.ts";
import { CLIENT_ALIASES, CLIENT_KEYS, SERVER_KEYS } from "./conf_keys.ts";
import { type ConfPattern, parseBlocks, required, summarize, Warnings } from "./conf_syntax.ts";
import { clientPatternFault, OLD_FORMAT_WARNING, type TrafficFile } from "./values.ts";

type ClientBlock = ConfPattern<typeof CLIENT_KEYS>;

/** Percentages such as 0.1 have no exact sum in binary. */
const ROUNDING = 1e-9;
/** For a pattern that has neither a name nor a share. It stays, so that the others keep their numbers. */
const UNUSED_NAME = "/ndnspec/unused";

/** `ExcludeAfter` with `ExcludeBefore` is the range between them, and likewise their random forms. */
function excludeOf({ values, sources }: ClientBlock, file: string): SelectorPattern["exclude"] {
  const [after, before] = [values.ExcludeAfter, values.ExcludeBefore]
    .map((bound) => bound === undefined ? undefined : NameComponent.generic(bound));
  if (after && before && after.compare(before) >= 0) {
    const cause = "with ExcludeBefore, ExcludeAfter must be the lesser of the two";
    throw new InputError(cause, file, sources.ExcludeAfter!.line);
  }
  const ranges = [
    { from: after?.toString(), to: before?.toString() },
    { from: values.ExcludeAfterBytes || undefined, to: values.ExcludeBeforeBytes || undefined },
    { from: values.ExcludeRange?.from, to: values.ExcludeRange?.to },
  ].filter(({ from, to }) => from !== undefined || to !== undefined);
  return ranges.length > 0 ? ranges : undefined;
}

function selectorsOf(block: ClientBlock, file: string): SelectorPattern | undefined {
  const selectors = {
    minSuffixComponents: block.values.MinSuffixComponents,
    maxSuffixComponents: block.values.MaxSuffixComponents,
    childSelector: block.values.ChildSelector,
    exclude: excludeOf(block, file),
  };
  return Object.values(selectors).some((value) => value !== undefined) ? selectors : undefined;
}

function patternOf(block: ClientBlock, file: string): ClientPattern {
  const { values } = block;
  const weight = values.TrafficPercentage ?? 0;
  if (weight === 0 && values.Name === undefined) {
    return { summary: summarize(block, CLIENT_KEYS), name: UNUSED_NAME, weight };
  }
  const { NameAppendSequenceNumber: first, ExpectedContent: expected } = values;
  const pattern: ClientPattern = {
    summary: summarize(block, CLIENT_KEYS),
    name: required(block, "Name", file),
    weight,
    randomBytes: values.NameAppendBytes || undefined,
    sequence: first === undefined ? undefined : { first, decimal: false },
    canBePrefix: values.CanBePrefix,
    mustBeFresh: values.MustBeFresh,
    duplicateNoncePercent: values.NonceDuplicationPercentage &&
      Math.min(100, values.NonceDuplicationPercentage),
    lifetime: values.InterestLifetime,
    nextHopFaceId: values.NextHopFaceId || undefined,
    scope: values.Scope,
    selectors: selectorsOf(block, file),
    expectedContent: expected === undefined ? undefined : toBytes(expected),
  };
  const fault = clientPatternFault(pattern);
  if (fault) throw new InputError(fault, file, block.sources.Name!.line);
  return pattern;
}

/** The original gives each pattern its percentage in turn, for as long as some of the 100 is left. */
function shareOut(blocks: ClientBlock[], patterns: ClientPattern[], warnings: Warnings): number {
  let left = 100;
  for (const [index, { line, sources }] of blocks.entries()) {
    const pattern = patterns[index]!;
    if (!sources.TrafficPercentage) {
      const cause = "this pattern is never sent: it has no TrafficPercentage";
      warnings.add(line, `${cause} (a comment or an empty line ends a pattern)`);
    } else if (pattern.weight > left + ROUNDING) {
      pattern.weight = left;
      const share = left > 0 ? `gets only ${Number(left.toPrecision(10))}%` : "is never sent";
      const cause = `the percentages add up to more than 100, so this pattern ${share}`;
      warnings.add(sources.TrafficPercentage.line, cause);
    }
    left = left - pattern.weight > ROUNDING ? left - pattern.weight : 0;
  }
  return left;
}

/** Reads a feed file of ndn-traffic-client. */
export function parseClientConf(source: string, file: string): TrafficFile {
  const warnings = new Warnings(file);
  const options = { aliases: CLIENT_ALIASES, otherKeys: Object.keys(SERVER_KEYS), warnings };
  const blocks = parseBlocks(source, file, CLIENT_KEYS, options);
  const patterns = readEach(blocks, (block) => patternOf(block, file));
  if (patterns.every(({ weight }) => weight === 0)) {
    const given = blocks.find(({ sources }) => sources.TrafficPercentage)?.sources;
    if (given) {
      const { line } = given.TrafficPercentage!;
      throw new InputError("every percentage is 0, so nothing would be sent", file, line);
    }
    const cause =
      "this pattern has no TrafficPercentage, nor has any other; is it a server's file?";
    throw new InputError(cause, file, blocks[0]!.line);
  }
  const idleWeight = shareOut(blocks, patterns, warnings);
  for (const [index, { selectors, scope }] of patterns.entries()) {
    if (selectors || scope !== undefined) warnings.add(blocks[index]!.line, OLD_FORMAT_WARNING);
  }
  return { form: "conf", client: { patterns, idleWeight, consumers: 1 }, warnings: warnings.lines };
}
