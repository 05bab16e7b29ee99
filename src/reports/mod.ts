/** Results, and the reports made of them: rendering, storing, merging, known failures. @module */
export {
  alignResults,
  type AnyReport,
  type Change,
  CHANGE_KINDS,
  type ChangeKind,
  type Comparison,
  runLetter,
} from "./comparison.ts";
export { undecidedWorkloads } from "./comparison_outline.ts";
export { renderHtml } from "./html/page.ts";
export { BASE_STYLE, PALETTE } from "./html/theme.ts";
export { causeItems } from "./causes_outline.ts";
export { type Block, section } from "./outline.ts";
export { crashOf } from "./crashes.ts";
export {
  applyKnownFailures,
  type KnownFailure,
  knownFailuresSchema,
  loadKnownFailures,
} from "./known_failures.ts";
export { formatMetric, formatNumber, metricName, trialRates, wordsOf } from "./metrics.ts";
export {
  type Cost,
  COST_NAMES,
  COSTS,
  describeAnswer,
  describeRatio,
  isUndecided,
  type Pairing,
  type PairingMethod,
  type Quotient,
  type Ratio,
  type RatioAnswer,
} from "./ratio.ts";
export { readReport, reportPath } from "./read.ts";
export type {
  DiscardedRun,
  Level,
  Machine,
  Provenance,
  Report,
  Result,
  Shard,
  TargetInfo,
  TracedPacket,
  Verdict,
} from "./result.ts";
export { reportSchema } from "./schema.ts";
export { mergeShards, type Part, splitIntoShard } from "./shards.ts";
export { isSuccess, shortfallOf } from "./shortfall.ts";
export {
  describeTarget,
  differsFromNfd,
  failsRun,
  isJudged,
  isOwnStack,
  isPreflight,
  isProblem,
  PREFLIGHT_AREA,
} from "./summary.ts";
export { missedThreshold, quoteSymptoms, reservedWordOf, symptomsOf } from "./symptoms.ts";
export {
  COLUMNS,
  renderBlocks,
  renderTerminal,
  type TerminalOptions,
  wrapText,
} from "./terminal.ts";
export { counted, shellQuote, visible, visibleLine } from "./text.ts";
export { checkFileWritable, checkWritable, writeAtomically, writeReport } from "./write.ts";
