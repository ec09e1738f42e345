import { clauseText, visitClause } from '@nlpql/evaluator';
import type { Clause } from '@nlpql/evaluator';

/** How many rows a kept group gets, in terms of how many each operand has. */
export function rowArithmetic(clause: Clause, form: 'minimal' | 'maximal'): string {
  const term = (operand: Clause): string => rowArithmetic(operand, form);
  const bracketed = (): string => `[${clauseText(clause)}]`;
  const named = ({ name, math }: Extract<Clause, { name: string }>): string =>
    math ? bracketed() : name;
  const tiled = ({ operands }: { operands: readonly Clause[] }): string =>
    form === 'minimal'
      ? `max(${operands.map(term).join(', ')})`
      : operands.map((each) => (isSum(each) ? `(${term(each)})` : term(each))).join(' × ');
  return visitClause(clause, {
    leaf: named,
    define: named,
    time: bracketed,
    days: bracketed,
    NOT: ({ operands }) => operands.slice(0, 1).map(term).join(),
    OR: ({ operands }) => operands.map(term).join(' + '),
    AND: tiled,
    atLeast: (each) => (form === 'minimal' ? tiled(each) : `${tiled(each)} (those above 0)`),
  });
}

function isSum(clause: Clause | undefined): boolean {
  return clause?.kind === 'NOT' ? isSum(clause.operands[0]) : clause?.kind === 'OR';
}
