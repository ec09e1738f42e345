import { relationInWords } from '../insight/time-in-words.ts';
import type { Operator } from '../syntax/operators.ts';
import type { AtLeastNode, Context, DaysNode, TimeNode } from '../syntax/tree.ts';
import { unwrap } from '../syntax/walk.ts';
import { counted } from '../wording.ts';

/** What the operator does where it stands: on one result of a feature, or else on groups. */
export function operatorMeaning(operator: Operator, context: Context, feature?: string): string {
  const result = feature === undefined ? 'result' : `${feature} result`;
  const groups = context === 'patient' ? 'patients who have' : 'documents that have';
  switch (operator) {
    case 'AND':
      return feature === undefined
        ? `Keeps ${groups} both sides. Different results may satisfy each.`
        : `One and the same ${result} must satisfy both sides.`;
    case 'OR':
      return feature === undefined
        ? `Keeps ${groups} either side, or both.`
        : `Keeps each ${result} that satisfies either side, or both.`;
    case 'NOT':
      return feature === undefined
        ? `Keeps ${groups} the left side and no result that satisfies the right, those with no such results at all included.`
        : `Keeps each ${result} that satisfies the left side and not the right. The ${context}'s other results play no part.`;
    case '==':
    case '!=':
      return `Tests one ${result} at a time. It is false when the field is missing or empty. Text must match exactly, letter case included.`;
    case '<':
    case '<=':
    case '>':
    case '>=':
      return `Tests one ${result} at a time. It is false when the field is missing or not a number.`;
    case '%':
      return 'The remainder takes the sign of the left side. A result that divides by zero does not match.';
    case '/':
      return 'A result that divides by zero does not match.';
    case '+':
    case '-':
    case '*':
    case '^':
      return `Worked out for one ${result} at a time. A result whose field is not a number does not match.`;
  }
}

/** What a time relation or a count does, with its own numbers. */
export function timeMeaning(
  node: TimeNode | DaysNode | AtLeastNode,
  context: Context,
): { detail: string; meaning: string } {
  const groups = context === 'patient' ? 'patients who have' : 'documents that have';
  switch (node.kind) {
    case 'atLeast':
      return {
        detail: 'some of a list',
        meaning: `Keeps ${groups} at least ${node.count.value} of these ${counted(node.operands.length, 'condition')}. Each is tested by itself.`,
      };
    case 'days':
      return {
        detail: 'a count of days',
        meaning: `Keeps ${groups} the left side on at least ${counted(node.count.value, 'different day')}. Many results on one day count once.`,
      };
    case 'time': {
      const { negated, direction, from, to } = node.relation;
      const fixed = unwrap(node.right).kind === 'text';
      const other = fixed
        ? 'that day'
        : `${negated ? 'any' : 'some'} other result of the right side`;
      const sameDay = to && !from?.value ? 'The same day counts.' : 'The same day does not count.';
      const either = direction === 'OF' && !from?.value && to?.value ? ' before or after it' : '';
      return {
        detail: 'a time relation',
        meaning: `Keeps each result of the left side that is ${negated ? 'not ' : ''}${relationInWords(node.relation)} ${other}${either && `,${either}`}. ${sameDay} A result with no date is never kept.`,
      };
    }
  }
}
