import { taskNamed, TASKS } from '@nlpql/tasks';
import type { TaskArgument, TaskField, TaskName } from '@nlpql/tasks';
import { spanOf } from '../syntax/diagnostic.ts';
import type { Span } from '../syntax/diagnostic.ts';
import type { ObjectEntry, SourceFile, Statement } from '../syntax/tree.ts';
import { clarityFunction } from './argument-values.ts';

/** A call of one of the five tasks, as it is written. */
export interface TaskCall {
  readonly define: string;
  readonly task: TaskName;
  readonly callee: Span;
  readonly entries: readonly ObjectEntry[];
}

function taskCallOf(statement: Statement): TaskCall[] {
  if (statement.kind !== 'define' || statement.broken || statement.task?.kind !== 'call') return [];
  const { names, items } = statement.task;
  const task = taskNamed(clarityFunction(statement.task) ?? '');
  if (!task) return [];
  const callee = spanOf(names[0] ?? statement.task, names.at(-1));
  const entries = items[0]?.kind === 'object' ? items[0].entries : [];
  return [{ define: statement.name?.text ?? '', task, callee, entries }];
}

export function taskCallsIn(file: SourceFile): TaskCall[] {
  return file.statements.flatMap(taskCallOf);
}

/** A key is also read in the plural, and `sections` in the singular. */
export function argumentNamed(task: TaskName, key: string): TaskArgument | undefined {
  return TASKS[task].arguments.find(
    ({ name }) => [name, `${name}s`].includes(key) || (name === 'sections' && key === 'section'),
  );
}

/** The fields that a define's own tasks give their results. */
export function taskFieldsOf(file: SourceFile, define: string): TaskField[] {
  const fields = taskCallsIn(file)
    .filter((call) => call.define === define)
    .flatMap(({ task }) => TASKS[task].fields);
  return [...new Map(fields.map((field) => [field.name, field])).values()];
}
