import { returnsOthers } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';

/** `hasNausea NOT Temperature.value >= 100.4` */
export const mathAfterNot: PortabilityCheck = {
  code: 'claritynlp-math-after-not',
  find: (checked) =>
    checked.expressions.flatMap((where) =>
      where.maths.flatMap(({ node, feature }) => {
        const operand = where.withParentheses(node);
        const parent = where.parentOf(operand);
        if (parent?.kind !== 'binary' || parent.operator !== 'NOT' || parent.right !== operand) {
          return [];
        }
        const message = `${returnsOthers(checked)}: instead of leaving out those who meet this condition, it demands some ${feature} result that does not meet it. Give the condition a define of its own.`;
        return [{ at: node, message, rewrite: checked.extractor.extract(where, node) }];
      }),
    ),
};
