import { clauseText } from '@nlpql/evaluator';
import type { Clause } from '@nlpql/evaluator';

/** How many rows a kept group gets, in terms of how many each operand has. */
export function rowArithmetic(clause: Clause, form: 'minimal' | 'maximal'): string {
  if (!('operands' in clause)) return clause.math ? `[${clauseText(clause)}]` : clause.name;
  const [kept] = clause.operands;
  if (clause.kind === 'NOT' && kept) return rowArithmetic(kept, form);
  const terms = clause.operands.map((operand) => rowArithmetic(operand, form));
  if (clause.kind === 'OR') return terms.join(' + ');
  if (form === 'minimal') return `max(${terms.join(', ')})`;
  return terms.map((term, i) => (isSum(clause.operands[i]) ? `(${term})` : term)).join(' × ');
}

function isSum(clause: Clause | undefined): boolean {
  return clause?.kind === 'NOT' ? isSum(clause.operands[0]) : clause?.kind === 'OR';
}
