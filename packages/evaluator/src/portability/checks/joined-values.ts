import { FINDS_NOBODY } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { inlineDefine } from '../rewrites/inline-define.ts';

/** A define such as `hasFever AND highWbc`, used in another. */
export const joinedValues: PortabilityCheck = {
  code: 'claritynlp-joined-values',
  find: (checked) =>
    checked.expressions.flatMap((where) =>
      where.nodes.flatMap((node) => {
        if (node.kind !== 'feature') return [];
        const used = checked.defines.get(node.feature.text);
        if (!used?.clause || used === where.define) return [];
        if (checked.facts.valuesInRow(used.clause) < 2) return [];
        const message = `${FINDS_NOBODY}: it cannot build on ${used.name}, whose rows join two results that each have a value. Write out the condition of ${used.name} here.`;
        return [{ at: node, message, rewrite: inlineDefine(checked, where, node, used) }];
      }),
    ),
};
