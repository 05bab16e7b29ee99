const GOLDEN_RATIO = 0x9e37_79b9;

/** Scrambles 32 bits. No two inputs give the same output. */
export function scramble(value: number): number {
  value = Math.imul(value ^ value >>> 16, 0x85eb_ca6b);
  value = Math.imul(value ^ value >>> 13, 0xc2b2_ae35);
  return value ^ value >>> 16;
}

/** The inverse of `scramble`. */
export function unscramble(value: number): number {
  value = Math.imul(value ^ value >>> 16, 0x7ed1_b41d);
  value = Math.imul(value ^ value >>> 13 ^ value >>> 26, 0xa5cb_9243);
  return value ^ value >>> 16;
}

/** Makes one seed of several whole numbers. */
export function deriveSeed(...parts: number[]): number {
  return parts.reduce((seed, part) => scramble(seed + GOLDEN_RATIO + scramble(part) | 0), 0);
}

/** A seed for a run that was given none. */
export function freshSeed(): number {
  return crypto.getRandomValues(new Uint32Array(1))[0]!;
}

/** Fills a range with octets that the salt and key decide. Keys differ in the first four. */
export function fillOctets(
  bytes: Uint8Array,
  start: number,
  end: number,
  salt: number,
  key: number,
): void {
  let word = 0;
  for (let index = 0; start + index < end; index++) {
    if (index % 4 === 0) word = scramble(scramble(key) + Math.imul(salt + index, GOLDEN_RATIO) | 0);
    bytes[start + index] = word >>> 8 * (index % 4);
  }
}

/** Octets that the salt and key decide. */
export function seededOctets(size: number, salt: number, key: number = 0): Uint8Array {
  const bytes = new Uint8Array(size);
  fillOctets(bytes, 0, size, salt, key);
  return bytes;
}

/** A seeded stream of numbers. It is quick, and no use for secrets. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed | 0;
  }

  /** A number from 0 up to, but not including, 1. */
  fraction(): number {
    this.#state = this.#state + GOLDEN_RATIO | 0;
    return (scramble(this.#state) >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 up to, but not including, the limit. */
  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  chance(percent: number | undefined): boolean {
    return percent !== undefined && this.fraction() * 100 < percent;
  }
}

/**
 * Draws ranks from 0, with a probability proportional to `(rank + 1) ** -exponent`. This is
 * Hörmann and Derflinger's rejection-inversion, which needs no table however many ranks there are.
 */
export function zipfSampler(population: number, exponent: number, random: Random): () => number {
  const power = 1 - exponent;
  const area = (rank: number): number =>
    power === 0 ? Math.log(rank) : Math.expm1(power * Math.log(rank)) / power;
  const rankAt = (covered: number): number =>
    Math.exp(power === 0 ? covered : Math.log1p(Math.max(-1, covered * power)) / power);
  const [least, most] = [area(1.5) - 1, area(population + 0.5)];
  return () => {
    while (true) {
      const covered = least + random.fraction() * (most - least);
      const rank = Math.min(population, Math.max(1, Math.round(rankAt(covered))));
      if (covered >= area(rank + 0.5) - rank ** -exponent) return rank - 1;
    }
  };
}
