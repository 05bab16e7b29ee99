// Groups the failures of a run by what is likely to cause them.
import { crashOf, lastWordsOf } from "./crashes.ts";
import type { Result } from "./result.ts";
import { areaOf, isPreflight } from "./summary.ts";
import { reservedWordOf, symptomsOf } from "./symptoms.ts";

/** Results that went wrong in the same way. */
export interface Cause {
  /** The first is the one to show: it has the shortest trace. */
  readonly results: readonly [Result, ...Result[]];
  /** The cases that its preflight checks kept from running. */
  readonly blocked: readonly Result[];
  /** Those that were run with a workaround for them. */
  readonly workedAround: readonly Result[];
}

/** A place in a stack trace. */
const SOURCE_LINE = /\w+\.[a-z]{1,3}:\d+/g;
/** Much can be behind these, so they alone do not show that two failures are one. */
const VAGUE = /gets (nothing|too few|closed|unexpected (interest|data|nack))|collects| fails /;

/** Leaves out what differs between cases with one cause: the transport, names and numbers. */
function generalise(text: string): string {
  return text.replace(/^(With|Over|Without) [^:]*: | It comes and goes: .*/g, "")
    .replace(/(?<![\w-])(ndn:)?\/[^\s,}]*|\b(0x)?[\da-f]*\d[\da-f]*\b/g, "#");
}

/** A symptom without its variant, its step and the names of its faces. */
function generaliseSymptom(symptom: string): string {
  return symptom.replace(/^(.*, )?(step \d+|end|set-up): /, "")
    .replace(/\w+( or \w+)* (?=gets |collects )/g, "");
}

function signatureOf(result: Result): unknown[] {
  const { id, reason = "", expected = "", actual = "", log, needs } = result;
  const symptoms = symptomsOf(result);
  if (crashOf(result) === "crash") {
    const words = lastWordsOf(log);
    const places = words.join("\n").match(SOURCE_LINE)?.slice(0, 3);
    return ["crash", actual, words[0] ? generalise(words[0]) : areaOf(id), places];
  }
  const reserved = symptoms.map(reservedWordOf).find((word) => word && word !== "not judged");
  if (reserved === "malformed packet") {
    // One encoder makes them, whatever the face or the dataset.
    return [reserved, generalise(/(?:malformed: "|is wrong: )([^"]*)/.exec(actual)?.[1] ?? actual)];
  }
  if (reserved) return [reserved];
  const stated = symptoms.filter((one) => one !== "not judged" && one !== "set-up");
  if (stated.length === 0) {
    // A vector or a workload has no symptom, and a reason that many share.
    const isBare = result.verdict !== "error" && !isPreflight(result);
    return [generalise(reason), isBare && [areaOf(id), expected, actual].map(generalise)];
  }
  const ways = [...new Set(stated.map(generaliseSymptom))].sort();
  const awaited = /gets (?:\{ )?(\w+)/.exec(expected)?.[1];
  return [ways, awaited, ways.some((way) => VAGUE.test(way)) && [areaOf(id), needs]];
}

/** The lowest is the gravest. */
function rankOf(result: Result): number {
  if (crashOf(result)) return 0;
  if (isPreflight(result)) return 1;
  if (result.verdict === "fail") return symptomsOf(result).some(reservedWordOf) ? 2 : 3;
  return result.verdict === "error" ? 4 : 5;
}

function widthOf({ results, blocked, workedAround }: Cause): number {
  return results.length + blocked.length + workedAround.length;
}

/** The causes of these problems, the gravest and then the widest first. `all` is their run. */
export function causesOf(problems: readonly Result[], all: readonly Result[]): Cause[] {
  const checks = new Set(problems.filter(isPreflight).map(({ id }) => id));
  const own = problems.filter(({ blockedBy }) => !blockedBy || !checks.has(blockedBy));
  const groups = Map.groupBy(own, (one) => JSON.stringify([one.verdict, ...signatureOf(one)]));
  const traceLength = ({ packets }: Result): number => packets?.length || Number.MAX_SAFE_INTEGER;
  return [...groups.values()].map((group): Cause => {
    const ids = new Set<string | undefined>(group.filter(isPreflight).map(({ id }) => id));
    const results = group.toSorted((one, other) =>
      rankOf(one) - rankOf(other) || (isPreflight(one) ? 0 : traceLength(one) - traceLength(other))
    );
    return {
      results: results as [Result, ...Result[]],
      blocked: all.filter(({ blockedBy }) => ids.has(blockedBy)),
      workedAround: all.filter(({ workedAround }) => workedAround?.some((id) => ids.has(id))),
    };
  }).sort((one, other) =>
    rankOf(one.results[0]) - rankOf(other.results[0]) || widthOf(other) - widthOf(one)
  );
}
