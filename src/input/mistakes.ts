// Finds all of a file's mistakes in one reading, so that the user need not mend them one by one.
import { InputError } from "./input_error.ts";

/** More than these would bury the first, which may be the cause of the rest. */
const MOST_SHOWN = 20;
/** The reading ends here, so that a huge file of mistakes takes no long time. */
const MOST_FOUND = 200;

/** Each mistake that an error tells of. */
export function mistakesIn(error: InputError): readonly InputError[] {
  return error instanceof InputErrors ? error.mistakes : [error];
}

/** Several mistakes. Its file, line, path and reason are those of the first. */
class InputErrors extends InputError {
  constructor(readonly mistakes: readonly InputError[]) {
    const { reason, file, line, path } = mistakes[0]!;
    super(reason, file, line, path);
    const left = mistakes.length - MOST_SHOWN;
    const more = `and ${mistakes.length >= MOST_FOUND ? "at least " : ""}${left} more`;
    const shown = mistakes.slice(0, MOST_SHOWN).map(({ message }) => message);
    this.message = [...shown, ...left > 0 ? [more] : []].join("\n");
  }
}

/** One error for all of these, in the order of their files and lines. */
export function joinMistakes(errors: readonly InputError[]): InputError {
  // An alias repeats the mistakes of its anchor.
  const all = [...new Map(errors.flatMap(mistakesIn).map((one) => [one.message, one])).values()];
  const ordered = [...Map.groupBy(all, ({ file }) => file).values()]
    .flatMap((own) => own.sort((one, other) => (one.line ?? 0) - (other.line ?? 0)));
  return ordered.length === 1 ? ordered[0]! : new InputErrors(ordered);
}

/** Keeps the mistakes of parts that can be read apart from each other. */
export class Mistakes {
  readonly #found: InputError[] = [];

  add(error: unknown): undefined {
    if (!(error instanceof InputError)) throw error;
    this.#found.push(...mistakesIn(error).slice(0, MOST_FOUND));
    if (this.#found.length >= MOST_FOUND) this.throwIfAny();
    return undefined;
  }

  /** What `read` gives, or undefined if it finds a mistake. */
  try<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      return this.add(error);
    }
  }

  throwIfAny(): void {
    if (this.#found.length > 0) throw joinMistakes(this.#found);
  }
}

/** Reads each item, and throws the mistakes of all. */
export function readEach<Item, T>(
  items: readonly Item[],
  read: (item: Item, index: number) => T,
): T[] {
  const mistakes = new Mistakes();
  const values = items.map((item, index) => mistakes.try(() => read(item, index)));
  mistakes.throwIfAny();
  return values as T[];
}

/** The same, one after the other. */
export async function readEachInTurn<Item, T>(
  items: readonly Item[],
  read: (item: Item, index: number) => Promise<T>,
): Promise<T[]> {
  const mistakes = new Mistakes();
  const values: T[] = [];
  for (const [index, item] of items.entries()) {
    await read(item, index).then((value) => values.push(value), (error) => mistakes.add(error));
  }
  mistakes.throwIfAny();
  return values;
}
