import { subclausesOf } from '../../plan/clause.ts';
import type { Clause, DefineClause } from '../../plan/clause.ts';
import { originsOf } from '../../plan/origins.ts';
import { listed } from '../../wording.ts';
import { FINDS_NOBODY } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { repeatConditionOnTasks } from '../rewrites/repeat-condition.ts';

/** The places where a define's own expression compares a field of an expression define. */
function narrowings(clause: Clause): DefineClause[] {
  if (clause.kind === 'define') return clause.math ? [clause] : [];
  return subclausesOf(clause).flatMap(narrowings);
}

/** `hasFever.value > 102`, where `hasFever` is an expression. */
export const fieldOfDefine: PortabilityCheck = {
  code: 'claritynlp-field-of-define',
  find: (checked) =>
    checked.expressions.flatMap((where) =>
      narrowings(where.clause).flatMap((clause) => {
        const node = where.maths.find((math) => math.node.start === clause.start)?.node;
        if (!node) return [];
        const tasks = listed(originsOf(checked.compilation, clause.name), 'or');
        const message = `${FINDS_NOBODY}: it can compare the fields of a task, but not those of ${clause.name}. Compare the field of ${tasks}, and repeat the condition of ${clause.name}.`;
        return [
          { at: node, message, rewrite: repeatConditionOnTasks(checked, where, node, clause) },
        ];
      }),
    ),
};
