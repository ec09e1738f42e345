import type { Operator } from '../syntax/operators.ts';
import type { Context } from '../syntax/tree.ts';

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
