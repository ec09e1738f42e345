import { nodesOf } from '../../syntax/walk.ts';
import { returnsOthers } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';

/** `A OR (T.value < 98 OR T.value > 103) AND T.value > 100` */
export const groupedOr: PortabilityCheck = {
  code: 'claritynlp-grouped-or',
  find: (checked) =>
    checked.expressions.flatMap((where) =>
      (where.mixed ? where.maths : [])
        .filter(({ node }) =>
          nodesOf(node).some(
            (each) => each.kind === 'binary' && each.operator === 'OR' && where.losesGrouping(each),
          ),
        )
        .map(({ node }) => ({
          at: node,
          message: `${returnsOthers(checked)}: in a define that also has other operands, it loses the parentheses round this OR. Give the condition a define of its own.`,
          rewrite: checked.extractor.extract(where, node),
        })),
    ),
};
