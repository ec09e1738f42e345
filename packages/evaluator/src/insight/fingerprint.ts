import type { Clause } from '../plan/clause.ts';
import { formulaOf } from '../plan/formula.ts';
import type { Formula } from '../plan/formula.ts';

function canonical(formula: Formula): string {
  if ('leaf' in formula) return JSON.stringify(formula.leaf.key);
  if ('not' in formula) return `!${canonical(formula.not)}`;
  if ('of' in formula) return `${formula.atLeast}(${formula.of.map(canonical).sort().join()})`;
  const [operands, joint] = 'all' in formula ? [formula.all, '&'] : [formula.any, '|'];
  return `(${operands.map(canonical).sort().join(joint)})`;
}

/**
 * The test that a clause makes, with the defines it uses written out. Layout, comments, the names
 * of defines and the order of `AND` and `OR` operands play no part.
 */
export function meaningOf(clause: Clause): string {
  return canonical(formulaOf(clause));
}

/**
 * A short token of `meaningOf`, and of `taskMeaningOf` on a job with notes: a 64-bit FNV-1a hash.
 * Reviews store it, so it must not change.
 */
export function fingerprintOf(clause: Clause, taskMeaning = ''): string {
  const text = meaningOf(clause) + taskMeaning;
  let hash = 0xcbf29ce484222325n;
  for (let i = 0; i < text.length; i++) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(i))) * 0x100000001b3n);
  }
  return hash.toString(16).padStart(16, '0');
}
