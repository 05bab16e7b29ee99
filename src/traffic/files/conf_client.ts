import { InputError, readEach } from "../../input/mod.ts";
import { NameComponent } from "../../ndn/packet/mod.ts";
import { toBytes } from "../../ndn/tlv/mod.ts";
import type { ClientPattern, SelectorPattern } from "../model.ts";
import { CLIENT_ALIASES, CLIENT_KEYS, SERVER_KEYS } from "./conf_keys.ts";
import { type ConfPattern, parseBlocks, required, summarize } from "./conf_syntax.ts";
import { clientPatternFault, OLD_FORMAT_WARNING, type TrafficFile } from "./values.ts";

type ClientBlock = ConfPattern<typeof CLIENT_KEYS>;

/** Percentages such as 0.1 have no exact sum in binary. */
const ROUNDING = 1e-9;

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
  const { NameAppendSequenceNumber: first, ExpectedContent: expected } = values;
  const pattern: ClientPattern = {
    summary: summarize(block, CLIENT_KEYS),
    name: required(block, "Name", file),
    weight: required(block, "TrafficPercentage", file),
    randomBytes: values.NameAppendBytes || undefined,
    sequence: first === undefined ? undefined : { first, decimal: false },
    canBePrefix: values.CanBePrefix,
    mustBeFresh: values.MustBeFresh,
    duplicateNoncePercent: values.NonceDuplicationPercentage,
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

/** Reads a configuration file of ndn-traffic-client. */
export function parseClientConf(source: string, file: string): TrafficFile {
  const options = { aliases: CLIENT_ALIASES, otherKeys: Object.keys(SERVER_KEYS) };
  const blocks = parseBlocks(source, file, CLIENT_KEYS, options);
  const warnings: string[] = [];
  let sum = 0;
  const patterns = readEach(blocks, (block) => patternOf(block, file));
  blocks.forEach((block, index) => {
    const pattern = patterns[index]!;
    sum += pattern.weight;
    if (sum > 100 + ROUNDING) {
      const cause = `the percentages add up to ${Number(sum.toPrecision(12))}, which is over 100`;
      throw new InputError(cause, file, block.sources.TrafficPercentage!.line);
    }
    if (pattern.selectors || pattern.scope !== undefined) {
      warnings.push(`${file}:${block.line}: ${OLD_FORMAT_WARNING}`);
    }
  });
  if (sum === 0) {
    const { line } = blocks[0]!.sources.TrafficPercentage!;
    throw new InputError("every percentage is 0, so nothing would be sent", file, line);
  }
  const idleWeight = sum < 100 - ROUNDING ? 100 - sum : 0;
  return { form: "conf", client: { patterns, idleWeight, consumers: 1 }, warnings };
}
