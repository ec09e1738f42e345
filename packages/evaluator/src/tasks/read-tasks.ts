import type { NotesProfile } from '../analysis/catalog.ts';
import { collectSymbols } from '../analysis/symbols.ts';
import type { Symbols } from '../analysis/symbols.ts';
import { error, spanOf } from '../syntax/diagnostic.ts';
import type { Diagnostic, TextEdit } from '../syntax/diagnostic.ts';
import { parseFile } from '../syntax/parse-file.ts';
import type { DefineStatement, SourceFile } from '../syntax/tree.ts';
import { excerpt, formatCount } from '../wording.ts';
import { removal } from './argument-values.ts';
import { scopeOf } from './declarations.ts';
import type { TaskScope } from './declarations.ts';
import { REMOVE_COHORT } from './read-cohorts.ts';
import type { MissingCohorts } from './read-cohorts.ts';
import { readTask } from './read-task.ts';
import { CannotRun } from './task-plan.ts';
import type { TaskNotRun, TaskPlan } from './task-plan.ts';

export interface TaskPlans {
  /** For each name that has a task statement, in the file's order. */
  readonly tasks: ReadonlyMap<string, TaskPlan>;
  readonly diagnostics: readonly Diagnostic[];
}

/** The last `limit` statement counts. One that cannot be applied is the reason not to run. */
function limitOf(file: SourceFile): number | CannotRun | undefined {
  const statement = file.statements.findLast(({ kind }) => kind === 'limit');
  if (statement?.kind !== 'limit') return undefined;
  const limit = statement.value?.kind === 'number' ? statement.value.value : 0;
  if (!statement.broken && Number.isSafeInteger(limit) && limit > 0) return limit;
  const remove = removal(file, 'Remove the limit', statement);
  return new CannotRun(statement, 'The limit must be a whole number of notes, from 1.', remove);
}

function planOf(
  scope: TaskScope,
  name: string,
  statements: readonly DefineStatement[],
  { limit, missing }: { limit: ReturnType<typeof limitOf>; missing: MissingCohorts },
): TaskPlan {
  try {
    const read = statements.flatMap(({ task, broken }) => {
      if (task && broken) throw new CannotRun(task, 'It has an error.');
      return task ? [readTask(scope, task, missing)] : [];
    });
    if (limit instanceof CannotRun) throw limit;
    return {
      name,
      state: 'run',
      final: statements.some(({ final }) => final),
      parts: read.map(({ part }) => part),
      limit,
      terms: read.flatMap(({ terms }) => terms),
    };
  } catch (thrown) {
    if (!(thrown instanceof CannotRun)) throw thrown;
    const { message: cause, fixes, at } = thrown;
    return { name, state: 'not-run', cause, fixes, ...spanOf(at) };
  }
}

/** One cohort often stops every task of a file, so its removal is also offered for all at once. */
function withFixesForAll(plans: readonly TaskNotRun[]): TaskNotRun[] {
  const editsByCause = new Map<string, TextEdit[]>();
  for (const { cause, fixes } of plans) {
    const own = fixes.find(({ title }) => title === REMOVE_COHORT)?.edits[0];
    if (own && !editsByCause.get(cause)?.push(own)) editsByCause.set(cause, [own]);
  }
  return plans.map((plan) => {
    const edits = editsByCause.get(plan.cause) ?? [];
    const title = `Remove the cohort from all ${formatCount(edits.length)} tasks`;
    return edits.length > 1 ? { ...plan, fixes: [...plan.fixes, { title, edits }] } : plan;
  });
}

/** What a job with notes would do with each of the file's tasks. */
export function readTasks(
  file: SourceFile,
  notes?: Pick<NotesProfile, 'stored' | 'missingCohorts'>,
  symbols: Symbols = collectSymbols(file, undefined),
): TaskPlans {
  const scope = scopeOf(file, symbols);
  const stored = new Set(notes?.stored);
  const shared = { limit: limitOf(file), missing: notes?.missingCohorts ?? [] };
  const tasks = new Map<string, TaskPlan>();
  for (const [name, statements] of symbols.defines) {
    if (!statements.some(({ task }) => task)) continue;
    const plan: TaskPlan = stored.has(name)
      ? { name, state: 'stored' }
      : planOf(scope, name, statements, shared);
    tasks.set(name, plan);
  }
  const errors = withFixesForAll(
    [...tasks.values()].filter((plan) => plan.state === 'not-run'),
  ).flatMap((plan) => {
    tasks.set(plan.name, plan);
    // A statement that could not be read has the parser's diagnostic.
    if (symbols.defines.get(plan.name)?.some(({ broken }) => broken)) return [];
    return [
      error('task-not-run', plan, `${excerpt(plan.name)} is not run. ${plan.cause}`, ...plan.fixes),
    ];
  });
  return { tasks, diagnostics: [...errors, ...scope.warnings] };
}

/** The same for a text. It costs less than compiling it. */
export function readTasksIn(
  source: string,
  notes?: Pick<NotesProfile, 'stored' | 'missingCohorts'>,
): TaskPlans['tasks'] {
  return readTasks(parseFile(source), notes).tasks;
}
