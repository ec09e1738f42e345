import type { PortabilityCheck } from '../check.ts';
import { fieldsIn } from '../site.ts';

/** `hasNausea AND Lesion.dimension_X * 2 > 5` */
export const arithmeticInMixed: PortabilityCheck = {
  code: 'claritynlp-arithmetic-in-mixed',
  find: (scope) =>
    scope.sites.flatMap((site) =>
      (site.mixed ? site.maths : [])
        .filter(({ node }) => fieldsIn(node).some((field) => site.isCalculatedWith(field)))
        .map(({ node }) => ({
          at: node,
          message:
            'ClarityNLP will stop evaluating the job here: it cannot calculate with a field in a define that also has other operands. Give the condition a define of its own.',
          rewrite: scope.hoister.hoist(site, node),
        })),
    ),
};
