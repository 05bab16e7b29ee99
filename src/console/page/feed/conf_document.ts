// A file of the original tools: runs of `Key=value` lines. Its one list has the empty path.
import type { FeedDocument, KeyPath } from "./document.ts";

const SEPARATOR = "##########";
const OLD_KEYS: Record<string, string> = {
  GenerationProbabilityPercentage: "TrafficPercentage",
  NameExact: "Name",
};

interface Setting {
  /** Counted from 0. */
  line: number;
  key: string;
  value: string;
}

/** A comment ends a pattern. So does an empty line, unless there is one name between the comments. */
function patternsOf(lines: readonly string[]): Setting[][] {
  const sections: Setting[][][] = [[[]]];
  for (const [line, text] of lines.entries()) {
    const [, key, value = ""] = /^\s*(\p{L}[^=\s]*)\s*=?\s*(.*?)\s*$/u.exec(text) ?? [];
    if (key !== undefined) {
      sections.at(-1)!.at(-1)!.push({ line, key: OLD_KEYS[key] ?? key, value });
    } else if (text.trim() === "") sections.at(-1)!.push([]);
    else sections.push([[]]);
  }
  const hasOneName = (runs: Setting[][]): boolean =>
    runs.flat().filter(({ key }) => key === "Name").length === 1;
  return sections.flatMap((runs) => hasOneName(runs) ? [runs.flat()] : runs).filter((run) =>
    run.length > 0
  );
}

export function confDocument(text: string): FeedDocument {
  const lines = text.split("\n");
  const patterns = patternsOf(lines);
  const settingAt = ([index, key]: KeyPath): Setting | undefined =>
    patterns[index as number]?.findLast((one) => one.key === key);
  return {
    isReadable: true,
    has: (path) => settingAt(path) !== undefined,
    get: (path) => settingAt(path)?.value ?? "",
    set(path, value): string {
      const [index, key] = path as [number, string];
      const setting = settingAt(path);
      // A name stays even when it is empty, or the pattern would lose its bounds.
      const written = value === "" && key !== "Name"
        ? []
        : [`${key}=${value === "true" ? 1 : value}`];
      const line = setting?.line ?? patterns[index]!.at(-1)!.line + 1;
      return lines.toSpliced(line, setting ? 1 : 0, ...written).join("\n");
    },
    count: () => patterns.length,
    add(_, item): string {
      const before = patterns.length > 0
        ? [text.trimEnd(), SEPARATOR]
        : [text.trimEnd()].filter(Boolean);
      return [...before, ...Object.entries(item).map((pair) => pair.join("=")), ""].join("\n");
    },
    remove(_, index): string {
      const pattern = patterns[index]!;
      const [first, last] = [pattern[0]!.line, pattern.at(-1)!.line];
      // Its separator goes too, unless that is all that parts its neighbours.
      const isParted = !/^\s*\p{L}/u.test(lines.slice(last + 1).join("\n"));
      const start = isParted && /^#+$/.test(lines[first - 1] ?? "") ? first - 1 : first;
      return lines.toSpliced(start, last + 1 - start).join("\n");
    },
    placeOf({ line = 0, reason }): KeyPath | undefined {
      const isThere = (setting: Setting): boolean => setting.line === line - 1;
      const index = patterns.findIndex((pattern) => pattern.some(isThere));
      const missing = /^this pattern has no (\w+)/.exec(reason)?.[1];
      return index < 0 ? undefined : [index, missing ?? patterns[index]!.find(isThere)!.key];
    },
  };
}
