import type { BinaryNode } from '../../syntax/tree.ts';
import type { Site } from '../site.ts';

/**
 * The text that puts several comparisons in the place of one. They stay one operand, so no math
 * subexpression is split.
 */
export function joinedInPlace(
  site: Site,
  comparison: BinaryNode,
  operator: 'AND' | 'OR',
  parts: readonly string[],
): string {
  const parent = site.parentOf(comparison);
  const bare =
    parent?.kind !== 'binary' || (parent.operator === operator && !site.isMath(comparison));
  // Inside parentheses, ClarityNLP would run a field's name into the operator after it.
  const enclosed = !bare || site.inParentheses(comparison);
  const apart = enclosed && parts.some((part) => !/(?:\s[\d.]+|\))$/.test(part));
  const text = parts.map((part) => (apart ? `(${part})` : part)).join(` ${operator} `);
  return bare ? text : `(${text})`;
}
