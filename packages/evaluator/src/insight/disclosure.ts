import type { Formula } from '../plan/formula.ts';
import type { OverlapCounter } from './overlap-counter.ts';

/** The largest count that is masked. */
export const SMALL_COUNT = 10;

export const isSmall = (count: number): boolean => count > 0 && count <= SMALL_COUNT;

/**
 * Decides which counts may be published together. The published ones cut the job into blocks, and
 * a count is refused if it would cut off a small block. Whatever is added and subtracted from
 * published counts then counts whole blocks, so it is never from 1 to 10.
 */
export class CountMasker {
  private readonly counter: OverlapCounter;
  /** The block of each pattern. */
  private blocks: readonly number[];

  constructor(counter: OverlapCounter) {
    this.counter = counter;
    this.blocks = counter.sizes.map(() => 0);
  }

  /** The count, if it is safe beside those published so far. Ask for what matters most first. */
  publish(where: Formula): number | undefined {
    const passes = this.counter.test(where);
    const halves = this.blocks.map((block, pattern) => 2 * block + Number(passes(pattern)));
    const sizes = new Map<number, number>();
    for (const [pattern, half] of halves.entries()) {
      sizes.set(half, (sizes.get(half) ?? 0) + (this.counter.sizes[pattern] ?? 0));
    }
    if ([...sizes.values()].some(isSmall)) return undefined;
    const numbers = new Map([...sizes.keys()].map((half, i) => [half, i]));
    this.blocks = halves.map((half) => numbers.get(half) ?? 0);
    return this.counter.count(where);
  }
}
