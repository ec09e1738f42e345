import { REJECTS } from '../../check.ts';
import type { PortabilityCheck } from '../../check.ts';
import { useCopyOf } from '../../rewrites/copy-define.ts';

/** `define reading: Tuple {...} where ...;` and then `reading AND hasNausea` */
export const tupleAsOperand: PortabilityCheck = {
  code: 'claritynlp-tuple-as-operand',
  find: (checked) =>
    checked.expressions.flatMap((where) =>
      where.nodes.flatMap((node) => {
        if (node.kind !== 'feature' && node.kind !== 'field') return [];
        const used = checked.defines.get(node.feature.text);
        if (!used || used === where.define || !used.statements.some(({ tuple }) => tuple))
          return [];
        const outcome = used.statements.every(({ tuple }) => tuple)
          ? REJECTS
          : `ClarityNLP will leave out some rows of ${used.name}`;
        const message = `${outcome}: it cannot use a Tuple define in a condition. Give the condition of ${used.name} a define, and use that.`;
        // For `D.field`, the fix for a field of a define does away with D.
        const rewrite = node.kind === 'feature' ? useCopyOf(checked, where, node, used) : undefined;
        return [{ at: node.feature, message, rewrite }];
      }),
    ),
};
