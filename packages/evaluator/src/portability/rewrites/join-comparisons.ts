import type { BinaryNode } from '../../syntax/tree.ts';
import type { WhereExpression } from '../where-expression.ts';

/**
 * The text that puts several comparisons in the place of one. They stay one operand, so no math
 * subexpression is split.
 */
export function joinedInPlace(
  where: WhereExpression,
  comparison: BinaryNode,
  operator: 'AND' | 'OR',
  parts: readonly string[],
): string {
  const parent = where.parentOf(comparison);
  const bare =
    parent?.kind !== 'binary' || (parent.operator === operator && !where.isMath(comparison));
  // Inside parentheses, ClarityNLP would run a field's name into the operator after it.
  const enclosed = !bare || where.inParentheses(comparison);
  const apart = enclosed && parts.some((part) => !/(?:\s[\d.]+|\))$/.test(part));
  const text = parts.map((part) => (apart ? `(${part})` : part)).join(` ${operator} `);
  return bare ? text : `(${text})`;
}
