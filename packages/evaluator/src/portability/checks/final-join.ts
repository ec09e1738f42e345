import { hasSingleRows } from '../../plan/narrow.ts';
import { FINDS_NOBODY } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { useCopyOf } from '../rewrites/copy-define.ts';

/**
 * `define final both: where A AND B;` and then `both OR C`. A final row that joins results has
 * `report_id_1` and `report_id_2` in place of `report_id`, so no row can be built on it.
 */
export const finalJoin: PortabilityCheck = {
  code: 'claritynlp-final-join',
  find: (checked) =>
    checked.expressions.flatMap((where) =>
      where.nodes.flatMap((node) => {
        if (node.kind !== 'feature' || where.isExcluded(node)) return [];
        const used = checked.defines.get(node.feature.text);
        if (!used || used === where.define) return [];
        const joins = checked
          .expressionsOf(used)
          .some(
            ({ statement, clause }) =>
              statement.final && !statement.tuple && !hasSingleRows(clause),
          );
        if (!joins) return [];
        const message = `${FINDS_NOBODY}: it cannot build on ${used.name}, a final define whose rows join results with AND. Use a copy that is not final.`;
        return [{ at: node, message, rewrite: useCopyOf(checked, where, node, used) }];
      }),
    ),
};
