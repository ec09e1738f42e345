import { defaultDefine, defineAt } from '@nlpql/evaluator';
import type { Compilation, Define } from '@nlpql/evaluator';
import { statementAt, tasksBehind, tasksOfStatement } from './task-uses.ts';
import type { Workbench } from './workbench.ts';

/**
 * The define that the views are about. While a termset or document set is edited on a job with
 * notes, it is one that the edit bears on: the `shown` one if it is, so that its count can be watched.
 */
export function defineInFocus(
  compilation: Compilation,
  focus: Workbench['focus'],
  shown: string | undefined,
): Define | undefined {
  const { defines, tasks } = compilation;
  const named = (name: string | undefined): Define | undefined =>
    defines.find((define) => define.name === name);
  if (typeof focus !== 'number') return named(focus) ?? defaultDefine(defines);
  const statement = tasks.size > 0 ? statementAt(compilation, focus) : undefined;
  if (!statement || statement.kind === 'define') return defineAt(compilation, focus);
  const users = tasksOfStatement(compilation, statement);
  const isAffected = (define: Define | undefined): boolean =>
    define !== undefined &&
    (users.length === 0 || tasksBehind(compilation, define).some((task) => users.includes(task)));
  return [named(shown), defaultDefine(defines)].find(isAffected) ?? named(users[0]);
}
