import { bitEvaluator, emptyBits, hasBit, setBit } from '../plan/bit-sets.ts';
import type { Formula } from '../plan/formula.ts';
import type { Overlaps } from '../results/totals.ts';

/**
 * Counts many formulas over one table of overlaps. It tests 32 patterns at a time, since a view
 * of a large define asks for hundreds of counts at each keystroke.
 */
export class OverlapCounter {
  /** How many groups each pattern has. */
  readonly sizes: readonly number[];
  private readonly bitsOf: (formula: Formula) => Uint32Array;

  constructor({ leaves, patterns }: Overlaps) {
    this.sizes = patterns.map(({ groups }) => groups);
    const columns = leaves.map(() => emptyBits(patterns.length));
    for (const [i, pattern] of patterns.entries()) {
      for (const leaf of pattern.leaves) if (columns[leaf]) setBit(columns[leaf], i);
    }
    const byKey = new Map(leaves.map((key, i) => [key, columns[i]]));
    this.bitsOf = bitEvaluator(patterns.length, ({ key }) => {
      const bits = byKey.get(key);
      if (!bits) throw new RangeError(`The overlaps do not cover ${key}`);
      return bits;
    });
  }

  /** Whether the groups of the pattern at a position pass. */
  test(formula: Formula): (pattern: number) => boolean {
    const bits = this.bitsOf(formula);
    return (pattern) => hasBit(bits, pattern);
  }

  count(formula: Formula): number {
    const passes = this.test(formula);
    return this.sizes.reduce((sum, size, i) => (passes(i) ? sum + size : sum), 0);
  }
}
