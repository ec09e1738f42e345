import type { Clause, DefineClause } from '../../plan/clause.ts';
import { listed } from '../../wording.ts';
import { FINDS_NOBODY } from '../check.ts';
import type { PortabilityCheck } from '../check.ts';
import { narrowedOnTasks } from '../rewrites/narrowed.ts';

/** The places where a define's own expression compares a field of an expression define. */
function narrowings(clause: Clause): DefineClause[] {
  if ('operands' in clause) return clause.operands.flatMap(narrowings);
  return clause.kind === 'define' && clause.math ? [clause] : [];
}

/** `hasFever.value > 102`, where `hasFever` is an expression. */
export const fieldOfDefine: PortabilityCheck = {
  code: 'claritynlp-field-of-define',
  find: (scope) =>
    scope.sites.flatMap((site) =>
      narrowings(site.clause).flatMap((clause) => {
        const node = site.maths.find((math) => math.node.start === clause.start)?.node;
        if (!node) return [];
        const tasks = listed(scope.compilation.origins(clause.name), 'or');
        const message = `${FINDS_NOBODY}: it can compare the fields of a task, but not those of ${clause.name}. Compare the field of ${tasks}, and repeat the condition of ${clause.name}.`;
        return [{ at: node, message, rewrite: narrowedOnTasks(scope, site, node, clause) }];
      }),
    ),
};
