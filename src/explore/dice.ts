import { createHash } from "node:crypto";
import type { StatedFields } from "../scenarios/mod.ts";

/** The random choices of one script, which depend on its seed and its number alone. */
export class Dice {
  #block: Uint32Array = new Uint32Array();
  #drawn = 0;

  constructor(private readonly key: string) {}

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    const index = this.#drawn++ % 16;
    if (index === 0) {
      const digest = createHash("sha512").update(`${this.key} ${this.#drawn}`).digest();
      this.#block = new Uint32Array(Uint8Array.from(digest).buffer);
    }
    return this.#block[index]! % limit;
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)]!;
  }

  /** One of the values of a field, so often in a hundred, and else no field. */
  field(percent: number, key: string, values: readonly StatedFields[string][]): StatedFields {
    return values.length > 0 && this.chance(percent) ? { [key]: this.pick(values) } : {};
  }

  weighted<Item>(choices: readonly (readonly [weight: number, item: Item])[]): Item {
    let rest = this.below(choices.reduce((sum, [weight]) => sum + weight, 0));
    return choices.find(([weight]) => (rest -= weight) < 0)![1];
  }
}
