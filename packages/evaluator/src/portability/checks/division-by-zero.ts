import type { Expression, FieldNode } from '../../syntax/tree.ts';
import { visitExpression } from '../../syntax/walk.ts';
import { FINDS_NOBODY } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { inResults } from '../job-facts.ts';

/** The fields in which a zero makes the whole amount zero. */
function factorsOf(root: Expression): FieldNode[] {
  const none = (): FieldNode[] => [];
  return visitExpression(root, {
    field: (node) => [node],
    paren: ({ inner }) => factorsOf(inner),
    sign: ({ operand }) => factorsOf(operand),
    binary: ({ operator, left, right }) =>
      operator === '+' || operator === '-'
        ? []
        : [...factorsOf(left), ...(operator === '*' ? factorsOf(right) : [])],
    number: none,
    text: none,
    boolean: none,
    feature: none,
    missing: none,
    time: none,
    days: none,
    atLeast: none,
  });
}

/** `L.x / L.y > 2` where the job has a `y` of 0. */
export const divisionByZero: PortabilityCheck = {
  code: 'claritynlp-division-by-zero',
  find: ({ expressions, facts }) => {
    const count = (field: FieldNode): number => facts.of(field).zeros;
    return expressions
      .flatMap(({ nodes }) => nodes)
      .flatMap((node) => {
        if (node.kind !== 'binary' || (node.operator !== '/' && node.operator !== '%')) return [];
        const zero = factorsOf(node.right).find((field) => count(field) > 0);
        if (!zero) return [];
        const message = `${FINDS_NOBODY}: it fails when it divides by zero, and ${inResults([zero], 'is 0', count)}. Write the comparison without dividing by this field.`;
        return [{ at: node, message }];
      });
  },
};
