import { InputError } from "./input_error.ts";
import { didYouMean } from "./suggest.ts";

/**
 * Tests an id against a glob, where `*` is any text, slashes included, and `?` is one character.
 * A glob that matches a folder, such as `cs`, also matches every id below it.
 */
export function matchesGlob(glob: string, id: string): boolean {
  const pattern = glob.replace(/\/$/, "").replace(/[.+^${}()|[\]\\]/g, "\\$&")
    .replaceAll("?", ".").replace(/\*+/g, ".*");
  return new RegExp(`^${pattern}(/.*)?$`).test(id);
}

/** Anything that can be chosen by id. */
export interface Identified {
  readonly id: string;
  readonly formerIds?: readonly string[];
}

/** Whether a glob matches an item's id, or one that it had in an earlier release. */
export function selects(glob: string, { id, formerIds = [] }: Identified): boolean {
  return [id, ...formerIds].some((one) => matchesGlob(glob, one));
}

/**
 * Keeps the items that any glob selects, or all when none is given, less those that one of
 * `excluded` selects. Each glob must select some item.
 */
export function filterById<T extends Identified>(
  items: readonly T[],
  globs: readonly string[] = [],
  excluded: readonly string[] = [],
): T[] {
  for (const glob of [...globs, ...excluded]) {
    if (items.some((item) => selects(glob, item))) continue;
    const hint = didYouMean(glob, items.map(({ id }) => id)) || "; --list shows the ids";
    const what = globs.includes(glob) ? "filter" : "exclusion";
    throw new InputError(`the ${what} ${JSON.stringify(glob)} matches nothing${hint}`);
  }
  const kept = items.filter((item) =>
    (globs.length === 0 || globs.some((glob) => selects(glob, item))) &&
    !excluded.some((glob) => selects(glob, item))
  );
  if (kept.length > 0 || excluded.length === 0) return kept;
  throw new InputError("the exclusions leave nothing to run");
}
