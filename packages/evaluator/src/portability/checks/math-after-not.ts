import { returnsOthers } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';

/** `hasNausea NOT Temperature.value >= 100.4` */
export const mathAfterNot: PortabilityCheck = {
  code: 'claritynlp-math-after-not',
  find: (scope) =>
    scope.sites.flatMap((site) =>
      site.maths.flatMap(({ node, feature }) => {
        const operand = site.withParentheses(node);
        const parent = site.parentOf(operand);
        if (parent?.kind !== 'binary' || parent.operator !== 'NOT' || parent.right !== operand) {
          return [];
        }
        const message = `${returnsOthers(scope)}: instead of leaving out those who meet this condition, it demands some ${feature} result that does not meet it. Give the condition a define of its own.`;
        return [{ at: node, message, rewrite: scope.hoister.hoist(site, node) }];
      }),
    ),
};
