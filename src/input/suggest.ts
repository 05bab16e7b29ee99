import { distance } from "fastest-levenshtein";

/** Shorter words are part of too many others. */
const SHORTEST_PART = 4;

function nearest(word: string, choices: readonly string[]): string | undefined {
  let best: string | undefined;
  let least = Math.min(word.length - 1, Math.max(2, Math.floor(word.length / 3))) + 1;
  for (const choice of choices) {
    const edits = distance(word, choice.toLowerCase());
    if (edits < least) [best, least] = [choice, edits];
  }
  return best;
}

/** The one choice of which the word is a part, or which is a part of the word. */
function sharingAnEnd(word: string, choices: readonly string[]): string | undefined {
  const relations: ((choice: string) => boolean)[] = [
    (choice) => choice.startsWith(word) || choice.endsWith(word),
    // The last part of a compound says most, as in `interestLifetime`.
    (choice) => word.endsWith(choice),
    (choice) => word.startsWith(choice),
  ];
  const long = choices.filter(({ length }) => Math.min(length, word.length) >= SHORTEST_PART);
  const found = relations.map((holds) => long.filter((choice) => holds(choice.toLowerCase())))
    .find(({ length }) => length > 0);
  return found?.length === 1 ? found[0] : undefined;
}

/** Gives `; did you mean "x"?` when a choice is close to the word, and else an empty string. */
export function didYouMean(word: string, choices: Iterable<string>): string {
  const [lower, all] = [word.toLowerCase(), [...choices]];
  const best = nearest(lower, all) ?? sharingAnEnd(lower, all);
  return best === undefined ? "" : `; did you mean "${best}"?`;
}
