/** Comparing runs: what got worse, what got better and what merely changed. @module */
export { checkComparable, type CompareOptions, compareReports } from "./compare.ts";
export { compareAgain, compareConfirmed, type ConfirmOptions, type Rerun } from "./confirm.ts";
export { DEFAULT_THRESHOLD } from "./answer.ts";
export { INTERVALS_PER_PAIR, judgeCost, judgeLoss, judgeSpeed } from "./paired.ts";
export { median } from "./confidence_sequence.ts";
