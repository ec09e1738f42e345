import type { Formula } from '../plan/formula.ts';
import type { Overlaps } from '../results/totals.ts';

/**
 * Counts many formulas over one table of overlaps. It tests 32 patterns at a time, since a view
 * of a large define asks for hundreds of counts at each keystroke.
 */
export class OverlapCounter {
  /** How many groups each pattern has. */
  readonly sizes: readonly number[];
  private readonly words: number;
  private readonly leaves: ReadonlyMap<string, Uint32Array>;
  private readonly known = new WeakMap<Formula, Uint32Array>();

  constructor({ leaves, patterns }: Overlaps) {
    this.sizes = patterns.map(({ groups }) => groups);
    this.words = Math.ceil(patterns.length / 32);
    const columns = leaves.map((key) => [key, new Uint32Array(this.words)] as const);
    for (const [i, pattern] of patterns.entries()) {
      for (const leaf of pattern.leaves) {
        const bits = columns[leaf]?.[1];
        if (bits) bits[i >>> 5] = (bits[i >>> 5] ?? 0) | (1 << (i & 31));
      }
    }
    this.leaves = new Map(columns);
  }

  /** Whether the groups of the pattern at a position pass. */
  test(formula: Formula): (pattern: number) => boolean {
    const bits = this.bitsOf(formula);
    return (pattern) => ((bits[pattern >>> 5] ?? 0) & (1 << (pattern & 31))) !== 0;
  }

  count(formula: Formula): number {
    const passes = this.test(formula);
    return this.sizes.reduce((sum, size, i) => (passes(i) ? sum + size : sum), 0);
  }

  private bitsOf(formula: Formula): Uint32Array {
    const bits = this.known.get(formula) ?? this.evaluate(formula);
    this.known.set(formula, bits);
    return bits;
  }

  private evaluate(formula: Formula): Uint32Array {
    if ('leaf' in formula) {
      const bits = this.leaves.get(formula.leaf.key);
      if (!bits) throw new RangeError(`The overlaps do not cover ${formula.leaf.key}`);
      return bits;
    }
    if ('not' in formula) return this.bitsOf(formula.not).map((word) => ~word);
    const every = 'all' in formula;
    const bits = new Uint32Array(this.words).fill(every ? ~0 : 0);
    for (const operand of every ? formula.all : formula.any) {
      this.bitsOf(operand).forEach((word, i) => {
        bits[i] = every ? (bits[i] ?? 0) & word : (bits[i] ?? 0) | word;
      });
    }
    return bits;
  }
}
