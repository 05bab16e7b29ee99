// A forest plot. It is laid out by CSS, so that its labels are text and links, and wrap on a phone.
import { comparedCases } from "../changes.ts";
import { type Comparison, runLetter } from "../comparison.ts";
import { type Content, element, type Markup } from "../markup.ts";
import type { Cell } from "../outline.ts";
import { describeRatio, type Ratio } from "../ratio.ts";
import { judgeRatio } from "../ratio_outline.ts";
import { caseLink } from "./links.ts";

/** The axis runs from 1/N to N, for the first of these that holds every ratio and interval. */
const REACHES = [1.25, 1.5, 2, 4];
const LONGEST_REACH = 10;
const LEGEND = "Each line is a 95% interval. A grey ratio does not count as a change.";

/** The distance along the logarithmic axis, in percent. What lies beyond it is drawn at its end. */
function placeOf(ratio: number, reach: number): number {
  const share = Math.log(Math.max(ratio, 0)) / Math.log(reach);
  return Math.round(500 + 500 * Math.max(-1, Math.min(1, share))) / 10;
}

function renderRatio(one: Ratio, name: Content, judged: Cell | undefined, reach: number): Markup {
  const [low, point, high] = [one.low, one.ratio, one.high]
    .map((value) => placeOf(value ?? one.ratio, reach));
  return element(
    "div",
    { class: "ratio", style: judged?.tone && `--tone: var(--${judged.tone})` },
    element("span", {}, name),
    element(
      "span",
      { class: "track", "aria-hidden": "true" },
      element("span", { class: "interval", style: `left: ${low}%; right: ${100 - high!}%` }),
      element("span", { class: "point", style: `left: ${point}%` }),
    ),
    element("span", {}, judged && element("b", {}, judged.text, " "), describeRatio(one)),
  );
}

/** Each workload's throughput over the baseline's, the slowest first. */
export function renderRatios(comparison: Comparison): Content {
  const cases = new Map(comparedCases(comparison).map((one) => [one.id, one]));
  const ratios = comparison.ratios.filter(({ id }) => cases.has(id))
    .sort((one, other) => one.run - other.run || one.ratio - other.ratio);
  if (ratios.length === 0) return undefined;
  const values = ratios.flatMap(({ ratio, low = ratio, high = ratio }) => [low, high]);
  const reach = REACHES.find((most) => values.every((one) => one >= 1 / most && one <= most)) ??
    LONGEST_REACH;
  const ticks = [`${Number((1 / reach).toFixed(2))}x, slower`, "1x", `faster, ${reach}x`];
  const axis = element("span", { class: "axis" }, ticks.map((tick) => element("small", {}, tick)));
  const rows = ratios.map((one) => {
    const letter = comparison.runs.length > 2 && `${runLetter(one.run)}: `;
    const judged = judgeRatio(cases.get(one.id)!, one);
    return renderRatio(one, [letter, caseLink(one.id)], judged, reach);
  });
  return element(
    "figure",
    {},
    element("figcaption", {}, "Throughput against the baseline"),
    element("small", {}, LEGEND),
    element("div", { class: "ratio" }, axis),
    rows,
  );
}
