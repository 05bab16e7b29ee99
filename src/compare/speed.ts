// How a workload's speed, latency and memory differ from the baseline's.
import {
  COST_NAMES,
  COSTS,
  describeAnswer,
  describeRatio,
  type Ratio,
  type Report,
  type Result,
} from "../reports/mod.ts";
import { DEFAULT_THRESHOLD, type JudgedQuotient } from "./answer.ts";
import type { CompareOptions } from "./compare.ts";
import type { Difference } from "./difference.ts";
import { arePaired, judgeCost, judgeLoss, judgeSpeed } from "./paired.ts";
import { areDifferent, judgeTrials, ratesOf } from "./unpaired.ts";

/** What the results of two runs are judged by. */
export interface SpeedRules {
  threshold: number;
  allowSkips: boolean;
  isOtherMachine: boolean;
  /** Both were live in one comparison, so their trials took turns. */
  wereInterleaved: boolean;
  /** The user has set a threshold, by which runs from different moments cannot pass. */
  needsAnswer: boolean;
}

interface SpeedComparison {
  ratio?: Omit<Ratio, "id" | "run">;
  differences: Difference[];
}

export function speedRules(baseline: Report, other: Report, options: CompareOptions): SpeedRules {
  const [one, another] = [baseline, other].map(({ provenance }) => provenance?.startedAt);
  const wereInterleaved = one !== undefined && one === another;
  return {
    threshold: options.threshold ?? DEFAULT_THRESHOLD,
    allowSkips: options.allowSkips ?? false,
    isOtherMachine: areDifferent(baseline.provenance?.machine, other.provenance?.machine),
    wereInterleaved,
    needsAnswer: options.threshold !== undefined && !wereInterleaved,
  };
}

function notJudged(figure: string, detail: string, { allowSkips }: SpeedRules): Difference {
  return { kind: allowSkips ? "changed" : "error", key: `${figure} not judged`, detail };
}

function differenceIn(
  figure: string,
  { quotient, mayBeWorse, reason }: JudgedQuotient & { reason?: string },
  rules: SpeedRules,
): Difference[] {
  const { answer } = quotient;
  const subject = figure === "speed" ? "" : `${figure} `;
  if (mayBeWorse) {
    const detail = `${subject}${describeRatio(quotient)}: could not tell`;
    return [notJudged(figure, reason ? `${detail}; ${reason}` : detail, rules)];
  }
  if (answer === "same" || answer === "could not tell") return [];
  const kind = answer === "slower" || answer === "higher" ? "regression" : "fix";
  const detail = `${subject}${describeAnswer(quotient)}, ${describeRatio(quotient)}`;
  return [{ kind, key: `${subject}${answer}`, detail }];
}

function comparePaired(baseline: Result, other: Result, rules: SpeedRules): SpeedComparison {
  if (other.pairing!.sliceUs.length === 0) {
    return { differences: [notJudged("speed", "no paired round could be run", rules)] };
  }
  const sides = [baseline.pairing!, other.pairing!, rules.threshold] as const;
  const speed = judgeSpeed(...sides);
  const ratio: SpeedComparison["ratio"] = { ...speed.quotient, method: speed.method };
  if (speed.reason) ratio.reason = speed.reason;
  const differences = differenceIn("speed", speed, rules);
  for (const cost of COSTS) {
    const judgement = judgeCost(cost, ...sides);
    if (judgement) {
      ratio[cost] = judgement.quotient;
      differences.push(...differenceIn(COST_NAMES[cost], judgement, rules));
    } else if (cost === "latency") {
      differences.push(notJudged(cost, "latency: nothing was answered at the fixed load", rules));
    }
  }
  const loss = judgeLoss(baseline.pairing!, other.pairing!);
  if (loss) {
    const detail = `loses ${loss.points.toFixed(1)}% more of the Interests at the fixed load`;
    differences.push(
      loss.isCertain
        ? { kind: "regression", key: "loses", detail }
        : notJudged("loss", `${detail}: could not tell`, rules),
    );
  }
  return { ratio, differences: differences.map((one) => ({ ...one, isPaired: true })) };
}

function compareUnpaired(baseline: Result, other: Result, rules: SpeedRules): SpeedComparison {
  const judgement = judgeTrials(baseline, other, rules.threshold, rules.isOtherMachine);
  const hasPassed = other.verdict === "pass";
  if (!judgement) {
    const [had, has] = [baseline, other].map((result) => ratesOf(result).length > 0);
    const lack = had && !has
      ? "it has no figures to compare"
      : has && !had && (baseline.verdict === "error" || baseline.verdict === "pass") &&
        "the baseline has no figures to compare with";
    return { differences: hasPassed && lack ? [notJudged("speed", lack, rules)] : [] };
  }
  const { quotient, reason } = judgement;
  const { answer, ratio, high = Infinity } = quotient;
  const hasFallen = rules.wereInterleaved && high < 1 && ratio * (1 + rules.threshold / 100) <= 1;
  const isOpen = answer === "could not tell" &&
    (judgement.mayBeWorse || rules.needsAnswer || hasFallen);
  return {
    ratio: { ...quotient, method: "unpaired trials", ...reason && { reason } },
    differences: differenceIn("speed", { ...judgement, mayBeWorse: hasPassed && isOpen }, rules),
  };
}

/** The ratio of two results of one workload, and the differences that it shows. */
export function compareSpeed(baseline: Result, other: Result, rules: SpeedRules): SpeedComparison {
  if (arePaired(baseline.pairing, other.pairing)) return comparePaired(baseline, other, rules);
  const { ratio, differences } = compareUnpaired(baseline, other, rules);
  // With no forwarder, both sides ran the same code.
  return baseline.ownStack && other.ownStack
    ? { ratio, differences: differences.filter(({ kind }) => kind !== "error") }
    : { ratio, differences };
}
