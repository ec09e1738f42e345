import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Seeded draws, the same on every machine. */
export class Random {
  readonly #generator: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: number) {
    this.#generator = xoroshiro128plus(seed);
    // The first draws of a small seed are poorly mixed.
    this.#generator.jump();
  }

  between(low: number, high: number): number {
    return low + ((this.#generator.next() >>> 0) / 2 ** 32) * (high - low);
  }

  /** Both ends are included. */
  integer(low: number, high: number): number {
    return Math.floor(this.between(low, high + 1));
  }

  chance(probability: number): boolean {
    return this.between(0, 1) < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.integer(0, items.length - 1)] as T;
  }
}
