/** Formulas over many groups at once, with one bit for each. */
import type { Leaf } from './clause.ts';
import type { Formula } from './formula.ts';

export const emptyBits = (size: number): Uint32Array => new Uint32Array(Math.ceil(size / 32));

export function hasBit(bits: Uint32Array, position: number): boolean {
  return ((bits[position >>> 5] ?? 0) & (1 << (position & 31))) !== 0;
}

export function setBit(bits: Uint32Array, position: number): void {
  bits[position >>> 5] = (bits[position >>> 5] ?? 0) | (1 << (position & 31));
}

/** Makes a function that gives the bits of those who pass. It works each formula out once. */
export function bitEvaluator(
  size: number,
  ofLeaf: (leaf: Leaf) => Uint32Array,
): (formula: Formula) => Uint32Array {
  const known = new WeakMap<Formula, Uint32Array>();
  const join = (operands: readonly Formula[], every: boolean): Uint32Array => {
    const bits = emptyBits(size).fill(every ? ~0 : 0);
    for (const other of operands.map(bitsOf)) {
      for (let i = 0; i < bits.length; i++) {
        bits[i] = every ? (bits[i] ?? 0) & (other[i] ?? 0) : (bits[i] ?? 0) | (other[i] ?? 0);
      }
    }
    return bits;
  };
  const atLeast = (least: number, operands: readonly Formula[]): Uint32Array => {
    const counts = new Uint32Array(size);
    for (const other of operands.map(bitsOf)) {
      for (let i = 0; i < size; i++) if (hasBit(other, i)) counts[i] = (counts[i] ?? 0) + 1;
    }
    const bits = emptyBits(size);
    for (let i = 0; i < size; i++) if ((counts[i] ?? 0) >= least) setBit(bits, i);
    return bits;
  };
  const evaluate = (formula: Formula): Uint32Array => {
    if ('leaf' in formula) return ofLeaf(formula.leaf);
    if ('not' in formula) return bitsOf(formula.not).map((word) => ~word);
    if ('of' in formula) return atLeast(formula.atLeast, formula.of);
    return 'all' in formula ? join(formula.all, true) : join(formula.any, false);
  };
  function bitsOf(formula: Formula): Uint32Array {
    const bits = known.get(formula) ?? evaluate(formula);
    known.set(formula, bits);
    return bits;
  }
  return bitsOf;
}
