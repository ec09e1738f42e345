import type { PortabilityCheck } from '../check.ts';
import { fieldsIn } from '../where-expression.ts';

/** `hasNausea AND Lesion.dimension_X * 2 > 5` */
export const arithmeticInMixed: PortabilityCheck = {
  code: 'claritynlp-arithmetic-in-mixed',
  find: (checked) =>
    checked.expressions.flatMap((where) =>
      (where.mixed ? where.maths : [])
        .filter(({ node }) => fieldsIn(node).some((field) => where.isCalculatedWith(field)))
        .map(({ node }) => ({
          at: node,
          message:
            'ClarityNLP will stop evaluating the job here: it cannot calculate with a field in a define that also has other operands. Give the condition a define of its own.',
          rewrite: checked.extractor.extract(where, node),
        })),
    ),
};
