import { foldLiterals } from '../../analysis/fold-literals.ts';
import type { Expression, FieldNode } from '../../syntax/tree.ts';
import { unwrap } from '../../syntax/walk.ts';
import { returnsOthers } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { distinctFields, guarded, unguarded } from '../number-guard.ts';
import type { NonNumberRule } from '../number-guard.ts';
import { inResults } from '../job-facts.ts';
import type { JobFacts } from '../job-facts.ts';
import { fieldsIn } from '../where-expression.ts';

function isPositive(side: Expression, facts: JobFacts): boolean {
  const node = unwrap(foldLiterals(side).expression);
  if (node.kind === 'field') return facts.of(node).min > 0;
  return node.kind === 'number' && node.value > 0;
}

/**
 * A missing side is lower than any number and equal to another missing one, except that on the left
 * of `<` it is false and on the left of `>` it is just above 0.
 */
function missingValueRule(facts: JobFacts): NonNumberRule {
  return {
    isIn: (field) => facts.of(field).missing > 0,
    misread: (comparison, isIn) => {
      const left = fieldsIn(comparison.left).filter(isIn);
      const right = fieldsIn(comparison.right).filter(isIn);
      const wrong = {
        '<=': left.length > 0,
        '>=': right.length > 0,
        '>': right.length > 0 || !isPositive(comparison.right, facts),
        '==': left.length > 0 && right.length > 0,
      }[comparison.operator as string];
      return wrong ? [...left, ...right] : [];
    },
  };
}

/** `L.x >= 10 AND L.y <= 10` where some results have no `y`. On one field ClarityNLP is right. */
export const missingValue: PortabilityCheck = {
  code: 'claritynlp-missing-value',
  find: (checked) => {
    const count = (field: FieldNode): number => checked.facts.of(field).missing;
    const rule = missingValueRule(checked.facts);
    return checked.expressions.flatMap((where) =>
      where.maths
        .filter(({ node }) => distinctFields(fieldsIn(node)).length > 1)
        .flatMap(({ node }) => unguarded(node, rule))
        .map((found) => ({
          at: found.comparison,
          message: `${returnsOthers(checked)}: in a condition on several fields it lets a missing value pass this comparison, and ${inResults(found.fields, 'is missing', count)}. Require a number there.`,
          rewrite: guarded(checked, where, found),
        })),
    );
  },
};
